package generators

import (
	"math"
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/halftone"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var mapColor = problem.Generator{
	ID: "map-color", Title: "Read a colour map", See: "pseudocolor/map",
	Make: func(r *problem.Random) problem.Problem {
		// Four colours lie at the levels 0, 85, 170 and 255.
		const gap = white / 3
		m := colorspace.ColorMap{Colors: scaledGrid(r.Grid(4, 3, 0, 5), 50)}
		first, fifths := r.Int(1, 2), r.Whole(1, 4)
		level, weight := gap*(float64(first)+fifths/5), fifths/5
		from, to := m.Colors[first], m.Colors[first+1]
		mix := func(from, to []float64, weight float64) []float64 {
			return mapped([]int{0, 1, 2}, func(c int) float64 { return from[c] + weight*(to[c]-from[c]) })
		}
		color := mapped([]int{0, 1, 2}, func(c int) float64 { return m.Curve(c, white)(level) })
		return problem.Problem{
			Question: textf("This colour map gives the colours of four levels, and interpolates linearly between them. Which colour does the level **%v** get?", level),
			Given: []figure.Panel{{Title: "Colour map", Content: figure.Grid{
				Values: m.Colors, Corner: "level", RowLabels: []string{"0", "85", "170", "255"}, ColLabels: []string{"R", "G", "B"},
			}}},
			Fields: []problem.Field{problem.List("R, G, B", 3)},
			Answer: color,
			Mistakes: []problem.Mistake{
				mistake("The two weights are exchanged. The nearer level has the larger weight.", mix(to, from, weight)...),
				mistake("That is the colour of the nearest level in the table. Interpolate between the levels on both sides.", mix(from, to, math.Round(weight))...),
				mistake("That uses the level divided by 255 as the weight. Measure the position between the two neighbouring levels.", mix(from, to, level/white)...),
			},
			Solution: []string{
				textf("The level lies between %d and %d. The weight of the second is (%v − %d)/85 = %v.", gap*first, gap*(first+1), level, gap*first, weight),
				textf("%v·(%s) + %v·(%s) = **(%s)**", 1-weight, listed(from), weight, listed(to), listed(color)),
			},
		}
	},
}

var ditherBlock = problem.Generator{
	ID: "dither-block", Title: "Ordered dither", See: "pseudocolor/ordered",
	Make: func(r *problem.Random) problem.Problem {
		levels, entries := scaledGrid(r.Grid(2, 2, 1, 24), 10), [][]float64{{0, 2}, {3, 1}}
		thresholds := mapped([]int{0, 1, 2, 3}, func(i int) float64 { return halftone.Threshold(1, i/2, i%2, white) })
		against := func(thresholds ...float64) []float64 {
			return mapped([]int{0, 1, 2, 3}, func(i int) float64 { return white * index(flat(levels)[i] > thresholds[i]) })
		}
		result := floats(halftone.Ordered(raster.FromRows(levels, white), 1).Pix)
		return problem.Problem{
			Question: "Dither this 8-bit block. An entry D of the matrix gives the threshold 255·(D + ½)/4. Write each result as 0 or 255.",
			Given:    []figure.Panel{matrix("Levels", levels...), matrix("Dither matrix", entries...)},
			Fields:   []problem.Field{problem.List("The four results, row by row", 4)},
			Answer:   result,
			Mistakes: []problem.Mistake{
				mistake("That uses one threshold, 127.5, for every pixel. Each position has its own threshold.", against(127.5, 127.5, 127.5, 127.5)...),
				mistake("The ½ is missing from the thresholds, so they are too low.", against(scaled(flat(entries), white/4.0)...)...),
				mistake("Black and white are exchanged. A level above its threshold becomes white.",
					mapped(result, func(g float64) float64 { return white - g })...),
			},
			Solution: []string{
				textf("Row by row, the thresholds are %s.", listed(thresholds)),
				textf("Of the levels %s, those above their thresholds become white: **%s**.", listed(flat(levels)), listed(result)),
			},
		}
	},
}

var diffuseRow = problem.Generator{
	ID: "diffuse-row", Title: "Pass on the error", See: "pseudocolor/by-hand",
	Make: func(r *problem.Random) problem.Problem {
		levels := scaled(r.Row(3, 2, 14), 16)
		g, errors := halftone.Diffuse(rowImage(levels))
		v := floats(raster.Mix(1, g, 1, errors).Pix)
		// passing gives the later corrected levels when a pixel passes on sent(v, its level).
		passing := func(sent func(v, level float64) float64) []float64 {
			second := levels[1] + sent(levels[0], levels[0])
			return []float64{second, levels[2] + sent(second, levels[1])}
		}
		result := func(v float64) float64 { return white * index(v >= white/2.0) }
		solution := []string{textf("The first pixel has v = %v, so it becomes %v. Its error is %v.", v[0], g.At(0, 0), errors.At(0, 0))}
		for y := 1; y < len(v); y++ {
			solution = append(solution, textf("The next has v = %v + (7/16)·(%v) = **%v**, so it becomes %v. Its error is %v.",
				levels[y], errors.At(0, y-1), v[y], g.At(0, y), errors.At(0, y)))
		}
		return problem.Problem{
			Question: textf("The first row of an 8-bit image starts with the levels **%s**. It is halftoned by Floyd–Steinberg error diffusion, with the threshold 127.5. What are the corrected levels v of the second and the third pixel?", listed(levels)),
			Fields:   []problem.Field{problem.Decimal("Second pixel", 1), problem.Decimal("Third pixel", 1)},
			Answer:   v[1:],
			Mistakes: []problem.Mistake{
				mistake("That passes the whole error to the right. Only 7/16 of it goes there, and the rest goes to the next row.",
					passing(func(v, _ float64) float64 { return v - result(v) })...),
				mistake("The error has the wrong sign. It is the corrected level minus the result.",
					passing(func(v, _ float64) float64 { return halftone.ToRight * (result(v) - v) })...),
				mistake("The second error was taken from the original level. Take it from the corrected level.",
					passing(func(v, level float64) float64 { return halftone.ToRight * (level - result(v)) })...),
			},
			Solution: solution,
			Unfit:    slices.ContainsFunc(v[1:], func(v float64) bool { return math.Abs(v-white/2.0) < 2 }),
		}
	},
}
