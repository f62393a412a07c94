package pixels

import (
	"pixelwave/engine/geometry"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/sources"
)

// patchSide is that of the part of a picture that is enlarged.
const patchSide = 12

var (
	patchDown   = figure.Slider{ID: "down", Label: "Patch", Unit: "% down", Max: 100, Step: 0.1, Default: 39.8}
	patchAcross = figure.Slider{ID: "across", Label: "Patch", Unit: "% across", Max: 100, Step: 0.1, Default: 34.2}
)

// draggedPatch returns the patch, the whole picture's panel on which it is dragged, and the step that cuts it out.
func draggedPatch(in *figure.Input, f *raster.Image) (*raster.Image, figure.Panel, ops.Step) {
	area := raster.Rect{Rows: min(patchSide, f.Rows), Cols: min(patchSide, f.Cols)}
	var handle figure.Handle
	area.X, area.Y, handle = show.DragPercent(in, patchDown, patchAcross, f.Rows-area.Rows, f.Cols-area.Cols)
	whole := show.Original("Picture: drag the patch", f).Named("picture")
	whole.Handles, whole.Marks = []figure.Handle{handle}, []figure.Mark{show.Box(area, figure.Accent)}
	return f.Region(area.X, area.Y, area.Rows, area.Cols, raster.Zero), whole, ops.Step{Op: "crop", Params: map[string]any{
		"x": float64(area.X), "y": float64(area.Y), "rows": float64(area.Rows), "columns": float64(area.Cols),
	}}
}

func resamplingEnlarge() *figure.Figure {
	picture, method := figure.Picture{Default: "camera"}, methodChoice("method", geometry.Bilinear)
	zoom := figure.Slider{ID: "zoom", Label: "Enlarge by z", Min: 1, Max: 16, Step: 1, Default: 8}
	return &figure.Figure{
		ID:       "enlarge",
		Title:    "Three ways to fill in new pixels",
		Controls: []figure.Control{picture, method, zoom, patchDown, patchAcross},
		Columns:  3,
		Aspect:   1.4,
		Tries:    []figure.Try{resamplingOvershoot},
		Run: func(in *figure.Input) figure.Result {
			f, whole, crop := draggedPatch(in, picture.Get(in))
			k, z := kernelOf(in, method), zoom.Int(in)
			large, row := resized(f, z*f.Rows, z*f.Cols, k, geometry.Scaling{}), f.Rows/2
			samples := show.RowSeries("samples", figure.Second, f, row)
			samples.Style = figure.Dots
			curve := figure.Sampled("interpolated", figure.Accent, -0.5, float64(f.Cols)-0.5, 20*f.Cols+1, func(q float64) float64 {
				return k.At(f, float64(row), q, raster.Replicate)
			})
			along := show.Plot(figure.Textf("Along row %d of the patch", row), "position q", "level", curve, samples).Named("scan")
			along.Span = 2
			low, high := large.g.Range()
			return figure.Result{
				Panels: []figure.Panel{
					whole, show.Original("Patch f", f).Named("input"), show.Main(large.panel("result", "Enlarged patch g", "input")),
					show.Plot("Weight of a sample", "distance d", "weight w(d)", figure.Sampled("", figure.Accent, -2.5, 2.5, 201, k.Weight)).Named("weight"),
					along,
				},
				Readouts: []figure.Readout{
					{ID: "read", Label: "Samples for each result", Value: figure.Textf("%d", k.Side()*k.Side())},
					{ID: "low", Label: "Smallest value of g", Value: figure.Rounded(low, 1)},
					{ID: "high", Label: "Largest value of g", Value: figure.Rounded(high, 1)},
				},
				Steps: []ops.Step{crop, large.step()},
			}
		},
	}
}

// betweenSteps is the number of pixels from one sample to the next, in the picture of four samples.
const betweenSteps = 100

func resamplingBetween() *figure.Figure {
	four := figure.Matrix{ID: "four", Label: "Four samples f", Max: 255, Default: [][]float64{{10, 20}, {30, 40}}}
	down := figure.Slider{ID: "s", Label: "Fraction down s", Max: 1, Step: 0.05, Default: 0.25}
	across := figure.Slider{ID: "t", Label: "Fraction across t", Max: 1, Step: 0.05, Default: 0.5}
	return &figure.Figure{
		ID:       "between",
		Title:    "Bilinear interpolation by hand",
		Controls: []figure.Control{down, across, four},
		Aspect:   1.4,
		Probe:    &figure.Probe{Name: "table", X: 0, Y: 1},
		Tries:    []figure.Try{resamplingCorner},
		Run: func(in *figure.Input) figure.Result {
			f, s, t := raster.FromRows(four.Get(in), 255), down.Get(in), across.Get(in)
			surface := figure.Memo(in, "surface", func() figure.Panel { return surfacePanel(f) }, figure.SpellMatrix(four.Get(in)))
			surface.Handles = []figure.Handle{figure.DragPoint(down, across).Scaled(betweenSteps, betweenSteps)}
			return figure.Result{Panels: []figure.Panel{surface, bilinearTable(f, s, t)}, Readouts: []figure.Readout{
				{ID: "value", Value: figure.Number(geometry.Bilinear.Kernel().At(f, s, t, raster.Replicate))},
			}}
		},
	}
}

// surfacePanel shows every value between four samples.
func surfacePanel(f *raster.Image) figure.Panel {
	reader := sources.Reader{F: f, Kernel: geometry.Bilinear.Kernel(), Border: raster.Replicate}
	g := resized(f, betweenSteps+1, betweenSteps+1, reader.Kernel, geometry.Scaling{Corners: true}).g
	panel := figure.Panel{
		ID: "surface", Title: "Between the samples: drag the dot", Content: figure.Image{Data: g, Display: figure.Rescaled, Axes: "100s, 100t"},
		Explain: func(at figure.Pixel) figure.Explanation {
			s, t := float64(at.X)/betweenSteps, float64(at.Y)/betweenSteps
			return reader.At(0, s, t, figure.Textf("Here s = %v and t = %v.", s, t))
		},
	}
	for i, r := range f.Pix {
		panel.Marks = append(panel.Marks, figure.Mark{Shape: figure.Caption, X: float64(8 + 86*(i/2)), Y: float64(8 + 82*(i%2)), Label: figure.Number(float64(r))})
	}
	return panel
}

func bilinearTable(f *raster.Image, s, t float64) figure.Panel {
	grid := figure.Grid{ColLabels: []string{"level", "weight", "product"}, RowLabels: []string{"f(0, 0)", "f(0, 1)", "f(1, 0)", "f(1, 1)", "sum"}}
	rules := []string{"(1 − s)(1 − t)", "(1 − s)·t", "s·(1 − t)", "s·t"}
	var lines [][]string
	var levels, weights, products []float64
	sums := make([]float64, 3)
	for i, sample := range f.Pix {
		r, u, v := float64(sample), []float64{1 - s, s}[i/2], []float64{1 - t, t}[i%2]
		row := []float64{r, u * v, r * u * v}
		grid.Values = append(grid.Values, row)
		grid.Blanks = append(grid.Blanks,
			figure.Blank{X: i, Y: 1, Want: complex(row[1], 0), Within: 0.001, Hint: figure.Textf("The weight is %s. Give three decimals.", rules[i])},
			figure.Blank{X: i, Y: 2, Want: complex(row[2], 0), Within: 0.01 + r/2000, Hint: "Multiply the level by its weight."})
		lines = append(lines, []string{
			figure.Textf("This sample has the level **%v**.", r),
			figure.Textf("%s = %v × %v = **%v**", rules[i], u, v, row[1]), figure.Textf("%v × %v = **%v**", r, row[1], row[2]),
		})
		levels, weights, products = append(levels, r), append(weights, row[1]), append(products, row[2])
		for column := range sums {
			sums[column] += row[column]
		}
	}
	grid.Values = append(grid.Values, sums)
	grid.Blanks = append(grid.Blanks, figure.Blank{X: 4, Y: 2, Want: complex(sums[2], 0), Within: 0.05 + sums[0]/2000, Hint: "Add up the four products."})
	lines = append(lines, []string{
		figure.Textf("%s = **%v**", explain.Sum(levels...), sums[0]),
		figure.Textf("The weights always add up to 1: %s = **1**", explain.Sum(weights...)),
		figure.Textf("The interpolated value is %s = **%v**", explain.Sum(products...), sums[2]),
	})
	return figure.Panel{ID: "table", Title: "Weights and products", Main: true, Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		return explain.Worked(grid.Values[at.X][at.Y], lines[at.X][at.Y])
	}}
}

func resamplingAlign() *figure.Figure {
	const zoom = 4
	picture := figure.Picture{Default: "camera"}
	slip := figure.Switch{ID: "corners", Label: "Align the corner samples", Slip: true}
	return &figure.Figure{
		ID:       "align",
		Title:    "Where each new pixel takes its value",
		Controls: []figure.Control{picture, slip, patchDown, patchAcross},
		Columns:  3,
		Aspect:   1.4,
		Run: func(in *figure.Input) figure.Result {
			f, whole, crop := draggedPatch(in, picture.Get(in))
			right := resized(f, zoom*f.Rows, zoom*f.Cols, geometry.Bilinear.Kernel(), geometry.Scaling{})
			panels := []figure.Panel{whole, show.Original("Patch f", f).Named("input"), show.Main(right.panel("result", "Enlarged by 4, g", "input"))}
			if slip.Get(in) {
				wrong := resized(f, right.g.Rows, right.g.Cols, right.kernel, geometry.Scaling{Corners: true})
				panel := wrong.panel("slip", "With the corners aligned", "input")
				panel.Slip = true
				offsets := show.Discrete("", figure.Dots, figure.Accent, 0, wrong.g.Cols, func(y int) float64 { return wrong.across.Source(y) - right.across.Source(y) })
				panels = append(panels,
					show.Plot("Error of the position q", "column y of g", "error, in pixels of f", offsets).Named("offsets"),
					differencePanel("Corners aligned, minus g", wrong.g, right.g, f.Top()/8), panel)
			}
			return figure.Result{Panels: panels, Steps: []ops.Step{crop, right.step()}}
		},
	}
}
