package ops

import (
	"math"
	"math/bits"
)

// Kind is the type of a parameter's value.
type Kind string

// The kinds, with the Go type of their Default and Start.
const (
	Number  Kind = "number"  // float64
	Integer Kind = "integer" // float64
	Choice  Kind = "choice"  // string
	Boolean Kind = "boolean" // bool
	List    Kind = "list"    // []float64
	Matrix  Kind = "matrix"  // [][]float64
	Text    Kind = "text"    // string
)

// Param describes one parameter of an operation.
type Param struct {
	Name, Label string
	Kind        Kind
	// Min and Max bound a number, or each entry of a list or matrix. They are
	// finite, and are themselves allowed.
	Min, Max float64
	// Step is the distance between an Integer's values, counted from Min: 2 for
	// an odd size.
	Step float64
	// Choices lists the values of a Choice.
	Choices []string
	// Length is how many numbers a List or a row of a Matrix has, or 0 if that
	// is free.
	Length int
	// Required is set if a step must give a value.
	Required bool
	// Default stands in for a value that is left out. If it is nil and the
	// parameter is not required, the operation works a value out, and a step
	// may give nil to ask for that.
	Default any

	// Start is a value that shows the operation well, for a new step.
	Start any
	// Slider is the useful part of the range.
	Slider Slider
	// When, unless it is zero, says when the parameter has any effect.
	When Condition

	// minRows and maxRows bound the height of a Matrix.
	minRows, maxRows int
	// adapt suits Start and Slider to an image's Max.
	adapt func(p *Param, top int)
}

// Slider is a range of values for a control.
type Slider struct {
	Min, Max, Step float64
	// Log is set if the values are best spread by their ratio.
	Log bool
}

// Condition holds when the Choice named Param has the value Is.
type Condition struct{ Param, Is string }

// A number lies within ±huge, and a positive one is at least tiny, so that the
// formulas can square them and divide by them.
const tiny, huge = 1e-30, 1e30

func linear(low, high, step float64) Slider { return Slider{Min: low, Max: high, Step: step} }

func logarithmic(low, high, step float64) Slider {
	return Slider{Min: low, Max: high, Step: step, Log: true}
}

// The constructors below make required parameters, until optional is applied.

func number(name, label string, start float64, slider Slider) Param {
	return Param{Name: name, Label: label, Kind: Number, Min: -huge, Max: huge, Required: true, Start: start, Slider: slider}
}

func integer(name, label string, start, low, high float64) Param {
	p := number(name, label, start, linear(low, high, 1))
	p.Kind, p.Min, p.Max, p.Step = Integer, low, high, 1
	return p
}

// level is a number in the image's own units; start and end are for 8 bits.
func level(name, label string, start, end float64) Param {
	p := number(name, label, start, linear(0, end, 1))
	p.adapt = func(p *Param, top int) {
		p.Start, p.Slider.Max = scaleLevel(start, top), max(scaleLevel(end, top), 1)
	}
	return p
}

func scaleLevel(r float64, top int) float64 { return math.Round(r * float64(top) / 255) }

// bitCount is an integer from first on, with one value for each bit of the
// image's depth.
func bitCount(name, label string, start, first float64) Param {
	p := integer(name, label, start, first, first+maxDepth-1)
	p.adapt = func(p *Param, top int) {
		p.Slider.Max = first + float64(bits.Len(uint(top))) - 1
		p.Start = max(math.Floor(start*p.Slider.Max/(first+7)), first)
	}
	p.adapt(&p, 255)
	return p
}

// window is the side of a square window.
func window(start, end float64) Param {
	p := integer("size", "Window size", start, 1, maxWindow)
	p.Step, p.Slider = 2, linear(1, end, 2)
	return p
}

func choice(name, label, start string, choices ...string) Param {
	return Param{Name: name, Label: label, Kind: Choice, Choices: choices, Required: true, Start: start}
}

func boolean(name, label string, start bool) Param {
	return Param{Name: name, Label: label, Kind: Boolean, Required: true, Start: start}
}

func list(name, label string, length int, start []float64, slider Slider) Param {
	p := number(name, label, 0, slider)
	p.Kind, p.Length, p.Start = List, length, start
	return p
}

func matrix(name, label string, minRows, maxRows, cols int, start [][]float64) Param {
	p := number(name, label, 0, Slider{})
	p.Kind, p.Length, p.Start, p.minRows, p.maxRows = Matrix, cols, start, minRows, maxRows
	return p
}

// optional makes the starting value the default.
func (p Param) optional() Param {
	p.Required, p.Default = false, p.Start
	return p
}

// automatic lets the value be nil, which it is unless a step gives one.
func (p Param) automatic() Param {
	p.Start = nil
	return p.optional()
}

func (p Param) startingAt(start any) Param {
	p.Start = start
	return p
}

func (p Param) within(low, high float64) Param {
	p.Min, p.Max = low, high
	return p
}

func (p Param) positive() Param { return p.within(tiny, huge) }

func (p Param) notNegative() Param { return p.within(0, huge) }

func (p Param) when(param, is string) Param {
	p.When = Condition{Param: param, Is: is}
	return p
}
