package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

var sharpeningLesson = &figure.Lesson{
	ID:    "frequency-sharpening",
	Title: "Sharpening in frequency",
	Goal:  "Sharpen an image by turning its fast waves up, and recognize the spatial sharpeners as filters H.",
	Terms: []string{
		"Laplacian", "unsharp masking", "high-boost", "highboost", "high-frequency emphasis", "HFE", "k1", "k2",
		"cycles per pixel", "equalization", "halo", "X-ray",
	},
	Figures: []*figure.Figure{
		sharpeningLaplacian(), sharpeningUnsharp(), sharpeningShapes(), sharpeningBoost(), sharpeningEmphasis(),
	},
	Cover: figure.Cover{Figure: "emphasis", Panel: 2},
}

// emphasized filters a spectrum with k1 + k2·high-pass, the form of every sharpener here but the Laplacian.
func emphasized(s *spectra.Spectrum, r spectra.Radial, k1, k2 float64) *spectra.Filtering {
	k := s.Filter(frequency.Emphasis(k1, k2, frequency.Highpass(r.Shape, r.D0, r.Order)), r.D0)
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

func sharpeningLaplacian() *figure.Figure {
	picture := figure.Picture{Default: "coins"}
	soften := figure.Slider{ID: "sigma", Label: "Blur the picture first, σ", Unit: "px", Max: 3, Step: 0.1, Default: 0.8}
	slip := figure.Switch{ID: "bins", Label: "Leave u and v in bins", Slip: true}
	return &figure.Figure{
		ID:       "laplacian",
		Title:    "The Laplacian, exactly and by a 3×3 kernel",
		Controls: []figure.Control{picture, soften, slip},
		Columns:  3,
		Aspect:   1.25,
		View:     figure.View{Zoom: 4, X: 0.15, Y: 0.87},
		Tries: []figure.Try{{
			Do:  "Forget to divide by P and Q",
			See: "The Laplacian comes out hundreds of thousands of times too large: read the range under the panel. It swamps f, and nearly every pixel clips to black or white.",
			Set: figure.Settings{"bins": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, steps := picture.Get(in), []ops.Step{}
			if sigma := soften.Get(in); sigma > 0 {
				f = spatial.Gaussian(f, sigma, 0, raster.Replicate)
				steps = append(steps, ops.Step{Op: "gaussian", Params: map[string]any{"sigma": sigma, "border": "replicate"}})
			}
			s := spectra.Transform(in, "", f, frequency.Mirror)
			quarter := float64(min(s.P, s.Q)) / 4
			exact := s.Filter(frequency.Laplacian(), quarter)
			sharp := s.Filter(frequency.Emphasis(1, -1, frequency.Laplacian()), quarter)
			// A few extreme pixels would leave the rest a faint grey.
			reach := show.Largest(exact.Result) / 2
			detail := figure.Image{Data: exact.Result, Display: figure.Signed, Low: -reach, High: reach}

			kernel := windows.Linear{F: f, Kernel: spatial.LaplacianKernel(4), Symbol: "∇²f"}
			sharpener := windows.Linear{F: f, Kernel: spatial.LaplacianSharpenKernel(4)}
			kernelDetail := detail
			kernelDetail.Data = kernel.Apply()
			panels := []figure.Panel{
				windows.Input("Image f", f),
				{Title: "∇²f by H", Content: detail, Explain: exact.ExplainPixel},
				{Title: "f − ∇²f by H", Main: true, Content: figure.Image{Data: sharp.Result}, Explain: sharp.ExplainPixel},
				laplacianGains(s),
				{Title: "∇²f by the kernel", Content: kernelDetail, Explain: kernel.Explain},
				{Title: "f − ∇²f by the kernel", Content: figure.Image{Data: sharpener.Apply()}, Explain: sharpener.Explain},
			}
			if slip.Get(in) {
				inBins := s.Filter(frequency.Custom(func(u, v float64) float64 {
					return 1 + 4*math.Pi*math.Pi*(u*u+v*v)
				}), quarter)
				panels[5] = inBins.ResultPanel("f − ∇²f in bins", figure.Clipped)
				panels[5].Slip = true
			}
			return figure.Result{
				Panels: panels,
				Steps:  append(steps, ops.Step{Op: "frequency-laplacian-sharpen", Params: map[string]any{"pad": "mirror"}}),
			}
		},
	}
}

// laplacianGains plots both Laplacians' gains for the waves that run across the image.
func laplacianGains(s *spectra.Spectrum) figure.Panel {
	const nyquist, points = 0.5, 65
	return figure.Panel{Title: "Gain for waves across", Content: figure.Plot{
		X: figure.Axis{Label: "v/Q (cycles per pixel)"}, Y: figure.Axis{Label: "H"},
		Series: []figure.Series{
			figure.Sampled("exact", figure.Accent, 0, nyquist, points, func(cycles float64) float64 {
				return frequency.Laplacian().At(0, cycles*float64(s.Q), s.P, s.Q)
			}),
			figure.Sampled("3×3 kernel", figure.Second, 0, nyquist, points, gainAcross(spatial.LaplacianKernel(4))),
		},
	}}
}

// gainAcross returns a symmetric kernel's gain for a wave across the image, by its cycles per pixel.
func gainAcross(w spatial.Kernel) func(cycles float64) float64 {
	return func(cycles float64) float64 { return real(w.Response(0, 2*math.Pi*cycles)) }
}

func sharpeningEmphasis() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "rocket"}, ownCutoff("emphasis", frequency.Gaussian, 70)
	offset := figure.Slider{ID: "k1", Label: "Offset k_{1}", Max: 2, Step: 0.05, Default: 0.5}
	gain := figure.Slider{ID: "k2", Label: "Gain k_{2}", Max: 5, Step: 0.05, Default: 0.75}
	presets := figure.Presets{Options: []figure.Preset{
		{Label: "D_{0} 70, k_{1} 0.5, k_{2} 0.75", Set: figure.Settings{cutoff.D0.ID: "70", "k1": "0.5", "k2": "0.75"}},
		{Label: "Keep the tones", Set: figure.Settings{"k1": "1", "k2": "1"}},
	}}
	return &figure.Figure{
		ID:       "emphasis",
		Title:    "High-frequency emphasis, then equalization",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, offset, gain, presets},
		Columns:  3,
		Aspect:   1.45,
		Tries: []figure.Try{{
			Do:  "Make the detail five times as strong as the shading",
			See: "With k_{1} = 0.25 and k_{2} = 1 the emphasized image is darker still, but equalizing restores the range. Every strut of the towers stands out, and so does the noise in the sky.",
			Set: figure.Settings{"k1": "0.25", "k2": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, radial, k1, k2 := picture.Get(in), cutoff.Get(in), offset.Get(in), gain.Get(in)
			k := emphasized(spectra.Transform(in, "", f, frequency.Mirror), radial, k1, k2)
			k.Reach = nearDC
			profile := spectra.ProfilePlot(k.Profile("", figure.Accent))
			profile.Handles = []figure.Handle{figure.DragX(cutoff.D0)}
			result := equalizedPanel("g equalized", k.Result)
			result.Main = true
			return figure.Result{
				Panels: []figure.Panel{
					show.Original("Image f", f), k.ResultPanel("Emphasized g", figure.Clipped), result,
					profile, tones.Histogram("levels", "Histogram of g", "r", k.Result),
					figure.Memo(in, "equalized", func() figure.Panel { return equalizedPanel("f equalized", f) }, f),
				},
				Readouts: []figure.Readout{
					{ID: "slow", Label: "Gain for shading, k_{1}", Value: figure.Number(k1)},
					{ID: "fast", Label: "Gain for detail, k_{1} + k_{2}", Value: figure.Number(k1 + k2)},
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
