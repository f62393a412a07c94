package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
)

var samplingLesson = &figure.Lesson{
	ID:    "sampling",
	Title: "Sampling and aliasing",
	Goal:  "Say how closely a signal must be sampled, find the alias of a frequency, and rebuild a signal from its samples.",
	Topic: "Sampling and the Fourier transform of sampled functions",
	Terms: []string{
		"continuous Fourier transform", "box", "rect", "sinc", "impulse train", "comb", "sifting", "band-limited",
		"sampling theorem", "Nyquist rate", "Shannon", "undersampling", "oversampling", "aliasing", "folding",
		"reconstruction", "sinc interpolation", "moiré",
	},
	Figures: []*figure.Figure{samplingBox(), samplingCopies(), samplingAlias(), samplingSincs(), samplingImage()},
	Cover:   figure.Cover{Figure: "plane", Name: "copies"},
}

// samplingPoints is how many points make a smooth curve.
const samplingPoints = 241

func samplingPosition(from, to float64) figure.Axis {
	return figure.Axis{Label: "position t (mm)", Min: from, Max: to}
}

func samplingFrequency(reach float64) figure.Axis {
	return figure.Axis{Label: "frequency μ (cycles per mm)", Min: -reach, Max: reach}
}

func samplingPlot(id, title string, x, y figure.Axis, series ...figure.Series) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Plot{X: x, Y: y, Series: series}}
}

func samplingPerMM(mu float64) string { return figure.Textf("%v per mm", mu) }

// samplingTaken returns the samples of f at the multiples of 1/rate between two positions.
func samplingTaken(f func(t float64) float64, rate, from, to float64) figure.Series {
	first, last := math.Ceil(from*rate-1e-9), math.Floor(to*rate+1e-9)
	taken := figure.Sampled("samples", figure.Accent, first/rate, last/rate, int(last-first)+1, f)
	taken.Style = figure.Stems
	return taken
}

func samplingBox() *figure.Figure {
	width := figure.Slider{ID: "width", Label: "Width W", Unit: "mm", Min: 0.25, Max: 4, Step: 0.05, Default: 1}
	height := figure.Slider{ID: "height", Label: "Height A", Min: 0.5, Max: 2, Step: 0.1, Default: 1}
	frequency := figure.Slider{ID: "mu", Label: "Frequency μ", Unit: "per mm", Min: -4, Max: 4, Step: 0.05, Default: 0.7}
	return &figure.Figure{
		ID:       "box",
		Title:    "A box and its Fourier transform",
		Controls: []figure.Control{width, frequency, height},
		Tries:    []figure.Try{samplingWiderBox},
		Columns:  2,
		Aspect:   1.5,
		Run: func(in *figure.Input) figure.Result {
			W, A, mu := width.Get(in), height.Get(in), frequency.Get(in)
			F := func(mu float64) float64 { return A * W * fourier.Sinc(mu*W) }
			box := samplingPlot("box", "The box, and its product with a cosine",
				samplingPosition(-2.5, 2.5), figure.Axis{Label: "level", Min: -2.1, Max: 2.1},
				figure.Series{Label: "box f(t)", Style: figure.Steps, X: []float64{-2.5, -W / 2, W / 2, 2.5}, Y: []float64{0, A, 0, 0}},
				figure.Sampled("f(t)·cos(2πμt)", figure.Second, -W/2, W/2, samplingPoints, func(t float64) float64 {
					return A * math.Cos(2*math.Pi*mu*t)
				}))
			box.Note = figure.Textf("The area under the product is %v. Area below the axis counts as negative.", F(mu))
			top := math.Max(2, A*W)
			transform := samplingPlot("transform", "The transform F(μ) of the box",
				samplingFrequency(4), figure.Axis{Label: "F(μ)", Min: -0.3 * top, Max: 1.1 * top},
				figure.Sampled("", figure.Accent, -4, 4, 2*samplingPoints-1, F))
			transform.Main, transform.Handles = true, []figure.Handle{figure.DragX(frequency)}
			transform.Marks = []figure.Mark{{Shape: figure.Dot, X: mu, Y: F(mu), Ink: figure.Second}}
			return figure.Result{Panels: []figure.Panel{box, transform}, Readouts: []figure.Readout{
				{ID: "value", Label: "F(μ)", Value: figure.Number(F(mu))},
				{ID: "area", Label: "F(0)", Value: figure.Number(F(0))},
				{ID: "zero", Label: "First zero of F", Value: samplingPerMM(1 / W)},
			}}
		},
	}
}

// samplingPulse is f(t) = sinc²(highest·t), sampled at a rate. Its spectrum is a
// triangle that ends at ±highest.
type samplingPulse struct{ highest, rate float64 }

func (p samplingPulse) at(t float64) float64 {
	s := fourier.Sinc(p.highest * t)
	return s * s
}

func (p samplingPulse) spectrum(mu float64) float64 {
	return math.Max(1-math.Abs(mu)/p.highest, 0) / p.highest
}

// repeated is ΔT times the spectrum of the samples: the sum of the copies that reach mu.
func (p samplingPulse) repeated(mu float64) (sum float64) {
	for k := math.Ceil((mu - p.highest) / p.rate); k*p.rate < mu+p.highest; k++ {
		sum += p.spectrum(mu - k*p.rate)
	}
	return sum
}

// rebuilt returns the sinc interpolation of the samples. Those left out change it by less than 0.0001.
func (p samplingPulse) rebuilt() func(t float64) float64 {
	const eachSide = 100
	samples := samplingTaken(p.at, p.rate, -eachSide/p.rate, eachSide/p.rate).Y
	return func(t float64) float64 { return fourier.Interpolate(samples, t*p.rate+eachSide) }
}

// copiesPanel shows the copies, their sum and the band that reconstruction keeps.
func (p samplingPulse) copiesPanel(across, up figure.Axis) figure.Panel {
	copies := figure.Series{Label: "copies of F", Ink: figure.Muted}
	last := math.Ceil((across.Max + p.highest) / p.rate)
	for k := -last; k <= last; k++ {
		copies.X = append(copies.X, k*p.rate-p.highest, k*p.rate, k*p.rate+p.highest)
		copies.Y = append(copies.Y, 0, p.spectrum(0), 0)
	}
	panel := samplingPlot("copies", "The spectrum of the samples, times ΔT", across, up,
		copies, figure.Sampled("their sum", figure.Accent, across.Min, across.Max, 2*samplingPoints-1, p.repeated))
	panel.Main, panel.Note = true, "The shaded band ends at half of the sampling rate."
	panel.Marks = []figure.Mark{{Shape: figure.Box, X: -p.rate / 2, X2: p.rate / 2, Y2: up.Max, Ink: figure.Second}}
	return panel
}

func samplingCopies() *figure.Figure {
	rate := figure.Slider{ID: "rate", Label: "Sampling rate 1/ΔT", Unit: "per mm", Min: 1.5, Max: 10, Step: 0.1, Default: 7}
	highest := figure.Slider{ID: "highest", Label: "Band limit μ_{max}", Unit: "per mm", Min: 1, Max: 4, Step: 0.1, Default: 2}
	return &figure.Figure{
		ID:       "copies",
		Title:    "Sampling repeats the spectrum",
		Controls: []figure.Control{rate, highest},
		Tries:    []figure.Try{samplingLowestRate},
		Columns:  2,
		Aspect:   1.9,
		Run: func(in *figure.Input) figure.Result {
			const reach = 1.5
			p := samplingPulse{highest.Get(in), rate.Get(in)}
			position, level := samplingPosition(-reach, reach), figure.Axis{Label: "level", Min: -0.3, Max: 1.1}
			frequency := samplingFrequency(12)
			height := figure.Axis{Label: "spectrum", Max: 1.2 * p.repeated(0)}
			signal := figure.Sampled("signal f", figure.Muted, -reach, reach, samplingPoints, p.at)
			rebuilt := figure.Sampled("reconstruction g", figure.Accent, -reach, reach, samplingPoints, p.rebuilt())
			worst := 0.0
			for i, g := range rebuilt.Y {
				worst = math.Max(worst, math.Abs(g-signal.Y[i]))
			}
			kept := figure.Sampled("kept", figure.Accent, -p.rate/2, p.rate/2, samplingPoints, p.repeated)
			kept.X, kept.Y = append(append([]float64{-p.rate / 2}, kept.X...), p.rate/2), append(append([]float64{0}, kept.Y...), 0)
			return figure.Result{
				Panels: []figure.Panel{
					samplingPlot("signal", "The signal and its samples", position, level, signal, samplingTaken(p.at, p.rate, -reach, reach)),
					p.copiesPanel(frequency, height),
					samplingPlot("rebuilt", "The signal, rebuilt from its samples", position, level, signal, rebuilt),
					samplingPlot("kept", "The band that reconstruction keeps", samplingFrequency(5), height, figure.Series{
						Label: "true spectrum F", Ink: figure.Second, X: []float64{-p.highest, 0, p.highest}, Y: []float64{0, p.spectrum(0), 0},
					}, kept),
				},
				Readouts: []figure.Readout{
					{ID: "interval", Label: "Interval ΔT", Value: figure.Textf("%v mm", 1/p.rate)},
					{ID: "error", Label: "Largest error of g", Value: figure.Rounded(worst, 3)},
				},
			}
		},
	}
}
