package morphology

import (
	"slices"

	"pixelwave/engine/internal/band"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// Erode returns (f ⊖ B)(x, y) = min f(x+s, y+t) over the members (s, t) of B,
// with the edge of the image replicated. On a binary image, that is where B
// fits inside the foreground (Serra, "Image Analysis and Mathematical
// Morphology", 1982).
func Erode(f *raster.Image, b Element) *raster.Image { return extreme(f, b, vec.Min, spatial.Minimum) }

// Dilate returns (f ⊕ B)(x, y) = max f(x−s, y−t) over the members (s, t) of B,
// with the edge of the image replicated. On a binary image, that is where the
// reflection of B hits the foreground.
func Dilate(f *raster.Image, b Element) *raster.Image {
	return extreme(f, b.Reflected(), vec.Max, spatial.Maximum)
}

// Open returns f ∘ B = (f ⊖ B) ⊕ B, which removes the bright parts that B does
// not fit into.
func Open(f *raster.Image, b Element) *raster.Image { return Dilate(Erode(f, b), b) }

// Close returns f • B = (f ⊕ B) ⊖ B, which fills the dark parts that the
// reflection of B does not fit into.
func Close(f *raster.Image, b Element) *raster.Image { return Erode(Dilate(f, b), b) }

// DilateWithin returns the geodesic dilation (marker ⊕ B) ∩ mask, for images of
// one shape. Repeated, it fills the parts of the mask that the marker touches.
func DilateWithin(marker, mask *raster.Image, b Element) *raster.Image {
	g := Dilate(marker, b)
	vec.Min(g.Pix, g.Pix, mask.Pix)
	return g
}

// Boundary returns f − (f ⊖ B): the inner boundary of a binary image.
func Boundary(f *raster.Image, b Element) *raster.Image { return raster.Mix(1, f, -1, Erode(f, b)) }

// Gradient returns the morphological gradient (f ⊕ B) − (f ⊖ B).
func Gradient(f *raster.Image, b Element) *raster.Image {
	return raster.Mix(1, Dilate(f, b), -1, Erode(f, b))
}

// TopHat returns f − (f ∘ B): the bright parts that B does not fit into.
func TopHat(f *raster.Image, b Element) *raster.Image { return raster.Mix(1, f, -1, Open(f, b)) }

// BottomHat returns (f • B) − f: the dark parts that B does not fit into.
func BottomHat(f *raster.Image, b Element) *raster.Image { return raster.Mix(1, Close(f, b), -1, f) }

// HitOrMiss returns (A ⊖ B₁) ∩ (Aᶜ ⊖ B₂) for the foreground A: white where the
// pattern matches. A cell of 1 asks for foreground, −1 for background, and 0 for
// either. The pattern's sides are odd.
func HitOrMiss(f *raster.Image, pattern [][]float64) *raster.Image {
	g := twoLevels(f, float32(f.Max), float32(f.Max))
	if b := Where(pattern, 1); b.Members() != nil {
		g = Erode(Binary(f), b)
	}
	if b := Where(pattern, -1); b.Members() != nil {
		vec.Min(g.Pix, g.Pix, Erode(Complement(f), b).Pix)
	}
	return g
}

// picker sets dst to the smaller, or to the larger, of a and b.
type picker func(dst, a, b []float32)

// From this size on, a square is quicker as two passes whose cost is the same
// for any size.
const largeSquare = 13

func extreme(f *raster.Image, b Element, pick picker, square func(*raster.Image, int, raster.Border) *raster.Image) *raster.Image {
	w := band.Window{Rows: len(b), Cols: len(b[0]), Above: len(b) / 2, Left: len(b[0]) / 2}
	var filter func(dst []float32, rows [][]float32)
	switch heights := b.heights(); {
	case heights == nil:
		filter = overMembers(b.Members(), w, pick)
	case w.Rows == w.Cols && w.Rows >= largeSquare && slices.Min(heights) == w.Above:
		return square(f, w.Rows, raster.Replicate)
	default:
		filter = overMound(heights, make([]float32, f.Cols+w.Cols-1), pick)
	}
	g := f.Blank()
	for c := range f.Channels {
		band.Each(g.Plane(c), f.Plane(c), w, raster.Replicate, filter)
	}
	return g
}

func overMembers(members []Offset, w band.Window, pick picker) func(dst []float32, rows [][]float32) {
	return func(dst []float32, rows [][]float32) {
		best := rows[w.Above+members[0].S][w.Left+members[0].T:]
		for _, m := range members {
			pick(dst, best, rows[w.Above+m.S][w.Left+m.T:])
			best = dst
		}
	}
}

// overMound takes the element's columns from the outside in. Each is at least as
// tall as the last, so one running extreme down the columns of the image serves
// them all, and the cost grows with the element's side and not with its area.
func overMound(heights []int, scratch []float32, pick picker) func(dst []float32, rows [][]float32) {
	return func(dst []float32, rows [][]float32) {
		middle, left, reached := len(rows)/2, len(heights)-1, 0
		column := rows[middle]
		for t := left; t >= 0; t-- {
			for reached < heights[t] {
				reached++
				pick(scratch, column, rows[middle-reached])
				pick(scratch, scratch, rows[middle+reached])
				column = scratch
			}
			if t == left {
				pick(dst, column[left-t:], column[left+t:])
				continue
			}
			pick(dst, dst, column[left-t:])
			if t > 0 {
				pick(dst, dst, column[left+t:])
			}
		}
	}
}
