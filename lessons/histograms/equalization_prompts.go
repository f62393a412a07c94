package histograms

import "pixelwave/lessons/figure"

var equalizationOfDark = figure.Try{
	ID:  "dark",
	Ask: "The same scene is taken again, but dark: all its levels are about 64 lower. How does the equalized result change?",
	Guesses: []figure.Guess{
		{Text: "It becomes darker.", Why: "The CDF of a pixel counts the pixels that are not brighter than it. Lowering all levels does not change that count."},
		{Text: "It becomes brighter.", Why: "The curve rises earlier, but the pixels have moved to the left by the same amount."},
		{Text: "It stays almost the same.", Right: true},
	},
	See: "The curve moves to the left together with the histogram. The result depends only on the order of the levels.",
	Set: figure.Settings{"exposure": "dark"},
}

var equalizationOfCell = figure.Try{
	ID:  "cell",
	Ask: "Another picture shows one small bright cell on a large, even, grey background. What does equalization do to the contrast inside the cell?",
	Guesses: []figure.Guess{
		{Text: "It lowers the contrast.", Right: true},
		{Text: "It raises the contrast.", Why: "Equalization raises the contrast of common levels. The levels of the cell are rare."},
	},
	See: "The background has most of the pixels, so it gets most of the output range. The cell becomes almost plain white.",
	Set: figure.Settings{"image": "cell", "exposure": "as-is"},
}

var equalizationOfStrip = figure.Try{
	ID:  "strip",
	Ask: "The strip moves to start at r = 0.55. The mean height of the PDF in it is then about 0.5. Its width Δr stays 0.08. How wide is it after equalization?",
	By:  figure.ByNumber,
	Guesses: []figure.Guess{
		{Value: 0.04, Within: 0.008, Right: true},
		{Value: 0.08, Within: 0.005, Why: "The strip keeps its area, not its width."},
		{Value: 0.16, Within: 0.01, Why: "That divides by the PDF. The slope of the curve equals the PDF, so the width is multiplied by it."},
	},
	See: "The area is about 0.5 × 0.08 = 0.04. After equalization the height is 1, so the width is 0.04. Rare levels are compressed.",
	Set: figure.Settings{"strip": "0.55"},
}

var equalizationTwice = figure.Try{
	ID:  "twice",
	Ask: "The result is equalized a second time. What happens to its histogram?",
	Guesses: []figure.Guess{
		{Text: "It becomes flatter.", Why: "That would need a bar to be split, and no curve can do that."},
		{Text: "It does not change.", Right: true},
		{Text: "It returns to the first histogram.", Why: "Levels that have been merged cannot be separated again."},
	},
	See: "Each pixel has the same CDF as before, so each level that is in use maps to itself.",
	On:  "after",
	Set: figure.Settings{"counts": "0,790,0,1023,0,850,985,448"},
}
