package generators

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

var eightBitSums = problem.Generator{
	ID: "eight-bit-sums", Title: "Calculate in 8 bits", See: "arithmetic/overflow",
	Make: func(r *problem.Random) problem.Problem {
		f, h := 2*r.Whole(40, 100), 2*r.Whole(70, 127)
		wrapped := f + h - 256
		return problem.Problem{
			Question: textf("Two pixels have the levels f = **%v** and h = **%v**. A program keeps every result in an 8-bit unsigned integer, which wraps around. What does it give for f − h, and for (f + h)/2? What is f − h with saturation?", f, h),
			Fields:   []problem.Field{problem.Whole("f − h, wrapped"), problem.Whole("(f + h)/2, wrapped"), problem.Whole("f − h, saturated")},
			Answer:   []float64{f - h + 256, wrapped / 2, 0},
			Unfit:    f >= h || wrapped <= 0,
			Mistakes: []problem.Mistake{
				mistake("That is the absolute value. A negative result wraps around: add 256 to it.", h-f, same, same),
				mistake("That adds 255. Eight bits have 256 values, so −1 is stored as 255.", f-h+255, same, same),
				mistake("That is the true mean. The sum wraps around before it is divided.", same, (f+h)/2, same),
				mistake("That is the stored sum. It must still be divided by 2.", same, wrapped, same),
				mistake("An unsigned integer cannot be negative. Saturation clips the result to the nearest value that it can store.", same, same, f-h),
			},
			Solution: []string{
				textf("f − h = %v, which wraps around to %v + 256 = **%v**.", f-h, f-h, f-h+256),
				textf("f + h = %v, which wraps around to %v. Half of that is **%v**.", f+h, wrapped, wrapped/2),
				textf("Saturation clips %v to **0**.", f-h),
			},
		}
	},
}

var combineMasks = problem.Generator{
	ID: "combine-masks", Title: "Combine two masks", See: "arithmetic/mask",
	Make: func(r *problem.Random) problem.Problem {
		const n = 6
		A, B, f := r.Row(n, 0, 1), r.Row(n, 0, 1), r.Row(n, 2, 9)
		where := func(keeps func(a, b bool) bool) (mask, product []float64) {
			for y := range n {
				mask = append(mask, index(keeps(A[y] == 1, B[y] == 1)))
				product = append(product, f[y]*mask[y])
			}
			return mask, product
		}
		differ, _ := where(func(a, b bool) bool { return a != b })
		either, _ := where(func(a, b bool) bool { return a || b })
		onlyA, product := where(func(a, b bool) bool { return a && !b })
		_, onlyB := where(func(a, b bool) bool { return b && !a })
		_, notBoth := where(func(a, b bool) bool { return !a || !b })
		return problem.Problem{
			Question: "A and B are masks for the row f. Find A XOR B. Then find the product of f with the mask A AND NOT B.",
			Given:    []figure.Panel{columns("Image and masks", "y", []string{"f", "A", "B"}, f, A, B)},
			Fields:   []problem.Field{problem.List("A XOR B", n), problem.List("Product", n)},
			Answer:   then(differ, product...),
			Unfit:    sum(onlyA) == 0,
			Mistakes: []problem.Mistake{
				mistake("That is A OR B. XOR is 0 where both masks are 1.", then(either, unchanged(n)...)...),
				mistake("That uses B AND NOT A. Keep the pixels that are in A and are not in B.", then(unchanged(n), onlyB...)...),
				mistake("That uses NOT (A AND B). Here NOT applies to B alone.", then(unchanged(n), notBoth...)...),
				mistake("That is the mask itself. Multiply it by f.", then(unchanged(n), onlyA...)...),
			},
			Solution: []string{
				textf("XOR is 1 where A and B differ: **%s**", listed(differ)),
				textf("A AND NOT B is 1 where A is 1 and B is 0: %s", listed(onlyA)),
				textf("The product keeps f at those places: **%s**", listed(product)),
			},
		}
	},
}

var imageStatistics = problem.Generator{
	ID: "image-statistics", Title: "Mean, variance and entropy", See: "arithmetic/table",
	Make: func(r *problem.Random) problem.Problem {
		const pixels = 8
		values := r.Grid(2, 4, 0, 3)
		counts := histogram.Counts(raster.FromRows(values, 3))
		mean, variance := histogram.Moments(counts)
		entropy, p := histogram.Entropy(counts), scaled(floats(counts), 1.0/pixels)
		return problem.Problem{
			Question: "Find the mean, the variance and the entropy of this 2-bit image, from the probabilities p(r) of its levels.",
			Given:    []figure.Panel{matrix("Image", values...)},
			Fields:   []problem.Field{problem.Decimal("Mean", 2), problem.Decimal("Variance", 2), problem.Decimal("Entropy", 2).In("bits")},
			Answer:   []float64{mean, variance, entropy},
			Mistakes: []problem.Mistake{
				mistake("That is the standard deviation. The variance is its square.", same, math.Sqrt(variance), same),
				mistake("That divides by 7. The variance of an image divides by the number of its pixels.", same, variance*pixels/(pixels-1), same),
				mistake("That is the mean of the squared levels. Subtract the square of the mean from it.", same, variance+mean*mean, same),
				mistake("That uses the natural logarithm. For bits, use the logarithm to base 2.", same, same, entropy*math.Ln2),
				mistake("That uses the logarithm to base 10. For bits, use base 2.", same, same, entropy*math.Log10(2)),
			},
			Solution: []string{
				textf("The levels 0, 1, 2 and 3 have the probabilities %s.", listed(p)),
				textf("μ = Σ r·p = %s = **%s**", products([]float64{0, 1, 2, 3}, p), figure.Rounded(mean, 3)),
				textf("σ² = Σ r²·p − μ² = %s − %s = **%s**", figure.Rounded(variance+mean*mean, 3), figure.Rounded(mean*mean, 3), figure.Rounded(variance, 3)),
				textf("H = −Σ p·log₂ p = **%v** bits", entropy),
			},
		}
	},
}
