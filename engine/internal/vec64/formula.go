package vec64

import "math"

// The functions of this file complete the arithmetic that a typed formula needs.
// All are exact, and treat NaN and infinity as NumPy does.

// Widen sets x to the samples of src.
func Widen(x []float64, src []float32) {
	for i := widenSIMD(x, src[:len(x)]); i < len(x); i++ {
		x[i] = float64(src[i])
	}
}

// Store rounds x to float32. Unlike [Narrow], it keeps the smallest values.
func Store(dst []float32, x []float64) {
	for i := narrowSIMD(x, dst[:len(x)], 0); i < len(x); i++ {
		dst[i] = float32(x[i])
	}
}

// Fill sets every number of x, which is not empty, to value.
func Fill(x []float64, value float64) {
	x[0] = value
	for done := 1; done < len(x); done *= 2 {
		copy(x[done:], x[:done])
	}
}

// Sub replaces x with x − y.
func Sub(x, y []float64) {
	for i := subSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] -= y[i]
	}
}

// Min replaces x with the smaller of x and y.
func Min(x, y []float64) {
	for i := minSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] = min(x[i], y[i])
	}
}

// Max replaces x with the larger of x and y.
func Max(x, y []float64) {
	for i := maxSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] = max(x[i], y[i])
	}
}

// Less replaces x with 1 where x < y, and with 0 elsewhere.
func Less(x, y []float64) {
	for i := lessSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] = oneIf(x[i] < y[i])
	}
}

// AtMost replaces x with 1 where x ≤ y, and with 0 elsewhere.
func AtMost(x, y []float64) {
	for i := atMostSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] = oneIf(x[i] <= y[i])
	}
}

// Equal replaces x with 1 where x = y, and with 0 elsewhere.
func Equal(x, y []float64) {
	for i := equalSIMD(x, y[:len(x)]); i < len(x); i++ {
		x[i] = oneIf(x[i] == y[i])
	}
}

// Abs replaces x with |x|.
func Abs(x []float64) {
	for i := absSIMD(x); i < len(x); i++ {
		x[i] = math.Abs(x[i])
	}
}

// Floor replaces x with ⌊x⌋.
func Floor(x []float64) {
	for i := floorSIMD(x); i < len(x); i++ {
		x[i] = math.Floor(x[i])
	}
}

// Pick replaces x with y where x ≠ 0, and with z elsewhere.
func Pick(x, y, z []float64) {
	for i := pickSIMD(x, y[:len(x)], z[:len(x)]); i < len(x); i++ {
		if x[i] != 0 {
			x[i] = y[i]
		} else {
			x[i] = z[i]
		}
	}
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
