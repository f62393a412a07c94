package formula

import "math"

// value is a real or complex expression. Complex arithmetic is written out in
// real terms, so that the same kernels serve both.
type value struct {
	re, im *term // im is nil for a real value
}

func realValue(t *term) value { return value{re: t} }

func (v value) isComplex() bool { return v.im != nil }

// both applies a function to each part that the value has.
func (v value) both(f func(*term) *term) value {
	if v.im == nil {
		return realValue(f(v.re))
	}
	return value{f(v.re), f(v.im)}
}

// whole returns a term with the shape and the dependencies of both parts.
func (r *run) whole(v value) *term {
	if v.im == nil {
		return v.re
	}
	return r.apply(add, v.re, v.im)
}

func (r *run) imagOf(v value) *term {
	if v.im == nil {
		return r.number(0)
	}
	return v.im
}

// like returns t with the shape and the dependencies of v, such as the zeros that
// are the imaginary part of a real image.
func (r *run) like(t *term, v value) *term {
	if all := r.whole(v); all.shape != t.shape || all.uses != t.uses {
		return r.apply(pick, r.number(1), t, all)
	}
	return t
}

func (r *run) negate(t *term) *term { return r.apply(multiply, t, r.number(-1)) }

func (r *run) sum(c code, a, b value) value {
	if a.im == nil && b.im == nil {
		return realValue(r.apply(c, a.re, b.re))
	}
	return value{r.apply(c, a.re, b.re), r.apply(c, r.imagOf(a), r.imagOf(b))}
}

func (r *run) product(a, b value) value {
	switch {
	case b.im == nil:
		return a.both(func(t *term) *term { return r.apply(multiply, t, b.re) })
	case a.im == nil:
		return r.product(b, a)
	}
	return value{
		r.apply(subtract, r.apply(multiply, a.re, b.re), r.apply(multiply, a.im, b.im)),
		r.apply(add, r.apply(multiply, a.re, b.im), r.apply(multiply, a.im, b.re)),
	}
}

func (r *run) conjugate(v value) value {
	if v.im != nil {
		v.im = r.negate(v.im)
	}
	return v
}

// squaredMagnitude is re² + im².
func (r *run) squaredMagnitude(v value) *term {
	return r.whole(v.both(func(t *term) *term { return r.apply(multiply, t, t) }))
}

func (r *run) quotient(a, b value) value {
	if b.im != nil {
		a, b = r.product(a, r.conjugate(b)), realValue(r.squaredMagnitude(b))
	}
	return a.both(func(t *term) *term { return r.apply(divide, t, b.re) })
}

func (r *run) magnitude(v value) *term {
	if v.im == nil {
		return r.apply(absolute, v.re)
	}
	return r.apply(squareRoot, r.squaredMagnitude(v))
}

// angle adds 0 to each part, which makes a negative zero positive: a negative
// real value then has the angle +π, and zero has the angle 0.
func (r *run) angle(v value) *term {
	zero := r.number(0)
	return r.apply(arctangent, r.apply(add, r.imagOf(v), zero), r.apply(add, v.re, zero))
}

func (r *run) polar(magnitude, angle *term) value {
	return r.product(value{r.apply(cosine, angle), r.apply(sine, angle)}, realValue(magnitude))
}

func (r *run) exp(v value) value {
	if v.im == nil {
		return realValue(r.apply(exponential, v.re))
	}
	return r.polar(r.apply(exponential, v.re), v.im)
}

// log is the principal logarithm, also of a real value that is negative.
func (r *run) log(v value) value { return value{r.apply(logarithm, r.magnitude(v)), r.angle(v)} }

func (r *run) isZero(v value) *term {
	v = v.both(func(t *term) *term { return r.apply(equal, t, r.number(0)) })
	if v.im == nil {
		return v.re
	}
	return r.apply(multiply, v.re, v.im)
}

func (r *run) not(truth *term) *term { return r.apply(subtract, r.number(1), truth) }

func (r *run) where(condition *term, a, b value) value {
	v := realValue(r.apply(pick, condition, a.re, b.re))
	if a.im != nil || b.im != nil {
		v.im = r.apply(pick, condition, r.imagOf(a), r.imagOf(b))
	}
	return v
}

func (r *run) power(a, b value) value {
	const mostByMultiplying = 8
	switch n := b.re.value; {
	case a.im == nil && a.re.known && a.re.value == math.E:
		return r.exp(b)
	case a.im == nil && b.im == nil:
		return realValue(r.apply(power, a.re, b.re))
	case b.im == nil && b.re.known && n == math.Trunc(n) && n >= 1 && n <= mostByMultiplying:
		result := a
		for range int(n) - 1 {
			result = r.product(result, a)
		}
		return result
	}
	// At a = 0 the logarithm is infinite, and the power is that of a real zero.
	return r.where(r.isZero(a), realValue(r.apply(power, r.number(0), b.re)), r.exp(r.product(b, r.log(a))))
}

// wave returns sin v and cos v of a complex v, from e^(jv) and e^(−jv).
func (r *run) wave(v value) (sin, cos value) {
	forward, back := r.exp(value{r.negate(v.im), v.re}), r.exp(value{v.im, r.negate(v.re)})
	return r.product(r.sum(subtract, forward, back), value{r.number(0), r.number(-0.5)}),
		r.product(r.sum(add, forward, back), realValue(r.number(0.5)))
}

// analytic returns one of the functions that take complex values as well as real ones.
func (r *run) analytic(c code, v value) value {
	if v.im == nil {
		return realValue(r.apply(c, v.re))
	}
	switch c {
	case squareRoot:
		return r.polar(r.apply(squareRoot, r.magnitude(v)), r.apply(multiply, r.angle(v), r.number(0.5)))
	case exponential:
		return r.exp(v)
	case logarithm:
		return r.log(v)
	case logarithm2:
		return r.quotient(r.log(v), realValue(r.number(math.Ln2)))
	case logarithm10:
		return r.quotient(r.log(v), realValue(r.number(math.Ln10)))
	}
	switch sin, cos := r.wave(v); c {
	case sine:
		return sin
	case cosine:
		return cos
	default:
		return r.quotient(sin, cos)
	}
}
