package generators

import (
	"math"
	"slices"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var coordinates = problem.Generator{
	ID: "coordinates", Title: "Find a pixel", See: seeMatrix,
	Make: func(r *problem.Random) problem.Problem {
		values, x, y, radius := r.Grid(4, 5, 10, 99), r.Int(1, 3), r.Int(1, 3), r.Whole(2, 7)
		f, side := raster.FromRows(values, white), 2*radius+1
		return problem.Problem{
			Question: textf("Read the value **f(%d, %d)**. Then count the pixels in a square neighbourhood of radius **%v** in a larger image.", x, y, radius),
			Given:    []figure.Panel{matrix("Image f", values...)},
			Fields:   []problem.Field{problem.Whole(textf("f(%d, %d)", x, y)), problem.Whole("Pixels in the neighbourhood")},
			Answer:   []float64{f.At(x, y), side * side},
			Mistakes: []problem.Mistake{
				mistake("Row and column are swapped. In f(x, y), x counts down and y across.", f.At(y, x), same),
				mistake("That counts from 1. The top left pixel is f(0, 0).", f.At(x-1, y-1), same),
				seeing(seeNeighborhood, mistake("That takes the side as 2r, which leaves out the centre’s own row and column.",
					same, 4*radius*radius)),
				seeing(seeNeighborhood,
					mistake("That is the side of the neighbourhood. Square it to count the pixels.", same, side)),
				seeing(seeNeighborhood, mistake("That takes the radius as the side. The neighbourhood reaches r pixels each way from its centre.", same, radius*radius)),
				seeing(seeNeighborhood,
					mistake("That leaves out the centre, which belongs to its own neighbourhood.", same, side*side-1)),
			},
			Solution: []string{
				textf("Counting from 0, go down to row %d and across to column %d: f(%d, %d) = **%v**.", x, y, x, y, f.At(x, y)),
				textf("The side is 2r + 1 = %v, so there are %v^{2} = **%v** pixels.", side, side, side*side),
			},
			Working: []figure.Panel{boxed(indexed("Image f", values), x, y, x, y)},
		}
	},
}

var clipOrRescale = problem.Generator{
	ID: "clip-or-rescale", Title: "Clip or rescale", See: seeRange,
	Make: func(r *problem.Random) problem.Problem {
		low, span, v := -10*r.Whole(1, 8), problem.Pick(r, 340.0, 425, 510), 10*r.Whole(3, 20)
		high := low + span
		values := problem.Shuffled(r, low, high, v, 10*r.Whole(21, 25))
		clipped, rescaled := mapped(values, point.Clip(white)), point.Rescale(white, low, high)(v)
		wrapped := mapped(values, func(v float64) float64 { return math.Mod(v+256, 256) })
		return problem.Problem{
			Question: textf("A filter gave this four-pixel image, which must be shown in 8 bits. What does clipping make of it? What does rescaling make of the pixel **%v**?", v),
			Given:    []figure.Panel{matrix("Result", values)},
			Fields:   []problem.Field{problem.List("Clipped", 4), problem.Decimal(textf("%v rescaled", v), 1)},
			Answer:   then(clipped, rescaled),
			Mistakes: []problem.Mistake{
				mistake("Those values wrapped round, as they do in a byte. Clipping stops at 0 and at 255.",
					then(wrapped, same)...),
				mistake("That takes the absolute value. Clipping turns every negative value into 0.",
					then(mapped(mapped(values, math.Abs), point.Clip(white)), same)...),
				mistake("The minimum was not subtracted first, so the darkest pixel would not become 0.",
					then(unchanged(4), white*v/span)...),
				mistake("That divides by the maximum alone. Subtract the minimum, and divide by max − min.",
					then(unchanged(4), white*v/high)...),
				mistake("That leaves the pixel as it was, as clipping does. Rescaling moves every value.",
					then(unchanged(4), v)...),
			},
			Solution: []string{
				textf("Clipping moves only what lies outside 0 to 255: **%s**.", listed(clipped)),
				textf("Rescaling is 255·(f − min)/(max − min), with min = %v and max = %v.", low, high),
				textf("255·(%v + %v)/%v = **%v**", v, -low, span, rescaled),
			},
		}
	},
}

var countLevels = problem.Generator{
	ID: "count-levels", Title: "Levels, colours and bytes", See: seeColorDepth,
	Make: func(r *problem.Random) problem.Problem {
		bits, rows, cols := r.Row(3, 2, 6), 20*r.Whole(1, 5), 20*r.Whole(1, 5)
		levels, total := mapped(bits, math.Exp2), sum(bits)
		bytes := rows * cols * total / 8
		return problem.Problem{
			Question: textf("An image of **%v × %v** pixels keeps **%v** bits for red, **%v** for green and **%v** for blue, packed with no gaps.", rows, cols, bits[0], bits[1], bits[2]),
			Fields: []problem.Field{
				problem.Whole("Levels of green"), problem.Whole("Possible colours"), problem.Whole("Size").In("bytes"),
			},
			Answer: []float64{levels[1], math.Exp2(total), bytes},
			Mistakes: []problem.Mistake{
				seeing(seeLevels, mistake("That is the highest level. Level 0 counts too, so b bits give 2^{b} levels.",
					levels[1]-1, same, same)),
				seeing(seeLevels,
					mistake("That is 2·b. Each further bit doubles the levels, which makes 2^{b}.", 2*bits[1], same, same)),
				mistake("The channels’ levels were added. Any red goes with any green and any blue, so they multiply.", same, sum(levels), same),
				mistake("That is the size in bits. A byte holds 8 of them.", same, same, 8*bytes),
				mistake("That gives each channel a whole byte, but here the bits are packed.", same, same, 3*rows*cols),
			},
			Solution: []string{
				textf("Green has 2^{%v} = **%v** levels.", bits[1], levels[1]),
				textf("The levels multiply: %v·%v·%v = 2^{%v} = **%v** colours.",
					levels[0], levels[1], levels[2], total, math.Exp2(total)),
				textf("%v·%v pixels of %v bits take %v bits, or **%v** bytes.", rows, cols, total, 8*bytes, bytes),
			},
		}
	},
}

var bitPlanes = problem.Generator{
	ID: "bit-planes", Title: "Bit planes", See: seeBitPlanes,
	Make: func(r *problem.Random) problem.Problem {
		v, kept := r.Whole(33, 254), r.Int(2, 3)
		bits, weights := make([]float64, 8), make([]float64, 8)
		for i := range bits {
			bits[i], weights[i] = point.Bitplane(white, 7-i)(v)/white, math.Exp2(float64(7-i))
		}
		reversed := slices.Clone(bits)
		slices.Reverse(reversed)
		step := weights[kept-1]
		rebuilt := v - math.Mod(v, step)
		return problem.Problem{
			Question: textf("An 8-bit pixel has the level **%v**. Give its bit in each plane, from plane 7 down to plane 0. What level is left if only the **%d** most significant planes are kept, and the rest set to 0?", v, kept),
			Fields:   []problem.Field{problem.List("Planes 7 to 0", 8), problem.Whole("Level left")},
			Answer:   then(bits, rebuilt),
			Mistakes: []problem.Mistake{
				mistake("The bits are in reverse. Plane 7 is the most significant, with the weight 128, and comes first.", then(reversed, same)...),
				mistake("The kept bits lost their weights. Plane i still has the weight 2^{i}.", then(unchanged(8), rebuilt/step)...),
				mistake("That keeps the least significant planes, which hold mostly noise.",
					then(unchanged(8), math.Mod(v, math.Exp2(float64(kept))))...),
				mistake("That is the part that is removed, not the part that is kept.", then(unchanged(8), v-rebuilt)...),
			},
			Solution: []string{
				textf("%v = %s, so the bits are **%s**.", v, products(bits, weights), listed(bits)),
				textf("Planes 7 to %d leave %s = **%v**.", 8-kept, products(bits[:kept], weights), rebuilt),
			},
			Unfit: rebuilt == 0,
		}
	},
}
