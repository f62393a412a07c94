package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

var dft4x4Lesson = &figure.Lesson{
	ID:    "dft-4x4",
	Title: "A 4×4 DFT by hand",
	Goal:  "Work out any coefficient of a small DFT on paper, and read its magnitude and phase.",
	Terms: []string{
		"worked example", "coefficient", "DC", "twiddle factor", "complex plane", "magnitude", "phase", "IDFT",
		"inverse", "energy", "Parseval", "Mathematica", "FourierParameters", "fft2",
	},
	Figures: []*figure.Figure{dftTables(), dftTerms(), dftPolar(), dftInverse(), dftConventions()},
	Cover:   figure.Cover{Figure: "polar", Panel: 1},
}

func dftTables() *figure.Figure {
	energy := figure.Switch{ID: "energy", Label: "Call DC the energy", Slip: true}
	return &figure.Figure{
		ID:       "tables",
		Title:    "Sixteen pixels in, sixteen coefficients out",
		Controls: []figure.Control{workedMatrix, workedPresets, energy},
		Columns:  2,
		Probe:    &figure.Probe{Panel: 2, X: 0, Y: 1},
		Tries: []figure.Try{{
			Do:  "Make every row 9 5 1 5",
			See: "This is a level of 5 plus one wave across, and only three coefficients survive: DC = 16 × 5 = 80, and the pair F(0, 1) = F(0, 3) = 32 for the wave.",
			Set: figure.Settings{"f": stripes},
		}},
		Run: func(in *figure.Input) figure.Result {
			w := work(workedMatrix.Get(in))
			dc := real(w.F[0][0])
			panels := []figure.Panel{workedEditor, rowSums(w), w.complexTable(), w.centered().complexTable()}
			panels[2].Note, panels[3].Note = "DC is in the corner, at (0, 0).", "The same values, with DC moved to (2, 2)."
			if energy.Get(in) {
				panels = append(panels, energyPanels(w)...)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "dc", Label: "DC, F(0, 0)", Value: figure.Number(dc)},
				{ID: "mean", Label: "Mean of f, DC / 16", Value: figure.Rounded(dc/(side*side), 4)},
			}}
		},
	}
}

func rowSums(w worked) figure.Panel {
	var lines []string
	sums, total := make([]float64, side), 0.0
	for x, row := range w.f {
		for _, value := range row {
			sums[x] += value
		}
		total += sums[x]
		lines = append(lines, figure.Textf("Row %d:  %s = **%v**", x, explain.Sum(row...), sums[x]))
	}
	lines = append(lines, figure.Textf("F(0, 0) = %s = **%v**", explain.Sum(sums...), total))
	return show.Titled("DC is the sum of the rows", explain.Lines(lines...))
}

func energyPanels(w worked) []figure.Panel {
	var inSpace, inFrequency float64
	for x := range side {
		for y := range side {
			inSpace += w.f[x][y] * w.f[x][y]
			inFrequency += real(w.F[x][y] * cmplx.Conj(w.F[x][y]))
		}
	}
	wrong := show.Titled("DC as the energy", explain.Lines(figure.Textf("“Energy” = F(0, 0) = %v", w.F[0][0])))
	wrong.Slip = true
	return []figure.Panel{wrong, show.Titled("The energy is a sum of squares", explain.Lines(
		figure.Textf("Σ f^{2} = **%v**, and (1/16) Σ |F|^{2} = **%v**", inSpace, inFrequency/(side*side)),
	))}
}

func dftTerms() *figure.Figure {
	down := figure.Slider{ID: "u", Label: "u", Unit: "cycles down", Max: side - 1, Step: 1}
	across := figure.Slider{ID: "v", Label: "v", Unit: "cycles across", Max: side - 1, Step: 1, Default: 1}
	return &figure.Figure{
		ID:       "terms",
		Title:    "One coefficient, term by term",
		Controls: []figure.Control{workedMatrix, down, across, workedPresets},
		Columns:  4,
		Aspect:   1.8,
		Probe:    &figure.Probe{Panel: 3, X: 2, Y: 3},
		Tries: []figure.Try{{
			Do:  "Pick F(1, 1) of a ramp",
			See: "The arrows circle round and come back to where they began. The sum is 0: this matrix holds none of that diagonal wave.",
			Set: figure.Settings{"f": workedPresets.Options[4].Set["f"], "u": "1", "v": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			w, u, v := work(workedMatrix.Get(in)), down.Int(in), across.Int(in)
			path := []complex128{0}
			for i := range side * side {
				path = append(path, path[i]+w.term(u, v, i/side, i%side))
			}
			F, sums, lines := w.collect(u, v)
			plane := complexPlane(path)
			plane.Series = []figure.Series{
				arrows("the 16 terms", figure.Accent, path...), arrows("their sum", figure.Third, 0, F),
			}
			explainer := func(at figure.Pixel) figure.Explanation { return explainTerm(w, u, v, at, path) }
			collected := show.Titled("Collect the pixels by factor", explain.Lines(lines...))
			total := show.Titled(figure.Textf("Add up F(%d, %d)", u, v), explain.Lines(
				figure.Textf("Real part, from 1 and −1:  %s = %v", explain.Sum(sums[0], -sums[2]), real(F)),
				figure.Textf("Imaginary part, from j and −j:  %s = %v", explain.Sum(sums[3], -sums[1]), imag(F)),
				figure.Textf("F(%d, %d) = **%v**", u, v, F),
			))
			collected.Span, total.Span = 2, 2
			return figure.Result{
				Panels: []figure.Panel{
					{
						Title: "Pick a coefficient F(u, v)", Span: 2, Content: w.complexTable().Content,
						Handles: []figure.Handle{figure.DragPoint(down, across)},
					},
					{
						ID: "plane", Title: "The terms as arrows, head to tail", Span: 2, Tall: true, Content: plane,
						Marks: []figure.Mark{
							{Shape: figure.Dot, X: real(F), Y: imag(F), Label: figure.Complex(F), Ink: figure.Third},
						},
					},
					{
						ID: "factors", Title: "Factors",
						Content: complexGrid(pixelAxes, func(x, y int) complex128 { return factor(u, v, x, y) }),
						Explain: func(at figure.Pixel) figure.Explanation {
							explanation := explainer(at)
							explanation.Result = real(factor(u, v, at.X, at.Y))
							return explanation
						},
					},
					{
						ID: "terms", Title: "Terms, f × factor",
						Content: complexGrid(pixelAxes, func(x, y int) complex128 { return w.term(u, v, x, y) }),
						Explain: explainer,
					},
					collected, total,
				},
				Readouts: []figure.Readout{{ID: "picked", Value: figure.Textf("F(%d, %d) = %v", u, v, w.F[u][v])}},
			}
		},
	}
}

// explainTerm works out one term of F(u, v), and finds its arrow on the path of running sums.
func explainTerm(w worked, u, v int, at figure.Pixel, path []complex128) figure.Explanation {
	x, y := at.X, at.Y
	turns, term := u*x+v*y, w.term(u, v, x, y)
	from, to := path[x*side+y], path[x*side+y+1]
	explanation := explain.Worked(real(term),
		figure.Textf("Quarter turns:  ux + vy = %d × %d + %d × %d = %d", u, x, v, y, turns),
		figure.Textf("Factor:  e^{−j2π·%d/4} = (−j)^{%d} = **%v**", turns, turns, factor(u, v, x, y)),
		figure.Textf("Term:  f(%d, %d) = %v, times %v, is **%v**", x, y, w.f[x][y], factor(u, v, x, y), term),
		figure.Textf("Its arrow takes the running sum from %v to %v.", from, to),
	)
	here := []figure.Mark{cell(x, y, figure.Second)}
	explanation.Marks = map[string][]figure.Mark{"factors": here, "terms": here, "plane": {
		{Shape: figure.Arrow, X: real(from), Y: imag(from), X2: real(to), Y2: imag(to), Ink: figure.Second},
	}}
	return explanation
}

func dftPolar() *figure.Figure {
	unit := figure.Choice{
		ID: "angles", Label: "Angles in",
		Options: []figure.Option{{Value: "degrees", Label: "Degrees"}, {Value: "radians", Label: "Radians"}},
	}
	return &figure.Figure{
		ID:       "polar",
		Title:    "Each coefficient as a length and an angle",
		Controls: []figure.Control{workedMatrix, unit, workedPresets},
		Columns:  2,
		Probe:    &figure.Probe{Panel: 0, X: 0, Y: 1},
		Tries: []figure.Try{{
			Do:  "Light one pixel",
			See: "Every magnitude is 8: a single point holds all waves equally. Move the 8 to another cell and only the phases change. They record where it is.",
			Set: workedPresets.Options[2].Set,
		}},
		Run: func(in *figure.Input) figure.Result {
			plain := work(workedMatrix.Get(in))
			centered, perRadian := plain.centered(), 1.0
			if unit.Get(in) == "degrees" {
				perRadian = 180 / math.Pi
			}
			return figure.Result{Panels: []figure.Panel{
				plain.magnitudeTable(), centered.magnitudeTable(),
				phaseTable(plain, unit.Get(in), perRadian), phaseTable(centered, unit.Get(in), perRadian),
			}}
		},
	}
}

func phaseTable(w worked, unit string, perRadian float64) figure.Panel {
	grid := realGrid(binAxes, func(u, v int) float64 { return perRadian * cmplx.Phase(w.F[u][v]) })
	return w.table("Phase in "+unit, grid, func(u, v int) figure.Explanation {
		F, _, _ := w.collect(u, v)
		if F == 0 {
			return w.explainPolar(u, v, 0, "An arrow of no length has no angle, so its phase is written as **0**.")
		}
		angle := perRadian * math.Atan2(imag(F), real(F))
		return w.explainPolar(u, v, angle,
			figure.Textf("φ = atan2(%v, %v) = **%v** %s from the positive real axis", imag(F), real(F), angle, unit))
	})
}

// realWaves lists one bin of each conjugate pair, from the slowest wave to the fastest.
var realWaves = [][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 3}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {2, 2}}

func dftInverse() *figure.Figure {
	all := float64(len(realWaves))
	count := figure.Slider{ID: "waves", Label: "Waves added", Min: 1, Max: all, Step: 1, Default: all, Play: true}
	return &figure.Figure{
		ID:       "inverse",
		Title:    "Add the waves, and the matrix returns",
		Controls: []figure.Control{workedMatrix, count},
		Columns:  2,
		Probe:    &figure.Probe{Panel: 1, X: 2, Y: 3},
		Tries: []figure.Try{{
			Do:  "Start again from DC alone",
			See: "Every pixel is the mean, 18166 / 16. Step forward: the matrix is exact only once the last wave is in.",
			Set: figure.Settings{"waves": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			w := work(workedMatrix.Get(in))
			spectrum := figure.Panel{Title: "F, with the coefficients in use marked", Content: w.complexTable().Content}
			kept := make([][]complex128, side)
			for u := range kept {
				kept[u] = make([]complex128, side)
			}
			for _, bin := range realWaves[:count.Int(in)] {
				for _, at := range [][2]int{bin, {(side - bin[0]) % side, (side - bin[1]) % side}} {
					kept[at[0]][at[1]] = w.F[at[0]][at[1]]
					spectrum.Marks = append(spectrum.Marks, cell(at[0], at[1], figure.Accent))
				}
			}
			g, worst := fourier.InverseDFT(kept), 0.0
			result := realGrid(pixelAxes, func(x, y int) float64 {
				worst = math.Max(worst, math.Abs(real(w.tidy(g[x][y]-complex(w.f[x][y], 0)))))
				return real(w.tidy(g[x][y]))
			})
			return figure.Result{
				Panels: []figure.Panel{spectrum, {
					Title: "Inverse DFT", Main: true, Content: result,
					Explain: func(at figure.Pixel) figure.Explanation { return explainInverseSum(w, kept, at) },
				}},
				Readouts: []figure.Readout{{ID: "error", Label: "Largest difference from f", Value: figure.Number(worst)}},
			}
		},
	}
}

func explainInverseSum(w worked, kept [][]complex128, at figure.Pixel) figure.Explanation {
	term := func(u, v int) complex128 { return kept[u][v] * cmplx.Conj(factor(u, v, at.X, at.Y)) }
	var sum complex128
	for i := range side * side {
		sum += term(i/side, i%side)
	}
	sum = w.tidy(sum)
	terms, value := complexGrid("", term), real(sum)/(side*side)
	return figure.Explanation{Result: value, Parts: []figure.Panel{
		{Title: figure.Textf("F(u, v)·j^{%du + %dv}", at.X, at.Y), Content: figure.Grid{Values: terms.Values, Text: terms.Text}},
		explain.Lines(
			"The imaginary parts cancel in pairs.",
			figure.Textf("The terms add up to %v.", sum),
			figure.Textf("%v / 16 = **%v**", sum, value),
		),
	}}
}

// conventions are Mathematica's FourierParameters {a, b}, by their name in a link.
var conventions = map[string][2]float64{"signal": {1, -1}, "default": {0, 1}, "data": {-1, 1}}

func dftConventions() *figure.Figure {
	parameters := figure.Choice{ID: "parameters", Label: "FourierParameters {a, b}", Options: []figure.Option{
		{Value: "signal", Label: "{1, −1}"}, {Value: "default", Label: "{0, 1}"}, {Value: "data", Label: "{−1, 1}"},
	}}
	return &figure.Figure{
		ID:       "conventions",
		Title:    "The same matrix in Mathematica",
		Controls: []figure.Control{workedMatrix, parameters},
		Columns:  2,
		Probe:    &figure.Probe{Panel: 1, X: 0, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			w, convention := work(workedMatrix.Get(in)), conventions[parameters.Get(in)]
			a, b := convention[0], convention[1]
			divisor := math.Pow(side*side, (1-a)/2)
			convert := func(F complex128) complex128 { return complex(real(F)/divisor, -b*imag(F)/divisor) }
			theirs := complexGrid(binAxes, func(u, v int) complex128 { return convert(w.F[u][v]) })
			for i := range side {
				theirs.RowLabels[i] = figure.Textf("%d: [[%d]]", i, i+1)
			}
			theirs.ColLabels = theirs.RowLabels
			return figure.Result{Panels: []figure.Panel{
				{ID: "ours", Title: "F as defined here", Content: w.complexTable().Content},
				{Title: "Fourier[f]", Main: true, Content: theirs, Explain: func(at figure.Pixel) figure.Explanation {
					F, _, _ := w.collect(at.X, at.Y)
					exponent := "the exponent has our minus sign"
					if b > 0 {
						exponent = "the exponent has a plus sign, which for a real f flips the imaginary part"
					}
					explanation := explain.Worked(real(convert(F)),
						figure.Textf("Part [[%d, %d]] is our F(%d, %d) = %v.", at.X+1, at.Y+1, at.X, at.Y, F),
						figure.Textf("a = %v: the sum is divided by 16^{(1 − a)/2} = %v.", a, divisor),
						figure.Textf("b = %v: %s.", b, exponent),
						figure.Textf("That gives **%v**.", convert(F)),
					)
					explanation.Marks = map[string][]figure.Mark{"ours": {cell(at.X, at.Y, figure.Second)}}
					return explanation
				}},
			}}
		},
	}
}
