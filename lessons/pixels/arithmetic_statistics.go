package pixels

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

func statisticsOf(f *raster.Image) []float64 {
	counts := histogram.Counts(f)
	mean, variance := histogram.Moments(counts)
	return []float64{mean, variance, math.Sqrt(variance), histogram.Entropy(counts)}
}

// shuffled returns f with its pixels in a fixed random order, and the index in f of each.
func shuffled(f *raster.Image) (*raster.Image, []int32) {
	g, from, state := f.Blank(), make([]int32, len(f.Pix)), uint64(1)
	for i := range from {
		state = state*6364136223846793005 + 1442695040888963407 // Knuth's generator
		j := int(state>>33) % (i + 1)
		from[i] = from[j]
		from[j] = int32(i)
	}
	for i, source := range from {
		g.Pix[i] = f.Pix[source]
	}
	return g, from
}

// changed shows f after one of the changes of [arithmeticStatistics], with the steps that make it.
func changed(f *raster.Image, how string) (figure.Panel, []ops.Step) {
	if how == "shuffle" {
		g, from := shuffled(f)
		return computed("result", "Changed image g", g, func(x, y int) (float64, []string) {
			source := int(from[x*f.Cols+y])
			r := f.At(source/f.Cols, source%f.Cols)
			return r, oneLine("This pixel was moved here from (%d, %d), where f = **%v**.", source/f.Cols, source%f.Cols, r)
		}), nil
	}
	curve, line, source := func(r float64) float64 { return math.Floor(r / 2) }, "g = ⌊%v/2⌋ = **%v**", "floor(f/2)"
	switch how {
	case "negative":
		curve, line, source = func(r float64) float64 { return f.Top() - r }, figure.Textf("g = %d − %%v = **%%v**", f.Max), "top - f"
	case "binary":
		curve, line, source = func(r float64) float64 { return f.Top() * bit(r > f.Top()/2) }, "Levels above half of white become white, and the others black: %v gives **%v**.", "top * (f > top/2)"
	}
	return computed("result", "Changed image g", point.Curve(curve).Apply(f), func(x, y int) (float64, []string) {
		return curve(f.At(x, y)), oneLine(line, f.At(x, y), curve(f.At(x, y)))
	}, "input"), typed(source)
}

func arithmeticStatistics() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	change := figure.Choice{ID: "change", Label: "Change the image", Options: []figure.Option{
		{Value: "half", Label: "Halve the levels"}, {Value: "negative", Label: "Negative"},
		{Value: "binary", Label: "Black and white"}, {Value: "shuffle", Label: "Shuffle the pixels"},
	}}
	return &figure.Figure{
		ID:       "statistics",
		Title:    "Describe an image by a few numbers",
		Controls: []figure.Control{picture, change},
		Columns:  3,
		Aspect:   1.4,
		Tries:    []figure.Try{arithmeticShuffle},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			result, steps := changed(f, change.Get(in))
			g := result.Content.(figure.Image).Data
			grid := figure.Grid{ColLabels: []string{"f", "g"}, RowLabels: []string{"mean μ", "variance σ²", "σ", "entropy H"}}
			after := statisticsOf(g)
			for i, before := range statisticsOf(f) {
				grid.Values = append(grid.Values, []float64{before, after[i]})
			}
			return figure.Result{Steps: steps, Panels: []figure.Panel{
				inputPanel(f), show.Main(result), {ID: "numbers", Title: "Statistics", Content: grid, Tall: true},
				tones.Histogram("before", "Histogram of f", "r", f), tones.Histogram("after", "Histogram of g", "r", g),
			}}
		},
	}
}

func arithmeticTable() *figure.Figure {
	const top = 3
	cells := figure.Matrix{ID: "cells", Label: "Image of 2 bits", Max: top, Whole: true, Default: [][]float64{
		{0, 0, 0, 1}, {0, 0, 1, 1}, {0, 0, 1, 2}, {0, 2, 3, 3},
	}}
	return &figure.Figure{
		ID:       "table",
		Title:    "Mean, variance and entropy by hand",
		Controls: []figure.Control{cells},
		Aspect:   1.4,
		Probe:    &figure.Probe{Name: "table", X: 1, Y: 3},
		Run: func(in *figure.Input) figure.Result {
			counts := histogram.Counts(raster.FromRows(cells.Get(in), top))
			mean, variance := histogram.Moments(counts)
			return figure.Result{
				Panels: []figure.Panel{{ID: "image", Title: "Image of 2 bits", Content: figure.Editor{Control: cells.ID}}, statisticsTable(counts, mean)},
				Readouts: []figure.Readout{
					{ID: "mean", Value: figure.Rounded(mean, 3)}, {ID: "variance", Value: figure.Rounded(variance, 3)},
					{ID: "entropy", Value: figure.Rounded(histogram.Entropy(counts), 3)},
				},
			}
		},
	}
}

// statisticsTable has a row for each level, and one for the sums.
func statisticsTable(counts []int, mean float64) figure.Panel {
	grid := figure.Grid{Corner: "r", ColLabels: []string{"p", "r·p", "(r − μ)²·p", "−p·log₂ p"}}
	hints := []string{
		"Count the pixels of this level, and divide by the number of all pixels.", "Multiply the level by its p.",
		"Subtract the mean from the level, square that, and multiply by p.", "Multiply p by log₂(1/p). If p is 0, the term is 0.",
	}
	total, sums, terms := tones.Total(counts), make([]float64, len(hints)), make([][]float64, len(hints))
	var lines [][]string
	for level, n := range counts {
		r, p := float64(level), float64(n)/float64(total)
		row, information := []float64{p, r * p, (r - mean) * (r - mean) * p, 0}, "No pixel has this level, so its term is **0**."
		if n > 0 {
			row[3] = p * math.Log2(1/p)
			information = figure.Textf("−%v × log₂ %v = %v × %v = **%v**", p, p, p, math.Log2(1/p), row[3])
		}
		lines = append(lines, []string{
			figure.Textf("p = %d/%d = **%v**", n, total, p), figure.Textf("%v × %v = **%v**", r, p, row[1]),
			figure.Textf("(%v − %v)² × %v = **%v**", r, mean, p, row[2]), information,
		})
		for column, v := range row {
			sums[column], terms[column] = sums[column]+v, append(terms[column], v)
			grid.Blanks = append(grid.Blanks, figure.Blank{X: level, Y: column, Want: complex(v, 0), Within: 0.02, Hint: hints[column]})
		}
		grid.Values, grid.RowLabels = append(grid.Values, row), append(grid.RowLabels, figure.Textf("%d", level))
	}
	var last []string
	for column, name := range []string{"Σ p", "μ", "σ²", "H"} {
		last = append(last, figure.Textf("%s = %s = **%v**", name, explain.Sum(terms[column]...), sums[column]))
		grid.Blanks = append(grid.Blanks, figure.Blank{X: len(counts), Y: column, Want: complex(sums[column], 0), Within: 0.03, Hint: "Add up the column."})
	}
	grid.Values, grid.RowLabels, lines = append(grid.Values, sums), append(grid.RowLabels, "sum"), append(lines, last)
	return figure.Panel{ID: "table", Title: "One row for each level", Main: true, Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		return explain.Worked(grid.Values[at.X][at.Y], lines[at.X][at.Y])
	}}
}
