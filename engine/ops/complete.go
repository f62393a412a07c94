package ops

// Complete returns the step with a checked value for every parameter, in the Go
// type of its [Kind], or the error that [Run] would give for those values.
func (s Step) Complete() (Step, error) {
	_, a, err := s.resolve()
	return Step{Op: s.Op, Params: a}, err
}
