package histograms

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

var equalizationLesson = &figure.Lesson{
	ID:    "equalization",
	Title: "Histogram equalization",
	Goal:  "Judge a picture from its histogram, and compute from the histogram a curve that raises its contrast.",
	Topic: "Histogram processing: histogram equalization",
	Terms: []string{
		"equalisation", "histeq", "HE", "CDF", "PDF", "cumulative distribution", "probability density", "uniform",
		"normalized histogram", "automatic contrast", "low contrast", "exposure",
	},
	Figures: []*figure.Figure{equalizationExposures(), equalizationPicture(), equalizationWhy(), equalizationTable()},
	Cover:   figure.Cover{Figure: "equalize", Name: "result"},
}

// exposure squeezes a picture into a part of the range.
type exposure struct {
	figure.Option
	// place is where that part lies: 0 against black, 1 against white.
	place float64
}

var (
	asTaken   = exposure{Option: figure.Option{Value: "as-is", Label: "Original"}}
	exposures = []exposure{
		{figure.Option{Value: "dark", Label: "Dark"}, 0},
		{figure.Option{Value: "bright", Label: "Bright"}, 1},
		{figure.Option{Value: "dull", Label: "Low contrast"}, 0.5},
		asTaken,
	}
)

// ends returns where black and white go when only a share of the range is used.
func (e exposure) ends(top int, share float64) (black, white float64) {
	if e == asTaken {
		share = 1
	}
	black = e.place * (1 - share) * float64(top)
	return black, black + share*float64(top)
}

func (e exposure) curve(top int, share float64) point.Curve {
	black, white := e.ends(top, share)
	squeeze := point.Stretch(top, 0, black, float64(top), white)
	return func(r float64) float64 { return float64(raster.Level(squeeze(r), top)) }
}

func equalizationExposures() *figure.Figure {
	picture := figure.Picture{Default: "coins"}
	used := figure.Slider{ID: "used", Label: "Range used", Unit: "%", Min: 15, Max: 100, Step: 1, Default: 35}
	return &figure.Figure{
		ID:       "exposures",
		Title:    "One scene, four histograms",
		Controls: []figure.Control{picture, used},
		Columns:  4,
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "dull", X: 125, Y: 205},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			var pictures, plots []figure.Panel
			for _, e := range exposures {
				T := e.curve(f.Max, used.Get(in)/100)
				g, plotID := T.Apply(f), e.Value+"-histogram"
				explain := func(at figure.Pixel) figure.Explanation { return explainShare(g, T(f.At(at.X, at.Y)), plotID) }
				pictures = append(pictures, figure.Panel{
					ID: e.Value, Title: e.Label, Main: e.Value == "dull", Content: figure.Image{Data: g}, Explain: explain,
				})
				plots = append(plots, tones.Histogram(plotID, e.Label+": histogram", "r", g))
			}
			return figure.Result{Panels: append(pictures, plots...)}
		},
	}
}

// explainShare works out the height of level r's bar, and marks it in the panel with an ID.
func explainShare(f *raster.Image, r float64, id string) figure.Explanation {
	n, total := histogram.Counts(f)[int(r)], len(f.Pix)
	explanation := explain.Worked(r,
		figure.Textf("This pixel has level r = **%v**. In total, n = %d pixels have this level.", r, n),
		figure.Textf("The picture has MN = %d × %d = %d pixels.", f.Rows, f.Cols, total),
		figure.Textf("p(%v) = n / MN = %d / %d = %v", r, n, total, float64(n)/float64(total)),
	)
	explanation.Marks = map[string][]figure.Mark{id: tones.LevelMark("r", r)}
	return explanation
}

func equalizationPicture() *figure.Figure {
	const share = 0.5
	picture := figure.Picture{Default: "coffee"}
	exposed := figure.Choice{ID: "exposure", Label: "Start with a copy that is", Default: "dull"}
	for _, e := range exposures {
		exposed.Options = append(exposed.Options, e.Option)
	}
	slip := figure.Switch{ID: "linear", Label: "Make the histogram, not the CDF, a rising line", Slip: true}
	return &figure.Figure{
		ID:       "equalize",
		Title:    "Use the cumulative histogram as the curve",
		Controls: []figure.Control{picture, exposed, slip},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 150, Y: 290},
		Tries:    []figure.Try{equalizationOfDark, equalizationOfCell},
		Run: func(in *figure.Input) figure.Result {
			var result figure.Result
			f := picture.Get(in)
			for _, e := range exposures {
				if e.Value == exposed.Get(in) && e != asTaken {
					black, white := e.ends(f.Max, share)
					result.Steps = []ops.Step{
						{Op: "stretch", Params: map[string]any{"r1": 0.0, "s1": black, "r2": f.Top(), "s2": white}},
					}
					f = e.curve(f.Max, share).Apply(f)
				}
			}
			result.Steps = append(result.Steps, ops.Step{Op: "equalize"})
			counts := histogram.Counts(f)
			mapping := tones.NewMapping(f, tones.Equalizing(counts))
			after := histogram.Counts(mapping.G)
			if slip.Get(in) {
				slope := make([]float64, len(counts))
				for z := range slope {
					slope[z] = float64(z + 1)
				}
				wrong := tones.NewMapping(f, tones.NewMatch(counts, slope).Curve())
				result.Panels = mapping.PanelsWithSlip("Too bright", wrong)
				drawAverage(figure.Find(result.Panels, "slip-histogram"), histogram.Counts(wrong.G))
			} else {
				result.Panels = append(mapping.Panels(in), cumulativePlot(counts, after))
				figure.Find(result.Panels, "before").Span = 2
			}
			drawAverage(figure.Find(result.Panels, "after"), after)
			result.Readouts = []figure.Readout{
				{ID: "before", Label: "Levels in use in f", Value: figure.Textf("%d", occupied(counts))},
				{ID: "after", Label: "Levels in use in g", Value: figure.Textf("%d", occupied(after))},
			}
			return result
		},
	}
}

// drawAverage redraws a histogram, a third of the figure wide, with its average over it.
func drawAverage(panel *figure.Panel, counts []int) {
	panel.Span, panel.Content = 2, barsPanel("", "", "s", counts).Content
	*panel = withBands(*panel, "averaged", counts)
}

func cumulativePlot(before, after []int) figure.Panel {
	top := len(before) - 1
	series := func(label string, ink figure.Ink, counts []int) figure.Series {
		running, total := make([]int, len(counts)), 0
		for r, n := range counts {
			total += n
			running[r] = total
		}
		return tones.CurveSeries(label, ink, func(r float64) float64 { return tones.LookUp(running)(r) / float64(total) }, top)
	}
	return figure.Panel{ID: "cdf", Span: 2, Title: "Cumulative histograms", Content: figure.Plot{
		X: tones.LevelAxis("level", top), Y: figure.Axis{Label: "CDF", Max: 1},
		Series: []figure.Series{series("f", figure.Muted, before), series("g", figure.Accent, after)},
	}}
}
