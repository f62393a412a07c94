package together

import (
	"slices"
	"strings"

	"pixelwave/engine/check"
	"pixelwave/lessons/internal/chain"
)

// A target is a figure of another lesson. Chapters do not import one another, so a test holds these to them.
type target struct{ lesson, figure string }

// byCause holds the figure that explains each cause.
func byCause() map[string]target {
	rangeFigure := target{"pixels", "range"}
	slide := target{"convolution", "slide"}
	gray := target{"color-spaces", "gray"}
	return map[string]target{
		"border":           {"convolution", "borders"},
		"padding":          {"lowpass", "padding"},
		"rescaled":         rangeFigure,
		"kernel-size":      {"smoothing", "kernels"},
		"gray-weights":     gray,
		"equalize-variant": {"equalization", "equalize"},
		"threshold-tie":    {"contrast", "threshold"},
		"interpolation":    {"resampling", "enlarge"},
		"channel-order":    {"color-spaces", "triples"},
		"gray":             gray,
		"wrapped":          rangeFigure,
		"absolute":         {"laplacian", "line"},
		"clipped-early":    {"unsharp", "slips"},
		"shifted":          slide,
		"flipped-kernel":   slide,
		"transposed":       {"pixels", "matrix"},
		"uncropped":        {"filtering-steps", "steps"},
		"gain":             {"convolution", "kernel"},
		"parameter":        {"workbench", "sweep"},
	}
}

// bySharpening explains the sign of the Laplacian.
func bySharpening() target { return target{"laplacian", "sharpen"} }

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
