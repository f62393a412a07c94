package check

import (
	"math"
	"slices"
)

// score returns a candidate's misfit, and keeps it as the explanation if it is one.
func (s *search) score(c candidate) float64 { return s.misfits(c).least }

func (s *search) misfits(c candidate) misfits {
	key := c.key()
	if _, known := s.scores[key]; !known {
		s.scores[key] = misfits{least: math.Inf(1), withoutGain: math.Inf(1), deviation: math.Inf(1)}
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
	var spread, edge moments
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
				best, least, spread, edge = this, score, moments{}, moments{}
				if even == evenPlaces {
					edge.add(differences[even:min(even+edgePlaces, len(differences))])
				}
				spread.add(differences[:even])
			}
			if !slices.ContainsFunc(t.notes, func(n note) bool { return n.cause == "gain" }) {
				withoutGain = min(withoutGain, score)
			}
		}
	}
	if !harmless {
		s.scores[c.key()] = misfits{least, withoutGain, spread.deviation(), spread.deviation() > best.reading.level && edge.rms() < 1.5*spread.rms()}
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
