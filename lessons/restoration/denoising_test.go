package restoration

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/restoring"
	"pixelwave/lessons/internal/lessontest"
)

func psnrOf(t *testing.T, shown lessontest.Shown, id string) float64 {
	return lessontest.Number(t, strings.TrimPrefix(shown.Panel(id).Note, "PSNR "))
}

// meanWhere is the mean of value over the pixels that are chosen.
func meanWhere(f *raster.Image, chosen func(i int) bool, value func(i int) float64) float64 {
	sum, count := 0.0, 0.0
	for i := range f.Pix {
		if chosen(i) {
			sum, count = sum+value(i), count+1
		}
	}
	return sum / count
}

func TestTheMeansOfTheFirstWindow(t *testing.T) {
	means := lessontest.Run(t, denoisingLesson, "window", nil).Grid("means")
	for x, want := range []float64{60, 24.84, 9.26, 131.48, 81.5, 44.6, 25} {
		lessontest.Near(t, means.RowLabels[x], means.Values[x][0], want, 0.005)
	}
}

func TestDenoisingPrompts(t *testing.T) {
	lessontest.Prompts(t, denoisingLesson, map[string]lessontest.Measure{
		"one-zero": func(_, after lessontest.Shown) any {
			means := after.Grid("means").Values
			lessontest.Near(t, "the arithmetic mean", means[0][0], 178, 0.5)
			lessontest.Near(t, "the harmonic mean", means[2][0], 0, 0)
			return means[1][0]
		},
		"wrong-sign": func(_, after lessontest.Shown) any {
			black := 100 * after.Image("wrong").Map(func(r float64) float64 { return 1 - math.Ceil(min(r, 1)) }).Mean()
			lessontest.Near(t, "the black pixels", black, 61, 1)
			return black
		},
		"noise-left": func(_, after lessontest.Shown) any {
			f, estimate := after.Picture, after.Image("result")
			detail := restoration.LocalVariance(f, 7, raster.Replicate).Pix
			squared := func(i int) float64 { return math.Pow(float64(estimate.Pix[i]-f.Pix[i]), 2) }
			flat := meanWhere(f, func(i int) bool { return detail[i] < 10 }, squared)
			edges := meanWhere(f, func(i int) bool { return detail[i] > 2000 }, squared)
			return []bool{flat > 2*edges, edges > 4*flat, math.Abs(edges/flat-1) < 0.5}
		},
		"bilateral-impulses": func(_, after lessontest.Shown) any {
			f, g, estimate := after.Picture, after.Image("input"), after.Image("result")
			left := meanWhere(f, func(i int) bool { return g.Pix[i] == 0 && f.Pix[i] > 190 && i < 50*f.Cols }, func(i int) float64 { return float64(estimate.Pix[i]) })
			return []bool{left > 180, left > 20 && left <= 180, left < 5}
		},
	})
}

// These are the rows of the lesson's table, on its own figure.
func TestWhichFilterSuitsWhichNoise(t *testing.T) {
	for _, c := range []struct {
		noise, picture string
		best           []string
	}{
		{"gaussian", "cat", []string{"arithmetic"}}, {"uniform", "cat", []string{"midpoint"}}, {"uniform", "camera", []string{"arithmetic"}},
		{"salt", "cat", []string{"median", "negative"}}, {"pepper", "cat", []string{"median", "positive"}},
		{"both", "cat", []string{"median"}}, {"mixed", "cat", []string{"trimmed"}},
	} {
		shown := lessontest.Run(t, denoisingLesson, "compare", figure.Settings{"noise": c.noise, "image": c.picture})
		rows, least, others := shown.Panel("scores").Content.(figure.Table).Rows, math.Inf(1), 0.0
		for i, row := range rows {
			if score := lessontest.Number(t, row[1]); slices.Contains(c.best, rivals[i].id) {
				least = min(least, score)
			} else {
				others = max(others, score)
			}
		}
		if least <= others {
			t.Errorf("against %s noise on %s, the scores are %v", c.noise, c.picture, rows)
		}
	}
}

func TestTheMidpointSuitsUniformNoiseButNotGaussian(t *testing.T) {
	flat := raster.FromFunc(64, 64, 255, func(int, int) float64 { return 128 })
	for kind, wins := range map[restoration.Kind]bool{restoration.Uniform: true, restoration.Gaussian: false} {
		g := damage{kind: kind, sigma: 20}.apply(flat).g
		midpoint, mean := raster.MSE(flat, filterOf(g, restoring.Midpoint, 3).Apply()), raster.MSE(flat, spatial.Box(g, 3, raster.Replicate))
		if midpoint < mean != wins {
			t.Errorf("%s noise: the midpoint leaves %v, and the mean %v", kind, midpoint, mean)
		}
	}
}

func TestTheAdaptiveFiltersBeatTheirPlainRivals(t *testing.T) {
	for id, rival := range map[string]string{"adaptive-mean": "mean", "adaptive-median": "median", "bilateral": "blur"} {
		shown := lessontest.Run(t, denoisingLesson, id, nil)
		if ours, theirs := psnrOf(t, shown, "result"), psnrOf(t, shown, rival); ours < theirs+2 {
			t.Errorf("%s scores %v, and its rival %v", id, ours, theirs)
		}
	}
}

func TestTheBestRangeIsTwoToThreeTimesTheNoise(t *testing.T) {
	for _, sigma := range []float64{8, 30} {
		score := func(times float64) float64 {
			return psnrOf(t, lessontest.Run(t, denoisingLesson, "bilateral", figure.Settings{
				"bilateral-sigma": figure.Number(sigma), "range": figure.Number(times * sigma),
			}), "result")
		}
		if low, advised, high := score(1), score(2.5), score(6); advised < max(low, high) {
			t.Errorf("at σ = %v the scores are %v, %v and %v", sigma, low, advised, high)
		}
	}
}

func TestEveryFilterLosesMoreThanWeakNoiseDoes(t *testing.T) {
	for _, r := range rivals {
		shown := lessontest.Run(t, denoisingLesson, "compare", figure.Settings{"noise": "gaussian", "sigma": "5", "filter": r.id})
		if noisy, filtered := raster.PSNR(shown.Picture, shown.Image("input")), raster.PSNR(shown.Picture, shown.Image("result")); filtered >= noisy {
			t.Errorf("%s raises the PSNR from %v to %v", r.label, noisy, filtered)
		}
	}
}
