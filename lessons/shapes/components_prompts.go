package shapes

import "pixelwave/lessons/figure"

var componentsExtraPixel = figure.Try{
	ID:  "extra-pixel",
	Ask: "The shortest m-path from p to q has length 11. The pixel in row 3, column 2 changes from 0 to 1. How long is the shortest m-path then?",
	By:  figure.ByNumber, Unit: "steps",
	Guesses: []figure.Guess{
		{Value: 12, Right: true},
		{Value: 11, Why: "With 4- or 8-adjacency, a new pixel cannot break an old path. With m-adjacency it can, because it can remove a diagonal link."},
		{Value: 10, Why: "The new pixel is not a shorter way. It lies beside a diagonal step that the path already took."},
	},
	See: "The new pixel shares a side with both (2, 2) and (3, 3), so these two are no longer m-adjacent. The path takes two straight steps in place of one diagonal step, and has length 12. A 4-path now exists too.",
	Set: figure.Settings{"pixels": spelled("##...## .#..##. .##.#.. ..###.. #....#."), "probe": "path-m,2,2"},
}

var componentsTouching = figure.Try{
	ID:  "touching",
	Ask: "Two round objects touch, so they form one part. Only the pixels with a distance above 2 are now kept. What is left?",
	Guesses: []figure.Guess{
		{Text: "One thinner part.", Why: "The neck is only 3 pixels wide, so none of its pixels is more than 2 from the background."},
		{Text: "Two separate parts.", Right: true},
		{Text: "Only the boundary of the objects.", Why: "The boundary has the smallest distances. The largest ones are in the middle."},
	},
	See: "The distance is 2 in the middle of the neck and 3 in the middle of each object. A threshold between these values leaves one part for each object, so the two can be counted.",
	Set: figure.Settings{"core": "2"},
}

var componentsEight = figure.Try{
	ID:  "eight",
	Ask: "With 4-connectivity, this image has 6 components. How many does it have with 8-connectivity?",
	By:  figure.ByNumber, Unit: "components",
	Guesses: []figure.Guess{
		{Value: 4, Right: true},
		{Value: 6, Why: "In two places, different components share a corner. With 8-connectivity, that joins them."},
		{Value: 5, Why: "There are two places where components share a corner: at the top of the ring, and at the bottom left."},
		{Value: 9, Within: 2, Why: "More neighbours can only join components, so their number cannot rise."},
	},
	See:  "The top of the ring joins its sides, and the single pixel at the bottom joins the pair above it. That leaves 4. The count depends on the connectivity, so always state which one you use.",
	From: figure.Settings{"step": "66"},
	Set:  figure.Settings{"step": "66", "connectivity": "8"},
}
