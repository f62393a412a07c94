package together

import "pixelwave/lessons/figure"

var formulaShift = figure.Try{
	ID:  "shift",
	Ask: "The line g = f[x+60, y] is run. Which way does the photographer move?",
	Guesses: []figure.Guess{
		{Text: "60 pixels down.", Why: "Each pixel of g takes its value from 60 rows below it, so what was lower appears higher."},
		{Text: "60 pixels to the right.", Why: "In this course x is the row, so it counts down the picture, and y counts across."},
		{Text: "60 pixels up.", Right: true},
		{Text: "60 pixels to the left.", Why: "That is f[x, y+60]. Here x is the row, so the picture moves vertically."},
	},
	See: "Row 0 of g is row 60 of f, so the picture moves up. The last 60 rows are past the edge of f, and they repeat its bottom row.",
	Set: figure.Settings{"trial": "g = f[x+60, y]"},
}

var formulaPixelwise = figure.Try{
	ID:  "square",
	Ask: "White is top = 255. The line g = f*f/top is run. What does a pixel of level 102 become?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 40.8, Within: 1, Right: true},
		{Value: 102, Within: 1, Why: "Only black and white keep their levels. Here f/top is 0.4, so the level is multiplied by 0.4."},
		{Value: 255, Within: 0.5, Why: "Nothing is clipped between the steps of a formula, so f*f is 10404 before it is divided."},
		{Value: 1, Within: 0.1, Why: "That happens with 8-bit integers in MATLAB, where f*f stops at 255. A formula uses real numbers."},
	},
	See: "The product is taken pixel by pixel: 102 × 102 / 255 = 40.8. This is the power law with γ = 2, so the middle levels become darker.",
	Set: figure.Settings{"trial": "g = f*f/top"},
}

var formulaCentring = figure.Try{
	ID:  "centring",
	Ask: "The spectrum of f is brightest at DC, in the top left corner. Where is it brightest after f is multiplied by (-1)^(x+y)?",
	By:  figure.ByPlace, On: "result",
	Guesses: []figure.Guess{
		{X: 256, Y: 256, Within: 50, Right: true},
		{X: 0, Y: 0, Within: 60, Why: "The signs alternate, so the samples almost cancel in their sum, which is the value in this corner."},
		{X: 511, Y: 511, Within: 60, Why: "The spectrum is periodic, so this corner is next to the top left one. The shift is only half of the size."},
	},
	See:  "Multiplying by (−1)^{x+y} shifts the spectrum by half of its size in both directions, so DC moves to the centre. There D is 0.",
	From: figure.Settings{"trial": "g = log(1 + abs(dft(f)))"},
	Set:  figure.Settings{"trial": "g = log(1 + abs(dft(f * (-1)^(x+y))))"},
}
