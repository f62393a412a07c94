// Package histogram counts an image's levels and remaps them by those counts:
// equalization, matching, and equalization within windows or tiles.
//
// A sample counts as the nearest whole level in 0..Max, and each channel is
// remapped by its own histogram.
package histogram

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Counts returns how many samples of f, over all its channels, have each level
// 0..Max.
func Counts(f *raster.Image) []int {
	counts := make([]int, f.Max+1)
	eachLevels(f, func(_ int, levels []int32) { vec.Histogram(counts, levels) })
	return counts
}

// eachLevels rounds f to whole levels a piece at a time, and visits each piece
// with its start in Pix.
func eachLevels(f *raster.Image, visit func(start int, levels []int32)) {
	buffer := make([]int32, min(len(f.Pix), 1024))
	for start := 0; start < len(f.Pix); start += len(buffer) {
		levels := buffer[:min(len(buffer), len(f.Pix)-start)]
		vec.Levels(levels, f.Pix[start:], f.Max)
		visit(start, levels)
	}
}

// Share returns top·count/total rounded to the nearest level, halves up: where
// equalization sends a level that count of total samples do not exceed.
func Share(count, total, top int) int { return (2*top*count + total) / (2 * total) }

// EqualizationTable returns s = T(r) = round((L−1)·CDF(r)) for each of the L
// levels that counts covers. At least one count must be positive.
func EqualizationTable(counts []int) []int {
	total := 0
	for _, n := range counts {
		total += n
	}
	table, cumulative := make([]int, len(counts)), 0
	for r, n := range counts {
		cumulative += n
		table[r] = Share(cumulative, total, len(counts)-1)
	}
	return table
}

// TargetTable returns G(z) = round((L−1)·CDF(z)) for a target of one weight per
// level. No weight may be negative, and at least one must be positive.
func TargetTable(target []float64) []int {
	total := pairwiseSum(target)
	table, cumulative := make([]int, len(target)), 0.0
	for z, weight := range target {
		cumulative += weight
		table[z] = int(math.Floor(float64(len(target)-1)*cumulative/total + 0.5))
	}
	return table
}

// pairwiseSum adds in the order that NumPy does. An even target such as 0.1,
// 0.1, … puts some G(z) on a half, where the total's last bit decides the level;
// this way a student's own NumPy program gets the same table.
func pairwiseSum(values []float64) float64 {
	if len(values) > 128 {
		half := len(values) / 2 &^ 7
		return pairwiseSum(values[:half]) + pairwiseSum(values[half:])
	}
	var p [8]float64
	whole := len(values) &^ 7
	for i, v := range values[:whole] {
		p[i%8] += v
	}
	sum := ((p[0] + p[1]) + (p[2] + p[3])) + ((p[4] + p[5]) + (p[6] + p[7]))
	for _, v := range values[whole:] {
		sum += v
	}
	return sum
}

// MatchingTable returns z = G⁻¹(T(r)) for each level r: the lowest level whose
// G(z) is nearest to T(r). The target holds one weight per count.
func MatchingTable(counts []int, target []float64) []int {
	g := TargetTable(target)
	table := EqualizationTable(counts)
	// T and G never fall, so one sweep over z serves every r.
	best, next := 0, 1
	for r, s := range table {
		for ; next < len(g) && g[next]-s < s-g[best]; next++ {
			if g[next] > g[best] {
				best = next
			}
		}
		table[r] = best
	}
	return table
}

// Equalize spreads the levels so that the cumulative histogram is as near to a
// straight line as whole levels allow.
func Equalize(f *raster.Image) *raster.Image { return remap(f, EqualizationTable) }

// Match reshapes the histogram towards a target of Max+1 weights.
func Match(f *raster.Image, target []float64) *raster.Image {
	return remap(f, func(counts []int) []int { return MatchingTable(counts, target) })
}

// remap sends each channel through the table that its own counts give.
func remap(f *raster.Image, tableFor func(counts []int) []int) *raster.Image {
	g := f.Blank()
	for c := range f.Channels {
		table, dst := floats(tableFor(Counts(f.Plane(c)))), g.Plane(c).Pix
		eachLevels(f.Plane(c), func(start int, levels []int32) { lookUp(dst[start:], table, levels) })
	}
	return g
}

func floats(table []int) []float32 {
	samples := make([]float32, len(table))
	for r, s := range table {
		samples[r] = float32(s)
	}
	return samples
}

func lookUp(dst, table []float32, indices []int32) {
	dst = dst[:len(indices)]
	for i, index := range indices {
		dst[i] = table[index]
	}
}
