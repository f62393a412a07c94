package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// partSize is the height in CSS pixels of a picture within an explanation.
const partSize = 96

// Probe is the explanation of one sample, ready to draw.
type Probe struct {
	// Panel is the ID of the panel that holds the sample at (X, Y).
	Panel             string
	X, Y              int
	Channel, Channels int
	// Place and Value head the explanation: "(x, y) = (3, 4)" and "93.4".
	Place, Value string
	Parts        []Panel
	Marks        map[string][]figure.Mark
}

func probeable(p figure.Panel) bool {
	switch p.Content.(type) {
	case figure.Image:
		return true
	case figure.Grid:
		return p.Explain != nil
	}
	return false
}

// Explain answers the probe at the outcome's own position, or in the middle of
// its main panel. It returns nil if the figure has nothing to probe.
func Explain(out figure.Outcome, channel int, density float64) *Probe {
	at := out.Probe
	if at == nil || !probeable(out.Panels[at.Panel]) {
		if at = defaultProbe(out); at == nil {
			return nil
		}
	}
	panel := out.Panels[at.Panel]
	probe := &Probe{Panel: panel.ID, X: at.X, Y: at.Y}
	extent, channels := extentOf(panel)
	probe.Channels = channels
	probe.X = min(max(probe.X, extent.X), extent.X+extent.Rows-1)
	probe.Y = min(max(probe.Y, extent.Y), extent.Y+extent.Cols-1)
	probe.Channel = min(max(channel, 0), probe.Channels-1)

	explain := panel.Explain
	if explain == nil {
		explain = showNeighbors(panel.Content.(figure.Image))
	}
	explanation := explain(figure.Pixel{X: probe.X, Y: probe.Y, Channel: probe.Channel})
	probe.Place, probe.Value = place(panel, probe.X, probe.Y), figure.Number(explanation.Result)
	if g, ok := panel.Content.(figure.Grid); ok && g.Text != nil {
		probe.Value = g.Text[probe.X][probe.Y]
	}
	probe.Parts, probe.Marks = Panels(explanation.Parts, Screen{Side: partSize, Density: density}), explanation.Marks
	return probe
}

// extentOf returns the coordinates and the number of channels of an image or a grid.
func extentOf(panel figure.Panel) (extent raster.Rect, channels int) {
	if g, ok := panel.Content.(figure.Grid); ok {
		return raster.Rect{Rows: len(g.Values), Cols: len(g.Values[0])}, 1
	}
	im := panel.Content.(figure.Image)
	x0, y0 := im.Origin()
	return raster.Rect{X: -x0, Y: -y0, Rows: im.Data.Rows, Cols: im.Data.Cols}, im.Data.Channels
}

// place names a sample in the panel's own axes.
func place(panel figure.Panel, x, y int) string {
	axes := "x, y"
	switch c := panel.Content.(type) {
	case figure.Image:
		if c.Bins {
			axes = "u, v"
		}
		axes = cmp.Or(c.Axes, axes)
	case figure.Grid:
		axes = "row, column"
		if down, across, named := strings.Cut(c.Corner, ` \ `); named {
			axes, x, y = down+", "+across, coordinate(c.RowLabels, x), coordinate(c.ColLabels, y)
		}
	}
	return figure.Textf("(%s) = (%d, %d)", axes, x, y)
}

// coordinate is the number that heads a grid's row or column i, or else i itself.
func coordinate(labels []string, i int) int {
	if i < len(labels) {
		if n, err := strconv.Atoi(strings.Replace(labels[i], "−", "-", 1)); err == nil {
			return n
		}
	}
	return i
}

func defaultProbe(out figure.Outcome) *figure.Probe {
	index := slices.IndexFunc(out.Panels, func(p figure.Panel) bool { return p.Main && probeable(p) })
	if index < 0 {
		index = slices.IndexFunc(out.Panels, func(p figure.Panel) bool { return p.Explain != nil })
	}
	if index < 0 {
		index = slices.IndexFunc(out.Panels, probeable)
	}
	if index < 0 {
		return nil
	}
	at := &figure.Probe{Panel: index}
	if im, ok := out.Panels[index].Content.(figure.Image); ok {
		v := visible(im, out.View)
		x0, y0 := im.Origin()
		at.X, at.Y = int(v.X+v.Rows/2)-x0, int(v.Y+v.Cols/2)-y0
	}
	return at
}

// showNeighbors explains a given image, which has no arithmetic behind it, by
// the samples around the pixel.
func showNeighbors(im figure.Image) func(figure.Pixel) figure.Explanation {
	return func(at figure.Pixel) figure.Explanation {
		f := im.Whole().Plane(at.Channel)
		x0, y0 := im.Origin()
		rows, cols := min(3, f.Rows), min(7, f.Cols)
		top, left := min(max(x0+at.X-rows/2, 0), f.Rows-rows), min(max(y0+at.Y-cols/2, 0), f.Cols-cols)
		around := numbersOf(im, at.Channel, raster.Rect{X: top, Y: left, Rows: rows, Cols: cols})
		value := f.At(x0+at.X, y0+at.Y)
		return figure.Explanation{Result: value, Parts: []figure.Panel{
			{
				Content: around,
				Marks:   []figure.Mark{{Shape: figure.Dot, X: float64(x0 + at.X - top), Y: float64(y0 + at.Y - left)}},
			},
			{Content: figure.Formula{Lines: []string{
				figure.Textf("Row %d, column %d holds **%v**.", at.X, at.Y, value),
				figure.Textf("0 is black and %d is white.", f.Max),
			}}},
		}}
	}
}

// numbersOf lists the samples in an area of one channel, headed by their coordinates.
func numbersOf(im figure.Image, channel int, area raster.Rect) figure.Grid {
	x0, y0 := im.Origin()
	part := im.Data.Plane(channel).Region(area.X, area.Y, area.Rows, area.Cols, raster.Zero)
	grid := figure.Grid{Corner: `x \ y`, Shades: part}
	for x := range area.Rows {
		values := make([]float64, area.Cols)
		for y := range values {
			values[y] = part.At(x, y)
		}
		grid.Values = append(grid.Values, values)
		grid.RowLabels = append(grid.RowLabels, figure.Textf("%d", area.X+x-x0))
	}
	for y := range area.Cols {
		grid.ColLabels = append(grid.ColLabels, figure.Textf("%d", area.Y+y-y0))
	}
	return grid
}
