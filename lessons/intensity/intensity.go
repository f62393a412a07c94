package intensity

import (
	"math"

	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
)

var intensityLesson = &figure.Lesson{
	ID:    "intensity",
	Title: "Negative, log and gamma",
	Goal:  "Read a curve s = T(r), and choose one that shows the detail in the dark or in the bright parts of a picture.",
	Topic: "Some basic intensity transformation functions",
	Terms: []string{
		"point transform", "intensity transformation", "grey-level mapping", "lookup table", "LUT", "invert", "logarithm",
		"dynamic range", "power law", "gamma correction", "brighten", "darken",
	},
	Figures: []*figure.Figure{intensityNegative(), intensityLog(), intensityGamma(), intensityFamily()},
	Cover:   figure.Cover{Figure: "negative", Name: "result"},
}

func intensityNegative() *figure.Figure {
	picture := figure.Picture{Default: "hubble"}
	return &figure.Figure{
		ID:       "negative",
		Title:    "Swap black and white",
		Controls: []figure.Control{picture},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 274, Y: 372},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			return figure.Result{Panels: tones.NewMapping(f, tones.Negative(f.Max)).Panels(in), Steps: []ops.Step{{Op: "negative"}}}
		},
	}
}

func intensityLog() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	return &figure.Figure{
		ID:       "log",
		Title:    "Expand the darkest levels",
		Controls: []figure.Control{picture},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 230, Y: 110},
		Tries:    []figure.Try{intensityLogOfSky},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			curve, c := tones.Logarithm(f.Max)
			return figure.Result{
				Panels: tones.NewMapping(f, curve).Panels(in),
				Readouts: []figure.Readout{
					{ID: "c", Label: figure.Textf("c = %d / ln %d", f.Max, f.Max+1), Value: figure.Number(c)},
					{ID: "half", Label: "Level that becomes mid-grey", Value: figure.Number(math.Sqrt(f.Top()+1) - 1)},
				},
				Steps: []ops.Step{{Op: "log"}},
			}
		},
	}
}

func intensityGamma() *figure.Figure {
	picture := figure.Picture{Default: "rocket"}
	exponent := figure.Slider{ID: "gamma", Label: "Exponent γ", Min: 0.1, Max: 10, Step: 0.01, Default: 0.5, Log: true}
	gain := figure.Slider{ID: "c", Label: "Constant c", Max: 3, Step: 0.01, Default: 1}
	slip := figure.Switch{ID: "backwards", Label: "Use 1/γ in place of γ", Slip: true}
	return &figure.Figure{
		ID:       "gamma",
		Title:    "The exponent γ sets the shape of the curve",
		Controls: []figure.Control{picture, exponent, gain, slip},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 200, Y: 220},
		Tries:    []figure.Try{intensityGain, intensitySquare},
		Run: func(in *figure.Input) figure.Result {
			f, gamma, c := picture.Get(in), exponent.Get(in), gain.Get(in)
			mapping := tones.NewMapping(f, tones.PowerLaw(f.Max, gamma, c))
			result := figure.Result{Steps: []ops.Step{{Op: "gamma", Params: map[string]any{"gamma": gamma, "c": c}}}}
			if slip.Get(in) {
				wrong := tones.NewMapping(f, tones.PowerLaw(f.Max, 1/gamma, c))
				result.Panels = mapping.PanelsWithSlip(figure.Textf("With γ = %v", 1/gamma), wrong)
			} else {
				result.Panels = mapping.Panels(in)
			}
			return result
		},
	}
}

func intensityFamily() *figure.Figure {
	picture := figure.Picture{Default: "cat"}
	return &figure.Figure{
		ID:       "family",
		Title:    "The family of power laws",
		Controls: []figure.Control{picture},
		Columns:  3,
		Probe:    &figure.Probe{Name: "gamma-4", X: 200, Y: 215},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			plot := figure.Plot{X: tones.LevelAxis("input level r", f.Max), Y: tones.LevelAxis("output level s", f.Max)}
			curves := figure.Panel{ID: "curve", Title: "One curve for each γ"}
			var panels []figure.Panel
			for i, gamma := range []float64{0.25, 0.5, 1, 2, 4} {
				curve := tones.PowerLaw(f.Max, gamma, 1)
				plot.Series = append(plot.Series, tones.CurveSeries("", figure.Accent, curve.T, f.Max))
				r := f.Top() * (0.2 + 0.15*float64(i))
				curves.Marks = append(curves.Marks, figure.Mark{
					Shape: figure.Caption, X: r, Y: curve.T(r), Label: figure.Number(gamma),
				})
				result := tones.NewMapping(f, curve).After(figure.Textf("γ = %v", gamma))
				result.ID, result.Main = figure.Textf("gamma-%d", i+1), gamma == 2
				panels = append(panels, result)
			}
			curves.Content = plot
			return figure.Result{Panels: append([]figure.Panel{curves}, panels...)}
		},
	}
}
