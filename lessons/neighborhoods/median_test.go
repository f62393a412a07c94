package neighborhoods

import (
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func lines(p figure.Panel) string { return strings.Join(p.Content.(figure.Formula).Lines, "; ") }

func TestWorkedMedian(t *testing.T) {
	shown := lessontest.Run(t, medianLesson, "sort", nil)
	same(t, "the sorted window", listed(shown.Grid("sorted").Values[0]), "3, 4, 4, 16, 25, 78, 100, 150, 160")
	same(t, "the median", shown.Readout("median"), "25")
}

func TestEachFilterWinsOnItsOwnNoise(t *testing.T) {
	lead := func(noise string) float64 {
		shown := lessontest.Run(t, medianLesson, "noise", figure.Settings{"noise": noise})
		return raster.PSNR(shown.Picture, shown.Image("median")) - raster.PSNR(shown.Picture, shown.Image("mean"))
	}
	lessontest.Near(t, "the median's lead on salt and pepper", lead("salt-pepper"), 7, 2)
	lessontest.Near(t, "the median's lead on Gaussian noise", lead("gaussian"), -1, 0.4)
}

func TestSpecksSurviveAsChancePredicts(t *testing.T) {
	lessontest.Near(t, "five or more of nine at even odds", majorityChance(9, 0.5), 0.5, 1e-12)
	for _, n := range []int{3, 7} {
		shown := lessontest.Run(t, medianLesson, "limit", figure.Settings{"size": figure.Textf("%d", n)})
		lessontest.Near(t, "the share of specks", specksLeft(shown.Picture, shown.Image("median")), 2*majorityChance(n*n, 0.25), 0.005)
	}
}

func TestTheMedianIsNotLinear(t *testing.T) {
	verdict := lessontest.Run(t, medianLesson, "linearity", nil).Panel("verdict")
	same(t, "the verdict", lines(verdict), "Means: 3 + 3 **=** 6; Medians: 0 + 0 **≠** 9")
}
