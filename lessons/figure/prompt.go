package figure

import (
	"math"
	"math/cmplx"
	"slices"
)

// Try is a prompt: a question about what a change to the figure will do. The
// figure goes to From while the student predicts, and then to Set. Both start
// from the figure's defaults and its own picture, and leave other figures alone.
type Try struct {
	// ID names the prompt to the test that holds its right answer.
	ID string
	// Ask names the change and asks for its outcome, without giving that away.
	Ask string
	// Do labels a prompt that asks nothing.
	Do string
	// See explains the outcome, once the figure shows it.
	See       string
	From, Set Settings

	// By is the form of the prediction.
	By Prediction
	// Unit follows a number. On is the ID of the panel to watch, which a phone
	// brings forward; a place is picked on it.
	Unit, On string
	// Guesses are the right answer and the usual misconceptions. Only choices are shown.
	Guesses []Guess
}

// Prediction is the form in which a student answers a [Try].
type Prediction string

// The forms.
const (
	ByChoice Prediction = ""
	ByNumber Prediction = "number"
	ByPlace  Prediction = "place"
)

// Guess is an answer that students give to a [Try].
type Guess struct {
	// Text is a choice.
	Text string
	// Value is a number, and (X, Y) a place in the panel's own coordinates. A
	// prediction counts as this guess if it is no further away than Within.
	Value, X, Y, Within float64
	Right               bool
	// Why answers a wrong guess: it says what is mistaken in the thinking behind it.
	Why string
}

// Match returns the first guess that a predicted number, or else a place, counts as.
func (t Try) Match(value float64, place Point) (Guess, bool) {
	i := slices.IndexFunc(t.Guesses, func(g Guess) bool {
		if t.By == ByPlace {
			return math.Hypot(place.X-g.X, place.Y-g.Y) <= g.Within
		}
		return isWithin(complex(value, 0), complex(g.Value, 0), g.Within)
	})
	if i < 0 {
		return Guess{}, false
	}
	return t.Guesses[i], true
}

// Blank is a cell of a [Grid] that the student can work out by hand and have checked.
type Blank struct {
	// X and Y are the cell's row and column.
	X, Y int
	Want complex128
	// Within allows for the rounding of a calculation on paper; 0 asks for the exact value.
	Within float64
	// Hint says how the cell is worked out, without its result.
	Hint string
}

// Accepts reports whether a value is right for the cell.
func (b Blank) Accepts(value complex128) bool { return isWithin(value, b.Want, b.Within) }

// isWithin allows for decimals, such as 0.1, that binary numbers cannot hold.
func isWithin(got, want complex128, tolerance float64) bool {
	return cmplx.Abs(got-want) <= tolerance+1e-9*max(1, cmplx.Abs(want))
}
