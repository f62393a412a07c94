package together

import (
	"math"

	"pixelwave/engine/check"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/show"
)

func checkResult() *figure.Figure {
	mine := figure.Picture{
		ID: "mine", Label: "Your program’s output", Default: "none", None: "Example", Channels: figure.Either,
	}
	return &figure.Figure{
		ID:       "check",
		Title:    "Check my result",
		Controls: []figure.Control{benchPicture, mine, benchChain},
		Columns:  3,
		Run: func(in *figure.Input) figure.Result {
			input, output, title := check.File{Image: benchPicture.Get(in)}, check.File{}, "Your output"
			if mine.Get(in) != nil {
				output = check.File(mine.File(in))
				input = inputFor(in, output)
			}
			f := figure.Memo(in, "levels", input.Levels, input.Image)
			run := chain.Apply(in, "", f, benchChain.Get(in))
			expected := run.Panel("The chain’s result", figure.Clipped)
			if output.Image == nil {
				output.Image, title = castUnclipped(expected.Content.(figure.Image).Data), "An example with 8-bit overflow"
			}
			result := figure.Result{Panels: []figure.Panel{expected.Named("expected"), outputPanel(title, output).Named("output")}, Readouts: problems(run)}
			report := judged(in, run, input, output)
			if report.Expected != nil {
				difference, readouts := differencePanel("Yours", report.Actual, "expected", report.Expected)
				result.Panels, result.Readouts = append(result.Panels, difference), append(result.Readouts, readouts...)
			}
			said := verdict(report, run)
			if mine.Get(in) == nil {
				said.Outcome, said.Headline = string(check.Unknown), "This is only an example. Open your program’s output to have it checked."
			}
			result.Panels = append(result.Panels, figure.Panel{ID: "verdict", Title: "Verdict", Span: 3, Main: true, Content: said})
			result.Readouts = append(result.Readouts, figure.Readout{ID: "size", Label: "Input, columns × rows", Value: figure.Textf("%d × %d", f.Cols, f.Rows)})
			return result
		},
	}
}

// judged runs the search, which waits until a drag has ended.
func judged(in *figure.Input, run chain.Run, input, output check.File) check.Report {
	if in.Hurried() {
		report := check.Report{Verdict: check.Unknown, Headline: "The check will run when you release the slider."}
		if g, got := run.Result(), output.Image; g.Bounds() == got.Bounds() && g.Channels == got.Channels && got.FirstNonFinite() < 0 {
			report.Expected, report.Actual = g, got
		}
		return report
	}
	report, err := check.Chain(run.Steps(), input, output, in.Progress)
	if err != nil {
		return check.Report{Verdict: check.Unknown, Headline: "The lab cannot check this file.", Remarks: []string{err.Error()}}
	}
	return report
}

// inputFor returns the whole picture, unless the program has worked on a copy
// that was saved from the lab at the size shown there.
func inputFor(in *figure.Input, output check.File) check.File {
	whole, shown := check.File(benchPicture.File(in)), benchPicture.Get(in)
	if whole.Image.Bounds() != shown.Bounds() && output.Image.Bounds() == shown.Bounds() {
		return check.File{Image: shown}
	}
	return whole
}

// castUnclipped is what a cast to unsigned integers does, also to values out of range.
func castUnclipped(f *raster.Image) *raster.Image {
	levels := f.Top() + 1
	return f.Map(func(r float64) float64 {
		r = math.Floor(r + 0.5)
		return r - levels*math.Floor(r/levels)
	})
}

func outputPanel(title string, output check.File) figure.Panel {
	f := output.Image
	if !output.Unscaled {
		return show.Original(title, f)
	}
	if f.FirstNonFinite() >= 0 {
		f = f.Clone()
		for i, r := range f.Pix {
			if r*0 != 0 {
				f.Pix[i] = 0
			}
		}
	}
	return figure.Panel{Title: title, Content: figure.Image{Data: f, Display: figure.Rescaled, Given: true}}
}

func verdict(report check.Report, run chain.Run) figure.Verdict {
	v := figure.Verdict{Outcome: string(report.Verdict), Headline: report.Headline, Remarks: report.Remarks}
	if len(run.Problems()) > 0 {
		return figure.Verdict{
			Outcome: string(check.Unknown), Headline: "The lab cannot check your result while a step of the chain cannot run.",
			Remarks: run.Problems(),
		}
	}
	labels := map[check.Kind]string{check.Mistake: "Mistake", check.Saving: "Reading and saving", check.Convention: "Convention"}
	for _, found := range report.Findings {
		f := figure.Finding{Label: labels[found.Kind], Text: found.Text}
		if found.Python != "" {
			f.Fixes = []figure.Fix{{Language: "Python", Code: found.Python}, {Language: "MATLAB", Code: found.MATLAB}}
		}
		if found.Steps != nil {
			f.Button, f.Set = found.Setting, figure.Settings{benchChain.ID: figure.SpellChain(matching(run, found))}
		}
		if to := explanationOf(found, run); to.lesson != "" {
			f.Link, f.LinkLabel = "#/"+to.lesson+"?at="+to.figure, "See the figure that explains this"
		}
		v.Findings = append(v.Findings, f)
	}
	return v
}

// matching returns the student's chain with a finding's settings. Steps that are off stay as they are.
func matching(run chain.Run, found check.Finding) (steps []figure.ChainStep) {
	set := found.Steps
	if ran := run.Steps(); len(set) > len(ran) && set[0].Op == "gray" {
		steps, set = append(steps, figure.ChainStep{Step: set[0]}), set[1:]
	}
	for _, stage := range run.Stages {
		step := stage.ChainStep
		if stage.Ran() {
			step.Step, set = set[0], set[1:]
		}
		steps = append(steps, step)
	}
	for _, step := range set {
		steps = append(steps, figure.ChainStep{Step: step})
	}
	return steps
}
