package transform

import (
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func farthest(f, g *raster.Image) float64 { return show.Largest(raster.Mix(1, f, -1, g)) }

func seriesOf(panel figure.Panel, i int) []float64 { return panel.Content.(figure.Plot).Series[i].Y }

func TestDCLandsInTheMiddle(t *testing.T) {
	wantText(t, "the worked matrix", lessontest.Run(t, centeringLesson, "matrix", nil).Readout("middle"), "18166")
	constant := prompted(t, centeringLesson, 1)
	wantText(t, "the constant matrix", constant.Readout("middle"), "80")

	line := lessontest.Run(t, centeringLesson, "line", nil)
	wantText(t, "bin 8", line.Readout("middle"), line.Readout("sum"))

	photo := lessontest.Run(t, centeringLesson, "photo", nil)
	plain, centered := photo.Image("Spectrum of f"), photo.Image("Spectrum of f·(−1)^{x+y}")
	lessontest.Near(t, "DC over the sum", centered.At(256, 256)/(512*512*photo.Picture.Mean()), 1, 1e-6)
	lessontest.Near(t, "the difference from swapped quarters", farthest(fourier.Shift(plain), centered), 0, 1)
}

func TestAnOddSizeSmearsDC(t *testing.T) {
	line := lessontest.Run(t, centeringLesson, "line", figure.Settings{"m": "15"})
	F, sum := seriesOf(line.Panels[3], 1), seriesOf(line.Panels[1], 1)[0]
	lessontest.Near(t, "bin 8 against bin 7", F[8], F[7], 1e-9)
	if F[7] > 0.95*sum {
		t.Errorf("bin 7 holds %v of the sum %v", F[7], sum)
	}

	wantText(t, "the middle bin at 41", lessontest.Run(t, centeringLesson, "odd", nil).Readout("peak"), "37.7%")
	even := lessontest.Run(t, centeringLesson, "odd", figure.Settings{"size": "40"})
	lessontest.Near(t, "the difference at 40", farthest(even.Image("By the checkerboard"), even.Image("By moving the indices")), 0, 0.05)
}
