package transform

import "pixelwave/lessons/figure"

var wavesDirection = figure.Try{
	ID:  "direction",
	Ask: "The point moves to (u, v) = (0, 10), which is directly to the right of the centre. What does the image show?",
	Guesses: []figure.Guess{
		{Text: "Ten horizontal stripes.", Why: "The point lies in the direction in which the level changes. Along a stripe, the level does not change."},
		{Text: "Ten vertical stripes.", Right: true},
		{Text: "Stripes that repeat every ten pixels.", Why: "v counts the cycles in the whole width. The period is 128/10 pixels."},
	},
	See: "The sinusoid makes ten cycles across the image and none down it, so its stripes are vertical. Its period is 12.8 pixels.",
	Set: figure.Settings{"u": "0", "v": "10"},
}

var wavesOblong = figure.Try{
	ID:  "oblong",
	Ask: "In this square image, the point (4, 4) gives stripes at 45°. The point stays, and the image becomes twice as wide. What happens to the stripes?",
	Guesses: []figure.Guess{
		{Text: "They stay at 45°, and there are more of them.", Why: "v counts the cycles in the whole width, so there are still four."},
		{Text: "They become more nearly vertical.", Why: "The four cycles across now have twice the room, so the level changes more slowly in that direction."},
		{Text: "They become more nearly horizontal.", Right: true},
	},
	See:  "The frequency is still 4/128 cycles per pixel down, but only 4/256 across. The stripes are now at 27° to the horizontal, so they are no longer at right angles to the line from the centre to the point.",
	From: figure.Settings{"u": "4", "v": "4"},
	Set:  figure.Settings{"u": "4", "v": "4", "n": "256"},
}

var wavesMissing = figure.Try{
	ID:  "missing",
	Ask: "The sum takes the 2000 strongest sinusoids, which are 6% of all. What is missing from the picture?",
	Guesses: []figure.Guess{
		{Text: "The fine detail.", Right: true},
		{Text: "Most of its area.", Why: "A sinusoid does not belong to one place. Each one covers the whole image."},
		{Text: "Most of its brightness.", Why: "The mean level comes from DC alone, and DC is the strongest of all."},
	},
	See: "The strongest sinusoids of a photograph have mostly low frequencies, near the centre of the spectrum. The missing high frequencies carry the sharp edges and the texture of the grass.",
	Set: figure.Settings{"count": "2000"},
}

var wavesLargerDisc = figure.Try{
	ID:  "larger-disc",
	Ask: "The radius of the white disc grows from 4 to 20 pixels. What happens to the bright area in the middle of the spectrum?",
	Guesses: []figure.Guess{
		{Text: "It becomes wider.", Why: "The spectrum is not a picture of the object. A larger object is made of lower frequencies."},
		{Text: "It becomes narrower.", Right: true},
		{Text: "It keeps its width.", Why: "The shape is the same, but the frequencies that make it depend on its size."},
	},
	See:  "The disc is five times as wide, and the first dark ring of its spectrum has a fifth of the radius. Sizes in the two domains are inversely proportional.",
	On:   "spectrum",
	From: figure.Settings{"drawing": smallDisc},
	Set:  figure.Settings{"drawing": largeDisc},
}
