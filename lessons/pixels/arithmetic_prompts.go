package pixels

import "pixelwave/lessons/figure"

var arithmeticWrap = figure.Try{
	ID:  "wrap",
	Ask: "Both images are the same grey ramp. A NumPy program computes (f + h)/2 on arrays of 8-bit unsigned integers. What does it give where both levels are 200?",
	By:  figure.ByNumber, On: "slip",
	Guesses: []figure.Guess{
		{Value: 72, Right: true},
		{Value: 200, Why: "That is the true mean. But the sum is stored in 8 bits before it is divided."},
		{Value: 127.5, Within: 0.5, Why: "That clips the sum to 255, as MATLAB and cv2.add do. NumPy keeps the lowest 8 bits."},
		{Value: 144, Why: "That is the stored sum. It is then divided by 2."},
	},
	See:  "The sum 400 does not fit into 8 bits, and is stored as 400 − 256 = 144. Half of that is 72. The ramp starts again from black where the sum passes 255.",
	From: figure.Settings{"image": "ramp", "second": "ramp"},
	Set:  figure.Settings{"image": "ramp", "second": "ramp", "unsigned": "1", "probe": "slip,256,401"},
}

var arithmeticXOR = figure.Try{
	ID:  "xor",
	Ask: "With k = 0, the set B holds every pixel. The mask changes from A AND B to A XOR B. Which part of the picture does the product keep?",
	Guesses: []figure.Guess{
		{Text: "The whole picture.", Why: "That is A OR B. XOR is 0 where both A and B are 1."},
		{Text: "Only the part inside the disc.", Why: "Inside the disc both A and B are 1, and XOR needs exactly one of them."},
		{Text: "The part outside the disc.", Right: true},
		{Text: "Nothing.", Why: "Outside the disc A is 0 and B is 1, so the two differ."},
	},
	See:  "XOR is 1 where A and B differ. B is 1 everywhere, so they differ where A is 0. XOR with 1 is therefore the same as NOT.",
	From: figure.Settings{"level": "0"},
	Set:  figure.Settings{"level": "0", "logic": "xor"},
}

var arithmeticSubtract = figure.Try{
	ID:  "subtract",
	Ask: "A student does not divide. They subtract the shading pattern, so that the right side becomes as bright as the left side. What do the bricks on the right look like?",
	On:  "slip",
	Guesses: []figure.Guess{
		{Text: "They have too little contrast.", Right: true},
		{Text: "They look the same as after the division.", Why: "The shading also made the differences between neighbours smaller. Subtracting almost the same number from both does not change their difference."},
		{Text: "They have too much contrast.", Why: "Only a multiplication by more than 1 can make the differences between neighbours larger."},
	},
	See: "At the right edge s is 0.2, so the differences between bricks and joints are one fifth of their true size. A subtraction moves the levels but leaves these differences small. The division multiplies them by 5.",
	Set: figure.Settings{"subtract": "1"},
}

var arithmeticShuffle = figure.Try{
	ID:  "shuffle",
	Ask: "The pixels of f are shuffled into a random order, so that g looks like noise. What is the entropy H of g?",
	On:  "numbers",
	Guesses: []figure.Guess{
		{Text: "It rises to 8 bits.", Why: "That needs all 256 levels to be equally common. Shuffling does not change how common a level is."},
		{Text: "It equals that of f.", Right: true},
		{Text: "It falls, because the picture is destroyed.", Why: "H does not measure what a picture means. It uses only the probabilities of the levels."},
	},
	See: "Shuffling keeps the number of pixels at each level. So the histogram stays the same, and so do the mean, the variance and the entropy. None of them says where the pixels are.",
	Set: figure.Settings{"change": "shuffle"},
}
