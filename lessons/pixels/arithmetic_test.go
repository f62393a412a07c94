package pixels

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestArithmeticPrompts(t *testing.T) {
	lessontest.Prompts(t, arithmeticLesson, map[string]lessontest.Measure{
		"wrap": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the probed level", after.Picture.At(256, 401), 200, 0)
			return after.Image("slip").At(256, 401)
		},
		"xor": func(_, after lessontest.Shown) any {
			g := after.Image("result")
			inside, outside := g.At(166, 211) > 0, g.At(5, 5) > 0
			return []bool{inside && outside, inside && !outside, outside && !inside, !inside && !outside}
		},
		"subtract": func(_, after lessontest.Shown) any {
			right := func(id string) float64 { return spread(after.Image(id).Region(0, 492, 512, 20, raster.Zero)) }
			ratio := right("slip") / right("result")
			lessontest.Near(t, "the contrast that is left", ratio, 0.2, 0.03)
			return []bool{ratio < 0.9, math.Abs(ratio-1) <= 0.1, ratio > 1.1}
		},
		"shuffle": func(_, after lessontest.Shown) any {
			if detail(after.Image("result")) < 3*detail(after.Picture) {
				t.Error("the pixels are not shuffled")
			}
			H := after.Grid("numbers").Values[3]
			return []bool{H[1] > H[0], H[1] == H[0], H[1] < H[0]}
		},
	})
}

func TestTheWorkedStatistics(t *testing.T) {
	shown := lessontest.Run(t, arithmeticLesson, "table", nil)
	for i, want := range []float64{0.875, 1.109, 1.75} {
		id := []string{"mean", "variance", "entropy"}[i]
		lessontest.Near(t, id, shown.Value(id), want, 0)
		lessontest.Near(t, "the table's "+id, shown.Grid("table").Values[4][i+1], want, 0.0005)
	}
}

func TestVarianceAndEntropyCanDisagree(t *testing.T) {
	binary := lessontest.Run(t, arithmeticLesson, "statistics", figure.Settings{"change": "binary"}).Grid("numbers").Values
	if binary[1][1] <= binary[1][0] || binary[3][1] > 1 {
		t.Errorf("the statistics are %v", binary)
	}
	halved := lessontest.Run(t, arithmeticLesson, "statistics", nil).Grid("numbers").Values
	lessontest.Near(t, "the entropy lost by halving", halved[3][0]-halved[3][1], 1, 0.05)
}

func TestAMoveOfOnePixelHidesTheChange(t *testing.T) {
	largest := func(shift string) float64 {
		return lessontest.Run(t, arithmeticLesson, "change", figure.Settings{"shift": shift}).Value("largest")
	}
	if largest("0") != 6 || largest("1") < 100 {
		t.Errorf("the largest differences are %v and %v", largest("0"), largest("1"))
	}
}
