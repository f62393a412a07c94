package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/spectra"
)

// side is that of the worked matrix. At 4, every factor is 1, −j, −1 or j.
const side = 4

var (
	workedMatrix = figure.Matrix{
		ID: "f", Label: "Matrix f(x, y)", Min: -99999, Max: 99999,
		Default:   [][]float64{{1, 2, 9, 7}, {99, 88, 66, 22}, {55, 1000, 999, 9998}, {44, 22, 5555, 199}},
		RowLabels: labels("x = %d"), ColLabels: labels("y = %d"),
	}
	workedEditor  = figure.Panel{ID: "input", Title: "Matrix f(x, y)", Content: figure.Editor{Control: workedMatrix.ID}}
	workedPresets = figure.Presets{Label: "Matrices to start from", Options: []figure.Preset{
		{Label: "Example", Set: figure.Settings{"f": figure.SpellMatrix(workedMatrix.Default)}},
		{Label: "Small numbers", Set: figure.Settings{"f": smallNumbers}},
		{Label: "Constant", Set: figure.Settings{"f": allFives}},
		{Label: "One pixel", Set: figure.Settings{"f": onePixel}},
		{Label: "Stripes", Set: figure.Settings{"f": stripes}},
		{Label: "Ramp", Set: figure.Settings{"f": "1,2,3,4;5,6,7,8;9,10,11,12;13,14,15,16"}},
	}}
)

const (
	// stripes is 5 + 4·cos(2πy/4).
	stripes = "9,5,1,5;9,5,1,5;9,5,1,5;9,5,1,5"
	// smallNumbers are alike in size, so that all sixteen arrows of a sum can be seen.
	smallNumbers = "7,5,3,2;8,4,3,2;6,5,2,3;9,6,4,2"
	allFives     = "5,5,5,5;5,5,5,5;5,5,5,5;5,5,5,5"
	onePixel     = "0,8,0,0;0,0,0,0;0,0,0,0;0,0,0,0"
)

func labels(format string) []string {
	all := make([]string, side)
	for i := range all {
		all[i] = figure.Textf(format, i)
	}
	return all
}

// worked is a 4×4 matrix f with its transform F.
type worked struct {
	f [][]float64
	F [][]complex128
	// moved is how far centring has moved the spectrum along each axis.
	moved int
	// noise is the size below which a sum is only rounding error.
	noise float64
}

func work(f [][]float64) worked {
	w := worked{f: f}
	samples := make([][]complex128, side)
	for x, row := range f {
		for _, value := range row {
			samples[x] = append(samples[x], complex(value, 0))
			w.noise += 1e-13 * math.Abs(value)
		}
	}
	w.F = fourier.DFT(samples)
	for _, row := range w.F {
		for v := range row {
			row[v] = w.tidy(row[v])
		}
	}
	return w
}

// centered returns the matrix times (−1)^(x+y), with its own transform.
func (w worked) centered() worked {
	product := work(tabulate(func(x, y int) float64 { return sign(x, y) * w.f[x][y] }))
	product.moved = side / 2
	return product
}

func (w worked) tidy(z complex128) complex128 { return tidy(z, w.noise) }

// sign is the checkerboard (−1)^(x+y).
func sign(x, y int) float64 { return float64(1 - 2*((x+y)&1)) }

// factor is e^(−j2π(ux + vy)/4).
func factor(u, v, x, y int) complex128 { return fourier.Factor(u*x+v*y, side) }

func (w worked) term(u, v, x, y int) complex128 { return complex(w.f[x][y], 0) * factor(u, v, x, y) }

// collect adds up F(u, v) as by hand: first the samples that share each of the
// four factors, with a line for each, and then those four sums.
func (w worked) collect(u, v int) (F complex128, sums [side]float64, lines []string) {
	var shared [side][]float64
	for x, row := range w.f {
		for y, value := range row {
			turns := (u*x + v*y) % side
			shared[turns] = append(shared[turns], value)
			sums[turns] += value
		}
	}
	for turns, values := range shared {
		if len(values) > 0 {
			lines = append(lines,
				figure.Textf("Factor %v:  %s = %v", fourier.Factor(turns, side), explain.Sum(values...), sums[turns]))
		}
	}
	return w.tidy(complex(sums[0]-sums[2], sums[3]-sums[1])), sums, lines
}

func tabulate(value func(row, col int) float64) [][]float64 {
	values := make([][]float64, side)
	for row := range values {
		for col := range side {
			values[row] = append(values[row], value(row, col))
		}
	}
	return values
}

// The corners of tables over the image and over the spectrum.
const pixelAxes, binAxes = `x \ y`, `u \ v`

func realGrid(axes string, value func(row, col int) float64) figure.Grid {
	return figure.Grid{Values: tabulate(value), Corner: axes, RowLabels: labels("%d"), ColLabels: labels("%d")}
}

// complexGrid writes complex values out; its Values are their real parts.
func complexGrid(axes string, value func(row, col int) complex128) figure.Grid {
	grid := realGrid(axes, func(row, col int) float64 { return real(value(row, col)) })
	grid.Text = make([][]string, side)
	for row := range side {
		for col := range side {
			grid.Text[row] = append(grid.Text[row], figure.Complex(value(row, col)))
		}
	}
	return grid
}

// shaded tints a grid from dark grey at low to white at high.
func shaded(grid figure.Grid, low, high float64) figure.Grid {
	const darkest = 60
	grid.Shades = raster.FromFunc(side, side, 255, func(row, col int) float64 {
		return darkest + (255-darkest)*(grid.Values[row][col]-low)/math.Max(high-low, 1e-9)
	})
	return grid
}

func cell(row, col int, ink figure.Ink) figure.Mark {
	return figure.Mark{Shape: figure.Dot, X: float64(row), Y: float64(col), Ink: ink}
}

// How far a cell that is worked out on paper may be off: sums are shown to two
// decimals, and a root or a quotient may be given to one.
const sumWithin, decimalWithin = 0.008, 0.06

// withBlanks lets the student fill in every cell of a grid.
func withBlanks(grid figure.Grid, within float64, cell func(row, col int) (want complex128, hint string)) figure.Grid {
	for i := range side * side {
		want, hint := cell(i/side, i%side)
		grid.Blanks = append(grid.Blanks, figure.Blank{X: i / side, Y: i % side, Want: want, Within: within, Hint: hint})
	}
	return grid
}

// withRealBlanks is [withBlanks] for a real grid, whose cells are all worked out by one rule.
func withRealBlanks(grid figure.Grid, within float64, hint string) figure.Grid {
	return withBlanks(grid, within, func(row, col int) (complex128, string) { return complex(grid.Values[row][col], 0), hint })
}

// table is a panel over the spectrum with DC marked. The probe on one of a
// plain and a centred table with the same ID finds its value in the other.
func (w worked) table(id, name string, grid figure.Grid, explain func(u, v int) figure.Explanation) figure.Panel {
	title, twin := figure.Textf("%s, plain", name), id+"-centered"
	if w.moved > 0 {
		title, id, twin = figure.Textf("%s, centred", name), twin, id
	}
	return figure.Panel{
		ID: id, Title: title, Content: grid, Marks: []figure.Mark{cell(w.moved, w.moved, figure.Accent)},
		Explain: func(at figure.Pixel) figure.Explanation {
			explanation := explain(at.X, at.Y)
			explanation.Marks = map[string][]figure.Mark{twin: {cell((at.X+side/2)%side, (at.Y+side/2)%side, figure.Second)}}
			return explanation
		},
	}
}

// coefficients writes out F, with no cell to fill in.
func (w worked) coefficients() figure.Grid {
	return complexGrid(binAxes, func(u, v int) complex128 { return w.F[u][v] })
}

func (w worked) complexTable() figure.Panel {
	return w.table("spectrum", "F", withBlanks(w.coefficients(), sumWithin, func(u, v int) (complex128, string) {
		if w.moved > 0 {
			return w.F[u][v], figure.Textf("Centring moves F(%d, %d) of the plain table to this cell.", (u+w.moved)%side, (v+w.moved)%side)
		}
		return w.F[u][v], figure.Textf("Multiply each pixel f(x, y) by (−j)^{%dx + %dy}, and add the 16 terms.", u, v)
	}), w.explainSum)
}

func (w worked) magnitudeTable() figure.Panel {
	peak := 0.0
	grid := realGrid(binAxes, func(u, v int) float64 {
		peak = math.Max(peak, cmplx.Abs(w.F[u][v]))
		return cmplx.Abs(w.F[u][v])
	})
	grid = withRealBlanks(grid, decimalWithin, "Find √(R^{2} + I^{2}) from the two parts of the coefficient, to one decimal.")
	return w.table("magnitude", "Magnitude |F|", shaded(grid, 0, peak), func(u, v int) figure.Explanation {
		F, _, _ := w.collect(u, v)
		return w.explainPolar(u, v, cmplx.Abs(F), spectra.ModulusLine(F))
	})
}

// explainSum writes out the sixteen terms of F(u, v).
func (w worked) explainSum(u, v int) figure.Explanation {
	F, sums, lines := w.collect(u, v)
	samples := figure.Panel{Title: "f", Content: figure.Grid{Values: w.f}}
	if w.moved > 0 {
		samples.Title = "f·(−1)^{x+y}"
	}
	factors := complexGrid("", func(x, y int) complex128 { return factor(u, v, x, y) })
	return figure.Explanation{Result: real(F), Parts: []figure.Panel{
		samples,
		{Title: "Factors", Content: figure.Grid{Values: factors.Values, Text: factors.Text}},
		explain.Lines(append(lines, totalLine(F, sums))...),
	}}
}

func totalLine(F complex128, sums [side]float64) string {
	parts := figure.Number(sums[0])
	if sums[2] != 0 {
		parts = explain.Sum(sums[0], -sums[2])
	}
	if sums[1] != 0 || sums[3] != 0 {
		parts = "(" + parts + ") + (" + explain.Sum(sums[3], -sums[1]) + ")j"
	}
	if parts == figure.Complex(F) {
		return figure.Textf("F = **%v**", F)
	}
	return figure.Textf("F = %s = **%v**", parts, F)
}

// explainPolar draws F(u, v) as an arrow beside a line about its length or angle.
func (w worked) explainPolar(u, v int, result float64, line string) figure.Explanation {
	F, sums, _ := w.collect(u, v)
	lines := []string{totalLine(F, sums), line}
	if w.moved > 0 {
		lines = append(lines, figure.Textf("Before centring, this was F(%d, %d).", (u+w.moved)%side, (v+w.moved)%side))
	}
	plane := complexPlane([]complex128{F, -F})
	plane.X.Label, plane.Y.Label = "real", "imag."
	plane.X.Ticks, plane.Y.Ticks = []figure.Tick{{Label: "0"}}, []figure.Tick{{Label: "0"}}
	plane.Series = []figure.Series{arrows("", figure.Accent, 0, F)}
	return figure.Explanation{Result: result, Parts: []figure.Panel{{Content: plane}, explain.Lines(lines...)}}
}

// complexPlane returns axes of equal scale that take in some points.
func complexPlane(points []complex128) figure.Plot {
	var left, right, bottom, top float64
	for _, z := range points {
		left, right = math.Min(left, real(z)), math.Max(right, real(z))
		bottom, top = math.Min(bottom, imag(z)), math.Max(top, imag(z))
	}
	reach := 0.6 * math.Max(math.Max(right-left, top-bottom), 0.01)
	axis := func(label string, middle float64) figure.Axis {
		return figure.Axis{Label: label, Min: middle - reach, Max: middle + reach}
	}
	return figure.Plot{X: axis("real part", (left+right)/2), Y: axis("imaginary part", (bottom+top)/2), Square: true}
}

func arrows(label string, ink figure.Ink, points ...complex128) figure.Series {
	s := figure.Series{Label: label, Style: figure.Arrows, Ink: ink}
	for _, z := range points {
		s.X, s.Y = append(s.X, real(z)), append(s.Y, imag(z))
	}
	return s
}
