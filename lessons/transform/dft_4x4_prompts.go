package transform

import "pixelwave/lessons/figure"

var dftStripes = figure.Try{
	ID:  "stripes",
	Ask: "Every row becomes 9 5 1 5. That is a level of 5 plus one cycle of a cosine. How many of the 16 coefficients are not zero?",
	By:  figure.ByNumber, Unit: "coefficients",
	Guesses: []figure.Guess{
		{Value: 3, Right: true},
		{Value: 1, Why: "The level and the cosine have different frequencies, so they cannot be in one bin."},
		{Value: 2, Why: "A real cosine needs two coefficients: a bin and its mirror bin."},
		{Value: 12, Why: "That would be three for each row. The rows are all equal, so only u = 0 is needed."},
		{Value: 16, Why: "Every coefficient is a sum over all the pixels, but most of these sums cancel."},
	},
	See: "The level gives F(0, 0) = 16 × 5 = 80. The cosine gives the pair F(0, 1) = F(0, 3) = 32. All the other sums are 0.",
	Set: figure.Settings{"f": stripes},
}

var dftConstant = figure.Try{
	ID:  "constant",
	Ask: "Every pixel becomes 5. What is the magnitude of F(0, 1)?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 80, Why: "That is F(0, 0), where every factor is 1. In F(0, 1) the arrows point in four directions."},
		{Value: 20, Why: "That is the sum of the four pixels with one factor. The pixels with the opposite factor cancel it."},
		{Value: 5, Why: "That is the length of one arrow. The coefficient is the sum of all 16."},
	},
	See:  "Each row goes right, down, left and up by 5, and returns to 0. A constant image has no frequency other than DC.",
	From: figure.Settings{"f": smallNumbers},
	Set:  figure.Settings{"f": allFives},
}

var dftMovedPixel = figure.Try{
	ID:  "moved-pixel",
	Ask: "One pixel is 8, and the others are 0. The 8 moves from (0, 1) to (1, 2). Which tables change?",
	Guesses: []figure.Guess{
		{Text: "Only the magnitudes.", Why: "Each sum has one term, which is 8 times a factor of magnitude 1."},
		{Text: "Only the phases.", Right: true},
		{Text: "Both.", Why: "The factor of the pixel changes, but every factor has the magnitude 1."},
		{Text: "Neither.", Why: "The inverse DFT must return a different matrix, so the coefficients must differ."},
	},
	See:  "Every magnitude is still 8, because a single pixel has all frequencies equally. Only the phases record where the pixel is.",
	On:   "phase",
	From: figure.Settings{"f": onePixel},
	Set:  figure.Settings{"f": "0,0,0,0;0,0,8,0;0,0,0,0;0,0,0,0"},
}

var dftOnlyDC = figure.Try{
	ID:  "only-dc",
	Ask: "Only F(0, 0) = 18166 is kept, and the other coefficients are set to 0. What does the inverse DFT give at the pixel (0, 0)?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 1135.4, Within: 1, Right: true},
		{Value: 18166, Why: "That is the sum of the terms. The inverse DFT also divides by MN = 16."},
		{Value: 4541.5, Within: 1, Why: "That divides by M = 4. The divisor is MN = 16."},
		{Value: 1, Why: "That is f(0, 0). A coefficient does not belong to one pixel: all 16 are needed to return it."},
	},
	See: "Every pixel is the mean, 18166 / 16 = 1135.375. Step forward to add the other sinusoids. This matrix is exact only after the last one.",
	Set: figure.Settings{"waves": "1"},
}
