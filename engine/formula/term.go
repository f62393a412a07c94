package formula

import (
	"math"

	"pixelwave/engine/raster"
)

// A formula is built into a graph of real-valued terms. Equal terms are one and
// the same, also from one run of a [Sheet] to the next, so whatever was computed
// for a term is kept for as long as the formula still has it.
//
// Arithmetic on pixels stays in the graph until something needs the whole image.
// A [tape] then computes it a row at a time.

// code says what a term is.
type code uint8

const (
	constant code = iota
	rowIndex
	columnIndex
	rowCount
	columnCount
	distance

	// These terms have an image.
	given     // by the caller
	stored    // args[0] computed on the grid
	produced  // by the function that detail names, from args
	imaginary // the second image of the complex args[0]

	reduced // the number that detail names, from the whole of args[0]
	shifted // args[0] at a whole offset from each pixel
	sampled // args[0] at row args[1] and column args[2]
	merged  // the argument that the channel picks

	add
	multiply
	smaller
	larger
	equal
	subtract
	divide
	power
	modulo
	less
	atMost
	arctangent
	pick
	absolute
	squareRoot
	exponential
	logarithm
	logarithm2
	logarithm10
	sine
	cosine
	tangent
	floor
)

func (c code) commutes() bool { return add <= c && c <= equal }

func (c code) hasImage() bool { return given <= c && c <= imaginary }

// shape is an image's size and white. A term of position alone, or a number,
// has no rows: it takes the grid of whatever it meets.
type shape struct{ rows, cols, channels, top int }

func shapeOf(f *raster.Image) shape { return shape{f.Rows, f.Cols, f.Channels, f.Max} }

func (s shape) samples() float64 { return float64(s.rows) * float64(s.cols) * float64(s.channels) }

// header returns an image of this shape that has no samples.
func (s shape) header() *raster.Image {
	return &raster.Image{Rows: s.rows, Cols: s.cols, Channels: s.channels, Max: s.top}
}

// uses is the set of what a term depends on.
type uses uint8

const (
	usesRow uses = 1 << iota
	usesColumn
	usesDistance
	usesSize
	usesChannel

	usesPosition = usesRow | usesColumn | usesDistance
	usesImage    = usesRow | usesColumn | usesChannel
)

// key is what makes a term the term that it is.
type key struct {
	code   code
	args   [3]*term
	grid   shape
	bits   uint64 // of a constant
	offset [2]int
	detail string
	input  *raster.Image
}

type term struct {
	key
	shape shape
	uses  uses
	// order is greater than that of every term below it.
	order int
	// known is set for a plain number, which is value.
	known bool
	value float64
	// bins marks a spectrum, and matrix what comes of typed matrices alone.
	bins, matrix  bool
	image, second *raster.Image
	// isFinite is set once the image is known to hold no NaN and no infinity.
	isFinite bool
}

func (t *term) floats() bool { return t.shape.rows == 0 }

// on returns the term's own shape, or else that of the grid.
func (t *term) on(grid shape) shape {
	if !t.floats() {
		return t.shape
	}
	grid.channels = max(t.shape.channels, 1)
	return grid
}

// intern returns the term with this key, and has fill complete it if it is new.
func (r *run) intern(k key, fill func(*term)) *term {
	if t, found := r.terms[k]; found {
		return t
	}
	t, found := r.before[k]
	if !found {
		t = &term{key: k, shape: k.grid}
		fill(t)
		r.made++
		t.order = r.made
	}
	r.terms[k], r.places[t] = t, r.at
	return t
}

func (r *run) number(value float64) *term {
	return r.intern(key{code: constant, bits: math.Float64bits(value)}, func(t *term) { t.known, t.value = true, value })
}

func (r *run) position(c code, on uses) *term {
	return r.intern(key{code: c}, func(t *term) { t.uses = on })
}

// join returns the shape of what is computed from two shapes that agree. Where
// whites differ, that of f wins.
func (r *run) join(a, b shape) shape {
	if b.top != 0 && (a.top == 0 || b.top == r.f.top) {
		a.top = b.top
	}
	return shape{max(a.rows, b.rows), max(a.cols, b.cols), max(a.channels, b.channels), a.top}
}

// apply returns a term of arithmetic on pixels.
func (r *run) apply(c code, args ...*term) *term {
	k := key{code: c}
	for i, arg := range args {
		k.args[i], k.grid = arg, r.join(k.grid, arg.shape)
	}
	if c == merged {
		k.grid.channels = len(args)
	}
	return r.intern(k, func(t *term) {
		t.known, t.matrix = c != merged, !t.floats()
		for _, arg := range args {
			t.uses |= arg.uses
			t.known, t.bins, t.matrix = t.known && arg.known, t.bins || arg.bins, t.matrix && (arg.matrix || arg.floats())
		}
		if c == merged {
			t.uses |= usesChannel
		}
		if t.known {
			t.value = fold(t)
		}
	})
}

// offsetFrom returns n if t is the index plus a whole number n.
func offsetFrom(t *term, index code) (n int, ok bool) {
	a, b := t.args[0], t.args[1]
	if t.code == add && a.known {
		a, b = b, a
	}
	switch {
	case t.code == index:
		return 0, true
	case t.code != add && t.code != subtract, a.code != index, !b.known, b.value != math.Trunc(b.value), math.Abs(b.value) > math.MaxInt32:
		return 0, false
	case t.code == subtract:
		return -int(b.value), true
	}
	return int(b.value), true
}

// index returns source[row, column].
func (r *run) index(source, row, column *term) *term {
	at := r.join(row.shape, column.shape)
	if !source.floats() {
		source = r.store(source, source.shape)
	}
	// P and Q alone point at one sample of the image that they meet.
	if at.rows == 0 && (row.uses|column.uses)&usesPosition == 0 && !source.floats() {
		row, column = r.settle(row, source.shape), r.settle(column, source.shape)
	}
	isPoint := at.rows == 0 && (row.uses|column.uses)&^usesChannel == 0
	if isPoint && source.floats() {
		source = r.store(source, r.fallback())
	}
	k := key{code: sampled, args: [3]*term{source, row, column}, grid: r.join(source.shape, at)}
	if at.rows > 0 || isPoint {
		k.grid.rows, k.grid.cols = at.rows, at.cols
	}
	down, isDown := offsetFrom(row, rowIndex)
	across, isAcross := offsetFrom(column, columnIndex)
	if isDown && isAcross {
		k.code, k.args, k.offset = shifted, [3]*term{source}, [2]int{down, across}
	}
	return r.intern(k, func(t *term) {
		t.uses, t.bins = row.uses|column.uses|usesChannel, source.bins
		if source.floats() {
			t.uses |= usesSize | usesRow | usesColumn
		}
		if t.known = row.known && column.known && source.shape.channels == 1; t.known {
			t.uses, t.shape, t.bins, t.value = 0, shape{}, false, 1
			if !r.estimating {
				t.value = interpolate(source.image, row.value, column.value)
			}
		}
	})
}

// settle returns a term that depends on P and Q alone as the number that it is on a grid.
func (r *run) settle(t *term, grid shape) *term {
	if t.uses != usesSize || !t.floats() {
		return t
	}
	return r.number(r.valuesAt(t.on(grid), 0, 0, 0, t)[t])
}
