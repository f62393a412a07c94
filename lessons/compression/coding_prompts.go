package compression

import "pixelwave/lessons/figure"

var codingShuffled = figure.Try{
	ID:  "shuffled",
	Ask: "The pixels are put in a random order, so that the picture looks like noise. What happens to the entropy H in the figure?",
	Guesses: []figure.Guess{
		{Text: "It rises to 8 bits per pixel.", Why: "That needs all 256 levels to be equally likely. Moving pixels changes no level."},
		{Text: "It stays the same.", Right: true},
		{Text: "It falls, since the scene is lost.", Why: "Entropy measures how hard the levels are to predict. It does not measure meaning."},
	},
	See: "H is computed from the histogram alone, and the histogram does not say where the pixels are.",
	On:  "input",
	Set: figure.Settings{"shuffle": "1"},
}

var codingOneCommonSymbol = figure.Try{
	ID:  "common",
	Ask: "A source has only two symbols, with the probabilities 0.95 and 0.05. Its entropy is 0.29 bits. What is the average length of its Huffman code?",
	By:  figure.ByNumber, Unit: "bits",
	Guesses: []figure.Guess{
		{Value: 1, Within: 0.01, Right: true},
		{Value: 0.29, Within: 0.1, Why: "The entropy is only a lower bound. A code word cannot be shorter than one bit."},
		{Value: 1.05, Within: 0.03, Why: "The rare symbol needs no second bit. One merge gives the code words 0 and 1."},
	},
	See: "The code words are 0 and 1, so nothing is saved. To come near the entropy, several symbols must be coded together.",
	Set: figure.Settings{"p": "0.95,0.05", "merges": "1"},
}

var codingRunsOfPhotograph = figure.Try{
	ID:  "photograph",
	Ask: "The photograph now keeps all its 256 levels. Compared with storing the pixels, how many bits do the runs take?",
	Guesses: []figure.Guess{
		{Text: "Far fewer, because the sky is one long run.", Why: "The sky only looks flat. Its levels change by 1 or 2 every few pixels, and each change starts a run."},
		{Text: "At worst the same number.", Why: "A run of one pixel stores the level and also a length, so it costs more than the pixel."},
		{Text: "More.", Right: true},
	},
	See: "Most runs are one pixel long. Each takes 8 + 9 = 17 bits in place of 8, so the compression ratio is below 1.",
	Set: figure.Settings{"k": "8"},
}

var codingPredictShuffled = figure.Try{
	ID:  "unrelated",
	Ask: "The pixels are put in a random order, and each is still predicted from its left neighbour. How does the entropy of e then compare with that of f?",
	Guesses: []figure.Guess{
		{Text: "It is higher.", Right: true},
		{Text: "It is the same.", Why: "The picture can be rebuilt from e, but e has a different histogram. Its values can be negative too."},
		{Text: "It is still lower.", Why: "Subtracting helps only when the neighbour is similar. Here it is unrelated."},
	},
	See: "The difference of two unrelated levels has a wider histogram than either of them. Prediction needs spatial redundancy.",
	On:  "after",
	Set: figure.Settings{"mixed": "1"},
}
