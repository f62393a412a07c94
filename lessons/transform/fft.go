package transform

import (
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

var fftLesson = &figure.Lesson{
	ID:    "fft",
	Title: "The fast Fourier transform",
	Goal:  "Compute a 2-D DFT by rows and columns, follow an FFT through its butterflies, and count the work that it saves.",
	Topic: "The fast Fourier transform (FFT)",
	Terms: []string{
		"FFT", "separability", "row-column", "Cooley-Tukey", "radix-2", "decimation in time", "successive doubling",
		"butterfly", "twiddle factor", "bit reversal", "N log N", "complexity", "operation count", "power of two",
	},
	Figures: []*figure.Figure{fftPasses(), fftPicture(), fftHalves(), fftButterflies(), fftCount()},
	Cover:   figure.Cover{Figure: "picture", Name: "rows", Set: figure.Settings{"image": "shapes"}},
}

// fftPending stands in a cell that the steps have not reached.
const fftPending = "…"

// fftPass is the 1-D DFT of every row, or of every column, of a 4×4 table.
type fftPass struct {
	before    [][]complex128
	ofColumns bool
	// done is the number of rows or columns that are shown as transformed.
	done int
}

// place returns the row or column that a cell lies in, and its position along it.
func (p fftPass) place(row, col int) (line, along int) {
	if p.ofColumns {
		return col, row
	}
	return row, col
}

func (p fftPass) line(line int) []complex128 {
	values := make([]complex128, side)
	for i := range values {
		row, col := p.place(line, i)
		values[i] = p.before[row][col]
	}
	return values
}

func (p fftPass) after() [][]complex128 {
	after := make([][]complex128, side)
	for i := range side * side {
		line, along := p.place(i/side, i%side)
		after[i/side] = append(after[i/side], tidy(fourier.DFT([][]complex128{p.line(line)})[0][along], 1e-9))
	}
	return after
}

func (p fftPass) box(line int, ink figure.Ink) figure.Mark {
	row, col := p.place(line, 0)
	rows, cols := p.place(1, side)
	return show.Box(raster.Rect{X: row, Y: col, Rows: rows, Cols: cols}, ink)
}

// panel shows the pass's result. source is the ID of the table that it starts from.
func (p fftPass) panel(id, title, axes, source string) figure.Panel {
	after := p.after()
	grid := complexGrid(axes, func(row, col int) complex128 { return after[row][col] })
	hint := "Take row %d of the table before this one. Multiply its values by %s, and add them."
	if p.ofColumns {
		hint = "Take column %d of the table before this one. Multiply its values by %s, and add them."
	}
	for i := range side * side {
		row, col := i/side, i%side
		line, along := p.place(row, col)
		if line >= p.done {
			grid.Text[row][col] = fftPending
			continue
		}
		factors := figure.Textf("1, %v, %v, %v", fourier.Factor(along, side), fourier.Factor(2*along, side), fourier.Factor(3*along, side))
		grid.Blanks = append(grid.Blanks, figure.Blank{X: row, Y: col, Want: after[row][col], Within: sumWithin, Hint: figure.Textf(hint, line, factors)})
	}
	panel := figure.Panel{ID: id, Title: title, Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
		line, along := p.place(at.X, at.Y)
		explanation := fftExplainSum(p.line(line), along)
		explanation.Marks = map[string][]figure.Mark{source: {p.box(line, figure.Second)}}
		return explanation
	}}
	if 0 < p.done && p.done <= side {
		panel.Marks = []figure.Mark{p.box(p.done-1, figure.Accent)}
	}
	return panel
}

// fftExplainSum writes out one coefficient of the DFT of four values.
func fftExplainSum(values []complex128, bin int) figure.Explanation {
	var sum complex128
	var lines []string
	for i, value := range values {
		factor := fourier.Factor(bin*i, side)
		sum += value * factor
		lines = append(lines, figure.Textf("%s × %s = %s", fftOperand(value), fftOperand(factor), fftText(value*factor)))
	}
	return explain.Worked(real(sum), append(lines, figure.Textf("The sum is **%s**.", fftText(sum)))...)
}

// fftText writes a complex value to three decimals.
func fftText(z complex128) string {
	re, im := figure.Rounded(real(z), 3), figure.Rounded(math.Abs(imag(z)), 3)+"j"
	if im == "1j" {
		im = "j"
	}
	switch {
	case im == "0j":
		return re
	case re == "0" && imag(z) < 0:
		return "−" + im
	case re == "0":
		return im
	case imag(z) < 0:
		return re + " − " + im
	}
	return re + " + " + im
}

// fftOperand is [fftText], in brackets if it has a sign.
func fftOperand(z complex128) string {
	text := fftText(z)
	if strings.ContainsAny(text, "+−") {
		return "(" + text + ")"
	}
	return text
}

func fftPasses() *figure.Figure {
	step := figure.Slider{ID: "lines", Label: "1-D transforms done", Min: 1, Max: 2 * side, Step: 1, Default: 2 * side, Play: true}
	order := figure.Choice{ID: "first", Label: "First transform the", Options: []figure.Option{
		{Value: "rows", Label: "Rows"}, {Value: "columns", Label: "Columns"},
	}}
	magnitudeOnly := figure.Switch{ID: "magnitudes", Label: "Keep only magnitudes between the passes", Slip: true}
	return &figure.Figure{
		ID:       "passes",
		Title:    "A 2-D DFT in two passes",
		Controls: []figure.Control{step, order, workedMatrix, workedPresets, magnitudeOnly},
		Tries:    []figure.Try{fftColumnsFirst},
		Columns:  2,
		Probe:    &figure.Probe{Name: "spectrum", X: 0, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			f := workedMatrix.Get(in)
			first := fftPass{fftTable(func(x, y int) float64 { return f[x][y] }), order.Get(in) == "columns", step.Int(in)}
			second := fftPass{first.after(), !first.ofColumns, first.done - side}
			titles, axes := []string{"Pass 1: the DFT of each row", "Pass 2: the DFT of each column gives F"}, `x \ v`
			if first.ofColumns {
				titles, axes = []string{"Pass 1: the DFT of each column", "Pass 2: the DFT of each row gives F"}, `u \ y`
			}
			panels := []figure.Panel{
				workedEditor, first.panel("halfway", titles[0], axes, workedEditor.ID),
				{ID: "direct", Title: "F by the double sum, to compare", Content: work(f).coefficients()},
				show.Main(second.panel("spectrum", titles[1], binAxes, "halfway")),
			}
			if magnitudeOnly.Get(in) {
				wrong := fftPass{fftTable(func(x, y int) float64 { return cmplx.Abs(second.before[x][y]) }), second.ofColumns, 2 * side}.after()
				panels = append(panels, figure.Panel{
					ID: "slip", Title: "Pass 2 on the magnitudes of pass 1", Slip: true, Note: "The phases of pass 1 are lost, so this is not F.",
					Content: complexGrid(binAxes, func(u, v int) complex128 { return wrong[u][v] }),
				})
			}
			return figure.Result{Panels: panels}
		},
	}
}

func fftTable(value func(row, col int) float64) [][]complex128 {
	table := make([][]complex128, side)
	for i := range side * side {
		table[i/side] = append(table[i/side], complex(value(i/side, i%side), 0))
	}
	return table
}

func fftPicture() *figure.Figure {
	picture, scan := figure.Picture{Default: "rectangle", MaxSide: 512}, show.NewScanLine(45)
	return &figure.Figure{
		ID:       "picture",
		Title:    "The two passes on a picture",
		Controls: []figure.Control{scan.Slider, picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "rows", X: 280, Y: 280},
		Run: func(in *figure.Input) figure.Result {
			const reach = 64
			f := picture.Get(in)
			x, dc := scan.Row(in, f), f.Cols/2
			halfway := figure.Memo(in, "rows", func() figure.Image {
				lengths := fourier.TransformRows(f).Magnitude()
				for x := range lengths.Rows {
					row := lengths.Row(x)
					copy(row, slices.Concat(row[f.Cols-dc:], row[:f.Cols-dc]))
				}
				_, peak := lengths.Range()
				return figure.Image{Data: lengths, Display: figure.Log, Low: peak / 1000, High: peak, Axes: "x, column"}
			}, f)
			input := inputPanel(f)
			input.Handles = scan.Handles(f)
			return figure.Result{Panels: []figure.Panel{
				input,
				{
					ID: "rows", Title: "After the rows: |R(x, v)|", Main: true, Content: halfway, Handles: input.Handles,
					Explain: func(at figure.Pixel) figure.Explanation {
						row, v := &raster.Image{Rows: 1, Cols: f.Cols, Channels: 1, Max: f.Max, Pix: f.Row(at.X)}, at.Y-dc
						R := coefficient(row, 0, float64(v))
						return explain.Worked(cmplx.Abs(R),
							figure.Textf("Each row is centred, so column %d holds v = %d.", at.Y, v),
							figure.Textf("R(%d, %d) = Σ f(%d, y)·e^{−j2πvy/%d} = %v", at.X, v, at.X, f.Cols, R),
							figure.Textf("|R| = √(%s^{2} + %s^{2}) = **%v**", explain.Operand(real(R)), explain.Operand(imag(R)), cmplx.Abs(R)))
					},
				},
				spectrumPanel(in, "After the columns too: |F(u, v)|", f).Named("spectrum"),
				show.Noted(show.Plot(figure.Textf("The 1-D DFT of row %d", x), "frequency v", "|R|",
					show.Discrete("", figure.Line, figure.Accent, max(-dc, -reach), min(f.Cols-dc, reach+1), func(v int) float64 {
						return halfway.Data.At(x, v+dc)
					})).Named("scan"), middleNote),
			}}
		},
	}
}
