package ops

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

var (
	noiseSigma = level("sigma", "Standard deviation σ", 20, 100).notNegative()
	seed       = integer("seed", "Seed", 1, 0, 100).within(0, math.MaxUint32).optional()
)

func noiseOperations() []Operation {
	return []Operation{
		{
			ID: "noise-gaussian", Title: "Gaussian noise", Summary: "Adds independent normal noise of mean 0 to every sample.",
			Params: []Param{noiseSigma, seed},
			apply: func(f *raster.Image, a args) *raster.Image {
				return synth.GaussianNoise(f, a.number("sigma"), a.seed())
			},
		},
		{
			ID: "noise-salt-pepper", Title: "Salt-and-pepper noise",
			Summary: "Turns a share of the pixels black or white, half of them each.",
			Params:  []Param{number("density", "Density", 0.1, linear(0, 1, 0.01)).within(0, 1), seed},
			apply: func(f *raster.Image, a args) *raster.Image {
				return synth.SaltAndPepper(f, a.number("density"), a.seed())
			},
		},
		{
			ID: "noise-periodic", Title: "Periodic noise",
			Summary: "Adds amplitude·cos(2π(ux/M + vy/N)). On the padded grid of a filter, its spikes lie at ±(2u, 2v).",
			Params: []Param{
				number("u", "Cycles down, u", 20, linear(-128, 128, 1)).within(-maxSide, maxSide),
				number("v", "Cycles across, v", 20, linear(-128, 128, 1)).within(-maxSide, maxSide),
				level("amplitude", "Amplitude", 30, 128),
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				return synth.PeriodicNoise(f, a.number("u"), a.number("v"), a.number("amplitude"))
			},
		},
		{
			ID: "noise-ring", Title: "Ring interference",
			Summary: "Adds a wave of random phase for each bin within ½ of the radius from DC. On the padded grid of a filter, the ring has twice that radius.",
			Params:  []Param{number("radius", "Radius", 30, linear(1, 200, 1)).notNegative(), noiseSigma, seed},
			fits:    fitsTransform,
			apply: func(f *raster.Image, a args) *raster.Image {
				return synth.RingNoise(f, a.number("radius"), a.number("sigma"), a.seed())
			},
		},
	}
}

func (a args) seed() uint32 { return uint32(a.number("seed")) }
