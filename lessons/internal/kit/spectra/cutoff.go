package spectra

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/lessons/figure"
)

var allPass = frequency.Emphasis(1, 0, frequency.Laplacian())

// ShapeOptions are the three filter shapes, from the sharpest to the smoothest.
var ShapeOptions = []figure.Option{
	{Value: string(frequency.Ideal), Label: "Ideal"},
	{Value: string(frequency.Butterworth), Label: "Butterworth"},
	{Value: string(frequency.Gaussian), Label: "Gaussian"},
}

// Padding chooses what fills the 2M×2N grid.
var Padding = figure.Choice{ID: "pad", Label: "Padding", Options: []figure.Option{
	{Value: string(frequency.Zero), Label: "Zeros"},
	{Value: string(frequency.Mirror), Label: "Mirror"},
	{Value: string(frequency.None), Label: "None"},
}}

// Cutoff holds the controls of a filter with a shape and a radius.
type Cutoff struct {
	Shape     figure.Choice
	D0, Order figure.Slider
}

// NewCutoff returns the controls with their defaults, and order 2.
func NewCutoff(shape frequency.Shape, d0 float64) Cutoff {
	return Cutoff{
		Shape: figure.Choice{ID: "shape", Label: "Shape", Options: ShapeOptions, Default: string(shape)},
		D0:    figure.Slider{ID: "d0", Label: "Cutoff D_{0}", Unit: "bins", Min: 1, Max: 1000, Step: 1, Default: d0, Log: true},
		Order: figure.Slider{
			ID: "order", Label: "Butterworth order n", Min: 1, Max: 20, Step: 1, Default: 2,
			When: figure.Condition{Control: "shape", Values: []string{string(frequency.Butterworth)}},
		},
	}
}

// Get returns the controls' values.
func (c Cutoff) Get(in *figure.Input) Radial {
	return Radial{frequency.Shape(c.Shape.Get(in)), c.D0.Get(in), c.Order.Get(in)}
}

// Radial is a filter's shape, radius and order.
type Radial struct {
	Shape     frequency.Shape
	D0, Order float64
}

// Params returns the parameters of the operation with this shape, for "Show as code".
func (r Radial) Params(pad frequency.Padding) map[string]any {
	return map[string]any{"shape": string(r.Shape), "d0": r.D0, "order": r.Order, "pad": string(pad)}
}

// Lowpass filters a spectrum with the low-pass of this shape.
func (r Radial) Lowpass(s *Spectrum) *Filtering {
	k := s.FilterInBins(frequency.Lowpass(r.Shape, r.D0, r.Order), r.D0, r.D0)
	k.Formula = r.LowpassFormula
	return k
}

// Highpass filters a spectrum with the high-pass of this shape.
func (r Radial) Highpass(s *Spectrum) *Filtering {
	k := s.FilterInBins(frequency.Highpass(r.Shape, r.D0, r.Order), r.D0, r.D0)
	k.Formula = func(u, v float64) string { return "1 − " + r.LowpassFormula(u, v) }
	return k
}

// LowpassFormula writes out the low-pass at a bin.
func (r Radial) LowpassFormula(u, v float64) string {
	distance := math.Hypot(u, v)
	switch r.Shape {
	case frequency.Ideal:
		return figure.Textf("(1 if %v ≤ %v, else 0)", distance, r.D0)
	case frequency.Gaussian:
		return figure.Textf("exp(−%v^{2} / (2 × %v^{2}))", distance, r.D0)
	default:
		return figure.Textf("1 / (1 + (%v / %v)^{%v})", distance, r.D0, 2*r.Order)
	}
}
