package render

import "math"

// unseenShare is the part of a plot's height that no screen shows: under a
// quarter of a pixel in a figure, and about half of one on a projector.
const unseenShare = 1.0 / 1600

// thinned returns a curve without the points that lie within tolerance, up or
// down, of the straight line drawn in their place. The page takes longer to
// draw a point than the engine takes to compute it.
//
// From each kept point, the slopes that pass near all the points since then
// form a narrowing fan. The curve goes on while the next point lies in that fan.
func thinned(xs, ys []float32, tolerance float64) (keptX, keptY []float32) {
	keep := func(i int) { keptX, keptY = append(keptX, xs[i]), append(keptY, ys[i]) }
	keep(0)
	from, least, most := 0, math.Inf(-1), math.Inf(1)
	for i := 1; i < len(ys); i++ {
		run, rise := float64(xs[i]-xs[from]), float64(ys[i]-ys[from])
		// A curve that turns back, or has a gap, fails these comparisons and keeps its points there.
		goesOn := xs[i] > xs[i-1] && rise >= least*run && rise <= most*run
		if !goesOn && from < i-1 {
			from, least, most = i-1, math.Inf(-1), math.Inf(1)
			keep(from)
			run, rise = float64(xs[i]-xs[from]), float64(ys[i]-ys[from])
		}
		if run > 0 {
			least, most = max(least, (rise-tolerance)/run), min(most, (rise+tolerance)/run)
		} else {
			least = math.NaN()
		}
	}
	if len(ys) > 1 {
		keep(len(ys) - 1)
	}
	return keptX, keptY
}
