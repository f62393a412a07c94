package shapes

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

type shown = lessontest.Shown

var near, run = lessontest.Near, lessontest.Run

func boardImage(s shown, id string) *raster.Image { return raster.FromRows(s.Grid(id).Values, 1) }

// whiteIn is the fraction of an area that is white.
func whiteIn(f *raster.Image, x, y, rows, cols int) float64 {
	return f.Region(x, y, rows, cols, raster.Zero).Mean() / f.Top()
}

func TestMorphologyPrompts(t *testing.T) {
	lessontest.Prompts(t, morphologyLesson, map[string]lessontest.Measure{
		"erode-rectangle": func(_, after shown) any { return after.Value("after") },
		"open-again": func(before, after shown) any {
			same := slices.Equal(before.Image("result").Pix, after.Image("result").Pix)
			return []bool{after.Value("after") < before.Value("after"), same, !same}
		},
		"seed-outside": func(_, after shown) any {
			a, filled := boardImage(after, "input"), boardImage(after, "result")
			is := func(f *raster.Image) bool { return slices.Equal(filled.Pix, f.Pix) }
			solid := morphology.FillHoles(a)
			return []bool{is(raster.Mix(1, solid, -1, a)), is(morphology.Complement(a)), is(morphology.Complement(solid))}
		},
		"small-hat": func(before, after shown) any {
			ratio := whiteIn(after.Image("result"), 170, 330, 30, 30) / whiteIn(before.Image("result"), 170, 330, 30, 30)
			return []bool{ratio < 0.5, ratio > 1.1, math.Abs(ratio-1) < 0.1}
		},
	})
}

// The explanations work from the definitions for sets, and the engine from minima and maxima.
func TestSetDefinitionsHoldAtEveryPixel(t *testing.T) {
	check := func(panel figure.Panel) {
		for x, row := range panel.Content.(figure.Grid).Values {
			for y, want := range row {
				near(t, panel.Title, panel.Explain(figure.Pixel{X: x, Y: y}).Result, want, 0)
			}
		}
	}
	for _, b := range []string{smallSquare, corner, "#.... ..... ....# ..... .#..."} {
		for _, op := range []string{"erode", "dilate", "open", "close"} {
			check(run(t, morphologyLesson, "element", figure.Settings{"op": op, "b": spelled(b)}).Panel("result"))
		}
		for _, pair := range []string{"erode", "open"} {
			s := run(t, morphologyLesson, "duality", figure.Settings{"pair": pair, "b": spelled(b)})
			check(s.Panel("dual"))
			near(t, "the pixels that differ", s.Value("differ"), 0, 0)
		}
	}
}

func TestMorphologySlipsAndSkeletons(t *testing.T) {
	s := run(t, morphologyLesson, "element", figure.Settings{"op": "dilate", "b": spelled(corner), "unreflected": "1"})
	if boardImage(s, "result").At(7, 3) != 1 || boardImage(s, "slip").At(7, 3) != 0 {
		t.Error("the speck must grow to the right as the corner does, and not in the slip")
	}
	s = run(t, morphologyLesson, "fill", figure.Settings{"k": "24", "fill-square": "1"})
	if boardImage(s, "result").At(0, 0) != 0 || boardImage(s, "slip").At(0, 0) != 1 {
		t.Error("only the square may leave the hole")
	}
	thin, skeleton := run(t, morphologyLesson, "skeleton", nil), run(t, morphologyLesson, "skeleton", figure.Settings{"outline": "skeleton"})
	if thin.Value("after") != thin.Value("before") || skeleton.Value("after") < 2*skeleton.Value("before") {
		t.Errorf("thinning leaves %v parts and the skeleton %v, of %v", thin.Value("after"), skeleton.Value("after"), thin.Value("before"))
	}
}

func TestComponentsPrompts(t *testing.T) {
	lessontest.Prompts(t, componentsLesson, map[string]lessontest.Measure{
		"extra-pixel": func(before, after shown) any {
			near(t, "the m-path before", before.Value("length-m"), 11, 0)
			near(t, "the new 4-path", after.Value("length-4"), 12, 0)
			return after.Value("length-m")
		},
		"touching": func(before, after shown) any {
			d := boardImage(after, "distances")
			near(t, "the neck", d.At(4, 6), 2, 0)
			near(t, "the middle", d.At(4, 3), 3, 0)
			near(t, "the parts before", before.Value("parts"), 1, 0)
			return []bool{after.Value("parts") == 1, after.Value("parts") == 2, boardImage(after, "kept").At(4, 1) == 1}
		},
		"eight": func(before, after shown) any {
			near(t, "the 4-connected components", before.Value("count"), 6, 0)
			return after.Value("count")
		},
	})
}

func TestDistancesAndCoins(t *testing.T) {
	s := run(t, componentsLesson, "metrics", nil)
	for id, want := range map[string]float64{"euclidean": 5, "city-block": 7, "chessboard": 4} {
		near(t, id, s.Value(id), want, 0)
	}
	s = run(t, componentsLesson, "coins", figure.Settings{"uncleaned": "1"})
	near(t, "the coins", s.Value("count"), 24, 0)
	if _, count := s.Image("slip").Range(); count < 30 {
		t.Errorf("without cleaning there are only %v objects", count)
	}
	for _, row := range s.Panel("table").Content.(figure.Table).Rows {
		near(t, "the diameter of coin "+row[0], lessontest.Number(t, row[6]), 50, 15)
	}
}

func TestThresholdingPrompts(t *testing.T) {
	lessontest.Prompts(t, thresholdingLesson, map[string]lessontest.Measure{
		"other-start": func(before, after shown) any {
			first, second := before.Value("t"), after.Value("t")
			near(t, "the end from 2", first, 6.92, 0)
			near(t, "the end from 13", second, 7.36, 0)
			return []bool{second == first, second > 11, second != first && math.Abs(second-first) < 1}
		},
		"noise": func(before, after shown) any {
			near(t, "the cell", before.Image("result").Mean()/255, 0.03, 0.005)
			near(t, "the white part", after.Image("result").Mean()/255, 0.4, 0.03)
			return 100 * after.Image("result").Mean() / 255
		},
		"no-offset": func(before, after shown) any {
			near(t, "the empty paper before", whiteIn(before.Image("result"), 130, 330, 30, 40), 1, 0.01)
			paper := whiteIn(after.Image("result"), 130, 330, 30, 40)
			return []bool{paper > 0.9, 0.2 < paper && paper < 0.8, paper < 0.1}
		},
	})
}

func TestOtsusWorkedValues(t *testing.T) {
	s := run(t, thresholdingLesson, "table", figure.Settings{"unweighted": "1"})
	near(t, "k", s.Value("k"), 2, 0)
	near(t, "the between-class variance", s.Value("between"), 2.089, 0)
	near(t, "k without the weights", s.Panel("slip").Marks[0].X, 6, 0)

	separability := func(count func(i float64) float64) float64 {
		var h segmentation.Histogram
		for i := range 256 {
			h.Levels, h.Counts = append(h.Levels, float64(i)), append(h.Counts, count(float64(i)))
		}
		return h.Otsu().Between() / h.Variance()
	}
	near(t, "a Gaussian’s separability", separability(func(i float64) float64 { return math.Exp(-(i - 128) * (i - 128) / 800) }), 0.64, 0.005)
	near(t, "a flat histogram’s", separability(func(float64) float64 { return 1 }), 0.75, 0.005)
}

func TestEdgesPrompts(t *testing.T) {
	lessontest.Prompts(t, edgesLesson, map[string]lessontest.Measure{
		"no-threshold": func(before, after shown) any {
			near(t, "the background before", whiteIn(before.Image("result"), 152, 20, 12, 280), 0, 0.02)
			background := whiteIn(after.Image("result"), 152, 20, 12, 280)
			return []bool{background < 0.02, 0.1 < background && background < 0.6, background > 0.9}
		},
		"no-strong": func(before, after shown) any {
			_, most := boardImage(before, "before").Range()
			near(t, "the largest magnitude", most, 200, 5)
			// One weak edge is joined to the strong one, and another is not.
			ridges, edges := boardImage(before, "before"), boardImage(before, "after")
			if ridges.At(5, 6) >= 150 || edges.At(5, 6) == 0 || ridges.At(5, 10) < 40 || edges.At(5, 10) > 0 {
				t.Error("the example no longer shows both kinds of weak pixel")
			}
			return after.Value("edges")
		},
		"lower-low": func(before, after shown) any {
			old, now := before.Image("result"), after.Image("result")
			joined := segmentation.Hysteresis(raster.Mix(1, old, 1, now), 255, 510)
			_, thick := morphology.Erode(now, morphology.Square.Element(3)).Range()
			return []bool{!slices.Equal(joined.Pix, now.Pix), thick > 0, after.Value("edges") > before.Value("edges") && components(now, 8) < components(old, 8)}
		},
		"one-row": func(_, after shown) any {
			near(t, "the votes", after.Value("votes"), 4, 0)
			curves := after.Panel("sinusoids").Content.(figure.Plot).Series
			for i, theta := range curves[0].X {
				if !slices.ContainsFunc(curves, func(c figure.Series) bool { return math.Abs(c.Y[i]-curves[0].Y[i]) > 1e-9 }) {
					return theta
				}
			}
			return math.NaN()
		},
	})
}

func TestTheProbeStartsOnTheStrongestLine(t *testing.T) {
	s := run(t, edgesLesson, "lines", nil)
	if want := figure.Textf("(%d°, %d)", s.Probe.X, s.Probe.Y); s.Readout("best") != want {
		t.Errorf("the strongest line is %s, and the probe is at %s", s.Readout("best"), want)
	}
}
