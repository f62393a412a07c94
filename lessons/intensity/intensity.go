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
	Goal:  "Read a curve s = T(r), and choose one that brings out the detail in the shadows or in the highlights.",
	Terms: []string{
		"point transform", "intensity transformation", "grey-level mapping", "lookup table", "LUT", "invert", "logarithm",
		"dynamic range", "power law", "gamma correction", "brighten", "darken",
	},
	Figures: []*figure.Figure{intensityNegative(), intensityLog(), intensityGamma(), intensityFamily()},
	Cover:   figure.Cover{Figure: "negative", Panel: 2},
}

func intensityNegative() *figure.Figure {
	picture := figure.Picture{Default: "hubble"}
	return &figure.Figure{
		ID:       "negative",
		Title:    "Swap black and white",
		Controls: []figure.Control{picture},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Panel: 2, X: 274, Y: 372},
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
		Title:    "Spread out the darkest levels",
		Controls: []figure.Control{picture},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Panel: 2, X: 230, Y: 110},
		Tries: []figure.Try{{
			Do:  "Take the log of the galaxies",
			See: "The sky that looked black lies around level 12. It rises to mid-grey, and shows its noise and many more faint galaxies.",
			Set: figure.Settings{"image": "hubble"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			curve, c := tones.Logarithm(f.Max)
			return figure.Result{
				Panels: tones.NewMapping(f, curve).Panels(in),
				Readouts: []figure.Readout{
					{ID: "c", Label: figure.Textf("c = %d / ln %d", f.Max, f.Max+1), Value: figure.Number(c)},
					{ID: "half", Label: "Level that turns mid-grey", Value: figure.Number(math.Sqrt(f.Top()+1) - 1)},
				},
				Steps: []ops.Step{{Op: "log"}},
			}
		},
	}
}

func intensityGamma() *figure.Figure {
	picture := figure.Picture{Default: "rocket"}
	exponent := figure.Slider{ID: "gamma", Label: "Exponent γ", Min: 0.1, Max: 10, Step: 0.01, Default: 0.5, Log: true}
	gain := figure.Slider{ID: "c", Label: "Gain c", Max: 3, Step: 0.01, Default: 1}
	slip := figure.Switch{ID: "backwards", Label: "Use 1/γ in place of γ", Slip: true}
	return &figure.Figure{
		ID:       "gamma",
		Title:    "Bend the curve with one number",
		Controls: []figure.Control{picture, exponent, gain, slip},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Panel: 2, X: 200, Y: 220},
		Tries: []figure.Try{{
			Do:  "Brighten with c = 2 instead",
			See: "The sky is about as bright as with γ = 0.5, but the lit side of the rocket and the lamps burn out: every level from 128 up passes white.",
			Set: figure.Settings{"gamma": "1", "c": "2"},
		}, {
			Do:  "Use γ = 2 to brighten",
			See: "The slip makes a dark picture darker. Squaring a number between 0 and 1 makes it smaller, so its curve sags below the diagonal.",
			Set: figure.Settings{"backwards": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, gamma, c := picture.Get(in), exponent.Get(in), gain.Get(in)
			mapping := tones.NewMapping(f, tones.PowerLaw(f.Max, gamma, c))
			result := figure.Result{Steps: []ops.Step{{Op: "gamma", Params: map[string]any{"gamma": gamma, "c": c}}}}
			if slip.Get(in) {
				wrong := tones.NewMapping(f, tones.PowerLaw(f.Max, 1/gamma, c))
				result.Panels = mapping.PanelsWithSlip(in, figure.Textf("With γ = %v", 1/gamma), wrong)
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
		Probe:    &figure.Probe{Panel: 4, X: 200, Y: 215},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			plot := figure.Plot{X: tones.LevelAxis("input level r", f.Max), Y: tones.LevelAxis("output level s", f.Max)}
			panels := []figure.Panel{{ID: "curve", Title: "One curve for each γ"}}
			for i, gamma := range []float64{0.25, 0.5, 1, 2, 4} {
				curve := tones.PowerLaw(f.Max, gamma, 1)
				plot.Series = append(plot.Series, tones.CurveSeries("", figure.Accent, curve.T, f.Max))
				r := f.Top() * (0.2 + 0.15*float64(i))
				panels[0].Marks = append(panels[0].Marks, figure.Mark{
					Shape: figure.Caption, X: r, Y: curve.T(r), Label: figure.Number(gamma),
				})
				panels = append(panels, tones.NewMapping(f, curve).After(figure.Textf("γ = %v", gamma)))
			}
			panels[0].Content = plot
			return figure.Result{Panels: panels}
		},
	}
}
