package generators

import (
	"math"
	"slices"

	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

var iterateThreshold = problem.Generator{
	ID: "iterative-threshold", Title: "One round of the iterative threshold", See: seeIteration,
	Make: func(r *problem.Random) problem.Problem {
		values := r.Grid(2, 4, 0, 20)
		sorted := slices.Sorted(slices.Values(flat(values)))
		t, h := sorted[r.Int(1, 5)], segmentation.NewHistogram(rowImage(sorted))
		s, strict := h.Iterate(t)[0], h.Iterate(t - 1)[0]
		next := (s.M1 + s.M2) / 2
		return problem.Problem{
			Question: textf("The threshold is **T = %v**. Class 1 holds the pixels at or below T, and class 2 holds the others. Find the two class means, and the next threshold.", t),
			Given:    []figure.Panel{matrix("Image", values...)},
			Fields:   []problem.Field{problem.Decimal("Mean of class 1", 2), problem.Decimal("Mean of class 2", 2), problem.Decimal("Next T", 2)},
			Answer:   []float64{s.M1, s.M2, next},
			Unfit:    s.N2 == 0 || strict.N1 == 0,
			Mistakes: []problem.Mistake{
				mistake("The pixels that equal T were put in class 2. They belong to class 1.", strict.M1, strict.M2, (strict.M1+strict.M2)/2),
				mistake("That is the mean of all the pixels. Take the plain mean of the two class means, whatever the sizes of the classes.", same, same, s.Mean()),
				mistake("That is half the difference of the means. The next threshold is half their sum.", same, same, (s.M2-s.M1)/2),
			},
			Solution: []string{
				textf("m_{1} = (%s)/%v = **%v**", explain.Sum(sorted[:int(s.N1)]...), s.N1, s.M1),
				textf("m_{2} = %v/%v = **%v**, from the levels %s", s.N2*s.M2, s.N2, s.M2, listed(sorted[int(s.N1):])),
				textf("The next threshold is (%v + %v)/2 = **%v**.", s.M1, s.M2, next),
			},
		}
	},
}

var otsuByHand = problem.Generator{
	ID: "otsu", Title: "Otsu’s threshold", See: seeOtsuTable,
	Make: func(r *problem.Random) problem.Problem {
		const pixels = 20
		counts := r.Row(3, 1, 8)
		counts = append(counts, pixels-sum(counts))
		if counts[3] < 1 {
			return problem.Problem{Unfit: true}
		}
		h := segmentation.Histogram{Levels: []float64{0, 1, 2, 3}, Counts: counts}
		splits, best := h.Splits()[:3], h.Otsu()
		apart := best.M2 - best.M1
		var lines []string
		tied := false
		for _, s := range splits {
			tied = tied || s.T != best.T && best.Between()-s.Between() < 0.03
			lines = append(lines, textf("k = %v: P_{1}P_{2}(m_{1} − m_{2})² = %v × %v × (%v − %v)² = %v", s.T, s.P1(), 1-s.P1(), s.M1, s.M2, s.Between()))
		}
		return problem.Problem{
			Question: "A 2-bit image has this histogram. Class 1 holds the levels 0 to k. Find Otsu’s threshold k, and the between-class variance there.",
			Given:    []figure.Panel{columns("Histogram", "level", []string{"pixels"}, counts)},
			Fields:   []problem.Field{problem.Whole("k"), problem.Decimal("Between-class variance", 2)},
			Answer:   []float64{best.T, best.Between()},
			Unfit:    tied,
			Mistakes: []problem.Mistake{
				mistake("That is the first level of class 2. The threshold k is the last level of class 1.", best.T+1, same),
				mistake("That is the squared difference of the means alone. Multiply it by P_{1}P_{2}.", same, apart*apart),
				mistake("The difference of the means was not squared.", same, best.Between()/apart),
				mistake("That uses the numbers of pixels. P_{1} and P_{2} are fractions of all the pixels.", same, best.Between()*pixels*pixels),
				mistake("That is the variance of the whole image, which also includes the variance within the classes.", same, h.Variance()),
			},
			Solution: append(lines, textf("The largest is **%v**, at k = **%v**.", best.Between(), best.T)),
		}
	},
}

var suppressPixel = problem.Generator{
	ID: "suppression", Title: "Non-maximum suppression", See: seeCannySteps,
	Make: func(r *problem.Random) problem.Problem {
		gx, gy := r.Sign()*r.Whole(1, 16)*5, r.Sign()*r.Whole(1, 16)*5
		alpha, m := math.Atan2(gy, gx)*180/math.Pi, math.Round(math.Hypot(gx, gy))
		values := r.Grid(3, 3, max(int(m)-30, 0), int(m)+12)
		values[1][1] = m
		eighths := math.Round(alpha / 45)
		sin, cos := math.Sincos(eighths * math.Pi / 4)
		s, t := int(math.Round(cos)), int(math.Round(sin))
		// along gives the larger neighbour in a direction, and what is then left of the pixel.
		along := func(s, t int) []float64 {
			larger := max(values[1+s][1+t], values[1-s][1-t])
			return []float64{larger, m * index(m > larger)}
		}
		answer, around := along(s, t), slices.Delete(flat(values), 4, 5)
		verdict := textf("M = %v is larger than both, so it is kept: **%v**", m, m)
		if answer[1] == 0 {
			verdict = textf("M = %v is smaller than that, so it is suppressed: **0**", m)
		}
		return problem.Problem{
			Question: textf("At the centre pixel, the gradient is **g_{x} = %v** downwards and **g_{y} = %v** to the right. Round its direction to a multiple of 45°. What is the larger of the two magnitudes that the pixel is compared with, and what is its value after non-maximum suppression?", gx, gy),
			Given:    []figure.Panel{boxed(matrix("Magnitude M", values...), 1, 1, 1, 1)},
			Fields:   []problem.Field{problem.Whole("Larger neighbour"), problem.Whole("Result")},
			Answer:   answer,
			Unfit:    slices.Contains(around, m) || math.Abs(alpha-45*eighths) > 18,
			Mistakes: []problem.Mistake{
				mistake("Those neighbours lie along the edge, at right angles to the gradient. Compare along the gradient, and remember that x points down.", along(t, -s)...),
				mistake("That is the largest of all eight neighbours. Only the two along the gradient count.", slices.Max(around), m*index(m > slices.Max(around))),
			},
			Solution: []string{
				textf("α = atan2(%v, %v) = %s° from straight down, which rounds to %v°.", gy, gx, figure.Rounded(alpha, 1), 45*eighths),
				textf("The neighbours at the offsets (%d, %d) and (%d, %d) have %v and %v. The larger is **%v**.",
					s, t, -s, -t, values[1+s][1+t], values[1-s][1-t], answer[0]),
				verdict,
			},
		}
	},
}

var hysteresisRow = problem.Generator{
	ID: "hysteresis", Title: "Hysteresis thresholding", See: seeCannySteps,
	Make: func(r *problem.Random) problem.Problem {
		low := 10 * r.Int(2, 4)
		high, row := 5*low/2, make([]float64, 10)
		for y := range row {
			row[y] = problem.Pick(r, r.Whole(3, low-1), r.Whole(3, low-1), r.Whole(low+1, high-1), r.Whole(low+1, high-1), r.Whole(low+1, high-1), r.Whole(high+1, high+40))
		}
		kept := func(low, high int) []float64 {
			return scaled(floats(segmentation.Hysteresis(rowImage(row), float64(low), float64(high)).Pix), 1.0/white)
		}
		answer, strong, beside := kept(low, high), kept(high, high), make([]float64, len(row))
		for y := range row {
			beside[y] = answer[y] * slices.Max(strong[max(y-1, 0):min(y+2, len(row))])
		}
		return problem.Problem{
			Question: textf("These are the magnitudes along one thin ridge, after non-maximum suppression. The low threshold is **%d** and the high one is **%d**. Write 1 for each pixel that hysteresis keeps, and 0 for the others.", low, high),
			Given:    []figure.Panel{columns("Ridge", "y", []string{"M"}, row)},
			Fields:   []problem.Field{problem.List("Edges", len(row))},
			Answer:   answer,
			Mistakes: []problem.Mistake{
				mistake("That keeps only the strong pixels. A weak pixel that is connected to a strong one is kept too.", strong...),
				mistake("That keeps every weak pixel. A weak pixel is dropped unless it is connected to a strong one.", kept(low, low)...),
				mistake("That keeps only the weak pixels directly beside a strong one. The connection may go through any number of weak pixels.", beside...),
			},
			Solution: []string{
				textf("The strong pixels, with M ≥ %d, are: %s", high, listed(strong)),
				textf("From each of them, go left and right for as long as M ≥ %d: **%s**", low, listed(answer)),
			},
		}
	},
}

var houghVote = problem.Generator{
	ID: "hough-vote", Title: "A vote in the Hough transform", See: seeVotes,
	Make: func(r *problem.Random) problem.Problem {
		x, y, theta := r.Int(2, 30), r.Int(2, 30), r.Sign()*problem.Pick(r, 15.0, 30, 60, 75)
		rho := segmentation.Rho(x, y, theta)
		return problem.Problem{
			Question: textf("The edge pixel **(x, y) = (%d, %d)** votes in a Hough transform. For which distance ρ does it vote at the angle **θ = %v°**?", x, y, theta),
			Fields:   []problem.Field{problem.Decimal("ρ", 1)},
			Answer:   []float64{rho},
			Mistakes: []problem.Mistake{
				mistake("The sine and the cosine are exchanged. The line is x cos θ + y sin θ = ρ.", segmentation.Rho(y, x, theta)),
				mistake("The sign of the sine is wrong. The terms are added, and sin θ has the sign of θ.", segmentation.Rho(x, y, -theta)),
				mistake("The angle was taken in radians. Set your calculator to degrees.", segmentation.Rho(x, y, theta*180/math.Pi)),
				mistake("That is the distance from the origin to the pixel. ρ is the distance to the line, which depends on θ.", math.Hypot(float64(x), float64(y))),
			},
			Solution: []string{textf("ρ = x cos θ + y sin θ = %d × %v + %d × %s = **%v**",
				x, segmentation.Rho(1, 0, theta), y, explain.Operand(segmentation.Rho(0, 1, theta)), rho)},
		}
	},
}
