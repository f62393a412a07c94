// Package colors shows and explains the colour models of one pixel.
package colors

import (
	"math"
	"strings"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

// RGBValues lists a pixel's channels.
func RGBValues(p colorspace.RGB) []float64 { return []float64{p.R, p.G, p.B} }

// HSBValues lists a pixel's channels.
func HSBValues(p colorspace.HSB) []float64 { return []float64{p.H, p.S, p.B} }

// Triple writes a pixel as "255, 128, 0".
func Triple(values []float64) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = figure.Rounded(v, 1)
	}
	return strings.Join(texts, ", ")
}

// Swatch shows a pixel's numbers, one under each of the letters, on the colour that they stand for.
// Longer names than a letter are separated by spaces.
func Swatch(title, letters string, values []float64, shade colorspace.RGB, top int) figure.Panel {
	shades := raster.New(1, len(values), 3, top)
	for c, level := range RGBValues(shade) {
		for y := range values {
			shades.Plane(c).Set(0, y, level)
		}
	}
	names := strings.Fields(letters)
	if len(names) == 1 {
		names = strings.Split(letters, "")
	}
	return figure.Panel{Title: title, Content: figure.Grid{
		Values: [][]float64{values}, Text: [][]string{strings.Split(Triple(values), ", ")},
		ColLabels: names, Shades: shades,
	}}
}

// RGBSwatch is the [Swatch] of a pixel's own R, G and B.
func RGBSwatch(title string, p colorspace.RGB, top int) figure.Panel {
	return Swatch(title, "RGB", RGBValues(p), p, top)
}

// ToHSBLines work out hue, saturation and brightness.
func ToHSBLines(p colorspace.RGB, top int) []string {
	high, low, hsb := max(p.R, p.G, p.B), min(p.R, p.G, p.B), p.HSB(top)
	brightness := figure.Textf("Brightness V = the largest channel = **%v**", high)
	if high == low {
		return []string{brightness, "A grey has saturation **0**, and its hue is taken as **0**."}
	}
	start, ahead, behind := 240, p.R, p.G
	switch {
	case high == p.R && p.G >= p.B:
		start, ahead, behind = 0, p.G, p.B
	case high == p.R:
		start, ahead, behind = 360, p.G, p.B
	case high == p.G:
		start, ahead, behind = 120, p.B, p.R
	}
	degrees := Degrees(hsb.H, top)
	return []string{
		brightness,
		figure.Textf("Saturation = %d × (%v − %s) / %v = **%v**", top, high, explain.Operand(low), high, hsb.S),
		figure.Textf("Angle = %d° + 60° × (%v − %s) / %v = %v°", start, ahead, explain.Operand(behind), high-low, degrees),
		figure.Textf("Hue = %d × %v° / 360° = **%v**", top, degrees, hsb.H),
	}
}

// Degrees returns a hue as an angle.
func Degrees(hue float64, top int) float64 { return 360 * hue / float64(top) }

// ExplainToHSB ends at one channel of p in HSB.
func ExplainToHSB(p colorspace.RGB, top, channel int) figure.Explanation {
	hsb := HSBValues(p.HSB(top))
	return figure.Explanation{Result: hsb[channel], Parts: []figure.Panel{
		RGBSwatch("From", p, top), explain.Lines(ToHSBLines(p, top)...), Swatch("To", "HSB", hsb, p, top),
	}}
}

// ExplainFromHSB ends at one channel of p in RGB.
func ExplainFromHSB(p colorspace.HSB, top, channel int) figure.Explanation {
	// Round the colour circle: the largest, middle and smallest channel in each sixth.
	orders := [6]string{"RGB", "GRB", "GBR", "BGR", "BRG", "RBG"}
	degrees, rgb := Degrees(p.H, top), p.RGB(top)
	if degrees < 0 {
		degrees -= 360 * math.Floor(degrees/360)
	}
	sixth, low := int(degrees/60), p.B*(1-p.S/float64(top))
	share := degrees/60 - float64(sixth)
	if sixth%2 == 1 {
		share = 1 - share
	}
	order, levels := orders[sixth%6], []float64{p.B, low + share*(p.B-low), low}
	name := func(rank int) string { return tones.RGB[strings.IndexByte("RGB", order[rank])].Name }
	return figure.Explanation{Result: levels[strings.IndexByte(order, "RGB"[channel])], Parts: []figure.Panel{
		Swatch("From", "HSB", HSBValues(p), rgb, top),
		explain.Lines(
			figure.Textf("The hue %v is the angle %v°, where %s ≥ %s ≥ %s.", p.H, degrees, name(0), name(1), name(2)),
			figure.Textf("%s = the brightness = **%v**", name(0), levels[0]),
			figure.Textf("%s = %v × (1 − %v / %d) = **%v**", name(2), p.B, p.S, top, low),
			figure.Textf("%s = %v + %v × %v = **%v**", name(1), low, share, p.B-low, levels[1]),
		),
		RGBSwatch("To", rgb, top),
	}}
}

// ToCMYKLines work out the four inks.
func ToCMYKLines(p colorspace.RGB, top int) []string {
	high, inks := max(p.R, p.G, p.B), p.CMYK(top)
	lines := []string{figure.Textf("K = %d − %s = **%v**", top, explain.Operand(high), inks.K)}
	if high == 0 {
		return append(lines, "Black needs no other ink.")
	}
	for c, ink := range []float64{inks.C, inks.M, inks.Y} {
		lines = append(lines,
			figure.Textf("%c = %d × (%v − %s) / %v = **%v**", "CMY"[c], top, high, explain.Operand(RGBValues(p)[c]), high, ink))
	}
	return lines
}

// Diagonal is the distance from black to white in f's RGB cube.
func Diagonal(f *raster.Image) float64 { return math.Sqrt(3) * f.Top() }

// ExplainSlice holds a pixel's distance from the colour a, shown under a name, against s diagonals.
func ExplainSlice(f *raster.Image, at figure.Pixel, name string, a colorspace.RGB, s float64) figure.Explanation {
	p := colorspace.At(f, at.X, at.Y)
	distance, limit, g := p.Distance(a), s*Diagonal(f), p.Slice(f.Max, a, s)
	verdict := "The distance is below the limit, so the pixel is **kept**."
	if distance >= limit {
		verdict = "The distance is not below the limit, so the pixel becomes **grey**."
	}
	return figure.Explanation{
		Result: RGBValues(g)[at.Channel],
		Marks: map[string][]figure.Mark{
			"distances": {{Shape: figure.AtX, X: distance / Diagonal(f), Label: "this pixel", Ink: figure.Second}},
		},
		Parts: []figure.Panel{RGBSwatch("Pixel", p, f.Max), RGBSwatch(name, a, f.Max), explain.Lines(
			figure.Textf("distance = √(%s^{2} + %s^{2} + %s^{2}) = %v",
				explain.Operand(p.R-a.R), explain.Operand(p.G-a.G), explain.Operand(p.B-a.B), distance),
			figure.Textf("limit = %v × √3 × %d = %v", s, f.Max, limit),
			verdict,
		)},
	}
}

// WorkGray writes out the weighted sum that turns p grey.
func WorkGray(p colorspace.RGB) (gray float64, sum string) {
	return p.Gray(), figure.Textf("%v × %s + %v × %s + %v × %s",
		colorspace.RedWeight, explain.Operand(p.R), colorspace.GreenWeight, explain.Operand(p.G), colorspace.BlueWeight, explain.Operand(p.B))
}

// ExplainGray shows p beside the grey that work makes of it.
func ExplainGray(p colorspace.RGB, top int, work func(colorspace.RGB) (gray float64, sum string)) figure.Explanation {
	gray, sum := work(p)
	return figure.Explanation{Result: gray, Parts: []figure.Panel{
		RGBSwatch("", p, top), explain.Lines(figure.Textf("%s = **%v**", sum, gray)), tones.Swatches(top, []string{"grey"}, gray),
	}}
}
