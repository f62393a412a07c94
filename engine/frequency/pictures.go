package frequency

import (
	"math"

	"pixelwave/engine/internal/fft"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// Picture returns H on a grid of P×Q bins with DC at the centre.
func (H Transfer) Picture(P, Q int) *raster.Image {
	picture := raster.New(P, Q, 1, 1)
	H.Paint(picture, picture.Bounds())
	return picture
}

// Paint fills at least the given area of dst as [Transfer.Picture] would.
func (H Transfer) Paint(dst *raster.Image, area raster.Rect) {
	P, Q := dst.Rows, dst.Cols
	top, height := aroundDC(area.X, area.Rows, P)
	left, width := aroundDC(area.Y, area.Cols, Q)
	// Where H is symmetric, the lower and right halves are mirrored from the rest.
	rows, columns := height, width
	if H.IsSymmetric() {
		rows, columns = height/2+1, width/2+1
	}
	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	g := &w.gains
	g.h = resize(g.h, columns)
	v := g.line.reset(P, Q, columns)
	for column := range v {
		v[column] = float64(column - width/2)
	}
	isQuick := g.quick.reset(H, v)
	for x := range rows {
		row := dst.Row(top + x)[left:][:width]
		if u := float64(x - height/2); isQuick {
			g.quick.row(row[:columns], u)
		} else {
			H.formula.row(g.h, u, &g.line)
			vec64.Narrow(row, g.h)
		}
		fft.Mirror(row[columns:], row[:width/2])
	}
	for x := top + rows; x < top+height; x++ {
		copy(dst.Row(x)[left:][:width], dst.Row(P/2*2 - x)[left:])
	}
}

// aroundDC widens a run of rows or columns, out of n, until DC is in its middle.
func aroundDC(start, length, n int) (widerStart, widerLength int) {
	reach := max(n/2-start, start+length-1-n/2)
	return n/2 - reach, min(2*reach+1, n)
}

// ImpulseResponse returns h(x, y), the real part of the inverse transform of H
// on a grid of P×Q, with its origin at the centre.
func (H Transfer) ImpulseResponse(P, Q int) *raster.Image {
	impulse := raster.New(P, Q, 1, 1)
	impulse.Set(P/2, Q/2, 1)
	return Filter(impulse, H, None)
}

// Magnitude returns |F| of every channel with DC at the centre.
func (p *Prepared) Magnitude() *raster.Image {
	P, Q := p.Size()
	magnitude := raster.New(P, Q, p.channels, p.top)
	for c := range p.channels {
		plane := magnitude.Plane(c)
		for u := range P/2 + 1 {
			band, lane := p.band(c, u/fft.Lanes), u%fft.Lanes
			row := plane.Row((P/2 + u) % P)
			laneMagnitudes(row[Q/2:], band, lane)
			laneMagnitudes(row[:Q/2], band[Q-Q/2:], lane)
			if p.multiplicity(u) == 2 {
				mirrorRow(plane.Row(P/2-u), row)
			}
		}
	}
	return magnitude
}

func laneMagnitudes(dst []float32, src []fft.Quad32, lane int) {
	for v := range dst {
		re, im := float64(src[v].Re[lane]), float64(src[v].Im[lane])
		dst[v] = float32(math.Sqrt(re*re + im*im))
	}
}

// mirrorRow reflects a centred row about DC. If its length is even, the first
// column is its own mirror.
func mirrorRow(dst, src []float32) {
	if len(src)%2 == 0 {
		dst[0] = src[0]
		dst, src = dst[1:], src[1:]
	}
	fft.Mirror(dst, src)
}
