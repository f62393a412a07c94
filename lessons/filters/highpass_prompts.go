package filters

import "pixelwave/lessons/figure"

var highpassFrame = figure.Try{
	ID:  "frame",
	Ask: "The result has a bright line along its border. The padding changes from zeros to a mirror image. What happens to that line?",
	Guesses: []figure.Guess{
		{Text: "It stays, because it belongs to the picture.", Why: "The picture has no bright line there. The filter found an edge between the picture and its padding."},
		{Text: "It disappears.", Right: true},
		{Text: "It becomes a dark line.", Why: "That would need padding that is brighter than the picture. A mirror image has the same level."},
	},
	See:  "The bright line was the edge between the picture and the zeros around it. A mirror image joins the picture without an edge, so only the rims and the engraving of the coins remain.",
	From: figure.Settings{"d0": "120"},
	Set:  figure.Settings{"d0": "120", "pad": "mirror"},
}

var highpassAbsolute = figure.Try{
	ID:  "absolute",
	Ask: "A program takes the absolute value of the inverse DFT in place of its real part. What happens on the dark side of each edge?",
	On:  "slip",
	Guesses: []figure.Guess{
		{Text: "Nothing, because the imaginary part is 0.", Why: "The imaginary part is 0, but the real part is negative there, and the absolute value removes its sign."},
		{Text: "The values become 0.", Why: "That is what clipping does. The absolute value of −50 is 50."},
		{Text: "The values become positive.", Right: true},
	},
	See: "The negative half of the scan line is now positive. Each edge becomes one bright band, and its dark side looks the same as its light side.",
	Set: figure.Settings{"abs": "1"},
}

var highpassLowerThreshold = figure.Try{
	ID:  "lower-threshold",
	Ask: "When f is thresholded at k = 80, the shadow becomes black. The threshold is lowered to 45. What happens?",
	On:  "plain",
	Guesses: []figure.Guess{
		{Text: "The black area shrinks, but writing is lost.", Right: true},
		{Text: "The black area shrinks, and all the writing stays.", Why: "Much of the ink on the bright side has a level above 45, so it becomes white."},
		{Text: "The black area grows.", Why: "A pixel becomes black if it is below the threshold, and fewer pixels are below 45."},
	},
	See: "The black area shrinks, but the writing on the right breaks up. No single threshold suits both sides of f. One threshold does suit both sides of g.",
	Set: figure.Settings{"k": "45"},
}

var highpassZeroThreshold = figure.Try{
	ID:  "zero-threshold",
	Ask: "When g is thresholded at t = −10, about 10% of the pixels are black. What percentage is black at t = 0?",
	By:  figure.ByNumber, Unit: "%",
	Guesses: []figure.Guess{
		{Value: 42, Within: 12, Right: true},
		{Value: 12, Within: 12, Why: "That counts only the ink. Blank paper has g near 0, and its noise puts many of its pixels below 0."},
		{Value: 95, Within: 20, Why: "Blank paper has g near 0, but on both sides of 0. Only the negative values become black."},
	},
	See: "About 40% of the pixels are black. Blank paper has g near 0, so its noise becomes black and white specks. The threshold must be further from 0 than the noise is.",
	Set: figure.Settings{"t": "0"},
}
