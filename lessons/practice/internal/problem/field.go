package problem

import (
	"fmt"
	"math"
	"strings"

	"pixelwave/lessons/figure"
)

// Field is one box to fill in.
type Field struct {
	Label string
	// Unit follows the box, and may be typed too.
	Unit string
	// Count is how many numbers the field holds. A complex number is two.
	Count int
	// Decimals is how many are asked for; with none the answer is exact.
	Decimals int
	// Options make the field a choice, whose number is the index of one.
	Options   []string
	isComplex bool
}

// Whole asks for a whole number.
func Whole(label string) Field { return Field{Label: label, Count: 1} }

// Decimal asks for a number to so many decimals.
func Decimal(label string, decimals int) Field { return Whole(label).To(decimals) }

// List asks for count whole numbers in order.
func List(label string, count int) Field { return Field{Label: label, Count: count} }

// Complex asks for a complex number with whole parts.
func Complex(label string) Field { return Field{Label: label, Count: 2, isComplex: true} }

// Choice asks for one of the options, which are plain text without marks.
func Choice(label string, options ...string) Field {
	return Field{Label: label, Count: 1, Options: options}
}

// To returns the field with its numbers asked for to so many decimals.
func (f Field) To(decimals int) Field {
	f.Decimals = decimals
	return f
}

// In returns the field with a unit.
func (f Field) In(unit string) Field {
	f.Unit = unit
	return f
}

// Hint says what form the answer takes.
func (f Field) Hint() string {
	switch {
	case f.Options != nil:
		return ""
	case f.isComplex:
		return "in the form a + bj"
	case f.Count > 1 && f.Decimals == 0:
		return fmt.Sprintf("%d whole numbers", f.Count)
	case f.Count > 1:
		return fmt.Sprintf("%d numbers, %s", f.Count, f.rounding())
	case f.Decimals == 0:
		return "a whole number"
	}
	return f.rounding()
}

func (f Field) rounding() string {
	if f.Decimals == 1 {
		return "to 1 decimal"
	}
	return fmt.Sprintf("to %d decimals", f.Decimals)
}

// slack covers the engine's float32 rounding, as a share of the last place asked for.
const slack = 0.001

// tolerance is how far a typed number may be from the value v. With decimals it
// is just under one in the last place, so rounding either way passes.
func (f Field) tolerance(v float64) float64 {
	switch {
	case f.Decimals > 0:
		return (1 - slack) * math.Pow10(-f.Decimals)
	case isWhole(v):
		return slack
	}
	// Only a mistake gives a fraction here. The student may have rounded it, but not out of recognition.
	return math.Min(0.5, math.Abs(v)/10) + 0.01
}

func isWhole(v float64) bool { return math.Abs(v-math.Round(v)) < slack }

// misses lists the places where the typed numbers do not pass for the values.
func (f Field) misses(typed, values []float64) (places []int) {
	for i, v := range values {
		if math.Abs(typed[i]-v) > f.tolerance(v) {
			places = append(places, i)
		}
	}
	return places
}

func (f Field) tellsApart(a, b []float64) bool {
	for i := range a {
		if math.Abs(a[i]-b[i]) > f.tolerance(a[i])+f.tolerance(b[i]) {
			return true
		}
	}
	return false
}

// nearly reports whether the typed numbers look like the values rounded too soon or too far.
func (f Field) nearly(typed, values []float64) bool {
	for _, i := range f.misses(typed, values) {
		off := math.Abs(typed[i] - values[i])
		if f.Decimals == 0 || off > 5*math.Pow10(-f.Decimals) || off > math.Abs(values[i])/10 {
			return false
		}
	}
	return true
}

// inRadians reports whether an angle is right, but in radians, to a decimal or more.
func (f Field) inRadians(typed, degrees float64) bool {
	radians := degrees * math.Pi / 180
	return f.Unit == "°" && math.Abs(typed-radians) < math.Min(0.051, math.Abs(radians)/10)
}

func (f Field) spell(values []float64) string {
	switch {
	case f.Options != nil:
		return f.Options[int(values[0])]
	case f.isComplex:
		return figure.Complex(complex(values[0], values[1]))
	}
	texts := make([]string, len(values))
	for i, v := range values {
		decimals := f.Decimals
		if decimals == 0 && !isWhole(v) {
			decimals = 2
		}
		// By hand a half is rounded away from zero, where formatting would round it to even.
		texts[i] = figure.Rounded(v+math.Copysign(slack*math.Pow10(-decimals), v), decimals)
	}
	return strings.Join(texts, ", ")
}
