package ops

import (
	"errors"

	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/synth"
)

func noiseModelOperations() []Operation {
	return []Operation{
		additive(restoration.Uniform, "Uniform noise", "Adds noise with p(z) = 1/(b − a) between a and b.",
			signedLevel("a", "Lower end a", -30), signedLevel("b", "Upper end b", 30)),
		additive(restoration.Rayleigh, "Rayleigh noise", "Adds noise with p(z) = (2/b)·(z − a)·exp(−(z − a)²/b) for z ≥ a.",
			signedLevel("a", "Start a", -35), noiseVariance("b", "Spread b", 1600, 10000).notNegative()),
		additive(restoration.Erlang, "Erlang noise", "Adds noise with p(z) = a^b·z^(b−1)·exp(−az)/(b − 1)! for z ≥ 0: the sum of b exponential noises.",
			rate(0.1), integer("b", "Shape b", 3, 1, 20)),
		additive(restoration.Exponential, "Exponential noise", "Adds noise with p(z) = a·exp(−az) for z ≥ 0.", rate(0.05)),
		{
			ID: "noise-impulse", Title: "Salt or pepper noise",
			Summary: "Turns each pixel white with the probability salt, and black with the probability pepper.",
			Params: []Param{
				number("salt", "Salt", 0.1, linear(0, 0.5, 0.01)).within(0, 1),
				number("pepper", "Pepper", 0, linear(0, 0.5, 0.01)).within(0, 1), seed,
			},
			check: func(a args) error {
				if a.number("salt")+a.number("pepper") > 1 {
					return errors.New("salt and pepper must not add up to more than 1")
				}
				return nil
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				return synth.Impulses(f, a.number("salt"), a.number("pepper"), a.seed())
			},
		},
	}
}

func additive(kind restoration.Kind, title, summary string, params ...Param) Operation {
	return Operation{
		ID: "noise-" + string(kind), Title: title, Summary: summary, Params: append(params, seed),
		apply: func(f *raster.Image, a args) *raster.Image {
			return restoration.Noise{Kind: kind, A: a.number("a"), B: a.number("b")}.Add(f, a.seed())
		},
	}
}

func signedLevel(name, label string, start float64) Param {
	return inUnits(number(name, label, start, linear(-100, 100, 1)), func(level float64) float64 { return level })
}

func rate(start float64) Param {
	return inUnits(number("a", "Rate a", start, logarithmic(0.01, 1, 0.001)).positive(), func(level float64) float64 { return 1 / level })
}
