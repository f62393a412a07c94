package together

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestWorkbenchPrompts(t *testing.T) {
	lessontest.Prompts(t, workbenchLesson, map[string]lessontest.Measure{
		"order": func(before, after lessontest.Shown) any {
			change := raster.PSNR(after.Picture, after.Image("step-result")) - raster.PSNR(before.Picture, before.Image("step-result"))
			return []bool{math.Abs(change) <= 1, change < -1, change > 1}
		},
		"two-domains": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the largest difference at σ = 3", before.Value("largest"), 0, 1)
			lessontest.Near(t, "the largest difference at σ = 6", after.Value("largest"), 0, 1)
			best, least := "", math.Inf(1)
			for _, d0 := range []string{"25", "27.2", "30"} {
				if rms := lessontest.Run(t, workbenchLesson, "compare", blursInBothDomains("6", d0)).Value("rms"); rms < least {
					best, least = d0, rms
				}
			}
			return lessontest.Number(t, best)
		},
		"best-window": func(_, after lessontest.Shown) any {
			psnr := func(id string) float64 { return raster.PSNR(after.Picture, after.Image(id)) }
			small, middle, large := psnr("value-1"), psnr("value-2"), psnr("value-3")
			best := max(small, middle, large)
			return []bool{small == best, middle == best, large == best}
		},
	})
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
