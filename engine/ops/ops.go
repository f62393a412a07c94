// Package ops is the table of the engine's named operations and their
// parameters. It checks a request, runs it, and writes it out as Python or
// MATLAB. Input from outside the engine comes through here, so the other
// packages can trust their arguments.
package ops

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
)

// Operation describes one entry of the table. Its slices are shared, and must
// not be modified.
type Operation struct {
	ID, Title, Group string
	// Summary is a sentence or two of plain text, with the formula.
	Summary string
	Params  []Param
	// Channels lists the channel counts that it takes; nil stands for any.
	Channels []int

	apply func(f *raster.Image, a args) *raster.Image
	// attempt stands in for apply where only running can show what is wrong.
	attempt func(f *raster.Image, a args) (*raster.Image, error)
	// transfer is set for a frequency filter.
	transfer func(a args) frequency.Transfer
	// check, if set, refuses values that are valid alone but not together.
	check func(a args) error
	// fits, if set, refuses an image that does not suit the values.
	fits func(f *raster.Image, a args) error
	// jumps is set where the least change of a sample can change the result a lot.
	jumps bool
}

// Step is an operation with values for its parameters. A number may be of any
// numeric type, and a list any slice; a matrix is a list of rows.
type Step struct {
	Op     string
	Params map[string]any
}

var built struct {
	once                    sync.Once
	operations, noises, all []Operation
}

// tables builds the table on first use. Entries are made by functions, and not
// held in variables, so that a program that never runs a step links none of them.
func tables() (operations, noises, all []Operation) {
	built.once.Do(func() {
		built.operations = slices.Concat(
			group("Point", pointOperations),
			group("Histogram", histogramOperations),
			group("Histogram", claheOperations),
			group("Neighbourhood", neighborhoodOperations),
			group("Frequency", frequencyOperations),
			group("Restoration", restorationOperations),
			group("Geometry", geometryOperations),
			group("Colour", colorOperations),
			group("Colour", colorModelOperations),
			group("Colour", pseudocolorOperations),
			group("Compression", compressionOperations),
			group("Morphology", morphologyOperations),
			group("Segmentation", segmentationOperations),
			group("Formula", formulaOperations),
		)
		built.noises = slices.Concat(group("Noise", noiseOperations), group("Noise", noiseModelOperations))
		built.all = slices.Concat(built.operations, built.noises)
	})
	return built.operations, built.noises, built.all
}

func group(name string, entries func() []Operation) []Operation {
	members := entries()
	for i := range members {
		members[i].Group = name
	}
	return members
}

// All returns the image-processing operations, group by group.
func All() []Operation {
	operations, _, _ := tables()
	return slices.Clone(operations)
}

// Noises returns the operations that damage an image. They are not among [All],
// but [Find], [Run] and [Script] take them like any other.
func Noises() []Operation {
	_, noises, _ := tables()
	return slices.Clone(noises)
}

// Find returns the operation with the given ID.
func Find(id string) (Operation, error) {
	var ids []string
	_, _, all := tables()
	for _, op := range all {
		if op.ID == id {
			return op, nil
		}
		ids = append(ids, op.ID)
	}
	return Operation{}, fmt.Errorf("unknown operation %s; the operations are %s", describe(id), strings.Join(ids, ", "))
}

// For returns op with its starting values and sliders suited to an image whose
// white is the level top. Without it they suit 8 bits.
func (op Operation) For(top int) Operation {
	op.Params = slices.Clone(op.Params)
	for i := range op.Params {
		if p := &op.Params[i]; p.adapt != nil {
			p.adapt(p, top)
		}
	}
	return op
}

// Start returns a step of op with every parameter at its starting value.
func (op Operation) Start() Step {
	step := Step{Op: op.ID, Params: map[string]any{}}
	for _, p := range op.Params {
		step.Params[p.Name] = p.Start
	}
	return step
}

// Run returns the result of one step, and leaves f untouched. A bad step, a bad
// image or a job past the limits is refused before any work is done, with an
// error that names the cause.
func Run(step Step, f *raster.Image) (*raster.Image, error) {
	op, a, err := step.resolve()
	if err != nil {
		return nil, err
	}
	if err := op.admit(f, a); err != nil {
		return nil, fmt.Errorf("%s: %w", op.ID, err)
	}
	var g *raster.Image
	if op.attempt == nil {
		g = op.apply(f, a)
	} else if g, err = op.attempt(f, a); err != nil {
		return nil, fmt.Errorf("%s: %w", op.ID, err)
	}
	if i := g.FirstNonFinite(); i >= 0 {
		return nil, fmt.Errorf("%s: the result overflows at %s; a sample cannot pass ±3.4e38", op.ID, place(g, i))
	}
	return g, nil
}

// Transfer returns the H by which a step multiplies the spectrum, or false if
// the step is not a valid frequency filter.
func Transfer(step Step) (frequency.Transfer, bool) {
	op, a, err := step.resolve()
	if err != nil || op.transfer == nil {
		return frequency.Transfer{}, false
	}
	return op.transfer(a), true
}

// resolve finds the step's operation and checks its values.
func (s Step) resolve() (Operation, args, error) {
	op, err := Find(s.Op)
	if err != nil {
		return op, nil, err
	}
	a, err := op.read(s.Params)
	if err == nil && op.check != nil {
		err = op.check(a)
	}
	if err != nil {
		return op, nil, fmt.Errorf("%s: %w", op.ID, err)
	}
	return op, a, nil
}
