package shapes

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/windows"
)

// cannyStages are the steps of Canny's detector that come before the thresholds.
type cannyStages struct {
	f, smooth *raster.Image
	sigma     float64
	shapes.Suppression
}

func newCannyStages(f *raster.Image, sigma float64, direction segmentation.Direction) cannyStages {
	smooth := segmentation.Smooth(f, sigma)
	return cannyStages{f, smooth, sigma, shapes.Suppress(segmentation.NewSlope(smooth), direction)}
}

func (c cannyStages) kernel() spatial.Kernel { return spatial.GaussianKernel(c.sigma, 0) }

func (c cannyStages) explainSmooth(at figure.Pixel) figure.Explanation {
	w, inside := c.kernel(), 0.0
	for s, row := range w {
		for t, weight := range row {
			if x, y := at.X+s-len(w)/2, at.Y+t-len(w)/2; min(x, y, c.f.Rows-1-x, c.f.Cols-1-y) >= 0 {
				inside += weight
			}
		}
	}
	blur := windows.Linear{F: c.f, Kernel: w, Border: raster.Zero, Symbol: "f_{s}"}
	if inside > 1-1e-6 {
		return blur.Explain(at)
	}
	blur.Divisor = inside
	e := blur.Explain(at)
	return explain.Then(e, e.Result, "The divisor is the sum of the weights inside the image.")
}

func (c cannyStages) explainMagnitude(at figure.Pixel) figure.Explanation {
	e := windows.NewGradient(c.smooth, spatial.Sobel, raster.Replicate).ExplainMagnitude(at, spatial.L2)
	e.Marks = map[string][]figure.Mark{"smooth": e.Marks[windows.InputID]}
	return e
}

func (c cannyStages) explainStrength(low, high float64) shapes.Explainer {
	return func(at figure.Pixel) figure.Explanation {
		switch m, top := c.Kept.At(at.X, at.Y), c.f.Top(); {
		case m == 0:
			return explain.Worked(0, "Non-maximum suppression has left **0** here.")
		case float32(m) >= float32(high):
			return explain.Worked(top, figure.Textf("M = %v reaches the high threshold of %v, so the pixel is strong: **%v**", m, high, top))
		case float32(m) >= float32(low):
			return explain.Worked(top/2, figure.Textf("M = %v lies between the thresholds %v and %v, so the pixel is weak: **%v**", m, low, high, top/2))
		default:
			return explain.Worked(0, figure.Textf("M = %v is below the low threshold of %v: **0**", m, low))
		}
	}
}
