package generators

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/windows"
	"pixelwave/lessons/practice/internal/problem"
)

// sliding is correlation or convolution, each with the other as its usual mistake.
type sliding struct {
	verb, rule, mistaken string
	apply, other         func(*raster.Image, spatial.Kernel, raster.Border) *raster.Image
	// laid returns the kernel as it lies over the image.
	laid func(spatial.Kernel) spatial.Kernel
}

var (
	convolution = sliding{
		verb: "Convolve", rule: "Convolution flips the kernel first",
		mistaken: "That is correlation: the kernel was not flipped.",
		apply:    spatial.Convolve, other: spatial.Correlate, laid: spatial.Kernel.Flipped,
	}
	correlation = sliding{
		verb: "Correlate", rule: "Correlation uses the kernel as it is",
		mistaken: "That is convolution: correlation does not flip the kernel.",
		apply:    spatial.Correlate, other: spatial.Convolve, laid: func(w spatial.Kernel) spatial.Kernel { return w },
	}
)

var convolveRow = problem.Generator{
	ID: "convolve-row", Title: "Slide a kernel along a row", See: seeSlide,
	Make: func(r *problem.Random) problem.Problem {
		values, w, op := r.Row(5, 0, 3), spatial.Kernel{r.Row(3, 1, 4)}, problem.Pick(r, convolution, convolution, correlation)
		f, laid := rowImage(values), op.laid(w)[0]
		g := floats(op.apply(f, w, raster.Zero).Pix)
		solution := []string{textf("%s, so slide %s along f, centred on each sample.", op.rule, listed(laid))}
		for y := range values {
			solution = append(solution,
				textf("g(%d) = %s = **%v**", y, products(laid, spatial.Window(f, 0, y, 1, 3, raster.Zero)[0]), g[y]))
		}
		return problem.Problem{
			Question: textf("**%s** f with the kernel h, whose origin is its middle weight. Pad with zeros, and give one output for each sample of f.", op.verb),
			Given:    []figure.Panel{matrix("Signal f", values), matrix("Kernel h", w...)},
			Fields:   []problem.Field{problem.List("g", 5)},
			Answer:   g,
			Mistakes: []problem.Mistake{
				mistake(op.mistaken, floats(op.other(f, w, raster.Zero).Pix)...),
				seeing(seeBorders, mistake("The ends wrap round there. With zero padding, what lies outside f is 0.",
					floats(op.apply(f, w, raster.Wrap).Pix)...)),
				mistake("The outputs are one place late. Each belongs under the kernel’s middle weight.",
					floats(op.apply(f.Region(0, -1, 1, 6, raster.Zero), w, raster.Zero).Pix[:5])...),
			},
			Solution: solution,
		}
	},
}

var borderRules = map[raster.Border]string{
	raster.Zero:      "fills the outside with 0",
	raster.Replicate: "repeats the nearest edge pixel",
	raster.Wrap:      "continues from the opposite side",
}

var kernelAtBorder = problem.Generator{
	ID: "kernel-at-border", Title: "A kernel at the border", See: seeBorders,
	Make: func(r *problem.Random) problem.Problem {
		// A 3×3 kernel cannot tell the mirror border from replicate.
		borders := problem.Shuffled(r, raster.Zero, raster.Replicate, raster.Wrap)
		values, w, op := r.Grid(3, 4, 1, 9), spatial.Kernel(r.Grid(3, 3, -1, 2)), problem.Pick(r, convolution, correlation)
		f, border, x, y := raster.FromRows(values, white), borders[0], problem.Pick(r, 0, 2), r.Int(0, 3)
		g, window := op.apply(f, w, border).At(x, y), spatial.Window(f, x, y, 3, 3, border)
		mistakes := []problem.Mistake{seeing(seeKernel, mistake(op.mistaken, op.other(f, w, border).At(x, y)))}
		for _, other := range borders[1:] {
			says := textf("That is the %s border, which %s. The %s border %s.",
				other, borderRules[other], border, borderRules[border])
			mistakes = append(mistakes, mistake(says, op.apply(f, w, other).At(x, y)))
		}
		return problem.Problem{
			Question: textf("**%s** f with the kernel w, using the **%s** border. What is the result at the framed pixel **(%d, %d)**?", op.verb, border, x, y),
			Given:    []figure.Panel{boxed(indexed("Image f", values), x, y, x, y), matrix("Kernel w", w...)},
			Fields:   []problem.Field{problem.Whole(textf("g(%d, %d)", x, y))},
			Answer:   []float64{g},
			Mistakes: mistakes,
			Solution: []string{
				textf("The %s border %s, which completes the window. %s.", border, borderRules[border], op.rule),
				textf("%s = **%v**", products(flat(op.laid(w)), flat(window)), g),
			},
			Working: []figure.Panel{matrix("Kernel as applied", op.laid(w)...), boxed(matrix("Window", window...), 1, 1, 1, 1)},
		}
	},
}

var maskResponse = problem.Generator{
	ID: "mask-response", Title: "Low-pass or high-pass?", See: seeMask,
	Make: func(r *problem.Random) problem.Problem {
		d, e := r.Sign()*r.Whole(1, 5)/10, r.Sign()*r.Whole(1, 5)/10
		// Two samples hold only ω = 0 and ω = π, and both neighbours wrap onto the second.
		H := fourier.DFT([][]complex128{{1, complex(d+e, 0)}})[0]
		flatGain, fastGain := real(H[0]), real(H[1])
		kind, kinds := index(fastGain > flatGain), []string{"low-pass", "high-pass"}
		label, question := "Kind", "What kind of filter is it?"
		verdict := textf("Its gain is largest at that end of the frequency range, so it is **%s**.", kinds[int(kind)])
		swapped := "A low-pass filter has more gain at 0 than at π, and a high-pass filter has less."
		if windows.PassKind(d, e) == "neither" {
			peak, _ := windows.Peak([]float64{d, 1, e})
			label, question, kinds = "Larger gain", "Which of the two signals gets the larger gain?", []string{"constant", "alternating"}
			verdict = textf("The **%s** signal gets the larger gain. But the gain is larger still, %v, at a frequency between them, so this kernel is neither low-pass nor high-pass.", kinds[int(kind)], peak)
			swapped = "H(0) is the gain for the constant signal, and H(π) is the gain for the alternating one."
		}
		return problem.Problem{
			Question: textf("Find the gain of the kernel **[%v, 1, %v]** on a constant signal, H(0), and on one that alternates in sign, H(π). %s", d, e, question),
			Fields:   []problem.Field{problem.Decimal("H(0)", 1), problem.Decimal("H(π)", 1), problem.Choice(label, kinds...)},
			Answer:   []float64{flatGain, fastGain, kind},
			Mistakes: []problem.Mistake{
				mistake("The two gains are swapped. A constant meets every weight with the same sign, so H(0) is their sum.", fastGain, flatGain, same),
				mistake("Only one neighbour changed sign. In an alternating signal both are opposite to the centre.", same, 1+d-e, same),
				mistake(swapped, same, same, 1-kind),
			},
			Solution: []string{
				textf("The outer weights sum to d + e = %v.", d+e),
				textf("H(0) = 1 + (d + e) = **%v** and H(π) = 1 − (d + e) = **%v**.", flatGain, fastGain),
				verdict,
			},
			Unfit: math.Abs(d+e) < 0.05,
		}
	},
}
