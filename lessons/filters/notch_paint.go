package filters

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/spectra"
)

func notchPaint() *figure.Figure {
	picture := figure.Picture{Default: "brick", MaxSide: 1024}
	strokes := figure.Strokes{ID: "mask", Label: "Painted out", Default: "10,16,0,60,0;20,60,0,256,0"}
	brush := figure.Slider{ID: "brush", Label: "Brush radius", Unit: "bins", Min: 1, Max: 60, Step: 1, Default: 10}
	return &figure.Figure{
		ID:       "paint",
		Title:    "Paint your own filter",
		Controls: []figure.Control{picture, brush, strokes},
		Columns:  5,
		Tries:    []figure.Try{notchStreak},
		Run: func(in *figure.Input) figure.Result {
			s := spectra.Transform(in, "", picture.Get(in), frequency.None)
			k := s.Filter(paintedOut(strokes.Mask(in, s.P, s.Q, true)), float64(min(s.P, s.Q)/8))
			k.Formula = func(_, _ float64) string { return "(0 if this bin or its mirror is painted, else 1)" }
			canvas, result := k.FilteredPanel(), k.ResultPanel("Result g", figure.Clipped)
			canvas.Title, canvas.Handles = "Spectrum: paint here", []figure.Handle{figure.Paint(strokes, brush)}
			canvas.Span, canvas.Tall = 2, true
			result.Span, result.Tall, result.Main = 2, true, true
			// A lower black shows the faint streaks, and sets the paint apart from the rest.
			bins := canvas.Content.(figure.Image)
			bins.Low /= 30
			canvas.Content = bins
			return figure.Result{Panels: []figure.Panel{inputPanel(s.Picture), canvas, result, removedPanel(k, 0)}}
		},
	}
}

// paintedOut is 0 wherever a centred mask, or its mirror through DC, is set.
func paintedOut(mask *raster.Image) frequency.Transfer {
	P, Q := mask.Rows, mask.Cols
	// On an even grid, the mirror of the first row or column wraps round to itself.
	wrapped := mask.Region(0, 0, P+1, Q+1, raster.Wrap)
	return frequency.ByRows(func(h []float64, r frequency.Row) {
		x := (int(r.U)%P+P+P/2)%P - P/2
		row, mirror, middle := wrapped.Row(P/2+x), wrapped.Row(P/2-x), Q/2
		for i, v := range r.V {
			y := int(v)
			if y < -middle || y > middle {
				y = (y%Q+Q+middle)%Q - middle
			}
			h[i] = float64((1 - row[middle+y]) * (1 - mirror[middle-y]))
		}
	}, false)
}
