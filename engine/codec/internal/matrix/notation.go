package matrix

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// notation is a matrix's text with what stood around it taken off.
type notation struct {
	body      string
	bracketed bool
	// The values are to be multiplied by times and divided by over.
	times, over float64
	transposed  bool
	// shape, if the text states one, is the rows and columns of a flat list.
	shape []int
}

func readNotation(text string) (*notation, error) {
	text = strings.NewReplacer("$", "", "`", "").Replace(withoutComments(fromLaTeX(Plain(text))))
	text, err := joinColumns(withoutBracketPieces(withoutPrompts(text)))
	if err != nil {
		return nil, err
	}
	n := &notation{times: 1, over: 1}
	n.shape, text = statedShape(withoutTitles(text))
	text = fromMarkdown(withoutTitles(withoutName(text)))
	text = withoutSuffixes(writeOutFilled(strings.NewReplacer("{", "[", "}", "]").Replace(text)))
	if !strings.Contains(text, "[") {
		text = roundToSquare(text)
	}
	start, end := strings.Index(text, "["), strings.LastIndex(text, "]")
	if start < 0 && end < 0 {
		return n, n.readPlain(text)
	}
	if start < 0 || end < start {
		return nil, errUnbalanced
	}
	n.body, n.bracketed = text[start:end+1], true
	if err := n.readBefore(text[:start]); err != nil {
		return nil, err
	}
	return n, n.readAfter(text[end+1:])
}

var errUnbalanced = errors.New("the brackets do not match; part of the matrix may be missing")

// readPlain takes in a factor on a line of its own: one with a times sign, as
// MATLAB prints it, or a fraction above longer rows, or one such as / 16 below them.
func (n *notation) readPlain(text string) error {
	if at := strings.LastIndex(strings.TrimSpace(text), "\n"); at > 0 {
		if last := strings.TrimSpace(strings.TrimSpace(text)[at:]); strings.IndexAny(last, "*/") == 0 {
			if err := n.readAfter(last); err != nil {
				return err
			}
			text = strings.TrimSpace(text)[:at]
		}
	}
	if strings.Contains(text, "&") { // LaTeX's rows, one to a line
		text = "[" + texRows(strings.ReplaceAll(text, "\n", ";")) + "]"
		n.body, n.bracketed = text, true
		return nil
	}
	n.body = text
	first, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	second, below, _ := strings.Cut(rest, "\n")
	if _, stacked := unitFraction(first + "\n" + second); stacked && strings.Contains(second, "*") {
		first, rest = first+"\n"+second, below
	}
	_, isFraction := unitFraction(first)
	if strings.HasSuffix(strings.TrimSpace(first), "*") || isFraction && len(splitAtSpaces(second)) > 1 {
		after := n.times
		n.times = 1
		err := n.readBefore(first)
		n.body, n.times = rest, n.times*after
		return err
	}
	return nil
}

// withoutComments drops comments, and joins the lines that MATLAB's ... continues.
func withoutComments(text string) string {
	var kept strings.Builder
	for line := range strings.SplitSeq(text, "\n") {
		// A mark that touches a value, as in 50% or #DIV/0!, is no comment.
		for _, mark := range []string{"%", "# ", "//"} {
			if i := strings.Index(line, mark); i == 0 || i > 0 && strings.ContainsRune(" ;,[]{})", rune(line[i-1])) {
				line = line[:i]
			}
		}
		if start, continued := strings.CutSuffix(strings.TrimRight(line, " "), "..."); continued && strings.TrimSpace(start) != "" {
			kept.WriteString(start + " ")
		} else if !strings.HasPrefix(line, "sep=") && !strings.HasPrefix(line, "```") { // a hint to Excel, or a Markdown fence
			kept.WriteString(line + "\n")
		}
	}
	return kept.String()
}

// withoutName drops the left side of an assignment: h =
func withoutName(text string) string {
	at := strings.IndexAny(text, "=:")
	if at < 0 {
		return text
	}
	name := strings.TrimSpace(text[:at])
	// The = of dtype= stands inside a call.
	if strings.IndexFunc(name, unicode.IsLetter) != 0 || strings.ContainsAny(name, "\n\t") ||
		strings.Count(name, "(") != strings.Count(name, ")") {
		return text
	}
	return strings.TrimLeft(text[at:], "=:")
}

// constructors are the calls that leave a matrix's values as they are.
var constructors = strings.NewReplacer(
	"numpy.", "", "np.", "", "torch.", "", "asarray(", "", "array(", "", "matrix(", "", "Matrix(", "", "tensor(", "",
	"float32(", "", "float64(", "", "double(", "", "array", "", "single(", "", "(", " ", ")", " ",
)

// readBefore takes in what stands before the matrix, such as 1/16 * np.array(
func (n *notation) readBefore(text string) (err error) {
	factor := strings.TrimSpace(constructors.Replace(text))
	if fraction, ok := unitFraction(factor); ok {
		factor = fraction
	}
	switch factor {
	case "":
	case "-":
		n.times = -1
	default:
		factor = strings.TrimSuffix(strings.TrimSuffix(factor, ".*"), "*")
		if n.times, err = parseCell(factor, false); err != nil {
			return fmt.Errorf("%s before the matrix is not understood; only a factor such as 1/16 may stand there",
				Quote(strings.TrimSpace(text)))
		}
	}
	return nil
}

// readAfter takes in what stands after the matrix, such as , dtype=float) / 9;
func (n *notation) readAfter(text string) error {
	rest := strings.TrimSpace(text)
	for _, cast := range []string{"float", "np.float32", "np.float64"} {
		rest = strings.Replace(rest, ".astype("+cast+")", "", 1)
	}
	if arguments, afterCall, found := strings.Cut(rest, ")"); found && strings.HasPrefix(strings.TrimLeft(rest, ") \n"), ",") {
		if rest = afterCall; arguments == "" { // a tuple of rows closed first
			_, rest, _ = strings.Cut(afterCall, ")")
		}
	}
	rest = strings.Trim(rest, "); \n\t")
	for _, mark := range []string{"'", ".'", ".T"} {
		if after, found := strings.CutPrefix(rest, mark); found {
			rest, n.transposed = strings.TrimSpace(after), true
			break
		}
	}
	if rest = strings.TrimPrefix(rest, "."); rest == "" {
		return nil
	}
	operand := strings.Trim(rest[1:], "( ")
	value, err := parseCell(operand, false)
	switch {
	case err == nil && rest[0] == '*':
		n.times *= value
	case err == nil && rest[0] == '/' && value != 0 && !strings.Contains(operand, "/"):
		n.over = value
	default:
		return fmt.Errorf("%s after the matrix is not understood; only a factor such as / 9 may stand there",
			Quote(strings.TrimSpace(text)))
	}
	return nil
}
