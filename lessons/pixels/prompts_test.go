package pixels

import (
	"math"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/internal/lessontest"
)

func spread(f *raster.Image) float64 { return math.Sqrt(raster.MSE(f.Affine(-f.Mean(), 1), f.Blank())) }

func TestPixelsPrompts(t *testing.T) {
	lessontest.Prompts(t, pixelsLesson, map[string]lessontest.Measure{
		"one-pixel":   func(_, after lessontest.Shown) any { return lessontest.Brightest(after.Image("image")) },
		"pixels-read": func(_, after lessontest.Shown) any { return after.Value("read") },
		"motion": func(_, after lessontest.Shown) any {
			// The rectangle covers rows 208 to 303 and columns 240 to 271.
			g := after.Image("result")
			return []bool{g.At(256, 256) > 100, g.At(256, 241) > 100, g.At(208, 256) > 100}
		},
		"rescaled-noise": func(_, after lessontest.Shown) any {
			clipped, rescaled := after.Image("clipped"), after.Image("rescaled")
			ends := func(f *raster.Image) int { return histogram.Counts(f)[0] + histogram.Counts(f)[255] }
			if span := after.Value("max") - after.Value("min"); span <= 3*255 {
				t.Errorf("the values cover only %v levels", span)
			}
			return []bool{spread(rescaled) < spread(clipped), spread(rescaled) > spread(clipped), ends(rescaled) > ends(clipped)}
		},
	})
}

func TestBitDepthPrompts(t *testing.T) {
	lessontest.Prompts(t, bitDepthLesson, map[string]lessontest.Measure{
		"contours": func(_, after lessontest.Shown) any {
			g := after.Image("result")
			hasBands := func(row int) bool {
				changes := 0
				for y := 400; y < 500; y++ {
					if g.At(row, y) != g.At(row, y+1) {
						changes++
					}
				}
				return changes < 10
			}
			grass, sky := hasBands(450), hasBands(20)
			return []bool{grass && !sky, sky && !grass, grass && sky}
		},
		"colors": func(_, after lessontest.Shown) any { return after.Value("colors") },
		"error": func(_, after lessontest.Shown) any {
			_, worst := raster.Mix(1, after.Picture, -1, after.Image("rebuilt")).Range()
			return worst
		},
	})
}
