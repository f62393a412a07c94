package neighborhoods

import "pixelwave/lessons/figure"

var medianOnGaussianNoise = figure.Try{
	ID:  "gaussian-noise",
	Ask: "The noise changes from salt and pepper to Gaussian. Which filter now gives the higher PSNR?",
	Guesses: []figure.Guess{
		{Text: "The mean.", Right: true},
		{Text: "The median.", Why: "The median is good at ignoring a few extreme values. Gaussian noise changes every value a little."},
	},
	See: "There are no extreme values to ignore, and the mean uses all nine values. It is better by about 1 dB on this picture.",
	On:  "mean",
	Set: figure.Settings{"noise": "gaussian"},
}

var medianLargerWindow = figure.Try{
	ID:  "larger-window",
	Ask: "Half of the pixels are noise: a quarter salt and a quarter pepper. The window grows from 3×3 to 7×7. What happens to the impulses that remain?",
	Guesses: []figure.Guess{
		{Text: "They become more common.", Why: "A larger window holds more impulses, but it also holds more clean pixels."},
		{Text: "They stay equally common.", Why: "The expected fraction of salt is still a quarter. But among 49 pixels, chance very rarely raises it to a half."},
		{Text: "They almost disappear.", Right: true},
	},
	See: "The median is an impulse only if salt alone, or pepper alone, fills more than half of the window. That happens in 10% of the 3×3 windows and in almost no 7×7 window. The larger window also removes the detail on the coins.",
	Set: figure.Settings{"size": "7"},
}

var medianMaximum = figure.Try{
	ID:  "maximum",
	Ask: "The picture shows thin dark writing on light paper. The window grows to 9×9. Which filter makes the strokes wider?",
	Guesses: []figure.Guess{
		{Text: "The maximum.", Why: "The maximum takes the lightest value, which is the paper."},
		{Text: "The minimum.", Right: true},
		{Text: "The median.", Why: "A thin stroke fills less than half of the window, so the median makes it fainter."},
	},
	See: "The minimum is dark wherever the window touches a stroke. Almost every window also holds some paper, so the maximum erases the writing.",
	On:  "maximum",
	Set: figure.Settings{"size": "9"},
}
