package syntax

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	symbol tokenKind = iota // an operator, a bracket or a separator, in its ASCII form
	number
	word
	name
	endOfLine
)

type token struct {
	kind tokenKind
	Span
	text string
	// spaced is set after white space, and broken after a line break inside brackets.
	spaced, broken bool
}

func (t token) is(text string) bool { return t.kind == symbol && t.text == text }

// spellings pairs each way to type a symbol with its usual form, longest first.
var spellings = [...][2]string{
	{"**", "^"}, {".*", "*"}, {"./", "/"}, {".^", "^"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"~=", "!="},
	{"×", "*"}, {"·", "*"}, {"⋅", "*"}, {"÷", "/"}, {"−", "-"}, {"–", "-"}, {"≤", "<="}, {"≥", ">="}, {"≠", "!="},
	{"²", "²"}, {"³", "³"},
}

// quotes includes the curly ones, which phones type unasked.
const quotes = `"'“”‘’`

type scanner struct {
	Source
	at     int
	tokens []token
	open   []token // the brackets not yet closed
}

// scan splits the source into tokens, and checks that its brackets pair up. A
// line goes on while a bracket is open. The last token ends a line.
func scan(source Source) []token {
	s := scanner{Source: source}
	spaced, broken := false, false
	for s.at < len(source) {
		start := s.at
		switch r := s.peek(); {
		case r == '#':
			s.skipWhile(func(r rune) bool { return r != '\n' })
		case (r == '\n' || r == ';') && len(s.open) == 0:
			s.at++
			s.tokens = append(s.tokens, token{kind: endOfLine, Span: Span{start, start}})
		case unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
			s.at += utf8.RuneLen(r)
			spaced, broken = true, broken || r == '\n'
		default:
			t := token{spaced: spaced, broken: broken}
			t.kind, t.text = s.token(r)
			t.Span = Span{start, s.at}
			s.pair(t)
			s.tokens = append(s.tokens, t)
			spaced, broken = false, false
		}
	}
	if len(s.open) > 0 {
		s.unclosed()
	}
	return append(s.tokens, token{kind: endOfLine, Span: Span{s.at, s.at}})
}

func (s *scanner) rest() string { return string(s.Source[s.at:]) }

func (s *scanner) peek() rune {
	r, _ := utf8.DecodeRuneInString(s.rest())
	return r
}

func (s *scanner) skipWhile(holds func(rune) bool) string {
	rest := s.rest()
	n := len(rest) - len(strings.TrimLeftFunc(rest, holds))
	s.at += n
	return rest[:n]
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isLetter(r rune) bool { return r == '_' || r != 'π' && unicode.IsLetter(r) }

func inName(r rune) bool { return isLetter(r) || isDigit(r) }

// IsName reports whether a formula can refer to a value by this text.
func IsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return isLetter(first) && strings.TrimLeftFunc(text, inName) == "" && !isKeyword(text)
}

func isKeyword(text string) bool { return text == "and" || text == "or" || text == "not" }

func (s *scanner) token(r rune) (tokenKind, string) {
	start, rest := s.at, s.rest()
	switch {
	case isDigit(r) || r == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		return number, s.number()
	case r == 'π':
		s.at += len("π")
		return name, "pi"
	case isLetter(r):
		text := s.skipWhile(inName)
		if isKeyword(text) {
			return symbol, text
		}
		return name, text
	case strings.ContainsRune(quotes, r):
		s.at += utf8.RuneLen(r)
		text := s.skipWhile(func(r rune) bool { return r != '\n' && !strings.ContainsRune(quotes, r) })
		if !strings.ContainsRune(quotes, s.peek()) {
			s.Fail(Span{start, s.at}, `This quotation mark is not closed. A choice is written like "mirror", and a transpose like flip(f, "transpose").`)
		}
		s.at += utf8.RuneLen(s.peek())
		return word, text
	}
	for _, spelling := range &spellings {
		if strings.HasPrefix(rest, spelling[0]) {
			s.at += len(spelling[0])
			return symbol, spelling[1]
		}
	}
	_, width := utf8.DecodeRuneInString(rest)
	s.at += width
	if !strings.ContainsRune("+-*/^%<>=()[],;", r) {
		s.stranger(r, start)
	}
	return symbol, rest[:1]
}

func (s *scanner) number() string {
	start := s.at
	s.skipWhile(isDigit)
	if s.peek() == '.' {
		s.at++
		s.skipWhile(isDigit)
	}
	if rest := s.rest(); len(rest) > 1 && (rest[0] == 'e' || rest[0] == 'E') {
		digits := 1
		if rest[1] == '+' || rest[1] == '-' {
			digits++
		}
		if digits < len(rest) && isDigit(rune(rest[digits])) {
			s.at += digits
			s.skipWhile(isDigit)
		}
	}
	at := Span{start, s.at}
	if _, err := strconv.ParseFloat(s.Text(at), 64); err != nil {
		s.Fail(at, "The number %s is too large.", s.Quote(at))
	}
	return s.Text(at)
}

// stranger refuses a character, and says what this language has in its place.
func (s *scanner) stranger(r rune, start int) {
	if (r == '&' || r == '|') && s.peek() == r {
		s.at++
	}
	at := Span{start, s.at}
	switch s.Text(at) {
	case "&", "&&":
		s.Mend(at, " and ", "Write and in place of %s.", s.Text(at))
	case "||":
		s.Mend(at, " or ", "Write or in place of ||.")
	case "|":
		s.Fail(at, "Write abs(f) for the magnitude |f|, and write or between two conditions.")
	case "!", "~":
		s.Mend(at, " not ", "Write not in place of %s.", s.Text(at))
	case "√":
		s.Mend(at, "sqrt", "Write a square root as sqrt(…).")
	case "{", "}":
		s.Fail(at, "Use round brackets here, as in e^(-x).")
	case ".":
		s.Fail(at, "A full stop cannot stand here. Write a function with no prefix, as in sqrt(f) or mean(f).")
	case ":":
		s.Fail(at, "A formula has no ranges. Write crop(f, x=0, y=0, rows=10, columns=10) for a part, or channel(f, 0) for a channel.")
	}
	s.Fail(at, "The character %q cannot be used in a formula.", r)
}

func closer(opener string) string {
	if opener == "(" {
		return ")"
	}
	return "]"
}

func (s *scanner) pair(t token) {
	switch {
	case t.is("(") || t.is("["):
		if s.open = append(s.open, t); len(s.open) > MaxNesting {
			s.tooDeep(t.Span)
		}
	case !t.is(")") && !t.is("]"):
	case !slices.ContainsFunc(s.open, func(o token) bool { return closer(o.text) == t.text }):
		if len(s.open) > 0 {
			last := s.open[len(s.open)-1].text
			s.Mend(t.Span, closer(last), "This bracket closes a %s, so write %s here.", last, closer(last))
		}
		s.Fail(t.Span, "The bracket %s has no opening bracket before it. Add one, or delete this one.", t.text)
	case closer(s.open[len(s.open)-1].text) != t.text:
		s.unclosed()
	default:
		s.open = s.open[:len(s.open)-1]
	}
}

func (s *scanner) unclosed() {
	t := s.open[len(s.open)-1]
	s.Fail(t.Span, "The bracket %s is not closed. Add the missing %s.", t.text, closer(t.text))
}

func (s Source) tooDeep(at Span) {
	s.Fail(at, "This is nested too deeply: the limit is %d levels. Give a part of it a name on a line of its own.", MaxNesting)
}
