package chain

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/restoring"
	"pixelwave/lessons/internal/kit/spectra"
)

func init() { families = append(families, explainRestoration) }

func explainRestoration(p probed) (figure.Explanation, bool) {
	switch kind := restoring.Kind(p.Op); kind {
	case restoring.Geometric, restoring.Harmonic, restoring.Contraharmonic, restoring.Midpoint,
		restoring.AlphaTrimmed, restoring.AdaptiveMean, restoring.AdaptiveMedian, restoring.Bilateral:
		return restoring.Filter{
			Picture: p.In, Kind: kind, Size: p.integer("size"), Border: p.border(),
			Q: p.number("q"), D: p.integer("d"), Variance: p.number("variance"), Sigma: p.number("sigma"), Range: p.number("range"),
		}.Explain(p.Pixel), true
	}
	pad := frequency.Padding(p.choice("pad"))
	if p.Op == "homomorphic" {
		filtering := spectra.Filtering{
			Spectrum: spectra.NewSpectrum(frequency.Logarithm(p.f), pad), Radius: p.number("d0"),
			H: frequency.Homomorphic(p.number("d0"), p.number("low"), p.number("high"), p.number("c")),
		}
		return filtering.ExplainHomomorphic(figure.Pixel{X: p.X, Y: p.Y}), true
	}
	blur, method, ok := ops.Deblurring(p.Step)
	if !ok {
		return figure.Explanation{}, false
	}
	P, Q := pad.Size(p.f.Rows, p.f.Cols)
	rings := spectra.Rings{Radii: spectra.RadiiAround(float64(P) / 8), Waves: P * Q, Sample: p.r}
	rings.Before, rings.After = restoration.Rings(p.f, blur, method, pad, p.X, p.Y, rings.Radii)
	return rings.Explain(spectra.Symbols{In: "f", Spectrum: "F", Gain: "R", Out: "g"}), true
}
