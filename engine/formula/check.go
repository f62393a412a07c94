package formula

import (
	"slices"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
)

// checker resolves every name and call, before anything is computed.
type checker struct {
	*Program
	defined map[string]bool
}

func (p *Program) check() (err error) {
	defer syntax.Catch(&err)
	c := checker{p, map[string]bool{}}
	for _, line := range p.lines {
		c.expression(line.Value)
		c.defined[line.Name] = true
	}
	return nil
}

func (c checker) expression(n *syntax.Node) {
	switch n.Kind {
	case syntax.Word:
		c.source.Fail(n.Span, `A word in quotation marks can only be a choice for a parameter, as in box(f, 3, border="zero").`)
	case syntax.Name:
		c.name(n)
	case syntax.Call:
		c.call(n)
	default:
		for _, arg := range n.Args {
			c.expression(arg)
		}
	}
}

func (c checker) hasValue(name string) bool {
	_, known := lookUp(name, knownNames[:])
	return known || c.defined[name]
}

func (c checker) freeIndex(name string) int {
	return slices.IndexFunc(c.free, func(f Free) bool { return f.Name == name })
}

func (c checker) name(n *syntax.Node) {
	if c.hasValue(n.Text) || c.freeIndex(n.Text) >= 0 {
		return
	}
	// An operation's ID, typed with its hyphens, would read as a subtraction.
	if id, _, called := strings.Cut(string(c.source[n.Head.Start:]), "("); called && strings.Contains(id, "-") {
		if _, found := c.library.Params(id); found {
			c.source.Mend(syntax.Span{Start: n.Head.Start, End: n.Head.Start + len(id)}, Name(id), "Write %s, with _ in place of -.", Name(id))
		}
	}
	c.free = append(c.free, Free{Name: n.Text, at: n.Head})
}

func (c checker) call(n *syntax.Node) {
	bound := c.bind(n)
	c.calls[n] = bound
	for i, arg := range bound.args {
		switch p := bound.params[i]; {
		case arg == nil:
		case p.Kind == "choice":
			c.choice(p, arg)
		case p.Kind == "boolean":
			if _, ok := truth(arg); !ok {
				c.source.Fail(arg.Span, "The parameter %s must be true or false.", p.Name)
			}
		default:
			c.expression(arg)
			if at := c.freeIndex(arg.Text); arg.Kind == syntax.Name && at >= 0 && i > 0 && c.free[at].Op == "" && bound.id != "" {
				c.free[at].Op, c.free[at].Param = bound.id, p.Name
			}
		}
	}
}

// truth reads the value of a switch, which is never computed.
func truth(n *syntax.Node) (on, ok bool) {
	word := strings.ToLower(n.Text)
	on = word == "true" || word == "1"
	return on, (on || word == "false" || word == "0") && (n.Kind == syntax.Name || n.Kind == syntax.Number)
}

func (c checker) choice(p Param, arg *syntax.Node) {
	known := slices.Contains(p.Choices, arg.Text)
	switch {
	case known && arg.Kind == syntax.Name:
		c.source.Mend(arg.Span, `"`+arg.Text+`"`, "A choice needs quotation marks. Write %q.", arg.Text)
	case !known || arg.Kind != syntax.Word:
		c.source.Fail(arg.Span, `The parameter %s must be one of "%s".`, p.Name, strings.Join(p.Choices, `", "`))
	}
}

// signature returns the function that a call names, with no arguments yet.
func (c checker) signature(n *syntax.Node) call {
	if entry, found := lookUp(n.Text, pixelFunctions[:], imageFunctions[:]); found {
		var own call
		for text := range strings.SplitSeq(entry.Params, ", ") {
			name, _, optional := strings.Cut(text, "=")
			p := Param{Name: name, Required: !optional}
			if name == "pad" {
				p.Kind, p.Choices = "choice", Paddings()
			}
			own.params = append(own.params, p)
		}
		return own
	}
	id := strings.ReplaceAll(n.Text, "_", "-")
	params, found := c.library.Params(id)
	if !found {
		c.unknown(n)
	}
	return call{id: id, params: append([]Param{{Name: "f", Required: true}}, params...)}
}

func (c checker) bind(n *syntax.Node) call {
	bound := c.signature(n)
	var names []string
	for _, p := range bound.params {
		names = append(names, Name(p.Name))
	}
	usage := n.Text + "(" + strings.Join(names, ", ") + ")"
	bound.args = make([]*syntax.Node, len(names))
	for i, arg := range n.Args {
		at := i
		switch {
		case arg.Label != "":
			if at = slices.Index(names, arg.Label); at < 0 {
				c.source.Mend(arg.LabelAt, nearest(arg.Label, names), "There is no parameter %.40s in %s.", arg.Label, usage)
			}
		case i > 0 && n.Args[i-1].Label != "":
			c.source.Fail(arg.Span, "After a parameter that is given by name, the rest need their names too. The parameters are %s.", usage)
		case i >= len(names):
			c.source.Fail(arg.Span, "There are too many values here. Write %s.", usage)
		}
		if bound.args[at] != nil {
			c.source.Fail(arg.Span, "The parameter %s is given twice. Delete one of the two.", names[at])
		}
		bound.args[at] = arg
	}
	for i, p := range bound.params {
		if p.Required && bound.args[i] == nil {
			c.source.Fail(n.Span, "A value for %s is missing. Write %s.", names[i], usage)
		}
	}
	return bound
}

// unknown fails at a call of something that is no function.
func (c checker) unknown(n *syntax.Node) {
	for _, pair := range &foreignNames {
		if pair[0] == n.Text {
			c.source.Mend(n.Head, pair[1], "There is no function %s. Write %s.", n.Text, pair[1])
		}
	}
	if advice := foreignAdvice(n.Text); advice != "" {
		c.source.Fail(n.Head, "There is no function %s. %s", n.Text, advice)
	}
	var names []string
	for _, entry := range slices.Concat(pixelFunctions[:], imageFunctions[:]) {
		names = append(names, entry.Name)
	}
	for _, id := range c.library.IDs() {
		names = append(names, Name(id))
	}
	isValue := c.hasValue(n.Text) || c.freeIndex(n.Text) >= 0 || len([]rune(n.Text)) <= 2
	switch near := nearest(n.Text, names); {
	case isValue && len(n.Args) == 2:
		at := syntax.Span{Start: n.Head.Start, End: n.Args[1].End}
		at.End += strings.IndexByte(string(c.source[at.End:]), ')') + 1
		fix := n.Text + "[" + c.source.Text(n.Args[0].Span) + ", " + c.source.Text(n.Args[1].Span) + "]"
		if slices.Contains([]string{"D[u, v]", "D[x, y]"}, fix) {
			c.source.Mend(at, "D", "D is already the distance at each position. Write D alone.")
		}
		c.source.Mend(at, fix, "A position goes in square brackets. Write %.60s in place of %s.", fix, c.source.Quote(at))
	case isValue && len(n.Args) == 1:
		c.source.Mend(n.Head, n.Text+"*", "A multiplication needs its sign. Write %s*(…).", n.Text)
	case near != "":
		c.source.Mend(n.Head, near, "There is no function %.40s. Did you mean %s?", n.Text, near)
	}
	c.source.Fail(n.Head, "There is no function %.40s. To multiply, write * before the bracket.", n.Text)
}

// nearest returns the name that is at most two slips of typing from text, or "".
func nearest(text string, names []string) string {
	best, least := "", min(3, len(text)/2+1)
	for _, name := range names {
		if len(text) <= len(name)+2 {
			if d := editDistance(strings.ToLower(text), name); d < least {
				best, least = name, d
			}
		}
	}
	return best
}

// editDistance is Levenshtein's: the fewest insertions, deletions and replacements.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
