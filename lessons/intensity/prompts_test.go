package intensity

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/internal/lessontest"
)

// mapped returns what a figure makes of the level r, which its picture must hold.
func mapped(shown lessontest.Shown, r float32) float64 {
	return float64(shown.Image("result").Pix[slices.Index(shown.Picture.Pix, r)])
}

// white returns the fraction of an area that is white.
func white(g *raster.Image, x, y, rows, cols int) float64 {
	return g.Region(x, y, rows, cols, raster.Zero).Map(func(s float64) float64 { return float64(int(s) / 255) }).Mean()
}

func TestIntensityPrompts(t *testing.T) {
	lessontest.Prompts(t, intensityLesson, map[string]lessontest.Measure{
		"log-of-sky": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "T(12)", mapped(after, 12), 118, 0.1)
			return mapped(after, 12)
		},
		"gain": func(_, after lessontest.Shown) any {
			shown := raster.Level(mapped(after, 200), 255) - raster.Level(mapped(after, 128), 255)
			return []bool{shown > 72, 0 < shown && shown < 72, shown == 0}
		},
		"square": func(_, after lessontest.Shown) any {
			change := after.Image("slip").Mean() - after.Image("input").Mean()
			return []bool{change < 0, change > 0}
		},
	})
}

func TestContrastPrompts(t *testing.T) {
	lessontest.Prompts(t, contrastLesson, map[string]lessontest.Measure{
		"uneven-light": func(before, after lessontest.Shown) any {
			was, is := before.Image("result"), after.Image("result")
			isCleared := white(was, 2, 2, 20, 20) > 0.9 && white(is, 2, 2, 20, 20) < 0.05
			// The lowest row of coins lies on a background that is black at both thresholds.
			hasHoles := white(is, 230, 0, 70, 384) < 0.8*white(was, 230, 0, 70, 384)
			return []bool{isCleared && !hasHoles, isCleared && hasHoles, after.Value("white") > before.Value("white")}
		},
		"slope": func(_, after lessontest.Shown) any {
			lowers := func(r float32) bool { return mapped(after, r+1)-mapped(after, r) < 1 }
			first, second, third := lowers(7), lowers(40), lowers(150)
			return []bool{first, second, third, !first && !second && !third}
		},
		"cost": func(_, after lessontest.Shown) any { return mapped(after, 255) - mapped(after, 80) },
		"band": func(_, after lessontest.Shown) any {
			g := after.Image("result")
			grass, face := white(g, 300, 380, 200, 120) > 0.3, white(g, 130, 200, 60, 50) > 0.1
			return []bool{grass && face, grass && !face}
		},
	})
}
