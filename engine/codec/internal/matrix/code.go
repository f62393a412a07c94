package matrix

import (
	"strconv"
	"strings"
	"unicode"
)

// This file respells the ways in which programs write a matrix.

// withoutSuffixes drops the f of C's 0.f and 1.0f.
func withoutSuffixes(text string) string {
	kept := make([]byte, 0, len(text))
	for i := range len(text) {
		follows := i > 0 && strings.IndexByte(digits+".", text[i-1]) >= 0
		if text[i]|0x20 != 'f' || !follows || i+1 < len(text) && unicode.IsLetter(rune(text[i+1])) {
			kept = append(kept, text[i])
		}
	}
	return string(kept)
}

// wholeNumbers reads a short list of sizes.
func wholeNumbers(text string) (sizes []int) {
	const largest = 256
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune("()[], ", r) }) {
		size, err := strconv.Atoi(word)
		if err != nil || size < 1 || size > largest {
			return nil
		}
		sizes = append(sizes, size)
	}
	return sizes
}

// writeOutFilled writes out ones(3), zeros(3, 5), eye(3) and np.ones((3, 3)).
func writeOutFilled(text string) string {
	for _, name := range []string{"ones", "zeros", "eye"} {
		before, rest, found := strings.Cut(text, name+"(")
		if !found || strings.Contains(before, "[") {
			continue
		}
		arguments, after, _ := strings.Cut(rest, ")")
		if strings.HasPrefix(arguments, "(") { // a tuple, perhaps with a type after it
			_, after, _ = strings.Cut(after, ")")
		}
		sizes := wholeNumbers(arguments)
		if len(sizes) == 1 && name != "eye" && strings.HasSuffix(before, ".") { // in NumPy, one row
			sizes = []int{1, sizes[0]}
		}
		if len(sizes) != 1 && len(sizes) != 2 {
			continue
		}
		rows := make([]string, sizes[0])
		for x := range rows {
			for y := range sizes[len(sizes)-1] {
				if name == "ones" || name == "eye" && x == y {
					rows[x] += " 1"
				} else {
					rows[x] += " 0"
				}
			}
		}
		return before + "[" + strings.Join(rows, ";") + "]" + after
	}
	return text
}

// statedShape finds the rows and columns of a flat list, in C's k[3][3] = {…}
// or OpenCV's Mat_<float>(3, 3) << …, and returns the text without the latter.
func statedShape(text string) (shape []int, rest string) {
	if before, list, found := strings.Cut(text, "<<"); found && strings.Contains(before, "Mat") {
		list, after, _ := strings.Cut(list, ")")
		if shape = wholeNumbers(before[max(strings.LastIndex(before, "("), 0):]); len(shape) == 2 {
			return shape, "[" + strings.ReplaceAll(strings.TrimRight(list, "; \n"), "\n", " ") + "]" + after
		}
	}
	name, list, _ := strings.Cut(text, "=")
	if shape = wholeNumbers(name[max(strings.Index(name, "["), 0):]); len(shape) == 2 && strings.Count(list, "{") == 1 {
		return shape, name + "=" + strings.ReplaceAll(list, "\n", " ")
	}
	return nil, text
}

// roundToSquare makes square brackets of the round ones that hold several
// values, as in (1 2; 3 4) and ((1, 2), (3, 4)).
func roundToSquare(text string) string {
	out, depth, start := []byte(text), 0, 0
	for i := range len(text) {
		switch {
		case text[i] == '(':
			if depth++; depth == 1 {
				start = i
			}
		case text[i] == ')' && depth > 0:
			if depth--; depth > 0 {
				continue
			}
			inside := text[start+1 : i]
			if strings.Trim(inside, digits+"()+-.,;/eE \t\n") == "" && len(splitList(strings.ReplaceAll(inside, ";", " "))) > 1 && !isCell(inside) {
				copy(out[start:], strings.NewReplacer("(", "[", ")", "]").Replace(text[start:i+1]))
			}
		}
	}
	return string(out)
}

// outerProduct multiplies a column by a row, as in [1 2 1]' * [1 2 1]. It returns
// nil for any other text.
func outerProduct(body string) (cells [][]string) {
	left, right, _ := strings.Cut(body, "]")
	between, right, found := strings.Cut(right, "[")
	if !found || strings.Contains(left[1:]+right, "[") {
		return nil
	}
	operator := strings.Join(strings.Fields(between), "")
	transposed := operator == "'*" || operator == ".'*" || operator == "'.*"
	if !transposed && operator != "*" && operator != ".*" && (operator != "" || !strings.Contains(left, ";")) {
		return nil
	}
	column, columnErr := Parse(left + "]")
	row, rowErr := Parse("[" + right)
	if columnErr != nil || rowErr != nil {
		return nil
	}
	if transposed {
		column = transpose(column)
	}
	const longest = 1000
	if len(column[0]) != 1 || len(row) != 1 || max(len(column), len(row[0])) > longest {
		return nil
	}
	for _, factor := range column {
		var products []string
		for _, value := range row[0] {
			products = append(products, strconv.FormatFloat(factor[0]*value, 'g', -1, 64))
		}
		cells = append(cells, products)
	}
	return cells
}
