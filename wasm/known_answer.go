//go:build js && wasm

package main

import (
	"errors"
	"math"
	"math/cmplx"
	"syscall/js"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
)

// checkArithmetic puts the vector kernels to sums whose answers are known, since
// iOS 16.4 and 16.5 accept SIMD floats and are reported to get them wrong.
func checkArithmetic(js.Value) (any, error) {
	if mixesRight() && transformsRight() {
		return nil, nil
	}
	return nil, errors.New("this browser gave a wrong answer to a test calculation, so the figures would show wrong numbers. " +
		"iOS 16.4 and 16.5 are reported to have this fault. Update your device, or use another one")
}

// side is large enough for each kernel's vector loop to run.
const side = 16

// mixesRight holds arithmetic, comparison and rounding to the same done one sample at a time.
func mixesRight() bool {
	f := raster.FromFunc(side, side, 255, func(x, y int) float64 { return float64(side*x + y) })
	mixed := raster.Mix(0.25, raster.Multiply(nil, f, f), -8, f)
	rounded := mixed.Affine(0.125, 1).Rounded()
	for i, got := range rounded.Pix {
		r := float64(i)
		want := r*r/4 - 8*r
		if float64(mixed.Pix[i]) != want || float64(got) != min(max(math.Floor(want+0.625), 0), 255) {
			return false
		}
	}
	return true
}

// transformsRight holds that an impulse at (1, 3) has F(u, v) = e^(−j2π(u + 3v)/side).
func transformsRight() bool {
	impulse := raster.New(side, side, 1, 255)
	impulse.Pix[side+3] = 1
	F := fourier.Transform(impulse)
	for u := range side {
		for v := range side {
			want := cmplx.Rect(1, -2*math.Pi*float64(u+3*v)/side)
			// Written so that a NaN fails.
			if isClose := cmplx.Abs(F.At(u, v)-want) < 1e-5; !isClose {
				return false
			}
		}
	}
	return true
}
