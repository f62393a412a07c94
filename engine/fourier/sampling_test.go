package fourier_test

import (
	"math"
	"math/cmplx"
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
)

func TestABoxIntegratesToASinc(t *testing.T) {
	const width, slices = 1.5, 10000
	for _, mu := range []float64{0, 0.3, -1, 2} {
		var F complex128
		for i := range slices {
			F += cmplx.Rect(width/slices, -2*math.Pi*mu*width*((float64(i)+0.5)/slices-0.5))
		}
		if want := width * fourier.Sinc(mu*width); cmplx.Abs(F-complex(want, 0)) > 1e-6 {
			t.Errorf("at %v the integral is %v, and the sinc %v", mu, F, want)
		}
	}
}

func TestAnAliasHasTheSameSamples(t *testing.T) {
	const rate = 8
	for mu := -20.0; mu < 20; mu += 0.7 {
		alias := fourier.Alias(mu, rate)
		if math.Abs(alias) > rate/2 || math.Abs(math.Sin(2*math.Pi*mu*3/rate+1)-math.Sin(2*math.Pi*alias*3/rate+1)) > 1e-9 {
			t.Errorf("%v has the alias %v", mu, alias)
		}
	}
}

func TestInterpolateIsTheSumOfSincs(t *testing.T) {
	samples := []float64{3, -1, 4, 1, 5}
	for _, z := range []float64{-2, -1.3, 0, 0.5, 1 + 1e-15, 2.75, 4, 5, 6.2} {
		want := 0.0
		for n, sample := range samples {
			want += sample * fourier.Sinc(z-float64(n))
		}
		if got := fourier.Interpolate(samples, z); math.Abs(got-want) > 1e-9 {
			t.Errorf("at %v it is %v, want %v", z, got, want)
		}
	}
}

func TestReconstructReturnsABandLimitedImage(t *testing.T) {
	for _, step := range []int{1, 2, 3} {
		// The samples are 5×4, so the last cosine is at the Nyquist frequency.
		M, N := float64(5*step), float64(4*step)
		f := raster.FromFunc(5*step, 4*step, 255, func(x, y int) float64 {
			return 90 + 40*math.Sin(2*math.Pi*(2*float64(x)/M-float64(y)/N)) + 20*math.Cos(4*math.Pi*float64(y)/N)
		})
		if mse := raster.MSE(f, fourier.Reconstruct(f.Decimate(f.Bounds(), step), step)); mse > 1e-8 {
			t.Errorf("with the step %d the mean squared error is %v", step, mse)
		}
	}
}
