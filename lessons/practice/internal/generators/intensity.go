package generators

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var pointTransforms = problem.Generator{
	ID: "point-transforms", Title: "Negative, log and power law", See: seePower,
	Make: func(r *problem.Random) problem.Problem {
		a, power, c, gamma := r.Whole(10, 245), r.Whole(2, 7), 51*r.Whole(1, 4), problem.Pick(r, 0.5, 2, 3)
		b := math.Exp2(power) - 1
		negative, log, powered := point.Negative(white)(a), point.Log(white)(b), point.Gamma(white, gamma, 1)(c)
		return problem.Problem{
			Question: textf("In an 8-bit image, find the negative of the level **%v**, the log transform of **%v**, and the power law of **%v** with **γ = %v**. The last two are scaled so that 255 stays 255.", a, b, c, gamma),
			Fields: []problem.Field{
				problem.Whole(textf("Negative of %v", a)), problem.Decimal(textf("Log of %v", b), 1),
				problem.Decimal(textf("Power law of %v", c), 1),
			},
			Answer: []float64{negative, log, powered},
			Mistakes: []problem.Mistake{
				seeing(seeNegative,
					mistake("That is L − r. White is L − 1 = 255, so the negative is 255 − r.", negative+1, same, same)),
				seeing(seeLog, mistake("That is log r. The transform takes log(1 + r), so that 0 stays 0.",
					same, point.Log(white)(b-1), same)),
				seeing(seeLog, mistake("The factor c = 255/log 256 is missing.", same, math.Log1p(b), same)),
				mistake("That uses 1/γ. With s = r^{γ}, γ > 1 darkens and γ < 1 brightens.",
					same, same, point.Gamma(white, 1/gamma, 1)(c)),
				mistake("The level was not scaled to 0…1 first. Divide by 255, take the power, and multiply back.", same, same, math.Pow(c, gamma)),
			},
			Solution: []string{
				textf("Negative: 255 − %v = **%v**", a, negative),
				textf("Log: 255·log(1 + %v)/log 256. In base 2 that is 255·%v/8 = **%v**", b, power, log),
				textf("Power law: 255·(%v/255)^{%v} = 255·%v^{%v} = **%v**", c, gamma, c/white, gamma, powered),
			},
		}
	},
}

var stretch = problem.Generator{
	ID: "stretch", Title: "A contrast stretch", See: seeStretch,
	Make: func(r *problem.Random) problem.Problem {
		r1, width, s1, slope := 5+10*r.Whole(4, 9), 20*r.Whole(2, 4), 5+10*r.Whole(1, 3), problem.Pick(r, 1.5, 2, 2.5, 3)
		r2, s2 := r1+width, s1+slope*width
		middle, bright := r1+10*r.Whole(1, int(width)/10-1), r2+10*r.Whole(1, 7)
		T := point.Stretch(white, r1, s1, r2, s2)
		curve := figure.Plot{
			X: figure.Axis{Label: "input r", Max: white}, Y: figure.Axis{Label: "output s", Max: white}, Square: true,
			Series: []figure.Series{{X: []float64{0, r1, r2, white}, Y: []float64{0, s1, s2, white}}},
		}
		return problem.Problem{
			Question: textf("A stretch runs in straight lines from (0, 0) through **(%v, %v)** and **(%v, %v)** to (255, 255). Where do the levels **%v** and **%v** go?", r1, s1, r2, s2, middle, bright),
			Given:    []figure.Panel{{Title: "s = T(r)", Content: curve}},
			Fields: []problem.Field{
				problem.Decimal("Slope of the middle part", 1),
				problem.Decimal(textf("T(%v)", middle), 1), problem.Decimal(textf("T(%v)", bright), 1),
			},
			Answer: []float64{slope, T(middle), T(bright)},
			Mistakes: []problem.Mistake{
				mistake("The slope is inverted. It is the change in s over the change in r, and above 1 where contrast grows.", 1/slope, same, same),
				mistake("The slope multiplies the distance from the segment’s start, r − r_{1}, not r itself.", same, s1+slope*middle, same),
				mistake("The segment starts at the height s_{1}, which was not added.", same, T(middle)-s1, same),
				mistake("That continues the middle slope beyond r_{2}. The last segment has a slope of its own.", same, same, s1+slope*(bright-r1)),
			},
			Solution: []string{
				textf("The middle slope is (%v − %v)/(%v − %v) = **%v**.", s2, s1, r2, r1, slope),
				textf("%v lies on the middle segment: %v + %v·(%v − %v) = **%v**", middle, s1, slope, middle, r1, T(middle)),
				textf("%v lies on the last: %v + (255 − %v)/(255 − %v)·(%v − %v) = **%v**",
					bright, s2, s2, r2, bright, r2, T(bright)),
			},
			Unfit: s2 > 235 || s2 == r2,
		}
	},
}

var slicing = problem.Generator{
	ID: "slicing", Title: "Threshold and slice", See: seeSlice,
	Make: func(r *problem.Random) problem.Problem {
		low, rest := 10*r.Whole(6, 12), point.Background(r.Bool())
		k, high := low+10*r.Whole(1, 3), low+10*r.Whole(4, 7)
		values := problem.Shuffled(r, low-r.Whole(1, 50), k, problem.Pick(r, low, high), high+r.Whole(1, 50), r.Whole(5, 250))
		thresholded, sliced := mapped(values, point.Threshold(white, k)), mapped(values, point.Slice(white, low, high, rest))
		words := map[point.Background]string{point.Keep: "kept", point.Drop: "dropped"}
		return problem.Problem{
			Question: textf("Threshold these 8-bit pixels at **k = %v**. Separately, highlight the levels from **%v to %v** in white, with the background **%s**.", k, low, high, words[rest]),
			Given:    []figure.Panel{matrix("Pixels", values)},
			Fields:   []problem.Field{problem.List("Thresholded", 5), problem.List("Sliced", 5)},
			Answer:   then(thresholded, sliced...),
			Mistakes: []problem.Mistake{
				seeing(seeThreshold, mistake("A pixel equal to k turns white too: the rule is r ≥ k.",
					then(mapped(values, point.Threshold(white, k+1)), unchanged(5)...)...)),
				seeing(seeThreshold, mistake("Black and white are swapped. The levels from k upward turn white.",
					then(mapped(thresholded, point.Negative(white)), unchanged(5)...)...)),
				seeing(seeThreshold, mistake("The right pixels are white, but in an 8-bit image white is 255, not 1.",
					then(scaled(thresholded, 1.0/white), unchanged(5)...)...)),
				mistake("The ends of the range belong to it, and turn white too.",
					then(unchanged(5), mapped(values, point.Slice(white, low+1, high-1, rest))...)...),
				mistake("That has the background "+words[!rest]+". A kept pixel stays as it was, and a dropped one turns black.",
					then(unchanged(5), mapped(values, point.Slice(white, low, high, !rest))...)...),
			},
			Solution: []string{
				textf("Each r ≥ %v becomes 255 and the others 0: **%s**.", k, listed(thresholded)),
				textf("Each r with %v ≤ r ≤ %v becomes 255 and the others are %s: **%s**.",
					low, high, words[rest], listed(sliced)),
			},
		}
	},
}
