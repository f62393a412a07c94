package shapes

import "pixelwave/lessons/figure"

const rectangle = "............. ............. ...#######... ...#######... ...#######... ...#######... ...#######... ............. ............."

var morphologyErodeRectangle = figure.Try{
	ID:  "erode-rectangle",
	Ask: "A is a rectangle of 5 rows and 7 columns. It is eroded by the 3 × 3 square. How many pixels are left?",
	By:  figure.ByNumber, Unit: "pixels",
	Guesses: []figure.Guess{
		{Value: 15, Right: true},
		{Value: 24, Why: "That removes one row and one column. The square reaches one pixel in every direction, so both ends lose one."},
		{Value: 26, Why: "That subtracts the 9 pixels of B once. Erosion tests B at every pixel of A."},
		{Value: 8, Why: "That subtracts 3 from each side length. B reaches only one pixel beyond its origin, so each length falls by 2."},
	},
	See:  "B fits only where its origin is at least one pixel inside the outer ring of A. That leaves (5 − 2) × (7 − 2) = 15 pixels.",
	From: figure.Settings{"a": spelled(rectangle), "b": spelled(originOnly)},
	Set:  figure.Settings{"a": spelled(rectangle), "probe": "result,3,4"},
}

var morphologyOpenAgain = figure.Try{
	ID:  "open-again",
	Ask: "The picture has been opened once. What happens when it is opened three more times with the same element?",
	Guesses: []figure.Guess{
		{Text: "The coins become smaller each time.", Why: "That is true of erosion. In an opening, the dilation restores every part that the element fits into."},
		{Text: "Nothing changes.", Right: true},
		{Text: "The coins become smoother each time.", Why: "A blur does more when it is repeated. An opening has already removed everything that it can remove."},
	},
	See:  "After one opening, every white pixel lies in a copy of B that fits, so the next opening keeps it. An operation with this property is called idempotent. Closing is idempotent too.",
	From: figure.Settings{"clean-op": "open"},
	Set:  figure.Settings{"clean-op": "open", "times": "4"},
}

var morphologySeedOutside = figure.Try{
	ID:  "seed-outside",
	Ask: "The seed is put in the top left corner, outside the closed curve. Which pixels are filled when the steps end?",
	Guesses: []figure.Guess{
		{Text: "The hole inside the curve.", Why: "The method does not look for holes. It only grows from the seed."},
		{Text: "All the pixels that are not in A.", Why: "The cross cannot pass between two pixels that share a corner, so the curve stops it."},
		{Text: "The background outside the curve.", Right: true},
	},
	See:  "The seed fills the outside and never enters the hole. So the holes are exactly the background that is left unfilled. This is how a program fills all holes without a seed in each: it starts from the edge of the image.",
	From: figure.Settings{"seed-x": "0", "seed-y": "0", "k": "0"},
	Set:  figure.Settings{"seed-x": "0", "seed-y": "0", "k": "24"},
}

var morphologySmallHat = figure.Try{
	ID:  "small-hat",
	Ask: "The coins are about 35 to 65 pixels wide. The side of the square element falls from 61 to 11 pixels. What happens to the coins in the top-hat?",
	Guesses: []figure.Guess{
		{Text: "They become darker, and only their fine detail stays.", Right: true},
		{Text: "They become brighter, because less is subtracted from them.", Why: "A smaller square fits inside a coin, so the opening is brighter there, and more is subtracted."},
		{Text: "They stay as they are.", Why: "That holds only while the element is too large to fit inside a coin."},
	},
	See: "The small square fits inside each coin, so the opening keeps the coins and they are subtracted with the background. The element must be larger than the objects that you want to keep.",
	Set: figure.Settings{"hat-size": "11"},
}
