package color

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
)

func spacesHSI() *figure.Figure {
	const top = 255
	pixel := figure.Matrix{
		ID: "pixel", Label: "One pixel", Max: top, Whole: true, Default: [][]float64{{100, 150, 200}}, ColLabels: []string{"R", "G", "B"},
	}
	return &figure.Figure{
		ID:       "hsi",
		Title:    "One colour in HSB and in HSI",
		Controls: []figure.Control{pixel},
		Columns:  2,
		Aspect:   2.4,
		Probe:    &figure.Probe{Name: "table", Y: 1},
		Tries:    []figure.Try{spacesYellow},
		Run: func(in *figure.Input) figure.Result {
			typed := pixel.Get(in)[0]
			p := colorspace.RGB{R: typed[0], G: typed[1], B: typed[2]}
			units := []float64{360.0 / top, 1.0 / top, 1.0 / top}
			hints := [][]string{
				{"Use the line of the hue formula for the largest channel.", "Find θ with the arccos. If B > G, subtract it from 360°."},
				{"Divide the largest channel minus the smallest by the largest.", "Divide the smallest channel by the mean, and subtract that from 1."},
				{"Divide the largest channel by 255.", "Divide the mean of R, G and B by 255."},
			}
			grid := figure.Grid{RowLabels: []string{"H in degrees", "S", "V or I"}, ColLabels: []string{"HSB", "HSI"}}
			hsb, hsi := colors.HSBValues(p.HSB(top)), colors.HSIValues(p.HSI(top))
			for c, unit := range units {
				grid.Values = append(grid.Values, []float64{unit * hsb[c], unit * hsi[c]})
				for model, value := range grid.Values[c] {
					grid.Blanks = append(grid.Blanks, figure.Blank{
						X: c, Y: model, Want: complex(value, 0), Within: []float64{0.51, 0.006, 0.006}[c], Hint: hints[c][model],
					})
				}
			}
			table := figure.Panel{
				ID: "table", Title: "The pixel in both models", Note: "S, V and I are fractions from 0 to 1.", Main: true, Content: grid,
				Explain: func(at figure.Pixel) figure.Explanation {
					values, lines := spaceOf([]string{"hsb", "hsi"}[at.Y]).work(p, top)
					result := units[at.X] * values[at.X]
					line := figure.Textf("As a fraction, %v / 255 = **%v**.", values[at.X], result)
					if at.X == 0 {
						line = figure.Textf("As an angle, 360° × %v / 255 = **%v°**.", values[0], result)
					}
					return explain.Worked(result, append(lines, line)...)
				},
			}
			return figure.Result{Panels: []figure.Panel{colors.RGBSwatch("The pixel in RGB", p, top).Named("pixel"), table}}
		},
	}
}

// intensityOf keeps a picture's HSI channels, and the picture with every intensity
// set to 1. Multiplying that by a new intensity keeps hue and saturation.
type intensityOf struct{ hsi, unit *raster.Image }

func splitIntensity(in *figure.Input, f *raster.Image) intensityOf {
	return figure.Memo(in, "intensity", func() intensityOf {
		hsi := colorspace.ToHSI(f)
		return intensityOf{hsi, colorspace.FromHSI(raster.Stack(hsi.Plane(0), hsi.Plane(1), hsi.Plane(0).Blank().Affine(1, 1)))}
	}, f)
}

func (s intensityOf) intensity() *raster.Image { return s.hsi.Plane(2) }

// panel shows the picture with another intensity, which explainer works out.
func (s intensityOf) panel(id, title string, intensity *raster.Image, explainer func(at figure.Pixel) (float64, []string)) figure.Panel {
	g := s.unit.Blank()
	for c := range g.Channels {
		raster.Multiply(g.Plane(c), s.unit.Plane(c), intensity)
	}
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
		stored := colorspace.At(s.hsi, at.X, at.Y)
		p := colorspace.HSI{H: stored.R, S: stored.G, I: stored.B}
		before := colors.Swatch("Before", "HSI", colors.HSIValues(p), p.RGB(g.Max), g.Max)
		var lines []string
		p.I, lines = explainer(figure.Pixel{X: at.X, Y: at.Y})
		after := p.RGB(g.Max)
		return figure.Explanation{Result: colors.RGBValues(after)[at.Channel], Parts: []figure.Panel{
			before, explain.Lines(lines...), colors.Swatch("After", "HSI", colors.HSIValues(p), after, g.Max),
			colors.RGBSwatch("Converted back", after, g.Max),
		}}
	}}
}
