package transform

import "pixelwave/lessons/figure"

var propertyFewSamples = figure.Try{
	ID:  "few-samples",
	Ask: "Only 8 samples are taken in place of 64, at the same interval. What happens to the two peaks of the spectrum?",
	Guesses: []figure.Guess{
		{Text: "They become lower, but they stay separate.", Why: "To be separate, they need a bin between them. Fewer samples give bins that are further apart."},
		{Text: "They join into one peak.", Right: true},
		{Text: "They are beyond the highest bin.", Why: "The frequency of the highest bin depends only on the interval. It is still 2 cycles per mm."},
	},
	See: "The record is now 2 mm long, so the bins are 0.5 cycles per mm apart. The two frequencies differ by only 0.25, and the spectrum has one broad peak.",
	Set: figure.Settings{"m": "8"},
}

var propertyPhaseShift = figure.Try{
	ID:  "phase-shift",
	Ask: "The bin (1, 0) makes one cycle in the 256 rows of this image. The image moves 32 rows down. By how many degrees does the phase of that bin change? Ignore the sign.",
	By:  figure.ByNumber, Unit: "degrees",
	Guesses: []figure.Guess{
		{Value: -45, Within: 0.5, Right: true},
		{Value: 45, Within: 0.5, Right: true},
		{Value: 0, Why: "It is the magnitude that does not change. The sinusoid moves with the image, and its phase says where it lies."},
		{Value: 32, Why: "That is the distance in pixels. One cycle is 256 pixels, and it is 360°."},
		{Value: 22.5, Within: 0.5, Why: "One whole cycle is 360°, not 180°."},
	},
	See:  "32 rows are an eighth of a cycle, so the phase changes by −45°. The bin (2, 0) changes by −90°, and so on. No magnitude changes.",
	From: figure.Settings{"image": "camera", "x0": "0", "y0": "0"},
	Set:  figure.Settings{"image": "camera", "x0": "32", "y0": "0", "probe": "phase,1,0"},
}

var propertyNoDivisors = figure.Try{
	ID:  "no-divisors",
	Ask: "A program multiplies f by e^{j2π(u₀x + v₀y)}, without the divisors M and N. How far does the spectrum move?",
	Guesses: []figure.Guess{
		{Text: "It does not move.", Right: true},
		{Text: "It moves by (u_{0}, v_{0}), as before.", Why: "Without the divisors, the factor makes u_{0} cycles in each pixel, not in the whole image."},
		{Text: "It moves so far that DC leaves the picture.", Why: "The spectrum is periodic, so nothing can leave it. A shift by a multiple of M bins changes nothing."},
	},
	See: "The angle is a whole multiple of 360° at every pixel, so the factor is 1 everywhere. The image and its spectrum stay as they were.",
	Set: figure.Settings{"unscaled": "1"},
}

var propertyWindow = figure.Try{
	ID:  "window",
	Ask: "DC is now at the top left corner of the window. The window moves a quarter of a period down and a quarter to the right. Where in the window is the brightest point then?",
	By:  figure.ByPlace, On: "window",
	Guesses: []figure.Guess{
		{X: 96, Y: 80, Within: 20, Right: true},
		{X: 32, Y: 27, Within: 20, Why: "It is the window that moves, so the spectrum moves up and to the left in it."},
		{X: 64, Y: 53, Within: 18, Why: "That needs half a period, which is centring."},
		{X: 0, Y: 0, Within: 18, Why: "That copy of DC is no longer in the window."},
	},
	See: "One copy of DC leaves at the top left, and the next copy enters at the bottom right. Any window of one period holds every bin once. At half a period, it holds the centred spectrum.",
	Set: figure.Settings{"top": "1.25", "left": "1.25"},
}
