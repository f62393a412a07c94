// Package frequency filters an image by multiplying its spectrum F(u, v) with a
// transfer function H(u, v).
//
// An image of M×N is padded to P×Q = 2M×2N. Here u and v are signed offsets
// from DC in bins of that padded grid, D = √(u² + v²) is the distance from DC,
// and cutoffs, widths and notch centres count the same bins. In a centred
// picture, (u, v) lies in row P/2 + u and column Q/2 + v.
package frequency

import (
	"math"
	"slices"
)

// Shape says how a filter passes from keeping frequencies to removing them.
type Shape string

// The shapes. Only Butterworth has an order, n > 0; the others ignore it.
const (
	Ideal       Shape = "ideal"
	Butterworth Shape = "butterworth"
	Gaussian    Shape = "gaussian"
)

// Offset is a place in the spectrum, in bins from DC.
type Offset struct{ U, V float64 }

// Transfer is a real transfer function H(u, v), made by one of the functions of
// this package.
type Transfer struct {
	formula  formula
	symmetry symmetry
}

// A formula gives H in two ways: at one bin, written here as in the textbook,
// and along a whole row with vector arithmetic, in rows.go and quick.go.
type formula interface {
	at(u, v, P, Q float64) float64
	row(h []float64, u float64, line *line)
}

// At returns H at the offset (u, v) from DC on a grid of P×Q bins.
func (H Transfer) At(u, v float64, P, Q int) float64 {
	return H.formula.at(u, v, float64(P), float64(Q))
}

// IsSymmetric reports whether H is known to be the same in all four quadrants, as
// every filter is that depends on the distance from DC alone.
func (H Transfer) IsSymmetric() bool { return H.symmetry == aboutBothAxes }

// IsEven reports whether H is known to be the same at each bin and at its mirror
// through DC, as every filter is but a [Custom] one.
func (H Transfer) IsEven() bool { return H.symmetry != asymmetric }

// narrowest stands in for a radius or width of 0, at which the formulas are 0/0.
const narrowest = 1e-60

// Lowpass keeps the frequencies within d0 of DC:
//
//	ideal        H = 1 where D ≤ D0, else 0
//	Butterworth  H = 1 / (1 + (D/D0)^2n)     0.5 at D0
//	Gaussian     H = e^(−D²/2D0²)            0.607 at D0
func Lowpass(shape Shape, d0, order float64) Transfer {
	return Transfer{lowpass{edge{shape, order}, max(d0, narrowest)}, aboutBothAxes}
}

type lowpass struct {
	edge
	d0 float64
}

func (f lowpass) at(u, v, _, _ float64) float64 {
	d2 := u*u + v*v
	if f.shape == Ideal {
		return oneIf(d2 <= f.d0*f.d0)
	}
	return f.falloff(d2 / (f.d0 * f.d0))
}

// Highpass is 1 − [Lowpass].
func Highpass(shape Shape, d0, order float64) Transfer {
	return Emphasis(1, -1, Lowpass(shape, d0, order))
}

// Bandpass keeps a ring of radius d0 and the given width W. With
// q = (D² − D0²)/(D·W):
//
//	ideal        H = 1 where |D − D0| ≤ W/2, else 0
//	Butterworth  H = 1 / (1 + q^2n)
//	Gaussian     H = e^(−q²/2)
func Bandpass(shape Shape, d0, width, order float64) Transfer {
	// Half the least width reaches from the least radius to DC.
	return Transfer{bandpass{edge{shape, order}, max(d0, narrowest), max(width, 2*narrowest)}, aboutBothAxes}
}

type bandpass struct {
	edge
	d0, width float64
}

func (f bandpass) at(u, v, _, _ float64) float64 {
	d := math.Sqrt(u*u + v*v)
	if f.shape == Ideal {
		return oneIf(math.Abs(d-f.d0) <= f.width/2)
	}
	q := (d*d - f.d0*f.d0) / (d * f.width)
	return f.falloff(q * q)
}

// Bandreject is 1 − [Bandpass].
func Bandreject(shape Shape, d0, width, order float64) Transfer {
	return Emphasis(1, -1, Bandpass(shape, d0, width, order))
}

// Notch removes the frequencies within d0 of each centre and of its mirror
// through DC. With D1 and D2 the distances to those two, H is the product over
// the centres of:
//
//	ideal        0 where D1 ≤ D0 or D2 ≤ D0, else 1
//	Butterworth  1 / (1 + (D0²/(D1·D2))^n)
//	Gaussian     1 − e^(−D1·D2/2D0²)
func Notch(shape Shape, centers []Offset, d0, order float64) Transfer {
	return Transfer{notch{edge{shape, order}, slices.Clone(centers), max(d0, narrowest)}, throughDC}
}

type notch struct {
	edge
	centers []Offset
	d0      float64
}

func (f notch) at(u, v, _, _ float64) float64 {
	h := 1.0
	for _, c := range f.centers {
		d1, d2 := distance(u-c.U, v-c.V), distance(u+c.U, v+c.V)
		if f.shape == Ideal {
			h *= oneIf(d1 > f.d0 && d2 > f.d0)
		} else {
			h *= 1 - f.falloff(d1*d2/(f.d0*f.d0))
		}
	}
	return h
}

// Laplacian is H = −4π²((u/P)² + (v/Q)²), with u/P and v/Q in cycles per pixel.
func Laplacian() Transfer { return Transfer{laplacian{}, aboutBothAxes} }

type laplacian struct{}

func (laplacian) at(u, v, P, Q float64) float64 {
	return -4 * math.Pi * math.Pi * (u*u/(P*P) + v*v/(Q*Q))
}

// Emphasis is k1 + k2·H. With a high-pass H it is high-frequency emphasis,
// unsharp masking (k1 = 1) or high-boost (k1 = A − 1, k2 = 1); with k1 = 1,
// k2 = −1 and the [Laplacian] it is Laplacian sharpening.
func Emphasis(k1, k2 float64, H Transfer) Transfer {
	return Transfer{emphasis{k1, k2, H.formula}, H.symmetry}
}

type emphasis struct {
	k1, k2 float64
	h      formula
}

func (f emphasis) at(u, v, P, Q float64) float64 { return f.k1 + f.k2*f.h.at(u, v, P, Q) }

// Custom makes a transfer function of any h(u, v), such as a painted mask. It
// is called at every bin, so it is slower than the others. If h is not
// symmetric through DC the inverse transform is complex, and a filter keeps
// its real part.
func Custom(h func(u, v float64) float64) Transfer { return Transfer{custom(h), asymmetric} }

type custom func(u, v float64) float64

func (h custom) at(u, v, _, _ float64) float64 { return h(u, v) }

// edge is the passage from keeping to removing that all the filters share.
type edge struct {
	shape Shape
	order float64
}

// falloff goes smoothly from 1 to 0 as q², a squared distance in units of the
// cutoff, grows.
func (e edge) falloff(q2 float64) float64 {
	if e.shape == Gaussian {
		return math.Exp(-q2 / 2)
	}
	if !isWhole(e.order) || e.order > mostOrder {
		return 1 / (1 + math.Pow(q2, e.order))
	}
	power := 1.0 // math.Pow is slow in wasm
	for range int(e.order) {
		power *= q2
	}
	return 1 / (1 + power)
}

func distance(u, v float64) float64 { return math.Sqrt(u*u + v*v) }

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
