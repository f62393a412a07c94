package tones

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// mostBars keeps a 16-bit histogram drawable: deeper images share a bar among levels.
const mostBars = 256

// HistogramSeries returns bars for the share of samples, p = n/MN, at each level.
func HistogramSeries(label string, ink figure.Ink, counts []int) figure.Series {
	width := (len(counts) + mostBars - 1) / mostBars
	bars := (len(counts) + width - 1) / width
	s := figure.Series{Label: label, Style: figure.Bars, Ink: ink, X: make([]float64, bars), Y: make([]float64, bars)}
	total := Total(counts)
	for level, n := range counts {
		s.Y[level/width] += float64(n) / float64(max(total, 1))
	}
	for i := range s.X {
		s.X[i] = float64(i*width) + float64(width-1)/2
	}
	return s
}

// HistogramAxis is a [LevelAxis] with room for the bars at black and at white.
func HistogramAxis(label string, top int) figure.Axis {
	axis := LevelAxis(label, top)
	margin := max(0.5, 0.025*axis.Max)
	axis.Min, axis.Max = -margin, axis.Max+margin
	return axis
}

// stemsIfSparse turns a few hair-thin bars, as in a binary image, into stems that can be seen.
func stemsIfSparse(bars figure.Series) figure.Series {
	stems := figure.Series{Style: figure.Stems, Ink: bars.Ink}
	for i, share := range bars.Y {
		if share > 0 {
			stems.X, stems.Y = append(stems.X, bars.X[i]), append(stems.Y, share)
		}
	}
	if 16*len(stems.Y) > len(bars.Y) {
		return bars
	}
	return stems
}

// Histogram shows the histogram of f, whose levels go by the given symbol, such as "r".
func Histogram(id, title, symbol string, f *raster.Image) figure.Panel {
	plot := figure.Plot{X: HistogramAxis("level "+symbol, f.Max), Y: figure.Axis{Label: "probability p(" + symbol + ")"}}
	if f.Channels != 3 {
		plot.Series = []figure.Series{stemsIfSparse(HistogramSeries("", figure.Accent, histogram.Counts(f)))}
		return figure.Panel{ID: id, Title: title, Content: plot}
	}
	for c, channel := range RGB {
		s := HistogramSeries(channel.Name, channel.Ink, histogram.Counts(f.Plane(c)))
		plot.Series = append(plot.Series, outline(s))
	}
	return figure.Panel{ID: id, Title: title, Content: plot}
}

// outline draws bars as a line through the mean of every few, so that the gaps
// which a curve leaves between levels do not hide the other channels.
func outline(bars figure.Series) figure.Series {
	const points = 32
	line, width := figure.Series{Label: bars.Label, Ink: bars.Ink}, max(len(bars.Y)/points, 1)
	for first := 0; first < len(bars.Y); first += width {
		last, sum := min(first+width, len(bars.Y))-1, 0.0
		for _, share := range bars.Y[first : last+1] {
			sum += share
		}
		line.X, line.Y = append(line.X, (bars.X[first]+bars.X[last])/2), append(line.Y, sum/float64(last+1-first))
	}
	return line
}

// RGB names the channels of a colour image and gives each its ink.
var RGB = [3]struct {
	Name string
	Ink  figure.Ink
}{{"red", figure.Red}, {"green", figure.Green}, {"blue", figure.Blue}}
