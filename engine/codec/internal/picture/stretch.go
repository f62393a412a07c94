package picture

import (
	"fmt"
	"math"
	"strconv"
)

// StretchedTop is the level of white for samples that have no white of their own.
const StretchedTop = 65535

// Stretch takes signed, floating-point or very deep samples to 0..StretchedTop.
type Stretch struct {
	// Low and High are the extremes of the finite samples.
	Low, High float64
	// Off leaves the samples as they are.
	Off bool
	// kind names the samples in a notice, as in "32-bit signed".
	kind      string
	nonFinite int
	fractions bool
}

// NewStretch returns a stretch that has yet to be shown the samples.
func NewStretch(kind string) *Stretch {
	return &Stretch{kind: kind, Low: math.Inf(1), High: math.Inf(-1)}
}

// Include widens the stretch to hold a sample.
func (s *Stretch) Include(value float64) {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		s.nonFinite++
		return
	}
	if value < s.Low {
		s.Low = value
	}
	if value > s.High {
		s.High = value
	}
	s.fractions = s.fractions || value != math.Trunc(value)
}

// AreLevels reports whether the samples are all whole numbers in 0..top.
func (s *Stretch) AreLevels(top int) bool {
	return !s.fractions && s.nonFinite == 0 && s.Low >= 0 && s.High <= float64(top)
}

// Level returns what a sample becomes. NaN becomes 0.
func (s *Stretch) Level(value float64) float32 {
	if s.Off {
		return float32(value)
	}
	// Halved, since the span of float64s can overflow.
	switch part := (value/2 - s.Low/2) / (s.High/2 - s.Low/2); {
	case part >= 1 || value > math.MaxFloat64:
		return StretchedTop
	case part > 0:
		return float32(int32(part*StretchedTop + 0.5))
	}
	return 0
}

// Notices say what the stretch does.
func (s *Stretch) Notices() (notices []string) {
	text := func(value float64) string {
		if s.fractions || math.Abs(value) > 1e20 {
			return strconv.FormatFloat(value, 'g', 7, 64)
		}
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	switch {
	case s.Off:
		return nil
	case s.Low == s.High:
		notices = append(notices, fmt.Sprintf("Every %s value is %s, which became 0.", s.kind, text(s.Low)))
	case s.Low < s.High:
		notices = append(notices, fmt.Sprintf("The %s values from %s to %s were stretched to 0..%d.", s.kind, text(s.Low), text(s.High), StretchedTop))
	}
	if s.nonFinite > 0 {
		notices = append(notices, fmt.Sprintf("Values that are not finite were replaced (%d in all): NaN and −∞ by 0, and +∞ by %d.", s.nonFinite, StretchedTop))
	}
	return notices
}

// HalfFloat returns the value of an IEEE 754 binary16.
func HalfFloat(raw uint16) float64 {
	exponent, fraction := int(raw>>10&31), float64(raw&1023)
	var value float64
	switch {
	case exponent == 31 && fraction != 0:
		return math.NaN()
	case exponent == 31:
		value = math.Inf(1)
	case exponent == 0:
		value = math.Ldexp(fraction, -24)
	default:
		value = math.Ldexp(1024+fraction, exponent-25)
	}
	if raw>>15 == 1 {
		return -value
	}
	return value
}
