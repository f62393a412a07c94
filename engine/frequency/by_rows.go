package frequency

// Row is one row of bins at which a transfer function is wanted.
type Row struct {
	// U is the row's offset from DC, and V that of each bin, on a grid of P×Q.
	U    float64
	V    []float64
	P, Q float64
	// Spare holds two rows as long as V, to work in.
	Spare [2][]float64
}

// ByRows makes a transfer function with H(−u, −v) = H(u, v) from a function that
// stores a whole row of it in h, which is much quicker than [Custom]. Set
// quadrants if H is also the same in all four quadrants.
func ByRows(fill func(h []float64, r Row), quadrants bool) Transfer {
	if quadrants {
		return Transfer{byRows(fill), aboutBothAxes}
	}
	return Transfer{byRows(fill), throughDC}
}

type byRows func(h []float64, r Row)

func (fill byRows) at(u, v, P, Q float64) float64 {
	bins := []float64{0, v, 0, 0}
	fill(bins[:1], Row{u, bins[1:2], P, Q, [2][]float64{bins[2:3], bins[3:]}})
	return bins[0]
}

func (fill byRows) row(h []float64, u float64, l *line) { fill(h, Row{u, l.v, l.P, l.Q, l.spare}) }
