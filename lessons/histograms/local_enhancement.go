package histograms

import (
	"fmt"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

// enhancementFormula takes n, E, k0, k1 and k2.
const enhancementFormula = `m = box(f, %[1]d, border="mirror")
sigma = sqrt(max(box(f^2, %[1]d, border="mirror") - m^2, 0))
g = where(m <= %[3]g*mean(f) and %[4]g*std(f) <= sigma <= %[5]g*std(f), %[2]g*f, f)`

func localEnhancement() *figure.Figure {
	picture := figure.Picture{Default: "hidden", MaxSide: localMaxSide}
	gain := figure.Slider{ID: "gain", Label: "Gain E", Min: 1, Max: 20, Step: 0.1, Default: 9}
	k0 := figure.Slider{ID: "k0", Label: "Largest mean, k_{0}", Max: 1, Step: 0.01, Default: 0.4}
	k1 := figure.Slider{ID: "k1", Label: "Smallest deviation, k_{1}", Max: 0.2, Step: 0.001}
	k2 := figure.Slider{ID: "k2", Label: "Largest deviation, k_{2}", Max: 1, Step: 0.01, Default: 0.4}
	side := figure.Slider{ID: "enhance-size", Label: "Window side n", Unit: "pixels", Min: 3, Max: 21, Step: 2, Default: 3}
	return &figure.Figure{
		ID:       "enhance",
		Title:    "Brighten only the dark areas of low contrast",
		Controls: []figure.Control{picture, gain, k0, k1, k2, side},
		Probe:    &figure.Probe{Name: "result", X: 256, Y: 240},
		Tries:    []figure.Try{localDarkestOnly},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			global := figure.Memo(in, "global", func() (both [2]float64) {
				both[0], both[1] = histogram.MeanAndDeviation(f)
				return both
			}, f)
			d := in.DraftInView(f, 256, size/2)
			local := figure.Memo(in, "local", func() (both [2]*raster.Image) {
				both[0], both[1] = histogram.LocalMoments(d.Image, d.Size(size), localBorder)
				return both
			}, d.Image, size)
			rule := histogram.Enhancement{
				Gain: gain.Get(in), MostMean: k0.Get(in) * global[0],
				LeastDeviation: k1.Get(in) * global[1], MostDeviation: k2.Get(in) * global[1],
			}
			g, mask := rule.Apply(d.Image, local[0], local[1])
			panel := func(id, title string, image *raster.Image, result func(r float64, selected bool) (float64, string)) figure.Panel {
				return figure.Panel{
					ID: id, Title: title, Main: image == g, Content: figure.Image{Data: d.Whole(image)},
					Explain: func(at figure.Pixel) figure.Explanation {
						e, selected := windowAt(f, at, size).tested(rule)
						value, line := result(f.At(at.X, at.Y), selected)
						return explain.Then(e, value, line)
					},
				}
			}
			source := fmt.Sprintf(enhancementFormula, size, rule.Gain, k0.Get(in), k1.Get(in), k2.Get(in))
			return figure.Result{
				Panels: []figure.Panel{
					windows.Input("Image f", f),
					panel("selected", "Selected pixels, in white", mask, func(_ float64, selected bool) (float64, string) {
						if selected {
							return f.Top(), "Both conditions hold, so the pixel is **selected**."
						}
						return 0, "A condition fails, so the pixel is **not selected**."
					}),
					panel("result", "Result g", g, func(r float64, selected bool) (float64, string) {
						if selected {
							return rule.Gain * r, figure.Textf("Both conditions hold, so g = %v × %v = **%v**.", rule.Gain, r, rule.Gain*r)
						}
						return r, figure.Textf("A condition fails, so the pixel keeps its level, **%v**.", r)
					}),
				},
				Readouts: []figure.Readout{
					{ID: "mean", Label: "Global mean m_{G}", Value: figure.Rounded(global[0], 1)},
					{ID: "deviation", Label: "Global deviation σ_{G}", Value: figure.Rounded(global[1], 1)},
				},
				Steps: []ops.Step{{Op: "formula", Params: map[string]any{"source": source}}},
			}
		},
	}
}

// tested holds the patch's mean and standard deviation against the rule's limits.
func (p patch) tested(rule histogram.Enhancement) (e figure.Explanation, selected bool) {
	mean, deviation := histogram.MeanAndDeviation(p.samples)
	selected = mean <= rule.MostMean && rule.LeastDeviation <= deviation && deviation <= rule.MostDeviation
	return p.explanation("Window", nil, 0,
		figure.Textf("The window has m = %v, and σ = √%v = %v.", mean, deviation*deviation, deviation),
		figure.Textf("m must be at most k_{0}·m_{G} = %v.", rule.MostMean),
		figure.Textf("σ must lie from k_{1}·σ_{G} = %v to k_{2}·σ_{G} = %v.", rule.LeastDeviation, rule.MostDeviation),
	), selected
}
