package table

import (
	"bytes"
	"strings"
	"unicode/utf16"
)

// toUTF8 decodes UTF-16 and UTF-32, which a byte-order mark or the zeros beside
// ASCII characters show. Older code pages stay: they differ only in headings.
func toUTF8(data []byte) string {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	size, bigEndian := 2, false
	switch {
	case starts("\xff\xfe\x00\x00"):
		size = 4
	case starts("\x00\x00\xfe\xff"):
		size, bigEndian = 4, true
	case starts("\xff\xfe") || len(data) >= 4 && data[1] == 0 && data[3] == 0:
	case starts("\xfe\xff") || len(data) >= 4 && data[0] == 0 && data[2] == 0:
		bigEndian = true
	default:
		return strings.TrimLeft(string(data), "\ufeff")
	}
	var text strings.Builder
	text.Grow(len(data) / size)
	for ; len(data) >= size; data = data[size:] {
		var r rune
		for n, b := range data[:size] {
			if bigEndian {
				n = size - 1 - n
			}
			r |= rune(b) << (8 * n)
		}
		if !utf16.IsSurrogate(r) { // which only a heading can hold
			text.WriteRune(r)
		}
	}
	return strings.TrimLeft(text.String(), "\ufeff")
}

// unixLines ends every line with \n. Python's csv module writes \r\r\n on Windows.
func unixLines(text string) string {
	for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return strings.TrimRight(text, "\x1a")
}

// Is reports whether a file starts as text with a line that is mostly numbers.
func Is(data []byte) bool {
	const enough = 1 << 18
	text := unixLines(toUTF8(data[:min(len(data), enough)]))
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' }) {
		return false
	}
	for line := range strings.Lines(text) {
		if hasNumbers(line) {
			return true
		}
	}
	return false
}

// hasNumbers reports whether most of a line's first words are numbers.
func hasNumbers(line string) bool {
	const enough = 500
	words := strings.FieldsFunc(line[:min(len(line), enough)], func(r rune) bool { return strings.ContainsRune(",;:|\"='\t\n \u00a0", r) })
	return 2*countNumbers(words) > len(words)
}

// separatorOf tells what separates the cells of a line of numbers. A space
// stands for any run of white space.
func separatorOf(line string) byte {
	line = strings.Trim(line, "\n ")
	for _, separator := range []byte("\t;|,") {
		cells := split(nil, line, separator)
		if len(cells) < 2 {
			continue
		}
		// In 0,5 1,5 the commas are decimal marks, and in 1,\t2 the tabs are padding.
		words := strings.Fields(line)
		if separator == ',' && len(words) > 1 && countNumbers(words) == len(words) && !strings.Contains(line, ", ") ||
			separator == '\t' && (strings.Contains(line, ",\t") || strings.Contains(line, ";\t")) {
			continue
		}
		return separator
	}
	return ' '
}

// split cuts a line as CSV does, into the room that cells has. Empty cells at
// its end are dropped.
func split(cells []string, line string, separator byte) []string {
	cells = cells[:0]
	start, quoted := 0, false
	for i := 0; i <= len(line) && len(cells) <= maxCells; i++ {
		if i == len(line) || !quoted && (line[i] == separator || separator == ' ' && line[i] == '\t') {
			cell := strings.TrimSpace(line[start:i])
			if strings.HasSuffix(cell, `"`) || strings.HasPrefix(cell, "'") { // ="1" and '1 are Excel's text
				cell = strings.TrimSpace(strings.Trim(cell, `"='`))
			}
			if start = i + 1; cell != "" || separator != ' ' {
				cells = append(cells, cell)
			}
		} else if line[i] == '"' {
			quoted = !quoted
		}
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
