package color

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

func spacesChroma() *figure.Figure {
	picture := colorPicture("cat")
	block := figure.Choice{ID: "block", Label: "Keep one sample in each block of", Default: "2", Options: []figure.Option{
		{Value: "1", Label: "1 × 1"}, {Value: "2", Label: "2 × 2"}, {Value: "4", Label: "4 × 4"}, {Value: "8", Label: "8 × 8"},
	}}
	return &figure.Figure{
		ID:       "chroma",
		Title:    "Keep fewer samples of chroma, or of luma",
		Controls: []figure.Control{picture, block},
		Aspect:   1.5,
		View:     figure.View{Zoom: 2, X: 0.45, Y: 0.53},
		Probe:    &figure.Probe{Name: "chroma", X: 129, Y: 159},
		Tries:    []figure.Try{spacesLargeBlocks},
		Run: func(in *figure.Input) figure.Result {
			f, side := picture.Get(in), 1<<block.Index(in)
			exact := figure.Memo(in, "ycbcr", func() *raster.Image { return colorspace.ToYCbCr(f) }, f)
			coarse := exact.Blank()
			coarse.Replicate(exact.Decimate(f.Bounds(), side), f.Bounds(), side)
			panel := func(id, title string, luma, chroma *raster.Image, line string) figure.Panel {
				mixed := raster.Stack(luma.Plane(0), chroma.Plane(1), chroma.Plane(2))
				return figure.Panel{
					ID: id, Title: title, Main: chroma == coarse, Content: figure.Image{Data: colorspace.FromYCbCr(mixed)},
					Explain: func(at figure.Pixel) figure.Explanation {
						p, x, y := colorspace.At(mixed, at.X, at.Y), at.X/side*side, at.Y/side*side
						e := colors.ExplainFromYCbCr(colorspace.YCbCr{Y: p.R, Cb: p.G, Cr: p.B}, f.Max, at.Channel)
						e.Parts = append([]figure.Panel{explain.Lines(figure.Textf(line, x, y))}, e.Parts...)
						e.Marks = map[string][]figure.Mark{
							windows.InputID: {show.Box(raster.Rect{X: x, Y: y, Rows: side, Cols: side}, figure.Second)},
						}
						return e
					},
				}
			}
			removed := (1 - 1/float64(side*side)) / 3
			return figure.Result{
				Panels: []figure.Panel{
					windows.Input("Image f", f),
					panel("chroma", "Cb and Cr subsampled", exact, coarse, "Cb and Cr come from the pixel (%d, %d)."),
					panel("luma", "Luma Y′ subsampled", coarse, exact, "Y′ comes from the pixel (%d, %d)."),
				},
				Readouts: []figure.Readout{
					{ID: "chroma", Label: "Samples left, with less chroma", Value: explain.Percent(1 - 2*removed)},
					{ID: "luma", Label: "Samples left, with less luma", Value: explain.Percent(1 - removed)},
				},
			}
		},
	}
}
