// Package syntax reads the text of a formula into a tree. It knows the grammar,
// and nothing of what a name means.
package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// The limits on the text. They bound the depth of every walk over a tree.
const (
	MaxLength  = 10000 // characters
	MaxLines   = 100   // not counting comments and empty lines
	MaxNesting = 64    // brackets, signs and powers inside one another
	MaxChain   = 500   // operators and calls that each wait for the one before
)

// Span is a run of the source, in bytes.
type Span struct{ Start, End int }

// Error says what is wrong with a formula, where, and what to write.
type Error struct {
	Span
	// Line and Column count from 1, in characters.
	Line, Column int
	// Message is one or more whole sentences.
	Message string
	// Fix, unless it is empty, is what the span should be replaced with.
	Fix string
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// Source is the text of a formula.
type Source string

// Text returns the text of a span.
func (s Source) Text(at Span) string { return string(s[at.Start:at.End]) }

// Quote returns the text of a span on one line, and short enough for a message.
func (s Source) Quote(at Span) string {
	const longest = 48
	text := []rune(strings.Join(strings.Fields(s.Text(at)), " "))
	if len(text) > longest {
		return string(text[:longest-1]) + "…"
	}
	return string(text)
}

// Errorf returns an error about a span.
func (s Source) Errorf(at Span, format string, args ...any) *Error {
	before := string(s[:at.Start])
	return &Error{
		Span: at, Message: fmt.Sprintf(format, args...),
		Line:   strings.Count(before, "\n") + 1,
		Column: utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1,
	}
}

// Fail ends a deep walk with an error, which [Catch] receives.
func (s Source) Fail(at Span, format string, args ...any) { panic(s.Errorf(at, format, args...)) }

// Mend is [Source.Fail] for a mistake that one replacement of the span puts right.
func (s Source) Mend(at Span, fix, format string, args ...any) {
	err := s.Errorf(at, format, args...)
	err.Fix = fix
	panic(err)
}

// Catch, when deferred, stores the error of a [Source.Fail] in err.
func Catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case *Error:
		*err = cause
	default:
		panic(cause)
	}
}

// Line is "name = expression", or an expression alone.
type Line struct {
	Span
	Name  string
	Value *Node
}

// Kind is the kind of a [Node].
type Kind uint8

// The kinds, with what their Text and Args are.
const (
	Number Kind = iota // as typed
	Word               // without its quotes
	Name               // the name
	Unary              // "-" or "not"; the operand
	Binary             // the operator in its ASCII form, with "^" and "!="; the operands
	Call               // the function; the arguments
	Index              // the image, the row and the column
	Matrix             // the entries, row by row
)

// Node is an expression. Its span includes any round brackets about it.
type Node struct {
	Kind Kind
	Span
	Text  string
	Value float64 // of a Number
	Args  []*Node
	// Head is the span of the name, the operator or the function.
	Head Span
	// Label is the name under which the node is passed to a function, if any.
	Label   string
	LabelAt Span
	// Columns is the width of a Matrix.
	Columns int
	// Bracketed is set if it was typed in round brackets.
	Bracketed bool

	height, size int
}

// The precedences, from the loosest.
const (
	Or = iota + 1
	And
	Not
	Comparison
	Sum
	Product
	Sign
	Power
	Atom
)

// Precedence says how tightly a node holds together.
func (n *Node) Precedence() int {
	switch {
	case n.Kind == Binary:
		return precedence(n.Text)
	case n.Kind == Unary && n.Text == "not":
		return Not
	case n.Kind == Unary:
		return Sign
	}
	return Atom
}

// precedence returns 0 for a word that is no binary operator.
func precedence(operator string) int {
	switch operator {
	case "or":
		return Or
	case "and":
		return And
	case "<", "<=", ">", ">=", "==", "!=":
		return Comparison
	case "+", "-":
		return Sum
	case "*", "/", "%":
		return Product
	case "^":
		return Power
	}
	return 0
}

// Walk visits the node and then those below it, from left to right.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, arg := range n.Args {
		arg.Walk(visit)
	}
}
