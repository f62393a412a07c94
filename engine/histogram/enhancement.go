package histogram

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// LocalMoments returns the mean and the variance of each size × size window.
// Rounding can leave a variance a little below 0.
func LocalMoments(f *raster.Image, size int, border raster.Border) (mean, variance *raster.Image) {
	mean, squares := spatial.Box(f, size, border), raster.Multiply(nil, f, f)
	meanSquare := spatial.Box(squares, size, border)
	return mean, raster.Mix(1, meanSquare, -1, raster.Multiply(squares, mean, mean))
}

// MeanAndDeviation returns the mean and the standard deviation of all samples.
func MeanAndDeviation(f *raster.Image) (mean, deviation float64) {
	mean = f.Mean()
	return mean, math.Sqrt(raster.MSE(f.Affine(-mean, 1), f.Blank()))
}

// Enhancement multiplies by Gain the pixels whose windows are dark and of low
// contrast (Gonzalez and Woods, "Using histogram statistics for image
// enhancement"). Its limits are in levels.
type Enhancement struct{ Gain, MostMean, LeastDeviation, MostDeviation float64 }

// Apply takes f with its [LocalMoments]. It also returns a mask that is white at
// the pixels that it multiplied.
func (e Enhancement) Apply(f, mean, variance *raster.Image) (g, mask *raster.Image) {
	g, mask = f.Clone(), f.Blank()
	least, most := e.LeastDeviation*e.LeastDeviation, e.MostDeviation*e.MostDeviation
	for i, m := range mean.Pix {
		if v := float64(variance.Pix[i]); float64(m) <= e.MostMean && v <= most && (v >= least || least == 0) {
			g.Pix[i], mask.Pix[i] = float32(e.Gain)*f.Pix[i], float32(f.Max)
		}
	}
	return g, mask
}
