// Package formula runs image mathematics that is typed as the textbook writes it:
//
//	blur = gaussian(f, sigma=2)
//	g = f + k*(f - blur)
//
// [Parse] reads and checks the text. A [Program] is then evaluated on images and
// numbers, typeset, or written as Python or MATLAB; a [Sheet] runs one again and
// again, and redoes only what has changed. docs/formulas.md defines the language.
//
// The named operations come from a [Library], since the table of operations has
// a formula among its own entries. Package ops supplies it: start from
// ops.ParseFormula.
package formula

import (
	"slices"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
	"pixelwave/engine/raster"
)

// Error says what is wrong with a formula and what to write. It has the place,
// as Line and Column from 1 and as the bytes Start to End; a Message; and a Fix,
// which unless it is empty is the text to put in that place.
type Error = syntax.Error

// Library is the named operations that a formula may call. Parameters are
// float64, string, bool, []float64 or [][]float64.
type Library interface {
	IDs() []string
	Params(id string) (params []Param, found bool)
	Run(id string, params map[string]any, f *raster.Image) (*raster.Image, error)
	// Estimate says, of an image that has no samples, about how large the result
	// would be, and how much work it would take, in the units of [MaxWork].
	Estimate(id string, params map[string]any, f *raster.Image) (rows, cols int, work float64)
}

// Param is a parameter of an operation.
type Param struct {
	Name string
	// Kind is "number", "integer", "choice", "boolean", "list" or "matrix".
	Kind     string
	Choices  []string
	Required bool
}

// Program is a formula whose grammar, functions and parameters have been checked.
type Program struct {
	source  syntax.Source
	lines   []syntax.Line
	library Library
	calls   map[*syntax.Node]call
	free    []Free
}

// call is a call with its arguments put in the order of the parameters.
type call struct {
	// id is the operation's, or empty for one of the language's own functions.
	id     string
	params []Param
	args   []*syntax.Node // nil where a parameter is left out
}

// Free is a name that a formula uses before any line gives it a value.
type Free struct {
	Name string
	// Op and Param are set if the name is, by itself, the value of a parameter.
	Op, Param string

	at syntax.Span
}

// Parse reads a formula. Its error is an [*Error].
func Parse(source string, library Library) (*Program, error) {
	p := &Program{source: syntax.Source(source), library: library, calls: map[*syntax.Node]call{}}
	var err error
	if p.lines, err = syntax.Parse(p.source); err == nil {
		err = p.check()
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

// Free returns the names that need values, such as f, in the order of their first use.
func (p *Program) Free() []Free { return slices.Clone(p.free) }

// Needs returns an [*Error] at the first name that is free and not among the given ones.
func (p *Program) Needs(given ...string) error {
	for _, free := range p.free {
		if !slices.Contains(given, free.Name) {
			return p.source.Errorf(free.at, "The name %.40s has no value. Check its spelling, or write a line such as %.40[1]s = 1 before it.", free.Name)
		}
	}
	return nil
}

// Without returns an [*Error] at the first call of a function or operation that
// is withheld. That takes its name as a formula spells it.
func (p *Program) Without(withheld func(name string, isOperation bool) bool) (err error) {
	defer syntax.Catch(&err)
	for _, line := range p.lines {
		line.Value.Walk(func(n *syntax.Node) {
			if n.Kind == syntax.Call && withheld(n.Text, p.calls[n].id != "") {
				p.source.Fail(n.Head, "The function %s is not available here. Write out what it does.", n.Text)
			}
		})
	}
	return nil
}

// IsName reports whether a formula can refer to a value by this text.
func IsName(text string) bool { return syntax.IsName(text) }

// Name returns an operation's ID, or a parameter's name, as a formula spells it.
func Name(id string) string { return strings.ReplaceAll(id, "-", "_") }
