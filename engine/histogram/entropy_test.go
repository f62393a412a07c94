package histogram

import (
	"math"
	"testing"
)

func TestEntropy(t *testing.T) {
	for _, c := range []struct{ got, want float64 }{
		{Entropy([]int{5, 5, 0, 5, 5}), 2},
		{Entropy([]int{0, 9}), 0},
		{Entropy([]int{0, 0}), 0},
		{Entropy([]float64{0.5, 0.25, 0.25}), 1.5},
		{Entropy([]float64{0.4, 0.3, 0.1, 0.1, 0.06, 0.04}), 2.14353},
	} {
		if !(math.Abs(c.got-c.want) < 1e-5) {
			t.Errorf("the entropy is %v, want %v", c.got, c.want)
		}
	}
}
