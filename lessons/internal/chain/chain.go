// Package chain runs a student's chain of operations, and explains each step.
package chain

import (
	"cmp"
	"fmt"
	"maps"
	"strings"
	"sync"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

// Stage is one step of a chain, with the images on either side of it.
type Stage struct {
	figure.ChainStep
	Title   string
	In, Out *raster.Image
	// Err says why the step could not run. Its image then passes through unchanged.
	Err error

	// spectrum transforms In when a pixel is first explained, and keeps it for the next.
	spectrum func() *spectra.Spectrum
	// formula explains a typed step, and likewise keeps the values of its lines.
	formula func(figure.Pixel) figure.Explanation
	// explainers keep, by channel, what an explanation has worked out about the whole image.
	explainers map[int]func(figure.Pixel) figure.Explanation
}

// Ran reports whether the step did anything.
func (s Stage) Ran() bool { return !s.Off && s.Err == nil }

// Run is a chain applied to a picture.
type Run struct {
	Picture *raster.Image
	Stages  []Stage
}

// Apply runs steps on f. A stage is redone only if it or one before it has
// changed since the last call under this name.
func Apply(in *figure.Input, name string, f *raster.Image, steps []figure.ChainStep) Run {
	run := Run{Picture: f}
	for i, step := range steps {
		run.Stages = append(run.Stages, figure.Memo(in, fmt.Sprint(name, " step ", i),
			func() Stage { return apply(step, f) }, f, figure.SpellChain(steps[i:i+1])))
		f = run.Stages[i].Out
	}
	return run
}

// Then returns the run with more steps after it, which are not remembered.
func (r Run) Then(steps []figure.ChainStep) Run {
	r.Stages = r.Stages[:len(r.Stages):len(r.Stages)]
	for _, step := range steps {
		r.Stages = append(r.Stages, apply(step, r.Result()))
	}
	return r
}

func apply(step figure.ChainStep, f *raster.Image) Stage {
	op, _ := ops.Find(step.Op)
	if weights, ok := step.Params["target"].([]float64); ok && len(weights) > 0 && len(weights) != f.Max+1 {
		step.Params = maps.Clone(step.Params)
		step.Params["target"] = spread(weights, f.Max+1)
	}
	stage := Stage{ChainStep: step, Title: op.Title, In: f, Out: f}
	stage.explainers = map[int]func(figure.Pixel) figure.Explanation{}
	stage.spectrum = sync.OnceValue(func() *spectra.Spectrum {
		pad, _ := step.Params["pad"].(string)
		return spectra.NewSpectrum(f, cmp.Or(frequency.Padding(pad), frequency.None))
	})
	if source, typed := step.Params["source"].(string); typed {
		stage.formula = explainFormula(source, f)
	}
	if step.Off {
		return stage
	}
	if g, err := ops.Run(step.Step, f); err != nil {
		stage.Err = err
	} else {
		stage.Out = g
	}
	return stage
}

// spread draws straight lines through evenly spaced weights, to give one for each of n levels.
func spread(weights []float64, n int) []float64 {
	levels, last := make([]float64, n), len(weights)-1
	for z := range levels {
		at := float64(z*last) / float64(n-1)
		i := int(at)
		weight := weights[i] + (at-float64(i))*(weights[min(i+1, last)]-weights[i])
		levels[z] = float64(int(1000*weight+0.5)) / 1000 // short enough to read in a script
	}
	return levels
}

// Result returns the image at the end of the chain.
func (r Run) Result() *raster.Image {
	if len(r.Stages) == 0 {
		return r.Picture
	}
	return r.Stages[len(r.Stages)-1].Out
}

// Steps returns the steps that ran, for "Show as code".
func (r Run) Steps() []ops.Step {
	var steps []ops.Step
	for _, stage := range r.Stages {
		if stage.Ran() {
			steps = append(steps, stage.Step)
		}
	}
	return steps
}

// Upto returns the run of the first n steps.
func (r Run) Upto(n int) Run { return Run{r.Picture, r.Stages[:n]} }

// Problems says which steps could not run, and why.
func (r Run) Problems() []string {
	var problems []string
	for i, stage := range r.Stages {
		if stage.Err != nil {
			problems = append(problems, fmt.Sprintf("Step %d was skipped. %v.", i+1, stage.Err))
		}
	}
	return problems
}

// Describe names the steps that ran, with their required values, as a caption.
func (r Run) Describe() string {
	var steps []figure.ChainStep
	for _, stage := range r.Stages {
		if stage.Ran() && stage.Op != "match" && stage.Op != "formula" {
			steps = append(steps, stage.ChainStep)
		} else if stage.Ran() {
			steps = append(steps, figure.ChainStep{Step: ops.Step{Op: stage.Op}})
		}
	}
	if len(steps) == 0 {
		return "no steps"
	}
	return strings.NewReplacer("~", " → ", ":", " = ", " ", ", ").Replace(figure.SpellChain(steps))
}

// Panel shows the run's result, explained by the last step that ran.
func (r Run) Panel(title string, display figure.Display) figure.Panel {
	panel := show.Original(title, r.Result())
	image := panel.Content.(figure.Image)
	for _, stage := range r.Stages {
		if stage.Ran() {
			image.Given, panel.Explain = false, stage.explain
			if stage.formula != nil {
				panel.Explain = stage.formula
			}
		}
	}
	image.Display = display
	panel.Content = image
	return Flattened(panel)
}

// Flattened shows an image panel of four channels as its planes, one under
// another, since a screen has no black ink.
func Flattened(panel figure.Panel) figure.Panel {
	image := panel.Content.(figure.Image)
	if g, explain := image.Data, panel.Explain; g.Channels == 4 {
		image.Data = &raster.Image{Rows: 4 * g.Rows, Cols: g.Cols, Channels: 1, Max: g.Max, Pix: g.Pix}
		panel.Note = "C, M, Y and K, from the top down"
		panel.Explain = func(at figure.Pixel) figure.Explanation {
			return explain(figure.Pixel{X: at.X % g.Rows, Y: at.Y, Channel: at.X / g.Rows})
		}
	}
	panel.Content = image
	return panel
}
