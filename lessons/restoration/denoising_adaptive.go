package restoration

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/restoring"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

// faceView shows the photographer's head and camera, where flat sky meets strong edges.
var faceView = figure.View{Zoom: 3.2, X: 0.28, Y: 0.46}

func denoisingAdaptiveMean() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: largestSide}
	assumed := figure.Slider{ID: "variance", Label: "Assumed variance σ_{η}^{2}", Max: 2500, Step: 10, Default: 400}
	sigma, size := sigmaSlider("mean-sigma", 20, 0, 50), windowSlider("mean-size", 7, 15)
	return &figure.Figure{
		ID:       "adaptive-mean",
		Title:    "A mean that depends on the local variance",
		Controls: []figure.Control{assumed, size, sigma, picture},
		Columns:  4,
		View:     faceView,
		Tries:    []figure.Try{denoisingNoiseLeft},
		Run: func(in *figure.Input) figure.Result {
			n := damage{kind: restoration.Gaussian, sigma: sigma.Get(in)}.on(in, picture.Get(in))
			b, k := newBench(in, n, 210, size.Int(in)), filterOf(n.g, restoring.AdaptiveMean, size.Int(in))
			k.Variance = assumed.Get(in) * tones.LevelScale(n.f) * tones.LevelScale(n.f)
			return b.result(k, b.input(), b.filtered("mean", "Arithmetic mean", filterOf(n.g, restoring.Arithmetic, k.Size)),
				show.Main(b.filtered("result", "Adaptive mean", k)), b.ratios(k))
		},
	}
}

// ratios shows how far the adaptive mean moves each pixel towards its window's mean.
func (b bench) ratios(k restoring.Filter) figure.Panel {
	quick := b.drafted(k)
	local := figure.Memo(b.in, "variance", func() *raster.Image {
		return restoration.LocalVariance(quick.Picture, quick.Size, k.Border)
	}, quick.Picture, quick.Size)
	ratios, noise := raster.New(local.Rows, local.Cols, 1, 1), float32(k.Variance)
	for i, variance := range local.Pix {
		if variance > noise {
			ratios.Pix[i] = noise / variance
		} else if noise > 0 {
			ratios.Pix[i] = 1
		}
	}
	return figure.Panel{
		ID: "ratio", Title: "Ratio of the variances", Note: "White is fully smoothed.", Content: figure.Image{Data: b.draft.Whole(ratios)},
		Explain: func(at figure.Pixel) figure.Explanation {
			window := spatial.Window(b.g, at.X, at.Y, k.Size, k.Size, k.Border)
			_, ratio, lines := restoring.Smoothing(window, k.Variance)
			return figure.Explanation{Result: ratio, Marks: windows.WindowMarks(at.X, at.Y, k.Size, k.Size), Parts: []figure.Panel{
				windows.WindowPart("Window", window, b.g.Max), explain.Lines(lines...),
			}}
		},
	}
}

func denoisingAdaptiveMedian() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: largestSide}
	largest, chance := windowSlider("largest", 7, 11), probabilitySlider("heavy", "Probability of an impulse", 0.5, 0.9)
	largest.Label, largest.Play = "Largest window S_{max}", true
	return &figure.Figure{
		ID:       "adaptive-median",
		Title:    "Grow the window only where it is needed",
		Controls: []figure.Control{largest, chance, picture},
		Columns:  4,
		View:     faceView,
		Probe:    &figure.Probe{Name: "result", X: 136, Y: 263},
		Run: func(in *figure.Input) figure.Result {
			n := damage{salt: chance.Get(in) / 2, pepper: chance.Get(in) / 2}.on(in, picture.Get(in))
			b, k := newBench(in, n, 128, largest.Int(in)), filterOf(n.g, restoring.AdaptiveMedian, largest.Int(in))
			// The window must grow by the same steps in a draft, where the impulses are just as dense.
			g, sizes := restoration.AdaptiveMedianSizes(b.draft.Image, k.Size, k.Border)
			stops := figure.Panel{
				ID: "sizes", Title: "Size of the window used",
				Content: figure.Image{Data: b.draft.Whole(sizes), Low: 3, High: float64(max(k.Size, 5))},
				Explain: func(at figure.Pixel) figure.Explanation {
					e, size := k.Explain(at), k.StoppingSize(at)
					e.Parts = e.Parts[:len(e.Parts)-1]
					return explain.Then(e, float64(size), figure.Textf("The window stops growing at the size **%d**.", size))
				},
			}
			result := b.result(k, b.input(),
				b.filtered("median", figure.Textf("Median, %d×%d", k.Size, k.Size), filterOf(n.g, restoring.Median, k.Size)),
				show.Main(b.scored(k.Panel("Adaptive median", b.draft.Whole(g))).Named("result")), stops)
			smallest := 0
			for _, size := range sizes.Pix {
				if size == 3 {
					smallest++
				}
			}
			result.Readouts = []figure.Readout{
				{ID: "smallest", Label: "Pixels that stop at 3×3", Value: explain.Percent(float64(smallest) / float64(len(sizes.Pix)))},
			}
			return result
		},
	}
}

func denoisingBilateral() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: largestSide}
	spread := figure.Slider{ID: "range", Label: "Range σ_{r}", Unit: "levels", Min: 1, Max: 500, Step: 1, Default: 40, Log: true}
	distance := figure.Slider{ID: "distance", Label: "Spatial σ_{s}", Unit: "pixels", Min: 0.5, Max: 5, Step: 0.1, Default: 2}
	sigma, size := sigmaSlider("bilateral-sigma", 15, 0, 50), windowSlider("bilateral-size", 9, 15)
	salt := figure.Switch{ID: "salted", Label: "Add salt and pepper too"}
	return &figure.Figure{
		ID:       "bilateral",
		Title:    "Average only the neighbours of a similar level",
		Controls: []figure.Control{spread, distance, size, sigma, salt, picture},
		Columns:  3,
		View:     faceView,
		Probe:    &figure.Probe{Name: "result", X: 100, Y: 165},
		Tries:    []figure.Try{denoisingBilateralImpulses},
		Run: func(in *figure.Input) figure.Result {
			noise := damage{kind: restoration.Gaussian, sigma: sigma.Get(in)}
			if salt.Get(in) {
				noise.salt, noise.pepper = 0.02, 0.02
			}
			n := noise.on(in, picture.Get(in))
			b, k := newBench(in, n, 210*9/max(size.Int(in), 9), size.Int(in)), filterOf(n.g, restoring.Bilateral, size.Int(in))
			k.Sigma, k.Range = distance.Get(in), spread.Get(in)*tones.LevelScale(n.f)
			quick := b.drafted(k)
			blur := windows.Linear{F: n.g, Kernel: spatial.GaussianKernel(k.Sigma, k.Size), Symbol: "blur"}
			blurred := figure.Memo(in, "blur", func() *raster.Image {
				return spatial.Gaussian(quick.Picture, quick.Sigma, quick.Size, k.Border)
			}, quick.Picture, quick.Sigma, quick.Size)
			return b.result(k, b.input(),
				b.scored(figure.Panel{ID: "blur", Title: "Gaussian blur", Content: figure.Image{Data: b.draft.Whole(blurred)}, Explain: blur.Explain}),
				show.Main(b.filtered("result", "Bilateral filter", k)))
		},
	}
}
