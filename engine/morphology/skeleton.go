package morphology

import "pixelwave/engine/raster"

// Skeleton returns the union over k of (A ⊖ kB) − (A ⊖ kB) ∘ B, for the
// foreground A and the 3×3 square B (Lantuéjoul, 1978). These are the centres of
// the largest squares that fit in A: the pixels whose chessboard [Distance] no
// neighbour exceeds, which is how they are found. They need not be connected.
func Skeleton(f *raster.Image) *raster.Image {
	d := Distance(f, Chessboard)
	g := Dilate(d, Square.Element(3))
	for i, largest := range g.Pix {
		g.Pix[i] = 0
		if largest > 0 && largest == d.Pix[i] {
			g.Pix[i] = float32(f.Max)
		}
	}
	return g
}

// ring lists the eight neighbours clockwise, from the top left.
var ring = [8]Offset{{-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}, {1, -1}, {0, -1}}

// ThinningPattern returns the k-th of the eight patterns of [Thin], from 0, as
// [HitOrMiss] takes it. The first asks for background in the top row and for
// foreground in the centre and the bottom row. Each next one is turned 45° clockwise.
func ThinningPattern(k int) [][]float64 {
	pattern := [][]float64{{0, 0, 0}, {0, 1, 0}, {0, 0, 0}}
	for i := range 3 {
		out, in := ring[(k+i)%8], ring[(k+i+4)%8]
		pattern[1+out.S][1+out.T], pattern[1+in.S][1+in.T] = -1, 1
	}
	return pattern
}

// Thin removes from the foreground the pixels that match each [ThinningPattern]
// in turn, A ⊗ B = A − (A ⊛ B), until none matches (Gonzalez and Woods, section
// 9.5). Beyond the image lies background. Every 8-connected component stays
// connected, and keeps its holes.
func Thin(f *raster.Image) *raster.Image {
	g := Binary(f)
	for c := range f.Channels {
		plane := g.Plane(c)
		Thinning(f.Plane(c), func(p Pixel, _ int) { plane.Set(p.X, p.Y, 0) })
	}
	return g
}

// Thinning reports each pixel that [Thin] removes from a grey image, with the
// pass that removes it. Pass n, from 0, applies pattern n mod 8.
func Thinning(f *raster.Image, removed func(p Pixel, pass int)) {
	t := newThinner(f)
	var matches []int32
	for pass := 0; len(t.active) > 0; pass++ {
		matches = t.match(matches[:0], pass%8)
		for _, i := range matches {
			t.in[i] = 0
			removed(Pixel{int(i)/t.cols - 1, int(i)%t.cols - 1}, pass)
		}
		for _, i := range matches {
			t.wakeAround(i)
		}
	}
}

// thinner tests only the pixels whose neighbourhood has changed in the last
// eight passes, so that the time is linear in the area, however thick the shapes.
type thinner struct {
	cols  int
	steps [8]int32
	// in is 1 for the foreground, in an image with a frame of background.
	in []uint8
	// untried counts the patterns that each active pixel has yet to be tested with.
	untried []uint8
	active  []int32
}

func newThinner(f *raster.Image) *thinner {
	cols, n := f.Cols+2, (f.Rows+2)*(f.Cols+2)
	t := &thinner{cols: cols, in: make([]uint8, n), untried: make([]uint8, n)}
	for k, step := range ring {
		t.steps[k] = int32(step.S*cols + step.T)
	}
	for x := range f.Rows {
		for y, r := range f.Row(x) {
			if r > half(f) {
				t.in[(x+1)*cols+y+1] = 1
			}
		}
	}
	// Every pattern asks for background on at least one of the four sides.
	for i, in := range t.in {
		if in == 1 && t.in[i-1]&t.in[i+1]&t.in[i-cols]&t.in[i+cols] == 0 {
			t.untried[i], t.active = 8, append(t.active, int32(i))
		}
	}
	return t
}

// match appends the active pixels that match pattern k.
func (t *thinner) match(matches []int32, k int) []int32 {
	a, b, c := t.steps[k], t.steps[(k+1)%8], t.steps[(k+2)%8]
	in, still := t.in, t.active[:0]
	for _, i := range t.active {
		t.untried[i]--
		if in[i-a]&in[i-b]&in[i-c]&^(in[i+a]|in[i+b]|in[i+c]) == 1 {
			matches = append(matches, i)
		} else if t.untried[i] > 0 {
			still = append(still, i)
		}
	}
	t.active = still
	return matches
}

func (t *thinner) wakeAround(removed int32) {
	for _, step := range t.steps {
		if i := removed + step; t.in[i] == 1 {
			if t.untried[i] == 0 {
				t.active = append(t.active, i)
			}
			t.untried[i] = 8
		}
	}
}
