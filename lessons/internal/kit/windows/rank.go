package windows

import (
	"cmp"
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Pick is the place in a sorted window that a rank filter takes. Its values are
// also the names of the operations.
type Pick string

// The picks.
const (
	Minimum Pick = "minimum"
	Median  Pick = "median"
	Maximum Pick = "maximum"
)

// Rank is a filter that sorts each Size × Size window and picks one sample.
type Rank struct {
	F    *raster.Image
	Size int
	Pick Pick
	// Border is [raster.Replicate] if empty.
	Border raster.Border
}

// Apply filters the whole picture.
func (r Rank) Apply() *raster.Image {
	filter := spatial.Median
	switch r.Pick {
	case Minimum:
		filter = spatial.Minimum
	case Maximum:
		filter = spatial.Maximum
	}
	return filter(r.F, r.Size, cmp.Or(r.Border, raster.Replicate))
}

// Explain shows the window, its samples in order, and the one that is picked.
func (r Rank) Explain(at figure.Pixel) figure.Explanation {
	window := spatial.Window(r.F.Plane(at.Channel), at.X, at.Y, r.Size, r.Size, cmp.Or(r.Border, raster.Replicate))
	sorted := slices.Concat(window...)
	slices.Sort(sorted)
	place := len(sorted) / 2
	switch r.Pick {
	case Minimum:
		place = 0
	case Maximum:
		place = len(sorted) - 1
	}
	return figure.Explanation{Result: sorted[place], Marks: WindowMarks(at.X, at.Y, r.Size, r.Size), Parts: []figure.Panel{
		WindowPart("Window", window, r.F.Max),
		SortedPart(sorted, place, r.F.Max),
		explain.Lines(figure.Textf("The %s is number %d of %d:", r.Pick, place+1, len(sorted)),
			figure.Textf("g = **%v**", sorted[place])),
	}}
}

// SortedPart shows sorted samples with the one at place marked: as a numbered
// list, or as a plot if they are too many.
func SortedPart(sorted []float64, place, top int) figure.Panel {
	const longestRow = 9
	n, panel := len(sorted), figure.Panel{Title: "Sorted"}
	if n > mostCells*mostCells {
		const mostPoints = 128
		panel.Span, panel.Content = 1, figure.Plot{
			X: figure.Axis{Label: "place"}, Y: figure.Axis{Label: "level"},
			Series: []figure.Series{
				figure.Sampled("", figure.Accent, 1, float64(n), min(n, mostPoints), func(i float64) float64 {
					return sorted[int(math.Round(i))-1]
				}),
			},
		}
		panel.Marks = []figure.Mark{{Shape: figure.Dot, X: float64(place + 1), Y: sorted[place], Ink: figure.Second}}
		return panel
	}
	list, width := figure.Grid{}, n
	if n > longestRow {
		width = mostCells
	} else {
		for i := range n {
			list.ColLabels = append(list.ColLabels, figure.Textf("%d", i+1))
		}
	}
	list.Values = slices.Collect(slices.Chunk(sorted, width))
	list.Shades = raster.FromRows(list.Values, top)
	panel.Content = list
	panel.Marks = []figure.Mark{{Shape: figure.Dot, X: float64(place / width), Y: float64(place % width), Ink: figure.Second}}
	return panel
}
