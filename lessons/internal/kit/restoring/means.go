package restoring

import (
	"math"
	"slices"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

func count(window [][]float64) int { return len(window) * len(window) }

func lowest(window [][]float64) float64 { return slices.Min(slices.Concat(window...)) }

func arithmetic(window [][]float64) figure.Explanation {
	_, sum := tabulate(window, func(r float64) float64 { return r })
	mean := sum / float64(count(window))
	return explain.Worked(mean,
		figure.Textf("The %d levels add up to %v.", count(window), sum),
		figure.Textf("arithmetic mean = %v / %d = **%v**", sum, count(window), mean))
}

const hasZero = "The window holds a level of 0 or less, which counts as 0."

func geometric(window [][]float64) figure.Explanation {
	if lowest(window) <= 0 {
		return explain.Worked(0, hasZero, "The product is then 0, so the geometric mean is **0**.")
	}
	logs, sum := tabulate(window, math.Log)
	mean := math.Exp(sum / float64(count(window)))
	return worked(mean, windows.WeightsPart("ln of each level", logs),
		figure.Textf("The logarithms add up to %v, so the product is exp(%v).", sum, sum),
		figure.Textf("geometric mean = exp(%v / %d) = **%v**", sum, count(window), mean))
}

func harmonic(window [][]float64) figure.Explanation {
	if lowest(window) <= 0 {
		return explain.Worked(0, hasZero, "Its reciprocal is infinite, so the harmonic mean is **0**.")
	}
	reciprocals, sum := tabulate(window, func(r float64) float64 { return 1 / r })
	mean := float64(count(window)) / sum
	return worked(mean, windows.WeightsPart("1 / level", reciprocals),
		figure.Textf("The reciprocals add up to %v.", sum),
		figure.Textf("harmonic mean = %d / %v = **%v**", count(window), sum, mean))
}

func contraharmonic(window [][]float64, q float64) figure.Explanation {
	if q < 0 && lowest(window) <= 0 {
		return explain.Worked(0, hasZero, "With Q below 0 its weight is infinite, so the mean is **0**.")
	}
	_, below := tabulate(window, func(r float64) float64 { return math.Pow(max(r, 0), q) })
	if below == 0 {
		return explain.Worked(0, "No level of the window is above 0, so the mean is **0**.")
	}
	_, above := tabulate(window, func(r float64) float64 { return math.Pow(max(r, 0), q+1) })
	shares, _ := tabulate(window, func(r float64) float64 { return math.Round(1000*math.Pow(max(r, 0), q)/below) / 10 })
	return worked(above/below, windows.WeightsPart("Weight, in %", shares),
		figure.Textf("Σ level^{%v} = %s", q+1, digits(above)), figure.Textf("Σ level^{%v} = %s", q, digits(below)),
		figure.Textf("contraharmonic mean = %s / %s = **%v**", digits(above), digits(below), above/below))
}

// digits formats a number of any size, not negative, with at least four significant digits.
func digits(v float64) string {
	if v == 0 || v >= 100 && v < 1e9 {
		return figure.Number(v)
	}
	power := int(math.Floor(math.Log10(v)))
	if v >= 1e-3 && v < 100 {
		return figure.Rounded(v, 4-power)
	}
	return figure.Textf("%s×10^{%d}", figure.Rounded(v/math.Pow10(power), 4), power)
}

func inOrder(window [][]float64) []float64 {
	return slices.Sorted(slices.Values(slices.Concat(window...)))
}

// sortedPart shows sorted samples with two places marked.
func sortedPart(sorted []float64, first, last, top int) figure.Panel {
	part := windows.SortedPart(sorted, first, top)
	if last != first {
		part.Marks = append(part.Marks, windows.SortedPart(sorted, last, top).Marks...)
	}
	return part
}

func median(window [][]float64, top int) figure.Explanation {
	sorted := inOrder(window)
	middle := len(sorted) / 2
	return worked(sorted[middle], windows.SortedPart(sorted, middle, top),
		figure.Textf("The median is number %d of %d: **%v**", middle+1, len(sorted), sorted[middle]))
}

func midpoint(window [][]float64, top int) figure.Explanation {
	sorted := inOrder(window)
	low, high := sorted[0], sorted[len(sorted)-1]
	return worked((low+high)/2, sortedPart(sorted, 0, len(sorted)-1, top),
		"midpoint = (minimum + maximum) / 2", figure.Textf("= (%s) / 2 = **%v**", explain.Sum(low, high), (low+high)/2))
}

func alphaTrimmed(window [][]float64, d, top int) figure.Explanation {
	sorted := inOrder(window)
	trim, sum := min(d, len(sorted)-1)/2, 0.0
	kept := sorted[trim : len(sorted)-trim]
	for _, r := range kept {
		sum += r
	}
	mean := sum / float64(len(kept))
	return worked(mean, sortedPart(sorted, trim, len(sorted)-1-trim, top),
		figure.Textf("Drop the lowest %d and the highest %d.", trim, trim),
		figure.Textf("%s = %v", explain.AbridgedSum(kept), sum),
		figure.Textf("trimmed mean = %v / %d = **%v**", sum, len(kept), mean))
}
