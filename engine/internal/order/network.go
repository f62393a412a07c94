package order

import (
	"slices"

	"pixelwave/engine/internal/vec"
)

// networkLimit is the largest window side at which a sorting network is quicker
// than sorting tiles.
const networkLimit = 7

// networkWidth is how many windows are sorted side by side.
const networkWidth = 256

// network finds medians by a fixed list of comparisons, which vectors can run
// on many windows at once. Wire i carries sample i of each of those windows.
type network struct {
	comparators [][2]int
	wires       [][networkWidth]float32
}

func newNetwork(size int) *network {
	n := size * size
	return &network{comparators: leadingTo(n/2, oddEvenMergeSort(n)), wires: make([][networkWidth]float32, n)}
}

// oddEvenMergeSort returns Batcher's comparators for sorting n wires.
func oddEvenMergeSort(n int) (comparators [][2]int) {
	for run := 1; run < n; run *= 2 {
		for gap := run; gap >= 1; gap /= 2 {
			for start := gap % run; start+gap < n; start += 2 * gap {
				for i := start; i < min(start+gap, n-gap); i++ {
					if i/(2*run) == (i+gap)/(2*run) {
						comparators = append(comparators, [2]int{i, i + gap})
					}
				}
			}
		}
	}
	return comparators
}

// leadingTo keeps the comparators that can change what ends up on a wire.
func leadingTo(wire int, comparators [][2]int) (kept [][2]int) {
	matters := map[int]bool{wire: true}
	for _, c := range slices.Backward(comparators) {
		if matters[c[0]] || matters[c[1]] {
			matters[c[0]], matters[c[1]] = true, true
			kept = append(kept, c)
		}
	}
	slices.Reverse(kept)
	return kept
}

// medians computes a row of medians from the band of rows around it.
func (n *network) medians(dst []float32, rows [][]float32) {
	for y := 0; y < len(dst); y += networkWidth {
		width := min(networkWidth, len(dst)-y)
		n.sort(rows, y, width)
		copy(dst[y:], n.wires[len(n.wires)/2][:width])
	}
}

// sort puts width windows of a band, from column y on, through the comparators.
func (n *network) sort(rows [][]float32, y, width int) {
	size := len(rows)
	for i := range n.wires {
		copy(n.wires[i][:width], rows[i/size][y+i%size:])
	}
	vectors := (width + 3) &^ 3 // sorting a few stale samples is quicker than a remainder
	for _, c := range n.comparators {
		vec.Order(n.wires[c[0]][:vectors], n.wires[c[1]][:])
	}
}
