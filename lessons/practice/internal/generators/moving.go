package generators

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	seeBetween      = "resampling/between"
	seePixelCentres = "resampling/align"
	seeTransform    = "geometry/matrix"
	seeInverseMap   = "geometry/mapping"
	seeMatrixOrder  = "geometry/order"
)

var bilinearValue = problem.Generator{
	ID: "bilinear-value", Title: "Interpolate between four samples", See: seeBetween,
	Make: func(r *problem.Random) problem.Problem {
		values := scaledGrid(r.Grid(2, 2, 0, 20), 10)
		s, t := problem.Pick(r, 0.2, 0.25, 0.4, 0.6, 0.75, 0.8), problem.Pick(r, 0.2, 0.25, 0.4, 0.6, 0.75, 0.8)
		f := raster.FromRows(values, white)
		at := func(m geometry.Method, x, y float64) float64 { return m.Kernel().At(f, x, y, raster.Replicate) }
		nearest, g := at(geometry.Nearest, s, t), at(geometry.Bilinear, s, t)
		upper, lower := at(geometry.Bilinear, 0, t), at(geometry.Bilinear, 1, t)
		return problem.Problem{
			Question: textf("Find the value at the position **(%v, %v)**, by nearest-neighbour and by bilinear interpolation. The first coordinate is the row.", s, t),
			Given:    []figure.Panel{indexed("Samples f", values)},
			Fields:   []problem.Field{problem.Whole("Nearest neighbour"), problem.Decimal("Bilinear", 1)},
			Answer:   []float64{nearest, g},
			Mistakes: []problem.Mistake{
				mistake("That weighs each sample by its own distance. The nearer sample must have the larger weight, which is 1 minus its distance.", same, at(geometry.Bilinear, 1-s, 1-t)),
				mistake("That reads the first coordinate as the column. It is the row.", at(geometry.Nearest, t, s), at(geometry.Bilinear, t, s)),
				mistake("That is the plain mean of the four samples. It is right only in the middle, where the weights are equal.", same, f.Mean()),
				mistake("That rounds the position down. The nearest sample is found by rounding to the nearest whole number.", values[0][0], same),
			},
			Solution: []string{
				textf("The position rounds to (%v, %v), where f = **%v**.", math.Round(s), math.Round(t), nearest),
				textf("Along row 0: %v × %v + %v × %v = %v", 1-t, values[0][0], t, values[0][1], upper),
				textf("Along row 1: %v × %v + %v × %v = %v", 1-t, values[1][0], t, values[1][1], lower),
				textf("Between the rows: %v × %v + %v × %v = **%v**", 1-s, upper, s, lower, g),
			},
		}
	},
}

var resizeRow = problem.Generator{
	ID: "resize-row", Title: "Resize a row", See: seePixelCentres,
	Make: func(r *problem.Random) problem.Problem {
		row, to := scaled(r.Row(problem.Pick(r, 4, 5, 6), 0, 20), 10), problem.Pick(r, 8, 10, 20)
		y, scaling := r.Int(1, to-2), geometry.Scaling{From: len(row), To: to}
		value := func(q float64) float64 { return geometry.Bilinear.Kernel().At(rowImage(row), 0, q, raster.Replicate) }
		q, ratio := scaling.Source(y), float64(len(row))/float64(to)
		if q < 0 || q >= float64(len(row)-1) || math.Abs(100*q-math.Round(100*q)) > 1e-6 {
			return problem.Problem{Unfit: true}
		}
		wrong := func(says string, q float64) problem.Mistake { return mistake(says, q, value(q)) }
		left := int(q)
		t := q - float64(left)
		return problem.Problem{
			Question: textf("This row is enlarged to **%d** pixels by linear interpolation, with the outer edges of the two rows aligned. Find the source position q and the value of the new pixel y = **%d**. Both rows count from 0.", to, y),
			Given:    []figure.Panel{columns("Row", "q", []string{"f"}, row)},
			Fields:   []problem.Field{problem.Decimal("Position q", 2), problem.Decimal("Value", 1)},
			Answer:   []float64{q, value(q)},
			Mistakes: []problem.Mistake{
				wrong("That only scales y. Measure from the centres of the pixels: add ½ before you scale, and subtract ½ afterwards.", float64(y)*ratio),
				wrong("That aligns the first and the last samples. Here the outer edges of the rows are aligned.", geometry.Scaling{From: len(row), To: to, Corners: true}.Source(y)),
				wrong("That is the distance from the edge of the row. Sample 0 lies half a pixel from that edge, so subtract ½.", q+0.5),
				seeing(seeBetween, mistake("The two weights are exchanged. The nearer sample has the larger weight.", same, value(float64(left)+1-t))),
			},
			Solution: []string{
				textf("q = (%d + ½) × %d/%d − ½ = **%v**", y, len(row), to, q),
				textf("That is %v of the way from sample %d to sample %d.", t, left, left+1),
				textf("%v × %v + %v × %v = **%v**", 1-t, row[left], t, row[left+1], value(q)),
			},
		}
	},
}

// movedBy is where t takes (x, y), as an answer holds it.
func movedBy(t geometry.Transform, x, y float64) []float64 {
	p, q := t.Apply(x, y)
	return []float64{p, q}
}

var combineTransforms = problem.Generator{
	ID: "combine-transforms", Title: "Combine two transformations", See: seeMatrixOrder,
	Make: func(r *problem.Random) problem.Problem {
		x, y, down, right := r.Whole(1, 9), r.Whole(1, 9), r.Whole(1, 9), r.Whole(1, 9)
		degrees, rotatesFirst := problem.Pick(r, 90.0, 270.0), r.Bool()
		both := func(degrees float64, rotatesFirst bool) []float64 {
			if rotatesFirst {
				return movedBy(geometry.Rotation(degrees).Then(geometry.Translation(down, right)), x, y)
			}
			return movedBy(geometry.Translation(down, right).Then(geometry.Rotation(degrees)), x, y)
		}
		R, answer := geometry.Rotation(degrees), both(degrees, rotatesFirst)
		question := textf("The point **(%v, %v)** is **translated** by **(%v, %v)**, and then rotated about the origin by **%v**° anticlockwise.", x, y, down, right, degrees)
		first, between := "The translation gives (%v, %v).", []float64{x + down, y + right}
		if rotatesFirst {
			question = textf("The point **(%v, %v)** is **rotated** about the origin by **%v**° anticlockwise, and then translated by **(%v, %v)**.", x, y, degrees, down, right)
			first, between = "The rotation gives (%v, %v).", movedBy(R, x, y)
		}
		return problem.Problem{
			Question: question + " Where does it end? The x axis points down, and the y axis points right.",
			Fields:   []problem.Field{problem.Whole("x′"), problem.Whole("y′")},
			Answer:   answer,
			Mistakes: []problem.Mistake{
				mistake("That applies the two steps in the other order. In a product of matrices, the first step stands on the right.", both(degrees, !rotatesFirst)...),
				seeing(seeTransform, mistake("That rotates clockwise. Anticlockwise, x′ = x·cos θ − y·sin θ and y′ = x·sin θ + y·cos θ.", both(-degrees, rotatesFirst)...)),
				mistake("That is the point after the first step only.", between...),
			},
			Solution: []string{
				textf("Here cos θ = 0 and sin θ = %v, so the rotation gives x′ = %v·y and y′ = %v·x.", R[1][0], R[0][1], R[1][0]),
				textf(first, between[0], between[1]),
				textf("The second step takes that to (**%v**, **%v**).", answer[0], answer[1]),
			},
		}
	},
}

var findSource = problem.Generator{
	ID: "find-source", Title: "Find the source of a pixel", See: seeInverseMap,
	Make: func(r *problem.Random) problem.Problem {
		a, c, d := problem.Pick(r, 2.0, 4, 5), r.Whole(1, 3), problem.Pick(r, 2.0, 4, 5)
		down, right, x, y := r.Whole(1, 9), r.Whole(1, 9), r.Whole(10, 30), r.Whole(20, 50)
		t := geometry.Transform{{a, 0, down}, {c, d, right}, {0, 0, 1}}
		back, _ := t.Inverse()
		source := movedBy(back, x, y)
		return problem.Problem{
			Question: textf("The matrix T takes the column (x, y, 1) of an image f to (x′, y′, 1) in the result g. At which position (x, y) does inverse mapping read f for the pixel **(%v, %v)** of g?", x, y),
			Given:    []figure.Panel{matrix("Matrix T", t.Rows()...)},
			Fields:   []problem.Field{problem.Decimal("x", 2), problem.Decimal("y", 2)},
			Answer:   source,
			Unfit:    source[1] < 0 || math.Abs(100*source[1]-math.Round(100*source[1])) > 1e-6,
			Mistakes: []problem.Mistake{
				seeing(seeTransform, mistake("That applies T itself. The source of a pixel is found with the inverse of T.", movedBy(t, x, y)...)),
				seeing(seeMatrixOrder, mistake("That divides before it subtracts the translation. T translates last, so its inverse must remove the translation first.",
					x/a-down, (y-c*x/a)/d-right)),
				mistake("That leaves out the shear. The second row of T also adds a multiple of x to y′.", same, (y-right)/d),
			},
			Solution: []string{
				textf("The first row says %v = %v·x + %v, so x = **%v**.", x, a, down, source[0]),
				textf("The second row says %v = %v·x + %v·y + %v.", y, c, d, right),
				textf("So y = (%v − %v − %v)/%v = **%v**.", y, c*source[0], right, d, source[1]),
			},
		}
	},
}
