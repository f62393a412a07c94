package transform

import "pixelwave/lessons/figure"

var stepsUncentered = figure.Try{
	ID:  "uncentered",
	Ask: "Both multiplications by (−1)^{x+y} are left out, but H is still a disc in the middle of the grid. What is the result?",
	Guesses: []figure.Guess{
		{Text: "The same blurred picture.", Why: "The two multiplications do not cancel, because H is applied between them."},
		{Text: "The blurred picture, with its quadrants exchanged.", Why: "Centring moves the spectrum. It does not move the image."},
		{Text: "An almost black picture.", Right: true},
	},
	See: "DC and the low frequencies stay in the corners, where H is 0. The disc keeps only the highest frequencies, so the result is within one level of zero.",
	Set: figure.Settings{"center": "0"},
}

var stepsSameBlur = figure.Try{
	ID:  "same-blur",
	Ask: "The cutoff is D_{0} = 20 on the padded grid of 1024 × 1024. Without padding, the grid is 512 × 512. Which D_{0} gives the same blur there?",
	By:  figure.ByNumber, Unit: "bins",
	Guesses: []figure.Guess{
		{Value: 10, Right: true},
		{Value: 20, Why: "A bin counts the cycles in the whole grid. On a smaller grid, 20 cycles are a higher frequency."},
		{Value: 40, Why: "A smaller grid has room for fewer cycles of the same sinusoid, not for more."},
		{Value: 5, Why: "The grid has a quarter of the area, but D_{0} is a distance."},
	},
	See: "20 cycles in 1024 pixels are the same frequency as 10 cycles in 512. Away from the border, the blur is as before.",
	Set: figure.Settings{"pad": "none", "d0": "10"},
}

var stepsCoarser = figure.Try{
	ID:  "coarser",
	Ask: "The frequency of the rings in the scene rises with the distance from its centre. The sample spacing grows from 6 to 8 pixels. What happens to the false rings in the sampled scene?",
	Guesses: []figure.Guess{
		{Text: "They move away from the centre.", Why: "Samples that are further apart have a lower Nyquist frequency, and the scene reaches it sooner."},
		{Text: "They move towards the centre.", Right: true},
		{Text: "They stay where they are.", Why: "They are not in the scene. The sampling makes them, so they depend on the spacing."},
	},
	See: "A false set of rings has its centre where the scene makes exactly one cycle from each sample to the next. That place moves from 85 to 64 pixels from the centre.",
	On:  "sampled",
	Set: figure.Settings{"spacing": "8"},
}

var stepsOddGrid = figure.Try{
	ID:  "odd-grid",
	Ask: "A program pads to 2M + 1 rows and 2N + 1 columns, and puts the centre of H exactly on the middle bin. How large is the imaginary part of its result?",
	Guesses: []figure.Guess{
		{Text: "It is several levels.", Right: true},
		{Text: "It is only rounding error.", Why: "H is symmetric about the middle bin. But on an odd grid, the checkerboard does not put DC on that bin."},
		{Text: "It is as large as the real part.", Why: "H is only half a bin from its right place, so most bins are still treated like their mirror bins."},
	},
	See:  "The checkerboard moves DC by P/2, which is now not a whole number. The cross that marks DC lies between four bins, half a bin from the centre of H in each direction.",
	On:   "imaginary",
	From: figure.Settings{"from-one": "0"},
	Set:  figure.Settings{"from-one": "0", "odd-grid": "1"},
}
