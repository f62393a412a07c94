package frequency

import (
	"pixelwave/engine/internal/fft"
	"pixelwave/engine/raster"
)

// Padding says what fills the grid below and to the right of the image.
type Padding string

// The paddings: the five borders, which give a grid of 2M×2N, and None, which
// filters on M×N and so wraps round.
const (
	Zero      = Padding(raster.Zero)
	Mirror    = Padding(raster.Mirror)
	Reflect   = Padding(raster.Reflect)
	Replicate = Padding(raster.Replicate)
	Wrap      = Padding(raster.Wrap)
	None      = Padding("none")
)

// Size returns the grid on which an image of M×N is filtered.
func (pad Padding) Size(M, N int) (P, Q int) {
	if pad == None {
		return M, N
	}
	return 2 * M, 2 * N
}

// Pad returns f on that grid.
func (pad Padding) Pad(f *raster.Image) *raster.Image {
	P, Q := pad.Size(f.Rows, f.Cols)
	return f.Region(0, 0, P, Q, raster.Border(pad))
}

// extend pads a line whose first n samples are the image's.
func (pad Padding) extend(line []fft.Quad32, n int) {
	image, padding := line[:n], line[n:]
	switch pad {
	case Mirror:
		fft.Reverse(padding, image)
	case Reflect:
		// The reflection reaches the first sample one place early, and turns there.
		if n > 1 {
			fft.Reverse(padding[:n-1], image[:n-1])
		}
		padding[n-1] = image[min(1, n-1)]
	case Replicate:
		fft.Fill(padding, image[n-1:])
	case Wrap:
		copy(padding, image)
	default:
		clear(padding)
	}
}
