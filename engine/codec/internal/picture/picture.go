// Package picture is what every format's reader returns: an image that is
// delivered row by row, so that a large file can be reduced without ever being
// held as floats.
package picture

import (
	"errors"
	"fmt"
)

// The limits on what is opened. Readers check them before they allocate.
const (
	// MaxBytes holds for a file, and for what a compressed variable in it expands to.
	MaxBytes  = 200_000_000
	MaxPixels = 100_000_000
	// MaxSide keeps the buffers for one row small.
	MaxSide = 1_000_000
)

// ErrCutOff says that the data ends before the image does.
var ErrCutOff = errors.New("the data ends before the image does")

// ErrForBrowser says that the file is of a rare kind that a browser may read.
var ErrForBrowser = errors.New("this kind of file is left to the browser")

// Picture is an image as its file stores it.
type Picture struct {
	Rows, Cols int
	// Colors is 1 for grey and 3 for red, green and blue.
	Colors int
	// Alpha says whether a plane of opacities, 0..Max, follows the colours.
	Alpha Alpha
	// Max is the level of white.
	Max int
	// Orientation is the TIFF and Exif code, 1 to 8; 0 means upright too.
	Orientation int
	// Notices tell the user how the samples differ from those in the file.
	Notices []string
	// Stretch is set if the samples have no white of their own. ReadRow applies it.
	Stretch *Stretch
	// Variables are the images in a file that names them, and Variable is this one.
	Variables []string
	Variable  string
	// ReadRow fills each plane with the Cols samples of row x. It is called
	// once for each row, from the first to the last.
	ReadRow func(x int, planes [][]float32) error
}

// Alpha is the way in which a picture holds transparency.
type Alpha int

// The kinds of transparency.
const (
	Opaque Alpha = iota
	Straight
	Premultiplied // the colours are already multiplied by the opacity
)

// Notices that several formats give.
const (
	NoticeCMYK     = "CMYK was converted to RGB without a colour profile, so colours may differ from other viewers."
	NoticeNoEnd    = "The file lacks its end marker, but every pixel is there."
	NoticeAnimated = "The file is an animation; its first frame was opened."
)

// Notice adds a sentence for the user.
func (p *Picture) Notice(format string, args ...any) {
	p.Notices = append(p.Notices, fmt.Sprintf(format, args...))
}

// NewPlanes returns the buffers for one call of ReadRow.
func (p *Picture) NewPlanes() [][]float32 {
	count := p.Colors
	if p.Alpha != Opaque {
		count++
	}
	planes := make([][]float32, count)
	for c := range planes {
		planes[c] = make([]float32, p.Cols)
	}
	return planes
}

// Refusal is the error for a file that may be sound, but is beyond a limit or
// of a kind that is not read. It is a whole message for the user.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Unread refuses a kind of file, given as a noun phrase.
func Unread(format string, args ...any) error {
	return Refusal(fmt.Sprintf(format, args...) + " cannot be opened; save the image as PNG and open that")
}

// CheckSize refuses dimensions that are empty or beyond the limits.
func CheckSize(rows, cols int) error {
	switch {
	case rows <= 0 || cols <= 0:
		return fmt.Errorf("its size is given as %d×%d", cols, rows)
	case float64(rows)*float64(cols) > MaxPixels:
		return Refusal(fmt.Sprintf("the image is %d×%d, which is over the limit of %d megapixels; save a smaller copy",
			cols, rows, MaxPixels/1_000_000))
	case rows > MaxSide || cols > MaxSide:
		return Refusal(fmt.Sprintf("the image is %d×%d, which is over the limit of %d pixels a side; save a smaller copy", cols, rows, MaxSide))
	}
	return nil
}

// NoticeWidened says that samples of fewer than 8 bits now span 0..255.
func (p *Picture) NoticeWidened(bits int) {
	p.Notice("%d-bit values were widened to 0..255.", bits)
}

// NoticeSlices says how much of a stack was left out.
func (p *Picture) NoticeSlices(more int) {
	if more == 1 {
		p.Notice("The file holds a stack. Its first slice was opened, and 1 more slice was left out.")
	} else {
		p.Notice("The file holds a stack. Its first slice was opened, and %d more slices were left out.", more)
	}
}

// Bits returns the n-th of the values of the given width, at most 32 bits, that
// are packed into row from the most significant bit down.
func Bits(row []byte, n, width int) uint32 {
	first, end := n*width, (n+1)*width
	var window uint64
	for _, b := range row[first>>3 : (end+7)>>3] {
		window = window<<8 | uint64(b)
	}
	return uint32(window >> (-end & 7) & (1<<width - 1))
}
