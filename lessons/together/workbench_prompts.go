package together

import "pixelwave/lessons/figure"

var workbenchOrder = figure.Try{
	ID:  "order",
	Ask: "The chain adds salt and pepper, takes the median, and then sharpens. The last two steps change places. What happens to the PSNR?",
	Guesses: []figure.Guess{
		{Text: "It stays the same, because the steps are the same.", Why: "Two convolutions can change places, except near the border. The median is not a convolution."},
		{Text: "It falls.", Right: true},
		{Text: "It rises.", Why: "Sharpening does make the impulses more extreme, but it also changes the clean pixels around them."},
	},
	See: "Sharpening spreads the error of each impulse over its 5×5 window. The median then removes the impulse, but not the errors around it. Remove noise before you sharpen.",
	Set: figure.Settings{"chain": "noise-salt-pepper density:0.1~unsharp k:1.5 size:5~median size:3"},
}

var workbenchTwoDomains = figure.Try{
	ID:  "two-domains",
	Ask: "Chain A is a Gaussian blur with σ = 3 pixels. Chain B gives the same picture with a Gaussian low-pass filter of D_{0} = 54.3 bins. Now σ doubles. Which D_{0} gives the same picture then?",
	By:  figure.ByNumber, Unit: "bins",
	Guesses: []figure.Guess{
		{Value: 27.2, Within: 1, Right: true},
		{Value: 108.6, Within: 2, Why: "A higher cutoff passes more detail, so it blurs less."},
		{Value: 13.6, Within: 1, Why: "The variance σ^{2} becomes four times as large, but D_{0} depends on 1/σ."},
	},
	See:  "A kernel that is twice as wide has a transfer function that is half as wide. On the padded grid of P = 1024 rows, D_{0} = P/(2πσ) = 27.2. The two results differ by less than one level.",
	From: blursInBothDomains("3", "54.3"),
	Set:  blursInBothDomains("6", "27.2"),
}

func blursInBothDomains(sigma, d0 string) figure.Settings {
	return figure.Settings{"chain": "gaussian sigma:" + sigma + " border:zero", "other": "lowpass shape:gaussian d0:" + d0}
}

var workbenchBestWindow = figure.Try{
	ID:  "best-window",
	Ask: "A tenth of the pixels are salt or pepper. Median filters of three sizes are applied. Which size gives the highest PSNR?",
	Guesses: []figure.Guess{
		{Text: "3×3.", Right: true},
		{Text: "5×5.", Why: "It removes the last few impulses, but the detail that it also removes matters more."},
		{Text: "9×9.", Why: "A larger window helps only while impulses remain. After that, it only removes detail."},
	},
	See:  "The 3×3 median already removes almost every impulse. The larger windows also remove the detail of the camera and the grass, so their PSNR is lower.",
	From: figure.Settings{"chain": "noise-salt-pepper density:0.1~median size:3", "sweep": "2 size:1"},
	Set:  figure.Settings{"chain": "noise-salt-pepper density:0.1~median size:3", "sweep": "2 size:3,5,9"},
}
