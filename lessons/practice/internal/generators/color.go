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
			mistake("The hue turned the wrong way from its primary. It leans towards the second largest channel.", math.Mod(2*start-hue+360, 360), same, same),
			mistake("That is the hue as it is stored, from 0 to 255. A full turn is 360°.", hsb.H, same, same),
			mistake("That is the smallest channel over the largest. Saturation is 1 minus that, so that grey has none.", same, 100-saturation, same),
			mistake("That is the mean of the channels, the intensity of HSI. Brightness is the largest channel.", same, same, 100*sum(c)/3/white),
			mistake("That is the lightness of HSL, midway between the extremes. Brightness is the largest channel.", same, same, 100*(high+low)/2/white),
		}
		if high < white {
			mistakes = append(mistakes,
				mistake("That divides the spread by 255. Divide by the largest channel.", same, 100*(high-low)/white, same))
		}
		turn := 60 * (c[next] - c[last]) / (high - low)
		if largest != 0 || turn < 0 {
			mistakes = append(mistakes, mistake("That is only the turn from the primary. Add it to 360° (or 0°) for red, 120° for green or 240° for blue.", turn, same, same))
		}
		if start+turn < 0 {
			start = 360
		}
		return problem.Problem{
			Question: textf("Convert the 8-bit colour **(%s)** to HSB, with the hue from 0° to 360° and the rest in per cent.", listed(c)),
			Given:    swatch(c),
			Fields: []problem.Field{
				problem.Whole("Hue").In("°"), problem.Decimal("Saturation", 1).In("%"), problem.Decimal("Brightness", 1).In("%"),
			},
			Answer:   []float64{hue, saturation, brightness},
			Mistakes: mistakes,
			Solution: []string{
				textf("The largest channel is %s, which lies at %v°. The spread is %v − %v = %v.",
					tones.RGB[largest].Name, start, high, low, high-low),
				textf("Hue: %v° + 60°·(%s − %s)/spread = %v° + 60°·(%v − %v)/%v = **%v°**",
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
			Question: textf("Convert the 8-bit colour **(%s)** to CMYK in per cent, with as much black ink as possible. What is its grey level, weighted as the eye sees it?", listed(c)),
			Given:    swatch(c),
			Fields:   []problem.Field{problem.List("C, M, Y, K", 4).To(1).In("%"), problem.Decimal("Grey level", 1)},
			Answer:   then(inks, gray),
			Mistakes: []problem.Mistake{
				mistake("Those are plain CMY, with the black added on top. The black replaces what the three inks share.", then(plain, same, same)...),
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
				mistake("That multiplies by the exponent. A power leaves 0 and 1 where they are, and bends what lies between.", then(changed(point.Gamma(1, 1, gamma)), same)...),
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
			Question: textf("Colour slicing keeps what is near **(%s)**, on the scale 0 to 1. The limit is the share **s = %v** of the RGB cube’s diagonal. What happens to the pixel **(%s)**?", listed(chosen), s, listed(pixel)),
			Fields: []problem.Field{
				problem.Decimal("Its distance", 2), problem.Decimal("The limit", 2), problem.Choice("The pixel", fates...),
			},
			Answer: []float64{distance, limit, fate},
			Mistakes: []problem.Mistake{
				mistake("That adds the three differences. The distance is the straight line through the cube.", sum(steps), same, same),
				mistake("That is the squared distance. Take its root.", distance*distance, same, same),
				mistake("That is s itself. The cube’s diagonal is √3 long, so the limit is s·√3.", same, s, same),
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
