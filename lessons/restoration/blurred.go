package restoration

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/spectra"
)

const (
	// draftSide is the size on which the figures with a transform follow a drag.
	draftSide = 171
	// nearDC is how many bins the spectra show at first. A draft has them all.
	nearDC = 80
)

// blur is motion of a length and an angle, or else turbulence of the strength c.
type blur struct {
	isMotion         bool
	length, angle, c float64
}

func (b blur) model() restoration.Model {
	if b.isMotion {
		return restoration.Motion(b.length, b.angle)
	}
	return restoration.Turbulence(b.c)
}

// in returns the same blur for a draft, which has shorter lengths but the same bins.
func (b blur) in(d figure.Draft) blur {
	b.length = d.Length(b.length)
	return b
}

// ray returns the bin at the distance D from DC, in the direction of the motion.
func (b blur) ray(D float64) (u, v float64) {
	sin, cos := math.Sincos(b.angle * math.Pi / 180)
	return -D * sin, D * cos
}

// profile returns a transfer function along the ray, on the grid of f.
func (b blur) profile(H frequency.Transfer, f *raster.Image) func(D float64) float64 {
	return func(D float64) float64 {
		u, v := b.ray(D)
		return H.At(u, v, f.Rows, f.Cols)
	}
}

// blurControls choose a blur.
type blurControls struct {
	kind             figure.Choice
	length, angle, c figure.Slider
}

// newBlurControls returns controls whose IDs start with the prefix.
func newBlurControls(prefix, kind string) blurControls {
	choice := figure.Choice{ID: prefix + "blur", Label: "Blur", Default: kind, Options: []figure.Option{
		{Value: "motion", Label: "Motion"}, {Value: "turbulence", Label: "Turbulence"},
	}}
	moving := choice.Is("motion")
	return blurControls{
		choice,
		figure.Slider{ID: prefix + "length", Label: "Length ℓ", Unit: "pixels", Min: 1, Max: 60, Step: 0.5, Default: 21, When: moving},
		figure.Slider{ID: prefix + "angle", Label: "Angle θ", Unit: "°", Min: -90, Max: 90, Step: 1, Default: 30, When: moving},
		figure.Slider{ID: prefix + "c", Label: "Turbulence c", Min: 0.0001, Max: 0.01, Step: 0.0001, Default: 0.0025, Log: true, When: choice.Is("turbulence")},
	}
}

func (c blurControls) get(in *figure.Input) blur {
	if c.kind.Get(in) == "motion" {
		return blur{isMotion: true, length: c.length.Get(in), angle: c.angle.Get(in)}
	}
	return blur{c: c.c.Get(in)}
}

func faintNoiseSlider(id string, start float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Noise σ", Unit: "levels", Max: 10, Step: 0.1, Default: start}
}

// degraded is g = h∗f + η, by circular convolution and not rounded.
type degraded struct {
	*noisy
	blur     blur
	spectrum *spectra.Spectrum // of the sharp picture
}

func degrade(in *figure.Input, f *raster.Image, b blur, sigma float64) degraded {
	spectrum := spectra.Transform(in, "sharp", f, frequency.None)
	blurred := figure.Memo(in, "blurred", func() *raster.Image {
		g, _ := spectrum.Apply(nil, b.model().Transfer())
		return g
	}, spectrum, b)
	return degraded{damage{kind: restoration.Gaussian, sigma: sigma, exact: true}.on(in, blurred), b, spectrum}
}

func (d degraded) panel() figure.Panel {
	return figure.Panel{ID: "degraded", Title: "Degraded image g", Content: figure.Image{Data: d.g}, Explain: func(at figure.Pixel) figure.Explanation {
		k := spectra.Filtering{Spectrum: d.spectrum, H: d.blur.model().Transfer(), Radius: nearDC / 2}
		e, eta := k.ExplainAs(at, spectra.Symbols{In: "f", Spectrum: "F", Gain: "H", Out: "h∗f"}), 0.0
		if d.sigma > 0 {
			eta = d.eta(at.X*d.g.Cols + at.Y)
		}
		return explain.Then(e, e.Result+eta, figure.Textf("g = h∗f + η = %s = **%v**", explain.Sum(e.Result, eta), e.Result+eta))
	}}
}

var degradedSymbols = spectra.Symbols{In: "g", Spectrum: "G", Gain: "R", Out: "estimate"}

func degradedSpectrum(in *figure.Input, g *raster.Image) figure.Panel {
	panel := spectra.Transform(in, "degraded", g, frequency.None).PanelAs("Spectrum |G|", degradedSymbols, nearDC)
	im := panel.Content.(figure.Image)
	im.Low, im.High = im.Low/5, im.High/100 // the zeros lie among bins that the blur has made faint
	panel.Content = im
	return panel
}

// undoing is one method against one blur.
type undoing struct {
	blur   blur
	method restoration.Method
	pad    frequency.Padding
}

// panel shows the estimate from g. A draft does without the slower, precise route.
func (u undoing) panel(id, title string, g *raster.Image, isDraft bool) figure.Panel {
	model := u.blur.model()
	var estimate *raster.Image
	if isDraft {
		estimate = frequency.Filter(g, u.method.Transfer(model), u.pad)
	} else {
		estimate = restoration.Deblur(g, model, u.method, u.pad)
	}
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: estimate}, Explain: func(at figure.Pixel) figure.Explanation {
		P, Q := u.pad.Size(g.Rows, g.Cols)
		rings := spectra.Rings{Radii: spectra.RadiiAround(nearDC / 2), Waves: P * Q, Sample: g.At(at.X, at.Y)}
		rings.Before, rings.After = restoration.Rings(g, model, u.method, u.pad, at.X, at.Y, rings.Radii)
		return rings.Explain(degradedSymbols)
	}}
}

// steps returns the operation that gives the estimate, for "Show as code".
func (u undoing) steps() []ops.Step {
	params := map[string]any{"model": "turbulence", "c": u.blur.c}
	if u.blur.isMotion {
		params = map[string]any{"model": "motion", "length": u.blur.length, "angle": u.blur.angle}
	}
	switch params["pad"] = string(u.pad); {
	case u.method.K > 0:
		params["method"], params["k"] = "wiener", u.method.K
	case u.method.Gamma > 0:
		params["method"], params["k"] = "least-squares", u.method.Gamma
	default:
		params["method"], params["radius"] = "inverse", u.method.Radius
	}
	return []ops.Step{{Op: "deblur", Params: params}}
}

// shownPSNR scores a picture as it is shown: rounded and clipped. It rounds the
// score down, so that the number on screen never claims more than was reached.
func shownPSNR(f, estimate *raster.Image) float64 {
	const perfect = 99 // stands in for infinity
	return math.Floor(10*min(raster.PSNR(f, adapt.Stored(estimate)), perfect)) / 10
}

// scored notes a panel's PSNR under it, and brings a draft to the picture's size.
func scored(d figure.Draft, p figure.Panel) figure.Panel {
	p.Note = "PSNR …"
	if d.Step == 1 {
		p.Note = "PSNR " + explain.Decibels(shownPSNR(d.Image, p.Content.(figure.Image).Data))
	}
	return enlarged(d, p)
}
