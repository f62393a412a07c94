package color

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
)

var spacesLesson = &figure.Lesson{
	ID:    "color-spaces",
	Title: "Colour spaces",
	Goal:  "Convert a colour between RGB, HSB, HSI, CMYK and YCbCr, and choose the model that suits a task.",
	Topic: "Color models",
	Terms: []string{
		"color", "RGB", "HSB", "HSV", "CMYK", "hue", "saturation", "brightness", "channels", "colour model", "convert",
		"reinterpret", "greyscale", "grayscale", "luma", "rgb2gray", "HSI", "intensity", "CMY", "YCbCr", "YUV", "chroma subsampling",
	},
	Figures: []*figure.Figure{spacesTriples(), spacesConvert(), spacesHSI(), spacesChannels(), spacesGray(), spacesChroma()},
	Cover:   figure.Cover{Figure: "convert", Name: "hsb-as-rgb"},
}

func spacesTriples() *figure.Figure {
	const rows, cols, top = 2, 3, 255
	triples := figure.Matrix{
		ID: "triples", Label: "Three numbers for each pixel", Max: top, Whole: true,
		Default:   [][]float64{{255, 0, 0}, {0, 255, 0}, {0, 0, 255}, {0, 255, 255}, {85, 255, 200}, {200, 128, 230}},
		RowLabels: []string{"(0, 0)", "(0, 1)", "(0, 2)", "(1, 0)", "(1, 1)", "(1, 2)"}, ColLabels: []string{"1st", "2nd", "3rd"},
	}
	return &figure.Figure{
		ID:       "triples",
		Title:    "Six triples, read in two ways",
		Controls: []figure.Control{triples},
		Columns:  2,
		Aspect:   1.5,
		Probe:    &figure.Probe{Name: "as-hsb", X: 1, Y: 2},
		Tries:    []figure.Try{spacesNewTriple},
		Run: func(in *figure.Input) figure.Result {
			f := raster.New(rows, cols, 3, top)
			for i, numbers := range triples.Get(in) {
				for c, number := range numbers {
					f.Plane(c).Set(i/cols, i%cols, number)
				}
			}
			shown := colorspace.FromHSB(f)
			toHSB := func(at figure.Pixel) figure.Explanation {
				return colors.ExplainToHSB(colorspace.At(f, at.X, at.Y), top, 0)
			}
			toRGB := func(at figure.Pixel) figure.Explanation {
				return colors.ExplainFromHSB(asHSB(colorspace.At(f, at.X, at.Y)), top, 0)
			}
			asHues := tripleGrid("as-hsb", "The numbers read as H, S, B", f, shown, endingAt(f, toRGB))
			asHues.Main = true
			return figure.Result{Panels: []figure.Panel{
				tripleGrid("as-rgb", "The numbers read as R, G, B", f, f, endingAt(f, toHSB)), asHues,
				tripleGrid("to-hsb", "The RGB colours converted to H, S, B", colorspace.ToHSB(f), f, toHSB),
				tripleGrid("to-rgb", "The HSB colours converted to R, G, B", shown, shown, toRGB),
			}}
		},
	}
}

// endingAt makes an explanation serve a panel that shows its input f.
func endingAt(f *raster.Image, explainer func(figure.Pixel) figure.Explanation) func(figure.Pixel) figure.Explanation {
	return func(at figure.Pixel) figure.Explanation {
		e := explainer(at)
		e.Result = explain.Sample(f, at)
		return e
	}
}

// readAsRGB shows f's numbers as a screen takes them, and explains a pixel by converting it.
func readAsRGB(title string, f *raster.Image) figure.Panel {
	return figure.Panel{ID: "input", Title: title, Content: figure.Image{Data: f}, Explain: endingAt(f, func(at figure.Pixel) figure.Explanation {
		return colors.ExplainToHSB(colorspace.At(f, at.X, at.Y), f.Max, at.Channel)
	})}
}

// readAsHSB shows the colours of numbers that are taken as hue, saturation and brightness.
func readAsHSB(title string, numbers, shown *raster.Image) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: shown}, Explain: func(at figure.Pixel) figure.Explanation {
		return colors.ExplainFromHSB(asHSB(colorspace.At(numbers, at.X, at.Y)), numbers.Max, at.Channel)
	}}
}

// tripleGrid lists each pixel's three numbers on its colour.
func tripleGrid(id, title string, numbers, shades *raster.Image, explain func(figure.Pixel) figure.Explanation) figure.Panel {
	grid := figure.Grid{Shades: shades}
	for x := range numbers.Rows {
		firsts, texts := make([]float64, numbers.Cols), make([]string, numbers.Cols)
		for y := range texts {
			firsts[y], texts[y] = numbers.At(x, y), colors.Triple(colors.RGBValues(colorspace.At(numbers, x, y)))
		}
		grid.Values, grid.Text = append(grid.Values, firsts), append(grid.Text, texts)
	}
	return figure.Panel{ID: id, Title: title, Content: grid, Explain: explain}
}

func spacesConvert() *figure.Figure {
	picture := colorPicture("coffee")
	turn := figure.Slider{ID: "turn", Label: "After converting, turn the hue", Unit: "°", Max: 360, Step: 1}
	return &figure.Figure{
		ID:       "convert",
		Title:    "Converting and reinterpreting",
		Controls: []figure.Control{picture, turn},
		Columns:  2,
		Aspect:   1.5,
		Probe:    &figure.Probe{Name: "hsb-as-hsb", X: 290, Y: 150},
		Run: func(in *figure.Input) figure.Result {
			f, degrees := picture.Get(in), turn.Get(in)
			misread := figure.Memo(in, "misread", func() *raster.Image { return colorspace.FromHSB(f) }, f)
			d := in.Draft(figure.Memo(in, "hsb", func() *raster.Image { return colorspace.ToHSB(f) }, f), 256)
			turned := turnHue(d.Image, degrees)
			hsb := d.Whole(turned)
			panels := []figure.Panel{
				readAsRGB("RGB read as RGB", f), readAsHSB("RGB read as HSB", f, misread).Named("rgb-as-hsb"),
				{ID: "hsb-as-rgb", Title: "HSB read as RGB", Content: figure.Image{Data: hsb}, Explain: func(at figure.Pixel) figure.Explanation {
					p := colorspace.At(f, at.X, at.Y)
					turned := p.HSB(f.Max)
					turned.H = float64(turnedHue(float32(turned.H), degrees, f.Max))
					numbers := colorspace.RGB{R: turned.H, G: turned.S, B: turned.B}
					return figure.Explanation{Result: colors.HSBValues(turned)[at.Channel], Parts: []figure.Panel{
						explain.Lines(colors.ToHSBLines(p, f.Max)...),
						colors.Swatch(figure.Textf("Turned by %v°", degrees), "HSB",
							colors.HSBValues(turned), turned.RGB(f.Max), f.Max),
						colors.RGBSwatch("Read as RGB", numbers, f.Max),
					}}
				}},
				readAsHSB("HSB read as HSB", hsb, d.Whole(colorspace.FromHSB(turned))).Named("hsb-as-hsb"),
			}
			figure.Find(panels, "hsb-as-hsb").Main = true
			if degrees > 0 {
				return figure.Result{Panels: panels}
			}
			return figure.Result{Panels: panels, Steps: []ops.Step{{Op: "to-hsb"}, {Op: "from-hsb"}}}
		},
	}
}

func turnHue(hsb *raster.Image, degrees float64) *raster.Image {
	turned := hsb.Clone()
	hues := turned.Plane(0).Pix
	for i, hue := range hues {
		hues[i] = turnedHue(hue, degrees, hsb.Max)
	}
	return turned
}

func turnedHue(hue float32, degrees float64, top int) float32 {
	if hue += float32(degrees * (float64(top) / 360)); hue >= float32(top) {
		hue -= float32(top)
	}
	return hue
}

func spacesGray() *figure.Figure {
	picture := colorPicture("color-bars")
	return &figure.Figure{
		ID:       "gray",
		Title:    "Three ways to make grey",
		Controls: []figure.Control{picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "weighted", X: 120, Y: 96},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			panel := func(id, title string, gray *raster.Image, work func(p colorspace.RGB) (float64, string)) figure.Panel {
				return figure.Panel{
					ID: id, Title: title, Content: figure.Image{Data: gray},
					Explain: func(at figure.Pixel) figure.Explanation {
						return colors.ExplainGray(colorspace.At(f, at.X, at.Y), f.Max, work)
					},
				}
			}
			weighted := panel("weighted", "Weighted sum (luma)", colorspace.Gray(f), colors.WorkGray)
			weighted.Main = true
			mean := raster.Mix(1.0/3, raster.Mix(1, f.Plane(0), 1, f.Plane(1)), 1.0/3, f.Plane(2))
			return figure.Result{Steps: []ops.Step{{Op: "gray"}}, Panels: []figure.Panel{
				readAsRGB("Image f", f), weighted,
				panel("mean", "Mean (HSI intensity)", mean, func(p colorspace.RGB) (float64, string) {
					return (p.R + p.G + p.B) / 3, "(" + explain.Sum(p.R, p.G, p.B) + ") / 3"
				}),
				panel("largest", "Largest (HSB brightness)", colorspace.ToHSB(f).Plane(2), func(p colorspace.RGB) (float64, string) {
					return max(p.R, p.G, p.B), "the largest of " + colors.Triple(colors.RGBValues(p))
				}),
			}}
		},
	}
}
