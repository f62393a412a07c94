package together

import "pixelwave/lessons/figure"

var choosingBlurSpecks = figure.Try{
	ID:  "blur-specks",
	Ask: "The median filter has removed this salt-and-pepper noise. A Gaussian blur with σ = 1.5 is used in its place. What happens to the noise?",
	Guesses: []figure.Guess{
		{Text: "It is removed equally well.", Why: "A blur takes a weighted mean, and each speck counts in that mean. The median ignores extreme values."},
		{Text: "It becomes wider, fainter spots.", Right: true},
		{Text: "It stays as strong as before.", Why: "Each speck is averaged with its neighbours, so it does become weaker."},
	},
	See:  "The specks are spread into spots, and the coins are blurred too. The right remedy for Gaussian noise is the wrong remedy for impulse noise.",
	From: figure.Settings{"symptom": "impulse"},
	Set:  figure.Settings{"symptom": "impulse", "impulse": "gaussian sigma:1.5"},
}

var choosingLowpassStripes = figure.Try{
	ID:  "lowpass-stripes",
	Ask: "A notch filter has removed these stripes. It is replaced by a low-pass filter whose cutoff is well below their frequency. What is the result?",
	Guesses: []figure.Guess{
		{Text: "The stripes go, and the picture is blurred.", Right: true},
		{Text: "The stripes go, and the picture stays sharp.", Why: "The edges of the picture also have frequencies above the cutoff."},
		{Text: "The stripes stay.", Why: "Their two spikes lie above the cutoff, so they are removed."},
	},
	See:  "The stripes go, but so does all the detail that is as fine as they are. The notch filter removed only the frequencies near the two spikes.",
	From: figure.Settings{"symptom": "stripes"},
	Set:  figure.Settings{"symptom": "stripes", "stripes": "lowpass shape:butterworth d0:55 order:4"},
}

var choosingErodeMore = figure.Try{
	ID:  "erode-more",
	Ask: "The picture has 24 coins, and many of them touch. Erosion by a disk of size 35 separates them. How many objects are left with a disk of size 91, which is wider than every coin?",
	By:  figure.ByNumber, Unit: "objects",
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 24, Within: 3, Why: "Erosion keeps a pixel only where the whole disk fits inside an object. It does not keep a centre for each object."},
	},
	See:  "The disk fits nowhere, so no object is left. To separate objects, use a disk that is wider than the places where they touch, and narrower than the smallest object.",
	From: figure.Settings{"symptom": "touching"},
	Set:  figure.Settings{"symptom": "touching", "touching": "erode element:disk size:91"},
}
