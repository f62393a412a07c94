package transform

import (
	"fmt"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func TestTheoremPrompts(t *testing.T) {
	lessontest.Prompts(t, theoremLesson, map[string]lessontest.Measure{
		"cost": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the growth of the grid", float64(len(after.Image("spectrum").Pix))/float64(len(before.Image("spectrum").Pix)), 1.5, 0.01)
			return after.Value("weights") / before.Value("weights")
		},
		"wrapped-value": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the linear result", seriesOf(after.Panel("linear"), 0)[0], 0, 0)
			return seriesOf(after.Panel("circular"), 0)[0]
		},
		"least-padding": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the difference", after.Value("error"), 0, 0)
			P := 16
			for lessontest.Run(t, theoremLesson, "wraparound", figure.Settings{"b": "9", "p": fmt.Sprint(P)}).Value("error") > 0 {
				P++
			}
			return float64(P)
		},
		"plain-correlation": func(_, after lessontest.Shown) any {
			corner, w := lessontest.Brightest(after.Image("score")), after.Image("patch")
			lessontest.Near(t, "the level of the sky", after.Image("match").Mean(), 210, 15)
			return figure.Point{X: corner.X + float64(w.Rows/2), Y: corner.Y + float64(w.Cols/2)}
		},
	})
}

func TestNormalizedCorrelationFindsThePatch(t *testing.T) {
	isFound := func(set figure.Settings) bool {
		shown := lessontest.Run(t, theoremLesson, "correlation", set)
		return shown.Readout("best") == shown.Readout("cut")
	}
	// The corners are given in the other order, around a faint building.
	faint := figure.Settings{"x1": "45", "y1": "90", "x2": "33", "y2": "75"}
	if !isFound(nil) || !isFound(faint) {
		t.Error("the correlation coefficient misses its patch")
	}
	if faint["score"] = zeroMeanScore; isFound(faint) {
		t.Error("no area of higher contrast outscores the faint patch")
	}
	slip := lessontest.Run(t, theoremLesson, "correlation", figure.Settings{"no-conjugate": "1"})
	lessontest.Near(t, "the peak", show.Largest(slip.Image("score")), 1, 1e-5)
	if lessontest.Brightest(slip.Image("slip")) == lessontest.Brightest(slip.Image("score")) {
		t.Error("convolution finds the patch too")
	}
}

func TestBothRoutesAgreeOnALopsidedKernel(t *testing.T) {
	shown := lessontest.Run(t, theoremLesson, "routes", figure.Settings{"kernel": "wedge"})
	lessontest.Near(t, "the difference", farthest(shown.Image("direct"), shown.Image("inverse")), 0, 0.005)
}

func TestTheShadeEndsWhereTheTimesCross(t *testing.T) {
	sizes := []float64{3, 13, 23}
	marks := spaceWins([2]figure.Series{{X: sizes, Y: []float64{1, 4, 12}}, {X: sizes, Y: []float64{6, 6, 6}}})
	lessontest.Near(t, "the crossing", marks[0].X2, 15.5, 1e-9)
}

func TestWraparoundEndsAtAPlusBMinusOne(t *testing.T) {
	for P, want := range map[int]string{16: "5", 20: "1", 21: "0", 32: "0"} {
		shown := lessontest.Run(t, theoremLesson, "wraparound", figure.Settings{"p": fmt.Sprint(P)})
		wantText(t, fmt.Sprint("the difference at ", P), shown.Readout("error"), want)
	}
	odd := lessontest.Run(t, theoremLesson, "wraparound", figure.Settings{"b": "5", "p": "20"})
	wantText(t, "the difference with an odd kernel", odd.Readout("error"), "0")
}

func TestAKernelOffTheOriginShiftsTheResult(t *testing.T) {
	shown := lessontest.Run(t, theoremLesson, "origin", nil)
	right, shifted := shown.Image("result"), shown.Image("slip")
	for _, at := range [][2]int{{0, 0}, {60, 100}, {120, 35}} {
		lessontest.Near(t, fmt.Sprint(at), shifted.At(at[0]+8, at[1]+8), right.At(at[0], at[1]), 0.001)
	}
}

func TestTheConverseNeedsItsFactor(t *testing.T) {
	shown := lessontest.Run(t, theoremLesson, "converse", figure.Settings{"unscaled": "1"})
	direct := shown.Image("direct")
	lessontest.Near(t, "the difference over DC", farthest(direct, shown.Image("convolved"))/show.Largest(direct), 0, 1e-5)
	lessontest.Near(t, "the slip's factor", show.Largest(shown.Image("slip"))/show.Largest(direct), 128*128, 0.1)
}
