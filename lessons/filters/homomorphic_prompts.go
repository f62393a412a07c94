package filters

import "pixelwave/lessons/figure"

var homomorphicEqualPeaks = figure.Try{
	ID:  "equal-peaks",
	Ask: "In the plot, the bright lines between the bricks make peaks that are much taller on the left than on the right. How do the peaks compare in the logarithm of the image?",
	Guesses: []figure.Guess{
		{Text: "They are still several times taller on the left.", Why: "The light multiplies a peak and its base alike. In the logarithm, that factor only moves both up or down."},
		{Text: "They are about equally tall.", Right: true},
		{Text: "They are much taller on the right.", Why: "The logarithm does stretch dark levels, but only by as much as the weak light has shrunk them."},
	},
	See: "The logarithm turns the product i·r into a sum. The light is now a smooth slope, and the bricks add the same pattern to it everywhere. A linear filter can separate the two.",
	Set: figure.Settings{"log": "1"},
}

var homomorphicHalfGain = figure.Try{
	ID:  "half-gain",
	Ask: "The left side is about 9 times as bright as the right side, and the filter does nothing yet. Now γ_{L} falls from 1 to 0.5. How many times as bright is the left side then?",
	By:  figure.ByNumber, Unit: "times",
	Guesses: []figure.Guess{
		{Value: 3, Within: 0.5, Right: true},
		{Value: 4.5, Within: 0.5, Why: "The gain halves the logarithm of the ratio, not the ratio."},
		{Value: 9, Within: 0.5, Why: "That would be so if the filter worked on f itself, where it would halve both sides."},
	},
	See:  "Half of a logarithm is the logarithm of a square root, so the ratio falls from 9 to 3. The filter raises the illumination to the power γ_{L}.",
	From: figure.Settings{"ratio": "10", "low": "1", "high": "1"},
	Set:  figure.Settings{"ratio": "10", "low": "0.5", "high": "1"},
}

var homomorphicNoLogarithm = figure.Try{
	ID:  "no-logarithm",
	Ask: "The same H is applied to f itself, without the logarithm and the exponential. How do the bricks on the dark side then compare with those on the bright side?",
	Guesses: []figure.Guess{
		{Text: "They have about the same contrast.", Why: "The filter multiplies the fine detail by γ_{H} on both sides. It cannot know that one side had less light."},
		{Text: "They have more contrast.", Why: "A linear filter treats a pattern in the same way wherever it is."},
		{Text: "They are still much fainter.", Right: true},
	},
	See: "A linear filter can reduce what was added to an image, but the light was multiplied. The detail on the right had an eighth of the light, and it still has about an eighth of the contrast.",
	Set: figure.Settings{"no-log": "1"},
}

var homomorphicHalo = figure.Try{
	ID:  "halo",
	Ask: "The right half of the wall is now in a shadow with a sharp edge. What does the filter leave of that edge?",
	Guesses: []figure.Guess{
		{Text: "A bright band beside a dark band.", Right: true},
		{Text: "Almost nothing, as with the smooth light.", Why: "The filter cannot recognize illumination. It only separates low frequencies from high ones, and a sharp edge has both."},
		{Text: "A smooth ramp from bright to dark.", Why: "A low-pass filter would do that. This filter keeps the high frequencies."},
	},
	See: "Far from the edge, the two halves are much more alike than before. But the edge has high frequencies, so the filter treats it as reflectance and strengthens it. The bands beside it are called a halo.",
	Set: figure.Settings{"shadow": "1"},
}
