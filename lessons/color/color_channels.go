package color

import (
	"math"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

// space is one way to split a colour into channels.
type space struct {
	letters string
	names   []string
	convert func(f *raster.Image) *raster.Image
	lines   func(p colorspace.RGB, top int) []string
}

var spaces = map[string]space{
	"rgb": {"RGB", []string{"Red", "Green", "Blue"}, (*raster.Image).Clone, func(p colorspace.RGB, top int) []string {
		return []string{"A screen adds three lights:", figure.Textf("%s red, %s green, %s blue.",
			explain.Percent(p.R/float64(top)), explain.Percent(p.G/float64(top)), explain.Percent(p.B/float64(top)))}
	}},
	"hsb":  {"HSB", []string{"Hue", "Saturation", "Brightness"}, colorspace.ToHSB, colors.ToHSBLines},
	"cmyk": {"CMYK", []string{"Cyan ink", "Magenta ink", "Yellow ink", "Black ink"}, colorspace.ToCMYK, colors.ToCMYKLines},
}

func spacesChannels() *figure.Figure {
	picture := colorPicture("coffee")
	choice := figure.Choice{ID: "space", Label: "Colour space", Options: []figure.Option{
		{Value: "rgb", Label: "RGB"}, {Value: "hsb", Label: "HSB"}, {Value: "cmyk", Label: "CMYK"},
	}}
	return &figure.Figure{
		ID:       "channels",
		Title:    "Each channel is a grey image",
		Controls: []figure.Control{picture, choice},
		Columns:  4,
		Aspect:   1.3,
		Probe:    &figure.Probe{Panel: 0, X: 150, Y: 290},
		Tries: []figure.Try{{
			Do:  "Split the colour wheel into H, S and B",
			See: "Hue is the angle, and saturation the distance from the middle. The hue channel has a seam at red, where 360° meets 0°: the picture has no edge there.",
			Set: figure.Settings{"space": "hsb", "image": "color-wheel"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, chosen := picture.Get(in), spaces[choice.Get(in)]
			channels := chosen.convert(f)
			panels := []figure.Panel{
				{
					Title: "Image f", Main: true, Span: 2, Tall: true, Content: figure.Image{Data: f},
					Explain: func(at figure.Pixel) figure.Explanation {
						e := chosen.explain(f, at, 0)
						e.Result = explain.Sample(f, at)
						return e
					},
				},
			}
			for c, name := range chosen.names {
				panels = append(panels, figure.Panel{
					Title: name, Content: figure.Image{Data: channels.Plane(c)},
					Explain: func(at figure.Pixel) figure.Explanation {
						return chosen.explain(f, at, c)
					},
				})
			}
			switch chosen.letters {
			case "RGB":
				panels = append(panels, tones.Histogram("", "Their histograms", "r", f))
			case "HSB":
				panels = append(panels, figure.Memo(in, "circle", hueCircle))
			}
			return figure.Result{Panels: panels}
		},
	}
}

// explain shows one pixel in all three spaces, and works it out in this one.
func (s space) explain(f *raster.Image, at figure.Pixel, channel int) figure.Explanation {
	p := colorspace.At(f, at.X, at.Y)
	hsb, inks := p.HSB(f.Max), p.CMYK(f.Max)
	values := map[string][]float64{"RGB": colors.RGBValues(p), "HSB": colors.HSBValues(hsb), "CMYK": {inks.C, inks.M, inks.Y, inks.K}}
	var parts []figure.Panel
	for _, letters := range []string{"RGB", "HSB", "CMYK"} {
		parts = append(parts, colors.Swatch("", letters, values[letters], p, f.Max))
	}
	sin, cos := math.Sincos(2 * math.Pi * hsb.H / f.Top())
	radius := circleRadius * hsb.S / f.Top()
	return figure.Explanation{
		Result: values[s.letters][channel], Parts: append(parts, explain.Lines(s.lines(p, f.Max)...)),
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
	return figure.Panel{ID: "circle", Title: "The probe’s H and S", Content: figure.Image{Data: key, Centered: true, Given: true}}
}
