package colorspace

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
)

// ColorMap gives each grey level a colour (Gonzalez and Woods, "Pseudocolor
// image processing").
type ColorMap struct {
	// Colors are two or more rows of R, G and B from 0 to 255, whatever the
	// image's depth. They lie evenly from black to white, joined by straight lines.
	Colors [][]float64
	// Slices, unless it is 0, cuts the levels into that many equal intervals of one colour each.
	Slices int
}

// NamedColors returns nine colours of "viridis" (van der Walt and Smith, CC0), or
// of MATLAB's "hot" or "jet", which is named "rainbow". Any other name gives nil.
func NamedColors(name string) [][]float64 {
	switch name {
	case "viridis":
		return [][]float64{
			{68, 1, 84}, {71, 45, 123}, {59, 82, 139}, {44, 114, 142}, {33, 145, 140},
			{40, 174, 128}, {94, 201, 98}, {173, 220, 48}, {253, 231, 37},
		}
	case "hot":
		return [][]float64{
			{0, 0, 0}, {85, 0, 0}, {170, 0, 0}, {255, 0, 0}, {255, 85, 0},
			{255, 170, 0}, {255, 255, 0}, {255, 255, 128}, {255, 255, 255},
		}
	case "rainbow":
		return [][]float64{
			{0, 0, 128}, {0, 0, 255}, {0, 128, 255}, {0, 255, 255}, {128, 255, 128},
			{255, 255, 0}, {255, 128, 0}, {255, 0, 0}, {128, 0, 0},
		}
	}
	return nil
}

// Position returns where level r lies along the map, from 0 to 1: r/top, or for
// the slice k = ⌊Slices·r/(top + 1)⌋, k/(Slices − 1). The level is clipped first.
func (m ColorMap) Position(r float64, top int) float64 {
	r = min(max(r, 0), float64(top))
	if m.Slices == 0 {
		return r / float64(top)
	}
	return math.Floor(float64(m.Slices)*r/float64(top+1)) / float64(max(m.Slices-1, 1))
}

// Between returns the colour that lies before a position, and the weight of the next one.
func (m ColorMap) Between(position float64) (first int, weight float64) {
	place := position * float64(len(m.Colors)-1)
	first = min(int(place), len(m.Colors)-2)
	return first, place - float64(first)
}

// Curve returns the transformation from a level to one channel of its colour.
func (m ColorMap) Curve(channel, top int) point.Curve {
	return func(r float64) float64 {
		i, weight := m.Between(m.Position(r, top))
		return ((1-weight)*m.Colors[i][channel] + weight*m.Colors[i+1][channel]) * float64(top) / 255
	}
}

// Apply returns the RGB image of f's levels. A colour image is made grey first.
func (m ColorMap) Apply(f *raster.Image) *raster.Image {
	if f.Channels != 1 {
		f = Gray(f)
	}
	return raster.Stack(m.Curve(0, f.Max).Apply(f), m.Curve(1, f.Max).Apply(f), m.Curve(2, f.Max).Apply(f))
}
