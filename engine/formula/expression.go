package formula

import (
	"fmt"
	"math"

	"pixelwave/engine/formula/internal/syntax"
	"pixelwave/engine/raster"
)

// evaluate builds an expression, and computes the whole images that it needs.
func (r *run) evaluate(n *syntax.Node) value {
	outer := r.at
	r.at = n
	v := r.build(n)
	r.at, r.values[n] = outer, v
	return v
}

func (r *run) build(n *syntax.Node) value {
	switch n.Kind {
	case syntax.Number:
		return realValue(r.number(n.Value))
	case syntax.Name:
		return r.name(n)
	case syntax.Unary:
		if n.Text == "not" {
			return realValue(r.isZero(r.evaluate(n.Args[0])))
		}
		return r.evaluate(n.Args[0]).both(r.negate)
	case syntax.Binary:
		return r.binary(n)
	case syntax.Index:
		source := r.image(n.Args[0])
		at := r.operands(n.Args[1:])
		row, column := r.real(n.Args[1], at[0]), r.real(n.Args[2], at[1])
		r.checkChannels(n.Args[0], n.Args[1], r.whole(source).shape, r.join(row.shape, column.shape))
		return source.both(func(t *term) *term { return r.index(r.like(t, source), row, column) })
	case syntax.Matrix:
		return realValue(r.matrix(n))
	}
	return r.call(n)
}

func (r *run) name(n *syntax.Node) value {
	if v, found := r.names[n.Text]; found {
		return v
	}
	var t *term
	switch n.Text {
	case "x", "u":
		t = r.position(rowIndex, usesRow)
	case "y", "v":
		t = r.position(columnIndex, usesColumn)
	case "P":
		t = r.position(rowCount, usesSize)
	case "Q":
		t = r.position(columnCount, usesSize)
	case "D":
		t = r.position(distance, usesDistance)
	case "M":
		t = r.number(float64(r.fallback().rows))
	case "N":
		t = r.number(float64(r.fallback().cols))
	case "top":
		t = r.number(float64(r.f.top))
	case "pi":
		t = r.number(math.Pi)
	case "e":
		t = r.number(math.E)
	case "j":
		return value{r.number(0), r.number(1)}
	}
	return realValue(t)
}

// operands evaluates expressions that are to be combined pixel by pixel.
func (r *run) operands(nodes []*syntax.Node) []value {
	values := make([]value, len(nodes))
	for i, n := range nodes {
		values[i] = r.evaluate(n)
		for k, earlier := range nodes[:i] {
			a, b := r.whole(values[k]).shape, r.whole(values[i]).shape
			if a.rows > 0 && b.rows > 0 && (a.rows != b.rows || a.cols != b.cols) && !r.estimating {
				r.source.Fail(r.at.Span, "The sizes differ: %s is %d×%d, and %s is %d×%d (rows × columns). Give them one size with resize, crop or pad.",
					r.quote(earlier), a.rows, a.cols, r.quote(n), b.rows, b.cols)
			}
			r.checkChannels(earlier, n, a, b)
		}
	}
	return values
}

func (r *run) checkChannels(first, second *syntax.Node, a, b shape) {
	if a.channels > 1 && b.channels > 1 && a.channels != b.channels {
		r.source.Fail(r.at.Span, "The channels differ: %s has %d, and %s has %d. Take one channel with channel(f, 0).",
			r.quote(first), a.channels, r.quote(second), b.channels)
	}
}

func (r *run) quote(n *syntax.Node) string { return r.source.Quote(n.Span) }

// real refuses a complex value.
func (r *run) real(n *syntax.Node, v value) *term {
	if v.isComplex() {
		r.source.Mend(n.Span, "real("+r.source.Text(n.Span)+")",
			"A real value is needed here, but %s is complex. Write real(…) around it for its real part, or abs(…) for its magnitude.", r.quote(n))
	}
	return v.re
}

// image evaluates what must not be a plain number.
func (r *run) image(n *syntax.Node) value {
	v := r.evaluate(n)
	if all := r.whole(v); all.floats() && all.uses&^usesChannel == 0 {
		r.source.Fail(n.Span, "An image is needed here, but %s is a single number. Write f, or the name of an earlier line that is an image.", r.quote(n))
	}
	return v
}

// scalar evaluates what must be a plain number. P and Q are those of the grid.
func (r *run) scalar(n *syntax.Node, grid shape) float64 {
	t := r.settle(r.real(n, r.evaluate(n)), grid)
	if !t.known {
		r.source.Fail(n.Span, "A single number is needed here, but %s is an image. Write a number, or reduce the image with mean(…) or max(…).", r.quote(n))
	}
	return t.value
}

func (r *run) binary(n *syntax.Node) value {
	operands := r.operands(n.Args)
	a, b := operands[0], operands[1]
	switch n.Text {
	case "+":
		return r.sum(add, a, b)
	case "-":
		return r.sum(subtract, a, b)
	case "*":
		return r.product(a, b)
	case "/":
		return r.quotient(a, b)
	case "^":
		return r.power(a, b)
	case "and":
		return realValue(r.not(r.apply(larger, r.isZero(a), r.isZero(b))))
	case "or":
		return realValue(r.not(r.apply(smaller, r.isZero(a), r.isZero(b))))
	case "==", "!=":
		same := r.apply(equal, a.re, b.re)
		if a.isComplex() || b.isComplex() {
			same = r.apply(multiply, same, r.apply(equal, r.imagOf(a), r.imagOf(b)))
		}
		if n.Text == "!=" {
			same = r.not(same)
		}
		return realValue(same)
	}
	left, right := r.real(n.Args[0], a), r.real(n.Args[1], b)
	switch n.Text {
	case "%":
		return realValue(r.apply(modulo, left, right))
	case "<":
		return realValue(r.apply(less, left, right))
	case "<=":
		return realValue(r.apply(atMost, left, right))
	case ">":
		return realValue(r.apply(less, right, left))
	}
	return realValue(r.apply(atMost, right, left))
}

// matrix returns a typed matrix as a small image, so that it takes arithmetic.
func (r *run) matrix(n *syntax.Node) *term {
	grid := shape{len(n.Args) / n.Columns, n.Columns, 1, r.f.top}
	entries := make([]float32, len(n.Args))
	for i, entry := range n.Args {
		if entries[i] = float32(r.scalar(entry, r.f)); entries[i]*0 != 0 && !r.estimating {
			r.source.Fail(entry.Span, "This entry is not a finite number. Check it for a division by zero.")
		}
	}
	return r.intern(key{code: produced, grid: grid, detail: fmt.Sprint(entries)}, func(t *term) {
		t.uses, t.matrix = usesImage, true
		t.image = &raster.Image{Rows: grid.rows, Cols: grid.cols, Channels: 1, Max: grid.top, Pix: entries}
	})
}

// pixelFunction returns a call of a function that works on each pixel by itself.
func (r *run) pixelFunction(name string, nodes []*syntax.Node) value {
	args := r.operands(nodes)
	v := args[0]
	switch name {
	case "abs":
		return realValue(r.magnitude(v))
	case "real":
		return realValue(r.like(v.re, v))
	case "imag":
		return realValue(r.like(r.imagOf(v), v))
	case "angle":
		return realValue(r.angle(v))
	case "conj":
		return r.conjugate(v)
	case "where":
		condition := v.re
		if v.isComplex() {
			condition = r.not(r.isZero(v))
		}
		return r.where(condition, args[1], args[2])
	case "round":
		return realValue(r.apply(floor, r.apply(add, r.real(nodes[0], v), r.number(0.5))))
	case "floor", "atan2", "min", "max", "merge":
		terms := make([]*term, len(args))
		for i, arg := range args {
			if terms[i] = r.real(nodes[i], arg); name == "merge" && terms[i].shape.channels > 1 && !r.estimating {
				r.source.Fail(nodes[i].Span, "Each part of merge must be grey, but %s is in colour. Take one channel with channel(f, 0).", r.quote(nodes[i]))
			}
		}
		return realValue(r.apply(codeOf(name), terms...))
	}
	return r.analytic(codeOf(name), v)
}

func codeOf(function string) code {
	return map[string]code{
		"sqrt": squareRoot, "exp": exponential, "log": logarithm, "log2": logarithm2, "log10": logarithm10,
		"sin": sine, "cos": cosine, "tan": tangent, "floor": floor, "atan2": arctangent,
		"min": smaller, "max": larger, "merge": merged,
	}[function]
}
