package color

import (
	"slices"
	"testing"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// levelUnder returns the picture's level at the brightest pixel of a panel.
func levelUnder(shown lessontest.Shown, id string) float64 {
	at := lessontest.Brightest(shown.Image(id))
	return shown.Picture.At(int(at.X), int(at.Y))
}

func TestPseudocolorPrompts(t *testing.T) {
	lessontest.Prompts(t, pseudocolorLesson, map[string]lessontest.Measure{
		"which-slice": func(_, after lessontest.Shown) any {
			bar, changes := after.Image("key"), 0.0
			for level := 1; level <= 120; level++ {
				if colorspace.At(bar, 40, level) != colorspace.At(bar, 40, level-1) {
					changes++
				}
			}
			return changes
		},
		"lightest": func(_, after lessontest.Shown) any {
			level := levelUnder(after, "rainbow-luma")
			lessontest.Near(t, "the lightest level", level, 159, 0)
			return []bool{level > 220, level > 80 && level < 180, level < 40}
		},
		"tones": func(_, after lessontest.Shown) any {
			// Each level below white exceeds some number of the matrix's thresholds.
			counts, entries := map[int]bool{}, slices.Concat(after.Grid("matrix").Values...)
			for level := range 256 {
				counts[len(slices.DeleteFunc(slices.Clone(entries), func(d float64) bool { return float64(level) <= 255*(d+0.5)/16 }))] = true
			}
			return float64(len(counts))
		},
		"dark-patch": func(_, after lessontest.Shown) any {
			white := raster.FromRows(after.Grid("result").Values, 255).Mean() * 12 / 255
			return []bool{white == 0, white == 4, white == 11}
		},
	})
}

func TestLumaRisesAlongViridisAndHot(t *testing.T) {
	for name, rises := range map[string]bool{"viridis": true, "hot": true, "rainbow": false} {
		bar := lessontest.Run(t, pseudocolorLesson, "map", figure.Settings{"map": name}).Image("key")
		if slices.IsSorted(colorspace.Gray(bar).Row(40)) != rises {
			t.Errorf("the luma of %s rises: %v", name, !rises)
		}
	}
}

func TestTheWorkedDiffusion(t *testing.T) {
	shown := lessontest.Run(t, pseudocolorLesson, "by-hand", figure.Settings{"step": "2"})
	if got := shown.Grid("corrected").Text; !slices.Equal(got[0], []string{"96", "138", "108.8", "160"}) || got[1][0] != "104.1" {
		t.Errorf("after two pixels, the levels are %v", got)
	}
}

func TestDiffusionIsClosestFromADistance(t *testing.T) {
	shown := lessontest.Run(t, pseudocolorLesson, "diffusion", nil)
	if threshold, ordered, diffusion := shown.Value("threshold"), shown.Value("ordered"), shown.Value("diffusion"); !(diffusion < ordered && 10*ordered < threshold) {
		t.Errorf("the blurred errors are %v, %v and %v", threshold, ordered, diffusion)
	}
}

func TestTheDitherProblem(t *testing.T) {
	shown := lessontest.Run(t, pseudocolorLesson, "ordered", figure.Settings{"image": "ramp"})
	// Columns 200 and 201 have the level 100.
	if got := shown.Image("result").Region(0, 200, 2, 2, raster.Zero).Pix; !slices.Equal(got, []float32{255, 0, 0, 255}) {
		t.Errorf("the level 100 becomes %v", got)
	}
}
