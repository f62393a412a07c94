package neighborhoods

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

// edge is the border of every figure that offers no choice of one.
const edge = raster.Replicate

type explainer = func(at figure.Pixel) figure.Explanation

// computed shows a picture that a figure has worked out.
func computed(title string, g *raster.Image, explain explainer) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: g}, Explain: explain}
}

// signed shows differences, with zero as mid-grey and a share of the range as white.
func signed(title string, g *raster.Image, share float64, explain explainer) figure.Panel {
	reach := share * g.Top()
	return figure.Panel{
		Title: title, Content: figure.Image{Data: g, Display: figure.Signed, Low: -reach, High: reach}, Explain: explain,
	}
}

// filtered shows what a small kernel makes of its picture.
func filtered(title string, l windows.Linear) figure.Panel {
	return computed(title, l.Apply(), l.Explain)
}

func asSlip(p figure.Panel) figure.Panel {
	p.Slip = true
	return p
}

func spanning(columns int, p figure.Panel) figure.Panel {
	p.Span = columns
	return p
}

// numbers shows a small matrix.
func numbers(title string, values [][]float64) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Grid{Values: values}}
}

// editor shows a matrix to type into.
func editor(m figure.Matrix) figure.Panel {
	return figure.Panel{ID: m.ID, Title: m.Label, Content: figure.Editor{Control: m.ID}}
}

// besideSlip fills the grid of [show.BeforeAndAfter] with a slip, the right result
// and the original at one size, and keeps the two small panels.
func besideSlip(slip, upper, lower, after, original figure.Panel) []figure.Panel {
	return []figure.Panel{
		spanning(2, asSlip(slip.Named("slip"))), upper, spanning(2, show.Main(after)), spanning(2, original), spanning(3, lower),
	}
}

// byHand lets a grid's cells be filled in, wherever hint gives one.
func byHand(p figure.Panel, within float64, hint func(x, y int) string) figure.Panel {
	grid := p.Content.(figure.Grid)
	for x, row := range grid.Values {
		for y, value := range row {
			if text := hint(x, y); text != "" {
				grid.Blanks = append(grid.Blanks, figure.Blank{X: x, Y: y, Want: complex(value, 0), Within: within, Hint: text})
			}
		}
	}
	p.Content = grid
	return p
}

type params = map[string]any

// step is the "Show as code" of a figure that applies one operation.
func step(op string, p params) []ops.Step { return []ops.Step{{Op: op, Params: p}} }

// clippedShare returns the share of samples that lie beyond black or white.
func clippedShare(g *raster.Image) float64 { return 1 - g.ShareWithin(-0.5, g.Top()+0.5) }

// windowSize is the side of a square window, which is always odd.
func windowSize(id string, start, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Window size", Unit: "px", Min: 3, Max: most, Step: 2, Default: start}
}
