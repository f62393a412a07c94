package histograms

import "pixelwave/lessons/figure"

var localSmallWindow = figure.Try{
	ID:  "small-window",
	Ask: "The window shrinks from 41 × 41 to 5 × 5, which fits inside the hidden shapes. How does the inside of a shape then look, beside the square around it?",
	Guesses: []figure.Guess{
		{Text: "It is brighter, and even easier to see.", Why: "A window inside the shape holds no pixel of the square, so it cannot compare the two."},
		{Text: "Both look like the same noise.", Right: true},
		{Text: "Both are plain black, as in f.", Why: "The result depends only on the order of the levels in the window, so even faint noise is stretched."},
	},
	See: "Inside a shape or outside it, the window holds only noise, and that is stretched. The shapes show only at their outlines, where a window holds both levels.",
	Set: figure.Settings{"size": "5"},
}

var localTiledRamp = figure.Try{
	ID:  "ramp",
	Ask: "The picture changes to a smooth ramp, from black at the left to white at the right. What does equalizing each tile make of it?",
	Guesses: []figure.Guess{
		{Text: "The same ramp, since its histogram is flat.", Why: "The histogram of the whole ramp is flat. A tile holds only a few of the levels."},
		{Text: "A plain grey picture.", Why: "The sliding window gives that, because each pixel has the middle level of its own window. A tile is not centred on each pixel."},
		{Text: "Many short ramps, side by side.", Right: true},
	},
	See: "Every tile is stretched from black to white, so a false edge appears at each border between two columns of tiles.",
	Set: figure.Settings{"image": "ramp"},
}

var localHighLimit = figure.Try{
	ID:  "high-limit",
	Ask: "The clip limit c rises from 3 to 100. What happens to the noise in the smooth sky?",
	Guesses: []figure.Guess{
		{Text: "It becomes stronger.", Right: true},
		{Text: "It becomes weaker.", Why: "A higher limit clips less, not more. The tall bars of the sky stay tall, and the curve is steep there."},
		{Text: "It stays about the same.", Why: "The sky has few levels, so its bars are far above a limit of 3. The limit decides the slope of its curve."},
	},
	See: "Almost nothing is clipped now. A tile of sky has only a few levels, and its curve stretches them over the whole range.",
	Set: figure.Settings{"limit": "100", "down": "6", "across": "80"},
}

var localDarkestOnly = figure.Try{
	ID:  "darkest",
	Ask: "The five squares have levels near 3, 8, 13, 18 and 23, and the global mean is about 160. How many squares are brightened if k_{0} is lowered to 0.07?",
	By:  figure.ByNumber, Unit: "squares",
	Guesses: []figure.Guess{
		{Value: 2, Right: true},
		{Value: 0, Why: "k_{0} is not a level. It is multiplied by the global mean."},
		{Value: 3, Why: "The limit is 0.07 × 160, not 0.07 × 255. The squares below it are selected."},
		{Value: 5, Why: "All five are dark, but only a local mean of at most 0.07 × 160 is selected."},
	},
	See: "The local mean must be at most 0.07 × 160 = 11.2. Only the squares with the levels 3 and 8 are that dark.",
	Set: figure.Settings{"k0": "0.07"},
}
