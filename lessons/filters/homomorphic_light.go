package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

var (
	litPicture = figure.Picture{Default: "brick", MaxSide: 1024}
	lightRatio = figure.Slider{ID: "ratio", Label: "Light on the left ÷ right", Min: 1, Max: 16, Step: 0.5, Default: 8}
)

// litScene is a reflectance r under an illumination i, which gives the picture f.
type litScene struct{ r, i, f *raster.Image }

// lightUp lights r from the left, where i is 1. It falls to 1/ratio on the right:
// smoothly, or at a sharp edge in the middle.
func lightUp(in *figure.Input, r *raster.Image, ratio float64, sharp bool) litScene {
	return figure.Memo(in, "scene", func() litScene {
		i := raster.New(r.Rows, r.Cols, 1, 1)
		for y := range r.Cols {
			shade := (1 - math.Cos(math.Pi*(float64(y)+0.5)/float64(r.Cols))) / 2
			if sharp {
				shade = math.Round(shade)
			}
			i.Set(0, y, math.Pow(ratio, -shade))
		}
		for x := 1; x < r.Rows; x++ {
			copy(i.Row(x), i.Row(0))
		}
		return litScene{r, i, raster.Multiply(nil, r, i)}
	}, r, ratio, sharp)
}

func (s litScene) panel(d figure.Draft) figure.Panel {
	return figure.Panel{ID: "input", Title: "Image f = i·r", Content: figure.Image{Data: d.Whole(s.f)}, Explain: func(at figure.Pixel) figure.Explanation {
		i, r := s.i.At(at.X, at.Y), s.r.At(at.X, at.Y)
		return explain.Worked(i*r, figure.Textf("f = i·r = %v × %v = **%v**", i, r, i*r))
	}}
}

func homomorphicLight() *figure.Figure {
	line, logarithm := show.NewScanLine(50), figure.Switch{ID: "log", Label: "Plot the logarithm"}
	return &figure.Figure{
		ID:       "light",
		Title:    "An image is light times surface",
		Controls: []figure.Control{lightRatio, logarithm, line.Slider, litPicture},
		Columns:  4,
		Tries:    []figure.Try{homomorphicEqualPeaks},
		Run: func(in *figure.Input) figure.Result {
			r := litPicture.Get(in)
			d := in.Draft(r, 256)
			scene := lightUp(in, d.Image, lightRatio.Get(in), false)
			image, x := scene.panel(d), line.Row(in, r)
			row, label := image.Content.(figure.Image).Data.Region(x, 0, 1, r.Cols, raster.Zero), "level f"
			if logarithm.Get(in) {
				row, label = frequency.Logarithm(row), "ln(1 + f)"
			}
			scan := show.RowPlot(x, show.RowSeries("", figure.Accent, row, 0))
			plot := scan.Content.(figure.Plot)
			plot.Y.Label = label
			scan.Content, scan.Span, scan.Main = plot, 2, true
			image.Handles = line.Handles(r)
			return figure.Result{Panels: []figure.Panel{
				show.Original("Illumination i", d.Whole(scene.i)).Named("illumination"), show.Original("Reflectance r", r).Named("reflectance"), show.Large(image), scan,
			}}
		},
	}
}
