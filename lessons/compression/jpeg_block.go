package compression

import (
	"math"
	"slices"

	"pixelwave/engine/compression"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/blocks"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func qualitySlider(id string, start float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Quality", Min: 1, Max: 100, Step: 1, Default: start}
}

// board shows a block to the nearest whole numbers, tinted by shades.
func board(corner string, values, shades *raster.Image) figure.Grid {
	grid := figure.Grid{Board: true, Corner: corner, RowLabels: indices, ColLabels: indices, Shades: shades}
	for x := range side {
		row, text := make([]float64, side), make([]string, side)
		for y := range row {
			row[y] = values.At(x, y)
			text[y] = figure.Rounded(compression.Quantize(row[y], 1), 0)
		}
		grid.Values, grid.Text = append(grid.Values, row), append(grid.Text, text)
	}
	return grid
}

// coefficientGrid shows large coefficients darker. It is no board, whose cells are too narrow for −1024.
func coefficientGrid(t *raster.Image) figure.Grid {
	scale := 1 / math.Log1p(max(show.Largest(t), 1))
	shades := raster.FromFunc(side, side, 255, func(u, v int) float64 { return 255 - 150*scale*math.Log1p(math.Abs(t.At(u, v))) })
	grid := board(`u \ v`, t, shades)
	grid.Board = false
	return grid
}

// codedBlock is one block at every step of JPEG.
type codedBlock struct {
	*compression.Blocks
	quality            int
	steps              compression.Steps
	quantized, decoded *raster.Image
	words              []compression.Word
}

func newCodedBlock(f *raster.Image, quality int) codedBlock {
	// The second call starts from 8 bits, so that the decoded block has them too.
	b := codedBlock{Blocks: compression.NewBlocks(compression.NewBlocks(f).Pixels), quality: quality, steps: compression.StepsAt(quality)}
	b.quantized = b.Quantized(b.steps)
	b.decoded = b.Decode(b.quantized, b.steps)
	compression.EachBlock(b.quantized, func(words []compression.Word) { b.words = slices.Clone(words) })
	return b
}

func (b codedBlock) shifted() *raster.Image { return b.Pixels.Affine(-compression.LevelShift, 1) }

func (b codedBlock) pixelsPanel(isShifted bool) figure.Panel {
	if !isShifted {
		return figure.Panel{ID: "pixels", Title: "The block f", Content: board(`x \ y`, b.Pixels, b.Pixels)}
	}
	return figure.Panel{
		ID: "pixels", Title: "1. Level shift: f − 128", Content: board(`x \ y`, b.shifted(), b.Pixels),
		Explain: func(at figure.Pixel) figure.Explanation {
			r := b.Pixels.At(at.X, at.Y)
			return explain.Worked(r-compression.LevelShift, figure.Textf("f − 128 = %v − 128 = **%v**", r, r-compression.LevelShift))
		},
	}
}

func (b codedBlock) dctPanel() figure.Panel {
	grid, mean := coefficientGrid(b.Coefficients), b.Pixels.Mean()
	grid.Blanks = []figure.Blank{{Want: complex(grid.Values[0][0], 0), Within: 0.51, Hint: "Subtract 128 from the mean of the pixels, and multiply by 8."}}
	return figure.Panel{ID: "dct", Title: "2. DCT coefficients T", Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		if dc := side * (mean - compression.LevelShift); at.X == 0 && at.Y == 0 {
			return explain.Worked(dc, figure.Textf("The basis image (0, 0) is 1/8 everywhere, and the mean of the 64 pixels is %v.", mean),
				figure.Textf("T(0, 0) = 64 × (%v − 128)/8 = **%v**", mean, dc))
		}
		return blocks.ExplainDCT(b.shifted(), side, at)
	}}
}

func (b codedBlock) stepsPanel() figure.Panel {
	return figure.Panel{
		ID: "steps", Title: "Quantization table Q", Content: board(`u \ v`, raster.FromFunc(side, side, 255, b.steps.At), nil),
		Explain: func(at figure.Pixel) figure.Explanation {
			standard, percent := compression.StepsAt(50), float64(compression.ScaleAt(b.quality))
			scaled := standard.At(at.X, at.Y) * percent / 100
			step := min(max(math.Round(scaled), 1), 255)
			return explain.Worked(step, figure.Textf("The standard table has %v here. Quality %d scales it to %v%%.", standard.At(at.X, at.Y), b.quality, percent),
				figure.Textf("%v × %v/100 = %v. Rounded, and kept from 1 to 255, Q = **%v**.", standard.At(at.X, at.Y), percent, scaled, step))
		},
	}
}

func (b codedBlock) quantizedPanel() figure.Panel {
	grid := coefficientGrid(b.quantized)
	grid.Board = true // for the zigzag's lines
	for u := range 4 {
		for v := range 4 - u {
			// The student divides the rounded T that is shown, which can fall on the other side of a half.
			exact, onPaper := grid.Values[u][v], compression.Quantize(compression.Quantize(b.Coefficients.At(u, v), 1), b.steps.At(u, v))
			blank := figure.Blank{X: u, Y: v, Want: complex(exact, 0), Within: math.Abs(exact - onPaper)}
			blank.Hint = "Divide T by the Q in the same place. Round to the nearest whole number, and a half away from zero."
			grid.Blanks = append(grid.Blanks, blank)
		}
	}
	return figure.Panel{ID: "quantized", Title: "3. Quantized: round(T/Q)", Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		t, _ := blocks.Sum(b.shifted(), compression.Cosine, at.X, at.Y)
		step, order := b.steps.At(at.X, at.Y), compression.Zigzag()
		whole := compression.Quantize(t, step)
		e := explain.Worked(whole, figure.Textf("T/Q = %v/%v = %v, which rounds to **%v**.", t, step, t/step, whole),
			figure.Textf("The decoder will get %v × %v = %v. The error in this coefficient is %v.", whole, step, whole*step, whole*step-t),
			figure.Textf("In zigzag order, counted from 0, it has the place %d.", slices.Index(order[:], at.X*side+at.Y)))
		cell := []figure.Mark{{Shape: figure.Dot, X: float64(at.X), Y: float64(at.Y), Ink: figure.Third}}
		e.Marks = map[string][]figure.Mark{"dct": cell, "steps": cell}
		return e
	}}
}

// sequence returns the quantized coefficients in zigzag order, as far as the last that is not 0.
func (b codedBlock) sequence() []float64 {
	var values []float64
	for _, place := range compression.Zigzag() {
		values = append(values, float64(b.quantized.Pix[place]))
	}
	for len(values) > 1 && values[len(values)-1] == 0 {
		values = values[:len(values)-1]
	}
	return values
}

// zigzagPanel draws the path over the quantized block, as far as it is stored.
func (b codedBlock) zigzagPanel() figure.Panel {
	panel, order := b.quantizedPanel(), compression.Zigzag()
	panel.Title = "4. Quantized, in zigzag order"
	for i := 1; i < len(b.sequence()); i++ {
		x, y, x2, y2 := float64(order[i-1]/side), float64(order[i-1]%side), float64(order[i]/side), float64(order[i]%side)
		const gap = 0.38 // leaves the numbers in sight
		dx, dy := gap*(x2-x), gap*(y2-y)
		panel.Marks = append(panel.Marks, figure.Mark{Shape: figure.Segment, X: x + dx, Y: y + dy, X2: x2 - dx, Y2: y2 - dy, Ink: figure.Second})
	}
	return panel
}

func (b codedBlock) restoredPanel() figure.Panel {
	restored := raster.FromFunc(side, side, 255, func(u, v int) float64 { return b.quantized.At(u, v) * b.steps.At(u, v) })
	return figure.Panel{ID: "decoded", Title: "5. Multiplied by Q again", Content: coefficientGrid(restored), Explain: func(at figure.Pixel) figure.Explanation {
		whole, step := b.quantized.At(at.X, at.Y), b.steps.At(at.X, at.Y)
		return explain.Worked(whole*step, figure.Textf("%v × %v = **%v**, where T was %v.", whole, step, whole*step, b.Coefficients.At(at.X, at.Y)))
	}}
}

func (b codedBlock) decodedPanel() figure.Panel {
	return figure.Panel{
		ID: "decoded", Title: "6. Inverse DCT, plus 128", Content: board(`x \ y`, b.decoded, b.decoded.Rounded()),
		Explain: func(at figure.Pixel) figure.Explanation {
			e := blocks.ExplainDecoded(b.quantized, b.steps, 255, at.X, at.Y)
			return explain.Then(e, e.Result, figure.Textf("The original pixel was %v.", b.Pixels.At(at.X, at.Y)))
		},
	}
}

func (b codedBlock) readouts() []figure.Readout {
	kept := len(slices.DeleteFunc(b.sequence(), func(value float64) bool { return value == 0 }))
	return []figure.Readout{
		{ID: "kept", Label: "Coefficients that are not 0", Value: figure.Textf("%d of 64", kept)},
		{ID: "bits", Label: "Coded block", Value: figure.Textf("%d bits of 512", compression.CodedBits(b.quantized))},
		{ID: "error", Label: "Largest error", Value: figure.Number(show.Largest(raster.Mix(1, b.decoded.Rounded(), -1, b.Pixels)))},
	}
}

// The steps of the figure "block".
const (
	shiftStep = 1 + iota
	dctStep
	quantizeStep
	zigzagStep
	restoreStep
	inverseStep
)

// until hides a board's numbers before its step is reached.
func until(reached bool, panel figure.Panel) figure.Panel {
	if !reached {
		grid := panel.Content.(figure.Grid)
		grid.Shades, grid.Text = nil, slices.Repeat([][]string{slices.Repeat([]string{"?"}, side)}, side)
		panel.Content = grid
		panel.Explain = func(at figure.Pixel) figure.Explanation {
			return explain.Worked(grid.Values[at.X][at.Y], "This step has not been made yet. Go to the next step.")
		}
	}
	return panel
}

func jpegBlock() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	step := figure.Slider{ID: "step", Label: "Steps made", Max: inverseStep, Step: 1, Default: inverseStep, Play: true}
	quality := qualitySlider("block-quality", 50)
	down := figure.Slider{ID: "down", Label: "Block, from the top", Unit: "%", Max: 100, Step: 0.5, Default: 26}
	across := figure.Slider{ID: "across", Label: "Block, from the left", Unit: "%", Max: 100, Step: 0.5, Default: 48}
	return &figure.Figure{
		ID:       "block",
		Title:    "One block, there and back",
		Controls: []figure.Control{picture, step, quality, down, across},
		Columns:  3,
		Aspect:   1.1,
		Probe:    &figure.Probe{Name: "quantized", X: 0, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			f, made := picture.Get(in), step.Int(in)
			x, y, handle := show.DragPercent(in, down, across, f.Rows-1, f.Cols-1)
			area := blocks.Around(f, side, x, y)
			b := newCodedBlock(blocks.Cut(f, area), quality.Int(in))
			input := show.Original("Drag to choose a block", f).Named("input")
			input.Marks, input.Handles = []figure.Mark{show.Box(area, figure.Second)}, []figure.Handle{handle}
			quantized, decoded := b.quantizedPanel(), b.restoredPanel()
			if made >= zigzagStep {
				quantized = b.zigzagPanel()
			}
			if made == inverseStep {
				decoded = b.decodedPanel()
			}
			quantized.Main = true
			return figure.Result{Readouts: b.readouts(), Panels: []figure.Panel{
				input, b.pixelsPanel(made >= shiftStep), until(made >= dctStep, b.dctPanel()),
				b.stepsPanel(), until(made >= quantizeStep, quantized), until(made >= restoreStep, decoded),
			}}
		},
	}
}
