package filters

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var lowpassLesson = &figure.Lesson{
	ID:    "lowpass",
	Title: "Low-pass filters",
	Goal:  "Blur an image by removing its high frequencies, and choose a transfer function that causes no ringing.",
	Topic: "Image smoothing using lowpass frequency domain filters",
	Terms: []string{
		"ILPF", "BLPF", "GLPF", "ideal", "Butterworth", "Gaussian", "cutoff", "D0", "ringing", "Gibbs",
		"impulse response", "blur", "smoothing", "mirror padding", "power", "transfer function", "power spectrum",
	},
	Figures: []*figure.Figure{lowpassFilter(), lowpassShapes(), lowpassRinging(), lowpassPadding()},
	Cover:   figure.Cover{Figure: "ringing", Name: "result", Set: figure.Settings{"d0": "30"}},
}

var lowpassCutoff = spectra.NewCutoff(frequency.Butterworth, 60)

func lowpassFilter() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, lowpassCutoff
	return &figure.Figure{
		ID:       "filter",
		Title:    "Keep the frequencies inside the ring",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, spectra.Padding},
		Columns:  stageColumns,
		Tries:    []figure.Try{lowpassFewWaves},
		Run: func(in *figure.Input) figure.Result {
			radial, pad := cutoff.Get(in), paddingOf(in)
			k := radial.Lowpass(spectra.Transform(in, "", picture.Get(in), pad))
			return figure.Result{
				Panels:   stagePanels(k, cutoff.D0, k.ResultPanel("Result g", figure.Clipped)),
				Readouts: k.Readouts(),
				Steps:    []ops.Step{{Op: "lowpass", Params: radial.Params(pad)}},
			}
		},
	}
}

func lowpassShapes() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "chart"}, lowpassCutoff
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes at one cutoff",
		Controls: []figure.Control{picture, cutoff.D0, always(cutoff.Order)},
		Columns:  3,
		Aspect:   1.15,
		Tries:    []figure.Try{lowpassHighOrder},
		Run: func(in *figure.Input) figure.Result {
			spectrum := spectra.Transform(in, "", picture.Get(in), frequency.Mirror)
			filters := eachShape(cutoff.D0.Get(in), cutoff.Order.Get(in), func(r spectra.Radial) *spectra.Filtering {
				return r.Lowpass(spectrum)
			})
			table := figure.Panel{ID: "comparison", Title: "The shapes compared", Span: 2, Content: compareShapes(filters)}
			return figure.Result{
				Panels: append(shapePanels(filters, cutoff.D0, figure.Clipped), table),
				Steps:  []ops.Step{{Op: "lowpass", Params: idealAt(cutoff.D0.Get(in)).Params(frequency.Mirror)}},
			}
		},
	}
}

// compareShapes measures ringing as the overshoot that each filter gives a clean step.
func compareShapes(filters []*spectra.Filtering) figure.Table {
	table := figure.Table{Head: []string{"", "H at D_{0}", "Power kept, without DC", "Overshoot at an edge", "Cutoff"}}
	cutoffs := []string{"one step", "sharper as n rises", "gradual"}
	for i, k := range filters {
		table.Rows = append(table.Rows, []string{
			spectra.ShapeOptions[i].Label, figure.Number(k.H.At(0, k.Radius, k.P, k.Q)),
			k.Measured(explain.Percent(k.Effect.DetailKept)), explain.Percent(overshoot(k.H, k.Q)), cutoffs[i],
		})
	}
	return table
}

// overshoot returns how far H lifts a unit step, in a row of n samples, above 1.
func overshoot(H frequency.Transfer, n int) float64 {
	step := raster.FromFunc(1, n, 1, func(_, y int) float64 { return float64(2 * y / n) })
	_, peak := frequency.Filter(step, H, frequency.None).Range()
	return math.Max(peak-1, 0)
}

func lowpassRinging() *figure.Figure {
	picture, line, cutoff := figure.Picture{Default: "shapes"}, show.NewScanLine(29.4), lowpassCutoff
	cutoff.Shape.ID, cutoff.Shape.Default, cutoff.Order.When.Control = "edge-shape", string(frequency.Ideal), "edge-shape"
	return &figure.Figure{
		ID:       "ringing",
		Title:    "Where ringing comes from",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, line.Slider},
		Columns:  4,
		Probe:    &figure.Probe{Name: "result", X: 110, Y: 72},
		Tries:    []figure.Try{lowpassGaussianEdge},
		Run: func(in *figure.Input) figure.Result {
			f, radial := picture.Get(in), cutoff.Get(in)
			k := radial.Lowpass(spectra.Transform(in, "", f, frequency.Mirror))
			x := line.Row(in, f)

			result := k.ResultPanel("Result g", figure.Clipped)
			result.Main, result.Span, result.Tall, result.Handles = true, 2, true, line.Handles(f)
			scan := show.RowPlot(x, show.RowSeries("f", figure.Muted, f, x), show.RowSeries("g", figure.Accent, k.Result, x))
			scan.Span = 2
			h := figure.Memo(in, "h", func() *raster.Image {
				if k.Draft { // half the radius on half the grid is the same number of cycles per pixel
					return frequency.Lowpass(radial.Shape, radial.D0/2, radial.Order).ImpulseResponse(f.Rows, f.Cols)
				}
				return k.H.ImpulseResponse(k.P, k.Q)
			}, radial, k.Spectrum, k.Draft)
			return figure.Result{
				Panels: append(impulsePanels(k, h), result, scan),
				Steps:  []ops.Step{{Op: "lowpass", Params: radial.Params(frequency.Mirror)}},
			}
		},
	}
}

// impulsePanels show the middle of the impulse response h, as a picture and in section.
func impulsePanels(k *spectra.Filtering, h *raster.Image) []figure.Panel {
	const reach = 48
	x0, y0 := h.Rows/2, h.Cols/2
	shown := min(reach, y0, h.Cols-1-y0)
	section := figure.Sampled("", figure.Accent, float64(-shown), float64(shown), 2*shown+1, func(y float64) float64 {
		return h.At(x0, y0+int(math.Round(y)))
	})
	// The rings are a tenth of the peak at most, so the peak is clipped.
	limit := math.Max(h.At(x0, y0)/6, 1e-9)
	return []figure.Panel{
		{
			ID: "impulse", Title: "Impulse response h",
			Content: figure.Image{
				Data: h, Display: figure.Signed, Low: -limit, High: limit,
				Centered: true, Window: spectra.Middle(h.Rows, h.Cols, reach),
			},
			Explain: func(at figure.Pixel) figure.Explanation { return explainImpulse(k, at) },
		},
		{ID: "section", Title: "Middle row of h", Content: figure.Plot{
			X: figure.Axis{Label: "y (pixels)"}, Y: figure.Axis{Label: "weight h"}, Series: []figure.Series{section},
		}},
	}
}

func explainImpulse(k *spectra.Filtering, at figure.Pixel) figure.Explanation {
	gains := k.H.Picture(k.P, k.Q)
	across := make([]complex128, k.Q)
	for i := range across {
		across[i] = fourier.Factor(-(i-k.Q/2)*at.Y, k.Q)
	}
	sum := 0.0
	for i := range k.P {
		var re, im float64
		for j, gain := range gains.Row(i) {
			re, im = re+float64(gain)*real(across[j]), im+float64(gain)*imag(across[j])
		}
		sum += real(complex(re, im) * fourier.Factor(-(i-k.P/2)*at.X, k.P))
	}
	weight := sum / float64(k.P*k.Q)
	explanation := explain.Worked(weight,
		figure.Textf("h = (1/PQ) Σ H·e^{j2π(ux/P + vy/Q)} = %v / %d = **%v**", sum, k.P*k.Q, weight),
		figure.Textf("Each output pixel takes its neighbour %d down and %d across with this weight.", at.X, at.Y),
		"Negative weights are darker than mid-grey. They cause the overshoot at an edge.",
	)
	explanation.Marks = map[string][]figure.Mark{"section": {{Shape: figure.AtY, Y: weight, Ink: figure.Second}}}
	return explanation
}

func lowpassPadding() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, lowpassCutoff
	line := show.NewScanLine(60)
	line.Slider.ID = "border-line"
	halve := figure.Switch{ID: "halve", Label: "Halve D_{0} where there is no padding"}
	return &figure.Figure{
		ID:       "padding",
		Title:    "What the padding does",
		Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, halve, line.Slider},
		Columns:  3,
		Aspect:   1.15,
		Probe:    &figure.Probe{Name: "zero", X: 60, Y: 511},
		Tries:    []figure.Try{lowpassLeak},
		Run: func(in *figure.Input) figure.Result {
			var result figure.Result
			var rows []figure.Series
			f := picture.Get(in)
			x := line.Row(in, f)
			var transforms []*spectra.Spectrum // all before any draft, which would make the later ones again
			for _, option := range spectra.Padding.Options {
				transforms = append(transforms, spectra.Transform(in, option.Value, f, frequency.Padding(option.Value)))
			}
			for i, option := range spectra.Padding.Options {
				radial, pad := cutoff.Get(in), frequency.Padding(option.Value)
				if pad == frequency.None && halve.Get(in) {
					radial.D0 /= 2
				}
				k := radial.Lowpass(transforms[i])
				panel := k.ResultPanel([]string{"Padded with zeros", "Padded by mirroring", "Not padded"}[i], figure.Clipped)
				panel.Note = figure.Textf("D_{0} = %v of %d bins: %v cycles per pixel", radial.D0, k.P, radial.D0/float64(k.P))
				panel.ID, panel.Main, panel.Handles = option.Value, i == 0, line.Handles(f)
				result.Panels = append(result.Panels, panel)
				rows = append(rows, show.RowSeries(option.Label, shapeInks[i], k.Result, x))
			}
			scan := show.RowPlot(x, rows...)
			scan.Span = 3
			result.Panels = append(result.Panels, scan)
			result.Steps = []ops.Step{{Op: "lowpass", Params: cutoff.Get(in).Params(frequency.Zero)}}
			return result
		},
	}
}
