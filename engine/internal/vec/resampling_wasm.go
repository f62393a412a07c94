//go:build go1.27

package vec

// The kernels of resampling_wasm.s.

//go:noescape
func tapsSIMD(dst, src []float32, offsets []int32, weights []float32, stride int)

//go:noescape
func pickSIMD(dst, src []float32, p Path)

//go:noescape
func bilinearSIMD(dst, src []float32, p Path)

//go:noescape
func bicubicSIMD(dst, src []float32, p Path, c *Cubics)
