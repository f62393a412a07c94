package together

import (
	"fmt"
	"math"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

var workbenchLesson = &figure.Lesson{
	ID:    "workbench",
	Title: "The workbench",
	Goal:  "Apply several operations in turn to any image, compare their settings, and check your own program against them.",
	Topic: "Combining spatial enhancement methods",
	Terms: []string{
		"chain", "pipeline", "homework", "report", "contact sheet", "sweep", "compare", "difference", "check my result",
		"Python", "NumPy", "MATLAB", "Octave", "code", "camera",
	},
	Figures: []*figure.Figure{buildChain(), compareChains(), sweepChain(), checkResult()},
	Cover: figure.Cover{
		Figure: "build", Name: "step-result",
		Set: figure.Settings{"image": "coffee", "chain": "gaussian sigma:1.5~gradient~gamma gamma:0.7 c:1.5"},
	},
}

// The four figures share the picture, the chain and the display.
var (
	benchPicture = figure.Picture{Default: "camera", Channels: figure.Either}
	benchChain   = figure.Chain{
		ID: "chain", Label: "Chain", Default: "noise-salt-pepper density:0.1~median size:3~unsharp k:1.5 size:5",
	}
	benchDisplay = figure.Choice{ID: "display", Label: "Show and save results", Options: []figure.Option{
		{Value: "clipped", Label: "Clipped"}, {Value: "rescaled", Label: "Rescaled"}, {Value: "signed", Label: "Signed"},
	}}
)

func chosenDisplay(in *figure.Input) figure.Display {
	if display := benchDisplay.Get(in); display != "clipped" {
		return figure.Display(display)
	}
	return figure.Clipped
}

// sharpeners are the usual homework: three methods, each in space and in frequency.
var sharpeners = []struct{ name, space, frequency string }{
	{"Laplacian", "laplacian-sharpen", "frequency-laplacian-sharpen pad:mirror"},
	{"Unsharp", "unsharp blur:gaussian sigma:3", "frequency-unsharp d0:50 pad:mirror"},
	{"High-boost", "highboost a:2.3 blur:gaussian sigma:3", "frequency-highboost d0:50 a:2.3 pad:mirror"},
}

func buildChain() *figure.Figure {
	step := figure.Slider{ID: "step", Label: "Step", Max: 16, Step: 1}
	steps := benchChain
	steps.Selection = step.ID
	return &figure.Figure{
		ID:       "build",
		Title:    "Build a chain",
		Controls: []figure.Control{benchPicture, steps, step, benchDisplay},
		Columns:  4,
		Tries:    []figure.Try{workbenchOrder},
		Run: func(in *figure.Input) figure.Result {
			run := chain.Apply(in, "", benchPicture.Get(in), steps.Get(in))
			return figure.Result{
				Panels:   stepPanels(in, run, step.Int(in)),
				Readouts: append(problems(run), psnrReadout("psnr", "PSNR against the picture", run.Picture, run.Result())),
				Steps:    run.Steps(),
			}
		},
	}
}

// stepPanels show a run on either side of step n, or of its last if it has no
// such step, beside whichever end of the chain is not among those.
func stepPanels(in *figure.Input, run chain.Run, n int) []figure.Panel {
	if n == 0 || n > len(run.Stages) {
		n = len(run.Stages)
	}
	shown, display := run.Upto(n), chosenDisplay(in)
	before := run.Upto(max(n-1, 0)).Panel("The picture", figure.Clipped)
	after := show.Large(shown.Panel("No steps yet", display))
	if n > 0 {
		before.Title = fmt.Sprint("Before step ", n)
		after.Title = fmt.Sprintf("After step %d: %s", n, run.Stages[n-1].Title)
	}
	end := run.Panel("End of the chain", display)
	if n == len(run.Stages) {
		after.Main, end = true, show.Original("The picture", run.Picture)
	} else {
		end.Main = true
	}
	g := shown.Result()
	return []figure.Panel{
		end.Named("end"), before.Named("step-input"), after.Named("step-result"),
		histogramPanel(in, "Histogram after the step", "s", g).Named("step-histogram"),
		spectrumPanel(in, "Spectrum after the step", g).Named("step-spectrum"),
	}
}

func histogramPanel(in *figure.Input, title, symbol string, g *raster.Image) figure.Panel {
	return figure.Memo(in, "histogram", func() figure.Panel { return tones.Histogram("", title, symbol, g) }, g)
}

func spectrumPanel(in *figure.Input, title string, g *raster.Image) figure.Panel {
	gray := figure.Memo(in, "gray", func() *raster.Image {
		part := g
		if min(g.Rows, g.Cols) > 256 && in.Hurried() {
			// The middle of the picture has the same range of frequencies, in a quarter of the bins.
			part = g.Region(g.Rows/4, g.Cols/4, g.Rows/2, g.Cols/2, raster.Zero)
		}
		if part.Channels == 3 {
			return colorspace.Gray(part)
		}
		return part.Plane(0)
	}, g)
	panel := (&spectra.Filtering{Spectrum: spectra.Transform(in, "", gray, frequency.None)}).SpectrumPanel()
	panel.Title = title
	return panel
}

func problems(run chain.Run) []figure.Readout {
	var readouts []figure.Readout
	for _, problem := range run.Problems() {
		readouts = append(readouts, figure.Readout{Label: problem})
	}
	return readouts
}

func psnrReadout(id, label string, f, g *raster.Image) figure.Readout {
	return figure.Readout{ID: id, Label: label, Value: psnrText(f, g)}
}

// psnrText is a dash for images that cannot be compared.
func psnrText(f, g *raster.Image) string {
	if f.Bounds() != g.Bounds() || f.Channels != g.Channels {
		return "–"
	}
	psnr := raster.PSNR(f, g)
	if math.IsInf(psnr, 1) {
		return "identical"
	}
	return explain.Decibels(psnr)
}
