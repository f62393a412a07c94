package color

import (
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

var pseudocolorLesson = &figure.Lesson{
	ID:    "pseudocolor",
	Title: "Pseudocolour and halftoning",
	Goal:  "Show grey levels as colours without misleading the viewer, and print them with black and white dots alone.",
	Topic: "Pseudocolor image processing; halftoning",
	Terms: []string{
		"pseudocolor", "false colour", "intensity slicing", "density slicing", "colour map", "colormap", "lookup table", "LUT", "jet",
		"viridis", "rainbow", "heat map", "halftone", "dithering", "ordered dither", "Bayer matrix", "error diffusion", "Floyd–Steinberg",
	},
	Figures: []*figure.Figure{
		pseudocolorSlices(), pseudocolorMap(), pseudocolorRainbow(), halftoneOrdered(), halftoneByHand(), halftoneDiffusion(),
	},
	Cover: figure.Cover{Figure: "map", Name: "result"},
}

func grayPicture(sample string) figure.Picture { return figure.Picture{Default: sample, MaxSide: 1024} }

// mappedPanel shows f through a colour map. The probe marks the pixel's level on the plot "levels".
func mappedPanel(id, title string, f *raster.Image, m colorspace.ColorMap) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: m.Apply(f)}, Explain: func(at figure.Pixel) figure.Explanation {
		e := colors.ExplainMap(m, f.At(at.X, at.Y), f.Max, at.Channel)
		e.Marks = map[string][]figure.Mark{"levels": tones.LevelMark("r", f.At(at.X, at.Y))}
		return e
	}}
}

// colorBar is the key to a map: its colours, under the greys that they stand for.
func colorBar(m colorspace.ColorMap, top int) figure.Panel {
	const rows, cols, grayRows = 48, 256, 16
	ramp := raster.FromFunc(rows, cols, top, func(_, y int) float64 { return float64(y * top / (cols - 1)) })
	bar := m.Apply(ramp)
	for c := range bar.Channels {
		copy(bar.Plane(c).Pix, ramp.Pix[:grayRows*cols])
	}
	return figure.Panel{
		ID: "key", Title: "Colour bar: each grey over its colour", Span: 2, Content: figure.Image{Data: bar, Given: true, Unzoomed: true},
	}
}

func pseudocolorSlices() *figure.Figure {
	picture := grayPicture("cell")
	count := figure.Slider{ID: "slices", Label: "Number of slices K", Min: 2, Max: 32, Step: 1, Default: 12}
	return &figure.Figure{
		ID:       "slices",
		Title:    "One colour for each interval of levels",
		Controls: []figure.Control{picture, count},
		Columns:  4,
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "result", X: 375, Y: 430},
		Tries:    []figure.Try{pseudocolorWhichSlice},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			m := colorspace.ColorMap{Colors: colorspace.NamedColors("viridis"), Slices: count.Int(in)}
			levels := figure.Memo(in, "levels", func() figure.Panel {
				return tones.Histogram("levels", "Histogram of f, with the borders of the slices", "r", f)
			}, f)
			d := in.Draft(f, 256)
			result := d.Panels(mappedPanel("result", figure.Textf("Result with %d slices", m.Slices), d.Image, m))[0]
			result.Main, levels.Span = true, 2
			width := float64(f.Max+1) / float64(m.Slices)
			for k := 1; k < m.Slices; k++ {
				levels.Marks = append(levels.Marks, figure.Mark{Shape: figure.AtX, X: float64(k) * width, Ink: figure.Muted})
			}
			return figure.Result{
				Panels:   []figure.Panel{show.Large(windows.Input("Image f", f)), show.Large(result), levels, colorBar(m, f.Max)},
				Readouts: []figure.Readout{{ID: "width", Label: "Levels in a slice, L/K", Value: figure.Number(width)}},
				Steps:    []ops.Step{{Op: "color-map", Params: map[string]any{"map": "viridis", "slices": float64(m.Slices)}}},
			}
		},
	}
}

func pseudocolorMap() *figure.Figure {
	picture := grayPicture("coins")
	name := figure.Choice{ID: "map", Label: "Colour map", Default: "custom", Options: []figure.Option{
		{Value: "custom", Label: "Your own"}, {Value: "viridis", Label: "Viridis"}, {Value: "hot", Label: "Hot"}, {Value: "rainbow", Label: "Rainbow"},
	}}
	own := figure.Matrix{
		ID: "colors", Label: "Colours, from black to white", Max: 255, Whole: true, MaxRows: 9, ColLabels: []string{"R", "G", "B"},
		Default: [][]float64{{0, 0, 40}, {120, 30, 130}, {250, 130, 30}, {255, 255, 200}}, When: name.Is("custom"),
	}
	return &figure.Figure{
		ID:       "map",
		Title:    "Edit a colour map",
		Controls: []figure.Control{picture, name, own},
		Columns:  4,
		Aspect:   1.4,
		Probe:    &figure.Probe{Name: "result", X: 125, Y: 205},
		Run: func(in *figure.Input) figure.Result {
			f, params := picture.Get(in), map[string]any{"map": name.Get(in)}
			m := colorspace.ColorMap{Colors: colorspace.NamedColors(name.Get(in))}
			if m.Colors == nil {
				if m.Colors = own.Get(in); len(m.Colors) == 1 {
					m.Colors = slices.Repeat(m.Colors, 2)
				}
				params["colors"] = m.Colors
			}
			result := mappedPanel("result", "Result g", f, m)
			result.Main = true
			curves := figure.Plot{X: tones.LevelAxis("level r", f.Max), Y: tones.LevelAxis("channel value", f.Max)}
			for c, channel := range tones.RGB {
				curves.Series = append(curves.Series, tones.CurveSeries(channel.Name, channel.Ink, m.Curve(c, f.Max), f.Max))
			}
			return figure.Result{
				Panels: []figure.Panel{
					show.Large(windows.Input("Image f", f)), show.Large(result),
					{ID: "levels", Title: "The map’s three curves", Span: 2, Content: curves}, colorBar(m, f.Max),
				},
				Steps: []ops.Step{{Op: "color-map", Params: params}},
			}
		},
	}
}

func pseudocolorRainbow() *figure.Figure {
	picture := grayPicture("sphere")
	slip := figure.Switch{ID: "rainbow", Label: "Use the rainbow map", Slip: true}
	return &figure.Figure{
		ID:       "luma",
		Title:    "How light does each colour look?",
		Controls: []figure.Control{picture, slip},
		Columns:  3,
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "viridis", X: 200, Y: 200},
		Tries:    []figure.Try{pseudocolorLightest},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			plot := figure.Plot{X: tones.LevelAxis("level r", f.Max), Y: tones.LevelAxis("luma of its colour", f.Max)}
			pair := func(name, title, grayTitle string, ink figure.Ink) []figure.Panel {
				m := colorspace.ColorMap{Colors: colorspace.NamedColors(name)}
				color := func(r float64) colorspace.RGB {
					return colorspace.RGB{R: m.Curve(0, f.Max)(r), G: m.Curve(1, f.Max)(r), B: m.Curve(2, f.Max)(r)}
				}
				luma := point.Curve(func(r float64) float64 { return color(r).Gray() })
				plot.Series = append(plot.Series, tones.CurveSeries(name, ink, luma, f.Max))
				return []figure.Panel{mappedPanel(name, title, f, m), {
					ID: name + "-luma", Title: grayTitle, Content: figure.Image{Data: luma.Apply(f)},
					Explain: func(at figure.Pixel) figure.Explanation {
						e := colors.ExplainGray(color(f.At(at.X, at.Y)), f.Max, colors.WorkGray)
						e.Marks = map[string][]figure.Mark{"levels": tones.Trace(f.At(at.X, at.Y), e.Result)}
						return e
					},
				}}
			}
			panels := append([]figure.Panel{windows.Input("Image f", f)}, pair("viridis", "Viridis map", "Luma of the viridis picture", figure.Accent)...)
			figure.Find(panels, "viridis").Main = true
			var wrong []figure.Panel
			if slip.Get(in) {
				wrong = pair("rainbow", "Rainbow map", "Luma of the rainbow picture", figure.Second)
			}
			for i := range wrong {
				wrong[i].Slip = true
			}
			curves := figure.Panel{ID: "levels", Title: "Luma along the map", Span: 3 - len(wrong), Content: plot}
			return figure.Result{
				Panels: append(append(panels, curves), wrong...),
				Steps:  []ops.Step{{Op: "color-map", Params: map[string]any{"map": "viridis"}}},
			}
		},
	}
}
