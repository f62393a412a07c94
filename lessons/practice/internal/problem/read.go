package problem

import (
	"errors"
	"slices"

	"pixelwave/lessons/internal/typed"
)

// Read returns the field's numbers from what was typed or chosen. Its errors
// are clauses for the student.
func (f Field) Read(text string) ([]float64, error) {
	form := typed.Form{Unit: f.Unit, Whole: f.Decimals == 0}
	switch {
	case f.Options != nil:
		if i := slices.Index(f.Options, text); i >= 0 {
			return []float64{float64(i)}, nil
		}
		return nil, errors.New("choose an answer")
	case f.isComplex:
		z, err := form.Complex(text)
		return []float64{real(z), imag(z)}, err
	case f.Count > 1:
		return form.List(text, f.Count)
	}
	v, err := form.Number(text)
	return []float64{v}, err
}
