package filters

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

var sharpeningLesson = &figure.Lesson{
	ID:    "frequency-sharpening",
	Title: "Sharpening in the frequency domain",
	Goal:  "Sharpen an image by amplifying its high frequencies, and write each spatial sharpening filter as a transfer function.",
	Topic: "The Laplacian in the frequency domain; unsharp masking, high-boost filtering and high-frequency-emphasis filtering",
	Terms: []string{
		"Laplacian", "unsharp masking", "high-boost", "highboost", "high-frequency emphasis", "HFE", "k1", "k2",
		"cycles per pixel", "equalization", "halo", "X-ray",
	},
	Figures: []*figure.Figure{
		sharpeningLaplacian(), sharpeningUnsharp(), sharpeningShapes(), sharpeningBoost(), sharpeningEmphasis(),
	},
	Cover: figure.Cover{Figure: "emphasis", Name: "result"},
}

// emphasized filters a spectrum with k1 + k2·high-pass, the form of every sharpener here but the Laplacian.
func emphasized(s *spectra.Spectrum, r spectra.Radial, k1, k2 float64) *spectra.Filtering {
	k := s.FilterInBins(frequency.Emphasis(k1, k2, frequency.Highpass(r.Shape, r.D0, r.Order)), r.D0, r.D0)
	k.Formula = func(u, v float64) string {
		return figure.Textf("%v + %v × (1 − %s)", k1, k2, r.LowpassFormula(u, v))
	}
	return k
}

// emphasisStep is the operation with a radial filter's parameters and further ones.
func emphasisStep(op string, r spectra.Radial, weights map[string]float64) ops.Step {
	params := r.Params(frequency.Mirror)
	for name, weight := range weights {
		params[name] = weight
	}
	return ops.Step{Op: op, Params: params}
}

func sharpeningEmphasis() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "rocket"}, ownCutoff("emphasis", frequency.Gaussian, 70)
	offset := figure.Slider{ID: "k1", Label: "Offset k_{1}", Max: 2, Step: 0.05, Default: 0.5}
	gain := figure.Slider{ID: "k2", Label: "Weight k_{2}", Max: 5, Step: 0.05, Default: 0.75}
	presets := figure.Presets{Options: []figure.Preset{
		{Label: "D_{0} 70, k_{1} 0.5, k_{2} 0.75", Set: figure.Settings{cutoff.D0.ID: "70", "k1": "0.5", "k2": "0.75"}},
		{Label: "Keep the brightness", Set: figure.Settings{"k1": "1", "k2": "1"}},
	}}
	return &figure.Figure{
		ID:       "emphasis",
		Title:    "High-frequency emphasis, then equalization",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, offset, gain, presets},
		Columns:  3,
		Aspect:   1.45,
		Tries:    []figure.Try{sharpeningOffset},
		Run: func(in *figure.Input) figure.Result {
			f, radial, k1, k2 := picture.Get(in), cutoff.Get(in), offset.Get(in), gain.Get(in)
			plain := figure.Memo(in, "equalized", func() figure.Panel { return equalizedPanel("f equalized", f).Named("equalized") }, f)
			k := emphasized(spectra.Transform(in, "", f, frequency.Mirror), radial, k1, k2)
			k.Reach = nearDC
			profile := spectra.ProfilePlot(k.Profile("", figure.Accent))
			profile.Handles = []figure.Handle{figure.DragX(cutoff.D0)}
			g := k.Reduced(k.Result)
			result := equalizedPanel("g equalized", g).Named("result")
			result.Main, result.Content = true, figure.Image{Data: k.Enlarged(result.Content.(figure.Image).Data)}
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f), k.ResultPanel("Emphasized g", figure.Clipped).Named("emphasized"), result,
					profile, tones.Histogram("levels", "Histogram of g", "r", g), plain,
				},
				Readouts: []figure.Readout{
					{ID: "slow", Label: "Gain at DC", Value: figure.Number(k1)},
					{ID: "fast", Label: "Gain at high frequencies", Value: figure.Number(k1 + k2)},
				},
				Steps: []ops.Step{emphasisStep("emphasis", radial, map[string]float64{"k1": k1, "k2": k2}), {Op: "equalize"}},
			}
		},
	}
}

func equalizedPanel(title string, f *raster.Image) figure.Panel {
	return figure.Panel{
		Title: title, Content: figure.Image{Data: histogram.Equalize(f)},
		Explain: func(at figure.Pixel) figure.Explanation {
			r := f.At(at.X, at.Y)
			level := raster.Level(r, f.Max)
			below := tones.Total(histogram.Counts(f)[:level+1])
			s := float64(histogram.Share(below, len(f.Pix), f.Max))
			return figure.Explanation{
				Result: s,
				Parts: []figure.Panel{tones.Swatches(f.Max, []string{"before", "after"}, r, s), explain.Lines(
					figure.Textf("%v, rounded and clipped, is level %d.", r, level),
					figure.Textf("%d of the %d pixels are at that level or below.", below, len(f.Pix)),
					figure.Textf("s = round(%d × %d / %d) = **%v**", f.Max, below, len(f.Pix), s),
				)},
			}
		},
	}
}
