package transform

import (
	"slices"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// fftRun is an FFT of the worked signal, with every step kept.
type fftRun struct {
	f     []float64
	steps []fourier.Butterfly
	// stages holds the value on each line at the start, and after each stage.
	stages [fftStages + 1][]complex128
}

// newFFTRun starts with the sample source(line) on each line.
func newFFTRun(f []float64, source func(line int) int) fftRun {
	run, lines := fftRun{f: f}, make([]complex128, fftLength)
	for line := range lines {
		lines[line] = complex(f[source(line)], 0)
	}
	run.stages[0] = slices.Clone(lines)
	fourier.Radix2(lines, func(b fourier.Butterfly) {
		run.steps, run.stages[b.Stage] = append(run.steps, b), slices.Clone(lines)
	})
	return run
}

func fftSource(line int) int { return fourier.BitReversed(line, fftLength) }

// stepOf returns the index of the butterfly that gives a line its value in a stage.
func (r fftRun) stepOf(line, stage int) int {
	return slices.IndexFunc(r.steps, func(b fourier.Butterfly) bool { return b.Stage == stage && (b.Upper == line || b.Lower == line) })
}

func fftStepLines(b fourier.Butterfly) []string {
	return append(
		[]string{figure.Textf("Line %d holds a = %s, and line %d holds b = %s.", b.Upper, fftText(b.A), b.Lower, fftText(b.B))},
		fftButterflyLines(b.A, b.B, b.Power, figure.Textf("W^{%d}·b", b.Power), figure.Textf("Line %d", b.Upper), figure.Textf("Line %d", b.Lower))...)
}

// fftWires draws a butterfly in one stroke. Stage s lies between s − 1 and s, and line i at the height −i.
func fftWires(b fourier.Butterfly, ink figure.Ink) figure.Series {
	right, upper, lower := float64(b.Stage), -float64(b.Upper), -float64(b.Lower)
	left, fork := right-1, right-0.62
	return figure.Series{
		Ink: ink,
		X:   []float64{left, right, fork, left, right, fork},
		Y:   []float64{upper, upper, lower, lower, lower, upper},
	}
}

// diagram draws every butterfly, with the first few done.
func (r fftRun) diagram(done int) figure.Panel {
	plot := figure.Plot{
		X: figure.Axis{Label: "stage", Max: fftStages + 0.45}, Y: figure.Axis{Label: "input", Min: 0.4 - fftLength, Max: 0.4},
	}
	var marks []figure.Mark
	caption := func(x, y float64, ink figure.Ink, text string) {
		marks = append(marks, figure.Mark{Shape: figure.Caption, X: x, Y: y, Ink: ink, Label: text})
	}
	for line := range fftLength {
		plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{At: -float64(line), Label: figure.Textf("f(%d)", fftSource(line))})
		caption(fftStages+0.25, -float64(line), figure.Accent, figure.Textf("F(%d)", line))
	}
	for stage := 1; stage <= fftStages; stage++ {
		plot.X.Ticks = append(plot.X.Ticks, figure.Tick{At: float64(stage), Label: figure.Textf("%d", stage)})
	}
	for i, b := range r.steps {
		ink := figure.Muted
		if i < done {
			ink = figure.Accent
		}
		if i == done-1 {
			ink = figure.Red
		} else {
			plot.Series = append(plot.Series, fftWires(b, ink))
		}
		caption(float64(b.Stage)-0.8, 0.3-float64(b.Lower), ink, figure.Textf("W^{%d}", b.Power))
		caption(float64(b.Stage)-0.14, -0.24-float64(b.Lower), ink, "−")
	}
	// The latest butterfly lies on top, and has dots so that colour is not its only sign.
	latest := fftWires(r.steps[done-1], figure.Red)
	latest.Label = "this butterfly"
	plot.Series = append(plot.Series, latest)
	for _, corner := range []int{0, 1, 3, 4} {
		marks = append(marks, figure.Mark{Shape: figure.Dot, X: latest.X[corner], Y: latest.Y[corner], Ink: figure.Red})
	}
	return figure.Panel{ID: "diagram", Title: "The butterfly diagram", Main: true, Content: plot, Marks: marks}
}

// table shows the value on each line after each stage, as far as the butterflies are done.
func (r fftRun) table(done int) figure.Panel {
	grid := fftGrid("Line", []string{"Input", "Stage 1", "Stage 2", "Stage 3: F"}, fftLength,
		func(line, stage int) complex128 { return r.stages[stage][line] })
	blank := func(line, stage int, hint string) {
		grid.Blanks = append(grid.Blanks, figure.Blank{X: line, Y: stage, Want: r.stages[stage][line], Within: fftWithin(r.f), Hint: hint})
	}
	for line := range fftLength {
		blank(line, 0, "Write the number of the line in 3 bits, and reverse them. That gives the position x of the sample.")
		for stage := 1; stage <= fftStages; stage++ {
			step := r.stepOf(line, stage)
			switch b := r.steps[step]; {
			case step >= done:
				grid.Text[line][stage] = fftPending
			case line == b.Upper:
				blank(line, stage, figure.Textf("In the column before, add W^{%d} times line %d to line %d.", b.Power, b.Lower, b.Upper))
			default:
				blank(line, stage, figure.Textf("In the column before, subtract W^{%d} times line %d from line %d.", b.Power, b.Lower, b.Upper))
			}
		}
	}
	latest := r.steps[done-1]
	return figure.Panel{
		ID: "values", Title: "The value on each line", Content: grid, Explain: r.explain,
		Marks: []figure.Mark{cell(latest.Upper, latest.Stage, figure.Red), cell(latest.Lower, latest.Stage, figure.Red)},
	}
}

func (r fftRun) explain(at figure.Pixel) figure.Explanation {
	line, stage := at.X, at.Y
	node := []figure.Mark{{Shape: figure.Dot, X: float64(stage), Y: -float64(line), Ink: figure.Second}}
	if stage == 0 {
		x := fftSource(line)
		explanation := explain.Worked(r.f[x],
			figure.Textf("Line %d is %03b in binary. Reversed, that is %03b, which is %d.", line, line, x, x),
			figure.Textf("f(%d) = **%v**", x, r.f[x]))
		explanation.Marks = map[string][]figure.Mark{"diagram": node}
		return explanation
	}
	b := r.steps[r.stepOf(line, stage)]
	lines, product := fftStepLines(b), fourier.Factor(b.Power, fftLength)*b.B
	explanation := explain.Worked(real(b.A+product), lines[:3]...)
	if line == b.Lower {
		explanation = explain.Worked(real(b.A-product), lines[0], lines[1], lines[3])
	}
	explanation.Marks = map[string][]figure.Mark{
		"diagram": node, "values": {cell(b.Upper, stage-1, figure.Second), cell(b.Lower, stage-1, figure.Second)},
	}
	return explanation
}

func fftButterflies() *figure.Figure {
	const all = fftStages * fftLength / 2
	step := figure.Slider{ID: "step", Label: "Butterflies done", Min: 1, Max: all, Step: 1, Default: all, Play: true}
	unordered := figure.Switch{ID: "unordered", Label: "Leave the input in its natural order", Slip: true}
	return &figure.Figure{
		ID:       "butterflies",
		Title:    "An FFT of 8 samples, step by step",
		Controls: []figure.Control{step, fftSignal, fftSignals, unordered},
		Tries:    []figure.Try{fftNaturalOrder},
		Columns:  2,
		Aspect:   1.25,
		Probe:    &figure.Probe{Name: "values", X: 1, Y: fftStages},
		Run: func(in *figure.Input) figure.Result {
			f, done := fftSignal.Get(in)[0], step.Int(in)
			run := newFFTRun(f, fftSource)
			latest := run.steps[done-1]
			worked := show.Titled(figure.Textf("Butterfly %d, in stage %d", done, latest.Stage), explain.Lines(fftStepLines(latest)...)).Named("step")
			panels := []figure.Panel{run.diagram(done), run.table(done)}
			if unordered.Get(in) {
				results := [][]complex128{run.stages[fftStages], newFFTRun(f, func(line int) int { return line }).stages[fftStages]}
				panels = append(panels, figure.Panel{
					ID: "slip", Title: "The output without bit reversal", Slip: true,
					Content: fftGrid("u", []string{"The true F(u)", "Without bit reversal"}, fftLength, func(u, col int) complex128 { return results[col][u] }),
				}, worked, fftEditor)
			} else {
				panels = append(panels, fftEditor, worked)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{{ID: "count", Value: figure.Textf("%d", len(run.steps))}}}
		},
	}
}
