package check

import (
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// A cast is what happens to values on their way into a variable or a file.
type cast int

const (
	kept cast = iota
	rounded
	roundedToEven
	truncated
	clipped
	// clippedNegated is clipping by a program whose values have the opposite sign.
	clippedNegated
	wrapped
	wrappedNegated
	absolute
	negated
	// dithered adds noise as large as rounding, in any of its forms, can cause.
	dithered
)

// wholeSlack keeps float32's error from taking a whole number to the one below.
const wholeSlack = 2e-4

func (c cast) apply(f *raster.Image) *raster.Image {
	if c == kept {
		return f
	}
	g := f.Clone()
	c.change(g.Pix, float32(f.Max))
	return g
}

// change casts values in place. Each case has its own loop, since calls are slow in wasm.
func (c cast) change(values []float32, top float32) {
	switch c {
	case rounded:
		for i, v := range values {
			values[i] = float32(math.Floor(float64(v) + 0.5))
		}
	case roundedToEven:
		for i, v := range values {
			values[i] = float32(math.RoundToEven(float64(v)))
		}
	case truncated:
		for i, v := range values {
			values[i] = float32(math.Trunc(float64(v) + math.Copysign(wholeSlack, float64(v))))
		}
	case clipped:
		for i, v := range values {
			if v < 0 {
				values[i] = 0
			} else if v > top {
				values[i] = top
			}
		}
	case wrapped:
		truncated.change(values, top)
		for i, v := range values {
			values[i] = v - (top+1)*float32(math.Floor(float64(v/(top+1))))
		}
	case absolute:
		for i, v := range values {
			values[i] = float32(math.Abs(float64(v)))
		}
	case negated:
		for i, v := range values {
			values[i] = -v
		}
	case clippedNegated, wrappedNegated:
		negated.change(values, top)
		(c - 1).change(values, top)
		negated.change(values, top)
	case dithered:
		var random generator
		var noise [1021]float32
		for i := range noise {
			noise[i] = float32(random.below(1501)-750) / 1000
		}
		for chunk := range slices.Chunk(values, len(noise)) {
			vec.Add(chunk, chunk, noise[:len(chunk)])
		}
	}
}

// A generator gives the same pseudo-random numbers every time, so that a verdict can be repeated.
type generator uint64

func (g *generator) below(n int) int {
	*g = *g*6364136223846793005 + 1442695040888963407
	return int(uint64(*g) >> 32 * uint64(n) >> 32)
}
