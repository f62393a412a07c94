package formula

import (
	"slices"

	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// A tape computes terms on a grid a row at a time, in float64.
type tape struct {
	grid shape
	// steps are in an order in which each follows its operands.
	steps []step
	// work is what one sample takes.
	work float64

	left           int // the first column
	columns, spare []float64
	narrow         []float32
}

type step struct {
	*term
	operands []int // among the steps
	source   *raster.Image
	row      []float64
	// copies is set unless the step works in the row of its first operand.
	copies bool
}

// operands returns the terms whose rows a step needs.
func (t *term) operands() []*term {
	args := t.args[:]
	switch {
	case t.known || t.code.hasImage() || t.code == shifted:
		return nil
	case t.code == sampled:
		args = args[1:]
	}
	if last := slices.Index(args, nil); last >= 0 {
		return args[:last]
	}
	return args
}

// fixed reports whether the term is the same in every row and channel.
func (t *term) fixed() bool { return t.uses&^(usesColumn|usesSize) == 0 }

// compile returns a tape for some terms.
func (r *run) compile(grid shape, roots ...*term) *tape {
	var all []*term
	place := map[*term]int{}
	for waiting := slices.Clone(roots); len(waiting) > 0; {
		t := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if _, seen := place[t]; !seen {
			place[t], all, waiting = 0, append(all, t), append(waiting, t.operands()...)
		}
	}
	slices.SortFunc(all, func(a, b *term) int { return a.order - b.order })
	p := &tape{grid: grid}
	for i, t := range all {
		place[t] = i
		s := step{term: t, source: t.image}
		for _, operand := range t.operands() {
			s.operands = append(s.operands, place[operand])
		}
		if !t.known && (t.code == shifted || t.code == sampled) {
			s.source = r.store(t.args[0], grid).image
		}
		if !t.fixed() {
			p.work += t.work()
		}
		if _, met := r.met[t]; !met && t.floats() {
			r.met[t] = meeting{grid, roots[0]}
		}
		p.steps = append(p.steps, s)
	}
	return p
}

// prepare gives each step a row for the columns from left on, and computes the
// fixed ones. With share set, a row is used again once nothing else needs it,
// so only that of the last step is meaningful.
func (p *tape) prepare(left, width int, share bool) {
	p.left, p.spare, p.narrow = left, make([]float64, width), make([]float32, width)
	p.columns = make([]float64, width)
	for i := range p.columns {
		p.columns[i] = float64(left + i)
	}
	lastUse := make([]int, len(p.steps))
	for i, s := range p.steps {
		for _, operand := range s.operands {
			lastUse[operand] = i
		}
	}
	var unused [][]float64
	for i := range p.steps {
		s := &p.steps[i]
		ends := func(k int) bool { return share && lastUse[s.operands[k]] == i && !p.steps[s.operands[k]].fixed() }
		if s.code.commutes() && len(s.operands) > 0 && !ends(0) {
			slices.Reverse(s.operands)
		}
		s.copies = len(s.operands) > 0 && !ends(0)
		switch last := len(unused) - 1; {
		case len(s.operands) > 0 && ends(0):
			s.row = p.steps[s.operands[0]].row
		case last >= 0 && !s.fixed():
			s.row, unused = unused[last], unused[:last]
		default:
			s.row = make([]float64, width)
		}
		for k, operand := range s.operands {
			if k > 0 && ends(k) && slices.Index(s.operands, operand) == k {
				unused = append(unused, p.steps[operand].row)
			}
		}
		if s.fixed() {
			p.compute(s, 0, 0)
		}
	}
}

// row computes row x of a channel, and returns that of the last step.
func (p *tape) row(x, channel int) []float64 {
	for i := range p.steps {
		if s := &p.steps[i]; !s.fixed() {
			p.compute(s, x, channel)
		}
	}
	return p.steps[len(p.steps)-1].row
}

// render returns a part of the last step's image.
func (p *tape) render(area raster.Rect) *raster.Image {
	g := raster.New(area.Rows, area.Cols, p.grid.channels, p.grid.top)
	p.prepare(area.Y, area.Cols, true)
	for c := range g.Channels {
		plane := g.Plane(c)
		for x := range area.Rows {
			vec64.Store(plane.Row(x), p.row(area.X+x, c))
		}
	}
	return g
}

// valuesAt returns the value at one sample of the terms, and of those that they
// are directly computed from.
func (r *run) valuesAt(grid shape, x, y, channel int, roots ...*term) map[*term]float64 {
	values := map[*term]float64{}
	p := r.compile(grid, roots...)
	if r.estimating && slices.ContainsFunc(p.steps, func(s step) bool { return s.uses&usesChannel != 0 }) {
		return values
	}
	p.prepare(y, 1, false)
	p.row(x, channel)
	for _, s := range p.steps {
		values[s.term] = s.row[0]
	}
	return values
}
