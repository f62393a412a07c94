package pixels

import "pixelwave/lessons/figure"

var bitDepthContours = figure.Try{
	ID:  "contours",
	Ask: "The photograph is reduced from 8 bits to 4 bits. Where will you see wide bands of one level?",
	Guesses: []figure.Guess{
		{Text: "In the grass.", Why: "The grass changes by more than one step from pixel to pixel, so no wide band can form there."},
		{Text: "In the sky.", Right: true},
		{Text: "In both.", Why: "The error has the same size everywhere, but it forms bands only where the level changes slowly."},
	},
	See:  "The smooth sky is divided into bands, whose borders are false contours. The texture of the grass hides the same steps.",
	From: figure.Settings{"image": "camera", "bits": "8"},
	Set:  figure.Settings{"image": "camera", "bits": "4"},
}

var bitDepthColors = figure.Try{
	ID:  "colors",
	Ask: "Red, green and blue get one bit each. How many different colours are possible?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 8, Right: true},
		{Value: 3, Why: "That is the number of bits. Each bit has two values, and the channels can be combined."},
		{Value: 6, Why: "That adds the levels of the channels. Each red can be combined with each green and each blue, so they multiply."},
	},
	See:  "Each channel is either off or fully on, so there are 2 × 2 × 2 = 8 colours: black, white, red, green, blue, cyan, magenta and yellow.",
	From: figure.Settings{"image": "color-wheel", "red": "8", "green": "8", "blue": "8"},
	Set:  figure.Settings{"image": "color-wheel", "red": "1", "green": "1", "blue": "1"},
}

var bitDepthError = figure.Try{
	ID:  "error",
	Ask: "The five highest of the eight planes are kept, and the others are set to 0. By how many levels can a pixel change at most?",
	By:  figure.ByNumber, Unit: "levels",
	Guesses: []figure.Guess{
		{Value: 7, Right: true},
		{Value: 3, Why: "That is the number of planes removed. They have the weights 4, 2 and 1."},
		{Value: 8, Why: "Three bits have 8 values, but those values are 0 to 7."},
		{Value: 96, Within: 1, Why: "That is three eighths of the range. The planes do not have equal weights."},
	},
	See:  "The three lowest planes add up to at most 4 + 2 + 1 = 7 levels, so the rebuilt picture looks almost like the original.",
	From: figure.Settings{"planes": "8"},
	Set:  figure.Settings{"planes": "5"},
}
