package chain

import (
	"maps"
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
			return stage.explain(at)
		}
		lines := make([]string, len(trace.Steps))
		for i, step := range trace.Steps {
			if lines[i] = "= " + step; i == 0 {
				lines[i] = step
			}
		}
		if line.Name != "" {
			lines[0] = line.Name + " = " + lines[0]
		}
		lines[len(lines)-1] += figure.Textf(" = **%v**", trace.Value)
		explanation := explain.Worked(real(trace.Value), lines...)
		explanation.Marks = map[string][]figure.Mark{}
		for _, read := range trace.Reads {
			if id, shown := panels[read.Name]; shown {
				explanation.Marks[id] = append(explanation.Marks[id], figure.Mark{Shape: figure.Dot, X: read.X, Y: read.Y})
			}
		}
		return explanation
	}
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
