package geometry

import (
	"slices"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Scaling takes a line of From samples to one of To.
type Scaling struct {
	From, To int
	// Antialias widens the kernel by From/To, where the line shrinks.
	Antialias bool
	// Corners puts the first and the last samples of the two lines on one another.
	// Without it, the outer edges of their pixels meet.
	Corners bool
}

// Source is the position that result i samples: (i + ½)·From/To − ½.
func (s Scaling) Source(i int) float64 {
	if s.Corners {
		return float64(i) * float64(s.From-1) / float64(max(s.To-1, 1))
	}
	return (float64(i)+0.5)*float64(s.From)/float64(s.To) - 0.5
}

// Stretch is the factor by which the kernel is widened.
func (s Scaling) Stretch() float64 {
	if s.Antialias && s.To < s.From {
		return float64(s.From) / float64(s.To)
	}
	return 1
}

// Resize returns f at rows × cols, both at least 1, with its edges replicated.
func Resize(f *raster.Image, rows, cols int, k Kernel, antialias bool) *raster.Image {
	return Scale(f, Scaling{From: f.Rows, To: rows, Antialias: antialias}, Scaling{From: f.Cols, To: cols, Antialias: antialias}, k)
}

// Scale is [Resize] by two scalings, which start from f's rows and columns.
func Scale(f *raster.Image, down, across Scaling, k Kernel) *raster.Image {
	g, taps := raster.New(down.To, across.To, f.Channels, f.Max), across.taps(k)
	mix := mixer{Scaling: down, k: k}
	// The pass along a row is the slower, so it runs where there are fewer rows.
	if down.To <= f.Rows {
		line := make([]float32, f.Cols)
		for c := range f.Channels {
			src, dst := f.Plane(c), g.Plane(c)
			for x := range g.Rows {
				mix.row(line, x, src.Row)
				taps.Apply(dst.Row(x), line)
			}
		}
		return g
	}
	recent := raster.New(k.Side(), g.Cols, 1, f.Max)
	for c := range f.Channels {
		src, dst, done := f.Plane(c), g.Plane(c), 0
		scaled := func(i int) []float32 {
			for ; done <= i; done++ {
				taps.Apply(recent.Row(done%recent.Rows), src.Row(done))
			}
			return recent.Row(i % recent.Rows)
		}
		for x := range g.Rows {
			mix.row(dst.Row(x), x, scaled)
		}
	}
	return g
}

func (s Scaling) taps(k Kernel) *vec.Taps {
	count := k.Side()
	if s.Stretch() > 1 {
		count = int(s.Stretch()*float64(count)) + 2
	}
	taps := vec.NewTaps(s.To, count)
	var first int
	var weights []float64
	for i := range s.To {
		first, weights = k.Weights(weights, s.Source(i), s.Stretch())
		for t, weight := range weights {
			taps.Set(i, t, min(max(first+t, 0), s.From-1), weight)
		}
	}
	return taps
}

// A mixer makes each row of a result from the rows of its source.
type mixer struct {
	Scaling
	k       Kernel
	weights []float64
	terms   []vec.Term
}

func (m *mixer) row(dst []float32, x int, source func(i int) []float32) {
	var first int
	first, m.weights = m.k.Weights(m.weights, m.Source(x), m.Stretch())
	m.terms = m.terms[:0]
	for s, weight := range m.weights {
		m.terms = append(m.terms, vec.Term{Samples: source(min(max(first+s, 0), m.From-1)), Weight: weight})
	}
	if len(m.terms) < vec.LongSum {
		vec.WeightedSum(dst, m.terms)
		return
	}
	sums := make([]float64, len(dst))
	vec.WideSum(sums, m.terms)
	for y, sum := range sums {
		dst[y] = float32(sum)
	}
}

// Axis says how an image is flipped.
type Axis string

// The axes.
const (
	Down      Axis = "down"      // reverses the order of the rows
	Across    Axis = "across"    // reverses each row
	Transpose Axis = "transpose" // exchanges rows and columns
)

// Flip returns f mirrored.
func Flip(f *raster.Image, axis Axis) *raster.Image {
	g := f.Blank()
	if axis == Transpose {
		g.Rows, g.Cols = f.Cols, f.Rows
	}
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		if axis == Transpose {
			vec.Transpose(dst.Pix, g.Cols, src.Pix, f.Cols, f.Rows, f.Cols)
			continue
		}
		for x := range f.Rows {
			if axis == Down {
				copy(dst.Row(x), src.Row(f.Rows-1-x))
			} else {
				copy(dst.Row(x), src.Row(x))
				slices.Reverse(dst.Row(x))
			}
		}
	}
	return g
}
