package synth

import (
	"math"

	"pixelwave/engine/raster"
)

// FlatLevels returns a 256×256 image of a disc of 180 on a square of 110 on a
// ground of 40. With noise, each puts one copy of its density into the histogram.
func FlatLevels() *raster.Image {
	const middle = 127.5
	return raster.FromFunc(256, 256, white, func(x, y int) float64 {
		down, across := math.Abs(float64(x)-middle), math.Abs(float64(y)-middle)
		switch {
		case math.Hypot(down, across) < 76:
			return 180
		case max(down, across) < 102:
			return 110
		}
		return 40
	})
}
