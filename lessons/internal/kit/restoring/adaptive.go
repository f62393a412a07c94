package restoring

import (
	"math"

	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

func middle(window [][]float64) float64 { return window[len(window)/2][len(window)/2] }

// Smoothing works out the window's mean, and how far the adaptive mean moves a pixel towards it.
func Smoothing(window [][]float64, noise float64) (mean, ratio float64, lines []string) {
	_, sum := tabulate(window, func(r float64) float64 { return r })
	mean = sum / float64(count(window))
	_, squares := tabulate(window, func(r float64) float64 { return (r - mean) * (r - mean) })
	local := squares / float64(count(window))
	lines = []string{figure.Textf("The window has the mean %v and the variance %v.", mean, local)}
	switch {
	case noise == 0:
		return mean, 0, append(lines, "The variance of the noise is 0, so the ratio is **0**.")
	case local <= noise:
		return mean, 1, append(lines, figure.Textf("That is no more than the noise's %v, so the ratio is **1**.", noise))
	}
	return mean, noise / local, append(lines, figure.Textf("ratio = noise variance / local variance = %v / %v = **%v**", noise, local, noise/local))
}

func adaptiveMean(window [][]float64, noise float64) figure.Explanation {
	mean, ratio, lines := Smoothing(window, noise)
	r := middle(window)
	result := r - ratio*(r-mean)
	return explain.Worked(result, append(lines, "result = pixel − ratio × (pixel − mean)",
		figure.Textf("= %v − %v × (%s) = **%v**", r, ratio, explain.Sum(r, -mean), result))...)
}

// StoppingSize returns the size at which the adaptive median's window stops growing.
func (k Filter) StoppingSize(at figure.Pixel) int {
	_, size := k.adaptiveMedian(at)
	return size
}

func (k Filter) adaptiveMedian(at figure.Pixel) (e figure.Explanation, size int) {
	const mostRows = 4 // that fit the probe's strip
	r := explain.Sample(k.Picture, at)
	tried := figure.Grid{Corner: "size", ColLabels: []string{"min", "median", "max"}}
	var low, median, high float64
	for size = min(3, k.Size); ; size += 2 {
		sorted := inOrder(k.window(at, size))
		low, median, high = sorted[0], sorted[len(sorted)/2], sorted[len(sorted)-1]
		tried.Values, tried.RowLabels = append(tried.Values, []float64{low, median, high}), append(tried.RowLabels, figure.Textf("%d×%d", size, size))
		if low < median && median < high || size == k.Size {
			break
		}
	}
	first := max(len(tried.Values)-mostRows, 0)
	tried.Values, tried.RowLabels = tried.Values[first:], tried.RowLabels[first:]
	part := figure.Panel{Title: "Windows tried", Content: tried}
	if median == low || median == high {
		return worked(median, part, "The median equals the minimum or the maximum,",
			"but the window may not grow any further.", figure.Textf("The result is its median, **%v**.", median)), size
	}
	trusted := figure.Textf("%v < %v < %v, so the median is no impulse.", low, median, high)
	if low < r && r < high {
		return worked(r, part, trusted, figure.Textf("%v < %v < %v, so the pixel is no impulse.", low, r, high),
			figure.Textf("It keeps its level, **%v**.", r)), size
	}
	return worked(median, part, trusted, figure.Textf("The pixel, %v, is an extreme of its window.", r),
		figure.Textf("It becomes the median, **%v**.", median)), size
}

// Weights returns the bilateral filter's weights around a pixel: those by
// distance, those by difference in level, and their products.
func (k Filter) Weights(at figure.Pixel) (near, similar, both [][]float64) {
	near, similar, both = make([][]float64, k.Size), make([][]float64, k.Size), make([][]float64, k.Size)
	for s := -k.Size / 2; s <= k.Size/2; s++ {
		for t := -k.Size / 2; t <= k.Size/2; t++ {
			byDistance, byLevel := restoration.BilateralWeights(k.Size, s, t, k.Difference(at, s, t), k.Sigma, k.Range)
			i := s + k.Size/2
			near[i], similar[i], both[i] = append(near[i], byDistance), append(similar[i], byLevel), append(both[i], byDistance*byLevel)
		}
	}
	return near, similar, both
}

// Difference returns by how many levels, over all channels, a pixel differs from its neighbour at an offset.
func (k Filter) Difference(at figure.Pixel, s, t int) (sum float64) {
	for c := range k.Picture.Channels {
		plane := k.Picture.Plane(c)
		sum += math.Abs(plane.Sample(at.X+s, at.Y+t, k.Border) - plane.At(at.X, at.Y))
	}
	return sum
}

func (k Filter) bilateral(at figure.Pixel, window [][]float64) figure.Explanation {
	near, similar, both := k.Weights(at)
	var products, weights float64
	for s, row := range both {
		for t, weight := range row {
			products, weights = products+weight*window[s][t], weights+weight
		}
	}
	shown := func(title string, weights [][]float64) figure.Panel {
		rounded, _ := tabulate(weights, func(w float64) float64 { return math.Round(100*w) / 100 })
		return windows.WeightsPart(title, rounded)
	}
	return figure.Explanation{Result: products / weights, Parts: []figure.Panel{
		shown("By distance", near), shown("× by level", similar), shown("= weight", both),
		explain.Lines(figure.Textf("Σ weight × level = %v", products), figure.Textf("Σ weight = %s", digits(weights)),
			figure.Textf("%v / %s = **%v**", products, digits(weights), products/weights)),
	}}
}
