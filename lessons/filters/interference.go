package filters

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

// interfere spares a student's own image unless asked, since it may bring interference of its own.
var interfere = figure.Choice{ID: "noise", Label: "Add interference", Options: []figure.Option{
	{Value: "samples", Label: "To the samples"}, {Value: "always", Label: "Always"}, {Value: "never", Label: "Never"},
}}

// Both kinds of interference are placed in cycles per image, which is half
// their place on the padded grid, and sized in levels of 0..255.
const (
	ringRadius, ringSigma, ringSeed = 30.0, 30.0, 1
	stripeCycles, stripeAmplitude   = 20.0, 30.0
)

// interference spoils a picture, and names the operations that do the same.
type interference func(f *raster.Image) (*raster.Image, []ops.Step)

func ringInterference(f *raster.Image) (*raster.Image, []ops.Step) {
	sigma := ringSigma * tones.LevelScale(f)
	step := ops.Step{Op: "noise-ring", Params: map[string]any{"radius": ringRadius, "sigma": sigma, "seed": float64(ringSeed)}}
	return synth.RingNoise(f, ringRadius, sigma, ringSeed), []ops.Step{step}
}

func crossedStripes(f *raster.Image) (*raster.Image, []ops.Step) {
	amplitude := stripeAmplitude * tones.LevelScale(f)
	var steps []ops.Step
	for _, v := range []float64{stripeCycles, -stripeCycles} {
		f = synth.PeriodicNoise(f, stripeCycles, v, amplitude)
		steps = append(steps, ops.Step{
			Op: "noise-periodic", Params: map[string]any{"u": stripeCycles, "v": v, "amplitude": amplitude},
		})
	}
	return f, steps
}

// spoilt is the picture to be repaired.
type spoilt struct {
	*raster.Image
	// clean is the picture before the interference, or nil if none was added.
	clean *raster.Image
	steps []ops.Step
}

func spoil(in *figure.Input, picture figure.Picture, add interference) spoilt {
	f, when := picture.Get(in), interfere.Get(in)
	if when == "never" || (when == "samples" && !picture.IsSample(in)) {
		return spoilt{Image: f}
	}
	return figure.Memo(in, "spoilt", func() spoilt {
		noisy, steps := add(f)
		return spoilt{noisy, f, steps}
	}, f)
}

// nearInterference is how many bins from DC take in either kind.
const nearInterference = 110

// reach is how much of the spectrum to show: all of it, if the interference may be anywhere.
func (s spoilt) reach() int {
	if s.clean == nil {
		return max(s.Rows, s.Cols)
	}
	return nearInterference
}

// then returns the steps that add the interference and filter it.
func (s spoilt) then(op string, params map[string]any) []ops.Step {
	return append(append([]ops.Step{}, s.steps...), ops.Step{Op: op, Params: params})
}

// psnr says how close g is to the clean picture, which must be known.
func (s spoilt) psnr(g *raster.Image) string {
	return explain.Decibels(raster.PSNR(s.clean, g))
}

// scores compare the picture and its repair with the clean one, if that is known.
func (s spoilt) scores(in *figure.Input, g *raster.Image) []figure.Readout {
	if s.clean == nil {
		return nil
	}
	before := figure.Memo(in, "psnr", func() string { return s.psnr(s.Image) }, s.Image)
	return []figure.Readout{
		{ID: "before", Label: "PSNR before", Value: before}, {ID: "after", Label: "PSNR after", Value: s.psnr(g)},
	}
}

// noteScores writes each result's PSNR under its panel, if the clean picture is known.
func (s spoilt) noteScores(panels []figure.Panel, filters []*spectra.Filtering) {
	for i, k := range filters {
		if s.clean != nil && k.Draft {
			panels[i].Note = "PSNR " + figure.Unknown
		} else if s.clean != nil {
			panels[i].Note = "PSNR " + s.psnr(k.Result)
		}
	}
}

// removedPanel shows what a filter took out of its picture, on a scale of ±reach unless that is 0.
func removedPanel(k *spectra.Filtering, reach float64) figure.Panel {
	removed := figure.Image{Data: k.Derived(raster.Mix(1, k.Picture, -1, k.Result)), Display: figure.Signed, Low: -reach, High: reach}
	return figure.Panel{ID: "removed", Title: "Removed: f − g", Content: removed, Explain: func(at figure.Pixel) figure.Explanation {
		e, f := k.ExplainPixel(at), k.Picture.At(at.X, at.Y)
		return explain.Then(e, f-e.Result, figure.Textf("Removed: f − g = %s = **%v**", explain.Sum(f, -e.Result), f-e.Result))
	}}
}

// paddingOf returns the padding that spectra.Padding chooses.
func paddingOf(in *figure.Input) frequency.Padding { return frequency.Padding(spectra.Padding.Get(in)) }
