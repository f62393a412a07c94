package shapes

import (
	"slices"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

const (
	originOnly  = "..... ..... ..#.. ..... ....."
	smallSquare = "..... .###. .###. .###. ....."
	corner      = "..... ..#.. ..##. ..... ....."
)

var (
	setA = drawing("a", "Set A", `
		.............
		.####........
		.####...####.
		.###########.
		.####...####.
		.####...#.##.
		........####.
		..#.....####.
		.............`)
	elementB = drawing("b", "Structuring element B", smallSquare)
)

func elementPresets() figure.Presets {
	return figure.Presets{Label: elementB.Label, Options: []figure.Preset{
		preset("Square", elementB, smallSquare),
		preset("Cross", elementB, "..... ..#.. .###. ..#.. ....."),
		preset("Line", elementB, "..... ..... ##### ..... ....."),
		preset("Corner", elementB, corner),
	}}
}

// plane is a set of pixels in the whole plane: a board, and a margin whose value
// goes on for ever.
type plane struct {
	name  string
	image *raster.Image
}

// margin is as far as two passes of the element reach.
const margin = 4

func onPlane(name string, a *raster.Image) plane {
	return plane{name, a.Region(-margin, -margin, a.Rows+2*margin, a.Cols+2*margin, raster.Zero)}
}

func cropped(g *raster.Image) *raster.Image {
	return g.Region(margin, margin, g.Rows-2*margin, g.Cols-2*margin, raster.Zero)
}

// place puts the origin of b at (x, y). It counts the members that lie on the set, and marks them all.
func (p plane) place(b morphology.Element, x, y int) (e figure.Explanation, on int) {
	var marks []figure.Mark
	for _, m := range b.Members() {
		on += int(p.image.Sample(margin+x+m.S, margin+y+m.T, raster.Replicate))
		marks = append(marks, shapes.Dot(x+m.S, y+m.T, figure.Second))
	}
	e.Marks = map[string][]figure.Mark{windows.InputID: marks}
	e.Parts = []figure.Panel{shapes.Under(p.name, p.image, b, margin+x, margin+y, raster.Replicate)}
	return e, on
}

// explain works an operation out from its definition for sets. The names are
// those of the element b and of its reflection.
func (p plane) explain(op string, b morphology.Element, name, reflected string, at figure.Pixel) figure.Explanation {
	if op == "dilate" || op == "close" {
		b, name = b.Reflected(), reflected
	}
	size := len(b.Members())
	e, on := p.place(b, at.X, at.Y)
	counted := figure.Textf("With its origin here, %s has %d of its %d pixels on %s.", name, on, size, p.name)
	switch {
	case op == "erode" && on == size:
		return explain.Then(e, 1, counted, "It fits, so the pixel is in the erosion: **1**")
	case op == "erode":
		return explain.Then(e, 0, counted, "It does not fit, so the pixel is not in the erosion: **0**")
	case op == "dilate" && on > 0:
		return explain.Then(e, 1, counted, "It hits, so the pixel is in the dilation: **1**")
	case op == "dilate":
		return explain.Then(e, 0, counted, "It does not hit, so the pixel is not in the dilation: **0**")
	}
	for _, m := range b.Members() {
		x, y := at.X-m.S, at.Y-m.T
		if e, on := p.place(b, x, y); op == "open" && on == size {
			return explain.Then(e, 1, figure.Textf("With its origin at (%d, %d), %s covers this pixel and fits inside %s.", x, y, name, p.name),
				"So the pixel is in the opening: **1**")
		} else if op == "close" && on == 0 {
			return explain.Then(e, 0, figure.Textf("With its origin at (%d, %d), %s covers this pixel and does not hit %s.", x, y, name, p.name),
				"So the pixel is not in the closing: **0**")
		}
	}
	if op == "open" {
		return explain.Then(e, 0, figure.Textf("Wherever %s is placed to cover this pixel, it does not fit inside %s.", name, p.name),
			"So the pixel is not in the opening: **0**")
	}
	return explain.Then(e, 1, figure.Textf("Wherever %s is placed to cover this pixel, it hits %s.", name, p.name),
		"So the pixel is in the closing: **1**")
}

// readSets returns A and B, with the panels that edit them.
func readSets(in *figure.Input) (a *raster.Image, b morphology.Element, panels []figure.Panel) {
	a, b = binaryImage(in, setA), morphology.Where(elementB.Get(in), 1)
	element := editable("element", elementB, board(binaryImage(in, elementB), -2))
	element.Note, element.Marks = "The origin is framed.", []figure.Mark{shapes.Dot(2, 2, figure.Accent)}
	if b.Members() == nil {
		b[2][2], element.Note = true, "B is empty, so its origin is used."
	}
	return a, b, []figure.Panel{spanning(2, editable(windows.InputID, setA, board(a, 0))), element}
}

func morphologyElement() *figure.Figure {
	op := operationChoice("op", "erode")
	slip := figure.Switch{ID: "unreflected", Label: "Dilate without reflecting B", Slip: true, When: op.Is("dilate")}
	return &figure.Figure{
		ID:       "element",
		Title:    "Does B fit? Does B hit?",
		Controls: []figure.Control{op, elementPresets(), clearing(setA), slip, setA, elementB},
		Columns:  5,
		Aspect:   0.72,
		Probe:    &figure.Probe{Name: "result", X: 2, Y: 3},
		Tries:    []figure.Try{morphologyErodeRectangle},
		Run: func(in *figure.Input) figure.Result {
			a, b, panels := readSets(in)
			p, chosen := onPlane("A", a), op.Get(in)
			apply, title := basicOperation(chosen)
			result := func(id, title string, b morphology.Element, reflected string) (figure.Panel, *raster.Image) {
				g := cropped(apply(p.image, b))
				return figure.Panel{
					ID: id, Title: title, Span: 2, Note: changesNote, Content: changes(g, a),
					Explain: func(at figure.Pixel) figure.Explanation { return p.explain(chosen, b, "B", reflected, at) },
				}, g
			}
			right, g := result("result", title, b, "B̂")
			panels = append(panels, show.Main(right))
			if slip.Get(in) && chosen == "dilate" {
				wrong, _ := result("slip", "Where B itself hits A", b.Reflected(), "B")
				wrong.Slip, wrong.Note = true, "Each pixel of A has grown into the reflection of B."
				if slices.Equal(b.Members(), b.Reflected().Members()) {
					wrong.Note = "This B equals its reflection, so the slip has no effect. Choose Corner."
				}
				panels = append(panels, wrong)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				readout("before", "Pixels in A", whitePixels(a)), readout("after", "Pixels in the result", whitePixels(g)),
			}}
		},
	}
}

func morphologyDuality() *figure.Figure {
	pair := figure.Choice{ID: "pair", Label: "Pair", Options: options("erode", "Erosion and dilation", "open", "Opening and closing")}
	return &figure.Figure{
		ID:       "duality",
		Title:    "Shrinking the object grows the background",
		Controls: []figure.Control{pair, elementPresets(), setA, elementB},
		Columns:  7,
		Aspect:   0.55,
		Probe:    &figure.Probe{Name: "dual", X: 2, Y: 4},
		Run: func(in *figure.Input) figure.Result {
			a, b, panels := readSets(in)
			op, dual, titles := "erode", "dilate", [2]string{"Complement (A ⊖ B)^{c}", "Dilation A^{c} ⊕ B̂"}
			if pair.Index(in) == 1 {
				op, dual, titles = "open", "close", [2]string{"Complement (A ∘ B)^{c}", "Closing A^{c} • B̂"}
			}
			p := onPlane("A", a)
			outside := plane{"A^{c}", morphology.Complement(p.image)}
			apply, _ := basicOperation(op)
			applyDual, _ := basicOperation(dual)
			left, right := morphology.Complement(cropped(apply(p.image, b))), cropped(applyDual(outside.image, b.Reflected()))
			return figure.Result{
				Panels: append(panels, figure.Panel{
					ID: "complement", Title: titles[0], Span: 2, Content: board(left, 0),
					Explain: func(at figure.Pixel) figure.Explanation {
						e := p.explain(op, b, "B", "B̂", at)
						return explain.Then(e, 1-e.Result, figure.Textf("The complement is 1 − %v = **%v**", e.Result, 1-e.Result))
					},
				}, figure.Panel{
					ID: "dual", Title: titles[1], Span: 2, Main: true, Content: board(right, 0),
					Explain: func(at figure.Pixel) figure.Explanation { return outside.explain(dual, b.Reflected(), "B̂", "B", at) },
				}),
				Readouts: []figure.Readout{readout("differ", "Pixels that differ", raster.MSE(left, right)*float64(len(a.Pix)))},
			}
		},
	}
}

func morphologyHitOrMiss() *figure.Figure {
	const topLeft = ".-. -## .#."
	pattern := figure.Matrix{ID: "pattern", Label: "Pattern", Default: drawn(topLeft), Min: -1, Max: 1, Whole: true}
	presets := figure.Presets{Label: "Find", Options: []figure.Preset{
		preset("Top left corners", pattern, topLeft),
		preset("Isolated pixels", pattern, "--- -#- ---"),
		preset("Holes of one pixel", pattern, ".#. #-# .#."),
		preset("Thin lines", pattern, ".-. ### .-."),
	}}
	return &figure.Figure{
		ID:       "hit-or-miss",
		Title:    "Find a pattern",
		Controls: []figure.Control{presets, setA, pattern},
		Columns:  5,
		Aspect:   0.72,
		Probe:    &figure.Probe{Name: "result", X: 1, Y: 1},
		Run: func(in *figure.Input) figure.Result {
			a, cells := binaryImage(in, setA), pattern.Get(in)
			grid := tinted(board(raster.FromRows(cells, 1), -1), func(_, _ int, cell float64) tint { return [...]tint{black, grey, white}[int(cell)+1] })
			grid.Text = shapes.PatternPart("", cells).Content.(figure.Grid).Text
			editor := editable("pattern", pattern, grid)
			editor.Note = "Click for 0, × or 1."
			g := cropped(morphology.HitOrMiss(onPlane("A", a).image, cells))
			return figure.Result{
				Panels: []figure.Panel{spanning(2, editable(windows.InputID, setA, board(a, 0))), editor, {
					ID: "result", Title: "Hit-or-miss transform", Span: 2, Main: true, Content: board(g, 0),
					Explain: shapes.HitOrMiss(a, cells, raster.Zero),
				}},
				Readouts: []figure.Readout{readout("found", "Matches", whitePixels(g))},
			}
		},
	}
}
