package neighborhoods

import (
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestVarianceFallsAsOneOverK(t *testing.T) {
	shown := lessontest.Run(t, averagingLesson, "frames", figure.Settings{"k": "64"})
	same(t, "the standard deviation", shown.Readout("deviation"), "5")
	measured := shown.Panel("variance").Content.(figure.Plot).Series[1]
	for i, k := range measured.X {
		lessontest.Near(t, "K times the variance", k*measured.Y[i], 1600, 25)
	}
	lessontest.Near(t, "the picture's own error", raster.MSE(shown.Picture, shown.Image("mean")), measured.Y[63], 0.01)
}

func TestASumOfFramesDoesNotDependOnEarlierRequests(t *testing.T) {
	fresh := func() *unitNoise { return &unitNoise{kept: []*raster.Image{raster.New(4, 5, 1, 255)}} }
	used := fresh()
	for _, k := range []int{7, 2, 64, 8, 1, 33} {
		lessontest.Near(t, "the difference", raster.MSE(used.sum(k), fresh().sum(k)), 0, 0)
	}
}

func TestRepeatedAndBiasedNoiseStay(t *testing.T) {
	for _, fault := range []string{"repeats", "biased"} {
		shown := lessontest.Run(t, averagingLesson, "faults", figure.Settings{"fault": fault, "k": "64"})
		lessontest.Near(t, fault, shown.Value("error"), 400+25, 8)
	}
}
