package fourier

import (
	"math/bits"

	"pixelwave/engine/raster"
)

// Butterfly is one step of [Radix2]. It replaces the values a and b on two lines
// with a + W·b and a − W·b, where W is Factor(Power, N).
type Butterfly struct {
	// Stage counts from 1, and makes transforms of 2^Stage samples.
	Stage        int
	Upper, Lower int
	Power        int
	// A and B are the values before the step.
	A, B complex128
}

// BitReversed returns i with its log₂n bits in the opposite order.
func BitReversed(i, n int) int {
	return int(bits.Reverse(uint(i)) >> (bits.UintSize - bits.Len(uint(n-1))))
}

// Radix2 turns lines, which hold a signal in [BitReversed] order, into its DFT,
// and calls visit after each butterfly. Their number N must be a power of two.
//
// It is the FFT by decimation in time (Cooley and Tukey, 1965), for worked
// examples. With the transforms E and O of the even and of the odd samples,
//
//	F(u) = E(u) + W^u·O(u),  F(u + N/2) = E(u) − W^u·O(u),  W = e^(−j2π/N).
func Radix2(lines []complex128, visit func(Butterfly)) {
	N := len(lines)
	if N&(N-1) != 0 {
		panic("fourier: Radix2 needs a length that is a power of two")
	}
	for stage, half := 1, 1; half < N; stage, half = stage+1, 2*half {
		for start := 0; start < N; start += 2 * half {
			for u := range half {
				upper, lower, power := start+u, start+u+half, u*N/(2*half)
				a, b := lines[upper], lines[lower]
				product := Factor(power, N) * b
				lines[upper], lines[lower] = a+product, a-product
				visit(Butterfly{Stage: stage, Upper: upper, Lower: lower, Power: power, A: a, B: b})
			}
		}
	}
}

// TransformRows returns the one-dimensional DFT of each row of f's first plane,
// Σy f(x, y)·e^(−j2πvy/N), in row x and column v. It is half of [Transform].
func TransformRows(f *raster.Image) Spectrum {
	// Each row is passed as a channel of an image that is one row high.
	F := Transform(&raster.Image{Rows: 1, Cols: f.Cols, Channels: f.Rows, Max: f.Max, Pix: f.Plane(0).Pix})
	for _, part := range []*raster.Image{F.Re, F.Im} {
		part.Rows, part.Channels = f.Rows, 1
	}
	return F
}
