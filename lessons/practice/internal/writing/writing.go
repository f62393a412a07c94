// Package writing holds the "Write it yourself" exercises, whose answer is a
// typed formula, and marks them by running it.
//
// Which task a seed picks is a promise, as in package generators: a task may be
// reworded, but one that is added or removed needs a new ID.
package writing

import (
	"slices"

	"pixelwave/engine/ops"
	"pixelwave/lessons/practice/internal/problem"
)

// ByLesson gives the exercises that follow each lesson's others.
var ByLesson = map[string][]problem.Generator{
	"intensity":       {negative, gamma},
	"contrast":        {threshold},
	"smoothing":       {mean},
	"gradients":       {sobel},
	"laplacian":       {laplacian},
	"unsharp":         {unsharp, highboost},
	"centering":       {centring},
	"filtering-steps": {sevenSteps},
	"lowpass":         {ideal, butterworth, gaussian},
	"highpass":        {highpass},
	"notch":           {notch},
	"color-spaces":    {gray},
	"formula":         {move, combine},
}

// task is one problem of an exercise.
type task struct {
	question string
	// why explains the answer.
	why string
	problem.Written
}

type (
	written = problem.Written
	slips   = []problem.Slip
	values  = map[string]float64
	params  = map[string]any
)

func slip(source, says string) problem.Slip { return problem.Slip{Source: source, Says: says} }

func trying(name string, a, b, c, d float64) problem.Trials {
	return problem.Trials{Name: name, Values: [problem.TrialCount]float64{a, b, c, d}}
}

func with(trials ...problem.Trials) []problem.Trials { return trials }

// fixed is a step that takes none of the trial's values.
func fixed(op string, p params) func(values) ops.Step {
	return func(values) ops.Step { return ops.Step{Op: op, Params: p} }
}

// exercise poses one of some tasks. The first is that of seed 1, on which every student starts.
func exercise(id, title, see string, tasks func() []task) problem.Generator {
	id = "write-" + id
	return problem.Generator{
		ID: id, Title: "Write it yourself: " + title, See: see,
		Make: func(r *problem.Random) problem.Problem {
			all := tasks()
			first := problem.NewRandom(id, 1).Int(0, len(all)-1)
			t := all[(r.Int(0, len(all)-1)+len(all)-first)%len(all)]
			// No task is about cropping, so every one may use it.
			t.Allowed = append(slices.Clone(t.Allowed), "crop")
			return problem.Problem{
				Question: t.question, Fields: []problem.Field{{Label: "Your formula"}},
				Solution: []string{t.why}, Written: &t.Written,
			}
		},
	}
}
