// Package array makes a picture of a plain array of numbers, as NumPy, MATLAB,
// CSV and headerless files hold one.
package array

import (
	"fmt"
	"math"

	"pixelwave/engine/codec/internal/picture"
)

// The kinds of number, by NumPy's letters.
const (
	Bool     = 'b'
	Unsigned = 'u'
	Signed   = 'i'
	Float    = 'f'
)

// Type is a kind of number and its size in bytes. The zero value is a number
// written as text.
type Type struct {
	Kind byte
	Size int
}

func (t Type) name() string {
	switch t.Kind {
	case Float:
		return fmt.Sprintf("%d-bit floating-point", 8*t.Size)
	case Signed:
		return fmt.Sprintf("%d-bit signed", 8*t.Size)
	case Unsigned:
		return fmt.Sprintf("%d-bit unsigned", 8*t.Size)
	}
	return "table’s"
}

// Values returns the function that gives number i of data.
func (t Type) Values(data []byte, bigEndian bool) func(i int) float64 {
	return func(i int) float64 {
		var raw uint64
		for n, b := range data[i*t.Size:][:t.Size] {
			if bigEndian {
				n = t.Size - 1 - n
			}
			raw |= uint64(b) << (8 * n)
		}
		switch unused := 64 - 8*t.Size; {
		case t.Kind == Signed:
			return float64(int64(raw<<unused) >> unused)
		case t.Kind != Float:
			return float64(raw)
		case t.Size == 8:
			return math.Float64frombits(raw)
		case t.Size == 4:
			return float64(math.Float32frombits(uint32(raw)))
		}
		return picture.HalfFloat(uint16(raw))
	}
}

// Axis is one dimension: its length, and the step from one number to the next along it.
type Axis struct{ Length, Step int }

// Single stands for the channels of a grey image.
var Single = Axis{Length: 1}

// Axes returns the dimensions of a packed array, in which the last index runs
// fastest, or else the first.
func Axes(lengths []int, firstFastest bool) []Axis {
	axes, step := make([]Axis, len(lengths)), 1
	for i := range lengths {
		if !firstFastest {
			i = len(lengths) - 1 - i
		}
		axes[i] = Axis{lengths[i], step}
		step *= lengths[i]
	}
	return axes
}

// Array is an image of 1, 3 or 4 channels, of which the fourth is opacity.
type Array struct {
	Type                 Type
	Rows, Cols, Channels Axis
	At                   func(i int) float64
}

func (a Array) at(x, y, c int) float64 {
	return a.At(x*a.Rows.Step + y*a.Cols.Step + c*a.Channels.Step)
}

// Picture returns the array as levels. Numbers of a type that has no white are
// stretched, unless they all are 8-bit or 16-bit levels.
func (a Array) Picture() (*picture.Picture, error) {
	p := &picture.Picture{Rows: a.Rows.Length, Cols: a.Cols.Length, Colors: min(a.Channels.Length, 3), Max: 255}
	if err := picture.CheckSize(p.Rows, p.Cols); err != nil {
		return nil, err
	}
	level := func(value float64) float32 { return float32(value) }
	switch {
	case a.Type.Kind == Bool:
		p.Notice("False and true were opened as 0 and 255.")
		level = func(value float64) float32 { return float32(255 * min(math.Ceil(math.Abs(value)), 1)) }
	case a.Type.Kind == Unsigned && a.Type.Size <= 2:
		p.Max = 1<<(8*a.Type.Size) - 1
	default:
		p.Stretch = a.measure(0, p.Colors)
		p.Stretch.Off, level = p.Stretch.AreLevels(picture.StretchedTop), p.Stretch.Level
		if !p.Stretch.AreLevels(255) {
			p.Max = picture.StretchedTop
		}
	}
	levels := []func(float64) float32{level, level, level, level}
	if a.Channels.Length == 4 {
		if p.Alpha = picture.Straight; p.Stretch != nil {
			levels[3] = a.opacity(p.Max)
		}
	}
	p.ReadRow = func(x int, planes [][]float32) error {
		for c, plane := range planes {
			for y := range plane {
				plane[y] = levels[c](a.at(x, y, c))
			}
		}
		return nil
	}
	return p, nil
}

// opacity takes full opacity to be 1, 255 or 65535, whichever first holds the values.
func (a Array) opacity(top int) func(float64) float32 {
	s := picture.Stretch{High: 1}
	if most := a.measure(3, 4).High; most > 255 {
		s.High = 65535
	} else if most > 1 {
		s.High = 255
	}
	return func(value float64) float32 {
		return picture.Round(s.Level(value) / picture.StretchedTop * float32(top))
	}
}

func (a Array) measure(from, to int) *picture.Stretch {
	s := picture.NewStretch(a.Type.name())
	for x := range a.Rows.Length {
		for c := from; c < to; c++ {
			for y := range a.Cols.Length {
				s.Include(a.at(x, y, c))
			}
		}
	}
	return s
}
