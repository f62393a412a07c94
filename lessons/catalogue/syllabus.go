package main

import (
	"fmt"
	"slices"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice"
)

// syllabus lists all that counts towards a student's score.
type syllabus struct {
	// Exercises are by lesson ID.
	Exercises  map[string][]task
	Challenges []task
	// Enhancement is the table of that name.
	Enhancement map[string][]string
}

// task is an exercise or a challenge. Stored progress refers to its ID.
type task struct {
	Lesson, ID, Title string
	// Link opens it.
	Link string
}

func newSyllabus() syllabus {
	s := syllabus{Exercises: map[string][]task{}, Enhancement: enhancement}
	for _, lesson := range taught.Lessons() {
		for _, exercise := range practice.Exercises(lesson.ID) {
			link := fmt.Sprintf("#/%s?problem=%s", lesson.ID, exercise.ID)
			s.Exercises[lesson.ID] = append(s.Exercises[lesson.ID], task{lesson.ID, exercise.ID, exercise.Title, link})
		}
		for _, challenge := range lesson.Challenges {
			s.Challenges = append(s.Challenges, task{lesson.ID, challenge.Value, challenge.Label, challengeLink(lesson, challenge)})
		}
	}
	return s
}

// challengeLink leads to the figure that offers a challenge, with that one chosen.
func challengeLink(lesson *figure.Lesson, challenge figure.Option) string {
	for _, f := range lesson.Figures {
		for _, control := range f.Controls {
			if choice, ok := control.(figure.Choice); ok && slices.Equal(choice.Options, lesson.Challenges) {
				return fmt.Sprintf("#/%s?%s=%s&at=%s", lesson.ID, choice.ID, challenge.Value, f.ID)
			}
		}
	}
	return "#/" + lesson.ID
}
