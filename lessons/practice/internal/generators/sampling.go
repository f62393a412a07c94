package generators

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	seeBoxTransform = "sampling/box"
	seeCopies       = "sampling/copies"
	seeAlias        = "sampling/alias"
	seeSincs        = "sampling/sincs"
)

var samplingBoxTransform = problem.Generator{
	ID: "box-transform", Title: "The transform of a box", See: seeBoxTransform,
	Make: func(r *problem.Random) problem.Problem {
		A, W, mu := r.Whole(2, 9), problem.Pick(r, 0.5, 2, 2.5, 4, 5), r.Whole(1, 9)/10
		z := mu * W
		F := A * W * fourier.Sinc(z)
		return problem.Problem{
			Question: textf("A box of height **%v** and width **%v mm** is centred on t = 0. Find F(0), the lowest positive frequency at which F is 0, and F at **μ = %v** cycles per mm.", A, W, mu),
			Fields:   []problem.Field{problem.Decimal("F(0)", 1), problem.Decimal("First zero, in cycles per mm", 2), problem.Decimal(textf("F(%v)", mu), 2)},
			Answer:   []float64{A * W, 1 / W, F},
			Mistakes: []problem.Mistake{
				mistake("That is the height. F(0) is the integral of f, which is the area of the box.", A, same, same),
				mistake("That is the width. A wider box has a narrower transform, so the zero is at 1/W.", same, W, same),
				mistake("That is the second zero. W is the whole width of the box, and the first zero is at 1/W.", same, 2/W, same),
				mistake("That leaves out π. Here sinc(z) = sin(πz)/(πz).", same, same, A*W*math.Sin(z)/z),
				mistake("That is the sinc alone. Multiply it by the area AW.", same, same, fourier.Sinc(z)),
			},
			Solution: []string{
				textf("F(0) = AW = %v × %v = **%v**", A, W, A*W),
				textf("sinc(μW) is first 0 where μW = 1, so μ = 1/%v = **%v**.", W, 1/W),
				textf("μW = %v, so F = %v × sin(%vπ)/(%vπ) = %v × %s = **%v**.", z, A*W, z, z, A*W, explain.Operand(fourier.Sinc(z)), F),
			},
		}
	},
}

var samplingAliases = problem.Generator{
	ID: "nyquist-and-alias", Title: "The Nyquist rate and an alias", See: seeAlias,
	Make: func(r *problem.Random) problem.Problem {
		rate := 2 * r.Whole(4, 15)
		low, high := r.Whole(1, int(rate)/2-1), r.Whole(int(rate)/2+1, 2*int(rate))
		alias := fourier.Alias(high, rate)
		return problem.Problem{
			Question: textf("A signal is the sum of two cosines, of **%v** and **%v** cycles per mm. What is its Nyquist rate? It is sampled **%v** times per mm. At what frequency, from 0 upwards, does the second cosine appear in the reconstruction?", low, high, rate),
			Fields:   []problem.Field{problem.Whole("Nyquist rate, in samples per mm"), problem.Whole("Apparent frequency, in cycles per mm")},
			Answer:   []float64{2 * high, math.Abs(alias)},
			Mistakes: []problem.Mistake{
				seeing(seeCopies, mistake("That is the highest frequency. The Nyquist rate is twice that.", high, same)),
				seeing(seeCopies, mistake("That is the Nyquist frequency, which is half of the sampling rate. The Nyquist rate depends only on the signal.", rate/2, same)),
				seeing(seeCopies, mistake("That adds the two frequencies. Only the highest one matters.", 2*(low+high), same)),
				mistake("That frequency is above half of the sampling rate, so the reconstruction cannot contain it.", same, high),
				mistake("That is the distance from the Nyquist frequency. Find the distance from the nearest multiple of the sampling rate.", same, high-rate/2),
				mistake("That is the Nyquist frequency. A higher frequency does not stop there, but is mirrored about it.", same, rate/2),
			},
			Solution: []string{
				textf("The highest frequency is %v, so the Nyquist rate is 2 × %v = **%v**.", high, high, 2*high),
				textf("The multiple of %v that is nearest to %v is %v, so the cosine appears at |%v − %v| = **%v**.", rate, high, high-alias, high, high-alias, math.Abs(alias)),
			},
			Unfit: alias == 0,
		}
	},
}

var samplingBetween = problem.Generator{
	ID: "sinc-interpolation", Title: "Between the samples", See: seeSincs,
	Make: func(r *problem.Random) problem.Problem {
		f := r.Row(4, 1, 9)
		inner, outer, g := f[1]+f[2], f[0]+f[3], fourier.Interpolate(f, 1.5)
		near, far := fourier.Sinc(0.5), fourier.Sinc(1.5)
		return problem.Problem{
			Question: textf("A signal has the samples **%s** at t = 0, 1, 2 and 3. All its other samples are 0. Use sinc interpolation to find g(2) and g(1.5).", listed(f)),
			Fields:   []problem.Field{problem.Decimal("g(2)", 1), problem.Decimal("g(1.5)", 1)},
			Answer:   []float64{f[2], g},
			Mistakes: []problem.Mistake{
				mistake("That is the second sample, at t = 1. The positions start at 0.", f[1], same),
				mistake("That is linear interpolation. Each of the two nearest samples has the weight sinc(0.5), which is more than a half.", same, inner/2),
				mistake("That uses only the two nearest samples. The sinc of every sample reaches this position.", same, inner*near),
				mistake("The outer samples have the wrong sign. The sinc is negative between 1 and 2.", same, inner*near-outer*far),
			},
			Solution: []string{
				textf("At t = 2 one sinc is 1 and the others are 0, so g(2) = **%v**.", f[2]),
				textf("At t = 1.5 the inner samples have the weight sinc(0.5) = %v, and the outer ones sinc(1.5) = %v.", near, far),
				textf("g(1.5) = %v × %v − %v × %v = **%v**", inner, near, outer, -far, g),
			},
		}
	},
}
