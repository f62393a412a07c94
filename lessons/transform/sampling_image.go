package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// samplingSide is that of the scene. Every interval from 2 to 6 divides it into an
// even number of samples, so the copies of its spectrum are whole bins apart.
const samplingSide = 240

func samplingImage() *figure.Figure {
	picture := figure.Picture{Default: "zone-plate", MaxSide: 512}
	interval := figure.Slider{ID: "interval", Label: "Interval ΔT", Unit: "pixels", Min: 2, Max: 6, Step: 1, Default: 3}
	limit := figure.Slider{ID: "limit", Label: "Band limit μ_{max}", Unit: "per pixel", Min: 0.02, Max: 0.5, Step: 0.01, Default: 0.14}
	return &figure.Figure{
		ID:    "plane",
		Title: "Sampling an image",
		Controls: []figure.Control{interval, limit, figure.Presets{Label: "Cases", Options: []figure.Preset{
			{Label: "Close samples", Set: figure.Settings{"interval": "3", "limit": "0.14"}},
			{Label: "Too few samples", Set: figure.Settings{"interval": "6", "limit": "0.14"}},
			{Label: "Filtered first", Set: figure.Settings{"interval": "6", "limit": "0.08"}},
		}}, picture},
		Columns: 3,
		Probe:   &figure.Probe{Name: "rebuilt", X: 121, Y: 139},
		Run: func(in *figure.Input) figure.Result {
			whole, step, highest := picture.Get(in), interval.Int(in), limit.Get(in)
			scene := figure.Memo(in, "scene", func() samplingScene { return newSamplingScene(whole, highest) }, whole, highest)
			f := scene.f
			samples := f.Decimate(f.Bounds(), step)
			g := fourier.Reconstruct(samples, step)
			difference := raster.Mix(1, g, -1, f)
			explainG := func(at figure.Pixel) figure.Explanation { return samplingExplainSincs(samples, step, at) }
			return figure.Result{
				Panels: []figure.Panel{
					scene.panel(),
					{ID: "samples", Title: "The samples", Content: figure.Image{Data: samples}, Explain: func(at figure.Pixel) figure.Explanation {
						value := f.At(step*at.X, step*at.Y)
						return explain.Worked(value, figure.Textf("This sample is f(%d × %d, %d × %d) = **%v**.", step, at.X, step, at.Y, value))
					}},
					{ID: "rebuilt", Title: "The reconstruction g", Main: true, Content: figure.Image{Data: g}, Explain: explainG},
					{ID: "spectrum", Title: "The spectrum of the scene", Content: scene.spectrum, Explain: func(at figure.Pixel) figure.Explanation {
						return explainBin(f, at.X, at.Y)
					}},
					scene.copiesPanel(samples, step),
					{
						ID: "error", Title: "The error g − f", Content: figure.Image{Data: difference, Display: figure.Signed, Low: -f.Top() / 2, High: f.Top() / 2},
						Explain: func(at figure.Pixel) figure.Explanation {
							sum, level := explainG(at), f.At(at.X, at.Y)
							off := math.Round(100*(sum.Result-level)) / 100
							return explain.Then(sum, sum.Result-level, figure.Textf("g − f = %s = **%v**", explain.Sum(sum.Result, -level), off))
						},
					},
				},
				Readouts: []figure.Readout{
					{ID: "nyquist", Label: "Nyquist frequency", Value: figure.Textf("%v per pixel", 0.5/float64(step))},
					{ID: "error", Label: "Largest error of g", Value: figure.Textf("%s levels", figure.Rounded(show.Largest(difference), 0))},
				},
				From: f, Steps: []ops.Step{samplingStep(step)},
			}
		},
	}
}

// samplingStep samples an image and applies the ideal low-pass filter that rebuilds it.
func samplingStep(step int) ops.Step {
	return ops.Step{Op: "formula", Params: map[string]any{"source": figure.Textf(`dT = %d
sampled = where(x %% dT == 0 and y %% dT == 0, f, 0)
down = min(max(P/(2*dT) - abs(u - P/2) + 0.5, 0), 1)
across = min(max(Q/(2*dT) - abs(v - Q/2) + 0.5, 0), 1)
g = filter(sampled, dT^2 * down * across, pad="none")`, step)}}
}

// samplingScene is a band-limited image f, which stands for a continuous one.
type samplingScene struct {
	// middle is the part of the picture that f is made from, by keeping the bins within radius of DC.
	middle, f *raster.Image
	radius    float64
	spectrum  figure.Image
}

func newSamplingScene(picture *raster.Image, highest float64) samplingScene {
	s := samplingScene{middle: raster.New(samplingSide, samplingSide, 1, picture.Max), radius: highest * samplingSide}
	top, left := max(picture.Rows-samplingSide, 0)/2, max(picture.Cols-samplingSide, 0)/2
	for x := range min(picture.Rows, samplingSide) {
		copy(s.middle.Row(x), picture.Row(top + x)[left:])
	}
	s.f = frequency.Filter(s.middle, s.lowpass(), frequency.None)
	s.spectrum = logSpectrum(magnitudes(s.f), s.f)
	return s
}

func (s samplingScene) lowpass() frequency.Transfer {
	return frequency.Lowpass(frequency.Ideal, s.radius, 0)
}

func (s samplingScene) panel() figure.Panel {
	return figure.Panel{
		ID: "input", Title: "The band-limited scene f", Content: figure.Image{Data: s.f},
		Explain: func(at figure.Pixel) figure.Explanation {
			const bins = samplingSide * samplingSide
			picture, kept, level := fourier.Transform(s.middle), 0, 0.0
			for i := range bins {
				u, v := signed(i/samplingSide, samplingSide), signed(i%samplingSide, samplingSide)
				if s.lowpass().At(float64(u), float64(v), samplingSide, samplingSide) > 0 {
					kept, level = kept+1, level+real(picture.At(u, v)*fourier.Factor(-u*at.X-v*at.Y, samplingSide))/bins
				}
			}
			mean := s.middle.Mean()
			return explain.Worked(level,
				figure.Textf("The picture has the level %v here. The filter keeps %d of its %d bins.", s.middle.At(at.X, at.Y), kept, bins),
				figure.Textf("Here DC gives %v, and the other bins that are kept add up to %v.", mean, level-mean),
				figure.Textf("f = %s = **%v**", explain.Sum(mean, level-mean), level))
		},
	}
}

// copiesPanel shows step² times the spectrum of the scene with zeros between its
// samples. That is the samples' own spectrum, repeated.
func (s samplingScene) copiesPanel(samples *raster.Image, step int) figure.Panel {
	period, copies := samples.Rows, s.spectrum
	one := fourier.Transform(samples).Magnitude().Affine(0, float64(step*step))
	copies.Data = s.f.Blank()
	dc := samplingSide / 2 % period
	for x := range samplingSide {
		from, to := one.Row((x+period-dc)%period), copies.Data.Row(x)
		for y := copy(to, from[period-dc:]); y < samplingSide; {
			y += copy(to[y:], from)
		}
	}
	half := float64(period / 2)
	return figure.Panel{
		ID: "copies", Title: "The spectrum of the samples", Content: copies,
		Marks: []figure.Mark{{Shape: figure.Box, X: -half, Y: -half, X2: half, Y2: half}},
		Explain: func(at figure.Pixel) figure.Explanation {
			F := fourier.Transform(s.f)
			var sum complex128
			for i := range step * step {
				sum += F.At(at.X-i/step*period, at.Y-i%step*period)
			}
			u, v := signed(at.X, period), signed(at.Y, period)
			rounded := func(z complex128) complex128 { return complex(math.Round(real(z)), math.Round(imag(z))) }
			return explain.Worked(cmplx.Abs(sum),
				figure.Textf("The copies are %d / %d = %d bins apart.", samplingSide, step, period),
				figure.Textf("The nearest copy gives F(%d, %d) = %v.", u, v, rounded(F.At(u, v))),
				figure.Textf("The other copies add %v.", rounded(sum-F.At(u, v))),
				figure.Textf("The magnitude of the sum is **%v**.", math.Round(cmplx.Abs(sum))))
		},
	}
}

// samplingExplainSincs adds up every sample times its sinc at one pixel.
func samplingExplainSincs(samples *raster.Image, step int, at figure.Pixel) figure.Explanation {
	count := samples.Rows
	// The scene is periodic, so each sample has a sinc in every period. For an
	// even count, these add up to sin(πz) / (count·tan(πz/count)).
	weights := func(pixel int) []float64 {
		all := make([]float64, count)
		for n := range all {
			z := float64(pixel)/float64(step) - float64(n)
			turn := math.Pi * z / float64(count)
			all[n] = fourier.Sinc(z) * math.Cos(turn) / fourier.Sinc(z/float64(count))
		}
		return all
	}
	down, across := weights(at.X), weights(at.Y)
	var g, near float64
	for m := range count {
		for n := range count {
			g += samples.At(m, n) * down[m] * across[n]
		}
	}
	var levels, factors [][]float64
	for i := range 2 {
		m, n := (at.X/step+i)%count, at.Y/step
		next := (n + 1) % count
		levels = append(levels, []float64{samples.At(m, n), samples.At(m, next)})
		factors = append(factors, []float64{down[m] * across[n], down[m] * across[next]})
		near += levels[i][0]*factors[i][0] + levels[i][1]*factors[i][1]
	}
	m, n := float64(at.X/step), float64(at.Y/step)
	return figure.Explanation{
		Result: g,
		Parts: []figure.Panel{
			{Title: "Nearest samples", Content: figure.Grid{Values: levels}},
			{Title: "× sinc down × sinc across", Content: figure.Grid{Values: factors}},
			explain.Lines(
				figure.Textf("These 4 products add up to %v.", near),
				figure.Textf("The other %d samples add %v.", count*count-4, g-near),
				figure.Textf("g = %s = **%v**", explain.Sum(near, g-near), g)),
		},
		Marks: map[string][]figure.Mark{"samples": {{Shape: figure.Box, X: m, Y: n, X2: m + 1, Y2: n + 1, Ink: figure.Second}}},
	}
}
