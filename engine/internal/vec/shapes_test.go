package vec

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAbove(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		src := noise(r, 3*n)
		same(t, "Step", n, func(dst []float32) { Step(dst, src, 100, 3, 5) }, func(dst []float32) { stepPlain(dst, src, 100, 3, 5) })
		got, want := slices.Repeat([]uint64{77}, 7), slices.Repeat([]uint64{77}, 7)
		Above(got, src, 100)
		abovePlain(want, src, 100)
		if !slices.Equal(got, want) {
			t.Fatalf("%d samples give %x, want %x", len(src), got, want)
		}
	})
}

func TestRunKernels(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		same(t, "Count", n, Count, func(dst []int32) { countPlain(dst, 0) })
		got, want := make([]int32, 200), make([]int32, 200)
		Count(got)
		Count(want)
		for range n / 8 {
			contacts, upper, lower := r.Uint64()&r.Uint64(), Starts{r.Uint64(), r.IntN(130)}, Starts{r.Uint64(), r.IntN(130)}
			Join(got, contacts, upper, lower)
			joinPlain(want, contacts, upper, lower)
		}
		if a, b := NumberSets(got), numberSetsPlain(want); a != b || !slices.Equal(got, want) {
			t.Fatalf("there are %d sets, %v; want %d, %v", a, got, b, want)
		}
		word, runs := r.Uint64()>>(n%64), Starts{r.Uint64(), n}
		same(t, "PaintRuns", bits.Len64(word),
			func(dst []float32) { PaintRuns(dst, word, runs, got) },
			func(dst []float32) { paintRunsPlain(dst, word, runs, got) })
	})
}

func TestRidge(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		s := Slope{noise(r, n), noise(r, n), noise(r, n+2), noise(r, n+2), noise(r, n+2)}
		for i := 0; i+1 < n; i += 7 {
			s.Gx[i], s.Gy[i], s.Gy[i+1] = 0, 0, -s.Gx[i+1]
		}
		for _, snap := range []float32{0, 0.4} {
			same(t, "Ridge", n,
				func(dst []float32) { Ridge(dst, s, snap, 3) },
				func(dst []float32) { ridgePlain(dst, &s, snap, 3, 0) })
		}
	})
}
