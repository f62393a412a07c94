package restoration

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

var deblurringLesson = &figure.Lesson{
	ID:    "deblurring",
	Title: "Removing blur",
	Goal:  "Model a blur by its transfer function, see why dividing by it fails, and restore the image with the Wiener filter.",
	Topic: "Inverse filtering and minimum mean square error (Wiener) filtering",
	Terms: []string{
		"deblur", "deconvolution", "degradation function", "point spread function", "PSF", "motion blur", "atmospheric turbulence",
		"inverse filter", "pseudo-inverse", "Wiener filter", "constrained least squares", "regularization", "PSNR", "challenge",
	},
	Figures:    []*figure.Figure{deblurringModel(), deblurringInverse(), deblurringWiener(), deblurringPhoto(), deblurringChallenges()},
	Challenges: challengeChoice.Options,
	Cover:      figure.Cover{Figure: "model", Name: "degraded"},
}

var sharpPicture = figure.Picture{Default: "camera", MaxSide: largestSide}

func deblurringModel() *figure.Figure {
	controls, sigma := newBlurControls("", "motion"), faintNoiseSlider("sigma", 0.5)
	return &figure.Figure{
		ID:       "model",
		Title:    "A blur in both domains",
		Controls: []figure.Control{controls.kind, controls.length, controls.angle, controls.c, sigma, sharpPicture},
		Columns:  5,
		Tries:    []figure.Try{deblurringFirstZero},
		Run: func(in *figure.Input) figure.Result {
			f, b := sharpPicture.Get(in), controls.get(in)
			d := in.Draft(f, draftSide)
			g := degrade(in, d.Image, b.in(d), sigma.Get(in))
			point := spreadPoint(in, d.Image, g.blur)
			reach := float64(min(nearDC, max(f.Rows, f.Cols)))
			profile := spectra.ProfilePlot(figure.Sampled("", figure.Accent, 0, reach, 241, b.profile(b.model().Transfer(), f)))
			profile.Span = 2
			if b.isMotion {
				profile.Title = "H along the motion"
			}
			result := figure.Result{Panels: []figure.Panel{
				show.Original("Sharp image f", f).Named("input"), spreadPanel(point, int(d.Length(32))), transferPanel(point, g.blur),
				show.Large(show.Main(enlarged(d, g.panel()))), profile, degradedSpectrum(in, g.g),
			}, Steps: b.steps()}
			if g.sigma > 0 {
				result.Steps = append(result.Steps, noiseStep(g.noise))
			}
			return result
		},
	}
}

// steps returns the operation that blurs, for "Show as code".
func (b blur) steps() []ops.Step {
	if b.isMotion {
		return []ops.Step{{Op: "motion-blur", Params: map[string]any{"length": b.length, "angle": b.angle, "pad": "none"}}}
	}
	return []ops.Step{{Op: "turbulence-blur", Params: map[string]any{"c": b.c, "pad": "none"}}}
}

// spreadPoint blurs one pixel of 100 in the middle of a black picture, which gives h in percent.
func spreadPoint(in *figure.Input, like *raster.Image, b blur) *spectra.Filtering {
	point := figure.Memo(in, "point", func() *raster.Image {
		point := raster.New(like.Rows, like.Cols, 1, 100)
		point.Set(like.Rows/2, like.Cols/2, 100)
		return point
	}, like)
	k := spectra.Transform(in, "point", point, frequency.None).Filter(b.model().Transfer(), nearDC/2)
	k.Reach = nearDC
	return k
}

func spreadPanel(point *spectra.Filtering, reach int) figure.Panel {
	h := point.Result
	return figure.Panel{
		ID: "spread", Title: "PSF h, in %",
		Content: figure.Image{Data: h, High: show.Largest(h), Centered: true, Window: spectra.Middle(h.Rows, h.Cols, reach)},
		Explain: func(at figure.Pixel) figure.Explanation {
			return point.ExplainAs(figure.Pixel{X: at.X + h.Rows/2, Y: at.Y + h.Cols/2}, spectra.Symbols{In: "point", Spectrum: "100", Gain: "H", Out: "h"})
		},
	}
}

func transferPanel(point *spectra.Filtering, b blur) figure.Panel {
	point.Formula = func(u, v float64) string {
		if !b.isMotion {
			return figure.Textf("exp(−%v × %v^{5/3})", b.c, math.Hypot(u, v))
		}
		if 2*math.Abs(u) == float64(point.P) || 2*math.Abs(v) == float64(point.Q) {
			return "the mean of sin(πw)/πw at both ends of the spectrum"
		}
		down, across := b.ray(b.length)
		return figure.Textf("sin(πw)/πw at w = %v, so H", down*u/float64(point.P)+across*v/float64(point.Q))
	}
	panel := show.Titled("Degradation function H", point.TransferPanel())
	if im := panel.Content.(figure.Image); b.isMotion {
		im.Low = -0.25 // below the deepest dip of a sinc
		panel.Content = im
	}
	return panel
}

func deblurringInverse() *figure.Figure {
	controls, sigma := newBlurControls("inverse-", "turbulence"), faintNoiseSlider("inverse-sigma", 1)
	limited := figure.Switch{ID: "limited", Label: "Limit the radius", Default: true}
	radius := figure.Slider{ID: "radius", Label: "Radius D_{0}", Unit: "bins", Min: 1, Max: 200, Step: 1, Default: 70, When: limited.Is(true)}
	return &figure.Figure{
		ID:       "inverse",
		Title:    "Divide by H",
		Controls: []figure.Control{radius, limited, sigma, controls.kind, controls.length, controls.angle, controls.c, sharpPicture},
		Columns:  show.BesideColumns,
		Tries:    []figure.Try{deblurringFaintNoise},
		Run: func(in *figure.Input) figure.Result {
			f, b := sharpPicture.Get(in), controls.get(in)
			strength := figure.Memo(in, "strength", func() []float64 { return ringStrengths(f, int(radius.Max)) }, f)
			d := in.Draft(f, draftSide)
			g := degrade(in, d.Image, b.in(d), sigma.Get(in))
			undo := undoing{blur: g.blur, pad: frequency.None}
			H := b.profile(b.model().Transfer(), f)
			last := len(strength) - 1

			// White noise has the same expected |N| in every bin.
			noise := sigma.Get(in) * tones.LevelScale(f) * math.Sqrt(float64(f.Rows*f.Cols))
			parts := logPlot("parts", "Image and noise in G", "magnitude", 0, 8,
				figure.Sampled("|H·F|", figure.Accent, 0, float64(last), last+1, func(D float64) float64 { return math.Abs(H(D)) * strength[int(D+0.5)] }),
				figure.Sampled("|N|", figure.Second, 0, float64(last), 2, func(float64) float64 { return noise }))
			gain := logPlot("gain", "Gain of the inverse filter", "|1/H|", 0, 6,
				figure.Sampled("", figure.Accent, 0, float64(last), 4*last+1, func(D float64) float64 { return 1 / math.Abs(H(D)) }))
			if limited.Get(in) {
				undo.method.Radius = radius.Get(in)
				parts.Handles = []figure.Handle{figure.DragX(radius)}
				gain.Handles = parts.Handles
			}
			return figure.Result{
				Panels: show.BeforeAndAfter(scored(d, g.panel()), parts, gain, scored(d, undo.panel("result", "Inverse filter", g.g, d.Step > 1))),
				Steps:  undo.steps(), From: g.g,
			}
		},
	}
}

// ringStrengths returns the root mean square of |F| at each distance from DC, as far as reach.
func ringStrengths(f *raster.Image, reach int) []float64 {
	const directions = 48
	F := frequency.Prepare(f, frequency.None)
	strengths := make([]float64, max(min(reach, min(f.Rows, f.Cols)/2), 1)+1)
	for D := range strengths {
		for i := range directions {
			sin, cos := math.Sincos(math.Pi * float64(i) / directions)
			size := cmplx.Abs(F.At(0, int(math.Round(float64(D)*sin)), int(math.Round(float64(D)*cos))))
			strengths[D] += size * size / directions
		}
		strengths[D] = math.Sqrt(strengths[D])
	}
	return strengths
}

// powersOfTen is a logarithmic axis, on which a value is drawn at its log₁₀.
func powersOfTen(label string, low, high, step int) figure.Axis {
	axis := figure.Axis{Label: label, Min: float64(low), Max: float64(high)}
	for power := low; power <= high; power += step {
		axis.Ticks = append(axis.Ticks, figure.Tick{At: float64(power), Label: figure.Textf("10^{%d}", power)})
	}
	return axis
}

// logPlot draws curves against D, cut to the range from 10^low to 10^high.
func logPlot(id, title, label string, low, high int, curves ...figure.Series) figure.Panel {
	for _, curve := range curves {
		for i, y := range curve.Y {
			curve.Y[i] = min(max(math.Log10(y), float64(low)), float64(high))
		}
	}
	return figure.Panel{ID: id, Title: title, Content: figure.Plot{X: figure.Axis{Label: "D (bins)"}, Y: powersOfTen(label, low, high, 2), Series: curves}}
}

var methodChoice = figure.Choice{ID: "method", Label: "Filter", Options: []figure.Option{
	{Value: "wiener", Label: "Wiener"}, {Value: "least-squares", Label: "Least squares"},
}}

func constantSlider(id string, start float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Constant K", Min: 0.00001, Max: 1, Step: 0.00001, Default: start, Log: true}
}

func methodOf(name string, k float64) restoration.Method {
	if name == "wiener" {
		return restoration.Method{K: k}
	}
	return restoration.Method{Gamma: k}
}
