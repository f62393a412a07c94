package lessons

import (
	"errors"
	"slices"
	"strings"

	"pixelwave/lessons/figure"
	answers "pixelwave/lessons/internal/typed"
)

// guessRequest is a prediction: a number as Typed, or the place (X, Y).
type guessRequest struct {
	Lesson, Figure, Prompt string
	Typed                  string
	X, Y                   float64
}

type judgedGuess struct {
	// Guess is nil for an answer that the prompt does not expect.
	Guess *figure.Guess
}

func (l *Lab) judgeGuess(request guessRequest) (judgedGuess, error) {
	f, err := taught.Figure(request.Lesson, request.Figure)
	if err != nil {
		return judgedGuess{}, err
	}
	i := slices.IndexFunc(f.Tries, func(try figure.Try) bool { return try.ID == request.Prompt })
	if i < 0 {
		return judgedGuess{}, errors.New("this figure has no such question")
	}
	var value float64
	if f.Tries[i].By == figure.ByNumber {
		if value, err = (answers.Form{Unit: f.Tries[i].Unit}).Number(request.Typed); err != nil {
			return judgedGuess{}, err
		}
	}
	if guess, ok := f.Tries[i].Match(value, figure.Point{X: request.X, Y: request.Y}); ok {
		return judgedGuess{&guess}, nil
	}
	return judgedGuess{}, nil
}

// cellRequest is what the student has typed in row X and column Y of a grid.
type cellRequest struct {
	figureRequest
	Panel string
	X, Y  int
	Typed string
}

type judgedCell struct {
	Right  bool
	Remark string
}

func (l *Lab) judgeCell(request cellRequest) (judgedCell, error) {
	_, out, err := l.run(request.figureRequest)
	if err != nil {
		return judgedCell{}, err
	}
	var grid figure.Grid
	if panel := figure.Find(out.Panels, request.Panel); panel != nil {
		grid, _ = panel.Content.(figure.Grid)
	}
	i := slices.IndexFunc(grid.Blanks, func(b figure.Blank) bool { return b.X == request.X && b.Y == request.Y })
	if i < 0 {
		return judgedCell{}, errors.New("that cell is no longer shown")
	}
	blank := grid.Blanks[i]
	value, err := readCell(request.Typed, blank.Want)
	switch {
	case err != nil:
		return judgedCell{}, err
	case blank.Accepts(value):
		return judgedCell{true, "That is right."}, nil
	case blank.Accepts(-value):
		return judgedCell{Remark: "The size is right, but the sign is not. " + blank.Hint}, nil
	}
	return judgedCell{Remark: "That is not right yet. " + blank.Hint}, nil
}

func readCell(text string, want complex128) (complex128, error) {
	var form answers.Form
	if value, err := form.Number(text); err == nil || imag(want) == 0 && !strings.ContainsAny(text, "ij") {
		return complex(value, 0), err
	}
	return form.Complex(text)
}
