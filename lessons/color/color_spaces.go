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
	Goal:  "Read one colour as RGB, HSB and CMYK, and tell converting an image from merely relabelling its numbers.",
	Terms: []string{
		"color", "RGB", "HSB", "HSV", "CMYK", "hue", "saturation", "brightness", "channels", "colour model", "convert",
		"reinterpret", "greyscale", "grayscale", "luma", "rgb2gray",
	},
	Figures: []*figure.Figure{spacesTriples(), spacesConvert(), spacesChannels(), spacesGray()},
	Cover:   figure.Cover{Figure: "convert", Panel: 2},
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
		Probe:    &figure.Probe{Panel: 1, X: 1, Y: 2},
		Tries: []figure.Try{{
			Do:  "Count up in the first number only",
			See: "Read as RGB, red is added to cyan until it is nearly white. Read as HSB, the same six steps go once round the colour circle.",
			Set: figure.Settings{"triples": "0,255,255;43,255,255;85,255,255;128,255,255;170,255,255;213,255,255"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f := raster.New(rows, cols, 3, top)
			for i, numbers := range triples.Get(in) {
				for c, number := range numbers {
					f.Plane(c).Set(i/cols, i%cols, number)
				}
			}
			shown := colorspace.FromHSB(f)
			asHues := readAsHSB("Read as H, S, B", f, shown)
			asHues.Main, asHues.Note = true, "Each cell gives the R, G and B sent to the screen."
			return figure.Result{Panels: []figure.Panel{
				readAsRGB("Read as R, G, B", f), asHues,
				tripleGrid("Those colours converted to H, S, B",
					colorspace.ToHSB(f), f, func(at figure.Pixel) figure.Explanation {
						return colors.ExplainToHSB(colorspace.At(f, at.X, at.Y), top, 0)
					}),
				tripleGrid("Those colours as typed, in H, S, B", f, shown, func(at figure.Pixel) figure.Explanation {
					e := asHues.Explain(at)
					e.Result = f.At(at.X, at.Y)
					return e
				}),
			}}
		},
	}
}

// readAsRGB shows f's numbers as a screen takes them, and explains a pixel by converting it.
func readAsRGB(title string, f *raster.Image) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: f}, Explain: func(at figure.Pixel) figure.Explanation {
		e := colors.ExplainToHSB(colorspace.At(f, at.X, at.Y), f.Max, at.Channel)
		e.Result = explain.Sample(f, at)
		return e
	}}
}

// readAsHSB shows the colours of numbers that are taken as hue, saturation and brightness.
func readAsHSB(title string, numbers, shown *raster.Image) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: shown}, Explain: func(at figure.Pixel) figure.Explanation {
		return colors.ExplainFromHSB(asHSB(colorspace.At(numbers, at.X, at.Y)), numbers.Max, at.Channel)
	}}
}

// tripleGrid lists each pixel's three numbers on its colour.
func tripleGrid(title string, numbers, shades *raster.Image, explain func(figure.Pixel) figure.Explanation) figure.Panel {
	grid := figure.Grid{Shades: shades}
	for x := range numbers.Rows {
		firsts, texts := make([]float64, numbers.Cols), make([]string, numbers.Cols)
		for y := range texts {
			firsts[y], texts[y] = numbers.At(x, y), colors.Triple(colors.RGBValues(colorspace.At(numbers, x, y)))
		}
		grid.Values, grid.Text = append(grid.Values, firsts), append(grid.Text, texts)
	}
	return figure.Panel{Title: title, Content: grid, Explain: explain}
}

func spacesConvert() *figure.Figure {
	picture := colorPicture("coffee")
	turn := figure.Slider{ID: "turn", Label: "After converting, turn the hue", Unit: "°", Max: 360, Step: 1}
	return &figure.Figure{
		ID:       "convert",
		Title:    "Converting, and merely reinterpreting",
		Controls: []figure.Control{picture, turn},
		Columns:  2,
		Aspect:   1.5,
		Probe:    &figure.Probe{Panel: 3, X: 290, Y: 150},
		Tries: []figure.Try{{
			Do:  "Turn the hue by 200°",
			See: "The red saucer turns blue, with its shading and highlights intact. In HSB that is one addition to one channel.",
			Set: figure.Settings{"turn": "200"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, degrees := picture.Get(in), turn.Get(in)
			misread := figure.Memo(in, "misread", func() *raster.Image { return colorspace.FromHSB(f) }, f)
			d := in.Draft(figure.Memo(in, "hsb", func() *raster.Image { return colorspace.ToHSB(f) }, f), 256)
			turned := turnHue(d.Image, degrees)
			hsb := d.Whole(turned)
			panels := []figure.Panel{
				readAsRGB("RGB read as RGB", f), readAsHSB("RGB read as HSB", f, misread),
				{Title: "HSB read as RGB", Content: figure.Image{Data: hsb}, Explain: func(at figure.Pixel) figure.Explanation {
					p := colorspace.At(f, at.X, at.Y)
					turned := p.HSB(f.Max)
					turned.H = float64(turnedHue(float32(turned.H), degrees, f.Max))
					numbers := colorspace.RGB{R: turned.H, G: turned.S, B: turned.B}
					return figure.Explanation{Result: colors.HSBValues(turned)[at.Channel], Parts: []figure.Panel{
						explain.Lines(colors.ToHSBLines(p, f.Max)...),
						colors.Swatch(figure.Textf("Turned by %v°", degrees), "HSB",
							colors.HSBValues(turned), turned.RGB(f.Max), f.Max),
						colors.RGBSwatch("Misread", numbers, f.Max),
					}}
				}},
				readAsHSB("HSB read as HSB", hsb, d.Whole(colorspace.FromHSB(turned))),
			}
			panels[3].Main = true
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
		Probe:    &figure.Probe{Panel: 1, X: 120, Y: 96},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			panel := func(title string, gray *raster.Image, work func(p colorspace.RGB) (float64, string)) figure.Panel {
				return figure.Panel{
					Title: title, Content: figure.Image{Data: gray},
					Explain: func(at figure.Pixel) figure.Explanation {
						return colors.ExplainGray(colorspace.At(f, at.X, at.Y), f.Max, work)
					},
				}
			}
			weighted := panel("Weighted", colorspace.Gray(f), colors.WorkGray)
			weighted.Main = true
			mean := raster.Mix(1.0/3, raster.Mix(1, f.Plane(0), 1, f.Plane(1)), 1.0/3, f.Plane(2))
			return figure.Result{Steps: []ops.Step{{Op: "gray"}}, Panels: []figure.Panel{
				readAsRGB("Image f", f), weighted,
				panel("Plain mean", mean, func(p colorspace.RGB) (float64, string) {
					return (p.R + p.G + p.B) / 3, "(" + explain.Sum(p.R, p.G, p.B) + ") / 3"
				}),
				panel("HSB brightness", colorspace.ToHSB(f).Plane(2), func(p colorspace.RGB) (float64, string) {
					return max(p.R, p.G, p.B), "the largest of " + colors.Triple(colors.RGBValues(p))
				}),
			}}
		},
	}
}
