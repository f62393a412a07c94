// Package point holds the intensity transformations s = T(r), in which each
// output sample depends only on the input sample in the same place.
//
// Throughout, top is L − 1, the level of white: an image's Max.
package point

import (
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Curve is an intensity transformation s = T(r).
type Curve func(r float64) float64

// Apply returns the image with T applied to every sample of every channel.
// Runs of whole levels in 0..Max are looked up in a table; others go through T
// itself, so the result is the same either way.
func (T Curve) Apply(f *raster.Image) *raster.Image {
	if f.Max >= len(f.Pix) {
		return f.Map(T) // the table would cost more than it saves
	}
	table := make([]float32, f.Max+1)
	for r := range table {
		table[r] = float32(T(float64(r)))
	}
	g := f.Blank()
	for start := 0; start < len(f.Pix); start += runLength {
		end := min(start+runLength, len(f.Pix))
		if dst, src := g.Pix[start:end], f.Pix[start:end]; !vec.Lookup(dst, src, table) {
			for i, r := range src {
				dst[i] = float32(T(float64(r)))
			}
		}
	}
	return g
}

// runLength is how many samples are tested at once for being whole levels.
const runLength = 512

// clamp limits r to low..high. The built-in min and max are slow in wasm.
func clamp(r, low, high float64) float64 {
	switch {
	case r < low:
		return low
	case r > high:
		return high
	}
	return r
}
