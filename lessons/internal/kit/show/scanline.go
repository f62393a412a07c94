package show

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// ScanLine is a row that the student drags over a picture. It is set as a
// percentage of the height, so that a link suits any image.
type ScanLine struct{ Slider figure.Slider }

// NewScanLine returns a scan line that starts at a percentage of the height.
func NewScanLine(percent float64) ScanLine {
	return ScanLine{figure.Slider{ID: "line", Label: "Scan line", Unit: "% down", Max: 100, Step: 0.1, Default: percent}}
}

// Row returns the chosen row of f.
func (s ScanLine) Row(in *figure.Input, f *raster.Image) int {
	return percentOf(s.Slider.Get(in), f.Rows-1)
}

// Handles returns the line to drag on a panel that shows an image of f's size.
func (s ScanLine) Handles(f *raster.Image) []figure.Handle {
	return []figure.Handle{figure.DragX(s.Slider).Scaled(float64(f.Rows-1)/100, 1)}
}

// RowSeries returns row x of f's first plane as a curve over the columns.
func RowSeries(label string, ink figure.Ink, f *raster.Image, x int) figure.Series {
	s := figure.Series{Label: label, Ink: ink, Y: make([]float64, f.Cols)}
	for y := range s.Y {
		s.Y[y] = f.At(x, y)
	}
	return s
}

// RowPlot shows rows of images, from [RowSeries], against the column.
func RowPlot(x int, series ...figure.Series) figure.Panel {
	return figure.Panel{ID: "scan", Title: figure.Textf("Along row %d", x), Content: figure.Plot{
		X: figure.Axis{Label: "column y"}, Y: figure.Axis{Label: "level"}, Series: series,
	}}
}

// DragPercent reads two sliders as percentages of the way to a last row and a
// last column. It returns that pixel, and the handle that drags it.
func DragPercent(in *figure.Input, down, across figure.Slider, lastRow, lastCol int) (x, y int, handle figure.Handle) {
	handle = figure.DragPoint(down, across).Scaled(float64(lastRow)/100, float64(lastCol)/100)
	return percentOf(down.Get(in), lastRow), percentOf(across.Get(in), lastCol), handle
}

func percentOf(percent float64, last int) int { return int(math.Round(percent / 100 * float64(last))) }

// Discrete returns value(i) for i from first up to, but not including, end.
func Discrete(label string, style figure.Style, ink figure.Ink, first, end int, value func(i int) float64) figure.Series {
	s := figure.Series{Label: label, Style: style, Ink: ink}
	for i := first; i < end; i++ {
		s.X, s.Y = append(s.X, float64(i)), append(s.Y, value(i))
	}
	return s
}
