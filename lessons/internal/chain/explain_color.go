package chain

import (
	"pixelwave/engine/colorspace"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
)

func explainColor(p probed) (figure.Explanation, bool) {
	if p.Op == "gray" && p.In.Channels == 1 {
		return explain.Worked(p.r, figure.Textf("The picture is grey already, so **%v** stays.", p.r)), true
	}
	if p.In.Channels != 3 || p.X >= p.In.Rows || p.Y >= p.In.Cols {
		return figure.Explanation{}, false
	}
	c, top := colorspace.At(p.In, p.X, p.Y), p.In.Max
	switch p.Op {
	case "gray":
		return colors.ExplainGray(c, top, colors.WorkGray), true
	case "to-hsb":
		return colors.ExplainToHSB(c, top, p.Channel), true
	case "from-hsb":
		return colors.ExplainFromHSB(colorspace.HSB{H: c.R, S: c.G, B: c.B}, top, p.Channel), true
	case "to-hsi":
		return colors.ExplainToHSI(c, top, p.Channel), true
	case "from-hsi":
		return colors.ExplainFromHSI(colorspace.HSI{H: c.R, S: c.G, I: c.B}, top, p.Channel), true
	case "to-ycbcr":
		return colors.ExplainToYCbCr(c, top, p.Channel), true
	case "from-ycbcr":
		return colors.ExplainFromYCbCr(colorspace.YCbCr{Y: c.R, Cb: c.G, Cr: c.B}, top, p.Channel), true
	case "to-cmyk":
		inks := c.CMYK(top)
		values := []float64{inks.C, inks.M, inks.Y, inks.K}
		return figure.Explanation{Result: values[p.Channel], Parts: []figure.Panel{
			colors.RGBSwatch("From", c, top), explain.Lines(colors.ToCMYKLines(c, top)...), colors.Swatch("To", "CMYK", values, c, top),
		}}, true
	case "color-slice":
		chosen := p.list("color")
		center := colorspace.RGB{R: chosen[0], G: chosen[1], B: chosen[2]}
		return colors.ExplainSlice(p.In, p.Pixel, "Chosen colour", center, p.number("radius")), true
	}
	return figure.Explanation{}, false
}
