package spatial

import "math/cmplx"

// Response returns H = Σ w(s, t)·e^(−j(ωx·s + ωy·t)): the factor by which a
// kernel scales the wave of ωx radians per pixel down and ωy across.
func (w Kernel) Response(down, across float64) complex128 {
	var H complex128
	for s, row := range w {
		for t, weight := range row {
			H += cmplx.Rect(weight, -down*float64(s-(w.Rows()-1)/2)-across*float64(t-(w.Cols()-1)/2))
		}
	}
	return H
}
