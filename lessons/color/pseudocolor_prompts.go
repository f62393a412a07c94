package color

import "pixelwave/lessons/figure"

var pseudocolorWhichSlice = figure.Try{
	ID:  "which-slice",
	Ask: "The 256 levels are cut into K = 8 equal slices, numbered from 0. Into which slice does the level 120 fall?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 3, Right: true},
		{Value: 4, Why: "Slice 4 starts at the level 128. Number the slices from 0, and round down."},
		{Value: 15, Why: "That makes each slice 8 levels wide. There are 8 slices, and each is 256/8 levels wide."},
	},
	See: "Each slice holds 256/8 = 32 levels. Slice 3 runs from 96 to 127, and all those levels get the same colour.",
	Set: figure.Settings{"slices": "8"},
}

var pseudocolorLightest = figure.Try{
	ID:  "lightest",
	Ask: "The rainbow map runs from dark blue through cyan, yellow and red to dark red. With it, which part of the ball looks lightest?",
	Guesses: []figure.Guess{
		{Text: "The highlight, with the highest levels.", Why: "The highest levels become dark red, which has a low luma."},
		{Text: "A band of middle levels.", Right: true},
		{Text: "The shadow, with the lowest levels.", Why: "The lowest levels become dark blue, which has the lowest luma of all."},
	},
	See: "Yellow, at the level 159, is the lightest colour. Above it the luma falls again, so the highlight looks like a dark spot.",
	Set: figure.Settings{"rainbow": "1"},
	On:  "rainbow",
}

var halftoneTones = figure.Try{
	ID:  "tones",
	Ask: "The matrix grows to 4 × 4. From a distance, how many different tones can constant areas then have, including black and white?",
	By:  figure.ByNumber, Unit: "tones",
	Guesses: []figure.Guess{
		{Value: 17, Right: true},
		{Value: 16, Why: "There are 16 thresholds. Count also the tone below all of them, with no white pixel."},
		{Value: 2, Why: "Each pixel has two tones, but the eye sees the mean of a whole block."},
		{Value: 65536, Why: "That counts every pattern of 16 pixels. Patterns with the same number of white pixels have the same tone."},
	},
	See: "A block of 16 pixels can have from 0 to 16 white pixels, which makes 17 tones. The steps between them are smaller than before.",
	Set: figure.Settings{"n": "2"},
}

var halftoneDarkPatch = figure.Try{
	ID:  "dark-patch",
	Ask: "Every pixel gets the level 90, which is below the threshold of 127.5. How many of the 12 pixels does error diffusion make white?",
	Guesses: []figure.Guess{
		{Text: "None", Why: "The threshold is applied to the corrected level. Each black pixel passes on a positive error."},
		{Text: "About a third", Right: true},
		{Text: "All but the first", Why: "A white pixel is too bright. It passes on a negative error, which makes its neighbours black."},
	},
	See: "Four pixels are white. The mean of the patch is 4 × 255/12 = 85, which is close to 90.",
	Set: figure.Settings{"levels": "90,90,90,90;90,90,90,90;90,90,90,90", "step": "12"},
	On:  "result",
}
