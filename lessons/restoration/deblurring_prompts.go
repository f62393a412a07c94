package restoration

import "pixelwave/lessons/figure"

var deblurringFirstZero = figure.Try{
	ID:  "first-zero",
	Ask: "With a horizontal motion of 16 pixels, H is first 0 at 32 bins from DC. The motion becomes twice as long. How far from DC is the first zero then?",
	By:  figure.ByNumber, Unit: "bins",
	Guesses: []figure.Guess{
		{Value: 16, Within: 1, Right: true},
		{Value: 64, Within: 2, Why: "What is wider in the spatial domain is narrower in the frequency domain."},
		{Value: 32, Within: 1, Why: "The zeros depend on the length: the first is the sinusoid whose period equals it."},
	},
	See:  "A mean over 32 pixels removes the sinusoid whose period is 32 pixels. That has 512/32 = 16 cycles across the image. A longer motion has more zeros, and the dark lines in |G| move closer together.",
	From: figure.Settings{"length": "16", "angle": "0"},
	Set:  figure.Settings{"length": "32", "angle": "0"},
}

var deblurringFaintNoise = figure.Try{
	ID:  "faint-noise",
	Ask: "Without noise, the inverse filter undoes this motion almost exactly. Now noise with σ = 0.3 is added, which is as much as rounding to whole levels adds. What does the inverse filter give?",
	Guesses: []figure.Guess{
		{Text: "The same sharp image, because this noise is too faint to see.", Why: "It cannot be seen in g, but the filter multiplies it by 1/H, which is huge near each zero."},
		{Text: "A pattern that hides the image.", Right: true},
		{Text: "An image that is still blurred.", Why: "The blur is undone exactly as before. The filter is linear, so the amplified noise is added to the sharp image."},
	},
	See:  "The estimate is F + N/H. Near each zero of H the noise is multiplied by thousands, so stripes of those frequencies hide the image. Every 8-bit photograph has at least this much noise.",
	From: figure.Settings{"inverse-blur": "motion", "limited": "0", "inverse-sigma": "0"},
	Set:  figure.Settings{"inverse-blur": "motion", "limited": "0", "inverse-sigma": "0.3"},
}

var deblurringMoreNoise = figure.Try{
	ID:  "more-noise",
	Ask: "The noise rises from σ = 2 to σ = 8. How does the K with the highest PSNR change?",
	Guesses: []figure.Guess{
		{Text: "It becomes larger.", Right: true},
		{Text: "It becomes smaller.", Why: "A smaller K brings the filter closer to the inverse filter, which amplifies the noise more."},
		{Text: "It stays the same, because H is the same.", Why: "K does not describe the blur. It stands for the ratio of the noise's power to the image's."},
	},
	See: "The peak of the curve moves to the right, and it is lower. With more noise, fewer frequencies are worth restoring. Raise K to the new peak: the noise becomes weaker, but more blur remains.",
	Set: figure.Settings{"wiener-sigma": "8"},
}

var deblurringZeroPadding = figure.Try{
	ID:  "zero-padding",
	Ask: "The photograph is padded with zeros, in place of its mirror image. Which part of the restored image changes visibly?",
	Guesses: []figure.Guess{
		{Text: "Only a border as wide as the motion.", Why: "That is true of the blur, whose h is short. The filter that undoes it has a much longer impulse response."},
		{Text: "No part, because the padding is cropped away.", Why: "The filter mixes the padding into the image before the crop."},
		{Text: "Stripes reach far in from the left and right.", Right: true},
	},
	See: "The step from the picture to the zeros is a sharp edge, which this motion could never have made. The filter treats it as blurred, and repeats it at intervals of the length of the motion.",
	Set: figure.Settings{"pad": "zero"},
}
