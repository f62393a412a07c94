package filters

import "pixelwave/lessons/figure"

const notchNotDoubled = "That is the position without padding. The padded grid is twice as long, so it holds twice as many cycles."

var notchWhere = figure.Try{
	ID:  "where",
	Ask: "The stripes change to 15 cycles down the image and 40 cycles across it. Where is one of their spikes in the padded spectrum? The panel reaches 110 bins from its centre.",
	By:  figure.ByPlace, On: "zero",
	Guesses: []figure.Guess{
		{X: 30, Y: 80, Within: 20, Right: true},
		{X: -30, Y: -80, Within: 20, Right: true},
		{X: 15, Y: 40, Within: 18, Why: notchNotDoubled},
		{X: -15, Y: -40, Within: 18, Why: notchNotDoubled},
		{X: 80, Y: 30, Within: 20, Why: "That exchanges the two directions. The cycles down the image give the row of the spike."},
	},
	See: "The spikes are at ±(15, 40) without padding, and at ±(30, 80) with padding.",
	Set: figure.Settings{"u0": "15", "v0": "40"},
}

var notchWide = figure.Try{
	ID:  "wide",
	Ask: "The notches are 57 bins from DC, and their radius D_{0} grows from 10 to 40. What happens to the mean brightness of the Butterworth result?",
	On:  "butterworth",
	Guesses: []figure.Guess{
		{Text: "It stays the same, because DC is outside the notches.", Why: "That is true of the ideal notch. A smooth notch is below 1 also outside its radius."},
		{Text: "It falls by about a third.", Right: true},
		{Text: "It falls almost to 0.", Why: "That needs a gain near 0 at DC, as in a high-pass filter. Here each pair has the gain 0.8 at DC."},
	},
	See: "Each Butterworth pair has the gain 0.8 at DC, so the two pairs give 0.64. The stripes have gone, but the picture is darker. The ideal notch keeps the brightness, but has strong ringing. Try a radius near 20.",
	Set: figure.Settings{"d0": "40"},
}

var notchAlone = figure.Try{
	ID:  "alone",
	Ask: "Each set of stripes has an amplitude of 30 levels. A program removes one spike of each pair, and takes the real part of the result. What amplitude is left?",
	By:  figure.ByNumber, Unit: "levels", On: "slip",
	Guesses: []figure.Guess{
		{Value: 15, Within: 3, Right: true},
		{Value: 0, Within: 4, Why: "The sinusoid is in both spikes, and the mirror spike is still there."},
		{Value: 30, Within: 4, Why: "The two spikes are not copies of the whole sinusoid. They add up to it."},
	},
	See: "One spike of each pair is still in the filtered spectrum. It holds half of the sinusoid, so an amplitude of about 15 levels is left.",
	Set: figure.Settings{"lone": "1"},
}

var notchStreak = figure.Try{
	ID:  "streak",
	Ask: "The horizontal streak through the centre of the spectrum is painted out. Which joints between the bricks fade?",
	Guesses: []figure.Guess{
		{Text: "The vertical joints.", Right: true},
		{Text: "The horizontal joints.", Why: "Across a horizontal joint, the level changes down the image. Those frequencies lie on the vertical axis."},
		{Text: "Both kinds of joint.", Why: "A streak holds the frequencies of only one direction."},
	},
	See:  "The long vertical joints fade, and the short horizontal joints stay. Across a vertical joint the level changes from left to right, so its frequencies lie on the horizontal axis.",
	From: figure.Settings{"mask": ""},
	Set:  figure.Settings{"mask": "8,0,12,0,40;20,0,40,0,100;40,0,100,0,256"},
}
