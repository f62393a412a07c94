package frequency

import (
	"math"

	"pixelwave/engine/internal/vec64"
)

// This file repeats the formulas of transfer.go for a whole row of bins at
// once. The ideal filters do the very same arithmetic, so that a bin exactly on
// the cutoff falls on the same side.

// A line is the set of columns at which rows of H are evaluated.
type line struct {
	P, Q float64
	v    []float64
	// spare holds scratch rows as long as v.
	spare [2][]float64
}

// reset makes the line n columns long, and returns its v to be filled in.
func (l *line) reset(P, Q, n int) []float64 {
	l.P, l.Q, l.v = float64(P), float64(Q), resize(l.v, n)
	for i := range l.spare {
		l.spare[i] = resize(l.spare[i], n)
	}
	return l.v
}

// squaredDistance stores the squared distance from each bin of row u to c.
func (l *line) squaredDistance(d2 []float64, u float64, c Offset) {
	vec64.SquaredDistance(d2, l.v, c.V, (u-c.U)*(u-c.U))
}

func (f lowpass) row(h []float64, u float64, l *line) {
	l.squaredDistance(h, u, Offset{})
	if f.shape == Ideal {
		vec64.Within(h, f.d0*f.d0)
		return
	}
	f.falloffRow(h, f.d0, l.spare[0])
}

func (f bandpass) row(h []float64, u float64, l *line) {
	l.squaredDistance(h, u, Offset{})
	vec64.Sqrt(h)
	if f.shape == Ideal {
		vec64.Affine(h, 1, -f.d0)
		vec64.Within(h, f.width/2)
		return
	}
	d := l.spare[0]
	copy(d, h)
	vec64.SquaredDistance(h, d, 0, -f.d0*f.d0) // D² − D0²
	vec64.Div(h, d)
	vec64.Mul(h, h)
	f.falloffRow(h, f.width, l.spare[0])
}

func (f notch) row(h []float64, u float64, l *line) {
	clear(h)
	vec64.Affine(h, 1, 1)
	d1, d2 := l.spare[0], l.spare[1]
	for _, c := range f.centers {
		l.squaredDistance(d1, u, c)
		l.squaredDistance(d2, u, Offset{-c.U, -c.V})
		if f.shape == Ideal {
			for _, d := range l.spare {
				vec64.Sqrt(d)
				vec64.Within(d, f.d0)
				remove(h, d)
			}
			continue
		}
		vec64.Mul(d1, d2)
		vec64.Sqrt(d1)
		f.falloffRow(d1, f.d0, d2)
		remove(h, d1)
	}
}

// remove multiplies h by 1 − share, and overwrites share.
func remove(h, share []float64) {
	vec64.Affine(share, -1, 1)
	vec64.Mul(h, share)
}

func (f laplacian) row(h []float64, u float64, l *line) {
	l.squaredDistance(h, 0, Offset{})
	vec64.Affine(h, -4*math.Pi*math.Pi/(l.Q*l.Q), f.at(u, 0, l.P, l.Q))
}

func (f emphasis) row(h []float64, u float64, l *line) {
	f.h.row(h, u, l)
	vec64.Affine(h, f.k2, f.k1)
}

func (f custom) row(h []float64, u float64, l *line) {
	for i, v := range l.v {
		h[i] = f(u, v)
	}
}

// falloffRow replaces each squared distance with falloff(d2/cutoff²).
func (e edge) falloffRow(d2 []float64, cutoff float64, spare []float64) {
	if e.shape == Gaussian {
		vec64.Affine(d2, -1/(2*cutoff*cutoff), 0)
		vec64.Exp(d2)
		return
	}
	vec64.Affine(d2, 1/(cutoff*cutoff), 0)
	vec64.Pow(d2, e.order, spare)
	vec64.OneOverOnePlus(d2)
}
