package formula

import (
	"strings"
	"unicode/utf8"

	"pixelwave/engine/formula/internal/syntax"
)

// Math is an element of MathML. Its Text is text, never markup.
type Math struct {
	// Tag is one of mrow, mi, mn, mo, mtext, mfrac, msup, msub, msqrt, mtable, mtr and mtd.
	Tag  string
	Text string
	// Class is "matrix" or "cases" for an mtable. Its brackets are left to a
	// style sheet, since they stretch only where a mathematical font is installed.
	Class    string
	Children []Math
}

// Typeset returns each line as a textbook would print it.
func (p *Program) Typeset() []Math {
	lines := make([]Math, len(p.lines))
	for i, line := range p.lines {
		if lines[i] = p.typeset(line.Value); line.Name != "" {
			lines[i] = row(identifier(line.Name), operator("="), lines[i])
		}
	}
	return lines
}

func element(tag string, children ...Math) Math { return Math{Tag: tag, Children: children} }

func row(children ...Math) Math { return element("mrow", children...) }

func operator(text string) Math { return Math{Tag: "mo", Text: text} }

func fenced(left string, inside Math, right string) Math {
	return row(operator(left), inside, operator(right))
}

const greekLetters = " alpha:α beta:β gamma:γ delta:δ theta:θ lambda:λ mu:μ pi:π rho:ρ sigma:σ phi:φ omega:ω eta:η epsilon:ε "

// spelledOut returns a Greek letter's name, and "c" for any other character.
func spelledOut(letter rune) string {
	if before, _, found := strings.Cut(greekLetters, ":"+string(letter)); found {
		return before[strings.LastIndexByte(before, ' ')+1:]
	}
	return "c"
}

// greek returns the letter that a name spells out, or else the name.
func greek(name string) string {
	if _, rest, found := strings.Cut(greekLetters, " "+name+":"); found {
		_, width := utf8.DecodeRuneInString(rest)
		return rest[:width]
	}
	return name
}

// identifier lowers the end of D0 and of H_lp.
func identifier(name string) Math {
	stem, lowered, found := strings.Cut(name, "_")
	if !found {
		stem = strings.TrimRight(name, "0123456789")
		lowered = name[len(stem):]
	}
	if stem == "" || lowered == "" {
		return Math{Tag: "mi", Text: greek(name)}
	}
	return element("msub", Math{Tag: "mi", Text: greek(stem)}, Math{Tag: "mtext", Text: lowered})
}

func (p *Program) typeset(n *syntax.Node) Math {
	switch n.Kind {
	case syntax.Number:
		return Math{Tag: "mn", Text: n.Text}
	case syntax.Word:
		return Math{Tag: "mtext", Text: "“" + n.Text + "”"}
	case syntax.Name:
		return identifier(n.Text)
	case syntax.Unary:
		if n.Text == "not" {
			return row(Math{Tag: "mtext", Text: "not\u00a0"}, p.typesetOperand(n, 0))
		}
		return row(operator("−"), p.typesetOperand(n, 0))
	case syntax.Binary:
		return p.typesetBinary(n)
	case syntax.Index:
		image := p.typeset(n.Args[0])
		if n.Args[0].Precedence() < syntax.Atom {
			image = fenced("(", image, ")")
		}
		return row(image, fenced("(", p.typesetList(n.Args[1:]), ")"))
	case syntax.Matrix:
		table := Math{Tag: "mtable", Class: "matrix"}
		for i, entry := range n.Args {
			if i%n.Columns == 0 {
				table.Children = append(table.Children, element("mtr"))
			}
			cells := &table.Children[i/n.Columns].Children
			*cells = append(*cells, element("mtd", p.typeset(entry)))
		}
		return table
	}
	return p.typesetCall(n)
}

func (p *Program) typesetOperand(parent *syntax.Node, i int) Math {
	n := parent.Args[i]
	// A fraction holds together by itself, except under a power.
	isFraction := n.Kind == syntax.Binary && n.Text == "/" && parent.Text != "^"
	isNegated := parent.Kind == syntax.Unary && n.Precedence() == syntax.Product
	if needsBrackets(parent, i) && !isFraction && !isNegated {
		return fenced("(", p.typeset(n), ")")
	}
	return p.typeset(n)
}

func (p *Program) typesetBinary(n *syntax.Node) Math {
	switch n.Text {
	case "/":
		return element("mfrac", p.typeset(n.Args[0]), p.typeset(n.Args[1]))
	case "^":
		return element("msup", p.typesetOperand(n, 0), p.typeset(n.Args[1]))
	}
	sign := operator(strings.TrimSpace(written(n.Text)))
	switch n.Text {
	case "and", "or", "%":
		sign = Math{Tag: "mtext", Text: "\u00a0" + sign.Text + "\u00a0"}
	case "==":
		sign.Text = "="
	}
	return row(p.typesetOperand(n, 0), sign, p.typesetOperand(n, 1))
}

func (p *Program) typesetList(args []*syntax.Node) Math {
	list := row()
	for i, arg := range args {
		if i > 0 {
			list.Children = append(list.Children, operator(","))
		}
		if arg.Label != "" {
			list.Children = append(list.Children, identifier(arg.Label), operator("="))
		}
		list.Children = append(list.Children, p.typeset(arg))
	}
	return list
}

func (p *Program) typesetCall(n *syntax.Node) Math {
	args, name := p.calls[n].args, n.Text
	switch name {
	case "abs":
		return fenced("|", p.typeset(args[0]), "|")
	case "floor":
		return fenced("⌊", p.typeset(args[0]), "⌋")
	case "sqrt":
		return element("msqrt", p.typeset(args[0]))
	case "where":
		choice := func(value Math, condition ...Math) Math {
			return element("mtr", element("mtd", value), element("mtd", condition...))
		}
		return Math{Tag: "mtable", Class: "cases", Children: []Math{
			choice(p.typeset(args[1]), Math{Tag: "mtext", Text: "if\u00a0"}, p.typeset(args[0])),
			choice(p.typeset(args[2]), Math{Tag: "mtext", Text: "otherwise"}),
		}}
	case "dft", "idft":
		name = strings.ToUpper(name)
	}
	return row(Math{Tag: "mi", Text: name}, fenced("(", p.typesetList(n.Args), ")"))
}
