package raster

import (
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
)

// Mix returns a·f + b·g for two images of one shape.
func Mix(a float64, f *Image, b float64, g *Image) *Image {
	out := f.Blank()
	vec.WeightedSum(out.Pix, []vec.Term{{Samples: f.Pix, Weight: a}, {Samples: g.Pix, Weight: b}})
	return out
}

// Affine returns (f + shift)·scale, worked out in float32.
func (f *Image) Affine(shift, scale float64) *Image {
	g := f.Blank()
	vec.Affine(g.Pix, f.Pix, float32(shift), float32(scale), 0)
	return g
}

// Clipped returns f with every sample limited to 0..Max.
func (f *Image) Clipped() *Image {
	g := f.Blank()
	vec.Clip(g.Pix, f.Pix, float32(f.Max))
	return g
}

// Rounded returns f with every sample at its [Level], as a file would hold it.
func (f *Image) Rounded() *Image {
	g := f.Blank()
	vec.Round(g.Pix, f.Pix, float32(f.Max))
	return g
}

// Multiply returns f·g, sample by sample, for two images of one shape. The
// result is dst, reshaped and with its buffer reused if that is large enough,
// or a new image if dst is nil. It may be f or g.
func Multiply(dst, f, g *Image) *Image {
	dst = reshape(dst, f.Rows, f.Cols, f)
	vec.Multiply(dst.Pix, f.Pix, g.Pix)
	return dst
}

// reshape makes dst, or a new image if it is nil, rows × cols with the channels
// and Max of like. The samples are left for the caller to overwrite.
func reshape(dst *Image, rows, cols int, like *Image) *Image {
	if dst == nil {
		return New(rows, cols, like.Channels, like.Max)
	}
	n := rows * cols * like.Channels
	*dst = Image{Rows: rows, Cols: cols, Channels: like.Channels, Max: like.Max, Pix: slices.Grow(dst.Pix[:0], n)[:n]}
	return dst
}

// FirstNonFinite returns the index in Pix of the first sample that is NaN or
// infinite, or −1 if there is none.
func (f *Image) FirstNonFinite() int {
	if vec.Finite(f.Pix) {
		return -1
	}
	return slices.IndexFunc(f.Pix, func(r float32) bool { return r*0 != 0 })
}

// Range returns the smallest and the largest sample.
func (f *Image) Range() (low, high float64) {
	lo, hi := vec.Range(f.Pix)
	return float64(lo), float64(hi)
}

// Mean returns the mean of all samples.
func (f *Image) Mean() float64 { return vec.Total(f.Pix) / float64(len(f.Pix)) }

// ShareWithin returns the share of the samples that lie in low..high.
func (f *Image) ShareWithin(low, high float64) float64 {
	var flags [chunk]float32
	count := 0.0
	for i := 0; i < len(f.Pix); i += chunk {
		part := flags[:min(chunk, len(f.Pix)-i)]
		vec.Between(part, f.Pix[i:], float32(low), float32(high), 1, 0)
		count += vec.Total(part)
	}
	return count / float64(len(f.Pix))
}

// MSE returns the mean squared difference between two images of one shape.
func MSE(f, g *Image) float64 { return vec.SquaredError(f.Pix, g.Pix) / float64(len(f.Pix)) }

// PSNR returns 10·log₁₀(Max²/MSE) in decibels: +Inf for equal images.
func PSNR(f, g *Image) float64 { return 10 * math.Log10(f.Top()*f.Top()/MSE(f, g)) }
