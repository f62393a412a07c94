package neighborhoods

import "pixelwave/lessons/figure"

var unsharpWideBlur = figure.Try{
	ID:  "wide-blur",
	Ask: "The blur becomes much wider, σ = 12. What does the mask hold now?",
	Guesses: []figure.Guess{
		{Text: "Only large shapes, such as the eyes.", Why: "The mask is everything that the blur removes, and a wide blur removes the hairs too."},
		{Text: "Only the fine hairs.", Why: "A wide blur also removes the stripes and the eyes, so they enter the mask."},
		{Text: "Both the hairs and large shapes.", Right: true},
	},
	See:  "The mask still holds the hairs, and now also the stripes and the eyes. The blur sets the largest size of detail that is amplified. Everything finer is amplified too.",
	On:   "mask",
	From: figure.Settings{"k": "1"},
	Set:  figure.Settings{"sigma": "12", "k": "1"},
}

var unsharpHalo = figure.Try{
	ID:  "halo",
	Ask: "The sharpening is made much too strong, with k = 5 and σ = 5. What appears in the sky next to the dark coat?",
	Guesses: []figure.Guess{
		{Text: "A white band.", Right: true},
		{Text: "A dark band.", Why: "The blur makes the sky darker there, so f − blur is positive on that side."},
	},
	See: "A white halo follows the coat. The plot goes far beyond black and white, and all detail there is lost by clipping.",
	On:  "sum",
	Set: figure.Settings{"k": "5", "sigma": "5"},
}

var unsharpOnlyMask = figure.Try{
	ID:  "only-mask",
	Ask: "A is set to 1. What value does a flat area of level 100 get, before any rescaling?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 100, Why: "A flat area equals its own blur, and the blur is subtracted. It takes A = 2 to keep the level."},
	},
	See: "The weights add up to 0, so every flat area becomes 0, which is grey after rescaling. Only the mask is left.",
	Set: figure.Settings{"a": "1", "rescale": "1"},
}

var unsharpOntoBlur = figure.Try{
	ID:  "onto-blur",
	Ask: "A program adds the mask to the blurred picture, and not to f. With k = 1, what is its result?",
	Guesses: []figure.Guess{
		{Text: "A blurred picture.", Why: "The mask is exactly what the blur removed."},
		{Text: "The original picture.", Right: true},
		{Text: "A sharpened picture.", Why: "The first copy of the mask only restores what the blur removed."},
	},
	See:  "The result is the original, pixel for pixel: blur + (f − blur) = f.",
	From: figure.Settings{"k": "1", "wrap": "0"},
	Set:  figure.Settings{"k": "1", "wrap": "0", "onto-blur": "1"},
}
