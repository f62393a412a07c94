package resample

import "pixelwave/engine/internal/vec"

// stripRows source rows are turned on their side at a time, so that they stay in the cache.
const stripRows = 32

// Plane does what adding every row of src does, with vector kernels.
func (s *Scaler) Plane(dst, src []float32) {
	if len(src) == 0 {
		return
	}
	rows, toCols := len(s.firstTarget), len(s.across)
	cols := len(src) / rows
	turned, combined := make([]float32, cols*stripRows), make([]float32, toCols*stripRows)
	narrowed := make([]float32, rows*toCols)
	for x := 0; x < rows; x += stripRows {
		n := min(stripRows, rows-x)
		vec.Transpose(turned, stripRows, src[x*cols:], cols, n, cols)
		combineRows(combined, turned, stripRows, s.across)
		vec.Transpose(narrowed[x*toCols:], toCols, combined, stripRows, toCols, n)
	}
	combineRows(dst, narrowed, toCols, s.down)
}

// combineRows sets row i of dst to the rows of src that span i weighs.
func combineRows(dst, src []float32, width int, spans []span) {
	var terms []vec.Term
	for i, span := range spans {
		terms = terms[:0]
		for k, weight := range span.weights {
			terms = append(terms, vec.Term{Samples: src[(span.first+k)*width:], Weight: float64(weight)})
		}
		vec.WeightedSum(dst[i*width:][:width], terms)
	}
}
