package matrix

import (
	"strings"
	"unicode"
)

// emptyCell holds the place of a cell that has nothing in it.
const emptyCell = "□"

func isLaTeX(text string) bool {
	return strings.Contains(text, `\begin`) || strings.Contains(text, `\\`) || strings.Contains(text, `\cr`)
}

// fromLaTeX respells a LaTeX matrix as MATLAB would have it.
func fromLaTeX(text string) string {
	if strings.Contains(text, "■(") { // Word's linear form: [■(1&2@3&4)]
		before, rest, _ := strings.Cut(text, "■(")
		body, after, _ := strings.Cut(rest, ")")
		text = before + `\begin{matrix}` + strings.ReplaceAll(body, "@", `\\`) + `\end{matrix}` + after
	}
	if !isLaTeX(text) {
		return withPlainFractions(text)
	}
	var lines []string
	for line := range strings.Lines(text) {
		if at := strings.Index(line, "%"); at == 0 || at > 0 && line[at-1] != '\\' {
			line = line[:at]
		}
		if !strings.HasPrefix(line, "```") {
			lines = append(lines, line)
		}
	}
	text = (&tex{rest: strings.Join(lines, " ")}).plain()
	before, rest, found := strings.Cut(text, opens)
	if !found {
		return "[" + texRows(text) + "]"
	}
	outside := strings.NewReplacer("&", " ", ";", " ", "[", " ", "]", " ", "|", " ", "^T", "'", "^top", "'")
	text = outside.Replace(before)
	for found {
		body, after, closed := strings.Cut(rest, closes)
		if text += "[" + texRows(body); closed {
			text += "]"
		}
		after, rest, found = strings.Cut(after, opens)
		text += outside.Replace(after)
	}
	return strings.TrimRight(text, " .,")
}

// withPlainFractions respells \frac where it stands outside LaTeX, as in a Markdown table.
func withPlainFractions(text string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, `\frac`)
		if out.WriteString(before); !found {
			return out.String()
		}
		t := tex{rest: rest}
		if strings.TrimRight(before, digits) != before {
			out.WriteString("␣")
		}
		out.WriteString(t.argument() + "/" + t.argument())
		text = t.rest
	}
}

// texRows keeps each cell in one piece, so that 2\frac12 is not two values.
func texRows(body string) string {
	var rows []string
	for _, row := range splitLines(body, ";") {
		cells := strings.Split(row, "&")
		for i, cell := range cells {
			cell = strings.Join(splitAtSpaces(cell), " ")
			cell = strings.NewReplacer("- ", "-", "+ ", "+", " ", "␣").Replace(cell)
			if cell == "" {
				cell = emptyCell
			} else if isCommaDecimal(cell) && !LooksGrouped(cell, ",") {
				cell = strings.Replace(cell, ",", ".", 1)
			}
			cells[i] = strings.ReplaceAll(cell, ",", "‚")
		}
		rows = append(rows, strings.Join(cells, ","))
	}
	return strings.Join(rows, ";")
}

// These stand for the start and the end of a matrix's environment.
const opens, closes = "\x02", "\x03"

// tex takes the markup out of LaTeX.
type tex struct {
	rest  string
	depth int
}

func (t *tex) plain() string {
	var out strings.Builder
	for t.rest != "" {
		b := t.rest[0]
		switch t.rest = t.rest[1:]; b {
		case '\\':
			out.WriteString(t.command())
		case '{', '}', '$':
		case '~', '\n', '\t':
			out.WriteByte(' ')
		default:
			out.WriteByte(b)
		}
	}
	return out.String()
}

func (t *tex) command() string {
	length := len(t.rest) - len(strings.TrimLeftFunc(t.rest, unicode.IsLetter))
	length = max(length, min(len(t.rest), 1))
	name := t.rest[:length]
	t.rest = t.rest[length:]
	among := func(names string) bool { return strings.Contains(" "+names+" ", " "+name+" ") }
	switch {
	case among(`\ cr`):
		t.option()
		return ";"
	case among("begin end"):
		return t.environment(name == "begin")
	case among("frac tfrac dfrac cfrac nicefrac sfrac"):
		return " " + t.argument() + "/" + t.argument()
	case among("cdot times ast"):
		return "*"
	case among("dots cdots ldots vdots ddots"):
		return "…"
	case among("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr"):
		t.rest = strings.TrimPrefix(strings.TrimPrefix(t.rest, "."), `\`)
		if strings.IndexAny(t.rest, "()[]{}|") == 0 {
			t.rest = t.rest[1:]
		}
		return " "
	case among("phantom hphantom hspace label tag caption color cline"):
		t.argument()
		return ""
	case among("mathbf mathrm mathsf mathit mathtt boldsymbol bm text textbf textrm , ! hline toprule midrule bottomrule"):
		return ""
	case name == " " || among("; : [ ] ( ) quad qquad displaystyle textstyle centering nonumber lbrack rbrack matrix pmatrix"):
		return " "
	}
	return name
}

func (t *tex) environment(begins bool) string {
	name := strings.TrimSuffix(t.argument(), "*")
	hasColumns := name == "array" || name == "tabular"
	isMatrix := hasColumns || strings.HasSuffix(name, "matrix")
	switch {
	case !isMatrix:
		if name == "table" {
			t.option()
		}
		return " "
	case !begins:
		return closes
	}
	if t.option(); hasColumns {
		t.argument()
	}
	return opens
}

// option skips one such as [2pt] or [r].
func (t *tex) option() {
	const longest = 12
	if end := strings.Index(t.rest[:min(len(t.rest), longest)], "]"); end > 0 && t.rest[0] == '[' {
		t.rest = t.rest[end+1:]
	}
}

// argument reads a group in braces, or else one character.
func (t *tex) argument() string {
	const deepest = 8
	t.rest = strings.TrimLeft(t.rest, " ")
	end := 0
	for open := 0; end < len(t.rest) && (end == 0 || open > 0); end++ {
		switch t.rest[end] {
		case '{':
			open++
		case '}':
			open--
		}
	}
	inner := tex{t.rest[:end], t.depth + 1}
	if t.rest = t.rest[end:]; inner.depth > deepest {
		return "…"
	}
	return strings.TrimSpace(inner.plain())
}
