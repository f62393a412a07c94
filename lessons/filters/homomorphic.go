package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var homomorphicLesson = &figure.Lesson{
	ID:    "homomorphic",
	Title: "Homomorphic filtering",
	Goal:  "Make the light in a picture more even and strengthen its detail, by filtering its logarithm.",
	Topic: "Homomorphic filtering",
	Terms: []string{
		"illumination", "reflectance", "uneven light", "shading", "shadow", "logarithm", "dynamic range", "gamma L", "gamma H", "halo",
	},
	Figures: []*figure.Figure{homomorphicLight(), homomorphicFilter(), homomorphicLimits()},
	Cover:   figure.Cover{Figure: "light", Name: "input"},
}

// homomorphicControls are the parameters of H.
type homomorphicControls struct{ low, high, d0, c figure.Slider }

var homomorphicGains = homomorphicControls{
	figure.Slider{ID: "low", Label: "Low-frequency gain γ_{L}", Max: 1, Step: 0.05, Default: 0.25},
	figure.Slider{ID: "high", Label: "High-frequency gain γ_{H}", Min: 1, Max: 3, Step: 0.05, Default: 1.2},
	figure.Slider{ID: "d0", Label: "Cutoff D_{0}", Unit: "bins", Min: 1, Max: 200, Step: 1, Default: 12, Log: true},
	figure.Slider{ID: "c", Label: "Steepness c", Min: 0.1, Max: 10, Step: 0.1, Default: 1, Log: true},
}

// filter applies H to a picture, with mirror padding.
func (h homomorphicControls) filter(in *figure.Input, name string, f *raster.Image) *spectra.Filtering {
	low, high, d0, c := h.low.Get(in), h.high.Get(in), h.d0.Get(in), h.c.Get(in)
	k := spectra.Transform(in, name, f, frequency.Mirror).Filter(frequency.Homomorphic(d0, low, high, c), d0)
	k.Reach = 60
	k.Formula = func(u, v float64) string {
		return figure.Textf("(%v − %v) × (1 − exp(−%v × %v^{2} / %v^{2})) + %v", high, low, c, math.Hypot(u, v), d0, low)
	}
	return k
}

// run takes f through the logarithm, H and the exponential, and returns the middle stage and the result.
func (h homomorphicControls) run(in *figure.Input, f *raster.Image) (*spectra.Filtering, *raster.Image) {
	z := figure.Memo(in, "logarithm", func() *raster.Image { return frequency.Logarithm(f) }, f)
	k := h.filter(in, "logarithm", z)
	return k, frequency.Exponential(in.Scratch(f.Rows, f.Cols, 1, f.Max), k.Result)
}

func (h homomorphicControls) steps(in *figure.Input) []ops.Step {
	return []ops.Step{{Op: "homomorphic", Params: map[string]any{
		"d0": h.d0.Get(in), "low": h.low.Get(in), "high": h.high.Get(in), "c": h.c.Get(in), "pad": string(frequency.Mirror),
	}}}
}

// homomorphicResult shows g scaled so that its mean is a little under mid-grey,
// because a γL below 1 shrinks all its levels. Black is where exp(s) is 0.
func homomorphicResult(title string, d figure.Draft, k *spectra.Filtering, g *raster.Image) figure.Panel {
	return figure.Panel{
		ID: "result", Title: title, Main: true, Explain: k.ExplainHomomorphic,
		Content: figure.Image{Data: d.Whole(g), Low: -1, High: 2.3*(g.Mean()+1) - 1},
	}
}

func homomorphicFilter() *figure.Figure {
	h := homomorphicGains
	return &figure.Figure{
		ID:       "filter",
		Title:    "Logarithm, filter, exponential",
		Controls: []figure.Control{h.low, h.high, h.d0, h.c, lightRatio, litPicture},
		Columns:  stageColumns,
		Tries:    []figure.Try{homomorphicHalfGain},
		Run: func(in *figure.Input) figure.Result {
			d := in.Draft(litPicture.Get(in), 128)
			scene := lightUp(in, d.Image, lightRatio.Get(in), false)
			k, g := h.run(in, scene.f)
			ring, profile := figure.DragRing(h.d0), spectra.ProfilePlot(k.Profile("", figure.Accent))
			profile.Handles = []figure.Handle{figure.DragX(h.d0)}
			spectrum := k.PanelAs("2. Spectrum |Z|", spectra.LogSymbols, k.Reach)
			im := spectrum.Content.(figure.Image)
			im.Low = im.High / 30000 // a logarithm varies little about its mean, so DC stands far above the rest
			spectrum.Content, spectrum.Handles = im, []figure.Handle{ring}
			return figure.Result{
				Panels: []figure.Panel{
					scene.panel(d),
					{
						ID: "log", Title: "1. z = ln(1 + f)", Content: figure.Image{Data: d.Whole(k.Picture), Display: figure.Rescaled},
						Explain: func(at figure.Pixel) figure.Explanation {
							r := scene.f.At(at.X, at.Y)
							return explain.Worked(math.Log1p(r), figure.Textf("z = ln(1 + %v) = **%v**", r, math.Log1p(r)))
						},
					},
					spectrum, show.Large(homomorphicResult("5. Result g = exp(s) − 1", d, k, g)),
					show.Titled("3. Transfer function H", k.TransferPanel(ring)), profile,
					{
						ID: "filtered", Title: "4. Filtered logarithm s", Content: figure.Image{Data: d.Whole(k.Result), Display: figure.Rescaled},
						Explain: func(at figure.Pixel) figure.Explanation { return k.ExplainAs(at, spectra.LogSymbols) },
					},
				},
				Readouts: []figure.Readout{
					{ID: "before", Label: "Left ÷ right, in 1 + f", Value: figure.Rounded(leftOverRight(scene.f), 1)},
					{ID: "after", Label: "Left ÷ right, in 1 + g", Value: figure.Rounded(leftOverRight(g), 1)},
				},
				Steps: h.steps(in), From: scene.f,
			}
		},
	}
}

// sides returns the left and the right tenth of a picture.
func sides(f *raster.Image) (left, right *raster.Image) {
	width := max(f.Cols/10, 1)
	return f.Region(0, 0, f.Rows, width, raster.Zero), f.Region(0, f.Cols-width, f.Rows, width, raster.Zero)
}

// leftOverRight compares the brightness of the two sides, with the 1 that the logarithm adds.
func leftOverRight(f *raster.Image) float64 {
	left, right := sides(f)
	return (1 + left.Mean()) / max(1+right.Mean(), 1e-6)
}

func homomorphicLimits() *figure.Figure {
	h, line := homomorphicGains, show.NewScanLine(50)
	shadow := figure.Switch{ID: "shadow", Label: "Give the shadow a sharp edge"}
	slip := figure.Switch{ID: "no-log", Label: "Leave out the logarithm", Slip: true}
	return &figure.Figure{
		ID:       "limits",
		Title:    "Where it works, and where it fails",
		Controls: []figure.Control{h.low, h.high, h.d0, h.c, lightRatio, shadow, slip, line.Slider, litPicture},
		Columns:  3,
		Tries:    []figure.Try{homomorphicNoLogarithm, homomorphicHalo},
		Run: func(in *figure.Input) figure.Result {
			r := litPicture.Get(in)
			d := in.Draft(r, 171)
			scene := lightUp(in, d.Image, lightRatio.Get(in), shadow.Get(in))
			k, g := h.run(in, scene.f)
			panel := homomorphicResult("Homomorphic filter", d, k, g)
			result := figure.Result{Steps: h.steps(in), From: scene.f}
			var last figure.Panel
			if slip.Get(in) {
				plain := h.filter(in, "plain", scene.f)
				last = figure.Panel{
					ID: "wrong", Title: "The same H on f itself", Slip: true, Explain: plain.ExplainPixel,
					Content: figure.Image{Data: d.Whole(plain.Result), Display: figure.Rescaled},
				}
			} else {
				x := line.Row(in, r)
				last, panel.Handles = show.RowPlot(x, show.RowSeries("g", figure.Accent, panel.Content.(figure.Image).Data, x)), line.Handles(r)
			}
			result.Panels = []figure.Panel{scene.panel(d), panel, last}
			return result
		},
	}
}
