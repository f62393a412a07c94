package generators

import (
	"maps"
	"math"
	"slices"
)

func init() {
	maps.Copy(byHand, map[string]func(q paper) []float64{
		"erode-dilate": func(q paper) []float64 {
			a, b := slices.Concat(of(0, 0), q.grids[0][0], of(0, 0)), q.grids[1][0]
			return then(
				each(10, func(y int) float64 {
					return index(sum(each(5, func(t int) float64 { return b[t] * a[y+t] })) == sum(b))
				}),
				each(10, func(y int) float64 { return slices.Max(each(5, func(t int) float64 { return b[t] * a[y+4-t] })) })...)
		},
		"open-close": func(q paper) []float64 {
			slide := func(pick func([]float64) float64, row []float64) []float64 {
				return each(7, func(y int) float64 { return pick(row[max(y-1, 0):min(y+2, 7)]) })
			}
			f := q.grids[0][0]
			return then(slide(slices.Max, slide(slices.Min, f)), slide(slices.Min, slide(slices.Max, f))...)
		},
		"pixel-distances": func(q paper) []float64 {
			s, t := math.Abs(q.n[0]-q.n[2]), math.Abs(q.n[1]-q.n[3])
			return of(math.Hypot(s, t), s+t, max(s, t))
		},
		"count-components": func(q paper) []float64 { return of(floodCount(q.grids[0], 1), floodCount(q.grids[0], 2)) },
		"iterative-threshold": func(q paper) []float64 {
			var classes [2][]float64
			for _, r := range flat(q.grids[0]) {
				class := int(index(r > q.n[0]))
				classes[class] = append(classes[class], r)
			}
			m := each(2, func(i int) float64 { return sum(classes[i]) / float64(len(classes[i])) })
			return then(m, sum(m)/2)
		},
		"otsu": func(q paper) []float64 {
			p := scaled(q.grids[0][0], 1/sum(q.grids[0][0]))
			moments := each(4, func(i int) float64 { return float64(i) * p[i] })
			between := each(3, func(k int) float64 {
				return squared(sum(moments)*sum(p[:k+1])-sum(moments[:k+1])) / (sum(p[:k+1]) * sum(p[k+1:]))
			})
			return of(float64(slices.Index(between, slices.Max(between))), slices.Max(between))
		},
		"suppression": func(q paper) []float64 {
			z, slope := q.z(), q.n[1]/q.n[0]
			larger := max(z[3], z[7])
			switch {
			case math.Abs(slope) < math.Tan(math.Pi/8):
				larger = max(z[2], z[8])
			case math.Abs(slope) > math.Tan(3*math.Pi/8):
				larger = max(z[4], z[6])
			case slope > 0:
				larger = max(z[1], z[9])
			}
			return of(larger, z[5]*index(z[5] > larger))
		},
		"hysteresis": func(q paper) []float64 {
			m := q.grids[0][0]
			return each(len(m), func(y int) float64 {
				for _, step := range []int{-1, 1} {
					for i := y; 0 <= i && i < len(m) && m[i] >= q.n[0]; i += step {
						if m[i] >= q.n[1] {
							return 1
						}
					}
				}
				return 0
			})
		},
		"hough-vote": func(q paper) []float64 {
			return of(q.n[0]*math.Cos(q.n[2]*math.Pi/180) + q.n[1]*math.Sin(q.n[2]*math.Pi/180))
		},
	})
}

// floodCount counts components, where a step may change so many coordinates at once.
func floodCount(grid [][]float64, coordinates int) (count float64) {
	left := mapped(grid, slices.Clone)
	var erase func(x, y int) bool
	erase = func(x, y int) bool {
		if x < 0 || x >= len(left) || y < 0 || y >= len(left[0]) || left[x][y] == 0 {
			return false
		}
		left[x][y] = 0
		for i := range 9 {
			if s, t := i/3-1, i%3-1; s*s+t*t <= coordinates {
				erase(x+s, y+t)
			}
		}
		return true
	}
	for i := range flat(grid) {
		count += index(erase(i/len(grid[0]), i%len(grid[0])))
	}
	return count
}
