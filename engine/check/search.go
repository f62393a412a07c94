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
type misfits struct{ least, withoutGain float64 }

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
			// A long chain has many conventions, and they are tried again only near a fit.
			if leader = next; len(s.base.active()) < 3 || s.roundingMatters(next) {
				leader = s.adoptConventions(next)
			}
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
	for pass, before := 0, math.Inf(1); pass < 3; pass++ {
		for i := 0; i < len(s.conventions(c)); i++ {
			moves := s.conventions(c)[i]
			if slices.ContainsFunc(moves, isRounding) && !s.roundingMatters(c) {
				moves = slices.DeleteFunc(moves, isRounding)
			}
			c = s.best(c, moves)
		}
		if fitted := s.fitWindows(c); s.score(fitted) < 0.9*s.score(c) {
			c = fitted
		}
		if pass == 0 {
			before = s.score(nil)
		}
		if !(s.score(c) < 0.9*before) {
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

// score returns a candidate's misfit, and keeps it as the explanation if it is one.
func (s *search) score(c candidate) float64 { return s.misfits(c).least }

func (s *search) misfits(c candidate) misfits {
	key := c.key()
	if _, known := s.scores[key]; !known {
		s.scores[key] = misfits{math.Inf(1), math.Inf(1)}
		if costOf(c.notes()) < s.found.cost {
			s.judge(c, false)
		}
	}
	return s.scores[key]
}

// judge scores a candidate in every reading and tone, or in those without a
// mistake, and returns the best. It reports false if none can be compared.
func (s *search) judge(c candidate, harmless bool) (best comparison, ok bool) {
	m, l := c.build(s.base)
	g, err := s.runner.run(m)
	if err != nil {
		return best, false
	}
	v, ok := l.place(g, s.output.Image)
	if !ok {
		return best, false
	}
	low, high := g.Range()
	least, withoutGain, notes := math.Inf(1), math.Inf(1), c.notes()
	for _, r := range s.readings {
		want, got, even := s.samples(v, r)
		if len(want) == 0 {
			return best, false
		}
		differences := make([]float32, len(want))
		for _, t := range s.tones(m, low, high, r, want, got) {
			if harmless && hasMistake(t.notes) || t.strict && hasMistake(notes) {
				continue
			}
			t.difference(differences, want, got, float32(r.image.Max))
			score, lowest, highest := misfit(differences, r.unit)
			// Scores compare across readings once they are relative to the image's contrast.
			score /= math.Sqrt(max(r.high-r.low, r.unit))
			this := comparison{v, t, r}
			if score <= 1.2*least+0.002 && !harmless {
				s.test(c, m, this, lowest, highest, differences[:even])
			}
			if score < least*0.999 {
				best, least = this, score
			}
			if !slices.ContainsFunc(t.notes, func(n note) bool { return n.cause == "gain" }) {
				withoutGain = min(withoutGain, score)
			}
		}
	}
	if !harmless {
		s.scores[c.key()] = misfits{least, withoutGain}
	}
	return best, best.view.image != nil
}

// samples returns the values at the places that the view holds. The first even of them are spread evenly.
func (s *search) samples(v view, r reading) (want, got []float32, even int) {
	want, got = make([]float32, 0, len(s.places)), make([]float32, 0, len(s.places))
	for i, p := range s.places {
		if v.holds(p) {
			want = append(want, rowOf(v.image, p.channel, p.x-v.down)[p.y-v.across])
			got = append(got, rowOf(r.image, p.channel, p.x)[p.y])
		}
		if i < evenPlaces {
			even = len(want)
		}
	}
	return want, got, even
}

// test compares the whole image, under each tolerance that the samples allow.
func (s *search) test(c candidate, m method, with comparison, lowest, highest float64, even []float32) {
	notes := slices.Concat(with.reading.notes, with.tone.notes)
	cost := costOf(c.notes()) + costOf(notes)
	if cost >= s.found.cost {
		return
	}
	var sampled moments
	sampled.add(even)
	for _, tol := range s.tolerances(m, with.reading, with.tone) {
		total := cost + costOf(tol.notes)
		if tol.graded {
			total += gradedCost * sampled.rms() / tol.spread
		}
		if total >= s.found.cost || lowest < tol.low || highest > tol.high || tol.spread > 0 && sampled.deviation() > 2*tol.spread {
			continue
		}
		if tol.viaJPEG && with.compressesTo(s.output.Quantization, s.uncertainty(with.tone)) || !tol.viaJPEG && with.holds(tol) {
			s.found = explanation{true, c, slices.Concat(notes, tol.notes), total}
		}
	}
}

// uncertainty is how far a program's values may lie from the expected ones before they are saved.
func (s *search) uncertainty(t tone) (rms float64) {
	if s.input.Format == "JPEG" {
		rms = s.decodingNoise().rms
	}
	return rms * math.Abs(t.scale) * 255 / s.result.Top()
}
