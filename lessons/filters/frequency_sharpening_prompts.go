package filters

import "pixelwave/lessons/figure"

var sharpeningInBins = figure.Try{
	ID:  "in-bins",
	Ask: "A program measures frequency in bins, not in cycles per pixel. It subtracts that Laplacian from f without rescaling it. What does the result look like?",
	On:  "slip",
	Guesses: []figure.Guess{
		{Text: "It is the same, because only the unit has changed.", Why: "The Laplacian is in the new unit, but f is not, and the two are subtracted."},
		{Text: "Nearly every pixel is black or white.", Right: true},
		{Text: "It is about twice as strongly sharpened.", Why: "The grid has several hundred bins on each side, and that factor is squared."},
	},
	See: "The Laplacian is hundreds of thousands of times too large, as the range under the panel shows. Nearly every pixel is clipped. Divide by P and Q, or rescale the Laplacian as the textbook does.",
	Set: figure.Settings{"bins": "1"},
}

var sharpeningIdealMask = figure.Try{
	ID:  "ideal-mask",
	Ask: "The mask is now made with an ideal filter in place of a Gaussian one, at D_{0} = 30. What happens to the smooth sky?",
	Guesses: []figure.Guess{
		{Text: "Ripples appear in it.", Right: true},
		{Text: "It stays smooth.", Why: "The sky has little detail, but the impulse response of an ideal filter reaches far from the edges of the coat."},
		{Text: "It becomes twice as bright.", Why: "The gain is 2 only above the cutoff. The brightness is at DC, where the gain is 1."},
	},
	See:  "Ringing spreads from the coat into the sky. Now try the presets: D_{0} = 5 amplifies nearly everything, and D_{0} = 230 amplifies only the finest detail.",
	From: figure.Settings{"d0": "30"},
	Set:  figure.Settings{"shape": "ideal", "d0": "30"},
}

var sharpeningWrongHalf = figure.Try{
	ID:  "wrong-half",
	Ask: "With A = 1.7, a program subtracts the high-pass result from A·f in place of the low-pass result. How does its picture differ from f?",
	On:  "slip",
	Guesses: []figure.Guess{
		{Text: "It is darker, and its detail is stronger.", Why: "That is the correct filter, with the gain 0.7 at DC and 1.7 at high frequencies."},
		{Text: "It is brighter, and its detail is stronger.", Why: "The high-pass result is the detail, and it is subtracted. Only A − 1 = 0.7 of it is left."},
		{Text: "It is brighter, and its detail is weaker.", Right: true},
	},
	See:  "The gain is 1.7 at low frequencies and 0.7 at high frequencies, so the profile steps down and not up. The coins are brighter and their engraving is weaker, which is the opposite of sharpening.",
	From: figure.Settings{"a": "1.7"},
	Set:  figure.Settings{"swap": "1", "a": "1.7"},
}

var sharpeningOffset = figure.Try{
	ID:  "offset",
	Ask: "The mean level of f is about 60. With k_{1} = 0.25 and k_{2} = 1, what is the mean level of g before equalization?",
	By:  figure.ByNumber, Unit: "levels", On: "emphasized",
	Guesses: []figure.Guess{
		{Value: 15, Within: 3, Right: true},
		{Value: 75, Within: 5, Why: "The gain k_{1} + k_{2} applies at high frequencies. The mean is at DC, where the high-pass filter is 0."},
		{Value: 60, Within: 5, Why: "The mean stays the same only if the gain at DC is 1."},
	},
	See: "The gain at DC is k_{1}, so the mean is 0.25 × 60 = 15. Equalization then restores the range. The detail has five times the gain of the shading, so the towers are very clear, and so is the noise in the sky.",
	Set: figure.Settings{"k1": "0.25", "k2": "1"},
}
