package chain

import (
	"cmp"
	"math"
	"math/cmplx"

	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/spectra"
)

func explainFrequency(p probed) (figure.Explanation, bool) {
	if p.Op == "spectrum" {
		return explainSpectrum(p), true
	}
	H, ok := ops.Transfer(p.Step)
	if !ok {
		return figure.Explanation{}, false
	}
	spectrum := p.spectrum()
	filtering := spectra.Filtering{Spectrum: spectrum, H: H, Radius: cmp.Or(p.number("d0"), float64(spectrum.P)/8)}
	return filtering.ExplainPixel(p.Pixel), true
}

func explainSpectrum(p probed) figure.Explanation {
	M, N := p.f.Rows, p.f.Cols
	u, v := p.X-M/2, p.Y-N/2
	if !p.Params["center"].(bool) {
		u, v = (p.X+M/2)%M-M/2, (p.Y+N/2)%N-N/2
	}
	F := p.spectrum().At(p.Channel, u, v)
	e := spectra.ExplainMagnitude(F, u, v, M, N)
	switch p.choice("part") {
	case "log":
		return explain.Then(e, math.Log1p(e.Result), figure.Textf("log(1 + |F|) = **%v**", math.Log1p(e.Result)))
	case "phase":
		return explain.Then(e, cmplx.Phase(F), figure.Textf("Its angle is **%v** radians.", cmplx.Phase(F)))
	case "real":
		return explain.Then(e, real(F), figure.Textf("Its real part is **%v**.", real(F)))
	case "imaginary":
		return explain.Then(e, imag(F), figure.Textf("Its imaginary part is **%v**.", imag(F)))
	}
	return e
}
