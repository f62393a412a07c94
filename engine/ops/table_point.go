package ops

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
)

func pointOperations() []Operation {
	return []Operation{
		{
			ID: "negative", Title: "Negative", Summary: "s = max − r.",
			apply: func(f *raster.Image, _ args) *raster.Image { return point.Negative(f.Max).Apply(f) },
		},
		{
			ID: "threshold", Title: "Threshold", Summary: "White where r ≥ k, and black elsewhere.",
			Params: []Param{level("k", "Threshold k", 128, 255)},
			jumps:  true,
			apply:  func(f *raster.Image, a args) *raster.Image { return point.Threshold(f.Max, a.number("k")).Apply(f) },
		},
		{
			ID: "log", Title: "Log transform", Summary: "s = max·log(1 + r)/log(1 + max). Negative samples count as 0.",
			apply: func(f *raster.Image, _ args) *raster.Image { return point.Log(f.Max).Apply(f) },
		},
		{
			ID: "gamma", Title: "Power law (gamma)",
			Summary: "s = c·max·(r/max)^γ: γ < 1 brightens and γ > 1 darkens. Negative samples count as 0.",
			Params: []Param{
				number("gamma", "Exponent γ", 0.5, logarithmic(0.1, 10, 0.01)).positive(),
				number("c", "Gain c", 1, linear(0, 3, 0.01)).optional(),
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				return point.Gamma(f.Max, a.number("gamma"), a.number("c")).Apply(f)
			},
		},
		{
			ID: "stretch", Title: "Contrast stretch",
			Summary: "Clips to 0..max, then follows straight lines from black through (r1, s1) and (r2, s2) to white. r1 must not exceed r2.",
			Params: []Param{
				level("r1", "Input r1", 70, 255), level("s1", "Output s1", 20, 255),
				level("r2", "Input r2", 180, 255), level("s2", "Output s2", 235, 255),
			},
			check: checkStretch, jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image {
				return point.Stretch(f.Max, a.number("r1"), a.number("s1"), a.number("r2"), a.number("s2")).Apply(f)
			},
		},
		{
			ID: "slice", Title: "Level slice", Summary: "White where low ≤ r ≤ high. The rest turns black, or is kept.",
			Params: []Param{
				level("low", "Lowest level", 100, 255), level("high", "Highest level", 150, 255),
				boolean("keep", "Keep the background", false).optional(),
			},
			jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image {
				return point.Slice(f.Max, a.number("low"), a.number("high"), point.Background(a.boolean("keep"))).Apply(f)
			},
		},
		{
			ID: "rescale", Title: "Rescale",
			Summary: "Maps the smallest sample of all channels to 0 and the largest to max. A constant image turns black.",
			jumps:   true,
			apply: func(f *raster.Image, _ args) *raster.Image {
				low, high := f.Range()
				return point.Rescale(f.Max, low, high).Apply(f)
			},
		},
		{
			ID: "clip", Title: "Clip", Summary: "Moves samples below 0 or above max to those limits.",
			apply: func(f *raster.Image, _ args) *raster.Image { return point.Clip(f.Max).Apply(f) },
		},
		{
			ID: "quantize", Title: "Quantize", Summary: "Reduces the image to 2^bits levels, spread evenly from black to white.",
			Params: []Param{bitCount("bits", "Bits", 3, 1)},
			jumps:  true,
			apply:  func(f *raster.Image, a args) *raster.Image { return point.Quantize(f.Max, a.integer("bits")).Apply(f) },
		},
		{
			ID: "bitplane", Title: "Bit plane", Summary: "White where one bit of the level is set; bit 0 is the least significant.",
			Params: []Param{bitCount("bit", "Bit", 7, 0)},
			jumps:  true,
			apply:  func(f *raster.Image, a args) *raster.Image { return point.Bitplane(f.Max, a.integer("bit")).Apply(f) },
		},
	}
}

func checkStretch(a args) error {
	if r1, r2 := a.number("r1"), a.number("r2"); r1 > r2 {
		return fmt.Errorf("r1 must not exceed r2, but they are %s and %s", formatNumber(r1), formatNumber(r2))
	}
	return nil
}

func histogramOperations() []Operation {
	return []Operation{
		{
			ID: "equalize", Title: "Histogram equalization", Summary: "s = round(max·CDF(r)), each channel by its own histogram.",
			jumps: true,
			apply: func(f *raster.Image, _ args) *raster.Image { return histogram.Equalize(f) },
		},
		{
			ID: "match", Title: "Histogram matching",
			Summary: "z = G⁻¹(T(r)), towards a target of one weight for each level 0..max. Of equally near levels the lowest wins.",
			Params:  []Param{target()},
			check:   checkTarget, fits: fitsTarget, jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image { return histogram.Match(f, a.list("target")) },
		},
		{
			ID: "local-equalize", Title: "Local equalization",
			Summary: "Equalizes each pixel by the histogram of the window around it.",
			Params:  []Param{window(15, 101), border},
			fits:    fitsWindow(rankWork), jumps: true,
			apply: inWindows(histogram.LocalEqualize),
		},
	}
}

// target starts as a bell over the middle greys.
func target() Param {
	p := list("target", "Target histogram", 0, nil, linear(0, 100, 1)).notNegative()
	p.adapt = func(p *Param, top int) {
		weights := make([]float64, top+1)
		for z := range weights {
			fromMiddle := (float64(z)+0.5)/float64(top+1) - 0.5
			weights[z] = math.Round(100 * math.Exp(-12*fromMiddle*fromMiddle))
		}
		p.Start = weights
	}
	p.adapt(&p, 255)
	return p
}

func checkTarget(a args) error {
	if slices.Max(a.list("target")) == 0 {
		return errors.New("target needs at least one positive weight")
	}
	return nil
}

func fitsTarget(f *raster.Image, a args) error {
	if n := len(a.list("target")); n != f.Max+1 {
		return fmt.Errorf("target must have %d weights, one for each level 0..%d, not %d", f.Max+1, f.Max, n)
	}
	return nil
}
