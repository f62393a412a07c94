package pixels

import "pixelwave/lessons/figure"

var geometryHoles = figure.Try{
	ID:  "holes",
	Ask: "The picture is enlarged by 2, without rotation. Forward mapping sends each pixel of f to one pixel of the result. What percentage of the result gets no value?",
	By:  figure.ByNumber, Unit: "%", On: "forward",
	Guesses: []figure.Guess{
		{Value: 75, Within: 1, Right: true},
		{Value: 50, Within: 1, Why: "Every second row is empty, but so is every second column of the other rows."},
		{Value: 25, Within: 1, Why: "That is the percentage of the pixels that do get a value."},
		{Value: 0, Within: 1, Why: "Each pixel of f fills only one pixel, although it should now cover four."},
	},
	See:  "Each pixel of f should cover 2 × 2 pixels of the result, but it fills only one of them. The other three are holes, which is 75%. Inverse mapping gives every pixel a value.",
	From: figure.Settings{"turn": "0"},
	Set:  figure.Settings{"turn": "0", "scale": "2"},
}

var geometryPlace = figure.Try{
	ID:  "place",
	Ask: "The rectangle has been translated 128 pixels to the right. It is then rotated by 90° anticlockwise about the centre of the image. Where does its centre go?",
	By:  figure.ByPlace, On: "result",
	Guesses: []figure.Guess{
		{X: 127.5, Y: 255.5, Within: 55, Right: true},
		{X: 255.5, Y: 383.5, Within: 55, Why: "That rotates first and translates afterwards. A rotation turns everything about the origin, and not about the centre of the object."},
		{X: 383.5, Y: 255.5, Within: 55, Why: "That is a clockwise rotation. Anticlockwise, the right side moves to the top."},
		{X: 255.5, Y: 255.5, Within: 55, Why: "A rotation keeps every distance from the origin, so the rectangle stays 128 pixels away from it."},
	},
	See:  "The rotation also turns the translation, so the rectangle ends 128 pixels above the centre. In the other order it ends to the right of the centre. The two products differ in their last column.",
	From: figure.Settings{"image": "rectangle", "angle": "0"},
	Set:  figure.Settings{"image": "rectangle", "angle": "90"},
}

var geometryFullTurn = figure.Try{
	ID:  "full-turn",
	Ask: "The image is rotated by 30° twelve times, each time with bilinear interpolation. That is one full turn. What does the middle of the result look like?",
	Guesses: []figure.Guess{
		{Text: "It is a blurred copy of f.", Right: true},
		{Text: "It is exactly the same as f.", Why: "The positions return exactly, but the values do not. Each rotation replaces them by weighted means."},
		{Text: "It is sharp, but it has many black holes.", Why: "Holes come from forward mapping. Inverse mapping gives every pixel a value."},
	},
	See: "Each interpolation takes a weighted mean of four pixels, and the twelve small blurs add up. The corners are lost too, because they left the frame on the way. One rotation by 360° changes nothing.",
	Set: figure.Settings{"count": "12"},
}

var geometryResidual = figure.Try{
	ID:  "residual",
	Ask: "Three pairs are marked exactly. Point 3 in h is then moved about 50 pixels to a wrong place. The residual says how far the fitted transformation misses the marked points. What is its RMS value now?",
	By:  figure.ByNumber, Unit: "pixels", On: "difference",
	Guesses: []figure.Guess{
		{Value: 0, Within: 0.5, Right: true},
		{Value: 50, Within: 8, Why: "The transformation is fitted again, and follows the wrong point."},
		{Value: 22, Within: 19, Why: "The error is divided among the pairs only if there are more equations than unknowns. Count both."},
	},
	See:  "Three pairs give six equations for six unknowns, so the fit is exact even when a point is wrong. The residual is 0, but the difference image shows that the images are not aligned. The residual can show an error only if there are more than three pairs.",
	From: figure.Settings{"marks": threeMarks, "partners": threePartners},
	Set:  figure.Settings{"marks": threeMarks, "partners": "30,55.2;22.8,70.4;82.4,66.2"},
}
