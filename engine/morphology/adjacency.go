package morphology

import (
	"slices"

	"pixelwave/engine/raster"
)

// Adjacency says which foreground pixels are joined (Gonzalez and Woods,
// section 2.5).
type Adjacency string

// The adjacencies.
const (
	Four  Adjacency = "4" // pixels that share a side
	Eight Adjacency = "8" // pixels that share a side or a corner
	Mixed Adjacency = "m" // as Eight, but a corner only if no foreground pixel shares a side with both
)

// Pixel is the place in row X and column Y.
type Pixel struct{ X, Y int }

// Neighbors returns the pixels of a grey image's foreground that are adjacent to
// p, or none if p is background.
func (a Adjacency) Neighbors(f *raster.Image, p Pixel) []Pixel {
	in := func(s, t int) bool { return float32(f.Sample(p.X+s, p.Y+t, raster.Zero)) > half(f) }
	var neighbors []Pixel
	for _, m := range ring {
		joined := m.S*m.T == 0 || a == Eight || a == Mixed && !in(m.S, 0) && !in(0, m.T)
		if in(0, 0) && in(m.S, m.T) && joined {
			neighbors = append(neighbors, Pixel{p.X + m.S, p.Y + m.T})
		}
	}
	return neighbors
}

// Path returns a shortest path through the foreground from p to a pixel that is
// a goal, with both ends, or nil if there is none. It searches breadth first.
func (a Adjacency) Path(f *raster.Image, p Pixel, goal func(Pixel) bool) []Pixel {
	if float32(f.At(p.X, p.Y)) <= half(f) {
		return nil
	}
	from := map[Pixel]Pixel{p: p}
	for queue := []Pixel{p}; len(queue) > 0; queue = queue[1:] {
		if q := queue[0]; goal(q) {
			path := []Pixel{q}
			for ; q != p; q = from[q] {
				path = append(path, from[q])
			}
			slices.Reverse(path)
			return path
		}
		for _, next := range a.Neighbors(f, queue[0]) {
			if _, reached := from[next]; !reached {
				from[next], queue = queue[0], append(queue, next)
			}
		}
	}
	return nil
}
