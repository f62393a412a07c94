package neighborhoods

import (
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func convolutionSlide() *figure.Figure {
	signal := figure.Matrix{ID: "f", Label: "Signal f", Min: -99, Max: 99, Default: [][]float64{{0, 0, 0, 1, 0, 0, 0, 0}}}
	kernel := figure.Matrix{ID: "h", Label: "Kernel h", Min: -99, Max: 99, Default: [][]float64{{8, 2, 4, 2, 1}}}
	position := figure.Slider{ID: "x", Label: "Position x", Max: 7, Step: 1, Default: 2, Play: true}
	unflipped := figure.Switch{ID: "unflipped", Label: "Convolve without flipping h", Slip: true}
	return &figure.Figure{
		ID:       "slide",
		Title:    "Slide, multiply, add",
		Controls: []figure.Control{slidingOperation, position, signal, kernel, unflipped},
		Columns:  3,
		Tries:    []figure.Try{convolutionSymmetric},
		Run: func(in *figure.Input) figure.Result {
			f, h, x := raster.FromRows(signal.Get(in), 1), spatial.Kernel(kernel.Get(in)), position.Int(in)
			correlation, convolution := spatial.Correlate(f, h, raster.Zero), spatial.Convolve(f, h, raster.Zero)
			stems := func(title, symbol string, g *raster.Image) figure.Panel {
				series := styled(figure.Stems, show.RowSeries("", figure.Second, g, 0))
				panel := show.Noted(show.Plot(title, "x", symbol, series), listed(series.Y))
				panel.Handles = []figure.Handle{figure.DragX(position)}
				return panel
			}
			rival := stems("Correlation", "g", correlation).Named("correlation")
			if unflipped.Get(in) {
				rival = asSlip(show.Titled("No flip: a correlation", rival))
			}
			sliding, name, g := h, "h", correlation
			if slidingOperation.Get(in) == "convolve" {
				sliding, name, g = h.Flipped(), "h flipped", convolution
			}
			return figure.Result{Panels: append(slidingTable(f, g, sliding[0], name, x),
				stems("Signal f", "f", f).Named("signal"), rival, stems("Convolution", "g", convolution).Named("convolution"))}
		},
	}
}

// slidingTable lays the weights under the zero-padded f at position x, as on
// paper, with the outputs g so far and the sum that gives the latest.
func slidingTable(f, g *raster.Image, weights []float64, name string, x int) []figure.Panel {
	const signalRow, weightRow, productRow, outputRow = 0, 1, 2, 3
	reach := len(weights) / 2
	width := f.Cols + 2*reach
	table := figure.Grid{Corner: "x", RowLabels: []string{"f", name, "products", "sum g"}}
	for range table.RowLabels {
		table.Values, table.Text = append(table.Values, make([]float64, width)), append(table.Text, make([]string, width))
	}
	write := func(row, column int, v float64) {
		table.Values[row][column], table.Text[row][column] = v, figure.Number(v)
	}
	for column := range width {
		table.ColLabels = append(table.ColLabels, figure.Textf("%d", column-reach))
		write(signalRow, column, f.Sample(0, column-reach, raster.Zero))
	}
	var terms []string
	for i, weight := range weights {
		r := table.Values[signalRow][x+i]
		write(weightRow, x+i, weight)
		write(productRow, x+i, weight*r)
		terms = append(terms, explain.Operand(weight)+"×"+explain.Operand(r))
	}
	for done := range x + 1 {
		write(outputRow, done+reach, g.At(0, done))
	}
	for y := range f.Cols {
		table.Blanks = append(table.Blanks, figure.Blank{
			X: outputRow, Y: y + reach, Want: complex(g.At(0, y), 0), Within: 0.006,
			Hint: "Centre the row of weights on this column, multiply each weight by the value of f above it, and add.",
		})
	}
	marks := []figure.Mark{
		{Shape: figure.Box, Y2: float64(reach - 1), Ink: figure.Muted},
		{Shape: figure.Box, Y: float64(width - reach), Y2: float64(width - 1), Ink: figure.Muted},
		{Shape: figure.Box, X: weightRow, Y: float64(x), X2: weightRow, Y2: float64(x + 2*reach), Ink: figure.Second},
		{Shape: figure.Dot, X: outputRow, Y: float64(x + reach)},
	}
	return []figure.Panel{
		{
			ID: "table", Title: figure.Textf("The kernel centred on x = %d", x),
			Note: "The zeros in italics are padding.", Span: 3, Main: true, Content: table, Marks: marks,
		},
		spanning(3, show.Titled("Multiply and add",
			explain.Lines(figure.Textf("g(%d) = %s = **%v**", x, strings.Join(terms, " + "), g.At(0, x))))).Named("sum"),
	}
}

// listed writes values in a row.
func listed(values []float64) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = figure.Number(v)
	}
	return strings.Join(texts, ", ")
}
