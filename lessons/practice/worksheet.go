package practice

import (
	"errors"
	"fmt"
	"slices"

	"pixelwave/lessons/practice/internal/generators"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	mostProblems = 60
	// mostRedraws bounds the search for a problem unlike the others: a visual exercise has only a few dozen.
	mostRedraws = 20
)

// Worksheet chooses count problems, spread evenly over the lessons and then
// over their exercises. They come in the order of the lessons.
func Worksheet(lessons []string, count, seed int) ([]Ref, error) {
	return WorksheetOf(lessons, nil, count, seed)
}

// WorksheetOf is [Worksheet] with only some exercises, each named as
// "lesson.exercise". If none is named, it uses them all, except that it asks for
// typed formulas only in a lesson that has no other exercises.
func WorksheetOf(lessons, only []string, count, seed int) ([]Ref, error) {
	if err := checkWorksheet(lessons, count, seed); err != nil {
		return nil, err
	}
	r := problem.NewRandom("worksheet", uint32(seed))
	shares := map[string]int{}
	for i, order := 0, problem.Shuffled(r, lessons...); i < count; i++ {
		shares[order[i%len(order)]]++
	}
	var sheet []Ref
	used := map[string]bool{}
	for _, lesson := range lessons {
		exercises := slices.DeleteFunc(generatorsOf(lesson), func(g problem.Generator) bool {
			return len(only) > 0 && !slices.Contains(only, lesson+"."+g.ID)
		})
		if others := generators.ByLesson[lesson]; len(only) == 0 && others != nil {
			exercises = others
		}
		if len(exercises) == 0 {
			return nil, fmt.Errorf("no exercise of the lesson %q is chosen", lesson)
		}
		exercises = problem.Shuffled(r, exercises...)
		for i := range shares[lesson] {
			g := exercises[i%len(exercises)]
			sheet = append(sheet, Ref{lesson, g.ID, unusedSeed(g, r, used)})
		}
	}
	return sheet, nil
}

func unusedSeed(g problem.Generator, r *problem.Random, used map[string]bool) (seed int) {
	for range mostRedraws {
		seed = r.Int(1, maxSeed)
		p, _ := g.Draw(uint32(seed))
		if key := fmt.Sprint(g.ID, p.Question, p.Solution); !used[key] {
			used[key] = true
			break
		}
	}
	return seed
}

func checkWorksheet(lessons []string, count, seed int) error {
	if len(lessons) == 0 {
		return errors.New("choose at least one lesson")
	}
	for i, lesson := range lessons {
		if generatorsOf(lesson) == nil {
			return fmt.Errorf("there is no lesson %q", lesson)
		}
		if slices.Contains(lessons[:i], lesson) {
			return fmt.Errorf("the lesson %q is listed twice", lesson)
		}
	}
	if count < 1 || count > mostProblems {
		return fmt.Errorf("a worksheet has from 1 to %d problems, not %d", mostProblems, count)
	}
	return checkSeed(seed)
}
