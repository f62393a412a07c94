//go:build !wasm || !go1.27

package vec

// Without the assembly, each kernel is its plain twin.

func tallySIMD(groups []group, levels []int32, steps *[16]group) {
	tallyPlain(groups, levels, steps)
}

func mediansSIMD(dst []float32, groups []group, size int, w *windowSums) {
	mediansPlain(dst, groups, size, w)
}

func ranksSIMD(dst []int32, groups []group, size int, w *windowSums, levels []int32) {
	ranksPlain(dst, groups, size, w, levels)
}

func addSIMD(dst, a, b []float32) { addPlain(dst, a, b) }

func multiplySIMD(dst, a, b []float32) { multiplyPlain(dst, a, b) }

func minSIMD(dst, a, b []float32) { minPlain(dst, a, b) }

func maxSIMD(dst, a, b []float32) { maxPlain(dst, a, b) }

func absSumSIMD(dst, a, b []float32) { absSumPlain(dst, a, b) }

func hypotSIMD(dst, a, b []float32) { hypotPlain(dst, a, b) }

func foldSumSIMD(dst, src []float32, n int, scale float32) { foldSumPlain(dst, src, n, scale) }

func foldMaxSIMD(dst, src []float32, n int) { foldMaxPlain(dst, src, n) }

func transposeBandSIMD(dst []float32, dstStride int, src []float32, srcStride, cols int) {
	transposePlain(dst, dstStride, src, srcStride, transposeBand, cols)
}

func orderSIMD(a, b []float32) { orderPlain(a, b) }

func median3x3SIMD(dst, above, middle, below []float32) {
	median3x3Plain(dst, above, middle, below)
}

func replaceSIMD(s *RankSet, leave, enter []int32, stride int) {
	replacePlain(s, leave, enter, stride)
}

func rangeSIMD(src []float32, low, high float32) (newLow, newHigh float32) {
	return rangePlain(src, low, high)
}

func finiteSIMD(src []float32) bool { return finitePlain(src) }

func levelsSIMD(dst []int32, src []float32, top float32) (exact bool) {
	return levelsPlain(dst, src, top)
}

func weightedSumSIMD(dst []float32, terms []Term) { weightedSumPlain(dst, terms) }

func wideSumSIMD(dst []float64, terms []Term) { weightedSumPlain(dst, terms) }

func slideSumSIMD(dst []float32, sums []float64, enter, leave []float32, scale float64) {
	slideSumPlain(dst, sums, enter, leave, scale)
}

func log1pSIMD(dst, src []float32) { log1pPlain(dst, src) }

func graySIMD(dst []byte, src []float32, low, scale float32) {
	grayPlain(dst, src, low, scale)
}

func colorSIMD(dst []byte, red, green, blue []float32, low, scale float32) {
	colorPlain(dst, red, green, blue, low, scale)
}

func nearestSIMD(means, choices []float32, sums []float64, goals []float32, n float64, stride int) {
	nearestPlain(means, choices, sums, goals, n, stride)
}

func butterworthSIMD(dst, src []float32, shift, scale, k1, k2 float32, order, _ int) {
	butterworthPlain(dst, src, shift, scale, k1, k2, order)
}

func totalSIMD(src []float32) float64 { return totalPlain(src) }

func squaredErrorSIMD(a, b []float32) float64 { return squaredErrorPlain(a, b) }

func repeatSIMD(dst, src []float32, n int) { repeatPlain(dst[:n*len(src)], src, n) }

func bellSIMD(dst, src []float32, shift, scale, k1, k2 float32) {
	bellPlain(dst, src, shift, scale, k1, k2)
}

func betweenSIMD(dst, src []float32, low, high, inside, outside float32) {
	betweenPlain(dst, src, low, high, inside, outside)
}

func squareOverSIMD(dst, src []float32, above, below float32) {
	squareOverPlain(dst, src, above, below)
}

func geometricMeanSIMD(dst, src, other []float32, plusA, plusB float32) {
	geometricMeanPlain(dst, src, other, plusA, plusB)
}

func affineSIMD(dst, src []float32, shift, scale, plus float32) {
	affinePlain(dst, src, shift, scale, plus)
}

func lookupSIMD(dst, src, table []float32, _ float32) (exact bool) {
	return lookupPlain(dst, src, table)
}

func histogramSIMD(counts []int, levels []int32) {
	histogramPlain(counts, levels)
}

func clipSIMD(dst, src []float32, top float32) {
	clipPlain(dst, src, top)
}

func roundSIMD(dst, src []float32, top float32) {
	roundPlain(dst, src, top)
}

func drawsSIMD(dst []float32, seed, first uint32) { drawsPlain(dst, seed, first) }
