package intensity

import "pixelwave/lessons/figure"

var contrastUnevenLight = figure.Try{
	ID:  "uneven-light",
	Ask: "With k = 110, the background at the top left is white. The threshold rises to 140. What happens?",
	Guesses: []figure.Guess{
		{Text: "The corner becomes black, and the coins stay whole.", Why: "Parts of the darker coins have lower levels than the background in the bright corner."},
		{Text: "The corner becomes black, and coins get holes.", Right: true},
		{Text: "More of the background becomes white.", Why: "White needs r ≥ k, so a higher threshold can only give fewer white pixels."},
	},
	See: "The lighting is uneven, so the levels of the coins and of the background overlap. No single threshold separates them in the whole picture.",
	Set: figure.Settings{"k": "140"},
}

var contrastSlope = figure.Try{
	ID:  "slope",
	Ask: "The two points move to (9, 10) and (80, 90). Which of the three segments lowers the contrast?",
	Guesses: []figure.Guess{
		{Text: "The first.", Why: "It is short, but its length does not matter. Its slope is 10/9."},
		{Text: "The second.", Why: "It rises by 80 levels over 71, so its slope is above 1."},
		{Text: "The third.", Right: true},
		{Text: "None of them.", Why: "The curve lies above the diagonal, so it brightens. But contrast depends on the slope."},
	},
	See: "The first two slopes, 10/9 and 80/71, are above 1. The third, 165/175, is below 1, so it compresses the levels from 80 to 255.",
	On:  "curve",
	Set: figure.Settings{"r1": "9", "s1": "10", "r2": "80", "s2": "90"},
}

var contrastCost = figure.Try{
	ID:  "cost",
	Ask: "The levels 50 to 80 of the background are stretched to the range 10 to 235. The bright cell has levels from 80 to 255. How wide is its range afterwards?",
	By:  figure.ByNumber, Unit: "levels",
	Guesses: []figure.Guess{
		{Value: 20, Within: 1, Right: true},
		{Value: 175, Within: 1, Why: "That is its range before. The output has only the levels above 235 left for it."},
		{Value: 225, Within: 1, Why: "That is the new range of the background."},
	},
	See:  "The background now shows fine ripples. The cell has only the range 235 to 255, which is 20 levels wide, so it looks almost plain white.",
	From: figure.Settings{"image": "cell", "r1": "50", "s1": "50", "r2": "80", "s2": "80"},
	Set:  figure.Settings{"image": "cell", "r1": "50", "s1": "10", "r2": "80", "s2": "235"},
}

var contrastBand = figure.Try{
	ID:  "band",
	Ask: "In the photograph, much of the grass has levels from 100 to 150. This band is made white. Which pixels become white?",
	Guesses: []figure.Guess{
		{Text: "Parts of the grass and of other objects.", Right: true},
		{Text: "Only parts of the grass.", Why: "A point transformation sees only the level of a pixel. It cannot know to which object the pixel belongs."},
	},
	See:  "Parts of the face, the camera and the buildings have the same levels as the grass, so they become white too.",
	From: figure.Settings{"image": "camera", "keep": "1", "low": "255", "high": "255"},
	Set:  figure.Settings{"image": "camera", "keep": "1"},
}
