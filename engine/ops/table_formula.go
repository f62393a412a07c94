package ops

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"pixelwave/engine/formula"
	"pixelwave/engine/raster"
)

const formulaID = "formula"

func formulaOperations() []Operation {
	return []Operation{{
		ID: formulaID, Title: "Formula",
		Summary: "Runs typed lines such as g = f + 2*(f − box(f, 5)), with the step's input as f, and gives the value of the last.",
		Params:  []Param{{Name: "source", Label: "Formula", Kind: Text, Required: true, Start: "g = f + 2*(f - box(f, 5))"}},
		check: func(a args) error {
			_, err := a.formula()
			return err
		},
		attempt: func(f *raster.Image, a args) (*raster.Image, error) {
			program, _ := a.formula()
			return program.Evaluate(formula.Inputs{Images: map[string]*raster.Image{"f": f}})
		},
	}}
}

// formula returns a step's program, in which only f may be free.
func (a args) formula() (*formula.Program, error) {
	program, err := ParseFormula(get[string](a, "source"))
	if err != nil {
		return nil, err
	}
	return program, program.Needs("f")
}

// ParseFormula reads a formula that may call every operation of the table.
func ParseFormula(source string) (*formula.Program, error) { return formula.Parse(source, library{}) }

// Evaluate returns the value of a formula's last line. Like [Run], it first
// checks the images.
func Evaluate(source string, in formula.Inputs) (*raster.Image, error) {
	program, err := ParseFormula(source)
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(in.Images)) {
		if err := (Operation{}).admit(in.Images[name], nil); err != nil {
			return nil, fmt.Errorf("%.40s: %w", name, err)
		}
	}
	return program.Evaluate(in)
}

// library is the table as a formula sees it. A formula cannot call another.
type library struct{}

func (library) IDs() []string {
	var ids []string
	_, _, all := tables()
	for _, op := range all {
		if op.ID != formulaID {
			ids = append(ids, op.ID)
		}
	}
	return ids
}

func (library) Params(id string) ([]formula.Param, bool) {
	op, err := Find(id)
	params := make([]formula.Param, len(op.Params))
	for i, p := range op.Params {
		params[i] = formula.Param{Name: p.Name, Kind: string(p.Kind), Choices: p.Choices, Required: p.Required}
	}
	return params, err == nil && id != formulaID
}

func (library) Run(id string, params map[string]any, f *raster.Image) (*raster.Image, error) {
	return Run(Step{id, params}, f)
}

// The work per sample of an operation that states none, and of one that pads
// and transforms.
const usualWork, transformWork = 40, 150

func (library) Estimate(id string, params map[string]any, f *raster.Image) (rows, cols int, work float64) {
	rows, cols = f.Rows, f.Cols
	op, a, err := Step{id, params}.resolve()
	if err != nil {
		return rows, cols, 0
	}
	if a["rows"] != nil && a["columns"] != nil {
		rows, cols = a.integer("rows"), a.integer("columns")
	} else {
		rows, cols = turnedSize(id, f, a)
	}
	perSample := usualWork
	if a["pad"] != nil || id == "spectrum" {
		perSample = transformWork
	}
	if op.fits != nil {
		if stated, ok := errors.AsType[statedWork](op.fits(f, a)); ok {
			perSample += int(stated)
		}
	}
	pixels := max(float64(rows)*float64(cols), float64(f.Rows)*float64(f.Cols))
	return rows, cols, float64(perSample) * pixels * float64(f.Channels)
}

// statedWork is how [checkWork] answers for an image that has no samples: with the
// work per sample, which a formula adds up over all its steps.
type statedWork int

func (statedWork) Error() string { return "the image has no samples" }
