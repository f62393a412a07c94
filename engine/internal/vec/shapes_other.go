//go:build !wasm || !go1.27

package vec

func aboveSIMD(dst []uint64, src []float32, t float32) { abovePlain(dst, src[:64*len(dst)], t) }

func stepSIMD(dst, src []float32, t, low, high float32) { stepPlain(dst, src, t, low, high) }

func joinSIMD(parent []int32, contacts uint64, upper, lower Starts) {
	joinPlain(parent, contacts, upper, lower)
}

func numberSetsSIMD(parent []int32) int { return numberSetsPlain(parent) }

func paintRunsSIMD(dst []float32, word uint64, runs Starts, values []int32) {
	paintRunsPlain(dst, word, runs, values)
}

func countSIMD(dst []int32) { countPlain(dst, 0) }

func ridgeSIMD(dst []float32, s *Slope, snap, tie float32) { ridgePlain(dst, s, snap, tie, 0) }
