// Package halftone shows grey levels with black and white pixels alone. Each
// channel is treated on its own.
package halftone

import (
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Index returns the entry at (x, y) of Bayer's matrix of side 2^n, repeated over
// the plane. The matrix of twice the side of B is [4B, 4B + 2; 4B + 3, 4B + 1].
func Index(n, x, y int) int {
	index := 0
	for bit := range n {
		index = 4*index + 2*((x^y)>>bit&1) + x>>bit&1
	}
	return index
}

// Threshold returns top·([Index] + ½)/4^n.
func Threshold(n, x, y, top int) float64 {
	return float64(top) * (float64(Index(n, x, y)) + 0.5) / float64(int(1)<<(2*n))
}

// Ordered is white where f exceeds the [Threshold] of its place (Bayer, "An
// optimum method for two-level rendition of continuous-tone pictures", 1973).
func Ordered(f *raster.Image, n int) *raster.Image {
	g, side, negated := f.Blank(), 1<<n, make([]float32, f.Cols)
	for first := range min(side, f.Rows) {
		for y := range min(side, f.Cols) {
			negated[y] = -float32(Threshold(n, first, y, f.Max))
		}
		for filled := side; filled < f.Cols; filled *= 2 {
			copy(negated[filled:], negated[:filled])
		}
		for c := range f.Channels {
			src, dst := f.Plane(c), g.Plane(c)
			for x := first; x < f.Rows; x += side {
				vec.Add(dst.Row(x), src.Row(x), negated)
			}
		}
	}
	vec.Step(g.Pix, g.Pix, 0, 0, float32(f.Max))
	return g
}

// The parts of a pixel's error that go to its neighbours.
const (
	ToRight      = 7.0 / 16
	ToBelowLeft  = 3.0 / 16
	ToBelow      = 5.0 / 16
	ToBelowRight = 1.0 / 16
)

// Diffuse is error diffusion (Floyd and Steinberg, "An adaptive algorithm for
// spatial greyscale", 1976), row by row from the left. A sample, clipped to
// 0..Max, plus the errors that it has received becomes white if that is at least
// Max/2, and black otherwise. The difference is its own error, which is also
// returned. What would go past the image's edge is lost.
func Diffuse(f *raster.Image) (g, errors *raster.Image) {
	g, errors = f.Clipped(), f.Blank()
	top := f.Top()
	for c := range f.Channels {
		// Each row of errors has a zero at either end.
		above, current := make([]float64, f.Cols+2), make([]float64, f.Cols+2)
		for x := range f.Rows {
			row, kept := g.Plane(c).Row(x), errors.Plane(c).Row(x)
			for y, r := range row {
				v := float64(r) + ToBelowRight*above[y] + ToBelow*above[y+1] + ToBelowLeft*above[y+2] + ToRight*current[y]
				row[y] = 0
				if v >= top/2 {
					row[y], v = float32(top), v-top
				}
				current[y+1], kept[y] = v, float32(v)
			}
			above, current = current, above
		}
	}
	return g, errors
}
