package transform

import "pixelwave/lessons/figure"

var samplingWiderBox = figure.Try{
	ID:  "wider-box",
	Ask: "The transform of a box 1 mm wide has its first zero at 1 cycle per mm. Where is the first zero when the box is 4 mm wide?",
	By:  figure.ByNumber, Unit: "cycles per mm",
	Guesses: []figure.Guess{
		{Value: 0.25, Within: 0.01, Right: true},
		{Value: 4, Why: "The transform does not widen with the box. A wider box holds one whole cycle of a lower frequency."},
		{Value: 1, Why: "Changing the height would leave the zeros in their places, but changing the width moves them."},
		{Value: 0.5, Why: "That is the second zero, where the box holds two whole cycles."},
	},
	See: "At 0.25 cycles per mm the box holds exactly one cycle, so the areas above and below the axis cancel. The transform is 4 times as narrow, and 4 times as high.",
	Set: figure.Settings{"width": "4", "mu": "0.25"},
}

var samplingLowestRate = figure.Try{
	ID:  "lowest-rate",
	Ask: "The highest frequency is 3 cycles per mm. As the sampling rate falls, the copies move closer together. At what rate do they first touch?",
	By:  figure.ByNumber, Unit: "samples per mm",
	Guesses: []figure.Guess{
		{Value: 6, Within: 0.1, Right: true},
		{Value: 3, Why: "Each copy reaches 3 to the left of its centre as well as 3 to the right. At this rate they overlap by half."},
		{Value: 1.5, Why: "That halves the frequency. The rate must be higher than the frequency, so that each cycle gets several samples."},
	},
	See:  "Each copy is 2 × 3 = 6 wide, and their centres are one sampling rate apart. Lower the rate further: the copies overlap, and the reconstruction no longer fits the signal.",
	From: figure.Settings{"highest": "3", "rate": "10"},
	Set:  figure.Settings{"highest": "3", "rate": "6"},
}

var samplingSlowerRate = figure.Try{
	ID:  "slower-rate",
	Ask: "A sine has 7 cycles per mm. The sampling rate falls from 20 to 10 per mm. What frequency does the reconstruction have?",
	By:  figure.ByNumber, Unit: "cycles per mm",
	Guesses: []figure.Guess{
		{Value: 3, Right: true},
		{Value: -3, Right: true},
		{Value: 7, Why: "The rate is above the frequency, but it must be above twice the frequency, which is 14."},
		{Value: 5, Why: "That is the Nyquist frequency. A higher frequency does not stop there, but is mirrored about it."},
		{Value: 2, Why: "That is how far 7 lies above the Nyquist frequency, 5. The alias lies equally far below 5."},
		{Value: 3.5, Why: "Halving the rate does not halve the frequency. The alias is the distance to a multiple of the rate."},
	},
	See:  "The copy of the spectrum at 10 moves the frequency −7 to 10 − 7 = 3. Both curves pass through every sample, so the samples cannot tell them apart.",
	From: figure.Settings{"sine-rate": "20"},
	Set:  figure.Settings{"sine-rate": "10"},
}

var samplingMidway = figure.Try{
	ID:  "midway",
	Ask: "The samples become 0 0 4 4 0 0. What is the reconstruction halfway between the two samples of 4?",
	Guesses: []figure.Guess{
		{Text: "Less than 4.", Why: "Each sinc has fallen there, but only to 0.637 of its height, and there are two of them."},
		{Text: "Exactly 4.", Why: "A straight line would give 4. A flat top with corners needs frequencies above the Nyquist frequency."},
		{Text: "Between 4 and 8.", Right: true},
		{Text: "Exactly 8.", Why: "A sinc has its full height only at its own sample."},
	},
	See: "Each sinc gives 4 × 0.637, so g(2.5) = 5.09. A band-limited signal can be larger than all of its samples. It also goes below 0 on each side.",
	Set: figure.Settings{"samples": "0,0,4,4,0,0"},
}
