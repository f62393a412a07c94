package generators

import (
	"math"
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/practice/internal/problem"
)

func rgb(c []float64) colorspace.RGB { return colorspace.RGB{R: c[0], G: c[1], B: c[2]} }

// drawColor returns three different levels, each a whole number of fifths of white.
func drawColor(r *problem.Random) []float64 {
	return scaled(problem.Shuffled(r, 0.0, 1, 2, 3, 4, 5)[:3], white/5)
}

// swatch shows an 8-bit colour on a cell of that colour.
func swatch(c []float64) []figure.Panel {
	shade := raster.Stack(rowImage(c[:1]), rowImage(c[1:2]), rowImage(c[2:]))
	return []figure.Panel{
		{Title: "R, G, B", Content: figure.Grid{Values: [][]float64{{0}}, Text: [][]string{{listed(c)}}, Shades: shade}},
	}
}

var rgbToHSB = problem.Generator{
	ID: "rgb-to-hsb", Title: "RGB to HSB", See: seeHSB,
	Make: func(r *problem.Random) problem.Problem {
		c := drawColor(r)
		hsb, high, low := rgb(c).HSB(white), slices.Max(c), slices.Min(c)
		hue, saturation, brightness := 360*hsb.H/white, 100*hsb.S/white, 100*hsb.B/white
		largest := slices.Index(c, high)
		start, next, last := 120*float64(largest), (largest+1)%3, (largest+2)%3
		mistakes := []problem.Mistake{
			mistake("The hue turns the wrong way. From the angle of the largest channel, it turns towards the second largest.", math.Mod(2*start-hue+360, 360), same, same),
			mistake("That is the hue as it is stored, from 0 to 255. A full turn is 360°.", hsb.H, same, same),
			mistake("That is the smallest channel divided by the largest. The saturation is 1 minus that, so that it is 0 for a grey.", same, 100-saturation, same),
			mistake("That is the mean of the channels, the intensity of HSI. Brightness is the largest channel.", same, same, 100*sum(c)/3/white),
			mistake("That is the lightness of HSL, the mean of the largest and the smallest channel. Brightness is the largest channel.", same, same, 100*(high+low)/2/white),
		}
		if high < white {
			mistakes = append(mistakes,
				mistake("That divides V − m by 255. Divide it by the largest channel, V.", same, 100*(high-low)/white, same))
		}
		turn := 60 * (c[next] - c[last]) / (high - low)
		if largest != 0 || turn < 0 {
			mistakes = append(mistakes, mistake("That is only the turn from the angle of the largest channel. Add it to 360° (or 0°) for red, 120° for green or 240° for blue.", turn, same, same))
		}
		if start+turn < 0 {
			start = 360
		}
		return problem.Problem{
			Question: textf("Convert the 8-bit colour **(%s)** to HSB, with the hue from 0° to 360° and the rest in per cent. With V the largest channel and m the smallest, the hue is 60°·(G − B)/(V − m) if V is R, 120° + 60°·(B − R)/(V − m) if V is G, and 240° + 60°·(R − G)/(V − m) if V is B.", listed(c)),
			Given:    swatch(c),
			Fields: []problem.Field{
				problem.Whole("Hue").In("°"), problem.Decimal("Saturation", 1).In("%"), problem.Decimal("Brightness", 1).In("%"),
			},
			Answer:   []float64{hue, saturation, brightness},
			Mistakes: mistakes,
			Solution: []string{
				textf("The largest channel is %s, which lies at %v°. V − m = %v − %v = %v.",
					tones.RGB[largest].Name, start, high, low, high-low),
				textf("Hue: %v° + 60°·(%s − %s)/(V − m) = %v° + 60°·(%v − %v)/%v = **%v°**",
					start, tones.RGB[next].Name, tones.RGB[last].Name, start, c[next], c[last], high-low, hue),
				textf("Saturation: %v/%v = **%v%%**. Brightness: %v/255 = **%v%%**.",
					high-low, high, saturation, high, brightness),
			},
		}
	},
}

var inksAndGray = problem.Generator{
	ID: "inks-and-gray", Title: "Inks and grey", See: seeChannels,
	Make: func(r *problem.Random) problem.Problem {
		c := drawColor(r)
		cmyk, gray, high := rgb(c).CMYK(white), rgb(c).Gray(), slices.Max(c)
		inks := scaled([]float64{cmyk.C, cmyk.M, cmyk.Y, cmyk.K}, 100.0/white)
		plain := scaled(mapped(c, point.Negative(white)), 100.0/white)
		return problem.Problem{
			Question: textf("Convert the 8-bit colour **(%s)** to CMYK in per cent, with as much black ink as possible. What is its grey level, as luma (the weighted sum)?", listed(c)),
			Given:    swatch(c),
			Fields:   []problem.Field{problem.List("C, M, Y, K", 4).To(1).In("%"), problem.Decimal("Grey level", 1)},
			Answer:   then(inks, gray),
			Mistakes: []problem.Mistake{
				mistake("Those are plain CMY, with nothing removed for the black. The black replaces the amount that the three inks have in common.", then(plain, same, same)...),
				mistake("The black was taken out, but the rest was not scaled up. Divide by 1 − K.",
					then(scaled(inks[:3], high/white), same, same)...),
				seeing(seeGray, mistake("That is the plain mean. The eye is far more sensitive to green than to blue.",
					then(unchanged(4), sum(c)/3)...)),
				seeing(seeGray, mistake("The weights of red and blue are swapped. Blue counts least.",
					then(unchanged(4), colorspace.RGB{R: c[2], G: c[1], B: c[0]}.Gray())...)),
			},
			Solution: []string{
				textf("The largest channel is %v, so K = 1 − %v/255 = **%v%%**.", high, high, inks[3]),
				textf("Each ink is (%v − its channel)/%v: C = **%v%%**, M = **%v%%** and Y = **%v%%**.",
					high, high, inks[0], inks[1], inks[2]),
				textf("Grey: %s = **%v**",
					products([]float64{colorspace.RedWeight, colorspace.GreenWeight, colorspace.BlueWeight}, c), gray),
			},
		}
	},
}

var colorBalance = problem.Generator{
	ID: "color-balance", Title: "Balance one channel", See: seeBalance,
	Make: func(r *problem.Random) problem.Problem {
		c, channel, gamma := scaled(r.Row(3, 2, 9), 0.1), r.Int(0, 2), problem.Pick(r, 0.5, 2, 3)
		changed := func(T point.Curve) []float64 {
			result := slices.Clone(c)
			result[channel] = T(c[channel])
			return result
		}
		// Each primary is followed by its complement.
		casts := []string{"red", "cyan", "green", "magenta", "blue", "yellow"}
		result, cast := changed(point.Gamma(1, gamma, 1)), 2*channel+int(index(gamma > 1))
		moves := map[bool]string{true: "lowers", false: "raises"}[gamma > 1]
		return problem.Problem{
			Question: textf("The **%s** channel alone is raised to the power **%v**, on the scale 0 to 1. What becomes of the colour **(%s)**? Towards which colour do the picture’s greys shift?", tones.RGB[channel].Name, gamma, listed(c)),
			Fields:   []problem.Field{problem.List("R, G, B", 3).To(2), problem.Choice("Shift towards", casts...)},
			Answer:   then(result, float64(cast)),
			Mistakes: []problem.Mistake{
				mistake("That uses the power 1/γ. On the scale 0 to 1, a power above 1 lowers a value.",
					then(changed(point.Gamma(1, 1/gamma, 1)), same)...),
				mistake("That multiplies by the exponent. A power leaves 0 and 1 where they are, and changes the values between them.", then(changed(point.Gamma(1, 1, gamma)), same)...),
				mistake("That changes all three channels, which alters the tone and not the balance.",
					then(mapped(c, point.Gamma(1, gamma, 1)), same)...),
				mistake("That is the opposite shift. More of a primary gives its own colour, and less gives its complement.", then(unchanged(3), float64(cast^1))...),
			},
			Solution: []string{
				textf("%v^{%v} = %v, so the colour becomes **(%s)**.", c[channel], gamma, result[channel], listed(result)),
				textf("This power %s the %s in every grey, which shifts it towards **%s**.",
					moves, tones.RGB[channel].Name, casts[cast]),
			},
		}
	},
}

var colorSlice = problem.Generator{
	ID: "color-slice", Title: "Slice by colour", See: seeColorSlice,
	Make: func(r *problem.Random) problem.Problem {
		chosen, pixel, s := scaled(r.Row(3, 2, 8), 0.1), scaled(r.Row(3, 1, 9), 0.1), r.Whole(2, 7)/20
		distance, limit := rgb(pixel).Distance(rgb(chosen)), s*math.Sqrt(3)
		fate, fates := index(rgb(pixel).Slice(1, rgb(chosen), s) != rgb(pixel)), []string{"keeps its colour", "turns grey"}
		steps := []float64{math.Abs(pixel[0] - chosen[0]), math.Abs(pixel[1] - chosen[1]), math.Abs(pixel[2] - chosen[2])}
		return problem.Problem{
			Question: textf("Colour slicing keeps what is near **(%s)**, on the scale 0 to 1. The limit is the fraction **k = %v** of the RGB cube’s diagonal. What happens to the pixel **(%s)**?", listed(chosen), s, listed(pixel)),
			Fields: []problem.Field{
				problem.Decimal("Its distance", 2), problem.Decimal("The limit", 2), problem.Choice("The pixel", fates...),
			},
			Answer: []float64{distance, limit, fate},
			Mistakes: []problem.Mistake{
				mistake("That adds the three differences. The Euclidean distance is the root of the sum of their squares.", sum(steps), same, same),
				mistake("That is the squared distance. Take its root.", distance*distance, same, same),
				mistake("That is k itself. The cube’s diagonal has the length √3, so the limit is k·√3.", same, s, same),
				mistake("A pixel nearer than the limit keeps its colour, and all others turn grey.", same, same, 1-fate),
			},
			Solution: []string{
				textf("Distance: √(%v² + %v² + %v²) = **%v**", steps[0], steps[1], steps[2], distance),
				textf("The limit is %v·√3 = **%v**, so the pixel **%s**.", s, limit, fates[int(fate)]),
			},
			Unfit: math.Abs(distance-limit) < 0.03 || distance > 0.65,
		}
	},
}

var rgbToHSI = problem.Generator{
	ID: "rgb-to-hsi", Title: "RGB to HSI", See: "color-spaces/hsi",
	Make: func(r *problem.Random) problem.Problem {
		c := scaled(problem.Shuffled(r, 1.0, 2, 3, 4, 5, 6, 7, 8, 9, 10)[:3], 25)
		hsi, high, low := rgb(c).HSI(white), slices.Max(c), slices.Min(c)
		hue, saturation := 360*hsi.H/white, hsi.S/white
		along, squared := c[0]-(c[1]+c[2])/2, (c[0]-c[1])*(c[0]-c[1])+(c[0]-c[2])*(c[1]-c[2])
		side := textf("B ≤ G, so H = θ = **%v°**.", hue)
		if c[2] > c[1] {
			side = textf("B > G, so H = 360° − θ = **%v°**.", hue)
		}
		return problem.Problem{
			Question: textf("Convert the 8-bit colour **(%s)** to HSI. Give the hue in degrees, and the saturation and the intensity from 0 to 1.", listed(c)),
			Given:    swatch(c),
			Fields:   []problem.Field{problem.Decimal("Hue", 1).In("°"), problem.Decimal("Saturation", 2), problem.Decimal("Intensity", 2)},
			Answer:   []float64{hue, saturation, hsi.I / white},
			Mistakes: []problem.Mistake{
				mistake("That is on the wrong side of the colour circle. The hue is θ if B ≤ G, and 360° − θ if B > G.", 360-hue, same, same),
				mistake("That is the saturation of HSB. In HSI, divide the smallest channel by the mean, not by the largest.", same, 1-low/high, same),
				mistake("That is the smallest channel divided by the mean. The saturation is 1 minus that.", same, 1-saturation, same),
				mistake("That is the brightness of HSB. The intensity is the mean of the three channels.", same, same, high/white),
			},
			Solution: []string{
				textf("The mean of the channels is %v, so I = %v/255 = **%v**.", hsi.I, hsi.I, hsi.I/white),
				textf("S = 1 − %v/%v = **%v**", low, hsi.I, saturation),
				textf("θ = arccos(%v/√%v) = %v°", along, squared, min(hue, 360-hue)),
				side,
			},
		}
	},
}
