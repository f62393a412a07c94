package compression

import (
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/compression"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestCodingPrompts(t *testing.T) {
	lessontest.Prompts(t, codingLesson, map[string]lessontest.Measure{
		"shuffled": func(before, after lessontest.Shown) any {
			if slices.Equal(before.Image("input").Pix, after.Image("input").Pix) {
				t.Error("the pixels have not moved")
			}
			was, is := before.Value("entropy"), after.Value("entropy")
			return []bool{is > 7.9, is == was, is < was}
		},
		"common": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the entropy", after.Value("entropy"), 0.29, 0)
			return after.Value("length")
		},
		"photograph": func(before, after lessontest.Shown) any {
			lessontest.Near(t, "the bits of a run", after.Value("coded")/after.Value("runs"), 17, 0)
			runs := compression.Runs(after.Image("input").Pix)
			if single := len(slices.DeleteFunc(slices.Clone(runs), func(r compression.Run) bool { return r.Length > 1 })); 2*single < len(runs) || before.Value("ratio") < 2 {
				t.Errorf("%d of %d runs are one pixel long, and one bit gives the ratio %v", single, len(runs), before.Value("ratio"))
			}
			ratio := after.Value("ratio")
			return []bool{ratio > 2, ratio >= 1, ratio < 1}
		},
		"unrelated": func(before, after lessontest.Shown) any {
			if before.Value("after") > before.Value("before")-2 {
				t.Errorf("prediction leaves the photograph %v bits", before.Value("after"))
			}
			f, e := after.Value("before"), after.Value("after")
			return []bool{e > f, e == f, e < f}
		},
	})
}

func TestTheTextbookSource(t *testing.T) {
	for _, ties := range []string{"merged", "symbol"} {
		shown := lessontest.Run(t, codingLesson, "huffman", figure.Settings{"ties": ties})
		lessontest.Near(t, "the entropy", shown.Value("entropy"), 2.14, 0)
		lessontest.Near(t, "the average length", shown.Value("length"), 2.2, 0)
		sums := shown.Grid("table").Values[6]
		lessontest.Near(t, "the table's entropy", sums[entropyColumn], 2.1435, 1e-4)
		lessontest.Near(t, "the table's length", sums[costColumn], 2.2, 1e-12)
	}
	halves := lessontest.Run(t, codingLesson, "huffman", figure.Settings{"p": "0.5,0.25,0.125,0.125"})
	lessontest.Near(t, "the efficiency for powers of ½", halves.Value("efficiency"), 100, 0)
}

func TestTheTreeGrowsAMergeAtATime(t *testing.T) {
	for merges, want := range map[string]string{
		"0": "a_{2} = …, a_{4} = …, a_{5} = …, a_{6} = …, a_{3} = …, a_{1} = …",
		"2": "a_{2} = …, a_{4} = …0, a_{5} = …10, a_{6} = …11, a_{3} = …, a_{1} = …",
		"5": "a_{2} = 00, a_{4} = 0100, a_{5} = 01010, a_{6} = 01011, a_{3} = 011, a_{1} = 1",
	} {
		plot := lessontest.Run(t, codingLesson, "huffman", figure.Settings{"merges": merges}).Panel("tree").Content.(figure.Plot)
		var labels []string
		for _, tick := range plot.Y.Ticks {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, ", "); got != want || float64(len(plot.Series)) != lessontest.Number(t, merges) {
			t.Errorf("after %s merges there are %d forks, and the words %s", merges, len(plot.Series), got)
		}
	}
}

func TestPredictionIsLosslessOnlyWithItsSigns(t *testing.T) {
	for _, predictor := range []string{"left", "above", "plane"} {
		shown := lessontest.Run(t, codingLesson, "prediction", figure.Settings{"predictor": predictor, "unsigned": "1"})
		if f := shown.Image("input"); !slices.Equal(shown.Image("decoded").Pix, f.Pix) || shown.Image("slip").Mean() < f.Mean()+50 {
			t.Errorf("with %s, the right decoding must be exact and the wrong one far too bright", predictor)
		}
	}
}
