package matrix

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// splitBracketed cuts up [1 2; 3 4] and [[1, 2], [3, 4]].
func splitBracketed(body string) ([][]string, error) {
	if err := checkBrackets(body); err != nil {
		return nil, err
	}
	rowEnds := "[];\n"
	if strings.Count(body, "[") > 1 {
		rowEnds = "[];" // NumPy wraps long rows
	}
	var cells [][]string
	for _, line := range splitLines(body, rowEnds) {
		if line = strings.Trim(line, ", \t\n"); line == "" {
			continue
		}
		if spacedDecimals(line) {
			return nil, fmt.Errorf("row %d: in %s the commas could be decimal marks or separators; write decimal points", len(cells)+1, Quote(line))
		}
		cells = append(cells, splitList(line))
	}
	return cells, nil
}

func checkBrackets(body string) error {
	depth := 0
	for _, r := range body {
		switch r {
		case '[':
			depth++
		case ']':
			depth--
		}
		if depth < 0 {
			break
		}
		if depth > 2 {
			return errors.New("the array has more than two dimensions; paste one channel")
		}
	}
	if depth != 0 {
		return errUnbalanced
	}
	return nil
}

// splitPlain cuts up text from a spreadsheet, a CSV file or the keyboard.
func splitPlain(body string) ([][]string, error) {
	lines := splitLines(strings.ReplaceAll(body, "|", " "), "\n")
	inside := func(marks string) bool {
		return slices.ContainsFunc(lines, func(line string) bool {
			return strings.ContainsAny(strings.Trim(line, " \t;"), marks)
		})
	}
	switch {
	case strings.Contains(body, "\t\n\t") && !strings.ContainsAny(body, " ,;"), // a diagonal with empty cells around it
		inside("\t") && !inside(";") && !strings.Contains(body, ",\t"):
		return splitEach(lines, '\t'), nil
	case inside(";") && len(lines) > 1:
		return splitEach(lines, ';'), nil
	case inside(`"`):
		return splitEach(lines, ','), nil
	}
	semicolons := inside(";")
	lines = splitLines(strings.Join(lines, "\n"), ";\n")
	if semicolons && allSingleNumbers(lines) {
		return nil, fmt.Errorf("row 1: in %s the semicolons could separate values or rows; use spaces between values, and a line for each row", Quote(strings.TrimSpace(body)))
	}
	if err := checkColumnOfDecimals(lines); err != nil {
		return nil, err
	}
	split := splitList
	if slices.ContainsFunc(lines, spacedDecimals) {
		split = splitAtSpaces
	}
	cells := make([][]string, len(lines))
	for x, line := range lines {
		cells[x] = split(line)
	}
	return cells, nil
}

// splitLines cuts at any of the marks, and drops what is blank.
func splitLines(text, marks string) []string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(marks, r) })
	return slices.DeleteFunc(lines, func(line string) bool { return strings.TrimSpace(line) == "" })
}

// splitEach cuts lines as CSV does: at the separator, except inside quotes.
func splitEach(lines []string, separator byte) [][]string {
	cells := make([][]string, len(lines))
	for x, line := range lines {
		start, quoted := 0, false
		for i := range len(line) + 1 {
			if i == len(line) || line[i] == separator && !quoted {
				cells[x] = append(cells[x], strings.Trim(line[start:i], "\" \t;"))
				start = i + 1
			} else if line[i] == '"' {
				quoted = !quoted
			}
		}
	}
	return cells
}

// splitList cuts a row at commas and at spaces.
func splitList(line string) (cells []string) {
	for part := range strings.SplitSeq(line, ",") {
		if words := splitAtSpaces(part); len(words) > 0 {
			cells = append(cells, words...)
		} else {
			cells = append(cells, "")
		}
	}
	return cells
}

// splitAtSpaces keeps a fraction such as 1 / 9 together.
func splitAtSpaces(line string) []string {
	line = strings.Join(strings.Fields(line), " ")
	return strings.Fields(strings.ReplaceAll(strings.ReplaceAll(line, " /", "/"), "/ ", "/"))
}

// isCommaDecimal reports whether text could be one number, like 0,5.
func isCommaDecimal(text string) bool {
	before, after, _ := strings.Cut(text, ",")
	_, ok := parseDecimal(text)
	return ok && strings.ContainsAny(before, digits) && strings.IndexAny(after, digits) == 0
}

// spacedDecimals reports whether spaces separate a row's values while its
// commas all stand inside them, as in 0,5 1 0,5.
func spacedDecimals(line string) bool {
	words := splitAtSpaces(line)
	return len(words) > 1 && strings.Contains(line, ",") && !slices.ContainsFunc(words, func(word string) bool {
		return strings.Contains(word, ",") && !isCommaDecimal(word)
	})
}

func allSingleNumbers(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool {
		_, err := parseCell(line, true)
		return err != nil
	})
}

// checkColumnOfDecimals refuses lines that could be either two columns of CSV or
// one column with decimal commas. A 2×2 that has no 0,5 in it is taken for CSV.
func checkColumnOfDecimals(lines []string) error {
	first, belowOne := -1, false
	for x, line := range slices.Backward(lines) {
		if line = strings.TrimSpace(line); isCommaDecimal(line) {
			first, belowOne = x, belowOne || strings.HasPrefix(strings.TrimPrefix(line, "-"), "0,")
		}
	}
	if first < 0 || !allSingleNumbers(lines) || len(lines) == 2 && (!belowOne || endsInZero(lines)) {
		return nil
	}
	line := strings.TrimSpace(lines[first])
	return fmt.Errorf("row %d: %s could be one value or two; write %s or %s",
		first+1, Quote(line), Quote(strings.Replace(line, ",", ".", 1)), Quote(strings.Replace(line, ",", " ", 1)))
}

// endsInZero reports whether a line is like 1,0, which a spreadsheet shows as 1.
func endsInZero(lines []string) bool {
	return slices.ContainsFunc(lines, func(line string) bool { return strings.HasSuffix(strings.TrimSpace(line), ",0") })
}
