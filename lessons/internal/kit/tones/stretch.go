package tones

import (
	"pixelwave/engine/point"
	"pixelwave/lessons/figure"
)

// Corners are the ends of a stretch's three segments, from black to white: X is r and Y is s.
type Corners [4]figure.Point

// NewCorners takes the two points in either order, since one can be dragged past the other.
func NewCorners(white float64, a, b figure.Point) Corners {
	if a.X > b.X {
		a, b = b, a
	}
	return Corners{{}, a, b, {X: white, Y: white}}
}

// Slope describes segment i, such as "10/9 = 1.11, stretches".
func (c Corners) Slope(i int) string {
	rise, run := c[i+1].Y-c[i].Y, c[i+1].X-c[i].X
	effect := "compresses"
	switch {
	case run == 0 && rise == 0:
		return "no segment"
	case run == 0:
		return "a jump"
	case rise < 0:
		effect = "inverts"
	case rise == run:
		effect = "keeps"
	case rise > run:
		effect = "stretches"
	}
	return figure.Textf("%v/%v = %s, %s", rise, run, figure.Rounded(rise/run, 2), effect)
}

// Curve joins the corners with straight lines.
func (c Corners) Curve() Curve {
	top := int(c[3].X)
	return Curve{T: point.Stretch(top, c[1].X, c[1].Y, c[2].X, c[2].Y), Work: func(r float64) (float64, []string) {
		r = point.Clip(top)(r)
		if r == c[2].X {
			return c[2].Y, []string{figure.Textf("r = %v is the second point itself, so s = **%v**.", r, c[2].Y)}
		}
		i := 0
		for i < 2 && r >= c[i+1].X {
			i++
		}
		from, to := c[i], c[i+1]
		s := from.Y + (to.Y-from.Y)/(to.X-from.X)*(r-from.X)
		return s, []string{
			figure.Textf("r = %v is on the segment from (%v, %v) to (%v, %v).", r, from.X, from.Y, to.X, to.Y),
			"Its slope: " + c.Slope(i) + ".",
			figure.Textf("s = %v + (%v/%v) × (%v − %v) = **%v**", from.Y, to.Y-from.Y, to.X-from.X, r, from.X, s),
		}
	}}
}
