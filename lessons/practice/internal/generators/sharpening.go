package generators

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

var sobel = problem.Generator{
	ID: "sobel", Title: "The Sobel gradient", See: seeGradientPatch,
	Make: func(r *problem.Random) problem.Problem {
		values := scaledGrid(r.Grid(3, 3, 1, 9), 10)
		wx, wy := spatial.Sobel.Kernels()
		px, py := spatial.Prewitt.Kernels()
		gx, gy := atCenter(values, wx), atCenter(values, wy)
		length := spatial.Gradient(raster.FromRows(values, white), spatial.Sobel, spatial.L2, raster.Zero).At(1, 1)
		gradient := func(gx, gy float64) []float64 { return []float64{gx, gy, math.Hypot(gx, gy)} }
		return problem.Problem{
			Question: "Find the Sobel gradient at the centre. Each component is positive where the image gets brighter in its direction. Give the magnitude as the vector’s true length.",
			Given:    patch(values),
			Fields: []problem.Field{
				problem.Whole("g_{x}, down"), problem.Whole("g_{y}, across"), problem.Decimal("Magnitude", 1),
			},
			Answer: []float64{gx, gy, length},
			Mistakes: []problem.Mistake{
				mistake("The components are swapped. Here x is the row, so g_{x} is the bottom row minus the top row.", gy, gx, same),
				mistake("Both signs are reversed, as if the kernels were flipped. Take bottom minus top, and right minus left.", -gx, -gy, same),
				mistake("That is Prewitt. Sobel counts the middle of each row or column twice.",
					gradient(atCenter(values, px), atCenter(values, py))...),
				mistake("That has the top row as −1 2 −1. All three weights are negative: −1 −2 −1.",
					gradient(gx+4*values[0][1], gy)...),
				mistake("That is |g_{x}| + |g_{y}|, the quick estimate. The true length is √(g_{x}² + g_{y}²).", same, same, math.Abs(gx)+math.Abs(gy)),
				mistake("The square root is missing.", same, same, gx*gx+gy*gy),
			},
			Solution: []string{
				textf("Down: %s = **%v**", products(flat(wx), flat(values)), gx),
				textf("Across: %s = **%v**", products(flat(wy), flat(values)), gy),
				textf("Magnitude: √(%s² + %s²) = √%v = **%v**", explain.Operand(gx), explain.Operand(gy), gx*gx+gy*gy, length),
			},
			Working: []figure.Panel{matrix("Down", wx...), matrix("Across", wy...)},
		}
	},
}

var differences = problem.Generator{
	ID: "differences", Title: "First and second differences", See: seeDifferences,
	Make: func(r *problem.Random) problem.Problem {
		// A flat, a ramp and a step: the cases that tell the two apart.
		values := []float64{r.Whole(8, 12)}
		ramp := r.Sign() * r.Whole(1, 2)
		rises := problem.Pick(r, []float64{0, ramp, ramp, 0, r.Whole(3, 7)},
			[]float64{r.Whole(3, 7), 0, ramp, ramp, ramp}, []float64{0, r.Whole(3, 7), 0, ramp, ramp})
		for i, rise := range rises {
			values = append(values, values[i]+rise)
		}
		along := func(w ...float64) []float64 {
			return floats(spatial.Correlate(rowImage(values), spatial.Kernel{w}, raster.Zero).Pix)
		}
		first, second := along(0, -1, 1)[:5], along(1, -2, 1)[1:5]
		return problem.Problem{
			Question: "Along this scan line, find the first difference at y = 0 to 4, looking ahead, and the second difference at y = 1 to 4.",
			Given:    []figure.Panel{columns("Scan line", "y", []string{"f"}, values)},
			Fields:   []problem.Field{problem.List("First", 5), problem.List("Second", 4)},
			Answer:   then(first, second...),
			Mistakes: []problem.Mistake{
				mistake("The first differences have the wrong sign. Take the next sample minus this one.",
					then(scaled(first, -1), unchanged(4)...)...),
				mistake("The second differences have the wrong sign. The weights are 1, −2, 1.",
					then(unchanged(5), scaled(second, -1)...)...),
				mistake("That is f(y+1) − f(y−1), a first difference over two steps. The second difference is the change in the first.", then(unchanged(5), along(-1, 0, 1)[1:5]...)...),
				mistake("The centre was subtracted once. It counts twice, so that a flat line gives 0.",
					then(unchanged(5), along(1, -1, 1)[1:5]...)...),
			},
			Solution: []string{
				textf("f(y+1) − f(y) gives **%s**.", listed(first)),
				textf("f(y+1) − 2f(y) + f(y−1), the change in the first difference, gives **%s**.", listed(second)),
				"The second difference is 0 along a ramp, and not 0 wherever the slope changes.",
			},
		}
	},
}

var laplacian = problem.Generator{
	ID: "laplacian", Title: "Sharpen with the Laplacian", See: seeLaplacianSharpen,
	Make: func(r *problem.Random) problem.Problem {
		values, neighbors := scaledGrid(r.Grid(3, 3, 8, 14), 5), problem.Pick(r, 4, 8)
		w, other, centre := spatial.LaplacianKernel(neighbors), 12-neighbors, values[1][1]
		detail, g := atCenter(values, w), atCenter(values, spatial.LaplacianSharpenKernel(neighbors))
		otherDetail := atCenter(values, spatial.LaplacianKernel(other))
		return problem.Problem{
			Question: textf("Find the **%d-neighbour** Laplacian at the centre, with the kernel whose centre is negative. Then sharpen that pixel with it. Do not clip.", neighbors),
			Given:    patch(values),
			Fields:   []problem.Field{problem.Whole("∇²f"), problem.Whole("Sharpened g")},
			Answer:   []float64{detail, g},
			Mistakes: []problem.Mistake{
				mistake("That is the kernel with a positive centre. Here ∇²f is the sum of the neighbours minus their number times the centre.", -detail, same),
				mistake("The Laplacian was added, which inverts and amplifies the finest detail. With a negative centre, subtract it.", same, centre+detail),
				seeing(seeLaplacianKernels,
					mistake(textf("That is the %d-neighbour kernel. The diagonals count only with 8 neighbours.", other),
						otherDetail, centre-otherDetail)),
			},
			Solution: []string{
				textf("∇²f = %s = **%v**", products(flat(w), flat(values)), detail),
				textf("g = f − ∇²f = %v − %s = **%v**", centre, explain.Operand(detail), g),
			},
			Working: []figure.Panel{matrix("Kernel", w...)},
		}
	},
}

var unsharp = problem.Generator{
	ID: "unsharp", Title: "Unsharp masking", See: seeUnsharp,
	Make: func(r *problem.Random) problem.Problem {
		values, k := scaledGrid(r.Grid(3, 3, 4, 12), 10), problem.Pick(r, 0.5, 1, 2, 3)
		f, total := raster.FromRows(values, white), sum(flat(values))
		blurred := spatial.Box(f, 3, raster.Zero)
		centre, blur := f.At(1, 1), math.Round(blurred.At(1, 1))
		mask, g := centre-blur, spatial.Unsharp(f, blurred, k).At(1, 1)
		mistakes := []problem.Mistake{
			mistake("The mask is reversed. It is the original minus the blur, so that adding it sharpens.", -mask, centre-k*mask),
			seeing(seeUnsharpSlips,
				mistake("That adds the mask to the blurred pixel. Add it to the original: g = f + k·mask.", same, blur+k*mask)),
			mistake("That is the blurred pixel. The mask is what the blur took away, f − blur.", blur, centre+k*blur),
		}
		if mask < 0 {
			mistakes = append(mistakes,
				seeing(seeUnsharpSlips, mistake("The subtraction wrapped round in 8 bits. The mask is signed.", mask+256, same)))
		}
		return problem.Problem{
			Question: textf("Sharpen the centre pixel by unsharp masking, with a 3×3 box blur and **k = %v**. Do not clip.", k),
			Given:    patch(values),
			Fields:   []problem.Field{problem.Whole("Mask"), problem.Decimal("Sharpened g", 1)},
			Answer:   []float64{mask, g},
			Mistakes: mistakes,
			Solution: []string{
				textf("blur = (%s)/9 = %v/9 = %v", explain.Sum(flat(values)...), total, blur),
				textf("mask = f − blur = %v − %v = **%v**", centre, blur, mask),
				textf("g = f + k·mask = %v + %v·%s = **%v**", centre, k, explain.Operand(mask), g),
			},
			Unfit: math.Mod(total, 9) != 0,
		}
	},
}

var highboost = problem.Generator{
	ID: "highboost", Title: "High-boost filtering", See: seeHighboost,
	Make: func(r *problem.Random) problem.Problem {
		f, a := 10*r.Whole(4, 12), r.Whole(12, 30)/10
		blur := f + r.Sign()*5*r.Whole(1, 5)
		g := spatial.Highboost(rowImage([]float64{f}), rowImage([]float64{blur}), a).At(0, 0)
		return problem.Problem{
			Question: textf("A pixel is **%v**, and **%v** after a 3×3 box blur. High-boost it with the factor **A = %v**. The same filter is one kernel, 1/9 × a centre weight c among eight weights of −1: what is c?", f, blur, a),
			Fields:   []problem.Field{problem.Decimal("g", 1), problem.Decimal("c", 1)},
			Answer:   []float64{g, 9*a - 1},
			Mistakes: []problem.Mistake{
				mistake("That subtracts the mask. High-boost is A·f − blur, which keeps the detail.", a*f-(f-blur), same),
				mistake("That is unsharp masking with k = A. In this form A multiplies the original: A·f − blur.", f+a*(f-blur), same),
				mistake("A multiplies only f, not the blur as well.", a*(f-blur), same),
				mistake("The box has a weight at the centre too, and it is subtracted like the other eight.", same, 9*a),
				mistake("A was not put over the 1/9. Inside the bracket it counts 9 times.", same, a-1),
			},
			Solution: []string{
				textf("g = A·f − blur = %v·%v − %v = **%v**", a, f, blur, g),
				textf("A·f is 9A/9 at the centre, and the box takes 1/9 from all nine places: c = 9·%v − 1 = **%v**.", a, 9*a-1),
			},
		}
	},
}
