package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/windows"
)

func sharpeningLaplacian() *figure.Figure {
	picture := figure.Picture{Default: "coins"}
	soften := figure.Slider{ID: "sigma", Label: "Blur the picture first, σ", Unit: "px", Max: 3, Step: 0.1, Default: 0.8}
	units := figure.Choice{ID: "units", Label: "Unit of frequency", Options: []figure.Option{
		{Value: "cycles", Label: "Cycles per pixel"}, {Value: "bins", Label: "Bins, then rescale"},
	}}
	slip := figure.Switch{ID: "bins", Label: "Use bins, and do not rescale", Slip: true}
	return &figure.Figure{
		ID:       "laplacian",
		Title:    "The Laplacian, by its transfer function and by a 3×3 kernel",
		Controls: []figure.Control{picture, soften, units, slip},
		Columns:  3,
		Aspect:   1.25,
		View:     figure.View{Zoom: 4, X: 0.15, Y: 0.87},
		Tries:    []figure.Try{sharpeningInBins},
		Run: func(in *figure.Input) figure.Result {
			d := in.DraftInView(picture.Get(in), 256, int(3*soften.Max))
			f, steps := d.Image, []ops.Step{}
			if sigma := soften.Get(in); sigma > 0 {
				f = spatial.Gaussian(f, d.Length(sigma), 0, raster.Replicate)
				steps = append(steps, ops.Step{Op: "gaussian", Params: map[string]any{"sigma": sigma, "border": "replicate"}})
			}
			s, laplacian := spectra.Transform(in, "", f, frequency.Mirror), laplacianInCycles
			if units.Get(in) == "bins" {
				laplacian = laplacianRescaled
			}
			exact, step := laplacian(s)
			// A few extreme pixels would leave the rest a faint grey.
			reach := show.Largest(exact.Result) / 2
			detail := figure.Image{Data: exact.Result, Display: figure.Signed, Low: -reach, High: reach}
			explainDetail := func(at figure.Pixel) figure.Explanation {
				return exact.ExplainAs(at, spectra.Symbols{In: "f", Spectrum: "F", Gain: "H", Out: "∇²f"})
			}
			sharp := figure.Panel{
				ID: "result", Title: "f − ∇²f, frequency domain", Main: true,
				Content: figure.Image{Data: raster.Mix(1, f, -1, exact.Result)},
				Explain: func(at figure.Pixel) figure.Explanation {
					e, r := explainDetail(at), f.At(at.X, at.Y)
					return explain.Then(e, r-e.Result, figure.Textf("g = f − ∇²f = %s = **%v**", explain.Sum(r, -e.Result), r-e.Result))
				},
			}

			kernel := windows.Linear{F: f, Kernel: spatial.LaplacianKernel(4), Symbol: "∇²f"}
			kernelDetail := detail
			kernelDetail.Data = kernel.Apply()
			var last figure.Panel
			if slip.Get(in) {
				last = s.Filter(frequency.Emphasis(1, -1, laplacianInBins()), halfway(s)).ResultPanel("f − ∇²f in bins", figure.Clipped)
				last.ID, last.Slip = "slip", true
			} else {
				sharpener := windows.Linear{F: f, Kernel: spatial.LaplacianSharpenKernel(4)}
				last = figure.Panel{
					ID: "kernel-result", Title: "f − ∇²f, 3×3 kernel", Content: figure.Image{Data: sharpener.Apply()}, Explain: sharpener.Explain,
				}
			}
			return figure.Result{Steps: append(steps, step), Panels: d.Panels(
				windows.Input("Image f", f),
				figure.Panel{ID: "laplacian", Title: "∇²f, frequency domain", Content: detail, Explain: explainDetail},
				sharp, laplacianGains(s),
				figure.Panel{ID: "kernel-laplacian", Title: "∇²f, 3×3 kernel", Content: kernelDetail, Explain: kernel.Explain},
				last,
			)}
		},
	}
}

// halfway is half the distance from DC to the edge of the spectrum.
func halfway(s *spectra.Spectrum) float64 { return float64(min(s.P, s.Q)) / 4 }

// laplacianInCycles returns the Laplacian, and the step that sharpens with it.
func laplacianInCycles(s *spectra.Spectrum) (*spectra.Filtering, ops.Step) {
	return s.Filter(frequency.Laplacian(), halfway(s)),
		ops.Step{Op: "frequency-laplacian-sharpen", Params: map[string]any{"pad": "mirror"}}
}

// laplacianInBins is H = −4π²D², as Gonzalez and Woods give it.
func laplacianInBins() frequency.Transfer {
	return frequency.Custom(func(u, v float64) float64 { return -4 * math.Pi * math.Pi * (u*u + v*v) })
}

// laplacianRescaled is laplacianInCycles by the textbook's convention: in bins, and
// scaled down until its largest value is white. A flat picture's is left as it is.
func laplacianRescaled(s *spectra.Spectrum) (*spectra.Filtering, ops.Step) {
	k, top := s.Filter(laplacianInBins(), halfway(s)), s.Picture.Top()
	scale := top / max(show.Largest(k.Result), top)
	k.H, k.Result = frequency.Emphasis(0, scale, k.H), k.Result.Affine(0, scale)
	const source = "in_bins = filter(f, -4*pi^2*D^2, pad=\"mirror\")\ng = f - top*in_bins/max(max(abs(in_bins)), top)"
	return k, ops.Step{Op: "formula", Params: map[string]any{"source": source}}
}

// laplacianGains plots both Laplacians' gains for the sinusoids that run across the image.
func laplacianGains(s *spectra.Spectrum) figure.Panel {
	const nyquist, points = 0.5, 65
	return figure.Panel{ID: "gains", Title: "Gain of the two Laplacians", Content: figure.Plot{
		X: figure.Axis{Label: "frequency across (cycles per pixel)"}, Y: figure.Axis{Label: "gain"},
		Series: []figure.Series{
			figure.Sampled("H_{L}", figure.Accent, 0, nyquist, points, func(cycles float64) float64 {
				return frequency.Laplacian().At(0, cycles*float64(s.Q), s.P, s.Q)
			}),
			figure.Sampled("3×3 kernel", figure.Second, 0, nyquist, points, gainAcross(spatial.LaplacianKernel(4))),
		},
	}}
}

// gainAcross returns a symmetric kernel's gain for a sinusoid across the image, by its cycles per pixel.
func gainAcross(w spatial.Kernel) func(cycles float64) float64 {
	return func(cycles float64) float64 { return real(w.Response(0, 2*math.Pi*cycles)) }
}
