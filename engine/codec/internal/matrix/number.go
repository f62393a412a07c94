package matrix

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// plainer respells what word processors, PDFs and other notations write.
var plainer = strings.NewReplacer(
	"\ufeff", "", "\u200b", "", "\u200e", "", "\u200f", "",
	"\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u0085", "\n",
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u2002", " ", "\u2003", " ", "\u3000", " ",
	"−", "-", "–", "-", "—", "-", "‐", "-", "‑", "-", "‒", "-", "－", "-",
	"，", ",", "；", ";", "⁄", "/", "∕", "/", "÷", "/", "×", "*", "·", "*", "⋅", "*", "∗", "*",
	"０", "0", "１", "1", "２", "2", "３", "3", "４", "4", "５", "5", "６", "6", "７", "7", "８", "8", "９", "9", "．", ".", "／", "/",
	"“", `"`, "”", `"`, "*^", "e",
)

// Plain returns text with ASCII digits, signs and spaces in place of their lookalikes.
func Plain(text string) string { return plainer.Replace(text) }

// fractions respells a fraction that is a single character. The space keeps 1½
// from becoming 11/2.
var fractions = strings.NewReplacer(
	"½", " 1/2", "⅓", " 1/3", "⅔", " 2/3", "¼", " 1/4", "¾", " 3/4", "⅕", " 1/5", "⅙", " 1/6", "⅛", " 1/8", "⅑", " 1/9",
)

// ParseNumber reads one number or fraction.
func ParseNumber(text string) (float64, error) {
	text = strings.TrimSpace(plainer.Replace(text))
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
