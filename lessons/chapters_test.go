package lessons

import (
	"slices"
	"testing"

	"pixelwave/lessons/figure"
)

func TestEveryLessonHasAGoalAndTwoToFourPrompts(t *testing.T) {
	for _, lesson := range taught.Lessons() {
		tries := 0
		for _, f := range lesson.Figures {
			tries += len(f.Tries)
		}
		if lesson.Goal == "" || len(lesson.Terms) == 0 || tries < 2 || tries > 4 {
			t.Errorf("%s has the goal %q, %d search terms and %d prompts", lesson.ID, lesson.Goal, len(lesson.Terms), tries)
		}
	}
}

// reserved are the names in a link that belong to the page.
var reserved = []string{"embed", "figure", "at", "problem", "assignment", "course", "view", "probe"}

func TestSharedControlsAgree(t *testing.T) {
	eachFigure(t, func(t *testing.T, lesson *figure.Lesson, f *figure.Figure) {
		for key, text := range f.Defaults() {
			if slices.Contains(reserved, key) {
				t.Errorf("%q cannot be a control's ID", key)
			}
			for _, other := range lesson.Figures {
				if theirs, shared := other.Defaults()[key]; shared && theirs != text {
					t.Errorf("%s starts at %q here and at %q in %s", key, text, theirs, other.ID)
				}
			}
		}
	})
}
