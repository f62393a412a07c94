// Package colorspace converts between RGB, grey, HSB, HSI, YCbCr and CMYK, and
// processes colour images.
//
// Every channel, hue too, is scaled to 0..top, where top is an image's Max.
// Each conversion has a form for one pixel and a form for a whole image, which
// must have three channels.
package colorspace

import "math"

// RGB is one pixel as red, green and blue.
type RGB struct{ R, G, B float64 }

// HSB is one pixel as hue, saturation and brightness. Hue goes once round the
// colour circle from 0 to top: red, yellow, green, cyan, blue, magenta.
type HSB struct{ H, S, B float64 }

// CMYK is one pixel as cyan, magenta, yellow and black ink.
type CMYK struct{ C, M, Y, K float64 }

// The weights of red, green and blue in grey, from ITU-R BT.601.
const (
	RedWeight   = 0.299
	GreenWeight = 0.587
	BlueWeight  = 0.114
)

// Gray returns 0.299·R + 0.587·G + 0.114·B.
func (p RGB) Gray() float64 { return RedWeight*p.R + GreenWeight*p.G + BlueWeight*p.B }

// HSB converts p. Brightness is its largest channel, and saturation is
// (largest − smallest)/largest. Grey has hue 0.
func (p RGB) HSB(top int) HSB {
	low, high := p.extremes()
	span := high - low
	var sixths float64 // of the colour circle
	switch {
	case span == 0:
	case high == p.R && p.G >= p.B:
		sixths = (p.G - p.B) / span
	case high == p.R:
		sixths = (p.G-p.B)/span + 6
	case high == p.G:
		sixths = (p.B-p.R)/span + 2
	default:
		sixths = (p.R-p.G)/span + 4
	}
	return HSB{H: float64(top) * sixths / 6, S: float64(top) * span / divisor(high), B: high}
}

// RGB converts p. Hues outside 0..top go on round the circle.
func (p HSB) RGB(top int) RGB {
	turns := p.H / float64(top)
	sixths := 6 * (turns - math.Floor(turns))
	chroma := p.B * p.S / float64(top)
	return RGB{R: p.B - chroma*lack(sixths+5), G: p.B - chroma*lack(sixths+3), B: p.B - chroma*lack(sixths+1)}
}

// lack is how far a channel falls short of the brightness at k sixths of the
// circle, for k below 12: a trapezoid that rises from 0 to 1, stays for two
// sixths, falls, and rests for two.
func lack(k float64) float64 {
	if k >= 6 {
		k -= 6
	}
	switch {
	case k < 1:
		return k
	case k < 3:
		return 1
	case k < 4:
		return 4 - k
	}
	return 0
}

// CMYK converts p, with as much black ink as possible: K = top − largest
// channel, and C = top·(largest − R)/largest, likewise M and Y.
func (p RGB) CMYK(top int) CMYK {
	_, high := p.extremes()
	scale := float64(top) / divisor(high)
	return CMYK{C: scale * (high - p.R), M: scale * (high - p.G), Y: scale * (high - p.B), K: float64(top) - high}
}

// Distance returns the straight-line distance between two colours in the RGB
// cube.
func (p RGB) Distance(q RGB) float64 {
	r, g, b := p.R-q.R, p.G-q.G, p.B-q.B
	return math.Sqrt(r*r + g*g + b*b)
}

// Slice returns p if it is nearer to color than radius·√3·top, and mid-grey
// otherwise. The radius is thus a share of the RGB cube's diagonal.
func (p RGB) Slice(top int, color RGB, radius float64) RGB {
	if p.Distance(color) < radius*math.Sqrt(3)*float64(top) {
		return p
	}
	half := float64(top) / 2
	return RGB{half, half, half}
}

// extremes avoids the built-in min and max, which are slow in wasm.
func (p RGB) extremes() (low, high float64) {
	low, high = p.R, p.G
	if low > high {
		low, high = high, low
	}
	if p.B < low {
		low = p.B
	}
	if p.B > high {
		high = p.B
	}
	return low, high
}

// divisor keeps black from dividing by zero.
func divisor(brightness float64) float64 {
	if brightness > 0 {
		return brightness
	}
	return 1
}
