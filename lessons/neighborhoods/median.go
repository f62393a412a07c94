package neighborhoods

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var medianLesson = &figure.Lesson{
	ID:    "median",
	Title: "The median and other non-linear filters",
	Goal:  "Remove impulse noise without blurring edges by sorting each window, and know when that fails.",
	Topic: "Order-statistic (non-linear) filters",
	Terms: []string{
		"median filter", "rank", "order statistic", "salt and pepper", "impulse noise", "PSNR", "minimum", "maximum",
		"erosion", "dilation", "directional smoothing", "edge preserving", "nonlinear", "denoise",
	},
	Figures: []*figure.Figure{
		medianSort(), medianNoise(), medianLimit(), medianLinearity(), medianExtremes(), medianDirectional(),
	},
	Cover: figure.Cover{Figure: "noise", Name: "input"},
}

var rankSize = windowSize("size", 3, 15)

// patch is an editable 3×3 neighbourhood.
func patch(start [][]float64) figure.Matrix {
	return figure.Matrix{ID: "patch", Label: "Window (edit it)", Max: 255, Default: start}
}

// patchCenter is the pixel that a patch surrounds.
var patchCenter = figure.Pixel{X: 1, Y: 1}

func medianSort() *figure.Figure {
	window := patch([][]float64{{4, 100, 150}, {25, 78, 16}, {4, 3, 160}})
	presets := figure.Presets{Label: "Windows", Options: []figure.Preset{
		{Label: "Mixed", Set: figure.Settings{"patch": figure.SpellMatrix(window.Default)}},
		{Label: "An impulse", Set: figure.Settings{"patch": "20,22,19;21,255,20;18,23,21"}},
		{Label: "An edge", Set: figure.Settings{"patch": "20,20,200;20,20,200;20,20,200"}},
	}}
	return &figure.Figure{
		ID:       "sort",
		Title:    "Sort, and take the middle one",
		Controls: []figure.Control{window, presets},
		Columns:  4,
		Run: func(in *figure.Input) figure.Result {
			f := raster.FromRows(window.Get(in), 255)
			e := windows.Rank{F: f, Size: 3, Pick: windows.Median}.Explain(patchCenter)
			return figure.Result{
				Panels: []figure.Panel{
					editor(window),
					byHand(show.Main(spanning(2, e.Parts[1])).Named("sorted"), 0.006, func(_, _ int) string {
						return "List the nine values from the smallest to the largest, and keep any that repeat."
					}),
					show.Titled("The centre becomes", explain.Lines(
						figure.Textf("Median: the 5th of 9 = **%v**", e.Result),
						figure.Textf("Mean: %v / 9 = %v", 9*f.Mean(), f.Mean()),
					)).Named("result"),
				},
				Readouts: []figure.Readout{
					{ID: "median", Value: figure.Number(e.Result)}, {ID: "center", Value: figure.Number(f.At(1, 1))},
				},
			}
		},
	}
}

func rankPanel(title string, filter windows.Rank) (figure.Panel, *raster.Image) {
	g := filter.Apply()
	return computed(title, g, filter.Explain), g
}

// scored notes under a picture how near it is to the clean one.
func scored(p figure.Panel, clean *raster.Image) figure.Panel {
	g := p.Content.(figure.Image).Data
	if g.Bounds() != clean.Bounds() { // a draft
		return show.Noted(p, figure.Unknown)
	}
	return show.Noted(p, "PSNR "+explain.Decibels(raster.PSNR(clean, g)))
}

// noiseSlider sets the standard deviation of Gaussian noise.
func noiseSlider(id string, start, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Noise σ", Unit: "levels", Max: most, Step: 1, Default: start}
}

func densitySlider(id string, start float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Noise density", Max: 1, Step: 0.01, Default: start}
}

func medianNoise() *figure.Figure {
	picture := figure.Picture{Default: "coffee"}
	kind := figure.Choice{ID: "noise", Label: "Noise", Options: []figure.Option{
		{Value: "salt-pepper", Label: "Salt and pepper"}, {Value: "gaussian", Label: "Gaussian"},
	}}
	density, sigma := densitySlider("density", 0.1), noiseSlider("sigma", 25, 60)
	density.When, sigma.When = kind.Is("salt-pepper"), kind.Is("gaussian")
	return &figure.Figure{
		ID:       "noise",
		Title:    "Mean against median",
		Controls: []figure.Control{picture, kind, density, sigma, rankSize},
		Aspect:   1.45,
		View:     figure.View{Zoom: 2.5, X: 0.62, Y: 0.52},
		Tries:    []figure.Try{medianOnGaussianNoise},
		Run: func(in *figure.Input) figure.Result {
			f, n, noise := picture.Get(in), rankSize.Int(in), windows.Noise{Density: density.Get(in)}
			if kind.Get(in) == "gaussian" {
				noise = windows.Noise{Sigma: sigma.Get(in)}
			}
			noisy := windows.AddNoise(in, "", f, noise)
			// A draft keeps the window's size, which decides how much of the noise is left.
			d := in.DraftInView(noisy.Image, 256, n/2)
			mean, _ := boxPanel("Mean", d.Image, n)
			median, _ := rankPanel("Median", windows.Rank{F: d.Image, Size: n, Pick: windows.Median})
			return figure.Result{
				Panels: d.Panels(
					scored(noisy.Panel("Noisy image"), f), scored(mean, f).Named("mean"), show.Main(scored(median, f)).Named("median"),
				),
				Steps: noisy.Steps(step("median", params{"size": float64(n)})...),
			}
		},
	}
}

func medianLimit() *figure.Figure {
	picture, density := figure.Picture{Default: "coins"}, densitySlider("struck", 0.5)
	return &figure.Figure{
		ID:       "limit",
		Title:    "When there is too much noise",
		Controls: []figure.Control{picture, density, rankSize},
		Aspect:   1.25,
		Tries:    []figure.Try{medianLargerWindow},
		Run: func(in *figure.Input) figure.Result {
			f, n, p := picture.Get(in), rankSize.Int(in), density.Get(in)
			noisy := windows.AddNoise(in, "", f, windows.Noise{Density: p})
			d := in.Draft(noisy.Image, 256)
			median, g := rankPanel("Median", windows.Rank{F: d.Image, Size: n, Pick: windows.Median})
			left := specksLeft(in.Draft(f, 256).Image, g)
			theory := figure.Memo(in, "theory", func() figure.Series {
				// Salt and pepper each strike half as often as the two together.
				return figure.Sampled("expected", figure.Accent, 0, 1, 51, func(p float64) float64 {
					return 200 * majorityChance(n*n, p/2)
				})
			}, n)
			chances := show.Plot("Impulses that remain", "noise density", "% of the result",
				theory, figure.Series{
					Label: "counted", Style: figure.Dots, Ink: figure.Second, X: []float64{p}, Y: []float64{100 * left},
				})
			chances.Handles = []figure.Handle{figure.DragX(density)}
			return figure.Result{
				Panels: d.Panels(noisy.Panel("Noisy image"), show.Main(median).Named("median"), chances.Named("chances")),
				Readouts: []figure.Readout{
					{ID: "half", Label: "Windows with over half salt, or pepper", Value: explain.Percent(2 * majorityChance(n*n, p/2))},
					{ID: "left", Label: "Impulses left", Value: explain.Percent(left)},
				},
				Steps: noisy.Steps(step("median", params{"size": float64(n)})...),
			}
		},
	}
}

// majorityChance returns the probability that more than half of n pixels are
// struck, if each is with probability p.
func majorityChance(n int, p float64) float64 {
	chance, ways := 0.0, 1.0
	for struck := n; 2*struck > n; struck-- {
		chance += ways * math.Pow(p, float64(struck)) * math.Pow(1-p, float64(n-struck))
		ways *= float64(struck) / float64(n-struck+1)
	}
	return chance
}

// specksLeft returns the share of g that is black or white where the clean picture is not.
func specksLeft(clean, g *raster.Image) float64 {
	count, white := 0, float32(g.Max)
	for i, r := range g.Pix {
		if (r == 0 || r == white) && r != clean.Pix[i] {
			count++
		}
	}
	return float64(count) / float64(len(g.Pix))
}

func medianLinearity() *figure.Figure {
	first := figure.Matrix{ID: "a", Label: "Window a", Max: 255, Default: [][]float64{{9, 0, 0}}}
	second := figure.Matrix{ID: "b", Label: "Window b", Max: 255, Default: [][]float64{{0, 9, 0}}}
	return &figure.Figure{
		ID:       "linearity",
		Title:    "Add and then filter, or filter and then add?",
		Controls: []figure.Control{first, second},
		Run: func(in *figure.Input) figure.Result {
			a, b := first.Get(in)[0], second.Get(in)[0]
			table := figure.Grid{
				RowLabels: []string{"a", "b", "a + b"}, ColLabels: []string{"left", "centre", "right", "mean", "median"},
			}
			var means, medians [3]float64
			for i, row := range [][]float64{a, b, {a[0] + b[0], a[1] + b[1], a[2] + b[2]}} {
				f := raster.FromRows([][]float64{row}, 255)
				means[i], medians[i] = f.Mean(), spatial.Median(f, 3, edge).At(0, 1)
				table.Values = append(table.Values, slices.Concat(row, []float64{means[i], medians[i]}))
			}
			verdict := func(name string, v [3]float64) string {
				relation := "≠"
				if math.Abs(v[0]+v[1]-v[2]) < 1e-4 {
					relation = "="
				}
				return figure.Textf("%s: %v + %v **%s** %v", name, v[0], v[1], relation, v[2])
			}
			return figure.Result{Panels: []figure.Panel{
				byHand(figure.Panel{
					ID: "table", Title: "Two windows and their sum", Main: true, Content: table, Marks: []figure.Mark{{Shape: figure.AtY, Y: 4}},
				}, 0.051, func(_, y int) string {
					return [...]string{3: "Add the three values, and divide by 3.", 4: "Sort the three values, and take the second."}[y]
				}),
				show.Titled("Do the results add up?", explain.Lines(verdict("Means", means), verdict("Medians", medians))).Named("verdict"),
			}}
		},
	}
}

func medianExtremes() *figure.Figure {
	picture := figure.Picture{Default: "text", Channels: figure.Either}
	return &figure.Figure{
		ID:       "extremes",
		Title:    "First, middle and last of the sorted window",
		Controls: []figure.Control{picture, rankSize},
		Columns:  2,
		Aspect:   2.6,
		Tries:    []figure.Try{medianMaximum},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), rankSize.Int(in)
			pick := func(title string, pick windows.Pick) figure.Panel {
				panel, _ := rankPanel(title, windows.Rank{F: f, Size: n, Pick: pick})
				return panel.Named(string(pick))
			}
			return figure.Result{
				Panels: []figure.Panel{
					windows.Input("Image f", f), pick("Median", windows.Median),
					show.Main(pick("Minimum", windows.Minimum)), pick("Maximum", windows.Maximum),
				},
				Steps: step("minimum", params{"size": float64(n)}),
			}
		},
	}
}
