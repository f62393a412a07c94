package shapes

import (
	"pixelwave/engine/morphology"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/windows"
)

type params = map[string]any

func step(op string, p params) ops.Step { return ops.Step{Op: op, Params: p} }

// sample chooses a grey picture. The sizes of this chapter's elements and windows
// suit one of at most about a thousand pixels a side.
func sample(id string) figure.Picture { return figure.Picture{Default: id, MaxSide: 1024} }

func computed(id, title string, g *raster.Image, explainer shapes.Explainer) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: g}, Explain: explainer}
}

func displayed(display figure.Display, p figure.Panel) figure.Panel {
	image := p.Content.(figure.Image)
	image.Display = display
	p.Content = image
	return p
}

// levelSlider sets a number of levels on the scale of an 8-bit picture.
func levelSlider(id, label string, start, most float64) figure.Slider {
	s := whole(id, label, start, 0, most)
	s.Unit = "of 255"
	return s
}

// inLevels returns a levelSlider's value in the levels of f.
func inLevels(in *figure.Input, s figure.Slider, f *raster.Image) float64 {
	return s.Get(in) * f.Top() / 255
}

func oddSlider(id, label string, start, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Unit: "px", Min: 1, Max: most, Step: 2, Default: start}
}

func darkObjects(id string) figure.Switch {
	return figure.Switch{ID: id, Label: "The objects are darker than the background"}
}

// objects is a picture made binary by Otsu's threshold, with its objects white.
type objects struct {
	image *raster.Image
	panel figure.Panel
	steps []ops.Step
}

func findObjects(in *figure.Input, f *raster.Image, dark bool) objects {
	return figure.Memo(in, "objects", func() objects {
		o, bright := objects{image: segmentation.Otsu(f), steps: []ops.Step{step("otsu", nil)}}, shapes.Otsu(f)
		explainer := bright
		if dark {
			o.image, o.steps = morphology.Complement(o.image), []ops.Step{step("otsu", nil), step("negative", nil)}
			explainer = func(at figure.Pixel) figure.Explanation {
				e := bright(at)
				return explain.Then(e, f.Top()-e.Result, figure.Textf("The objects are dark, so black and white are exchanged: **%v**", f.Top()-e.Result))
			}
		}
		o.panel = computed(windows.InputID, "Binary image A", o.image, explainer)
		return o
	}, f, dark)
}

// then returns the steps that make the objects, followed by others.
func (o objects) then(steps ...ops.Step) []ops.Step {
	return append(o.steps[:len(o.steps):len(o.steps)], steps...)
}

// components counts the connected components of a grey image's foreground.
func components(f *raster.Image, connectivity int) float64 {
	_, count := morphology.Label(f, connectivity).Range()
	return count
}

func connectivityChoice(id, start string) figure.Choice {
	return figure.Choice{ID: id, Label: "Connectivity", Default: start, Options: options("4", "4: sides only", "8", "8: sides and corners")}
}

func connectivityOf(in *figure.Input, choice figure.Choice) int { return 4 + 4*choice.Index(in) }
