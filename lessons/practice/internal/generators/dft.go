package generators

import (
	"math"
	"math/cmplx"
	"strings"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

func dft(values ...[]float64) [][]complex128 {
	return fourier.DFT(fourier.Matrix(raster.FromRows(values, white)))
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }

var magnitudeAndPhase = problem.Generator{
	ID: "magnitude-and-phase", Title: "Magnitude and phase", See: seePolar,
	Make: func(r *problem.Random) problem.Problem {
		a, b := rightTriangle(r)
		re, im := r.Sign()*a, r.Sign()*b
		F := fourier.Spectrum{Re: rowImage([]float64{re}), Im: rowImage([]float64{im})}
		magnitude, phase := F.Magnitude().At(0, 0), F.Phase().At(0, 0)
		mistakes := []problem.Mistake{
			mistake("That adds the two parts. They are at right angles, so use Pythagoras.", a+b, same),
			mistake("That is the power spectrum, |F|². The magnitude is its square root.", a*a+b*b, same),
			mistake("That angle is in radians. Multiply by 180/π.", same, phase),
			mistake("That is the arctangent of real over imaginary. The phase is measured from the real axis.", same, degrees(math.Atan2(re, im))),
			mistake("The sign is reversed. The phase has the sign of the imaginary part.", same, -degrees(phase)),
		}
		if re < 0 {
			mistakes = append(mistakes, mistake("A plain arctangent cannot tell F from −F. The real part is negative, so the angle is beyond ±90°.", same, degrees(math.Atan(im/re))))
		}
		return problem.Problem{
			Question: textf("One bin of a spectrum holds **%v**. Find its magnitude, and its phase from −180° to 180°.", complex(re, im)),
			Fields:   []problem.Field{problem.Whole("|F|"), problem.Decimal("Phase", 1).In("°")},
			Answer:   []float64{magnitude, degrees(phase)},
			Mistakes: mistakes,
			Solution: []string{
				textf("|F| = √(%s² + %s²) = **%v**", explain.Operand(re), explain.Operand(im), magnitude),
				textf("arctan(%v/%v) = %v° is the angle to the real axis. In the quadrant of (%v, %v) that makes **%v°**.", b, a, degrees(math.Atan(b/a)), re, im, degrees(phase)),
			},
		}
	},
}

var dcTerm = problem.Generator{
	ID: "dc-term", Title: "The DC term", See: seeDFTTables,
	Make: func(r *problem.Random) problem.Problem {
		values, added := r.Grid(4, 4, 0, 6), r.Whole(2, 9)
		dc := real(dft(values...)[0][0])
		energy := sum(mapped(flat(values), func(v float64) float64 { return v * v }))
		return problem.Problem{
			Question: textf("Find F(0, 0) of this image. If **%v** is then added to every pixel, by how much do F(0, 0) and F(0, 1) grow?", added),
			Given:    []figure.Panel{indexed("Image f", values)},
			Fields: []problem.Field{
				problem.Whole("F(0, 0)"), problem.Whole("Growth of F(0, 0)"), problem.Whole("Growth of F(0, 1)"),
			},
			Answer: []float64{dc, 16 * added, 0},
			Mistakes: []problem.Mistake{
				mistake("That is the mean. The forward transform does not divide, so DC is the sum: MN times the mean.", dc/16, same, same),
				mistake("That is the energy, the sum of squares. DC is the plain sum.", energy, same, same),
				mistake("That is how much the mean grows. DC is the sum, and each of the 16 pixels adds to it.", same, added, same),
				seeing(seeDFTTerms, mistake("A constant has no frequency other than 0. Along a row the factors 1, −j, −1, j cancel, so only DC changes.", same, same, 16*added)),
			},
			Solution: []string{
				textf("At (0, 0) every factor is 1, so add up the rows: %s = **%v**.", explain.Sum(mapped(values, sum)...), dc),
				textf("Each of the 16 pixels adds %v to that sum: **%v**.", added, 16*added),
				textf("In F(0, 1) each row adds %v·(1 − j − 1 + j) = **0**.", added),
			},
		}
	},
}

var dftCoefficient = problem.Generator{
	ID: "dft-coefficient", Title: "One DFT coefficient", See: seeDFTTerms,
	Make: func(r *problem.Random) problem.Problem {
		values, u, v := r.Grid(4, 4, 0, 0), r.Int(0, 3), r.Int(0, 3)
		for range 7 {
			values[r.Int(0, 3)][r.Int(0, 3)] = r.Whole(1, 9)
		}
		F := dft(values...)
		// gathered[k] sums the pixels whose factor is (−j)^k.
		var gathered [4]float64
		factors := make([][]string, 4)
		for x, row := range values {
			for y, f := range row {
				gathered[(u*x+v*y)%4] += f
				factors[x] = append(factors[x], figure.Complex(fourier.Factor(u*x+v*y, 4)))
			}
		}
		return problem.Problem{
			Question: textf("Find **F(%d, %d)** of this 4×4 image.", u, v),
			Given:    []figure.Panel{indexed("Image f", values)},
			Fields:   []problem.Field{problem.Complex(textf("F(%d, %d)", u, v))},
			Answer:   parts(F[u][v]),
			Mistakes: []problem.Mistake{
				mistake("That is the conjugate, from e^{+j…}. The forward transform’s factors are 1, −j, −1, j.", parts(cmplx.Conj(F[u][v]))...),
				mistake("u and v are swapped. Here u goes with the row x, and v with the column y.", parts(F[v][u])...),
				mistake("That counts x and y from 1, which changes every factor. They start at 0.",
					parts(F[u][v]*fourier.Factor(u+v, 4))...),
				mistake("That divides by MN = 16, which only the inverse transform does.", parts(F[u][v]/16)...),
			},
			Solution: []string{
				textf("Each pixel’s factor is e^{−j2π(%dx + %dy)/4} = (−j)^{%dx + %dy}.", u, v, u, v),
				textf("The pixels with the factor 1 sum to %v, those with −j to %v, with −1 to %v, and with j to %v.", gathered[0], gathered[1], gathered[2], gathered[3]),
				textf("F(%d, %d) = (%v − %v) + (%v − %v)j = **%v**",
					u, v, gathered[0], gathered[2], gathered[3], gathered[1], F[u][v]),
			},
			Working: []figure.Panel{{Title: "Factors", Content: figure.Grid{Values: values, Text: factors}}},
		}
	},
}

// landing returns where centring an M×N spectrum puts the bin (u, v).
func landing(M, N, u, v int) []float64 {
	marked := raster.New(M, N, 1, 1)
	marked.Set(u, v, 1)
	for i, mark := range fourier.Shift(marked).Pix {
		if mark == 1 {
			return floats([]int{i / N, i % N})
		}
	}
	return nil
}

var dcPosition = problem.Generator{
	ID: "dc-position", Title: "Where DC moves", See: seeCentering,
	Make: func(r *problem.Random) problem.Problem {
		M, N := 2*r.Int(3, 16), 2*r.Int(3, 16)
		u, v := r.Int(M/2+1, M-1), r.Int(1, N/2-1)
		dc, bin := landing(M, N, 0, 0), landing(M, N, u, v)
		return problem.Problem{
			Question: textf("An image of **%d rows** and **%d columns** is multiplied by (−1)^{x+y} and transformed. In which row and column is DC now? Where is the bin that was at **(%d, %d)**? Count from 0.", M, N, u, v),
			Fields:   []problem.Field{problem.List("DC: row, column", 2), problem.List("That bin: row, column", 2)},
			Answer:   then(dc, bin...),
			Mistakes: []problem.Mistake{
				mistake("Row and column are swapped. The row moves by M/2, half the number of rows.", dc[1], dc[0], same, same),
				mistake("That counts from 1, as MATLAB does. From 0, DC is at (M/2, N/2).", dc[0]+1, dc[1]+1, same, same),
				mistake("That is one bin too few. An even side has two middle bins, and DC moves to the second of them.", dc[0]-1, dc[1]-1, same, same),
				mistake("That row is outside the spectrum. The spectrum is periodic, so what leaves at the bottom comes back at the top.", same, same, bin[0]+float64(M), bin[1]),
			},
			Solution: []string{
				textf("Every bin moves by (M/2, N/2), so DC goes from (0, 0) to **(%s)**.", listed(dc)),
				textf("(%d + %v, %d + %v) = (%v, %v). That row is past the last, so it wraps round by %d to **(%s)**.", u, dc[0], v, dc[1], bin[0]+float64(M), bin[1], M, listed(bin)),
			},
		}
	},
}

var checkerboard = problem.Generator{
	ID: "checkerboard", Title: "The checkerboard", See: seeCheckerboard,
	Make: func(r *problem.Random) problem.Problem {
		values, x := r.Grid(4, 4, 1, 6), r.Int(0, 3)
		product := fourier.Checkerboard(raster.FromRows(values, white))
		row, F := floats(product.Row(x)), fourier.DFT(fourier.Matrix(product))
		return problem.Problem{
			Question: textf("Multiply this image by (−1)^{x+y}. What is row **x = %d** of the product? What does the product’s transform hold at (2, 2)?", x),
			Given:    []figure.Panel{indexed("Image f", values)},
			Fields:   []problem.Field{problem.List(textf("Row %d", x), 4), problem.Whole("Transform at (2, 2)")},
			Answer:   then(row, real(F[2][2])),
			Mistakes: []problem.Mistake{
				mistake("The signs are reversed. A pixel keeps its sign where x + y is even.",
					then(scaled(row, -1), same)...),
				mistake("The whole row has one sign. The exponent is x + y, so the sign alternates along the row too.", then(scaled(values[x], math.Copysign(1, row[0])), same)...),
				mistake("That is the sum of the product, which is at (0, 0). The DC of the original has moved to (2, 2).", then(unchanged(4), real(F[0][0]))...),
			},
			Solution: []string{
				textf("Change the sign wherever %d + y is odd: **%s**.", x, listed(row)),
				textf("The spectrum moves by (2, 2), so that bin holds the original’s DC, the sum of f: %s = **%v**.", explain.Sum(mapped(values, sum)...), real(F[2][2])),
			},
		}
	},
}

func drawCoefficient(r *problem.Random) complex128 {
	return complex(r.Sign()*r.Whole(1, 9), r.Sign()*r.Whole(1, 9))
}

var conjugateSymmetry = problem.Generator{
	ID: "conjugate-symmetry", Title: "Symmetry of a real image", See: seeSymmetry,
	Make: func(r *problem.Random) problem.Problem {
		M, N, z := 2*r.Whole(4, 10), 2*r.Whole(4, 10), drawCoefficient(r)
		u, v := r.Whole(1, int(M)/2-1), r.Whole(1, int(N)/2-1)
		return problem.Problem{
			Question: textf("A real image of **%v rows** and **%v columns** has **F(%v, %v) = %v**. Which other bin of the uncentred table follows from this by conjugate symmetry, and what does it hold?", M, N, u, v, z),
			Fields:   []problem.Field{problem.List("Its u, v", 2), problem.Complex("Its value")},
			Answer:   []float64{M - u, N - v, real(z), -imag(z)},
			Mistakes: []problem.Mistake{
				seeing(seePeriodicity, mistake("That is the right frequency, but the indices of the table start at 0. Add one period, (M, N), to find it there.", -u, -v, same, same)),
				mistake("That mirrors the table about its middle. The mirror is about DC, so −u is at M − u.", M-1-u, N-1-v, same, same),
				mistake("Only u was mirrored. The mirror bin is opposite in both u and v.", M-u, v, same, same),
				mistake("The magnitudes are equal, but the values are conjugates: the imaginary part changes sign.", same, same, real(z), imag(z)),
				mistake("Only the imaginary part changes sign. The real part is even.", same, same, -real(z), -imag(z)),
			},
			Solution: []string{
				textf("For a real image, F(−u, −v) is the conjugate of F(u, v): **%v**.", cmplx.Conj(z)),
				textf("The spectrum is periodic, so (%v, %v) is the bin (%v − %v, %v − %v) = **(%v, %v)**.", -u, -v, M, u, N, v, M-u, N-v),
			},
		}
	},
}

var shiftTheorem = problem.Generator{
	ID: "shift-theorem", Title: "The shift theorem", See: seeTranslation,
	Make: func(r *problem.Random) problem.Problem {
		const side = 8
		u, v, down, across, z := r.Int(1, 3), r.Int(1, 3), r.Int(2, 5), r.Int(2, 5), drawCoefficient(r)
		steps := u*down + v*across
		factor := fourier.Factor(steps, side)
		return problem.Problem{
			Question: textf("An 8×8 image has **F(%d, %d) = %v**. It is moved **%d rows down** and **%d columns to the right**, wrapping round. What does that bin hold now?", u, v, z, down, across),
			Fields:   []problem.Field{problem.Complex(textf("New F(%d, %d)", u, v))},
			Answer:   parts(z * factor),
			Mistakes: []problem.Mistake{
				mistake("Only the magnitude stays the same. The phase changes by −2π(u·x_{0}/M + v·y_{0}/N). Do not leave out the divisors M and N.", parts(z)...),
				mistake("The change of phase has the wrong sign. Moving by +(x_{0}, y_{0}) multiplies by e^{−j…}.",
					parts(z*cmplx.Conj(factor))...),
				mistake("That is the factor alone. Multiply the old value by it.", parts(factor)...),
			},
			Solution: []string{
				textf("The factor is e^{−j2π(%d·%d + %d·%d)/8} = e^{−j2π·%d/8} = %v.", u, down, v, across, steps, factor),
				textf("(%v)·(%v) = **%v**, with the same magnitude as before.", z, factor, z*factor),
			},
			// Only quarter turns keep the numbers whole.
			Unfit: steps%2 != 0,
		}
	},
}

// complexSum writes values as "3 + (1 − j) + (−2)".
func complexSum(terms []complex128) string {
	return strings.Join(mapped(terms, func(z complex128) string {
		text := figure.Complex(z)
		if strings.ContainsAny(text, "+−") {
			return "(" + text + ")"
		}
		return text
	}), " + ")
}
