//go:build !wasm || !go1.27

package vec

func boundSIMD(x []float64, low, high float64) { boundPlain(x, low, high) }

func sinPiSIMD(x []float64) { sinPiPlain(x) }

func bilateralGraySIMD(dst []float32, neighbors []Term, center []float32, scale float32) {
	bilateralPlain(dst, neighbors, center, scale, Planes{Channels: 1})
}

func bilateralColorSIMD(dst []float32, neighbors []Term, center []float32, scale float32, dstStride, srcStride int) {
	bilateralPlain(dst, neighbors, center, scale, Planes{3, dstStride, srcStride})
}
