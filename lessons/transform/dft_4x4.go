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
	Topic: "The Fourier spectrum and phase angle",
	Terms: []string{
		"worked example", "coefficient", "DC", "twiddle factor", "complex plane", "magnitude", "phase", "IDFT",
		"inverse", "energy", "Parseval", "Mathematica", "FourierParameters", "fft2",
	},
	Figures: []*figure.Figure{dftTables(), dftTerms(), dftPolar(), dftInverse(), dftConventions()},
	Cover:   figure.Cover{Figure: "polar", Name: "magnitude-centered"},
}

func dftTables() *figure.Figure {
	energy := figure.Switch{ID: "energy", Label: "Call DC the energy", Slip: true}
	return &figure.Figure{
		ID:       "tables",
		Title:    "Sixteen pixels give sixteen coefficients",
		Controls: []figure.Control{workedMatrix, workedPresets, energy},
		Columns:  2,
		Probe:    &figure.Probe{Name: "spectrum", X: 0, Y: 1},
		Tries:    []figure.Try{dftStripes},
		Run: func(in *figure.Input) figure.Result {
			w := work(workedMatrix.Get(in))
			dc := real(w.F[0][0])
			panels := []figure.Panel{
				workedEditor, rowSums(w),
				show.Main(show.Noted(w.complexTable(), "DC is in the corner, at (0, 0).")),
				show.Noted(w.centered().complexTable(), "The same values, with DC moved to (2, 2)."),
			}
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
	return show.Titled("DC is the sum of the rows", explain.Lines(lines...)).Named("sums")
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
	wrong.ID, wrong.Slip = "slip", true
	return []figure.Panel{wrong, show.Titled("The energy is a sum of squares", explain.Lines(
		figure.Textf("Σ f^{2} = **%v**, and (1/16) Σ |F|^{2} = **%v**", inSpace, inFrequency/(side*side)),
	)).Named("energy")}
}

func dftPolar() *figure.Figure {
	unit := figure.Choice{
		ID: "angles", Label: "Angles in",
		Options: []figure.Option{{Value: "degrees", Label: "Degrees"}, {Value: "radians", Label: "Radians"}},
	}
	return &figure.Figure{
		ID:       "polar",
		Title:    "Each coefficient as a magnitude and a phase",
		Controls: []figure.Control{workedMatrix, unit, workedPresets},
		Columns:  2,
		Probe:    &figure.Probe{Name: "magnitude", X: 0, Y: 1},
		Tries:    []figure.Try{dftMovedPixel},
		Run: func(in *figure.Input) figure.Result {
			plain := work(workedMatrix.Get(in))
			centered, perRadian := plain.centered(), 1.0
			if unit.Get(in) == "degrees" {
				perRadian = 180 / math.Pi
			}
			panels := []figure.Panel{
				show.Main(plain.magnitudeTable()), centered.magnitudeTable(),
				phaseTable(plain, unit.Get(in), perRadian), phaseTable(centered, unit.Get(in), perRadian),
				{ID: "spectrum", Title: "F = R + jI, plain", Content: plain.coefficients()},
				{ID: "spectrum-centered", Title: "F = R + jI, centred", Content: centered.coefficients()},
			}
			return figure.Result{Panels: panels}
		},
	}
}

func phaseTable(w worked, unit string, perRadian float64) figure.Panel {
	grid := realGrid(binAxes, func(u, v int) float64 { return perRadian * cmplx.Phase(w.F[u][v]) })
	// A whole degree or two decimals of a radian will do.
	grid = withRealBlanks(grid, 0.01*perRadian,
		"Find atan2(I, R), and check its quadrant. A negative real number has +180°, or +π. The number 0 is given the phase 0.")
	return w.table("phase", figure.Textf("Phase in %s", unit), grid, func(u, v int) figure.Explanation {
		F, _, _ := w.collect(u, v)
		if F == 0 {
			return w.explainPolar(u, v, 0, "An arrow of length 0 has no angle, so its phase is written as **0**.")
		}
		angle := perRadian * math.Atan2(imag(F), real(F))
		return w.explainPolar(u, v, angle,
			figure.Textf("φ = atan2(%v, %v) = **%v** %s from the positive real axis", imag(F), real(F), angle, unit))
	})
}

// realWaves lists one bin of each conjugate pair, from the lowest frequency to the highest.
var realWaves = [][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 3}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {2, 2}}

func dftInverse() *figure.Figure {
	all := float64(len(realWaves))
	count := figure.Slider{ID: "waves", Label: "Sinusoids added", Min: 1, Max: all, Step: 1, Default: all, Play: true}
	return &figure.Figure{
		ID:       "inverse",
		Title:    "The inverse DFT adds the sinusoids",
		Controls: []figure.Control{count, workedMatrix},
		Columns:  2,
		Probe:    &figure.Probe{Name: "inverse", X: 2, Y: 3},
		Tries:    []figure.Try{dftOnlyDC},
		Run: func(in *figure.Input) figure.Result {
			w := work(workedMatrix.Get(in))
			spectrum := figure.Panel{ID: "spectrum", Title: "F, with the coefficients in use marked", Content: w.coefficients()}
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
					ID: "inverse", Title: "Inverse DFT", Main: true,
					Content: withRealBlanks(result, decimalWithin, "Multiply each marked coefficient by j^{ux + vy}, add the terms, and divide by 16."),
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
		Probe:    &figure.Probe{Name: "theirs", X: 0, Y: 1},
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
				{ID: "ours", Title: "F as defined here", Content: w.coefficients()},
				{ID: "theirs", Title: "Fourier[f]", Main: true, Content: theirs, Explain: func(at figure.Pixel) figure.Explanation {
					F, _, _ := w.collect(at.X, at.Y)
					exponent := "b = −1: the exponent has our minus sign."
					if b > 0 {
						exponent = "b = 1: the exponent has a plus sign. For a real f, that gives the conjugate."
					}
					explanation := explain.Worked(real(convert(F)),
						figure.Textf("Part [[%d, %d]] is our F(%d, %d) = %v.", at.X+1, at.Y+1, at.X, at.Y, F),
						figure.Textf("a = %v: the sum is divided by 16^{(1 − a)/2} = %v.", a, divisor),
						exponent,
						figure.Textf("That gives **%v**.", convert(F)),
					)
					explanation.Marks = map[string][]figure.Mark{"ours": {cell(at.X, at.Y, figure.Second)}}
					return explanation
				}},
			}}
		},
	}
}
