// Package practice poses the exercises that end each lesson, and marks them.
//
// An exercise makes endless problems, and its ID with a seed names one of them
// for good. Marking works out the usual wrong answers too, so that it can name
// the mistake behind one.
package practice

import (
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
	"pixelwave/lessons/practice/internal/generators"
	"pixelwave/lessons/practice/internal/problem"
	"pixelwave/lessons/practice/internal/writing"
)

// Exercise is one kind of problem.
type Exercise struct{ ID, Title string }

// generatorsOf returns a lesson's exercises, with those that ask for a formula last.
func generatorsOf(lesson string) []problem.Generator {
	return slices.Concat(generators.ByLesson[lesson], writing.ByLesson[lesson])
}

// Exercises returns those that end a lesson.
func Exercises(lesson string) []Exercise {
	var exercises []Exercise
	for _, g := range generatorsOf(lesson) {
		exercises = append(exercises, Exercise{g.ID, g.Title})
	}
	return exercises
}

// maxSeed keeps a seed short enough to copy from paper.
const maxSeed = 999_999

// Ref names one problem.
type Ref struct {
	Lesson, Exercise string
	// Seed is from 0 to 999999.
	Seed int
}

func checkSeed(seed int) error {
	if seed < 0 || seed > maxSeed {
		return fmt.Errorf("the seed must be from 0 to %d, not %d", maxSeed, seed)
	}
	return nil
}

func (ref Ref) draw() (problem.Generator, problem.Problem, error) {
	if err := checkSeed(ref.Seed); err != nil {
		return problem.Generator{}, problem.Problem{}, err
	}
	for _, g := range generatorsOf(ref.Lesson) {
		if g.ID == ref.Exercise {
			p, _ := g.Draw(uint32(ref.Seed))
			return g, p, nil
		}
	}
	return problem.Generator{}, problem.Problem{}, fmt.Errorf("the lesson %q has no exercise %q", ref.Lesson, ref.Exercise)
}

// posed is a problem as the page shows it.
type posed struct {
	Ref
	Title, Question string
	Given           []render.Panel
	// Columns is the width of the grid of pictures in a visual problem, and otherwise 0.
	Columns      int
	Descriptions []string
	Fields       []field
	Solution     []string
	Working      []render.Panel
	See          link
}

type field struct {
	Label, Unit, Hint string
	Options           []string
	IsList            bool
	// Answer is the right one, as it should be typed.
	Answer string
	// Names is set if the answer is a formula: it lists those that have values.
	// Allowed are then the operations that it may call, and Withheld the functions that it may not.
	Names, Allowed, Withheld []string
}

// link leads to a figure, or without one to a whole lesson.
type link struct{ Lesson, Figure string }

func linkTo(see string) link {
	lesson, id, _ := strings.Cut(see, "/")
	return link{lesson, id}
}

// whole is large enough for no picture to be reduced.
var whole = render.Screen{Side: 256, Density: 1}

// Pose returns a problem and its worked solution, for the page. A visual
// problem asks for the sample that it is made from.
func Pose(ref Ref, sample func(id string) (*raster.Image, error)) (any, error) {
	g, p, err := ref.draw()
	if err != nil {
		return nil, err
	}
	shown := posed{
		Ref: ref, Title: g.Title, Question: p.Question,
		Solution: p.Solution, Working: render.Panels(p.Working, whole), See: linkTo(g.See),
	}
	if p.Pictures != nil {
		shown.Columns, shown.Descriptions = p.Pictures.Columns, p.Pictures.Descriptions
		if p.Given, err = drawPictures(p.Pictures, sample); err != nil {
			return nil, err
		}
	}
	shown.Given = render.Panels(p.Given, whole)
	for i, answer := range p.Spell(p.Answer) {
		f := p.Fields[i]
		shown.Fields = append(shown.Fields, field{Label: f.Label, Unit: f.Unit, Hint: f.Hint(), Options: f.Options, IsList: f.Count > 2, Answer: answer})
	}
	if w := p.Written; w != nil {
		f := &shown.Fields[0]
		f.Names, f.Allowed, f.Withheld = w.Names(), w.Allowed, w.Withheld
		f.Hint = fmt.Sprintf("One or more lines. These names have values: %s. The built-in operation is not available.", strings.Join(f.Names, ", "))
	}
	return shown, nil
}

func drawPictures(pictures *problem.Pictures, sample func(id string) (*raster.Image, error)) ([]figure.Panel, error) {
	if pictures.Sample == "" {
		return pictures.Draw(nil), nil
	}
	f, err := sample(pictures.Sample)
	if err != nil {
		return nil, err
	}
	return pictures.Draw(f), nil
}

type marked struct {
	Outcome   problem.Outcome
	Fields    []problem.Remark
	Diagnoses []diagnosis
}

type diagnosis struct {
	Says string
	See  link
}

// Mark returns the marking of what was typed in each field of a problem, for the page.
func Mark(ref Ref, typed []string) (any, error) {
	g, p, err := ref.draw()
	if err != nil {
		return nil, err
	}
	if len(typed) != len(p.Fields) {
		return nil, fmt.Errorf("the problem has %d answers, not %d", len(p.Fields), len(typed))
	}
	var verdict problem.Verdict
	if p.Written == nil {
		verdict = p.Mark(typed)
	} else if verdict, err = markWritten(g, p, typed[0]); err != nil {
		return nil, err
	}
	result := marked{Outcome: verdict.Outcome, Fields: verdict.Fields}
	for _, m := range verdict.Mistakes {
		result.Diagnoses = append(result.Diagnoses, diagnosis{m.Says, linkTo(m.See)})
	}
	return result, nil
}
