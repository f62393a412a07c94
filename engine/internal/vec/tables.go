package vec

// Lookup sets dst to the entries of the table at the samples, and reports whether
// those were all whole indices of it. If not, dst holds nothing of use. It may be src.
func Lookup(dst, src, table []float32) (exact bool) {
	need(len(table), 1)
	n := fitting(dst, src, src)
	return lookupSIMD(dst[:n], src, table, float32(len(table)-1)) && lookupPlain(dst[n:], src[n:], table)
}

func lookupPlain(dst, src, table []float32) (exact bool) {
	for i := range dst {
		level := int(clamp(src[i], float32(len(table)-1)))
		if float32(level) != src[i] {
			return false
		}
		dst[i] = table[level]
	}
	return true
}

// Histogram adds 1 to the count of each level. A level past the end counts as the last.
func Histogram(counts []int, levels []int32) {
	need(len(counts), 1)
	histogramSIMD(counts, levels)
}

func histogramPlain(counts []int, levels []int32) {
	for _, level := range levels {
		counts[min(uint(level), uint(len(counts)-1))]++
	}
}

// Clip sets dst to the samples limited to 0..top.
func Clip(dst, src []float32, top float32) {
	n := fitting(dst, src, src)
	clipSIMD(dst[:n], src, top)
	clipPlain(dst[n:], src[n:], top)
}

func clipPlain(dst, src []float32, top float32) {
	for i := range dst {
		dst[i] = clamp(src[i], top)
	}
}

// Round is [Levels] with the levels kept as float32.
func Round(dst, src []float32, top float32) {
	n := fitting(dst, src, src)
	roundSIMD(dst[:n], src, top)
	roundPlain(dst[n:], src[n:], top)
}

func roundPlain(dst, src []float32, top float32) {
	for i := range dst {
		dst[i] = float32(int64(float64(clamp(src[i], top)) + 0.5))
	}
}
