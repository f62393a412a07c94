//go:build !js

package practice_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pixelwave/lessons"
	"pixelwave/lessons/internal/course"
	"pixelwave/lessons/practice"
	"pixelwave/lessons/practice/internal/generators"
	"pixelwave/lessons/practice/internal/writing"
)

var taught = course.Course{Chapters: lessons.Chapters()}

func TestEveryLessonEndsInExercises(t *testing.T) {
	for _, lesson := range taught.Lessons() {
		if len(practice.Exercises(lesson.ID)) == 0 {
			t.Errorf("%s has no exercises", lesson.ID)
		}
	}
}

func TestMarkingPointsToFiguresThatExist(t *testing.T) {
	pointers := map[string]bool{}
	for _, g := range slices.Concat(slices.AppendSeq(slices.Collect(maps.Values(generators.ByLesson)), maps.Values(writing.ByLesson))...) {
		pointers[g.See] = true
		for seed := range uint32(20) {
			p, _ := g.Draw(seed)
			for _, m := range p.Mistakes {
				pointers[m.See] = true
			}
		}
	}
	for see := range pointers {
		lesson, id, _ := strings.Cut(see, "/")
		if _, err := taught.Figure(lesson, id); err != nil {
			t.Errorf("there is no figure %s", see)
		}
	}
}
