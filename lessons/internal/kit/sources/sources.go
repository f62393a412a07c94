// Package sources explains a resampled pixel: where it comes from, and with which weights.
package sources

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// mostShown is the side of the largest table of samples that fits the probe.
const mostShown = 4

// Reader interpolates an image.
type Reader struct {
	F      *raster.Image
	Kernel geometry.Kernel
	Border raster.Border
	// On is the ID of the panel that shows F, if there is one.
	On string
}

// At explains the value of a channel at (x, y). The lines say how that position was found.
func (r Reader) At(channel int, x, y float64, lines ...string) figure.Explanation {
	return r.stretched(channel, x, y, 1, 1, lines)
}

// Scaled explains a pixel of [geometry.Scale].
func (r Reader) Scaled(down, across geometry.Scaling, at figure.Pixel) figure.Explanation {
	line := func(name string, s geometry.Scaling, i int) string {
		if s.Corners {
			return figure.Textf("Source %s: %d × %d/%d = %v", name, i, s.From-1, max(s.To-1, 1), s.Source(i))
		}
		return figure.Textf("Source %s: (%d + ½) × %d/%d − ½ = %v", name, i, s.From, s.To, s.Source(i))
	}
	return r.stretched(at.Channel, down.Source(at.X), across.Source(at.Y), down.Stretch(), across.Stretch(),
		[]string{line("row", down, at.X), line("column", across, at.Y)})
}

// Warped explains a pixel of [geometry.Warp].
func (r Reader) Warped(back geometry.Transform, at figure.Pixel) figure.Explanation {
	x, y := back.Apply(float64(at.X), float64(at.Y))
	if !(math.Abs(x) <= geometry.Farthest && math.Abs(y) <= geometry.Farthest) {
		return explain.Worked(0, "The source of this pixel is too far from the image, so the result is **0**.")
	}
	return r.At(at.Channel, x, y, figure.Textf("The inverse transformation takes (%d, %d)", at.X, at.Y), figure.Textf("to the source (%v, %v).", x, y))
}

func (r Reader) stretched(channel int, x, y, stretchX, stretchY float64, lines []string) figure.Explanation {
	x0, down := r.Kernel.Weights(nil, x, stretchX)
	y0, across := r.Kernel.Weights(nil, y, stretchY)
	window := r.F.Plane(channel).Region(x0, y0, len(down), len(across), r.Border)
	samples := figure.Grid{Corner: `x \ y`, Shades: window, RowLabels: counted(x0, len(down)), ColLabels: counted(y0, len(across))}
	weights := figure.Grid{Corner: samples.Corner, RowLabels: samples.RowLabels, ColLabels: samples.ColLabels}
	var e figure.Explanation
	var rowTerms, terms []float64
	for s, u := range down {
		row, products, sum := show.RowSeries("", figure.Accent, window, s).Y, make([]float64, len(across)), 0.0
		for t, v := range across {
			products[t], sum = u*v, sum+u*v*row[t]
			if len(down)*len(across) <= mostShown {
				terms = append(terms, u*v*row[t])
			}
		}
		samples.Values, weights.Values = append(samples.Values, row), append(weights.Values, products)
		rowTerms, e.Result = append(rowTerms, sum), e.Result+sum
	}
	switch {
	case len(terms) == 1:
		lines = append(lines, figure.Textf("The nearest sample is at (%d, %d), and holds **%v**.", x0, y0, e.Result))
	case terms != nil:
		lines = append(lines, "Add up each sample times its weight:", figure.Textf("%s = **%v**", explain.Sum(terms...), e.Result))
	default:
		lines = append(lines, figure.Textf("Add up %d × %d weighted samples, row by row:", len(down), len(across)),
			figure.Textf("%s = **%v**", explain.AbridgedSum(rowTerms), e.Result))
	}
	if max(len(down), len(across)) <= mostShown {
		e.Parts = []figure.Panel{{Title: "Source samples", Content: samples}, {Title: "Weights", Content: weights}}
	} else {
		e.Parts = []figure.Panel{show.Original("Source samples", window)}
	}
	e.Parts = append(e.Parts, explain.Lines(lines...))
	if r.On != "" {
		e.Marks = map[string][]figure.Mark{r.On: {
			show.Box(raster.Rect{X: x0, Y: y0, Rows: len(down), Cols: len(across)}, figure.Second), {Shape: figure.Dot, X: x, Y: y, Ink: figure.Second},
		}}
	}
	return e
}

func counted(first, n int) []string {
	labels := make([]string, n)
	for i := range labels {
		labels[i] = figure.Textf("%d", first+i)
	}
	return labels
}
