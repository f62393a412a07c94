package shapes

import (
	"math"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

// Compare continues an explanation by testing a sample r against a threshold.
func Compare(e figure.Explanation, r, t float64, top int) figure.Explanation {
	if r > t {
		return explain.Then(e, float64(top), figure.Textf("f = %v is above T = %v, so g = **%d**", r, t, top))
	}
	return explain.Then(e, 0, figure.Textf("f = %v is not above T = %v, so g = **0**", r, t))
}

// Global explains one threshold for the whole image, after some lines that say
// where it comes from.
func Global(f *raster.Image, t float64, lines ...string) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		return Compare(explain.Worked(0, lines[:len(lines):len(lines)]...), f.At(at.X, at.Y), t, f.Max)
	}
}

// BetweenLine writes out a split's between-class variance.
func BetweenLine(s segmentation.Split) string {
	return figure.Textf("σ_{B}^{2} = P_{1}P_{2}(m_{1} − m_{2})^{2} = %v × %v × (%v − %s)^{2} = %s",
		s.P1(), 1-s.P1(), s.M1, explain.Operand(s.M2), figure.Rounded(s.Between(), 3))
}

// MidpointLine writes out the threshold that follows a split.
func MidpointLine(s segmentation.Split) string {
	return figure.Textf("(m_{1} + m_{2})/2 = (%s)/2 = %v", explain.Sum(s.M1, s.M2), (s.M1+s.M2)/2)
}

// Otsu explains Otsu's threshold.
func Otsu(f *raster.Image) Explainer {
	return Lazy(func() Explainer {
		best := segmentation.NewHistogram(f).Otsu()
		return Global(f, best.T, figure.Textf("The between-class variance is largest at T = %v:", best.T), BetweenLine(best))
	})
}

// Iterative explains the iterative threshold.
func Iterative(f *raster.Image) Explainer {
	return Lazy(func() Explainer {
		last := segmentation.NewHistogram(f).Iterative()
		return Global(f, last.T, "T has stopped halfway between the means of its two classes:", MidpointLine(last))
	})
}

// Local works out the threshold from the window's mean.
func Local(f *raster.Image, size int, offset float64) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		box := windows.BoxMean(f, size, raster.Replicate)
		box.Symbol = "m"
		mean := box.Explain(figure.Pixel{X: at.X, Y: at.Y})
		m := float64(float32(mean.Result)) // as it is stored
		mean.Parts = mean.Parts[:1]
		e := explain.Then(mean, m, figure.Textf("The mean of the %d × %d window is m = %v.", size, size, m),
			figure.Textf("T = m − offset = %s = %v", explain.Sum(m, -offset), m-offset))
		return Compare(e, f.At(at.X, at.Y), m-offset, f.Max)
	}
}

// Similar tests a sample r against the seed's.
func Similar(r, seed, tolerance float64, top int) figure.Explanation {
	apart := figure.Textf("|f − seed| = |%v − %s| = %v", r, explain.Operand(seed), math.Abs(r-seed))
	if math.Abs(r-seed) > tolerance {
		return explain.Worked(0, apart, figure.Textf("That exceeds the tolerance of %v, so the pixel is not similar: **0**", tolerance))
	}
	return explain.Worked(float64(top), apart, figure.Textf("That is within the tolerance of %v, so the pixel is similar.", tolerance))
}

// Grow tests the pixel against the seed, and then for a path to it.
func Grow(f *raster.Image, x, y int, tolerance float64, connectivity int) Explainer {
	seed := f.At(x, y)
	return Lazy(func() Explainer {
		c := newComponents(segmentation.Similar(f, seed, tolerance), connectivity)
		grown, _ := c.at(x, y)
		return func(at figure.Pixel) figure.Explanation {
			e := Similar(f.At(at.X, at.Y), seed, tolerance, f.Max)
			if e.Result == 0 {
				return e
			}
			if label, region := c.at(at.X, at.Y); label != grown {
				return explain.Then(boxed(e, region), 0, figure.Textf("But no %d-connected path of similar pixels leads to the seed: **0**", connectivity))
			}
			return explain.Then(e, f.Top(), figure.Textf("A path of similar pixels leads to the seed, so it joins the region: **%d**", f.Max))
		}
	})
}

// ColorText writes a colour's channels as "(1, 2, 3)".
func ColorText(color segmentation.Color, channels int) string {
	var samples []string
	for _, r := range color[:channels] {
		samples = append(samples, figure.Rounded(r, 1))
	}
	return "(" + strings.Join(samples, ", ") + ")"
}

// Clusters measures from a pixel of f, which may be in colour, to each centre.
func Clusters(f *raster.Image, c segmentation.Clusters) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		color, nearest := segmentation.ColorAt(f, at.X*f.Cols+at.Y), 0
		distances := figure.Grid{Values: [][]float64{nil}}
		for j := range c.Centers {
			if color.Apart(&c.Centers[j]) < color.Apart(&c.Centers[nearest]) {
				nearest = j
			}
			distances.Values[0] = append(distances.Values[0], math.Sqrt(color.Apart(&c.Centers[j])))
			distances.ColLabels = append(distances.ColLabels, figure.Textf("%d", j+1))
		}
		mean := c.Means[nearest]
		return figure.Explanation{Result: mean[at.Channel], Parts: []figure.Panel{
			{Title: "Distance to each centre", Content: distances, Marks: []figure.Mark{Dot(0, nearest, figure.Second)}},
			explain.Lines(
				figure.Textf("The pixel %s is nearest to centre %d, at %s.", ColorText(color, f.Channels), nearest+1, ColorText(c.Centers[nearest], f.Channels)),
				figure.Textf("The mean of that centre’s pixels is %s.", ColorText(mean, f.Channels)),
				figure.Textf("In this channel, g = **%v**", mean[at.Channel])),
		}}
	}
}
