package color

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func processingSlice() *figure.Figure {
	picture := colorPicture("coffee")
	down := figure.Slider{ID: "x", Label: "Region down", Unit: "%", Max: 100, Step: 0.1, Default: 38}
	across := figure.Slider{ID: "y", Label: "Region across", Unit: "%", Max: 100, Step: 0.1, Default: 48}
	size := figure.Slider{ID: "size", Label: "Region’s side", Unit: "px", Min: 1, Max: 201, Step: 2, Default: 41}
	radius := figure.Slider{ID: "s", Label: "Radius k", Max: 1, Step: 0.005, Default: 0.06}
	return &figure.Figure{
		ID:       "slice",
		Title:    "Keep one colour",
		Controls: []figure.Control{picture, radius, down, across, size},
		Columns:  4,
		Aspect:   1.8,
		Probe:    &figure.Probe{Name: "result", X: 165, Y: 320},
		Tries:    []figure.Try{processingSaucer},
		Run: func(in *figure.Input) figure.Result {
			f, s := picture.Get(in), radius.Get(in)
			x, y, handle := show.DragPercent(in, down, across, f.Rows-1, f.Cols-1)
			region := squareAt(f, x, y, size.Int(in))
			mean := meanColor(f.Region(region.X, region.Y, region.Rows, region.Cols, raster.Zero))
			d := in.Draft(f, 256)
			shares := figure.Memo(in, "distances", func() []float64 { return distanceShares(d.Image, mean) }, d.Image, mean)

			explainer := func(at figure.Pixel) figure.Explanation { return colors.ExplainSlice(f, at, "Mean colour a", mean, s) }
			original := figure.Panel{
				ID: "input", Title: "Image f: drag the region", Span: 2, Tall: true, Content: figure.Image{Data: f},
				Handles: []figure.Handle{handle}, Marks: []figure.Mark{show.Box(region, figure.Accent)},
				Explain: func(at figure.Pixel) figure.Explanation {
					return explain.Then(explainer(at), explain.Sample(f, at))
				},
			}
			result := figure.Panel{
				ID: "result", Title: "Result g", Main: true, Span: 2, Tall: true,
				Content: figure.Image{Data: d.Whole(colorspace.Slice(d.Image, mean, s))}, Explain: explainer,
			}
			return figure.Result{
				Panels: []figure.Panel{original, result, distancePlot(shares, radius)},
				Readouts: []figure.Readout{
					{ID: "mean", Label: "Mean colour a", Value: colors.Triple(colors.RGBValues(mean))},
					{ID: "limit", Label: "Limit k·√3, in levels", Value: figure.Rounded(s*colors.Diagonal(f), 1)},
				},
				Steps: []ops.Step{{Op: "color-slice", Params: map[string]any{"color": colors.RGBValues(mean), "radius": s}}},
			}
		},
	}
}

// squareAt returns the part of a square about (x, y) that lies within f.
func squareAt(f *raster.Image, x, y, side int) raster.Rect {
	top, left := max(x-side/2, 0), max(y-side/2, 0)
	return raster.Rect{X: top, Y: left, Rows: min(x+side/2+1, f.Rows) - top, Cols: min(y+side/2+1, f.Cols) - left}
}

// distanceShares is the histogram of the pixels' distances from a colour, in
// hundredths of the diagonal. A quarter of the pixels is plenty to draw it.
func distanceShares(f *raster.Image, color colorspace.RGB) []float64 {
	shares, perLevel := make([]float64, 101), 100/colors.Diagonal(f)
	each := 1 / float64((f.Rows+1)/2*((f.Cols+1)/2))
	for x := 0; x < f.Rows; x += 2 {
		for y := 0; y < f.Cols; y += 2 {
			shares[min(int(colorspace.At(f, x, y).Distance(color)*perLevel), 100)] += each
		}
	}
	return shares
}

func distancePlot(shares []float64, radius figure.Slider) figure.Panel {
	bars := figure.Series{Style: figure.Bars, Ink: figure.Muted, Y: shares}
	for i := range shares {
		bars.X = append(bars.X, (float64(i)+0.5)/100)
	}
	return figure.Panel{
		ID: "distances", Title: "Histogram of distances: pixels left of the line are kept", Span: 4, Handles: []figure.Handle{figure.DragX(radius)},
		Content: figure.Plot{
			X: figure.Axis{Label: "distance from a, as a fraction of the diagonal", Max: 1},
			Y: figure.Axis{Label: "probability"}, Series: []figure.Series{bars},
		},
	}
}
