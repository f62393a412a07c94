package matrix

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Plain respells what word processors, PDFs and other keyboards write, in ASCII.
func Plain(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		text = strings.Map(plainRune, text)
	}
	for _, pair := range [][2]string{{"\r\n", "\n"}, {"\r", "\n"}, {"*^", "e"}, {"、", ", "}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

func plainRune(r rune) rune {
	switch {
	case r <= '~':
		return r
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case '\uf028' <= r && r <= '\uf03d' || r == '\uf020' || r == '\uf05b' || r == '\uf05d': // the Symbol font
		return r - 0xf000
	case '٠' <= r && r <= '٩':
		return r - '٠' + '0'
	case '۰' <= r && r <= '۹':
		return r - '۰' + '0'
	case strings.ContainsRune("\ufeff\u200b\u200e\u200f\u2060\u2061", r):
		return -1
	}
	// Each group starts with what the others become.
	for _, group := range [...]string{
		"\n\u2028\u2029\u0085", "-−–—‐‑‒﹣─━═", "/⁄∕÷", "*×·⋅∗\uf0b4", `"“”`, "'‘’′ᵀ", ".。｡", "[【〔", "]】〕", "|│┃║", "+┌┬┐├┼┤└┴┘",
	} {
		if strings.ContainsRune(group, r) {
			return rune(group[0])
		}
	}
	if unicode.IsSpace(r) {
		return ' '
	}
	return r
}

// fractions respells a fraction that is a single character. The space keeps 1½
// from becoming 11/2.
var fractions = strings.NewReplacer(
	"½", " 1/2", "⅓", " 1/3", "⅔", " 2/3", "¼", " 1/4", "¾", " 3/4", "⅕", " 1/5", "⅙", " 1/6", "⅛", " 1/8", "⅑", " 1/9",
)

// ParseNumber reads one number or fraction.
func ParseNumber(text string) (float64, error) {
	text = strings.TrimSpace(Plain(text))
	if text == "" {
		return 0, errors.New("there is no number")
	}
	return parseCell(text, false)
}

// parseCell reads a number or a fraction. decimalComma says that the text
// around it has shown commas to be decimal marks.
func parseCell(text string, decimalComma bool) (float64, error) {
	above, below, isFraction := strings.Cut(fractions.Replace(text), "/")
	if !isFraction {
		below = "1"
	}
	var parts [2]float64
	for i, part := range [2]string{above, below} {
		part = strings.TrimSpace(part)
		if !decimalComma && LooksGrouped(part, ",") {
			return 0, fmt.Errorf("%s is ambiguous: write %s or %s",
				Quote(part), strings.ReplaceAll(part, ",", "."), strings.ReplaceAll(part, ",", ""))
		}
		var ok bool
		if parts[i], ok = parseDecimal(part); !ok {
			return 0, fmt.Errorf("%s is not a number", Quote(text))
		}
	}
	if parts[1] == 0 {
		return 0, fmt.Errorf("%s divides by zero", Quote(text))
	}
	value := parts[0] / parts[1]
	if math.IsInf(value, 0) {
		return 0, fmt.Errorf("%s is too large", Quote(text))
	}
	return value, nil
}

const digits = "0123456789"

// parseDecimal is stricter than strconv, which takes NaN, Inf and hexadecimal.
func parseDecimal(text string) (float64, bool) {
	if strings.HasPrefix(text, "- ") || strings.HasPrefix(text, "+ ") {
		text = text[:1] + strings.TrimSpace(text[1:])
	}
	if strings.Trim(text, digits+"+-.,eE") != "" {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return value, err == nil
}

// LooksGrouped reports whether the mark in text could separate thousands.
func LooksGrouped(text, mark string) bool {
	before, after, _ := strings.Cut(strings.TrimLeft(text, "+- "), mark)
	return len(before) >= 1 && len(before) <= 3 && before[0] != '0' && len(after) == 3 && strings.Trim(before+after, digits) == ""
}

// Quote shows the user's text in a message, shortened if it is long.
func Quote(text string) string {
	const longest = 24
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return "“" + text + "”"
}
