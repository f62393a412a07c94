package generators

import (
	"maps"
	"math"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"box-transform": func(q paper) []float64 {
			A, W, mu := q.n[0], q.n[1], q.n[2]
			return of(A*W, 1/W, A*math.Sin(math.Pi*mu*W)/(math.Pi*mu))
		},
		"nyquist-and-alias": func(q paper) []float64 {
			left := math.Mod(q.n[1], q.n[2])
			return of(2*max(q.n[0], q.n[1]), min(left, q.n[2]-left))
		},
		"sinc-interpolation": func(q paper) []float64 {
			return of(q.n[2], 2/math.Pi*(q.n[1]+q.n[2]-(q.n[0]+q.n[3])/3))
		},
	})
}
