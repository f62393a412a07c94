package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func samplingAlias() *figure.Figure {
	frequency := figure.Slider{ID: "sine", Label: "Frequency μ", Unit: "per mm", Min: 0.5, Max: 20, Step: 0.1, Default: 7}
	rate := figure.Slider{ID: "sine-rate", Label: "Sampling rate 1/ΔT", Unit: "per mm", Min: 4, Max: 24, Step: 1, Default: 8}
	exact := figure.Switch{ID: "exact", Label: "Sample at exactly the Nyquist rate", Slip: true}
	return &figure.Figure{
		ID:       "alias",
		Title:    "Two sinusoids with the same samples",
		Controls: []figure.Control{frequency, rate, exact},
		Tries:    []figure.Try{samplingSlowerRate},
		Columns:  2,
		Aspect:   1.9,
		Probe:    &figure.Probe{Name: "table", X: 2, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			mu, perMM := frequency.Get(in), rate.Get(in)
			apparent := func(mu float64) float64 { return math.Abs(fourier.Alias(mu, perMM)) }
			sine := samplingSine("sine", "The sine, its samples and their reconstruction", mu, perMM)
			sine.Main, sine.Span = true, 2
			folding := samplingPlot("folding", "The frequency that the samples show",
				figure.Axis{Label: "true frequency μ (cycles per mm)", Max: frequency.Max}, figure.Axis{Label: "apparent frequency", Max: 0.6 * perMM},
				figure.Sampled("", figure.Accent, 0, frequency.Max, 2*int(frequency.Max)+1, apparent))
			folding.Handles = []figure.Handle{figure.DragX(frequency)}
			folding.Marks = []figure.Mark{
				{Shape: figure.AtY, Y: perMM / 2, Ink: figure.Muted},
				{Shape: figure.Dot, X: mu, Y: apparent(mu), Ink: figure.Second},
			}
			folding.Note = "The horizontal line is the Nyquist frequency."
			panels := []figure.Panel{sine, folding, samplingAliasTable(perMM)}
			if exact.Get(in) {
				wrong := samplingSine("slip", "Exactly 2 samples in each cycle", mu, 2*mu)
				wrong.Slip, wrong.Note = true, "Every sample is 0, so the sine is lost."
				panels = append(panels, wrong, samplingSine("enough", "2.5 samples in each cycle", mu, 2.5*mu))
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "nyquist", Label: "Nyquist frequency", Value: samplingPerMM(perMM / 2)},
				{ID: "apparent", Label: "Apparent frequency", Value: samplingPerMM(apparent(mu))},
			}}
		},
	}
}

// samplingSine shows sin(2πμt), its samples, and the sinusoid of lowest frequency through them.
func samplingSine(id, title string, mu, rate float64) figure.Panel {
	sine := func(mu float64) func(t float64) float64 {
		return func(t float64) float64 { return math.Sin(2 * math.Pi * mu * t) }
	}
	alias := fourier.Alias(mu, rate)
	if math.Abs(math.Abs(alias)-rate/2) < 1e-9 { // every sample is 0
		alias = 0
	}
	return samplingPlot(id, title, samplingPosition(0, 1), figure.Axis{Label: "level", Min: -1.15, Max: 1.15},
		figure.Sampled("signal f", figure.Muted, 0, 1, 2*samplingPoints, sine(mu)),
		figure.Sampled("reconstruction g", figure.Second, 0, 1, samplingPoints, sine(alias)),
		samplingTaken(sine(mu), rate, 0, 1))
}

func samplingAliasTable(rate float64) figure.Panel {
	frequencies := []float64{1, 3, 5, 9, 14}
	hints := []string{
		"Find the whole multiple of the sampling rate that is nearest to μ. It may be 0. If two are equally near, take the larger.",
		"Find the distance from μ to the nearest multiple of the sampling rate.",
	}
	grid := figure.Grid{Corner: "μ", ColLabels: []string{"Nearest k/ΔT", "Apparent"}}
	for row, mu := range frequencies {
		alias := fourier.Alias(mu, rate)
		grid.RowLabels, grid.Values = append(grid.RowLabels, figure.Number(mu)), append(grid.Values, []float64{mu - alias, math.Abs(alias)})
		for col, hint := range hints {
			grid.Blanks = append(grid.Blanks, figure.Blank{X: row, Y: col, Want: complex(grid.Values[row][col], 0), Hint: hint})
		}
	}
	return figure.Panel{ID: "table", Title: "Other frequencies at this rate", Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		mu := frequencies[at.X]
		k := math.Round(mu / rate)
		nearest := explain.Worked(k*rate,
			figure.Textf("%v / %v = %v, which rounds to k = %v.", mu, rate, mu/rate, k),
			figure.Textf("k/ΔT = %v × %v = **%v**", k, rate, k*rate))
		if at.Y == 0 {
			return nearest
		}
		distance := math.Abs(mu - k*rate)
		return explain.Then(nearest, distance, figure.Textf("The apparent frequency is |%v − %v| = **%v** cycles per mm.", mu, k*rate, distance))
	}}
}

func samplingSincs() *figure.Figure {
	samples := figure.Matrix{
		ID: "samples", Label: "Samples, 1 mm apart", Min: -99, Max: 99, Default: [][]float64{{1, 3, 4, 1, 2, 3}},
		ColLabels: []string{"n = 0", "1", "2", "3", "4", "5"},
	}
	count := figure.Slider{ID: "sincs", Label: "Sincs added", Min: 1, Max: 6, Step: 1, Default: 6, Play: true}
	position := figure.Slider{ID: "t", Label: "Position t", Unit: "mm", Min: -1, Max: 6, Step: 0.05, Default: 2.5}
	return &figure.Figure{
		ID:       "sincs",
		Title:    "One sinc for each sample",
		Controls: []figure.Control{count, position, samples},
		Tries:    []figure.Try{samplingMidway},
		Columns:  2,
		Aspect:   1.4,
		Probe:    &figure.Probe{Name: "terms", X: 2, Y: 2},
		Run: func(in *figure.Input) figure.Result {
			const from, to = -2, 7
			all, t := samples.Get(in)[0], position.Get(in)
			used := all[:count.Int(in)]
			var series []figure.Series
			for n, sample := range used {
				series = append(series, figure.Sampled("", figure.Muted, from, to, 109, func(t float64) float64 {
					return sample * fourier.Sinc(t-float64(n))
				}))
			}
			series[0].Label = "sincs"
			g := func(t float64) float64 { return fourier.Interpolate(used, t) }
			sum := samplingPlot("sum", "The sincs and their sum g", samplingPosition(from, to), figure.Axis{Label: "level"}, append(series,
				figure.Sampled("sum g", figure.Accent, from, to, 217, g),
				figure.Series{Label: "samples", Style: figure.Dots, Ink: figure.Second, Y: all})...)
			sum.Main, sum.Handles = true, []figure.Handle{figure.DragX(position)}
			sum.Marks = []figure.Mark{{Shape: figure.Dot, X: t, Y: g(t)}}
			terms, products := samplingTerms(used, t)
			return figure.Result{
				Panels: []figure.Panel{
					sum, terms, {ID: "input", Title: "Samples f(n), 1 mm apart", Content: figure.Editor{Control: samples.ID}},
					show.Titled("The sum of the terms", explain.Lines(figure.Textf("g(%v) = %s = **%v**", t, explain.Sum(products...), g(t)))).Named("total"),
				},
				Readouts: []figure.Readout{{ID: "value", Label: "g(t)", Value: figure.Number(g(t))}},
			}
		},
	}
}

// samplingTerms is the table of each sample's part in g(t), whose last column it also returns.
func samplingTerms(samples []float64, t float64) (panel figure.Panel, products []float64) {
	hints := []string{
		"Subtract n from the position t.",
		"Find sin(πz)/(πz) for z = t − n, in radians and to three decimals. At z = 0 it is 1.",
		"Multiply the sample f(n) by its sinc, to two decimals.",
	}
	grid := figure.Grid{Corner: "n", ColLabels: []string{"t − n", "sinc", "f(n)·sinc"}}
	for n, sample := range samples {
		z := t - float64(n)
		products = append(products, sample*fourier.Sinc(z))
		grid.RowLabels, grid.Values = append(grid.RowLabels, figure.Textf("%d", n)), append(grid.Values, []float64{z, fourier.Sinc(z), products[n]})
		for col, within := range []float64{0.005, 0.006, 0.006 + 0.005*math.Abs(sample)} {
			grid.Blanks = append(grid.Blanks, figure.Blank{X: n, Y: col, Want: complex(grid.Values[n][col], 0), Within: within, Hint: hints[col]})
		}
	}
	return figure.Panel{ID: "terms", Title: figure.Textf("The terms at t = %v", t), Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		z, sample := t-float64(at.X), samples[at.X]
		weight, line := 1.0, "sinc(0) = **1**"
		if z != 0 {
			weight = math.Sin(math.Pi*z) / (math.Pi * z)
			line = figure.Textf("sinc(z) = sin(πz)/(πz) = %v / %s = **%v**", math.Sin(math.Pi*z), explain.Operand(math.Pi*z), weight)
		}
		lines := []string{
			figure.Textf("z = t − n = %v − %d = **%v**", t, at.X, z), line,
			figure.Textf("f(%d)·sinc(z) = %v × %s = **%v**", at.X, sample, explain.Operand(weight), sample*weight),
		}
		explanation := explain.Worked([]float64{z, weight, sample * weight}[at.Y], lines[:at.Y+1]...)
		explanation.Marks = map[string][]figure.Mark{"sum": {{Shape: figure.Dot, X: t, Y: sample * weight, Ink: figure.Second}}}
		return explanation
	}}, products
}
