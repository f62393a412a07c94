package histograms

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/lessontest"
)

func momentsAt(f *raster.Image, x, y, side int) (mean, deviation float64) {
	return histogram.MeanAndDeviation(f.Region(x, y, side, side, raster.Zero))
}

// crossContrast is the middle of the hidden cross against the square beside it.
func crossContrast(f *raster.Image) float64 {
	return f.Region(410, 94, 8, 8, raster.Zero).Mean() - f.Region(388, 72, 8, 8, raster.Zero).Mean()
}

func TestLocalPrompts(t *testing.T) {
	lessontest.Prompts(t, localLesson, map[string]lessontest.Measure{
		"small-window": func(before, after lessontest.Shown) any {
			g := after.Image("sliding")
			mean, deviation := momentsAt(g, 410, 94, 8)
			return []bool{crossContrast(g) > crossContrast(before.Image("sliding")), math.Abs(crossContrast(g)) < 20 && deviation > 20, mean < 40}
		},
		"ramp": func(_, after lessontest.Shown) any {
			g := after.Image("tiles")
			_, deviation := histogram.MeanAndDeviation(g)
			lessontest.Near(t, "the sliding result", after.Image("sliding").At(200, 255), 128, 10)
			return []bool{raster.MSE(g, after.Picture) < 100, deviation < 10, g.At(200, 254)-g.At(200, 255) > 240}
		},
		"high-limit": func(before, after lessontest.Shown) any {
			_, low := momentsAt(before.Image("result"), 20, 400, 10)
			_, high := momentsAt(after.Image("result"), 20, 400, 10)
			return []bool{high > 3*low, high < low, math.Abs(high/low-1) < 0.3}
		},
		"darkest": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the global mean", after.Value("mean"), 160, 1)
			squares := 0.0
			for i, corner := range [][2]int{{38, 38}, {38, 354}, {196, 196}, {354, 38}, {354, 354}} {
				lessontest.Near(t, "a square's level", after.Picture.Region(corner[0]+4, corner[1]+4, 8, 8, raster.Zero).Mean(), float64(3+5*i), 0.5)
				squares += after.Image("selected").At(corner[0]+8, corner[1]+8) / 255
			}
			return squares
		},
	})
}

func TestOnlyLocalMethodsShowTheHiddenShape(t *testing.T) {
	shown := lessontest.Run(t, localLesson, "window", nil)
	if global, local := crossContrast(shown.Image("global")), crossContrast(shown.Image("sliding")); global > 15 || local < 60 {
		t.Errorf("the cross stands out by %v levels globally and %v locally", global, local)
	}
	enhanced := lessontest.Run(t, localLesson, "enhance", nil)
	lessontest.Near(t, "its enhanced contrast", crossContrast(enhanced.Image("result")), 18, 1.5)
	lessontest.Near(t, "the background", enhanced.Image("result").At(10, 10), enhanced.Picture.At(10, 10), 0)
}

func TestTheUpdatedHistogramEqualsAFreshCount(t *testing.T) {
	f := raster.FromRows(slidingRows, tableTop)
	for y := 3; y <= 9; y++ {
		updated := lessontest.Run(t, localLesson, "sliding", figure.Settings{"y": figure.Textf("%d", y)}).Grid("counts").Values[3]
		if fresh := floats(histogram.Counts(f.Region(0, y-2, 5, 5, raster.Zero))); !slices.Equal(updated, fresh) {
			t.Errorf("at y = %d the update gives %v, a fresh count %v", y, updated, fresh)
		}
	}
}

// A flat tile has the tallest bar there can be.
func TestClippingBoundsTheSlope(t *testing.T) {
	flat := raster.New(64, 64, 1, 255)
	for _, limit := range []float64{1, 3, 40} {
		steepest := 255 * float64(slices.Max(tones.NewClippedTile(flat, flat.Bounds(), limit).Clipped)) / 4096
		if steepest > limit+1 || steepest < limit {
			t.Errorf("the limit %v gives the slope %v", limit, steepest)
		}
	}
}

func TestTheClippingProblem(t *testing.T) {
	counts := []int{2, 20, 6, 4}
	if ceiling, excess := histogram.Clip(counts, 32, 1.5); ceiling != 12 || excess != 8 || !slices.Equal(counts, []int{4, 14, 8, 6}) {
		t.Errorf("clipping at %d leaves an excess of %d, and gives %v", ceiling, excess, counts)
	}
}
