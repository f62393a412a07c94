package color

import (
	"math"

	"pixelwave/engine/halftone"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

func ditherPanel(id, title string, f *raster.Image, n int) figure.Panel {
	return figure.Panel{
		ID: id, Title: title, Content: figure.Image{Data: halftone.Ordered(f, n)},
		Explain: func(at figure.Pixel) figure.Explanation {
			return colors.ExplainDither(f.At(at.X, at.Y), n, at.X, at.Y, f.Max)
		},
	}
}

func halftoneOrdered() *figure.Figure {
	picture := grayPicture("sphere")
	power := figure.Slider{ID: "n", Label: "n, for a matrix of side 2^{n}", Max: 3, Step: 1, Default: 1}
	return &figure.Figure{
		ID:       "ordered",
		Title:    "A different threshold at each position",
		Controls: []figure.Control{picture, power},
		View:     figure.View{Zoom: 4, X: 0.64, Y: 0.32},
		Probe:    &figure.Probe{Name: "result", X: 300, Y: 190},
		Tries:    []figure.Try{halftoneTones},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), power.Int(in)
			side := 1 << n
			result := ditherPanel("result", figure.Textf("Ordered dither, %d × %d", side, side), f, n)
			result.Main = true
			matrix := figure.Grid{Values: make([][]float64, side)}
			for x := range side {
				for y := range side {
					matrix.Values[x] = append(matrix.Values[x], float64(halftone.Index(n, x, y)))
				}
			}
			matrix.Shades = raster.FromRows(matrix.Values, side*side)
			return figure.Result{
				Panels: []figure.Panel{windows.Input("Image f", f), result, {ID: colors.MatrixID, Title: "Dither matrix D", Content: matrix}},
				Steps:  []ops.Step{{Op: "ordered-dither", Params: map[string]any{"n": float64(n)}}},
			}
		},
	}
}

func halftoneByHand() *figure.Figure {
	const rows, cols, top = 3, 4, 255
	levels := figure.Matrix{
		ID: "levels", Label: "Levels f", Max: top, Whole: true,
		Default: [][]float64{{96, 96, 160, 160}, {96, 96, 160, 160}, {96, 96, 160, 160}},
	}
	step := figure.Slider{ID: "step", Label: "Pixels decided", Max: rows * cols, Step: 1, Default: 1, Play: true}
	return &figure.Figure{
		ID:       "by-hand",
		Title:    "Error diffusion, pixel by pixel",
		Controls: []figure.Control{step, levels},
		Columns:  2,
		Aspect:   1.6,
		Probe:    &figure.Probe{Name: "corrected", Y: 1},
		Tries:    []figure.Try{halftoneDarkPatch},
		Run: func(in *figure.Input) figure.Result {
			f, done := raster.FromRows(levels.Get(in), top), step.Int(in)
			g, errors := halftone.Diffuse(f)
			clear(errors.Pix[done:])
			// worked ends at the corrected level, as far as the errors have arrived.
			worked := func(at figure.Pixel) figure.Explanation {
				e, v := colors.ExplainDiffusion(f.At(at.X, at.Y), errors, at.X, at.Y)
				if at.X*cols+at.Y >= done {
					e.Parts[len(e.Parts)-1] = explain.Lines("This pixel has not been decided yet.",
						figure.Textf("So far, v = %s = **%v**.", explain.Sum(f.At(at.X, at.Y), v-f.At(at.X, at.Y)), v))
				}
				e.Result = v
				return e
			}
			corrected := figure.Grid{Values: make([][]float64, rows), Text: make([][]string, rows)}
			result := figure.Grid{Values: make([][]float64, rows), Text: make([][]string, rows), Shades: g}
			for i := range f.Pix {
				x, y := i/cols, i%cols
				v, text := worked(figure.Pixel{X: x, Y: y}).Result, figure.Number(g.At(x, y))
				if i >= done {
					g.Pix[i], text = top/2, "?"
				}
				if i <= done {
					corrected.Blanks = append(corrected.Blanks, figure.Blank{
						X: x, Y: y, Want: complex(v, 0), Within: 0.6,
						Hint: "To the level, add 7/16 of the error on the left, and 1/16, 5/16 and 3/16 of the three errors above. Keep one decimal.",
					})
				}
				corrected.Values[x], corrected.Text[x] = append(corrected.Values[x], v), append(corrected.Text[x], figure.Rounded(v, 1))
				result.Values[x], result.Text[x] = append(result.Values[x], g.At(x, y)), append(result.Text[x], text)
			}
			table := figure.Panel{ID: "corrected", Title: "Corrected levels v", Main: true, Content: corrected, Explain: worked}
			if done > 0 {
				x, y := (done-1)/cols, (done-1)%cols
				table.Note = figure.Textf("The pixel (%d, %d) has passed on its error, %v.", x, y, errors.At(x, y))
				table.Marks = []figure.Mark{show.Box(raster.Rect{X: x, Y: y, Rows: 1, Cols: 1}, figure.Accent)}
				for _, s := range colors.Senders() {
					if to := (raster.Rect{X: x - s.Down, Y: y - s.Across, Rows: 1, Cols: 1}); to.X < rows && to.Y >= 0 && to.Y < cols {
						table.Marks = append(table.Marks, show.Box(to, figure.Third))
					}
				}
			}
			return figure.Result{Panels: []figure.Panel{table, {ID: "result", Title: "Result g", Content: result}}}
		},
	}
}

func halftoneDiffusion() *figure.Figure {
	picture := grayPicture("camera")
	return &figure.Figure{
		ID:       "diffusion",
		Title:    "Two halftones of one picture",
		Controls: []figure.Control{picture},
		View:     figure.View{Zoom: 3.5, X: 0.28, Y: 0.5},
		Probe:    &figure.Probe{Name: "result", X: 150, Y: 230},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			g, errors := halftone.Diffuse(f)
			ordered := ditherPanel("ordered", "Ordered dither, 8 × 8", f, 3)
			result := figure.Panel{
				ID: "result", Title: "Error diffusion", Main: true, Content: figure.Image{Data: g},
				Explain: func(at figure.Pixel) figure.Explanation {
					e, _ := colors.ExplainDiffusion(f.At(at.X, at.Y), errors, at.X, at.Y)
					e.Marks = map[string][]figure.Mark{"result": {
						show.Box(raster.Rect{X: at.X - 1, Y: at.Y - 1, Rows: 1, Cols: 3}, figure.Second),
						show.Box(raster.Rect{X: at.X, Y: at.Y - 1, Rows: 1, Cols: 1}, figure.Second),
					}}
					return e
				},
			}
			// The blur stands for an eye that is too far away to see the dots.
			fromAfar := func(dots *raster.Image) string {
				difference := spatial.Gaussian(raster.Mix(1, dots, -1, f), 2, 0, raster.Mirror)
				return figure.Rounded(math.Sqrt(raster.MSE(difference, f.Blank())), 1)
			}
			return figure.Result{
				Panels: []figure.Panel{windows.Input("Image f", f), ordered, result},
				Readouts: []figure.Readout{
					{ID: "threshold", Label: "Blurred error of one threshold", Value: fromAfar(halftone.Ordered(f, 0))},
					{ID: "ordered", Label: "Blurred error of ordered dither", Value: fromAfar(ordered.Content.(figure.Image).Data)},
					{ID: "diffusion", Label: "Blurred error of error diffusion", Value: fromAfar(g)},
				},
				Steps: []ops.Step{{Op: "error-diffusion"}},
			}
		},
	}
}
