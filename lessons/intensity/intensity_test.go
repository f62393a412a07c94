package intensity

import (
	"slices"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/lessontest"
)

func TestLogConstant(t *testing.T) {
	shown := lessontest.Run(t, intensityLesson, "log", figure.Settings{"image": "hubble"})
	if c, half := shown.Readout("c"), shown.Readout("half"); c != "45.99" || half != "15" {
		t.Errorf("c is %s, and level %s turns mid-grey", c, half)
	}
	commonest := func(f *raster.Image) float64 {
		counts := histogram.Counts(f)
		return float64(slices.Index(counts, slices.Max(counts)))
	}
	lessontest.Near(t, "the sky", commonest(shown.Picture), 12, 1)
	lessontest.Near(t, "the sky's logarithm", commonest(shown.Image("result")), 128, 12)
}

func TestGammaBelowOneBrightensAndTheSlipDarkens(t *testing.T) {
	shown := lessontest.Run(t, intensityLesson, "gamma", figure.Settings{"backwards": "1"})
	wrong, before, right := shown.Image("slip").Mean(), shown.Picture.Mean(), shown.Image("result").Mean()
	if wrong >= before || before >= right {
		t.Errorf("the mean is %v, with γ = 0.5 %v and with γ = 2 %v", before, right, wrong)
	}
	doubled := lessontest.Run(t, intensityLesson, "gamma", figure.Settings{"gamma": "1", "c": "2"}).Image("result")
	lessontest.Near(t, "the mean with c = 2", doubled.Mean(), right, 5)
}

func TestStretchSlopes(t *testing.T) {
	want := []string{"10/9 = 1.11, stretches", "80/71 = 1.13, stretches", "165/175 = 0.94, compresses"}
	for _, set := range []figure.Settings{
		{"r1": "9", "s1": "10", "r2": "80", "s2": "90"},
		{"r2": "9", "s2": "10", "r1": "80", "s1": "90"},
	} {
		shown := lessontest.Run(t, contrastLesson, "stretch", set)
		if got := []string{shown.Readout("dark"), shown.Readout("middle"), shown.Readout("light")}; !slices.Equal(got, want) {
			t.Errorf("with %v the slopes are %q", set, got)
		}
	}
}

func TestEveryStretchIsWorkedOutAtEveryLevel(t *testing.T) {
	ends := []float64{0, 3, 7}
	for _, r1 := range ends {
		for _, r2 := range ends {
			curve := tones.NewCorners(7, figure.Point{X: r1, Y: 5}, figure.Point{X: r2, Y: 2}).Curve()
			for r := range 8 {
				s, _ := curve.Work(float64(r))
				lessontest.Near(t, figure.Textf("T(%d) with corners at %v and %v", r, r1, r2), s, curve.T(float64(r)), 1e-9)
			}
		}
	}
}

func TestThresholdAndSliceIncludeTheirEnds(t *testing.T) {
	for _, c := range []struct {
		figure string
		set    figure.Settings
		want   map[float64]float64
	}{
		{"threshold", nil, map[float64]float64{109: 0, 110: 255}},
		{"slice", nil, map[float64]float64{99: 0, 100: 255, 150: 255, 151: 0}},
		{"slice", figure.Settings{"keep": "1"}, map[float64]float64{99: 99, 100: 255, 150: 255, 151: 151}},
	} {
		shown := lessontest.Run(t, contrastLesson, c.figure, c.set)
		for r, s := range c.want {
			got := shown.Image("result").Pix[slices.Index(shown.Picture.Pix, float32(r))]
			lessontest.Near(t, figure.Textf("the %s of %v", c.figure, r), float64(got), s, 0)
		}
	}
}
