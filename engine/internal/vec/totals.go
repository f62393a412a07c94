package vec

// Total returns the sum of the samples, added in float64.
func Total(src []float32) float64 {
	n := whole(len(src))
	return totalSIMD(src[:n]) + totalPlain(src[n:])
}

func totalPlain(src []float32) (sum float64) {
	for _, r := range src {
		sum += float64(r)
	}
	return sum
}

// SquaredError returns Σ (a − b)² over the samples of a, in float64.
func SquaredError(a, b []float32) float64 {
	n := fitting(a, b, b)
	return squaredErrorSIMD(a[:n], b) + squaredErrorPlain(a[n:], b[n:])
}

func squaredErrorPlain(a, b []float32) (sum float64) {
	for i, r := range a {
		d := float64(r) - float64(b[i])
		sum += d * d
	}
	return sum
}
