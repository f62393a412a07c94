package check

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
)

// A search looks for the cheapest explanation of one image.
type search struct {
	input, output File
	base          method
	runner        runner
	result        *raster.Image
	overflows     []bool
	readings      []reading

	places []place
	// scores remembers each candidate's misfit on those places.
	scores             map[string]misfits
	decoding, rounding *noise
	found              explanation
}

// misfits are a candidate's least, and its least without a gain. A fitted gain
// makes up for much of a wrong parameter, and would hide the way to its value.
type misfits struct {
	least, withoutGain float64
	// deviation is that of the best tone's differences, at the evenly spread places.
	deviation float64
	// isInner is set where they pass rounding, and are hardly larger at the edge: no border can mend them.
	isInner bool
}

// An explanation reproduces the whole of the student's image.
type explanation struct {
	exists    bool
	candidate candidate
	// notes are those of the reading, the tone and the tolerance.
	notes []note
	cost  float64
}

// mostMistakes bounds the rounds of the search, each of which adds or refits one mistake.
const mostMistakes = 4

// longChain is the number of steps from which the search is more sparing with its runs.
const longChain = 3

// mostRuns is the number of steps run after which no further round begins.
const mostRuns = 160

// explain descends greedily: it adopts whichever conventions lower the misfit,
// then the best mistake, and so on. Every candidate on the way is tested as an
// explanation, and none is run that could not be cheaper than the one found.
// It returns the candidate of conventions alone that came nearest.
func (s *search) explain() (nearest candidate) {
	s.places, s.scores = firstPlaces(s.readings[0].image), map[string]misfits{}
	s.found.cost = mostCost
	if s.score(nil); s.found.cost <= conventionCost {
		return nil
	}
	s.focus(nil)
	if green := s.ofGreen(); green != nil {
		nearest = green.explain()
		if !green.found.exists {
			// A stretch depends on all channels, so green alone cannot confirm one.
			s.best(nearest, s.placings(s.base))
			return nearest
		}
		// The other channels may need more, such as a border that green does not show.
		s.best(green.found.candidate, s.placings(s.base))
		if !s.found.exists {
			s.adoptConventions(green.found.candidate)
		}
		if s.simplify(); s.found.exists {
			return nearest
		}
	}
	nearest = s.adoptConventions(nil)
	if s.simplify(); s.found.cost < mistakeCost || s.readings[0].low == s.readings[0].high {
		return nearest
	}
	s.adoptMistakes(nearest)
	// A mistake may only stand in for a convention that the descent passed too early.
	if found := s.found.candidate; hasMistake(found.notes()) {
		harmless := found.only(func(c change) bool { return c.note.kind != Mistake })
		s.best(harmless, slices.Concat(s.conventions(harmless)...))
	}
	s.simplify()
	return nearest
}

// ofGreen returns the same search on the green channel alone, which takes a third
// of the time. It returns nil unless each channel is computed and saved by itself.
func (s *search) ofGreen() *search {
	in, out := s.runner.input, s.output.Image
	if in.Channels != 3 || out.Channels != 3 || s.result.Channels != 3 || s.output.Quantization != nil {
		return nil
	}
	green := &search{input: s.input, output: s.output, base: s.base, overflows: s.overflows}
	green.runner = runner{input: in.Plane(1), progress: s.runner.progress, runs: s.runner.runs}
	green.output.Image = out.Plane(1)
	var err error
	if green.result, err = green.runner.run(s.base); err != nil || !slices.Equal(green.result.Pix, s.result.Plane(1).Pix) {
		return nil
	}
	if best, ok := s.judge(nil, true); !ok || best.tone.stretched {
		return nil
	}
	green.readings = readingsOf(green.output, green.result)
	return green
}

func (s *search) adoptMistakes(nearest candidate) {
	// A window or a rounding may have been adopted only because it imitates a
	// mistake, so mistakes are first tried without them.
	sure := nearest.only(func(c change) bool {
		return slices.Contains([]string{"border", "padding", "gray", "channel-order"}, c.note.cause)
	})
	for _, leader := range slices.CompactFunc([]candidate{sure, nearest}, func(a, b candidate) bool { return a.key() == b.key() }) {
		before := s.score(leader)
		for round := 0; round < mostMistakes && s.runner.runs < mostRuns; round++ {
			// A further mistake has to earn its place more clearly than the first.
			next := s.bestMistake(leader)
			if !(s.score(next) < (0.95-0.1*float64(round))*s.score(leader)) {
				break
			}
			s.focus(next)
			leader = s.adoptConventions(next)
			if s.simplify(); s.found.exists && s.found.cost < looseCost {
				return
			}
		}
		if s.score(nearest) > 0.7*before {
			return
		}
	}
}

// focus adds places where a candidate is wrong.
func (s *search) focus(c candidate) {
	if best, ok := s.judge(c, false); ok {
		s.places = append(s.places, best.failures()...)
		clear(s.scores)
	}
}

func (s *search) adoptConventions(c candidate) candidate {
	start := s.score(c)
	for pass, before := 0, start; pass < 3; pass++ {
		for i := 0; i < len(s.conventions(c)); i++ {
			moves := s.conventions(c)[i]
			if slices.ContainsFunc(moves, isRounding) && !s.roundingMatters(c) {
				moves = slices.DeleteFunc(moves, isRounding)
			}
			if len(s.base.active()) >= longChain && s.misfits(c).isInner {
				moves = slices.DeleteFunc(moves, func(m move) bool { return m[0].slot == "border" })
			}
			c = s.best(c, moves)
		}
		if fitted := s.fitWindows(c); s.score(fitted) < 0.9*s.score(c) {
			c = fitted
		}
		if !(s.score(c) < 0.9*before) || s.runner.runs > mostRuns && s.score(c) > 0.5*start {
			break
		}
		before = s.score(c)
	}
	return c
}

func isRounding(m move) bool { return m[0].note.cause == "rounding" }

// roundingMatters reports whether c fits so well that rounding shows in its misfit.
// Until then, one way of rounding cannot be told from another.
func (s *search) roundingMatters(c candidate) bool {
	m, _ := c.build(s.base)
	var disturbed move
	for _, i := range m.active() {
		// Its cost keeps it from being taken for an explanation.
		disturbed = append(disturbed, inStage(i, "store", dithered, note{cost: mostCost}, func(s *stage) { s.store = dithered }))
	}
	probe := c.with(disturbed)
	if _, known := s.scores[probe.key()]; !known && !math.IsInf(s.score(c), 1) {
		s.judge(probe, false)
	}
	if len(m.active()) >= longChain {
		return s.misfits(probe).deviation > 1.05*s.misfits(c).deviation
	}
	return s.score(probe) > 1.12*s.score(c)
}

// best returns c with the move that lowers its misfit most, if any does so clearly.
func (s *search) best(c candidate, moves []move) candidate {
	best, least := c, 0.995*s.score(c)
	for _, m := range moves {
		if next := c.with(s.needed(m)); s.score(next) < least {
			best, least = next, 0.995*s.score(next)
		}
	}
	return best
}

// needed turns each change that sets a parameter to the chain's own value into an empty slot.
func (s *search) needed(m move) move {
	m = slices.Clone(m)
	for i, c := range m {
		if c.step != onLayout && s.base[c.step].choice(c.slot) == c.value {
			m[i].stage = nil
		}
	}
	return m
}

func (s *search) bestMistake(c candidate) candidate {
	best := s.best(c, s.mistakes(c))
	for _, fitted := range s.fitNumbers(c) {
		if s.score(fitted) < s.score(best) {
			best = fitted
		}
	}
	return best
}

// simplify drops the changes that the explanation can do without.
func (s *search) simplify() {
	for i := 0; i < len(s.found.candidate); i++ {
		c, cost := s.found.candidate, s.found.cost
		if s.score(slices.Delete(slices.Clone(c), i, i+1)); s.found.cost < cost {
			i = -1
		}
	}
}
