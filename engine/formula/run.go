package formula

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"pixelwave/engine/formula/internal/syntax"
	"pixelwave/engine/raster"
)

// The limits on one run. They keep it within the 4 GB that wasm can address, and
// within about a minute.
const (
	// MaxSamples bounds the samples of all the images that a formula makes.
	MaxSamples = 200_000_000
	// MaxWork is in units of about half a nanosecond in wasm, which is what one
	// weight of a kernel takes at one sample.
	MaxWork = 1e11
)

// Inputs gives free names their values. The image f sets top, M and N, and the
// grid of an expression of position alone.
type Inputs struct {
	Images  map[string]*raster.Image
	Numbers map[string]float64
}

// run is one pass over a program.
type run struct {
	*Program
	// estimating is set in the pass that computes no image, and only adds up the
	// cost. There, a number that would come from an image is taken to be 1.
	estimating    bool
	samples, work float64
	refused       bool

	// terms is the graph, and before that of the sheet's last run.
	terms, before map[key]*term
	made          int
	names         map[string]value
	f             shape

	// at is the expression being built, and places has the one that first needed each term.
	at     *syntax.Node
	places map[*term]*syntax.Node
	// The rest is what showing a line needs.
	values  map[*syntax.Node]value
	applied map[*syntax.Node]Operation
	met     map[*term]meeting
	gains   map[*term]bool
	results []value
}

// meeting is where a term without a grid was first computed, and as part of what.
type meeting struct {
	grid  shape
	whole *term
}

func newRun(p *Program) *run {
	return &run{
		Program: p, at: p.lines[0].Value, terms: map[key]*term{}, names: map[string]value{}, places: map[*term]*syntax.Node{},
		values: map[*syntax.Node]value{}, applied: map[*syntax.Node]Operation{}, met: map[*term]meeting{}, gains: map[*term]bool{},
	}
}

// Evaluate returns the value of the last line, which shares no samples with the
// inputs. A number fills an image of the size of f. A job past the limits is
// refused before any work is done. A fault of the formula is an [*Error].
func (p *Program) Evaluate(in Inputs) (*raster.Image, error) {
	var g *raster.Image
	err := new(Sheet).run(p, in, func(r *run) { g = r.result().image })
	if err != nil {
		return nil, err
	}
	for _, f := range in.Images {
		for c := range f.Channels {
			if &f.Plane(c).Pix[0] == &g.Pix[0] {
				return g.Clone(), nil
			}
		}
	}
	return g, nil
}

// run goes through the program to estimate its cost, and then to compute it.
// Both passes end with finish.
func (s *Sheet) run(p *Program, in Inputs, finish func(*run)) error {
	if err := in.check(p); err != nil {
		return err
	}
	estimate := newRun(p)
	estimate.estimating = true
	if err := estimate.all(in, finish); estimate.refused {
		return err
	}
	r := newRun(p)
	r.before, r.made = s.terms, s.made
	err := r.all(in, finish)
	// While a line is being mended, what the lines after it had is worth keeping.
	if s.made = r.made; err == nil || s.terms == nil {
		s.terms = r.terms
	}
	r.before = nil
	return err
}

func (in Inputs) check(p *Program) error {
	for name, number := range in.Numbers {
		if math.IsNaN(number) || math.IsInf(number, 0) {
			return fmt.Errorf("the number %.40s must be finite, not %v", name, number)
		}
	}
	return p.Needs(slices.AppendSeq(slices.Collect(maps.Keys(in.Images)), maps.Keys(in.Numbers))...)
}

func (r *run) all(in Inputs, finish func(*run)) (err error) {
	defer syntax.Catch(&err)
	r.f.top = 255
	for name, number := range in.Numbers {
		r.names[name] = realValue(r.number(number))
	}
	// Without f, the first image in the order of the names stands in for it.
	for _, name := range slices.Sorted(maps.Keys(in.Images)) {
		f := in.Images[name]
		if name == "f" || r.f.rows == 0 {
			r.f = shapeOf(f)
		}
		r.names[name] = realValue(r.intern(key{code: given, grid: shapeOf(f), input: f}, func(t *term) { t.uses, t.image = usesImage, f }))
	}
	for _, line := range r.lines {
		v := r.evaluate(line.Value)
		if r.at = line.Value; !r.whole(v).floats() {
			v = r.keep(v, shape{})
		}
		r.names[line.Name], r.results = v, append(r.results, v)
	}
	finish(r)
	return nil
}

// result returns the image of the last line, which must be real and finite.
func (r *run) result() *term {
	n, v := r.lines[len(r.lines)-1].Value, r.results[len(r.results)-1]
	if r.at = n; v.isComplex() {
		r.source.Mend(n.Span, "real("+r.source.Text(n.Span)+")",
			"The result is complex, and a picture needs real values. Write real(…) around it after an inverse transform, or abs(…) for its magnitude.")
	}
	grid := r.ownGrid(v.re)
	if v.re.floats() && r.f.rows > 0 {
		grid = r.f
	}
	return r.finite(r.store(v.re, grid))
}

// fallback returns the grid of what meets no image.
func (r *run) fallback() shape {
	if r.f.rows == 0 {
		r.source.Fail(r.at.Span, "This takes its size from the image f, and no image was given.")
	}
	return r.f
}

func (r *run) refuse(format string, args ...any) {
	r.refused = true
	r.source.Fail(r.at.Span, format, args...)
}

func (r *run) charge(samples, work float64) {
	r.samples, r.work = r.samples+samples, r.work+work
	switch {
	case r.samples > MaxSamples:
		r.refuse("The formula needs too much memory: by this point its images have %.0f million samples, and the limit is %d million. Use a smaller picture, or fewer images.",
			math.Ceil(r.samples/1e6), MaxSamples/1_000_000)
	case r.work > MaxWork:
		r.refuse("The formula is too much work: by this point it would take more than the limit of about a minute. Use a smaller picture, smaller windows or fewer steps.")
	}
}

// checkRows refuses a tape whose rows alone could fill the memory.
func (r *run) checkRows(p *tape) {
	if 2*float64(len(p.steps))*float64(p.grid.cols) > MaxSamples/2 {
		r.refuse("The formula needs too much memory: this line is too long for an image of %d columns. Split it into several lines.", p.grid.cols)
	}
}
