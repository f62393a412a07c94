package vec

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestTotals(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		a, b := noise(r, n), noise(r, n)
		for name, sums := range map[string][2]float64{
			"Total":        {Total(a), totalPlain(a)},
			"SquaredError": {SquaredError(a, b), squaredErrorPlain(a, b)},
		} {
			if !(math.Abs(sums[0]-sums[1]) < 1e-7) {
				t.Fatalf("%s of %d samples is %v, want %v", name, n, sums[0], sums[1])
			}
		}
	})
}

func TestRepeat(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		for run := 1; run < 10; run++ {
			src := noise(r, (n+run-1)/run)
			same(t, "Repeat", n, func(dst []float32) { Repeat(dst, src, run) }, func(dst []float32) { repeatPlain(dst, src, run) })
		}
	})
}
