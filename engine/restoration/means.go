// Package restoration recovers an image f from g = h∗f + η: it models the noise
// η and the blur h, and has the filters that undo them.
//
// Unless another is named, the source of a formula is Gonzalez and Woods,
// Digital Image Processing, chapter 5. Every filter returns a new image of the
// same shape, neither rounded nor clipped. A window's size is its side, which
// must be odd and positive; n is the number of its samples.
package restoration

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// GeometricMean returns (Π g)^(1/n) over each window. A negative sample counts
// as 0, and one 0 makes the mean 0.
func GeometricMean(g *raster.Image, size int, border raster.Border) *raster.Image {
	logarithms := func(terms [][]float64) {
		vec.Bound(terms[0], 0, math.MaxFloat32)
		vec64.Log(terms[0])
	}
	return windowSums(g, size, border, 1, logarithms, func(sums [][]float64, _ []float32) {
		vec64.Affine(sums[0], 1/float64(size*size), 0)
		vec64.Exp(sums[0])
	})
}

// HarmonicMean returns n / Σ(1/g) over each window: the [Contraharmonic] mean of order −1.
func HarmonicMean(g *raster.Image, size int, border raster.Border) *raster.Image {
	return Contraharmonic(g, size, -1, border)
}

// MaxOrder is the largest |q| at which g^q fits a float64 for every sample.
const MaxOrder = 6

// Contraharmonic returns Σ g^(q+1) / Σ g^q over each window, which is the mean
// with the weights g^q. A negative sample counts as 0. Where the formula divides
// by zero, the result is its limit, 0.
func Contraharmonic(g *raster.Image, size int, q float64, border raster.Border) *raster.Image {
	// A zero gets the weight e^±690, beside which every other counts for all or nothing.
	const mostExponent = 690
	weigh := func(terms [][]float64) {
		products, weights := terms[0], terms[1]
		vec.Bound(products, 0, math.MaxFloat32)
		if q == 0 {
			clear(weights)
		} else {
			copy(weights, products)
			vec64.Log(weights)
		}
		vec64.Affine(weights, q, 0)
		vec.Bound(weights, -mostExponent, mostExponent)
		vec64.Exp(weights)
		vec64.Mul(products, weights)
	}
	return windowSums(g, size, border, 2, weigh, func(sums [][]float64, _ []float32) { vec64.Div(sums[0], sums[1]) })
}

// AdaptiveMean returns g − min(1, σ²η/σ²L)·(g − m), where m and σ²L are the mean
// and the variance of each window, and σ²η is the variance of the noise.
//
// Source: Lee, "Digital image enhancement and noise filtering by use of local
// statistics" (1980).
func AdaptiveMean(g *raster.Image, size int, variance float64, border raster.Border) *raster.Image {
	const leastVariance = 1e-100 // keeps 0/0 out of a flat window without noise
	spare := make([]float64, g.Cols)
	return windowSums(g, size, border, 2, squares, func(sums [][]float64, center []float32) {
		mean, local := moments(sums, size, spare)
		vec.Bound(local, max(variance, leastVariance), math.MaxFloat64)

		widen(spare, center, -1)
		vec64.Add(mean, spare) // m − g
		vec64.Affine(mean, variance, 0)
		vec64.Div(mean, local)
		vec64.Affine(spare, -1, 0)
		vec64.Add(mean, spare)
	})
}

// LocalVariance returns the variance of each window, with the divisor n.
func LocalVariance(g *raster.Image, size int, border raster.Border) *raster.Image {
	spare := make([]float64, g.Cols)
	return windowSums(g, size, border, 2, squares, func(sums [][]float64, _ []float32) {
		_, variance := moments(sums, size, spare)
		vec.Bound(variance, 0, math.MaxFloat64)
		copy(sums[0], variance)
	})
}

func squares(terms [][]float64) { vec64.SquaredDistance(terms[1], terms[0], 0, 0) }

// moments turns Σg and Σg² into the mean and the variance, in place.
func moments(sums [][]float64, size int, spare []float64) (mean, variance []float64) {
	mean, variance = sums[0], sums[1]
	vec64.Affine(mean, 1/float64(size*size), 0)
	vec64.Affine(variance, 1/float64(size*size), 0)
	vec64.SquaredDistance(spare, mean, 0, 0)
	vec64.Affine(spare, -1, 0)
	vec64.Add(variance, spare)
	return mean, variance
}

// windowSums filters g, a row at a time, by sums over each window of count
// functions of the samples. Given samples in terms[0], prepare stores those
// functions in terms. Given their sums and the row of g, finish stores the
// result in sums[0].
//
// Each sum is added up afresh. A running sum would be quicker for large windows,
// but one huge term, such as 1/0, would spoil it for the rest of the row.
func windowSums(g *raster.Image, size int, border raster.Border, count int,
	prepare func(terms [][]float64), finish func(sums [][]float64, center []float32),
) *raster.Image {
	result, radius, samples := g.Blank(), size/2, make([]float32, g.Cols+size-1)
	terms, sums := rows(count, len(samples)), rows(count, g.Cols)
	// along holds the sums along each of the last size rows, for each function.
	along := rows(count*size, g.Cols)
	for c := range g.Channels {
		src, dst := g.Plane(c), result.Plane(c)
		for x := -2 * radius; x < g.Rows; x++ {
			src.ReadRow(samples, x+radius, -radius, border)
			widen(terms[0], samples, 1)
			prepare(terms)
			for i, term := range terms {
				sum := along[i*size+(x+size)%size]
				copy(sum, term)
				for t := 1; t < size; t++ {
					vec64.Add(sum, term[t:])
				}
			}
			if x < 0 {
				continue
			}
			for i, sum := range sums {
				copy(sum, along[i*size])
				for _, row := range along[i*size+1 : (i+1)*size] {
					vec64.Add(sum, row)
				}
			}
			finish(sums, src.Row(x))
			vec64.Narrow(dst.Row(x), sums[0])
		}
	}
	return result
}

func widen(dst []float64, src []float32, scale float64) {
	vec.WideSum(dst, []vec.Term{{Samples: src, Weight: scale}})
}

func rows(count, length int) [][]float64 {
	all := make([][]float64, count)
	for i := range all {
		all[i] = make([]float64, length)
	}
	return all
}
