package transform

import (
	"fmt"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func TestBothRoutesAgreeOnALopsidedKernel(t *testing.T) {
	shown := lessontest.Run(t, theoremLesson, "routes", figure.Settings{"kernel": "wedge"})
	lessontest.Near(t, "the difference", farthest(shown.Image("In space: h ∗ f"), shown.Image("Inverse of H·F")), 0, 0.005)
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
	right, shifted := shown.Image("The right result"), shown.Image("The shifted result")
	for _, at := range [][2]int{{0, 0}, {60, 100}, {120, 35}} {
		lessontest.Near(t, fmt.Sprint(at), shifted.At(at[0]+8, at[1]+8), right.At(at[0], at[1]), 0.001)
	}
}

func TestTheConverseNeedsItsFactor(t *testing.T) {
	shown := lessontest.Run(t, theoremLesson, "converse", figure.Settings{"unscaled": "1"})
	direct := shown.Image("|DFT of f·h|")
	lessontest.Near(t, "the difference over DC", farthest(direct, shown.Image("|F ∗ H| / MN"))/show.Largest(direct), 0, 1e-5)
	lessontest.Near(t, "the slip's factor", show.Largest(shown.Image("|F ∗ H|"))/show.Largest(direct), 128*128, 0.1)
}
