package compression

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
)

func TestHuffmanOnTheTextbookSource(t *testing.T) {
	for ties, want := range map[Ties]string{MergedFirst: "1 00 011 0100 01010 01011", SymbolFirst: "1 01 0000 0001 0010 0011"} {
		tree := Huffman([]float64{0.4, 0.3, 0.1, 0.1, 0.06, 0.04}, ties)
		got := tree.Words(5)
		sameLengths := slices.EqualFunc(got, strings.Fields(want), func(a, b string) bool { return len(a) == len(b) })
		if !sameLengths || ties == MergedFirst && strings.Join(got, " ") != want || math.Abs(tree.AverageLength()-2.2) > 1e-12 {
			t.Errorf("the code is %v, of %v bits; want %s", got, tree.AverageLength(), want)
		}
	}
}

// cheapest tries every order of merging.
func cheapest(p []float64) float64 {
	if len(p) == 1 {
		return 0
	}
	best := math.Inf(1)
	for j := range p {
		for i := range j {
			rest := slices.Delete(slices.Clone(p), j, j+1)
			rest[i] += p[j]
			best = min(best, rest[i]+cheapest(rest))
		}
	}
	return best
}

func TestHuffmanIsAShortestPrefixCode(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 120 {
		weights := []float64{float64(1 + rng.IntN(30))}
		for range trial % 6 {
			weights = append(weights, float64(rng.IntN(9)))
		}
		tree := Huffman(weights, rng.IntN(2) == 0)
		words, length := tree.Words(len(weights)-1), 0.0
		var p []float64
		for i, word := range words {
			p = append(p, tree.Nodes[i].Probability)
			length += p[i] * float64(len(word))
			for j, other := range words {
				if i != j && strings.HasPrefix(other, word) {
					t.Fatalf("%v is not a prefix code", words)
				}
			}
		}
		if math.Abs(length-cheapest(p))+math.Abs(length-tree.AverageLength()) > 1e-12 || length < histogram.Entropy(p)-1e-12 {
			t.Fatalf("%v for %v takes %v bits, and the best code %v", words, weights, length, cheapest(p))
		}
	}
}

func TestRuns(t *testing.T) {
	f := raster.FromRows([][]float64{{0, 0, 7, 7, 7, 0}, {0, 0, 0, 0, 0, 0}}, 7)
	if got := Runs(f.Row(0)); !slices.Equal(got, []Run{{0, 2}, {7, 3}, {0, 1}}) {
		t.Errorf("the runs are %v", got)
	}
	if starts, count := RunStarts(f); count != 4 || !slices.Equal(starts.Pix, []float32{7, 0, 7, 0, 0, 7, 7, 0, 0, 0, 0, 0}) {
		t.Errorf("%d runs start at %v", count, starts.Pix)
	}
}

func TestPredictionLosesNothing(t *testing.T) {
	for _, f := range []*raster.Image{imagetest.SixteenBit.Image(9, 37, 1).Rounded(), imagetest.EightBit.Image(1, 1, 1).Rounded()} {
		for _, p := range []Predictor{{Left: 1}, {Above: 1}, {1, 1, -1}} {
			e, x, y := p.Errors(f), f.Rows/2, f.Cols/2
			if !slices.Equal(p.Decode(e).Pix, f.Pix) || e.At(x, y) != f.At(x, y)-p.Predict(f, x, y) {
				t.Errorf("%v does not give the picture back", p)
			}
			if ErrorCounts(e)[int(e.At(x, y))+2*f.Max] == 0 {
				t.Errorf("the error %v is not counted", e.At(x, y))
			}
		}
	}
}
