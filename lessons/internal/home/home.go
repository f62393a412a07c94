// Package home is the live figure with which the home page opens.
package home

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

// Page is the home page, which is a lesson with one figure and no prose.
var Page = &figure.Lesson{
	ID:    "home",
	Title: "Learn image processing by experiment",
	Goal:  "You can change every figure, use your own image in it, and point at any pixel to see how it was computed.",
	Figures: []*figure.Figure{{
		ID:       "waves",
		Title:    "A photograph is a sum of waves. Drag the ring to choose which frequencies to keep.",
		Controls: []figure.Control{picture, keep, radius},
		Run:      run,
	}},
}

var (
	picture = figure.Picture{Default: "camera"}
	keep    = figure.Choice{ID: "keep", Label: "Keep the frequencies", Options: []figure.Option{
		{Value: "inside", Label: "Inside the ring"},
		{Value: "outside", Label: "Outside the ring"},
	}}
	radius = spectra.NewCutoff(frequency.Butterworth, 36).D0
)

func run(in *figure.Input) figure.Result {
	f, cutoff := picture.Get(in), spectra.Radial{Shape: frequency.Butterworth, D0: radius.Get(in), Order: 3}
	filter, op, title, display := cutoff.Lowpass, "lowpass", "Low frequencies: the shapes", figure.Clipped
	if keep.Get(in) == "outside" {
		filter, op, title, display = cutoff.Highpass, "highpass", "High frequencies: the edges", figure.Signed
	}
	k := filter(spectra.Transform(in, "", f, frequency.Mirror))
	k.Reach = 160

	spectrum, result := k.SpectrumPanel(figure.DragRing(radius)), k.ResultPanel(title, display)
	spectrum.Title, result.Main = "Spectrum: low frequencies in the middle", true
	return figure.Result{
		Panels: []figure.Panel{show.Original("The picture", f).Named("input"), spectrum, result},
		Steps:  []ops.Step{{Op: op, Params: cutoff.Params(frequency.Mirror)}},
	}
}
