package windows

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/spatial"
)

// Peak returns the largest gain |H| of one row of weights, and the frequency from 0 to π that has it.
func Peak(weights []float64) (gain, omega float64) {
	const steps = 200
	for i := range steps + 1 {
		at := math.Pi * float64(i) / steps
		if size := cmplx.Abs(spatial.Kernel{weights}.Response(0, at)); size > gain+1e-12 {
			gain, omega = size, at
		}
	}
	return gain, omega
}

// PassKind names the filter [d 1 e] by where its gain is largest. |H|² is
// 1 + (d − e)² + 2(d + e)·cos ω + 4de·cos² ω, which peaks between 0 and π if |d + e| < −4de.
func PassKind(d, e float64) string {
	switch {
	case d+e == 0 || math.Abs(d+e) < -4*d*e-1e-9:
		return "neither"
	case d+e > 0:
		return "low-pass"
	}
	return "high-pass"
}
