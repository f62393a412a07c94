package raster

import "pixelwave/engine/internal/vec"

// Border says what lies beyond an image's edge.
type Border string

// The borders, shown for the row a b c.
const (
	Zero      Border = "zero"      // 0 0 0 | a b c | 0 0 0
	Replicate Border = "replicate" // a a a | a b c | c c c
	Mirror    Border = "mirror"    // c b a | a b c | c b a
	Reflect   Border = "reflect"   // b c b | a b c | b a b
	Wrap      Border = "wrap"      // a b c | a b c | a b c
)

// Index maps position i, however far outside, onto a line of n samples. It
// reports false where the border supplies a zero instead.
func (b Border) Index(i, n int) (int, bool) {
	if 0 <= i && i < n {
		return i, true
	}
	switch b {
	case Replicate:
		return min(max(i, 0), n-1), true
	case Mirror:
		i = modulo(i, 2*n)
		return min(i, 2*n-1-i), true
	case Reflect:
		period := max(2*n-2, 1)
		i = modulo(i, period)
		return min(i, period-i), true
	case Wrap:
		return modulo(i, n), true
	default:
		return 0, false
	}
}

func modulo(i, n int) int { return (i%n + n) % n }

// Sample returns f(x, y) of the first plane at any position, using the border
// outside the image.
func (f *Image) Sample(x, y int, border Border) float64 {
	x, okX := border.Index(x, f.Rows)
	y, okY := border.Index(y, f.Cols)
	if !okX || !okY {
		return 0
	}
	return f.At(x, y)
}

// Region returns the rows × cols samples whose top left is (x0, y0). It crops
// where it lies inside f, and pads with the border where it does not.
func (f *Image) Region(x0, y0, rows, cols int, border Border) *Image {
	g := New(rows, cols, f.Channels, f.Max)
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		for x := range rows {
			src.ReadRow(dst.Row(x), x0+x, y0, border)
		}
	}
	return g
}

// ReadRow fills dst with f(x, y0), f(x, y0+1), … of the first plane, using the
// border outside the image.
func (f *Image) ReadRow(dst []float32, x, y0 int, border Border) {
	if i, ok := border.Index(x, f.Rows); ok {
		border.Extend(dst, f.Row(i), y0)
	} else {
		clear(dst)
	}
}

// Extend fills dst with the samples of src from position start on, using the
// border wherever that runs outside src.
func (b Border) Extend(dst, src []float32, start int) {
	from := min(max(-start, 0), len(dst))
	to := max(min(len(src)-start, len(dst)), from)
	if from < to {
		copy(dst[from:to], src[start+from:])
	}
	b.fill(dst[:from], src, start)
	b.fill(dst[to:], src, start+to)
}

// fill is [Border.Extend] for positions that all lie on one side of src. Those are
// made of runs that repeat a sample, or go through src forwards or backwards.
func (b Border) fill(dst, src []float32, start int) {
	for len(dst) > 0 {
		i, ok := b.Index(start, len(src))
		next, _ := b.Index(start+1, len(src))
		n := 1
		switch {
		case !ok:
			clear(dst)
			return
		case b == Replicate:
			vec.Fill(dst, src[i])
			return
		case next > i:
			n = copy(dst, src[i:])
		case next == i-1:
			n = min(len(dst), i+1)
			for k := range dst[:n] {
				dst[k] = src[i-k]
			}
		default:
			dst[0] = src[i]
		}
		dst, start = dst[n:], start+n
	}
}
