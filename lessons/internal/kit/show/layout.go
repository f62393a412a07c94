// Package show builds the plain panels, plots and scan lines of any figure, and lays them out.
package show

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Titled returns the panel under another title.
func Titled(title string, p figure.Panel) figure.Panel {
	p.Title = title
	return p
}

// Plot shows series against two axes that fit them.
func Plot(title, xLabel, yLabel string, series ...figure.Series) figure.Panel {
	return figure.Panel{
		Title: title, Content: figure.Plot{X: figure.Axis{Label: xLabel}, Y: figure.Axis{Label: yLabel}, Series: series},
	}
}

// BesideColumns is the grid that [BeforeAndAfter] fills.
const BesideColumns = 5

// BeforeAndAfter shows two pictures large, with two small panels between them.
func BeforeAndAfter(before, upper, lower, after figure.Panel) []figure.Panel {
	after.Main = true
	return []figure.Panel{Large(before), upper, Large(after), lower}
}

// Main returns the panel as the figure's result.
func Main(p figure.Panel) figure.Panel {
	p.Main = true
	return p
}

// Noted returns the panel with a few words under it.
func Noted(p figure.Panel, note string) figure.Panel {
	p.Note = note
	return p
}

// Box outlines an area of a picture or a grid.
func Box(area raster.Rect, ink figure.Ink) figure.Mark {
	return figure.Mark{
		Shape: figure.Box, Ink: ink,
		X: float64(area.X), Y: float64(area.Y), X2: float64(area.X + area.Rows - 1), Y2: float64(area.Y + area.Cols - 1),
	}
}

// Large returns the panel at two columns by two rows.
func Large(p figure.Panel) figure.Panel {
	p.Span, p.Tall = 2, true
	return p
}

// Original shows the picture that a figure starts from.
func Original(title string, f *raster.Image) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: f, Given: true}}
}

// Largest returns the size of the sample that is furthest from zero.
func Largest(f *raster.Image) float64 {
	low, high := f.Range()
	return math.Max(-low, high)
}
