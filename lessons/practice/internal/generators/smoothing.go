package generators

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

// atCenter returns what a 3×3 kernel makes of the centre of a 3×3 patch.
func atCenter(values [][]float64, w spatial.Kernel) float64 {
	return spatial.Correlate(raster.FromRows(values, white), w, raster.Zero).At(1, 1)
}

var weightedMean = problem.Generator{
	ID: "weighted-mean", Title: "Box and weighted means", See: seeSmoothKernels,
	Make: func(r *problem.Random) problem.Problem {
		values, w := scaledGrid(r.Grid(3, 3, 1, 9), 10), spatial.Separable([]float64{1, 2, 1}, []float64{1, 2, 1})
		box, weighted := atCenter(values, spatial.BoxKernel(3)), atCenter(values, w)
		total := sum(flat(values))
		return problem.Problem{
			Question: "Smooth the centre pixel in two ways: with the 3×3 box, and with these weights, scaled so that a flat area keeps its level.",
			Given:    append(patch(values), matrix("Weights", w...)),
			Fields:   []problem.Field{problem.Decimal("Box", 1), problem.Decimal("Weighted", 1)},
			Answer:   []float64{box, weighted / w.Sum()},
			Mistakes: []problem.Mistake{
				mistake("That averages the 8 neighbours. The box includes the centre.", (total-values[1][1])/8, same),
				mistake("That is the sum. The box’s weights are 1/9 each.", total, same),
				mistake("That divides by the 9 pixels. Divide by the sum of the weights, 16, or the image brightens.", same, weighted/9),
				mistake("The weighted sum was not scaled. Divide by the sum of the weights, 16.", same, weighted),
			},
			Solution: []string{
				textf("Box: (%s)/9 = %v/9 = **%v**", explain.Sum(flat(values)...), total, box),
				textf("Weighted sum: %s = %v", products(flat(w), flat(values)), weighted),
				textf("The weights sum to 16, and %v/16 = **%v**.", weighted, weighted/w.Sum()),
			},
		}
	},
}

var gaussianKernel = problem.Generator{
	ID: "gaussian-kernel", Title: "Design a Gaussian kernel", See: seeGaussian,
	Make: func(r *problem.Random) problem.Problem {
		sigma := r.Whole(1, 8)
		s, t := r.Int(0, int(sigma)), r.Int(1, int(sigma)+1)
		w := spatial.GaussianKernel(sigma, 0)
		size, middle := float64(w.Rows()), w.Rows()/2
		ratio := w[middle+s][middle+t] / w[middle][middle]
		return problem.Problem{
			Question: textf("A Gaussian kernel has **σ = %v**. What is its usual side? What is the weight at the offset **(%d, %d)**, if that at the centre is 1? And how many multiplications does a pixel take when the kernel is applied in two 1-D passes?", sigma, s, t),
			Fields:   []problem.Field{problem.Whole("Side"), problem.Decimal("Weight", 3), problem.Whole("Multiplications")},
			Answer:   []float64{size, ratio, 2 * size},
			Mistakes: []problem.Mistake{
				mistake("6σ is even here, so the kernel would have no centre. Take the next odd number.", size-1, same, same),
				mistake("3σ is the reach on one side. The kernel spans both, so it needs 6σ.",
					float64(int(3*sigma)|1), same, same),
				mistake("That is exp(−r²/σ²). The exponent is −r²/2σ².", same, ratio*ratio, same),
				seeing(seeSeparable, mistake("That is the cost of the whole square. Two 1-D passes take one multiplication for each weight of a side.",
					same, same, size*size)),
			},
			Solution: []string{
				textf("6σ = %v, and the next odd number is **%v**.", 6*sigma, size),
				textf("exp(−r²/2σ²) = exp(−(%d² + %d²)/%v) = **%v**", s, t, 2*sigma*sigma, ratio),
				textf("One pass across and one down take 2·%v = **%v**, in place of %v.", size, 2*size, size*size),
			},
		}
	},
}

var median = problem.Generator{
	ID: "median", Title: "The median of a window", See: seeMedianSort,
	Make: func(r *problem.Random) problem.Problem {
		values := r.Grid(3, 3, 20, 90)
		values[1][1] = problem.Pick(r, 0.0, white)
		values[problem.Pick(r, 0, 2)][r.Int(0, 2)] = problem.Pick(r, 0.0, white)
		sorted := slices.Sorted(slices.Values(flat(values)))
		middle := spatial.Median(raster.FromRows(values, white), 3, raster.Zero).At(1, 1)
		mean := atCenter(values, spatial.BoxKernel(3))
		return problem.Problem{
			Question: "Salt-and-pepper noise has replaced two of these pixels. What does a 3×3 median filter put at the centre?",
			Given:    patch(values),
			Fields:   []problem.Field{problem.Whole("Median")},
			Answer:   []float64{middle},
			Mistakes: []problem.Mistake{
				mistake("That is the middle of the window before sorting. Sort the nine values first.", values[1][1]),
				seeing(seeMedianNoise, mistake("That is the mean, which the noise changes. The median is the middle of the sorted values.", mean)),
				mistake("That is the 4th of the sorted values. The middle of nine is the 5th.", sorted[3]),
				mistake("That is the 6th of the sorted values. The middle of nine is the 5th.", sorted[5]),
			},
			Solution: []string{
				textf("Sorted: %s, **%v**, %s", listed(sorted[:4]), middle, listed(sorted[5:])),
				textf("The noisy values are at the ends of the list, so the 5th value, **%v**, is a clean one. The mean would be %v.", middle, mean),
			},
		}
	},
}

var noiseAfterAveraging = problem.Generator{
	ID: "noise-after-averaging", Title: "Noise after averaging", See: seeAveraging,
	Make: func(r *problem.Random) problem.Problem {
		sigma, root := 2*r.Whole(4, 20), problem.Pick(r, 2.0, 3, 4, 5, 8, 10)
		frames, variance := root*root, sigma*sigma
		return problem.Problem{
			Question: textf("Each frame of a still scene has independent, zero-mean noise with a standard deviation of **σ = %v**. What noise is left in the mean of **%v** frames?", sigma, frames),
			Fields:   []problem.Field{problem.Decimal("Variance", 2), problem.Decimal("Standard deviation", 2)},
			Answer:   []float64{variance / frames, sigma / root},
			Mistakes: []problem.Mistake{
				mistake("That divides σ by K. It is the variance that falls by K, so σ falls only by √K.", same, sigma/frames),
				mistake("That takes σ for the variance. Square it first.", sigma/frames, math.Sqrt(sigma/frames)),
				mistake("That is the noise in the sum of the frames. The mean divides the sum by K, and its variance by K².", variance*frames, sigma*root),
				mistake("That divides the variance by √K. The variance falls by K, and σ by √K.", variance/root, same),
			},
			Solution: []string{
				textf("The variance is σ²/K = %v/%v = **%v**.", variance, frames, variance/frames),
				textf("Its root is σ/√K = %v/%v = **%v**.", sigma, root, sigma/root),
			},
		}
	},
}

var framesNeeded = problem.Generator{
	ID: "frames-needed", Title: "How many frames?", See: seeAveraging,
	Make: func(r *problem.Random) problem.Problem {
		wanted, ratio := r.Whole(2, 8), r.Whole(3, 12)
		sigma := wanted * ratio
		return problem.Problem{
			Question: textf("A camera’s noise has a standard deviation of **%v** levels, independent from frame to frame. How many frames must be averaged to bring it down to **%v**?", sigma, wanted),
			Fields:   []problem.Field{problem.Whole("K").In("frames")},
			Answer:   []float64{ratio * ratio},
			Mistakes: []problem.Mistake{
				mistake("That would be enough if σ fell by K. It falls by √K, so square the ratio.", ratio),
				mistake("That takes the root of the ratio. It is √K that must equal the ratio, so square it.", math.Sqrt(ratio)),
				mistake("That divides a variance by a standard deviation. Square both.", sigma*sigma/wanted),
			},
			Solution: []string{
				textf("σ/√K = %v needs √K = %v/%v = %v.", wanted, sigma, wanted, ratio),
				textf("So K = %v² = **%v** frames.", ratio, ratio*ratio),
			},
		}
	},
}
