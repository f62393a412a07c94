package vec

import "math/bits"

// The kernels of this file are for binary rows. In one that is packed into words,
// sample i is bit i%64 of word i/64. A run is a stretch of set bits.

// Above sets the bits of the samples that exceed t, and clears the rest of the
// words that src reaches into.
func Above(dst []uint64, src []float32, t float32) {
	need(len(dst), (len(src)+63)/64)
	n := len(src) / 64
	aboveSIMD(dst[:n], src, t)
	abovePlain(dst[n:], src[64*n:], t)
}

func abovePlain(dst []uint64, src []float32, t float32) {
	clear(dst[:(len(src)+63)/64])
	for i, r := range src {
		if r > t {
			dst[i/64] |= 1 << (i % 64)
		}
	}
}

// Step sets dst to high where src exceeds t, and to low elsewhere.
func Step(dst, src []float32, t, low, high float32) {
	n := fitting(dst, src, src)
	stepSIMD(dst[:n], src, t, low, high)
	stepPlain(dst[n:], src[n:], t, low, high)
}

func stepPlain(dst, src []float32, t, low, high float32) {
	for i := range dst {
		if src[i] > t {
			dst[i] = high
		} else {
			dst[i] = low
		}
	}
}

// Starts numbers the runs in one word. First marks the bits where a run starts,
// and Before counts the runs that start in earlier words.
type Starts struct {
	First  uint64
	Before int
}

// At returns the number, from 1, of the last run that starts at or before the
// lowest set bit of a word.
func (s Starts) At(word uint64) int { return s.Before + bits.OnesCount64(s.First&(word^(word-1))) }

func (s Starts) last() int { return s.Before + bits.OnesCount64(s.First) }

// Join merges the sets of the upper and the lower run at each bit of contacts.
// The sets are trees in which 0 ≤ parent[i] ≤ i, so that each root is its set's
// first run. This is Rem's algorithm with splicing (Patwary, Blair and Manne,
// "Experiments on union-find algorithms for the disjoint-set data structure", 2010).
func Join(parent []int32, contacts uint64, upper, lower Starts) {
	need(len(parent), max(upper.last(), lower.last())+1)
	joinSIMD(parent, contacts, upper, lower)
}

func joinPlain(parent []int32, contacts uint64, upper, lower Starts) {
	for ; contacts != 0; contacts &= contacts - 1 {
		a, b := int32(lower.At(contacts)), int32(upper.At(contacts))
		for parent[a] != parent[b] {
			if parent[a] < parent[b] {
				a, b = b, a
			}
			parent[a], a = parent[b], parent[a]
		}
	}
}

// NumberSets replaces each parent that [Join] has left by the number of its set,
// counted from 0 in the order of the roots, and returns how many sets there are.
func NumberSets(parent []int32) int { return numberSetsSIMD(parent) }

func numberSetsPlain(parent []int32) (sets int) {
	for i, p := range parent {
		if int(p) == i {
			parent[i] = int32(sets)
			sets++
		} else {
			parent[i] = parent[p]
		}
	}
	return sets
}

// Count sets dst to 0, 1, 2, ….
func Count(dst []int32) {
	n := whole(len(dst))
	countSIMD(dst[:n])
	countPlain(dst, n)
}

func countPlain(dst []int32, from int) {
	for i := from; i < len(dst); i++ {
		dst[i] = int32(i)
	}
}

// PaintRuns sets dst[i], for each set bit i of a word, to the value of its run.
func PaintRuns(dst []float32, word uint64, runs Starts, values []int32) {
	need(len(dst), bits.Len64(word))
	need(len(values), runs.last()+1)
	paintRunsSIMD(dst, word, runs, values)
}

func paintRunsPlain(dst []float32, word uint64, runs Starts, values []int32) {
	for ; word != 0; word &= word - 1 {
		dst[bits.TrailingZeros64(word)] = float32(values[runs.At(word)])
	}
}
