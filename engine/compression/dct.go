// Package compression stores images in fewer bits: Huffman codes, run lengths,
// prediction, the discrete cosine transform of blocks, and baseline JPEG.
package compression

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Cosine returns sample x of the DCT's basis function u of length n:
// α(u)·cos((2x + 1)uπ/2n), where α(0) = √(1/n) and otherwise α(u) = √(2/n).
// This is the orthonormal DCT-II (Ahmed, Natarajan and Rao, "Discrete cosine
// transform", 1974).
func Cosine(u, x, n int) float64 {
	if u == 0 {
		return math.Sqrt(1 / float64(n))
	}
	return math.Sqrt(2/float64(n)) * math.Cos(float64((2*x+1)*u)*math.Pi/float64(2*n))
}

// DCT replaces each block of f by T(u, v) = ΣΣ f(x, y)·Cosine(u, x)·Cosine(v, y).
// Blocks start at the top left. One that the edge cuts short is transformed at
// its own smaller size, so the result has the size of f and loses nothing.
func DCT(f *raster.Image, block int) *raster.Image { return InBlocks(f, block, Cosine) }

// InverseDCT undoes [DCT].
func InverseDCT(t *raster.Image, block int) *raster.Image { return InBlocks(t, block, InverseCosine) }

// InverseCosine is the [Weights] of the inverse DCT.
func InverseCosine(x, u, n int) float64 { return Cosine(u, x, n) }

// Weights is a linear map of n samples: how much input j adds to output i.
type Weights func(i, j, n int) float64

// LowestCosines rebuilds samples from their first few DCT coefficients.
func LowestCosines(kept int) Weights {
	return func(i, j, n int) (weight float64) {
		for u := range min(kept, n) {
			weight += Cosine(u, i, n) * Cosine(u, j, n)
		}
		return weight
	}
}

// LowestSinusoids rebuilds samples from an odd number of DFT coefficients around
// DC. By conjugate symmetry, those hold that many real numbers.
func LowestSinusoids(kept int) Weights {
	return func(i, j, n int) (weight float64) {
		for k := range min(kept, n) {
			weight += math.Cos(2 * math.Pi * float64((k-kept/2)*(i-j)) / float64(n))
		}
		return weight / float64(n)
	}
}

// InBlocks applies the weights down and across each block, laid out as for [DCT].
func InBlocks(f *raster.Image, block int, weights Weights) *raster.Image {
	// A strip stays in the cache, and when transposed its rows still fill the vector kernel.
	height := min((64+block-1)/block*block, f.Rows)
	a, b := make([]float32, height*f.Cols), make([]float32, height*f.Cols)
	g, m := f.Blank(), mixer{block: block, weights: weights, matrices: map[int][]float64{}, terms: make([]vec.Term, block)}
	for c := range f.Channels {
		src, dst := f.Plane(c).Pix, g.Plane(c).Pix
		for x := 0; x < f.Rows; x += height {
			rows := min(height, f.Rows-x)
			m.down(a, src[x*f.Cols:], rows, f.Cols)
			vec.Transpose(b, rows, a, f.Cols, rows, f.Cols)
			m.down(a, b, f.Cols, rows)
			vec.Transpose(dst[x*f.Cols:], f.Cols, a, rows, f.Cols, rows)
		}
	}
	return g
}

// mixer keeps the weights as a matrix for each length of block that it has met.
type mixer struct {
	block    int
	weights  Weights
	matrices map[int][]float64
	terms    []vec.Term
}

func (m mixer) matrix(n int) []float64 {
	if m.matrices[n] == nil {
		matrix := make([]float64, n*n)
		for i := range matrix {
			matrix[i] = m.weights(i/n, i%n, n)
		}
		m.matrices[n] = matrix
	}
	return m.matrices[n]
}

// down applies the weights to each band of rows.
func (m mixer) down(dst, src []float32, rows, cols int) {
	for x := 0; x < rows; x += m.block {
		n := min(m.block, rows-x)
		matrix, terms := m.matrix(n), m.terms[:n]
		for j := range terms {
			terms[j].Samples = src[(x+j)*cols:]
		}
		for i := range n {
			for j := range terms {
				terms[j].Weight = matrix[i*n+j]
			}
			vec.WeightedSum(dst[(x+i)*cols:][:cols], terms)
		}
	}
}
