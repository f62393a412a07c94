package filters

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// patchMean returns the mean of a patch with its top left corner at (x, y).
func patchMean(f *raster.Image, x, y, rows, cols int) float64 {
	return f.Region(x, y, rows, cols, raster.Zero).Mean()
}

func TestHighpassLosesTheMeanAndOnlyTheIdealRings(t *testing.T) {
	shown := lessontest.Run(t, highpassLesson, "shapes", nil)
	if mean := shown.Readout("mean"); mean != "0" {
		t.Errorf("the mean is %s", mean)
	}
	// The middle of the square is 50 pixels from its edges.
	_, ideal := shown.Image("ideal").Region(120, 114, 60, 60, raster.Zero).Range()
	_, gaussian := shown.Image("gaussian").Region(120, 114, 60, 60, raster.Zero).Range()
	if ideal < 3 || gaussian > 0.01 {
		t.Errorf("inside the square the ideal filter leaves %v and the Gaussian %v", ideal, gaussian)
	}
}

func TestLowPlusHighIsTheOriginal(t *testing.T) {
	for _, shape := range []string{"ideal", "butterworth", "gaussian"} {
		shown := lessontest.Run(t, highpassLesson, "split", figure.Settings{"shape": shape})
		lessontest.Near(t, shape, largestDifference(shown.Image("sum"), shown.Picture), 0, 0.001)
	}
}

func TestHighpassPrompts(t *testing.T) {
	black := func(f *raster.Image) (left, right float64) {
		return 1 - patchMean(f, 0, 0, f.Rows, 60)/255, 1 - patchMean(f, 0, f.Cols-150, f.Rows, 150)/255
	}
	lessontest.Prompts(t, highpassLesson, map[string]lessontest.Measure{
		"frame": func(before, after lessontest.Shown) any {
			was, is := patchMean(before.Image("result"), 0, 0, 1, 384), patchMean(after.Image("result"), 0, 0, 1, 384)
			lessontest.Near(t, "the top row with zeros", was, 40, 10)
			return []bool{is > was/2, math.Abs(is) < was/4, is < -was/2}
		},
		"absolute": func(_, after lessontest.Shown) any {
			g, wrong := after.Image("signed").At(150, 63), after.Image("slip").At(150, 63)
			return []bool{wrong == g, wrong == 0, g < -40 && wrong == -g}
		},
		"lower-threshold": func(before, after lessontest.Shown) any {
			left, right := black(after.Image("result"))
			lessontest.Near(t, "the ink on the left of g", left, 0.1, 0.06)
			lessontest.Near(t, "the ink on the right of g", right, 0.1, 0.06)
			shadow, writing := black(before.Image("plain"))
			newShadow, newWriting := black(after.Image("plain"))
			shrinks := shadow > 0.9 && newShadow < shadow/2
			return []bool{shrinks && newWriting < writing/2, shrinks && newWriting > 0.9*writing, newShadow > shadow}
		},
		"zero-threshold": func(before, after lessontest.Shown) any {
			was, is := 100-before.Image("result").Mean()/2.55, 100-after.Image("result").Mean()/2.55
			lessontest.Near(t, "the black at t = −10", was, 10, 2.5)
			lessontest.Near(t, "the black at t = 0", is, 40, 4)
			return is
		},
	})
}
