package color

import (
	"math"
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

var processingLesson = &figure.Lesson{
	ID:    "color-processing",
	Title: "Processing colour",
	Goal:  "Correct, equalize and filter a colour image, and know when its channels can be processed separately.",
	Topic: "Color transformations; color image smoothing and sharpening",
	Terms: []string{
		"color", "colour transformation", "complement", "negative", "tone", "gamma", "colour balance", "white balance", "cast",
		"grey world", "colour slicing", "segmentation", "RGB cube", "Laplacian", "sharpening", "smoothing", "colour equalization",
	},
	Figures: []*figure.Figure{
		processingCurves(), processingTone(), processingBalance(), processingSlice(),
		processingEqualize(), processingSmooth(), processingSharpen(),
	},
	Cover: figure.Cover{Figure: "slice", Name: "result", Set: figure.Settings{"x": "68", "y": "21", "s": "0.12"}},
}

// power is the curve s = c·r^γ, with r and s as fractions of white.
func power(top int, gamma, c float64) tones.Curve {
	return tones.Curve{T: point.Gamma(top, gamma, c), Work: func(level float64) (float64, []string) {
		r := level / float64(top)
		s, formula := c*math.Pow(r, gamma), figure.Textf("%v^{%v}", r, gamma)
		if c != 1 {
			formula = figure.Textf("%v × %v", c, math.Pow(r, gamma))
		}
		return fractionLines(top, level, formula, s)
	}}
}

func complement(top int) tones.Curve {
	return tones.Curve{T: point.Negative(top), Work: func(level float64) (float64, []string) {
		r := level / float64(top)
		return fractionLines(top, level, figure.Textf("1 − %v", r), 1-r)
	}}
}

// fractionLines take a level to a fraction of white, through a formula to s, and back to a level.
func fractionLines(top int, level float64, formula string, s float64) (float64, []string) {
	return s * float64(top), []string{
		figure.Textf("r = %v / %d = %v", level, top, level/float64(top)),
		figure.Textf("s = %s = %v", formula, s),
		figure.Textf("As a level, %d × %v = **%v**", top, s, s*float64(top)),
	}
}

// mappingPanels are those of a point transform, whose explanation shows the whole pixel before and after.
func mappingPanels(in *figure.Input, m *tones.Mapping) []figure.Panel {
	panels := m.Panels(in)
	shareScale(figure.Find(panels, "before"), figure.Find(panels, "after"))
	for i, panel := range panels {
		if panel.Explain == nil {
			continue
		}
		panels[i].Explain = func(at figure.Pixel) figure.Explanation {
			e := panel.Explain(at)
			e.Parts[0] = colors.RGBSwatch("Before", colorspace.At(m.F, at.X, at.Y), m.F.Max)
			e.Parts = append(e.Parts, colors.RGBSwatch("After", colorspace.At(m.G, at.X, at.Y), m.F.Max))
			return e
		}
	}
	return panels
}

// shareScale gives histograms one height, so that a channel that is left alone looks the same in each.
func shareScale(histograms ...*figure.Panel) {
	tallest := 0.0
	for _, panel := range histograms {
		for _, series := range panel.Content.(figure.Plot).Series {
			tallest = max(tallest, slices.Max(series.Y))
		}
	}
	for _, panel := range histograms {
		plot := panel.Content.(figure.Plot)
		plot.Y.Max = tallest
		panel.Content = plot
	}
}

func processingCurves() *figure.Figure {
	picture := colorPicture("coffee")
	curve := figure.Choice{ID: "curve", Label: "Curve s =", Default: "negative", Options: []figure.Option{
		{Value: "dim", Label: "0.7r"}, {Value: "square", Label: "r^{2}"},
		{Value: "root", Label: "√r"}, {Value: "negative", Label: "1 − r"},
	}}
	channel := figure.Choice{ID: "channel", Label: "Applied to", Options: []figure.Option{
		{Value: "all", Label: "All"}, {Value: "red", Label: "Red"},
		{Value: "green", Label: "Green"}, {Value: "blue", Label: "Blue"},
	}}
	return &figure.Figure{
		ID:       "curves",
		Title:    "One curve, on every channel or on one",
		Controls: []figure.Control{picture, curve, channel},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 150, Y: 290},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			chosen, step := complement(f.Max), ops.Step{Op: "negative"}
			if p, ok := map[string][2]float64{"dim": {1, 0.7}, "square": {2, 1}, "root": {0.5, 1}}[curve.Get(in)]; ok {
				chosen, step = power(f.Max, p[0], p[1]), ops.Step{Op: "gamma", Params: map[string]any{"gamma": p[0], "c": p[1]}}
			}
			if channel.Get(in) == "all" {
				return figure.Result{Panels: mappingPanels(in, tones.NewMapping(f, chosen)), Steps: []ops.Step{step}}
			}
			curves := make([]tones.Curve, len(tones.RGB))
			for c, each := range tones.RGB {
				if curves[c] = power(f.Max, 1, 1); each.Name == channel.Get(in) {
					curves[c] = chosen
				}
			}
			return figure.Result{Panels: mappingPanels(in, tones.NewMapping(f, curves...))}
		},
	}
}

func exponent(id, label string, gamma float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Min: 0.1, Max: 10, Step: 0.01, Default: gamma, Log: true}
}

func processingTone() *figure.Figure {
	picture, gamma := colorPicture("rocket"), exponent("gamma", "Exponent γ", 0.5)
	var presets figure.Presets
	for _, value := range []string{"0.1", "0.3", "0.5", "0.7"} {
		presets.Options = append(presets.Options, figure.Preset{Label: value, Set: figure.Settings{gamma.ID: value}})
	}
	return &figure.Figure{
		ID:       "tone",
		Title:    "Brighten a dark picture",
		Controls: []figure.Control{picture, gamma, presets},
		Columns:  3,
		Aspect:   1.5,
		Probe:    &figure.Probe{Name: "result", X: 120, Y: 400},
		Tries:    []figure.Try{processingStrongGamma},
		Run: func(in *figure.Input) figure.Result {
			d := in.Draft(picture.Get(in), 256)
			f, exponent := d.Image, gamma.Get(in)
			curve := power(f.Max, exponent, 1)
			shown := mappingPanels(in, tones.NewMapping(f, curve))
			figure.Find(shown, "result").Title = "γ on R, G and B"
			shown = append(shown, brightnessPanel(in, f, curve))
			var panels []figure.Panel
			for _, id := range []string{"input", "result", "brightness", "before", "after", "curve"} {
				panels = append(panels, *figure.Find(shown, id))
			}
			for i := range panels {
				panels[i].Span, panels[i].Tall = 1, false
			}
			return figure.Result{Panels: d.Panels(panels...), Steps: []ops.Step{{Op: "gamma", Params: map[string]any{"gamma": exponent}}}}
		},
	}
}

// brightnessPanel applies a curve to HSB brightness. With hue and saturation
// kept, that scales a pixel's three channels alike.
func brightnessPanel(in *figure.Input, f *raster.Image, curve tones.Curve) figure.Panel {
	brightness := figure.Memo(in, "brightness", func() *raster.Image { return colorspace.ToHSB(f).Plane(2) }, f)
	ratio := func(v float64) float64 {
		if v == 0 {
			return 0
		}
		return curve.T(v) / v
	}
	ratios, g := point.Curve(ratio).Apply(brightness), in.Scratch(f.Rows, f.Cols, f.Channels, f.Max)
	for c := range f.Channels {
		raster.Multiply(g.Plane(c), f.Plane(c), ratios)
	}
	return figure.Panel{
		ID: "brightness", Title: "γ on brightness only", Content: figure.Image{Data: g},
		Explain: func(at figure.Pixel) figure.Explanation {
			p := colorspace.At(f, at.X, at.Y)
			hsb := p.HSB(f.Max)
			brighter, lines := curve.Work(hsb.B)
			before := colors.Swatch("Before", "HSB", colors.HSBValues(hsb), p, f.Max)
			marks := map[string][]figure.Mark{"curve": tones.Trace(hsb.B, brighter)}
			hsb.B = brighter
			after := hsb.RGB(f.Max)
			return figure.Explanation{Result: colors.RGBValues(after)[at.Channel], Marks: marks, Parts: []figure.Panel{
				before, explain.Lines(lines...), colors.Swatch("After", "HSB", colors.HSBValues(hsb), after, f.Max),
				colors.RGBSwatch("Converted back", after, f.Max),
			}}
		},
	}
}

func processingBalance() *figure.Figure {
	picture := colorPicture("cat")
	gammas := []figure.Slider{
		exponent("red", "Exponent for red", 3.33), exponent("green", "Exponent for green", 1),
		exponent("blue", "Exponent for blue", 1),
	}
	presets := figure.Presets{Options: []figure.Preset{
		{Label: "3.33 on red", Set: figure.Settings{"red": "3.33", "green": "1", "blue": "1"}},
		{Label: "Unchanged", Set: figure.Settings{"red": "1", "green": "1", "blue": "1"}},
	}}
	neutral := figure.Button{Label: "Make the mean colour grey", Do: func(in *figure.Input) figure.Settings {
		f, set := picture.Get(in), figure.Settings{}
		for c, slider := range gammas {
			set[slider.ID] = figure.Rounded(exponentForMean(f.Plane(c), f.Mean(), slider), 2)
		}
		return set
	}}
	return &figure.Figure{
		ID:       "balance",
		Title:    "Change the colour balance",
		Controls: []figure.Control{picture, gammas[0], gammas[1], gammas[2], presets, neutral},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Run: func(in *figure.Input) figure.Result {
			d := in.Draft(picture.Get(in), 256)
			f := d.Image
			var curves []tones.Curve
			var exponents []float64
			for _, slider := range gammas {
				curves, exponents = append(curves, power(f.Max, slider.Get(in), 1)), append(exponents, slider.Get(in))
			}
			m := tones.NewMapping(f, curves...)
			return figure.Result{
				Panels:   d.Panels(mappingPanels(in, m)...),
				Readouts: []figure.Readout{{ID: "mean", Label: "Mean R, G, B", Value: colors.Triple(colors.RGBValues(meanColor(m.G)))}},
				Steps:    []ops.Step{{Op: "balance", Params: map[string]any{"gammas": exponents}}},
			}
		},
	}
}

func meanColor(f *raster.Image) colorspace.RGB {
	return colorspace.RGB{R: f.Plane(0).Mean(), G: f.Plane(1).Mean(), B: f.Plane(2).Mean()}
}

// exponentForMean finds, by bisection, the γ in a slider's range that gives a channel a mean.
func exponentForMean(channel *raster.Image, mean float64, within figure.Slider) float64 {
	low, high := within.Min, within.Max
	for high/low > 1.002 {
		if middle := math.Sqrt(low * high); point.Gamma(channel.Max, middle, 1).Apply(channel).Mean() > mean {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}
