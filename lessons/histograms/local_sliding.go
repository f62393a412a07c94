package histograms

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

// slidingRows are five rows of a 3-bit picture, dark on the left and light on the right.
var slidingRows = [][]float64{
	{0, 1, 1, 2, 1, 2, 3, 5, 6, 6, 7, 6},
	{1, 0, 2, 1, 2, 2, 4, 5, 5, 7, 6, 7},
	{1, 1, 0, 3, 1, 3, 4, 4, 6, 5, 7, 6},
	{0, 2, 1, 1, 2, 3, 3, 5, 6, 6, 5, 7},
	{1, 1, 2, 0, 2, 2, 4, 6, 5, 7, 6, 6},
}

func localSliding() *figure.Figure {
	const size, reach = 5, 2
	column := figure.Slider{ID: "y", Label: "Column y of the window’s centre", Min: reach + 1, Max: 11 - reach, Step: 1, Default: 5, Play: true}
	return &figure.Figure{
		ID:       "sliding",
		Title:    "Update the histogram of a moving window",
		Controls: []figure.Control{column},
		Columns:  2,
		Probe:    &figure.Probe{Name: "counts", X: 3, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			f, y := raster.FromRows(slidingRows, tableTop), column.Int(in)
			old := windowAt(f, figure.Pixel{X: reach, Y: y - 1}, size)
			leaving := newPatch(f, raster.Rect{Y: y - reach - 1, Rows: size, Cols: 1})
			entering := newPatch(f, raster.Rect{Y: y + reach, Rows: size, Cols: 1})
			now := slices.Clone(old.counts)
			for r := range now {
				now[r] += entering.counts[r] - leaving.counts[r]
			}
			picture := figure.Grid{Values: slidingRows, Shades: f}
			for col := range f.Cols {
				picture.ColLabels = append(picture.ColLabels, figure.Textf("%d", col))
			}
			rows := []string{
				"before", figure.Textf("− column %d", leaving.Y), figure.Textf("+ column %d", entering.Y), "now",
			}
			note := figure.Textf("The window covers columns %d to %d. Column %d has just left it.",
				y-reach, entering.Y, leaving.Y)
			r := int(f.At(reach, y))
			return figure.Result{
				Panels: []figure.Panel{
					{ID: "input", Title: "A 5 × 5 window on a 3-bit picture", Note: note, Content: picture, Marks: []figure.Mark{
						show.Box(raster.Rect{Y: y - reach, Rows: size, Cols: size}, figure.Accent),
						show.Box(leaving.Rect, figure.Second), show.Box(entering.Rect, figure.Third),
					}},
					{
						ID: "counts", Title: "The window’s histogram", Main: true,
						Marks: []figure.Mark{
							{Shape: figure.AtX, X: 1, Ink: figure.Second}, {Shape: figure.AtX, X: 2, Ink: figure.Third},
						},
						Content: figure.Grid{
							Corner: "level", ColLabels: levelLabels, RowLabels: rows,
							Values: [][]float64{floats(old.counts), floats(leaving.counts), floats(entering.counts), floats(now)},
							Blanks: updateBlanks(leaving.counts, entering.counts, now),
						},
						Explain: func(at figure.Pixel) figure.Explanation { return explainUpdate(f, y, size, at) },
					},
				},
				Readouts: []figure.Readout{
					{ID: "r", Label: "Centre pixel r", Value: figure.Textf("%d", r)},
					{ID: "rank", Label: "Pixels at r or below", Value: figure.Textf("%d of %d", tones.Total(now[:r+1]), size*size)},
					{ID: "s", Label: "Equalized s", Value: figure.Textf("%d", histogram.EqualizationTable(now)[r])},
				},
			}
		},
	}
}

// updateBlanks are the rows of the table after its first.
func updateBlanks(rows ...[]int) (blanks []figure.Blank) {
	hints := []string{
		"Count the pixels of this level in the column that has left the window.",
		"Count the pixels of this level in the last column of the window.",
		"Take the first row, subtract the second row and add the third.",
	}
	for i, counts := range rows {
		for r, n := range counts {
			blanks = append(blanks, figure.Blank{X: i + 1, Y: r, Want: complex(float64(n), 0), Hint: hints[i]})
		}
	}
	return blanks
}

// explainUpdate counts one level afresh, and shows that the update agrees.
func explainUpdate(f *raster.Image, y, size int, at figure.Pixel) figure.Explanation {
	reach := size / 2
	count := func(centre, cols int) float64 {
		return float64(histogram.Counts(raster.FromRows(spatial.Window(f, reach, centre, size, cols, localBorder), f.Max))[at.Y])
	}
	old, leaving, entering, now := count(y-1, size), count(y-reach-1, 1), count(y+reach, 1), count(y, size)
	return explain.Worked([]float64{old, leaving, entering, now}[at.X],
		figure.Textf("Pixels of level %d: %v in the previous window, %v in the column that left and %v in the column that entered.", at.Y, old, leaving, entering),
		figure.Textf("Update: %v − %v + %v = **%v**", old, leaving, entering, old-leaving+entering),
		figure.Textf("Counting all %d pixels again also gives %v.", size*size, now))
}
