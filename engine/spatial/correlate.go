package spatial

import (
	"math"

	"pixelwave/engine/internal/band"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// Correlate returns g(x, y) = Σ w(s, t)·f(x+s, y+t), with s and t counted from
// the kernel's centre. Along an even side the centre is the earlier of the two
// middle weights.
func Correlate(f *raster.Image, w Kernel, border raster.Border) *raster.Image {
	return slide(f, w, (w.Rows()-1)/2, (w.Cols()-1)/2, border)
}

// Convolve returns g(x, y) = Σ w(s, t)·f(x−s, y−t): correlation with the kernel
// flipped about its centre.
func Convolve(f *raster.Image, w Kernel, border raster.Border) *raster.Image {
	return slide(f, w.Flipped(), w.Rows()/2, w.Cols()/2, border)
}

// slide correlates with the kernel's weight w[above][left] over the pixel. A
// whole row of the result is a weighted sum of shifted rows of f.
func slide(f *raster.Image, w Kernel, above, left int, border raster.Border) *raster.Image {
	count, gain := 0, 0.0
	for _, row := range w {
		for _, weight := range row {
			count, gain = count+1, gain+math.Abs(weight)
		}
	}
	sum, terms := accurateSum(f, count, gain), make([]vec.Term, 0, count)
	window := band.Window{Rows: w.Rows(), Cols: w.Cols(), Above: above, Left: left}
	return eachBand(f, window, border, func(dst []float32, rows [][]float32) {
		terms = terms[:0]
		for s, row := range rows {
			terms = appendShifts(terms, row, w[s])
		}
		sum(dst, terms)
	})
}

// appendShifts appends the terms that correlate a row with weights.
func appendShifts(terms []vec.Term, row []float32, weights []float64) []vec.Term {
	for t, weight := range weights {
		if weight != 0 {
			terms = append(terms, vec.Term{Samples: row[t:], Weight: weight})
		}
	}
	return terms
}

// separable correlates with weights down the columns and then along the rows,
// a row at a time. They must be odd in number, not negative, and sum to 1.
func separable(f *raster.Image, weights []float64, border raster.Border) *raster.Image {
	radius, sum := len(weights)/2, accurateSum(f, 2*len(weights), 1)
	line := make([]float32, f.Cols+2*radius)
	before, inside, after := line[:radius], line[radius:][:f.Cols], line[radius+f.Cols:]
	down, across := make([]vec.Term, len(weights)), appendShifts(nil, line, weights)
	return eachPlane(f, func(g, f *raster.Image) {
		rows := paddedRows(f, radius, border)
		for x := range f.Rows {
			for s, weight := range weights {
				down[s] = vec.Term{Samples: rows[x+s], Weight: weight}
			}
			sum(inside, down)
			border.Extend(before, inside, -radius)
			border.Extend(after, inside, f.Cols)
			sum(g.Row(x), across)
		}
	})
}

// tolerance is the largest rounding error allowed in a weighted sum, as a share
// of white: under 0.01 of a level at 8 bits.
const tolerance = 3e-5

// accurateSum returns a function that sums up to count rows of f whose weights
// have magnitudes that add up to gain. It works in float32 if that is sure to be
// within tolerance, and in float64, which is slower, if not.
func accurateSum(f *raster.Image, count int, gain float64) func(dst []float32, terms []vec.Term) {
	const roundoff = 0x1p-24
	if float64(count+2)*roundoff*gain*peak(f) <= tolerance*f.Top() {
		return vec.WeightedSum
	}
	wide := make([]float64, f.Cols)
	return func(dst []float32, terms []vec.Term) {
		vec.WideSum(wide, terms)
		vec64.Narrow(dst, wide)
	}
}

// peak returns the largest magnitude of a sample.
func peak(f *raster.Image) float64 {
	low, high := f.Range()
	return max(-low, high)
}
