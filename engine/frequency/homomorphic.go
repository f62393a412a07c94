package frequency

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// Homomorphic is the transfer function that a homomorphic filter applies
// between [Logarithm] and [Exponential]:
//
//	H = (γH − γL)·(1 − e^(−c·D²/D0²)) + γL
//
// Source: Oppenheim, Schafer and Stockham, "Nonlinear filtering of multiplied
// and convolved signals" (1968); this H is Gonzalez and Woods's, section 4.9.
func Homomorphic(d0, low, high, c float64) Transfer {
	return Emphasis(high, low-high, Lowpass(Gaussian, d0/math.Sqrt(2*c), 0))
}

// Logarithm returns ln(1 + f), taking a negative sample as 0.
func Logarithm(f *raster.Image) *raster.Image {
	return mapRows(nil, f, func(x []float64) {
		vec.Bound(x, 0, math.MaxFloat32)
		vec64.Affine(x, 1, 1)
		vec64.Log(x)
	})
}

// Exponential returns e^s − 1, which undoes [Logarithm]. It reuses dst, which
// may be s, if that has the shape of s.
func Exponential(dst, s *raster.Image) *raster.Image {
	return mapRows(dst, s, func(x []float64) {
		vec64.Exp(x)
		vec64.Affine(x, 1, -1)
	})
}

func mapRows(dst, f *raster.Image, change func(x []float64)) *raster.Image {
	dst = reuse(dst, f.Rows, f.Cols, f.Channels, f.Max)
	row, term := make([]float64, f.Cols), []vec.Term{{Weight: 1}}
	for i := 0; i < len(f.Pix); i += f.Cols {
		term[0].Samples = f.Pix[i:]
		vec.WideSum(row, term)
		change(row)
		vec64.Narrow(dst.Pix[i:], row)
	}
	return dst
}
