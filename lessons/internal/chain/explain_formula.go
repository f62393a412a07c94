package chain

import (
	"maps"
	"strings"
	"sync"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// explainFormula returns the explanation of a formula step. The first pixel that
// is asked for runs the formula again, to have the values of all its lines.
func explainFormula(source string, f *raster.Image) func(figure.Pixel) figure.Explanation {
	last := sync.OnceValue(func() func(figure.Pixel) figure.Explanation {
		program, _ := ops.ParseFormula(source)
		lines, err := new(formula.Sheet).Run(program, formula.Inputs{Images: map[string]*raster.Image{"f": f}})
		if err != nil {
			return func(figure.Pixel) figure.Explanation { return explain.Worked(0, err.Error()) }
		}
		return ExplainLine(lines[len(lines)-1], nil)
	})
	return func(at figure.Pixel) figure.Explanation { return last()(at) }
}

// ExplainLine returns the explanation of a line of a formula. A line that is one
// operation is explained as that step would be. If panels is not nil, it gives
// the ID of the panel of each name, on which the samples that were read are marked.
func ExplainLine(line formula.Line, panels map[string]string) func(figure.Pixel) figure.Explanation {
	var stage *Stage
	return func(at figure.Pixel) figure.Explanation {
		trace := line.Trace(at.X, at.Y, at.Channel, figure.Complex)
		if call := trace.Operation; call != nil && line.Re != nil {
			if stage == nil {
				stage = stageOf(call)
			}
			explanation := stage.explain(at)
			if call.Input != "f" {
				input := explain.Lines("In this step, f stands for", withoutMarks(call.Input))
				explanation.Parts = append([]figure.Panel{input}, explanation.Parts...)
			}
			return explanation
		}
		explanation := explain.Worked(real(trace.Value), workedLines(line, trace)...)
		if meanings := meaningsOf(trace.Wholes); meanings != nil {
			explanation.Parts = append([]figure.Panel{explain.Lines(meanings...)}, explanation.Parts...)
		}
		explanation.Marks = map[string][]figure.Mark{}
		for _, read := range trace.Reads {
			if id, shown := panels[read.Name]; shown {
				explanation.Marks[id] = append(explanation.Marks[id], figure.Mark{Shape: figure.Dot, X: read.X, Y: read.Y})
			}
		}
		return explanation
	}
}

// meaningsOf says what lies behind the values of transforms, which have too many terms to write out.
func meaningsOf(functions []string) (lines []string) {
	for _, name := range functions {
		switch name {
		case "dft":
			lines = append(lines, "dft(f)[u, v] = Σ f[x, y]·e^{−j2π(ux/P + vy/Q)}, over every pixel.")
		case "idft":
			lines = append(lines, "idft(F)[x, y] = (1/PQ) Σ F[u, v]·e^{j2π(ux/P + vy/Q)}, over every bin.")
		case "filter":
			lines = append(lines, "filter(f, H) is the real part of the inverse DFT of H·F,", "so every bin contributes to this pixel.")
		}
	}
	return lines
}

// withoutMarks keeps a power typed as two stars from starting bold text.
func withoutMarks(typed string) string { return strings.ReplaceAll(typed, "**", "^") }

// WorkedLines writes out a line's own arithmetic at a pixel.
func WorkedLines(line formula.Line, at figure.Pixel) []string {
	return workedLines(line, line.Trace(at.X, at.Y, at.Channel, figure.Complex))
}

func workedLines(line formula.Line, trace formula.Trace) []string {
	var lines []string
	for _, step := range trace.Steps {
		if step != figure.Complex(trace.Value) {
			lines = append(lines, "= "+withoutMarks(step))
		}
	}
	if len(lines) == 0 {
		lines = []string{""}
	}
	lines[len(lines)-1] += figure.Textf(" = **%v**", trace.Value)
	if lines[0] = strings.TrimSpace(line.Name + " " + lines[0]); line.Name == "" {
		lines[0] = strings.TrimPrefix(lines[0], "= ")
	}
	return lines
}

// stageOf returns a call that has already run as the stage of a chain.
func stageOf(call *formula.Operation) *Stage {
	op, _ := ops.Find(call.ID)
	params := maps.Clone(call.Params)
	for _, p := range op.Params {
		if _, given := params[p.Name]; !given {
			params[p.Name] = p.Default
		}
	}
	stage := apply(figure.ChainStep{Step: ops.Step{Op: call.ID, Params: params}, Off: true}, call.In)
	stage.Off, stage.Out = false, call.Out
	return &stage
}
