package filters

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestLowpassComparison(t *testing.T) {
	rows := lessontest.Run(t, lowpassLesson, "shapes", nil).Panel("comparison").Content.(figure.Table).Rows
	gains := []string{rows[0][1], rows[1][1], rows[2][1]}
	if !slices.Equal(gains, []string{"1", "0.5", "0.607"}) {
		t.Errorf("H at the cutoff is %v", gains)
	}
	// Gibbs's overshoot is about 9% of the step.
	lessontest.Near(t, "the ideal filter's overshoot", lessontest.Number(t, rows[0][3]), 9, 0.5)
	lessontest.Near(t, "the Gaussian's overshoot", lessontest.Number(t, rows[2][3]), 0, 0)
}

func TestZeroPaddingDarkensTheBorderAndHalvingMatchesTheBlur(t *testing.T) {
	shown := lessontest.Run(t, lowpassLesson, "padding", figure.Settings{"halve": "1"})
	zeros, mirror, none := shown.Image("zero"), shown.Image("mirror"), shown.Image("none")
	lessontest.Near(t, "the mirrored sky", mirror.At(0, 400), shown.Picture.At(0, 400), 3)
	lessontest.Near(t, "the zero-padded sky", zeros.At(0, 400)/mirror.At(0, 400), 0.56, 0.03)
	if leak := none.At(307, 0) - mirror.At(307, 0); leak < 40 {
		t.Errorf("without padding, the right edge lifts the left one by %v", leak)
	}
	lessontest.Near(t, "the unpadded middle", none.At(200, 250), mirror.At(200, 250), 0.01)
}

func TestLowpassPrompts(t *testing.T) {
	overshoot := func(shown lessontest.Shown, row int) float64 {
		return lessontest.Number(t, shown.Panel("comparison").Content.(figure.Table).Rows[row][3])
	}
	lessontest.Prompts(t, lowpassLesson, map[string]lessontest.Measure{
		"few-waves": func(_, after lessontest.Shown) any {
			H := after.Image("transfer")
			lessontest.Near(t, "the number of waves kept", H.Mean()*float64(len(H.Pix)), 317, 0.01)
			lessontest.Near(t, "the power kept", after.Value("power"), 90, 5)
			return after.Value("power")
		},
		"high-order": func(before, after lessontest.Shown) any {
			was, is, ideal := overshoot(before, 1), overshoot(after, 1), overshoot(after, 0)
			return []bool{is < 1, math.Abs(is-was) < 1, math.Abs(is-ideal) < 0.5}
		},
		"gaussian-edge": func(_, after lessontest.Shown) any {
			low, high := after.Image("result").Range()
			beyond := max(70-low, high-190)
			return []bool{math.Abs(beyond) < 0.01, beyond > 0.01}
		},
		"leak": func(_, after lessontest.Shown) any {
			return lessontest.Brightest(raster.Mix(1, after.Image("none"), -1, after.Image("mirror")))
		},
	})
}

func TestButterworthOvershootGrowsWithTheOrder(t *testing.T) {
	for order, want := range map[string]float64{"1": 0, "2": 3, "20": 9} {
		rows := lessontest.Run(t, lowpassLesson, "shapes", figure.Settings{"order": order}).Panel("comparison").Content.(figure.Table).Rows
		lessontest.Near(t, "the overshoot at order "+order, lessontest.Number(t, rows[1][3]), want, 0.5)
	}
}
