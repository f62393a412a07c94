package histograms

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
)

// hump is a smooth density on the levels 0 to 1, with its peak at 0.2.
func hump(r float64) float64 { return 30 * r * math.Pow(1-r, 4) }

// humpCDF is the integral of hump from 0 to r.
func humpCDF(r float64) float64 { return 1 - math.Pow(1-r, 5)*(1+5*r) }

const (
	stripWidth   = 0.08
	curveSamples = 101
)

func equalizationWhy() *figure.Figure {
	start := figure.Slider{ID: "strip", Label: "Strip starts at r", Max: 0.92, Step: 0.01, Default: 0.16}
	depth := figure.Slider{ID: "bits", Label: "Bits in the discrete case", Min: 2, Max: 8, Step: 1, Default: 5}
	return &figure.Figure{
		ID:       "why",
		Title:    "A strip of pixels keeps its area",
		Controls: []figure.Control{start, depth},
		Columns:  2,
		Aspect:   2.3,
		Tries:    []figure.Try{equalizationOfStrip},
		Run: func(in *figure.Input) figure.Result {
			r1 := start.Get(in)
			r2 := r1 + stripWidth
			s1, s2 := humpCDF(r1), humpCDF(r2)
			before, after := strip(r1, r2, hump), strip(s1, s2, func(float64) float64 { return 1 })
			drag := []figure.Handle{figure.DragX(start)}
			r, s := figure.Axis{Label: "level r", Max: 1}, figure.Axis{Label: "level s", Max: 1}
			density := func(symbol string) figure.Axis { return figure.Axis{Label: "PDF p(" + symbol + ")", Max: 2.6} }
			return figure.Result{
				Panels: []figure.Panel{
					{ID: "before", Title: "The PDF before", Handles: drag, Content: figure.Plot{
						X: r, Y: density("r"),
						Series: []figure.Series{before, figure.Sampled("", figure.Accent, 0, 1, curveSamples, hump)},
					}},
					{
						ID: "after", Title: "The PDF after: uniform", Main: true,
						Content: figure.Plot{X: s, Y: density("s"), Series: []figure.Series{after, equalizedHump()}},
					},
					{
						ID: "curve", Title: "The CDF is the curve T(r)", Handles: drag,
						Marks: append(tones.Trace(r1, s1), tones.Trace(r2, s2)...),
						Content: figure.Plot{
							X: r, Y: s, Series: []figure.Series{figure.Sampled("", figure.Accent, 0, 1, curveSamples, humpCDF)},
						},
					},
					discreteHump(1 << depth.Int(in)),
				},
				Readouts: []figure.Readout{
					{ID: "area", Label: "Area of the strip", Value: figure.Number(area(before))},
					{ID: "dr", Label: "Width before, Δr", Value: figure.Number(stripWidth)},
					{ID: "ds", Label: "Width after, Δs", Value: figure.Number(s2 - s1)},
				},
			}
		},
	}
}

// strip fills the area under a density from a to b with thin bars.
func strip(a, b float64, density func(float64) float64) figure.Series {
	const bars = 64
	half := (b - a) / bars / 2
	s := figure.Sampled("", figure.Second, a+half, b-half, bars, density)
	s.Style = figure.Bars
	return s
}

func area(bars figure.Series) float64 {
	total := 0.0
	for _, height := range bars.Y {
		total += height * (bars.X[1] - bars.X[0])
	}
	return total
}

// equalizedHump measures p(s) = p(r)·dr/ds along the curve.
func equalizedHump() figure.Series {
	const dr = 1e-5
	s := figure.Sampled("", figure.Accent, 0.005, 0.9, curveSamples, func(r float64) float64 {
		return hump(r) * dr / (humpCDF(r+dr/2) - humpCDF(r-dr/2))
	})
	for i, r := range s.X {
		s.X[i] = humpCDF(r)
	}
	return s
}

// discreteHump equalizes the same density after sorting a million pixels into whole levels.
func discreteHump(levels int) figure.Panel {
	counts := make([]int, levels)
	for r := range counts {
		counts[r] = int(1e6 * (humpCDF(float64(r+1)/float64(levels)) - humpCDF(float64(r)/float64(levels))))
	}
	title := figure.Textf("After, with only %d levels", levels)
	return barsPanel("discrete", title, "s", moved(counts, histogram.EqualizationTable(counts)), flatLine(levels))
}
