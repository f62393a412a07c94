package tones

import (
	"math"

	"pixelwave/engine/histogram"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Total adds up counts.
func Total(counts []int) int {
	total := 0
	for _, n := range counts {
		total += n
	}
	return total
}

// LookUp is the curve of a table with one entry for each level.
func LookUp(table []int) point.Curve {
	return func(r float64) float64 { return float64(table[raster.Level(r, len(table)-1)]) }
}

// WorkShare writes out the level to which equalization sends a pixel that count
// of total pixels do not exceed.
func WorkShare(symbol string, count, total, top int) (float64, string) {
	exact := float64(top) * float64(count) / float64(total)
	level := math.Floor(exact + 0.5)
	return level, figure.Textf("%s = round(%d × %d/%d) = round(%v) = **%v**", symbol, top, count, total, exact, level)
}

// Equalizing is the curve that equalizes a picture with these counts.
func Equalizing(counts []int) Curve {
	top := len(counts) - 1
	return Curve{T: LookUp(histogram.EqualizationTable(counts)), Work: func(r float64) (float64, []string) {
		level := raster.Level(r, top)
		count, total := Total(counts[:level+1]), Total(counts)
		s, line := WorkShare("s", count, total, top)
		return s, []string{
			figure.Textf("%d of the %d pixels have a level of %d or less.", count, total, level),
			figure.Textf("CDF(%d) = %d / %d = %s", level, count, total, figure.Rounded(float64(count)/float64(total), 4)),
			line,
		}
	}}
}

// Match holds the three steps of matching, each as a table over the levels.
type Match struct {
	Counts      []int
	T, G, Table []int
}

// NewMatch matches a picture with these counts to a target, which has a weight for each level.
func NewMatch(counts []int, target []float64) Match {
	return Match{
		counts, histogram.EqualizationTable(counts), histogram.TargetTable(target), histogram.MatchingTable(counts, target),
	}
}

// Curve takes all three steps at once.
func (m Match) Curve() Curve { return Curve{T: LookUp(m.Table), Work: m.Work} }

// Work equalizes r, and then searches G for the result.
func (m Match) Work(r float64) (float64, []string) {
	top := len(m.Counts) - 1
	level := raster.Level(r, top)
	s, line := WorkShare(figure.Textf("s = T(%d)", level), Total(m.Counts[:level+1]), Total(m.Counts), top)
	z := 0
	for candidate, g := range m.G {
		if math.Abs(float64(g)-s) < math.Abs(float64(m.G[z])-s) {
			z = candidate
		}
	}
	around := "2. Near that, the target has"
	for near := max(z-1, 0); near <= min(z+1, top); near++ {
		around += figure.Textf(" G(%d) = %d,", near, m.G[near])
	}
	return float64(z), []string{
		"1. " + line,
		around[:len(around)-1] + ".",
		figure.Textf("3. The lowest z whose G(z) is nearest to %v is z = **%d**.", s, z),
	}
}
