package vec

import (
	"math/rand/v2"
	"testing"
)

func TestBlendTables(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		size, down := 1+r.IntN(300), r.Float32()
		a, b, c, d := noise(r, size), noise(r, size), noise(r, size), noise(r, size)
		levels, across := make([]int32, n), noise(r, n)
		for i := range levels {
			levels[i] = int32(r.IntN(size+20) - 10)
		}
		same(t, "BlendTables", n,
			func(dst []float32) { BlendTables(dst, levels, across, down, a, b, c, d) },
			func(dst []float32) { blendTablesPlain(dst, levels, across, a, b, c, d, down) })
	})
}
