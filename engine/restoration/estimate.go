package restoration

import (
	"math"

	"pixelwave/engine/raster"
)

// Patch is what a flat area of a noisy image says about the noise.
type Patch struct {
	// Shares is the normalized histogram p(z), with one entry for each level.
	Shares []float64
	// Mean is Σ z·p(z), and Variance is Σ (z − mean)²·p(z).
	Mean, Variance float64
}

// Measure returns the statistics of a grey image's levels.
func Measure(area *raster.Image) Patch {
	p := Patch{Shares: make([]float64, area.Max+1)}
	for _, sample := range area.Pix {
		p.Shares[raster.Level(float64(sample), area.Max)]++
	}
	for z, count := range p.Shares {
		p.Mean += float64(z) * count
		p.Shares[z] /= float64(len(area.Pix))
	}
	p.Mean /= float64(len(area.Pix))
	for z, share := range p.Shares {
		p.Variance += (float64(z) - p.Mean) * (float64(z) - p.Mean) * share
	}
	return p
}

// Fit is noise on a flat level.
type Fit struct {
	Noise
	Level float64
	// Distance is the largest gap between its CDF and the patch's, from 0 to 1:
	// the Kolmogorov–Smirnov statistic.
	Distance float64
}

// Fit returns the noise of a kind that has the patch's mean and variance, which
// must be positive: the method of moments. An Erlang density gets b = stages.
func (p Patch) Fit(kind Kind, stages int) Fit {
	fit := Fit{Noise: WithDeviation(kind, math.Sqrt(p.Variance), stages)}
	mean, _ := fit.Moments()
	fit.Level = p.Mean - mean
	below := 0.0
	for z, share := range p.Shares {
		if share > 0 { // level z holds the values from z − ½ to z + ½
			before, after := fit.CDF(float64(z)-0.5-fit.Level), fit.CDF(float64(z)+0.5-fit.Level)
			fit.Distance = max(fit.Distance, math.Abs(before-below), math.Abs(after-below-share))
			below += share
		}
	}
	return fit
}
