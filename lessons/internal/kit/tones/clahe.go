package tones

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// ClippedTile is one tile of CLAHE, with its histogram before and after clipping.
type ClippedTile struct {
	raster.Rect
	Counts, Clipped []int
	Ceiling, Excess int
}

// NewClippedTile counts an area of the plane f, and clips the counts.
func NewClippedTile(f *raster.Image, area raster.Rect, limit float64) ClippedTile {
	t := ClippedTile{Rect: area, Counts: histogram.Counts(f.Region(area.X, area.Y, area.Rows, area.Cols, raster.Reflect))}
	t.Clipped = slices.Clone(t.Counts)
	t.Ceiling, t.Excess = histogram.Clip(t.Clipped, area.Rows*area.Cols, limit)
	return t
}

// ExplainCLAHE blends the curves of the four tiles around (x, y) of the plane f.
// It outlines those tiles on the panel "input".
func ExplainCLAHE(f *raster.Image, tiles int, limit float64, x, y int) figure.Explanation {
	tiling, r := histogram.NewTiling(f, tiles), raster.Level(f.At(x, y), f.Max)
	above, below, down := tiling.Between(x, tiling.Rows)
	left, right, across := tiling.Between(y, tiling.Cols)
	var marks []figure.Mark
	var products []float64
	counts, values, weights, result := make([][]float64, 2), make([][]float64, 2), make([][]float64, 2), 0.0
	for a, i := range []int{above, below} {
		for b, j := range []int{left, right} {
			tile := NewClippedTile(f, tiling.Tile(i, j), limit)
			count := float64(Total(tile.Clipped[:r+1]))
			value := f.Top() * count / float64(tiling.Rows*tiling.Cols)
			weight := []float64{1 - down, down}[a] * []float64{1 - across, across}[b]
			counts[a], values[a], weights[a] = append(counts[a], count), append(values[a], value), append(weights[a], weight)
			products, result = append(products, weight*value), result+weight*value
			marks = append(marks, show.Box(tile.Rect, figure.Second))
		}
	}
	return figure.Explanation{Result: result, Marks: map[string][]figure.Mark{"input": marks}, Parts: []figure.Panel{
		{Title: figure.Textf("T(%d) in four tiles", r), Content: figure.Grid{Values: values, Shades: raster.FromRows(values, f.Max)}},
		{Title: "× weights", Content: figure.Grid{Values: weights}},
		explain.Lines(
			figure.Textf("After clipping, the first tile counts %v of its %d pixels at level %d or below.", counts[0][0], tiling.Rows*tiling.Cols, r),
			figure.Textf("There, T(%d) = %d × %v / %d = %v.", r, f.Max, counts[0][0], tiling.Rows*tiling.Cols, values[0][0]),
			"A tile whose centre is nearer has a larger weight.",
			figure.Textf("s = %s = **%v**", explain.Sum(products...), result),
		),
	}}
}
