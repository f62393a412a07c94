//go:build !part || together

package lessons

import (
	"slices"
	"strings"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
)

func init() {
	calls["readFormula"] = typed((*Lab).readFormula)
	calls["formulaNames"] = typed((*Lab).formulaNames)
}

type formulaRequest struct {
	Source string
	// Given are the names that have values.
	Given []string
}

// readFormula finds what is wrong with a formula without running it.
func (l *Lab) readFormula(request formulaRequest) (figure.Typed, error) {
	read := figure.Typed{Source: request.Source}
	program, err := ops.ParseFormula(request.Source)
	if err == nil {
		read.Math, err = program.Typeset(), program.Needs(request.Given...)
	}
	read.Problem = figure.ProblemOf(request.Source, err)
	return read, nil
}

// nameGroup is a section of the editor's reference.
type nameGroup struct {
	Title string
	// Operations is set for a group of the table of operations.
	Operations bool
	Entries    []formulaName
}

type formulaName struct {
	formula.Entry
	// Start is what completing the name writes after it: its brackets, with the values that it needs.
	Start string
	// Choices are the words that its parameters take, by parameter.
	Choices map[string][]string
}

// formulaNames lists everything that a formula can name.
func (l *Lab) formulaNames(struct{}) ([]nameGroup, error) {
	own := func(title string, entries []formula.Entry) nameGroup {
		group := nameGroup{Title: title}
		for _, entry := range entries {
			name := formulaName{Entry: entry}
			if entry.Params != "" {
				name.Params, name.Start = strings.TrimSuffix(entry.Params, "="), "()"
			}
			if entry.Name == "filter" {
				name.Choices = map[string][]string{"pad": formula.Paddings()}
			}
			group.Entries = append(group.Entries, name)
		}
		return group
	}
	groups := []nameGroup{
		own("Known names", formula.KnownNames()),
		own("Functions of a pixel", formula.PixelFunctions()),
		own("Functions of a whole image", formula.ImageFunctions()),
	}
	for _, op := range slices.Concat(ops.All(), ops.Noises()) {
		// A formula cannot call another, and the function log hides the operation.
		if op.ID == "formula" || op.ID == "log" {
			continue
		}
		at := slices.IndexFunc(groups, func(g nameGroup) bool { return g.Title == op.Group })
		if at < 0 {
			at, groups = len(groups), append(groups, nameGroup{Title: op.Group, Operations: true})
		}
		groups[at].Entries = append(groups[at].Entries, operationName(op))
	}
	return groups, nil
}

func operationName(op ops.Operation) formulaName {
	const longestValue = 40
	name := formulaName{Start: "(f", Choices: map[string][]string{}}
	name.Entry = formula.Entry{Name: formula.Name(op.ID), Params: "f", Summary: op.Title + ". " + op.Summary}
	for _, p := range op.Params {
		label := ", " + formula.Name(p.Name)
		if name.Params += label; p.Default != nil {
			name.Params += "=" + typedValue(p.Default)
		}
		if value := typedValue(p.Start); p.Required && len(value) <= longestValue {
			name.Start += label + "=" + value
		} else if p.Required {
			name.Start += label + "=[1 4 1]"
		}
		if p.Kind == ops.Choice {
			name.Choices[formula.Name(p.Name)] = p.Choices
		}
	}
	name.Start += ")"
	return name
}

// typedValue writes a parameter's value as a formula does.
func typedValue(value any) string {
	switch v := value.(type) {
	case string:
		return `"` + v + `"`
	case bool:
		if v {
			return "true"
		}
		return "false"
	case []float64, [][]float64:
		return "[" + strings.NewReplacer(",", " ", ";", "; ").Replace(figure.SpellParam(v)) + "]"
	}
	return figure.SpellParam(value)
}
