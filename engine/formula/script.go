package formula

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/formula/internal/syntax"
)

// Argument is the value of an operation's parameter in a script.
type Argument struct {
	// Code is the expression for a number, a list or a matrix.
	Code string
	// Value is set instead for a choice or a switch.
	Value any
}

// Target is a language that a formula is written in.
type Target struct {
	// Matlab is set for MATLAB and Octave, and not for Python.
	Matlab bool
	// Call returns the code that applies one of the library's operations to an image.
	Call func(id, image string, args map[string]Argument) string
}

// Script returns statements that replace f with the formula's result. They read
// top, and the free names as images, under the variables that are returned in
// the order of [Program.Free]. The helpers that they call are in package ops.
//
// Names are rewritten and comments dropped, so no typed text can become code.
func (p *Program) Script(target Target) (statements, inputs []string) {
	w := writer{Program: p, Target: target, names: map[string]*variable{}, taken: map[string]bool{}}
	for _, free := range p.free {
		v := &variable{name: "f", reach: anImage}
		if free.Name != "f" {
			v.name = w.fresh(free.Name)
		}
		w.names[free.Name], inputs = v, append(inputs, v.name)
	}
	last := len(p.lines) - 1
	for _, line := range p.lines[:last] {
		w.line(line)
	}
	line := p.lines[last]
	result := w.spread(line.Value, "")
	if w.reach(line.Value) == aNumber {
		result = w.join(result, " + ", w.zeros("M", "N"), syntax.Sum)
	}
	if line.Name != "" && line.Name != "f" {
		result = w.assign(line.Name, result)
	}
	w.emit("f = " + result.text)
	if w.usesSize {
		w.statements = slices.Insert(w.statements, 0, w.either("M, N = f.shape[:2]", "[M, N, ~] = size(f);"))
	}
	return w.statements, inputs
}

// reach says how much of the image an expression depends on.
type reach int

const (
	aNumber   reach = iota
	theGrid         // P and Q
	aPosition       // and x, y or D
	anImage
)

// variable is what a name stands for. One of position alone is assigned only
// once its grid is known, and again for each other grid.
type variable struct {
	name  string
	reach reach
	code  string
	needs []*variable
	grid  string // on which it was last assigned
}

// region is an expression of pixel arithmetic that uses a position.
type region struct {
	image string // the first that it meets
	needs []*variable
}

type writer struct {
	*Program
	Target
	statements []string
	names      map[string]*variable
	taken      map[string]bool
	grid       string // that x, y, P, Q and D now belong to
	usesSize   bool
	// usesUV is set once u or v is read, and hasUV while they are those of the grid.
	usesUV, hasUV bool
}

func (w *writer) either(python, matlab string) string {
	if w.Matlab {
		return matlab
	}
	return python
}

func (w *writer) emit(statement string) {
	w.statements = append(w.statements, statement+w.either("", ";"))
}

// reserved are the keywords of both languages, and the names that the code uses.
const reserved = " False None True and as assert async await break case catch class classdef continue def del do elif else elseif" +
	" except finally for from function global if import in is lambda nonlocal not or otherwise parfor pass persistent raise return" +
	" spmd switch try until unwind_protect unwind_protect_cleanup while with yield properties methods events enumeration arguments" +
	" f np int double mod size zeros reshape deal fft2 ifft2 varargin nargin nargout process" +
	" grid_of sample_at zero_pad filter_centred as_matrix as_number "

// fresh returns an unused variable that is as like a name as both languages allow.
func (w *writer) fresh(name string) string {
	var ascii strings.Builder
	for _, r := range name {
		if r < 128 {
			ascii.WriteRune(r)
		} else {
			ascii.WriteString(spelledOut(r))
		}
	}
	stem := ascii.String()[:min(ascii.Len(), 40)]
	if stem[0] == '_' || strings.HasPrefix(stem, "end") || strings.HasPrefix(stem, "run_") {
		stem = "my_" + stem
	}
	for i := 1; ; i++ {
		candidate := stem
		if i > 1 {
			candidate += "_" + strconv.Itoa(i)
		}
		_, isOwn := lookUp(candidate, knownNames[:], pixelFunctions[:], imageFunctions[:])
		if !isOwn && !w.taken[candidate] && !strings.Contains(reserved, " "+candidate+" ") {
			w.taken[candidate] = true
			return candidate
		}
	}
}

func (w *writer) assign(name string, e expression) expression {
	name = w.fresh(name)
	w.emit(name + " = " + e.text)
	return expression{text: name, level: syntax.Atom, named: true}
}

// named returns an expression as a variable.
func (w *writer) named(e expression) expression {
	if e.named {
		return e
	}
	return w.assign("part", e)
}

func (w *writer) line(line syntax.Line) {
	v := &variable{reach: w.reach(line.Value)}
	name := cmp.Or(line.Name, "part")
	if v.reach == theGrid || v.reach == aPosition {
		var r region
		v.code = w.numeric(line.Value, &r).text
		v.name, v.needs = w.fresh(name), r.needs
	} else {
		v.name = w.assign(name, w.whole(line.Value, "")).text
	}
	w.names[line.Name] = v
}

func (w *writer) reach(n *syntax.Node) reach {
	most := aNumber
	for _, part := range w.parts(n) {
		most = max(most, w.reach(part))
	}
	switch {
	case n.Kind == syntax.Name && w.names[n.Text] != nil:
		return w.names[n.Text].reach
	case n.Kind == syntax.Name && (n.Text == "P" || n.Text == "Q"):
		return theGrid
	case n.Kind == syntax.Name && len(n.Text) == 1 && strings.Contains("xyuvD", n.Text):
		return aPosition
	case n.Kind == syntax.Matrix:
		return anImage
	case n.Kind == syntax.Index && w.reach(n.Args[0]) == anImage:
		if most >= aPosition {
			return anImage
		}
		return aNumber
	case n.Kind != syntax.Call || !w.calls[n].isWhole(n.Text):
		return most
	case n.Text == "channel" && w.reach(w.calls[n].args[0]) == aNumber, slices.Contains([]string{"sum", "mean", "std", "min", "max"}, n.Text):
		return aNumber
	}
	return anImage
}

// usesGrid reports whether an expression's pixel arithmetic reads a position.
func (w *writer) usesGrid(n *syntax.Node) bool {
	switch w.reach(n) {
	case aNumber:
		return false
	case anImage:
		if n.Kind == syntax.Index && w.reach(n.Args[0]) != anImage {
			return true
		}
		return slices.ContainsFunc(w.parts(n), w.usesGrid)
	}
	return true
}

// whole returns an expression that holds until the grid is next set. Its grid is
// that of the first image that it meets, or else the given one, or else f's.
func (w *writer) whole(n *syntax.Node, grid string) expression {
	if !w.usesGrid(n) {
		return w.numeric(n, nil)
	}
	var r region
	e := w.numeric(n, &r)
	if grid = cmp.Or(r.image, grid, "f"); grid != w.grid {
		w.grid = grid
		w.emit(w.either("x, y, P, Q, D", "[x, y, P, Q, D]") + " = grid_of(" + grid + ")")
		w.hasUV = false
	}
	if w.usesUV && !w.hasUV {
		w.emit(w.either("u, v = x, y", "[u, v] = deal(x, y)"))
		w.hasUV = true
	}
	w.define(r.needs)
	return e
}

func (w *writer) define(variables []*variable) {
	for _, v := range variables {
		if v.grid != w.grid {
			w.define(v.needs)
			w.emit(v.name + " = " + v.code)
			v.grid = w.grid
		}
	}
}

// spread is [writer.whole] for what must be an image, even if it is the same everywhere.
func (w *writer) spread(n *syntax.Node, grid string) expression {
	e := w.whole(n, grid)
	if w.reach(n) == theGrid {
		return w.join(e, " + ", w.zeros("P", "Q"), syntax.Sum)
	}
	return e
}

// lasting makes an expression of n hold whatever the grid is later.
func (w *writer) lasting(n *syntax.Node, e expression) expression {
	if !w.usesGrid(n) {
		return e
	}
	return w.assign("part", e)
}
