package filters

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// textureRatio is the strength of the fine detail on the left over that on the right.
func textureRatio(f *raster.Image) float64 {
	left, right := sides(f)
	blur := func(f *raster.Image) *raster.Image { return spatial.Gaussian(f, 3, 0, raster.Mirror) }
	return math.Sqrt(raster.MSE(left, blur(left)) / raster.MSE(right, blur(right)))
}

func TestHomomorphicPrompts(t *testing.T) {
	lessontest.Prompts(t, homomorphicLesson, map[string]lessontest.Measure{
		"equal-peaks": func(before, after lessontest.Shown) any {
			peaks := func(shown lessontest.Shown) float64 {
				row := shown.Panel("scan").Content.(figure.Plot).Series[0].Y
				left, right := row[:80], row[len(row)-80:]
				return (slices.Max(left) - slices.Min(left)) / (slices.Max(right) - slices.Min(right))
			}
			lessontest.Near(t, "the peaks' ratio before", peaks(before), 8, 3)
			ratio := peaks(after)
			return []bool{ratio > 2, math.Abs(ratio-1) < 0.3, ratio < 0.6}
		},
		"half-gain": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the ratio before", before.Value("after"), 9, 0.4)
			lessontest.Near(t, "the ratio after", after.Value("after"), 3, 0.2)
			return after.Value("after")
		},
		"no-logarithm": func(_, after lessontest.Shown) any {
			ratio := textureRatio(after.Image("wrong"))
			lessontest.Near(t, "the contrast's ratio without the logarithm", ratio, 8, 1.5)
			lessontest.Near(t, "the contrast's ratio with it", textureRatio(after.Image("result")), 1.7, 0.5)
			return []bool{math.Abs(ratio-1) < 0.5, ratio < 0.5, ratio > 3}
		},
		"halo": func(_, after lessontest.Shown) any {
			g := after.Image("result")
			band := func(y int) float64 { return 1 + g.Region(0, y, g.Rows, 16, raster.Zero).Mean() }
			left, right := sides(g)
			bright, dark := band(240)/(1+left.Mean()), band(256)/(1+right.Mean())
			lessontest.Near(t, "the ratio far from the edge", leftOverRight(g), 1.7, 0.3)
			return []bool{bright > 1.5 && dark < 0.67, band(240)/band(256) < 2, bright < 1 && dark > 1}
		},
	})
}

func TestFourTimesTheSteepnessIsHalfTheCutoff(t *testing.T) {
	result := func(set figure.Settings) *raster.Image {
		return lessontest.Run(t, homomorphicLesson, "filter", set).Image("result")
	}
	lessontest.Near(t, "the MSE", raster.MSE(result(figure.Settings{"c": "4"}), result(figure.Settings{"d0": "6"})), 0, 1e-9)
}
