package restoration

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

func deblurringWiener() *figure.Figure {
	controls, sigma, constant := newBlurControls("wiener-", "motion"), faintNoiseSlider("wiener-sigma", 2), constantSlider("k", 0.01)
	slip := figure.Switch{ID: "too-strong", Label: "Assume 1.5 times the true blur", Slip: true}
	return &figure.Figure{
		ID:       "wiener",
		Title:    "Divide by H only where that is safe",
		Controls: []figure.Control{constant, methodChoice, sigma, controls.kind, controls.length, controls.angle, controls.c, slip, sharpPicture},
		Columns:  show.BesideColumns,
		Tries:    []figure.Try{deblurringMoreNoise},
		Run: func(in *figure.Input) figure.Result {
			f, b, name, k := sharpPicture.Get(in), controls.get(in), methodChoice.Get(in), constant.Get(in)
			// The curve takes a filter for each point, so a draft keeps the last exact one.
			curve := figure.Memo(in, "last curve", func() *figure.Series { return new(figure.Series) })
			d := in.Draft(f, draftSide)
			g := degrade(in, d.Image, b.in(d), sigma.Get(in))
			if d.Step == 1 {
				*curve = figure.Memo(in, "curve", func() figure.Series { return scoreCurve(f, g, name) }, g.noisy, name)
			}
			undo := undoing{g.blur, methodOf(name, k), frequency.None}
			title := []string{"Wiener filter", "Constrained least squares"}[methodChoice.Index(in)]
			before, after := scored(d, g.panel()), scored(d, undo.panel("result", title, g.g, d.Step > 1))
			scores := figure.Panel{
				ID: "scores", Title: "PSNR against K", Marks: []figure.Mark{{Shape: figure.AtX, X: math.Log10(k), Ink: figure.Second}},
				Content: figure.Plot{X: powersOfTen("K", -5, 0, 2), Y: figure.Axis{Label: "PSNR (dB)"}, Series: []figure.Series{*curve}},
			}
			result := figure.Result{
				Panels: show.BeforeAndAfter(before, scores, restoringGain(f, b, undo), after), Steps: undo.steps(), From: g.g,
			}
			if slip.Get(in) {
				undo.blur.length, undo.blur.c = 1.5*undo.blur.length, 1.5*undo.blur.c
				wrong := scored(d, undo.panel("wrong", "With the wrong H", g.g, d.Step > 1))
				wrong.Slip = true
				result.Panels = []figure.Panel{before, show.Main(show.Large(after)), show.Large(wrong), scores}
			}
			return result
		},
	}
}

// scoreCurve gives the PSNR of a method against log₁₀ K.
func scoreCurve(f *raster.Image, g degraded, method string) figure.Series {
	G, estimate := frequency.Prepare(g.g, frequency.None), g.g.Blank()
	return figure.Sampled("", figure.Accent, -5, 0, 11, func(power float64) float64 {
		G.Apply(estimate, methodOf(method, math.Pow(10, power)).Transfer(g.blur.model()))
		return shownPSNR(f, estimate)
	})
}

// restoringGain sets a filter's gain beside that of the inverse filter.
func restoringGain(f *raster.Image, b blur, undo undoing) figure.Panel {
	H, R := b.profile(b.model().Transfer(), f), b.profile(undo.method.Transfer(b.model()), f)
	reach := float64(min(3*nearDC/2, max(f.Rows, f.Cols)))
	return logPlot("gain", "Gain of the filter", "gain", -1, 3,
		figure.Sampled("|1/H|", figure.Muted, 0, reach, 241, func(D float64) float64 { return 1 / math.Abs(H(D)) }),
		figure.Sampled("|R|", figure.Accent, 0, reach, 241, func(D float64) float64 { return math.Abs(R(D)) }))
}

// guessedMotion returns the sliders of a motion that the student has to find.
func guessedMotion(prefix string, length float64) (lengths, angles figure.Slider) {
	controls := newBlurControls(prefix, "motion")
	lengths, angles = controls.length, controls.angle
	lengths.When, lengths.Default, angles.When, angles.Default = figure.Condition{}, length, figure.Condition{}, 0
	return lengths, angles
}

func deblurringPhoto() *figure.Figure {
	picture, constant := figure.Picture{Default: "clock", MaxSide: largestSide}, constantSlider("photo-k", 0.01)
	length, angle := guessedMotion("photo-", 37)
	pad := spectra.Padding
	pad.Default = string(frequency.Mirror)
	return &figure.Figure{
		ID:       "photo",
		Title:    "A photograph from a moving camera",
		Controls: []figure.Control{length, angle, constant, pad, picture},
		Columns:  2,
		Aspect:   1.33,
		Tries:    []figure.Try{deblurringZeroPadding},
		Run: func(in *figure.Input) figure.Result {
			g := picture.Get(in)
			d := in.Draft(g, 128)
			undo := undoing{
				blur{isMotion: true, length: length.Get(in), angle: angle.Get(in)}.in(d),
				methodOf("wiener", constant.Get(in)), frequency.Padding(pad.Get(in)),
			}
			return figure.Result{
				Panels: []figure.Panel{
					show.Original("Photograph g", g).Named("input"), show.Main(enlarged(d, undo.panel("result", "Wiener filter", d.Image, d.Step > 1))),
				},
				Steps: undo.steps(),
			}
		},
	}
}
