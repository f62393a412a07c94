package transform

import (
	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// fftLength is that of the worked signal, which takes fftStages stages.
const fftLength, fftStages = 8, 3

var (
	fftSignal = figure.Matrix{
		ID: "signal", Label: "Signal f(x)", Min: -999, Max: 999, Default: [][]float64{{1, 2, 3, 4, 0, 0, 0, 0}},
		ColLabels: []string{"0", "1", "2", "3", "4", "5", "6", "7"},
	}
	fftEditor  = figure.Panel{ID: "input", Title: "The signal f(x), for x = 0 to 7", Content: figure.Editor{Control: fftSignal.ID}}
	fftSignals = figure.Presets{Label: "Signals to start from", Options: []figure.Preset{
		{Label: "Example", Set: figure.Settings{"signal": "1,2,3,4,0,0,0,0"}},
		{Label: "Constant", Set: figure.Settings{"signal": "1,1,1,1,1,1,1,1"}},
		{Label: "Impulse", Set: figure.Settings{"signal": "0,1,0,0,0,0,0,0"}},
		{Label: "Ramp", Set: figure.Settings{"signal": "0,1,2,3,4,5,6,7"}},
	}}
)

// fftGrid writes out complex values to three decimals. Its Values are their real parts.
func fftGrid(corner string, heads []string, rows int, value func(row, col int) complex128) figure.Grid {
	grid := figure.Grid{Corner: corner, ColLabels: heads, Values: make([][]float64, rows), Text: make([][]string, rows)}
	for row := range rows {
		grid.RowLabels = append(grid.RowLabels, figure.Textf("%d", row))
		for col := range heads {
			z := value(row, col)
			grid.Values[row], grid.Text[row] = append(grid.Values[row], real(z)), append(grid.Text[row], fftText(z))
		}
	}
	return grid
}

// fftWithin allows for two decimals in each part, and for 0.707 in place of 1/√2.
func fftWithin(f []float64) float64 {
	within := 0.015
	for _, sample := range f {
		within += 0.0002 * max(sample, -sample)
	}
	return within
}

// fftButterflyLines works out a + W^power·b and a − W^power·b, under the names that a figure has for them.
func fftButterflyLines(a, b complex128, power int, product, upper, lower string) []string {
	W := fourier.Factor(power, fftLength)
	return []string{
		figure.Textf("%s = %s × %s = %s", product, fftOperand(W), fftOperand(b), fftText(W*b)),
		figure.Textf("%s = %s + %s = **%s**", upper, fftOperand(a), fftOperand(W*b), fftText(a+W*b)),
		figure.Textf("%s = %s − %s = **%s**", lower, fftOperand(a), fftOperand(W*b), fftText(a-W*b)),
	}
}

// fftSplit is a signal's even and odd samples, each with its own DFT.
type fftSplit struct {
	halves [2][]float64
	E, O   []complex128
	within float64
}

func newFFTSplit(f []float64) fftSplit {
	s := fftSplit{within: fftWithin(f)}
	for x, sample := range f {
		s.halves[x%2] = append(s.halves[x%2], sample)
	}
	s.E, s.O = lineDFT(s.halves[0]), lineDFT(s.halves[1])
	return s
}

// turned is W^u·O(u).
func (s fftSplit) turned(u int) complex128 { return fourier.Factor(u, fftLength) * s.O[u] }

// joined is F(u) for the half 0, and F(u + N/2) for the half 1.
func (s fftSplit) joined(u, half int) complex128 {
	return s.E[u] + complex(sign(half, 0), 0)*s.turned(u)
}

func (s fftSplit) lines(u int) []string {
	return fftButterflyLines(s.E[u], s.O[u], u, figure.Textf("W^{%d}·O(%d)", u, u), figure.Textf("F(%d)", u), figure.Textf("F(%d)", u+side))
}

// table has a row for each u, a column for each hint, and every cell to fill in.
func (s fftSplit) table(heads, hints []string, value func(u, col int) complex128) figure.Grid {
	grid := fftGrid("u", heads, side, value)
	for u := range side {
		for col, hint := range hints {
			grid.Blanks = append(grid.Blanks, figure.Blank{X: u, Y: col, Want: value(u, col), Within: s.within, Hint: hint})
		}
	}
	return grid
}

func (s fftSplit) halvesPanel() figure.Panel {
	return figure.Panel{
		ID: "halves", Title: "The DFTs of the even and the odd samples",
		Content: s.table([]string{"E(u)", "O(u)", "W^{u}·O(u)"}, []string{
			"Multiply f(0), f(2), f(4) and f(6) by the powers 0, u, 2u and 3u of −j, and add them.",
			"Multiply f(1), f(3), f(5) and f(7) by the powers 0, u, 2u and 3u of −j, and add them.",
			"Multiply O(u) by the power u of W = 0.707 − 0.707j. Give two decimals.",
		}, func(u, col int) complex128 { return []complex128{s.E[u], s.O[u], s.turned(u)}[col] }),
		Explain: func(at figure.Pixel) figure.Explanation {
			if at.Y == 2 {
				return explain.Worked(real(s.turned(at.X)), s.lines(at.X)[0])
			}
			var values []complex128
			for _, sample := range s.halves[at.Y] {
				values = append(values, complex(sample, 0))
			}
			return fftExplainSum(values, at.X)
		},
	}
}

func (s fftSplit) spectrumPanel() figure.Panel {
	return figure.Panel{
		ID: "spectrum", Title: "The DFT of all 8 samples", Main: true,
		Content: s.table([]string{"F(u)", "F(u + 4)"}, []string{
			"Add W^{u}·O(u) to E(u). Give two decimals.", "Subtract W^{u}·O(u) from E(u). Give two decimals.",
		}, s.joined),
		Explain: func(at figure.Pixel) figure.Explanation {
			lines := s.lines(at.X)
			explanation := explain.Worked(real(s.joined(at.X, at.Y)), lines[0], lines[1+at.Y])
			explanation.Marks = map[string][]figure.Mark{"halves": {cell(at.X, 0, figure.Second), cell(at.X, 2, figure.Second)}}
			return explanation
		},
	}
}

func (s fftSplit) samplesPanel() figure.Panel {
	return figure.Panel{ID: "samples", Title: "The even and the odd samples", Content: figure.Plot{
		X: figure.Axis{Label: "position x"}, Y: figure.Axis{Label: "f(x)"}, Series: []figure.Series{
			{Label: "even x, for E", Style: figure.Stems, X: []float64{0, 2, 4, 6}, Y: s.halves[0]},
			{Label: "odd x, for O", Style: figure.Stems, Ink: figure.Second, X: []float64{1, 3, 5, 7}, Y: s.halves[1]},
		},
	}}
}

func fftHalves() *figure.Figure {
	return &figure.Figure{
		ID:       "halves",
		Title:    "One DFT of 8 samples from two DFTs of 4",
		Controls: []figure.Control{fftSignal, fftSignals},
		Tries:    []figure.Try{fftNoOddSamples},
		Columns:  2,
		Aspect:   2.4,
		Probe:    &figure.Probe{Name: "spectrum", X: 1, Y: 0},
		Run: func(in *figure.Input) figure.Result {
			s := newFFTSplit(fftSignal.Get(in)[0])
			return figure.Result{
				Panels: []figure.Panel{fftEditor, s.samplesPanel(), s.halvesPanel(), s.spectrumPanel()},
				Readouts: []figure.Readout{
					{ID: "even", Value: fftText(s.E[1])}, {ID: "turned", Value: fftText(s.turned(1))},
					{ID: "sum", Value: fftText(s.joined(1, 0))}, {ID: "difference", Value: fftText(s.joined(1, 1))},
				},
			}
		},
	}
}
