package frequency

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/internal/fft"
	"pixelwave/engine/raster"
)

// At returns F of one channel at the offset (u, v) from DC.
func (p *Prepared) At(channel, u, v int) complex128 {
	row, _ := raster.Wrap.Index(u, p.P)
	if row > p.P/2 {
		return cmplx.Conj(p.At(channel, -u, -v))
	}
	column, _ := raster.Wrap.Index(v, p.Q)
	return p.band(channel, row/fft.Lanes)[column].At(row % fft.Lanes)
}

// Rings splits the inverse transform at one output pixel,
//
//	g(x, y) = 1/PQ · Σu Σv H(u, v)·F(u, v)·e^(j2π(ux/P + vy/Q)),
//
// by distance from DC. For ascending radii, sum i covers radii[i−1] < D ≤
// radii[i], and one more sum covers all that lies beyond; a first radius of 0
// sets DC apart. The sums add up to the pixel.
func (p *Prepared) Rings(H Transfer, channel, x, y int, radii []float64) []float64 {
	w := p.acquire()
	defer w.release()
	w.gains.reset(H, p.P, p.Q)
	// The gains conjugate the terms, so the waves are conjugated too; the real
	// parts stay the same.
	across := make([]fft.Complex[float32], p.Q)
	for v := range across {
		across[v] = fft.Narrow[float32](fft.Root(v*y, p.Q))
	}
	sums, terms := make([]float64, len(radii)+1), w.across.Data()
	for b := range p.bands() {
		w.gains.load(b)
		w.gains.apply(terms, p.band(channel, b))
		fft.Multiply(terms, terms, fft.Forwards, across)
		fft.Accumulate(terms)
		for lane := range p.lanes(b) {
			u := b*fft.Lanes + lane
			down := fft.Root(u*x, p.P) * complex(p.multiplicity(u)/float64(p.P*p.Q), 0)
			inner := 0.0
			for i, radius := range radii {
				disc := real(down * sumWithin(terms, lane, radius*radius-float64(u*u)))
				sums[i] += disc - inner
				inner = disc
			}
			sums[len(radii)] += real(down*terms[p.Q-1].At(lane)) - inner
		}
	}
	return sums
}

// sumWithin returns the sum of a row's terms with v² ≤ limit, given the row's
// running sums, in which the negative v come last.
func sumWithin(running []fft.Quad32, lane int, limit float64) complex128 {
	if limit < 0 {
		return 0
	}
	last := len(running) - 1
	if half := len(running) / 2; limit >= float64(half*half) {
		return running[last].At(lane)
	}
	v := int(math.Sqrt(limit))
	return running[v].At(lane) + running[last].At(lane) - running[last-v].At(lane)
}
