package ops

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Script returns a program that defines process(f, top) to do what the steps do
// here. The language is "python", for NumPy and SciPy, or "matlab", which needs
// no toolbox and also runs in Octave when saved as process.m.
//
// Only checked numbers, the table's own words and a formula's rewritten names reach
// the program.
func Script(steps []Step, language string) (string, error) {
	lang, err := syntaxOf(language)
	if err != nil {
		return "", err
	}
	var body []string
	for i, step := range steps {
		op, a, err := step.resolve()
		if err != nil {
			return "", fmt.Errorf("step %d: %w", i+1, err)
		}
		body = append(body, "", fmt.Sprintf("%s %d. %s", lang.comment, i+1, op.Title))
		if op.ID == formulaID {
			body = append(body, lang.formulaStep(a, len(steps) == 1)...)
			continue
		}
		code := lang.snippets.expand(op.ID, a)
		if op.jumps && i > 0 {
			body = append(body, lang.snippets.expand("stored", nil)...)
		}
		body = slices.Concat(body, lang.assignments(op, a, code), code)
	}
	return lang.program(body), nil
}

// program puts the body into process, and adds the helpers and imports it uses.
func (lang syntax) program(body []string) string {
	for i, line := range body {
		if line != "" {
			body[i] = indent + line
		}
	}
	lines := slices.Concat(lang.snippets.expand("begin", nil), body, []string{""}, lang.snippets.expand("end", nil))
	// A helper may call others, so the search is repeated until it finds no more.
	unused := slices.Clone(lang.snippets)
	for before := 0; before != len(lines); {
		before = len(lines)
		unused = slices.DeleteFunc(unused, func(s snippet) bool {
			name, isHelper := strings.CutPrefix(s.name, "helper ")
			if isHelper && mentions(lines, name) {
				lines = slices.Concat(lines, lang.gap, s.lines)
				return true
			}
			return false
		})
	}
	var imports []string
	for _, s := range lang.snippets {
		if name, ok := strings.CutPrefix(s.name, "import "); ok && mentions(lines, name) {
			imports = append(imports, s.lines...)
		}
	}
	if imports != nil {
		lines = slices.Concat(imports, lang.gap, lines)
	}
	return strings.Join(lines, "\n") + "\n"
}

// assignments sets the variables that an operation's code reads.
func (lang syntax) assignments(op Operation, a args, code []string) []string {
	var lines []string
	for _, p := range op.Params {
		if name := variableFor(p); a[p.Name] != nil && mentions(code, name) {
			lines = append(lines, strings.Split(name+" = "+lang.literal(a[p.Name], len(name+" = "))+lang.terminator, "\n")...)
		}
	}
	return lines
}

// variableFor returns the name under which snippets read a parameter.
func variableFor(p Param) string {
	switch p.Name {
	case "size":
		return "side" // size is a function that MATLAB code cannot do without
	case "range":
		return "sigma_range" // and range one that Python code cannot
	}
	return p.Name
}

// mentions reports whether code, outside its comments, uses a name.
func mentions(lines []string, name string) bool {
	separates := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return slices.ContainsFunc(lines, func(line string) bool {
		for _, comment := range []string{"  # ", "  % ", `"""`} {
			line, _, _ = strings.Cut(line, comment)
		}
		return slices.Contains(strings.FieldsFunc(line, separates), name)
	})
}
