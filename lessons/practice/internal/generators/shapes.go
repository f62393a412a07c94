package generators

import (
	"math"
	"slices"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	seeElement    = "morphology/element"
	seeClean      = "morphology/clean"
	seeTopHat     = "morphology/top-hat"
	seeAdjacency  = "components/paths"
	seeMetrics    = "components/metrics"
	seeTwoPasses  = "components/label"
	seeIteration  = "thresholding/iterate"
	seeOtsuTable  = "thresholding/table"
	seeCannySteps = "edges/steps"
	seeVotes      = "edges/votes"
)

var erodeAndDilate = problem.Generator{
	ID: "erode-dilate", Title: "Erode and dilate a row", See: seeElement,
	Make: func(r *problem.Random) problem.Problem {
		row := slices.Concat([]float64{0, 0}, r.Row(6, 0, 1), []float64{0, 0})
		members := problem.Pick(r, []float64{0, 0, 1, 1, 0}, []float64{0, 1, 1, 0, 0}, []float64{0, 0, 1, 0, 1}, []float64{1, 0, 1, 0, 0})
		a, b := rowImage(row), morphology.Where([][]float64{members}, 1)
		eroded, dilated := floats(morphology.Erode(a, b).Pix), floats(morphology.Dilate(a, b).Pix)
		offset := slices.DeleteFunc(b.Members(), func(m morphology.Offset) bool { return m.T == 0 })[0].T
		element := figure.Grid{Values: [][]float64{members}, Corner: "offset", RowLabels: []string{"B"}, ColLabels: []string{"−2", "−1", "0", "1", "2"}}
		return problem.Problem{
			Question: "Erode the binary row A by B, and dilate A by B. The origin of B is at offset 0. Beyond the ends of A, all pixels are 0.",
			Given:    []figure.Panel{columns("Image", "y", []string{"A"}, row), {Title: "Structuring element", Content: element}},
			Fields:   []problem.Field{problem.List("Erosion", len(row)), problem.List("Dilation", len(row))},
			Answer:   then(eroded, dilated...),
			Unfit:    sum(eroded) < 2,
			Mistakes: []problem.Mistake{
				mistake("That is where B itself hits A. Dilation uses the reflection of B, which is the same as putting a copy of B on each 1 of A.",
					then(unchanged(len(row)), floats(morphology.Dilate(a, b.Reflected()).Pix)...)...),
				mistake("That is where the reflection of B fits. Erosion uses B as it is.",
					then(floats(morphology.Erode(a, b.Reflected()).Pix), unchanged(len(row))...)...),
				mistake("The two results are exchanged. Erosion needs all of B to lie on A, so it is the one with fewer 1s.", then(dilated, eroded...)...),
			},
			Solution: []string{
				textf("B has the offsets 0 and %d. It fits at y if A is 1 at both of these offsets from y: **%s**", offset, listed(eroded)),
				textf("For the dilation, each 1 of A stays, and also sets the pixel at the offset %d from it: **%s**", offset, listed(dilated)),
			},
		}
	},
}

var openAndClose = problem.Generator{
	ID: "open-close", Title: "Open and close a grey row", See: seeClean,
	Make: func(r *problem.Random) problem.Problem {
		row, b := r.Row(7, 0, 9), morphology.Square.Element(3)
		of := func(op func(*raster.Image, morphology.Element) *raster.Image) []float64 {
			return floats(op(rowImage(row), b).Pix)
		}
		eroded, dilated, opened, closed := of(morphology.Erode), of(morphology.Dilate), of(morphology.Open), of(morphology.Close)
		return problem.Problem{
			Question: "Find the opening and the closing of this row by a flat element of 3 pixels, with its origin in the middle. Repeat the end pixels beyond the ends.",
			Given:    []figure.Panel{columns("Image", "y", []string{"f"}, row)},
			Fields:   []problem.Field{problem.List("Opening", len(row)), problem.List("Closing", len(row))},
			Answer:   then(opened, closed...),
			Mistakes: []problem.Mistake{
				mistake("The two results are exchanged. An opening erodes first, and is never above f.", then(closed, opened...)...),
				mistake("That is only the erosion. An opening then dilates the eroded row.", then(eroded, unchanged(len(row))...)...),
				mistake("That is only the dilation. A closing then erodes the dilated row.", then(unchanged(len(row)), dilated...)...),
				seeing(seeTopHat, mistake("That is the top-hat, which is what the opening removes. Give the opening itself.",
					then(of(morphology.TopHat), unchanged(len(row))...)...)),
			},
			Solution: []string{
				textf("The minimum of each three pixels of f is the erosion: %s", listed(eroded)),
				textf("The maximum of each three of those is the opening: **%s**", listed(opened)),
				textf("The maximum of each three pixels of f is the dilation: %s", listed(dilated)),
				textf("The minimum of each three of those is the closing: **%s**", listed(closed)),
			},
		}
	},
}

var pixelDistances = problem.Generator{
	ID: "pixel-distances", Title: "Three distances", See: seeMetrics,
	Make: func(r *problem.Random) problem.Problem {
		x, y, s, t := r.Int(0, 9), r.Int(9, 15), r.Int(1, 9), r.Int(1, 9)
		straight, block, board := morphology.Euclidean.Length(s, t), morphology.CityBlock.Length(s, t), morphology.Chessboard.Length(s, t)
		return problem.Problem{
			Question: textf("Find the Euclidean, the city-block and the chessboard distance between the pixels **(%d, %d)** and **(%d, %d)**.", x, y, x+s, y-t),
			Fields:   []problem.Field{problem.Decimal("Euclidean", 2), problem.Whole("City-block"), problem.Whole("Chessboard")},
			Answer:   []float64{straight, block, board},
			Mistakes: []problem.Mistake{
				mistake("That is the square of the distance. Take its square root.", float64(s*s+t*t), same, same),
				mistake("These two are exchanged. The city-block distance adds the differences, and the chessboard distance takes the larger.", same, board, block),
				mistake("The two differences were added with their signs. Take the absolute value of each first.", same, math.Abs(float64(s-t)), same),
				mistake("That counts the pixels of the path. A distance counts its steps, which are one fewer.", same, block+1, board+1),
				mistake("That is the smaller difference. The chessboard distance is the larger one.", same, same, float64(min(s, t))),
			},
			Solution: []string{
				textf("The rows differ by %d, and the columns by %d.", s, t),
				textf("D_{e} = √(%d² + %d²) = **%v**", s, t, straight),
				textf("D_{4} = %d + %d = **%v**, and D_{8} = max(%d, %d) = **%v**", s, t, block, s, t, board),
			},
		}
	},
}

var countComponents = problem.Generator{
	ID: "count-components", Title: "Count the components", See: seeTwoPasses,
	Make: func(r *problem.Random) problem.Problem {
		values := r.Grid(5, 6, 0, 1)
		f := raster.FromRows(values, 1)
		four, eight := morphology.Label(f, 4), morphology.Label(f, 8)
		_, bySides := four.Range()
		_, byCorners := eight.Range()
		_, final := morphology.TwoPass(f, 4)
		lone := 0.0
		for _, region := range morphology.Measure(four, f) {
			lone += index(region.Area == 1)
		}
		labels := func(title string, g *raster.Image) figure.Panel {
			return matrix(title, slices.Collect(slices.Chunk(floats(g.Pix), g.Cols))...)
		}
		return problem.Problem{
			Question: "The foreground of this image is its 1s. How many connected components does it have with 4-connectivity, and how many with 8-connectivity?",
			Given:    []figure.Panel{{Title: "Binary image", Content: figure.Grid{Values: values, Shades: f}}},
			Fields:   []problem.Field{problem.Whole("4-connected"), problem.Whole("8-connected")},
			Answer:   []float64{bySides, byCorners},
			Unfit:    byCorners < 2,
			Mistakes: []problem.Mistake{
				seeing(seeAdjacency, mistake("The two counts are exchanged. 8-connectivity also joins pixels at a corner, so it cannot give more components.", byCorners, bySides)),
				mistake("That is the number of provisional labels after the first pass. Equivalent labels belong to one component.", float64(len(final)-1), same),
				mistake("That leaves out the pixels that have no 4-neighbour in the foreground. A single pixel is a component too.", bySides-lone, same),
			},
			Solution: []string{
				textf("Join the %v foreground pixels wherever two share a side. That gives **%v** components.", sum(flat(values)), bySides),
				textf("Then also join those that share a corner. That leaves **%v**.", byCorners),
			},
			Working: []figure.Panel{labels("4-connected labels", four), labels("8-connected labels", eight)},
		}
	},
}
