package generators

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

// gain returns H at an offset from DC, for a filter that does not depend on the grid's size.
func gain(H frequency.Transfer, u, v float64) float64 {
	const anyGrid = 1024
	return H.At(u, v, anyGrid, anyGrid)
}

// pass is the low-pass family or the high-pass one.
type pass struct {
	name     string
	transfer func(shape frequency.Shape, d0, order float64) frequency.Transfer
	// from is what stands before a low-pass formula to make it this family's.
	from string
}

var (
	lowpass  = pass{"low-pass", frequency.Lowpass, ""}
	highpass = pass{"high-pass", frequency.Highpass, "1 − "}

	lowpassGain = problem.Generator{
		ID: "lowpass-gain", Title: "A low-pass transfer function", See: seeLowpassShapes, Make: gainProblem(lowpass, highpass),
	}
	highpassGain = problem.Generator{
		ID: "highpass-gain", Title: "A high-pass transfer function", See: seeHighpassShapes, Make: gainProblem(highpass, lowpass),
	}
)

func gainProblem(asked, opposite pass) func(r *problem.Random) problem.Problem {
	return func(r *problem.Random) problem.Problem {
		legs := scaled(problem.Shuffled(r, 3.0, 4), problem.Pick(r, 3.0, 4, 6, 10, 12))
		u, v, n, ratio := legs[0], legs[1], r.Whole(1, 3), problem.Pick(r, 0.5, 0.75, 1, 1.25, 1.5, 2)
		D := math.Round(math.Hypot(u, v))
		d0 := D / ratio
		gains := func(p pass, u, v float64) []float64 {
			return mapped([]frequency.Shape{
				frequency.Ideal, frequency.Butterworth, frequency.Gaussian,
			}, func(shape frequency.Shape) float64 {
				return gain(p.transfer(shape, d0, n), u, v)
			})
		}
		H := gains(asked, u, v)
		mistakes := []problem.Mistake{
			mistake(textf("Those are the %s gains. Each %s gain is 1 minus that.", opposite.name, asked.name),
				gains(opposite, u, v)...),
			mistake("That takes D as u + v. It is the straight-line distance, √(u² + v²).", gains(asked, u+v, 0)...),
			mistake("The 2 is missing from the Gaussian’s exponent, −D²/(2D_{0}²).", same,
				same, gain(asked.transfer(frequency.Gaussian, d0/math.Sqrt2, n), u, v)),
			mistake("The ideal low-pass filter is 1 where D ≤ D_{0}, including D = D_{0}. The ideal high-pass filter is 0 there.", 1-H[0], same, same),
		}
		if ratio == 1 {
			mistakes = append(mistakes,
				mistake("Only Butterworth is 0.5 at the cutoff. The Gaussian low-pass is e^{−1/2} there.", same, same, 0.5))
		} else {
			mistakes = append(mistakes,
				mistake("Butterworth’s exponent is 2n, not n.", same,
					gain(asked.transfer(frequency.Butterworth, d0, n/2), u, v), same),
				mistake(textf("D and D_{0} are exchanged in the Butterworth formula, which makes it a %s filter.", opposite.name), same, 1-H[1], same))
		}
		ideal := "Ideal: D ≤ D_{0}, so H = **%v**."
		if D > d0 {
			ideal = "Ideal: D > D_{0}, so H = **%v**."
		}
		return problem.Problem{
			Question: textf("A bin lies **(%v, %v)** from DC. Find the value of the transfer function H there, for each %s filter with **D_{0} = %v**. The Butterworth filter has the order **n = %v**.", u, v, asked.name, d0, n),
			Fields:   []problem.Field{problem.Whole("Ideal"), problem.Decimal("Butterworth", 3), problem.Decimal("Gaussian", 3)},
			Answer:   H,
			Mistakes: mistakes,
			Solution: []string{
				textf("D = √(%v² + %v²) = %v, so D/D_{0} = %v.", u, v, D, ratio),
				textf(ideal, H[0]),
				textf("Butterworth: %s1/(1 + %v^{%v}) = **%v**", asked.from, ratio, 2*n, H[1]),
				textf("Gaussian: %sexp(−%v²/2) = **%v**", asked.from, ratio, H[2]),
			},
			Unfit: d0 != math.Round(d0),
		}
	}
}

var emphasisGain = problem.Generator{
	ID: "emphasis-gain", Title: "High-frequency emphasis", See: seeEmphasis,
	Make: func(r *problem.Random) problem.Problem {
		k1, k2, d0, ratio := r.Whole(1, 4)/4, r.Whole(2, 8)/4, 10*r.Whole(2, 7), r.Whole(2, 3)
		high := frequency.Highpass(frequency.Butterworth, d0, 1)
		gains := func(H frequency.Transfer) []float64 {
			return []float64{gain(H, 0, 0), gain(H, d0, 0), gain(H, ratio*d0, 0)}
		}
		H, plain := gains(frequency.Emphasis(k1, k2, high)), gains(high)
		return problem.Problem{
			Question: textf("High-frequency emphasis has **k_{1} = %v** and **k_{2} = %v**, and uses a Butterworth high-pass filter of order 1 with **D_{0} = %v**. Find its gain at DC, at the cutoff, and at **D = %v**.", k1, k2, d0, ratio*d0),
			Fields: []problem.Field{
				problem.Decimal("At DC", 2), problem.Decimal("At the cutoff", 2),
				problem.Decimal(textf("At D = %v", ratio*d0), 2),
			},
			Answer: H,
			Mistakes: []problem.Mistake{
				mistake("That uses the low-pass filter, and would blur. Emphasis is k_{1} + k_{2}·H_{HP}.",
					gains(frequency.Emphasis(k1, k2, frequency.Lowpass(frequency.Butterworth, d0, 1)))...),
				mistake("The offset k_{1} is missing. It keeps the low frequencies, which hold the brightness of the picture.", scaled(plain, k2)...),
				mistake("The constants are swapped. k_{1} is the offset, and k_{2} multiplies the high-pass.", gains(frequency.Emphasis(k2, k1, high))...),
				mistake("That adds 1, as unsharp masking does. Here the offset is k_{1} alone.",
					gains(frequency.Emphasis(1+k1, k2, high))...),
			},
			Solution: []string{
				textf("The high-pass, 1 − 1/(1 + (D/D_{0})²), is 0 at DC, 0.5 at the cutoff and 1 − 1/%v = %v at D = %v.", 1+ratio*ratio, plain[2], ratio*d0),
				textf("%v + %v·H_{HP} is then **%v**, **%v** and **%v**.", k1, k2, H[0], H[1], H[2]),
			},
		}
	},
}

var laplacianGain = problem.Generator{
	ID: "laplacian-gain", Title: "The Laplacian’s transfer function", See: seeFrequencyLaplacian,
	Make: func(r *problem.Random) problem.Problem {
		P, Q, down, across := 100*r.Int(1, 6), 100*r.Int(1, 6), r.Int(1, 4), r.Int(1, 4)
		u, v := float64(P*down/10), float64(Q*across/10)
		H := frequency.Laplacian().At(u, v, P, Q)
		sharpen := frequency.Emphasis(1, -1, frequency.Laplacian()).At(u, v, P, Q)
		raw := -4 * math.Pi * math.Pi * (u*u + v*v)
		return problem.Problem{
			Question: textf("On a padded grid of **%d × %d**, a bin lies **(%v, %v)** from DC. With the frequencies in **cycles per pixel**, find the Laplacian’s transfer function H_{L} there. Then find the transfer function that gives g = f − ∇²f.", P, Q, u, v),
			Fields:   []problem.Field{problem.Decimal("Laplacian", 1), problem.Decimal("Sharpening", 1)},
			Answer:   []float64{H, sharpen},
			Mistakes: []problem.Mistake{
				mistake("That is the form in bins, −4π²D². It is a correct convention if the result is rescaled, as in the textbook. This question asks for cycles per pixel, so divide each offset by its side of the grid.", raw, same),
				mistake("The sign is missing. Each derivative gives a factor j, and j² = −1.", -H, same),
				mistake("The 2π was not squared. Each of the two derivatives gives a factor 2π, which makes 4π².",
					H/(2*math.Pi), 1-H/(2*math.Pi)),
				mistake("That adds the Laplacian. Its gain is negative, so sharpening subtracts it: 1 − H_{L}.", same, 1+H),
			},
			Solution: []string{
				textf("In cycles per pixel, the frequencies are %v/%d = %v down and %v/%d = %v across.", u, P, u/float64(P), v, Q, v/float64(Q)),
				textf("H_{L} = −4π²·(%v² + %v²) = **%v**", u/float64(P), v/float64(Q), H),
				textf("g = f − ∇²f has the transfer function 1 − H_{L} = **%v**.", sharpen),
			},
		}
	},
}

var bandGain = problem.Generator{
	ID: "band-gain", Title: "A band filter’s transfer function", See: seeBand,
	Make: func(r *problem.Random) problem.Problem {
		d0, width, n := 10*r.Whole(3, 8), 10*r.Whole(1, 4), r.Whole(1, 2)
		D := d0 + 10*r.Whole(1, 3)
		q := (D*D - d0*d0) / (D * width)
		name, transfer, from := "band-pass", frequency.Bandpass, ""
		if r.Bool() {
			name, transfer, from = "band-reject", frequency.Bandreject, "1 − "
		}
		H := gain(transfer(frequency.Butterworth, d0, width, n), D, 0)
		return problem.Problem{
			Question: textf("A **%s** filter has **D_{0} = %v** and **W = %v**. Between which distances does the ideal filter’s band lie? What is the gain of the Butterworth filter of order **n = %v** at **D = %v**?", name, d0, width, n, D),
			Fields:   []problem.Field{problem.List("From, to", 2), problem.Decimal("Butterworth gain", 3)},
			Answer:   []float64{d0 - width/2, d0 + width/2, H},
			Mistakes: []problem.Mistake{
				mistake("That band is 2W wide. It reaches W/2 to each side of D_{0}.", d0-width, d0+width, same),
				mistake("D_{0} is the middle of the band, not its inner edge.", d0, d0+width, same),
				mistake("That is the opposite filter. Band-pass is 1 at D_{0}, band-reject is 0 there, and the two add up to 1.", same, same, 1-H),
				mistake("Butterworth’s exponent is 2n, not n.", same, same,
					gain(transfer(frequency.Butterworth, d0, width, n/2), D, 0)),
			},
			Solution: []string{
				textf("The band is D_{0} ± W/2: from **%v** to **%v**.", d0-width/2, d0+width/2),
				textf("q = (D² − D_{0}²)/(D·W) = %v/%v = %s", D*D-d0*d0, D*width, figure.Rounded(q, 4)),
				textf("H = %s1/(1 + q^{%v}) = **%v**", from, 2*n, H),
			},
			Unfit: H < 0.02 || H > 0.98,
		}
	},
}
