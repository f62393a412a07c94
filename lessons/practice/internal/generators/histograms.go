package generators

import (
	"math"
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

// tablePixels makes 7·CDF a running total divided by ten.
const tablePixels = 70

// countsAround returns the histogram of a 3-bit image whose levels crowd about a peak.
func countsAround(r *problem.Random, peak int) []int {
	counts := make([]int, top3+1)
	for n := 0; n < tablePixels; {
		if level := peak + r.Int(-2, 2) + r.Int(-2, 2); level >= 0 && level <= top3 {
			counts[level]++
			n++
		}
	}
	return counts
}

func runningTotals(values []float64) []float64 {
	totals := make([]float64, len(values))
	for i := range values {
		totals[i] = sum(values[:i+1])
	}
	return totals
}

// roundedShares returns each count's share of the table's pixels, times top, with halves up.
func roundedShares(counts []float64, top int) []float64 {
	return mapped(counts, func(n float64) float64 { return float64(histogram.Share(int(n), tablePixels, top)) })
}

var equalizeTable = problem.Generator{
	ID: "equalize-table", Title: "An equalization table", See: seeEqualizeTable,
	Make: func(r *problem.Random) problem.Problem {
		counts := countsAround(r, problem.Pick(r, 1, 2, 5, 6))
		n, s := floats(counts), floats(histogram.EqualizationTable(counts))
		totals := runningTotals(n)
		exact := mapped(totals, func(total float64) float64 { return top3 * total / tablePixels })
		return problem.Problem{
			Question: "A 3-bit image of 70 pixels has this histogram. Equalize it: to which level s does each level r go? Round halves up.",
			Given:    []figure.Panel{columns("Histogram", "r", []string{"count"}, n)},
			Fields:   []problem.Field{problem.List("s for r = 0 to 7", 8)},
			Answer:   s,
			Mistakes: []problem.Mistake{
				mistake("That scales the probability of each level alone. Equalization uses the running total, the CDF.",
					roundedShares(n, top3)...),
				mistake("That multiplies by L = 8. The top level is L − 1 = 7.", roundedShares(totals, top3+1)...),
				mistake("The decimals were cut off. Round to the nearest level.", mapped(exact, math.Floor)...),
				mistake("Each running total ends one level too early. It includes the level’s own count.",
					then([]float64{0}, s[:top3]...)...),
				mistake("That is the CDF itself. Multiply it by L − 1 = 7, and round.", scaled(totals, 1.0/tablePixels)...),
			},
			Solution: []string{
				"s = round(7·CDF(r)), where the CDF is the running total over 70. So divide each running total by 10, and round.",
				textf("The levels go to **%s**.", listed(s)),
			},
			Working: []figure.Panel{columns("", "r", []string{"count", "total", "7·CDF", "s"}, n, totals, exact, s)},
		}
	},
}

// matching is a histogram, a target that peaks elsewhere, and the three tables between them.
type matching struct{ counts, target, T, G, z []float64 }

func drawMatching(r *problem.Random) matching {
	peak := problem.Pick(r, 1, 2, 5, 6)
	counts, target := countsAround(r, peak), floats(countsAround(r, problem.Pick(r, 3, 4, top3-peak)))
	return matching{
		counts: floats(counts), target: target,
		T: floats(histogram.EqualizationTable(counts)), G: floats(histogram.TargetTable(target)),
		z: floats(histogram.MatchingTable(counts, target)),
	}
}

// forwards returns G(T(r)), where matching needs G⁻¹(T(r)).
func (m matching) forwards() []float64 {
	return mapped(m.T, func(s float64) float64 { return m.G[int(s)] })
}

const (
	nearestLevel  = "Take the z whose G(z) is nearest, and the lowest such z in a tie."
	stoppedAtT    = "That is T(r), the equalized level. One step remains: find the z whose G(z) is nearest to it."
	appliedGAhead = "That is G(T(r)). G is read backwards: look for T(r) among its outputs."
)

var traceLevel = problem.Generator{
	ID: "trace-level", Title: "One level through both curves", See: seeMatchSteps,
	Make: func(r *problem.Random) problem.Problem {
		m, level := drawMatching(r), r.Int(1, 6)
		s, z := m.T[level], m.z[level]
		return problem.Problem{
			Question: textf("T equalizes a 3-bit image, and G equalizes the target histogram. To which level z does matching send **r = %d**? %s", level, nearestLevel),
			Given:    []figure.Panel{columns("The two equalizations", "level", []string{"T", "G"}, m.T, m.G)},
			Fields:   []problem.Field{problem.Whole("z")},
			Answer:   []float64{z},
			Mistakes: []problem.Mistake{mistake(stoppedAtT, s), mistake(appliedGAhead, m.forwards()[level])},
			Solution: []string{
				textf("Forwards through T: s = T(%d) = %v.", level, s),
				textf("Backwards through G: the first output nearest to %v is G(%v) = %v, so z = **%v**.", s, z, m.G[int(z)], z),
			},
		}
	},
}

var matchTable = problem.Generator{
	ID: "match-table", Title: "A matching table", See: seeMatchTable,
	Make: func(r *problem.Random) problem.Problem {
		m := drawMatching(r)
		return problem.Problem{
			Question: "Match this 3-bit image of 70 pixels to the target histogram. Round T and G to whole levels, halves up. " + nearestLevel,
			Given:    []figure.Panel{columns("Histograms", "level", []string{"image", "target"}, m.counts, m.target)},
			Fields:   []problem.Field{problem.List("z for r = 0 to 7", 8)},
			Answer:   m.z,
			Mistakes: []problem.Mistake{
				mistake(stoppedAtT, m.T...),
				mistake(appliedGAhead, m.forwards()...),
				mistake("That is G, which equalizes the target. The image’s own T comes first, and G is then read backwards.", m.G...),
				mistake("That matches the target to the image. Go forwards through the image’s T and backwards through the target’s G.",
					floats(histogram.MatchingTable(mapped(m.target, func(n float64) int { return int(n) }), m.counts))...),
			},
			Solution: []string{
				"Equalize both histograms: 7·CDF is the running total over 10. That gives T for the image and G for the target.",
				textf("For each r, take the lowest z whose G(z) is nearest to T(r): **%s**.", listed(m.z)),
			},
			Working: []figure.Panel{
				columns("", "level", []string{"image total", "T", "target total", "G", "z"},
					runningTotals(m.counts), m.T, runningTotals(m.target), m.G, m.z),
			},
		}
	},
}

func countIf(values []float64, counts func(float64) bool) float64 {
	return sum(mapped(values, func(v float64) float64 { return index(counts(v)) }))
}

var localEqualize = problem.Generator{
	ID: "local-equalize", Title: "Equalize in a window", See: seeLocalWindow,
	Make: func(r *problem.Random) problem.Problem {
		values, x, y := r.Grid(4, 4, 0, top3), r.Int(1, 2), r.Int(1, 2)
		f := raster.FromRows(values, top3)
		window, centre := flat(spatial.Window(f, x, y, 3, 3, raster.Replicate)), f.At(x, y)
		atMost := countIf(window, func(v float64) bool { return v <= centre })
		below := countIf(window, func(v float64) bool { return v < centre })
		s := histogram.LocalEqualize(f, 3, raster.Replicate).At(x, y)
		return problem.Problem{
			Question: textf("This 3-bit image is equalized locally, with a 3×3 window. What level does the framed pixel **(%d, %d)** get?", x, y),
			Given:    []figure.Panel{boxed(indexed("Image f", values), x, y, x, y)},
			Fields:   []problem.Field{problem.Whole(textf("g(%d, %d)", x, y))},
			Answer:   []float64{s},
			Mistakes: []problem.Mistake{
				seeing(seeHiddenDetail, mistake("That is global equalization, by all 16 pixels. Only the 9 in the window count.",
					histogram.Equalize(f).At(x, y))),
				mistake("That counts only the darker pixels. The CDF includes those equal to the centre, and the centre itself.", float64(histogram.Share(int(below), 9, top3))),
				mistake("That is the count. Divide it by the window’s 9 pixels, and multiply by L − 1 = 7.", atMost),
			},
			Solution: []string{
				textf("The window, sorted, is %s.", listed(slices.Sorted(slices.Values(window)))),
				textf("%v of its 9 pixels are at most the centre’s %v.", atMost, centre),
				textf("7·%v/9 = %v, which rounds to **%v**.", atMost, top3*atMost/9, s),
			},
			Working: []figure.Panel{boxed(indexed("The window", values), x-1, y-1, x+1, y+1)},
		}
	},
}

var slidingWindow = problem.Generator{
	ID: "sliding-window", Title: "Slide the window", See: seeLocalWindow,
	Make: func(r *problem.Random) problem.Problem {
		values, side := r.Grid(3, 4, 0, 3), 2*r.Whole(2, 15)+1
		f := raster.FromRows(values, 3)
		counts := func(y, cols int) []float64 { return floats(histogram.Counts(f.Region(0, y, 3, cols, raster.Zero))) }
		before, after := counts(0, 3), counts(1, 3)
		return problem.Problem{
			Question: textf("The framed 3×3 window moves one pixel to the right in this 2-bit image. What is its new histogram? And how many pixels must be taken out or put in, altogether, when a window of side **%v** makes such a move?", side),
			Given: []figure.Panel{
				boxed(matrix("Image", values...), 0, 0, 2, 2), columns("Histogram now", "level", []string{"count"}, before),
			},
			Fields: []problem.Field{problem.List("Counts of levels 0 to 3", 4), problem.Whole("Pixels out or in")},
			Answer: then(after, 2*side),
			Mistakes: []problem.Mistake{
				mistake("The new column was added, but the old one was not taken out. The counts must still sum to 9.", then(counts(0, 4), same)...),
				mistake("The old column was taken out, but the new one was not added. The counts must still sum to 9.", then(counts(1, 2), same)...),
				mistake("That counts the whole window again. Only two columns change.", then(unchanged(4), side*side)...),
				mistake("That is one column. One leaves and another enters.", then(unchanged(4), side)...),
			},
			Solution: []string{
				textf("Take the left column’s counts away, and add those of the new column: **%s**.", listed(after)),
				textf("One column of %v leaves and one enters: **%v** pixels, where counting again would take %v.", side, 2*side, side*side),
			},
			Working: []figure.Panel{
				columns("", "level", []string{"before", "leaving", "entering", "after"},
					before, counts(0, 1), counts(3, 1), after),
			},
			Unfit: slices.Equal(before, after),
		}
	},
}
