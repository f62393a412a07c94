//go:build go1.27

package vec

//go:noescape
func boundSIMD(x []float64, low, high float64)

//go:noescape
func sinPiSIMD(x []float64)

//go:noescape
func bilateralGraySIMD(dst []float32, neighbors []Term, center []float32, scale float32)

//go:noescape
func bilateralColorSIMD(dst []float32, neighbors []Term, center []float32, scale float32, dstStride, srcStride int)
