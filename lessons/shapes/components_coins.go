package shapes

import (
	"pixelwave/engine/morphology"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

// The most objects that are named on the picture, and that the table lists.
const mostCaptions, mostRows = 60, 500

// gapSize is the element that closes cracks before the holes are filled.
const gapSize = 5

func componentsCoins() *figure.Figure {
	picture, dark := sample("coins"), darkObjects("dark")
	area := figure.Slider{ID: "area", Label: "Smallest area", Unit: "px", Min: 1, Max: 3000, Step: 1, Default: 200, Log: true}
	hat := oddSlider("largest", "Top-hat element", 61, 301)
	fill := figure.Switch{ID: "fill", Label: "Close gaps and fill holes", Default: true}
	connectivity := connectivityChoice("coin-connectivity", "8")
	slip := figure.Switch{ID: "uncleaned", Label: "Label straight after the threshold", Slip: true}
	return &figure.Figure{
		ID:       "coins",
		Title:    "Count and measure the coins",
		Controls: []figure.Control{picture, area, hat, fill, connectivity, dark, slip},
		Columns:  3,
		Aspect:   1.25,
		Probe:    &figure.Probe{Name: "labels", X: 186, Y: 347},
		Run: func(in *figure.Input) figure.Result {
			f, neighbors := picture.Get(in), connectivityOf(in, connectivity)
			d := in.Draft(f, 160)
			found := figure.Memo(in, "found", func() foundObjects {
				return findOnUnevenBackground(d.Image, d.Size(hat.Int(in)), dark.Get(in), fill.Get(in))
			}, d.Image, hat.Int(in), dark.Get(in), fill.Get(in))
			least := max(area.Int(in)/(d.Step*d.Step), 1)
			clean := morphology.RemoveSmall(found.filled, least, neighbors)
			labels := morphology.Label(clean, neighbors)
			regions := morphology.Measure(labels, d.Image)

			input := windows.Input("Image f", f)
			for i, r := range regions[:min(len(regions), mostCaptions)] {
				scale := float64(d.Step)
				input.Marks = append(input.Marks, figure.Mark{Shape: figure.Caption, X: scale * r.X, Y: scale * r.Y, Label: figure.Textf("%d", i+1)})
			}
			out := figure.Result{
				Panels: []figure.Panel{
					input,
					computed("clean", "Cleaned binary image", d.Whole(clean), shapes.RemoveSmall(found.filled, least, neighbors)),
					show.Main(displayed(figure.Rescaled, computed("labels", "Labels", d.Whole(labels), shapes.Label(clean, neighbors)))),
					measurements(regions),
				},
				Readouts: []figure.Readout{readout("count", "Objects", float64(len(regions)))},
				Steps: append(found.steps[:len(found.steps):len(found.steps)],
					step("remove-small", params{"area": area.Get(in), "connectivity": float64(neighbors)}),
					step("label", params{"connectivity": float64(neighbors)})),
			}
			last := computed("raw", "Binary image before cleaning", d.Whole(found.raw), shapes.Otsu(found.even))
			if slip.Get(in) {
				raw := morphology.Label(found.raw, neighbors)
				_, count := raw.Range()
				last = displayed(figure.Rescaled, computed("slip", "Labels without cleaning", d.Whole(raw), shapes.Label(found.raw, neighbors)))
				last.Slip, last.Note = true, figure.Textf("Every speck is counted, which gives %v objects.", count)
			}
			out.Panels = append(out.Panels, last)
			return out
		},
	}
}

// foundObjects are the stages from a picture to its objects: without the
// background, thresholded, and with their gaps and holes filled.
type foundObjects struct {
	even, raw, filled *raster.Image
	steps             []ops.Step
}

func findOnUnevenBackground(f *raster.Image, size int, dark, fill bool) (o foundObjects) {
	op, hat := "top-hat", morphology.TopHat
	if dark {
		op, hat = "bottom-hat", morphology.BottomHat
	}
	o.even = hat(f, morphology.Square.Element(size))
	o.raw = segmentation.Otsu(o.even)
	o.filled, o.steps = o.raw, []ops.Step{step(op, params{"size": float64(size)}), step("otsu", nil)}
	if fill {
		o.filled = morphology.FillHoles(morphology.Close(o.raw, morphology.Disk.Element(gapSize)))
		o.steps = append(o.steps, step("close", params{"element": "disk", "size": float64(gapSize)}), step("fill-holes", nil))
	}
	return o
}

func measurements(regions []morphology.Region) figure.Panel {
	table := figure.Table{Head: []string{"Label", "Area", "Centroid x", "Centroid y", "Height", "Width", "Diameter", "Mean level"}}
	for i, r := range regions[:min(len(regions), mostRows)] {
		var row []string
		for _, value := range []float64{float64(i + 1), float64(r.Area), r.X, r.Y, float64(r.Box.Rows), float64(r.Box.Cols), r.Diameter(), r.Mean} {
			row = append(row, figure.Rounded(value, 1))
		}
		table.Rows = append(table.Rows, row)
	}
	panel := figure.Panel{ID: "table", Title: "Measurements, in pixels", Span: 2, Content: table}
	if len(regions) > mostRows {
		return show.Noted(panel, figure.Textf("Only the first %d objects are listed. Raise the smallest area.", mostRows))
	}
	return panel
}
