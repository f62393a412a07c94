//go:build go1.27

package vec

//go:noescape
func blendTablesSIMD(dst []float32, levels []int32, across, upperLeft, upperRight, lowerLeft, lowerRight []float32, down float32)
