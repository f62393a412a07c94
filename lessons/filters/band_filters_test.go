package filters

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// gained returns how many decibels closer to the clean picture a panel is than the spoilt input.
func gained(shown lessontest.Shown, id string) float64 {
	return raster.PSNR(shown.Picture, shown.Image(id)) - raster.PSNR(shown.Picture, shown.Image("input"))
}

func TestTheBandMustCoverTheRing(t *testing.T) {
	shown := lessontest.Run(t, bandLesson, "reject", nil)
	H := shown.Image("transfer")
	// With D0 = 60, W = 30 and n = 2, q is 5/3 at D = 90.
	lessontest.Near(t, "H on the ring", H.At(H.Rows/2, H.Cols/2+60), 0, 1e-6)
	lessontest.Near(t, "H at 90 bins", H.At(H.Rows/2, H.Cols/2+90), 625.0/(625+81), 1e-6)
	missed := lessontest.Run(t, bandLesson, "reject", figure.Settings{"d0": "95"})
	if hit, miss := gained(shown, "result"), gained(missed, "result"); hit < 10 || miss > 1 {
		t.Errorf("the band gains %v dB on the ring and %v dB off it", hit, miss)
	}
}

func TestANarrowBandDoesLessHarm(t *testing.T) {
	var gains []float64
	for _, width := range []string{"6", "30", "120"} {
		shown := lessontest.Run(t, bandLesson, "removed", figure.Settings{"width": width})
		sum := raster.Mix(1, shown.Image("kept"), 1, shown.Image("removed"))
		lessontest.Near(t, "kept + removed − f", largestDifference(sum, shown.Image("input")), 0, 0.01)
		gains = append(gains, gained(shown, "kept"))
	}
	if gains[0] < gains[1]+1 || gains[1] < gains[2]+1 {
		t.Errorf("the widths gain %v dB", gains)
	}
}

// rms is the root mean square of an image.
func rms(f *raster.Image) float64 { return math.Sqrt(raster.MSE(f, f.Affine(0, 0))) }

func TestBandPrompts(t *testing.T) {
	// removedOf splits what a band removes into picture and interference.
	removedOf := func(width string) (picture, interference float64) {
		all := lessontest.Run(t, bandLesson, "removed", figure.Settings{"width": width}).Image("removed")
		own := lessontest.Run(t, bandLesson, "removed", figure.Settings{"width": width, "noise": "never"}).Image("removed")
		return rms(own), rms(raster.Mix(1, all, -1, own))
	}
	lessontest.Prompts(t, bandLesson, map[string]lessontest.Measure{
		"miss": func(_, after lessontest.Shown) any {
			clean := lessontest.Run(t, bandLesson, "reject", figure.Settings{"d0": "95", "noise": "never"}).Image("result")
			left := rms(raster.Mix(1, after.Image("result"), -1, clean)) / ringSigma
			return []bool{left < 0.1, math.Abs(left-0.5) < 0.2, left > 0.9}
		},
		"wide": func(before, after lessontest.Shown) any {
			picture, interference := removedOf("120")
			lessontest.Near(t, "picture over interference at W = 120", picture/interference, 0.9, 0.1)
			picture, interference = removedOf("6")
			lessontest.Near(t, "picture over interference at W = 6", picture/interference, 0.15, 0.1)
			change := after.Value("after") - before.Value("after")
			return []bool{change > 0.5, change < -0.5, math.Abs(change) <= 0.5}
		},
		"bars": func(_, after lessontest.Shown) any {
			best, strongest, y := figure.Point{}, 0.0, 32
			for _, width := range []int{1, 2, 3, 4, 5, 6, 8} {
				if answer := spread(after.Image("result"), 144, y, 1, 7*width); answer > strongest {
					best, strongest = figure.Point{X: 144, Y: float64(y) + 3.5*float64(width)}, answer
				}
				y += 8*width + 37 - width/4
			}
			return best
		},
	})
}
