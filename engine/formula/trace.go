package formula

import (
	"slices"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
)

// Trace is the arithmetic of one line at one sample.
type Trace struct {
	// Steps are equal to one another: the expression with its positions put in,
	// then with its values put in, and then worked out part by part. They do not
	// include the Value at which they end.
	Steps []string
	Value complex128
	// Reads are the samples of named images that it uses.
	Reads []Read
	// Wholes names the language's functions of a whole image whose values it uses.
	Wholes []string
	// Operation is set if the whole line is one call of the library.
	Operation *Operation
}

// Read is a position in a named image.
type Read struct {
	Name string
	X, Y float64
}

// mostSteps is how many steps a trace has, at most.
const mostSteps = 4

// Trace writes the line out at one sample, with format for its numbers.
func (l Line) Trace(x, y, channel int, format func(complex128) string) Trace {
	t := tracer{run: l.run, format: format, heights: map[*syntax.Node]int{}, x: x, y: y}
	height := t.measure(l.node)
	var terms []*term
	for n := range t.heights {
		terms = append(terms, l.run.values[n].re)
		if im := l.run.values[n].im; im != nil {
			terms = append(terms, im)
		}
	}
	slices.SortFunc(terms, func(a, b *term) int { return b.order - a.order })
	t.at = l.run.valuesAt(l.grid, x, y, channel, terms...)

	trace := Trace{Value: t.valueOf(l.node), Steps: []string{t.write(l.node, -1)}}
	trace.Reads, trace.Wholes = t.reads, t.wholes
	for i, shown := 0, min(height, mostSteps-1); i < shown; i++ {
		trace.Steps = append(trace.Steps, t.write(l.node, i*height/shown))
	}
	trace.Steps = slices.Compact(trace.Steps)
	if op, found := l.run.applied[l.node]; found {
		trace.Operation = &op
	}
	return trace
}

type tracer struct {
	*run
	format func(complex128) string
	x, y   int
	// heights counts the rounds of arithmetic below each expression that is
	// worked out at this pixel.
	heights map[*syntax.Node]int
	at      map[*term]float64
	reads   []Read
	wholes  []string
}

// parts returns the expressions that n combines at the same pixel.
func (p *Program) parts(n *syntax.Node) []*syntax.Node {
	switch {
	case n.Kind == syntax.Unary || n.Kind == syntax.Binary:
		return n.Args
	case n.Kind == syntax.Index:
		return n.Args[1:]
	case n.Kind == syntax.Call && !p.calls[n].isWhole(n.Text):
		return p.calls[n].args
	}
	return nil
}

func (t *tracer) measure(n *syntax.Node) (height int) {
	if n.Kind == syntax.Index && t.values[n].re.floats() && t.values[n].re.uses&usesPosition == 0 {
		t.heights[n] = 0 // one sample, whose position may depend on another grid
		return 0
	}
	for _, part := range t.parts(n) {
		height = max(height, t.measure(part)+1)
	}
	if n.Kind == syntax.Index || n.Kind == syntax.Unary && n.Text == "-" && n.Args[0].Kind == syntax.Number {
		height = 0
	}
	t.heights[n] = height
	return height
}

func (t *tracer) valueOf(n *syntax.Node) complex128 {
	v := t.values[n]
	return complex(t.at[v.re], t.at[v.im])
}

// write returns n with every part up to a height worked out; −1 works out none.
func (t *tracer) write(n *syntax.Node, done int) string {
	if t.heights[n] <= done || n.Kind == syntax.Number {
		return t.format(t.valueOf(n))
	}
	list := func(parts []*syntax.Node, done int) string {
		texts := make([]string, len(parts))
		for i, part := range parts {
			texts[i] = t.write(part, done)
		}
		return strings.Join(texts, ", ")
	}
	switch _, placed := t.heights[firstOf(t.parts(n))]; {
	case n.Kind == syntax.Unary:
		return strings.NewReplacer("-", "−", "not", "not ").Replace(n.Text) + t.operand(n, 0, done)
	case n.Kind == syntax.Binary:
		return t.operand(n, 0, done) + written(n.Text) + t.operand(n, 1, done)
	case n.Kind == syntax.Index && placed:
		t.read(n.Args[0], real(t.valueOf(n.Args[1])), real(t.valueOf(n.Args[2])))
		return t.quote(n.Args[0]) + "[" + list(n.Args[1:], syntax.MaxChain) + "]"
	case placed:
		return n.Text + "(" + list(t.parts(n), done) + ")"
	}
	if n.Kind == syntax.Call && t.calls[n].id == "" && !slices.Contains(t.wholes, n.Text) {
		t.wholes = append(t.wholes, n.Text)
	}
	text := t.quote(n)
	if n.Bracketed {
		text = strings.TrimSuffix(strings.TrimPrefix(text, "("), ")")
	}
	if v := t.values[n].re; v.floats() && (v.uses&usesPosition == 0 || v.code <= distance) {
		return text
	}
	t.read(n, float64(t.x), float64(t.y))
	return text + "[" + t.format(complex(float64(t.x), 0)) + ", " + t.format(complex(float64(t.y), 0)) + "]"
}

func firstOf(nodes []*syntax.Node) *syntax.Node {
	if len(nodes) == 0 {
		return nil
	}
	return nodes[0]
}

func (t *tracer) read(image *syntax.Node, x, y float64) {
	if read := (Read{image.Text, x, y}); image.Kind == syntax.Name && !slices.Contains(t.reads, read) {
		t.reads = append(t.reads, read)
	}
}

func (t *tracer) operand(parent *syntax.Node, i, done int) string {
	n := parent.Args[i]
	text := t.write(n, done)
	brackets := needsBrackets(parent, i)
	if t.heights[n] <= done || n.Kind == syntax.Number {
		// A number with a sign or of two parts is bracketed, unless it opens a sum.
		plain := !strings.ContainsAny(text, " ×") && !strings.HasPrefix(text, "−") && !strings.HasPrefix(text, "-")
		brackets = !plain && (i > 0 || parent.Precedence() > syntax.Sum)
	}
	if brackets {
		return "(" + text + ")"
	}
	return text
}

// needsBrackets reports whether operand i would read differently without them.
func needsBrackets(parent *syntax.Node, i int) bool {
	outer, inner := parent.Precedence(), parent.Args[i].Precedence()
	return inner < outer || inner == outer && (i > 0 || outer != syntax.Sum && outer != syntax.Product && outer > syntax.And) ||
		i > 0 && inner == syntax.Sign
}

// written returns a binary operator as it is read.
func written(operator string) string {
	switch operator {
	case "^":
		return operator
	case "*":
		return "·"
	}
	return " " + strings.NewReplacer("-", "−", "<=", "≤", ">=", "≥", "!=", "≠", "%", "mod").Replace(operator) + " "
}
