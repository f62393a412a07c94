package transform

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func wantText(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %q, want %q", what, got, want)
	}
}

func linesOf(panel figure.Panel) string {
	return strings.Join(panel.Content.(figure.Formula).Lines, "\n")
}

func TestTheWorkedExample(t *testing.T) {
	shown := lessontest.Run(t, dft4x4Lesson, "tables", figure.Settings{"energy": "1"})
	plain, centered := shown.Grid("spectrum").Text, shown.Grid("spectrum-centered").Text
	wantText(t, "plain DC", plain[0][0], "18166")
	wantText(t, "centred DC", centered[2][2], "18166")
	wantText(t, "F(0, 1)", plain[0][1], "−6430 + 9114j")
	wantText(t, "the mean", shown.Readout("mean"), "1135.375")
	if sums := linesOf(shown.Panel("sums")); !strings.HasSuffix(sums, "19 + 275 + 12052 + 5820 = **18166**") {
		t.Errorf("the row sums read %q", sums)
	}
	if energy := linesOf(shown.Panel("energy")); strings.Count(energy, "132883596") != 2 {
		t.Errorf("the two energies read %q", energy)
	}
}

func TestTheWorkedMagnitudesAndPhases(t *testing.T) {
	want := [][]float64{
		{18166, 11153.92, 4510, 11153.92},
		{13249.16, 14553.51, 11279.95, 3644.95},
		{5976, 9977.59, 15376, 9977.59},
		{13249.16, 3644.95, 11279.95, 14553.51},
	}
	shown := lessontest.Run(t, dft4x4Lesson, "polar", nil)
	for u, row := range want {
		for v, magnitude := range row {
			lessontest.Near(t, fmt.Sprint("plain ", u, v), shown.Grid("magnitude").Values[u][v], magnitude, 0.005)
			lessontest.Near(t, fmt.Sprint("centred ", u, v), shown.Grid("magnitude-centered").Values[(u+2)%4][(v+2)%4], magnitude, 0.005)
		}
	}
	phases := shown.Grid("phase").Values
	lessontest.Near(t, "the phase of F(0, 1)", phases[0][1], 125.2, 0.01)
	lessontest.Near(t, "the phase of a negative F", phases[0][2], 180, 0)
}

// The walk over all figures compares real parts only.
func TestCollectingByFactorGivesEveryCoefficient(t *testing.T) {
	plain := work(workedMatrix.Default)
	for _, w := range []worked{plain, plain.centered()} {
		for i := range side * side {
			if F, _, _ := w.collect(i/side, i%side); F != w.F[i/side][i%side] {
				t.Errorf("bin %d collects to %v, want %v", i, F, w.F[i/side][i%side])
			}
		}
	}
}

func TestRoundingErrorHasNoPhase(t *testing.T) {
	row := "0.1,0.2,0.3,0.2"
	shown := lessontest.Run(t, dft4x4Lesson, "polar", figure.Settings{"f": strings.Repeat(row+";", 3) + row})
	lessontest.Near(t, "the phase of an empty bin", shown.Grid("phase").Values[0][2], 0, 0)
}

func TestThe4x4Prompts(t *testing.T) {
	lessontest.Prompts(t, dft4x4Lesson, map[string]lessontest.Measure{
		"stripes": func(_, after lessontest.Shown) any {
			cells := after.Grid("spectrum").Text
			wantText(t, "the first row", fmt.Sprint(cells[0]), "[80 32 0 32]")
			return float64(len(slices.DeleteFunc(slices.Concat(cells...), func(text string) bool { return text == "0" })))
		},
		"constant": func(_, after lessontest.Shown) any {
			end := after.Panel("plane").Marks[0]
			return math.Hypot(end.X, end.Y)
		},
		"moved-pixel": func(before, after lessontest.Shown) any {
			changed := func(id string) bool {
				return !slices.EqualFunc(before.Grid(id).Values, after.Grid(id).Values, slices.Equal)
			}
			lessontest.Near(t, "a magnitude", after.Grid("magnitude").Values[1][3], 8, 0)
			magnitude, phase := changed("magnitude"), changed("phase")
			return []bool{magnitude && !phase, phase && !magnitude, magnitude && phase, !magnitude && !phase}
		},
		"only-dc": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "another pixel", after.Grid("inverse").Values[3][1], 1135.375, 0)
			return after.Grid("inverse").Values[0][0]
		},
	})
}

func TestSmallNumbersShowEveryArrow(t *testing.T) {
	note := func(set figure.Settings) string {
		return lessontest.Run(t, dft4x4Lesson, "terms", set).Panel("plane").Note
	}
	if !strings.Contains(note(nil), ": 11.") {
		t.Errorf("the example's note is %q", note(nil))
	}
	for i := range side * side {
		if i > 0 { // the arrows of DC all point one way
			wantText(t, fmt.Sprint("the note of bin ", i), note(figure.Settings{"f": smallNumbers, "u": fmt.Sprint(i / side), "v": fmt.Sprint(i % side)}), "")
		}
	}
}

func TestCellsAreJudgedAsOnPaper(t *testing.T) {
	for _, c := range []struct {
		figure, panel string
		right, wrong  complex128
	}{
		{"tables", "spectrum", -6430 + 9114i, -6430 - 9114i},
		{"terms", "factors", -1i, 1i},
		{"terms", "terms", -2i, 2},
		{"polar", "magnitude", 11153.9, 11153},
		{"polar", "phase", 125, -54.8},
		{"inverse", "inverse", 2, 32},
	} {
		blank := lessontest.Run(t, dft4x4Lesson, c.figure, nil).Grid(c.panel).Blanks[1]
		if !blank.Accepts(c.right) || blank.Accepts(c.wrong) {
			t.Errorf("the cell (0, 1) of %s wants %v ± %v", c.panel, blank.Want, blank.Within)
		}
	}
}

func TestTheProblemsAnswer(t *testing.T) {
	set := figure.Settings{"f": "3,0,0,0;0,0,4,0;0,0,0,0;0,6,0,0"}
	wantText(t, "F(1, 1) and F(1, 2)", fmt.Sprint(lessontest.Run(t, dft4x4Lesson, "tables", set).Grid("spectrum").Text[1][1:3]), "[9 + 4j 3 − 10j]")
	lessontest.Near(t, "the phase", lessontest.Run(t, dft4x4Lesson, "polar", set).Grid("phase").Values[1][1], 24, 0.05)
}

func TestTheInverseReturnsTheMatrixOnlyWithEveryWave(t *testing.T) {
	for waves := 1; waves <= len(realWaves); waves++ {
		got := lessontest.Run(t, dft4x4Lesson, "inverse", figure.Settings{"waves": fmt.Sprint(waves)}).Grid("inverse").Values
		if slices.EqualFunc(got, workedMatrix.Default, slices.Equal) != (waves == len(realWaves)) {
			t.Errorf("%d waves give %v", waves, got)
		}
	}
}

func TestMathematicaConventions(t *testing.T) {
	for parameters, want := range map[string]string{"signal": "−6430 + 9114j", "default": "−1607.5 − 2278.5j", "data": "−401.88 − 569.62j"} {
		shown := lessontest.Run(t, dft4x4Lesson, "conventions", figure.Settings{"parameters": parameters})
		wantText(t, parameters, shown.Grid("theirs").Text[0][1], want)
	}
}
