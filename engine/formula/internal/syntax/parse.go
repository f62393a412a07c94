package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// maxSize bounds the nodes of a line. It matters only for a < b < c, where b is
// shared, so that nesting would double the size at each level.
const maxSize = 2 * MaxLength

// Parse returns the lines of a formula, of which there is at least one.
func Parse(source Source) (lines []Line, err error) {
	defer Catch(&err)
	if n := utf8.RuneCountInString(string(source)); n > MaxLength {
		source.Fail(Span{}, "The formula is too long: it has %d characters, and the limit is %d.", n, MaxLength)
	}
	p := parser{Source: source, tokens: scan(source)}
	for ; p.at < len(p.tokens); p.at++ {
		if p.peek().kind == endOfLine {
			continue
		}
		if lines = append(lines, p.line()); len(lines) > MaxLines {
			p.Fail(lines[MaxLines].Span, "The formula has too many lines: the limit is %d.", MaxLines)
		}
	}
	if len(lines) == 0 {
		p.Fail(Span{}, "The formula is empty. Write a line such as g = top - f.")
	}
	return lines, nil
}

type parser struct {
	Source
	tokens    []token
	at, depth int
	// inRow is set directly inside a matrix, where a space can separate entries.
	inRow bool
}

func (p *parser) peek() token { return p.tokens[p.at] }

// ahead returns the token after the next, which must not be the last.
func (p *parser) ahead() token { return p.tokens[p.at+1] }

func (p *parser) take() token {
	p.at++
	return p.tokens[p.at-1]
}

func (p *parser) accept(text string) bool {
	if !p.peek().is(text) {
		return false
	}
	p.at++
	return true
}

// since returns the span from a position to the end of the last token taken.
func (p *parser) since(start int) Span { return Span{start, p.tokens[p.at-1].End} }

func (p *parser) line() Line {
	var line Line
	start := p.peek().Start
	if p.peek().kind == name && p.ahead().is("=") {
		line.Name = p.take().text
		p.take()
	}
	line.Value = p.expression(Or)
	if v := line.Value; p.peek().is("=") && line.Name == "" && (v.Kind == Call || v.Kind == Index && v.Args[0].Kind == Name) {
		target := p.tokens[p.indexOf(v.Head)].text
		p.Mend(v.Span, target, "A line sets a whole image at once, so write only %s on the left of the = sign.", target)
	}
	if p.peek().kind != endOfLine {
		p.unexpected()
	}
	line.Span = p.since(start)
	return line
}

func (p *parser) indexOf(at Span) int {
	i := p.at
	for p.tokens[i].Span != at {
		i--
	}
	return i
}

func (p *parser) node(kind Kind, text string, head, whole Span, args ...*Node) *Node {
	n := &Node{Kind: kind, Text: text, Head: head, Span: whole, Args: args, size: 1}
	for _, arg := range args {
		n.height, n.size = max(n.height, arg.height+1), n.size+arg.size
	}
	if n.height > MaxChain || n.size > maxSize {
		p.Fail(head, "This line has too many operations in a row: the limit is %d. Split it into several lines.", MaxChain)
	}
	return n
}

func (p *parser) binary(operator token, left, right *Node) *Node {
	return p.node(Binary, operator.text, operator.Span, Span{left.Start, right.End}, left, right)
}

// expression reads operators of the given precedence or a tighter one.
func (p *parser) expression(loosest int) *Node {
	left := p.signed(loosest)
	var compared *Node // the right side of a comparison just read
	for {
		t := p.peek()
		level := precedence(t.text)
		if t.kind != symbol || level < loosest || p.startsEntry() {
			return left
		}
		p.take()
		right := p.expression(level + 1)
		if level == Comparison && compared != nil {
			// As in mathematics, a < b < c means a < b and b < c.
			left = p.binary(token{text: "and", Span: t.Span}, left, p.binary(t, compared, right))
		} else {
			left = p.binary(t, left, right)
		}
		if compared = nil; level == Comparison {
			compared = right
		}
	}
}

// startsEntry reports whether the next token begins a matrix's next entry or
// row. As in MATLAB, [1 -2] has two entries and [1 - 2] has one.
func (p *parser) startsEntry() bool {
	t := p.peek()
	if !p.inRow || !t.spaced {
		return false
	}
	return t.broken || t.is("(") || t.is("[") || (t.is("-") || t.is("+")) && !p.ahead().spaced
}

func (p *parser) signed(loosest int) *Node {
	t := p.peek()
	if p.depth++; p.depth > MaxNesting+1 {
		p.tooDeep(t.Span)
	}
	defer func() { p.depth-- }()
	switch {
	case p.accept("+"):
		return p.signed(Sign)
	case p.accept("-"):
		operand := p.signed(Sign)
		return p.node(Unary, "-", t.Span, p.since(t.Start), operand)
	case p.accept("not"):
		operand := p.expression(max(loosest, Not))
		return p.node(Unary, "not", t.Span, p.since(t.Start), operand)
	}
	base := p.postfixed()
	if t := p.peek(); p.accept("^") {
		return p.binary(t, base, p.signed(Sign))
	}
	return base
}

func (p *parser) postfixed() *Node {
	n := p.atom()
	for {
		switch t := p.peek(); {
		case p.startsEntry():
			return n
		case p.accept("["):
			indices := p.arguments("]")
			if len(indices) != 2 || indices[0].Label+indices[1].Label != "" {
				p.Fail(p.since(t.Start), "Square brackets after an image take a row and a column, as in f[x+1, y]. To group terms, use round brackets.")
			}
			n = p.node(Index, "", n.Head, p.since(n.Start), n, indices[0], indices[1])
		case t.is("²") || t.is("³"):
			p.take()
			exponent := p.node(Number, "2", t.Span, t.Span)
			if exponent.Value = 2; t.text == "³" {
				exponent.Text, exponent.Value = "3", 3
			}
			n = p.binary(token{text: "^", Span: t.Span}, n, exponent)
		default:
			return n
		}
	}
}

func (p *parser) atom() *Node {
	switch t := p.peek(); {
	case t.kind == number:
		n := p.node(Number, p.take().text, t.Span, t.Span)
		n.Value, _ = strconv.ParseFloat(t.text, 64)
		return n
	case t.kind == word:
		return p.node(Word, p.take().text, t.Span, t.Span)
	case t.kind == name:
		p.take()
		if p.startsEntry() || !p.accept("(") {
			return p.node(Name, t.text, t.Span, t.Span)
		}
		args := p.arguments(")")
		return p.node(Call, t.text, t.Span, p.since(t.Start), args...)
	case p.accept("("):
		defer p.within(false)()
		n := p.expression(Or)
		p.close(")")
		n.Span, n.Bracketed = p.since(t.Start), true
		return n
	case p.accept("["):
		return p.matrix(t)
	}
	p.missing()
	return nil
}

// within sets inRow until the function that it returns is called.
func (p *parser) within(row bool) func() {
	before := p.inRow
	p.inRow = row
	return func() { p.inRow = before }
}

func (p *parser) close(bracket string) {
	if !p.accept(bracket) {
		p.unexpected()
	}
}

func (p *parser) arguments(bracket string) (args []*Node) {
	defer p.within(false)()
	for !p.peek().is(bracket) {
		var label token
		if p.peek().kind == name && p.ahead().is("=") {
			label = p.take()
			p.take()
		}
		arg := p.expression(Or)
		arg.Label, arg.LabelAt = label.text, label.Span
		if args = append(args, arg); !p.accept(",") {
			break
		}
	}
	p.close(bracket)
	return args
}

// matrix reads [1 2; 3 4] or [[1, 2], [3, 4]], after its first bracket.
func (p *parser) matrix(open token) *Node {
	defer p.within(true)()
	var entries []*Node
	columns, inRow := 0, 0
	endRow := func() {
		if inRow > 0 && columns > 0 && inRow != columns {
			p.Fail(p.since(entries[len(entries)-inRow].Start), "Every row needs the same number of entries, but this row has %d and the first row has %d.", inRow, columns)
		}
		columns, inRow = max(columns, inRow), 0
	}
	for !p.peek().is("]") {
		if p.peek().broken {
			endRow()
		}
		entry := p.expression(Or)
		if entry.Kind == Matrix && entry.Columns == len(entry.Args) {
			endRow()
			entries, inRow = append(entries, entry.Args...), len(entry.Args)
			endRow()
		} else {
			entries, inRow = append(entries, entry), inRow+1
		}
		if t := p.peek(); t.is(";") {
			endRow()
			p.take()
		} else if !p.accept(",") && !t.is("]") && (!t.spaced || t.is("=")) {
			p.unexpected()
		}
	}
	endRow()
	p.take()
	if len(entries) == 0 {
		p.Fail(p.since(open.Start), "This matrix is empty. Write its rows, as in [0 1 0; 1 -4 1; 0 1 0].")
	}
	n := p.node(Matrix, "", open.Span, p.since(open.Start), entries...)
	n.Columns = columns
	return n
}

// missing fails where a value should begin and does not.
func (p *parser) missing() {
	t := p.peek()
	switch first := p.at == 0 || p.tokens[p.at-1].kind == endOfLine; {
	case t.is("%") && first:
		p.Mend(t.Span, "#", "A comment starts with #.")
	case first:
		p.Fail(t.Span, "A line cannot start with %s. Write a name or a number before it.", p.Text(t.Span))
	}
	before := p.tokens[p.at-1]
	p.Fail(before.Span, "A value is missing after %s. Write a name or a number there.", p.Text(before.Span))
}

// unexpected fails at a token that cannot follow a whole value.
func (p *parser) unexpected() {
	t, before := p.peek(), p.tokens[p.at-1]
	both := Span{before.Start, t.End}
	switch {
	case t.is("="):
		p.Mend(t.Span, "==", "Write == to compare two values. A single = gives a name at the start of a line.")
	case t.is(","):
		p.Fail(t.Span, "A comma separates the values that a function takes, and cannot stand here. Write a decimal with a point, as in 0.5.")
	case t.kind == word || before.kind == word || t.kind == number && before.kind == number || t.is(";") || t.is("not"):
		p.Fail(t.Span, "An operator or a comma is missing before %s.", p.Quote(t.Span))
	case t.kind == name && strings.Contains(" if else for while then ", " "+t.text+" ") || before.text == "for" || before.text == "if":
		p.Fail(both, "A formula has no loops and no if: each line runs at every pixel. To choose between two values, write where(f > 100, top, 0).")
	case t.is("(") || before.is(")") || before.is("]"):
		p.Mend(both, p.Text(before.Span)+"*"+p.Text(t.Span), "A multiplication needs its sign. Write * before %s.", p.Quote(t.Span))
	}
	fix := p.Text(before.Span) + "*" + p.Text(t.Span)
	p.Mend(both, fix, "A multiplication needs its sign. Write %.60s in place of %s.", fix, p.Quote(both))
}
