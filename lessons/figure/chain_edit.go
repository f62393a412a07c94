package figure

import (
	"fmt"
	"maps"
	"slices"

	"pixelwave/engine/ops"
)

// EditedStep is a step as a chain's editor and its file hold it. The page
// neither reads nor spells a chain itself.
type EditedStep struct {
	Op    string
	IsOff bool
	// Params are spelled, for the controls; Values are the same as numbers and
	// lists, for the file. A parameter that is in neither has its default.
	Params map[string]string
	Values map[string]any
}

// ReadChain returns the steps of a chain as a link spells it.
func ReadChain(text string) ([]EditedStep, error) {
	parsed, _, err := Chain{}.parse(text)
	if err != nil {
		return nil, err
	}
	var steps []EditedStep
	for _, step := range parsed.([]ChainStep) {
		op, _ := ops.Find(step.Op)
		edited := EditedStep{step.Op, step.Off, map[string]string{}, map[string]any{}}
		for _, p := range op.Params {
			if value := step.Params[p.Name]; p.Required || SpellParam(value) != SpellParam(p.Default) {
				edited.Params[p.Name], edited.Values[p.Name] = SpellParam(value), value
			}
		}
		steps = append(steps, edited)
	}
	return steps, nil
}

// JoinChain is the reverse of [ReadChain]. Params override Values, whose lists are []any.
func JoinChain(edited []EditedStep) (string, error) {
	steps := make([]ChainStep, len(edited))
	for i, step := range edited {
		var err error
		if steps[i], err = step.parse(); err != nil {
			return "", fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	_, text, err := Chain{}.parse(SpellChain(steps))
	return text, err
}

func (s EditedStep) parse() (ChainStep, error) {
	spelled := map[string]string{}
	for name, value := range s.Values {
		typed, ok := withTypedLists(value)
		if !ok {
			return ChainStep{}, fmt.Errorf("the value of %.40q is not a number, a word, a list or a matrix", name)
		}
		spelled[name] = SpellParam(typed)
	}
	maps.Copy(spelled, s.Params)
	var assignments []string
	for _, name := range slices.Sorted(maps.Keys(spelled)) {
		assignments = append(assignments, name+":"+spelled[name])
	}
	step, err := parseStep(s.Op, assignments)
	step.Off = s.IsOff
	return step, err
}

// withTypedLists turns JSON's lists into the matrix that [SpellParam] takes.
func withTypedLists(value any) (any, bool) {
	switch v := value.(type) {
	case map[string]any:
		return nil, false
	case []any:
		if row, ok := numbers(v); ok {
			return row, true
		}
		rows := make([][]float64, len(v))
		for i, item := range v {
			list, isList := item.([]any)
			row, ok := numbers(list)
			if !isList || !ok {
				return nil, false
			}
			rows[i] = row
		}
		return rows, true
	}
	return value, true
}

func numbers(list []any) ([]float64, bool) {
	row := make([]float64, len(list))
	for i, item := range list {
		var ok bool
		if row[i], ok = item.(float64); !ok {
			return nil, false
		}
	}
	return row, true
}
