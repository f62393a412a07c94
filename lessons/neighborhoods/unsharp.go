package neighborhoods

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var unsharpLesson = &figure.Lesson{
	ID:    "unsharp",
	Title: "Unsharp masking",
	Goal:  "Sharpen a picture by adding back what a blur removes, and recognize too much sharpening.",
	Topic: "Unsharp masking and high-boost filtering",
	Terms: []string{
		"USM", "high-boost", "highboost", "sharpen", "sharpening", "mask",
		"halo", "overshoot", "clipping", "uint8", "wraparound", "overflow",
	},
	Figures: []*figure.Figure{unsharpMask(), unsharpEdge(), unsharpHighboost(), unsharpSlips()},
	Cover:   figure.Cover{Figure: "mask", Name: "result", Set: figure.Settings{"k": "2.5"}},
}

var (
	maskWeight = figure.Slider{ID: "k", Label: "Mask weight k", Max: 10, Step: 0.1, Default: 2}
	blurKind   = figure.Choice{ID: "blur", Label: "Blur", Default: "gaussian", Options: []figure.Option{
		{Value: "box", Label: "Box"}, {Value: "gaussian", Label: "Gaussian"},
	}}
	blurSize = figure.Slider{
		ID: "size", Label: "Box size", Unit: "px", Min: 3, Max: 51, Step: 2, Default: 5, When: blurKind.Is("box"),
	}
	blurSigma = figure.Slider{
		ID: "sigma", Label: "Gaussian σ", Unit: "px", Min: 0.3, Max: 15,
		Step: 0.1, Default: 2.5, Log: true, When: blurKind.Is("gaussian"),
	}
)

// maskShare is the share of the range that a mask's panel shows as white. It is
// fixed, so that a wider blur is seen to make a stronger mask.
const maskShare = 0.1

// masking is a picture split into its blur and the mask, f − blur.
type masking struct {
	f, blurred, mask *raster.Image
	blur             windows.Linear
}

// maskingInView is the masking of f, or in a hurry of its draft.
func maskingInView(in *figure.Input, f *raster.Image) (*masking, figure.Draft) {
	reach := blurSize.Int(in) / 2
	if blurKind.Get(in) != "box" {
		reach = int(3*blurSigma.Get(in)) + 1
	}
	d := in.DraftInView(f, 256, reach)
	return newMasking(in, d.Image, d.Size(blurSize.Int(in)), d.Length(blurSigma.Get(in))), d
}

// newMasking splits f with the kind of blur that the controls choose.
func newMasking(in *figure.Input, f *raster.Image, size int, sigma float64) *masking {
	kind := blurKind.Get(in)
	return figure.Memo(in, "masking", func() *masking {
		m := &masking{f: f}
		if kind == "box" {
			m.blur, m.blurred = windows.BoxMean(f, size, edge), spatial.Box(f, size, edge)
		} else {
			m.blur, m.blurred = windows.Linear{F: f, Kernel: spatial.GaussianKernel(sigma, 0)}, spatial.Gaussian(f, sigma, 0, edge)
		}
		m.blur.Symbol, m.mask = "blur", raster.Mix(1, f, -1, m.blurred)
		return m
	}, f, kind, size, sigma)
}

func (m *masking) explainMask(at figure.Pixel) figure.Explanation {
	return windows.ExplainMask(m.blur, at)
}

// sharpened shows g = f + k·mask.
func (m *masking) sharpened(k float64) (figure.Panel, *raster.Image) {
	g := raster.Mix(1, m.f, k, m.mask)
	return show.Main(computed("Result g", g, func(at figure.Pixel) figure.Explanation {
		e := m.explainMask(at)
		result, line := windows.WorkUnsharp(explain.Sample(m.f, at), k, e.Result)
		return explain.Then(e, result, line+shownAs(result, m.f))
	})).Named("result"), g
}

func (m *masking) maskPanel() figure.Panel {
	return signed("Mask f − blur", m.mask, maskShare, m.explainMask).Named("mask")
}

// shownAs ends a line of arithmetic whose result the display clips.
func shownAs(result float64, f *raster.Image) string {
	if result < 0 || result > f.Top() {
		return figure.Textf(", shown as %d", raster.Level(result, f.Max))
	}
	return ""
}

func unsharpParams(in *figure.Input) params {
	if blurKind.Get(in) == "box" {
		return params{"k": maskWeight.Get(in), "blur": "box", "size": blurSize.Get(in)}
	}
	return params{"k": maskWeight.Get(in), "blur": "gaussian", "sigma": blurSigma.Get(in)}
}

func clippedReadout(g *raster.Image) figure.Readout {
	return figure.Readout{ID: "clipped", Label: "Clipped to black or white", Value: explain.Percent(clippedShare(g))}
}

func unsharpMask() *figure.Figure {
	picture := figure.Picture{Default: "cat", Channels: figure.Either}
	return &figure.Figure{
		ID:       "mask",
		Title:    "Add back what the blur removed",
		Controls: []figure.Control{picture, maskWeight, blurKind, blurSize, blurSigma},
		Columns:  show.BesideColumns,
		Aspect:   1.2,
		Tries:    []figure.Try{unsharpWideBlur},
		Run: func(in *figure.Input) figure.Result {
			m, d := maskingInView(in, picture.Get(in))
			k := maskWeight.Get(in)
			result, g := m.sharpened(k)
			return figure.Result{
				Panels: d.Panels(show.BeforeAndAfter(windows.Input("Image f", m.f),
					computed("Blurred", m.blurred, m.blur.Explain).Named("blurred"), m.maskPanel(), result)...),
				Readouts: []figure.Readout{{ID: "name", Label: "This k gives", Value: nameOfWeight(k)}, clippedReadout(g)},
				Steps:    step("unsharp", unsharpParams(in)),
			}
		},
	}
}

func nameOfWeight(k float64) string {
	switch {
	case k == 0:
		return "no change"
	case k < 1:
		return "weak sharpening"
	case k == 1:
		return "unsharp masking"
	}
	return "high-boost"
}

func unsharpEdge() *figure.Figure {
	picture, line := figure.Picture{Default: "camera"}, newShortLine(27, 16.3, 20)
	return &figure.Figure{
		ID:       "edge",
		Title:    "The same steps across one edge",
		Controls: []figure.Control{picture, maskWeight, blurKind, blurSize, blurSigma, line.Slider, line.across},
		Columns:  4,
		View:     figure.View{Zoom: 2.5, X: 0.27, Y: 0.29},
		Probe:    &figure.Probe{Name: windows.InputID, X: 123, Y: 118},
		Tries:    []figure.Try{unsharpHalo},
		Run: func(in *figure.Input) figure.Result {
			m := newMasking(in, picture.Get(in), blurSize.Int(in), blurSigma.Get(in))
			c := line.on(in, m.f)
			result, g := m.sharpened(maskWeight.Get(in))
			result.ID, result.Span, result.Tall = windows.InputID, 2, true
			original := c.through("f", figure.Muted, m.f)
			sum := show.Plot("3. Add k times the mask", "column y", "level", original, c.through("g", figure.Accent, g))
			sum.Marks = []figure.Mark{
				{Shape: figure.AtY, Label: "black", Ink: figure.Third},
				{Shape: figure.AtY, Y: g.Top(), Label: "white", Ink: figure.Third},
			}
			return figure.Result{
				Panels: []figure.Panel{
					c.drawnOn(result),
					show.Plot("1. Blur", "column y", "level", original, c.through("blur", figure.Accent, m.blurred)).Named("blur"),
					show.Plot("2. Subtract: the mask", "column y", "f − blur", c.through("", figure.Accent, m.mask)).Named("mask"),
					spanning(2, sum).Named("sum"),
				},
				Readouts: []figure.Readout{clippedReadout(g)},
				Steps:    step("unsharp", unsharpParams(in)),
			}
		},
	}
}

func unsharpHighboost() *figure.Figure {
	picture := figure.Picture{Default: "coins", Channels: figure.Either}
	boost := figure.Slider{ID: "a", Label: "Boost A", Min: 1, Max: 4, Step: 0.1, Default: 2.3}
	presets := figure.Presets{Label: "Presets"}
	for _, a := range []string{"1.7", "2.3", "2.7"} {
		presets.Options = append(presets.Options, figure.Preset{Label: "A = " + a, Set: figure.Settings{"a": a}})
	}
	rescale := figure.Switch{ID: "rescale", Label: "Rescale the result, do not clip it"}
	return &figure.Figure{
		ID:       "highboost",
		Title:    "High-boost as one kernel",
		Controls: []figure.Control{picture, boost, presets, rescale},
		Columns:  show.BesideColumns,
		Aspect:   1.25,
		View:     figure.View{Zoom: 2, X: 0.75, Y: 0.7},
		Probe:    &figure.Probe{Name: "result", X: 192, Y: 212},
		Tries:    []figure.Try{unsharpOnlyMask},
		Run: func(in *figure.Input) figure.Result {
			f, a := picture.Get(in), boost.Get(in)
			w := windows.Highboost(f, a)
			shown := figure.Image{Data: w.Apply()}
			if rescale.Get(in) {
				shown.Display = figure.Rescaled
			}
			working := show.Titled("The weights of the kernel", explain.Lines(
				figure.Textf("Centre: 9A − 1 = **%v**", w.Kernel[1][1]),
				figure.Textf("Sum: %v / 9 = **%v**", w.Kernel.Sum(), w.Weights().Sum()),
				figure.Textf("So g = %v·f + mask", a-1),
			)).Named("weights")
			result := figure.Panel{ID: "result", Title: "Result g", Content: shown, Explain: w.Explain}
			return figure.Result{
				Panels: show.BeforeAndAfter(windows.Input("Image f", f), numbers("Kernel: 1/9 ×", w.Kernel).Named("kernel"), working, result),
				Readouts: []figure.Readout{
					{ID: "a", Value: figure.Number(a)},
					{ID: "gain", Label: "Flat areas are scaled by", Value: figure.Number(w.Weights().Sum())},
					{ID: "beyond", Label: "Beyond black or white", Value: explain.Percent(clippedShare(shown.Data))},
				},
				Steps: step("highboost", params{"a": a, "blur": "box", "size": 3.0}),
			}
		},
	}
}

func unsharpSlips() *figure.Figure {
	picture := figure.Picture{Default: "coffee"}
	wraps := figure.Switch{ID: "wrap", Label: "Subtract in 8 bits, so that negatives wrap", Slip: true, Default: true}
	ontoBlur := figure.Switch{ID: "onto-blur", Label: "Add the mask to the blur", Slip: true}
	return &figure.Figure{
		ID:       "slips",
		Title:    "Two common mistakes",
		Controls: []figure.Control{picture, maskWeight, blurKind, blurSize, blurSigma, wraps, ontoBlur},
		Aspect:   1.35,
		View:     figure.View{Zoom: 2, X: 0.6, Y: 0.55},
		Tries:    []figure.Try{unsharpOntoBlur},
		Run: func(in *figure.Input) figure.Result {
			m, d := maskingInView(in, picture.Get(in))
			k := maskWeight.Get(in)
			right, _ := m.sharpened(k)
			third := m.maskPanel()
			if wraps.Get(in) || ontoBlur.Get(in) {
				third = m.slipped(in, k, wraps.Get(in), ontoBlur.Get(in)).Named("slip")
			}
			return figure.Result{Panels: d.Panels(windows.Input("Image f", m.f), right, third)}
		},
	}
}

// slipped shows the result of one slip or both.
func (m *masking) slipped(in *figure.Input, k float64, wraps, ontoBlur bool) figure.Panel {
	base, baseName, mask := m.f, "f", m.mask
	if ontoBlur {
		base, baseName = m.blurred, "blur"
	}
	if wraps {
		mask = figure.Memo(in, "wrapped", m.wrappedMask, m)
	}
	return asSlip(computed("Wrong result", raster.Mix(1, base, k, mask), func(at figure.Pixel) figure.Explanation {
		r, blur := explain.Sample(m.f, at), explain.Sample(m.blurred, at)
		if wraps {
			blur = float64(raster.Level(blur, m.f.Max))
		}
		difference := r - blur
		first := figure.Textf("mask = f − blur = %s = %v", explain.Sum(r, -blur), difference)
		if wraps && difference < 0 {
			difference += m.f.Top() + 1
			first += figure.Textf(", which an unsigned integer stores as %v", difference)
		}
		result := explain.Sample(base, at) + k*difference
		return explain.Worked(result, first,
			figure.Textf("g = %s + k·mask = %v + %v × %s = **%v**%s",
				baseName, explain.Sample(base, at), k, explain.Operand(difference), result, shownAs(result, m.f)))
	}))
}

// wrappedMask is f − blur in unsigned integers, where −1 is white.
func (m *masking) wrappedMask() *raster.Image {
	mask := raster.Mix(1, m.f, -1, m.blurred.Rounded())
	levels := float32(m.f.Max + 1)
	for i, difference := range mask.Pix {
		if difference < 0 {
			mask.Pix[i] += levels
		}
	}
	return mask
}
