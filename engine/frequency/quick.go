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

// quickRow writes row u of H at the line's columns.
type quickRow func(dst []float32, u float64)

// quickRows returns nil if H has to be evaluated in float64.
func (l *line) quickRows(H Transfer) quickRow {
	k1, k2, inner := 0.0, 1.0, H.formula
	for e, ok := inner.(emphasis); ok; e, ok = inner.(emphasis) {
		k1, k2, inner = k1+k2*e.k1, k2*e.k2, e.h
	}
	if math.Abs(k1)+math.Abs(k2) > mostGain {
		return nil
	}
	switch f := inner.(type) {
	case lowpass:
		return f.quickRows(l, float32(k1), float32(k2))
	case bandpass:
		return f.quickRows(l, float32(k1), float32(k2))
	case notch:
		return f.quickRows(l, float32(k1), float32(k2))
	}
	return nil
}

// squares returns (v − center)² at the line's columns.
func (l *line) squares(center float64) []float32 {
	squares := make([]float32, len(l.v))
	for i, v := range l.v {
		squares[i] = float32((v - center) * (v - center))
	}
	return squares
}

func isWhole(v float64) bool { return v == math.Trunc(v) }

func (e edge) isQuick(radius float64) bool {
	switch {
	case e.shape == Ideal:
		return radius <= exactRadius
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

func (f lowpass) quickRows(l *line, k1, k2 float32) quickRow {
	if !f.isQuick(f.d0) {
		return nil
	}
	squares := l.squares(0)
	return func(dst []float32, u float64) {
		if f.shape == Ideal {
			vec.Between(dst, squares, 0, float32(math.Floor(f.d0*f.d0)-u*u), k1+k2, k1)
		} else {
			f.quickFalloff(dst, squares, u*u, f.d0, k1, k2)
		}
	}
}

func (f bandpass) quickRows(l *line, k1, k2 float32) quickRow {
	// D² − D0² loses digits near a narrow ring, unless both are whole.
	keepsDigits := f.shape == Ideal || isWhole(f.d0) || f.d0 <= 8*f.width
	if !f.isQuick(f.d0) || !f.isQuick(f.width) || f.d0+f.width > exactRadius || !keepsDigits {
		return nil
	}
	squares := l.squares(0)
	first := firstSquare(func(d float64) bool { return d-f.d0 >= -f.width/2 })
	last := firstSquare(func(d float64) bool { return d-f.d0 > f.width/2 }) - 1
	return func(dst []float32, u float64) {
		if f.shape == Ideal {
			vec.Between(dst, squares, float32(first-u*u), float32(last-u*u), k1+k2, k1)
		} else {
			vec.SquareOver(dst, squares, float32(u*u-f.d0*f.d0), float32(u*u))
			f.quickFalloff(dst, dst, 0, f.width, k1, k2)
		}
	}
}

func (f notch) quickRows(l *line, k1, k2 float32) quickRow {
	if !f.isQuick(f.d0) {
		return nil
	}
	squares := make([][2][]float32, len(f.centers))
	for i, c := range f.centers {
		if distance(c.U, c.V) > mostRadius || (f.shape == Ideal && !(isWhole(c.U) && isWhole(c.V))) {
			return nil
		}
		squares[i] = [2][]float32{l.squares(c.V), l.squares(-c.V)}
	}
	last := firstSquare(func(d float64) bool { return d > f.d0 }) - 1
	factor := make([]float32, len(l.v))
	return func(dst []float32, u float64) {
		clear(dst)
		vec.Affine(dst, dst, 0, 0, 1)
		for i, c := range f.centers {
			down := [2]float64{(u - c.U) * (u - c.U), (u + c.U) * (u + c.U)}
			if f.shape != Ideal {
				vec.GeometricMean(factor, squares[i][0], squares[i][1], float32(down[0]), float32(down[1]))
				f.quickFalloff(factor, factor, 0, f.d0, 1, -1)
				vec.Multiply(dst, dst, factor)
				continue
			}
			for side, across := range squares[i] {
				if down[side] <= last {
					vec.Between(factor, across, 0, float32(last-down[side]), 0, 1)
					vec.Multiply(dst, dst, factor)
				}
			}
		}
		if k1 != 0 || k2 != 1 {
			vec.Affine(dst, dst, 0, k2, k1)
		}
	}
}
