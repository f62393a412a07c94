package neighborhoods

import (
	"math"

	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
)

// responseCurve draws gain(H) for one row of weights, against ω in units of π.
func responseCurve(label string, ink figure.Ink, weights []float64, gain func(H complex128) float64) figure.Series {
	const points = 97
	return figure.Sampled(label, ink, 0, 1, points, func(turn float64) float64 {
		return gain(spatial.Kernel{weights}.Response(0, turn*math.Pi))
	})
}

// responsePlot shows curves from responseCurve, from a flat picture to the finest stripes.
func responsePlot(title string, gain figure.Axis, curves ...figure.Series) figure.Panel {
	frequency := figure.Axis{Label: "frequency ω", Max: 1, Ticks: []figure.Tick{
		{At: 0, Label: "0"}, {At: 1.0 / 3, Label: "π/3"}, {At: 2.0 / 3, Label: "2π/3"}, {At: 1, Label: "π"},
	}}
	return figure.Panel{ID: "response", Title: title, Content: figure.Plot{X: frequency, Y: gain, Series: curves}}
}
