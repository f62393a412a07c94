package filters

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

// spread is the range of a patch.
func spread(f *raster.Image, x, y, rows, cols int) float64 {
	low, high := f.Region(x, y, rows, cols, raster.Zero).Range()
	return high - low
}

// gains returns the first and last gain of one curve of a figure's profile.
func gains(shown lessontest.Shown, curve int) (atDC, farOut float64) {
	y := shown.Panel("profile").Content.(figure.Plot).Series[curve].Y
	return y[0], y[len(y)-1]
}

func TestLaplacianGainsAtTheNyquistFrequency(t *testing.T) {
	series := lessontest.Run(t, sharpeningLesson, "laplacian", nil).Panel("gains").Content.(figure.Plot).Series
	lessontest.Near(t, "the exact gain", slices.Min(series[0].Y), -math.Pi*math.Pi, 1e-9)
	lessontest.Near(t, "the kernel's gain", slices.Min(series[1].Y), -4, 1e-9)
}

func TestIdealUnsharpRingsInTheSkyAt30(t *testing.T) {
	ripple := map[string]float64{}
	for _, d0 := range []string{"5", "30", "230"} {
		shown := lessontest.Run(t, sharpeningLesson, "unsharp", figure.Settings{"shape": "ideal", "d0": d0})
		mask := raster.Mix(1, shown.Image("result"), -1, shown.Picture)
		lessontest.Near(t, "the mask's mean at "+d0, mask.Mean(), 0, 0.01)
		ripple[d0] = spread(mask, 20, 100, 40, 60)
	}
	if ripple["30"] < 2*ripple["230"] {
		t.Errorf("the ripples in the sky are %v", ripple)
	}
}

func TestGaussianSharpeningIsTheSameInSpace(t *testing.T) {
	for _, set := range []figure.Settings{nil, {"method": "highboost", "image": "coins"}} {
		shown := lessontest.Run(t, sharpeningLesson, "shapes", set)
		lessontest.Near(t, "the gap", largestDifference(shown.Image("gaussian"), shown.Image("spatial")), 0, 0.5)
	}
	if sigma := lessontest.Run(t, sharpeningLesson, "shapes", nil).Readout("sigma"); sigma != "3.26 px" {
		t.Errorf("σ for D0 = 50 of 1024 is %s", sigma)
	}
}

func TestHighboostStepsUpAndItsSlipStepsDown(t *testing.T) {
	for _, a := range []float64{1.7, 2.3, 2.7} {
		shown := lessontest.Run(t, sharpeningLesson, "boost", figure.Settings{"a": fmt.Sprint(a), "swap": "1"})
		for _, id := range []string{"result", "spatial"} {
			lessontest.Near(t, id, shown.Image(id).Mean()/shown.Picture.Mean(), a-1, 1e-3)
		}
		atDC, farOut := gains(shown, 0)
		wrongAtDC, wrongFarOut := gains(shown, 2)
		lessontest.Near(t, "the step", farOut-atDC, 1, 1e-9)
		lessontest.Near(t, "the slip's step", wrongFarOut-wrongAtDC, -1, 1e-9)
	}
}

func TestEmphasisDimsAndEqualizationRestores(t *testing.T) {
	shown := lessontest.Run(t, sharpeningLesson, "emphasis", nil)
	atDC, farOut := gains(shown, 0)
	lessontest.Near(t, "the gain at DC", atDC, 0.5, 1e-9)
	lessontest.Near(t, "the gain at 200 bins", farOut, 0.5+0.75*(1-math.Exp(-200.0*200/(2*70*70))), 1e-9)
	lessontest.Near(t, "the dimming", shown.Image("emphasized").Mean()/shown.Picture.Mean(), 0.5, 1e-3)
	lessontest.Near(t, "the equalized mean", shown.Image("result").Mean(), 128, 6)
}

func TestTheTwoConventionsDifferByAFactorOnASquarePicture(t *testing.T) {
	cycles := lessontest.Run(t, sharpeningLesson, "laplacian", figure.Settings{"image": "camera"}).Image("laplacian")
	bins := lessontest.Run(t, sharpeningLesson, "laplacian", figure.Settings{"image": "camera", "units": "bins"}).Image("laplacian")
	lessontest.Near(t, "the gap", largestDifference(bins, cycles.Affine(0, 255/show.Largest(cycles))), 0, 0.05)
	lessontest.Near(t, "the largest value", show.Largest(bins), 255, 0.01)
}

func TestSharpeningPrompts(t *testing.T) {
	lessontest.Prompts(t, sharpeningLesson, map[string]lessontest.Measure{
		"in-bins": func(_, after lessontest.Shown) any {
			wrong := after.Image("slip")
			ratio := show.Largest(raster.Mix(1, wrong, -1, after.Image("input"))) / show.Largest(after.Image("laplacian"))
			lessontest.Near(t, "the power of ten by which the slip is too large", math.Log10(ratio), 5.5, 0.5)
			clipped := len(slices.DeleteFunc(slices.Clone(wrong.Pix), func(g float32) bool { return g > 0 && g < 255 }))
			return []bool{ratio < 1.1, 100*clipped > 99*len(wrong.Pix), math.Abs(ratio-2) < 1}
		},
		"ideal-mask": func(before, after lessontest.Shown) any {
			ripple := func(s lessontest.Shown) float64 {
				return spread(raster.Mix(1, s.Image("result"), -1, s.Picture), 20, 100, 40, 60)
			}
			brightness := patchMean(after.Image("result"), 20, 100, 40, 60) / patchMean(after.Picture, 20, 100, 40, 60)
			return []bool{ripple(after) > 2*ripple(before), ripple(after) < 1.2*ripple(before), brightness > 1.2}
		},
		"wrong-half": func(_, after lessontest.Shown) any {
			f, wrong := after.Picture, after.Image("slip")
			brighter, stronger := wrong.Mean() > f.Mean(), steepness(wrong, 0, 1) > steepness(f, 0, 1)
			return []bool{!brighter && stronger, brighter && stronger, brighter && !stronger}
		},
		"offset": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the mean of f", after.Picture.Mean(), 60, 2)
			return after.Image("emphasized").Mean()
		},
	})
}
