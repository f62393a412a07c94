package generators

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/practice/internal/problem"
)

var noiseMoments = problem.Generator{
	ID: "noise-moments", Title: "Mean and variance of a noise model", See: "noise/models",
	Make: func(r *problem.Random) problem.Problem {
		p := problem.Pick(r, uniformMoments, rayleighMoments, erlangMoments)(r)
		p.Fields = []problem.Field{problem.Decimal("Mean", 1), problem.Decimal("Variance", 1)}
		p.Mistakes = append(p.Mistakes,
			mistake("That is the standard deviation σ. The variance is its square, σ².", same, math.Sqrt(p.Answer[1])))
		return p
	},
}

func uniformMoments(r *problem.Random) problem.Problem {
	a := 2 * r.Whole(-15, 10)
	b := a + 6*r.Whole(2, 10)
	mean, variance := restoration.Noise{Kind: restoration.Uniform, A: a, B: b}.Moments()
	return problem.Problem{
		Question: textf("Noise is **uniform** between a = **%v** and b = **%v**. Find its mean and its variance.", a, b),
		Answer:   []float64{mean, variance},
		Mistakes: []problem.Mistake{
			mistake("That is half the width, (b − a)/2. The mean is the middle of the range, (a + b)/2.", (b-a)/2, same),
			mistake("That squares the half-width, as if every value lay at a or at b. Values spread evenly give (b − a)²/12.", same, 3*variance),
		},
		Solution: []string{
			textf("mean = (a + b)/2 = (%v + %v)/2 = **%v**", a, b, mean),
			textf("variance = (b − a)²/12 = %v²/12 = **%v**", b-a, variance),
		},
	}
}

func rayleighMoments(r *problem.Random) problem.Problem {
	a, b := 5*r.Whole(1, 6)*r.Sign(), 100*r.Whole(1, 9)
	mean, variance := restoration.Noise{Kind: restoration.Rayleigh, A: a, B: b}.Moments()
	return problem.Problem{
		Question: textf("**Rayleigh** noise has p(z) = (2/b)·(z − a)·e^{−(z − a)²/b} for z ≥ a, with a = **%v** and b = **%v**. Find its mean and its variance.", a, b),
		Answer:   []float64{mean, variance},
		Mistakes: []problem.Mistake{
			mistake("The density starts at a, so a must be added to √(πb/4).", mean-a, same),
			mistake("That is the peak of the density, a + √(b/2). The long tail puts the mean further to the right.", a+math.Sqrt(b/2), same),
			mistake("The parameters a and b are not the mean and the variance. Both must be worked out from them.", a, b),
		},
		Solution: []string{
			textf("mean = a + √(πb/4) = %v + %v = **%v**", a, mean-a, mean),
			textf("variance = b·(4 − π)/4 = %v × 0.2146 = **%v**", b, variance),
		},
	}
}

func erlangMoments(r *problem.Random) problem.Problem {
	a, b := problem.Pick(r, 0.05, 0.1, 0.2, 0.25, 0.4, 0.5), r.Whole(2, 6)
	mean, variance := restoration.Noise{Kind: restoration.Erlang, A: a, B: b}.Moments()
	return problem.Problem{
		Question: textf("**Erlang** noise with the rate a = **%v** and b = **%v** is the sum of b independent exponential noises of that rate. Find its mean and its variance.", a, b),
		Answer:   []float64{mean, variance},
		Mistakes: []problem.Mistake{
			mistake("Those belong to one exponential noise. A sum of b has b times its mean and b times its variance.", mean/b, variance/b),
			mistake("That adds the standard deviations. For independent noises, it is the variances that add.", same, variance*b),
		},
		Solution: []string{
			textf("mean = b/a = %v/%v = **%v**", b, a, mean),
			textf("variance = b/a² = %v/%v = **%v**", b, a*a, variance),
		},
	}
}

var patchStatistics = problem.Generator{
	ID: "patch-statistics", Title: "Estimate the noise from a flat patch", See: "noise/table",
	Make: func(r *problem.Random) problem.Problem {
		const pixels = 20
		counts := r.Row(4, 1, 8)
		first, step := 10*r.Whole(5, 18), r.Whole(2, 5)
		levels := []float64{first, first + step, first + 2*step, first + 3*step}
		if sum(counts) != pixels {
			return problem.Problem{Unfit: true}
		}
		var samples []float64
		for i, level := range levels {
			for range int(counts[i]) {
				samples = append(samples, level)
			}
		}
		patch := restoration.Measure(rowImage(samples))
		mean, variance, shares := patch.Mean, patch.Variance, scaled(counts, 1.0/pixels)
		squares := mapped(levels, func(z float64) float64 { return (z - mean) * (z - mean) })
		unweighted := restoration.Measure(rowImage(levels))
		return problem.Problem{
			Question: "A flat patch of **20** pixels has this histogram. Use its normalized histogram p(z) to estimate the mean and the variance.",
			Given: []figure.Panel{{Title: "Histogram of the patch", Content: figure.Grid{
				RowLabels: []string{"level z", "pixels"}, Values: [][]float64{levels, counts},
			}}},
			Fields: []problem.Field{problem.Decimal("Mean", 2), problem.Decimal("Variance", 2)},
			Answer: []float64{mean, variance},
			Mistakes: []problem.Mistake{
				mistake("That counts each level once. Each must be weighted by p(z), the fraction of the pixels that have it.", unweighted.Mean, unweighted.Variance),
				mistake("That is the standard deviation σ. The variance is its square, σ².", same, math.Sqrt(variance)),
				mistake("That divides by 19, which gives the sample variance of statistics. With p(z), the sum is divided by all 20 pixels.", same, variance*pixels/(pixels-1)),
				mistake("That weights by the counts. Divide them by 20 first, so that the weights add up to 1.", same, variance*pixels),
			},
			Solution: []string{
				textf("p(z) = pixels/20 = %s", listed(shares)),
				textf("mean = Σ z·p(z) = %s = **%v**", products(levels, shares), mean),
				textf("variance = Σ (z − mean)²·p(z) = %s = **%v**", products(squares, shares), variance),
			},
		}
	},
}

var nameNoise = problem.Generator{
	ID: "name-noise", Title: "Name the noise from its histogram", See: "noise/models",
	Make: func(r *problem.Random) problem.Problem {
		seed := uint32(r.Int(1, 999))
		added := func(kind restoration.Kind) func(*raster.Image) *raster.Image {
			return func(*raster.Image) *raster.Image {
				return restoration.WithDeviation(kind, 18, 1).Add(flatPatch(), seed)
			}
		}
		p := naming{
			question: "Each histogram comes from a flat grey patch with noise. Name the noise in each.",
			wrong:    wouldShow,
			effects: []effect{
				{name: "Gaussian", looks: "a bell that is the same on both sides", apply: added(restoration.Gaussian)},
				{name: "Uniform", looks: "a flat top with two sharp ends", apply: added(restoration.Uniform)},
				{name: "Rayleigh", looks: "a hill that rises quickly and has a longer tail on the right", apply: added(restoration.Rayleigh)},
				{name: "Exponential", looks: "a jump to its highest point, and then only a fall", apply: added(restoration.Exponential)},
				{
					name: "Salt and pepper", looks: "one spike at the patch’s level, one at black and one at white", see: "noise/impulses",
					apply: func(*raster.Image) *raster.Image { return synth.SaltAndPepper(flatPatch(), 0.3, seed) },
				},
			},
		}.make(r)
		patches := p.Pictures.Draw
		p.Pictures.Draw = func(*raster.Image) []figure.Panel {
			return mapped(patches(nil), func(patch figure.Panel) figure.Panel {
				shares := restoration.Measure(patch.Content.(figure.Image).Data).Shares
				return show.Plot(patch.Title, "level z", "p(z)", figure.Series{Style: figure.Bars, Y: shares})
			})
		}
		return p
	},
}

func flatPatch() *raster.Image {
	return raster.FromFunc(pictureSide, pictureSide, white, func(int, int) float64 { return 100 })
}
