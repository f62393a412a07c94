package ops

import (
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/formula"
)

// FormulaScript is [Script] for one formula. Its free names other than f are
// images, which process takes after top.
func FormulaScript(source, language string) (string, error) {
	lang, err := syntaxOf(language)
	if err != nil {
		return "", err
	}
	program, err := ParseFormula(source)
	if err != nil {
		return "", err
	}
	statements, inputs := lang.formula(program)
	var body []string
	signature := "process(f, top"
	for _, name := range inputs {
		if name != "f" {
			signature += ", " + name
			body = append(body, lang.named("formula-input", name, "")...)
		}
	}
	return strings.Replace(lang.program(slices.Concat(body, []string{""}, statements)), "process(f, top", signature, 1), nil
}

// formulaStep returns the code of a step. Among other steps it is a function, so
// that its names cannot hide what those need.
func (lang *syntax) formulaStep(a args, alone bool) []string {
	program, _ := a.formula()
	statements, _ := lang.formula(program)
	if alone {
		return statements
	}
	return []string{"f = " + lang.function("run_formula", "f, top", statements) + "(f, top)" + lang.terminator}
}

func (lang *syntax) formula(program *formula.Program) (statements, inputs []string) {
	return program.Script(formula.Target{Matlab: lang.comment == "%", Call: lang.call})
}

// call makes a function of an operation's snippet. The numbers that the formula
// gives are its parameters, and everything else is set inside it.
func (lang *syntax) call(id, image string, given map[string]formula.Argument) string {
	op, _ := Find(id)
	all, fixed := args{}, args{}
	for _, p := range op.Params {
		switch arg, found := given[p.Name]; {
		case !found:
			all[p.Name], fixed[p.Name] = p.Default, p.Default
		case arg.Value != nil:
			all[p.Name], fixed[p.Name] = arg.Value, arg.Value
		default:
			all[p.Name] = 0.0 // a snippet asks only whether a number is given
		}
	}
	code := lang.snippets.expand(id, all)
	parameters, values := "f, top", image+", top"
	for _, p := range op.Params {
		if name, arg := variableFor(p), given[p.Name]; arg.Code != "" && mentions(code, name) {
			parameters, values = parameters+", "+name, values+", "
			if lang.comment != "%" {
				values += name + "="
			}
			values += arg.Code
		}
	}
	body := slices.Concat(lang.assignments(op, fixed, code), code)
	if op.jumps {
		body = slices.Concat(lang.snippets.expand("stored", nil), body)
	}
	return lang.function("run_"+formula.Name(id), parameters, body) + "(" + values + ")"
}

// function adds a function that replaces f to the helpers, unless an equal one is
// there, and returns its name.
func (lang *syntax) function(stem, parameters string, body []string) string {
	for n := 1; ; n++ {
		name := stem
		if n > 1 {
			name = fmt.Sprint(stem, "_", n)
		}
		lines := lang.named("function-begin", name, parameters)
		for _, line := range body {
			lines = append(lines, indent+line)
		}
		lines = append(lines, lang.named("function-end", name, "")...)
		at := slices.IndexFunc(lang.snippets, func(s snippet) bool { return s.name == "helper "+name })
		if at < 0 {
			lang.snippets = slices.Insert(lang.snippets, lang.functions, snippet{"helper " + name, lines})
			lang.functions++
		}
		if at < 0 || slices.Equal(lang.snippets[at].lines, lines) {
			return name
		}
	}
}

// named returns a snippet with its placeholders filled in.
func (lang *syntax) named(snippet, name, parameters string) []string {
	text := strings.Join(lang.snippets.expand(snippet, nil), "\n")
	return strings.Split(strings.NewReplacer("NAME", name, "PARAMETERS", parameters).Replace(text), "\n")
}
