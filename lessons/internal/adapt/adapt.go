// Package adapt brings a picture to the size and the levels that a figure needs.
package adapt

import "pixelwave/engine/raster"

// Stored returns f as a file would hold it, rounded and clipped.
func Stored(f *raster.Image) *raster.Image { return f.Rounded() }

// Shrunk returns f reduced, if need be, so that neither side exceeds limit.
func Shrunk(f *raster.Image, limit int) *raster.Image {
	longest := max(f.Rows, f.Cols, limit)
	return raster.Resize(f, max(f.Rows*limit/longest, 1), max(f.Cols*limit/longest, 1))
}

// MiddleSquare returns the largest square about the centre of f.
func MiddleSquare(f *raster.Image) *raster.Image {
	side := min(f.Rows, f.Cols)
	return f.Region((f.Rows-side)/2, (f.Cols-side)/2, side, side, raster.Zero)
}

// WithWhite returns f scaled to another depth, in which white is top.
func WithWhite(f *raster.Image, top int) *raster.Image {
	g := f.Map(func(r float64) float64 { return r * float64(top) / f.Top() })
	g.Max = top
	return g
}
