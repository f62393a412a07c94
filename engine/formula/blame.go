package formula

import (
	"fmt"
	"math"

	"pixelwave/engine/formula/internal/syntax"
)

// spot is one sample of a term on a grid.
type spot struct {
	*term
	grid          shape
	x, y, channel int
}

// finite returns a stored term, or fails at the cause of its first NaN or infinity.
func (r *run) finite(t *term) *term {
	if err := r.blame(t); err != nil {
		panic(err)
	}
	return t
}

// blame follows a stored term's first NaN or infinity, if it has one, back to
// the arithmetic that made it out of finite numbers.
func (r *run) blame(t *term) *Error {
	if r.estimating || t.isFinite {
		return nil
	}
	s, found := firstFault(t)
	if t.isFinite = !found; !found {
		return nil
	}
	values := map[*term]float64{}
	for {
		next, operands := r.behind(s, values)
		if next.term == nil {
			return r.explain(s, operands)
		}
		if next.grid != s.grid || next.x != s.x || next.y != s.y || next.channel != s.channel {
			clear(values)
		}
		s = next
	}
}

func firstFault(t *term) (spot, bool) {
	i, g := t.image.FirstNonFinite(), t.shape
	return spot{t, g, i / g.cols % g.rows, i % g.cols, i / (g.rows * g.cols)}, i >= 0
}

func isFinite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// behind returns the sample that passed its fault on to s. If there is none, it
// returns the finite operands of s. Values holds what is known at the pixel.
func (r *run) behind(s spot, values map[*term]float64) (spot, [3]float64) {
	var operands [3]float64
	valueOf := func(t *term) float64 {
		if _, found := values[t]; !found && !t.known {
			for term, value := range r.valuesAt(s.grid, s.x, s.y, s.channel, t) {
				values[term] = value
			}
		}
		if t.known {
			return t.value
		}
		return values[t]
	}
	switch s.code {
	case stored:
		s.term = s.args[0]
		return s, operands
	case given, produced, imaginary, reduced, shifted, sampled:
		// The fault has moved, so any one in the source will do.
		if source := s.args[0]; source != nil {
			grid := s.grid
			if s.code == reduced {
				grid = s.key.grid
			}
			if next, found := firstFault(r.store(source, grid)); found && source.uses != 0 {
				return next, operands
			}
		}
	}
	for i, arg := range s.args {
		if arg == nil || s.code.hasImage() || s.code <= sampled && i == 0 && !arg.known {
			continue
		}
		operands[i] = valueOf(arg)
		unused := s.code == pick && (i == 0 || (i == 1) != (operands[0] != 0)) || s.code == merged && i != s.channel
		if !unused && !isFinite(operands[i]) {
			s.term = arg
			return s, operands
		}
	}
	return spot{}, operands
}

// explain says what went wrong at a sample whose operands are finite.
func (r *run) explain(s spot, operands [3]float64) *Error {
	n := r.places[s.term]
	place := fmt.Sprintf("row %d, column %d", s.x, s.y)
	if s.known {
		place = "every pixel"
	}
	fault := func(format string, args ...any) *Error { return r.source.Errorf(n.Span, format, args...) }
	operand := "…"
	if len(n.Args) > 0 {
		operand = r.quote(n.Args[len(n.Args)-1])
	}
	switch a, b := operands[0], operands[1]; {
	case s.code == given:
		return r.source.Errorf(syntax.Span{}, "An input image has a sample that is not finite at %s. Every sample must be a finite number.", place)
	case (s.code == divide || s.code == modulo) && b == 0, s.code == power && a == 0:
		if s.code == power {
			operand = r.quote(n.Args[0])
		}
		if s.uses&usesPosition != 0 && s.floats() && s.x == s.grid.rows/2 && s.y == s.grid.cols/2 {
			return fault("There is a division by zero at DC (%s), where D is 0. Give DC a value of its own: where(D > 0, %s, 0).", place, r.quote(n))
		}
		return fault("There is a division by zero at %s, where %s is 0. Write where(%[2]s != 0, %s, 0), or add a small number to the divisor.", place, operand, r.quote(n))
	case logarithm <= s.code && s.code <= logarithm10:
		return fault("A logarithm needs a positive value, but it gets %.4g at %s. Write log(1 + abs(%s)), or log(1 + %[3]s) if that is never negative.", a, place, operand)
	case s.code == squareRoot:
		return fault("A square root needs a value that is not negative, but it gets %.4g at %s. Write sqrt(max(%s, 0)) or sqrt(abs(%[3]s)).", a, place, operand)
	case s.code == power && a < 0 && b != math.Trunc(b):
		return fault("A negative value has no real power %.4g, and %s is %.4g at %s. Write max(%[2]s, 0) in its place.", b, r.quote(n.Args[0]), a, place)
	}
	return fault("The value of %s is too large at %s, and becomes infinite: a sample cannot pass ±3.4e38. Scale it down, for example by dividing by top first.", r.quote(n), place)
}
