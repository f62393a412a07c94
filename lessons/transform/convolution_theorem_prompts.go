package transform

import "pixelwave/lessons/figure"

var theoremCost = figure.Try{
	ID:  "cost",
	Ask: "A 45 × 45 box replaces the 3 × 3 box. How many times as many multiplications does the sliding kernel need for each pixel?",
	By:  figure.ByNumber, Unit: "times",
	Guesses: []figure.Guess{
		{Value: 225, Right: true},
		{Value: 15, Why: "The kernel is 15 times as wide, and also 15 times as high. The answer is 15 only for a program that separates it into two passes."},
		{Value: 2025, Why: "That is the new number of multiplications. The small kernel needed 9."},
		{Value: 1, Why: "The image keeps its size, but each pixel needs one multiplication for each weight."},
	},
	See:  "The sliding kernel needs 2025 multiplications in place of 9. For the FFT, only the padded grid grows, by a half. Compare the two measured times at each size.",
	On:   "time",
	From: figure.Settings{"size": "3", "kernel": "box"},
	Set:  figure.Settings{"size": "45", "kernel": "box"},
}

var theoremWrappedValue = figure.Try{
	ID:  "wrapped-value",
	Ask: "f is 0 at its first ten samples and 6 at its last six. The kernel becomes the mean of a sample and the three before it, with no padding. What does the inverse DFT of H·F give at x = 0?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 4.5, Within: 0.01, Right: true},
		{Value: 0, Why: "That is the linear convolution, which has zeros before x = 0. For the DFT, f is periodic."},
		{Value: 6, Why: "Only three of the four samples come from the end of f. The fourth is f(0) = 0."},
		{Value: 18, Why: "That is the sum of the four samples. The kernel takes their mean."},
	},
	See:  "For the DFT, the three samples before x = 0 are the last three of f. The result is (0 + 6 + 6 + 6)/4 = 4.5, where the linear convolution has 0.",
	From: figure.Settings{"b": "1"},
	Set:  figure.Settings{"b": "4"},
}

var theoremLeastPadding = figure.Try{
	ID:  "least-padding",
	Ask: "The signal has 16 samples, and the kernel gets 9. What is the smallest length P at which the two convolutions are equal?",
	By:  figure.ByNumber, Unit: "samples",
	Guesses: []figure.Guess{
		{Value: 24, Right: true},
		{Value: 25, Why: "That is enough, but one fewer is also enough. The last sample of f adds only 8 more to the result."},
		{Value: 32, Why: "Twice the length is enough for a kernel as long as the signal. This kernel is shorter."},
		{Value: 20, Why: "That allows for only half of the kernel. The linear result is 8 samples longer than f."},
		{Value: 16, Why: "The linear result is longer than f, and the extra part needs room."},
	},
	See: "The linear result has 16 + 9 − 1 = 24 samples. At P = 24 all of them fit. At P = 23 the last one is added to the first.",
	Set: figure.Settings{"b": "9", "p": "24"},
}

var theoremPlainCorrelation = figure.Try{
	ID:  "plain-correlation",
	Ask: "The patch shows the camera. The score becomes the plain sum of the products w·f, with no normalization. Where in the picture is the best match then?",
	By:  figure.ByPlace, On: "input",
	Guesses: []figure.Guess{
		{X: 52, Y: 88, Within: 18, Why: "Here the dark pixels of the patch meet dark pixels, and their products are small. Brighter pixels give a larger sum."},
		{X: 22, Y: 22, Within: 32, Right: true},
		{X: 5, Y: 80, Within: 30, Right: true},
		{X: 25, Y: 135, Within: 35, Right: true},
		{X: 100, Y: 25, Within: 45, Why: "Where f is dark, every product is small."},
	},
	See: "All the weights are positive, so plain correlation is a blur. It is largest where the picture is brightest, in the sky around the white tower. That area does not look like the patch.",
	Set: figure.Settings{"score": plainScore},
}
