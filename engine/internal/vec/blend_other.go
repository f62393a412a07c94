//go:build !wasm || !go1.27

package vec

func blendTablesSIMD(dst []float32, levels []int32, across, upperLeft, upperRight, lowerLeft, lowerRight []float32, down float32) {
	blendTablesPlain(dst, levels, across, upperLeft, upperRight, lowerLeft, lowerRight, down)
}
