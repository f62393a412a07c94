package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/spectra"
)

// notches are holes of one shape and radius, each with its mirror.
type notches struct {
	spectra.Radial
	centers []figure.Point
}

func (n notches) filter(s *spectra.Spectrum) *spectra.Filtering {
	offsets, farthest := make([]frequency.Offset, len(n.centers)), 0.0
	for i, c := range n.centers {
		offsets[i] = frequency.Offset{U: c.X, V: c.Y}
		farthest = max(farthest, math.Abs(c.X), math.Abs(c.Y))
	}
	k := s.FilterInBins(frequency.Notch(n.Shape, offsets, n.D0, n.Order), n.reach(s), farthest+n.D0)
	if len(n.centers) > 0 {
		k.Formula = n.formula
	}
	return k
}

// reach is the radius at which the explanation's third ring takes in the nearest notch.
func (n notches) reach(s *spectra.Spectrum) float64 {
	nearest := float64(min(s.P, s.Q)) / 4
	for _, c := range n.centers {
		nearest = math.Min(nearest, math.Hypot(c.X, c.Y))
	}
	return math.Ceil(nearest + n.D0)
}

// formula writes out the factor of the nearest pair, and gives the product of the others.
func (n notches) formula(u, v float64) string {
	var d1, d2 float64
	var others []frequency.Offset
	var nearest figure.Point
	for i, c := range n.centers {
		to, toMirror := math.Hypot(u-c.X, v-c.Y), math.Hypot(u+c.X, v+c.Y)
		if i == 0 || min(to, toMirror) < min(d1, d2) {
			d1, d2, nearest, c = to, toMirror, c, nearest
		}
		if i > 0 {
			others = append(others, frequency.Offset{U: c.X, V: c.Y})
		}
	}
	text := figure.Textf("1 / (1 + (%v^{2} / (%v × %v))^{%v})", n.D0, d1, d2, n.Order)
	switch n.Shape {
	case frequency.Ideal:
		text = figure.Textf("(0 if %v or %v ≤ %v, else 1)", d1, d2, n.D0)
	case frequency.Gaussian:
		text = figure.Textf("(1 − exp(−%v × %v / (2 × %v^{2})))", d1, d2, n.D0)
	}
	if len(others) > 0 {
		text += figure.Textf(" × %v for the other notches", frequency.Notch(n.Shape, others, n.D0, n.Order).At(u, v, 1, 1))
	}
	return text
}

// spectrumPanel is where notches are placed; it outlines each, and its mirror.
func (n notches) spectrumPanel(k *spectra.Filtering) figure.Panel {
	panel := k.SpectrumPanel(figure.DragPoints(notchCenters))
	for _, c := range n.centers {
		panel.Marks = append(panel.Marks,
			figure.Mark{Shape: figure.Ring, X: c.X, Y: c.Y, Radius: n.D0},
			figure.Mark{Shape: figure.Ring, X: -c.X, Y: -c.Y, Radius: n.D0, Ink: figure.Second})
	}
	return panel
}

func (n notches) params(pad frequency.Padding) map[string]any {
	params, centers := n.Params(pad), [][]float64{}
	for _, c := range n.centers {
		centers = append(centers, []float64{c.X, c.Y})
	}
	params["centers"] = centers
	return params
}

func (n notches) withoutMirrors(u, v float64) float64 {
	for _, c := range n.centers {
		if du, dv := u-c.X, v-c.Y; du*du+dv*dv <= n.D0*n.D0 {
			return 0
		}
	}
	return 1
}

// findPeaks returns the centres for notches on f's spikes.
func findPeaks(f *raster.Image, limit int) []figure.Point {
	var centers []figure.Point
	for _, spike := range frequency.Spikes(f, limit) {
		centers = append(centers, figure.Point{X: spike[0], Y: spike[1]})
	}
	return centers
}
