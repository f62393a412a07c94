package pixels

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

var pixelsLesson = &figure.Lesson{
	ID:    "pixels",
	Title: "An image is a matrix",
	Goal:  "Read an image as a table of numbers, and know what to do when a result does not fit between black and white.",
	Topic: "Representing digital images; basic mathematical tools",
	Terms: []string{
		"pixel", "digital image", "coordinates", "row", "column",
		"grey level", "gray level", "binary image", "mask", "neighbourhood",
		"neighborhood", "radius", "spatial domain", "clipping", "saturation",
		"rescaling", "normalize", "min-max", "probe", "zoom",
	},
	Figures: []*figure.Figure{pixelsMatrix(), pixelsBinary(), pixelsOperators(), pixelsRange()},
	Cover:   figure.Cover{Figure: "matrix", Name: "input", Set: figure.Settings{"view": "16,0.3,0.465"}},
}

func pixelsMatrix() *figure.Figure {
	const boxRows, boxCols = 13, 9
	picture := figure.Picture{Default: "camera"}
	down := figure.Slider{ID: "down", Label: "Dot", Unit: "% down", Max: 100, Step: 0.1, Default: 28.1}
	across := figure.Slider{ID: "across", Label: "Dot", Unit: "% across", Max: 100, Step: 0.1, Default: 47.1}
	return &figure.Figure{
		ID:       "matrix",
		Title:    "Drag the dot to read the levels near it",
		Controls: []figure.Control{picture, down, across},
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "numbers", X: 6, Y: 4},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			rows, cols := min(boxRows, f.Rows), min(boxCols, f.Cols)
			x0, y0, handle := show.DragPercent(in, down, across, f.Rows-rows, f.Cols-cols)

			whole := windows.Input("Image f", f)
			whole.Handles = []figure.Handle{handle}
			margin := 0.04 * float64(min(f.Rows, f.Cols))
			whole.Marks = []figure.Mark{
				{Shape: figure.Arrow, X: margin, Y: margin, X2: 5 * margin, Y2: margin, Label: "x"},
				{Shape: figure.Arrow, X: margin, Y: margin, X2: margin, Y2: 5 * margin, Label: "y"},
				show.Box(raster.Rect{X: x0, Y: y0, Rows: rows, Cols: cols}, figure.Accent),
			}
			numbers := figure.Panel{
				ID: "numbers", Title: "Part of the matrix f", Main: true, Content: numberGrid(f, x0, y0, rows, cols),
				Explain: func(at figure.Pixel) figure.Explanation { return explainLevel(f, x0+at.X, y0+at.Y) },
			}
			return figure.Result{Panels: []figure.Panel{whole, numbers}, Readouts: []figure.Readout{
				{ID: "rows", Label: "Rows M", Value: figure.Textf("%d", f.Rows)},
				{ID: "cols", Label: "Columns N", Value: figure.Textf("%d", f.Cols)},
				{ID: "levels", Label: "Levels L", Value: figure.Textf("%d", f.Max+1)},
			}}
		},
	}
}

func numberGrid(f *raster.Image, x0, y0, rows, cols int) figure.Grid {
	grid := figure.Grid{Corner: "x \\ y", Shades: f.Region(x0, y0, rows, cols, raster.Zero)}
	for x := range rows {
		grid.Values = append(grid.Values, show.RowSeries("", figure.Accent, grid.Shades, x).Y)
		grid.RowLabels = append(grid.RowLabels, figure.Textf("%d", x0+x))
	}
	for y := range cols {
		grid.ColLabels = append(grid.ColLabels, figure.Textf("%d", y0+y))
	}
	return grid
}

func explainLevel(f *raster.Image, x, y int) figure.Explanation {
	r := f.At(x, y)
	return figure.Explanation{Result: r, Marks: windows.WindowMarks(x, y, 1, 1), Parts: []figure.Panel{
		tones.Swatches(f.Max, []string{"black", "here", "white"}, 0, r, f.Top()),
		explain.Lines(
			figure.Textf("This is row x = %d and column y = %d.", x, y),
			figure.Textf("f(%d, %d) = **%v**, which is %s of the way from black to white.", x, y, r, explain.Percent(r/f.Top())),
		),
	}}
}

func pixelsBinary() *figure.Figure {
	cells := figure.Matrix{ID: "cells", Label: "0 is black and 1 is white", Max: 1, Whole: true, Default: [][]float64{
		{0, 0, 0, 0, 0, 0, 0},
		{0, 1, 1, 1, 1, 1, 0},
		{0, 1, 0, 0, 0, 0, 0},
		{0, 1, 1, 1, 1, 0, 0},
		{0, 1, 0, 0, 0, 0, 0},
		{0, 1, 0, 0, 0, 0, 0},
		{0, 0, 0, 0, 0, 0, 0},
	}}
	return &figure.Figure{
		ID:       "binary",
		Title:    "Type a picture",
		Controls: []figure.Control{cells},
		Aspect:   1.9,
		Tries:    []figure.Try{pixelsPlace},
		Run: func(in *figure.Input) figure.Result {
			f := raster.FromRows(cells.Get(in), 1)
			image := show.Original("Binary image", f).Named("image")
			image.Main = true
			return figure.Result{
				Panels: []figure.Panel{{ID: "matrix", Title: "Matrix", Content: figure.Editor{Control: cells.ID}}, image},
				Readouts: []figure.Readout{
					{ID: "levels", Label: "Levels L", Value: figure.Textf("%d", f.Max+1)},
					{ID: "bits", Label: "Bits to store it", Value: figure.Textf("%d", len(f.Pix))},
					{ID: "area", Label: "Sum of the matrix", Value: figure.Rounded(f.Mean()*float64(len(f.Pix)), 0)},
				},
			}
		},
	}
}

func pixelsOperators() *figure.Figure {
	picture := figure.Picture{Default: "cat"}
	reads := figure.Choice{ID: "reads", Label: "T reads", Default: "window", Options: []figure.Option{
		{Value: "point", Label: "A point"}, {Value: "window", Label: "A window"}, {Value: "images", Label: "Two images"},
	}}
	radius := figure.Slider{
		ID: "radius", Label: "Radius r", Unit: "pixels", Max: 10, Step: 1, Default: 2, When: reads.Is("window"),
	}
	return &figure.Figure{
		ID:       "operators",
		Title:    "Which pixels does T read?",
		Controls: []figure.Control{picture, reads, radius},
		Aspect:   1.5,
		View:     figure.View{Zoom: 5, X: 0.38, Y: 0.38},
		Probe:    &figure.Probe{Name: "result", X: 103, Y: 170},
		Tries:    []figure.Try{pixelsPixelsRead, pixelsMotion},
		Run: func(in *figure.Input) figure.Result {
			f, r := picture.Get(in), radius.Int(in)
			result := figure.Result{Readouts: []figure.Readout{
				{ID: "r", Value: figure.Textf("%d", r)},
				{ID: "side", Value: figure.Textf("%d × %d", 2*r+1, 2*r+1)},
			}}
			read := 1
			switch reads.Get(in) {
			case "point":
				result.Panels = pointOperator(f)
			case "window":
				result.Panels, read = windowOperator(f, 2*r+1), (2*r+1)*(2*r+1)
			default:
				result.Panels, read = twoImageOperator(f), 2
			}
			figure.Find(result.Panels, "result").Main = true
			result.Readouts = append(result.Readouts, figure.Readout{
				ID: "read", Label: "Pixels read for each result", Value: figure.Textf("%d", read),
			})
			return result
		},
	}
}

func pointOperator(f *raster.Image) []figure.Panel {
	return []figure.Panel{windows.Input("Image f", f), {
		ID: "result", Title: "Negative g", Content: figure.Image{Data: point.Negative(f.Max).Apply(f)},
		Explain: func(at figure.Pixel) figure.Explanation {
			r := f.At(at.X, at.Y)
			return explain.Worked(f.Top()-r,
				figure.Textf("g = %d − f(%d, %d) = %d − %v = **%v**", f.Max, at.X, at.Y, f.Max, r, f.Top()-r))
		},
	}}
}

func windowOperator(f *raster.Image, side int) []figure.Panel {
	return []figure.Panel{windows.Input("Image f", f), {
		ID: "result", Title: figure.Textf("Mean g of %d × %d", side, side), Content: figure.Image{Data: spatial.Box(f, side, raster.Replicate)},
		Explain: func(at figure.Pixel) figure.Explanation {
			// Kernels come three chapters later, so only the window is shown.
			explanation := windows.BoxMean(f, side, raster.Replicate).Explain(at)
			n, mean := side*side, explanation.Result
			explanation.Parts = []figure.Panel{explanation.Parts[0], explain.Lines(
				figure.Textf("The side is 2r + 1 = 2 × %d + 1 = %d.", side/2, side),
				figure.Textf("The window’s %d levels add up to %v.", n, mean*float64(n)),
				figure.Textf("g = %v / %d = **%v**", mean*float64(n), n, mean),
			)}
			return explanation
		},
	}}
}

func twoImageOperator(f *raster.Image) []figure.Panel {
	const shift = 3
	h := f.Region(0, -shift, f.Rows, f.Cols, raster.Replicate)
	return []figure.Panel{windows.Input("Frame f", f), {
		ID:      "result",
		Title:   "Difference g = |f − h|",
		Content: figure.Image{Data: raster.Mix(1, f, -1, h).Map(math.Abs), Display: figure.Rescaled},
		Explain: func(at figure.Pixel) figure.Explanation {
			a, b := f.At(at.X, at.Y), h.At(at.X, at.Y)
			return figure.Explanation{Result: math.Abs(a - b), Parts: []figure.Panel{
				tones.Swatches(f.Max, []string{"f", "h"}, a, b),
				explain.Lines(figure.Textf("g = |%v − %v| = **%v**", a, b, math.Abs(a-b))),
			}}
		},
	}, show.Original("Next frame h", h).Named("next")}
}
