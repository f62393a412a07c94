package intensity

import "pixelwave/lessons/figure"

var intensityLogOfSky = figure.Try{
	ID:  "log-of-sky",
	Ask: "In a picture of galaxies, the sky has a level of about 12 and looks black. Which level does the log transformation give it?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 118, Within: 20, Right: true},
		{Value: 2, Within: 1.5, Why: "That is the logarithm alone. It is then multiplied by c, so that white stays white."},
		{Value: 35, Within: 25, Why: "The curve is much steeper than that near black: the levels 0 to 15 fill half of the output."},
	},
	See: "s = 45.99 × ln 13 = 118, which is almost mid-grey. The sky now shows its noise and many more faint galaxies.",
	Set: figure.Settings{"image": "hubble"},
}

var intensityGain = figure.Try{
	ID:  "gain",
	Ask: "The constant c = 2 with γ = 1 makes this picture about as bright as γ = 0.5 does. What happens to the levels from 128 to 255?",
	Guesses: []figure.Guess{
		{Text: "They stay distinct, with more contrast.", Why: "Their values do become more different, but the display has no level above 255."},
		{Text: "They stay distinct, with less contrast.", Why: "That is the effect of γ = 0.5, whose curve becomes flatter near white. A straight line does not."},
		{Text: "They all look the same.", Right: true},
	},
	See: "Every level from 128 upwards is sent above 255 and is clipped to white, so the lamps and the bright side of the rocket lose their detail.",
	Set: figure.Settings{"gamma": "1", "c": "2"},
}

var intensitySquare = figure.Try{
	ID:  "square",
	Ask: "A student uses γ = 2 in place of γ = 0.5. How does the result compare with the original picture?",
	Guesses: []figure.Guess{
		{Text: "It is darker.", Right: true},
		{Text: "It is brighter.", Why: "Squaring makes a number larger only if it is above 1. The levels are scaled to the range 0 to 1 first."},
	},
	See: "Squaring a number between 0 and 1 makes it smaller, so the curve lies below the diagonal and a dark picture becomes darker.",
	On:  "slip",
	Set: figure.Settings{"backwards": "1"},
}
