package generators

import (
	"maps"
	"math"
	"slices"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"noise-moments": func(q paper) []float64 {
			switch a, b := q.n[0], q.n[1]; {
			case q.says("uniform"):
				return of((a+b)/2, (b-a)*(b-a)/12)
			case q.says("Rayleigh"):
				return of(a+math.Sqrt(math.Pi*b)/2, b*(1-math.Pi/4))
			default:
				return of(b/a, b/a/a)
			}
		},
		"patch-statistics": func(q paper) []float64 {
			moment := func(power float64) float64 {
				return sum(each(4, func(i int) float64 { return math.Pow(q.grids[0][0][i], power) * q.grids[0][1][i] })) / q.n[0]
			}
			return of(moment(1), moment(2)-squared(moment(1)))
		},
		"window-means": func(q paper) []float64 {
			total := func(power float64) float64 {
				return sum(mapped(flat(q.grids[0]), func(g float64) float64 { return math.Pow(g, power) }))
			}
			return of(math.Exp(sum(mapped(flat(q.grids[0]), math.Log))/9), 9/total(-1), total(q.n[0]+1)/total(q.n[0]))
		},
		"order-filters": func(q paper) []float64 {
			z, trim, adaptive := slices.Sorted(slices.Values(flat(q.grids[0]))), int(q.n[0])/2, q.grids[0][1][1]
			if adaptive == z[0] || adaptive == z[8] {
				adaptive = z[4]
			}
			return of((z[0]+z[8])/2, sum(z[trim:9-trim])/(9-q.n[0]), adaptive)
		},
		"adaptive-mean-pixel": func(q paper) []float64 {
			noise, g, mean, local := q.n[0], q.n[1], q.n[2], q.n[3]
			return of(mean + max(local-noise, 0)/local*(g-mean))
		},
		"wiener-gain": func(q paper) []float64 {
			H, G, K := q.n[0], q.n[1], q.n[2]
			return of(G/H, G/H*H*H/(H*H+K))
		},
		"motion-zeros": func(q paper) []float64 {
			if q.says("u =") {
				return of(1, q.n[0]/q.n[2])
			}
			return of(0, q.n[1]/q.n[2])
		},
		"homomorphic-gain": func(q paper) []float64 {
			low, high, c, d0, D := q.n[0], q.n[1], q.n[2], q.n[3], q.n[4]
			return of(low, (high-low)*(1-math.Exp(-c*squared(D/d0)))+low)
		},
		"homomorphic-ratios": func(q paper) []float64 {
			return of(math.Exp(q.n[2]*math.Log(q.n[0])), math.Exp(q.n[3]*math.Log(q.n[1])))
		},
	})
}
