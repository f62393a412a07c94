package figure

import (
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/ops"
)

// maxChainSteps bounds the memory that a chain's images take.
const maxChainSteps = 16

// Chain is a list of operations that the student builds. A link spells it as
// "gaussian sigma:2~-unsharp k:3 size:5", where a minus switches a step off.
// While its condition fails it is hidden, not just disabled.
type Chain struct {
	ID, Label string
	// Default is spelled as in a link.
	Default string
	// Selection is the ID of a slider that holds the number of the step picked
	// in the list, 0 for the last. The list then takes that slider's place.
	Selection string
	When      Condition
}

// ChainStep is one step of a [Chain]. Its values have the right types, but only
// running it shows whether they are valid together and for the image.
type ChainStep struct {
	ops.Step
	Off bool
}

// Get returns the steps, which the caller must not change.
func (c Chain) Get(in *Input) []ChainStep { return valueOf[[]ChainStep](in, c) }

// MustParseChain returns the steps of a chain that a lesson spells out, and panics if it is misspelt.
func MustParseChain(text string) []ChainStep {
	steps, _, err := Chain{}.parse(text)
	if err != nil {
		panic(err)
	}
	return steps.([]ChainStep)
}

// SpellChain returns steps as [Settings] hold them, leaving out default values.
func SpellChain(steps []ChainStep) string {
	spelled := make([]string, len(steps))
	for i, step := range steps {
		op, _ := ops.Find(step.Op)
		spelled[i] = step.Op
		if step.Off {
			spelled[i] = "-" + step.Op
		}
		for _, p := range op.Params {
			if value, given := step.Params[p.Name]; given && (p.Required || SpellParam(value) != SpellParam(p.Default)) {
				spelled[i] += " " + p.Name + ":" + SpellParam(value)
			}
		}
	}
	return strings.Join(spelled, "~")
}

// automatic stands for a value that the operation works out itself.
const automatic = "auto"

// SpellParam returns the value of an operation's parameter as a chain spells it.
func SpellParam(value any) string {
	switch v := value.(type) {
	case float64:
		return spell(v)
	case bool:
		return spellBool(v)
	case string:
		return escapeText(v)
	case []float64:
		return SpellMatrix([][]float64{v})
	case [][]float64:
		return SpellMatrix(v)
	}
	return automatic
}

func (c Chain) control()        {}
func (c Chain) key() string     { return c.ID }
func (c Chain) initial() string { return c.Default }

func (c Chain) parse(text string) (any, string, error) {
	steps := []ChainStep{}
	for spelled := range strings.SplitSeq(text, "~") {
		words := strings.Fields(spelled)
		if len(words) == 0 {
			continue
		}
		step, err := parseStep(words[0], words[1:])
		if err != nil {
			return nil, "", fmt.Errorf("step %d: %w", len(steps)+1, err)
		}
		if steps = append(steps, step); len(steps) > maxChainSteps {
			return nil, "", fmt.Errorf("a chain has at most %d steps", maxChainSteps)
		}
	}
	return steps, SpellChain(steps), nil
}

func parseStep(name string, assignments []string) (ChainStep, error) {
	id, off := strings.CutPrefix(name, "-")
	op, err := ops.Find(id)
	if err != nil {
		return ChainStep{}, fmt.Errorf("there is no operation %.40q", id)
	}
	step := ChainStep{ops.Step{Op: id, Params: map[string]any{}}, off}
	for _, p := range op.Params {
		if !p.Required {
			step.Params[p.Name] = p.Default
		}
	}
	for _, assignment := range assignments {
		name, text, _ := strings.Cut(assignment, ":")
		i := slices.IndexFunc(op.Params, func(p ops.Param) bool { return p.Name == name })
		if i < 0 {
			return ChainStep{}, fmt.Errorf("%s has no parameter %.40q", id, name)
		}
		if step.Params[name], err = parseParam(op.Params[i], text); err != nil {
			return ChainStep{}, fmt.Errorf("%s of %s: %w", name, id, err)
		}
	}
	for _, p := range op.Params {
		if _, given := step.Params[p.Name]; !given {
			return ChainStep{}, fmt.Errorf("%s needs a value for %s", id, p.Name)
		}
	}
	return step, nil
}

func parseParam(p ops.Param, text string) (any, error) {
	const anySize = 1e30
	switch {
	case p.Kind == ops.Text:
		return unescapeText(text), nil
	case text == automatic && !p.Required && p.Default == nil:
		return nil, nil
	case p.Kind == ops.Choice && slices.Contains(p.Choices, text):
		return text, nil
	case p.Kind == ops.Choice:
		return nil, fmt.Errorf("it must be one of %s", strings.Join(p.Choices, ", "))
	case p.Kind == ops.Boolean:
		value, _, err := Switch{}.parse(text)
		return value, err
	case p.Kind == ops.Matrix:
		return parseRows(text, -anySize, anySize)
	case p.Kind == ops.List:
		rows, err := parseRows(text, -anySize, anySize)
		return slices.Concat(rows...), err
	}
	return parseNumber(text, -anySize, anySize)
}
