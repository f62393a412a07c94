package neighborhoods

import (
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestWholeKernelsAndTheirGaussians(t *testing.T) {
	small := lessontest.Run(t, smoothingLesson, "kernels", nil)
	same(t, "the 1/16 kernel", figure.SpellMatrix(small.Grid("kernel").Values), "1,2,1;2,4,2;1,2,1")
	same(t, "its distance from σ = 0.85", small.Readout("miss"), "0")

	large := lessontest.Run(t, smoothingLesson, "kernels", figure.Settings{"kernel": "273", "fit": "1.05"})
	same(t, "the 1/273 kernel", figure.SpellMatrix(large.Grid("kernel").Values), "1,4,7,4,1;4,16,26,16,4;7,26,41,26,7;4,16,26,16,4;1,4,7,4,1")
	lessontest.Near(t, "its distance from σ = 1.05", large.Value("miss"), 0, 1)
}

func TestSigmaSevenNeedsFortyThree(t *testing.T) {
	shown := lessontest.Run(t, smoothingLesson, "passes", nil)
	for id, want := range map[string]string{"sigma": "7", "size": "43", "direct": "1849", "separated": "86"} {
		same(t, id, shown.Readout(id), want)
	}
}

func TestTheLargerWholeKernelIsNotSeparable(t *testing.T) {
	w := wholeKernels["273"]
	// In a column times a row, opposite corners of any rectangle have equal products.
	lessontest.Near(t, "7 × 7 against 1 × 41", w[0][2]*w[2][0]-w[0][0]*w[2][2], 8, 0)
}
