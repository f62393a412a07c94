package generators

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var clipHistogram = problem.Generator{
	ID: "clip-histogram", Title: "Clip a tile’s histogram", See: "local-histograms/clahe",
	Make: func(r *problem.Random) problem.Problem {
		const levels, pixels = 4, 64
		limit := problem.Pick(r, 1.25, 1.5, 2)
		counts := []int{r.Int(0, 14), r.Int(0, 14), r.Int(0, 14)}
		counts = problem.Shuffled(r, append(counts, pixels-counts[0]-counts[1]-counts[2])...)
		clipped := slices.Clone(counts)
		ceiling, excess := histogram.Clip(clipped, pixels, limit)
		cut := mapped(floats(counts), func(n float64) float64 { return min(n, float64(ceiling)) })
		return problem.Problem{
			Question: textf("A tile of a 2-bit image has these counts. CLAHE clips them with the clip limit **c = %v**, and redistributes the excess once. What are the new counts?", limit),
			Given:    []figure.Panel{columns("Histogram of the tile", "level", []string{"count"}, floats(counts))},
			Fields:   []problem.Field{problem.List("Counts of levels 0 to 3", levels)},
			Answer:   floats(clipped),
			Mistakes: []problem.Mistake{
				mistake("The excess was cut off, but not given back. The counts must still add up to 64.", cut...),
				mistake("The clipped level got none of the excess. It is divided among all four levels, so that level ends above the limit.",
					mapped(floats(clipped), func(n float64) float64 { return min(n, float64(ceiling)) })...),
				mistake("Every level got the whole excess. Divide it by the number of levels.",
					mapped(cut, func(n float64) float64 { return n + float64(excess) })...),
			},
			Solution: []string{
				textf("The mean count is 64/4 = 16, so the counts are cut at %v·16 = %d. That leaves %s.", limit, ceiling, listed(cut)),
				textf("The excess is %d, so each level gets %d more: **%s**.", excess, excess/levels, listed(floats(clipped))),
			},
			Unfit: excess == 0 || excess%levels != 0,
		}
	},
}
