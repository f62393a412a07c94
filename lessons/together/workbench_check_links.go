package together

import (
	"slices"
	"strings"

	"pixelwave/engine/check"
	"pixelwave/lessons/internal/chain"
)

// A target is a figure of another lesson. Chapters do not import one another, so a test holds these to them.
type target struct{ lesson, figure, title string }

// byCause holds the figure that explains each cause.
func byCause() map[string]target {
	rangeFigure := target{"pixels", "range", "Two ways back into range"}
	slide := target{"convolution", "slide", "Slide, multiply, add"}
	gray := target{"color-spaces", "gray", "Three ways to make grey"}
	return map[string]target{
		"border":           {"convolution", "borders", "Five guesses at what lies outside"},
		"padding":          {"lowpass", "padding", "What the padding does"},
		"rescaled":         rangeFigure,
		"kernel-size":      {"smoothing", "kernels", "Which Gaussian is this kernel?"},
		"gray-weights":     gray,
		"equalize-variant": {"equalization", "equalize", "Use the cumulative histogram as the curve"},
		"threshold-tie":    {"contrast", "threshold", "Cut the histogram in two"},
		"channel-order":    {"color-spaces", "triples", "Six triples, read in two ways"},
		"gray":             gray,
		"wrapped":          rangeFigure,
		"absolute":         {"laplacian", "line", "First and second differences along a line"},
		"clipped-early":    {"unsharp", "slips", "Two ways to get it wrong"},
		"shifted":          slide,
		"flipped-kernel":   slide,
		"transposed":       {"pixels", "matrix", "Drag the dot to read the numbers beside it"},
		"uncropped":        {"filtering-steps", "steps", "Every step, with its picture"},
		"gain":             {"convolution", "kernel", "Type a kernel"},
		"parameter":        {"workbench", "sweep", sweepChain().Title},
	}
}

// bySharpening explains the sign of the Laplacian.
func bySharpening() target { return target{"laplacian", "sharpen", "Sharpening with the Laplacian"} }

func explanationOf(found check.Finding, run chain.Run) target {
	has := func(test func(chain.Stage) bool) bool { return slices.ContainsFunc(run.Stages, test) }
	switch {
	case found.Cause == "uncropped" && has(func(s chain.Stage) bool { return s.Params["border"] != nil }):
		return byCause()["border"]
	case found.Cause == "gain" && has(func(s chain.Stage) bool { return strings.HasPrefix(s.Op, "laplacian") }):
		return bySharpening()
	}
	return byCause()[found.Cause]
}
