package generators

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var psnr = problem.Generator{
	ID: "psnr", Title: "Score a restoration", See: seePSNR,
	Make: func(r *problem.Random) problem.Problem {
		clean, errors := scaledGrid(r.Grid(2, 2, 3, 22), 10), r.Grid(2, 2, -9, 9)
		f := raster.FromRows(clean, white)
		g := raster.Mix(1, f, 1, raster.FromRows(errors, white))
		mse, decibels := raster.MSE(f, g), raster.PSNR(f, g)
		score := func(mse float64) []float64 { return []float64{mse, 10 * math.Log10(white*white/mse)} }
		return problem.Problem{
			Question: "Compare this restored 8-bit image with the clean one. Find the mean squared error and the PSNR.",
			Given:    []figure.Panel{matrix("Clean", clean...), matrix("Restored", floats(g.Row(0)), floats(g.Row(1)))},
			Fields:   []problem.Field{problem.Decimal("MSE", 2), problem.Decimal("PSNR", 1).In("dB")},
			Answer:   []float64{mse, decibels},
			Mistakes: []problem.Mistake{
				mistake("That is the sum of the squared errors. Divide by the number of pixels.", score(4*mse)...),
				mistake("The errors were not squared.", score(sum(mapped(flat(errors), math.Abs))/4)...),
				mistake("The peak was not squared. The MSE is a square, so compare it with 255².",
					same, 10*math.Log10(white/mse)),
				mistake("The factor 20 goes with 255/√MSE. With 255²/MSE it is 10.", same, 2*decibels),
				mistake("That uses the natural logarithm. Decibels use base 10.", same, decibels*math.Ln10),
			},
			Solution: []string{
				textf("The errors are %s. Their squares sum to %v, so MSE = %v/4 = **%v**.",
					listed(flat(errors)), 4*mse, 4*mse, mse),
				textf("PSNR = 10·log_{10}(255²/%v) = **%v** dB", mse, decibels),
			},
			Unfit: mse < 2,
		}
	},
}

type chainStep struct {
	name  string
	apply func(*raster.Image) *raster.Image
}

func windowStep(name string, filter func(*raster.Image, int, raster.Border) *raster.Image) chainStep {
	return chainStep{name + " of 3", func(f *raster.Image) *raster.Image { return filter(f, 3, raster.Replicate) }}
}

var chainSteps = []chainStep{
	windowStep("median", spatial.Median), windowStep("minimum", spatial.Minimum), windowStep("maximum", spatial.Maximum),
	{"negative", point.Negative(top3).Apply},
}

var chainOrder = problem.Generator{
	ID: "chain-order", Title: "Order matters", See: seeChain,
	Make: func(r *problem.Random) problem.Problem {
		values, steps := r.Row(6, 0, top3), problem.Shuffled(r, chainSteps...)
		f, first, second := raster.FromRows([][]float64{values}, top3), steps[0], steps[1]
		between, g := floats(first.apply(f).Pix), floats(second.apply(first.apply(f)).Pix)
		return problem.Problem{
			Question: textf("A chain takes the **%s**, and then the **%s**. What is its result for this row of 3-bit pixels? A window repeats the pixel at each end.", first.name, second.name),
			Given:    []figure.Panel{matrix("Row", values)},
			Fields:   []problem.Field{problem.List("Result", 6)},
			Answer:   g,
			Mistakes: []problem.Mistake{
				mistake("That runs the steps in the other order, which gives a different result here.",
					floats(first.apply(second.apply(f)).Pix)...),
				mistake("That applies the second step to the original. Each step takes the result of the one before.", floats(second.apply(f).Pix)...),
				mistake("That stops after the first step.", between...),
			},
			Solution: []string{
				textf("The %s gives %s.", first.name, listed(between)),
				textf("From that, the %s gives **%s**.", second.name, listed(g)),
			},
		}
	},
}
