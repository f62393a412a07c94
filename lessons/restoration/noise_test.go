package restoration

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestNoisePrompts(t *testing.T) {
	lessontest.Prompts(t, noiseLesson, map[string]lessontest.Measure{
		"one-sided": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the mean of the Gaussian noise", before.Value("measured-mean"), 0, 0.2)
			return after.Image("input").Mean() - after.Picture.Mean()
		},
		"pepper": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the pixels unchanged", after.Value("unchanged"), 80, 0.5)
			return lessontest.Brightest(spatial.Box(raster.Mix(1, after.Picture, -1, after.Image("input")), 41, raster.Mirror))
		},
		"edge": func(before, after lessontest.Shown) any {
			if gap := bestFit(t, after).gap; gap < 0.1 {
				t.Errorf("a PDF fits the edge to within %v", gap)
			}
			ratio := after.Value("sigma") / before.Value("sigma")
			return []bool{math.Abs(ratio-1) < 0.2, ratio < 0.8, ratio > 5}
		},
	})
}

type fitted struct {
	kind string
	gap  float64
}

func bestFit(t *testing.T, shown lessontest.Shown) fitted {
	best := fitted{gap: 1}
	for i, row := range shown.Panel("fits").Content.(figure.Table).Rows {
		if gap := lessontest.Number(t, row[1]); gap < best.gap {
			best = fitted{kindOptions[i].Value, gap}
		}
	}
	return best
}

func TestEachKindHasTheVarianceAskedFor(t *testing.T) {
	for _, kind := range kindOptions {
		shown := lessontest.Run(t, noiseLesson, "models", figure.Settings{"kind": kind.Value})
		lessontest.Near(t, kind.Label, shown.Value("variance"), 100, 0.01)
		lessontest.Near(t, kind.Label, shown.Value("measured-variance"), 100, 3)
		lessontest.Near(t, kind.Label, shown.Value("measured-mean"), shown.Value("mean"), 0.2)
	}
}

func TestTheFirstPatchIdentifiesEachUnknownNoise(t *testing.T) {
	for i, name := range []string{"a", "b", "c", "d", "e"} {
		shown, truth := lessontest.Run(t, noiseLesson, "estimate", figure.Settings{"unknown": name}), unknownNoises[i]
		if best := bestFit(t, shown); best.kind != string(truth.kind) {
			t.Errorf("%s noise is taken for %v", truth.kind, best)
		}
		lessontest.Near(t, "σ of "+name, shown.Value("sigma"), truth.sigma, 0.05*truth.sigma)
	}
}

func TestTheTableOfMoments(t *testing.T) {
	sums := lessontest.Run(t, noiseLesson, "table", nil).Grid("sums").Values[5]
	lessontest.Near(t, "the mean", sums[1], 51.8, 1e-9)
	lessontest.Near(t, "the variance", sums[2], 1.06, 1e-9)
}
