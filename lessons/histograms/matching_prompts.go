package histograms

import "pixelwave/lessons/figure"

var matchingFlat = figure.Try{
	ID:  "flat",
	Ask: "The target is made flat. Which picture is the result nearest to?",
	Guesses: []figure.Guess{
		{Text: "The original picture.", Why: "G is then almost the identity, but T still changes the picture."},
		{Text: "The equalized picture.", Right: true},
		{Text: "A plain grey picture.", Why: "A flat histogram has all levels equally often. A plain picture has only one level."},
	},
	See: "G is almost the diagonal, so only T has an effect. The result equals equalization to within one level, because the discrete G is rounded and starts above 0.",
	Set: figure.Settings{"shape": "0,50;255,50"},
}

var matchingGalaxies = figure.Try{
	ID:  "galaxies",
	Ask: "The target becomes a picture of small bright galaxies on a black sky. What does the result show?",
	Guesses: []figure.Guess{
		{Text: "Galaxies over the rocket.", Why: "A histogram does not say where the pixels are, so no shape can come from the target."},
		{Text: "The rocket on a dark sky.", Right: true},
	},
	See: "Most pixels become dark, and only the brightest parts of the scene stay bright. The target gives only the number of pixels at each level.",
	Set: figure.Settings{"like": "hubble"},
}

var matchingBlackAndWhite = figure.Try{
	ID:  "black-and-white",
	Ask: "The target asks for half of the pixels black and half white. What percentage of the pixels will be black?",
	By:  figure.ByNumber, Unit: "%",
	Guesses: []figure.Guess{
		{Value: 65, Within: 1, Right: true},
		{Value: 50, Within: 1, Why: "That would need the pixels of level 2 to be split between black and white, and a curve cannot split a level."},
		{Value: 44, Within: 1, Why: "Level 2 has s = 5, which is nearer to G(0) = 4 than to G(7) = 7. So it becomes black too."},
	},
	See: "G(z) is 4 from z = 0 to 6, and the lowest of these z is chosen. The levels 0 to 2, which hold 65% of the pixels, become black.",
	Set: figure.Settings{"weights": "1,0,0,0,0,0,0,1"},
}
