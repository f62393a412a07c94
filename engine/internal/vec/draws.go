package vec

// Draw returns a 16-bit hash of a seed and an index.
func Draw(seed uint32, i int) uint16 {
	const multiplier = 1_664_525
	h := uint32(i)
	h = (h^h>>16)*multiplier + seed
	h = (h^h>>16)*multiplier + seed
	h = (h^h>>16)*multiplier + seed
	h = (h^h>>16)*multiplier + seed
	return uint16(h >> 16)
}

// Draws sets dst[i] = Draw(seed, first + i).
func Draws(dst []float32, seed uint32, first int) {
	n := whole(len(dst))
	drawsSIMD(dst[:n], seed, uint32(first))
	drawsPlain(dst[n:], seed, uint32(first+n))
}

func drawsPlain(dst []float32, seed, first uint32) {
	for i := range dst {
		dst[i] = float32(Draw(seed, int(first)+i))
	}
}
