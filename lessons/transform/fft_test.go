package transform

import (
	"fmt"
	"slices"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func fftColumn(grid figure.Grid, col int) (texts []string) {
	for _, row := range grid.Text {
		texts = append(texts, row[col])
	}
	return texts
}

func TestEightSamplesTakeTwelveButterflies(t *testing.T) {
	shown, halves := lessontest.Run(t, fftLesson, "butterflies", nil), lessontest.Run(t, fftLesson, "halves", nil)
	values := shown.Grid("values")
	wantText(t, "the count", shown.Readout("count"), "12")
	wantText(t, "F(1)", values.Text[1][3], "−0.414 − 7.243j")
	wantText(t, "F(1) from the halves", halves.Readout("sum"), "−0.414 − 7.243j")
	wantText(t, "the input", fmt.Sprint(fftColumn(values, 0)), "[1 0 3 0 2 0 4 0]")
	for stage, id := range map[int]string{2: "halves", 3: "spectrum"} {
		want := slices.Concat(fftColumn(halves.Grid(id), 0), fftColumn(halves.Grid(id), 1))
		wantText(t, fmt.Sprint("stage ", stage), fmt.Sprint(fftColumn(values, stage)), fmt.Sprint(want))
	}
	if F1 := values.Blanks[7]; !F1.Accepts(-0.41-7.24i) || F1.Accepts(-0.41+7.24i) || F1.Accepts(-0.5-7.24i) {
		t.Errorf("F(1) wants %v ± %v", F1.Want, F1.Within)
	}
}

func TestEachStepFillsItsOwnCells(t *testing.T) {
	pending := func(grid figure.Grid) float64 {
		return float64(len(slices.DeleteFunc(slices.Concat(grid.Text...), func(text string) bool { return text != fftPending })))
	}
	for step := 1.0; step <= 12; step++ {
		shown := lessontest.Run(t, fftLesson, "butterflies", figure.Settings{"step": fmt.Sprint(step)})
		lessontest.Near(t, "the empty cells", pending(shown.Grid("values")), 24-2*step, 0)
	}
	for step := 1.0; step <= 8; step++ {
		shown := lessontest.Run(t, fftLesson, "passes", figure.Settings{"lines": fmt.Sprint(step)})
		lessontest.Near(t, "the empty cells of the passes", pending(shown.Grid("halfway"))+pending(shown.Grid("spectrum")), 32-4*step, 0)
	}
}

func TestTwoPassesGiveTheDoubleSum(t *testing.T) {
	for _, first := range []string{"rows", "columns"} {
		shown := lessontest.Run(t, fftLesson, "passes", figure.Settings{"first": first, "magnitudes": "1"})
		want := fmt.Sprint(shown.Grid("direct").Text)
		wantText(t, first, fmt.Sprint(shown.Grid("spectrum").Text), want)
		if fmt.Sprint(shown.Grid("slip").Text) == want {
			t.Error("the slip changes nothing")
		}
	}
}

func TestTheOperationCounts(t *testing.T) {
	for data, want := range map[string][][]float64{
		"signal": {{1 << 20, 1024 * 1023}, {5120, 10240}},
		"image":  {{1 << 40, 1<<40 - 1<<20}, {2 << 30, 2 << 20 * 1023}, {10 << 20, 20 << 20}},
	} {
		wantText(t, data, fmt.Sprint(lessontest.Run(t, fftLesson, "count", figure.Settings{"data": data}).Grid("table").Values), fmt.Sprint(want))
	}
}

func TestTheFFTProblemsAnswer(t *testing.T) {
	s := newFFTSplit([]float64{3, 0, 1, 0, 2, 0, 5, 0})
	wantText(t, "F", figure.Textf("%v, %v, %v, %v", s.E[0], s.E[1], s.E[2], s.E[3]), "11, 1 + 4j, −1, 1 − 4j")
}

func TestTheFFTPrompts(t *testing.T) {
	lessontest.Prompts(t, fftLesson, map[string]lessontest.Measure{
		"columns-first": func(before, after lessontest.Shown) any {
			changed := func(id string) bool { return fmt.Sprint(before.Grid(id).Text) != fmt.Sprint(after.Grid(id).Text) }
			first, second := changed("halfway"), changed("spectrum")
			return []bool{first && !second, first && second, !first && !second}
		},
		"no-odd-samples": func(_, after lessontest.Shown) any {
			wantText(t, "F(1)", after.Readout("sum"), "1 − 3j")
			var holds []bool
			for _, guess := range fftNoOddSamples.Guesses {
				holds = append(holds, guess.Text == after.Grid("spectrum").Text[1][1])
			}
			return holds
		},
		"natural-order": func(_, after lessontest.Shown) any {
			want, got := fftColumn(after.Grid("slip"), 0), fftColumn(after.Grid("slip"), 1)
			other := lessontest.Run(t, fftLesson, "butterflies", figure.Settings{"signal": "1,0,3,0,2,0,4,0"})
			wantText(t, "the output", fmt.Sprint(got), fmt.Sprint(fftColumn(other.Grid("values"), 3)))
			var right []int
			for u := range want {
				if got[u] == want[u] {
					right = append(right, u)
				}
			}
			reordered := slices.Equal(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got)))
			return []bool{reordered, slices.Equal(right, []int{0}), len(right) == 0}
		},
		"twice-as-long": func(before, after lessontest.Shown) any {
			wantText(t, "the counts for 8", fmt.Sprint(before.Grid("table").Values), "[[64 56] [12 24]]")
			lessontest.Near(t, "the direct sum", after.Grid("table").Values[0][0], 256, 0)
			return after.Grid("table").Values[1][0]
		},
	})
}
