package intensity

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

var contrastLesson = &figure.Lesson{
	ID:    "contrast",
	Title: "Threshold, stretch and slice",
	Goal:  "Build a piecewise-linear curve that separates objects, adds contrast or highlights one band of levels.",
	Topic: "Piecewise-linear intensity transformation functions",
	Terms: []string{
		"thresholding", "binarize", "segmentation", "contrast stretching", "piecewise linear", "slope", "normalization",
		"intensity-level slicing", "grey-level slicing", "highlight", "low contrast",
	},
	Figures: []*figure.Figure{contrastThreshold(), contrastStretch(), contrastSlice()},
	Cover:   figure.Cover{Figure: "threshold", Name: "result"},
}

// withLevelLines lets the sliders be dragged on the curve and on f's histogram.
func withLevelLines(in *figure.Input, mapping *tones.Mapping, sliders ...figure.Slider) []figure.Panel {
	for _, slider := range sliders {
		mapping.Handles = append(mapping.Handles, figure.DragX(slider).Scaled(tones.LevelScale(mapping.F), 1))
	}
	panels := mapping.Panels(in)
	figure.Find(panels, "before").Handles = mapping.Handles
	return panels
}

func whiteReadout(g *raster.Image) []figure.Readout {
	share := float64(histogram.Counts(g)[g.Max]) / float64(len(g.Pix))
	return []figure.Readout{{ID: "white", Label: "White pixels in g", Value: explain.Percent(share)}}
}

func contrastThreshold() *figure.Figure {
	picture, level := figure.Picture{Default: "coins"}, tones.LevelSlider("k", "Threshold k", 110)
	return &figure.Figure{
		ID:       "threshold",
		Title:    "Divide the histogram into two parts",
		Controls: []figure.Control{picture, level},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 125, Y: 205},
		Tries:    []figure.Try{contrastUnevenLight},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			k := tones.LevelOf(in, level, f)
			mapping := tones.NewMapping(f, tones.Threshold(f.Max, k))
			return figure.Result{
				Panels:   withLevelLines(in, mapping, level),
				Readouts: whiteReadout(mapping.G),
				Steps:    []ops.Step{{Op: "threshold", Params: map[string]any{"k": k}}},
			}
		},
	}
}

func contrastStretch() *figure.Figure {
	picture := figure.Picture{Default: "cat"}
	r1, s1 := tones.LevelSlider("r1", "Input r_{1}", 70), tones.LevelSlider("s1", "Output s_{1}", 20)
	r2, s2 := tones.LevelSlider("r2", "Input r_{2}", 180), tones.LevelSlider("s2", "Output s_{2}", 235)
	gentle := figure.Settings{"r1": "9", "s1": "10", "r2": "80", "s2": "90"}
	presets := figure.Presets{Label: "Points", Options: []figure.Preset{
		{Label: "(9, 10), (80, 90)", Set: gentle},
		{Label: "Threshold", Set: figure.Settings{"r1": "128", "s1": "0", "r2": "128", "s2": "255"}},
	}}
	slip := figure.Switch{ID: "upside-down", Label: "Take the slope as Δr/Δs", Slip: true}
	return &figure.Figure{
		ID:       "stretch",
		Title:    "Drag two points to shape the curve",
		Controls: []figure.Control{picture, r1, s1, r2, s2, presets, slip},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 180, Y: 120},
		Tries:    []figure.Try{contrastSlope, contrastCost},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			scale := tones.LevelScale(f)
			through := func(x1, y1, x2, y2 figure.Slider) tones.Corners {
				return tones.NewCorners(f.Top(),
					figure.Point{X: tones.LevelOf(in, x1, f), Y: tones.LevelOf(in, y1, f)},
					figure.Point{X: tones.LevelOf(in, x2, f), Y: tones.LevelOf(in, y2, f)})
			}
			c := through(r1, s1, r2, s2)
			mapping := tones.NewMapping(f, c.Curve())
			mapping.Handles = []figure.Handle{
				figure.DragPoint(r1, s1).Scaled(scale, scale), figure.DragPoint(r2, s2).Scaled(scale, scale),
			}
			result := figure.Result{
				Readouts: []figure.Readout{
					{ID: "dark", Label: "First slope", Value: c.Slope(0)},
					{ID: "middle", Label: "Second slope", Value: c.Slope(1)},
					{ID: "light", Label: "Third slope", Value: c.Slope(2)},
				},
				Steps: []ops.Step{
					{Op: "stretch", Params: map[string]any{"r1": c[1].X, "s1": c[1].Y, "r2": c[2].X, "s2": c[2].Y}},
				},
			}
			if slip.Get(in) {
				result.Panels = mapping.PanelsWithSlip("With inverted slopes",
					tones.NewMapping(f, through(s1, r1, s2, r2).Curve()))
			} else {
				result.Panels = mapping.Panels(in)
			}
			return result
		},
	}
}

func contrastSlice() *figure.Figure {
	picture := figure.Picture{Default: "sphere"}
	first, last := tones.LevelSlider("low", "Band from A", 100), tones.LevelSlider("high", "Band to B", 150)
	keep := figure.Switch{ID: "keep", Label: "Keep the background"}
	return &figure.Figure{
		ID:       "slice",
		Title:    "Highlight one band of levels",
		Controls: []figure.Control{picture, first, last, keep},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Probe:    &figure.Probe{Name: "result", X: 256, Y: 282},
		Tries:    []figure.Try{contrastBand},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			a, b := tones.LevelOf(in, first, f), tones.LevelOf(in, last, f)
			low, high := min(a, b), max(a, b)
			mapping := tones.NewMapping(f, tones.Slice(f.Max, low, high, point.Background(keep.Get(in))))
			return figure.Result{
				Panels:   withLevelLines(in, mapping, first, last),
				Readouts: whiteReadout(mapping.G),
				Steps:    []ops.Step{{Op: "slice", Params: map[string]any{"low": low, "high": high, "keep": keep.Get(in)}}},
			}
		},
	}
}
