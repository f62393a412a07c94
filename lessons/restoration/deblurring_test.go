package restoration

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

// peakOf returns log₁₀ of the best K, and its PSNR.
func peakOf(shown lessontest.Shown) (power, psnr float64) {
	curve := shown.Panel("scores").Content.(figure.Plot).Series[0]
	i := slices.Index(curve.Y, slices.Max(curve.Y))
	return curve.X[i], curve.Y[i]
}

func TestDeblurringPrompts(t *testing.T) {
	lessontest.Prompts(t, deblurringLesson, map[string]lessontest.Measure{
		"first-zero": func(before, after lessontest.Shown) any {
			zero := func(shown lessontest.Shown) float64 {
				return float64(slices.IndexFunc(shown.Image("transfer").Row(256)[256:], func(H float32) bool { return H < 1e-6 }))
			}
			lessontest.Near(t, "the first zero before", zero(before), 32, 0)
			return zero(after)
		},
		"faint-noise": func(before, after lessontest.Shown) any {
			was, is, blurred := psnrOf(t, before, "result"), psnrOf(t, after, "result"), psnrOf(t, after, "degraded")
			if was < 50 {
				t.Errorf("without noise the PSNR is only %v", was)
			}
			return []bool{is > 35, is < 10, math.Abs(is-blurred) < 3}
		},
		"more-noise": func(before, after lessontest.Shown) any {
			was, higher := peakOf(before)
			is, lower := peakOf(after)
			return []bool{is > was && lower < higher, is < was, is == was}
		},
		"zero-padding": func(before, after lessontest.Shown) any {
			change := func(y int) float64 {
				part := func(shown lessontest.Shown) *raster.Image {
					return shown.Image("result").Region(100, y, 100, 37, raster.Zero)
				}
				return math.Sqrt(raster.MSE(part(before), part(after)))
			}
			edge, far := change(0), min(change(100), change(263))
			return []bool{edge > 5 && far < 2, edge < 2, far > 10}
		},
	})
}

func TestTheBestRadiusIsNearWhereTheCurvesCross(t *testing.T) {
	for _, sigma := range []string{"0.2", "1", "8"} {
		run := func(radius int) lessontest.Shown {
			return lessontest.Run(t, deblurringLesson, "inverse", figure.Settings{"inverse-sigma": sigma, "radius": figure.Textf("%d", radius)})
		}
		curves := run(70).Panel("parts").Content.(figure.Plot).Series
		cross := slices.IndexFunc(curves[0].Y, func(y float64) bool { return y < curves[1].Y[0] })
		if less, at, more := psnrOf(t, run(cross-12), "result"), psnrOf(t, run(cross), "result"), psnrOf(t, run(cross+12), "result"); at < max(less, more) {
			t.Errorf("at σ = %s the curves cross at %d, and the scores around that are %v, %v and %v", sigma, cross, less, at, more)
		}
	}
}

func TestTheWienerFilterNeedsTheRightBlur(t *testing.T) {
	shown := lessontest.Run(t, deblurringLesson, "wiener", figure.Settings{"too-strong": "1"})
	if before, right, wrong := psnrOf(t, shown, "degraded"), psnrOf(t, shown, "result"), psnrOf(t, shown, "wrong"); right < before+3 || wrong > before {
		t.Errorf("the PSNR goes from %v to %v, and to %v with the wrong H", before, right, wrong)
	}
}

func TestEachChallengeCanBeMetButNotByChance(t *testing.T) {
	for _, c := range []struct {
		set    figure.Settings
		passes bool
	}{
		{figure.Settings{"found-length": "17", "found-angle": "-55", "found-k": "0.004"}, true},
		{figure.Settings{"found-length": "16.5", "found-angle": "-54", "found-k": "0.003"}, true},
		{figure.Settings{"found-length": "17", "found-angle": "-55"}, false},
		{figure.Settings{"found-length": "17", "found-angle": "55", "found-k": "0.002"}, false},
		{figure.Settings{"challenge": "hot-air", "found-c": "0.004", "found-k": "0.001"}, true},
		{figure.Settings{"challenge": "hot-air", "found-c": "0.0037", "found-k": "0.002"}, true},
		{figure.Settings{"challenge": "hot-air", "found-c": "0.004"}, false},
		{figure.Settings{"challenge": "hot-air", "found-c": "0.002", "found-k": "0.001"}, false},
	} {
		if score := lessontest.Run(t, deblurringLesson, "challenges", c.set).Score; score.Passed != c.passes {
			t.Errorf("%v scores %+v", c.set, score)
		}
	}
	for _, option := range challengeChoice.Options {
		if score := lessontest.Run(t, deblurringLesson, "challenges", figure.Settings{"challenge": option.Value}).Score; score != nil {
			t.Errorf("opening %s scores %+v", option.Value, score)
		}
	}
}
