package transform

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func samplingSeries(shown lessontest.Shown, panel string, i int) figure.Series {
	return shown.Panel(panel).Content.(figure.Plot).Series[i]
}

func TestTheSamplingPrompts(t *testing.T) {
	lessontest.Prompts(t, samplingLesson, map[string]lessontest.Measure{
		"wider-box": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the growth of F(0)", after.Value("area")/before.Value("area"), 4, 0)
			F := samplingSeries(after, "transform", 0)
			middle := len(F.Y) / 2
			return F.X[middle+slices.IndexFunc(F.Y[middle:], func(v float64) bool { return v < 1e-9 })]
		},
		"lowest-rate": func(_, _ lessontest.Shown) any {
			for tenths := 100; ; tenths-- {
				set := figure.Settings{"highest": "3", "rate": fmt.Sprint(float64(tenths-1) / 10)}
				if lessontest.Run(t, samplingLesson, "copies", set).Value("error") > 0 {
					return float64(tenths) / 10
				}
			}
		},
		"slower-rate": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the frequency at first", before.Value("apparent"), 7, 0)
			g, taken := samplingSeries(after, "sine", 1), samplingSeries(after, "sine", 2)
			for n, sample := range taken.Y {
				lessontest.Near(t, "g at a sample", g.Y[n*(len(g.Y)-1)/10], sample, 1e-9)
			}
			return after.Value("apparent")
		},
		"midway": func(_, after lessontest.Shown) any {
			g := after.Value("value")
			lessontest.Near(t, "g(2.5)", g, 5.09, 0)
			lessontest.Near(t, "sinc(0.5)", after.Grid("terms").Values[2][1], 0.637, 0.0005)
			if slices.Min(samplingSeries(after, "sum", 6).Y) >= 0 {
				t.Error("g does not go below 0")
			}
			return []bool{g < 4, g == 4, 4 < g && g < 8, g == 8}
		},
	})
}

func TestThePulseIsRebuiltOnlyAboveItsNyquistRate(t *testing.T) {
	for highest := 1.0; highest <= 4; highest++ {
		for rate := 1.5; rate <= 10; rate += 0.5 {
			set := figure.Settings{"highest": fmt.Sprint(highest), "rate": fmt.Sprint(rate)}
			if off := lessontest.Run(t, samplingLesson, "copies", set).Value("error"); (off == 0) != (rate >= 2*highest) {
				t.Errorf("with %v the error is %v", set, off)
			}
		}
	}
}

func TestTheCopiesAddUpToTheTransformOfTheSamples(t *testing.T) {
	p := samplingPulse{highest: 2.3, rate: 3.1}
	for _, mu := range []float64{0, 1, 1.55, -7} {
		sum := 0.0
		for n := -20000.0; n <= 20000; n++ {
			sum += p.at(n/p.rate) * math.Cos(2*math.Pi*mu*n/p.rate) / p.rate
		}
		lessontest.Near(t, fmt.Sprint("the spectrum at ", mu), p.repeated(mu), sum, 1e-4)
	}
}

func TestSamplingAtTheNyquistRateLosesASine(t *testing.T) {
	shown := lessontest.Run(t, samplingLesson, "alias", figure.Settings{"exact": "1", "sine": "11"})
	lessontest.Near(t, "the alias in the problem", shown.Value("apparent"), 3, 0)
	lessontest.Near(t, "the largest sample", slices.Max(samplingSeries(shown, "slip", 2).Y), 0, 1e-9)
	lessontest.Near(t, "the lost sine", slices.Max(samplingSeries(shown, "slip", 1).Y), 0, 0)
	lessontest.Near(t, "the sine with more samples", slices.Max(samplingSeries(shown, "enough", 1).Y), 1, 0.01)
	wantText(t, "the table", fmt.Sprint(shown.Grid("table").Values), "[[0 1] [0 3] [8 3] [8 1] [16 2]]")
}

func TestAnImageIsRebuiltWhileItsCopiesAreApart(t *testing.T) {
	for _, c := range []struct {
		interval, limit string
		exact           bool
	}{{"3", "0.14", true}, {"4", "0.14", false}, {"6", "0.14", false}, {"6", "0.08", true}, {"2", "0.24", true}} {
		off := lessontest.Run(t, samplingLesson, "plane", figure.Settings{"interval": c.interval, "limit": c.limit}).Value("error")
		if c.exact && off != 0 || !c.exact && off < 50 {
			t.Errorf("with %v the largest error is %v", c, off)
		}
	}
}
