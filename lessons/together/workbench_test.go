package together

import (
	"slices"
	"strconv"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestAGaussianBlursAlikeInSpaceAndInFrequency(t *testing.T) {
	shown := lessontest.Run(t, workbenchLesson, "compare", compareChains().Tries[0].Set)
	if largest, err := strconv.ParseFloat(shown.Readout("largest"), 64); err != nil || largest >= 1 {
		t.Errorf("the largest difference is %s", shown.Readout("largest"))
	}
}

func TestSweepsGiveOnePanelForEachValue(t *testing.T) {
	for _, c := range []struct {
		chain, sweep string
		want         []string
	}{
		{"lowpass shape:ideal d0:30", "1 d0:5,30,230", []string{"Cutoff D0 = 5", "Cutoff D0 = 30", "Cutoff D0 = 230"}},
		{"lowpass shape:ideal d0:50", "1 shape:", []string{"Shape = ideal", "Shape = butterworth", "Shape = gaussian"}},
		{"box size:5~negative", "3 d0:1,2", []string{"Window size = 3", "Window size = 5", "Window size = 11"}},
		{"negative", "", nil},
	} {
		var titles []string
		for _, panel := range lessontest.Run(t, workbenchLesson, "sweep", figure.Settings{"chain": c.chain, "sweep": c.sweep}).Panels[1:] {
			titles = append(titles, panel.Title)
		}
		if !slices.Equal(titles, c.want) {
			t.Errorf("%q swept by %q gives %q", c.chain, c.sweep, titles)
		}
	}
}

func TestTheMedianSweepPeaksAtThree(t *testing.T) {
	shown := lessontest.Run(t, workbenchLesson, "sweep", sweepChain().Tries[0].Set)
	psnr := func(size string) float64 { return raster.PSNR(shown.Picture, shown.Image("Window size = "+size)) }
	if psnr("3") <= psnr("1") || psnr("3") <= psnr("9") {
		t.Errorf("the PSNRs are %v, %v and %v", psnr("1"), psnr("3"), psnr("9"))
	}
}
