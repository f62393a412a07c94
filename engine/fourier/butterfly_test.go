package fourier_test

import (
	"math"
	"math/cmplx"
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
)

func TestRadix2IsTheDFTInHalfNLogNButterflies(t *testing.T) {
	for stages := range 8 {
		N, count := 1<<stages, 0
		f, lines := make([]complex128, N), make([]complex128, N)
		for x := range f {
			f[x] = complex(math.Sin(float64(x*x)), float64(x%3))
			lines[fourier.BitReversed(x, N)] = f[x]
		}
		fourier.Radix2(lines, func(fourier.Butterfly) { count++ })
		if count != N*stages/2 {
			t.Errorf("%d samples take %d butterflies", N, count)
		}
		for u, want := range fourier.DFT([][]complex128{f})[0] {
			if cmplx.Abs(lines[u]-want) > 1e-9 {
				t.Fatalf("of %d samples, F(%d) is %v, want %v", N, u, lines[u], want)
			}
		}
	}
}

func TestTransformRowsIsTheDFTOfEachRow(t *testing.T) {
	f := raster.FromFunc(3, 7, 255, func(x, y int) float64 { return float64((x + 2) * y * y % 11) })
	R := fourier.TransformRows(f)
	for x, row := range fourier.Matrix(f) {
		for v, want := range fourier.DFT([][]complex128{row})[0] {
			if cmplx.Abs(R.At(x, v)-want) > 1e-4 {
				t.Errorf("R(%d, %d) is %v, want %v", x, v, R.At(x, v), want)
			}
		}
	}
}
