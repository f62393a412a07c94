package neighborhoods

import "pixelwave/lessons/figure"

var smoothingReversal = figure.Try{
	ID:  "reversal",
	Ask: "An 11×11 box and a Gaussian with σ = 3.2 are equally wide. Which of them can turn a thin dark spoke of the star into a light one?",
	Guesses: []figure.Guess{
		{Text: "The box.", Right: true},
		{Text: "The Gaussian.", Why: "The frequency response of a Gaussian falls smoothly towards 0, so stripes only fade."},
		{Text: "Neither of them.", Why: "The weights are all positive. But a box on a dark stripe can cover two light stripes and only one dark one."},
	},
	See:  "Follow a dark spoke towards the centre. Under the box it fades and then returns as a light spoke, where the frequency response is negative.",
	From: figure.Settings{"size": "3", "sigma": "0.8", "view": "2.2,0.5,0.5"},
	Set:  figure.Settings{"size": "11", "sigma": "3.2", "view": "2.2,0.5,0.5"},
}

var smoothingFit = figure.Try{
	ID:  "fit",
	Ask: "The 3×3 kernel is often said to have σ = 1. A true Gaussian with σ = 1 is scaled to the same sum, 16. How does its middle weight compare with 4?",
	Guesses: []figure.Guess{
		{Text: "It is 4.", Why: "That would need the weights to halve with each step, but with σ = 1 they fall only to 0.61."},
		{Text: "It is smaller.", Right: true},
		{Text: "It is larger.", Why: "A wider Gaussian gives more of the sum to the outer weights."},
	},
	See: "The middle weight is 3.3. The 1/16 kernel is narrower than σ = 1: it matches σ = 0.85.",
	On:  "gaussian",
	Set: figure.Settings{"fit": "1"},
}

var smoothingNoTwo = figure.Try{
	ID:  "no-two",
	Ask: "A program divides by σ^{2} in the exponent, in place of 2σ^{2}. It is asked for σ = 7. Which σ does its kernel really have?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 4.95, Within: 0.1, Right: true},
		{Value: 3.5, Within: 0.1, Why: "It is the variance σ^{2} that is halved, not σ."},
		{Value: 9.9, Within: 0.15, Why: "A smaller divisor makes the weights fall faster, so the kernel becomes narrower."},
	},
	See: "The variance is halved, so σ = 7/√2 = 4.95. The picture is less blurred than it should be.",
	On:  "slip",
	Set: figure.Settings{"no-two": "1"},
}
