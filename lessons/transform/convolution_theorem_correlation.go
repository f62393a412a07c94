package transform

import (
	"math"
	"slices"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

// The ways to score a position, as a link spells them.
const plainScore, zeroMeanScore, normalizedScore = "plain", "zero-mean", "normalized"

func theoremCorrelation() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 160}
	percent := func(id, label, unit string, initial float64) figure.Slider {
		return figure.Slider{ID: id, Label: label, Unit: unit, Max: 100, Step: 0.5, Default: initial}
	}
	top, left := percent("x1", "Top", "% down", 25), percent("y1", "Left", "% across", 45)
	bottom, right := percent("x2", "Bottom", "% down", 40), percent("y2", "Right", "% across", 65)
	method := figure.Choice{ID: "score", Label: "Correlation", Default: normalizedScore, Options: []figure.Option{
		{Value: plainScore, Label: "Plain"}, {Value: zeroMeanScore, Label: "Zero-mean"}, {Value: normalizedScore, Label: "Normalized"},
	}}
	unconjugated := figure.Switch{ID: "no-conjugate", Label: "Leave out the conjugate", Slip: true}
	return &figure.Figure{
		ID:       "correlation",
		Title:    "Find a patch by correlation",
		Controls: []figure.Control{method, picture, top, left, bottom, right, unconjugated},
		Columns:  show.BesideColumns,
		Probe:    &figure.Probe{Name: "score", X: 66, Y: 40},
		Tries:    []figure.Try{theoremPlainCorrelation},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			x1, y1, first := show.DragPercent(in, top, left, f.Rows-1, f.Cols-1)
			x2, y2, second := show.DragPercent(in, bottom, right, f.Rows-1, f.Cols-1)
			cut := raster.Rect{X: min(x1, x2), Y: min(y1, y2), Rows: max(x1-x2, x2-x1) + 1, Cols: max(y1-y2, y2-y1) + 1}
			w := f.Region(cut.X, cut.Y, cut.Rows, cut.Cols, raster.Zero)
			s := search(f, w, method.Get(in))

			original := inputPanel(f)
			original.Note, original.Handles = "Drag the two corners of the patch.", []figure.Handle{first, second}
			original.Marks = []figure.Mark{show.Box(cut, figure.Accent), show.Box(s.best, figure.Third), {
				Shape: figure.Caption, Label: "best match", Ink: figure.Third,
				X: float64(s.best.X), Y: float64(s.best.Y + s.best.Cols/2),
			}}
			lower := areaPanel("f at the best match", f, s.best).Named("match")
			if unconjugated.Get(in) {
				// W·F convolves, which is to correlate with the patch turned by 180°.
				turned := w.Clone()
				slices.Reverse(turned.Pix)
				lower = search(f, turned, s.method).scorePanel("c from W·F").Named("slip")
				lower.Slip = true
			}
			return figure.Result{
				Panels: show.BeforeAndAfter(original, areaPanel("Patch w", f, cut).Named("patch"), lower,
					show.Noted(s.scorePanel("Correlation c"), "A position is that of the top left pixel of the patch.").Named("score")),
				Readouts: []figure.Readout{
					{ID: "cut", Label: "The patch is from", Value: figure.Textf("(%d, %d)", cut.X, cut.Y)},
					{ID: "best", Label: "c is largest at", Value: figure.Textf("(%d, %d)", s.best.X, s.best.Y)},
				},
			}
		},
	}
}

// areaPanel shows a part of f.
func areaPanel(title string, f *raster.Image, area raster.Rect) figure.Panel {
	part := f.Region(area.X, area.Y, area.Rows, area.Cols, raster.Zero)
	return figure.Panel{Title: title, Content: figure.Image{Data: part, Given: true, Unzoomed: true}}
}

// patchSearch is the correlation c of an image f with a patch w, and the window at which c is largest.
type patchSearch struct {
	f, w, c *raster.Image
	method  string
	best    raster.Rect
}

func search(f, w *raster.Image, method string) patchSearch {
	s := patchSearch{f: f, w: w, method: method}
	switch method {
	case plainScore:
		s.c = fourier.Correlate(f, w)
	case zeroMeanScore:
		s.c = fourier.Correlate(f, w.Affine(-w.Mean(), 1))
	default:
		s.c = fourier.CorrelationCoefficient(f, w)
	}
	_, peak := s.c.Range()
	i := slices.Index(s.c.Pix, float32(peak))
	s.best = raster.Rect{X: i / s.c.Cols, Y: i % s.c.Cols, Rows: w.Rows, Cols: w.Cols}
	return s
}

func (s patchSearch) scorePanel(title string) figure.Panel {
	return figure.Panel{
		Title: title, Content: figure.Image{Data: s.c, Display: figure.Rescaled}, Explain: s.explain,
		Marks: []figure.Mark{{
			Shape: figure.Ring, X: float64(s.best.X), Y: float64(s.best.Y), Radius: float64(s.c.Rows) / 16, Ink: figure.Third,
		}},
	}
}

// explain adds up the products at one position, with no transform.
func (s patchSearch) explain(at figure.Pixel) figure.Explanation {
	area := raster.Rect{X: at.X, Y: at.Y, Rows: s.w.Rows, Cols: s.w.Cols}
	window := s.f.Region(area.X, area.Y, area.Rows, area.Cols, raster.Zero)
	var wMean, fMean, c, wSpread, fSpread float64
	if s.method != plainScore {
		wMean = s.w.Mean()
	}
	if s.method == normalizedScore {
		fMean = window.Mean()
	}
	for i, weight := range s.w.Pix {
		a, b := float64(weight)-wMean, float64(window.Pix[i])-fMean
		c, wSpread, fSpread = c+a*b, wSpread+a*a, fSpread+b*b
	}
	lines := []string{figure.Textf("The sums run over the %d × %d pixels of the patch.", area.Rows, area.Cols)}
	switch {
	case s.method == plainScore:
		lines = append(lines, figure.Textf("c = Σ w·f = **%v**", c))
	case s.method == zeroMeanScore:
		lines = append(lines, figure.Textf("The mean of w is %v.", wMean), figure.Textf("c = Σ (w − %v)·f = **%v**", wMean, c))
	case wSpread == 0 || fSpread == 0:
		lines = append(lines, "The patch or the window is constant, so c is taken as **0**.")
	default:
		normalized := c / math.Sqrt(wSpread*fSpread)
		lines = append(lines,
			figure.Textf("Σ (w − %v)(f − %v) = %v", wMean, fMean, c),
			figure.Textf("Σ (w − %v)^{2} = %v, and Σ (f − %v)^{2} = %v", wMean, wSpread, fMean, fSpread),
			figure.Textf("c = %v / √(%v × %v) = **%v**", c, wSpread, fSpread, normalized))
		c = normalized
	}
	return figure.Explanation{
		Result: c, Marks: map[string][]figure.Mark{windows.InputID: {show.Box(area, figure.Second)}},
		Parts: []figure.Panel{show.Original("Patch", s.w), show.Original("Window of f", window), explain.Lines(lines...)},
	}
}
