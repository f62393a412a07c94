package histogram

import "math"

// Entropy returns H = −Σ p·log₂ p in bits per symbol, where each p is a weight
// divided by their sum (Shannon, "A mathematical theory of communication", 1948).
// The weights are counts or probabilities; a weight of 0 adds nothing.
func Entropy[W int | float64](weights []W) float64 {
	total, entropy := 0.0, 0.0
	for _, w := range weights {
		total += float64(w)
	}
	for _, w := range weights {
		if w > 0 {
			entropy += float64(w) / total * math.Log2(total/float64(w))
		}
	}
	return entropy
}
