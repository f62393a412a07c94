package neighborhoods

import (
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestWorkedLaplacian(t *testing.T) {
	value := func(set figure.Settings) string {
		return lessontest.Run(t, laplacianLesson, "patch", set).Readout("value")
	}
	same(t, "a slope", value(nil), "0")
	same(t, "a slope with 8 neighbours", value(figure.Settings{"neighbors": "8"}), "0")
	same(t, "a peak", value(figure.Settings{"patch": "10,20,30;15,35,35;20,30,40"}), "−40")
}

func TestAnEdgeCrossesZeroOnceAndNoiseOften(t *testing.T) {
	crossings := func(set figure.Settings) string {
		return lessontest.Run(t, laplacianLesson, "line", set).Readout("crossings")
	}
	same(t, "a soft edge", crossings(nil), "1")
	same(t, "a step", crossings(figure.Settings{"soft": "0"}), "1")
	lessontest.Near(t, "a noisy edge", lessontest.Number(t, crossings(figure.Settings{"noise": "2"})), 40, 12)
}

func TestEitherCentreSharpensAlike(t *testing.T) {
	negative := lessontest.Run(t, laplacianLesson, "sharpen", nil)
	positive := lessontest.Run(t, laplacianLesson, "sharpen", figure.Settings{"center": "positive"})
	same(t, "the kernel", figure.SpellMatrix(negative.Grid("kernel").Values), "0,-1,0;-1,5,-1;0,-1,0")
	difference := raster.MSE(negative.Image("result"), positive.Image("result"))
	lessontest.Near(t, "the difference", difference, 0, 0)
}
