package neighborhoods

import (
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

func medianDirectional() *figure.Figure {
	const reach = 3
	picture, sigma, length := figure.Picture{Default: "star"}, noiseSlider("grain", 15, 60), windowSize("length", 7, 15)
	length.Label = "Line length"
	place := newShortLine(41, 59, reach)
	place.Slider.Label, place.across.Label = "Close-up", "Close-up"
	return &figure.Figure{
		ID:       "directional",
		Title:    "Smooth along an edge, not across it",
		Controls: []figure.Control{picture, sigma, length, place.Slider, place.across},
		Columns:  4,
		View:     figure.View{Zoom: 8, X: 0.43, Y: 0.57},
		Run: func(in *figure.Input) figure.Result {
			clean, n := picture.Get(in), length.Int(in)
			noisy := windows.AddNoise(in, "", clean, windows.Noise{Sigma: sigma.Get(in)})
			f := noisy.Image
			d := in.DraftInView(f, 256, n/2)
			panels := figure.Memo(in, "filtered", func() []figure.Panel {
				mean, _ := boxPanel(figure.Textf("Mean of %d×%d", n, n), d.Image, n)
				result := computed("Directional", spatial.Directional(d.Image, n, edge), func(at figure.Pixel) figure.Explanation {
					return windows.ExplainDirection(f, at, n, edge)
				})
				return []figure.Panel{
					scored(noisy.Panel("Noisy image"), clean), scored(mean, clean).Named("mean"),
					show.Main(scored(result, clean)).Named("result"),
				}
			}, noisy, d.Image, n)

			panels = d.Panels(slices.Clone(panels)...)
			c, result := place.on(in, f), figure.Find(panels, "result")
			area := raster.Rect{X: max(c.x-reach, 0), Y: c.first, Cols: c.last - c.first + 1}
			area.Rows = min(c.x+reach, f.Rows-1) - area.X + 1
			result.Handles = []figure.Handle{c.handle}
			result.Marks = []figure.Mark{show.Box(area, figure.Accent)}
			return figure.Result{
				Panels: append(panels, chosenDirections(f, area, n)),
				Steps:  noisy.Steps(step("directional", params{"size": float64(n)})...),
			}
		},
	}
}

// chosenDirections draws the line that each pixel of an area is smoothed along.
func chosenDirections(f *raster.Image, area raster.Rect, size int) figure.Panel {
	grid := figure.Grid{Shades: f.Region(area.X, area.Y, area.Rows, area.Cols, edge)}
	for x := range area.Rows {
		values, texts := make([]float64, area.Cols), make([]string, area.Cols)
		for y := range values {
			chosen, _ := spatial.DirectionAt(f, area.X+x, area.Y+y, size, edge)
			values[y], texts[y] = float64(chosen), windows.DirectionStrokes[chosen]
		}
		grid.Values, grid.Text = append(grid.Values, values), append(grid.Text, texts)
	}
	return figure.Panel{ID: "lines", Title: "Lines chosen in the close-up", Content: grid}
}
