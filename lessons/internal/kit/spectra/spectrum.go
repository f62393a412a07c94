package spectra

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// LogSpectrum shows centred magnitudes that come from f, with peak as white.
// Black is set where a photograph's noise lies: a hundredth of the grey range
// in each pixel gives |F| ≈ 0.01·Max·√(MN).
func LogSpectrum(data, f *raster.Image, peak float64) figure.Image {
	black := math.Min(0.01*f.Top()*math.Sqrt(float64(f.Rows*f.Cols)), peak/1000)
	return figure.Image{Data: data, Display: figure.Log, Bins: true, Centered: true, Low: black, High: peak}
}
