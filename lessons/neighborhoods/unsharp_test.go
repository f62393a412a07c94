package neighborhoods

import (
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestHighboostPresetsAndTheirKernels(t *testing.T) {
	for a, want := range map[string]struct {
		center float64
		gain   string
	}{"1": {8, "0"}, "1.7": {14.3, "0.7"}, "2.3": {19.7, "1.3"}, "2.7": {23.3, "1.7"}} {
		shown := lessontest.Run(t, unsharpLesson, "highboost", figure.Settings{"a": a})
		kernel := shown.Grid("kernel").Values
		lessontest.Near(t, "the centre", kernel[1][1], want.center, 1e-9)
		lessontest.Near(t, "a corner", kernel[0][0], -1, 0)
		if got := shown.Readout("gain"); got != want.gain {
			t.Errorf("A = %s scales flat areas by %s, want %s", a, got, want.gain)
		}
	}
}

func TestOverdoneSharpeningRunsPastBlackAndWhite(t *testing.T) {
	shown := lessontest.Run(t, unsharpLesson, "edge", figure.Settings{"k": "5", "sigma": "5"})
	line := shown.Panel("sum").Content.(figure.Plot).Series[1].Y
	if low, high := raster.FromRows([][]float64{line}, 255).Range(); low > -100 || high < 355 {
		t.Errorf("the scan line runs only from %v to %v", low, high)
	}
}

func TestUnsharpSlips(t *testing.T) {
	shown := lessontest.Run(t, unsharpLesson, "slips", figure.Settings{"k": "1", "wrap": "0", "onto-blur": "1"})
	lessontest.Near(t, "the error of blur + mask against f", raster.MSE(shown.Image("slip"), shown.Picture), 0, 1e-8)

	wrapped := lessontest.Run(t, unsharpLesson, "slips", nil).Image("slip")
	lessontest.Near(t, "the share that wrapping turns white", clippedShare(wrapped), 0.45, 0.1)
}
