package generators

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

func times[T float64 | complex128](a, b []T) []T {
	product := make([]T, len(a))
	for i := range a {
		product[i] = a[i] * b[i]
	}
	return product
}

func realInverse(F []complex128) []float64 {
	return mapped(fourier.InverseDFT([][]complex128{F})[0], func(z complex128) float64 { return real(z) })
}

var circularConvolution = problem.Generator{
	ID: "circular-convolution", Title: "Wraparound", See: seeWraparound,
	Make: func(r *problem.Random) problem.Problem {
		f, h := r.Row(4, 1, 5), then(r.Row(2, 1, 3), r.Whole(0, 2), 0)
		g := realInverse(times(dft(f)[0], dft(h)[0]))
		// The kernel's origin is its first weight, which the spatial filters take for the middle one.
		w := spatial.Kernel{h[:3]}
		linear := floats(spatial.Convolve(rowImage(then(then([]float64{0}, f...), 0)), w, raster.Zero).Pix)
		return problem.Problem{
			Question: "The 4-point DFTs of f and h are multiplied, with no padding, and the product is transformed back. What is the result g? You need not work out any transform.",
			Given:    []figure.Panel{columns("Signals", "x", []string{"f", "h"}, f, h)},
			Fields:   []problem.Field{problem.List("g(0) to g(3)", 4)},
			Answer:   g,
			Mistakes: []problem.Mistake{
				mistake("That is the start of the linear convolution. Without padding, its last samples wrap round and are added to the first ones.", linear[:4]...),
				seeing(seeTheorem,
					mistake("That multiplies the signals. Multiplying their transforms convolves them.", times(f, h)...)),
				mistake("That is circular correlation: h was not flipped.",
					realInverse(times(dft(f)[0], dft([]float64{h[0], h[3], h[2], h[1]})[0]))...),
			},
			Solution: []string{
				textf("A product of DFTs is a circular convolution. The linear one, Σ h(m)·f(x − m), is %s.", listed(linear)),
				textf("The last two samples wrap round onto the first two: g(0) = %v + %v and g(1) = %v + %v.", linear[0], linear[4], linear[1], linear[5]),
				textf("g = **%s**", listed(g)),
			},
		}
	},
}

var paddingNeeded = problem.Generator{
	ID: "padding-needed", Title: "How much padding?", See: seeWraparound,
	Make: func(r *problem.Random) problem.Problem {
		M, N, m, n := 10*r.Whole(5, 30), 10*r.Whole(5, 30), 2*r.Whole(2, 15)+1, 2*r.Whole(2, 15)+1
		return problem.Problem{
			Question: textf("An image of **%v × %v** is convolved with a kernel of **%v × %v** through the DFT. What is the smallest grid that holds the whole result, so that nothing wraps round?", M, N, m, n),
			Fields:   []problem.Field{problem.List("Rows, columns", 2)},
			Answer:   []float64{M + m - 1, N + n - 1},
			Mistakes: []problem.Mistake{
				mistake("That is one more than needed. A kernel of B samples makes the result only B − 1 samples longer.", M+m, N+n),
				mistake("Doubling is enough for any kernel up to the image’s size, but this one needs less.", 2*M, 2*N),
				mistake("That adds room on one side only. The whole result is larger than the image on both sides.", M+(m-1)/2, N+(n-1)/2),
				mistake("On the image’s own grid the result’s edges wrap round onto the opposite side.", M, N),
			},
			Solution: []string{
				"Convolving A samples with B gives A + B − 1.",
				textf("Rows: %v + %v − 1 = **%v**. Columns: %v + %v − 1 = **%v**.", M, m, M+m-1, N, n, N+n-1),
			},
		}
	},
}

var paddedGrid = problem.Generator{
	ID: "padded-grid", Title: "The padded grid", See: seeSteps,
	Make: func(r *problem.Random) problem.Problem {
		M, N := 10*r.Int(7, 20), 10*r.Int(7, 20)
		a, b := rightTriangle(r)
		rows, cols := frequency.Zero.Size(M, N)
		P, Q, u, v := float64(rows), float64(cols), r.Sign()*a, r.Sign()*b
		row, col := P/2+u, Q/2+v
		return problem.Problem{
			Question: textf("An image of **%d rows** and **%d columns** is padded and centred for filtering. How large is the grid, and where is the centre of H? How far from it is the bin in **row %v, column %v**? Count from 0.", M, N, row, col),
			Fields:   []problem.Field{problem.List("P, Q", 2), problem.List("Centre: row, column", 2), problem.Decimal("D", 1)},
			Answer:   []float64{P, Q, P / 2, Q / 2, math.Hypot(u, v)},
			Mistakes: []problem.Mistake{
				mistake("The grid is exactly 2M × 2N. An odd size would put the centre between two bins.",
					P+1, Q+1, same, same, same),
				mistake("That is the centre of the unpadded image. The transfer function H is built on the padded grid.", same, same, P/4, Q/4, same),
				seeing(seeOneBinOff,
					mistake("That counts from 1, so the centre of H would be one bin away from DC.", same, same, P/2+1, Q/2+1, same)),
				mistake("That is the distance from the corner. After centring, D is measured from (P/2, Q/2).", then(unchanged(4), math.Hypot(row, col))...),
				mistake("That adds the two offsets. D is the straight-line distance.", then(unchanged(4), a+b)...),
			},
			Solution: []string{
				textf("P × Q = 2M × 2N = **%v × %v**, with its centre at (P/2, Q/2) = **(%v, %v)**.", P, Q, P/2, Q/2),
				textf("The bin is (%v, %v) from there, so D = √(%s² + %s²) = **%v**.",
					u, v, explain.Operand(u), explain.Operand(v), math.Hypot(u, v)),
			},
		}
	},
}

var filterByHand = problem.Generator{
	ID: "filter-by-hand", Title: "Multiply and invert", See: seeSteps,
	Make: func(r *problem.Random) problem.Problem {
		f := scaled(r.Row(4, 0, 4), 2)
		H := problem.Pick(r, []float64{1, 1, 0, 1}, []float64{1, 0.5, 0, 0.5}, []float64{0, 1, 1, 1}, []float64{0, 0.5, 1, 0.5})
		F := dft(f)[0]
		filter := func(H ...float64) []complex128 {
			return times(F, mapped(H, func(h float64) complex128 { return complex(h, 0) }))
		}
		G := filter(H...)
		g := realInverse(G)
		given := figure.Grid{
			Values: [][]float64{f, H}, Text: [][]string{mapped(F, figure.Complex), mapped(H, figure.Number)},
			Corner: "u", RowLabels: []string{"F", "H"}, ColLabels: counting(4),
		}
		solution := []string{"Multiply bin by bin, then invert: g(x) = ¼ Σ H(u)·F(u)·j^{ux}."}
		for x := range g {
			factors := mapped([]int{0, 1, 2, 3}, func(u int) complex128 { return fourier.Factor(-u*x, 4) })
			solution = append(solution, textf("g(%d) = ¼·[%s] = **%v**", x, complexSum(times(G, factors)), g[x]))
		}
		return problem.Problem{
			Question: "A signal of four samples has the uncentred transform F. Filter it with the transfer function H, and transform back.",
			Given:    []figure.Panel{{Title: "Spectrum and filter", Content: given}},
			Fields:   []problem.Field{problem.List("g(0) to g(3)", 4).To(1)},
			Answer:   g,
			Mistakes: []problem.Mistake{
				mistake("The inverse transform divides by the number of samples, 4.", scaled(g, 4)...),
				mistake("The signal is mirrored, because the factors of the forward DFT were used. The inverse DFT uses 1, j, −1, −j.", g[0], g[3], g[2], g[1]),
				mistake("That treats H as centred, but F is not centred. In this table both have DC at u = 0.",
					realInverse(filter(H[2], H[3], H[0], H[1]))...),
				mistake("That is the original signal: F was not multiplied by H.", f...),
			},
			Solution: solution,
		}
	},
}
