package shapes

import (
	"slices"

	"pixelwave/engine/morphology"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var morphologyLesson = &figure.Lesson{
	ID:    "morphology",
	Title: "Morphology",
	Goal:  "Shrink, grow, clean and describe shapes by testing them with a structuring element.",
	Topic: "Morphological image processing",
	Terms: []string{
		"structuring element", "erosion", "dilation", "opening", "closing", "duality", "reflection", "idempotent", "boundary extraction",
		"hit-or-miss", "hole filling", "skeleton", "thinning", "grey-scale morphology", "top-hat", "bottom-hat", "imerode", "imdilate",
	},
	Figures: []*figure.Figure{
		morphologyElement(), morphologyClean(), morphologyDuality(), morphologyHitOrMiss(), morphologyFill(),
		morphologySkeleton(), morphologyTopHat(),
	},
	Cover: figure.Cover{Figure: "skeleton", Name: "result", Set: figure.Settings{"outline": "boundary", "view": "3,0.3,0.3"}},
}

func operationChoice(id, start string) figure.Choice {
	return figure.Choice{ID: id, Label: "Operation", Default: start, Options: options(
		"erode", "Erosion", "dilate", "Dilation", "open", "Opening", "close", "Closing")}
}

// basicOperation returns the operation that an [operationChoice] names, and its formula.
func basicOperation(op string) (apply func(*raster.Image, morphology.Element) *raster.Image, title string) {
	switch op {
	case "erode":
		return morphology.Erode, "Erosion A ⊖ B"
	case "dilate":
		return morphology.Dilate, "Dilation A ⊕ B"
	case "open":
		return morphology.Open, "Opening A ∘ B"
	}
	return morphology.Close, "Closing A • B"
}

func shapeChoice(id, start string) figure.Choice {
	return figure.Choice{ID: id, Label: "Structuring element", Default: start, Options: options("square", "Square", "cross", "Cross", "disk", "Disk")}
}

func morphologyClean() *figure.Figure {
	picture, dark := sample("coins"), darkObjects("dark")
	op, shape := operationChoice("clean-op", "close"), shapeChoice("shape", "disk")
	size, times := oddSlider("size", "Element size", 5, 21), whole("times", "Times applied", 1, 1, 4)
	return &figure.Figure{
		ID:       "clean",
		Title:    "Clean a thresholded picture",
		Controls: []figure.Control{picture, op, size, shape, times, dark},
		Aspect:   1.25,
		Probe:    &figure.Probe{Name: "result", X: 186, Y: 378},
		Tries:    []figure.Try{morphologyOpenAgain},
		Run: func(in *figure.Input) figure.Result {
			a, n := findObjects(in, picture.Get(in), dark.Get(in)), size.Int(in)
			apply, title := basicOperation(op.Get(in))
			d := in.DraftInView(a.image, 200, n*times.Int(in))
			b, before, g := morphology.Shape(shape.Get(in)).Element(d.Size(n)), d.Image, d.Image
			for range times.Int(in) {
				before, g = g, apply(g, b)
			}
			once := step(op.Get(in), params{"element": shape.Get(in), "size": float64(n)})
			return figure.Result{
				Panels: []figure.Panel{a.panel, show.Main(computed("result", title, d.Whole(g), shapes.WithElement(op.Get(in), before, b)))},
				Readouts: []figure.Readout{
					readout("before", "White pixels in A", whitePixels(a.image)), readout("after", "White pixels in the result", whitePixels(g)),
				},
				Steps: a.then(slices.Repeat([]ops.Step{once}, times.Int(in))...),
			}
		},
	}
}

func morphologySkeleton() *figure.Figure {
	picture, dark := sample("shapes"), darkObjects("dark")
	op := figure.Choice{ID: "outline", Label: "Operation", Default: "thin", Options: options(
		"boundary", "Boundary", "fill-holes", "Fill holes", "skeleton", "Skeleton", "thin", "Thinning")}
	return &figure.Figure{
		ID:       "skeleton",
		Title:    "Boundaries, holes and skeletons",
		Controls: []figure.Control{picture, op, dark},
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "result", X: 125, Y: 340},
		Run: func(in *figure.Input) figure.Result {
			a, last := findObjects(in, picture.Get(in), dark.Get(in)), step(op.Get(in), nil)
			var g *raster.Image
			var explainer shapes.Explainer
			switch square := morphology.Square.Element(3); last.Op {
			case "boundary":
				g, explainer = morphology.Boundary(a.image, square), shapes.WithElement(last.Op, a.image, square)
				last.Params = params{"size": 3.0}
			case "fill-holes":
				g, explainer = morphology.FillHoles(a.image), shapes.FillHoles(a.image)
			case "skeleton":
				g, explainer = morphology.Skeleton(a.image), shapes.Skeleton(a.image)
			default:
				g, explainer = morphology.Thin(a.image), shapes.Thin(a.image)
			}
			return figure.Result{
				Panels: []figure.Panel{a.panel, show.Main(computed("result", op.Options[op.Index(in)].Label, g, explainer))},
				Readouts: []figure.Readout{
					readout("before", "Separate parts in A", components(a.image, 8)), readout("after", "Separate parts in the result", components(g, 8)),
				},
				Steps: a.then(last),
			}
		},
	}
}

func morphologyTopHat() *figure.Figure {
	picture, line := sample("coins"), show.NewScanLine(17)
	size, shape := oddSlider("hat-size", "Element size", 61, 101), shapeChoice("hat-shape", "square")
	hat := figure.Choice{ID: "hat", Label: "Transform", Options: options("top-hat", "Top-hat", "bottom-hat", "Bottom-hat")}
	examples := figure.Presets{Label: "Examples", Options: []figure.Preset{
		{Label: "Bright coins", Set: figure.Settings{"image": "coins", "hat": "top-hat", "hat-size": "61"}},
		{Label: "Dark writing", Set: figure.Settings{"image": "text", "hat": "bottom-hat", "hat-size": "11"}},
	}}
	return &figure.Figure{
		ID:       "top-hat",
		Title:    "Remove an uneven background",
		Controls: []figure.Control{picture, size, shape, hat, line.Slider, examples},
		Columns:  3,
		Aspect:   1.25,
		Tries:    []figure.Try{morphologySmallHat},
		Run: func(in *figure.Input) figure.Result {
			f, n, x := picture.Get(in), size.Int(in), line.Row(in, picture.Get(in))
			op, sign, titles := "open", 1.0, [...]string{"Opening f ∘ B", "Top-hat f − (f ∘ B)", "Top-hat, thresholded"}
			if hat.Index(in) == 1 {
				op, sign, titles = "close", -1, [...]string{"Closing f • B", "Bottom-hat (f • B) − f", "Bottom-hat, thresholded"}
			}
			plain := figure.Memo(in, "plain", func() *raster.Image { return segmentation.Otsu(f) }, f)
			d := in.Draft(f, 128)
			b := morphology.Shape(shape.Get(in)).Element(d.Size(n))
			stages := figure.Memo(in, "hat", func() [3]*raster.Image {
				apply, _ := basicOperation(op)
				background := apply(d.Image, b)
				g := raster.Mix(sign, d.Image, -sign, background)
				return [...]*raster.Image{background, g, segmentation.Otsu(g)}
			}, d.Image, n, op, shape.Get(in))
			background, g := d.Whole(stages[0]), d.Whole(stages[1])
			input := windows.Input("Image f", f)
			input.Handles = line.Handles(f)
			return figure.Result{
				Panels: []figure.Panel{
					input,
					computed("background", titles[0], background, shapes.WithElement(op, f, b)),
					show.Main(displayed(figure.Rescaled, computed("result", titles[1], g, shapes.WithElement(hat.Get(in), f, b)))),
					computed("plain", "Image f, thresholded", plain, shapes.Otsu(f)),
					show.RowPlot(x, show.RowSeries("f", figure.Muted, f, x), show.RowSeries(titles[0], figure.Accent, background, x)),
					computed("corrected", titles[2], d.Whole(stages[2]), shapes.Otsu(g)),
				},
				Steps: []ops.Step{step(hat.Get(in), params{"element": shape.Get(in), "size": float64(n)})},
			}
		},
	}
}
