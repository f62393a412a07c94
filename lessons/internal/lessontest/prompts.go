package lessontest

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Measure finds a prompt's answer in what its figure shows before and after the
// change. It returns a float64 for a number and a [figure.Point] for a place. For
// choices it returns a []bool that says of each, in order, whether it is true.
type Measure func(before, after Shown) any

// Prompts holds the answer that each of a lesson's prompts calls right against
// its measure, by the prompt's ID. A prompt without a measure fails.
func Prompts(t *testing.T, lesson *figure.Lesson, measures map[string]Measure) {
	t.Helper()
	asked := 0
	for _, f := range lesson.Figures {
		for _, try := range f.Tries {
			asked++
			t.Run(try.ID, func(t *testing.T) {
				measure := measures[try.ID]
				if measure == nil {
					t.Fatalf("the prompt %q has no measure", try.Ask)
				}
				checkAnswer(t, try, measure(Run(t, lesson, f.ID, try.From), Run(t, lesson, f.ID, try.Set)))
			})
		}
	}
	if asked != len(measures) {
		t.Errorf("%s has %d prompts and %d measures", lesson.ID, asked, len(measures))
	}
}

// Brightest returns the row and column of the largest sample in f's first plane.
func Brightest(f *raster.Image) figure.Point {
	samples := f.Plane(0).Pix
	i := slices.Index(samples, slices.Max(samples))
	return figure.Point{X: float64(i / f.Cols), Y: float64(i % f.Cols)}
}

func checkAnswer(t *testing.T, try figure.Try, measured any) {
	var guess figure.Guess
	switch try.By {
	case figure.ByChoice:
		var stated []bool
		for _, choice := range try.Guesses {
			stated = append(stated, choice.Right)
		}
		guess.Right = slices.Equal(stated, measured.([]bool))
	case figure.ByNumber:
		guess, _ = try.Match(measured.(float64), figure.Point{})
	case figure.ByPlace:
		guess, _ = try.Match(0, measured.(figure.Point))
	}
	if !guess.Right {
		t.Errorf("the engine gives %v, which is not the right answer to %q", measured, try.Ask)
	}
}
