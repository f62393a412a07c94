package segmentation

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// LaplacianOfGaussian returns ∇²(G ∗ f): a Gaussian blur and then the Laplacian
// over 4 neighbours, each with the edge of the image replicated (Marr and
// Hildreth, "Theory of edge detection", 1980).
func LaplacianOfGaussian(f *raster.Image, sigma float64) *raster.Image {
	return spatial.Laplacian(spatial.Gaussian(f, sigma, 0, raster.Replicate), 4, raster.Replicate)
}

// Opposites are the steps from a pixel to one of each pair of opposite neighbours.
var Opposites = [4][2]int{{0, 1}, {1, 0}, {1, 1}, {1, -1}}

// Crosses reports whether two opposite neighbours have opposite signs and differ
// by more than the threshold.
func Crosses(a, b, threshold float64) bool { return a*b < 0 && math.Abs(a-b) > threshold }

// ZeroCrossings returns white where one of a pixel's four pairs of opposite
// neighbours [Crosses] zero (Gonzalez and Woods, section 10.2). That marks the
// pixels on both sides of a crossing. The outermost pixels are black.
func ZeroCrossings(f *raster.Image, threshold float64) *raster.Image {
	return eachPlane(f, func(g, f *raster.Image) {
		for _, step := range Opposites {
			for x := 1; x < f.Rows-1 && f.Cols > 2; x++ {
				before, after, dst := f.Row(x - step[0])[1-step[1]:], f.Row(x + step[0])[1+step[1]:], g.Row(x)[1:f.Cols-1]
				for y := range dst {
					if Crosses(float64(before[y]), float64(after[y]), threshold) {
						dst[y] = float32(f.Max)
					}
				}
			}
		}
	})
}
