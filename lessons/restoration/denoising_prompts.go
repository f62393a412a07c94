package restoration

import "pixelwave/lessons/figure"

const pepperedWindow = "200,202,199;201,0,200;198,203,197"

var denoisingOneZero = figure.Try{
	ID:  "one-zero",
	Ask: "All nine levels are near 200. Then the centre becomes pepper, with the level 0. What does the geometric mean become?",
	By:  figure.ByNumber, Unit: "levels",
	Guesses: []figure.Guess{
		{Value: 0, Within: 1, Right: true},
		{Value: 178, Within: 10, Why: "That is the arithmetic mean, which adds the levels. The geometric mean multiplies them."},
		{Value: 200, Within: 5, Why: "The median ignores one extreme level, but a product does not."},
	},
	See:  "One factor of 0 makes the whole product 0. The harmonic mean is 0 too, because 1/0 is infinite. Both filters turn each pepper pixel into a black square.",
	From: figure.Settings{"patch": "200,202,199;201,200,200;198,203,197"},
	Set:  figure.Settings{"patch": pepperedWindow},
}

var denoisingWrongSign = figure.Try{
	ID:  "wrong-sign",
	Ask: "Pepper has made 10% of the pixels black. The 3×3 filter is given Q = −1.5 in place of 1.5. What percentage of its result is black?",
	By:  figure.ByNumber, Unit: "%",
	Guesses: []figure.Guess{
		{Value: 61, Within: 12, Right: true},
		{Value: 10, Within: 4, Why: "The pepper does not only stay. It spreads to every window that contains it."},
		{Value: 0, Within: 3, Why: "A negative Q gives the darkest level the largest weight, so it cannot remove pepper."},
		{Value: 90, Within: 5, Why: "Each pepper pixel does blacken 9 pixels, but many of these squares overlap."},
	},
	See: "With a negative Q, a level of 0 has an infinite weight, so every window that holds pepper gives 0. A window has no pepper with the probability 0.9^{9} = 0.39, so 61% of the result is black.",
	Set: figure.Settings{"wrong-sign": "1"},
}

var denoisingNoiseLeft = figure.Try{
	ID:  "noise-left",
	Ask: "The assumed variance is 0, so the filter does nothing. It is now set to 400, the true variance of the noise. Where does the most noise remain?",
	Guesses: []figure.Guess{
		{Text: "In flat regions, such as the sky.", Why: "There the local variance is only that of the noise, so the ratio is near 1 and the filter smooths fully."},
		{Text: "Beside strong edges.", Right: true},
		{Text: "Equally everywhere.", Why: "That is true of the arithmetic mean. This filter changes with the local variance."},
	},
	See:  "A window on an edge has a large variance, so the ratio is near 0 and the pixel is kept, with its noise. The edges stay sharp, but each has a band of noise as wide as the window.",
	From: figure.Settings{"variance": "0"},
	Set:  figure.Settings{"variance": "400"},
}

var denoisingBilateralImpulses = figure.Try{
	ID:  "bilateral-impulses",
	Ask: "Some salt and pepper is added to the noise. What does the bilateral filter do with a black pixel in the bright sky?",
	Guesses: []figure.Guess{
		{Text: "It removes it, as a median does.", Why: "Both filters keep edges, but the median follows the majority of the window. This filter gives weight only to the pixels that are like the centre."},
		{Text: "It spreads it into a grey spot.", Why: "The Gaussian blur does that. Here the sky pixels give the black pixel almost no weight."},
		{Text: "It leaves it black.", Right: true},
	},
	See: "No neighbour has a level near that of the impulse, so the impulse is averaged only with itself. Remove impulses with a median first, and then use the bilateral filter.",
	Set: figure.Settings{"salted": "1"},
}
