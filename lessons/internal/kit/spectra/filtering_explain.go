package spectra

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Wave shows the wave that bin (u, v) of a P×Q spectrum stands for, in the
// given phase, on a patch of the image small enough to make it out.
func Wave(u, v, P, Q int, phase float64) figure.Panel {
	const samples, mostCycles = 96, 8
	down, across := float64(u)/float64(P), float64(v)/float64(Q)
	side := max(int(math.Min(float64(max(P, Q)), mostCycles/math.Hypot(down, across))), 1)
	n := min(side, samples)
	stride := float64(side) / float64(n)
	wave := raster.FromFunc(n, n, 1, func(x, y int) float64 {
		return math.Cos(2*math.Pi*stride*(down*float64(x)+across*float64(y)) + phase)
	})
	return figure.Panel{Title: figure.Textf("Sinusoid, %d px", side), Content: figure.Image{Data: wave, Low: -1, High: 1}}
}

// DescribeWave says in words which wave bin (u, v) of a P×Q spectrum stands for.
func DescribeWave(u, v, P, Q int) string {
	if u == 0 && v == 0 {
		return "This is DC, the frequency 0. F(0, 0) is the sum of all pixels."
	}
	period := 1 / math.Hypot(float64(u)/float64(P), float64(v)/float64(Q))
	return figure.Textf("%d cycles down and %d across the grid: the period is %s pixels.", u, v, figure.Rounded(period, 1))
}

// ModulusLine works out the length of a coefficient.
func ModulusLine(F complex128) string {
	return figure.Textf("|F| = √(%s^{2} + %s^{2}) = **%v**", explain.Operand(real(F)), explain.Operand(imag(F)), cmplx.Abs(F))
}

// ExplainMagnitude writes out |F| for the coefficient F at bin (u, v) of a P×Q spectrum.
func ExplainMagnitude(F complex128, u, v, P, Q int) figure.Explanation {
	return figure.Explanation{Result: cmplx.Abs(F), Parts: []figure.Panel{
		Wave(u, v, P, Q, cmplx.Phase(F)),
		explain.Lines(
			DescribeWave(u, v, P, Q),
			figure.Textf("F = Σ f(x, y)·e^{−j2π(%d·x/%d + %s·y/%d)} = %v", u, P, explain.Operand(float64(v)), Q, F),
			ModulusLine(F),
		),
	}}
}

func (k *Filtering) explainBin(at figure.Pixel) figure.Explanation {
	return ExplainMagnitude(k.At(at.Channel, at.X, at.Y), at.X, at.Y, k.P, k.Q)
}

// gainLines work out H at a bin, and mark it on the profile.
func (k *Filtering) gainLines(at figure.Pixel) (gain float64, lines []string, marks map[string][]figure.Mark) {
	u, v := float64(at.X), float64(at.Y)
	gain, distance, formula := k.gain(u, v), math.Hypot(u, v), ""
	if k.Formula != nil {
		formula = k.Formula(u, v) + " = "
	}
	lines = []string{
		figure.Textf("D = √(%s^{2} + %s^{2}) = %v bins from DC", explain.Operand(u), explain.Operand(v), distance),
		figure.Textf("H = %s**%v**", formula, gain),
	}
	return gain, lines, map[string][]figure.Mark{"profile": {{Shape: figure.Dot, X: distance, Y: gain, Ink: figure.Second}}}
}

func (k *Filtering) explainGain(at figure.Pixel) figure.Explanation {
	gain, lines, marks := k.gainLines(at)
	return figure.Explanation{Result: gain, Marks: marks, Parts: []figure.Panel{
		Wave(at.X, at.Y, k.P, k.Q, 0),
		explain.Lines(append([]string{DescribeWave(at.X, at.Y, k.P, k.Q)}, lines...)...),
	}}
}

func (k *Filtering) explainProduct(at figure.Pixel) figure.Explanation {
	F := k.At(at.Channel, at.X, at.Y)
	gain, lines, marks := k.gainLines(at)
	product := math.Abs(gain) * cmplx.Abs(F)
	lines = append(lines, figure.Textf("|H|·|F| = %v × %v = **%v**", math.Abs(gain), cmplx.Abs(F), product))
	return figure.Explanation{Result: product, Marks: marks, Parts: []figure.Panel{
		Wave(at.X, at.Y, k.P, k.Q, cmplx.Phase(F)),
		explain.Lines(append([]string{DescribeWave(at.X, at.Y, k.P, k.Q)}, lines...)...),
	}}
}

// ExplainPixel writes out the inverse transform at one pixel of the result.
func (k *Filtering) ExplainPixel(at figure.Pixel) figure.Explanation {
	return k.ExplainAs(at, Symbols{In: "f", Spectrum: "F", Gain: "H", Out: "g"})
}

// Symbols name a filter's input, its spectrum, the transfer function and the output.
type Symbols struct{ In, Spectrum, Gain, Out string }

// ExplainAs is [Filtering.ExplainPixel] with other symbols.
func (k *Filtering) ExplainAs(at figure.Pixel, names Symbols) figure.Explanation {
	radii := RadiiAround(k.Radius)
	return Rings{
		Radii: radii, Waves: k.P * k.Q, Sample: explain.Sample(k.Picture, at),
		Before: k.Rings(allPass, at.Channel, at.X, at.Y, radii), After: k.Rings(k.H, at.Channel, at.X, at.Y, radii),
	}.Explain(names)
}

// Rings is the inverse transform at one pixel. Its terms are far too many to
// list, so they are added up ring by ring, before and after the filter.
type Rings struct {
	Radii, Before, After []float64
	Waves                int
	// Sample is the pixel before the filter.
	Sample float64
}

// RadiiAround sets DC apart, and splits the rest around a radius.
func RadiiAround(radius float64) []float64 { return []float64{0, radius / 2, radius, 2 * radius} }

// Explain shows the rings' sums and their totals.
func (r Rings) Explain(names Symbols) figure.Explanation {
	product := names.Gain + "·" + names.Spectrum
	sums := figure.Grid{Corner: "D =", RowLabels: []string{names.Spectrum, product}, ColLabels: []string{"0 (DC)"}}
	for _, radius := range r.Radii[1:] {
		sums.ColLabels = append(sums.ColLabels, figure.Textf("to %v", radius))
	}
	sums.ColLabels = append(sums.ColLabels, "beyond", "total")
	for _, terms := range [][]float64{r.Before, r.After} {
		row, total := make([]float64, 0, len(terms)+1), 0.0
		for _, term := range terms {
			row, total = append(row, math.Round(100*term)/100), total+term
		}
		sums.Values = append(sums.Values, append(row, total))
	}
	last := len(r.After)
	g := sums.Values[1][last]
	return figure.Explanation{Result: g, Parts: []figure.Panel{
		{
			Title: "What each ring of frequencies adds here", Content: sums,
			Marks: []figure.Mark{{Shape: figure.Dot, X: 1, Y: float64(last)}},
		},
		explain.Lines(
			figure.Textf("%s = (1/PQ) Σ %s·e^{j2π(ux/P + vy/Q)}", names.Out, product),
			figure.Textf("All %d sinusoids are added, grouped by their distance D.", r.Waves),
			figure.Textf("They give %s = %v. Multiplied by %s, they give %s = **%v**.", names.In, r.Sample, names.Gain, names.Out, g),
		),
	}}
}
