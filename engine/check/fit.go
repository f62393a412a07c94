package check

import (
	"maps"
	"math"
	"slices"

	"pixelwave/engine/ops"
)

// leastError is the least relative error of a parameter or a gain that is called
// a mistake. A smaller one may be the fit following some library's rounding.
const leastError = 0.012

// fitNumbers fits each numeric parameter in turn, and returns the best candidate for each.
func (s *search) fitNumbers(c candidate) (fits []candidate) {
	m, _ := c.build(s.base)
	for _, i := range m.active() {
		for _, p := range m[i].op.For(s.runner.input.Max).Params {
			if !m[i].uses(p) || p.Name == "rows" || p.Name == "columns" {
				continue
			}
			switch value := m[i].Params[p.Name].(type) {
			case float64:
				if given, ok := s.base[i].Params[p.Name].(float64); ok {
					fits = append(fits, s.fit(c, p, value, given, func(v float64) move {
						return move{s.parameterChange(i, p, v), replacedWindow(i, p)}
					}))
				}
			case []float64:
				if p.Length == 3 {
					fits = append(fits, s.fitList(c, i, p, value))
				}
			}
		}
	}
	return fits
}

// replacedWindow withdraws a library's window where the size itself is being fitted.
func replacedWindow(i int, p ops.Param) change {
	if p.Name == "size" {
		return change{step: i, slot: "window"}
	}
	return change{step: i}
}

func (s *search) fitList(c candidate, i int, p ops.Param, values []float64) candidate {
	for j := range values {
		c = s.fit(c, p, values[j], s.base[i].Params[p.Name].([]float64)[j], func(v float64) move {
			changed := slices.Clone(values)
			changed[j] = v
			return move{s.parameterChange(i, p, changed)}
		})
		m, _ := c.build(s.base)
		values = m[i].Params[p.Name].([]float64)
	}
	return c
}

// fitWindows fits the window of each Gaussian for which the chain names none.
func (s *search) fitWindows(c candidate) candidate {
	m, _ := c.build(s.base)
	for _, i := range m.active() {
		if st := m[i]; st.isGaussian() && st.blur != pillowBlur && (st.Op != "gaussian" || s.base[i].number("size") == 0) {
			// A window much narrower than σ is a box, and no longer a Gaussian.
			sigma := st.number("sigma")
			least, most := float64(max(int(math.Ceil(sigma+1))|1, 3)), float64(sciPyCut(sigma)+2)
			p := ops.Param{Kind: ops.Integer, Min: least, Max: most, Step: 2, Slider: ops.Slider{Min: least, Max: most, Step: 2}}
			c = s.fit(c, p, float64(st.window()), 0, func(size float64) move {
				return move{cutChange(i, st, size, func(float64) int { return int(size) })}
			})
		}
	}
	return c
}

// A line holds the scores of one parameter's values.
type line struct {
	low, high float64
	// The values tried are origin plus multiples of step.
	origin, step float64
	scores       map[float64]float64
	score        func(value float64) float64
	best         float64
}

// fit returns c with the value that scores best, starting from its present one.
func (s *search) fit(c candidate, p ops.Param, start, given float64, set func(value float64) move) candidate {
	l := line{
		low: max(p.Min, min(p.Slider.Min, start-math.Abs(start))), high: min(p.Max, max(p.Slider.Max, 2*start)),
		step: p.Slider.Step, best: start, scores: map[float64]float64{start: s.misfits(c).withoutGain},
	}
	if p.Kind == ops.Integer {
		l.origin, l.step = p.Min, p.Step
	}
	l.score = func(v float64) float64 {
		if p.Kind != ops.Integer && p.Slider.Step < 1 && math.Abs(v-given) < leastError*math.Abs(given) {
			v = given
		}
		return s.misfits(c.with(set(v))).withoutGain
	}
	if l.step == 0 || costOf(c.with(set(start+l.step)).notes()) >= s.found.cost {
		return c
	}
	l.explore(start, p)
	if l.best == start {
		return c
	}
	l.narrow()
	// Programs mostly hold round numbers. Finer ones are tried only near a good fit.
	if decade := math.Pow(10, math.Floor(math.Log10(math.Abs(l.best)))); l.best != 0 && p.Kind != ops.Integer && l.scores[l.best] > 0 {
		below := math.Floor(l.best/decade) * decade
		l.try(below)
		l.try(below + decade)
	}
	for refined := 0; refined < 2 && p.Kind != ops.Integer && s.found.cost > costOf(c.with(set(l.best)).notes())+2*conventionCost; refined++ {
		if l.scores[l.best] > 0.7*l.scores[start] {
			break
		}
		coarse, before := l.best, l.scores[l.best]
		l.step /= 10
		if l.narrow(); l.scores[l.best] > 0.9*before {
			l.best = coarse
			break
		}
	}
	return c.with(set(l.best))
}

// try scores the allowed value nearest to v, and reports whether it was a new one.
func (l *line) try(v float64) bool {
	v = l.origin + math.Round((v-l.origin)/l.step)*l.step
	v = math.Round(v*1e6) / 1e6
	if _, tried := l.scores[v]; tried || !(l.low <= v && v <= l.high) {
		return false
	}
	if l.scores[v] = l.score(v); l.scores[v] < l.scores[l.best] {
		l.best = v
	}
	return true
}

// explore tries the usual slips, and then walks on for as long as the score falls.
func (l *line) explore(start float64, p ops.Param) {
	if p.Kind == ops.Integer && p.Name != "size" && (p.Slider.Max-p.Slider.Min)/l.step <= 16 {
		for v := p.Slider.Min; v <= p.Slider.Max; v += l.step {
			l.try(v)
		}
		return
	}
	near := max(l.step, 0.02*math.Abs(start))
	for _, v := range []float64{start + near, start - near, 1.5 * start, start / 1.5, -start} {
		l.try(v)
	}
	if p.Name == "gamma" {
		l.try(1 / start)
	}
	for l.best != start {
		values := slices.Sorted(maps.Keys(l.scores))
		isOutermost := l.best == values[0] || l.best == values[len(values)-1]
		if !isOutermost || !l.try(min(max(start+2*(l.best-start), l.low), l.high)) && !l.try((l.best+l.low)/2) {
			return
		}
	}
}

// narrow halves the gaps on either side of the best value until they hold no more.
func (l *line) narrow() {
	for {
		values := slices.Sorted(maps.Keys(l.scores))
		i := slices.Index(values, l.best)
		first, second := values[max(i-1, 0)], values[min(i+1, len(values)-1)]
		if l.scores[second] < l.scores[first] {
			first, second = second, first
		}
		if best := l.best; l.scores[best] == 0 || !l.try((best+first)/2) && !l.try((best+second)/2) {
			return
		}
	}
}
