// Package tones shows and explains intensity transforms and histograms.
package tones

import (
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// MappingColumns and MappingAspect are the grid of a figure that shows [Mapping.Panels].
const (
	MappingColumns = 6
	MappingAspect  = 1.1
)

// sliderWhite is white on a level slider, whatever the depth of the picture.
const sliderWhite = 255

// LevelSlider sets a level from 0 to 255. Read it with [LevelOf], and scale its
// handle by [LevelScale], so that it suits a picture of any depth.
func LevelSlider(id, label string, level float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Max: sliderWhite, Step: 1, Default: level}
}

// LevelScale is the number of f's levels in one step of a level slider.
func LevelScale(f *raster.Image) float64 { return f.Top() / sliderWhite }

// LevelOf returns a level slider's value in f's own levels.
func LevelOf(in *figure.Input, s figure.Slider, f *raster.Image) float64 {
	return s.Get(in) * f.Top() / sliderWhite
}

// LevelAxis runs from black to white, with a tick at each quarter, or at each of a few levels.
func LevelAxis(label string, top int) figure.Axis {
	axis := figure.Axis{Label: label, Max: float64(top)}
	step := (top + 1) / 4
	if top < 8 {
		step = 1
	}
	for level := 0; level < top; level += step {
		axis.Ticks = append(axis.Ticks, figure.Tick{At: float64(level), Label: figure.Textf("%d", level)})
	}
	axis.Ticks = append(axis.Ticks, figure.Tick{At: axis.Max, Label: figure.Textf("%d", top)})
	return axis
}

// CurveSeries draws T from black to white.
func CurveSeries(label string, ink figure.Ink, T point.Curve, top int) figure.Series {
	return figure.Sampled(label, ink, 0, float64(top), mostBars, T)
}

// Curve is a point transform together with its arithmetic.
type Curve struct {
	T point.Curve
	// Work writes out T(r) in a few lines, and works out s as it does so.
	Work func(r float64) (s float64, lines []string)
}

// Explain shows r and s as greys, whose white is top, beside the arithmetic.
func (c Curve) Explain(r float64, top int) figure.Explanation {
	s, lines := c.Work(r)
	return figure.Explanation{Result: s, Parts: []figure.Panel{Swatches(top, []string{"in r", "out s"}, r, s), explain.Lines(lines...)}}
}

// Mapping is a picture F sent through a curve to give G.
type Mapping struct {
	F, G *raster.Image
	// Guides are drawn behind the curve, and Handles on it.
	Guides  []figure.Series
	Handles []figure.Handle

	curves []Curve
}

// NewMapping applies one curve to every channel of f, or one to each.
func NewMapping(f *raster.Image, curves ...Curve) *Mapping {
	if len(curves) == 1 {
		return &Mapping{F: f, G: curves[0].T.Apply(f), curves: curves}
	}
	planes := make([]*raster.Image, f.Channels)
	for c := range planes {
		planes[c] = curves[c].T.Apply(f.Plane(c))
	}
	return &Mapping{F: f, G: raster.Stack(planes...), curves: curves}
}

// Panels are the picture, the curve and the result, over the two histograms.
// Their IDs are input, curve, result, before and after.
func (m *Mapping) Panels(in *figure.Input) []figure.Panel {
	panels := []figure.Panel{show.Large(m.Before("Image f")), show.Large(m.Plot()), m.result()}
	for _, histogram := range m.Histograms(in) {
		histogram.Span = 3
		panels = append(panels, histogram)
	}
	return panels
}

func (m *Mapping) result() figure.Panel {
	result := show.Large(m.After("Result g"))
	result.Main = true
	return result
}

// PanelsWithSlip are the picture, a wrong mapping's result and the right one, over
// the two results' histograms and both curves. The new IDs are slip and slip-histogram.
func (m *Mapping) PanelsWithSlip(title string, wrong *Mapping) []figure.Panel {
	m.Guides = append(m.Guides, CurveSeries("the slip", figure.Third, wrong.curves[0].T, m.F.Max))
	slip := figure.Panel{ID: "slip", Title: title, Slip: true, Content: figure.Image{Data: wrong.G}}
	slip.Explain = func(at figure.Pixel) figure.Explanation {
		explanation := wrong.Explain(at)
		explanation.Marks["slip-histogram"], explanation.Marks["after"] = explanation.Marks["after"], nil
		return explanation
	}
	slipped := Histogram("slip-histogram", "Histogram with the slip", "s", wrong.G)
	slipped.Slip = true
	panels := []figure.Panel{show.Large(m.Before("Image f")), show.Large(slip), m.result()}
	for _, plot := range []figure.Panel{slipped, Histogram("after", "Histogram of g", "s", m.G), m.Plot()} {
		plot.Span = 2
		panels = append(panels, plot)
	}
	return panels
}

// Before shows F, whose probed pixel is traced just as G's is.
func (m *Mapping) Before(title string) figure.Panel {
	return figure.Panel{ID: "input", Title: title, Content: figure.Image{Data: m.F}, Explain: func(at figure.Pixel) figure.Explanation {
		explanation := m.Explain(at)
		explanation.Result = explain.Sample(m.F, at)
		return explanation
	}}
}

// After shows G.
func (m *Mapping) After(title string) figure.Panel {
	return figure.Panel{ID: "result", Title: title, Content: figure.Image{Data: m.G}, Explain: m.Explain}
}

// Plot shows the curve over the diagonal that would change nothing.
func (m *Mapping) Plot() figure.Panel {
	top := m.F.Max
	unchanged := []float64{0, float64(top)}
	plot := figure.Plot{X: LevelAxis("input level r", top), Y: LevelAxis("output level s", top), Square: true}
	plot.Series = append([]figure.Series{{Ink: figure.Muted, X: unchanged, Y: unchanged}}, m.Guides...)
	for c, curve := range m.curves {
		label, ink := "", figure.Accent
		if len(m.curves) == len(RGB) {
			label, ink = RGB[c].Name, RGB[c].Ink
		}
		plot.Series = append(plot.Series, CurveSeries(label, ink, curve.T, top))
	}
	return figure.Panel{ID: "curve", Title: "Curve s = T(r)", Content: plot, Handles: m.Handles}
}

// Histograms are those of F and of G.
func (m *Mapping) Histograms(in *figure.Input) []figure.Panel {
	return []figure.Panel{
		figure.Memo(in, "histogram of f", func() figure.Panel {
			panel := Histogram("before", "Histogram of f", "r", m.F)
			if m.F.Channels == 1 {
				panel.Content.(figure.Plot).Series[0].Ink = figure.Muted
			}
			return panel
		}, m.F),
		Histogram("after", "Histogram of g", "s", m.G),
	}
}

// Explain follows one sample from the first histogram through the curve to the second.
func (m *Mapping) Explain(at figure.Pixel) figure.Explanation {
	r := explain.Sample(m.F, at)
	e := m.curves[at.Channel%len(m.curves)].Explain(r, m.F.Max)
	s := e.Result
	e.Marks = map[string][]figure.Mark{"curve": Trace(r, s), "before": LevelMark("r", r), "after": LevelMark("s", s)}
	return e
}

// Trace goes up from r to a curve, and across to s.
func Trace(r, s float64) []figure.Mark {
	return []figure.Mark{
		{Shape: figure.Arrow, X: r, X2: r, Y2: s, Ink: figure.Second},
		{Shape: figure.Arrow, X: r, Y: s, Y2: s, Ink: figure.Second},
		{Shape: figure.Dot, X: r, Y: s, Ink: figure.Second},
	}
}

// LevelMark points out one level, with its symbol, on a histogram.
func LevelMark(symbol string, level float64) []figure.Mark {
	return []figure.Mark{{Shape: figure.AtX, X: level, Label: figure.Textf("%s = %v", symbol, level), Ink: figure.Second}}
}

// Swatches shows a few levels side by side, each on its own grey.
func Swatches(top int, labels []string, levels ...float64) figure.Panel {
	values := [][]float64{levels}
	return figure.Panel{Content: figure.Grid{Values: values, ColLabels: labels, Shades: raster.FromRows(values, top)}}
}
