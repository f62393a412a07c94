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

func (s *search) adoptMistakes(nearest candidate) {
	// A window or a rounding may have been adopted only because it imitates a
	// mistake, so mistakes are first tried without them.
	sure := nearest.only(func(c change) bool {
		return slices.Contains([]string{"border", "padding", "gray", "channel-order"}, c.note.cause)
	})
	for _, leader := range slices.CompactFunc([]candidate{sure, nearest}, func(a, b candidate) bool { return a.key() == b.key() }) {
		before := s.score(leader)
		for range mostMistakes {
			next := s.bestMistake(leader)
			if !(s.score(next) < 0.95*s.score(leader)) {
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
	for pass, before := 0, math.Inf(1); pass < 3; pass++ {
		for i := 0; i < len(s.conventions(c)); i++ {
			c = s.best(c, s.conventions(c)[i])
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
