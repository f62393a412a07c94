package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestBoundAndSinPi(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		x := make([]float64, n)
		weightedSumPlain(x, []Term{{noise(r, n), 1}})
		same(t, "Bound", n, func(dst []float64) { copy(dst, x); Bound(dst, 0, 99) }, func(dst []float64) { copy(dst, x); boundPlain(dst, 0, 99) })
		sines := slices.Clone(x)
		SinPi(sines)
		for i, got := range sines {
			if !(math.Abs(got-math.Sin(math.Pi*x[i])) < 1e-11) || x[i] == math.Trunc(x[i]) && got != 0 {
				t.Fatalf("SinPi(%v) = %v", x[i], got)
			}
		}
	})
}

func TestBilateral(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		for _, channels := range []int{1, 3} {
			p := Planes{channels, n + 9, n + 2}
			center, neighbors := noise(r, channels*p.SrcStride), make([]Term, r.IntN(6))
			for i := range neighbors {
				neighbors[i] = Term{noise(r, len(center)), -3 * r.Float64()}
			}
			scale := []float32{1e-30, 0.003, 0.02, 1e30}[r.IntN(4)]
			got, want := make([]float32, channels*p.DstStride), make([]float32, channels*p.DstStride)
			Bilateral(got, center, neighbors, n, scale, p)
			bilateralPlain(want[:n], neighbors, center, scale, p)
			for i := range got {
				if !(math.Abs(float64(got[i]-want[i])) < 1e-3) {
					t.Fatalf("result %d of %d × %d is %v, want %v", i, channels, n, got[i], want[i])
				}
			}
		}
	})
}
