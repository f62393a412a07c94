package colorspace

import "pixelwave/engine/raster"

// YCbCr is one pixel as luma and two colour differences, over the full range as
// in JPEG (ITU-T T.871).
type YCbCr struct{ Y, Cb, Cr float64 }

// The divisors that give B − Y and R − Y the same range as the other channels.
const (
	BlueSpan = 2 * (1 - BlueWeight)
	RedSpan  = 2 * (1 - RedWeight)
)

// Neutral is the Cb and Cr of every grey: 128 at 8 bits.
func Neutral(top int) float64 { return float64(top+1) / 2 }

// YCbCr converts p: Y is [RGB.Gray], Cb = [Neutral] + (B − Y)/1.772 and
// Cr = [Neutral] + (R − Y)/1.402.
func (p RGB) YCbCr(top int) YCbCr {
	y := p.Gray()
	return YCbCr{y, Neutral(top) + (p.B-y)/BlueSpan, Neutral(top) + (p.R-y)/RedSpan}
}

// RGB converts p.
func (p YCbCr) RGB(top int) RGB {
	r, b := p.Y+RedSpan*(p.Cr-Neutral(top)), p.Y+BlueSpan*(p.Cb-Neutral(top))
	return RGB{r, (p.Y - RedWeight*r - BlueWeight*b) / GreenWeight, b}
}

// ToYCbCr converts an RGB image; see [RGB.YCbCr].
func ToYCbCr(f *raster.Image) *raster.Image {
	g := f.Blank()
	for i := range f.Rows * f.Cols {
		p := load(f, i).YCbCr(f.Max)
		store(g, i, p.Y, p.Cb, p.Cr)
	}
	return g
}

// FromYCbCr converts a YCbCr image to RGB.
func FromYCbCr(f *raster.Image) *raster.Image {
	g := f.Blank()
	for i := range f.Rows * f.Cols {
		channels := load(f, i)
		p := YCbCr{channels.R, channels.G, channels.B}.RGB(f.Max)
		store(g, i, p.R, p.G, p.B)
	}
	return g
}
