// Package morphology studies shapes by probing them with a structuring element:
// erosion and dilation, what is built from them, connected components and
// distances. It follows chapter 9 of Gonzalez and Woods, "Digital Image
// Processing".
//
// Where a function needs a binary image, the foreground is the samples above
// half of Max. Each channel is treated alone.
package morphology

import (
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Element is a flat structuring element B, row by row. Its sides are odd, its
// origin is its centre, and it has at least one member.
type Element [][]bool

// Shape names a family of elements.
type Shape string

// The shapes, for an element that reaches r pixels from its origin.
const (
	Square Shape = "square" // max(|s|, |t|) ≤ r
	Cross  Shape = "cross"  // the middle row and the middle column
	Disk   Shape = "disk"   // s² + t² ≤ r²
)

// Element returns the shape in a square of an odd size.
func (shape Shape) Element(size int) Element {
	b, r := make(Element, size), size/2
	for s := -r; s <= r; s++ {
		b[r+s] = make([]bool, size)
		for t := -r; t <= r; t++ {
			b[r+s][r+t] = shape == Square || s*t == 0 || shape == Disk && s*s+t*t <= r*r
		}
	}
	return b
}

// Where returns the element whose members are the cells with the given value.
func Where(cells [][]float64, value float64) Element {
	b := make(Element, len(cells))
	for s, row := range cells {
		b[s] = make([]bool, len(row))
		for t, cell := range row {
			b[s][t] = cell == value
		}
	}
	return b
}

// Offset is a step of S rows and T columns.
type Offset struct{ S, T int }

// Members returns the element's members as offsets from its origin, row by row.
func (b Element) Members() []Offset {
	var members []Offset
	for s, row := range b {
		for t, member := range row {
			if member {
				members = append(members, Offset{s - len(b)/2, t - len(row)/2})
			}
		}
	}
	return members
}

// Reflected returns the element turned by 180° about its origin.
func (b Element) Reflected() Element {
	turned := make(Element, len(b))
	for s, row := range b {
		mirrored := make([]bool, len(row))
		for t, member := range row {
			mirrored[len(row)-1-t] = member
		}
		turned[len(b)-1-s] = mirrored
	}
	return turned
}

// heights returns how far the columns t = 0, 1, … reach up and down, if the
// element is a symmetric mound: each column is centred and unbroken, and none
// is taller than one nearer to the middle. Otherwise it returns nil.
func (b Element) heights() []int {
	rows, cols := len(b)/2, len(b[0])/2
	heights := make([]int, cols+1)
	for t := range heights {
		for heights[t] < rows && b[rows+heights[t]+1][cols+t] {
			heights[t]++
		}
		if t > 0 && heights[t] > heights[t-1] {
			return nil
		}
	}
	for s, row := range b {
		for t, member := range row {
			if member != (abs(s-rows) <= heights[abs(t-cols)]) {
				return nil
			}
		}
	}
	return heights
}

func abs(n int) int { return max(n, -n) }

// half is the level that the foreground exceeds.
func half(f *raster.Image) float32 { return float32(f.Max) / 2 }

// Binary returns white for the foreground and black for the background.
func Binary(f *raster.Image) *raster.Image { return twoLevels(f, 0, float32(f.Max)) }

// Complement returns black for the foreground and white for the background.
func Complement(f *raster.Image) *raster.Image { return twoLevels(f, float32(f.Max), 0) }

func twoLevels(f *raster.Image, background, foreground float32) *raster.Image {
	g := f.Blank()
	vec.Step(g.Pix, f.Pix, half(f), background, foreground)
	return g
}
