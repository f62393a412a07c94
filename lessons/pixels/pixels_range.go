package pixels

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

const noiseSeed = 1

func pixelsRange() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	noise := figure.Slider{ID: "sigma", Label: "Noise σ", Unit: "levels", Max: 100, Step: 1, Default: 30}
	return &figure.Figure{
		ID:       "range",
		Title:    "Two ways to bring values into range",
		Controls: []figure.Control{picture, noise},
		Columns:  3,
		Probe:    &figure.Probe{Name: "rescaled", X: 300, Y: 100},
		Tries:    []figure.Try{pixelsRescaledNoise},
		Run: func(in *figure.Input) figure.Result {
			clean := picture.Get(in)
			sigma := tones.LevelOf(in, noise, clean)
			f := synth.GaussianNoise(clean, sigma, noiseSeed)
			low, high := f.Range()
			d := in.Draft(f, 256)
			clipped, outside, lost := clip(d.Image)
			rescaled := rescale(d.Image, low, high)
			return figure.Result{
				Panels: []figure.Panel{
					{
						ID: "outside", Title: "Out of range", Content: figure.Image{Data: d.Whole(outside), Display: figure.Signed},
						Explain: explainer(clean, f, func(r float64) (float64, string) { return workOutside(r, f.Top()) }, ""),
					},
					{
						ID: "clipped", Title: "Clipped", Content: figure.Image{Data: d.Whole(clipped)},
						Explain: explainer(clean, f, func(r float64) (float64, string) {
							return tones.WorkClip(r, f.Top())
						}, "clipped-histogram"),
					},
					{
						ID: "rescaled", Title: "Rescaled", Main: true, Content: figure.Image{Data: d.Whole(rescaled)},
						Explain: explainer(clean, f, func(r float64) (float64, string) {
							return tones.WorkRescale(r, f.Top(), low, high)
						}, "rescaled-histogram"),
					},
					wideHistogram(rescaled, low, high),
					tones.Histogram("clipped-histogram", "Histogram after clipping", "g", clipped),
					tones.Histogram("rescaled-histogram", "Histogram after rescaling", "g", rescaled),
				},
				Readouts: []figure.Readout{
					{ID: "min", Label: "Smallest value, min", Value: figure.Number(low)},
					{ID: "max", Label: "Largest value, max", Value: figure.Number(high)},
					{ID: "lost", Label: "Pixels out of range", Value: explain.Percent(float64(lost) / float64(len(f.Pix)))},
				},
				Steps: []ops.Step{
					{Op: "noise-gaussian", Params: map[string]any{"sigma": sigma, "seed": float64(noiseSeed)}}, {Op: "rescale"},
				},
			}
		},
	}
}

// clip returns f cut to its range; an image that is −1 where f was below it and
// 1 where above; and the number of such samples.
func clip(f *raster.Image) (clipped, outside *raster.Image, lost int) {
	clipped, outside = f.Clone(), raster.New(f.Rows, f.Cols, 1, 1)
	white := float32(f.Max)
	for i, r := range f.Pix {
		if r < 0 {
			clipped.Pix[i], outside.Pix[i] = 0, -1
			lost++
		} else if r > white {
			clipped.Pix[i], outside.Pix[i] = white, 1
			lost++
		}
	}
	return clipped, outside, lost
}

// rescale stretches low..high to fill the range. If they are equal, all is black.
func rescale(f *raster.Image, low, high float64) *raster.Image {
	if low == high {
		return f.Blank()
	}
	return f.Affine(-low, f.Top()/(high-low))
}

// wideHistogram shows the histogram of the image that was rescaled from
// low..high, which is the rescaled one's with its axis stretched back.
func wideHistogram(rescaled *raster.Image, low, high float64) figure.Panel {
	top := rescaled.Top()
	bars := tones.HistogramSeries("", figure.Accent, histogram.Counts(rescaled))
	for i, level := range bars.X {
		bars.X[i] = low + math.Max(high-low, 1)*level/top
	}
	return figure.Panel{
		ID: "noisy", Title: "Histogram of the noisy f",
		Marks: []figure.Mark{{Shape: figure.AtX, Ink: figure.Muted}, {Shape: figure.AtX, X: top, Ink: figure.Muted}},
		Note:  figure.Textf("The two lines are at 0 and %v.", top),
		Content: figure.Plot{
			X: figure.Axis{Label: "value f", Min: math.Min(low, 0), Max: math.Max(high, top)}, Y: figure.Axis{Label: "probability"},
			Series: []figure.Series{bars},
		},
	}
}

// explainer adds the noise and then does work, whose result is marked on the histogram with an ID.
func explainer(clean, f *raster.Image, work func(r float64) (float64, string), id string) func(figure.Pixel) figure.Explanation {
	return func(at figure.Pixel) figure.Explanation {
		level, r := clean.At(at.X, at.Y), f.At(at.X, at.Y)
		g, line := work(r)
		explanation := explain.Worked(g, figure.Textf("Picture plus noise: f = %s = %v", explain.Sum(level, r-level), r), line)
		explanation.Marks = map[string][]figure.Mark{"noisy": tones.LevelMark("f", r)}
		if id != "" {
			explanation.Marks[id] = tones.LevelMark("g", g)
		}
		return explanation
	}
}

func workOutside(r, top float64) (float64, string) {
	switch {
	case r < 0:
		return -1, "That is below 0, so it is marked black, **−1**."
	case r > top:
		return 1, figure.Textf("That is above %v, so it is marked white, **1**.", top)
	}
	return 0, "That is in range, so it is left grey, **0**."
}
