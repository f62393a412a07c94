package morphology

import (
	"math"

	"pixelwave/engine/internal/connect"
	"pixelwave/engine/raster"
)

// Label numbers the 4- or 8-connected components of the foreground from 1, in
// the order in which a scan along the rows first meets them. The background is
// 0. A sample holds labels up to 2²⁴ exactly. [TwoPass] shows the method.
func Label(f *raster.Image, connectivity int) *raster.Image {
	g := f.Blank()
	for c := range f.Channels {
		connect.Find(connect.Above(f.Plane(c), half(f)), connectivity).Paint(g.Plane(c))
	}
	return g
}

// FillHoles returns the foreground together with its holes: the 4-connected
// parts of the background that do not reach the edge of the image.
func FillHoles(f *raster.Image) *raster.Image {
	g, frame := Binary(f), connect.Empty(f)
	for x := range f.Rows {
		frame.Add(x, 0)
		frame.Add(x, f.Cols-1)
	}
	for y := range f.Cols {
		frame.Add(0, y)
		frame.Add(f.Rows-1, y)
	}
	for c := range f.Channels {
		background := connect.Above(f.Plane(c), half(f))
		background.Invert()
		connect.Find(background, 4).PaintSeeded(g.Plane(c), frame, 0, f.Max)
	}
	return g
}

// RemoveSmall returns the foreground without its components of fewer than area
// pixels: the area opening (Vincent, "Morphological area openings and closings
// for grey-scale images", 1994).
func RemoveSmall(f *raster.Image, area, connectivity int) *raster.Image {
	g := Label(f, connectivity)
	for c := range g.Channels {
		labels := g.Plane(c)
		_, count := labels.Range()
		areas := make([]int32, int(count)+1)
		for _, label := range labels.Pix {
			areas[int(label)]++
		}
		for i, label := range labels.Pix {
			labels.Pix[i] = 0
			if label > 0 && int(areas[int(label)]) >= area {
				labels.Pix[i] = float32(f.Max)
			}
		}
	}
	return g
}

// Region holds the measurements of one component.
type Region struct {
	// Area is the number of pixels.
	Area int
	// X and Y are the centroid: the mean row and the mean column.
	X, Y float64
	// Box is the smallest rectangle that holds the component.
	Box raster.Rect
	// Mean is the mean sample of the image that is measured.
	Mean float64
}

// Diameter returns √(4·Area/π): the diameter of a disc of the same area.
func (r Region) Diameter() float64 { return math.Sqrt(4 * float64(r.Area) / math.Pi) }

// Measure returns the components of one plane from [Label], with label 1 first.
// Their means are taken over the grey image f.
func Measure(labels, f *raster.Image) []Region {
	_, count := labels.Range()
	regions := make([]Region, int(count))
	for x := range labels.Rows {
		samples := f.Row(x)
		for y, label := range labels.Row(x) {
			if label == 0 {
				continue
			}
			r := &regions[int(label)-1]
			if r.Area == 0 {
				r.Box = raster.Rect{X: x, Y: y}
			}
			left, right := min(r.Box.Y, y), max(r.Box.Y+r.Box.Cols, y+1)
			r.Box.Y, r.Box.Cols, r.Box.Rows = left, right-left, x+1-r.Box.X
			r.Area, r.X, r.Y, r.Mean = r.Area+1, r.X+float64(x), r.Y+float64(y), r.Mean+float64(samples[y])
		}
	}
	for i := range regions {
		r := &regions[i]
		area := float64(r.Area)
		r.X, r.Y, r.Mean = r.X/area, r.Y/area, r.Mean/area
	}
	return regions
}
