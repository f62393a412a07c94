package neighborhoods

import "pixelwave/lessons/figure"

var averagingFourTimes = figure.Try{
	ID:  "four-times",
	Ask: "With 16 frames, the noise that is left has a standard deviation of 10 levels. What is it with 64 frames?",
	By:  figure.ByNumber, Unit: "levels",
	Guesses: []figure.Guess{
		{Value: 5, Within: 0.2, Right: true},
		{Value: 2.5, Within: 0.1, Why: "It is the variance that is divided by 4. The standard deviation is its square root."},
	},
	See: "Four times as many frames halve the standard deviation, from 10 to 5. Fainter galaxies become visible.",
	Set: figure.Settings{"k": "64"},
}

var averagingFixedNoise = figure.Try{
	ID:  "fixed-noise",
	Ask: "Each frame has changing noise of variance 1600, and also a fixed pattern of variance 400. What is the mean squared error of the mean of 64 frames?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 425, Within: 25, Right: true},
		{Value: 31.25, Within: 1.5, Why: "That divides both variances by 64. The pattern is the same in every frame, so its mean is the pattern itself."},
		{Value: 25, Within: 1, Why: "That is the changing noise alone. The pattern is still there."},
	},
	See:  "The error is about 1600/64 + 400 = 425. No number of frames can bring it below 400.",
	From: figure.Settings{"fault": "repeats", "k": "1"},
	Set:  figure.Settings{"fault": "repeats", "k": "64"},
}
