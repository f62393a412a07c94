package morphology

import (
	"math/bits"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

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
	var matches []match
	for pass := 0; len(t.active) > 0; pass++ {
		matches = t.match(matches[:0], pass%8)
		for _, m := range matches {
			t.remove(m)
			x, y := m.word/t.stride-frameRows, m.word%t.stride*64
			for left := m.pixels; left != 0; left &= left - 1 {
				removed(Pixel{x, y + bits.TrailingZeros64(left)}, pass)
			}
		}
	}
}

// thinner tests 64 pixels at a time, and only where something near has changed in
// the last eight passes. So the time is linear in the area, however thick the shapes.
type thinner struct {
	// words holds the foreground, a bit to a pixel and stride words to a row. Each
	// row ends with a clear bit, and frameRows clear rows lie above and below.
	words  []uint64
	stride int
	// untried counts the patterns that each active word has yet to be tested with.
	untried []uint8
	active  []int
}

const frameRows = 2

// match is the pixels of one word that match a pattern.
type match struct {
	word   int
	pixels uint64
}

func newThinner(f *raster.Image) *thinner {
	stride := f.Cols/64 + 1
	n := (f.Rows + 2*frameRows) * stride
	t := &thinner{words: make([]uint64, n), stride: stride, untried: make([]uint8, n)}
	for x := range f.Rows {
		vec.Above(t.words[(frameRows+x)*stride:], f.Row(x), half(f))
	}
	for i := range t.words {
		t.wake(i)
	}
	return t
}

// beside returns, for each pixel of word i, its neighbour s rows down and c columns to the right.
func (t *thinner) beside(i, s, c int) uint64 {
	switch i += s * t.stride; c {
	case 1:
		return t.words[i]>>1 | t.words[i+1]<<63
	case -1:
		return t.words[i]<<1 | t.words[i-1]>>63
	}
	return t.words[i]
}

// match appends what matches pattern k in the active words.
func (t *thinner) match(matches []match, k int) []match {
	still := t.active[:0]
	for _, i := range t.active {
		pixels := t.words[i]
		for j := k; j < k+3 && pixels != 0; j++ {
			out := ring[j%8]
			pixels &= t.beside(i, -out.S, -out.T) &^ t.beside(i, out.S, out.T)
		}
		if pixels != 0 {
			matches = append(matches, match{i, pixels})
		}
		if t.untried[i]--; t.untried[i] > 0 {
			still = append(still, i)
		}
	}
	t.active = still
	return matches
}

func (t *thinner) remove(m match) {
	t.words[m.word] &^= m.pixels
	first, last := m.word-int(m.pixels&1), m.word+int(m.pixels>>63)
	for i := first; i <= last; i++ {
		t.wake(i - t.stride)
		t.wake(i)
		t.wake(i + t.stride)
	}
}

func (t *thinner) wake(i int) {
	if t.words[i] == 0 {
		return
	}
	if t.untried[i] == 0 {
		t.active = append(t.active, i)
	}
	t.untried[i] = 8
}
