package histograms

import (
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
)

// occupied is the number of levels that some pixel has.
func occupied(counts []int) int {
	levels := 0
	for _, n := range counts {
		levels += min(n, 1)
	}
	return levels
}

func floats(counts []int) []float64 {
	values := make([]float64, len(counts))
	for i, n := range counts {
		values[i] = float64(n)
	}
	return values
}

// withBands draws counts over a plot of a histogram, to the scale of its first
// series. They are averaged in bands, since single bars are too tall or missing.
func withBands(panel figure.Panel, label string, counts []int) figure.Panel {
	plot := panel.Content.(figure.Plot)
	bands, meanHeight := min(16, len(counts)), 0.0
	for _, height := range plot.Series[0].Y {
		meanHeight += height / float64(len(plot.Series[0].Y))
	}
	s := figure.Series{Label: figure.Textf("%s in %d bands", label, bands), Style: figure.Steps, Ink: figure.Second}
	for band := range bands {
		first, end := band*len(counts)/bands, (band+1)*len(counts)/bands
		share := float64(tones.Total(counts[first:end])) / float64(tones.Total(counts))
		height := meanHeight * share * float64(len(counts)) / float64(end-first)
		s.X, s.Y = append(s.X, float64(first)-0.5, float64(end)-0.5), append(s.Y, height, height)
	}
	plot.Series = append(plot.Series, s)
	panel.Content = plot
	return panel
}
