package neighborhoods

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var laplacianLesson = &figure.Lesson{
	ID:    "laplacian",
	Title: "The Laplacian",
	Goal:  "Find fine detail with the second derivative, and sharpen a picture with the right sign.",
	Topic: "Sharpening spatial filters: the second derivative and the Laplacian",
	Terms: []string{
		"second derivative", "second difference", "zero crossing", "double edge", "sharpen", "sharpening",
		"4-neighbour", "8-neighbour", "isotropic", "del squared", "composite kernel",
	},
	Figures: []*figure.Figure{laplacianPatch(), laplacianLine(), laplacianSharpen()},
	Cover:   figure.Cover{Figure: "sharpen", Name: "laplacian"},
}

const laplacianSymbol = "∇^{2}f"

func laplacianPatch() *figure.Figure {
	presets := figure.Presets{Label: "Windows", Options: []figure.Preset{
		{Label: "A slope", Set: figure.Settings{"patch": figure.SpellMatrix(slope.Default)}},
		{Label: "A peak", Set: figure.Settings{"patch": "10,10,10;10,50,10;10,10,10"}},
		{Label: "A hole", Set: figure.Settings{"patch": "50,50,50;50,10,50;50,50,50"}},
	}}
	return &figure.Figure{
		ID:       "patch",
		Title:    "The Laplacian of one window",
		Controls: []figure.Control{slope, windows.Neighbors, presets},
		Columns:  4,
		Tries:    []figure.Try{laplacianPeak},
		Run: func(in *figure.Input) figure.Result {
			f := raster.FromRows(slope.Get(in), 255)
			e := windows.Linear{
				F: f, Kernel: spatial.LaplacianKernel(windows.NeighborCount(in)), Symbol: laplacianSymbol,
			}.Explain(patchCenter)
			kernel, products, sum := e.Parts[1], e.Parts[2], e.Parts[3]
			return figure.Result{
				Panels: []figure.Panel{
					editor(slope), show.Titled("Kernel", kernel).Named("kernel"),
					byHand(show.Titled("Products", products).Named("products"), 0.006, func(_, _ int) string {
						return "Multiply the pixel by the weight at the same place in the kernel."
					}),
					show.Main(show.Titled("Sum of the products", sum)).Named("sum"),
				},
				Readouts: []figure.Readout{{ID: "value", Value: figure.Number(e.Result)}},
			}
		},
	}
}

func laplacianLine() *figure.Figure {
	picture, line, sigma := figure.Picture{Default: "features"}, newShortLine(50, 70.4, 30), noiseSlider("noise", 0, 20)
	softness := figure.Slider{ID: "soft", Label: "Gaussian blur first", Unit: "px", Max: 6, Step: 0.1, Default: 3}
	presets := figure.Presets{Label: "On the test pattern"}
	for _, p := range [][3]string{
		{"Soft edge", "70.4", "3"}, {"Step", "70.4", "0"}, {"Ramp", "12.7", "0"}, {"Thin line", "39.1", "0"},
	} {
		presets.Options = append(presets.Options, figure.Preset{Label: p[0], Set: figure.Settings{
			"image": "features", "column": p[1], "soft": p[2], "line": "50", "view": "4,0.5," + p[1] + "/100",
		}})
	}
	return &figure.Figure{
		ID:       "line",
		Title:    "First and second differences along a line",
		Controls: []figure.Control{picture, presets, softness, sigma, line.Slider, line.across},
		Columns:  3,
		Aspect:   1.6,
		View:     figure.View{Zoom: 4, X: 0.5, Y: 0.704},
		Probe:    &figure.Probe{Name: "second", X: 236, Y: 357},
		Tries:    []figure.Try{laplacianNoise},
		Run: func(in *figure.Input) figure.Result {
			sharp, soft := picture.Get(in), softness.Get(in)
			softened := figure.Memo(in, "softened", func() *raster.Image {
				if soft < softness.Step {
					return sharp
				}
				return spatial.Gaussian(sharp, soft, 0, edge)
			}, sharp, soft)
			noisy := windows.AddNoise(in, "", softened, windows.Noise{Sigma: sigma.Get(in)})
			f := noisy.Image
			first := windows.Linear{F: f, Kernel: forwardDifference, Symbol: "f′"}
			second := windows.Linear{F: f, Kernel: spatial.Kernel{{1, -2, 1}}, Symbol: "f″"}
			slopes, bends, c := first.Apply(), second.Apply(), line.on(in, f)

			bend := c.through("", figure.Accent, bends)
			bendPlot := show.Plot("f″ and its zero crossings", "column y", "f″", styled(figure.Stems, bend)).Named("second-line")
			bendPlot.Marks = zeroCrossings(bend, 1e-4*f.Top())
			return figure.Result{
				Panels: []figure.Panel{
					c.drawnOn(noisy.Panel("Image f")),
					{
						ID: "first", Title: "First difference",
						Content: figure.Image{Data: slopes, Display: figure.Signed}, Explain: first.Explain,
					},
					{
						ID: "second", Title: "Second difference", Main: true,
						Content: figure.Image{Data: bends, Display: figure.Signed}, Explain: second.Explain,
					},
					show.Plot("f along the line", "column y", "f", c.through("", figure.Accent, f)).Named("line"),
					show.Plot("f′ along the line", "column y", "f′", styled(figure.Stems, c.through("", figure.Accent, slopes))).Named("first-line"),
					bendPlot,
				},
				Readouts: []figure.Readout{
					{ID: "crossings", Label: "Zero crossings on the line", Value: figure.Textf("%d", len(bendPlot.Marks))},
				},
			}
		},
	}
}

// zeroCrossings marks where a curve changes sign, between neighbours or over a
// single zero. Values within rounding of zero count as zero.
func zeroCrossings(s figure.Series, rounding float64) []figure.Mark {
	var marks []figure.Mark
	last := -1
	for i, v := range s.Y {
		if math.Abs(v) <= rounding {
			continue
		}
		if last >= 0 && i-last <= 2 && v*s.Y[last] < 0 {
			share := s.Y[last] / (s.Y[last] - v)
			marks = append(marks, figure.Mark{Shape: figure.Dot, X: s.X[last] + share*float64(i-last), Ink: figure.Second})
		}
		last = i
	}
	return marks
}

func laplacianSharpen() *figure.Figure {
	picture := figure.Picture{Default: "cat", Channels: figure.Either}
	center := figure.Choice{ID: "center", Label: "The Laplacian kernel’s centre", Options: []figure.Option{
		{Value: "negative", Label: "Negative"}, {Value: "positive", Label: "Positive"},
	}}
	mixed := figure.Switch{ID: "wrong-sign", Label: "Use the other kernel’s sign", Slip: true}
	return &figure.Figure{
		ID:       "sharpen",
		Title:    "Sharpening with the Laplacian",
		Controls: []figure.Control{picture, windows.Neighbors, center, mixed},
		Columns:  show.BesideColumns,
		Aspect:   1.45,
		View:     figure.View{Zoom: 2.2, X: 0.4, Y: 0.4},
		Probe:    &figure.Probe{Name: "result", X: 135, Y: 195},
		Tries:    []figure.Try{laplacianEight, laplacianWrongSign},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), windows.NeighborCount(in)
			detail, c := windows.Linear{F: f, Kernel: spatial.LaplacianKernel(n), Symbol: laplacianSymbol}, -1.0
			if center.Get(in) == "positive" {
				detail.Kernel, c = detail.Kernel.Scaled(-1), 1
			}
			laplacian, original := detail.Apply(), windows.Input("Image f", f)
			found := signed("Laplacian "+laplacianSymbol, laplacian, 0.05*float64(n), detail.Explain).Named("laplacian")
			kernel := numbers("Both steps as one kernel", spatial.LaplacianSharpenKernel(n)).Named("kernel")
			result := combined("Result", detail, laplacian, c).Named("result")
			panels := show.BeforeAndAfter(original, found, kernel, result)
			if mixed.Get(in) {
				panels = show.BeforeAndAfter(asSlip(combined("Wrong", detail, laplacian, -c)).Named("slip"), found, original, result)
			}
			return figure.Result{Panels: panels, Steps: step("laplacian-sharpen", params{"neighbors": float64(n)})}
		},
	}
}

// combined shows g = f + c·∇²f for c = ±1.
func combined(name string, detail windows.Linear, laplacian *raster.Image, c float64) figure.Panel {
	sign := "+"
	if c < 0 {
		sign = "−"
	}
	formula := "g = f " + sign + " " + laplacianSymbol
	return computed(name+": "+formula, raster.Mix(1, detail.F, c, laplacian), func(at figure.Pixel) figure.Explanation {
		e, r := detail.Explain(at), explain.Sample(detail.F, at)
		g := r + c*e.Result
		return explain.Then(e, g,
			figure.Textf("%s = %v %s %s = **%v**%s", formula, r, sign, explain.Operand(e.Result), g, shownAs(g, detail.F)))
	})
}
