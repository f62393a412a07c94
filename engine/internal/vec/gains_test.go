package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestRowsOfGainsAndLevels(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		a, b := noise(r, n), noise(r, n)
		for name, twins := range map[string][2]func(dst []float32){
			"Between": {func(d []float32) { Between(d, a, 20, 99.5, 3, -1) }, func(d []float32) { betweenPlain(d, a, 20, 99.5, 3, -1) }},
			"Affine":  {func(d []float32) { Affine(d, a, 2, 0.3, 7) }, func(d []float32) { affinePlain(d, a, 2, 0.3, 7) }},
			"Clip":    {func(d []float32) { Clip(d, a, 255) }, func(d []float32) { clipPlain(d, a, 255) }},
			"Round":   {func(d []float32) { Round(d, a, 255) }, func(d []float32) { roundPlain(d, a, 255) }},
			"Draws":   {func(d []float32) { Draws(d, 1<<31+5, 999*n) }, func(d []float32) { drawsPlain(d, 1<<31+5, uint32(999*n)) }},
			"SquareOver": {
				func(d []float32) { SquareOver(d, a, -9, 80) }, func(d []float32) { squareOverPlain(d, a, -9, 80) },
			},
			"GeometricMean": {
				func(d []float32) { GeometricMean(d, a, b, 70, 90) }, func(d []float32) { geometricMeanPlain(d, a, b, 70, 90) },
			},
		} {
			same(t, name, n, twins[0], twins[1])
		}
	})
}

func TestBell(t *testing.T) {
	src := []float32{0, float32(math.Inf(1))}
	for q := float32(0.001); q < 120; q *= 1.01 {
		src = append(src, q)
	}
	got, want := make([]float32, len(src)), make([]float32, len(src))
	Bell(got, src, 0, 0.5, 0, 2)
	bellPlain(want, src, 0, 0.5, 0, 2)
	for i := range got {
		if miss := math.Abs(float64(got[i] - want[i])); !(miss <= 5e-6*float64(want[i]) && miss < 5e-7) || got[0] != 2 {
			t.Fatalf("at %v it is %v, want %v", src[i], got[i], want[i])
		}
	}
}

func TestTables(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		table, indices, levels := noise(r, 256), noise(r, n), make([]int32, n)
		Round(indices, indices, 255)
		same(t, "Lookup", n, func(dst []float32) {
			if !Lookup(dst, indices, table) {
				t.Fatal("whole indices were refused")
			}
		}, func(dst []float32) { lookupPlain(dst, indices, table) })

		Levels(levels, indices, 255)
		same(t, "Histogram", 200, func(counts []int) { Histogram(counts, levels) }, func(counts []int) { histogramPlain(counts, levels) })

		for _, bad := range []float32{-1, 0.5, 256, float32(math.NaN())} {
			if spoilt := slices.Insert(slices.Clone(indices), r.IntN(n+1), bad); Lookup(make([]float32, n+1), spoilt, table) {
				t.Fatalf("%v was taken for an index", bad)
			}
		}
	})
}
