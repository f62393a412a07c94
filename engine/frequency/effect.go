package frequency

import (
	"math"

	"pixelwave/engine/internal/fft"
)

// Effect is what a filter does to a spectrum, over all bins and channels.
//
// Its H is the one that acts on a real image: the mean of H at each bin and at
// its mirror through DC. Where [Transfer.IsSymmetric], that is H itself.
type Effect struct {
	// PowerKept is Σ|H·F|² / Σ|F|². DC holds most of the power, so DetailKept
	// leaves it out of both sums. Where there is no power, the share is 1.
	PowerKept, DetailKept float64
	// The extremes of H, and of |H·F|.
	LeastGain, MostGain       float64
	LeastProduct, MostProduct float64
}

// A survey gathers a spectrum's figures band by band, while each is in the cache.
type survey struct {
	// dc and rest are Σ|F|².
	dc, rest                float64
	leastSquare, mostSquare float32
	leastGain, mostGain     float32
}

func newSurvey() survey {
	inf := float32(math.Inf(1))
	return survey{leastSquare: inf, leastGain: inf, mostGain: -inf}
}

func (s *survey) addBins(g grid, b int, band []fft.Quad32) {
	first, others := fft.Power(band[:1]), fft.Power(band[1:])
	if b == 0 {
		s.dc += float64(first.Sum[0])
		first.Sum[0] = 0
	}
	for lane := range g.lanes(b) {
		s.rest += g.multiplicity(b*fft.Lanes+lane) * float64(first.Sum[lane]+others.Sum[lane])
		s.leastSquare = min(s.leastSquare, first.Least[lane], others.Least[lane])
		s.mostSquare = max(s.mostSquare, first.Most[lane], others.Most[lane])
	}
}

// addScaled adds the bins of another survey, each multiplied by a gain.
func (s *survey) addScaled(other survey, gain float32) {
	square := gain * gain
	s.dc, s.rest = s.dc+float64(square)*other.dc, s.rest+float64(square)*other.rest
	s.leastSquare, s.mostSquare = min(s.leastSquare, square*other.leastSquare), max(s.mostSquare, square*other.mostSquare)
}

// powerNoise is the share of an image's power that float32 rounding may scatter
// over its spectrum.
const powerNoise = 1e-12

// effectOn compares the survey of H·F with that of F.
func (s *survey) effectOn(whole survey) Effect {
	e := Effect{
		PowerKept: 1, DetailKept: 1, LeastGain: float64(s.leastGain), MostGain: float64(s.mostGain),
		LeastProduct: math.Sqrt(float64(s.leastSquare)), MostProduct: math.Sqrt(float64(s.mostSquare)),
	}
	if whole.dc+whole.rest > 0 {
		e.PowerKept = (s.dc + s.rest) / (whole.dc + whole.rest)
	}
	if whole.rest > powerNoise*whole.dc {
		e.DetailKept = s.rest / whole.rest
	}
	return e
}
