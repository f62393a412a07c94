package compression

import "pixelwave/lessons/figure"

var jpegFlat = figure.Try{
	ID:  "flat",
	Ask: "All 64 pixels of a block have the level 100. What is the DC coefficient T(0, 0) that JPEG computes, before quantization?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: -224, Within: 0.5, Right: true},
		{Value: 800, Within: 0.5, Why: "That leaves out the level shift. JPEG first subtracts 128 from each pixel."},
		{Value: -28, Within: 0.5, Why: "That is the mean of the shifted block. The DC coefficient is 8 times the mean."},
		{Value: -1792, Within: 0.5, Why: "That is the sum of the shifted block. It must still be multiplied by α(0)·α(0) = 1/8."},
		{Value: 100, Within: 0.5, Why: "That is the mean of the pixels. Subtract 128, and then multiply by 8."},
	},
	See: "T(0, 0) = 8 × (100 − 128) = −224, and all the AC coefficients are 0. The whole block is stored in 11 bits.",
	Set: figure.Settings{"pixels": flatBlock(100)},
}

var jpegEdge = figure.Try{
	ID:  "edge",
	Ask: "A block has a vertical edge: its left half is 50 and its right half is 200. Where are the AC coefficients that are not 0?",
	Guesses: []figure.Guess{
		{Text: "In the left column, v = 0.", Why: "Those basis images change only from top to bottom. This block does not change in that direction."},
		{Text: "In the top row, u = 0.", Right: true},
		{Text: "Only at one place, (0, 1).", Why: "The basis image (0, 1) changes smoothly. A sharp edge needs higher frequencies too."},
		{Text: "All over the table.", Why: "All the rows of the block are equal, so every basis image with u above 0 sums to 0 against it."},
	},
	See: "The block changes only across, so only u = 0 is used. The sharp edge needs v = 1, 3, 5 and 7.",
	Set: figure.Settings{"pixels": repeatedRow(50, 50, 50, 50, 200, 200, 200, 200)},
}

var jpegBest = figure.Try{
	ID:  "best",
	Ask: "The quality is raised to 100, which makes every step Q equal to 1. How does the decoded picture, rounded to whole levels, compare with the original?",
	Guesses: []figure.Guess{
		{Text: "Every pixel is exactly the same.", Why: "The DCT coefficients are not whole numbers, so rounding them still changes them."},
		{Text: "The blocks can still be seen.", Why: "Each coefficient is now wrong by at most 0.5, which is far too little to see."},
		{Text: "Some pixels are off by one level.", Right: true},
	},
	See: "The error is too small to see, so read its range under the panel. The PSNR is about 59 dB, but an exact copy would have an infinite PSNR. Even at quality 100, JPEG is lossy.",
	Set: figure.Settings{"quality": "100"},
}
