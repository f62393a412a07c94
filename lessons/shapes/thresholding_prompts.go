package shapes

import "pixelwave/lessons/figure"

var thresholdingOtherStart = figure.Try{
	ID:  "other-start",
	Ask: "From a first threshold of 2, the method ends at T = 6.92. It now starts from 13. Where does it end?",
	Guesses: []figure.Guess{
		{Text: "At exactly 6.92 again.", Why: "The method stops at the first threshold that reproduces itself, and there can be more than one."},
		{Text: "Near 13, where it started.", Why: "The mean of the lower class is far below 13, so the first round already moves T down."},
		{Text: "Near 6.92, but not at it.", Right: true},
	},
	See:  "It ends at T = 7.36. The pixel with level 7 is now in the lower class, and that split reproduces itself too. The result can depend on the first threshold.",
	From: figure.Settings{"round": "8"},
	Set:  figure.Settings{"round": "8", "start": "13"},
}

var thresholdingNoise = figure.Try{
	ID:  "noise",
	Ask: "The cell covers 3% of the picture. Noise with a standard deviation of 40 levels is added. What percentage of the pixels does Otsu’s threshold make white?",
	By:  figure.ByNumber, Unit: "%",
	Guesses: []figure.Guess{
		{Value: 40, Within: 20, Right: true},
		{Value: 5, Within: 10, Why: "That would be so if the threshold stayed between the cell and the background. But the cell has too few pixels to keep it there."},
	},
	See: "About 40% of the pixels become white. The noise widens the large peak of the background, and splitting that peak now gives more between-class variance than separating the small cell.",
	Set: figure.Settings{"noise": "40"},
}

var thresholdingNoOffset = figure.Try{
	ID:  "no-offset",
	Ask: "The offset c falls from 8 to 0, so each pixel is compared with its local mean. What happens on the empty paper?",
	Guesses: []figure.Guess{
		{Text: "It stays white.", Why: "Paper is never perfectly even. Where there is no ink, many pixels are a little below their local mean."},
		{Text: "It becomes a mixture of black and white.", Right: true},
		{Text: "It becomes completely black.", Why: "That would happen on perfectly even paper, where no pixel is above its mean. Real paper has pixels above it too."},
	},
	See: "In a window without ink, the mean lies in the middle of the paper’s own small variations, so they are split into black and white. The offset must be larger than these variations, and smaller than the contrast of the ink.",
	Set: figure.Settings{"offset": "0"},
}
