package formula

import (
	"strconv"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
)

// expression is code, with the precedence that it has in the target language.
type expression struct {
	text  string
	level int
	// named is set for a variable that keeps its value, and literal for a number.
	named, literal bool
}

func atom(text string) expression { return expression{text: text, level: syntax.Atom} }

func applied(function string, args ...expression) expression {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = arg.text
	}
	return atom(function + "(" + strings.Join(texts, ", ") + ")")
}

// above returns the text, in brackets unless it holds together more tightly than level.
func (e expression) above(level int) string {
	if e.level > level {
		return e.text
	}
	return "(" + e.text + ")"
}

func (w *writer) join(a expression, operator string, b expression, level int) expression {
	left := level - 1
	if level == syntax.Power {
		left = level
	}
	return expression{text: a.above(left) + operator + b.above(level), level: level}
}

func (w *writer) zeros(rows, columns string) expression {
	w.usesSize = w.usesSize || rows == "M"
	return atom(w.either("np.zeros(("+rows+", "+columns+", 1))", "zeros("+rows+", "+columns+")"))
}

func isCondition(n *syntax.Node) bool { return n.Precedence() <= syntax.Comparison }

// numeric writes an expression whose conditions are 1 or 0. Inside a region, r
// collects what the region meets and needs.
func (w *writer) numeric(n *syntax.Node, r *region) expression {
	switch {
	case isCondition(n) && w.Matlab:
		return applied("double", w.condition(n, r))
	case isCondition(n):
		return w.join(atom("1.0"), " * ", w.condition(n, r), syntax.Product)
	case n.Kind == syntax.Number:
		return expression{text: strconv.FormatFloat(n.Value, 'g', -1, 64), level: syntax.Atom, literal: true}
	case n.Kind == syntax.Name:
		return w.name(n, r)
	case n.Kind == syntax.Unary:
		return expression{text: "-" + w.numeric(n.Args[0], r).above(syntax.Sign), level: syntax.Sign}
	case n.Kind == syntax.Binary:
		return w.arithmetic(n, w.numeric(n.Args[0], r), w.numeric(n.Args[1], r))
	case n.Kind == syntax.Index:
		return w.index(n, r)
	case n.Kind == syntax.Matrix:
		if w.Matlab {
			return w.meet(w.matrix(n, n.Columns), r)
		}
		return w.meet(applied("as_matrix", w.matrix(n, n.Columns)), r)
	case !w.calls[n].isWhole(n.Text):
		return w.pixelFunction(n, r)
	case w.reach(n) == anImage:
		return w.meet(w.wholeCall(n), r)
	}
	return w.wholeCall(n)
}

// meet makes an image the region's, if it has none yet.
func (w *writer) meet(image expression, r *region) expression {
	if r != nil && r.image == "" {
		image = w.named(image)
		r.image = image.text
	}
	return image
}

func (w *writer) condition(n *syntax.Node, r *region) expression {
	const level = syntax.Comparison
	operator := strings.Replace(" "+n.Text+" ", "!", w.either("!", "~"), 1)
	switch {
	case !isCondition(n):
		return w.join(w.numeric(n, r), w.either(" != ", " ~= "), atom("0"), level)
	case n.Text == "not":
		return applied(w.either("np.logical_not", "~"), w.condition(n.Args[0], r))
	case n.Text == "and" || n.Text == "or":
		operator = strings.NewReplacer("and", "&", "or", "|").Replace(operator)
		a, b := w.condition(n.Args[0], r), w.condition(n.Args[1], r)
		return expression{text: a.above(level) + operator + b.above(level), level: level}
	}
	return w.join(w.numeric(n.Args[0], r), operator, w.numeric(n.Args[1], r), level)
}

func (w *writer) arithmetic(n *syntax.Node, a, b expression) expression {
	operator := n.Text
	switch {
	case operator == "^":
		operator = w.either("**", ".^")
	case !w.Matlab:
	case operator == "%":
		return applied("mod", a, b)
	case operator == "*" && !a.literal && !b.literal, operator == "/" && !b.literal:
		operator = "." + operator
	}
	return w.join(a, " "+operator+" ", b, n.Precedence())
}

func (w *writer) name(n *syntax.Node, r *region) expression {
	if v := w.names[n.Text]; v != nil {
		e := expression{text: v.name, level: syntax.Atom, named: v.code == ""}
		if v.code != "" {
			r.needs = append(r.needs, v)
		} else if v.reach == anImage {
			w.meet(e, r)
		}
		return e
	}
	switch n.Text {
	case "pi":
		return atom(w.either("np.pi", "pi"))
	case "e":
		return atom(w.either("np.e", "exp(1)"))
	case "j":
		return atom(w.either("1j", "1i"))
	case "M", "N":
		w.usesSize = true
	case "u", "v":
		w.usesUV = true
	}
	return atom(n.Text)
}

// argument writes an image that a function takes as a whole.
func (w *writer) argument(n *syntax.Node) expression { return w.lasting(n, w.spread(n, "")) }

// parameter writes a number whose P and Q are those of an image.
func (w *writer) parameter(n *syntax.Node, image *expression) expression {
	if w.usesGrid(n) {
		*image = w.named(*image)
	}
	return w.lasting(n, w.whole(n, image.text))
}

func (w *writer) asNumber(e expression) expression {
	if w.Matlab {
		return e
	}
	return applied("as_number", e)
}

func (w *writer) index(n *syntax.Node, r *region) expression {
	if w.reach(n) == aNumber {
		image := w.argument(n.Args[0])
		row, column := w.parameter(n.Args[1], &image), w.parameter(n.Args[2], &image)
		return w.asNumber(applied("sample_at", image, row, column))
	}
	row, column := w.numeric(n.Args[1], r), w.numeric(n.Args[2], r)
	if w.reach(n.Args[0]) == anImage {
		return applied("sample_at", w.meet(w.argument(n.Args[0]), r), row, column)
	}
	return applied("sample_at", w.join(w.numeric(n.Args[0], r), " + ", w.zeros("P", "Q"), syntax.Sum), row, column)
}

// matrix writes a typed matrix with rows of the given width, or as a list if that is 0.
func (w *writer) matrix(n *syntax.Node, columns int) expression {
	text := "["
	for i, entry := range n.Args {
		switch {
		case i == 0:
		case columns > 0 && i%columns == 0:
			text += w.either("], [", "; ")
		default:
			text += ", "
		}
		text += w.lasting(entry, w.whole(entry, "")).text
	}
	if columns > 0 && !w.Matlab {
		text = "[" + text + "]"
	}
	return atom(text + "]")
}

func (w *writer) pixelFunction(n *syntax.Node, r *region) expression {
	var args []expression
	for i, arg := range w.calls[n].args {
		if i == 0 && n.Text == "where" {
			args = append(args, w.condition(arg, r))
		} else {
			args = append(args, w.numeric(arg, r))
		}
	}
	name := n.Text
	switch name {
	case "round":
		name, args[0] = "floor", w.join(args[0], " + ", atom("0.5"), syntax.Sum)
	case "merge":
		return applied(name, args...)
	case "atan2":
		name = w.either("arctan2", name)
	case "min", "max":
		name += w.either("imum", "")
	}
	return applied(w.either("np.", "")+name, args...)
}

func (w *writer) wholeCall(n *syntax.Node) expression {
	c := w.calls[n]
	image := w.argument(c.args[0])
	switch {
	case c.id != "":
		return w.operation(c, image)
	case n.Text == "dft" || n.Text == "idft":
		name := strings.Replace(n.Text, "dft", "fft2", 1)
		return atom(w.either("np.fft."+name+"("+image.text+", axes=(0, 1))", name+"("+image.text+")"))
	case n.Text == "pad":
		return applied("zero_pad", image)
	case n.Text == "channel":
		i := w.parameter(c.args[1], &image)
		if w.reach(n) == aNumber {
			return w.asNumber(applied("channel", image, i))
		}
		return applied("channel", image, i)
	case n.Text == "filter":
		return w.filter(c, w.named(image))
	case !w.Matlab:
		return applied("np."+n.Text, image)
	}
	samples := atom(w.named(image).text + "(:)")
	if n.Text == "std" {
		return applied("std", samples, atom("1"))
	}
	return applied(n.Text, samples)
}

func (w *writer) filter(c call, image expression) expression {
	pad, grid := "zero", image.text
	if c.args[2] != nil {
		pad = c.args[2].Text
	}
	if pad != "none" {
		grid = applied("zero_pad", image).text
	}
	g := applied("filter_centred", image, w.whole(c.args[1], grid), atom(w.either(`"`+pad+`"`, "'"+pad+"'")))
	if w.usesGrid(c.args[1]) {
		// Only the result is sure to outlast the grid: a named H is assigned again on the next.
		return w.assign("filtered", g)
	}
	return g
}

func (w *writer) operation(c call, image expression) expression {
	args := map[string]Argument{}
	for i, n := range c.args {
		if i == 0 || n == nil {
			continue
		}
		var arg Argument
		switch p := c.params[i]; {
		case p.Kind == "choice":
			arg.Value = n.Text
		case p.Kind == "boolean":
			arg.Value, _ = truth(n)
		case p.Kind == "list" && n.Kind == syntax.Matrix:
			arg.Code = w.matrix(n, 0).text
		case p.Kind == "matrix" && n.Kind == syntax.Matrix:
			arg.Code = w.matrix(n, n.Columns).text
		case p.Kind == "list":
			e := w.argument(n)
			arg.Code = w.either("np.ravel("+e.text+")", "reshape("+e.above(syntax.Power)+"', 1, [])")
		case p.Kind == "matrix":
			e := w.argument(n)
			arg.Code = w.either("np.atleast_3d("+e.text+")[:, :, 0]", e.text)
		default:
			e := w.parameter(n, &image)
			if arg.Code = e.text; p.Kind == "integer" && !w.Matlab && strings.Trim(e.text, "0123456789MN") != "" {
				arg.Code = applied("int", e).text
			}
		}
		args[c.params[i].Name] = arg
	}
	return atom(w.Call(c.id, image.text, args))
}
