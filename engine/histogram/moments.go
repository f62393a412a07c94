package histogram

// Moments returns the mean μ = Σ r·p(r) and the variance Σ (r − μ)²·p(r) of the
// levels r, where p(r) is a level's part of all counts. At least one must be positive.
func Moments(counts []int) (mean, variance float64) {
	total := 0.0
	for r, n := range counts {
		total, mean = total+float64(n), mean+float64(r)*float64(n)
	}
	mean /= total
	for r, n := range counts {
		variance += (float64(r) - mean) * (float64(r) - mean) * float64(n)
	}
	return mean, variance / total
}
