package formula

import (
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

const (
	// mostBins keeps a whole spectrum in float64 well within wasm's memory.
	mostBins = 1 << 24
	// transformWork is the work per bin of such a transform.
	transformWork = 150
	// mostEntries is the size of the largest list or matrix that an operation takes.
	mostEntries = 1 << 16
)

// isWhole reports whether a call takes an image as a whole, and not pixel by pixel.
func (c call) isWhole(name string) bool {
	_, whole := lookUp(name, imageFunctions[:])
	return c.id != "" || whole && name != "merge" || (name == "min" || name == "max") && c.args[1] == nil
}

func (r *run) call(n *syntax.Node) value {
	c := r.calls[n]
	switch {
	case !c.isWhole(n.Text):
		return r.pixelFunction(n.Text, c.args)
	case c.id != "":
		return realValue(r.operation(c))
	}
	switch n.Text {
	case "dft", "idft":
		return r.transform(n.Text, c.args[0])
	case "filter":
		return realValue(r.filter(c))
	case "pad":
		return r.keep(r.image(c.args[0]), r.gridFor(c.args[0])).both(r.pad)
	case "channel":
		return r.channel(c.args[0], c.args[1])
	case "min", "max":
		return realValue(r.reduce(codeOf(n.Text), r.real(c.args[0], r.evaluate(c.args[0]))))
	}
	return r.statistic(n.Text, r.evaluate(c.args[0]))
}

// gridFor returns the shape that an evaluated expression has when it meets no image.
func (r *run) gridFor(n *syntax.Node) shape { return r.ownGrid(r.whole(r.values[n])) }

func (r *run) ownGrid(t *term) shape {
	switch {
	case !t.floats():
		return t.shape
	case t.uses&^usesChannel == 0:
		return t.on(shape{1, 1, 1, r.f.top})
	}
	return t.on(r.fallback())
}

// produce returns a term that has an image, which fill computes unless it is
// kept from the last run. Its cost counts either way, so that a formula's
// limits do not depend on what was typed before it.
func (r *run) produce(k key, result shape, images, work float64, fill func(*term)) *term {
	if _, counted := r.terms[k]; !counted {
		r.charge(images*result.samples(), work)
	}
	return r.intern(k, func(t *term) {
		t.shape, t.uses, t.bins = result, usesImage, k.args[0].bins
		if !r.estimating {
			fill(t)
			t.shape = shapeOf(t.image)
		}
	})
}

// store returns a term's image, on the given grid if it has none of its own.
func (r *run) store(t *term, grid shape) *term {
	if t.code.hasImage() {
		return t
	}
	grid = t.on(grid)
	k := key{code: stored, args: [3]*term{t}, grid: grid}
	if s, found := r.terms[k]; found {
		return s
	}
	p := r.compile(grid, t)
	r.checkRows(p)
	return r.produce(k, grid, 1, p.work*grid.samples(), func(s *term) {
		s.matrix, s.image = t.matrix, p.render(raster.Rect{Rows: grid.rows, Cols: grid.cols})
	})
}

// keep stores both parts of a value, with one shape.
func (r *run) keep(v value, grid shape) value {
	return v.both(func(t *term) *term { return r.store(r.like(t, v), grid) })
}

// input returns the stored value of an argument that must be a finite image.
func (r *run) input(n *syntax.Node) value {
	v := r.keep(r.image(n), r.gridFor(n))
	return v.both(func(t *term) *term { return r.finite(t) })
}

func (r *run) pad(f *term) *term {
	grid := f.shape
	grid.rows, grid.cols = 2*grid.rows, 2*grid.cols
	return r.produce(key{code: produced, args: [3]*term{f}, detail: "pad"}, grid, 1, 2*grid.samples(), func(t *term) {
		t.image = frequency.Zero.Pad(f.image)
	})
}

func (r *run) checkBins(grid shape) {
	if float64(grid.rows)*float64(grid.cols) > mostBins {
		r.refuse("This image is too large for a Fourier transform: it is %d×%d, and the limit is %d pixels.", grid.rows, grid.cols, mostBins)
	}
}

func (r *run) transform(name string, arg *syntax.Node) value {
	f := r.input(arg)
	grid := f.re.shape
	r.checkBins(grid)
	re := r.produce(key{code: produced, args: [3]*term{f.re, f.im}, detail: name}, grid, 2, transformWork*grid.samples(), func(t *term) {
		F := fourier.Spectrum{Re: f.re.image}
		if f.isComplex() {
			F.Im = f.im.image
		}
		switch {
		case name == "idft" && F.Im == nil:
			F = fourier.Spectrum{Re: F.Re, Im: F.Re.Blank()}.Inverse()
		case name == "idft":
			F = F.Inverse()
		case F.Im == nil:
			F = fourier.Transform(F.Re)
		default:
			F = F.Forward()
		}
		t.image, t.second, t.bins = F.Re, F.Im, name == "dft"
	})
	return value{re, r.produce(key{code: imaginary, args: [3]*term{re}}, grid, 0, 0, func(t *term) { t.image = re.second })}
}

func (r *run) channel(image, index *syntax.Node) value {
	v := r.keep(r.evaluate(image), r.gridFor(image))
	grid := v.re.shape
	i := r.scalar(index, grid)
	if (i < 0 || i >= float64(grid.channels) || i != float64(int(i))) && !r.estimating {
		r.source.Fail(index.Span, "The channel must be a whole number from 0 to %d for this image.", grid.channels-1)
	}
	grid.channels = 1
	isNumber := r.whole(r.values[image]).uses&^usesChannel == 0
	return v.both(func(f *term) *term {
		k := key{code: produced, args: [3]*term{f}, detail: "channel", offset: [2]int{int(i)}}
		plane := r.produce(k, grid, 0, 0, func(t *term) { t.image = f.image.Plane(int(i)) })
		if isNumber {
			return r.index(plane, r.number(0), r.number(0))
		}
		return plane
	})
}

// reduce returns the sum, the smallest or the largest of all samples. They are
// not rounded to float32 first, so f/3 == max(f/3) holds somewhere.
func (r *run) reduce(c code, t *term) *term {
	grid := r.ownGrid(t)
	k := key{code: reduced, args: [3]*term{t}, grid: grid, offset: [2]int{int(c)}}
	p := r.compile(grid, t)
	if _, counted := r.terms[k]; !counted {
		r.checkRows(p)
		r.charge(0, (p.work+2)*grid.samples())
	}
	return r.intern(k, func(result *term) {
		result.shape, result.known, result.value = shape{}, true, 1
		if r.estimating {
			return
		}
		combine := map[code]func(a, b []float64){add: vec64.Add, smaller: vec64.Min, larger: vec64.Max}[c]
		p.prepare(0, grid.cols, true)
		total := slices.Clone(p.row(0, 0))
		for i := 1; i < grid.rows*grid.channels; i++ {
			combine(total, p.row(i%grid.rows, i/grid.rows))
		}
		for y := 1; y < len(total); y++ {
			combine(total[:1], total[y:])
		}
		result.value = total[0]
	})
}

func (r *run) statistic(name string, v value) value {
	total := v.both(func(t *term) *term { return r.reduce(add, r.like(t, v)) })
	if name == "sum" {
		return total
	}
	mean := r.quotient(total, realValue(r.number(r.ownGrid(r.whole(v)).samples())))
	if name == "mean" {
		return mean
	}
	variance := r.statistic("mean", realValue(r.squaredMagnitude(r.sum(subtract, v, mean))))
	return realValue(r.apply(squareRoot, variance.re))
}

// operation calls the library.
func (r *run) operation(c call) *term {
	f := r.real(c.args[0], r.input(c.args[0]))
	params := map[string]any{}
	for i, arg := range c.args {
		if i > 0 && arg != nil {
			params[c.params[i].Name] = r.parameter(c.params[i], arg, f.shape)
		}
	}
	result := f.shape
	var work float64
	result.rows, result.cols, work = r.library.Estimate(c.id, params, f.shape.header())
	k := key{code: produced, args: [3]*term{f}, detail: fmt.Sprint(c.id, params)}
	t := r.produce(k, result, 1, work, func(t *term) {
		var err error
		if t.image, err = r.library.Run(c.id, params, f.image); err != nil {
			r.failIn(c, err)
		}
		t.bins = t.bins || c.id == "spectrum"
	})
	r.applied[r.at] = Operation{c.id, params, r.quote(c.args[0]), f.image, t.image}
	return t
}

// failIn points at the parameter with which an operation's complaint starts, if any.
func (r *run) failIn(c call, err error) {
	cause, at := strings.TrimPrefix(err.Error(), c.id+": "), r.at.Span
	for i, arg := range c.args {
		if arg != nil && strings.HasPrefix(strings.Replace(cause, "[", " ", 1), c.params[i].Name+" ") {
			at = arg.Span
		}
	}
	r.source.Fail(at, "The operation %s cannot run: %s.", Name(c.id), cause)
}

func (r *run) parameter(p Param, n *syntax.Node, grid shape) any {
	switch p.Kind {
	case "choice":
		return n.Text
	case "boolean":
		on, _ := truth(n)
		return on
	case "list", "matrix":
		rows := r.entries(n)
		if p.Kind == "list" {
			return slices.Concat(rows...)
		}
		return rows
	}
	return r.scalar(n, grid)
}

// entries returns the rows of a small grey image.
func (r *run) entries(n *syntax.Node) [][]float64 {
	t := r.real(n, r.evaluate(n))
	if t.floats() && !t.known || t.shape.channels > 1 || t.shape.samples() > mostEntries {
		r.source.Fail(n.Span, "A small matrix is needed here. Write its rows, as in [0 1 0; 1 -4 1; 0 1 0].")
	}
	t = r.store(t, shape{1, 1, 1, r.f.top})
	rows := make([][]float64, t.shape.rows)
	for x := range rows {
		if rows[x] = make([]float64, t.shape.cols); t.image != nil {
			vec64.Widen(rows[x], t.image.Row(x))
		}
	}
	return rows
}
