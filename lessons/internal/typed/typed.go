// Package typed reads an answer as a student types it: a number, a list or a
// complex number, with powers, roots, units and full-width characters.
//
// Its errors are clauses for the student. Text with two readings is an error,
// and an error should not count as a try.
package typed

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// longestAnswer is in bytes, and far beyond any real answer.
const longestAnswer = 500

// Form says what kind of answer is asked for. The zero value is any real number.
type Form struct {
	// Unit may be typed too, as a sign or in words.
	Unit string
	// Whole says that whole numbers are asked for, so that 4,096 has no decimal comma.
	Whole bool
}

// Number reads one real number, such as 0,5, 2^14, 60√5 or 22.6 degrees.
func (f Form) Number(text string) (float64, error) {
	text, err := f.answer(text)
	if err != nil {
		return 0, err
	}
	return f.real(text)
}

func (f Form) real(text string) (float64, error) {
	text = f.ungrouped(text)
	if whole, rest, _ := strings.Cut(text, "."); f.Whole && areThousands([]string{whole, rest}) {
		return 0, fmt.Errorf("“%s” has two readings, since the point may separate thousands; write %s or %s",
			text, whole+rest, strings.TrimSuffix(strings.TrimRight(text, "0"), "."))
	}
	value, err := evaluate(text, false)
	return real(value), err
}

// ungrouped takes the separators out of 16,777,216 or 65 536. A lone comma is
// one only where a whole number is asked for, and a lone point never.
func (f Form) ungrouped(text string) string {
	groups := strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\'' || r == ',' && f.Whole || r == '.' && strings.Count(text, ".") > 1
	})
	last := len(groups) - 1
	if last < 1 {
		return text
	}
	decimals := ""
	if at := strings.IndexAny(groups[last], ".,"); at >= 0 {
		groups[last], decimals = groups[last][:at], groups[last][at:]
	}
	if !areThousands(groups) {
		return text
	}
	return strings.Join(groups, "") + decimals
}

const digits = "0123456789"

func areThousands(groups []string) bool {
	for i, group := range groups {
		if i == 0 {
			if group = strings.TrimPrefix(group, "-"); group == "" || len(group) > 3 || group[0] == '0' {
				return false
			}
		} else if len(group) != 3 {
			return false
		}
		if strings.Trim(group, digits) != "" {
			return false
		}
	}
	return true
}

// List reads count numbers. It tells decimal commas from separating ones by
// which gives that count.
func (f Form) List(text string, count int) ([]float64, error) {
	text, err := f.answer(text)
	if err != nil {
		return nil, err
	}
	text = strings.NewReplacer(" / ", "/", " ^ ", "^", "- ", "-", "√ ", "√", ", ", " ", " ,", " ").Replace(text)
	split := func(separators string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(separators, r) })
	}
	const separators = " ;|×x"
	items := split(separators)
	if len(items) != count {
		items = split(separators + ",")
	}
	// Bits are written without spaces. In a short list, 10 is more likely one number.
	const fewestBits = 5
	bits := strings.TrimSuffix(strings.TrimPrefix(strings.Join(split(" _"), ""), "0b"), "₂")
	if f.Whole && count >= fewestBits && len(bits) == count && strings.Trim(bits, "01") == "" {
		items = strings.Split(bits, "")
	}
	if len(items) != count {
		return nil, fmt.Errorf("give %d numbers, with spaces or commas between them; this has %d", count, len(items))
	}
	values := make([]float64, count)
	for i, item := range items {
		if values[i], err = f.real(strings.TrimSuffix(item, ",")); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// Complex reads a real part, an imaginary part or both, in either order, with i
// or j before or after its number.
func (f Form) Complex(text string) (complex128, error) {
	text, err := f.answer(text)
	if err != nil {
		return 0, err
	}
	return evaluate(text, true)
}

// answer returns the text in plain lower-case characters, without the working
// before it, its unit and the brackets around it.
func (f Form) answer(text string) (string, error) {
	if len(text) > longestAnswer {
		return "", errors.New("that is too long to be the answer")
	}
	// Of "g = 3 + 4 = 7", the answer is what follows the last equals sign.
	text = plain(text)
	text, err := f.withoutUnit(text[strings.LastIndex(text, "=")+1:])
	if err != nil {
		return "", err
	}
	text = strings.Join(strings.Fields(strings.ToLower(text)), " ")
	if text = unwrapped(strings.TrimRight(text, ". ")); text == "" {
		return "", errors.New("fill this in")
	}
	return text, nil
}

// unwrapped takes off the brackets that hold all of the text.
func unwrapped(text string) string {
	for strings.HasPrefix(text, "(") {
		depth := 0
		end := strings.IndexFunc(text, func(r rune) bool {
			switch r {
			case '(':
				depth++
			case ')':
				depth--
			}
			return depth == 0
		})
		if end >= 0 && end < len(text)-1 {
			break
		}
		if end >= 0 {
			text = text[:end]
		}
		text = strings.TrimSpace(text[1:])
	}
	return text
}
