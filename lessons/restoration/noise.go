package restoration

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

var noiseLesson = &figure.Lesson{
	ID:    "noise",
	Title: "Noise models",
	Goal:  "Describe noise by its probability density, and estimate its kind, mean and variance from a flat patch.",
	Topic: "Noise models",
	Terms: []string{
		"Gaussian noise", "uniform noise", "Rayleigh", "Erlang", "gamma noise", "exponential noise", "impulse noise",
		"salt and pepper", "PDF", "probability density", "mean", "variance", "standard deviation", "noise estimation", "additive noise",
	},
	Figures: []*figure.Figure{noiseModels(), noiseImpulses(), noiseEstimate(), noiseTable()},
	Cover:   figure.Cover{Figure: "models", Name: "input", Set: figure.Settings{"sigma": "30"}},
}

var kindOptions = []figure.Option{
	{Value: string(restoration.Gaussian), Label: "Gaussian"},
	{Value: string(restoration.Uniform), Label: "Uniform"},
	{Value: string(restoration.Rayleigh), Label: "Rayleigh"},
	{Value: string(restoration.Erlang), Label: "Erlang"},
	{Value: string(restoration.Exponential), Label: "Exponential"},
}

var flatPicture = figure.Picture{Default: "flat-levels", MaxSide: largestSide}

func noiseModels() *figure.Figure {
	kind, sigma := figure.Choice{ID: "kind", Label: "Kind of noise", Options: kindOptions}, sigmaSlider("sigma", 10, 3, 30)
	return &figure.Figure{
		ID:       "models",
		Title:    "Five kinds of additive noise",
		Controls: []figure.Control{kind, sigma, flatPicture},
		Columns:  3,
		Tries:    []figure.Try{noiseShiftsTheMean},
		Run: func(in *figure.Input) figure.Result {
			f := flatPicture.Get(in)
			d := in.Draft(f, 128)
			n := damage{kind: restoration.Kind(kind.Get(in)), sigma: sigma.Get(in), exact: true}.on(in, d.Image)
			eta, unit := raster.Mix(1, n.g, -1, n.f), tones.LevelScale(f)
			density := densityPlot("Noise η and its PDF", "noise value z", eta.Pix, -60*unit, 2*unit, 70, n.noise.Density).Named("density")
			mean, variance := n.noise.Moments()
			measured := eta.Mean()
			return figure.Result{
				Panels: []figure.Panel{show.Main(enlarged(d, n.panel())), density, tones.Histogram("histogram", "Histogram of g", "g", n.g)},
				Readouts: []figure.Readout{
					{ID: "parameters", Label: "Parameters", Value: parametersOf(n.noise)},
					{ID: "mean", Label: "Mean of the PDF", Value: figure.Number(mean)},
					{ID: "measured-mean", Label: "Mean of η, measured", Value: figure.Rounded(measured, 1)},
					{ID: "variance", Label: "Variance of the PDF", Value: figure.Number(variance)},
					{ID: "measured-variance", Label: "Variance of η, measured", Value: figure.Rounded(raster.MSE(n.g, n.f)-measured*measured, 1)},
				},
				Steps: []ops.Step{noiseStep(n.noise)},
			}
		},
	}
}

func parametersOf(n restoration.Noise) string {
	switch n.Kind {
	case restoration.Gaussian:
		return figure.Textf("m = %v, σ = %v", n.A, n.B)
	case restoration.Exponential:
		return figure.Textf("a = %v", n.A)
	}
	return figure.Textf("a = %v, b = %v", n.A, n.B)
}

func noiseStep(n restoration.Noise) ops.Step {
	params := map[string]any{"a": n.A, "b": n.B}
	switch n.Kind {
	case restoration.Gaussian:
		params = map[string]any{"sigma": n.B}
	case restoration.Exponential:
		params = map[string]any{"a": n.A}
	}
	params["seed"] = float64(additiveSeed)
	return ops.Step{Op: "noise-" + string(n.Kind), Params: params}
}

// densityPlot draws a PDF over the histogram of some samples. That has count bars
// of one width from low on, each divided by its width so that the two compare.
func densityPlot(title, axis string, samples []float32, low, width float64, count int, pdf func(z float64) float64) figure.Panel {
	bars := show.Discrete("measured", figure.Bars, figure.Muted, 0, count, func(int) float64 { return 0 })
	for i := range bars.X {
		bars.X[i] = low + width*(float64(i)+0.5)
	}
	each := 1 / (width * float64(len(samples)))
	for _, z := range samples {
		if at := (float64(z) - low) / width; at >= 0 && at < float64(count) {
			bars.Y[int(at)] += each
		}
	}
	high := low + width*float64(count)
	plot := figure.Plot{X: figure.Axis{Label: axis, Min: low, Max: high}, Y: figure.Axis{Label: "density p(z)"}, Series: []figure.Series{bars}}
	if pdf != nil {
		plot.Series = append(plot.Series, figure.Sampled("PDF", figure.Accent, low, high, 4*count+1, pdf))
	}
	return figure.Panel{Title: title, Content: plot}
}

func noiseImpulses() *figure.Figure {
	salt, pepper := probabilitySlider("salt", "Salt P_{s}", 0.05, 0.5), probabilitySlider("pepper", "Pepper P_{p}", 0.1, 0.5)
	return &figure.Figure{
		ID:       "impulses",
		Title:    "Salt and pepper",
		Controls: []figure.Control{salt, pepper, flatPicture},
		Columns:  3,
		Tries:    []figure.Try{noisePepperOnWhite},
		Run: func(in *figure.Input) figure.Result {
			f := flatPicture.Get(in)
			d := in.Draft(f, 256)
			n := damage{salt: salt.Get(in), pepper: pepper.Get(in)}.on(in, d.Image)
			var counted [3]float64 // turned black, unchanged, turned white
			for i, level := range n.g.Pix {
				switch level {
				case n.f.Pix[i]:
					counted[1]++
				case 0:
					counted[0]++
				default:
					counted[2]++
				}
			}
			for i := range counted {
				counted[i] /= float64(len(n.g.Pix))
			}
			outcomes := figure.Plot{
				X: figure.Axis{Label: "what a pixel becomes", Min: -0.6, Max: 2.6, Ticks: []figure.Tick{{At: 0, Label: "black"}, {At: 1, Label: "unchanged"}, {At: 2, Label: "white"}}},
				Y: figure.Axis{Label: "probability", Max: 1.05},
				Series: []figure.Series{
					{Label: "measured", Style: figure.Bars, Ink: figure.Muted, Y: counted[:]},
					{Label: "model", Style: figure.Stems, Y: []float64{n.pepper, 1 - n.pepper - n.salt, n.salt}},
				},
			}
			return figure.Result{
				Panels: []figure.Panel{
					show.Main(enlarged(d, n.panel())), {ID: "outcomes", Title: "The three outcomes", Content: outcomes},
					tones.Histogram("histogram", "Histogram of g", "g", n.g),
				},
				Readouts: []figure.Readout{{ID: "unchanged", Label: "Pixels unchanged", Value: explain.Percent(counted[1])}},
				Steps:    []ops.Step{{Op: "noise-impulse", Params: map[string]any{"salt": n.salt, "pepper": n.pepper, "seed": float64(impulseSeed)}}},
			}
		},
	}
}
