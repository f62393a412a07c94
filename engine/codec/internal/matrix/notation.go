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
}

func readNotation(text string) (*notation, error) {
	text = withoutName(withoutComments(fromLaTeX(plainer.Replace(text))))
	text = strings.NewReplacer("{", "[", "}", "]").Replace(text)
	n := &notation{body: text, times: 1, over: 1}
	start, end := strings.Index(text, "["), strings.LastIndex(text, "]")
	if start < 0 && end < 0 {
		// MATLAB prints a common factor on a line of its own.
		if first, rest, _ := strings.Cut(strings.TrimSpace(text), "\n"); strings.HasSuffix(strings.TrimSpace(first), "*") {
			n.body = rest
			return n, n.readBefore(first)
		}
		return n, nil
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

// fromLaTeX respells a LaTeX matrix as MATLAB would have it.
func fromLaTeX(text string) string {
	if !strings.Contains(text, `\begin{`) {
		return text
	}
	pairs := []string{
		"\n", " ", `\\`, ";", "&", ",", "$", "", `\[`, "", `\]`, "", `\cdot`, "*", `\times`, "*",
		`\frac{`, "", `\tfrac{`, "", `\dfrac{`, "", "}{", "/", "}", "",
	}
	for _, name := range []string{"matrix", "bmatrix", "pmatrix"} {
		pairs = append(pairs, `\begin{`+name+"}", "[", `\end{`+name+"}", "]")
	}
	return strings.NewReplacer(pairs...).Replace(text)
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

// withoutName drops a prompt and the left side of an assignment: >> h =
func withoutName(text string) string {
	if rest, prompted := strings.CutPrefix(strings.TrimSpace(text), ">>"); prompted {
		text = strings.TrimPrefix(rest, ">")
	}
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
	"float32(", "", "float64(", "", "double(", "", "single(", "", "(", " ", ")", " ",
)

// readBefore takes in what stands before the matrix, such as 1/16 * np.array(
func (n *notation) readBefore(text string) (err error) {
	factor := strings.TrimSpace(constructors.Replace(text))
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
