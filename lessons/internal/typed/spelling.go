package typed

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// plain respells what other keyboards, word processors and programs write.
func plain(text string) string {
	const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
	var out strings.Builder
	raised := false
	for _, r := range text {
		if at := strings.IndexRune(superscripts, r); at >= 0 {
			if !raised {
				out.WriteByte('^')
			}
			out.WriteByte((digits + "-")[len([]rune(superscripts[:at]))])
			raised = true
			continue
		}
		if raised && unicode.IsDigit(r) {
			out.WriteByte(' ') // 2²3 is not 2^23
		}
		out.WriteRune(narrow(r))
		raised = false
	}
	return strings.NewReplacer(
		"**", "^", "……", "^", `\sqrt`, "√", "math.sqrt", "√", "np.sqrt", "√", "sqrt", "√", "Sqrt", "√", "SQRT", "√", "根号", "√",
		`\pi`, "π", `\cdot`, "*", `\times`, "×", "per cent", "%", "$", "",
	).Replace(out.String())
}

// narrow returns the ASCII character that r stands for, if there is one.
func narrow(r rune) rune {
	switch {
	case '！' <= r && r <= '～':
		r += '!' - '！'
	case '٠' <= r && r <= '٩':
		return r - '٠' + '0'
	case '۰' <= r && r <= '۹':
		return r - '۰' + '0'
	case unicode.IsSpace(r) || r == '\u200b' || r == '\u200e' || r == '\u200f' || r == '\ufeff':
		return ' '
	}
	// Each group starts with what the others become.
	for _, group := range [...]string{"-−–—‐‑‒ー", ".。｡٫", ",、､،", "([{【", ")]}】", "*·⋅∗", "/÷⁄∕", "=≈", "'’", "°º˚∘"} {
		if strings.ContainsRune(group, r) {
			return []rune(group)[0]
		}
	}
	return r
}

// unitWords returns the other ways to write a unit, in lower case. An answer
// with no unit may name what it counts.
func unitWords(unit string) string {
	switch unit {
	case "°":
		return "deg degree degré grado graus grad 度 도"
	case "%":
		return "percent pct"
	case "dB":
		return "decibel 分贝"
	case "bytes":
		return "octet 字节 个字节"
	case "frames":
		return "image 帧 张"
	case "":
		return "level grey gray colour color pixel px bin sample time multiplication 个 级 种 色 次 倍 像素 个像素"
	}
	return ""
}

// withoutUnit drops the form's unit, and refuses a word that follows a number
// in its place.
func (f Form) withoutUnit(text string) (string, error) {
	isUnit := func(r rune) bool { return unicode.IsLetter(r) && r != 'π' || r == '°' || r == '%' }
	names := append(strings.Fields(unitWords(f.Unit)), strings.TrimSuffix(strings.ToLower(f.Unit), "s"))
	var kept strings.Builder
	for {
		start := strings.IndexFunc(text, isUnit)
		if start < 0 {
			return kept.String() + text, nil
		}
		kept.WriteString(text[:start])
		rest := strings.TrimLeftFunc(text[start:], isUnit)
		word := text[start : len(text)-len(rest)]
		lower := strings.ToLower(word)
		switch {
		case slices.Contains(names, lower), lower != "s" && slices.Contains(names, strings.TrimSuffix(lower, "s")),
			f.Unit == "bytes" && word == "B":
			word = " "
		case f.Unit != "" && strings.ContainsAny(kept.String(), digits+"π") && !slices.Contains([]string{"e", "x", "pi"}, lower):
			return "", fmt.Errorf("“%s” is not the unit asked for; give the answer in %s", word, strings.Replace(f.Unit, "°", "degrees", 1))
		}
		kept.WriteString(word)
		text = rest
	}
}
