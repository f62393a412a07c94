package restoration

import (
	"pixelwave/engine/internal/order"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// Midpoint returns (min + max)/2 of each window.
func Midpoint(g *raster.Image, size int, border raster.Border) *raster.Image {
	return raster.Mix(0.5, spatial.Minimum(g, size, border), 0.5, spatial.Maximum(g, size, border))
}

// AlphaTrimmed returns the mean of each window without its d/2 lowest and its
// d/2 highest samples, for an even d. From d = n − 1 on, that is the median.
//
// Source: Bednar and Watt, "Alpha-trimmed means and their relationship to median
// filters" (1984).
func AlphaTrimmed(g *raster.Image, size, d int, border raster.Border) *raster.Image {
	result := g.Blank()
	for c := range g.Channels {
		order.TrimmedMeans(result.Plane(c), g.Plane(c), size, min(d, size*size-1)/2, border)
	}
	return result
}

// AdaptiveMedian grows each pixel's window from 3×3 until min < median < max. It
// then keeps the pixel if min < g < max, and takes the median if not. Where even
// the largest window fails, it takes that window's median.
//
// Source: Hwang and Haddad, "Adaptive median filters: new algorithms and
// results" (1995).
func AdaptiveMedian(g *raster.Image, largest int, border raster.Border) *raster.Image {
	result := g.Clone()
	for c := range g.Channels {
		growWindows(result.Plane(c), nil, g.Plane(c), largest, border)
	}
	return result
}

// AdaptiveMedianSizes returns the [AdaptiveMedian] of a grey image, and the size
// of the window at which each pixel stopped.
func AdaptiveMedianSizes(g *raster.Image, largest int, border raster.Border) (result, sizes *raster.Image) {
	result, sizes = g.Clone(), g.Blank()
	growWindows(result, sizes.Pix, g, largest, border)
	return result, sizes
}

// growWindows replaces the impulses in result, which starts as a copy of the plane g.
func growWindows(result *raster.Image, sizes []float32, g *raster.Image, largest int, border raster.Border) {
	done, left := make([]bool, len(g.Pix)), len(g.Pix)
	for size := 3; size <= largest && left > 0; size += 2 {
		lows, highs := spatial.Minimum(g, size, border).Pix, spatial.Maximum(g, size, border).Pix
		for i, median := range spatial.Median(g, size, border).Pix {
			if done[i] {
				continue
			}
			low, high, sample := lows[i], highs[i], g.Pix[i]
			trusted := low < median && median < high
			if !trusted && size < largest {
				continue
			}
			if !trusted || sample == low || sample == high {
				result.Pix[i] = median
			}
			if done[i], left = true, left-1; sizes != nil {
				sizes[i] = float32(size)
			}
		}
	}
}
