// Package raw reads files that hold samples and nothing else, row by row.
package raw

import (
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/codec/internal/array"
	"pixelwave/engine/codec/internal/picture"
)

// Layout says how a file is read. What is left at zero is worked out.
type Layout struct {
	Rows, Cols int
	// Samples is the ID of a kind of pixel.
	Samples string
}

// Kind is a way to store a pixel.
type Kind struct {
	ID, Label         string
	size, channels    int
	bigEndian, planar bool
}

// Kinds are in the order of how common they are.
var Kinds = []Kind{
	{"gray8", "8-bit grey", 1, 1, false, false},
	{"rgb8", "8-bit RGB", 1, 3, false, false},
	{"gray16le", "16-bit grey, low byte first", 2, 1, false, false},
	{"gray16be", "16-bit grey, high byte first", 2, 1, true, false},
	{"rgb8-planar", "8-bit RGB, plane by plane", 1, 3, false, true},
	{"rgb16le", "16-bit RGB, low byte first", 2, 3, false, false},
	{"rgb16be", "16-bit RGB, high byte first", 2, 3, true, false},
}

func (k Kind) pixelBytes() int { return k.size * k.channels }

// reading is a layout with nothing left open.
type reading struct {
	Kind
	rows, cols int
}

func (r reading) array(data []byte) array.Array {
	kind := array.Type{Kind: array.Unsigned, Size: r.size}
	axes := array.Axes([]int{r.rows, r.cols, r.channels}, false)
	if r.planar {
		axes = array.Axes([]int{r.rows, r.cols, 1}, false)
		axes[2] = array.Axis{Length: r.channels, Step: len(data) / r.pixelBytes()}
	}
	return array.Array{Type: kind, Rows: axes[0], Cols: axes[1], Channels: axes[2], At: kind.Values(data, r.bigEndian)}
}

// Read opens a file as asked, and returns the whole layout that it used.
func Read(data []byte, name string, asked Layout) (*picture.Picture, Layout, error) {
	r, notice, err := choose(data, name, asked)
	if err != nil {
		return nil, asked, err
	}
	p, err := r.array(data).Picture()
	if err != nil {
		return nil, asked, err
	}
	p.Notice(notice, r.cols, r.rows, r.Label)
	if extra := len(data) - r.rows*r.cols*r.pixelBytes(); extra > 0 {
		p.Notice("That size does not fit the file exactly: %d of its %d bytes were left out.", extra, len(data))
	}
	return p, Layout{r.rows, r.cols, r.ID}, nil
}

// choose returns a reading, and a notice with places for its size and kind.
func choose(data []byte, name string, asked Layout) (r reading, notice string, err error) {
	kinds := Kinds
	if asked != (Layout{}) {
		i := slices.IndexFunc(Kinds, func(k Kind) bool { return k.ID == asked.Samples })
		if i < 0 && asked.Samples != "" {
			return r, "", picture.Refusal(fmt.Sprintf("“%s” is not a kind of raw pixel", asked.Samples))
		}
		kinds = Kinds[max(i, 0):][:1]
	}
	if asked.Rows == 0 && asked.Cols == 0 {
		if r, notice, err = guess(data, name, kinds); err == nil || asked.Samples == "" {
			return r, notice, err
		}
	}
	r = reading{kinds[0], asked.Rows, asked.Cols}
	pixels := len(data) / r.pixelBytes()
	if r.rows == 0 && r.cols == 0 {
		r.cols = max(int(math.Sqrt(float64(pixels))), 1)
	}
	if r.rows == 0 {
		r.rows = pixels / r.cols
	} else if r.cols == 0 {
		r.cols = pixels / r.rows
	}
	if r.rows < 1 || r.cols < 1 || r.rows > pixels/r.cols {
		return r, "", picture.Refusal(fmt.Sprintf("that size does not fit the file, which holds %d pixels of this kind", pixels))
	}
	return r, "The file has no header. It was read as %d×%d pixels (%s), as you chose.", nil
}
