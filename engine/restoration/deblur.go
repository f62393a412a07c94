package restoration

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/internal/fft"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// Method undoes a blur H by multiplying the spectrum with
//
//	R = H* / (|H|² + K + γ·|L|²)
//
// where L is the transfer function of the 4-neighbour Laplacian. The zero Method
// is the inverse filter, R = 1/H. With K it is the Wiener filter, and with Gamma
// the constrained least squares filter.
//
// Sources: Helstrom, "Image restoration by the method of least squares" (1967);
// Hunt, "The application of constrained least squares estimation to image
// restoration by digital computer" (1973).
type Method struct {
	K, Gamma float64
	// Radius, unless it is 0, sets R to 0 further than this from DC, in bins.
	Radius float64
}

// LeastGain is the |H| up to which a frequency counts as lost. R is 0 where its
// denominator is at most the square of this.
const LeastGain = 1e-6

// denominators turns a row of |H|² into the denominators of R. Where R is to be
// 0, they are so large that it is as good as 0.
func (m Method) denominators(power []float64, r frequency.Row) {
	const huge = 1e200
	term := r.Spare[1]
	vec64.Affine(power, 1, m.K)
	if m.Gamma > 0 {
		// |L| = 4·sin²(πu/P) + 4·sin²(πv/Q)
		down := math.Sin(math.Pi * r.U / r.P)
		copy(term, r.V)
		vec64.Affine(term, 1/r.Q, 0)
		vec.SinPi(term)
		vec64.SquaredDistance(term, term, 0, down*down)
		vec64.Mul(term, term)
		vec64.Affine(term, 16*m.Gamma, 0)
		vec64.Add(power, term)
	}
	if m.K <= LeastGain*LeastGain {
		copy(term, power)
		vec64.Within(term, LeastGain*LeastGain)
		vec64.Affine(term, huge, 0)
		vec64.Add(power, term)
	}
	if m.Radius > 0 {
		vec64.SquaredDistance(term, r.V, 0, r.U*r.U)
		vec64.Within(term, m.Radius*m.Radius)
		vec64.Affine(term, -huge, huge)
		vec64.Add(power, term)
	}
}

// Transfer returns R for a model's blur.
func (m Method) Transfer(blur Model) frequency.Transfer {
	return frequency.ByRows(func(h []float64, r frequency.Row) {
		blur.row(h, r)
		vec64.SquaredDistance(r.Spare[0], h, 0, 0)
		m.denominators(r.Spare[0], r)
		vec64.Div(h, r.Spare[0])
	}, blur.radial)
}

// MostPreciseBins is the largest grid whose whole spectrum [Deblur] will hold.
// That is needed for a [Kernel], and for working in float64.
const MostPreciseBins = 4096 * 4096

// mostQuickGain is the gain beyond which float32's rounding would show.
const mostQuickGain = 32

// Deblur pads g, multiplies its spectrum by R, and returns the real part of the
// inverse transform, cropped.
func Deblur(g *raster.Image, blur Blur, m Method, pad frequency.Padding) *raster.Image {
	P, Q := pad.Size(g.Rows, g.Cols)
	if model, ok := blur.(Model); ok {
		// The Wiener filter's gain is at most 1/(2√K).
		R := m.Transfer(model)
		if 2*math.Sqrt(m.K)*mostQuickGain >= 1 || P*Q > MostPreciseBins || largest(R.Picture(P, Q)) <= mostQuickGain {
			return frequency.Filter(g, R, pad)
		}
	}
	result := g.Blank()
	for c := range g.Channels {
		F := fourier.Transform(pad.Pad(g.Plane(c)))
		m.restore(F, blur)
		estimate, plane := F.Inverse().Re, result.Plane(c)
		for x := range g.Rows {
			copy(plane.Row(x), estimate.Row(x))
		}
	}
	return result
}

func largest(f *raster.Image) float64 {
	low, high := f.Range()
	return max(-low, high)
}

// restore multiplies the spectrum of one plane by R.
func (m Method) restore(G fourier.Spectrum, blur Blur) {
	P, Q := G.Re.Rows, G.Re.Cols
	lines := rows(6, Q)
	re, im, power := lines[0], lines[1], lines[2]
	r := frequency.Row{V: lines[3], P: float64(P), Q: float64(Q), Spare: [2][]float64(lines[4:])}
	for v := range r.V {
		r.V[v] = offset(v, Q)
	}
	for u := range P {
		r.U = offset(u, P)
		blur.complexRow(re, im, r)
		vec64.SquaredDistance(power, re, 0, 0)
		vec64.SquaredDistance(r.Spare[0], im, 0, 0)
		vec64.Add(power, r.Spare[0])
		m.denominators(power, r)
		vec64.Div(re, power)
		vec64.Div(im, power)
		as, bs := G.Re.Row(u), G.Im.Row(u)
		for v := range as {
			a, b := float64(as[v]), float64(bs[v])
			as[v], bs[v] = float32(a*re[v]+b*im[v]), float32(b*re[v]-a*im[v])
		}
	}
}

// offset returns the signed offset from DC of bin i of n.
func offset(i, n int) float64 { return float64((i+n/2)%n - n/2) }

// Rings splits one pixel of a grey image, before and after [Deblur], by distance
// from DC, as [frequency.Prepared.Rings] does.
func Rings(g *raster.Image, blur Blur, m Method, pad frequency.Padding, x, y int, radii []float64) (before, after []float64) {
	G := fourier.Transform(pad.Pad(g))
	before = rings(G, x, y, radii)
	m.restore(G, blur)
	return before, rings(G, x, y, radii)
}

func rings(F fourier.Spectrum, x, y int, radii []float64) []float64 {
	P, Q := F.Re.Rows, F.Re.Cols
	sums, across := make([]float64, len(radii)+1), make([]complex128, Q)
	for v := range across {
		across[v] = fft.Root(-v*y, Q)
	}
	for u := range P {
		down, re, im, du := fft.Root(-u*x, P)/complex(float64(P*Q), 0), F.Re.Row(u), F.Im.Row(u), offset(u, P)
		for v, wave := range across {
			ring, dv := 0, float64(min(v, Q-v))
			for ring < len(radii) && du*du+dv*dv > radii[ring]*radii[ring] {
				ring++
			}
			sums[ring] += real(complex(float64(re[v]), float64(im[v])) * wave * down)
		}
	}
	return sums
}
