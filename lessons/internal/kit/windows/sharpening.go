package windows

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Neighbors chooses between the two Laplacian kernels; read it with [NeighborCount].
var Neighbors = figure.Choice{ID: "neighbors", Label: "Neighbours", Options: []figure.Option{
	{Value: "4", Label: "4"}, {Value: "8", Label: "8"},
}}

// NeighborCount returns the choice of [Neighbors].
func NeighborCount(in *figure.Input) int {
	if Neighbors.Get(in) == "8" {
		return 8
	}
	return 4
}

// Highboost is A·f less the 3×3 mean, as one kernel.
func Highboost(f *raster.Image, a float64) Linear {
	return Linear{F: f, Kernel: spatial.Kernel{{-1, -1, -1}, {-1, 9*a - 1, -1}, {-1, -1, -1}}, Divisor: 9}
}

// ExplainMask works out a blur and then the mask, f − blur, and leaves room for one more line.
func ExplainMask(blur Linear, at figure.Pixel) figure.Explanation {
	e := blur.Explain(at)
	r, mean := explain.Sample(blur.F, at), e.Result
	e.Parts = e.Parts[:len(e.Parts)-1]
	return explain.Then(e, r-mean,
		figure.Textf("blur = weighted mean of the %d × %d window = %v", blur.Kernel.Rows(), blur.Kernel.Cols(), mean),
		figure.Textf("mask = f − blur = %s = **%v**", explain.Sum(r, -mean), r-mean))
}

// WorkUnsharp writes out g = f + k·mask where f is r.
func WorkUnsharp(r, k, mask float64) (g float64, line string) {
	g = r + k*mask
	return g, figure.Textf("g = f + k·mask = %v + %s × %s = **%v**", r, explain.Operand(k), explain.Operand(mask), g)
}
