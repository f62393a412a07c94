package frequency

import (
	"pixelwave/engine/internal/fft"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
)

// symmetry says how much of H has to be evaluated.
type symmetry int

const (
	asymmetric    symmetry = iota
	throughDC              // H(−u, −v) = H(u, v)
	aboutBothAxes          // H(±u, ±v) = H(u, v), so one quadrant is enough
)

// gains multiplies bands of a half spectrum by H.
//
// Keeping the real part of the inverse transform is the same as filtering with
// the mean of H at each bin and at its mirror, so that mean is the gain. Even a
// symmetric H needs it: on an even grid, row −P/2 and column −Q/2 are their own
// mirrors.
type gains struct {
	H              Transfer
	P, Q           int
	line, mirrored line
	quick          quick
	isQuick        bool
	h, mirrorH     []float64
	rows           []float32 // a band's four rows, one after another
	lanes          [][fft.Lanes]float32
}

// offset returns the signed offset from DC of bin i of n, as NumPy's fftfreq does.
func offset(i, n int) float64 {
	if i %= n; 2*i >= n {
		i -= n
	}
	return float64(i)
}

func (g *gains) reset(H Transfer, P, Q int) {
	columns := Q
	if H.IsSymmetric() {
		columns = Q/2 + 1
	}
	n := roundUp(columns, fft.Lanes)
	g.H, g.P, g.Q = H, P, Q
	g.h, g.mirrorH = resize(g.h, n), resize(g.mirrorH, n)
	g.rows, g.lanes = resize(g.rows, fft.Lanes*n), resize(g.lanes, n)
	v, mirrorV := g.line.reset(P, Q, n), g.mirrored.reset(P, Q, n)
	for i := range v {
		v[i], mirrorV[i] = offset(i, Q), offset(Q-i%Q, Q)
	}
	g.isQuick = g.quick.reset(H, v)
}

// load evaluates the gains of band b, and returns their extremes.
func (g *gains) load(b int) (least, most float32) {
	for lane := range fft.Lanes {
		g.evaluateRow(g.rows[lane*len(g.h):][:len(g.h)], min(b*fft.Lanes+lane, g.P/2))
	}
	return vec.Range(g.rows)
}

// apply sets dst to the conjugate of H·F for the loaded band, where dst may be F.
// The conjugate lets forward transforms do the work of the inverse, whose result
// is real and so its own conjugate.
func (g *gains) apply(dst, F []fft.Quad32) {
	fft.Interleave(g.lanes, g.rows)
	if !g.H.IsSymmetric() {
		fft.ScaleConjugate(dst, F, g.lanes, fft.Forwards)
		return
	}
	half := g.Q/2 + 1
	fft.ScaleConjugate(dst, F[:half], g.lanes, fft.Forwards)
	fft.ScaleConjugate(dst[half:], F[half:], g.lanes[1:], fft.Backwards)
}

// applyConstant is [gains.apply] for one gain, and any number of samples.
func (g *gains) applyConstant(dst, F []fft.Quad32, gain float32) {
	vec.Fill(g.rows, gain)
	fft.Interleave(g.lanes, g.rows)
	for i := 0; i < len(F); i += len(g.lanes) {
		fft.ScaleConjugate(dst[i:], F[i:min(i+len(g.lanes), len(F))], g.lanes, fft.Forwards)
	}
}

// evaluateRow stores the gains of row i of the uncentred grid.
func (g *gains) evaluateRow(row []float32, i int) {
	u, mirrorU := offset(i, g.P), offset(g.P-i, g.P)
	isOwnMean := g.H.IsSymmetric() || (g.H.symmetry == throughDC && mirrorU == -u)
	if isOwnMean && g.isQuick {
		g.quick.row(row, u)
	} else {
		g.H.formula.row(g.h, u, &g.line)
		if !isOwnMean {
			g.H.formula.row(g.mirrorH, mirrorU, &g.mirrored)
			vec64.Add(g.h, g.mirrorH)
			vec64.Affine(g.h, 0.5, 0)
		}
		vec64.Narrow(row, g.h)
	}
	if last := g.Q / 2; isOwnMean && !g.H.IsSymmetric() && g.Q%2 == 0 {
		row[last] = (row[last] + float32(g.H.At(mirrorU, offset(last, g.Q), g.P, g.Q))) / 2
	}
}
