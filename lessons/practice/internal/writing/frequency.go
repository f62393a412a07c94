package writing

import (
	"fmt"
	"strings"

	"pixelwave/engine/ops"
	"pixelwave/lessons/practice/internal/problem"
)

func cutoffs() problem.Trials { return trying("D0", 12, 5, 20, 8.5) }

var centring = exercise("centring", "a centred spectrum", "centering/photo", func() []task {
	const centred = "dft(f * (-1)^(x+y))"
	shown := func(question, why, part string) task {
		of := func(spectrum string) string { return "F = " + spectrum + "\ng = " + part }
		return task{question + " The function dft does not centre, and the sizes of f are even.", why, written{Answer: of(centred), Even: true, Slips: slips{
			slip(of("dft(f)"), "DC is still in the corner. Multiply f by (-1)^(x+y) before the transform."),
			slip(of("dft(f * (-1)^x)"), "That centres only the rows. The exponent is x + y."),
			slip(of("dft(f * (-1)^(x*y))"), "The signs must alternate like a chessboard, so the exponent is x + y."),
			slip(of("dft(pad(f) * (-1)^(x+y))"), "This spectrum is of f itself, so do not pad it."),
		}}}
	}
	const why = "Multiplying f by (−1)^{x+y} before the transform moves DC to the centre."
	return []task{
		shown("Write the **centred log spectrum** of f, which is log(1 + |F|) with DC in the middle.", why, "log(1 + abs(F))"),
		shown("Write the **centred magnitude** |F| of the spectrum of f, with DC in the middle.", why, "abs(F)"),
		shown("Write the **centred power spectrum** |F|² of f, with DC in the middle.", why, "abs(F)^2"),
	}
})

var sevenSteps = exercise("seven-steps", "the steps of filtering", "filtering-steps/steps", func() []task {
	filtered := func(words, H string) task {
		steps := func(input, output string) string {
			return "F = dft(" + input + ")\nH = " + H + "\ng = crop(" + output + ", rows=M, columns=N)"
		}
		const input, output = "pad(f) * (-1)^(x+y)", "real(idft(H*F)) * (-1)^(x+y)"
		return task{
			"Filter f with " + words + ", **step by step**: pad with zeros, centre, transform, multiply, transform back, undo the centring and crop. You may call pad, dft, idft and crop, but not filter.",
			"H takes the size of the padded spectrum that it multiplies. The inverse transform is complex, so its real part is taken.",
			written{Answer: steps(input, output), Values: with(cutoffs()), Withheld: []string{"filter"}, Slips: slips{
				slip(steps(input, "real(idft(H*F))"), "The result still has the alternating signs. Multiply it by (-1)^(x+y) again."),
				slip(steps("pad(f)", "real(idft(H*F))"), "H is centred, so the spectrum must be centred too. Multiply by (-1)^(x+y) before and after."),
				slip(steps("f * (-1)^(x+y)", output), "Without padding, the filter mixes opposite edges. Transform pad(f)."),
				slip(steps(input, "abs(idft(H*F))"), "The magnitude makes negative values positive. Take the real part, and undo the centring."),
				slip("F = dft("+input+")\nH = "+H+"\n"+output, "The result still has the size of the padded grid. Crop it to M rows and N columns."),
			}},
		}
	}
	return []task{
		filtered("the **Gaussian high-pass** H = 1 − e^{−D²/(2·D0²)}", "1 - exp(-D^2 / (2*D0^2))"),
		filtered("the **Butterworth high-pass** H = 1 − 1/(1 + (D/D0)^{4})", "1 - 1/(1 + (D/D0)^4)"),
		filtered("the **ideal high-pass** H, which is 0 where D ≤ D0 and 1 elsewhere", "D > D0"),
	}
})

// paddings are the ways in which a filter's task may ask for the border.
var paddings = [...]struct{ words, pad string }{{"zero padding", "zero"}, {"mirror padding", "mirror"}, {"no padding", "none"}}

// filtering returns a task for each padding. The slips' sources are transfer functions.
func filtering(question, why, H string, trials []problem.Trials, step func(values) ops.Step, wrong ...problem.Slip) (tasks []task) {
	for _, padding := range &paddings {
		applied := func(H, pad string) string {
			if pad == "zero" {
				return "H = " + H + "\ng = filter(f, H)"
			}
			return fmt.Sprintf("H = %s\ng = filter(f, H, pad=%q)", H, pad)
		}
		w := written{Answer: applied(H, padding.pad), Values: trials, Even: true}
		w.Step = func(v values) ops.Step {
			s := step(v)
			s.Params["pad"] = padding.pad
			return s
		}
		w.Slips = slips{slip(H, "That is the transfer function itself. Apply it on a last line, with filter(f, H).")}
		if padding.pad != "zero" {
			w.Slips = append(w.Slips, slip(applied(H, "zero"), fmt.Sprintf("The filter is right, but it pads with zeros. Give filter the parameter pad=%q.", padding.pad)))
		}
		for _, s := range wrong {
			w.Slips = append(w.Slips, slip(applied(s.Source, padding.pad), s.Says))
		}
		tasks = append(tasks, task{fmt.Sprintf(question+" Use filter(f, H), with **%s**.", padding.words), why, w})
	}
	return tasks
}

func pass(op, shape string) func(values) ops.Step {
	return func(v values) ops.Step {
		p := params{"shape": shape, "d0": v["D0"]}
		if n, given := v["n"]; given {
			p["order"] = n
		}
		return ops.Step{Op: op, Params: p}
	}
}

const isHighpass = "That is the high-pass filter. A low-pass filter is 1 at the centre."

var ideal = exercise("ideal", "the ideal low-pass", "lowpass/shapes", func() []task {
	return filtering("Filter f with the **ideal low-pass** of cutoff **D0**. D is the distance from the centre.",
		"A comparison gives 1 or 0, so it is the ideal filter by itself.",
		"D <= D0", with(trying("D0", 13, 5, 20, 8.5)), pass("lowpass", "ideal"),
		slip("D < D0", "The frequencies at exactly D0 are kept too, so use <=."),
		slip("D > D0", isHighpass),
		slip("D^2 <= D0", "Compare D with D0, or the square of D with the square of D0."))
})

const butterworthLowpass = "1/(1 + (D/D0)^(2*n))"

func orders() problem.Trials { return trying("n", 3, 1, 2, 5) }

var butterworth = exercise("butterworth", "the Butterworth low-pass", "lowpass/shapes", func() []task {
	return filtering("Filter f with the **Butterworth low-pass** of cutoff **D0** and order **n**. D is the distance from the centre.",
		"H is 1 at the centre and 0.5 at D0, and the exponent is twice the order.",
		butterworthLowpass, with(cutoffs(), orders()), pass("lowpass", "butterworth"),
		slip("1/(1 + (D/D0)^n)", "The exponent is twice the order, 2*n."),
		slip("1/(1 + (D/D0)^2*n)", "A power is taken before a product, so the exponent 2*n needs brackets."),
		slip("1/(1 + (D0/D)^(2*n))", isHighpass),
		slip("1/sqrt(1 + (D/D0)^(2*n))", "That is the form used for electrical filters. In image processing it has no square root."))
})

const gaussianLowpass = "exp(-D^2 / (2*D0^2))"

var gaussian = exercise("gaussian", "the Gaussian low-pass", "lowpass/shapes", func() []task {
	return filtering("Filter f with the **Gaussian low-pass** of cutoff **D0**. D is the distance from the centre.",
		"D0 is the standard deviation of the Gaussian, so H is 0.607 there.",
		gaussianLowpass, with(cutoffs()), pass("lowpass", "gaussian"),
		slip("exp(-D^2/D0^2)", "The denominator is twice the square of D0."),
		slip("exp(-D^2/2*D0^2)", "The denominator 2*D0^2 needs brackets. Without them, D0^2 multiplies."),
		slip("exp(-D^2/(2*D0)^2)", "Only D0 is squared in the denominator, not the 2."),
		slip("exp(-D^2/(2*D0))", "D0 is squared in the denominator, as D is in the numerator."),
		slip("1 - "+gaussianLowpass, isHighpass))
})

var highpass = exercise("highpass", "a high-pass from a low-pass", "highpass/shapes", func() []task {
	from := func(words, shape, lowpass string, trials ...problem.Trials) []task {
		return filtering("Make the **high-pass** filter that belongs to the "+words+", and filter f with it.",
			"A high-pass filter keeps what its low-pass filter removes, so the two sum to 1.",
			"1 - "+lowpass, trials, pass("highpass", shape),
			slip(lowpass, "That is the low-pass filter itself. Subtract it from 1."),
			slip(lowpass+" - 1", "The sign is reversed. Subtract the low-pass filter from 1."),
			slip("top - "+lowpass, "A transfer function runs from 0 to 1, not to top. Subtract the low-pass filter from 1."))
	}
	return append(from("**Gaussian** low-pass of cutoff **D0**", "gaussian", gaussianLowpass, cutoffs()),
		from("**Butterworth** low-pass of cutoff **D0** and order **n**", "butterworth", butterworthLowpass, cutoffs(), orders())...)
})

var notch = exercise("notch", "a notch pair", "notch/filter", func() []task {
	const first, second = "sqrt((u - P/2 - u0)^2 + (v - Q/2 - v0)^2)", "sqrt((u - P/2 + u0)^2 + (v - Q/2 + v0)^2)"
	const one = "(" + first + " > D0)"
	tasks := filtering("Filter f with an **ideal notch-reject** filter. It removes every frequency at a distance of at most **D0** from the point **(u0, v0)**, counted from the centre (P/2, Q/2), or from its mirror point.",
		"The spectrum of a real picture is symmetric through its centre, so each notch needs its mirror at (−u0, −v0).",
		one+" * ("+second+" > D0)", with(trying("u0", 9, -6, 4, 10), trying("v0", 5, 11, -8, 0), trying("D0", 3, 2.5, 5, 4)),
		func(v values) ops.Step {
			return ops.Step{Op: "notch", Params: params{"shape": "ideal", "d0": v["D0"], "centers": [][]float64{{v["u0"], v["v0"]}}}}
		},
		slip(one, "That is one notch, which removes only half of the wave. Add its mirror at (−u0, −v0)."),
		slip("("+first+" >= D0) * ("+second+" >= D0)", "The frequencies at exactly D0 are removed too, so H is 1 only where the distances are greater than D0."),
		slip(first+" <= D0 or "+second+" <= D0", "That is the notch-pass filter. A notch-reject filter is 0 inside the notches."),
		slip(one+" or "+second+" > D0", "A frequency is kept only if it is outside both notches, so join the conditions with and."),
		slip("(sqrt((u - u0)^2 + (v - v0)^2) > D0) * (sqrt((u + u0)^2 + (v + v0)^2) > D0)", "The indices u and v count from the corner. Subtract P/2 and Q/2 to count from the centre."))
	for i := range tasks {
		tasks[i].Answer = "D1 = " + first + "\nD2 = " + second + "\nH = D1 > D0 and D2 > D0\n" + tasks[i].Answer[strings.Index(tasks[i].Answer, "g = "):]
	}
	return tasks
})
