package histograms

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func bars(shown lessontest.Shown, id string) []float64 {
	return shown.Panel(id).Content.(figure.Plot).Series[0].Y
}

func TestEqualizationPrompts(t *testing.T) {
	lessontest.Prompts(t, equalizationLesson, map[string]lessontest.Measure{
		"dark": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the darkening", before.Image("input").Mean()-after.Image("input").Mean(), 64, 1)
			change := after.Image("result").Mean() - before.Image("result").Mean()
			return []bool{change < -2, change > 2, raster.MSE(before.Image("result"), after.Image("result")) < 4}
		},
		"cell": func(_, after lessontest.Shown) any {
			f, g := after.Image("input"), after.Image("result")
			at := func(level float32) float64 { return float64(g.Pix[slices.Index(f.Pix, level)]) }
			return []bool{at(240)-at(140) < 100, at(240)-at(140) > 100}
		},
		"strip": func(_, after lessontest.Shown) any { return after.Value("ds") },
		"twice": func(before, after lessontest.Shown) any {
			first, once, twice := bars(before, "before"), bars(before, "after"), bars(after, "after")
			return []bool{slices.Max(twice) < slices.Max(once), slices.Equal(twice, once), slices.Equal(twice, first)}
		},
	})
}

func TestMatchingPrompts(t *testing.T) {
	lessontest.Prompts(t, matchingLesson, map[string]lessontest.Measure{
		"flat": func(_, after lessontest.Shown) any {
			g := after.Image("result")
			from := func(other *raster.Image) float64 { return show.Largest(raster.Mix(1, g, -1, other)) }
			return []bool{from(after.Picture) <= 1, from(histogram.Equalize(after.Picture)) == 1, from(g.Blank().Affine(128, 1)) < 50}
		},
		"galaxies": func(_, after lessontest.Shown) any {
			f, g := after.Image("input"), after.Image("result")
			becomes, addsShapes := map[float32]float32{}, false
			for i, r := range f.Pix {
				if z, seen := becomes[r]; seen && z != g.Pix[i] {
					addsShapes = true
				}
				becomes[r] = g.Pix[i]
			}
			return []bool{addsShapes, !addsShapes && g.Mean() < f.Mean()/2}
		},
		"black-and-white": func(_, after lessontest.Shown) any { return math.Round(100 * bars(after, "after")[0]) },
	})
}
