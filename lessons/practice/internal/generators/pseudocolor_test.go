package generators

import (
	"maps"
	"math"
	"slices"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"rgb-to-hsi": func(q paper) []float64 {
			r, g, b := q.n[0], q.n[1], q.n[2]
			hue := math.Acos((r-g+r-b)/2/math.Sqrt(squared(r-g)+(r-b)*(g-b))) * 180 / math.Pi
			if b > g {
				hue = 360 - hue
			}
			return of(hue, 1-3*slices.Min(q.n)/sum(q.n), sum(q.n)/765)
		},
		"clip-histogram": func(q paper) []float64 {
			cut := mapped(q.grids[0][0], func(n float64) float64 { return min(n, 16*q.n[0]) })
			return mapped(cut, func(n float64) float64 { return n + (64-sum(cut))/4 })
		},
		"map-color": func(q paper) []float64 {
			return each(3, func(c int) float64 {
				return sum(each(4, func(i int) float64 { return q.grids[0][i][c] * max(1-math.Abs(q.n[0]/85-float64(i)), 0) }))
			})
		},
		"dither-block": func(q paper) []float64 {
			return each(4, func(i int) float64 { return 255 * index(flat(q.grids[0])[i] > 255*(flat(q.grids[1])[i]+0.5)/4) })
		},
		"diffuse-row": func(q paper) []float64 {
			sent := func(v float64) float64 { return 7 * (v - 255*index(v > 127.5)) / 16 }
			second := q.n[1] + sent(q.n[0])
			return of(second, q.n[2]+sent(second))
		},
	})
}
