package render

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pixelwave/lessons/figure"
)

type plot struct {
	X, Y        figure.Axis
	Series      []series
	Square      bool
	Description string
}

func (plot) drawable() {}

// series holds float32, whose shorter digits halve the size of a frame's text.
type series struct {
	Label string
	Style figure.Style
	Ink   figure.Ink
	X, Y  []float32
}

// Of a longer row, a draft draws every second pixel. Its results have no more detail than that.
const longestDraftRow = 256

func drawPlot(p figure.Plot, isDraft bool) plot {
	drawn := plot{Square: p.Square}
	var xs, ys []float64
	sentences := []string{"Plot of " + p.Y.Label + " against " + p.X.Label + "."}
	for _, s := range p.Series {
		if len(s.Y) == 0 {
			continue
		}
		step := 1
		if isDraft && s.X == nil && s.Style == figure.Line && len(s.Y) > longestDraftRow {
			step = 2
		}
		s.X = positions(s)
		drawn.Series = append(drawn.Series, series{s.Label, s.Style, s.Ink, narrow(s.X, step), narrow(s.Y, step)})
		xs, ys = append(xs, slices.Min(s.X), slices.Max(s.X)), append(ys, slices.Min(s.Y), slices.Max(s.Y))
		if s.Style == figure.Bars || s.Style == figure.Stems {
			margin := 0.5
			if len(s.X) > 1 {
				margin = (s.X[1] - s.X[0]) / 2
			}
			xs, ys = append(xs, s.X[0]-margin, s.X[len(s.X)-1]+margin), append(ys, 0)
		}
		sentences = append(sentences, describeSeries(s))
	}
	drawn.X, drawn.Y = fitAxis(p.X, xs, 0), fitAxis(p.Y, ys, 0.05)
	tolerance := unseenShare * (drawn.Y.Max - drawn.Y.Min)
	if isDraft {
		tolerance *= 4
	}
	for i, s := range drawn.Series {
		if s.Style == figure.Line {
			drawn.Series[i].X, drawn.Series[i].Y = thinned(s.X, s.Y, tolerance)
		}
	}
	drawn.Description = strings.Join(sentences, " ")
	return drawn
}

func positions(s figure.Series) []float64 {
	if s.X != nil {
		return s.X
	}
	xs := make([]float64, len(s.Y))
	for i := range xs {
		xs[i] = float64(i)
	}
	return xs
}

// narrow returns the first value, and every step-th after it.
func narrow(values []float64, step int) []float32 {
	out := make([]float32, (len(values)+step-1)/step)
	for i := range out {
		out[i] = float32(values[i*step])
	}
	return out
}

func describeSeries(s figure.Series) string {
	peak := max(slices.Index(s.Y, slices.Max(s.Y)), 0)
	return figure.Textf("%s starts at %v, is greatest (%v) at %v and ends at %v.",
		cmp.Or(s.Label, "The curve"), s.Y[0], s.Y[peak], s.X[peak], s.Y[len(s.Y)-1])
}

// fitAxis gives an axis the range and ticks that its author left open. A
// fitted range gets the given share as headroom, except where it ends at zero.
func fitAxis(axis figure.Axis, extremes []float64, headroom float64) figure.Axis {
	if axis.Min == axis.Max && len(extremes) > 0 {
		low, high := slices.Min(extremes), slices.Max(extremes)
		axis.Min, axis.Max = low-headroom*(high-low), high+headroom*(high-low)
		if low == 0 {
			axis.Min = 0
		}
	}
	if axis.Max-axis.Min <= 1e-5*math.Abs(axis.Max) {
		axis.Min, axis.Max = axis.Min-1, axis.Max+1
	}
	if axis.Ticks == nil {
		axis.Ticks = roundTicks(axis.Min, axis.Max)
	}
	return axis
}

// roundTicks returns three to six ticks at 1, 2 or 5 times a power of ten.
func roundTicks(low, high float64) []figure.Tick {
	rough := (high - low) / 5.5
	if !(rough > 0) || math.IsInf(rough, 0) {
		return nil
	}
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, multiple := range []float64{1, 2, 5, 10} {
		if step*multiple >= rough {
			step *= multiple
			break
		}
	}
	var ticks []figure.Tick
	for i := math.Ceil(low/step - 1e-9); i*step <= high+step*1e-9; i++ {
		ticks = append(ticks, figure.Tick{At: i * step, Label: tickLabel(i*step, step)})
	}
	return ticks
}

func tickLabel(at, step float64) string {
	switch {
	case at == 0:
		return "0"
	case step >= 5e5:
		return figure.Rounded(at/1e6, 1) + "M"
	case step >= 2e3:
		return figure.Rounded(at/1e3, 0) + "k"
	case step < 1e-4:
		return figure.Number(at)
	}
	return figure.Rounded(at, 4)
}
