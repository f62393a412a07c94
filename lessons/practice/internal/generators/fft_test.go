package generators

import (
	"maps"
	"math"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"fft-of-four": func(q paper) []float64 {
			a, b, c, d := q.n[0], q.n[1], q.n[2], q.n[3]
			return of(a+c, a-c, b+d, b-d, a-c, d-b, a-c, b-d)
		},
		"fft-work": func(q paper) []float64 {
			stages, reversed := math.Log2(q.n[0]), 0
			for bit := range int(stages) {
				reversed = 2*reversed + int(q.n[1])>>bit&1
			}
			return of(stages, stages*q.n[0]/2, float64(reversed))
		},
	})
}
