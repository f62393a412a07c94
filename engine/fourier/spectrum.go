package fourier

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Spectrum is a complex image, Re + j·Im: two images of one shape. It usually
// holds F(u, v) with DC at (0, 0), and may be built or edited freely.
type Spectrum struct{ Re, Im *raster.Image }

// Transform returns the DFT of each channel of f.
func Transform(f *raster.Image) Spectrum { return transform(f, nil, 1) }

// Forward returns the DFT of a complex image.
func (s Spectrum) Forward() Spectrum { return transform(s.Re, s.Im, 1) }

// Inverse returns the inverse DFT. If s is the spectrum of a real image, that
// image is the result's Re.
func (s Spectrum) Inverse() Spectrum {
	// Swapping Re and Im before and after a forward transform flips its exponent.
	g := transform(s.Im, s.Re, 1/float64(s.Re.Rows*s.Re.Cols))
	return Spectrum{g.Im, g.Re}
}

// At returns F(u, v) of the first channel. The spectrum is periodic, so u and v
// may be negative or beyond its size.
func (s Spectrum) At(u, v int) complex128 {
	return complex(s.Re.Sample(u, v, raster.Wrap), s.Im.Sample(u, v, raster.Wrap))
}

// Shift returns the spectrum with DC moved to the centre, as [Shift] does.
func (s Spectrum) Shift() Spectrum { return Spectrum{Shift(s.Re), Shift(s.Im)} }

// Magnitude returns |F(u, v)|.
func (s Spectrum) Magnitude() *raster.Image {
	g := s.Re.Blank()
	vec.Hypot(g.Pix, s.Re.Pix, s.Im.Pix)
	return g
}

// Phase returns the angle of F(u, v) in radians, from −π to π. A negative real
// value has the angle +π, and zero has the angle 0.
func (s Spectrum) Phase() *raster.Image {
	g := s.Re.Blank()
	for i := range g.Pix {
		// Adding 0 turns a negative zero into a positive one.
		g.Pix[i] = float32(math.Atan2(float64(s.Im.Pix[i])+0, float64(s.Re.Pix[i])+0))
	}
	return g
}
