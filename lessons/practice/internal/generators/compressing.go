package generators

import (
	"math"
	"slices"

	"pixelwave/engine/compression"
	"pixelwave/engine/histogram"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	seeHuffman    = "coding/huffman"
	seeRuns       = "coding/runs"
	seePrediction = "coding/prediction"
	seeJPEGWords  = "jpeg/words"
)

var huffmanByHand = problem.Generator{
	ID: "huffman", Title: "Entropy and a Huffman code", See: seeHuffman,
	Make: func(r *problem.Random) problem.Problem {
		const pixels = 20
		counts := r.Row(4, 1, 6)
		counts = problem.Shuffled(r, append(counts, pixels-sum(counts))...)
		if slices.Min(counts) < 1 {
			return problem.Problem{Unfit: true}
		}
		p, entropy, tree := scaled(counts, 1.0/pixels), histogram.Entropy(counts), compression.Huffman(counts, compression.MergedFirst)
		lengths := mapped(tree.Words(len(p)-1), func(word string) float64 { return float64(len(word)) })
		sums := mapped(tree.Nodes[len(p):], func(node compression.Node) float64 { return node.Probability })
		// Each level in turn, from the rarest, joins one growing node.
		sorted, chained := slices.Sorted(slices.Values(p)), 0.0
		for i := 2; i <= len(p); i++ {
			chained += sum(sorted[:i])
		}
		return problem.Problem{
			Question: "An image has five levels with these probabilities. Find its entropy, and the average length of a Huffman code for it.",
			Given:    []figure.Panel{columns("Normalized histogram", "level", []string{"p"}, p)},
			Fields:   []problem.Field{problem.Decimal("Entropy H", 2).In("bits"), problem.Decimal("Average length", 2).In("bits")},
			Answer:   []float64{entropy, tree.AverageLength()},
			Mistakes: []problem.Mistake{
				mistake("That uses the natural logarithm. For bits, use log_{2}p = ln p / ln 2.", entropy*math.Ln2, same),
				mistake("That uses the logarithm to base 10. For bits, use base 2.", entropy*math.Log10(2), same),
				mistake("The minus sign is missing. Each log_{2}p is negative, and the entropy is positive.", -entropy, same),
				mistake("That is the plain mean of the lengths. Multiply each length by its probability, and add.", same, sum(lengths)/float64(len(p))),
				mistake("The newest node was merged again every time. After each merge, look again for the two smallest probabilities.", same, chained),
			},
			Solution: []string{
				textf("H = −Σ p·log_{2}p = %s = **%v** bits", explain.Sum(mapped(p, func(p float64) float64 { return -p * math.Log2(p) })...), entropy),
				textf("Merging the two smallest each time gives nodes of %s.", listed(sums)),
				textf("The code words then have the lengths %s. Other choices in a tie give the same average.", listed(lengths)),
				textf("L_{avg} = %s = **%v** bits", products(p, lengths), tree.AverageLength()),
			},
		}
	},
}

var runLengths = problem.Generator{
	ID: "run-lengths", Title: "Run-length coding", See: seeRuns,
	Make: func(r *problem.Random) problem.Problem {
		const pixels, lengthBits = 12, 4
		depth := r.Whole(3, 8)
		var row []float64
		for len(row) < pixels {
			row = append(row, slices.Repeat([]float64{r.Whole(0, top3)}, r.Int(1, 5))...)
		}
		row = row[:pixels]
		runs := compression.Runs(rowImage(row).Pix)
		pairs, n := "", float64(len(runs))
		for _, run := range runs {
			pairs += textf(" (%v, %d)", run.Level, run.Length)
		}
		plain, coded := pixels*depth, n*(depth+lengthBits)
		return problem.Problem{
			Question: textf("A level takes **%v bits**. This row is stored as pairs of a level and a length, and a length takes **%d bits**. How many bits do the pairs take, and what is the compression ratio?", depth, lengthBits),
			Given:    []figure.Panel{matrix("Row", row)},
			Fields:   []problem.Field{problem.Whole("Bits"), problem.Decimal("Compression ratio C", 2)},
			Answer:   []float64{coded, plain / coded},
			Mistakes: []problem.Mistake{
				mistake("That ratio is upside down. Divide the bits before compression by the bits after it.", same, coded/plain),
				mistake("Only the levels were counted. Each run also stores its length.", n*depth, pixels/n),
				mistake("Only the lengths were counted. Each run also stores its level.", n*lengthBits, plain/(n*lengthBits)),
				mistake("That is the relative redundancy, 1 − 1/C.", same, 1-coded/plain),
			},
			Solution: []string{
				"The runs are" + pairs + ".",
				textf("They take %v × (%v + %d) = **%v** bits, and the pixels take %d × %v = %v bits.", n, depth, lengthBits, coded, pixels, depth, plain),
				textf("C = %v/%v = **%v**", plain, coded, plain/coded),
			},
		}
	},
}

var decodePrediction = problem.Generator{
	ID: "predictive-decoding", Title: "Decode prediction errors", See: seePrediction,
	Make: func(r *problem.Random) problem.Problem {
		first, errors := r.Whole(50, 200), r.Row(5, -6, 6)
		decode := func(errors []float64) []float64 {
			return floats(compression.Predictor{Left: 1}.Decode(rowImage(then([]float64{first}, errors...))).Pix[1:])
		}
		row := decode(errors)
		return problem.Problem{
			Question: textf("Each pixel of a row was predicted by its left neighbour. The first pixel is **%v**, and these are the errors e = f − prediction of the next five. Find those five pixels.", first),
			Given:    []figure.Panel{matrix("Prediction errors", errors)},
			Fields:   []problem.Field{problem.List("Pixels", len(errors))},
			Answer:   row,
			Mistakes: []problem.Mistake{
				mistake("Each error was added to the first pixel. Add it to the pixel that was decoded just before.", mapped(errors, func(e float64) float64 { return first + e })...),
				mistake("The errors were subtracted. Since e = f − prediction, the decoder adds e.", decode(scaled(errors, -1))...),
				mistake("The signs of the errors were lost. A negative error makes the pixel darker than its neighbour.", decode(mapped(errors, math.Abs))...),
			},
			Solution: []string{
				textf("The second pixel is %s = %v. Each later error is added to the newest pixel.", explain.Sum(first, errors[0]), row[0]),
				textf("The pixels are **%s**.", listed(row)),
			},
		}
	},
}

var flatBlockDC = problem.Generator{
	ID: "jpeg-dc", Title: "A flat block through JPEG", See: seeJPEGWords,
	Make: func(r *problem.Random) problem.Problem {
		level, step := r.Whole(30, 225), problem.Pick(r, 16.0, 24, 32, 40, 80)
		// from gives the answer that follows from a DC coefficient, and its way back to a level.
		from := func(dc, gain, shift float64) []float64 {
			stored := compression.Quantize(dc, step)
			return []float64{dc, stored, stored*step/gain + shift}
		}
		shifted := level - compression.LevelShift
		answer := from(8*shifted, 8, compression.LevelShift)
		return problem.Problem{
			Question: textf("All the pixels of an 8 × 8 block have the level **%v**. JPEG quantizes its DC coefficient with the step **Q = %v**. Find the DC coefficient, the quantized value, and the level of the decoded block.", level, step),
			Fields:   []problem.Field{problem.Whole("DC coefficient"), problem.Whole("Quantized value"), problem.Whole("Decoded level")},
			Answer:   answer,
			Unfit:    math.Abs(math.Mod(answer[0], step)) == step/2,
			Mistakes: []problem.Mistake{
				mistake("The level shift is missing. Subtract 128 before the DCT.", from(8*level, 8, 0)...),
				mistake("That is the mean of the shifted block. The DC coefficient is 8 times the mean.", from(shifted, 1, compression.LevelShift)...),
				mistake("The decoder must add 128 again.", same, same, answer[2]-compression.LevelShift),
			},
			Solution: []string{
				textf("T(0, 0) = 8 × (%v − 128) = **%v**", level, answer[0]),
				textf("%v/%v = %v, which rounds to **%v**.", answer[0], step, answer[0]/step, answer[1]),
				textf("The decoder gets %v × %v = %v, so each pixel is %v/8 + 128 = **%v**.", answer[1], step, answer[1]*step, answer[1]*step, answer[2]),
			},
		}
	},
}

var quantizeAndZigzag = problem.Generator{
	ID: "jpeg-zigzag", Title: "Quantize, and read in zigzag order", See: seeJPEGWords,
	Make: func(r *problem.Random) problem.Problem {
		const count = 6
		t, table, order := r.Grid(3, 3, -70, 70), compression.StepsAt(50), compression.Zigzag()
		steps := mapped([]int{0, 1, 2}, func(u int) []float64 { return floats(table[u*compression.Side:][:3]) })
		read := func(places []int, round func(float64) float64) []float64 {
			return mapped(places, func(place int) float64 {
				u, v := place/compression.Side, place%compression.Side
				return round(t[u][v] / steps[u][v])
			})
		}
		zigzag := order[:count]
		ratios, answer := read(zigzag, func(ratio float64) float64 { return ratio }), read(zigzag, math.Round)
		return problem.Problem{
			Question: "These are the top left corners of a block’s DCT and of its quantization table. Give the first six quantized values in JPEG’s zigzag order, starting with DC.",
			Given:    []figure.Panel{matrix("Coefficients T", t...), matrix("Steps Q", steps...)},
			Fields:   []problem.Field{problem.List("Values", count)},
			Answer:   answer,
			Unfit:    slices.ContainsFunc(ratios, func(ratio float64) bool { return ratio-math.Floor(ratio) == 0.5 }),
			Mistakes: []problem.Mistake{
				mistake("That reads row by row. The zigzag follows the diagonals.", read([]int{0, 1, 2, 8, 9, 10}, math.Round)...),
				mistake("That zigzag starts downwards. JPEG first moves to the right, to (0, 1).", read([]int{0, 8, 1, 2, 9, 16}, math.Round)...),
				mistake("The decimals were cut off. Round to the nearest whole number.", read(zigzag, math.Trunc)...),
				mistake("The values were rounded down. Round to the nearest whole number.", read(zigzag, math.Floor)...),
			},
			Solution: []string{
				"The order is (0, 0), (0, 1), (1, 0), (2, 0), (1, 1), (0, 2).",
				textf("In that order, T/Q is %s.", listed(ratios)),
				textf("Rounded, the values are **%s**.", listed(answer)),
			},
		}
	},
}
