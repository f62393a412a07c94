package restoration

import "pixelwave/lessons/figure"

var noiseShiftsTheMean = figure.Try{
	ID:  "one-sided",
	Ask: "The Gaussian noise is replaced by exponential noise with the same σ = 10. By how many levels is the noisy image then brighter than the clean one, on average?",
	By:  figure.ByNumber, Unit: "levels",
	Guesses: []figure.Guess{
		{Value: 10, Within: 2, Right: true},
		{Value: 0, Within: 1, Why: "That is true only for noise whose mean is 0. Exponential noise is never negative."},
		{Value: 100, Within: 5, Why: "That is the variance, σ². The image is brighter by the mean of the noise."},
	},
	See: "Exponential noise is never negative, and its mean equals its σ, so the image is 10 levels brighter. Each peak of the histogram now starts at the clean level. Averaging cannot remove this offset: it must be subtracted.",
	Set: figure.Settings{"kind": "exponential"},
}

var noisePepperOnWhite = figure.Try{
	ID:  "pepper",
	Ask: "Pepper is added, with the same probability of 0.2 at every pixel. In which of the three regions is the mean error |g − f| the largest? Point at its middle.",
	By:  figure.ByPlace, On: "input",
	Guesses: []figure.Guess{
		{X: 127.5, Y: 127.5, Within: 76, Right: true},
		{X: 127.5, Y: 127.5, Within: 200, Why: "A pepper pixel becomes 0, so a darker pixel loses less."},
	},
	See:  "Every region loses a fifth of its pixels, but each loses 180 levels in the disc and only 40 in the background. Impulse noise replaces a pixel. It is not additive, and its error depends on the image.",
	From: figure.Settings{"salt": "0", "pepper": "0"},
	Set:  figure.Settings{"salt": "0", "pepper": "0.2"},
}

var noiseAcrossAnEdge = figure.Try{
	ID:  "edge",
	Ask: "The patch moves from the coat to the edge between the coat and the sky. The noise is the same everywhere. What happens to the estimate of σ?",
	Guesses: []figure.Guess{
		{Text: "It stays about the same.", Why: "The noise does, but the estimate comes from the levels of the patch. These now include the edge."},
		{Text: "It becomes a little smaller.", Why: "The variances of the image and of the noise add, so detail makes the estimate larger."},
		{Text: "It becomes many times larger.", Right: true},
	},
	See: "The histogram now has two peaks, one for the coat and one for the sky. The estimate measures the distance between them, not the noise, and no PDF fits.",
	Set: figure.Settings{"down": "27", "across": "15"},
}
