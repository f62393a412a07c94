package morphology

import (
	"slices"

	"pixelwave/engine/raster"
)

// Visit is what the first pass of [TwoPass] does at one foreground pixel.
type Visit struct {
	X, Y int
	// Seen holds the different provisional labels of the neighbours that the scan
	// has passed, in rising order.
	Seen []int
	// Label is the provisional label: the smallest one seen, or else a new one.
	Label int
	// Roots[l] is the smallest label that is known, after this visit, to be
	// equivalent to the provisional label l.
	Roots []int
}

// Earlier returns the steps to those of a pixel's 4 or 8 neighbours that a scan
// along the rows has already passed.
func Earlier(connectivity int) []Offset {
	return []Offset{{-1, 0}, {0, -1}, {-1, -1}, {-1, 1}}[:connectivity/2]
}

// TwoPass labels a small grey image one pixel at a time, as it is done by hand
// (Rosenfeld and Pfaltz, "Sequential operations in digital picture processing",
// 1966). It returns the visits of the first pass, and the final label that the
// second pass gives to each provisional one. The result is that of [Label].
func TwoPass(f *raster.Image, connectivity int) (visits []Visit, final []int) {
	labels, roots := f.Blank(), []int{0}
	for i, r := range f.Pix {
		if r <= half(f) {
			continue
		}
		v := Visit{X: i / f.Cols, Y: i % f.Cols, Label: len(roots)}
		for _, n := range Earlier(connectivity) {
			if label := int(labels.Sample(v.X+n.S, v.Y+n.T, raster.Zero)); label > 0 && !slices.Contains(v.Seen, label) {
				v.Seen = append(v.Seen, label)
			}
		}
		slices.Sort(v.Seen)
		if roots = slices.Clone(roots); v.Seen == nil {
			roots = append(roots, v.Label)
		} else {
			v.Label = v.Seen[0]
		}
		for _, other := range v.Seen {
			merge(roots, v.Label, other)
		}
		v.Roots, labels.Pix[i] = roots, float32(v.Label)
		visits = append(visits, v)
	}
	final, count := make([]int, len(roots)), 0
	for label, root := range roots[1:] {
		if root == label+1 {
			count++
			final[root] = count
		}
		final[label+1] = final[root]
	}
	return visits, final
}

func merge(roots []int, a, b int) {
	kept, dropped := min(roots[a], roots[b]), max(roots[a], roots[b])
	for label, root := range roots {
		if root == dropped {
			roots[label] = kept
		}
	}
}
