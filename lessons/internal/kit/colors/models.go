package colors

import (
	"math"

	"pixelwave/engine/colorspace"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// YCbCrLetters head a [Swatch] of luma and chroma. The prime keeps luma apart from yellow ink.
const YCbCrLetters = "Y′ Cb Cr"

// HSIValues lists a pixel's channels.
func HSIValues(p colorspace.HSI) []float64 { return []float64{p.H, p.S, p.I} }

// YCbCrValues lists a pixel's channels.
func YCbCrValues(p colorspace.YCbCr) []float64 { return []float64{p.Y, p.Cb, p.Cr} }

// WorkHSI works out hue, saturation and intensity by the textbook's formulas.
func WorkHSI(p colorspace.RGB, top int) (values []float64, lines []string) {
	intensity, low, white := (p.R+p.G+p.B)/3, min(p.R, p.G, p.B), float64(top)
	lines = []string{figure.Textf("I = (%s) / 3 = **%v**", explain.Sum(p.R, p.G, p.B), intensity)}
	if low == max(p.R, p.G, p.B) {
		return []float64{0, 0, intensity}, append(lines, "A grey has saturation **0**, and its hue is taken as **0**.")
	}
	saturation, line := 0.0, "I is not positive, so S is taken as **0**."
	if intensity > 0 {
		saturation = white * (1 - low/intensity)
		line = figure.Textf("S = %d × (1 − %s / %v) = **%v**", top, explain.Operand(low), intensity, saturation)
	}
	along, squared := p.R-(p.G+p.B)/2, (p.R-p.G)*(p.R-p.G)+(p.R-p.B)*(p.G-p.B)
	theta := math.Acos(min(max(along/math.Sqrt(squared), -1), 1)) * 180 / math.Pi
	lines = append(lines, line, figure.Textf("θ = arccos(%v / √%v) = %v°", along, squared, theta))
	hue := white * theta / 360
	line = figure.Textf("B ≤ G, so H = θ. As a level, that is **%v**.", hue)
	if p.B > p.G {
		hue = white - hue
		line = figure.Textf("B > G, so H = 360° − θ = %v°. As a level, that is **%v**.", 360-theta, hue)
	}
	return []float64{hue, saturation, intensity}, append(lines, line)
}

// ExplainToHSI ends at one channel of p in HSI.
func ExplainToHSI(p colorspace.RGB, top, channel int) figure.Explanation {
	values, lines := WorkHSI(p, top)
	return figure.Explanation{Result: values[channel], Parts: []figure.Panel{
		RGBSwatch("From", p, top), explain.Lines(lines...), Swatch("To", "HSI", values, p, top),
	}}
}

// ExplainFromHSI ends at one channel of p in RGB.
func ExplainFromHSI(p colorspace.HSI, top, channel int) figure.Explanation {
	degrees, s := Degrees(p.H, top), p.S/float64(top)
	degrees -= 360 * math.Floor(degrees/360)
	sector := min(int(degrees/120), 2)
	h := degrees - 120*float64(sector)
	behind := p.I * (1 + s*math.Cos(h*math.Pi/180)/math.Cos((60-h)*math.Pi/180))
	opposite := p.I * (1 - s)
	levels, names := []float64{behind, 3*p.I - behind - opposite, opposite}, "RGBRG"[sector:]
	return figure.Explanation{Result: levels[(channel+3-sector)%3], Parts: []figure.Panel{
		Swatch("From", "HSI", HSIValues(p), p.RGB(top), top),
		explain.Lines(
			figure.Textf("The hue is %v° = %d° + %v°, and S = %v.", degrees, 120*sector, h, s),
			figure.Textf("%c = %v × (1 − %s) = **%v**", names[2], p.I, explain.Operand(s), opposite),
			figure.Textf("%c = %v × (1 + %s × cos %v° / cos %s°) = **%v**", names[0], p.I, explain.Operand(s), h, explain.Operand(60-h), behind),
			figure.Textf("%c = 3 × %s = **%v**", names[1], explain.Sum(p.I, -behind, -opposite), levels[1]),
		),
		RGBSwatch("To", p.RGB(top), top),
	}}
}

// ToYCbCrLines work out luma and the two colour differences.
func ToYCbCrLines(p colorspace.RGB, top int) []string {
	luma, sum := WorkGray(p)
	q, neutral := p.YCbCr(top), colorspace.Neutral(top)
	return []string{
		figure.Textf("Y′ = %s = **%v**", sum, luma),
		figure.Textf("Cb = %v + (%s) / 1.772 = **%v**", neutral, explain.Sum(p.B, -luma), q.Cb),
		figure.Textf("Cr = %v + (%s) / 1.402 = **%v**", neutral, explain.Sum(p.R, -luma), q.Cr),
	}
}

// ExplainToYCbCr ends at one channel of p in YCbCr.
func ExplainToYCbCr(p colorspace.RGB, top, channel int) figure.Explanation {
	values := YCbCrValues(p.YCbCr(top))
	return figure.Explanation{Result: values[channel], Parts: []figure.Panel{
		RGBSwatch("From", p, top), explain.Lines(ToYCbCrLines(p, top)...), Swatch("To", YCbCrLetters, values, p, top),
	}}
}

// ExplainFromYCbCr ends at one channel of p in RGB.
func ExplainFromYCbCr(p colorspace.YCbCr, top, channel int) figure.Explanation {
	rgb, neutral := p.RGB(top), colorspace.Neutral(top)
	return figure.Explanation{Result: RGBValues(rgb)[channel], Parts: []figure.Panel{
		Swatch("From", YCbCrLetters, YCbCrValues(p), rgb, top),
		explain.Lines(
			figure.Textf("R = %v + 1.402 × (%v − %v) = **%v**", p.Y, p.Cr, neutral, rgb.R),
			figure.Textf("B = %v + 1.772 × (%v − %v) = **%v**", p.Y, p.Cb, neutral, rgb.B),
			figure.Textf("G = (%v − 0.299 × %s − 0.114 × %s) / 0.587 = **%v**", p.Y, explain.Operand(rgb.R), explain.Operand(rgb.B), rgb.G),
		),
		RGBSwatch("To", rgb, top),
	}}
}
