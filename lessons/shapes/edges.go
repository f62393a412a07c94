package shapes

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var edgesLesson = &figure.Lesson{
	ID:    "edges",
	Title: "Edges and lines",
	Goal:  "Turn a gradient into thin, connected edges, and find the straight lines among them.",
	Topic: "Image segmentation: more advanced techniques for edge detection, and edge linking",
	Terms: []string{
		"edge detection", "Laplacian of Gaussian", "LoG", "Marr-Hildreth", "zero crossing", "Mexican hat", "Canny", "non-maximum suppression",
		"hysteresis", "double threshold", "edge linking", "Hough transform", "accumulator", "line detection", "sinusoid",
	},
	Figures: []*figure.Figure{edgesCrossings(), edgesSteps(), edgesCanny(), edgesVotes(), edgesLines()},
	Cover:   figure.Cover{Figure: "canny", Name: "result", Set: figure.Settings{"view": "3,0.3,0.45"}},
}

func sigmaSlider(id string, start float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Smoothing σ", Unit: "px", Min: 0.5, Max: 8, Step: 0.1, Default: start}
}

func edgesCrossings() *figure.Figure {
	picture, sigma, line := sample("coins"), sigmaSlider("log-sigma", 3), show.NewScanLine(41)
	percent := figure.Slider{ID: "slope", Label: "Threshold", Unit: "% of the peak", Max: 50, Step: 0.5, Default: 10}
	return &figure.Figure{
		ID:       "crossings",
		Title:    "Zero crossings of the Laplacian of Gaussian",
		Controls: []figure.Control{picture, sigma, percent, line.Slider},
		Columns:  3,
		Aspect:   1.25,
		Tries:    []figure.Try{edgesNoThreshold},
		Run: func(in *figure.Input) figure.Result {
			f, s, x := picture.Get(in), sigma.Get(in), line.Row(in, picture.Get(in))
			d := in.Draft(f, 200)
			log := figure.Memo(in, "log", func() *raster.Image { return segmentation.LaplacianOfGaussian(d.Image, d.Length(s)) }, d.Image, s)
			t := percent.Get(in) / 100 * show.Largest(log)
			g := figure.Memo(in, "crossings", func() *raster.Image { return segmentation.ZeroCrossings(log, t*float64(d.Step)) }, log, t)
			input, whole := windows.Input("Image f", f), d.Whole(log)
			input.Handles = line.Handles(f)
			scan := show.Plot(figure.Textf("Laplacian of Gaussian along row %d", x), "column y", "levels per px²", show.RowSeries("", figure.Accent, whole, x))
			scan.Marks = []figure.Mark{{Shape: figure.AtY, Ink: figure.Muted}}
			return figure.Result{
				Panels: []figure.Panel{
					input,
					displayed(figure.Signed, computed("log", "Laplacian of Gaussian", whole, shapes.LaplacianOfGaussian(f, s))),
					show.Main(computed("result", "Zero crossings", d.Whole(g), shapes.ZeroCrossings(log, t))),
					spanning(3, scan.Named("scan")),
				},
				Steps: []ops.Step{step("laplacian-of-gaussian", params{"sigma": s}), step("zero-crossings", params{"threshold": t})},
			}
		},
	}
}

// thresholds reads two sliders in the levels of f. The low one cannot pass the high one.
func thresholds(in *figure.Input, lowSlider, highSlider figure.Slider, f *raster.Image) (low, high float64, remarks []figure.Readout) {
	if low, high = inLevels(in, lowSlider, f), inLevels(in, highSlider, f); low > high {
		return high, high, []figure.Readout{{Label: "The low threshold is above the high one, so the high one is used for both."}}
	}
	return low, high, nil
}

func edgesCanny() *figure.Figure {
	picture, sigma := sample("camera"), sigmaSlider("sigma", 1.5)
	lowSlider, highSlider := whole("low", "Low threshold", 40, 0, 300), whole("high", "High threshold", 120, 0, 300)
	direction := figure.Choice{ID: "direction", Label: "Direction of the gradient", Options: options("interpolated", "Exact", "rounded", "Rounded to 45°")}
	slip := figure.Switch{ID: "unsuppressed", Label: "Leave out non-maximum suppression", Slip: true}
	return &figure.Figure{
		ID:       "canny",
		Title:    "Canny’s detector on a photograph",
		Controls: []figure.Control{picture, lowSlider, highSlider, sigma, direction, slip},
		Columns:  3,
		View:     figure.View{Zoom: 2.2, X: 0.36, Y: 0.5},
		Tries:    []figure.Try{edgesLowerLow},
		Run: func(in *figure.Input) figure.Result {
			f, s := picture.Get(in), sigma.Get(in)
			low, high, remarks := thresholds(in, lowSlider, highSlider, f)
			d := in.DraftInView(f, 280, 8)
			c := figure.Memo(in, "canny", func() cannyStages {
				return newCannyStages(d.Image, d.Length(s), segmentation.Direction(direction.Get(in)))
			}, d.Image, s, direction.Get(in))
			// A draft's pixels are larger, so its gradients are too.
			scale := float64(d.Step)
			g := segmentation.Hysteresis(c.Kept, scale*low, scale*high)
			magnitude := func(id, title string, m *raster.Image, explainer shapes.Explainer) figure.Panel {
				return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: d.Whole(m), High: scale * f.Top()}, Explain: explainer}
			}
			fifth := computed("classes", "Strong (white) and weak (grey)", d.Whole(segmentation.Strengths(c.Kept, scale*low, scale*high)), c.explainStrength(low, high))
			if slip.Get(in) {
				fifth = computed("slip", "Hysteresis without suppression", d.Whole(segmentation.Hysteresis(c.Magnitude, scale*low, scale*high)),
					shapes.Hysteresis(c.Magnitude, low, high, c.explainMagnitude))
				fifth.Slip = true
			}
			return figure.Result{
				Panels: []figure.Panel{
					windows.Input("Image f", f),
					computed("smooth", "1. Smoothed", d.Whole(c.smooth), c.explainSmooth),
					magnitude(shapes.MagnitudeID, "2. Gradient magnitude M", c.Magnitude, c.explainMagnitude),
					magnitude(shapes.RidgesID, "3. Non-maximum suppression", c.Kept, c.Explain),
					fifth,
					show.Main(computed("result", "4. Edges after hysteresis", d.Whole(g), c.Edges(low, high))),
				},
				Readouts: append([]figure.Readout{readout("edges", "Edge pixels", whitePixels(g))}, remarks...),
				Steps:    []ops.Step{step("canny", params{"sigma": s, "low": low, "high": high, "direction": direction.Get(in)})},
			}
		},
	}
}

func edgesSteps() *figure.Figure {
	const sigma = 0.6
	image := figure.Matrix{ID: "patch", Label: "Image f", Max: 2, Whole: true, Default: drawn(`
		............
		............
		@@@@###.....
		@@@@###.....
		@@@@###.....
		@@@@###..###
		@@@@###..###
		@@@@###..###
		@@@@###..###`)}
	at := stepper("step", "Step", 3, 1, 4)
	lowSlider, highSlider := whole("patch-low", "Low threshold", 40, 0, 250), whole("patch-high", "High threshold", 150, 0, 250)
	return &figure.Figure{
		ID:       "steps",
		Title:    "Canny’s four steps on a small image",
		Controls: []figure.Control{at, lowSlider, highSlider, clearing(image), image},
		Aspect:   1.25,
		Probe:    &figure.Probe{Name: "after", X: 5, Y: 6},
		Tries:    []figure.Try{edgesNoStrong},
		Run: func(in *figure.Input) figure.Result {
			f := raster.FromRows(image.Get(in), 255).Map(func(r float64) float64 { return [...]float64{0, 20, 60}[int(r)] })
			low, high, remarks := thresholds(in, lowSlider, highSlider, f)
			c := newCannyStages(f, sigma, segmentation.Rounded)
			g := segmentation.Hysteresis(c.Kept, low, high)
			stage := func(title string, m *raster.Image, brightest float64, explainer shapes.Explainer) figure.Panel {
				grid := rounded(board(m, 0), 0)
				grid.Shades = raster.Mix(255/brightest, m, 0, m)
				return figure.Panel{Title: title, Content: grid, Explain: explainer}
			}
			input := editable(windows.InputID, image, stage("", f, 60, nil).Content.(figure.Grid))
			input.Note = "Click for 0, 20 or 60."
			stages := []figure.Panel{
				{Title: "Gaussian kernel, σ = 0.6", Content: rounded(figure.Grid{Values: c.kernel()}, 3)},
				stage("1. Smoothed", c.smooth, 60, c.explainSmooth),
				stage("2. Gradient magnitude M", c.Magnitude, 200, c.explainMagnitude),
				stage("3. Non-maximum suppression", c.Kept, 200, c.Explain),
				stage("4. Edges after hysteresis", g, 255, c.Edges(low, high)),
			}
			before, after := stages[at.Int(in)-1].Named("before"), show.Main(stages[at.Int(in)].Named("after"))
			if at.Int(in) == 4 {
				strengths := segmentation.Strengths(c.Kept, low, high)
				before.Note = "Strong pixels are white, and weak ones are blue."
				before.Content = tinted(before.Content.(figure.Grid), func(x, y int, _ float64) tint {
					return [...]tint{black, blue, white}[int(2*strengths.At(x, y)/f.Top())]
				})
			}
			// The marks of this step's explanation belong on the board that it reads.
			explainer, reads := after.Explain, [...]string{windows.InputID, "smooth", shapes.MagnitudeID, shapes.RidgesID}[at.Int(in)-1]
			after.Explain = func(p figure.Pixel) figure.Explanation {
				e := explainer(p)
				if reads != windows.InputID {
					e.Marks = map[string][]figure.Mark{"before": e.Marks[reads]}
				}
				return e
			}
			out := figure.Result{Panels: []figure.Panel{input, before, after}, Readouts: remarks}
			if at.Int(in) == 4 {
				out.Readouts = append(out.Readouts, readout("edges", "Edge pixels", whitePixels(g)))
			}
			return out
		},
	}
}
