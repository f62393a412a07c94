package transform

import "pixelwave/lessons/figure"

var fftColumnsFirst = figure.Try{
	ID:  "columns-first",
	Ask: "The columns are transformed first, and the rows second. Which of the two passes has a different table afterwards?",
	Guesses: []figure.Guess{
		{Text: "Only pass 1.", Right: true},
		{Text: "Both: F is transposed.", Why: "The image is not transposed. The frequency u still belongs to x, and v to y."},
		{Text: "Neither.", Why: "Pass 1 now adds down the columns, so it adds different pixels."},
	},
	See: "The order only groups the same 16 terms in another way, so F is the same. The table between the passes is different.",
	On:  "halfway",
	Set: figure.Settings{"first": "columns"},
}

var fftNoOddSamples = figure.Try{
	ID:  "no-odd-samples",
	Ask: "The samples at odd positions become 0, so the signal is 1 0 3 0 0 0 0 0. Then F(1) = 1 − 3j. What is F(5)?",
	Guesses: []figure.Guess{
		{Text: "0", Why: "F(4) to F(7) are not the transform of the odd samples. Every coefficient uses both halves."},
		{Text: "−1 + 3j", Why: "Only the part from the odd samples changes its sign. E(1) does not."},
		{Text: "1 + 3j", Why: "The conjugate of F(1) is F(8 − 1) = F(7)."},
		{Text: "1 − 3j", Right: true},
	},
	See: "O(u) is now 0, so F(u) and F(u + 4) both equal E(u). The two halves of the spectrum differ only in the sign of the part from the odd samples.",
	Set: figure.Settings{"signal": "1,0,3,0,0,0,0,0"},
}

var fftNaturalOrder = figure.Try{
	ID:  "natural-order",
	Ask: "A program puts f(0), f(1), …, f(7) on the lines from top to bottom, and runs the same butterflies on 1 2 3 4 0 0 0 0. What comes out?",
	Guesses: []figure.Guess{
		{Text: "The right values, in another order.", Why: "That needs a diagram that is drawn for the natural order. These butterflies now join the wrong samples."},
		{Text: "Only F(0) is right.", Right: true},
		{Text: "Every value is wrong.", Why: "F(0) is the sum of the samples, and a sum does not depend on their order."},
	},
	See: "The output is the DFT of another signal, 1 0 3 0 2 0 4 0. F(0) is still 10, so checking DC alone does not find this mistake.",
	On:  "slip",
	Set: figure.Settings{"unordered": "1"},
}

var fftTwiceAsLong = figure.Try{
	ID:  "twice-as-long",
	Ask: "An FFT of 8 samples takes 12 butterflies, each with one multiplication. How many does an FFT of 16 samples take?",
	By:  figure.ByNumber, Unit: "butterflies",
	Guesses: []figure.Guess{
		{Value: 32, Right: true},
		{Value: 24, Why: "That makes the two transforms of 8 samples. One more stage must join them."},
		{Value: 48, Why: "Four times the work is what the direct sum needs for twice the samples."},
		{Value: 64, Why: "That is the number of additions. One butterfly gives two values."},
	},
	See:  "The two halves take 12 each, and joining them takes 8 more. That is 4 stages of 8 butterflies. The direct sum has grown from 64 multiplications to 256.",
	From: figure.Settings{"p": "3"},
	Set:  figure.Settings{"p": "4"},
}
