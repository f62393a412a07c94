package frequency

import (
	"math"
	"sort"

	"pixelwave/engine/internal/vec"
)

// This file evaluates rows of the usual filters straight in float32, which is
// several times as quick as rows.go. It declines whatever float32 would not hold
// to about six digits, and the ideal filters compare whole numbers, exactly.

const (
	mostOrder, mostGain     = 20, 16
	leastRadius, mostRadius = 1e-3, 1e6
	// exactRadius is how far float32 holds every whole squared distance.
	exactRadius = 4000
)

// quick holds what the rows of one H share.
type quick struct {
	// H is k1 + k2·inner.
	inner  quickFormula
	k1, k2 float32
	// first and last are the whole squared distances that an ideal filter's shape covers.
	// For a smooth notch, last is the largest D1·D2 that matters.
	first, last float64
	// squares holds (v − center)² at the columns, for one centre after another.
	squares, factor []float32
}

type quickFormula interface {
	// prepare reports false if the formula has to be evaluated in float64.
	prepare(q *quick, v []float64) bool
	quickRow(dst []float32, u float64, q *quick)
}

// reset readies rows of H at the columns v, and reports whether it can.
func (q *quick) reset(H Transfer, v []float64) bool {
	k1, k2, inner := 0.0, 1.0, H.formula
	for e, ok := inner.(emphasis); ok; e, ok = inner.(emphasis) {
		k1, k2, inner = k1+k2*e.k1, k2*e.k2, e.h
	}
	q.k1, q.k2, q.squares = float32(k1), float32(k2), q.squares[:0]
	q.inner, _ = inner.(quickFormula)
	return q.inner != nil && math.Abs(k1)+math.Abs(k2) <= mostGain && q.inner.prepare(q, v)
}

// row writes row u of H, which is as long as v.
func (q *quick) row(dst []float32, u float64) { q.inner.quickRow(dst, u, q) }

func (q *quick) addSquares(columns []float64, center float64) {
	for _, v := range columns {
		q.squares = append(q.squares, float32((v-center)*(v-center)))
	}
}

func isWhole(v float64) bool { return v == math.Trunc(v) }

func (e edge) isQuick(radius float64) bool {
	switch {
	case e.shape == Ideal:
		return radius < exactRadius
	case e.shape == Butterworth && !(isWhole(e.order) && 1 <= e.order && e.order <= mostOrder):
		return false
	}
	return leastRadius <= radius && radius <= mostRadius
}

// quickFalloff sets dst = k1 + k2·falloff((d2 + shift)/cutoff²).
func (e edge) quickFalloff(dst, d2 []float32, shift, cutoff float64, k1, k2 float32) {
	if e.shape == Gaussian {
		vec.Bell(dst, d2, float32(shift), float32(1/(2*cutoff*cutoff)), k1, k2)
	} else {
		vec.Butterworth(dst, d2, float32(shift), float32(1/(cutoff*cutoff)), k1, k2, int(e.order))
	}
}

// firstSquare returns the least whole squared distance whose root passes a test
// that all further ones pass too.
func firstSquare(passes func(d float64) bool) float64 {
	return float64(sort.Search(exactRadius*exactRadius+1, func(d2 int) bool { return passes(math.Sqrt(float64(d2))) }))
}

func (f lowpass) prepare(q *quick, v []float64) bool {
	q.addSquares(v, 0)
	return f.isQuick(f.d0)
}

func (f lowpass) quickRow(dst []float32, u float64, q *quick) {
	if f.shape == Ideal {
		vec.Between(dst, q.squares, 0, float32(math.Floor(f.d0*f.d0)-u*u), q.k1+q.k2, q.k1)
	} else {
		f.quickFalloff(dst, q.squares, u*u, f.d0, q.k1, q.k2)
	}
}

func (f bandpass) prepare(q *quick, v []float64) bool {
	q.addSquares(v, 0)
	q.first = firstSquare(func(d float64) bool { return d-f.d0 >= -f.width/2 })
	q.last = firstSquare(func(d float64) bool { return d-f.d0 > f.width/2 }) - 1
	// D² − D0² loses digits near a narrow ring, unless both are whole.
	keepsDigits := f.shape == Ideal || isWhole(f.d0) || f.d0 <= 8*f.width
	return f.isQuick(f.d0) && f.isQuick(f.width) && f.d0+f.width <= exactRadius && keepsDigits
}

func (f bandpass) quickRow(dst []float32, u float64, q *quick) {
	if f.shape == Ideal {
		vec.Between(dst, q.squares, float32(q.first-u*u), float32(q.last-u*u), q.k1+q.k2, q.k1)
	} else {
		vec.SquareOver(dst, q.squares, float32(u*u-f.d0*f.d0), float32(u*u))
		f.quickFalloff(dst, dst, 0, f.width, q.k1, q.k2)
	}
}

func (f notch) prepare(q *quick, v []float64) bool {
	for _, c := range f.centers {
		if distance(c.U, c.V) > mostRadius || (f.shape == Ideal && (!isWhole(c.U) || !isWhole(c.V))) {
			return false
		}
		q.addSquares(v, c.V)
		q.addSquares(v, -c.V)
	}
	q.last = firstSquare(func(d float64) bool { return d > f.d0 }) - 1
	// A smooth notch ends where it removes less than float32 can tell from nothing.
	const unseen = 0x1p26
	switch f.shape {
	case Gaussian:
		q.last = 2 * math.Log(unseen) * f.d0 * f.d0
	case Butterworth:
		q.last = math.Pow(unseen, 1/f.order) * f.d0 * f.d0
	}
	q.factor = resize(q.factor, len(v))
	return f.isQuick(f.d0)
}

func (f notch) quickRow(dst []float32, u float64, q *quick) {
	n, factor := len(dst), q.factor
	vec.Fill(dst, 1)
	for i, c := range f.centers {
		across, down := q.squares[2*i*n:], [2]float64{(u - c.U) * (u - c.U), (u + c.U) * (u + c.U)}
		if f.shape != Ideal {
			if math.Sqrt(down[0]*down[1]) > q.last {
				continue
			}
			vec.GeometricMean(factor, across, across[n:], float32(down[0]), float32(down[1]))
			f.quickFalloff(factor, factor, 0, f.d0, 1, -1)
			vec.Multiply(dst, dst, factor)
			continue
		}
		for side, square := range down {
			if square <= q.last {
				vec.Between(factor, across[side*n:], 0, float32(q.last-square), 0, 1)
				vec.Multiply(dst, dst, factor)
			}
		}
	}
	if q.k1 != 0 || q.k2 != 1 {
		vec.Affine(dst, dst, 0, q.k2, q.k1)
	}
}
