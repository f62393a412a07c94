// Package shapes explains morphology and segmentation, pixel by pixel. Its
// functions take grey images, except where they say otherwise.
package shapes

import (
	"math"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

// Explainer answers the probe on one panel. It may keep what it has worked out
// for the next pixel.
type Explainer = func(at figure.Pixel) figure.Explanation

// Dot marks a pixel or a cell.
func Dot(x, y int, ink figure.Ink) figure.Mark {
	return figure.Mark{Shape: figure.Dot, X: float64(x), Y: float64(y), Ink: ink}
}

func onInput(marks ...figure.Mark) map[string][]figure.Mark {
	return map[string][]figure.Mark{windows.InputID: marks}
}

// mostMarked is the most members of an element that are marked one by one.
const mostMarked = 49

// Under shows the window of f that an element covers at a pixel, with its members marked.
func Under(title string, f *raster.Image, b morphology.Element, x, y int, border raster.Border) figure.Panel {
	part := windows.WindowPart(title, spatial.Window(f, x, y, len(b), len(b[0]), border), f.Max)
	if members := b.Members(); len(members) <= mostMarked && len(members) < len(b)*len(b[0]) {
		for _, m := range members {
			part.Marks = append(part.Marks, Dot(m.S+len(b)/2, m.T+len(b[0])/2, figure.Second))
		}
	}
	return part
}

// extremes works out the smallest and the largest sample under a symmetric element.
func extremes(title string, f *raster.Image, b morphology.Element, x, y int) (e figure.Explanation, least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	members := b.Members()
	for _, m := range members {
		r := f.Sample(x+m.S, y+m.T, raster.Replicate)
		least, most = min(least, r), max(most, r)
	}
	e.Parts = []figure.Panel{
		Under(title, f, b, x, y, raster.Replicate),
		explain.Lines(figure.Textf("Samples under the element: %d. They run from %v to %v.", len(members), least, most)),
	}
	return e, least, most
}

// WithElement explains the operation with the given ID, such as "open", for a
// symmetric element.
func WithElement(op string, f *raster.Image, b morphology.Element) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		r, title, seen, x, y := f.At(at.X, at.Y), "Window", f, at.X, at.Y
		// The first of two stages is needed only around the pixel.
		top, left := max(x-len(b), 0), max(y-len(b), 0)
		around := func() *raster.Image {
			x, y = x-top, y-left
			return f.Region(top, left, min(at.X+len(b)+1, f.Rows)-top, min(at.Y+len(b)+1, f.Cols)-left, raster.Zero)
		}
		switch op {
		case "open", "top-hat":
			title, seen = "The erosion", morphology.Erode(around(), b)
		case "close", "bottom-hat":
			title, seen = "The dilation", morphology.Dilate(around(), b)
		}
		e, least, most := extremes(title, seen, b, x, y)
		e.Marks = windows.WindowMarks(at.X, at.Y, len(b), len(b[0]))
		minus := func(format string, p, q float64) figure.Explanation {
			return explain.Then(e, p-q, figure.Textf(format, p, explain.Operand(q), p-q))
		}
		switch op {
		case "erode":
			return explain.Then(e, least, figure.Textf("Erosion takes the smallest: **%v**", least))
		case "dilate":
			return explain.Then(e, most, figure.Textf("Dilation takes the largest: **%v**", most))
		case "open":
			return explain.Then(e, most, figure.Textf("Opening dilates the erosion, so it takes the largest: **%v**", most))
		case "close":
			return explain.Then(e, least, figure.Textf("Closing erodes the dilation, so it takes the smallest: **%v**", least))
		case "top-hat":
			e = explain.Then(e, most, "The largest of them is the opening.")
			return minus("f − opening = %v − %s = **%v**", r, most)
		case "bottom-hat":
			e = explain.Then(e, least, "The smallest of them is the closing.")
			return minus("closing − f = %v − %s = **%v**", least, r)
		case "boundary":
			return minus("f − erosion = %v − %s = **%v**", r, least)
		}
		return minus("dilation − erosion = %v − %s = **%v**", most, least)
	}
}

// PatternPart shows a hit-or-miss pattern as the textbook writes it: 1, 0, and ×
// for either.
func PatternPart(title string, pattern [][]float64) figure.Panel {
	part := windows.WeightsPart(title, pattern)
	if grid, ok := part.Content.(figure.Grid); ok {
		for _, row := range pattern {
			var text []string
			for _, cell := range row {
				text = append(text, [...]string{"0", "×", "1"}[int(cell)+1])
			}
			grid.Text = append(grid.Text, text)
		}
		part.Content = grid
	}
	return part
}

// HitOrMiss compares a pattern with the foreground around the pixel.
func HitOrMiss(f *raster.Image, pattern [][]float64, border raster.Border) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		rows, cols := len(pattern), len(pattern[0])
		window := spatial.Window(f, at.X, at.Y, rows, cols, border)
		var wrong []figure.Mark
		for s, row := range window {
			for t, r := range row {
				if row[t] = 0; r > f.Top()/2 {
					row[t] = 1
				}
				if pattern[s][t] == 1-2*row[t] {
					wrong = append(wrong, Dot(s, t, figure.Second))
				}
			}
		}
		seen := windows.WindowPart("Foreground", window, 1)
		seen.Marks = wrong[:min(len(wrong), mostMarked)]
		e := figure.Explanation{Parts: []figure.Panel{seen, PatternPart("Pattern", pattern)}, Marks: windows.WindowMarks(at.X, at.Y, rows, cols)}
		if wrong == nil {
			return explain.Then(e, f.Top(), "Every 1 of the pattern lies on foreground,", "and every 0 on background.", figure.Textf("It matches: **%d**", f.Max))
		}
		return explain.Then(e, 0, figure.Textf("Marked pixels that differ from the pattern: %d.", len(wrong)), "It does not match: **0**")
	}
}
