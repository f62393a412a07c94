package lessontest

import (
	"maps"
	"slices"
	"strings"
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
				before, after := Run(t, lesson, f.ID, try.From), Run(t, lesson, f.ID, try.Set)
				checkForm(t, try, before, after)
				checkAnswer(t, try, measure(before, after))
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

// checkForm holds that a prompt is a question, which changes its figure and answers each wrong guess.
func checkForm(t *testing.T, try figure.Try, before, after Shown) {
	if !strings.Contains(try.Ask, "?") || try.See == "" || try.Do != "" || maps.Equal(try.From, try.Set) {
		t.Error("it needs a question in Ask, an explanation in See, no Do, and a change")
	}
	right := 0
	for _, guess := range try.Guesses {
		if guess.Right {
			right++
		} else if guess.Why == "" {
			t.Errorf("the wrong guess %v has no Why", guess)
		}
	}
	if right == 0 || right == len(try.Guesses) || try.By == figure.ByChoice && right > 1 {
		t.Errorf("%d of its %d guesses are right", right, len(try.Guesses))
	}
	if try.By == figure.ByPlace {
		before.Image(try.On)
		after.Image(try.On)
	}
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
