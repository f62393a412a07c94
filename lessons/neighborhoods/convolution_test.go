package neighborhoods

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/windows"
	"pixelwave/lessons/internal/lessontest"
)

func same(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %q, want %q", what, got, want)
	}
}

func TestSlidingOverAnImpulse(t *testing.T) {
	for operation, want := range map[string]string{"correlate": "0, 1, 2, 4, 2, 8, 0, 0", "convolve": "0, 8, 2, 4, 2, 1, 0, 0"} {
		table := lessontest.Run(t, convolutionLesson, "slide", figure.Settings{"operation": operation, "x": "7"}).Grid("table")
		same(t, operation, listed(table.Values[3][2:10]), want)
	}
	shown := lessontest.Run(t, convolutionLesson, "slide", figure.Settings{"unflipped": "1"})
	same(t, "the slip", shown.Panel("correlation").Note, "0, 1, 2, 4, 2, 8, 0, 0")
	same(t, "the convolution", shown.Panel("convolution").Note, "0, 8, 2, 4, 2, 1, 0, 0")

	shown = lessontest.Run(t, convolutionLesson, "slide", figure.Settings{"h": "1,2,4,2,1"})
	same(t, "a symmetric correlation", shown.Panel("correlation").Note, shown.Panel("convolution").Note)
}

func TestSlidingProductsAddUpToTheOutput(t *testing.T) {
	for _, operation := range []string{"correlate", "convolve"} {
		set := figure.Settings{"operation": operation, "x": "1", "f": "3,-1,4,1,5,9,2,6"}
		table := lessontest.Run(t, convolutionLesson, "slide", set).Grid("table").Values
		lessontest.Near(t, operation, 12*raster.FromRows(table[2:3], 1).Mean(), table[3][3], 1e-9)
	}
}

func TestThreeTapsPassLowOrHigh(t *testing.T) {
	for _, c := range [][5]string{
		{"0.5", "0.5", "2", "0", "low-pass"}, {"-0.5", "-0.5", "0", "2", "high-pass"},
		{"0.3", "-0.3", "1", "1", "neither"}, {"0.1", "-0.7", "0.4", "1.6", "high-pass"},
		{"1", "-0.9", "1.1", "0.9", "neither"},
	} {
		shown := lessontest.Run(t, convolutionLesson, "taps", figure.Settings{"d": c[0], "e": c[1]})
		if got := [5]string{c[0], c[1], shown.Readout("slow"), shown.Readout("fast"), shown.Readout("kind")}; got != c {
			t.Errorf("got %v, want %v", got, c)
		}
	}
}

func TestAKernelIsNamedByWhereItsGainPeaks(t *testing.T) {
	for d := -10.0; d <= 10; d++ {
		for e := -10.0; e <= 10; e++ {
			want := "neither"
			if _, omega := windows.Peak([]float64{d / 10, 1, e / 10}); omega == math.Pi {
				want = "high-pass"
			} else if omega == 0 && d+e != 0 {
				want = "low-pass"
			}
			same(t, figure.Textf("[%v 1 %v]", d/10, e/10), windows.PassKind(d/10, e/10), want)
		}
	}
}
