package ops

import (
	"fmt"
	"slices"
	"strings"
)

const (
	indent         = "    "
	numbersPerLine = 16
)

// syntax is what differs between the languages of a script.
type syntax struct {
	snippets snippets
	// functions counts the helpers, at the start of snippets, that were made for this script.
	functions                  int
	comment, quote, terminator string
	// gap is the blank lines between two functions.
	gap []string
	// continued ends a line that is broken within a list.
	continued string
	// A row of a matrix stands between rowOpen and rowClose, and rowBreak
	// separates it from the next.
	rowOpen, rowClose, rowBreak string
}

func syntaxOf(language string) (syntax, error) {
	switch language {
	case "python":
		return python(), nil
	case "matlab":
		return matlab(), nil
	}
	return syntax{}, fmt.Errorf("unknown language %s; the languages are python, matlab", describe(language))
}

func python() syntax {
	return syntax{
		snippets: readSnippets("python"), comment: "#", quote: `"`, gap: []string{"", ""},
		continued: ",", rowOpen: "[", rowClose: "]", rowBreak: ",",
	}
}

func matlab() syntax {
	return syntax{
		snippets: readSnippets("matlab"), comment: "%", quote: "'", terminator: ";", gap: []string{""},
		continued: ", ...", rowBreak: ";",
	}
}

// literal writes a value that starts in the given column. Booleans need no
// literal, because they pick a snippet.
func (lang syntax) literal(value any, column int) string {
	newline := "\n" + strings.Repeat(" ", column+len("["))
	switch v := value.(type) {
	case float64:
		return formatNumber(v)
	case []float64:
		return "[" + lang.numbers(v, newline) + "]"
	case [][]float64:
		var rows []string
		for _, row := range v {
			rows = append(rows, lang.rowOpen+lang.numbers(row, newline+" ")+lang.rowClose)
		}
		return "[" + strings.Join(rows, lang.rowBreak+newline) + "]"
	}
	return lang.quote + variant(value) + lang.quote
}

func (lang syntax) numbers(values []float64, newline string) string {
	var lines []string
	for chunk := range slices.Chunk(values, numbersPerLine) {
		var words []string
		for _, n := range chunk {
			words = append(words, formatNumber(n))
		}
		lines = append(lines, strings.Join(words, ", "))
	}
	return strings.Join(lines, lang.continued+newline)
}
