package filters

import (
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// gained returns how many decibels closer to the clean picture a panel is than the spoilt "Image f".
func gained(shown lessontest.Shown, title string) float64 {
	return raster.PSNR(shown.Picture, shown.Image(title)) - raster.PSNR(shown.Picture, shown.Image("Image f"))
}

func TestTheBandMustCoverTheRing(t *testing.T) {
	shown := lessontest.Run(t, bandLesson, "reject", nil)
	H := shown.Image("Transfer function H")
	// With D0 = 60, W = 30 and n = 2, q is 5/3 at D = 90.
	lessontest.Near(t, "H on the ring", H.At(H.Rows/2, H.Cols/2+60), 0, 1e-6)
	lessontest.Near(t, "H at 90 bins", H.At(H.Rows/2, H.Cols/2+90), 625.0/(625+81), 1e-6)
	missed := lessontest.Run(t, bandLesson, "reject", figure.Settings{"d0": "95"})
	if hit, miss := gained(shown, "Result g"), gained(missed, "Result g"); hit < 10 || miss > 1 {
		t.Errorf("the band gains %v dB on the ring and %v dB off it", hit, miss)
	}
}

func TestANarrowBandDoesLessHarm(t *testing.T) {
	var gains []float64
	for _, width := range []string{"6", "30", "120"} {
		shown := lessontest.Run(t, bandLesson, "removed", figure.Settings{"width": width})
		sum := raster.Mix(1, shown.Image("Kept: the band-reject"), 1, shown.Image("Removed: the band-pass"))
		lessontest.Near(t, "kept + removed − f", largestDifference(sum, shown.Image("Image f")), 0, 0.01)
		gains = append(gains, gained(shown, "Kept: the band-reject"))
	}
	if gains[0] < gains[1]+1 || gains[1] < gains[2]+1 {
		t.Errorf("the widths gain %v dB", gains)
	}
}

func TestTheBandPassPicksTheFourPixelBars(t *testing.T) {
	g := lessontest.Run(t, bandLesson, "pass", bandPass().Tries[0].Set).Image("Result g")
	answers, y := map[int]float64{}, 32
	for _, width := range []int{1, 2, 3, 4, 5, 6, 8} {
		answers[width] = spread(g, 144, y, 1, 7*width)
		y += 8*width + 37 - width/4
	}
	for width, answer := range answers {
		if width != 4 && answer > 0.8*answers[4] {
			t.Fatalf("the bars answer with %v", answers)
		}
	}
}
