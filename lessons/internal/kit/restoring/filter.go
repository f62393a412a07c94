// Package restoring shows and explains the filters that restore a picture.
package restoring

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

// Kind is a filter against noise. Its values are also the names of the operations.
type Kind string

// The kinds.
const (
	Arithmetic     Kind = "box"
	Geometric      Kind = "geometric-mean"
	Harmonic       Kind = "harmonic-mean"
	Contraharmonic Kind = "contraharmonic"
	Median         Kind = "median"
	Midpoint       Kind = "midpoint"
	AlphaTrimmed   Kind = "alpha-trimmed"
	AdaptiveMean   Kind = "adaptive-mean"
	AdaptiveMedian Kind = "adaptive-median"
	Bilateral      Kind = "bilateral"
)

// Filter slides a window of Size × Size over a picture. Each kind reads only its own values.
type Filter struct {
	Picture *raster.Image
	Kind    Kind
	Size    int
	Border  raster.Border

	Q            float64 // of Contraharmonic
	D            int     // of AlphaTrimmed
	Variance     float64 // of AdaptiveMean
	Sigma, Range float64 // of Bilateral
}

// Apply filters the whole picture.
func (k Filter) Apply() *raster.Image {
	switch g := k.Picture; k.Kind {
	case Geometric:
		return restoration.GeometricMean(g, k.Size, k.Border)
	case Harmonic:
		return restoration.HarmonicMean(g, k.Size, k.Border)
	case Contraharmonic:
		return restoration.Contraharmonic(g, k.Size, k.Q, k.Border)
	case Median:
		return spatial.Median(g, k.Size, k.Border)
	case Midpoint:
		return restoration.Midpoint(g, k.Size, k.Border)
	case AlphaTrimmed:
		return restoration.AlphaTrimmed(g, k.Size, k.D, k.Border)
	case AdaptiveMean:
		return restoration.AdaptiveMean(g, k.Size, k.Variance, k.Border)
	case AdaptiveMedian:
		return restoration.AdaptiveMedian(g, k.Size, k.Border)
	case Bilateral:
		return restoration.Bilateral(g, k.Size, k.Sigma, k.Range, k.Border)
	default:
		return spatial.Box(g, k.Size, k.Border)
	}
}

// Step returns the operation that does the same, for "Show as code".
func (k Filter) Step() ops.Step {
	params := map[string]any{"size": float64(k.Size), "border": string(k.Border)}
	switch k.Kind {
	case Contraharmonic:
		params["q"] = k.Q
	case AlphaTrimmed:
		params["d"] = float64(k.D)
	case AdaptiveMean:
		params["variance"] = k.Variance
	case Bilateral:
		params["sigma"], params["range"] = k.Sigma, k.Range
	}
	return ops.Step{Op: string(k.Kind), Params: params}
}

// Explain shows one pixel's window and the arithmetic on it.
func (k Filter) Explain(at figure.Pixel) figure.Explanation {
	window, size := k.window(at, k.Size), k.Size
	var e figure.Explanation
	switch k.Kind {
	case Geometric:
		e = geometric(window)
	case Harmonic:
		e = harmonic(window)
	case Contraharmonic:
		e = contraharmonic(window, k.Q)
	case Median:
		e = median(window, k.Picture.Max)
	case Midpoint:
		e = midpoint(window, k.Picture.Max)
	case AlphaTrimmed:
		e = alphaTrimmed(window, k.D, k.Picture.Max)
	case AdaptiveMean:
		e = adaptiveMean(window, k.Variance)
	case AdaptiveMedian:
		e, size = k.adaptiveMedian(at)
		window = k.window(at, size)
	case Bilateral:
		e = k.bilateral(at, window)
	default:
		e = arithmetic(window)
	}
	e.Parts = append([]figure.Panel{windows.WindowPart("Window", window, k.Picture.Max)}, e.Parts...)
	e.Marks = windows.WindowMarks(at.X, at.Y, size, size)
	return e
}

// Panel shows the filtered picture.
func (k Filter) Panel(title string, result *raster.Image) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: result}, Explain: k.Explain}
}

func (k Filter) window(at figure.Pixel, size int) [][]float64 {
	return spatial.Window(k.Picture.Plane(at.Channel), at.X, at.Y, size, size, k.Border)
}

// worked is an explanation of one part and some lines.
func worked(result float64, part figure.Panel, lines ...string) figure.Explanation {
	return figure.Explanation{Result: result, Parts: []figure.Panel{part, explain.Lines(lines...)}}
}

// tabulate returns a function of each sample of a window, and their sum.
func tabulate(window [][]float64, value func(r float64) float64) (table [][]float64, sum float64) {
	table = make([][]float64, len(window))
	for s, row := range window {
		for _, r := range row {
			v := value(r)
			table[s], sum = append(table[s], v), sum+v
		}
	}
	return table, sum
}
