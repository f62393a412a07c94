package pixels

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestResamplingPrompts(t *testing.T) {
	lessontest.Prompts(t, resamplingLesson, map[string]lessontest.Measure{
		"bytes": func(_, after lessontest.Shown) any {
			bytes := func(id string) float64 { return lessontest.Number(t, strings.ReplaceAll(after.Readout(id), ",", "")) }
			lessontest.Near(t, "the bytes at 1 bit", bytes("coarse"), 2*bytes("small"), 0)
			return bytes("small")
		},
		"overshoot": func(before, after lessontest.Shown) any {
			if before.Value("low") != 0 || before.Value("high") != 255 {
				t.Error("bilinear interpolation does not span 0 to 255")
			}
			g := after.Image("result")
			inside := g.ShareWithin(0, 255) == 1
			return []bool{inside && g.ShareWithin(1, 254) == 0, inside, after.Value("low") < 0 && after.Value("high") > 255}
		},
		"corner": func(_, after lessontest.Shown) any { return after.Value("value") },
		"rings": func(_, after lessontest.Shown) any {
			// At 128 pixels from the centre of f, the rings have a period of 4 pixels.
			around := func(id string) *raster.Image { return after.Image(id).Region(56, 88, 16, 16, raster.Zero) }
			g := around("result")
			steps := math.Sqrt(raster.MSE(g.Region(0, 0, 16, 15, raster.Zero), g.Region(0, 1, 16, 15, raster.Zero)))
			lessontest.Near(t, "the contrast after the prefilter", spread(around("filtered")), 0, 3)
			return []bool{spread(g) < 10, spread(g) > 40 && steps < spread(g), steps > spread(g)}
		},
	})
}

func TestTheWorkedBilinearValueIsTwenty(t *testing.T) {
	shown := lessontest.Run(t, resamplingLesson, "between", nil)
	lessontest.Near(t, "the value", shown.Value("value"), 20, 0)
	lessontest.Near(t, "the table's sum", shown.Grid("table").Values[4][2], 20, 1e-12)
}

func TestAligningCornersMovesTheSamples(t *testing.T) {
	f, k := raster.FromRows([][]float64{{0, 80}}, 255), geometry.Bilinear.Kernel()
	if g := resized(f, 1, 4, k, geometry.Scaling{}).g; !slices.Equal(g.Pix, []float32{0, 20, 60, 80}) {
		t.Errorf("the row is %v", g.Pix)
	}
	lessontest.Near(t, "the second value", resized(f, 1, 4, k, geometry.Scaling{Corners: true}).g.At(0, 1), 26.7, 0.05)
	offsets := lessontest.Run(t, resamplingLesson, "align", figure.Settings{"corners": "1"}).Panel("offsets").Content.(figure.Plot).Series[0].Y
	lessontest.Near(t, "the error at the edge", offsets[0], 0.375, 1e-9)
}

func TestBicubicLeavesTheSmallestErrorOnPhotographs(t *testing.T) {
	for _, image := range []string{"camera", "coins", "text"} {
		rms := func(method string) float64 {
			return lessontest.Run(t, resamplingLesson, "again", figure.Settings{"image": image, "back": method}).Value("error")
		}
		if rms("bicubic") >= min(rms("bilinear"), rms("nearest")) {
			t.Errorf("on %s the errors are %v, %v and %v", image, rms("nearest"), rms("bilinear"), rms("bicubic"))
		}
	}
}
