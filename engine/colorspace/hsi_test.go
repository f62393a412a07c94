package colorspace_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
)

func ExampleRGB_HSI() {
	p := colorspace.RGB{R: 100, G: 150, B: 200}.HSI(255)
	fmt.Printf("%.0f° %.3f %.3f\n", 360*p.H/255, p.S/255, p.I/255)
	// Output: 210° 0.333 0.588
}

func TestHSIAndYCbCrLoseNothing(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	f := raster.New(40, 60, 3, 7).Map(func(float64) float64 { return float64(rng.IntN(8)) })
	for name, back := range map[string]*raster.Image{
		"HSI": colorspace.FromHSI(colorspace.ToHSI(f)), "YCbCr": colorspace.FromYCbCr(colorspace.ToYCbCr(f)),
	} {
		if mse := raster.MSE(f, back); mse > 1e-10 {
			t.Errorf("%s and back leaves an error of %v", name, mse)
		}
	}
}
