package transform

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func farthest(f, g *raster.Image) float64 { return show.Largest(raster.Mix(1, f, -1, g)) }

func seriesOf(panel figure.Panel, i int) []float64 { return panel.Content.(figure.Plot).Series[i].Y }

func TestCenteringPrompts(t *testing.T) {
	lessontest.Prompts(t, centeringLesson, map[string]lessontest.Measure{
		"peak": func(_, after lessontest.Shown) any {
			F := seriesOf(after.Panel("centered"), 1)
			return float64(slices.Index(F, slices.Max(F)))
		},
		"constant": func(_, after lessontest.Shown) any {
			wantText(t, "the middle", after.Readout("middle"), "80")
			return after.Grid("spectrum-centered").Values[0][0]
		},
		"bin": func(_, after lessontest.Shown) any {
			from := after.Probe
			to := after.Panel(from.Name).Explain(figure.Pixel{X: from.X, Y: from.Y}).Marks["centered"][0]
			lessontest.Near(t, "the moved bin", after.Image("centered").At(int(to.X), int(to.Y)), after.Image("plain").At(480, 40), 0.01)
			return figure.Point{X: to.X, Y: to.Y}
		},
		"odd-size": func(_, after lessontest.Shown) any {
			sum := after.Image("input").Mean() * 25 * 25
			holdsSum := func(id string) bool { return math.Abs(show.Largest(after.Image(id))/sum-1) < 1e-4 }
			for _, near := range after.Image("checkerboard").Region(12, 12, 2, 2, raster.Zero).Pix {
				lessontest.Near(t, "a bin beside DC", float64(near)/sum, 0.4, 0.04)
			}
			checker, indices := holdsSum("checkerboard"), holdsSum("indices")
			return []bool{checker && indices, checker && !indices, indices && !checker, !checker && !indices}
		},
	})
}

func TestDCLandsInTheMiddle(t *testing.T) {
	wantText(t, "the worked matrix", lessontest.Run(t, centeringLesson, "matrix", nil).Readout("middle"), "18166")

	line := lessontest.Run(t, centeringLesson, "line", nil)
	wantText(t, "bin 8", line.Readout("middle"), line.Readout("sum"))

	photo := lessontest.Run(t, centeringLesson, "photo", nil)
	plain, centered := photo.Image("plain"), photo.Image("centered")
	lessontest.Near(t, "DC over the sum", centered.At(256, 256)/(512*512*photo.Picture.Mean()), 1, 1e-6)
	lessontest.Near(t, "the difference from swapped quarters", farthest(fourier.Shift(plain), centered), 0, 1)
}

func TestAnOddSizeSmearsDC(t *testing.T) {
	line := lessontest.Run(t, centeringLesson, "line", figure.Settings{"m": "15"})
	F, sum := seriesOf(line.Panel("centered"), 1), seriesOf(line.Panel("plain"), 1)[0]
	lessontest.Near(t, "bin 8 against bin 7", F[8], F[7], 1e-9)
	if F[7] > 0.95*sum {
		t.Errorf("bin 7 holds %v of the sum %v", F[7], sum)
	}

	wantText(t, "the middle bin at 41", lessontest.Run(t, centeringLesson, "odd", nil).Readout("peak"), "37.7%")
	even := lessontest.Run(t, centeringLesson, "odd", figure.Settings{"size": "40"})
	lessontest.Near(t, "the difference at 40", farthest(even.Image("checkerboard"), even.Image("indices")), 0, 0.05)
}
