package transform

import (
	"math"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func dftTerms() *figure.Figure {
	down := figure.Slider{ID: "u", Label: "u", Unit: "cycles down", Max: side - 1, Step: 1}
	across := figure.Slider{ID: "v", Label: "v", Unit: "cycles across", Max: side - 1, Step: 1, Default: 1}
	return &figure.Figure{
		ID:       "terms",
		Title:    "One coefficient, term by term",
		Controls: []figure.Control{down, across, workedPresets, workedMatrix},
		Columns:  4,
		Aspect:   1.8,
		Probe:    &figure.Probe{Name: "terms", X: 2, Y: 3},
		Tries:    []figure.Try{dftConstant},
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
			collected.ID, collected.Span, total.ID, total.Span = "collected", 2, "total", 2
			return figure.Result{
				Panels: []figure.Panel{
					{
						ID: "pick", Title: "Pick a coefficient F(u, v)", Span: 2, Content: w.coefficients(),
						Handles: []figure.Handle{figure.DragPoint(down, across)},
					},
					{
						ID: "plane", Title: "The terms as arrows, head to tail", Span: 2, Tall: true, Main: true,
						Content: plane, Note: shortArrowsNote(w, plane),
						Marks: []figure.Mark{
							{Shape: figure.Dot, X: real(F), Y: imag(F), Label: figure.Complex(F), Ink: figure.Third},
						},
					},
					{
						ID: "factors", Title: "Factors",
						Content: byHand(func(x, y int) complex128 { return factor(u, v, x, y) },
							"Find ux + vy modulo 4. The remainders 0, 1, 2 and 3 give 1, −j, −1 and j."),
						Explain: func(at figure.Pixel) figure.Explanation {
							explanation := explainer(at)
							explanation.Result = real(factor(u, v, at.X, at.Y))
							return explanation
						},
					},
					{
						ID: "terms", Title: "Terms, f × factor",
						Content: byHand(func(x, y int) complex128 { return w.term(u, v, x, y) },
							"Multiply the pixel f(x, y) by its factor, (−j)^{ux + vy}."),
						Explain: explainer,
					},
					collected, total,
				},
				Readouts: []figure.Readout{{ID: "picked", Value: figure.Textf("F(%d, %d) = %v", u, v, w.F[u][v])}},
			}
		},
	}
}

// byHand is a table of complex values over the image, which can be filled in.
func byHand(value func(x, y int) complex128, hint string) figure.Grid {
	return withBlanks(complexGrid(pixelAxes, value), sumWithin, func(x, y int) (complex128, string) { return value(x, y), hint })
}

// shortArrowsNote says how many terms are lost at the scale of the plot, if any are.
func shortArrowsNote(w worked, plane figure.Plot) string {
	const shortest = 0.015 // of the plot's side, about an arrow's head
	short := 0
	for _, row := range w.f {
		for _, value := range row {
			if value != 0 && math.Abs(value) < shortest*(plane.X.Max-plane.X.Min) {
				short++
			}
		}
	}
	if short == 0 {
		return ""
	}
	return figure.Textf("Arrows too short to see: %d. The matrix “Small numbers” shows all 16.", short)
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
