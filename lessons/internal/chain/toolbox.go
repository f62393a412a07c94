package chain

import (
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
)

// Tool is an operation as a chain's editor offers it.
type Tool struct {
	ID, Title, Group, Summary string
	// Start is a new step of this operation, as a chain spells it, and Step the same for the editor.
	Start  string
	Step   figure.EditedStep
	Fields []Field
}

// Field is one parameter, as one of the figures' own controls.
type Field struct {
	Control figure.Control
	Kind    ops.Kind
	// Default is the spelled value of a parameter that a step leaves out.
	Default string
	// Typed is the range that a slider's box takes, which is wider than its track.
	Typed struct{ Min, Max, Step float64 }
}

// drawnTarget stands in for a target histogram with a weight for every level,
// which nobody could type. Running the step spreads it over the levels.
var drawnTarget = []float64{1, 4, 9, 9, 4, 1}

// Toolbox returns every operation and noise, suited to pictures whose white is top.
func Toolbox(top int) []Tool {
	var tools []Tool
	for _, op := range slices.Concat(ops.All(), ops.Noises()) {
		op = op.For(top)
		start := op.Start()
		if op.ID == "match" {
			start.Params["target"] = drawnTarget
		}
		tool := Tool{
			ID: op.ID, Title: op.Title, Group: op.Group, Summary: op.Summary,
			Start: figure.SpellChain([]figure.ChainStep{{Step: start}}),
		}
		if steps, err := figure.ReadChain(tool.Start); err == nil {
			tool.Step = steps[0]
		}
		for _, p := range op.Params {
			field := Field{Control: control(p), Kind: p.Kind, Default: figure.SpellParam(p.Default)}
			field.Typed.Min, field.Typed.Max, field.Typed.Step = max(p.Min, -typedLimit), min(p.Max, typedLimit), p.Step
			if p.Kind == ops.Number {
				field.Typed.Step = anyFraction
			}
			tool.Fields = append(tool.Fields, field)
		}
		tools = append(tools, tool)
	}
	return tools
}

const (
	typedLimit = 1e6
	// anyFraction is a step that is not whole, and so lets any value be typed.
	anyFraction = 0.5
	// largestGrid is the most rows or columns that the editor's buttons give a matrix.
	largestGrid = 15
)

func control(p ops.Param) figure.Control {
	var when figure.Condition
	if p.When.Param != "" {
		when = figure.Condition{Control: p.When.Param, Values: []string{p.When.Is}}
	}
	switch p.Kind {
	case ops.Boolean:
		return figure.Switch{ID: p.Name, Label: p.Label, When: when}
	case ops.Text:
		return figure.Source{ID: p.Name, Label: p.Label, When: when}
	case ops.List, ops.Matrix:
		matrix := figure.Matrix{ID: p.Name, Label: p.Label, When: when}
		if p.Kind == ops.Matrix {
			matrix.MaxRows = largestGrid
		}
		if p.Length == 0 {
			matrix.MaxCols = largestGrid
		}
		return matrix
	}
	if choices := Choices(p); choices != nil {
		choice := figure.Choice{ID: p.Name, Label: p.Label, When: when}
		for _, value := range choices {
			choice.Options = append(choice.Options, figure.Option{Value: value, Label: capitalized(value)})
		}
		return choice
	}
	return figure.Slider{
		ID: p.Name, Label: p.Label, Min: p.Slider.Min, Max: p.Slider.Max, Step: p.Slider.Step, Log: p.Slider.Log, When: when,
	}
}

// Choices returns the spelled values of a parameter that is better picked from
// a list than set by a slider, and nil for any other.
func Choices(p ops.Param) []string {
	if p.Kind != ops.Integer {
		return p.Choices
	}
	var choices []string
	if !p.Required && p.Default == nil {
		choices = append(choices, figure.SpellParam(nil))
	} else if p.Min+p.Step != p.Max {
		return nil
	}
	for value := p.Slider.Min; value <= p.Slider.Max; value += p.Step {
		choices = append(choices, strconv.Itoa(int(value)))
	}
	return choices
}

func capitalized(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
