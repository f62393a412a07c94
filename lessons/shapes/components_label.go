package shapes

import (
	"strings"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

// The first pass takes a step for each pixel, and the second one for each row.
const labelRows, labelCols = 6, 10

func componentsLabel() *figure.Figure {
	objects := drawing("objects", "Binary image", ".#..#..##. .#..#..... .####..#.. ......#.#. .##...#.#. ...#..###.")
	at := stepper("step", "Step", 25, 1, labelRows*labelCols+labelRows)
	connectivity := connectivityChoice("connectivity", "4")
	return &figure.Figure{
		ID:       "label",
		Title:    "Labelling in two passes",
		Controls: []figure.Control{at, connectivity, clearing(objects), objects},
		Columns:  3,
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "labels", X: 2, Y: 4},
		Tries:    []figure.Try{componentsEight},
		Run: func(in *figure.Input) figure.Result {
			l := labelling{f: binaryImage(in, objects), connectivity: connectivityOf(in, connectivity), steps: at.Int(in)}
			l.visits, l.final = morphology.TwoPass(l.f, l.connectivity)
			out := figure.Result{Panels: []figure.Panel{
				editable(windows.InputID, objects, board(l.f, 0)), l.panel(),
				show.Titled("What this step does", explain.Lines(l.story()...)).Named("story"),
			}}
			given := len(l.roots()) - 1
			out.Readouts = []figure.Readout{readout("given", "Provisional labels so far", float64(given)), {ID: "count", Label: "Components", Value: "?"}}
			if l.relabelled() > 0 {
				out.Readouts[1].Value = figure.Number(components(l.f, l.connectivity))
			}
			return out
		},
	}
}

// labelling is the two-pass algorithm after some steps.
type labelling struct {
	f                   *raster.Image
	connectivity, steps int
	visits              []morphology.Visit
	final               []int
}

// relabelled is the number of rows that the second pass has done.
func (l labelling) relabelled() int { return max(l.steps-len(l.f.Pix), 0) }

func (l labelling) reached(x, y int) bool { return x*l.f.Cols+y < l.steps }

// visit returns what the first pass does at a pixel; its Label is 0 for background.
func (l labelling) visit(x, y int) morphology.Visit {
	for _, v := range l.visits {
		if v.X == x && v.Y == y {
			return v
		}
	}
	return morphology.Visit{}
}

// roots returns the equivalences that are known so far.
func (l labelling) roots() []int {
	roots := []int{0}
	for _, v := range l.visits {
		if l.reached(v.X, v.Y) {
			roots = v.Roots
		}
	}
	return roots
}

func (l labelling) panel() figure.Panel {
	labels := l.f.Blank()
	for _, v := range l.visits {
		if v.X < l.relabelled() {
			labels.Set(v.X, v.Y, float64(l.final[v.Label]))
		} else if l.reached(v.X, v.Y) {
			labels.Set(v.X, v.Y, float64(v.Label))
		}
	}
	waiting := func(x, y int) bool { return !l.reached(x, y) && l.f.At(x, y) == 1 }
	grid := written(board(labels, 0), func(x, y int, label float64) string {
		if waiting(x, y) {
			return "?"
		}
		return figure.Number(label)
	})
	panel := figure.Panel{ID: "labels", Title: "Labels in the first pass", Main: true, Explain: l.explain}
	panel.Content = tinted(grid, func(x, y int, label float64) tint {
		if waiting(x, y) {
			return white
		}
		return labelTint(int(label))
	})
	panel.Marks = []figure.Mark{shapes.Dot((l.steps-1)/l.f.Cols, (l.steps-1)%l.f.Cols, figure.Accent)}
	if rows := l.relabelled(); rows > 0 {
		panel.Title, panel.Marks = "Labels in the second pass", []figure.Mark{{Shape: figure.AtX, X: float64(rows - 1)}}
	}
	return panel
}

func joined(labels []int, between string) string {
	texts := make([]string, len(labels))
	for i, label := range labels {
		texts[i] = figure.Textf("%d", label)
	}
	return strings.Join(texts, between)
}

// decision says how the first pass labels a pixel.
func decision(v morphology.Visit) string {
	switch {
	case v.Label == 0:
		return "The pixel is background, so it keeps **0**."
	case len(v.Seen) == 0:
		return figure.Textf("No earlier neighbour has a label, so the pixel gets the new label **%d**.", v.Label)
	case len(v.Seen) == 1:
		return figure.Textf("The earlier neighbours have only one label, so the pixel copies it: **%d**.", v.Label)
	}
	return figure.Textf("The earlier neighbours have the labels %s, which are now known to be equivalent. The pixel gets the smallest: **%d**.", joined(v.Seen, ", "), v.Label)
}

func (l labelling) explain(at figure.Pixel) figure.Explanation {
	v := l.visit(at.X, at.Y)
	if v.Label > 0 && !l.reached(at.X, at.Y) {
		return explain.Worked(0, "The scan has not reached this pixel yet.")
	}
	e := explain.Worked(float64(v.Label), decision(v))
	if v.Label > 0 {
		e.Marks = map[string][]figure.Mark{}
		for _, n := range morphology.Earlier(l.connectivity) {
			e.Marks[windows.InputID] = append(e.Marks[windows.InputID], shapes.Dot(at.X+n.S, at.Y+n.T, figure.Second))
		}
	}
	if v.Label > 0 && at.X < l.relabelled() {
		return explain.Then(e, float64(l.final[v.Label]), figure.Textf("The second pass replaces %d by the number of its class: **%d**.", v.Label, l.final[v.Label]))
	}
	return e
}

// story says what the last step did, and lists the classes of equivalent labels.
func (l labelling) story() []string {
	x, y := (l.steps-1)/l.f.Cols, (l.steps-1)%l.f.Cols
	lines := []string{figure.Textf("The first pass is at (%d, %d).", x, y), decision(l.visit(x, y))}
	if rows := l.relabelled(); rows > 0 {
		lines = []string{figure.Textf("The second pass is at row %d.", rows-1), "It replaces each label by the number of its class."}
	}
	roots := l.roots()
	var classes []string
	for root := 1; root < len(roots); root++ {
		var members []int
		for label, its := range roots {
			if its == root {
				members = append(members, label)
			}
		}
		if class := "{" + joined(members, ",\u00a0") + "}"; members != nil && l.relabelled() > 0 {
			classes = append(classes, figure.Textf("%s\u00a0→\u00a0%d", class, l.final[root]))
		} else if members != nil {
			classes = append(classes, class)
		}
	}
	if classes == nil {
		return lines
	}
	return append(lines, "The classes of equivalent labels are:", strings.Join(classes, ", "))
}
