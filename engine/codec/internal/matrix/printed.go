package matrix

import (
	"errors"
	"slices"
	"strings"
	"unicode"
)

// This file takes off what a console, a document or a PDF prints around a matrix.

// command returns what follows a console's prompt.
func command(line string) (text string, prompted bool) {
	line = strings.TrimSpace(line)
	for _, prompt := range [][2]string{{">>>", ""}, {">>", ""}, {"octave:", ">"}, {"julia>", ""}, {"In [", ":"}} {
		if rest, found := strings.CutPrefix(line, prompt[0]); found {
			_, rest, _ = strings.Cut(rest, prompt[1])
			return rest, true
		}
	}
	return line, false
}

// withoutPrompts keeps a session's output, or its command if it has no output.
func withoutPrompts(text string) string {
	var commands, output []string
	open, commandsAtOutput := 0, 0
	// A command that was copied without its prompt is known by its output's name.
	if name, rest, _ := strings.Cut(strings.TrimSpace(text), "="); strings.Contains(rest, "\n"+strings.TrimSpace(name)+" =\n") && !strings.HasPrefix(rest, "\n") {
		text = ">> " + strings.TrimSpace(text)
	}
	for line := range strings.Lines(text) {
		typed, prompted := command(line)
		switch {
		case open > 0 || prompted && strings.TrimSpace(typed) != "":
			commands = append(commands, strings.TrimPrefix(typed, "... "))
			open += strings.Count(typed, "[") - strings.Count(typed, "]")
		case !prompted:
			if output = append(output, line); typed != "" {
				commandsAtOutput = len(commands)
			}
		}
	}
	// In ">> 1 2" above "3 4", the first line is a row.
	if typed := strings.Join(commands, "\n"); commandsAtOutput < len(commands) || !strings.ContainsFunc(typed, unicode.IsLetter) && !strings.Contains(typed, "[") {
		output = slices.Insert(output, 0, typed+"\n")
	}
	return strings.Join(output, "")
}

// withoutTitles drops the lines of words above and below a matrix.
func withoutTitles(text string) string {
	lines := splitLines(text, "\n")
	for len(lines) > 1 && (isTitle(lines[0]) || isSize(strings.TrimSpace(lines[0])) || isName(lines[0]) && len(strings.Fields(lines[1])) > 1) {
		lines = lines[1:]
	}
	for len(lines) > 1 && isTitle(lines[len(lines)-1]) {
		lines = lines[:len(lines)-1]
	}
	return strings.Join(lines, "\n")
}

// isName reports whether a line is one short word, such as Gx.
func isName(line string) bool {
	line = strings.TrimSpace(line)
	return len(line) <= 3 && strings.IndexFunc(line, unicode.IsLetter) == 0 && strings.Trim(strings.TrimFunc(line, unicode.IsLetter), digits) == ""
}

// isSize reports whether a word is like 3×3.
func isSize(word string) bool {
	sides := strings.FieldsFunc(word, func(r rune) bool { return r == '*' || r == 'x' })
	return len(sides) == 2 && strings.Trim(sides[0]+sides[1], digits) == "" && strings.HasSuffix(word, sides[1])
}

// isTitle reports whether a line is words. Its only numbers may be a size, or
// that of a figure or table, since any other could be a factor.
func isTitle(line string) bool {
	line = strings.NewReplacer(" * ", "*", " x ", "x", "-by-", "x").Replace(strings.ToLower(line))
	if strings.ContainsAny(line, "[]/") || strings.Count(line, "(") != strings.Count(line, ")") || strings.Count(line, "{") != strings.Count(line, "}") ||
		strings.Contains(strings.TrimRight(line, "= "), "=") || strings.Count(line, "(") != strings.Count(" "+line, " (") && !strings.ContainsFunc(line, isHan) {
		return false
	}
	hasWord, previous := false, ""
	for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(" \t,;:()\"#|", r) }) {
		word = strings.Trim(word, "*_.")
		number := strings.TrimFunc(word, isHan)
		switch first := strings.IndexFunc(word, unicode.IsLetter); {
		case slices.Contains([]string{"nan", "inf", "-inf", "true", "false", "none", "null"}, word):
			return false
		case isSize(number) || slices.Contains([]string{"figure", "fig", "table", "eq", "example", "图", "表"}, previous):
			hasWord = hasWord || number != word
		case strings.ContainsFunc(word, isHan):
			if strings.ContainsAny(word, digits) && !strings.HasPrefix(word, "图") && !strings.HasPrefix(word, "表") {
				return false
			}
			hasWord = true
		case first == 0:
			hasWord = hasWord || len(strings.Trim(word, digits)) >= 3 && !strings.Contains(word, ".") // not k.T
		case strings.ContainsFunc(word, unicode.IsNumber):
			return false
		}
		previous = word
	}
	return hasWord
}

func isHan(r rune) bool { return '\u4e00' <= r && r <= '\u9fff' }

// joinColumns puts together what MATLAB and Octave print in parts, each under a
// line such as "Columns 1 through 6".
func joinColumns(text string) (string, error) {
	var before, rows []string
	row, width := -1, 0
	for _, line := range splitLines(text, "\n") {
		words := strings.Fields(strings.Trim(line, ": "))
		numbers := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return strings.Trim(word, digits) != "" })
		switch {
		case len(numbers) > 0 && len(words) <= 5 && (words[0] == "Column" || words[0] == "Columns" || slices.Contains(words, "列")):
			if first, _ := parseDecimal(numbers[0]); int(first) != width+1 || row >= 0 && row != len(rows) {
				return "", errColumns
			}
			last, _ := parseDecimal(numbers[len(numbers)-1])
			row, width = 0, int(last)
		case row < 0:
			before = append(before, line)
		case row == len(rows):
			rows, row = append(rows, line), row+1
		default:
			rows[row] += " " + line
			row++
		}
	}
	if row >= 0 && row != len(rows) {
		return "", errColumns
	}
	return strings.Join(append(before, rows...), "\n"), nil
}

var errColumns = errors.New("the matrix was printed in groups of columns, and some are missing or cut short; copy all of them")

// fromMarkdown drops a table's rules, and a heading with no numbers, and puts
// tabs between its cells.
func fromMarkdown(text string) string {
	var kept []string
	for _, line := range splitLines(text, "\n") {
		cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(line), "|"), "|"), "|")
		if strings.Trim(line, "-=+|: \t") == "" && (strings.Contains(line, "---") || strings.Contains(line, "-") && strings.Contains(line, "|")) {
			if last := len(kept) - 1; last == 0 && isHeading(kept[0]) {
				kept = nil
			}
			continue
		}
		if len(cells) > 1 && !slices.ContainsFunc(cells, func(cell string) bool { return len(splitAtSpaces(cell)) > 1 && !isCell(cell) }) {
			for i, cell := range cells {
				cells[i] = strings.Trim(cell, " \t*_")
			}
			line = strings.Join(cells, "\t")
		}
		kept = append(kept, line)
	}
	return strings.Join(kept, "\n")
}

// isHeading reports whether a table's row has names, and no cell that is a number.
func isHeading(row string) bool {
	return strings.ContainsFunc(row, func(r rune) bool { return unicode.IsLetter(r) && r != 'e' }) && !slices.ContainsFunc(splitLines(row, "|\t"), isCell)
}

func isCell(text string) bool {
	_, err := parseCell(text, true)
	return err == nil
}

// isBracketPiece reports whether r is part of a tall bracket, in Unicode or in
// the private codes of the Symbol font.
func isBracketPiece(r rune) bool {
	return '⎛' <= r && r <= '⎭' || '\uf8eb' <= r && r <= '\uf8fe' || '\uf0e6' <= r && r <= '\uf0fe'
}

// withoutBracketPieces also finds the fraction before them, which a PDF gives
// as a line for each of its two numbers.
func withoutBracketPieces(text string) string {
	at := strings.IndexFunc(text, isBracketPiece)
	if at < 0 {
		return text
	}
	rest := strings.Join(strings.FieldsFunc(text[at:], isBracketPiece), " ")
	if factor, ok := unitFraction(withoutName(text[:at])); ok && strings.ContainsAny(rest, digits) {
		return factor + " *\n" + rest
	}
	return text[:at] + " " + rest
}

// unitFraction reads 1/16, or 1 above 16, with or without a times sign.
func unitFraction(text string) (string, bool) {
	text = strings.Trim(text, " \t\n*()")
	if at := strings.IndexAny(text, "/\n"); at > 0 && strings.TrimSpace(text[:at]) == "1" {
		below := strings.TrimSpace(text[at+1:])
		return "1/" + below, below != "" && strings.Trim(below, digits) == ""
	}
	return "", false
}

// withSigns reads every minus as the sign of the number after it, as in a PDF's
// −1−2−1 or − 1 − 2 − 1. It reports false where subtraction could be meant.
func withSigns(cells [][]string) (signed [][]string, ok bool) {
	widths, couldSubtract := map[int]bool{}, false
	for _, row := range cells {
		if slices.ContainsFunc(row, func(cell string) bool { return cell == "" || cell != "-" && strings.HasSuffix(cell, "-") }) {
			return nil, false
		}
		line := strings.ReplaceAll(strings.Join(row, " "), "- ", "-")
		values := strings.Fields(strings.NewReplacer("e-", "e-", "E-", "E-", "/-", "/-", "-", " -").Replace(line))
		// As a difference, 1 - 2 and 1-2 are one value, and 1 -2 is two.
		width := len(strings.Fields(strings.NewReplacer(" - ", "-", "- ", "-").Replace(strings.Join(row, " "))))
		signed, widths[width], couldSubtract = append(signed, values), true, couldSubtract || width != len(values)
	}
	return signed, !couldSubtract || len(widths) > 1 || len(signed) > 2 && len(signed) == len(signed[0])
}
