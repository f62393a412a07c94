package histograms

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

func localCLAHE() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: localMaxSide}
	limit := figure.Slider{ID: "limit", Label: "Clip limit c", Min: 1, Max: 100, Step: 0.1, Default: 3, Log: true}
	count := figure.Slider{ID: "grid", Label: "Tiles along a side", Min: 1, Max: 16, Step: 1, Default: 8}
	down := figure.Slider{ID: "down", Label: "Point down", Unit: "%", Max: 100, Step: 0.1, Default: 48}
	across := figure.Slider{ID: "across", Label: "Point across", Unit: "%", Max: 100, Step: 0.1, Default: 36}
	return &figure.Figure{
		ID:       "clahe",
		Title:    "Clip each histogram, and blend four tiles",
		Controls: []figure.Control{picture, limit, count, down, across},
		Columns:  4,
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "result", X: 245, Y: 184},
		Tries:    []figure.Try{localHighLimit},
		Run: func(in *figure.Input) figure.Result {
			f, c, tiles := picture.Get(in), limit.Get(in), count.Int(in)
			x, y, handle := show.DragPercent(in, down, across, f.Rows-1, f.Cols-1)
			tiling := histogram.NewTiling(f, tiles)
			own := tones.NewClippedTile(f, tiling.Tile(x/tiling.Rows, y/tiling.Cols), c)

			input := windows.Input("Image f: drag the point", f)
			input.Handles, input.Marks = []figure.Handle{handle}, []figure.Mark{show.Box(own.Rect, figure.Accent)}
			// The draft is taken within the memo, so that dragging the point needs none.
			g := figure.MemoInto(in, f, func(g *raster.Image) *raster.Image {
				d := in.Draft(f, 256)
				g.Replicate(histogram.CLAHE(d.Image, tiles, c), f.Bounds(), d.Step)
				return g
			}, f, tiles, c)
			result := figure.Panel{
				ID: "result", Title: "Result of CLAHE", Main: true,
				Content: figure.Image{Data: g},
				Explain: func(at figure.Pixel) figure.Explanation { return tones.ExplainCLAHE(f, tiles, c, at.X, at.Y) },
			}
			return figure.Result{
				Panels: []figure.Panel{show.Large(input), show.Large(result), clippingPlot(own), curvesAround(f, tiling, c, x, y)},
				Readouts: []figure.Readout{
					{ID: "pixels", Label: "Pixels in a tile", Value: figure.Textf("%d", own.Rows*own.Cols)},
					{ID: "ceiling", Label: "Counts are clipped at", Value: figure.Textf("%d", own.Ceiling)},
					{ID: "excess", Label: "Excess in the point’s tile", Value: figure.Textf("%d", own.Excess)},
				},
				Steps: []ops.Step{{Op: "clahe", Params: map[string]any{"tiles": float64(tiles), "limit": c}}},
			}
		},
	}
}

// clippingPlot shows a tile's counts before and after clipping. Where levels share a bar, it has their mean count.
func clippingPlot(tile tones.ClippedTile) figure.Panel {
	before := tones.HistogramSeries("before", figure.Muted, tile.Counts)
	after := tones.HistogramSeries("clipped, with the excess added", figure.Accent, tile.Clipped)
	scale := float64(tile.Rows*tile.Cols*len(before.Y)) / float64(len(tile.Counts))
	for i := range before.Y {
		before.Y[i], after.Y[i] = scale*before.Y[i], scale*after.Y[i]
	}
	// The tallest bars are cut off, so that the clipped ones can be seen.
	ceiling := float64(tile.Ceiling)
	height := max(min(slices.Max(before.Y), 4*ceiling), slices.Max(after.Y))
	panel := figure.Panel{ID: "clipping", Title: "Histogram of the point’s tile", Span: 2, Content: figure.Plot{
		X: tones.HistogramAxis("level r", len(tile.Counts)-1), Y: figure.Axis{Label: "count", Max: height},
		Series: []figure.Series{before, after},
	}}
	if ceiling <= height {
		panel.Marks = []figure.Mark{{Shape: figure.AtY, Y: ceiling, Label: "limit", Ink: figure.Second}}
	}
	return panel
}

// curvesAround shows the curves that are blended at (x, y), and their blend.
func curvesAround(f *raster.Image, tiling histogram.Tiling, limit float64, x, y int) figure.Panel {
	above, below, down := tiling.Between(x, tiling.Rows)
	left, right, across := tiling.Between(y, tiling.Cols)
	plot := figure.Plot{X: tones.LevelAxis("input level r", f.Max), Y: tones.LevelAxis("output level s", f.Max)}
	blend := tones.CurveSeries("their blend", figure.Accent, func(float64) float64 { return 0 }, f.Max)
	for a, i := range []int{above, below} {
		for b, j := range []int{left, right} {
			running := tones.NewClippedTile(f, tiling.Tile(i, j), limit).Clipped
			for r := 1; r < len(running); r++ {
				running[r] += running[r-1]
			}
			curve := tones.CurveSeries("", figure.Muted, tones.LookUp(running), f.Max)
			for k := range curve.Y {
				curve.Y[k] *= f.Top() / float64(running[f.Max])
				blend.Y[k] += []float64{1 - down, down}[a] * []float64{1 - across, across}[b] * curve.Y[k]
			}
			plot.Series = append(plot.Series, curve)
		}
	}
	plot.Series[0].Label = "four tiles"
	plot.Series = append(plot.Series, blend)
	return figure.Panel{ID: "curves", Title: "Curves of the tiles around the point", Span: 2, Content: plot}
}
