package spectra

import (
	"math"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// LogSymbols are those of a homomorphic filter, which filters z = ln(1 + f) into s.
var LogSymbols = Symbols{In: "z", Spectrum: "Z", Gain: "H", Out: "s"}

// ExplainHomomorphic continues the filtering of the logarithm to its exponential.
func (k *Filtering) ExplainHomomorphic(at figure.Pixel) figure.Explanation {
	e := k.ExplainAs(at, LogSymbols)
	g := math.Expm1(e.Result)
	return explain.Then(e, g, figure.Textf("g = exp(s) − 1 = exp(%s) − 1 = **%v**", figure.Rounded(e.Result, 4), g))
}
