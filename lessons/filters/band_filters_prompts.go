package filters

import "pixelwave/lessons/figure"

var bandMiss = figure.Try{
	ID:  "miss",
	Ask: "The interference lies 60 bins from the centre. The band moves outwards to D_{0} = 95. How much of the interference is in the result then?",
	Guesses: []figure.Guess{
		{Text: "None, because it lies inside the ring.", Why: "A high-pass filter removes everything inside its ring. A band-reject filter keeps the frequencies on both sides of its band."},
		{Text: "About half of it.", Why: "The gain is 0.5 at the edges of the band, near 81 and 111 bins. At 60 bins it is almost 1."},
		{Text: "Nearly all of it.", Right: true},
	},
	See: "The bright ring is still in the filtered spectrum, and the interference is still in the result. Drag the band back over the ring, and watch the PSNR.",
	Set: figure.Settings{"d0": "95"},
}

var bandWide = figure.Try{
	ID:  "wide",
	Ask: "The band is widened from W = 30 to W = 120. What happens to the PSNR of the picture that is kept?",
	Guesses: []figure.Guess{
		{Text: "It rises.", Why: "The narrower band already covered the interference. What the wider band adds is mostly picture."},
		{Text: "It falls.", Right: true},
		{Text: "It stays the same.", Why: "The picture has its own frequencies in the band, and the filter removes them too."},
	},
	See: "The coins appear in what was removed, and fade from the result. The band now removes almost as much picture as interference, so the PSNR falls. With W = 6, what is removed is nearly all interference.",
	Set: figure.Settings{"width": "120"},
}

var bandBars = figure.Try{
	ID:  "bars",
	Ask: "The groups of vertical bars in the second row are 1, 2, 3, 4, 5, 6 and 8 pixels wide, with equal gaps. The padded grid has 1024 columns. Which group gives the strongest result at D_{0} = 128?",
	By:  figure.ByPlace, On: "input",
	Guesses: []figure.Guess{
		{X: 144, Y: 205, Within: 36, Right: true},
		{X: 144, Y: 447, Within: 42, Why: "These bars are 8 pixels wide, but one period is a bar and a gap, which is 16 pixels."},
	},
	See:  "At 128 bins, the period is 1024 / 128 = 8 pixels: a bar of 4 pixels and a gap of 4. The horizontal bars of that width are kept too, because the ring has every direction.",
	From: figure.Settings{"image": "chart", "pass-d0": "10", "view": "1,0.5,0.5"},
	Set:  figure.Settings{"image": "chart", "pass-d0": "128", "view": "1,0.5,0.5"},
}
