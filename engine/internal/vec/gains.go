package vec

import (
	"math"
	"math/bits"
)

// The kernels of this file make rows of transfer functions. Any src may be dst itself.

// tallest caps the power, far above where it stops mattering, so that its
// reciprocal is never a slow subnormal number.
const tallest = 1e20

// Butterworth sets dst = k1 + k2/(1 + q^order) with q = (src + shift)·scale, for
// an order of 1 or more.
func Butterworth(dst, src []float32, shift, scale, k1, k2 float32, order int) {
	n := fitting(dst, src, src)
	butterworthSIMD(dst[:n], src, shift, scale, k1, k2, order, secondBit(order))
	butterworthPlain(dst[n:], src[n:], shift, scale, k1, k2, order)
}

// secondBit returns the value of the bit below n's highest.
func secondBit(n int) int { return 1 << bits.Len(uint(n)) >> 2 }

func butterworthPlain(dst, src []float32, shift, scale, k1, k2 float32, order int) {
	for i := range dst {
		q := (src[i] + shift) * scale
		power := q
		for bit := secondBit(order); bit > 0; bit >>= 1 {
			if power *= power; order&bit != 0 {
				power *= q
			}
		}
		dst[i] = k1 + k2/(1+min(power, tallest))
	}
}

// bellEnd is where e^−q falls below 1/tallest, and counts as 0.
const bellEnd = 46

// Bell sets dst = k1 + k2·e^−q with q = (src + shift)·scale ≥ 0, to about six digits.
func Bell(dst, src []float32, shift, scale, k1, k2 float32) {
	n := fitting(dst, src, src)
	bellSIMD(dst[:n], src, shift, scale, k1, k2)
	bellPlain(dst[n:], src[n:], shift, scale, k1, k2)
}

func bellPlain(dst, src []float32, shift, scale, k1, k2 float32) {
	for i := range dst {
		if q := (src[i] + shift) * scale; q < bellEnd {
			dst[i] = k1 + k2*float32(math.Exp(float64(-q)))
		} else {
			dst[i] = k1
		}
	}
}

// Between sets dst to inside where low ≤ src ≤ high, and to outside elsewhere.
func Between(dst, src []float32, low, high, inside, outside float32) {
	n := fitting(dst, src, src)
	betweenSIMD(dst[:n], src, low, high, inside, outside)
	betweenPlain(dst[n:], src[n:], low, high, inside, outside)
}

func betweenPlain(dst, src []float32, low, high, inside, outside float32) {
	for i := range dst {
		if low <= src[i] && src[i] <= high {
			dst[i] = inside
		} else {
			dst[i] = outside
		}
	}
}

// SquareOver sets dst = (src + above)² / (src + below).
func SquareOver(dst, src []float32, above, below float32) {
	n := fitting(dst, src, src)
	squareOverSIMD(dst[:n], src, above, below)
	squareOverPlain(dst[n:], src[n:], above, below)
}

func squareOverPlain(dst, src []float32, above, below float32) {
	for i := range dst {
		dst[i] = (src[i] + above) * (src[i] + above) / (src[i] + below)
	}
}

// GeometricMean sets dst = √((a + plusA)·(b + plusB)).
func GeometricMean(dst, a, b []float32, plusA, plusB float32) {
	n := fitting(dst, a, b)
	geometricMeanSIMD(dst[:n], a, b, plusA, plusB)
	geometricMeanPlain(dst[n:], a[n:], b[n:], plusA, plusB)
}

func geometricMeanPlain(dst, a, b []float32, plusA, plusB float32) {
	for i := range dst {
		dst[i] = float32(math.Sqrt(float64((a[i] + plusA) * (b[i] + plusB))))
	}
}

// Affine sets dst = (src + shift)·scale + plus.
func Affine(dst, src []float32, shift, scale, plus float32) {
	n := fitting(dst, src, src)
	affineSIMD(dst[:n], src, shift, scale, plus)
	affinePlain(dst[n:], src[n:], shift, scale, plus)
}

func affinePlain(dst, src []float32, shift, scale, plus float32) {
	for i := range dst {
		dst[i] = float32((src[i]+shift)*scale) + plus
	}
}

// Fill sets every sample of dst to value.
func Fill(dst []float32, value float32) { Between(dst, dst, 0, 0, value, value) }
