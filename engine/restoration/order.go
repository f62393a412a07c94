package restoration

import (
	"slices"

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
	growing := make([]int32, len(g.Pix))
	for i := range growing {
		growing[i] = int32(i)
	}
	var w windowLevels
	for size := 3; size <= largest && len(growing) > 0; size += 2 {
		// Sorting a window costs several times as much per sample as filtering does per pixel.
		if size > 3 && len(growing) < len(g.Pix)/(4*size*size) {
			w.sortAt(growing, g, size, border)
		} else {
			w = windowLevels{spatial.Minimum(g, size, border).Pix, spatial.Median(g, size, border).Pix, spatial.Maximum(g, size, border).Pix}
		}
		left := growing[:0]
		for _, i := range growing {
			low, median, high, sample := w.lows[i], w.medians[i], w.highs[i], g.Pix[i]
			trusted := low < median && median < high
			if !trusted && size < largest {
				left = append(left, i)
				continue
			}
			if !trusted || sample == low || sample == high {
				result.Pix[i] = median
			}
			if sizes != nil {
				sizes[i] = float32(size)
			}
		}
		growing = left
	}
}

// windowLevels holds the minimum, median and maximum of each pixel's window.
type windowLevels struct{ lows, medians, highs []float32 }

// sortAt finds the levels of only the given pixels.
func (w windowLevels) sortAt(pixels []int32, g *raster.Image, size int, border raster.Border) {
	window := make([]float32, size*size)
	for _, i := range pixels {
		top, left := int(i)/g.Cols-size/2, int(i)%g.Cols-size/2
		for x := range size {
			g.ReadRow(window[x*size:][:size], top+x, left, border)
		}
		slices.Sort(window)
		w.lows[i], w.medians[i], w.highs[i] = window[0], window[len(window)/2], window[len(window)-1]
	}
}
