package formula

import (
	"pixelwave/engine/formula/internal/syntax"
	"pixelwave/engine/raster"
)

// Sheet runs a formula as it is edited. It keeps the images of its last run, and
// computes only those whose expression or inputs have changed, so an input image
// must not be changed in place. The zero value is ready.
type Sheet struct {
	terms map[key]*term
	made  int
}

// Line is the value of one line of a formula.
type Line struct {
	// Name is empty for an expression alone, and Text is the line as typed.
	Name, Text string
	// Row is where it starts in the source, from 1.
	Row int
	// Re and Im are its image, which must not be changed. Im is nil if it is real,
	// and both are nil if it is a Number. An expression of position alone is shown
	// on the first grid that it meets, or on that of f if it is the last line.
	Re, Im *raster.Image
	Number complex128
	// Bins marks a spectrum or a transfer function, and Matrix a typed matrix.
	Bins, Matrix bool
	// Fault is the cause of its first NaN or infinity, which only the last line must not have.
	Fault *Error

	run  *run
	node *syntax.Node
	grid shape
}

// Operation is a call of the library, with the images on either side of it.
type Operation struct {
	ID     string
	Params map[string]any
	// Input is the expression that gave In.
	Input   string
	In, Out *raster.Image
}

// Run returns the value of each line. It fails exactly where [Program.Evaluate] does,
// except that the images of the lines count towards the limits too.
func (s *Sheet) Run(p *Program, in Inputs) ([]Line, error) {
	var lines []Line
	err := s.run(p, in, func(r *run) {
		r.result()
		lines = make([]Line, len(p.lines))
		for i := range lines {
			lines[i] = r.show(p.lines[i], r.results[i])
		}
	})
	if err != nil {
		return nil, err
	}
	return lines, nil
}

func (r *run) show(source syntax.Line, v value) Line {
	r.at = source.Value
	all := r.whole(v)
	line := Line{
		Name: source.Name, Text: r.source.Text(source.Span), Row: r.source.Errorf(source.Span, "").Line,
		Bins: all.bins, Matrix: all.matrix, run: r, node: source.Value, grid: r.ownGrid(all),
	}
	if first, met := r.met[v.re]; met && all.uses&^usesChannel != 0 && source != r.lines[len(r.lines)-1] {
		whole := first.whole
		line.grid, line.Bins = all.on(first.grid), whole.bins || r.gains[whole] || whole.code == pick && r.gains[whole.args[1]]
	}
	if all.floats() && all.uses&^usesSize == 0 {
		line.Number = complex(r.settle(v.re, line.grid).value, r.settle(r.imagOf(v), line.grid).value)
		return line
	}
	v = r.keep(v, line.grid)
	if line.Re, line.Fault = v.re.image, r.blame(v.re); v.isComplex() {
		if line.Im = v.im.image; line.Fault == nil {
			line.Fault = r.blame(v.im)
		}
	}
	return line
}
