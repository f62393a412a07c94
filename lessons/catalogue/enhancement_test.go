package main

import (
	"slices"
	"testing"
)

func TestEnhancementNamesRealTasksInTheirOrder(t *testing.T) {
	s := newSyllabus()
	for lesson, want := range enhancement {
		var got []string
		for _, one := range slices.Concat(s.Exercises[lesson], s.Challenges) {
			if one.Lesson == lesson && slices.Contains(want, one.ID) {
				got = append(got, one.ID)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has the tasks %q, want %q", lesson, got, want)
		}
	}
}

// An assignment's link names both kinds of task as lesson.id.
func TestNoChallengeSharesAnExercisesID(t *testing.T) {
	s := newSyllabus()
	for _, challenge := range s.Challenges {
		if slices.ContainsFunc(s.Exercises[challenge.Lesson], func(e task) bool { return e.ID == challenge.ID }) {
			t.Errorf("%s has both an exercise and a challenge called %q", challenge.Lesson, challenge.ID)
		}
	}
}
