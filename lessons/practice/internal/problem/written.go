package problem

import "pixelwave/engine/ops"

// Written is the answer to a problem whose one field is a typed formula. It is
// data alone, so that posing the problem needs none of the code that marks it.
type Written struct {
	// Answer is one formula that is right.
	Answer string
	// Values are the free names, each with a value for every trial.
	Values []Trials
	// Second is set if there is a picture b as well as f, and Color if both are in colour.
	Second, Color bool
	// Even keeps the pictures' sizes even.
	Even bool
	// Allowed are the operations that may be called, and Withheld the language's
	// own functions that may not.
	Allowed, Withheld []string
	Slips             []Slip
	// Step, if the table has this very operation, returns it for a trial's values.
	Step func(values map[string]float64) ops.Step
}

// TrialCount is how many pictures a formula is run on.
const TrialCount = 4

// Trials is a free name with its values.
type Trials struct {
	Name   string
	Values [TrialCount]float64
}

// Slip is a usual wrong formula.
type Slip struct {
	Source string
	// Says names the mistake and puts it right.
	Says string
}

// Names returns those that have values without a line of the formula.
func (w *Written) Names() []string {
	names := []string{"f"}
	if w.Second {
		names = append(names, "b")
	}
	for _, trials := range w.Values {
		names = append(names, trials.Name)
	}
	return names
}
