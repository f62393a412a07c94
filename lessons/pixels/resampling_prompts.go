package pixels

import "pixelwave/lessons/figure"

var resamplingBytes = figure.Try{
	ID:  "bytes",
	Ask: "The picture has 512 × 512 pixels of 8 bits, which is 262,144 bytes. Each side is divided by 4. How many bytes does the smaller picture need?",
	By:  figure.ByNumber, Unit: "bytes",
	Guesses: []figure.Guess{
		{Value: 16384, Right: true},
		{Value: 65536, Why: "That divides the number of pixels by 4. The rows and the columns are each divided by 4."},
		{Value: 32768, Why: "That divides by 4 + 4. The two factors multiply."},
		{Value: 131072, Why: "That is the number of bits. A byte holds 8 bits."},
	},
	See:  "128 × 128 pixels of one byte each are 16,384 bytes, which is 1/16 of the original. Even with only 1 bit per pixel, the full-size picture needs twice as much.",
	From: figure.Settings{"block": "1", "bits": "1"},
	Set:  figure.Settings{"block": "4", "bits": "1"},
}

var resamplingOvershoot = figure.Try{
	ID:  "overshoot",
	Ask: "This patch has only the levels 0 and 255. The interpolation changes from bilinear to bicubic. Which values will the enlarged patch have?",
	On:  "scan",
	Guesses: []figure.Guess{
		{Text: "Only 0 and 255.", Why: "That holds for the nearest neighbour, which copies samples. Bicubic interpolation mixes 16 of them."},
		{Text: "Values from 0 to 255, and none outside.", Why: "That holds if no weight is negative, as in bilinear interpolation. Look at the bicubic weights between d = 1 and d = 2."},
		{Text: "Also values below 0 and above 255.", Right: true},
	},
	See:  "The samples that are between 1 and 2 pixels away have negative weights. So the curve goes below 0 on the dark side of the edge, and above 255 on the bright side. This overshoot must be clipped before the image is stored.",
	From: figure.Settings{"image": "rectangle", "down": "40.8", "across": "46.8"},
	Set:  figure.Settings{"image": "rectangle", "down": "40.8", "across": "46.8", "method": "bicubic"},
}

var resamplingCorner = figure.Try{
	ID:  "corner",
	Ask: "At s = 0.25 and t = 0.5 the value is 20. The bottom right sample rises from 40 to 120. What is the new value at that position?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 30, Within: 0.1, Right: true},
		{Value: 40, Within: 0.1, Why: "That gives this sample a weight of 1/4. The four weights are equal only in the middle."},
		{Value: 45, Within: 0.1, Why: "That is the plain mean of the four samples. The nearer samples have larger weights."},
		{Value: 50, Within: 0.1, Why: "That uses the weight 0.375 of a top sample. The bottom row is further away, so its weights are smaller."},
		{Value: 20, Within: 0.1, Why: "All four samples count, and not only the nearest one."},
	},
	See: "This sample has the weight s·t = 0.125. It rises by 80, so the value rises by 0.125 × 80 = 10, to 30.",
	Set: figure.Settings{"four": "10,20;30,120", "probe": "table,4,2"},
}

var resamplingRings = figure.Try{
	ID:  "rings",
	Ask: "Each side is divided by 4, with bilinear interpolation and no prefilter. The outer rings are then too fine for the new pixels. What appears in their place?",
	Guesses: []figure.Guess{
		{Text: "An even grey.", Why: "That needs a mean over all the pixels that a new pixel covers. Bilinear interpolation reads only 2 × 2 of these 4 × 4."},
		{Text: "Wide rings that are not in f.", Right: true},
		{Text: "The same fine rings, with less contrast.", Why: "A ring needs at least two pixels for each period. These rings repeat after about one new pixel."},
	},
	See: "Where the rings repeat once for each new pixel, every sample meets them at almost the same point of their period. So the samples change slowly, and form wide false rings. The prefilter first averages the fine rings to grey.",
	Set: figure.Settings{"factor": "4"},
}
