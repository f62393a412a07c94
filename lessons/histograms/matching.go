package histograms

import (
	"cmp"
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

var matchingLesson = &figure.Lesson{
	ID:    "matching",
	Title: "Histogram matching",
	Goal:  "Give a picture the histogram that you draw, or the histogram of another picture.",
	Topic: "Histogram processing: histogram matching (specification)",
	Terms: []string{
		"histogram specification", "specified histogram", "imhistmatch",
		"target", "reference image", "inverse CDF", "tone transfer",
	},
	Figures: []*figure.Figure{matchingDrawn(), matchingAnother(), matchingTable()},
	Cover:   figure.Cover{Figure: "another", Name: "result", Set: figure.Settings{"like": "camera"}},
}

func arrow(x, y, toX, toY float64) figure.Mark {
	return figure.Mark{Shape: figure.Arrow, X: x, Y: y, X2: toX, Y2: toY, Ink: figure.Second}
}

// matchingResult lays out f, the two CDFs and g, over the histograms with the
// target's panels between them. The last of those plots the target.
func matchingResult(in *figure.Input, f *raster.Image, target []float64, targetPanels ...figure.Panel) figure.Result {
	m := tones.NewMatch(figure.Memo(in, "counts", func() []int { return histogram.Counts(f) }, f), target)
	mapping := tones.NewMapping(f, m.Curve())
	explain := func(at figure.Pixel) figure.Explanation {
		r := f.At(at.X, at.Y)
		s := tones.LookUp(m.T)(r)
		z, lines := m.Work(r)
		return figure.Explanation{
			Result: z,
			Parts:  []figure.Panel{tones.Swatches(f.Max, []string{"in r", "equalized s", "out z"}, r, s, z), explain.Lines(lines...)},
			Marks: map[string][]figure.Mark{
				"forwards": {arrow(r, 0, r, s), arrow(r, s, f.Top(), s)}, "backwards": {arrow(0, s, z, s), arrow(z, s, z, 0)},
				"before": tones.LevelMark("r", r), "after": tones.LevelMark("z", z),
			},
		}
	}
	cdf := func(id, title, symbol string, table []int) figure.Panel {
		return figure.Panel{ID: id, Title: title, Content: figure.Plot{
			X: tones.LevelAxis("level "+symbol, f.Max), Y: tones.LevelAxis("level s", f.Max),
			Series: []figure.Series{tones.CurveSeries("", figure.Accent, tones.LookUp(table), f.Max)},
		}}
	}
	after, last := moved(m.Counts, m.Table), &targetPanels[len(targetPanels)-1]
	*last = withBands(*last, "result g", after)
	panels := []figure.Panel{
		show.Original("Image f", f).Named("input"),
		cdf("forwards", "Forwards through T(r)", "r", m.T),
		cdf("backwards", "Backwards through G(z)", "z", m.G),
		{ID: "result", Title: "Result g", Main: true, Content: figure.Image{Data: mapping.G}, Explain: explain},
		barsPanel("before", "Histogram of f", "r", m.Counts),
	}
	return figure.Result{
		Panels: append(append(panels, targetPanels...), barsPanel("after", "Histogram of g", "z", after)),
		Steps:  []ops.Step{{Op: "match", Params: map[string]any{"target": target}}},
	}
}

// drawnWeight joins points, sorted by X, with straight lines, and is level beyond them.
func drawnWeight(points []figure.Point, x float64) float64 {
	next := slices.IndexFunc(points, func(p figure.Point) bool { return p.X > x })
	switch {
	case len(points) == 0:
		return 0
	case next == 0:
		return points[0].Y
	case next < 0:
		return points[len(points)-1].Y
	}
	a, b := points[next-1], points[next]
	return a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
}

func matchingDrawn() *figure.Figure {
	const heaviest = 100
	picture := figure.Picture{Default: "coins"}
	shape := figure.Points{
		ID: "shape", Label: "Corners of the target", XLabel: "level", YLabel: "weight", Step: 1, Limit: 8,
		Max:     figure.Point{X: 255, Y: heaviest},
		Default: []figure.Point{{X: 0, Y: 90}, {X: 85, Y: 4}, {X: 150, Y: 4}, {X: 255, Y: 40}},
	}
	presets := figure.Presets{Label: "Target", Options: []figure.Preset{
		{Label: "Flat", Set: figure.Settings{"shape": "0,50;255,50"}},
		{Label: "Dark", Set: figure.Settings{"shape": "0,100;80,15;255,0"}},
		{Label: "Light", Set: figure.Settings{"shape": "0,0;175,15;255,100"}},
	}}
	return &figure.Figure{
		ID:       "drawn",
		Title:    "Draw the histogram that you want",
		Controls: []figure.Control{picture, presets, shape},
		Columns:  4,
		Probe:    &figure.Probe{Name: "result", X: 125, Y: 195},
		Tries:    []figure.Try{matchingFlat},
		Run: func(in *figure.Input) figure.Result {
			f, points := picture.Get(in), slices.Clone(shape.Get(in))
			slices.SortStableFunc(points, func(a, b figure.Point) int { return cmp.Compare(a.X, b.X) })
			scale := tones.LevelScale(f)
			weight := func(z float64) float64 { return drawnWeight(points, z/scale) }
			target := figure.Sampled("", figure.Accent, 0, f.Top(), f.Max+1, weight).Y
			drawing := figure.Panel{
				ID: "target", Title: "Target: drag or add points", Span: 2,
				Handles: []figure.Handle{figure.DragPoints(shape).Scaled(scale, 1)},
				Content: figure.Plot{
					X: tones.LevelAxis("level z", f.Max), Y: figure.Axis{Label: "weight", Max: heaviest},
					Series: []figure.Series{tones.CurveSeries("", figure.Accent, weight, f.Max)},
				},
			}
			if slices.Max(target) == 0 {
				target, drawing.Note = slices.Repeat([]float64{1}, f.Max+1), "No level has any weight, so a flat target is used."
			}
			return matchingResult(in, f, target, drawing)
		},
	}
}

func matchingAnother() *figure.Figure {
	picture, model := figure.Picture{Default: "rocket"}, figure.Picture{ID: "like", Label: "Make it look like", Default: "cat"}
	return &figure.Figure{
		ID:       "another",
		Title:    "Use the histogram of another picture",
		Controls: []figure.Control{picture, model},
		Columns:  4,
		Probe:    &figure.Probe{Name: "result", X: 200, Y: 220},
		Tries:    []figure.Try{matchingGalaxies},
		Run: func(in *figure.Input) figure.Result {
			f, other := picture.Get(in), model.Get(in)
			// The two pictures may differ in depth, so the target is counted in f's levels.
			wanted := make([]int, f.Max+1)
			for level, n := range histogram.Counts(other) {
				wanted[raster.Level(float64(level)*f.Top()/other.Top(), f.Max)] += n
			}
			return matchingResult(in, f, floats(wanted), show.Original("Target picture", other).Named("model"),
				barsPanel("target", "Histogram of the target", "z", wanted))
		},
	}
}
