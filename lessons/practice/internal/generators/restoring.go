package generators

import (
	"math"
	"slices"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

var windowMeans = problem.Generator{
	ID: "window-means", Title: "Three means of one window", See: "denoising/window",
	Make: func(r *problem.Random) problem.Problem {
		powers := r.Grid(3, 3, 0, 5)
		window := mapped(powers, func(row []float64) []float64 { return mapped(row, math.Exp2) })
		g, levels, q := raster.FromRows(window, white), flat(window), r.Whole(1, 2)
		total := func(power float64) float64 {
			return sum(mapped(levels, func(level float64) float64 { return math.Pow(level, power) }))
		}
		geometric, harmonic := restoration.GeometricMean(g, 3, raster.Zero).At(1, 1), restoration.HarmonicMean(g, 3, raster.Zero).At(1, 1)
		contra := func(q float64) float64 { return restoration.Contraharmonic(g, 3, q, raster.Zero).At(1, 1) }
		exponent := sum(flat(powers))
		return problem.Problem{
			Question: textf("Find the geometric mean, the harmonic mean and the contraharmonic mean of order Q = **%v** of this window.", q),
			Given:    patch(window),
			Fields:   []problem.Field{problem.Decimal("Geometric", 2), problem.Decimal("Harmonic", 2), problem.Decimal("Contraharmonic", 2)},
			Answer:   []float64{geometric, harmonic, contra(q)},
			Mistakes: []problem.Mistake{
				mistake("That is the cube root of the product. The window has 9 levels, so take the ninth root.", math.Exp2(exponent/3), same, same),
				mistake("That is the mean of the reciprocals. The harmonic mean is 1 divided by that.", same, 1/harmonic, same),
				mistake("The number of levels is missing: the harmonic mean is 9 divided by the sum of the reciprocals.", same, harmonic/9, same),
				mistake("Those powers are one too low. The upper sum has the power Q + 1, and the lower sum Q.", same, same, contra(q-1)),
				mistake("The ratio of the two sums is already a mean. Do not divide it by 9.", same, same, contra(q)/9),
			},
			Solution: []string{
				textf("The product is 2^{%v}, so the geometric mean is 2^{%v/9} = **%v**.", exponent, exponent, geometric),
				textf("The reciprocals add up to %v/32, so the harmonic mean is 9 × 32/%v = **%v**.", 32*total(-1), 32*total(-1), harmonic),
				textf("The contraharmonic mean is Σg^{%v} / Σg^{%v} = %v/%v = **%v**.", q+1, q, total(q+1), total(q), contra(q)),
			},
		}
	},
}

var orderFilters = problem.Generator{
	ID: "order-filters", Title: "Filters that sort the window", See: "denoising/window",
	Make: func(r *problem.Random) problem.Problem {
		window, d := r.Grid(3, 3, 20, 99), 2*r.Int(1, 2)
		window[0][r.Int(0, 2)], window[r.Int(1, 2)][r.Int(0, 2)] = white, problem.Pick(r, 0.0, white)
		g, sorted, center := raster.FromRows(window, white), slices.Sorted(slices.Values(flat(window))), window[1][1]
		trimmed := func(d int) float64 { return restoration.AlphaTrimmed(g, 3, d, raster.Zero).At(1, 1) }
		midpoint, adaptive := restoration.Midpoint(g, 3, raster.Zero).At(1, 1), restoration.AdaptiveMedian(g, 3, raster.Zero).At(1, 1)
		low, median, high, kept := sorted[0], sorted[4], sorted[8], sorted[d/2:9-d/2]
		decision := textf("The pixel, %v, lies between them too, so the adaptive median keeps it: **%v**.", center, adaptive)
		wrong := mistake("That is the plain median. The adaptive median keeps a pixel that lies strictly between the minimum and the maximum.", same, same, median)
		if center == low || center == high {
			decision = textf("The pixel, %v, is an extreme of its window, so it becomes the median: **%v**.", center, adaptive)
			wrong = mistake("The pixel equals the minimum or the maximum, so it counts as an impulse and becomes the median.", same, same, center)
		}
		return problem.Problem{
			Question: textf("What does the centre become under the midpoint filter, the alpha-trimmed mean with d = **%d**, and the adaptive median, which starts at 3×3?", d),
			Given:    patch(window),
			Fields:   []problem.Field{problem.Decimal("Midpoint", 1), problem.Decimal("Alpha-trimmed", 1), problem.Whole("Adaptive median")},
			Answer:   []float64{midpoint, trimmed(d), adaptive},
			Unfit:    median == low,
			Mistakes: []problem.Mistake{
				mistake("That is the median. The midpoint is halfway between the minimum and the maximum.", median, same, same),
				mistake("That drops d levels at each end. Drop d in all: d/2 of the lowest and d/2 of the highest.", same, trimmed(2*d), same),
				mistake("That divides by 9. Divide by the number of levels that are left, 9 − d.", same, sum(kept)/9, same),
				seeing("denoising/adaptive-median", wrong),
			},
			Solution: []string{
				textf("In order: %s.", listed(sorted)),
				textf("midpoint = (%v + %v)/2 = **%v**", low, high, midpoint),
				textf("alpha-trimmed mean = (%s)/%d = **%v**", explain.Sum(kept...), len(kept), trimmed(d)),
				textf("The median, %v, lies between the minimum and the maximum, so the window does not grow.", median),
				decision,
			},
		}
	},
}

var adaptiveMeanPixel = problem.Generator{
	ID: "adaptive-mean-pixel", Title: "The adaptive mean at one pixel", See: "denoising/adaptive-mean",
	Make: func(r *problem.Random) problem.Problem {
		noise, mean := problem.Pick(r, 100.0, 200, 400), 10*r.Whole(7, 18)
		local, g := noise*problem.Pick(r, 0.5, 0.8, 1.25, 2, 4, 5, 10), mean+4*r.Whole(2, 6)*r.Sign()
		ratio := min(noise/local, 1)
		moved := func(ratio float64) float64 { return g - ratio*(g-mean) }
		p := problem.Problem{
			Question: textf("The noise has the variance **%v**. A pixel is **%v**, and its window has the mean **%v** and the variance **%v**. What does the adaptive mean filter give?", noise, g, mean, local),
			Fields:   []problem.Field{problem.Decimal("Result", 1)},
			Answer:   []float64{moved(ratio)},
			Mistakes: []problem.Mistake{
				mistake("That moves the pixel away from the mean. The correction is subtracted: g − ratio·(g − mean).", moved(-ratio)),
				mistake("The ratio is upside down. It is the variance of the noise divided by that of the window.", moved(local/noise)),
			},
			Solution: []string{textf("ratio = %v/%v = %v", noise, local, noise/local)},
		}
		if local < noise {
			p.Mistakes = append(p.Mistakes, mistake("A ratio above 1 is set to 1. Otherwise the pixel would move past the mean.", moved(noise/local)))
			p.Solution = append(p.Solution, "That is above 1, so the ratio is set to 1.")
		} else {
			p.Mistakes = append(p.Mistakes, mistake("That uses the standard deviations. The ratio is of the variances.", moved(math.Sqrt(ratio))))
		}
		p.Solution = append(p.Solution, textf("result = %v − %v × (%v − %v) = **%v**", g, ratio, g, mean, moved(ratio)))
		return p
	},
}

var wienerGain = problem.Generator{
	ID: "wiener-gain", Title: "Inverse and Wiener filters at one bin", See: "deblurring/wiener",
	Make: func(r *problem.Random) problem.Problem {
		H := problem.Pick(r, 0.02, 0.04, 0.05, 0.1, 0.2, 0.25, 0.4) * r.Sign()
		K, G := problem.Pick(r, 0.002, 0.005, 0.01, 0.02, 0.04), 2*r.Whole(2, 20)
		wiener := G * H / (H*H + K)
		return problem.Problem{
			Question: textf("At one bin, the blur has H = **%v** and the degraded image has G = **%v**. Both are real. Estimate F there with the inverse filter, and with the Wiener filter for K = **%v**.", H, G, K),
			Fields:   []problem.Field{problem.Decimal("Inverse", 1), problem.Decimal("Wiener", 1)},
			Answer:   []float64{G / H, wiener},
			Unfit:    H == -K,
			Mistakes: []problem.Mistake{
				seeing("deblurring/inverse", mistake("That multiplies by H, which blurs again. The inverse filter divides by H.", G*H, same)),
				mistake("K is added to |H|², not to H. The gain is H*/(|H|² + K).", same, G/(H+K)),
				mistake("That has only the factor |H|²/(|H|² + K). It must still be multiplied by 1/H.", same, wiener*H),
				mistake("The H* above the line is missing. The gain is H*/(|H|² + K).", same, wiener/H),
			},
			Solution: []string{
				textf("inverse: G/H = %v/%s = **%v**", G, explain.Operand(H), G/H),
				textf("|H|² + K = %v + %v = %v, and H* = H because H is real.", H*H, K, H*H+K),
				textf("Wiener: H*·G/(|H|² + K) = %v × %v/%v = **%v**", H, G, H*H+K, wiener),
			},
		}
	},
}

var motionZeros = problem.Generator{
	ID: "motion-zeros", Title: "Read a motion from its spectrum", See: "deblurring/model",
	Make: func(r *problem.Random) problem.Problem {
		M, N, length := 120*r.Whole(2, 6), 120*r.Whole(2, 8), problem.Pick(r, 5.0, 6, 8, 10, 12, 15, 20, 24)
		vertical := r.Bool()
		side, other, axis, direction := N, M, "v", "Horizontal"
		if vertical {
			side, other, axis, direction = M, N, "u", "Vertical"
		}
		first := side / length
		return problem.Problem{
			Question: textf("An image of **%v** rows and **%v** columns was blurred by uniform motion. Its unpadded spectrum is 0 along the lines **%s = ±%v, ±%v**, and so on. Here u counts cycles down the image, and v cycles across. Find the direction and the length of the motion.", M, N, axis, first, 2*first),
			Fields:   []problem.Field{problem.Choice("Direction", "Horizontal", "Vertical"), problem.Whole("Length").In("pixels")},
			Answer:   []float64{index(vertical), length},
			Mistakes: []problem.Mistake{
				mistake("That is the direction of the lines in the spectrum. The motion is at right angles to them.", index(!vertical), same),
				mistake("That is the spacing of the zeros, in bins. The length is the side of the image divided by that spacing.", same, first),
				mistake("That uses the other side of the image. The rows go with u, and the columns with v.", same, other/first),
				mistake("That measures across the bright middle band, which is two spacings wide. Measure from DC to the first zero.", same, length/2),
			},
			Solution: []string{
				textf("H changes with %s alone, so the direction is **%s**.", axis, direction),
				"The first zero is the sinusoid whose period equals the length of the motion.",
				textf("length = %v/%v = **%v** pixels", side, first, length),
			},
		}
	},
}

var homomorphicGain = problem.Generator{
	ID: "homomorphic-gain", Title: "H of a homomorphic filter", See: "homomorphic/filter",
	Make: func(r *problem.Random) problem.Problem {
		low, high := problem.Pick(r, 0.2, 0.25, 0.4, 0.5), problem.Pick(r, 1.5, 2, 2.5, 3)
		c, d0 := problem.Pick(r, 0.5, 1, 2), 20*r.Whole(1, 4)
		D := d0 * problem.Pick(r, 0.5, 1, 1.5)
		H := func(low, high, c float64) float64 { return gain(frequency.Homomorphic(d0, low, high, c), 0, D) }
		exponent := c * D * D / (d0 * d0)
		return problem.Problem{
			Question: textf("A homomorphic filter has γ_{L} = **%v**, γ_{H} = **%v**, c = **%v** and D_{0} = **%v**. Find H at DC, and at the distance D = **%v**.", low, high, c, d0, D),
			Fields:   []problem.Field{problem.Decimal("H at DC", 2), problem.Decimal("H at D", 2)},
			Answer:   []float64{low, H(low, high, c)},
			Mistakes: []problem.Mistake{
				mistake("The “1 −” is missing, which makes a low-pass filter. H must rise from γ_{L} at DC to γ_{H}.", high, H(high, low, c)),
				mistake("The last term, + γ_{L}, is missing. Without it, H is 0 at DC.", 0, H(0, high-low, c)),
				mistake("The rise is γ_{H} − γ_{L}, not γ_{H}. Otherwise H would end above γ_{H}.", same, H(low, high+low, c)),
				mistake("That has 2D_{0}² in the exponent, as the Gaussian low-pass does. Here the exponent is −c·D²/D_{0}².", same, H(low, high, c/2)),
			},
			Solution: []string{
				textf("At DC the bracket is 1 − e^{0} = 0, so H = γ_{L} = **%v**.", low),
				textf("c·D²/D_{0}² = %v × %v²/%v² = %v", c, D, d0, exponent),
				textf("H = (%v − %v) × (1 − e^{−%v}) + %v = **%v**", high, low, exponent, low, H(low, high, c)),
			},
		}
	},
}

var homomorphicRatios = problem.Generator{
	ID: "homomorphic-ratios", Title: "What happens to light and to detail", See: "homomorphic/filter",
	Make: func(r *problem.Random) problem.Problem {
		low, high := problem.Pick(r, 0.25, 0.5, 0.75), problem.Pick(r, 1.5, 2, 3)
		light, detail := problem.Pick(r, 9.0, 16, 25, 36, 64, 81), problem.Pick(r, 1.2, 1.4, 1.5, 2)
		evened, raised := math.Pow(light, low), math.Pow(detail, high)
		return problem.Problem{
			Question: textf("The light on a wall changes slowly, and is **%v** times as strong on one side as on the other. Fine lines on the wall reflect **%v** times as much as the bricks. A homomorphic filter has γ_{L} = **%v** and γ_{H} = **%v**. What does each ratio become? Use ln f, without the added 1.", light, detail, low, high),
			Fields:   []problem.Field{problem.Decimal("Ratio of the light", 2), problem.Decimal("Ratio of the lines", 2)},
			Answer:   []float64{evened, raised},
			Mistakes: []problem.Mistake{
				mistake("That multiplies the ratios by the gains. The gains multiply their logarithms, so each ratio is raised to a power.", light*low, detail*high),
				mistake("The gains are exchanged. The light has low frequencies, and so gets γ_{L}.", math.Pow(light, high), math.Pow(detail, low)),
				mistake("Those are still logarithms. The last step, the exponential, is missing.", math.Log(evened), math.Log(raised)),
			},
			Solution: []string{
				"A ratio becomes a difference of logarithms. The filter multiplies that by γ, and the exponential gives ratio^{γ}.",
				textf("The light has low frequencies: %v^{%v} = **%v**.", light, low, evened),
				textf("The lines have high frequencies: %v^{%v} = **%v**.", detail, high, raised),
			},
		}
	},
}
