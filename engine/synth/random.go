package synth

import (
	"math"
	"sync"

	"pixelwave/engine/internal/vec"
)

// quantiles is how many different values a random draw can have.
const quantiles = 1 << 16

// draw returns the i-th random number of a seed, below quantiles. It is a hash
// of i, with no state, and no product reaches 2^53: NumPy and MATLAB get the
// same numbers for a whole image at once, in doubles.
func draw(seed uint32, i int) uint16 { return vec.Draw(seed, i) }

// eachRun visits the first n draws of a seed, a run at a time. The visitor may overwrite them.
func eachRun(seed uint32, n int, visit func(start int, draws []float32)) {
	buffer := make([]float32, min(n, 2048))
	for start := 0; start < n; start += len(buffer) {
		draws := buffer[:min(len(buffer), n-start)]
		vec.Draws(draws, seed, start)
		visit(start, draws)
	}
}

// uniform spreads the draws evenly over 0..1, without either end.
func uniform(k uint16) float64 { return (float64(k) + 0.5) / quantiles }

// normals holds each draw as a standard normal variate, √2·erf⁻¹(2u − 1). The
// largest is 4.3.
var normals = sync.OnceValue(func() *[quantiles]float32 {
	z := new([quantiles]float32)
	for k := range z {
		z[k] = float32(math.Sqrt2 * math.Erfinv(2*uniform(uint16(k))-1))
	}
	return z
})
