package neighborhoods

import "pixelwave/lessons/figure"

var convolutionSymmetric = figure.Try{
	ID:  "symmetric",
	Ask: "The kernel becomes 1 2 4 2 1. How does its convolution with f compare with its correlation?",
	Guesses: []figure.Guess{
		{Text: "They are the same.", Right: true},
		{Text: "They have opposite signs.", Why: "Convolution reverses the order of the weights, not their signs."},
		{Text: "One is shifted by a sample.", Why: "Both put each sum under the middle weight, which the flip does not move."},
	},
	See: "This kernel is the same backwards, so the flip changes nothing. Most smoothing kernels are like this, so a forgotten flip often goes unnoticed.",
	On:  "convolution",
	Set: figure.Settings{"h": "1,2,4,2,1"},
}

var convolutionEmboss = figure.Try{
	ID:  "emboss",
	Ask: "With correlation, this kernel draws a light line on one side of each brick and a dark line on the other. What changes with convolution?",
	Guesses: []figure.Guess{
		{Text: "Nothing changes.", Why: "That would need a kernel that is unchanged by a 180° turn. Here the turn moves the negative weights to the other corner."},
		{Text: "The light and dark lines change sides.", Right: true},
		{Text: "The whole picture becomes its negative.", Why: "The sum of the weights is still 1, so flat areas keep their level."},
	},
	See: "The kernel is turned by 180°, so it now subtracts the neighbours that it added before. The gain |H| is the same at every frequency.",
	Set: figure.Settings{"operation": "convolve"},
}

var convolutionHighpass = figure.Try{
	ID:  "high-pass",
	Ask: "Both outer weights become −0.5. What is the gain H(0) on a flat area?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 2, Why: "That is H(π), the gain on the finest stripes."},
		{Value: 1, Why: "That is the middle weight alone. On a flat area all three weights multiply the same level."},
	},
	See: "H(0) = 1 − 0.5 − 0.5 = 0, so every flat area becomes the same grey. Only the vertical edges remain, because this kernel reads only one row.",
	Set: figure.Settings{"d": "-0.5", "e": "-0.5"},
}

var convolutionMidband = figure.Try{
	ID:  "mid-band",
	Ask: "The kernel becomes [1 1 −0.9], so H(0) = 1.1 and H(π) = 0.9. At which frequency is its gain largest?",
	Guesses: []figure.Guess{
		{Text: "At ω = 0.", Why: "H(0) is larger than H(π), but two values do not give the whole curve."},
		{Text: "At ω = π.", Why: "The gain there is only 0.9."},
		{Text: "Near ω = π/2.", Right: true},
	},
	See: "The gain reaches 2.15 in the middle of the range. The difference d − e has no effect at 0 or at π, but a large effect between them.",
	On:  "response",
	Set: figure.Settings{"d": "1", "e": "-0.9"},
}
