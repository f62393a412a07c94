package color

import "pixelwave/lessons/figure"

var spacesNewTriple = figure.Try{
	ID:  "new-triple",
	Ask: "The triple of the first pixel changes to (170, 0, 255). Which colour is that, when it is read as H, S, B?",
	Guesses: []figure.Guess{
		{Text: "Violet", Why: "That reads the numbers as red, green and blue."},
		{Text: "Blue", Why: "The hue 170 is the angle of blue, but a hue is visible only if the saturation is above 0."},
		{Text: "White", Right: true},
		{Text: "Black", Why: "The 0 is the saturation. The brightness is the third number."},
	},
	See: "With a saturation of 0, the pixel is a grey whatever its hue is. With a brightness of 255, that grey is white.",
	Set: figure.Settings{"triples": "170,0,255;0,255,0;0,0,255;0,255,255;85,255,200;200,128,230"},
}

var spacesYellow = figure.Try{
	ID:  "yellow",
	Ask: "The pixel changes to pure yellow, (255, 255, 0). What is its HSI intensity, as a fraction from 0 to 1?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0.667, Within: 0.01, Right: true},
		{Value: 1, Why: "That is the brightness of HSB, the largest channel. In HSI only white has the intensity 1."},
		{Value: 0.5, Why: "That is the mean of the largest and the smallest channel. The intensity is the mean of all three."},
		{Value: 170, Why: "That is the intensity as a level. Divide it by 255."},
	},
	See: "The intensity is (255 + 255 + 0)/3 = 170, which is 0.667 of white. In HSB, the same yellow is as bright as white.",
	Set: figure.Settings{"pixel": "255,255,0"},
}

var spacesHueOfWheel = figure.Try{
	ID:  "wheel",
	Ask: "Inside this colour wheel, the colour changes smoothly. The wheel is now split into H, S and B. Where does its hue channel have a sharp edge?",
	Guesses: []figure.Guess{
		{Text: "Nowhere, since the picture has none.", Why: "Hue is an angle. Somewhere on the circle, its number must jump from the largest value back to 0."},
		{Text: "In the middle of the red.", Right: true},
		{Text: "At red, at green and at blue.", Why: "The hue rises steadily through green at 120° and blue at 240°."},
	},
	See:  "The hues 359° and 0° are almost the same red, but one is stored as almost white and the other as black. The picture has no edge there.",
	From: figure.Settings{"image": "color-wheel"},
	Set:  figure.Settings{"image": "color-wheel", "space": "hsb"},
	On:   "hue",
}

var spacesLargeBlocks = figure.Try{
	ID:  "large-blocks",
	Ask: "Only one sample is kept in each 8 × 8 block. One copy loses those samples in both Cb and Cr, and the other copy only in Y′. Which copy stays closer to the original?",
	Guesses: []figure.Guess{
		{Text: "The copy with less Cb and Cr.", Right: true},
		{Text: "The copy with less Y′.", Why: "It keeps more samples, but the luma holds nearly all the fine detail."},
		{Text: "They are about equally close.", Why: "The channels are not equally important. In a photograph, Cb and Cr change slowly."},
	},
	See:  "With less chroma, only about a third of the samples are left, and the fur is still sharp. With less luma, two thirds are left, and the picture is made of blocks.",
	From: figure.Settings{"block": "1"},
	Set:  figure.Settings{"block": "8"},
}

var processingStrongGamma = figure.Try{
	ID:  "strong-gamma",
	Ask: "The exponent γ = 0.1 is applied to each of R, G and B. The dark blue sky becomes much brighter. What happens to its saturation?",
	Guesses: []figure.Guess{
		{Text: "It stays the same.", Why: "The curve is the same for all channels, but it is not a straight line. It changes their ratios."},
		{Text: "It rises: the blue is stronger.", Why: "The curve raises small values most, so red and green gain more than blue."},
		{Text: "It falls: the sky is almost white.", Right: true},
	},
	See:  "All three channels move close to white, so the differences between them shrink. With γ on the brightness only, the sky keeps its saturation.",
	From: figure.Settings{"gamma": "1"},
	Set:  figure.Settings{"gamma": "0.1"},
}

var processingSaucer = figure.Try{
	ID:  "saucer",
	Ask: "The region moves to the lit part of the red saucer, and the radius becomes 0.1. Which parts of the saucer keep their colour?",
	Guesses: []figure.Guess{
		{Text: "All of it, since it has one hue.", Why: "The distance is measured in RGB. It grows with a difference in brightness too."},
		{Text: "Only the lit parts.", Right: true},
		{Text: "Only the pixels inside the region.", Why: "The region only gives the mean colour. Every pixel of the picture is compared with that colour."},
	},
	See: "The shadow of the cup becomes grey. In RGB a dark red is far from a bright red, although their hues are almost the same.",
	Set: figure.Settings{"x": "68", "y": "21", "s": "0.1"},
}

var processingEachChannel = figure.Try{
	ID:  "each-channel",
	Ask: "In this orange cat, red is the largest channel and blue is the smallest. Now R, G and B are each equalized by their own histogram. What is the mean colour of the result?",
	Guesses: []figure.Guess{
		{Text: "Grey", Right: true},
		{Text: "The same orange", Why: "Each channel gets its own curve. The curve of blue raises it much more than the curve of red does."},
		{Text: "A stronger orange", Why: "Equalization does not increase the differences between the channels. It gives all three the same histogram."},
	},
	See: "Each channel now has an almost uniform histogram, with a mean near 128. The orange is lost, and parts of the fur become blue or green.",
	Set: figure.Settings{"separately": "1"},
	On:  "slip",
}

var processingSmoothedHue = figure.Try{
	ID:  "smoothed-hue",
	Ask: "This colour wheel is converted to HSI. Each of H, S and I is smoothed like a grey image, and the result is converted back. Which colour appears in the middle of the red?",
	Guesses: []figure.Guess{
		{Text: "The same red", Why: "The window holds hues near 0° and hues near 360°. Their mean is not near either of them."},
		{Text: "Grey", Why: "Grey needs a saturation near 0. The mean of the saturation stays high."},
		{Text: "Cyan", Right: true},
	},
	See:  "The mean of 1° and 359° is 180°, which is cyan. Beside it, the mean passes through all the other hues.",
	From: figure.Settings{"image": "color-wheel", "view": "1,0.5,0.5"},
	Set:  figure.Settings{"image": "color-wheel", "view": "1,0.5,0.5", "hue": "1", "probe": "slip,256,440"},
	On:   "slip",
}
