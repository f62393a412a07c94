package neighborhoods

import "pixelwave/lessons/figure"

var laplacianPeak = figure.Try{
	ID:  "peak",
	Ask: "The centre of this window rises from 25 to 35. What is the Laplacian now?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: -40, Right: true},
		{Value: 40, Why: "The centre has the weight −4, so a higher centre gives a lower result."},
		{Value: -10, Why: "The change of 10 is multiplied by the weight of the centre, −4."},
	},
	See: "The centre is now 10 above the mean of its four neighbours, so the Laplacian is 4 × (−10) = −40. A peak gives a negative value.",
	Set: figure.Settings{"patch": "10,20,30;15,35,35;20,30,40"},
}

var laplacianNoise = figure.Try{
	ID:  "noise",
	Ask: "Noise with σ = 2 levels is added, which is hard to see in f. What happens to the one zero crossing on the line?",
	Guesses: []figure.Guess{
		{Text: "It is still the only one.", Why: "Away from the edge the second difference is almost 0, so even weak noise decides its sign."},
		{Text: "Dozens of others appear.", Right: true},
	},
	See: "The first difference keeps its peak. The second difference of this soft edge is weaker than that of the noise, so it crosses zero all along the line.",
	On:  "second-line",
	Set: figure.Settings{"noise": "2"},
}

var laplacianEight = figure.Try{
	ID:  "eight",
	Ask: "The Laplacian uses eight neighbours in place of four. What happens to the sharpening?",
	Guesses: []figure.Guess{
		{Text: "It becomes weaker.", Why: "This kernel is not a mean: its weights are not divided by their number."},
		{Text: "It stays about the same.", Why: "The two diagonals add their own second differences to those of the row and the column."},
		{Text: "It becomes about twice as strong.", Right: true},
	},
	See: "The added detail is 2.3 times as strong on this picture, measured by its root mean square. On pure noise it is 1.9 times as strong.",
	Set: figure.Settings{"neighbors": "8"},
}

var laplacianWrongSign = figure.Try{
	ID:  "wrong-sign",
	Ask: "The Laplacian is added with the wrong sign. What happens to the finest detail, such as stripes that are one pixel wide?",
	Guesses: []figure.Guess{
		{Text: "It is blurred.", Why: "Adding a small part of the Laplacian, up to an eighth, would blur. Adding all of it goes far beyond that."},
		{Text: "It is inverted and amplified.", Right: true},
		{Text: "It is sharpened as before.", Why: "The centre weight changes from 5 to −3."},
	},
	See:  "The kernel has −3 at its centre and +1 at the four neighbours. It multiplies the finest stripes by −3, so thin light lines become dark and thin dark lines become light.",
	From: figure.Settings{"image": "chart", "view": "12,0.24,0.08"},
	Set:  figure.Settings{"image": "chart", "view": "12,0.24,0.08", "wrong-sign": "1", "probe": "slip,130,34"},
}
