package vec64

import (
	"math"
	"slices"
	"testing"
)

func TestExactFunctionsOnEveryPairOfAwkwardValues(t *testing.T) {
	values := []float64{0, 1, -1, 2.5, -2.5, 1e-30, math.Inf(1), math.Inf(-1), math.NaN()}
	var x, y []float64
	for _, a := range values {
		for _, b := range values {
			x, y = append(x, a), append(y, b)
		}
	}
	for name, c := range map[string]struct {
		run  func(x, y []float64)
		want func(x, y float64) float64
	}{
		"Sub":    {Sub, func(x, y float64) float64 { return x - y }},
		"Min":    {Min, func(x, y float64) float64 { return min(x, y) }},
		"Max":    {Max, func(x, y float64) float64 { return max(x, y) }},
		"Less":   {Less, func(x, y float64) float64 { return oneIf(x < y) }},
		"AtMost": {AtMost, func(x, y float64) float64 { return oneIf(x <= y) }},
		"Equal":  {Equal, func(x, y float64) float64 { return oneIf(x == y) }},
		"Abs":    {func(x, _ []float64) { Abs(x) }, func(x, _ float64) float64 { return math.Abs(x) }},
		"Floor":  {func(x, _ []float64) { Floor(x) }, func(x, _ float64) float64 { return math.Floor(x) }},
		"Fill":   {func(x, _ []float64) { Fill(x, 3) }, func(_, _ float64) float64 { return 3 }},
		"Pick": {
			func(x, y []float64) { Pick(x, y, slices.Repeat([]float64{7}, len(x))) },
			func(x, y float64) float64 { return map[bool]float64{true: y, false: 7}[x != 0] },
		},
		"Store and Widen": {
			func(x, y []float64) { narrow := make([]float32, len(y)); Store(narrow, y); Widen(x, narrow) },
			func(_, y float64) float64 { return float64(float32(y)) },
		},
	} {
		got := slices.Clone(x)
		c.run(got, y)
		for i := range got {
			if want := c.want(x[i], y[i]); got[i] != want && (!math.IsNaN(got[i]) || !math.IsNaN(want)) {
				t.Errorf("%s(%g, %g) = %g, want %g", name, x[i], y[i], got[i], want)
			}
		}
	}
}
