package neighborhoods

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var smoothingLesson = &figure.Lesson{
	ID:    "smoothing",
	Title: "Box and Gaussian smoothing",
	Goal:  "Blur with a box or a Gaussian kernel, choose its size, and apply it quickly in two passes.",
	Topic: "Smoothing (low-pass) spatial filters",
	Terms: []string{
		"blur", "mean filter", "average", "weighted average", "box filter", "Gaussian kernel", "sigma", "binomial",
		"separable", "separability", "273", "kernel size", "integration",
	},
	Figures: []*figure.Figure{smoothingCompare(), smoothingKernels(), smoothingPasses(), smoothingCalculus()},
	Cover:   figure.Cover{Figure: "compare", Name: "large", Set: figure.Settings{"size": "11", "view": "2.2,0.5,0.5"}},
}

func boxPanel(title string, f *raster.Image, size int) (figure.Panel, *raster.Image) {
	g := spatial.Box(f, size, edge)
	return computed(title, g, windows.BoxMean(f, size, edge).Explain), g
}

func gaussianPanel(title string, f *raster.Image, sigma float64, size int) figure.Panel {
	return computed(title, spatial.Gaussian(f, sigma, size, edge), func(at figure.Pixel) figure.Explanation {
		return windows.Linear{F: f, Kernel: spatial.GaussianKernel(sigma, size)}.Explain(at)
	})
}

// centered draws weights against their offset from the middle one.
func centered(label string, ink figure.Ink, style figure.Style, weights []float64) figure.Series {
	s := figure.Series{Label: label, Ink: ink, Style: style, Y: weights}
	for i := range weights {
		s.X = append(s.X, float64(i-len(weights)/2))
	}
	return s
}

func smoothingCompare() *figure.Figure {
	picture, size := figure.Picture{Default: "star"}, windowSize("size", 5, 31)
	size.Label = "Larger box"
	sigma := figure.Slider{ID: "sigma", Label: "Gaussian σ", Unit: "px", Min: 0.3, Max: 10, Step: 0.1, Default: 1.4, Log: true}
	return &figure.Figure{
		ID:       "compare",
		Title:    "Equal weights, or Gaussian weights",
		Controls: []figure.Control{picture, size, sigma},
		Columns:  4,
		Aspect:   1.15,
		View:     figure.View{Zoom: 4, X: 0.5, Y: 0.5},
		Probe:    &figure.Probe{Name: "large", X: 230, Y: 290},
		Tries:    []figure.Try{smoothingReversal},
		Run: func(in *figure.Input) figure.Result {
			f, n, s := picture.Get(in), size.Int(in), sigma.Get(in)
			small := figure.Memo(in, "small", func() figure.Panel {
				panel, _ := boxPanel("Box 3×3", f, 3)
				return panel
			}, f)
			d := in.DraftInView(f, 256, max(n/2, int(3*s)+1)).Averaged()
			large, _ := boxPanel(figure.Textf("Box %d×%d", n, n), d.Image, d.Size(n))
			flat, bell := slices.Repeat([]float64{1 / float64(n)}, n), spatial.GaussianWeights(s, 0)
			withSign := func(H complex128) float64 { return real(H) }
			return figure.Result{
				Panels: d.Panels(
					windows.Input("Image f", f), small.Named("small"), show.Main(large).Named("large"),
					gaussianPanel(figure.Textf("Gaussian, σ = %v", s), d.Image, d.Length(s), 0).Named("gaussian"),
					spanning(2, show.Plot("Weights along one row, scaled to sum to 1", "offset (pixels)", "weight",
						centered("larger box", figure.Second, figure.Stems, flat),
						centered("Gaussian", figure.Accent, figure.Line, bell))).Named("weights"),
					spanning(2, responsePlot("Frequency response", figure.Axis{Label: "gain H", Min: -0.4, Max: 1},
						responseCurve("larger box", figure.Second, flat, withSign),
						responseCurve("Gaussian", figure.Accent, bell, withSign))),
				),
				Readouts: []figure.Readout{
					{ID: "match", Label: "σ of the larger box", Value: figure.Rounded(math.Sqrt(float64(n*n-1)/12), 1)},
				},
				Steps: step("box", params{"size": float64(n)}),
			}
		},
	}
}

// wholeKernels approximate a Gaussian in whole numbers, by the sum of their weights.
var wholeKernels = map[string]spatial.Kernel{
	"16":  {{1, 2, 1}, {2, 4, 2}, {1, 2, 1}},
	"273": {{1, 4, 7, 4, 1}, {4, 16, 26, 16, 4}, {7, 26, 41, 26, 7}, {4, 16, 26, 16, 4}, {1, 4, 7, 4, 1}},
}

func smoothingKernels() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	kernel := figure.Choice{
		ID: "kernel", Label: "Kernel",
		Options: []figure.Option{{Value: "16", Label: "3×3, 1/16"}, {Value: "273", Label: "5×5, 1/273"}},
	}
	sigma := figure.Slider{ID: "fit", Label: "Gaussian σ", Unit: "px", Min: 0.4, Max: 2, Step: 0.01, Default: 0.85}
	one := figure.Switch{ID: "sigma-one", Label: "Take the 1/16 kernel for σ = 1", Slip: true, When: kernel.Is("16")}
	return &figure.Figure{
		ID:       "kernels",
		Title:    "Which Gaussian is this kernel?",
		Controls: []figure.Control{picture, kernel, sigma, one},
		Columns:  3,
		View:     figure.View{Zoom: 8, X: 0.3, Y: 0.5},
		Tries:    []figure.Try{smoothingFit},
		Run: func(in *figure.Input) figure.Result {
			w, s := wholeKernels[kernel.Get(in)], sigma.Get(in)
			reach := w.Rows() / 2
			sampled, peak, miss := gaussianLike(w, s)
			bell := figure.Sampled("Gaussian", figure.Accent, -float64(reach+1), float64(reach+1), 61, func(r float64) float64 {
				return peak * math.Exp(-r*r/(2*s*s))
			})
			filter := windows.Linear{F: picture.Get(in), Kernel: w, Divisor: w.Sum()}
			panels := []figure.Panel{
				windows.Input("Image f", filter.F), show.Main(filtered("Smoothed by the kernel", filter)).Named("result"),
				show.Plot("The middle row of the kernel", "offset (pixels)", "weight",
					centered("kernel", figure.Second, figure.Stems, w[reach]), bell).Named("row"),
				numbers(figure.Textf("Kernel: 1/%v ×", w.Sum()), w).Named("kernel"), sampled.Named("gaussian"),
			}
			if one.Get(in) && kernel.Get(in) == "16" {
				wrong, _, _ := gaussianLike(w, 1)
				panels = append(panels, asSlip(wrong).Named("slip"))
			}
			return figure.Result{
				Panels:   panels,
				Readouts: []figure.Readout{{ID: "miss", Label: "Largest difference", Value: figure.Rounded(miss, 2)}},
				Steps:    step("correlate", params{"kernel": [][]float64(filter.Weights())}),
			}
		},
	}
}

// gaussianLike shows the Gaussian kernel of w's size and sum, and returns also
// its middle weight and its largest difference from w.
func gaussianLike(w spatial.Kernel, sigma float64) (panel figure.Panel, peak, miss float64) {
	grid := figure.Grid{Values: spatial.GaussianKernel(sigma, w.Rows()).Scaled(w.Sum())}
	for s, row := range grid.Values {
		var texts []string
		for t, weight := range row {
			texts, miss = append(texts, figure.Rounded(weight, 1)), math.Max(miss, math.Abs(weight-w[s][t]))
		}
		grid.Text = append(grid.Text, texts)
	}
	return figure.Panel{
		Title: figure.Textf("Gaussian of σ = %v, times %v", sigma, w.Sum()), Content: grid,
	}, grid.Values[w.Rows()/2][w.Rows()/2], miss
}

func smoothingPasses() *figure.Figure {
	picture := figure.Picture{Default: "chart"}
	sigma := figure.Slider{ID: "spread", Label: "Gaussian σ", Unit: "px", Min: 0.5, Max: 15, Step: 0.1, Default: 7}
	noTwo := figure.Switch{ID: "no-two", Label: "Leave the 2 out of 2σ^{2}", Slip: true}
	return &figure.Figure{
		ID:       "passes",
		Title:    "A large Gaussian in two passes",
		Controls: []figure.Control{picture, sigma, noTwo},
		Columns:  show.BesideColumns,
		Tries:    []figure.Try{smoothingNoTwo},
		Run: func(in *figure.Input) figure.Result {
			f, s := picture.Get(in), sigma.Get(in)
			weights := spatial.GaussianWeights(s, 0)
			n := len(weights)
			d := in.DraftInView(f, 256, n/2).Averaged()
			taps := spatial.GaussianWeights(d.Length(s), 0)
			across := windows.Linear{F: d.Image, Kernel: spatial.Kernel{taps}}
			down := windows.Linear{F: across.Apply(), Kernel: spatial.Separable(taps, []float64{1})}
			halfway := computed("Pass 1: across", down.F, across.Explain)
			halfway.ID = "halfway"
			result := computed("Pass 2: down", down.Apply(), func(at figure.Pixel) figure.Explanation {
				e := down.Explain(at)
				e.Marks[halfway.ID], e.Marks[windows.InputID] = e.Marks[windows.InputID], windows.WindowMarks(at.X, at.Y, n, n)[windows.InputID]
				return e
			})
			original, bell := windows.Input("Image f", f), centered("", figure.Accent, figure.Line, weights)
			plot := func(bells ...figure.Series) figure.Panel {
				return show.Plot(figure.Textf("The %d weights", n), "offset (pixels)", "weight", bells...).Named("weights")
			}
			panels := show.BeforeAndAfter(original, halfway, plot(bell), result.Named("result"))
			if noTwo.Get(in) {
				bell.Label = "right"
				narrow := centered("slip", figure.Second, figure.Line, spatial.GaussianWeights(s/math.Sqrt2, n))
				wrong := gaussianPanel("Without the 2", d.Image, d.Length(s)/math.Sqrt2, len(taps))
				panels = besideSlip(wrong, halfway, plot(bell, narrow), result.Named("result"), original)
			}
			return figure.Result{
				Panels: d.Panels(panels...),
				Readouts: []figure.Readout{
					{ID: "sigma", Value: figure.Number(s)},
					{ID: "size", Label: "Size n: odd, at least 6σ", Value: figure.Textf("%d", n)},
					{ID: "direct", Label: "Products per pixel, one pass", Value: figure.Textf("%d", n*n)},
					{ID: "separated", Label: "In two passes", Value: figure.Textf("%d", 2*n)},
				},
				Steps: step("gaussian", params{"sigma": s}),
			}
		},
	}
}

// forwardDifference is f(y + 1) − f(y).
var forwardDifference = spatial.Kernel{{0, -1, 1}}

func smoothingCalculus() *figure.Figure {
	picture, line, length := figure.Picture{Default: "shapes"}, newShortLine(29.4, 49.3, 50), windowSize("length", 15, 31)
	return &figure.Figure{
		ID:       "calculus",
		Title:    "Adding neighbours, and subtracting them",
		Controls: []figure.Control{picture, length, line.Slider, line.across},
		Columns:  3,
		Aspect:   1.5,
		View:     figure.View{Zoom: 3, X: 0.294, Y: 0.493},
		Probe:    &figure.Probe{Name: "mean", X: 110, Y: 221},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), length.Int(in)
			c := line.on(in, f)
			sum := windows.Linear{F: f, Kernel: spatial.Kernel{slices.Repeat([]float64{1}, n)}, Divisor: float64(n)}
			difference := windows.Linear{F: f, Kernel: forwardDifference}
			mean, slope := sum.Apply(), difference.Apply()
			return figure.Result{Panels: []figure.Panel{
				c.drawnOn(windows.Input("Image f", f)),
				show.Main(computed(figure.Textf("Mean of %d across", n), mean, sum.Explain)).Named("mean"),
				signed("Difference across", slope, 0.25, difference.Explain).Named("difference"),
				show.Plot("f along the line", "column y", "f", c.through("", figure.Accent, f)).Named("line"),
				show.Plot("The mean: steps become ramps", "column y", "mean", c.through("", figure.Accent, mean)).Named("ramps"),
				show.Plot("The difference: steps become peaks", "column y", "f(y + 1) − f(y)", c.through("", figure.Accent, slope)).Named("spikes"),
			}}
		},
	}
}
