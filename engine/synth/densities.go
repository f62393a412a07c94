package synth

import (
	"sort"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// AddDraws adds to every sample the sum of count independent random values. Their
// quantile function, the inverse of their CDF, turns a uniform number in 0..1
// into one of them.
func AddDraws(f *raster.Image, quantile func(u float64) float64, count int, seed uint32) *raster.Image {
	g := f.Clone()
	if len(f.Pix) < quantiles/count { // too few draws to repay a table
		for i := range count * len(f.Pix) {
			g.Pix[i%len(f.Pix)] += float32(quantile(uniform(draw(seed, i))))
		}
		return g
	}
	values := new([quantiles]float32)
	for k := range values {
		values[k] = float32(quantile(uniform(uint16(k))))
	}
	for first := 0; first < count*len(f.Pix); first += len(f.Pix) {
		for i := range g.Pix {
			g.Pix[i] += values[draw(seed, first+i)]
		}
	}
	return g
}

// Uniform returns the i-th uniform number of a seed. [AddDraws] gives sample i
// of Pix the numbers i, i + len(Pix), and so on, and [Impulses] gives pixel i
// the number i.
func Uniform(seed uint32, i int) float64 { return uniform(draw(seed, i)) }

// Impulses turns each pixel black with the probability pepper, and white with
// the probability salt. The two add up to at most 1.
func Impulses(f *raster.Image, salt, pepper float64, seed uint32) *raster.Image {
	// The draws from first to last spare their pixel.
	first := float32(sort.Search(quantiles, func(k int) bool { return uniform(uint16(k)) >= pepper }))
	last := max(float32(sort.Search(quantiles, func(k int) bool { return uniform(uint16(k)) > 1-salt })), first) - 1
	g := f.Blank()
	for c := range g.Channels {
		src, dst := f.Plane(c).Pix, g.Plane(c).Pix
		eachRun(seed, len(src), func(start int, draws []float32) {
			out := dst[start:][:len(draws)]
			vec.Between(out, draws, first, last, 1, 0)
			vec.Multiply(out, out, src[start:])
			vec.Between(draws, draws, last+1, quantiles, float32(f.Max), 0)
			vec.Add(out, out, draws)
		})
	}
	return g
}
