package colorspace

import (
	"math"

	"pixelwave/engine/raster"
)

// HSI is one pixel as hue, saturation and intensity (Gonzalez and Woods, "The
// HSI color model"). Hue goes once round the colour circle from 0 to top.
type HSI struct{ H, S, I float64 }

// HSI converts p: I = (R + G + B)/3 and S = 1 − smallest/I. The hue is
// θ = arccos(½(2R − G − B)/√((R − G)² + (R − B)(G − B))), or 360° − θ where
// B > G. Grey has hue 0, and saturation is 0 unless I is positive.
func (p RGB) HSI(top int) HSI {
	low, high := p.extremes()
	q := HSI{I: (p.R + p.G + p.B) / 3}
	if low == high {
		return q
	}
	// The same angle as the arccos, which loses digits near 0° and 180°.
	turns := math.Atan2(math.Sqrt(3)*(p.G-p.B), 2*p.R-p.G-p.B) / (2 * math.Pi)
	q.H = float64(top) * (turns - math.Floor(turns))
	if q.I > 0 {
		q.S = float64(top) * (1 - low/q.I)
	}
	return q
}

// RGB converts p. At the angle h into a third of the circle, the primary behind
// is I(1 + S·cos h/cos(60° − h)), the one opposite is I(1 − S), and the one ahead
// is the rest of 3I. Hues outside 0..top go on round the circle. The result may
// exceed top.
func (p HSI) RGB(top int) RGB {
	turns := p.H / float64(top)
	thirds := 3 * (turns - math.Floor(turns))
	sector, s := math.Floor(thirds), p.S/float64(top)
	// cos h/cos(60° − h) = ½ + (√3/2)·tan(60° − h)
	ratio := 0.5 + math.Sqrt(3)/2*math.Tan((0.5-thirds+sector)*2*math.Pi/3)
	behind, opposite := p.I*(1+s*ratio), p.I*(1-s)
	ahead := 3*p.I - behind - opposite
	switch sector {
	case 1:
		return RGB{opposite, behind, ahead}
	case 2:
		return RGB{ahead, opposite, behind}
	}
	return RGB{behind, ahead, opposite}
}

// ToHSI converts an RGB image; see [RGB.HSI].
func ToHSI(f *raster.Image) *raster.Image {
	g := f.Blank()
	for i := range f.Rows * f.Cols {
		p := load(f, i).HSI(f.Max)
		store(g, i, p.H, p.S, p.I)
	}
	return g
}

// FromHSI converts an HSI image to RGB; see [HSI.RGB].
func FromHSI(f *raster.Image) *raster.Image {
	g := f.Blank()
	for i := range f.Rows * f.Cols {
		channels := load(f, i)
		p := HSI{H: channels.R, S: channels.G, I: channels.B}.RGB(f.Max)
		store(g, i, p.R, p.G, p.B)
	}
	return g
}
