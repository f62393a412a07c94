package ops

import (
	"embed"
	"fmt"
	"strings"
)

//go:embed snippets/*.txt
var snippetFiles embed.FS

// snippets holds the files of the snippets folder whose names start with one
// language's. A line "== name" starts a snippet.
// Within one, a line "> name" stands for another snippet, and "> name-$param"
// for the one that the parameter's value picks: a choice, true or false, or for
// a number that may be nil, "given" or "automatic".
//
// Each operation has the snippet of its ID, which replaces f and reads
// parameters from variables of their names.
type snippets []snippet

type snippet struct {
	name  string
	lines []string
}

func readSnippets(language string) snippets {
	var all snippets
	files, _ := snippetFiles.ReadDir("snippets") // embedded files cannot fail to be read
	for _, file := range files {
		if strings.HasPrefix(file.Name(), language) {
			text, _ := snippetFiles.ReadFile("snippets/" + file.Name())
			all = append(all, parseSnippets(string(text))...)
		}
	}
	return all
}

func parseSnippets(text string) snippets {
	var all snippets
	for _, section := range strings.Split("\n"+text, "\n== ")[1:] {
		lines := strings.Split(strings.TrimSpace(section), "\n")
		all = append(all, snippet{name: lines[0], lines: lines[1:]})
	}
	return all
}

// expand returns a snippet's lines, with those that it includes.
func (all snippets) expand(name string, a args) []string {
	if stem, param, varies := strings.Cut(name, "$"); varies {
		name = stem + variant(a[param])
	}
	var lines []string
	for _, line := range all.find(name).lines {
		code := strings.TrimLeft(line, " ")
		included, includes := strings.CutPrefix(code, "> ")
		if !includes {
			lines = append(lines, line)
			continue
		}
		for _, inner := range all.expand(included, a) {
			lines = append(lines, line[:len(line)-len(code)]+inner)
		}
	}
	return lines
}

func (all snippets) find(name string) snippet {
	for _, s := range all {
		if s.name == name {
			return s
		}
	}
	panic("ops: no snippet " + name)
}

func variant(value any) string {
	switch value.(type) {
	case nil:
		return "automatic"
	case float64:
		return "given"
	}
	return fmt.Sprint(value)
}
