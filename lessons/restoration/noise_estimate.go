package restoration

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// unknownNoises are for the student to identify. The last adds none, for a picture that has its own.
var unknownNoises = []damage{
	{kind: restoration.Rayleigh, sigma: 9}, {kind: restoration.Uniform, sigma: 12}, {kind: restoration.Gaussian, sigma: 7},
	{kind: restoration.Exponential, sigma: 14}, {kind: restoration.Erlang, sigma: 11}, {},
}

func noiseEstimate() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: largestSide}
	unknown := figure.Choice{ID: "unknown", Label: "Unknown noise", Options: []figure.Option{
		{Value: "a", Label: "A"}, {Value: "b", Label: "B"}, {Value: "c", Label: "C"}, {Value: "d", Label: "D"}, {Value: "e", Label: "E"},
		{Value: "none", Label: "None added"},
	}}
	guess := figure.Choice{ID: "guess", Label: "Compare with", Options: kindOptions}
	side := figure.Slider{ID: "side", Label: "Patch size", Unit: "pixels", Min: 5, Max: 151, Step: 2, Default: 51}
	down := figure.Slider{ID: "down", Label: "Patch row", Unit: "% down", Max: 100, Step: 0.1, Default: 81}
	across := figure.Slider{ID: "across", Label: "Patch column", Unit: "% across", Max: 100, Step: 0.1, Default: 9}
	answer := figure.Switch{ID: "answer", Label: "Show the answer"}
	whole := figure.Switch{ID: "whole", Label: "Measure the whole image", Slip: true}
	return &figure.Figure{
		ID:       "estimate",
		Title:    "Identify the noise from a flat patch",
		Controls: []figure.Control{unknown, guess, side, down, across, answer, whole, picture},
		Columns:  3,
		Tries:    []figure.Try{noiseAcrossAnEdge},
		Run: func(in *figure.Input) figure.Result {
			n := unknownNoises[unknown.Index(in)].on(in, picture.Get(in))
			x, y, handle := show.DragPercent(in, down, across, n.g.Rows-1, n.g.Cols-1)
			area := raster.Rect{Rows: min(side.Int(in), n.g.Rows), Cols: min(side.Int(in), n.g.Cols)}
			area.X, area.Y = min(max(x-area.Rows/2, 0), n.g.Rows-area.Rows), min(max(y-area.Cols/2, 0), n.g.Cols-area.Cols)
			samples := n.g.Region(area.X, area.Y, area.Rows, area.Cols, raster.Zero)
			patch, kind := restoration.Measure(samples), restoration.Kind(guess.Get(in))

			image := n.panel()
			image.Marks, image.Handles = []figure.Mark{show.Box(area, figure.Accent)}, []figure.Handle{handle}
			beside := fitTable(patch)
			if whole.Get(in) {
				beside = figure.Memo(in, "whole", func() figure.Panel {
					wrong := fitPlot("Histogram of the whole image", n.g, restoration.Measure(n.g), kind).Named("whole")
					wrong.Slip = true
					return wrong
				}, n, kind)
			}
			result := figure.Result{
				Panels: []figure.Panel{image, show.Main(fitPlot("Histogram of the patch", samples, patch, kind).Named("patch")), beside},
				Readouts: []figure.Readout{
					{ID: "mean", Label: "Mean of the patch", Value: figure.Rounded(patch.Mean, 1)},
					{ID: "variance", Label: "Variance σ^{2}", Value: figure.Rounded(patch.Variance, 1)},
					{ID: "sigma", Label: "Standard deviation σ", Value: figure.Rounded(math.Sqrt(patch.Variance), 1)},
				},
			}
			if i := slices.IndexFunc(kindOptions, func(o figure.Option) bool { return o.Value == string(n.kind) }); i >= 0 && answer.Get(in) {
				_, variance := n.noise.Moments()
				result.Readouts = append(result.Readouts,
					figure.Readout{ID: "answer", Label: "The noise added", Value: figure.Textf("%s, σ = %v", kindOptions[i].Label, math.Sqrt(variance))})
			}
			return result
		},
	}
}

// fitPlot draws, over a histogram, the PDF of a kind that has the same mean and variance.
func fitPlot(title string, samples *raster.Image, patch restoration.Patch, kind restoration.Kind) figure.Panel {
	sigma := math.Sqrt(patch.Variance)
	width := max(math.Round(sigma/6), 1) // whole levels, or some bars would hold more levels than others
	low, high := max(math.Floor(patch.Mean-4*sigma-2), 0), min(patch.Mean+5*sigma+2, samples.Top())
	var pdf func(z float64) float64
	if sigma > 0 {
		fit := patch.Fit(kind, erlangStages)
		pdf = func(z float64) float64 { return fit.Density(z - fit.Level) }
	}
	plot := densityPlot(title, "level z", samples.Pix, low-0.5, width, int((high-low)/width)+1, pdf)
	return show.Noted(plot, figure.Textf("σ = %s", figure.Rounded(sigma, 1)))
}

func fitTable(patch restoration.Patch) figure.Panel {
	panel := figure.Panel{ID: "fits", Title: "How well each PDF fits", Note: "The smallest gap is the best fit."}
	if patch.Variance == 0 {
		panel.Content, panel.Note = explain.Lines("All pixels of the patch are equal,", "so it has no noise.").Content, ""
		return panel
	}
	table := figure.Table{Head: []string{"PDF", "Largest gap between the CDFs"}}
	for _, option := range kindOptions {
		table.Rows = append(table.Rows, []string{option.Label, figure.Rounded(patch.Fit(restoration.Kind(option.Value), erlangStages).Distance, 3)})
	}
	panel.Content = table
	return panel
}

func noiseTable() *figure.Figure {
	const firstLevel = 50
	counts := figure.Matrix{
		ID: "counts", Label: "Pixels at each level", Max: 999, Whole: true,
		Default: [][]float64{{2, 6, 7, 4, 1}}, ColLabels: []string{"50", "51", "52", "53", "54"},
	}
	return &figure.Figure{
		ID:       "table",
		Title:    "Mean and variance by hand",
		Controls: []figure.Control{counts},
		Run: func(in *figure.Input) figure.Result {
			var samples []float64
			for i, count := range counts.Get(in)[0] {
				samples = append(samples, slices.Repeat([]float64{float64(firstLevel + i)}, int(count))...)
			}
			panel := figure.Panel{ID: "sums", Title: "From the histogram of a patch", Main: true}
			if samples == nil {
				panel.Content = explain.Lines("The patch has no pixels. Give at least one level a count.").Content
				return figure.Result{Panels: []figure.Panel{panel}}
			}
			patch := restoration.Measure(raster.FromRows([][]float64{samples}, 255))
			panel.Content = momentsGrid(patch, firstLevel, counts.ColLabels)
			return figure.Result{Panels: []figure.Panel{panel}, Readouts: []figure.Readout{
				{ID: "pixels", Label: "Pixels in the patch", Value: figure.Textf("%d", len(samples))},
			}}
		},
	}
}

// momentsGrid has a row for each level from first on, and then the sums.
func momentsGrid(patch restoration.Patch, first int, levels []string) figure.Grid {
	grid := figure.Grid{Corner: "z", RowLabels: append(slices.Clone(levels), "sum"), ColLabels: []string{"p(z)", "z·p(z)", "(z − m)^{2}·p(z)"}}
	hints := []string{
		"Divide the count of this level by the number of pixels.", "Multiply the level by p(z).",
		"Subtract the mean m, which is the sum of the middle column. Square the result, and multiply it by p(z).",
	}
	for i := range levels {
		z, p := float64(first+i), patch.Shares[first+i]
		grid.Values = append(grid.Values, []float64{p, z * p, (z - patch.Mean) * (z - patch.Mean) * p})
	}
	grid.Values = append(grid.Values, []float64{1, patch.Mean, patch.Variance})
	for x, row := range grid.Values {
		for y, value := range row {
			blank := figure.Blank{X: x, Y: y, Want: complex(value, 0), Within: []float64{0.005, 0.05, 0.01}[y], Hint: hints[y]}
			if x == len(levels) {
				blank.Hint = "Add up the column."
			}
			grid.Blanks = append(grid.Blanks, blank)
		}
	}
	return grid
}
