// Package segmentation divides an image into regions: by thresholds, by growing
// and clustering, and by finding edges and lines. It follows chapter 10 of
// Gonzalez and Woods, "Digital Image Processing".
//
// A binary result is white (Max) on black. Each channel is treated alone, except
// by [KMeans].
package segmentation

import (
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// Histogram holds how many samples have each of some rising levels.
type Histogram struct {
	Levels, Counts []float64
}

// realBins is how many bins a [Histogram] has when the samples are not levels.
const realBins = 256

// NewHistogram counts a grey image's samples. If all are whole levels in 0..Max,
// each level has a bin. Otherwise, as in scikit-image, 256 equal bins span the
// samples, and each stands for the level at its centre.
func NewHistogram(f *raster.Image) Histogram {
	h := Histogram{make([]float64, f.Max+1), make([]float64, f.Max+1)}
	for r := range h.Levels {
		h.Levels[r] = float64(r)
	}
	levels := make([]int32, f.Cols)
	for x := range f.Rows {
		if !vec.Levels(levels, f.Row(x), f.Max) {
			return binned(f)
		}
		for _, r := range levels {
			h.Counts[r]++
		}
	}
	return h
}

func binned(f *raster.Image) Histogram {
	low, high := f.Range()
	if low == high {
		return Histogram{[]float64{low}, []float64{float64(len(f.Pix))}}
	}
	h, width := Histogram{make([]float64, realBins), make([]float64, realBins)}, (high-low)/realBins
	for i := range h.Levels {
		h.Levels[i] = low + (float64(i)+0.5)*width
	}
	for _, r := range f.Pix {
		h.Counts[min(int((float64(r)-low)/width), realBins-1)]++
	}
	return h
}

// Split describes the two classes that a threshold T makes: class 1 holds the
// samples up to T, and class 2 those above it.
type Split struct {
	T float64
	// N1 and N2 are the classes' sizes, and M1 and M2 their means. The mean of an
	// empty class is that of the whole image.
	N1, N2, M1, M2 float64
}

// P1 returns the fraction of the samples that is in class 1.
func (s Split) P1() float64 { return s.N1 / (s.N1 + s.N2) }

// Mean returns the mean of the whole image.
func (s Split) Mean() float64 { return (s.N1*s.M1 + s.N2*s.M2) / (s.N1 + s.N2) }

// Between returns the between-class variance P₁·P₂·(m₁ − m₂)².
func (s Split) Between() float64 {
	n, apart := s.N1+s.N2, s.M1-s.M2
	return s.N1 * s.N2 * (apart * apart) / (n * n)
}

// Splits returns the split at each of the levels.
func (h Histogram) Splits() []Split {
	var n, sum, n1, sum1 float64
	for i, count := range h.Counts {
		n, sum = n+count, sum+count*h.Levels[i]
	}
	splits := make([]Split, len(h.Counts))
	for i, count := range h.Counts {
		n1, sum1 = n1+count, sum1+count*h.Levels[i]
		splits[i] = Split{T: h.Levels[i], N1: n1, N2: n - n1, M1: sum / n, M2: sum / n}
		if 0 < n1 && n1 < n {
			splits[i].M1, splits[i].M2 = sum1/n1, (sum-sum1)/(n-n1)
		}
	}
	return splits
}

// Variance returns the variance of all the samples.
func (h Histogram) Variance() float64 {
	all, sum := h.Splits()[0], 0.0
	for i, count := range h.Counts {
		apart := h.Levels[i] - all.Mean()
		sum += count * apart * apart
	}
	return sum / (all.N1 + all.N2)
}

// Otsu returns the split with the largest between-class variance, and of equal
// ones the lowest (Otsu, "A threshold selection method from gray-level
// histograms", 1979). If all samples are equal, they are all in class 1.
func (h Histogram) Otsu() Split {
	var best Split
	for _, s := range h.Splits() {
		if best.N1 == 0 || s.Between() > best.Between() {
			best = s
		}
	}
	return best
}

// Iterate starts from the threshold t, and repeats T ← (m₁ + m₂)/2 until T stays
// the same (Ridler and Calvard, "Picture thresholding using an iterative
// selection method", 1978). It returns the split at each T. A threshold that
// leaves a class empty is followed by the mean.
func (h Histogram) Iterate(t float64) []Split {
	splits := h.Splits()
	var steps []Split
	// T moves one way only, so it passes each level at most once.
	for range len(splits) + 2 {
		above, found := slices.BinarySearch(h.Levels, t)
		if found {
			above++
		}
		s := splits[max(above-1, 0)]
		if above == 0 {
			s = Split{N2: s.N1 + s.N2, M1: s.Mean(), M2: s.Mean()}
		}
		s.T = t
		steps = append(steps, s)
		if t = (s.M1 + s.M2) / 2; t == s.T {
			break
		}
	}
	return steps
}

// Iterative returns the last split of [Histogram.Iterate], started from the mean.
func (h Histogram) Iterative() Split {
	steps := h.Iterate(h.Splits()[len(h.Levels)-1].M1)
	return steps[len(steps)-1]
}

// Otsu returns white where f exceeds the threshold of [Histogram.Otsu].
func Otsu(f *raster.Image) *raster.Image { return global(f, Histogram.Otsu) }

// Iterative returns white where f exceeds the threshold of [Histogram.Iterative].
func Iterative(f *raster.Image) *raster.Image { return global(f, Histogram.Iterative) }

func global(f *raster.Image, choose func(Histogram) Split) *raster.Image {
	return eachPlane(f, func(g, f *raster.Image) { above(g, f, choose(NewHistogram(f)).T) })
}

// Above returns white where f > t.
func Above(f *raster.Image, t float64) *raster.Image {
	g := f.Blank()
	above(g, f, t)
	return g
}

func above(g, f *raster.Image, t float64) { vec.Step(g.Pix, f.Pix, atMost(t), 0, float32(f.Max)) }

// atMost returns the largest sample that does not exceed t.
func atMost(t float64) float32 {
	if r := float32(t); float64(r) <= t {
		return r
	}
	return math.Nextafter32(float32(t), -math.MaxFloat32)
}

// Local returns white where f > m − offset, for the mean m of the size × size
// window around each pixel, with the edge of the image replicated.
func Local(f *raster.Image, size int, offset float64) *raster.Image {
	g := spatial.Box(f, size, raster.Replicate)
	for i, mean := range g.Pix {
		g.Pix[i] = 0
		if float64(f.Pix[i]) > float64(mean)-offset {
			g.Pix[i] = float32(f.Max)
		}
	}
	return g
}

// eachPlane has compute fill in each plane g of the result, which starts black,
// from that plane of f.
func eachPlane(f *raster.Image, compute func(g, f *raster.Image)) *raster.Image {
	g := f.Blank()
	for c := range f.Channels {
		compute(g.Plane(c), f.Plane(c))
	}
	return g
}
