//go:build !wasm || !go1.27

package vec

func tapsSIMD(dst, src []float32, offsets []int32, weights []float32, stride int) {
	tapsPlain(dst, src, offsets, weights, stride)
}

func pickSIMD(dst, src []float32, p Path) { pickPlain(dst, src, p) }

func bilinearSIMD(dst, src []float32, p Path) { bilinearPlain(dst, src, p) }

func bicubicSIMD(dst, src []float32, p Path, c *Cubics) { bicubicPlain(dst, src, p, c) }
