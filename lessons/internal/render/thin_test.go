package render

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestAThinnedCurveStaysWithinItsTolerance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		steps := rapid.SliceOfN(rapid.Float32Range(-1, 1), 1, 200).Draw(t, "steps")
		tolerance := rapid.Float64Range(0, 2).Draw(t, "tolerance")
		var xs, ys []float32
		level := float32(0)
		for i, step := range steps {
			level += step
			xs, ys = append(xs, float32(i)), append(ys, level)
		}
		keptX, keptY := thinned(xs, ys, tolerance)
		if keptX[0] != 0 || keptX[len(keptX)-1] != xs[len(xs)-1] {
			t.Fatalf("the curve runs over %v, not from end to end", keptX)
		}
		for i, x := range xs {
			k, isKept := slices.BinarySearch(keptX, x)
			drawn := keptY[k]
			if !isKept {
				drawn += (keptY[k-1] - keptY[k]) * (keptX[k] - x) / (keptX[k] - keptX[k-1])
			}
			if gap := math.Abs(float64(drawn - ys[i])); gap > tolerance+1e-4 {
				t.Fatalf("at %v the curve is drawn %v from its value", x, gap)
			}
		}
	})
}

func TestThinningKeepsCornersAndTurns(t *testing.T) {
	for name, c := range map[string]struct{ xs, ys, wantX, wantY []float32 }{
		"a spike on a flat line": {
			[]float32{0, 1, 2, 3, 4, 5, 6}, []float32{0, 0, 0, 9, 0, 0, 0}, []float32{0, 2, 3, 4, 6}, []float32{0, 0, 9, 0, 0},
		},
		"a jump": {
			[]float32{0, 1, 2, 2, 3, 4}, []float32{1, 1, 1, 0, 0, 0}, []float32{0, 2, 2, 4}, []float32{1, 1, 0, 0},
		},
		"there and back": {
			[]float32{0, 1, 2, 1, 3}, []float32{0, 0, 0, 0, 0}, []float32{0, 2, 1, 3}, []float32{0, 0, 0, 0},
		},
	} {
		if x, y := thinned(c.xs, c.ys, 0.01); !slices.Equal(x, c.wantX) || !slices.Equal(y, c.wantY) {
			t.Errorf("%s: got %v, %v, want %v, %v", name, x, y, c.wantX, c.wantY)
		}
	}
}
