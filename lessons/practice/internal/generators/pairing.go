package generators

import (
	"math"
	"slices"

	"pixelwave/engine/fourier"
	"pixelwave/engine/histogram"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

func toned(looks, histogramLooks string, change func(*raster.Image) *raster.Image) subject {
	return subject{looks, histogramLooks, func(f *raster.Image) *raster.Image { return change(square(f)) }}
}

var exposures = []subject{
	toned("a dark picture", "bars only at the left", squeezed(0, 100)),
	toned("a pale picture", "bars only at the right", squeezed(155, white)),
	toned("a picture with low contrast", "a narrow peak in the middle", squeezed(90, 165)),
	toned("a picture with the full range of levels", "bars spread from end to end", histogram.Equalize),
	toned("a picture with only four greys", "four separate bars", point.Quantize(white, 2).Apply),
}

// smallHistogram has few ticks and broad bars, to be legible in a small panel.
func smallHistogram(title string, f *raster.Image) figure.Panel {
	const levelsPerBar = 8
	bars := figure.Series{Style: figure.Bars}
	for counts := range slices.Chunk(floats(histogram.Counts(f)), levelsPerBar) {
		bars.X = append(bars.X, (float64(len(bars.X))+0.5)*levelsPerBar)
		bars.Y = append(bars.Y, sum(counts))
	}
	zero := figure.Tick{Label: "0"}
	return figure.Panel{Title: title, Content: figure.Plot{
		X:      figure.Axis{Label: "level", Max: white + 1, Ticks: []figure.Tick{zero, {At: white, Label: "255"}}},
		Y:      figure.Axis{Label: "pixels", Ticks: []figure.Tick{zero}},
		Series: []figure.Series{bars},
	}}
}

var pairHistograms = problem.Generator{
	ID: "pair-histograms", Title: "Match pictures to histograms", See: seeHistograms,
	Make: func(r *problem.Random) problem.Problem {
		return pairing{
			question: "Which histogram belongs to each picture?",
			sample:   problem.Pick(r, photographs...), subjects: problem.Shuffled(r, exposures...)[:3],
			noun: "Histogram", rule: "A histogram counts the pixels at each level, from black on the left to white on the right.",
			partner: smallHistogram,
		}.make(r)
	},
}

// patternSide is small enough for a single bin to be plain to see.
const patternSide = 48

func stripes(looks, spectrumLooks string, u, v float64) subject {
	return subject{looks, spectrumLooks, func(*raster.Image) *raster.Image {
		return synth.PeriodicNoise(aboutGray(raster.New(patternSide, patternSide, 1, white), 0), u, v, 120)
	}}
}

func bar(looks, spectrumLooks string, height, width int) subject {
	return subject{looks, spectrumLooks, func(*raster.Image) *raster.Image {
		return synth.Rectangle(patternSide, patternSide, height, width)
	}}
}

func blob(looks, spectrumLooks string, sigma float64) subject {
	return subject{looks, spectrumLooks, func(*raster.Image) *raster.Image {
		return raster.FromFunc(patternSide, patternSide, white, func(x, y int) float64 {
			r := math.Hypot(float64(x-patternSide/2), float64(y-patternSide/2))
			return white * math.Exp(-r*r/(2*sigma*sigma))
		})
	}}
}

// lookalikes are pairs whose spectra are easily confused with each other.
var lookalikes = [][]subject{
	{
		stripes("horizontal stripes", "dots above and below DC", 7, 0),
		stripes("vertical stripes", "dots left and right of DC", 0, 7),
	},
	{
		stripes("broad slanting stripes", "a slanting pair of dots close to DC", 2, 2),
		stripes("fine slanting stripes", "a slanting pair of dots far from DC", 9, 9),
	},
	{
		bar("a tall, thin bar", "a horizontal band", 19, 3),
		bar("a wide, low bar", "a vertical band", 3, 19),
	},
	{blob("a small soft spot", "a large bright area", 1.5), blob("a large soft spot", "a small bright area", 6)},
}

var pairSpectra = problem.Generator{
	ID: "pair-spectra", Title: "Match pictures to spectra", See: seeDrawing,
	Make: func(r *problem.Random) problem.Problem {
		pairs := problem.Shuffled(r, lookalikes...)
		return pairing{
			question: "Which centred log-magnitude spectrum belongs to each picture?",
			subjects: problem.Shuffled(r, pairs[0][0], pairs[0][1], problem.Pick(r, pairs[1]...)),
			noun:     "Spectrum",
			rule:     "A spectrum extends in the direction in which the picture changes. Finer detail has higher frequencies, which lie further from DC.",
			partner: func(title string, f *raster.Image) figure.Panel {
				spectrum := fourier.Transform(f).Shift().Magnitude()
				return figure.Panel{
					Title:   title,
					Content: figure.Image{Data: spectrum, Display: figure.Log, Bins: true, Centered: true, Given: true},
				}
			},
		}.make(r)
	},
}
