package spectra

import (
	"math/cmplx"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// PanelAs shows the magnitude of a spectrum whose picture is not called f, as
// far as reach from DC.
func (s *Spectrum) PanelAs(title string, names Symbols, reach int) figure.Panel {
	panel := (&Filtering{Spectrum: s, Reach: reach}).SpectrumPanel()
	panel.Title = title
	panel.Explain = func(at figure.Pixel) figure.Explanation {
		u, v, F := at.X, at.Y, s.At(at.Channel, at.X, at.Y)
		return figure.Explanation{Result: cmplx.Abs(F), Parts: []figure.Panel{
			Wave(u, v, s.P, s.Q, cmplx.Phase(F)),
			explain.Lines(
				DescribeWave(u, v, s.P, s.Q),
				figure.Textf("%s = Σ %s(x, y)·e^{−j2π(%d·x/%d + %s·y/%d)} = %v", names.Spectrum, names.In, u, s.P, explain.Operand(float64(v)), s.Q, F),
				figure.Textf("|%s| = √(%s^{2} + %s^{2}) = **%v**", names.Spectrum, explain.Operand(real(F)), explain.Operand(imag(F)), cmplx.Abs(F)),
			),
		}}
	}
	return panel
}
