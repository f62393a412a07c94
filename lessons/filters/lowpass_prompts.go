package filters

import "pixelwave/lessons/figure"

var lowpassFewWaves = figure.Try{
	ID:  "few-waves",
	Ask: "An ideal low-pass filter with D_{0} = 10 keeps 317 of the million frequencies. What percentage of the power does it keep?",
	By:  figure.ByNumber, Unit: "%",
	Guesses: []figure.Guess{
		{Value: 90, Within: 8, Right: true},
		{Value: 0, Within: 10, Why: "That would be so if every frequency had the same power, as in white noise."},
	},
	See: "About 90% of the power is kept, although the photographer is very blurred. Most of the power is at low frequencies, and the detail is at high frequencies.",
	Set: figure.Settings{"d0": "10", "shape": "ideal"},
}

var lowpassHighOrder = figure.Try{
	ID:  "high-order",
	On:  "butterworth",
	Ask: "The order of the Butterworth filter rises from 2 to 20. What happens to its overshoot at an edge?",
	Guesses: []figure.Guess{
		{Text: "It almost disappears.", Why: "A higher order gives a sharper cutoff, and a sharp cutoff is the cause of ringing."},
		{Text: "It stays the same.", Why: "The cutoff D_{0} sets the width of the ripples, but the order sets their height."},
		{Text: "It grows to that of the ideal filter.", Right: true},
	},
	See: "The profile of H is now almost a step, so the same ringing appears around the shapes as with the ideal filter.",
	Set: figure.Settings{"order": "20"},
}

var lowpassGaussianEdge = figure.Try{
	ID:  "gaussian-edge",
	Ask: "The shapes have the level 190 and the background 70. The ideal filter is replaced by a Gaussian one. Which levels can the result have?",
	Guesses: []figure.Guess{
		{Text: "Only levels from 70 to 190.", Right: true},
		{Text: "Also levels a little outside that range.", Why: "That needs negative weights in h, and a Gaussian has none."},
	},
	See: "The impulse response h has no negative weights, so each result is a weighted mean of its neighbours. The scan line crosses each edge without overshoot.",
	Set: figure.Settings{"edge-shape": "gaussian"},
}

var lowpassLeak = figure.Try{
	ID:  "leak",
	Ask: "Without padding, the blur mixes each edge of the picture with the opposite edge. Where does the picture gain the most brightness because of this?",
	By:  figure.ByPlace, On: "mirror",
	Guesses: []figure.Guess{
		{X: 450, Y: 0, Within: 140, Right: true},
		{X: 330, Y: 511, Within: 130, Why: "This side is mixed with the dark coat, so it becomes darker."},
	},
	See:  "The dark coat at the bottom left is mixed with the paler right edge and with the sky at the top. This is wraparound error. With D_{0} halved for the unpadded picture, the three results differ only near the border.",
	From: figure.Settings{"halve": "1", "d0": "1000"},
	Set:  figure.Settings{"halve": "1", "d0": "30"},
}
