package fourier

import (
	"math"

	"pixelwave/engine/raster"
)

// Times returns the product of two spectra of one shape, bin by bin.
func (s Spectrum) Times(t Spectrum) Spectrum {
	times := func(a, b *raster.Image) *raster.Image { return raster.Multiply(nil, a, b) }
	return Spectrum{
		Re: raster.Mix(1, times(s.Re, t.Re), -1, times(s.Im, t.Im)),
		Im: raster.Mix(1, times(s.Re, t.Im), 1, times(s.Im, t.Re)),
	}
}

// Correlate returns c(x, y) = Σs Σt w(s, t)·f(x + s, y + t) for a grey image f
// and a grey template w that is no larger. It is the inverse DFT of W*·F, by the
// correlation theorem (Gonzalez and Woods, Digital Image Processing, chapter 4).
//
// The result has only the positions at which w lies wholly inside f. Those have
// no wraparound, so f is not padded.
func Correlate(f, w *raster.Image) *raster.Image {
	W := Transform(w.Region(0, 0, f.Rows, f.Cols, raster.Zero))
	W.Im = W.Im.Affine(0, -1)
	return W.Times(Transform(f)).Inverse().Re.Region(0, 0, f.Rows-w.Rows+1, f.Cols-w.Cols+1, raster.Zero)
}

// CorrelationCoefficient is [Correlate] normalized to the range −1 to 1,
//
//	Σ (w − w̄)(f − f̄) / √(Σ (w − w̄)² · Σ (f − f̄)²),
//
// where the sums and the mean f̄ are over the window under w. It is 0 where w or
// the window is constant.
func CorrelationCoefficient(f, w *raster.Image) *raster.Image {
	w = w.Affine(-w.Mean(), 1)
	n := float64(len(w.Pix))
	spread := raster.MSE(w, w.Blank()) * n
	// Since w now sums to 0, no constant in f changes c, and a smaller f has less rounding error.
	c := Correlate(f.Affine(-f.Mean(), 1), w)
	c.Max = 1
	flat := n * 1e-10 * f.Top() * f.Top()
	sums, squares := summedAreas(f)
	for x := range c.Rows {
		row, above, below := c.Row(x), x*(f.Cols+1), (x+w.Rows)*(f.Cols+1)
		for y, product := range row {
			sum := sums[below+y+w.Cols] - sums[below+y] - sums[above+y+w.Cols] + sums[above+y]
			window := squares[below+y+w.Cols] - squares[below+y] - squares[above+y+w.Cols] + squares[above+y] - sum*sum/n
			row[y] = 0
			if spread > flat && window > flat {
				row[y] = float32(float64(product) / math.Sqrt(spread*window))
			}
		}
	}
	return c
}

// summedAreas returns the sums of f and of f² above and to the left of each
// pixel corner, in rows of Cols + 1.
func summedAreas(f *raster.Image) (sums, squares []float64) {
	stride := f.Cols + 1
	sums, squares = make([]float64, (f.Rows+1)*stride), make([]float64, (f.Rows+1)*stride)
	for x := range f.Rows {
		var sum, square float64
		for y, sample := range f.Row(x) {
			sum, square = sum+float64(sample), square+float64(sample)*float64(sample)
			i := (x+1)*stride + y + 1
			sums[i], squares[i] = sums[i-stride]+sum, squares[i-stride]+square
		}
	}
	return sums, squares
}
