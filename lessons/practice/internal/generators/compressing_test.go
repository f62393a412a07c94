package generators

import (
	"maps"
	"math"
	"slices"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"huffman": func(q paper) []float64 {
			p, length := slices.Clone(q.grids[0][0]), 0.0
			entropy := sum(each(len(p), func(i int) float64 { return -p[i] * math.Log(p[i]) / math.Ln2 }))
			for len(p) > 1 {
				slices.Sort(p)
				length += p[0] + p[1]
				p = append(p[2:], p[0]+p[1])
			}
			return of(entropy, length)
		},
		"run-lengths": func(q paper) []float64 {
			row := q.grids[0][0]
			bits := float64(len(slices.Compact(slices.Clone(row)))) * (q.n[0] + q.n[1])
			return of(bits, float64(len(row))*q.n[0]/bits)
		},
		"predictive-decoding": func(q paper) []float64 {
			return each(5, func(i int) float64 { return q.n[0] + sum(q.grids[0][0][:i+1]) })
		},
		"jpeg-dc": func(q paper) []float64 {
			dc := 64 * (q.n[0] - 128) / 8
			return of(dc, math.Round(dc/q.n[1]), math.Round(dc/q.n[1])*q.n[1]/8+128)
		},
		"jpeg-zigzag": func(q paper) []float64 {
			t, steps := flat(q.grids[0]), flat(q.grids[1])
			return mapped([]int{0, 1, 3, 6, 4, 2}, func(i int) float64 { return math.Round(t[i] / steps[i]) })
		},
	})
}
