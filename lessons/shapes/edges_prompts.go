package shapes

import "pixelwave/lessons/figure"

var edgesNoThreshold = figure.Try{
	ID:  "no-threshold",
	Ask: "The threshold falls to 0, so every zero crossing is kept. What happens in the smooth background between the coins?",
	Guesses: []figure.Guess{
		{Text: "It stays black.", Why: "The Laplacian is small there, but it is not exactly 0. Its sign still changes."},
		{Text: "Many curves appear in it.", Right: true},
		{Text: "It becomes completely white.", Why: "A value near 0 is not a crossing. The sign must change, and after smoothing it changes only every few pixels."},
	},
	See: "The faintest variation changes the sign of the Laplacian, so curves appear where there is no visible edge. A zero crossing says where an edge is, but not how strong it is.",
	Set: figure.Settings{"slope": "0"},
}

var edgesNoStrong = figure.Try{
	ID:  "no-strong",
	Ask: "The largest magnitude is about 200. The high threshold rises to 250, and the low one stays at 40. How many edge pixels are left?",
	By:  figure.ByNumber, Unit: "pixels",
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 50, Within: 49, Why: "To be above the low threshold is not enough. A weak pixel is kept only if a path joins it to a strong one."},
	},
	See:  "No pixel is strong, so no edge can start, and all the weak pixels are dropped. The high threshold decides which edges exist.",
	From: figure.Settings{"step": "4"},
	Set:  figure.Settings{"step": "4", "patch-high": "250"},
}

var edgesLowerLow = figure.Try{
	ID:  "lower-low",
	Ask: "The low threshold falls from 120 to 10, and the high one stays at 120. What happens to the edges?",
	Guesses: []figure.Guess{
		{Text: "New, separate edges appear in the faint texture.", Why: "Faint texture has no strong pixel, so it is kept only where it touches an edge that was there already."},
		{Text: "The edges become several pixels thick.", Why: "Non-maximum suppression has already set the pixels beside each edge to 0, and no threshold brings them back."},
		{Text: "The edges become longer, and gaps close.", Right: true},
	},
	See:  "Every new pixel is joined to an edge that was there before. The low threshold decides how far an edge is followed, and it never starts a new one.",
	From: figure.Settings{"low": "120"},
	Set:  figure.Settings{"low": "10"},
}

var edgesOneRow = figure.Try{
	ID:  "one-row",
	Ask: "Four pixels are put in row x = 12, in different columns. At which angle θ do their four sinusoids meet?",
	By:  figure.ByNumber, Unit: "°",
	Guesses: []figure.Guess{
		{Value: 0, Right: true},
		{Value: 90, Why: "Here x is the row. At θ = 90°, ρ equals the column y, which differs for the four pixels."},
		{Value: -90, Why: "Here x is the row. At θ = −90°, ρ equals −y, which differs for the four pixels."},
	},
	See: "At θ = 0, ρ = x cos 0 + y sin 0 = x, which is 12 for all four. The angle θ is that of the line’s normal, measured from the x axis, which points down.",
	Set: figure.Settings{"points": "12,2;12,7;12,13;12,19", "theta": "0", "rho": "12"},
}
