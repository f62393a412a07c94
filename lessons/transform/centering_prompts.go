package transform

import "pixelwave/lessons/figure"

var centeringPeak = figure.Try{
	ID:  "peak",
	Ask: "The signal gets 24 samples in place of 16. In which bin is DC after the multiplication by (−1)^{x}?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 12, Right: true},
		{Value: 8, Why: "The shift is not a fixed number of bins. (−1)^{x} makes more cycles in a longer signal."},
		{Value: 11.25, Within: 0.25, Why: "The middle of the bins 0 to 23 is 11.5. But the shift is the number of cycles that (−1)^{x} makes in 24 samples."},
		{Value: 13, Why: "That counts the bins from 1. Here they are counted from 0."},
	},
	See: "(−1)^{x} repeats every 2 samples, so it makes 12 cycles in 24 samples. Multiplying by it moves the spectrum by 12 bins, which is M/2.",
	Set: figure.Settings{"m": "24"},
}

var centeringConstant = figure.Try{
	ID:  "constant",
	Ask: "Every pixel becomes 5. What does the centred table hold in its corner, at (0, 0)?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 80, Why: "That is the sum of f. The corner of this table is the sum of the product, in which half of the pixels are negative."},
		{Value: 5, Why: "That is one pixel of the product. The corner is the sum of all 16."},
	},
	See: "The product has eight values of 5 and eight of −5, so its sum is 0. It is a pure checkerboard, which is the sinusoid of the bin (2, 2). The sum of f, 80, is there.",
	Set: figure.Settings{"f": allFives},
}

var centeringBin = figure.Try{
	ID:  "bin",
	Ask: "The spectrum of f has 512 × 512 bins. Take the bin in row 480 and column 40, near its bottom left corner. Where is that bin in the centred spectrum?",
	By:  figure.ByPlace, On: "centered",
	Guesses: []figure.Guess{
		{X: 224, Y: 296, Within: 45, Right: true},
		{X: 288, Y: 216, Within: 45, Why: "That is its mirror bin. Row 480 is the frequency −32, so the bin is above the centre."},
		{X: 32, Y: 472, Within: 90, Why: "That turns the spectrum by 180°. Centring only shifts it, so a bin near a corner arrives near the middle."},
		{X: 224, Y: 40, Within: 70, Why: "That shifts only the row. The column also moves by 256."},
		{X: 480, Y: 296, Within: 70, Why: "That shifts only the column. The row also moves by 256, and wraps round."},
	},
	See: "The bin moves 256 down and 256 across, to (736, 296). The spectrum is periodic, so row 736 is row 224. The bin is the low frequency (−32, 40), and it now lies near DC.",
	Set: figure.Settings{"probe": "plain,480,40"},
}

var centeringOddSize = figure.Try{
	ID:  "odd-size",
	Ask: "At the size 40, the two ways give the same spectrum. The size becomes 25. Which way still has the sum of the pixels in one bin?",
	Guesses: []figure.Guess{
		{Text: "Both ways.", Why: "The checkerboard shifts by M/2, which is now 12.5. There is no such bin."},
		{Text: "The checkerboard.", Why: "It shifts by exactly M/2, and 12.5 lies between two bins."},
		{Text: "Moving the indices.", Right: true},
		{Text: "Neither way.", Why: "Moving the entries of an array changes no value, at any size."},
	},
	See:  "The checkerboard puts DC at (12.5, 12.5). The four bins around that point each get about 40% of it, and it also spreads along their rows and columns. The indices move by exactly 12.",
	From: figure.Settings{"size": "40"},
	Set:  figure.Settings{"size": "25"},
}
