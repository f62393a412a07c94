package pixels

import "pixelwave/lessons/figure"

var pixelsPlace = figure.Try{
	ID:  "one-pixel",
	Ask: "In a black image of 7 × 7 pixels, f(1, 5) is set to 1. Which pixel becomes white?",
	By:  figure.ByPlace, On: "image",
	Guesses: []figure.Guess{
		{X: 1, Y: 5, Within: 0.6, Right: true},
		{X: 5, Y: 1, Within: 0.6, Why: "That reads x as the column. Here x is the row, as in a matrix."},
		{X: 0, Y: 4, Within: 0.6, Why: "That counts from 1. The top left pixel is f(0, 0)."},
		{X: 1, Y: 1, Within: 0.6, Why: "That reads (x, y) as on a graph, with y upwards. Here x counts rows downwards and y counts columns."},
	},
	See:  "x = 1 is the second row from the top, and y = 5 is the sixth column from the left.",
	From: figure.Settings{"cells": blackButFor(-1, -1)},
	Set:  figure.Settings{"cells": blackButFor(1, 5)},
}

func blackButFor(row, col int) string {
	cells := make([][]float64, 7)
	for x := range cells {
		if cells[x] = make([]float64, 7); x == row {
			cells[x][col] = 1
		}
	}
	return figure.SpellMatrix(cells)
}

var pixelsPixelsRead = figure.Try{
	ID:  "pixels-read",
	Ask: "The radius of the window grows from 2 to 4. How many pixels does T now read for each result?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 81, Right: true},
		{Value: 64, Why: "That takes the side as 2r. The row and the column of the centre also count."},
		{Value: 50, Why: "The number of pixels grows with the square of the side, not in proportion to the radius."},
		{Value: 16, Why: "That takes the radius as the side. The window reaches r pixels in each direction."},
		{Value: 9, Why: "That is the side of the window. The number of pixels is its square."},
	},
	See: "The side is 2 × 4 + 1 = 9, so the window holds 9 × 9 = 81 pixels. Their mean is more blurred than the mean of 25.",
	Set: figure.Settings{"radius": "4"},
}

var pixelsMotion = figure.Try{
	ID:  "motion",
	Ask: "A second frame h shows the same scene moved 3 pixels to the right. Where is the difference |f − h| large?",
	Guesses: []figure.Guess{
		{Text: "Where the picture is bright.", Why: "A smooth bright area is replaced by almost the same level, so its difference is small."},
		{Text: "At vertical edges.", Right: true},
		{Text: "At horizontal edges.", Why: "A horizontal edge moves along itself, so its pixels keep their levels."},
	},
	See:  "Only the pixels where the level changes from left to right get a new value. A camera can detect motion in this way.",
	From: figure.Settings{"image": "rectangle", "reads": "point", "view": "2,0.5,0.5"},
	Set:  figure.Settings{"image": "rectangle", "reads": "images", "view": "2,0.5,0.5", "probe": "result,256,241"},
}

var pixelsRescaledNoise = figure.Try{
	ID:  "rescaled-noise",
	Ask: "The noise rises to σ = 80, so that many values leave the range. How does the rescaled picture compare with the clipped one?",
	Guesses: []figure.Guess{
		{Text: "It has lower contrast.", Right: true},
		{Text: "It has higher contrast.", Why: "Rescaling raises the contrast only if the values cover less than the range 0 to 255. Here they cover much more."},
		{Text: "It has more pure black and white.", Why: "Rescaling sends only the smallest value to black and only the largest to white."},
	},
	See: "The values cover more than three times the range of the display, so rescaling shrinks every difference to less than a third. Clipping keeps the differences, but moves many pixels to exactly 0 or 255.",
	Set: figure.Settings{"sigma": "80"},
}
