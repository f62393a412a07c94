package restoration

import (
	"math"
	"slices"

	"pixelwave/engine/frequency"
	"pixelwave/engine/internal/fft"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
)

// Blur is a degradation function H(u, v): a [Model] or a [Kernel].
type Blur interface {
	// complexRow stores a row of H, with its bins in the order of the DFT.
	complexRow(re, im []float64, r frequency.Row)
}

// Model is a blur that a formula gives. Its H is real.
type Model struct {
	row    func(h []float64, r frequency.Row)
	radial bool
}

// Motion is uniform motion over length pixels, at an angle anticlockwise from
// the horizontal:
//
//	H = sin(πw)/πw, where w = length·(v/Q·cos θ − u/P·sin θ)
//
// The motion is centred on the pixel. The textbook's starts there, which adds
// the factor e^(−jπw) and so only shifts the image by half the length.
//
// The bins at −P/2 and −Q/2 stand for +P/2 and +Q/2 as well, so there H is the
// mean of both. Otherwise a real image could not be blurred by H, nor restored by 1/H.
func Motion(length, degrees float64) Model {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Model{row: func(h []float64, r frequency.Row) {
		perBin, down := length*cos/r.Q, -length*sin*r.U/r.P
		w, other := r.Spare[0], r.Spare[1]
		sincs(h, w, r.V, perBin, down)
		from, to := 0, len(h)
		if 2*math.Abs(r.U) != r.P {
			if from = slices.Index(r.V, -r.Q/2); from < 0 {
				return
			}
			to = from + 1
		}
		sincs(other[from:to], w[from:to], r.V[from:to], perBin, -down)
		vec64.Add(h[from:to], other[from:to])
		vec64.Affine(h[from:to], 0.5, 0)
	}}
}

// sincs sets h to sin(πw)/πw for w = a·v + b, and overwrites the slice w.
func sincs(h, w, v []float64, a, b float64) {
	const nudge = 1e-200 // makes 0/0 the limit, 1, and changes no other w
	copy(w, v)
	vec64.Affine(w, a, b)
	vec64.Affine(w, 1, nudge)
	copy(h, w)
	vec.SinPi(h)
	vec64.Affine(w, math.Pi, 0)
	vec64.Div(h, w)
}

// Turbulence is the blur of the atmosphere, H = e^(−c·D^(5/3)), with D in bins.
//
// Source: Hufnagel and Stanley, "Modulation transfer function associated with
// image transmission through turbulent media" (1964).
func Turbulence(c float64) Model {
	return Model{radial: true, row: func(h []float64, r frequency.Row) {
		vec64.SquaredDistance(h, r.V, 0, r.U*r.U)
		vec64.Pow(h, 5.0/6, r.Spare[0])
		vec64.Affine(h, -c, 0)
		vec.Bound(h, -100, 0) // so that H² is no subnormal number, which is slow
		vec64.Exp(h)
	}}
}

// Transfer returns H, the filter that blurs.
func (m Model) Transfer() frequency.Transfer { return frequency.ByRows(m.row, m.radial) }

func (m Model) complexRow(re, im []float64, r frequency.Row) {
	m.row(re, r)
	clear(im)
}

// Kernel is the blur that convolves with these weights. Its centre lies on the
// origin; along an even side, that is the earlier of the two middle weights.
type Kernel [][]float64

// complexRow sums down the kernel's columns for this u, and transforms the sums.
func (w Kernel) complexRow(re, im []float64, r frequency.Row) {
	Q := len(re)
	plan := fft.Acquire[float64](Q)
	defer plan.Release()
	sums := plan.Data()
	clear(sums)
	for s, weights := range w {
		wave := fft.Root(int(r.U)*(s-(len(w)-1)/2), int(r.P))
		for t, weight := range weights {
			sum := &sums[((t-(len(weights)-1)/2)%Q+Q)%Q]
			sum.Re[0] += weight * real(wave)
			sum.Im[0] += weight * imag(wave)
		}
	}
	H := plan.Transform()
	for v := range H {
		re[v], im[v] = H[v].Re[0], H[v].Im[0]
	}
}
