//go:build go1.27

package vec

// The kernels that the .s files define. Vector instructions need the assembler
// of Go 1.27.

//go:noescape
func tallySIMD(groups []group, levels []int32, steps *[16]group)

//go:noescape
func mediansSIMD(dst []float32, groups []group, size int, w *windowSums)

//go:noescape
func ranksSIMD(dst []int32, groups []group, size int, w *windowSums, levels []int32)

//go:noescape
func addSIMD(dst, a, b []float32)

//go:noescape
func multiplySIMD(dst, a, b []float32)

//go:noescape
func minSIMD(dst, a, b []float32)

//go:noescape
func maxSIMD(dst, a, b []float32)

//go:noescape
func absSumSIMD(dst, a, b []float32)

//go:noescape
func hypotSIMD(dst, a, b []float32)

//go:noescape
func foldSumSIMD(dst, src []float32, n int, scale float32)

//go:noescape
func foldMaxSIMD(dst, src []float32, n int)

//go:noescape
func transposeBandSIMD(dst []float32, dstStride int, src []float32, srcStride, cols int)

//go:noescape
func orderSIMD(a, b []float32)

//go:noescape
func median3x3SIMD(dst, above, middle, below []float32)

//go:noescape
func replaceSIMD(s *RankSet, leave, enter []int32, stride int)

//go:noescape
func rangeSIMD(src []float32, low, high float32) (newLow, newHigh float32)

//go:noescape
func finiteSIMD(src []float32) bool

//go:noescape
func levelsSIMD(dst []int32, src []float32, top float32) (exact bool)

//go:noescape
func weightedSumSIMD(dst []float32, terms []Term)

//go:noescape
func wideSumSIMD(dst []float64, terms []Term)

//go:noescape
func slideSumSIMD(dst []float32, sums []float64, enter, leave []float32, scale float64)

//go:noescape
func log1pSIMD(dst, src []float32)

//go:noescape
func graySIMD(dst []byte, src []float32, low, scale float32)

//go:noescape
func colorSIMD(dst []byte, red, green, blue []float32, low, scale float32)

//go:noescape
func nearestSIMD(means, choices []float32, sums []float64, goals []float32, n float64, stride int)

//go:noescape
func butterworthSIMD(dst, src []float32, shift, scale, k1, k2 float32, order, bit int)

//go:noescape
func totalSIMD(src []float32) float64

//go:noescape
func squaredErrorSIMD(a, b []float32) float64

//go:noescape
func repeatSIMD(dst, src []float32, n int)

//go:noescape
func bellSIMD(dst, src []float32, shift, scale, k1, k2 float32)

//go:noescape
func betweenSIMD(dst, src []float32, low, high, inside, outside float32)

//go:noescape
func squareOverSIMD(dst, src []float32, above, below float32)

//go:noescape
func geometricMeanSIMD(dst, src, other []float32, plusA, plusB float32)

//go:noescape
func affineSIMD(dst, src []float32, shift, scale, plus float32)

//go:noescape
func lookupSIMD(dst, src, table []float32, top float32) (exact bool)

//go:noescape
func histogramSIMD(counts []int, levels []int32)

//go:noescape
func clipSIMD(dst, src []float32, top float32)

//go:noescape
func roundSIMD(dst, src []float32, top float32)

//go:noescape
func drawsSIMD(dst []float32, seed, first uint32)
