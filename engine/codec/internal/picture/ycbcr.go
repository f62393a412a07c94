package picture

import "image"

// YCbCr converts 8-bit luma and chroma to RGB.
// Its tables hold each sample's contribution, in 16.16 fixed point.
type YCbCr struct {
	luma, redCr, greenCb, greenCr, blueCb [256]int32
}

// BT601 holds the shares of red, green and blue in the luma of ITU-R BT.601.
var BT601 = [3]float64{0.299, 0.587, 0.114}

// FullRange is JPEG's coding, in which luma and chroma use all of 0..255.
var FullRange = NewYCbCr(BT601, 0, 255, 255)

// NewYCbCr returns the conversion for luma that runs from black to white, and
// chroma that spans chromaRange levels about 128. With the shares r, g and b,
// R = Y + (2 − 2r)Cr, B = Y + (2 − 2b)Cb and G = (Y − rR − bB)/g (TIFF 6.0, section 21).
func NewYCbCr(shares [3]float64, black, white, chromaRange float64) *YCbCr {
	const one = 1 << 16
	t := new(YCbCr)
	r, g, b := shares[0], shares[1], shares[2]
	for i := range 256 {
		chroma := (float64(i) - 128) * 255 / chromaRange * one
		t.luma[i] = int32((float64(i)-black)*255/(white-black)*one) + one/2
		t.redCr[i] = int32((2 - 2*r) * chroma)
		t.greenCb[i] = int32(-b * (2 - 2*b) / g * chroma)
		t.greenCr[i] = int32(-r * (2 - 2*r) / g * chroma)
		t.blueCb[i] = int32((2 - 2*b) * chroma)
	}
	return t
}

// Reader returns a ReadRow for img, which starts at (0, 0). It fills the first
// three planes.
func (t *YCbCr) Reader(img *image.YCbCr) func(x int, planes [][]float32) error {
	blueDifference, redDifference := newChroma(img, img.Cb), newChroma(img, img.Cr)
	return func(x int, planes [][]float32) error {
		t.convert(planes, img.Y[x*img.YStride:][:img.Rect.Dx()], blueDifference.row(x), redDifference.row(x))
		return nil
	}
}

func (t *YCbCr) convert(planes [][]float32, luma, cb, cr []byte) {
	n := len(luma)
	red, green, blue, cb, cr := planes[0][:n], planes[1][:n], planes[2][:n], cb[:n], cr[:n]
	for y, level := range luma {
		l, u, v := t.luma[level], cb[y], cr[y]
		red[y] = clipFixed(l + t.redCr[v])
		green[y] = clipFixed(l + t.greenCb[u] + t.greenCr[v])
		blue[y] = clipFixed(l + t.blueCb[u])
	}
}

func clipFixed(value int32) float32 {
	if value < 0 {
		return 0
	}
	if value >= 255<<16 {
		return 255
	}
	return float32(value >> 16)
}

// Planes turns three planes of Y, Cb and Cr into red, green and blue, in place.
func (t *YCbCr) Planes(planes [][]float32) {
	for y, level := range planes[0] {
		l, u, v := t.luma[uint8(level)], uint8(planes[1][y]), uint8(planes[2][y])
		planes[0][y] = clipFixed(l + t.redCr[v])
		planes[1][y] = clipFixed(l + t.greenCb[u] + t.greenCr[v])
		planes[2][y] = clipFixed(l + t.blueCb[u])
	}
}
