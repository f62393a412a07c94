package neighborhoods

import "pixelwave/lessons/figure"

var gradientsLostSign = figure.Try{
	ID:  "lost-sign",
	Ask: "The top row of the Sobel kernel is typed as −1 2 −1, in place of −1 −2 −1. What does this kernel give on a flat area of level 100?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 400, Right: true},
		{Value: 0, Why: "A kernel gives 0 on a flat area only if its weights add up to 0."},
		{Value: 200, Why: "The weight changes from −2 to +2, which raises the sum by 4."},
	},
	See: "The weights now add up to 4, so flat areas give 4 times their level and the coins become white. Always check that a derivative kernel adds up to 0.",
	Set: figure.Settings{"top-row": "1", "probe": "slip,151,192"},
}

var gradientsSubtracted = figure.Try{
	ID:  "subtracted",
	Ask: "The magnitude is computed as |g_{x}| − |g_{y}| by mistake, and negative values are shown as black. Which edges of the coins stay bright?",
	Guesses: []figure.Guess{
		{Text: "The left and right edges.", Why: "There the level changes across the picture, so |g_{y}| is the larger term and the result is negative."},
		{Text: "The top and bottom edges.", Right: true},
	},
	See: "g_{x} measures the change down the picture, which is largest at horizontal edges. Diagonal edges give about 0, and vertical edges give negative values.",
	Set: figure.Settings{"subtract": "1", "norm": "l1", "probe": "slip,186,316"},
}

var gradientsPrewittZero = figure.Try{
	ID:  "prewitt-zero",
	Ask: "The stripes become finer, until they repeat every three rows (ω = 2π/3). Which operator then gives no response at the edge?",
	Guesses: []figure.Guess{
		{Text: "Sobel.", Why: "Sobel counts the middle row twice, so the three rows do not cancel."},
		{Text: "Neither.", Why: "Three samples that cover exactly one period of a sinusoid add up to 0."},
		{Text: "Prewitt.", Right: true},
	},
	See: "Prewitt adds three rows with equal weights, and one whole period adds up to 0. Move on to ω = π: Sobel then gives 0, and Prewitt responds again.",
	On:  "prewitt",
	Set: figure.Settings{"omega": "16"},
}
