package color

import (
	"math"
	"slices"
	"strings"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

// space is one way to split a colour into channels.
type space struct {
	// letters head its swatch. The first word of each name, in lower case, is its panel's ID.
	letters string
	names   []string
	convert func(f *raster.Image) *raster.Image
	work    func(p colorspace.RGB, top int) (values []float64, lines []string)
}

func spaceOf(id string) space {
	inks := []string{"Cyan ink", "Magenta ink", "Yellow ink", "Black ink"}
	switch id {
	case "hsb":
		return space{"HSB", []string{"Hue", "Saturation", "Brightness"}, colorspace.ToHSB, workHSB}
	case "hsi":
		return space{"HSI", []string{"Hue", "Saturation", "Intensity"}, colorspace.ToHSI, colors.WorkHSI}
	case "cmy":
		return space{"CMY", inks[:3], func(f *raster.Image) *raster.Image { return point.Negative(f.Max).Apply(f) }, workCMY}
	case "cmyk":
		return space{"CMYK", inks, colorspace.ToCMYK, workCMYK}
	case "ycbcr":
		names := []string{"Luma Y′", "Cb (blue minus luma)", "Cr (red minus luma)"}
		return space{colors.YCbCrLetters, names, colorspace.ToYCbCr, workYCbCr}
	}
	return space{"RGB", []string{"Red", "Green", "Blue"}, (*raster.Image).Clone, workRGB}
}

func workRGB(p colorspace.RGB, top int) ([]float64, []string) {
	return colors.RGBValues(p), []string{figure.Textf("A screen adds three lights: %s red, %s green and %s blue.",
		explain.Percent(p.R/float64(top)), explain.Percent(p.G/float64(top)), explain.Percent(p.B/float64(top)))}
}

func workHSB(p colorspace.RGB, top int) ([]float64, []string) {
	return colors.HSBValues(p.HSB(top)), colors.ToHSBLines(p, top)
}

func workCMY(p colorspace.RGB, top int) (inks []float64, lines []string) {
	for c, level := range colors.RGBValues(p) {
		inks = append(inks, float64(top)-level)
		lines = append(lines, figure.Textf("%c = %d − %s = **%v**", "CMY"[c], top, explain.Operand(level), inks[c]))
	}
	return inks, lines
}

func workCMYK(p colorspace.RGB, top int) ([]float64, []string) {
	inks := p.CMYK(top)
	return []float64{inks.C, inks.M, inks.Y, inks.K}, colors.ToCMYKLines(p, top)
}

func workYCbCr(p colorspace.RGB, top int) ([]float64, []string) {
	return colors.YCbCrValues(p.YCbCr(top)), colors.ToYCbCrLines(p, top)
}

func spacesChannels() *figure.Figure {
	picture := colorPicture("coffee")
	choice := figure.Choice{ID: "space", Label: "Colour model", Options: []figure.Option{
		{Value: "rgb", Label: "RGB"}, {Value: "hsb", Label: "HSB"}, {Value: "hsi", Label: "HSI"},
		{Value: "cmy", Label: "CMY"}, {Value: "cmyk", Label: "CMYK"}, {Value: "ycbcr", Label: "YCbCr"},
	}}
	return &figure.Figure{
		ID:       "channels",
		Title:    "Each channel is a grey image",
		Controls: []figure.Control{picture, choice},
		Columns:  4,
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "input", X: 150, Y: 290},
		Tries:    []figure.Try{spacesHueOfWheel},
		Run: func(in *figure.Input) figure.Result {
			f, chosen := picture.Get(in), spaceOf(choice.Get(in))
			channels := chosen.convert(f)
			panels := []figure.Panel{{
				ID: "input", Title: "Image f", Main: true, Span: 2, Tall: true, Content: figure.Image{Data: f},
				Explain: endingAt(f, func(at figure.Pixel) figure.Explanation { return chosen.explain(f, at, 0) }),
			}}
			for c, name := range chosen.names {
				panels = append(panels, figure.Panel{
					ID: strings.ToLower(strings.Fields(name)[0]), Title: name, Content: figure.Image{Data: channels.Plane(c)},
					Explain: func(at figure.Pixel) figure.Explanation {
						return chosen.explain(f, at, c)
					},
				})
			}
			switch chosen.letters {
			case "RGB":
				panels = append(panels, tones.Histogram("histograms", "Histograms of R, G and B", "r", f))
			case "HSB":
				panels = append(panels, figure.Memo(in, "circle", hueCircle))
			}
			return figure.Result{Panels: panels}
		},
	}
}

// explain works out one pixel in this space, and shows it beside RGB, HSB and CMYK.
func (s space) explain(f *raster.Image, at figure.Pixel, channel int) figure.Explanation {
	p := colorspace.At(f, at.X, at.Y)
	hsb, shown := p.HSB(f.Max), []space{spaceOf("rgb"), spaceOf("hsb"), spaceOf("cmyk")}
	if !slices.ContainsFunc(shown, func(other space) bool { return other.letters == s.letters }) {
		shown = []space{spaceOf("rgb"), s}
	}
	var parts []figure.Panel
	for _, each := range shown {
		values, _ := each.work(p, f.Max)
		parts = append(parts, colors.Swatch("", each.letters, values, p, f.Max))
	}
	values, lines := s.work(p, f.Max)
	sin, cos := math.Sincos(2 * math.Pi * hsb.H / f.Top())
	radius := circleRadius * hsb.S / f.Top()
	return figure.Explanation{
		Result: values[channel], Parts: append(parts, explain.Lines(lines...)),
		Marks: map[string][]figure.Mark{
			"circle": {{Shape: figure.Arrow, X2: -radius * sin, Y2: radius * cos, Ink: figure.Second}},
		},
	}
}

const circleRadius = 100

// hueCircle is the key to hue and saturation, on which the probed pixel is an arrow.
func hueCircle() figure.Panel {
	const side, top, ground = 2*circleRadius + 1, 255, 128
	key := raster.New(side, side, 3, top)
	for x := range side {
		for y := range side {
			up, right, hsb := float64(circleRadius-x), float64(y-circleRadius), colorspace.HSB{B: ground}
			if radius := math.Hypot(up, right); radius <= circleRadius {
				hsb = colorspace.HSB{H: top * math.Atan2(up, right) / (2 * math.Pi), S: top * radius / circleRadius, B: top}
			}
			for c, level := range colors.RGBValues(hsb.RGB(top)) {
				key.Plane(c).Set(x, y, level)
			}
		}
	}
	return figure.Panel{ID: "circle", Title: "The pixel on the colour circle", Content: figure.Image{Data: key, Centered: true, Given: true, Unzoomed: true}}
}
