package chain

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

func explainWindow(p probed) (figure.Explanation, bool) {
	switch p.Op {
	case "correlate", "convolve":
		kernel := p.linear(p.Params["kernel"].([][]float64), "g")
		kernel.Convolve = p.Op == "convolve"
		return kernel.Explain(p.Pixel), true
	case "box", "gaussian":
		return p.blur(p.Op, p.integer("size"), "g").Explain(p.Pixel), true
	case "median", "minimum", "maximum":
		return windows.Rank{F: p.In, Size: p.integer("size"), Pick: windows.Pick(p.Op), Border: p.border()}.Explain(p.Pixel), true
	case "directional":
		return windows.ExplainDirection(p.In, p.Pixel, p.integer("size"), p.border()), true
	case "local-equalize":
		return explainLocalEqualization(p), true
	case "gradient":
		gradient := windows.NewGradient(p.In, spatial.Operator(p.choice("operator")), p.border())
		return gradient.ExplainMagnitude(p.Pixel, spatial.Norm(p.choice("norm"))), true
	case "laplacian":
		return p.linear(spatial.LaplacianKernel(p.integer("neighbors")), "∇^{2}f").Explain(p.Pixel), true
	case "laplacian-sharpen":
		return p.linear(spatial.LaplacianSharpenKernel(p.integer("neighbors")), "g").Explain(p.Pixel), true
	case "unsharp", "highboost":
		return explainMasking(p), true
	}
	return figure.Explanation{}, false
}

func (p probed) linear(kernel spatial.Kernel, symbol string) windows.Linear {
	return windows.Linear{F: p.In, Kernel: kernel, Border: p.border(), Symbol: symbol}
}

// blur is a box of the given size, or a Gaussian, for which a size of 0 follows from σ.
func (p probed) blur(kind string, size int, symbol string) windows.Linear {
	if kind == "gaussian" {
		return p.linear(spatial.GaussianKernel(p.number("sigma"), size), symbol)
	}
	box := windows.BoxMean(p.In, size, p.border())
	box.Symbol = symbol
	return box
}

func explainMasking(p probed) figure.Explanation {
	size := 0
	if p.choice("blur") == "box" {
		size = p.integer("size")
	}
	blur := p.blur(p.choice("blur"), size, "blur")
	if p.Op == "highboost" {
		e, a := blur.Explain(p.Pixel), p.number("a")
		g := a*p.r - e.Result
		return explain.Then(e, g, figure.Textf("g = A·f − blur = %v × %v − %s = **%v**", a, p.r, explain.Operand(e.Result), g))
	}
	e := windows.ExplainMask(blur, p.Pixel)
	g, line := windows.WorkUnsharp(p.r, p.number("k"), e.Result)
	return explain.Then(e, g, line)
}

func explainLocalEqualization(p probed) figure.Explanation {
	size, top := p.integer("size"), p.In.Max
	window := spatial.Window(p.f, p.X, p.Y, size, size, p.border())
	s, lines := tones.Equalizing(histogram.Counts(raster.FromRows(window, top))).Work(p.r)
	return figure.Explanation{Result: s, Parts: []figure.Panel{windows.WindowPart("Window", window, top), explain.Lines(lines...)}}
}
