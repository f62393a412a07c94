package generators

import (
	"maps"
	"math"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"bilinear-value": func(q paper) []float64 {
			s, t, f := q.n[0], q.n[1], q.grids[0]
			return of(f[int(s+0.5)][int(t+0.5)], (1-s)*(1-t)*f[0][0]+(1-s)*t*f[0][1]+s*(1-t)*f[1][0]+s*t*f[1][1])
		},
		"resize-row": func(q paper) []float64 {
			f := q.grids[0][0]
			at := (q.n[1]+0.5)*float64(len(f))/q.n[0] - 0.5
			return of(at, sum(each(len(f), func(i int) float64 { return f[i] * max(1-math.Abs(at-float64(i)), 0) })))
		},
		"combine-transforms": func(q paper) []float64 {
			z := complex(q.n[0], q.n[1])
			if q.says("rotated") {
				z = z*turn(-q.n[2]/360) + complex(q.n[3], q.n[4])
			} else {
				z = (z + complex(q.n[2], q.n[3])) * turn(-q.n[4]/360)
			}
			return parts(z)
		},
		"find-source": func(q paper) []float64 {
			T := q.grids[0]
			x := (q.n[0] - T[0][2]) / T[0][0]
			return of(x, (q.n[1]-T[1][2]-T[1][0]*x)/T[1][1])
		},
		"eight-bit-sums": func(q paper) []float64 {
			f, h := uint8(q.n[0]), uint8(q.n[1])
			return of(float64(f-h), float64((f+h)/2), max(q.n[0]-q.n[1], 0))
		},
		"combine-masks": func(q paper) []float64 {
			f, A, B := q.grids[0][0], q.grids[0][1], q.grids[0][2]
			return then(each(6, func(y int) float64 { return math.Abs(A[y] - B[y]) }), each(6, func(y int) float64 { return f[y] * A[y] * (1 - B[y]) })...)
		},
		"image-statistics": func(q paper) []float64 {
			f := flat(q.grids[0])
			mean := sum(f) / 8
			surprise := func(r float64) float64 {
				return math.Log2(8 / sum(mapped(f, func(other float64) float64 { return index(other == r) })))
			}
			return of(mean, sum(mapped(f, func(r float64) float64 { return squared(r - mean) }))/8, sum(mapped(f, surprise))/8)
		},
	})
}
