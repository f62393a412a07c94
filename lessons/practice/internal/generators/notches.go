package generators

import (
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

var notchMirror = problem.Generator{
	ID: "notch-mirror", Title: "A notch’s mirror", See: seeNotchMirror,
	Make: func(r *problem.Random) problem.Problem {
		P, Q := 100*r.Whole(2, 6), 100*r.Whole(2, 6)
		u, v := r.Sign()*5*r.Whole(2, 16), r.Sign()*5*r.Whole(2, 16)
		row, col := P/2+u, Q/2+v
		return problem.Problem{
			Question: textf("A centred spectrum of **%v rows** and **%v columns** has a spike in **row %v, column %v**, counting from 0. What is its offset from DC? Where else must a notch go?", P, Q, row, col),
			Fields:   []problem.Field{problem.List("Offset u, v", 2), problem.List("Mirror: row, column", 2)},
			Answer:   []float64{u, v, P/2 - u, Q/2 - v},
			Mistakes: []problem.Mistake{
				mistake("That is the offset of the mirror. Subtract the centre from the spike: rows below DC have u > 0.", -u, -v, same, same),
				mistake("That mirrors only the row. The mirror is on the other side of DC, in both directions.",
					same, same, P/2-u, col),
				mistake("That mirrors only the column. The mirror is on the other side of DC, in both directions.", same, same, row, Q/2-v),
				mistake("That is the mirror’s offset. Add the centre to get its row and column.", same, same, -u, -v),
				mistake("That mirrors about the middle of the picture, half a bin from DC. DC is at (P/2, Q/2).", same, same, P-1-row, Q-1-col),
			},
			Solution: []string{
				textf("DC is at (%v, %v), so the offset is (%v − %v, %v − %v) = **(%v, %v)**.",
					P/2, Q/2, row, P/2, col, Q/2, u, v),
				textf("A real sinusoid has a second spike at (−u, −v): (%s, %s) = **(%v, %v)**.",
					explain.Sum(P/2, -u), explain.Sum(Q/2, -v), P/2-u, Q/2-v),
			},
		}
	},
}

var notchForStripes = problem.Generator{
	ID: "notch-for-stripes", Title: "From stripes to a notch", See: seeSpikes,
	Make: func(r *problem.Random) problem.Problem {
		M, N, period, upright := 120*r.Whole(1, 5), 120*r.Whole(1, 5), problem.Pick(r, 4.0, 5, 6, 8, 10, 12), r.Bool()
		stripes, direction, side := "horizontal", "down", M
		offset := func(bins float64) []float64 { return []float64{bins, 0} }
		if upright {
			stripes, direction, side = "vertical", "across", N
			offset = func(bins float64) []float64 { return []float64{0, bins} }
		}
		plain, padded := offset(side/period), offset(2*side/period)
		return problem.Problem{
			Question: textf("An image of **%v rows** and **%v columns** has **%s** stripes that repeat every **%v** pixels. At which offset from DC is their spike, before and after padding to 2M × 2N? Of each pair of spikes, give the one whose offset is not negative.", M, N, stripes, period),
			Fields:   []problem.Field{problem.List("Unpadded u, v", 2), problem.List("Padded u, v", 2)},
			Answer:   then(plain, padded...),
			Mistakes: []problem.Mistake{
				mistake("That is the wrong axis. The spikes lie in the direction in which the brightness changes, at right angles to the stripes.", plain[1], plain[0], padded[1], padded[0]),
				mistake("That is the period. A bin counts the cycles that fit in the image, so finer stripes lie further out.", then(offset(period), same, same)...),
				mistake("Padding moves the spike. A grid that is twice as long holds twice as many cycles.", then(unchanged(2), plain...)...),
				mistake("Padding doubles the offset, and does not halve it. The bins are closer together, so the same frequency is more bins from DC.", then(unchanged(2), scaled(plain, 0.5)...)...),
			},
			Solution: []string{
				textf("The brightness changes %s the image, with %v/%v = %v cycles: **(%s)**.",
					direction, side, period, side/period, listed(plain)),
				textf("The padded grid holds twice as many cycles: **(%s)**.", listed(padded)),
			},
		}
	},
}
