package check

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
)

// An equalizer is one library's histogram equalization.
type equalizer struct {
	text string
	// curve returns T(r), in 0..1, for the levels that occur.
	curve func(h levelCounts) func(r int) float64
}

func equalizers() []equalizer {
	return []equalizer{
		{"Your program subtracts the lowest value of the CDF, so that the darkest level becomes 0, as OpenCV’s equalizeHist does.", fromLowest},
		{"Your program equalizes into 64 levels, as Octave’s histeq does by default. With histeq(f, 256) it uses all of them.", octaveBins(64)},
		{"Your program stretches the picture before it counts the 256 levels, as Octave’s histeq does.", octaveBins(256)},
		{"Your program equalizes into 64 levels, as MATLAB’s histeq does by default. With histeq(f, 256) it uses all of them.", flattest(64)},
		{"Your program picks the levels that make the histogram flattest, as MATLAB’s histeq does.", flattest(256)},
		{"Your program counts only the pixels that are darker than each level, as Pillow’s ImageOps.equalize does.", darkerOnly},
		{"Your program interpolates the CDF between 256 bins, as scikit-image’s equalize_hist does for floating-point images.", interpolated},
		{"Your program does not round the CDF to whole levels, like scikit-image’s equalize_hist.", unrounded},
	}
}

// levelCounts is the histogram of one channel.
type levelCounts struct {
	counts, upTo          []int
	low, high, total, top int
}

func (e equalizer) apply(f *raster.Image) *raster.Image {
	g := f.Blank()
	for c := range f.Channels {
		h := levelCounts{counts: histogram.Counts(f.Plane(c)), top: f.Max}
		for r, n := range h.counts {
			if h.total == 0 {
				h.low = r
			}
			if n > 0 {
				h.high = r
			}
			h.total += n
			h.upTo = append(h.upTo, h.total)
		}
		table := make([]float32, f.Max+1)
		if h.low < h.high {
			curve := e.curve(h)
			for r := h.low; r <= h.high; r++ {
				table[r] = float32(f.Top() * curve(r))
			}
		}
		dst := g.Plane(c).Pix
		for i, r := range f.Plane(c).Pix {
			dst[i] = table[min(max(int(r+0.5), 0), f.Max)]
		}
	}
	return g
}

func unrounded(h levelCounts) func(int) float64 {
	return func(r int) float64 { return float64(h.upTo[r]) / float64(h.total) }
}

func fromLowest(h levelCounts) func(int) float64 {
	top, lowest := float64(h.top), h.counts[h.low]
	return func(r int) float64 {
		return math.RoundToEven(top*float64(h.upTo[r]-lowest)/float64(h.total-lowest)) / top
	}
}

func darkerOnly(h levelCounts) func(int) float64 {
	step := max((h.total-h.counts[h.high])/h.top, 1)
	return func(r int) float64 {
		return float64(min((step/2+h.upTo[r]-h.counts[r])/step, h.top)) / float64(h.top)
	}
}

// place is where a level lies between the lowest, 0, and the highest, 1.
func (h levelCounts) place(r int) float64 { return float64(r-h.low) / float64(h.high-h.low) }

// binnedCDF is the CDF over n bins.
func (h levelCounts) binnedCDF(n int, bin func(r int) int) []float64 {
	cdf := make([]float64, n)
	for r := h.low; r <= h.high; r++ {
		cdf[bin(r)] = float64(h.upTo[r]) / float64(h.total)
	}
	for i := 1; i < n; i++ {
		cdf[i] = max(cdf[i], cdf[i-1])
	}
	return cdf
}

func octaveBins(n int) func(levelCounts) func(int) float64 {
	return func(h levelCounts) func(int) float64 {
		bin := func(r int) int { return int(math.Round(h.place(r) * float64(n-1))) }
		cdf := h.binnedCDF(n, bin)
		return func(r int) float64 { return cdf[bin(r)] }
	}
}

func interpolated(h levelCounts) func(int) float64 {
	const n = 256
	cdf := h.binnedCDF(n, func(r int) int { return min(int(h.place(r)*n), n-1) })
	return func(r int) float64 {
		at := min(max(h.place(r)*n-0.5, 0), n-1)
		i := min(int(at), n-2)
		return cdf[i] + (at-float64(i))*(cdf[i+1]-cdf[i])
	}
}

// flattest sends each level to the first of n at which a flat histogram's
// cumulative count is at most half of that level's own count short of it.
func flattest(n int) func(levelCounts) func(int) float64 {
	return func(h levelCounts) func(int) float64 {
		return func(r int) float64 {
			count := float64(h.upTo[r])
			if 0 < r && r < h.top {
				count -= float64(h.counts[r]) / 2
			}
			return max(math.Ceil(count/float64(h.total)*float64(n)-1e-6)-1, 0) / float64(n-1)
		}
	}
}
