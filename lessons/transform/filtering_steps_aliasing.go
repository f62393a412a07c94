package transform

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

// stepsAliasing uses one low-pass before and after sampling. Both padded grids
// span twice the scene, so a radius in bins means the same waves on each.
func stepsAliasing() *figure.Figure {
	picture := figure.Picture{Default: "zone-plate", MaxSide: 512}
	spacing := figure.Slider{ID: "spacing", Label: "Sample spacing", Unit: "pixels", Min: 1, Max: 8, Step: 1, Default: 6}
	late := figure.Switch{ID: "pad-late", Label: "Pad and filter to remove aliasing", Slip: true, Default: true}
	return &figure.Figure{
		ID:       "aliasing",
		Title:    "Padding does not remove aliasing",
		Controls: []figure.Control{spacing, picture, late},
		Tries:    []figure.Try{stepsCoarser},
		Columns:  4,
		// Further out, the screen itself would alias the rings.
		View: figure.View{Zoom: 2, X: 0.5, Y: 0.5},
		Run: func(in *figure.Input) figure.Result {
			scene, n := picture.Get(in), int(spacing.Get(in))
			coarse := everyNth(scene, n)
			// Along an axis, the Nyquist frequency lies as many bins out as there are samples.
			lowpass := spectra.Radial{Shape: frequency.Butterworth, D0: 0.6 * float64(min(coarse.Rows, coarse.Cols)), Order: 4}
			pad := frequency.Zero
			if in.Hurried() {
				// A smaller picture would alias by itself, so the draft leaves out the padding, which changes only the border.
				pad, lowpass.D0 = frequency.None, lowpass.D0/2
			}
			early := lowpass.Lowpass(spectra.Transform(in, "scene", scene, pad).Exact())
			panels := []figure.Panel{
				show.Original("The scene", scene).Named("input"),
				{ID: "sampled", Title: "The sampled scene", Content: figure.Image{Data: coarse}, Explain: func(at figure.Pixel) figure.Explanation {
					value := scene.At(n*at.X, n*at.Y)
					return explain.Worked(value, figure.Textf("The scene at (%d × %d, %d × %d) is **%v**.", n, at.X, n, at.Y, value))
				}},
				{
					ID: "early", Title: "Filtered, then sampled", Main: true,
					Content: figure.Image{Data: everyNth(early.Result, n)},
					Explain: func(at figure.Pixel) figure.Explanation {
						return early.ExplainPixel(figure.Pixel{X: n * at.X, Y: n * at.Y})
					},
				},
			}
			if late.Get(in) {
				wrong := lowpass.Lowpass(spectra.Transform(in, "samples", coarse, pad).Exact()).
					ResultPanel("Sampled, padded, filtered", figure.Clipped)
				wrong.ID, wrong.Slip = "slip", true
				panels = append(panels, wrong)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "shortest", Label: "Shortest period, along an axis", Value: figure.Textf("%d pixels", 2*n)},
				{ID: "diagonal", Label: "Shortest period, at 45°", Value: figure.Textf("%s pixels", figure.Rounded(math.Sqrt2*float64(n), 1))},
			}}
		},
	}
}

func everyNth(f *raster.Image, n int) *raster.Image { return f.Decimate(f.Bounds(), n) }
