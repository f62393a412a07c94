package shapes

import (
	"slices"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var componentsLesson = &figure.Lesson{
	ID:    "components",
	Title: "Connected components",
	Goal:  "Decide which pixels belong together, and then count and measure the objects in a picture.",
	Topic: "Basic relationships between pixels, and extraction of connected components",
	Terms: []string{
		"neighbours", "adjacency", "4-adjacency", "8-adjacency", "m-adjacency", "connectivity", "path", "city-block", "Manhattan",
		"chessboard", "Euclidean distance", "distance transform", "labelling", "labeling", "two-pass", "blob", "area", "centroid",
		"bwlabel", "regionprops", "count objects",
	},
	Figures: []*figure.Figure{
		componentsPaths(), componentsMetrics(), componentsCores(), componentsDistance(), componentsLabel(), componentsCoins(),
	},
	Cover: figure.Cover{Figure: "distance", Name: "result"},
}

func componentsPaths() *figure.Figure {
	pixels := drawing("pixels", "Binary image", "##...## .#..##. .##.#.. ...##.. #....#.")
	px, py := whole("px", "Row of p", 0, 0, 4), whole("py", "Column of p", 0, 0, 6)
	qx, qy := whole("qx", "Row of q", 0, 0, 4), whole("qy", "Column of q", 6, 0, 6)
	return &figure.Figure{
		ID:       "paths",
		Title:    "Three ways from p to q",
		Controls: []figure.Control{qx, qy, px, py, clearing(pixels), pixels},
		Columns:  4,
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "path-m", X: 1, Y: 1},
		Tries:    []figure.Try{componentsExtraPixel},
		Run: func(in *figure.Input) figure.Result {
			f := binaryImage(in, pixels)
			p, q := morphology.Pixel{X: px.Int(in), Y: py.Int(in)}, morphology.Pixel{X: qx.Int(in), Y: qy.Int(in)}
			named := written(board(f, 0), func(x, y int, value float64) string {
				switch (morphology.Pixel{X: x, Y: y}) {
				case p:
					return "**p**"
				case q:
					return "**q**"
				}
				return figure.Number(value)
			})
			out := figure.Result{Panels: []figure.Panel{editable(windows.InputID, pixels, board(f, 0))}}
			for _, adjacency := range []morphology.Adjacency{morphology.Four, morphology.Eight, morphology.Mixed} {
				panel := figure.Panel{
					ID: "path-" + string(adjacency), Title: figure.Textf("%s-adjacency", adjacency), Main: adjacency == morphology.Mixed,
					Content: named, Handles: []figure.Handle{figure.DragPoint(qx, qy)}, Explain: explainNeighbors(f, adjacency),
					Marks: links(f, adjacency), Note: "No path joins p to q.",
				}
				path := adjacency.Path(f, p, func(at morphology.Pixel) bool { return at == q })
				for i := 1; i < len(path); i++ {
					panel.Marks = append(panel.Marks, shapes.Step(path[i-1], path[i], figure.Accent))
				}
				if path != nil {
					panel.Note = figure.Textf("The shortest path has length %d.", len(path)-1)
					out.Readouts = append(out.Readouts, readout("length-"+string(adjacency), "", float64(len(path)-1)))
				}
				out.Panels = append(out.Panels, panel)
			}
			return out
		},
	}
}

// links joins each pair of adjacent pixels once.
func links(f *raster.Image, adjacency morphology.Adjacency) (marks []figure.Mark) {
	for i := range f.Pix {
		p := morphology.Pixel{X: i / f.Cols, Y: i % f.Cols}
		for _, q := range adjacency.Neighbors(f, p) {
			if q.X*f.Cols+q.Y > i {
				marks = append(marks, shapes.Step(p, q, figure.Muted))
			}
		}
	}
	return marks
}

func explainNeighbors(f *raster.Image, adjacency morphology.Adjacency) shapes.Explainer {
	return func(at figure.Pixel) figure.Explanation {
		if f.At(at.X, at.Y) == 0 {
			return explain.Worked(0, "This pixel has the value **0**, so no path goes through it.")
		}
		p, part := morphology.Pixel{X: at.X, Y: at.Y}, shapes.Under("Neighbours", f, morphology.Square.Element(3), at.X, at.Y, raster.Zero)
		joined, sides, all := adjacency.Neighbors(f, p), len(morphology.Four.Neighbors(f, p)), len(morphology.Eight.Neighbors(f, p))
		for _, q := range joined {
			part.Marks = append(part.Marks, shapes.Dot(1+q.X-p.X, 1+q.Y-p.Y, figure.Second))
		}
		e := explain.Then(figure.Explanation{Parts: []figure.Panel{part}}, 1,
			figure.Textf("Neighbours with the value 1 that share a side: %d.", sides),
			figure.Textf("Neighbours with the value 1 that share only a corner: %d.", all-sides),
			figure.Textf("The marked ones are %s-adjacent to this pixel.", adjacency))
		if adjacency == morphology.Mixed && len(joined) < all {
			return explain.Then(e, 1, "A corner does not count where a 1 shares a side with both pixels.")
		}
		return e
	}
}

func metricChoice(id string) figure.Choice {
	return figure.Choice{ID: id, Label: "Distance", Options: options(
		"euclidean", "Euclidean", "city-block", "City-block", "chessboard", "Chessboard")}
}

func componentsMetrics() *figure.Figure {
	const reach = 4
	metric := metricChoice("metric")
	x, y := whole("to-x", "Row of q", 3, -reach, reach), whole("to-y", "Column of q", 4, -reach, reach)
	return &figure.Figure{
		ID:       "metrics",
		Title:    "How far is q from (0, 0)?",
		Controls: []figure.Control{metric, x, y},
		Columns:  2,
		Aspect:   1.5,
		Probe:    &figure.Probe{Name: "distances", X: reach + 3, Y: reach + 4},
		Run: func(in *figure.Input) figure.Result {
			chosen, s, t := morphology.Metric(metric.Get(in)), x.Int(in), y.Int(in)
			d := raster.FromFunc(2*reach+1, 2*reach+1, 1, func(x, y int) float64 { return chosen.Length(x-reach, y-reach) })
			disc := tinted(rounded(board(d, -reach), 1), func(_, _ int, length float64) tint {
				if length <= d.At(reach+s, reach+t) {
					return blue
				}
				return white
			})
			table := figure.Grid{RowLabels: []string{"Euclidean D_{e}", "City-block D_{4}", "Chessboard D_{8}"}, ColLabels: []string{"distance to q"}}
			var readouts []figure.Readout
			for i, hint := range []string{
				"Square the difference of the rows and that of the columns, add them, and take the square root.",
				"Add the difference of the rows and that of the columns, both without their signs.",
				"Take the larger of the two differences, without its sign.",
			} {
				length := morphology.Metric(metric.Options[i].Value).Length(s, t)
				table.Values, readouts = append(table.Values, []float64{length}), append(readouts, readout(metric.Options[i].Value, "", length))
				table.Blanks = append(table.Blanks, figure.Blank{X: i, Want: complex(length, 0), Within: 0.05, Hint: hint})
			}
			return figure.Result{
				Panels: []figure.Panel{{
					ID: "distances", Title: "Distance of each pixel from (0, 0)", Main: true, Content: disc,
					Note: "Click to move q. No blue pixel is farther away than q.", Handles: []figure.Handle{figure.DragPoint(x, y)},
					Explain: func(at figure.Pixel) figure.Explanation {
						return explain.Worked(chosen.Length(at.X-reach, at.Y-reach), shapes.DistanceLine(chosen, at.X-reach, at.Y-reach))
					},
				}, {ID: "table", Title: "The three distances", Content: table}},
				Readouts: append(readouts, figure.Readout{ID: "q", Value: figure.Textf("(%d, %d)", s, t)}),
			}
		},
	}
}

func componentsCores() *figure.Figure {
	blobs := drawing("blobs", "Binary image", `
		.............
		..###...###..
		.#####.#####.
		.###########.
		.###########.
		.###########.
		.#####.#####.
		..###...###..
		.............`)
	metric, least := metricChoice("core-metric"), figure.Slider{ID: "core", Label: "Keep distances above", Max: 4, Step: 0.1}
	return &figure.Figure{
		ID:       "cores",
		Title:    "How deep inside the object is each pixel?",
		Controls: []figure.Control{least, metric, clearing(blobs), blobs},
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "distances", X: 4, Y: 4},
		Tries:    []figure.Try{componentsTouching},
		Run: func(in *figure.Input) figure.Result {
			f, chosen, t := binaryImage(in, blobs), morphology.Metric(metric.Get(in)), least.Get(in)
			d := morphology.Distance(f, chosen)
			_, deepest := d.Range()
			grid := rounded(board(d, 0), 1)
			grid.Shades = raster.Mix(1/max(deepest, 1), d, 0, d)
			for i, length := range d.Pix {
				if length > 0 && slices.Contains(d.Pix, 0) {
					grid.Blanks = append(grid.Blanks, figure.Blank{
						X: i / d.Cols, Y: i % d.Cols, Want: complex(float64(length), 0), Within: 0.05,
						Hint: "Find the nearest 0 of the binary image, and measure to it with the chosen distance. One decimal is enough.",
					})
				}
			}
			cores := segmentation.Above(d, t)
			return figure.Result{
				Panels: []figure.Panel{
					editable(windows.InputID, blobs, board(f, 0)),
					{ID: "distances", Title: "Distance transform", Content: grid, Explain: shapes.Distance(f, chosen)},
					{
						ID: "kept", Title: "The pixels that are kept", Main: true, Content: changes(cores, f), Note: "A red 0 was removed.",
						Explain: shapes.Global(d, t, "Here f is the distance transform, and T is the slider’s value."),
					},
				},
				Readouts: []figure.Readout{readout("parts", "Separate parts", components(cores, 8))},
			}
		},
	}
}

func componentsDistance() *figure.Figure {
	picture, metric, dark := sample("shapes"), metricChoice("picture-metric"), darkObjects("dark")
	return &figure.Figure{
		ID:       "distance",
		Title:    "The distance transform of a picture",
		Controls: []figure.Control{picture, metric, dark},
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "result", X: 125, Y: 340},
		Run: func(in *figure.Input) figure.Result {
			a, chosen := findObjects(in, picture.Get(in), dark.Get(in)), morphology.Metric(metric.Get(in))
			d := morphology.Distance(a.image, chosen)
			return figure.Result{
				Panels: []figure.Panel{
					a.panel, show.Main(displayed(figure.Rescaled, computed("result", "Distance transform", d, shapes.Distance(a.image, chosen)))),
				},
				Readouts: []figure.Readout{readout("deepest", "Largest distance", show.Largest(d))},
				Steps:    a.then(step("distance", params{"metric": string(chosen)})),
			}
		},
	}
}
