package tones

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Negative is s = L − 1 − r.
func Negative(top int) Curve {
	return Curve{T: point.Negative(top), Work: func(r float64) (float64, []string) {
		s := float64(top) - r
		return s, []string{figure.Textf("s = L − 1 − r = %d − %s = **%v**", top, explain.Operand(r), s)}
	}}
}

// Logarithm is s = c·ln(1 + r), with the c that keeps white.
func Logarithm(top int) (curve Curve, c float64) {
	c = float64(top) / math.Log(float64(top+1))
	return Curve{T: point.Log(top), Work: func(r float64) (float64, []string) {
		r = math.Max(r, 0)
		s := c * math.Log(1+r)
		return s, []string{
			figure.Textf("c = %d / ln %d = %v", top, top+1, c),
			figure.Textf("s = c·ln(1 + %v) = %v × %s = **%v**", r, c, figure.Rounded(math.Log(1+r), 4), s),
		}
	}}, c
}

// PowerLaw is s = c·r^γ, with r and s as fractions of white.
func PowerLaw(top int, gamma, c float64) Curve {
	white := float64(top)
	return Curve{T: point.Gamma(top, gamma, c), Work: func(r float64) (float64, []string) {
		share := math.Max(r, 0) / white
		power := math.Pow(share, gamma)
		s, gain := c*white*power, ""
		if c != 1 {
			gain = figure.Textf("%v × ", c)
		}
		return s, []string{
			figure.Textf("Scale to the range 0 to 1: %v / %d = %v", math.Max(r, 0), top, share),
			figure.Textf("Raise to γ: %v^{%v} = %v", share, gamma, power),
			figure.Textf("Scale back: s = %s%d × %v = **%v**", gain, top, power, s),
		}
	}}
}

// Threshold is white from level k up, and black below it.
func Threshold(top int, k float64) Curve {
	return Curve{T: point.Threshold(top, k), Work: func(r float64) (float64, []string) {
		if r >= k {
			return float64(top), []string{figure.Textf("r = %v ≥ k = %v, so s = **%d**, white.", r, k, top)}
		}
		return 0, []string{figure.Textf("r = %v < k = %v, so s = **0**, black.", r, k)}
	}}
}

// Slice makes the levels from low to high white.
func Slice(top int, low, high float64, rest point.Background) Curve {
	return Curve{T: point.Slice(top, low, high, rest), Work: func(r float64) (float64, []string) {
		s, place, fate := 0.0, "outside", "dropped"
		if low <= r && r <= high {
			s, place, fate = float64(top), "inside", "made white"
		} else if rest == point.Keep {
			s, fate = r, "kept"
		}
		return s, []string{
			figure.Textf("r = %v is %s the band from %v to %v.", r, place, low, high),
			figure.Textf("It is %s: s = **%v**.", fate, s),
		}
	}}
}

// Quantizing stores each level in depth bits.
func Quantizing(top, depth int) Curve {
	return Curve{T: point.Quantize(top, depth), Work: func(r float64) (float64, []string) {
		level, levels := raster.Level(r, top), 1<<depth
		code := level * levels / (top + 1)
		s := float64(code*top) / float64(levels-1)
		return s, []string{
			figure.Textf("There are 2^{%d} = %d codes, from 0 to %d.", depth, levels, levels-1),
			figure.Textf("Stored: %d × %d / %d = %v, rounded down to code %d.",
				level, levels, top+1, float64(level*levels)/float64(top+1), code),
			figure.Textf("Shown: s = %d × %d / %d = **%v**", code, top, levels-1, s),
		}
	}}
}

// WorkClip writes out how r is clipped to 0..top.
func WorkClip(r, top float64) (float64, string) {
	g := math.Min(math.Max(r, 0), top)
	return g, figure.Textf("The nearest value from 0 to %v is g = **%v**.", top, g)
}

// WorkRescale writes out how r is rescaled from low..high to 0..top.
func WorkRescale(r, top, low, high float64) (float64, string) {
	if low == high {
		return 0, "All pixels are equal, so there is no range to stretch: g = **0**."
	}
	g := top * (r - low) / (high - low)
	return g, figure.Textf("g = %v × (%v − %s) / (%v − %s) = **%v**", top, r, explain.Operand(low), high, explain.Operand(low), g)
}
