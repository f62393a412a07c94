package vec

import "slices"

// FoldSum sets dst[i] to scale times the sum of the i-th run of n samples.
func FoldSum(dst, src []float32, n int, scale float32) {
	need(len(src), n*len(dst))
	k := whole(len(dst))
	foldSumSIMD(dst[:k], src, n, scale)
	foldSumPlain(dst[k:], src[k*n:], n, scale)
}

func foldSumPlain(dst, src []float32, n int, scale float32) {
	for i := range dst {
		var sum float32
		for _, r := range src[i*n:][:n] {
			sum += r
		}
		dst[i] = sum * scale
	}
}

// FoldMax sets dst[i] to the largest of the i-th run of n samples.
func FoldMax(dst, src []float32, n int) {
	need(len(src), n*len(dst))
	k := whole(len(dst))
	foldMaxSIMD(dst[:k], src, n)
	foldMaxPlain(dst[k:], src[k*n:], n)
}

func foldMaxPlain(dst, src []float32, n int) {
	for i := range dst {
		dst[i] = slices.Max(src[i*n:][:n])
	}
}

// transposeBand is how many rows of the source are read side by side: few
// enough to stay in the cache even when they are a power of two apart.
const transposeBand = 8

// Transpose copies rows × cols samples, at least one, so that
// dst[y·dstStride + x] = src[x·srcStride + y].
func Transpose(dst []float32, dstStride int, src []float32, srcStride, rows, cols int) {
	need(len(dst), (cols-1)*dstStride+rows)
	need(len(src), (rows-1)*srcStride+cols)
	x := 0
	for ; x+transposeBand <= rows; x += transposeBand {
		transposeBandSIMD(dst[x:], dstStride, src[x*srcStride:], srcStride, cols)
	}
	if x < rows {
		transposePlain(dst[x:], dstStride, src[x*srcStride:], srcStride, rows-x, cols)
	}
}

func transposePlain(dst []float32, dstStride int, src []float32, srcStride, rows, cols int) {
	for y := range cols {
		for x := range rows {
			dst[y*dstStride+x] = src[x*srcStride+y]
		}
	}
}

// Repeat sets dst[i] = src[i/n].
func Repeat(dst, src []float32, n int) {
	// The kernel writes whole vectors, and so up to three samples past each run.
	k := max(len(dst)-(lanes-1), 0) / n
	repeatSIMD(dst, src[:k], n)
	repeatPlain(dst[k*n:], src[k:], n)
}

func repeatPlain(dst, src []float32, n int) {
	for i := range dst {
		dst[i] = src[i/n]
	}
}
