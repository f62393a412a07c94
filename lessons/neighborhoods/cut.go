package neighborhoods

import (
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
)

// shortLine is a scan line short enough for single pixels to show in its plot.
// The student drags it by its middle.
type shortLine struct {
	show.ScanLine
	across figure.Slider
	reach  int
}

// newShortLine returns a line that reaches so many pixels either side of a
// point, which is given in percent of the height and of the width.
func newShortLine(down, across float64, reach int) shortLine {
	middle := figure.Slider{ID: "column", Label: "Middle of the line", Unit: "% across", Max: 100, Step: 0.1, Default: across}
	return shortLine{show.NewScanLine(down), middle, reach}
}

// cut is where a shortLine lies on one picture: row x, from column first to last.
type cut struct {
	x, first, last int
	handle         figure.Handle
}

func (s shortLine) on(in *figure.Input, f *raster.Image) cut {
	x, y, handle := show.DragPercent(in, s.Slider, s.across, f.Rows-1, f.Cols-1)
	return cut{x: x, first: max(y-s.reach, 0), last: min(y+s.reach, f.Cols-1), handle: handle}
}

// drawnOn returns the panel with the line and its handle.
func (c cut) drawnOn(p figure.Panel) figure.Panel {
	x := float64(c.x)
	p.Marks = []figure.Mark{{Shape: figure.Segment, X: x, Y: float64(c.first), X2: x, Y2: float64(c.last)}}
	p.Handles = []figure.Handle{c.handle}
	return p
}

// through returns the samples of f's first plane along the line.
func (c cut) through(label string, ink figure.Ink, f *raster.Image) figure.Series {
	return show.Discrete(label, figure.Line, ink, c.first, c.last+1, func(y int) float64 { return f.At(c.x, y) })
}

func styled(style figure.Style, s figure.Series) figure.Series {
	s.Style = style
	return s
}
