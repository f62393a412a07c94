package raster

import "pixelwave/engine/internal/vec"

// Decimate returns every step-th row and column of an area inside f, from its first.
func (f *Image) Decimate(area Rect, step int) *Image {
	g := New((area.Rows+step-1)/step, (area.Cols+step-1)/step, f.Channels, f.Max)
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		for x := range g.Rows {
			from, to := src.Row(area.X + x*step)[area.Y:], dst.Row(x)
			for y := range to {
				to[y] = from[y*step]
			}
		}
	}
	return g
}

// Replicate undoes [Image.Decimate] as far as it can: it fills the area of f with
// a step × step block for each sample of g. The rest of f takes g's first sample.
func (f *Image) Replicate(g *Image, area Rect, step int) {
	for c := range f.Channels {
		src, dst := g.Plane(c), f.Plane(c)
		if area != f.Bounds() {
			vec.Fill(dst.Pix, src.Pix[0])
		}
		for x := 0; x < area.Rows; x += step {
			row := dst.Row(area.X + x)[area.Y:][:area.Cols]
			vec.Repeat(row, src.Row(x/step), step)
			for below := x + 1; below < min(x+step, area.Rows); below++ {
				copy(dst.Row(area.X + below)[area.Y:], row)
			}
		}
	}
}
