package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

var highpassLesson = &figure.Lesson{
	ID:    "highpass",
	Title: "High-pass filters",
	Goal:  "Keep only an image’s edges and fine detail, and display a result that is half negative.",
	Terms: []string{
		"IHPF", "BHPF", "GHPF", "ideal", "Butterworth", "Gaussian", "edges", "detail", "DC", "signed", "real part",
		"absolute value", "threshold", "uneven lighting", "shading", "ringing",
	},
	Figures: []*figure.Figure{highpassFilter(), highpassShapes(), highpassDisplay(), highpassThreshold(), highpassSplit()},
	Cover:   figure.Cover{Figure: "filter", Panel: 3},
}

var highpassCutoff = spectra.NewCutoff(frequency.Butterworth, 30)

func highpassFilter() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "coins"}, highpassCutoff
	return &figure.Figure{
		ID:       "filter",
		Title:    "Keep the waves outside the ring",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, spectra.Padding},
		Columns:  stageColumns,
		Tries: []figure.Try{{
			Do:  "Raise D_{0} to 120, and mirror the border",
			See: "The coins sink into the same grey as the cloth, leaving their rims and engraving. The bright frame goes too: it was the edge between the picture and the zeros around it.",
			Set: figure.Settings{"d0": "120", "pad": "mirror"},
		}},
		Run: func(in *figure.Input) figure.Result {
			radial, pad := cutoff.Get(in), paddingOf(in)
			k := radial.Highpass(spectra.Transform(in, "", picture.Get(in), pad))
			return figure.Result{
				Panels:   stagePanels(k, cutoff.D0, k.ResultPanel("Result g", figure.Signed)),
				Readouts: k.Readouts(),
				Steps:    []ops.Step{{Op: "highpass", Params: radial.Params(pad)}},
			}
		},
	}
}

func highpassShapes() *figure.Figure {
	picture, line, cutoff := figure.Picture{Default: "shapes"}, show.NewScanLine(29.4), highpassCutoff
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes at one cutoff",
		Controls: []figure.Control{picture, cutoff.D0, always(cutoff.Order), line.Slider},
		Columns:  3,
		Aspect:   1.15,
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			spectrum, x := spectra.Transform(in, "", f, frequency.Mirror), line.Row(in, f)
			filters := eachShape(cutoff.D0.Get(in), cutoff.Order.Get(in), func(r spectra.Radial) *spectra.Filtering {
				return r.Highpass(spectrum)
			})
			panels := shapePanels(filters, cutoff.D0, figure.Signed)
			for i := range filters {
				panels[i].Handles = line.Handles(f)
			}
			scan := shapeRows(filters, x)
			scan.Span = 2
			return figure.Result{Panels: append(panels, scan), Readouts: []figure.Readout{
				{ID: "mean", Value: figure.Rounded(filters[0].Result.Mean(), 2)},
				{ID: "original", Value: figure.Rounded(figure.Memo(in, "mean", f.Mean, f), 2)},
			}}
		},
	}
}

func highpassDisplay() *figure.Figure {
	picture, line, cutoff := figure.Picture{Default: "shapes"}, show.NewScanLine(29.4), highpassCutoff
	slip := figure.Switch{ID: "abs", Label: "Take the absolute value, not the real part", Slip: true}
	return &figure.Figure{
		ID:       "display",
		Title:    "One result, displayed three ways",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, line.Slider, slip},
		Columns:  3,
		Aspect:   1.15,
		View:     figure.View{Zoom: 2, X: 0.3, Y: 0.3},
		Probe:    &figure.Probe{Panel: 2, X: 120, Y: 62},
		Tries: []figure.Try{{
			Do:  "Take the absolute value",
			See: "On the scan line the negative half is folded upwards. Each edge becomes one bright band, and nothing tells its dark side from its light side.",
			Set: figure.Settings{"abs": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, radial := picture.Get(in), cutoff.Get(in)
			k, x := radial.Highpass(spectra.Transform(in, "", f, frequency.Mirror)), line.Row(in, f)
			panels := displayPanels(k)
			for i := range panels {
				panels[i].Handles = line.Handles(f)
			}
			scan := show.RowPlot(x, show.RowSeries("g", figure.Accent, k.Result, x))
			scan.Span = 3
			if !slip.Get(in) {
				panels = append(panels, scan)
			} else {
				folded := k.Result.Map(math.Abs)
				scan = show.RowPlot(x, show.RowSeries("g", figure.Accent, k.Result, x),
					show.RowSeries("|g|", figure.Second, folded, x))
				scan.Span = 2
				panels = append(panels, scan, figure.Panel{
					Title: "Absolute value |g|", Slip: true, Content: figure.Image{Data: folded, Display: figure.Rescaled},
					Explain: func(at figure.Pixel) figure.Explanation {
						g := k.ExplainPixel(at)
						return explain.Then(g, math.Abs(g.Result),
							figure.Textf("|g| = **%v**, whatever the sign of g.", math.Abs(g.Result)))
					},
				})
			}
			return figure.Result{Panels: panels, Steps: []ops.Step{{Op: "highpass", Params: radial.Params(frequency.Mirror)}}}
		},
	}
}

// displayPanels show one signed result under each display, and work out the grey that a pixel gets.
func displayPanels(k *spectra.Filtering) []figure.Panel {
	low, high := k.Result.Range()
	top, reach := k.Result.Top(), max(-low, high, 1e-9)
	panel := func(title string, display figure.Display, shown func(g float64) string) figure.Panel {
		p := k.ResultPanel(title, display)
		p.Main = display == figure.Signed
		p.Explain = func(at figure.Pixel) figure.Explanation {
			g := k.ExplainPixel(at)
			return explain.Then(g, g.Result, "Shown as "+shown(g.Result))
		}
		return p
	}
	return []figure.Panel{
		panel("Clipped", figure.Clipped, func(g float64) string {
			return figure.Textf("g cut off at 0 and %v: %v", top, point.Clip(k.Result.Max)(g))
		}),
		panel("Rescaled", figure.Rescaled, func(g float64) string {
			return figure.Textf("%v × (%s) / %v = %v", top, explain.Sum(g, -low), high-low, point.Rescale(k.Result.Max, low, high)(g))
		}),
		panel("Signed", figure.Signed, func(g float64) string {
			return figure.Textf("%v × (1 + %s / %v) = %v", top/2, explain.Operand(g), reach, top/2*(1+g/reach))
		}),
	}
}

func highpassThreshold() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "text"}, highpassCutoff
	shadow := figure.Slider{ID: "shadow", Label: "Shadow on the left", Unit: "%", Max: 90, Step: 1, Default: 55}
	plain := tones.LevelSlider("k", "Threshold k for f", 80)
	signed := figure.Slider{ID: "t", Label: "Threshold t for g", Min: -60, Max: 60, Step: 1, Default: -10}
	return &figure.Figure{
		ID:       "threshold",
		Title:    "Threshold the detail, not the lighting",
		Controls: []figure.Control{picture, shadow, plain, cutoff.D0, signed},
		Columns:  2,
		Aspect:   2.4,
		Tries: []figure.Try{{
			Do:  "Lower k to 45 to clear the shadow",
			See: "The black patch shrinks, but the writing on the right breaks up. No one level suits both sides of f, while one level does suit g.",
			Set: figure.Settings{"k": "45"},
		}, {
			Do:  "Threshold g at 0",
			See: "Blank paper hovers about zero, so its grain comes out as black and white speckle. The threshold has to clear the noise.",
			Set: figure.Settings{"t": "0"},
		}},
		Run: func(in *figure.Input) figure.Result {
			lit, depth := picture.Get(in), shadow.Get(in)/100
			f := figure.Memo(in, "shaded", func() *raster.Image { return shaded(lit, depth) }, lit, depth)
			k := spectra.Radial{Shape: frequency.Gaussian, D0: cutoff.D0.Get(in)}.Highpass(spectra.Transform(in, "", f, frequency.Mirror))
			ofF := thresholdPanel("f thresholded at k", f, tones.LevelOf(in, plain, f), func(at figure.Pixel) figure.Explanation {
				return explain.Worked(f.At(at.X, at.Y), figure.Textf("f = %v, shadow and all.", f.At(at.X, at.Y)))
			})
			ofG := thresholdPanel("g thresholded at t", k.Result, tones.LevelOf(in, signed, f), k.ExplainPixel)
			ofG.Main = true
			return figure.Result{Panels: []figure.Panel{
				show.Original("Image f, unevenly lit", f), ofF, k.ResultPanel("High-pass g", figure.Signed), ofG,
			}}
		},
	}
}

// shaded dims f by depth, from 0 to 1, at its left edge, and not at all at its right.
func shaded(f *raster.Image, depth float64) *raster.Image {
	return raster.FromFunc(f.Rows, f.Cols, f.Max, func(x, y int) float64 {
		return f.At(x, y) * (1 - depth*(1-float64(y)/float64(f.Cols)))
	})
}

// thresholdPanel shows where f reaches a level; explain accounts for f itself.
func thresholdPanel(title string, f *raster.Image, level float64, explainer func(figure.Pixel) figure.Explanation) figure.Panel {
	T := point.Threshold(f.Max, level)
	return figure.Panel{Title: title, Content: figure.Image{Data: T.Apply(f)}, Explain: func(at figure.Pixel) figure.Explanation {
		// The stored sample decides, as rounding could tip a value that is on the threshold.
		r, relation := f.At(at.X, at.Y), "≥"
		if r < level {
			relation = "<"
		}
		return explain.Then(explainer(at), T(r), figure.Textf("%v %s %v, so the pixel becomes **%v**.", r, relation, level, T(r)))
	}}
}

func highpassSplit() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "cat"}, highpassCutoff
	return &figure.Figure{
		ID:       "split",
		Title:    "Low plus high is the original",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order},
		Columns:  3,
		Aspect:   1.4,
		Run: func(in *figure.Input) figure.Result {
			f, radial := picture.Get(in), cutoff.Get(in)
			spectrum := spectra.Transform(in, "", f, frequency.Mirror)
			low, high := radial.Lowpass(spectrum), radial.Highpass(spectrum)
			low.Reach, high.Reach = nearDC, nearDC
			sum := raster.Mix(1, low.Result, 1, high.Result)
			profile := spectra.ProfilePlot(low.Profile("low-pass", figure.Second), high.Profile("high-pass", figure.Accent))
			profile.Handles = []figure.Handle{figure.DragX(cutoff.D0)}
			return figure.Result{
				Panels: []figure.Panel{
					low.ResultPanel("Low-pass", figure.Clipped), high.ResultPanel("High-pass", figure.Signed),
					{
						Title: "Their sum", Main: true, Content: figure.Image{Data: sum},
						Explain: func(at figure.Pixel) figure.Explanation {
							slow, fast := pixelOf(low, at), pixelOf(high, at)
							return explain.Worked(slow+fast,
								figure.Textf("low + high = %s = **%v**", explain.Sum(slow, fast), slow+fast),
								figure.Textf("The original has f = %v here.", f.At(at.X, at.Y)),
							)
						},
					},
					profile, {Title: "Low-pass against high-pass", Span: 2, Content: comparePasses(low, high)},
				},
				Readouts: []figure.Readout{
					{ID: "error", Label: "Largest |sum − f|", Value: figure.Rounded(largestDifference(sum, f), 3)},
				},
			}
		},
	}
}

func comparePasses(low, high *spectra.Filtering) figure.Table {
	return figure.Table{Head: []string{"", "Low-pass", "High-pass"}, Rows: [][]string{
		{"Keeps", "shading and large shapes", "edges, texture and noise"},
		{"H at DC", figure.Number(low.H.At(0, 0, low.P, low.Q)), figure.Number(high.H.At(0, 0, high.P, high.Q))},
		{"Mean of the result", figure.Rounded(low.Result.Mean(), 2), figure.Rounded(high.Result.Mean(), 2)},
		{"A larger D_{0} gives", "less blur", "thinner edges"},
		{"In space it is like", "averaging", "differencing"},
	}}
}
