package fourier

import (
	"math"

	"pixelwave/engine/raster"
)

// The formulas of this file are those of Gonzalez and Woods, Digital Image
// Processing, "Sampling and the Fourier transform of sampled functions".

// Sinc returns sin(πz)/(πz), which is 1 at 0 and exactly 0 at every other whole
// z. A box of height A and width W has the transform A·W·Sinc(μW).
func Sinc(z float64) float64 {
	switch z {
	case 0:
		return 1
	case math.Round(z):
		return 0
	}
	return math.Sin(math.Pi*z) / (math.Pi * z)
}

// Alias returns μ − k·rate for the whole k that brings it nearest to 0. Sampled
// at that rate, a sinusoid of this signed frequency has the same samples as one
// of the frequency μ.
func Alias(mu, rate float64) float64 { return mu - rate*math.Round(mu/rate) }

// Interpolate returns Σ samples[n]·Sinc(z − n): the band-limited function through
// the samples, at z sample intervals from the first. Any further samples are 0.
func Interpolate(samples []float64, z float64) float64 {
	nearest := math.Round(z)
	if z == nearest {
		if z < 0 || z >= float64(len(samples)) {
			return 0
		}
		return samples[int(z)]
	}
	// sin π(z − n) only alternates in sign, so one sine serves every term.
	sine, sum := math.Sin(math.Pi*(z-nearest))/math.Pi, 0.0
	if math.Mod(nearest, 2) != 0 {
		sine = -sine
	}
	for n, sample := range samples {
		sum += sample * sine / (z - float64(n))
		sine = -sine
	}
	return sum
}

// Reconstruct returns the periodic, band-limited image that has the first plane
// of samples at every step-th row and column. Its spectrum is step² times theirs,
// with zeros around it. A bin at the Nyquist frequency is shared equally between
// that frequency and its negative.
func Reconstruct(samples *raster.Image, step int) *raster.Image {
	F, M, N := Transform(samples.Plane(0)), samples.Rows, samples.Cols
	P, Q := step*M, step*N
	G := Spectrum{raster.New(P, Q, 1, samples.Max), raster.New(P, Q, 1, samples.Max)}
	gain := func(u, n int) float32 {
		if 2*max(u, -u) == n {
			return float32(step) / 2
		}
		return float32(step)
	}
	for u := -M / 2; u <= M/2; u++ {
		for v := -N / 2; v <= N/2; v++ {
			from, to, H := (u+M)%M*N+(v+N)%N, (u+P)%P*Q+(v+Q)%Q, gain(u, M)*gain(v, N)
			G.Re.Pix[to] += H * F.Re.Pix[from]
			G.Im.Pix[to] += H * F.Im.Pix[from]
		}
	}
	return G.Inverse().Re
}
