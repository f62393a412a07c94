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
	Goal:  "Keep only an image’s edges and fine detail, and display a result that has negative values.",
	Topic: "Image sharpening using highpass filters",
	Terms: []string{
		"IHPF", "BHPF", "GHPF", "ideal", "Butterworth", "Gaussian", "edges", "detail", "DC", "signed", "real part",
		"absolute value", "threshold", "uneven lighting", "shading", "ringing",
	},
	Figures: []*figure.Figure{highpassFilter(), highpassShapes(), highpassDisplay(), highpassThreshold(), highpassSplit()},
	Cover:   figure.Cover{Figure: "filter", Name: "result"},
}

var highpassCutoff = spectra.NewCutoff(frequency.Butterworth, 30)

func highpassFilter() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "coins"}, highpassCutoff
	return &figure.Figure{
		ID:       "filter",
		Title:    "Keep the frequencies outside the ring",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, spectra.Padding},
		Columns:  stageColumns,
		Tries:    []figure.Try{highpassFrame},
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
			steps := []ops.Step{{Op: "highpass", Params: idealAt(cutoff.D0.Get(in)).Params(frequency.Mirror)}}
			return figure.Result{Panels: append(panels, scan), Steps: steps, Readouts: []figure.Readout{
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
		Columns:  4,
		Numbered: []string{"clipped", "rescaled", "signed", "scan", "slip"},
		View:     figure.View{Zoom: 2, X: 0.3, Y: 0.3},
		Probe:    &figure.Probe{Name: "signed", X: 120, Y: 62},
		Tries:    []figure.Try{highpassAbsolute},
		Run: func(in *figure.Input) figure.Result {
			f, radial := picture.Get(in), cutoff.Get(in)
			k, x := radial.Highpass(spectra.Transform(in, "", f, frequency.Mirror)), line.Row(in, f)
			panels := append([]figure.Panel{inputPanel(f)}, displayPanels(k)...)
			for i := range panels {
				panels[i].Handles = line.Handles(f)
			}
			scan := show.RowPlot(x, show.RowSeries("g", figure.Accent, k.Result, x))
			scan.Span = 4
			if !slip.Get(in) {
				panels = append(panels, scan)
			} else {
				folded := k.Result.Map(math.Abs)
				scan = show.RowPlot(x, show.RowSeries("g", figure.Accent, k.Result, x),
					show.RowSeries("|g|", figure.Second, folded, x))
				scan.Span = 3
				panels = append(panels, scan, figure.Panel{
					ID: "slip", Title: "Absolute value |g|", Slip: true, Content: figure.Image{Data: folded, Display: figure.Rescaled},
					Explain: func(at figure.Pixel) figure.Explanation {
						g := k.ExplainPixel(at)
						return explain.Then(g, math.Abs(g.Result),
							figure.Textf("|g| = **%v**, so the sign of g is lost.", math.Abs(g.Result)))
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
	panel := func(id, title string, display figure.Display, shown func(g float64) string) figure.Panel {
		p := k.ResultPanel(title, display).Named(id)
		p.Main = display == figure.Signed
		p.Explain = func(at figure.Pixel) figure.Explanation {
			g := k.ExplainPixel(at)
			return explain.Then(g, g.Result, shown(g.Result))
		}
		return p
	}
	return []figure.Panel{
		panel("clipped", "g, clipped", figure.Clipped, func(g float64) string {
			return figure.Textf("Clipped to the range from 0 to %v, it is shown as %v.", top, point.Clip(k.Result.Max)(g))
		}),
		panel("rescaled", "g, rescaled", figure.Rescaled, func(g float64) string {
			return figure.Textf("It is shown as %v × (%s) / %v = %v.", top, explain.Sum(g, -low), high-low, point.Rescale(k.Result.Max, low, high)(g))
		}),
		panel("signed", "g, with 0 as mid-grey", figure.Signed, func(g float64) string {
			return figure.Textf("It is shown as %v × (1 + %s / %v) = %v.", top/2, explain.Operand(g), reach, top/2*(1+g/reach))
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
		Title:    "Thresholding before and after a high-pass filter",
		Controls: []figure.Control{picture, shadow, plain, cutoff.D0, signed},
		Columns:  2,
		Aspect:   2.4,
		Tries:    []figure.Try{highpassLowerThreshold, highpassZeroThreshold},
		Run: func(in *figure.Input) figure.Result {
			lit, depth := picture.Get(in), shadow.Get(in)/100
			f := figure.Memo(in, "shaded", func() *raster.Image { return shaded(lit, depth) }, lit, depth)
			radial := spectra.Radial{Shape: frequency.Gaussian, D0: cutoff.D0.Get(in), Order: 2}
			k := radial.Highpass(spectra.Transform(in, "", f, frequency.Mirror))
			ofF := thresholdPanel("f thresholded at k", f, tones.LevelOf(in, plain, f), func(at figure.Pixel) figure.Explanation {
				return explain.Worked(f.At(at.X, at.Y), figure.Textf("With the shadow, f = %v.", f.At(at.X, at.Y)))
			})
			ofG := thresholdPanel("g thresholded at t", k.Result, tones.LevelOf(in, signed, f), k.ExplainPixel)
			ofG.Main = true
			steps := []ops.Step{
				{Op: "highpass", Params: radial.Params(frequency.Mirror)},
				{Op: "threshold", Params: map[string]any{"k": tones.LevelOf(in, signed, f)}},
			}
			return figure.Result{From: f, Steps: steps, Panels: []figure.Panel{
				show.Titled("Image f, unevenly lit", inputPanel(f)), ofF.Named("plain"),
				k.ResultPanel("High-pass result g", figure.Signed).Named("high"), ofG.Named("result"),
			}}
		},
	}
}

// shaded dims f by depth, from 0 to 1, at its left edge, and not at all at its right.
func shaded(f *raster.Image, depth float64) *raster.Image {
	g, light := f.Blank(), make([]float64, f.Cols)
	for y := range light {
		light[y] = 1 - depth*(1-float64(y)/float64(f.Cols))
	}
	for x := range f.Rows {
		from, to := f.Row(x), g.Row(x)
		for y, share := range light {
			to[y] = float32(float64(from[y]) * share)
		}
	}
	return g
}

// thresholdPanel shows where f reaches a level; explain accounts for f itself.
func thresholdPanel(title string, f *raster.Image, level float64, explainer func(figure.Pixel) figure.Explanation) figure.Panel {
	T := point.Threshold(f.Max, level)
	g, white := f.Blank(), float32(f.Max)
	for i, r := range f.Pix { // T.Apply is slow on samples that are not whole
		if float64(r) >= level {
			g.Pix[i] = white
		}
	}
	return figure.Panel{Title: title, Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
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
		Title:    "Low-pass plus high-pass is the original",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order},
		Columns:  3,
		Aspect:   1.4,
		Run: func(in *figure.Input) figure.Result {
			f, radial := picture.Get(in), cutoff.Get(in)
			spectrum := spectra.Transform(in, "", f, frequency.Mirror)
			low, high := radial.Lowpass(spectrum), radial.Highpass(spectrum)
			low.Reach, high.Reach = nearDC, nearDC
			sum := low.Derived(raster.Mix(1, low.Result, 1, high.Result))
			profile := spectra.ProfilePlot(low.Profile("low-pass", figure.Second), high.Profile("high-pass", figure.Accent))
			profile.Handles = []figure.Handle{figure.DragX(cutoff.D0)}
			return figure.Result{
				Panels: []figure.Panel{
					low.ResultPanel("Low-pass result", figure.Clipped).Named("low"),
					high.ResultPanel("High-pass result", figure.Signed).Named("high"),
					{
						ID: "sum", Title: "Sum of the two results", Main: true, Content: figure.Image{Data: sum},
						Explain: func(at figure.Pixel) figure.Explanation {
							slow, fast := pixelOf(low, at), pixelOf(high, at)
							return explain.Worked(slow+fast,
								figure.Textf("low + high = %s = **%v**", explain.Sum(slow, fast), slow+fast),
								figure.Textf("The original has f = %v here.", f.At(at.X, at.Y)),
							)
						},
					},
					profile, {ID: "comparison", Title: "The two filters compared", Span: 2, Content: comparePasses(low, high)},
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
		{"In the spatial domain", "a weighted mean", "f minus that mean"},
	}}
}
