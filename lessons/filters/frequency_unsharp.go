package filters

import (
	"math"
	"slices"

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

var (
	unsharpCutoff = spectra.NewCutoff(frequency.Gaussian, 50)
	maskWeight    = figure.Slider{ID: "k", Label: "Mask weight k", Max: 5, Step: 0.1, Default: 1}
	boost         = figure.Slider{ID: "a", Label: "Factor A", Min: 1, Max: 4, Step: 0.1, Default: 2.3}
)

// presetsOf offers some values of one slider, each together with the same other settings.
func presetsOf(label, id string, with figure.Settings, values ...string) figure.Presets {
	presets := figure.Presets{Label: label}
	for _, value := range values {
		set := figure.Settings{id: value}
		for key, text := range with {
			set[key] = text
		}
		presets.Options = append(presets.Options, figure.Preset{Label: value, Set: set})
	}
	return presets
}

func sharpeningUnsharp() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, unsharpCutoff
	return &figure.Figure{
		ID:    "unsharp",
		Title: "Unsharp masking as one filter",
		Controls: []figure.Control{
			picture, cutoff.Shape, cutoff.D0, cutoff.Order, maskWeight,
			presetsOf("D_{0} of an ideal filter", "d0", figure.Settings{"shape": "ideal"}, "5", "30", "230"),
		},
		Columns: stageColumns,
		Tries:   []figure.Try{sharpeningIdealMask},
		Run: func(in *figure.Input) figure.Result {
			radial, weight := cutoff.Get(in), maskWeight.Get(in)
			k := emphasized(spectra.Transform(in, "", picture.Get(in), frequency.Mirror), radial, 1, weight)
			return figure.Result{
				Panels:   stagePanels(k, cutoff.D0, k.ResultPanel("Result g", figure.Clipped)),
				Readouts: k.Readouts(),
				Steps:    []ops.Step{emphasisStep("frequency-unsharp", radial, map[string]float64{"k": weight})},
			}
		},
	}
}

func sharpeningShapes() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "shapes"}, unsharpCutoff
	method := figure.Choice{ID: "method", Label: "Method", Options: []figure.Option{
		{Value: "unsharp", Label: "Unsharp masking"}, {Value: "highboost", Label: "High-boost with A"},
	}}
	weight, a, line := maskWeight, boost, show.NewScanLine(29.4)
	weight.When, a.When = method.Is("unsharp"), method.Is("highboost")
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes, beside a Gaussian kernel",
		Controls: []figure.Control{picture, method, weight, a, cutoff.D0, always(cutoff.Order), line.Slider},
		Columns:  4,
		Aspect:   1.1,
		Run: func(in *figure.Input) figure.Result {
			f, d0, k1, k2 := picture.Get(in), cutoff.D0.Get(in), 1.0, weight.Get(in)
			step := emphasisStep("frequency-unsharp", idealAt(d0), map[string]float64{"k": k2})
			if method.Get(in) == "highboost" {
				k1, k2 = a.Get(in)-1, 1
				step = emphasisStep("frequency-highboost", idealAt(d0), map[string]float64{"a": a.Get(in)})
			}
			s, x := spectra.Transform(in, "", f, frequency.Mirror), line.Row(in, f)
			filters := eachShape(d0, cutoff.Order.Get(in), func(r spectra.Radial) *spectra.Filtering { return emphasized(s, r, k1, k2) })
			panels := shapePanels(filters, cutoff.D0, figure.Clipped)

			gaussian := filters[2]
			blur, g, gap := matchedBlur{}, gaussian.Result, 0.0 // a draft lets one route stand for both
			if !gaussian.Draft {
				blur = figure.Memo(in, "blur", func() matchedBlur { return newMatchedBlur(s, d0) }, s, d0)
				g = raster.Mix(k1+k2, f, -k2, blur.image)
				gap = largestDifference(g, gaussian.Result)
			}
			inSpace := figure.Panel{
				ID: "spatial", Title: "Gaussian, spatial domain", Content: figure.Image{Data: g},
				Explain: func(at figure.Pixel) figure.Explanation {
					return blur.explainSharpened(f, at, k1, k2)
				},
			}
			scan := shapeRows(filters, x)
			scan.Span = 3
			for i := range filters {
				panels[i].Handles = line.Handles(f)
			}
			return figure.Result{
				Panels: append(slices.Insert(panels, len(filters), inSpace), scan),
				Steps:  []ops.Step{step},
				Readouts: []figure.Readout{
					{ID: "sigma", Label: "σ of the kernel, down", Value: figure.Number(blur.sigma) + " px"},
					{
						ID: "gap", Label: "Largest difference between the Gaussian results",
						Value: figure.Rounded(gap, 2),
					},
				},
			}
		},
	}
}

// matchedBlur is the blur in space that does what a Gaussian low-pass does.
type matchedBlur struct {
	sigma        float64
	down, across []float64
	image        *raster.Image
}

// widestSigma keeps the blur quick enough for a slider.
const widestSigma = 40

func newMatchedBlur(s *spectra.Spectrum, d0 float64) matchedBlur {
	sigmaOn := func(bins int) float64 { return math.Min(float64(bins)/(2*math.Pi*d0), widestSigma) }
	b := matchedBlur{
		sigma: sigmaOn(s.P), down: spatial.GaussianWeights(sigmaOn(s.P), 0), across: spatial.GaussianWeights(sigmaOn(s.Q), 0),
	}
	one := []float64{1}
	b.image = spatial.Correlate(s.Picture, spatial.Separable(b.down, one), raster.Mirror)
	b.image = spatial.Correlate(b.image, spatial.Separable(one, b.across), raster.Mirror)
	return b
}

func (b matchedBlur) explainSharpened(f *raster.Image, at figure.Pixel, k1, k2 float64) figure.Explanation {
	e := windows.Linear{F: f, Kernel: spatial.Separable(b.down, b.across), Border: raster.Mirror, Symbol: "blur"}.Explain(at)
	r := f.At(at.X, at.Y)
	g := k1*r + k2*(r-e.Result)
	return explain.Then(e, g, figure.Textf("g = %v × %v + %v × (%s) = **%v**", k1, r, k2, explain.Sum(r, -e.Result), g))
}

func sharpeningBoost() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "coins"}, ownCutoff("boost", frequency.Ideal, 30)
	slip := figure.Switch{ID: "swap", Label: "Subtract the high-pass result from A·f", Slip: true}
	presets := presetsOf("A, for an ideal filter at D_{0} = 30", "a", figure.Settings{
		cutoff.Shape.ID: "ideal", cutoff.D0.ID: "30",
	}, "1.7", "2.3", "2.7")
	return &figure.Figure{
		ID:       "boost",
		Title:    "High-boost with A, in both domains",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, boost, presets, slip},
		Columns:  3,
		Aspect:   1.25,
		View:     figure.View{Zoom: 2, X: 0.25, Y: 0.75},
		Tries:    []figure.Try{sharpeningWrongHalf},
		Run: func(in *figure.Input) figure.Result {
			f, radial, a := picture.Get(in), cutoff.Get(in), boost.Get(in)
			s := spectra.Transform(in, "", f, frequency.Mirror)
			k := emphasized(s, radial, a-1, 1)
			result := k.ResultPanel("A·f − low-pass", figure.Clipped)
			result.Main = true

			kernel := windows.Highboost(f, a)
			inSpace := figure.Panel{ID: "spatial", Title: "A·f − 3×3 mean", Content: figure.Image{Data: kernel.Apply()}, Explain: kernel.Explain}
			kernelGain := gainAcross(kernel.Weights())
			gains := []figure.Series{
				k.Profile("A − low-pass", figure.Accent),
				figure.Sampled("3×3 kernel", figure.Third, 0, float64(s.Q)/2, 65, func(v float64) float64 {
					return kernelGain(v / float64(s.Q))
				}),
			}
			var wrong []figure.Panel
			if slip.Get(in) {
				swapped := emphasized(s, radial, a, -1)
				gains = append(gains, swapped.Profile("A − high-pass", figure.Second))
				wrong = append(wrong, swapped.ResultPanel("A·f − high-pass", figure.Clipped).Named("slip"))
				wrong[0].Slip = true
			}
			profile := spectra.ProfilePlot(gains...)
			profile.Span, profile.Handles = 3-len(wrong), []figure.Handle{figure.DragX(cutoff.D0)}
			return figure.Result{
				Panels:   append([]figure.Panel{windows.Input("Image f", f), inSpace, result, profile}, wrong...),
				Readouts: []figure.Readout{{ID: "dc", Label: "Gain at DC, A − 1", Value: figure.Number(a - 1)}},
				Steps:    []ops.Step{emphasisStep("frequency-highboost", radial, map[string]float64{"a": a})},
			}
		},
	}
}
