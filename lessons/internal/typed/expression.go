package typed

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"pixelwave/engine/codec"
)

// expression evaluates text as it reads it, by recursive descent:
//
//	sum     = product {("+" | "-") product}
//	product = signed {["*" | "/"] signed}
//	signed  = {"+" | "-"} atom ["^" {"+" | "-"} atom]
//	atom    = number | "(" sum ")" | "√" atom | "π" | "j"
type expression struct {
	text, rest string
	isComplex  bool
	err        error
}

func evaluate(text string, isComplex bool) (complex128, error) {
	e := &expression{text: text, rest: text, isComplex: isComplex}
	value := e.sum()
	// In 3 + 4, a j was forgotten.
	forgotJ := isComplex && !strings.ContainsAny(text, "ij") && strings.ContainsAny(strings.TrimLeft(text, "+- "), "+-")
	if strings.TrimSpace(e.rest) != "" || forgotJ {
		e.unreadable()
	}
	if size := real(value) + imag(value); math.IsNaN(size) || math.IsInf(size, 0) {
		e.fail("“%s” is too large, or is not a real number")
	}
	if e.err != nil {
		return 0, e.err
	}
	return value, nil
}

// fail keeps the first error, and ends the reading.
func (e *expression) fail(format string) {
	if e.rest = ""; e.err == nil {
		e.err = fmt.Errorf(format, e.text)
	}
}

func (e *expression) unreadable() {
	if e.isComplex && e.err == nil {
		e.err = errors.New("write a complex number like 3 − 4j")
	}
	e.fail("“%s” is not a number")
}

func (e *expression) twoReadings() {
	e.fail("“%s” has two readings; add brackets to show which is meant")
}

func (e *expression) sees(marks ...string) bool {
	ahead := *e
	return ahead.takes(marks...)
}

func (e *expression) takes(marks ...string) bool {
	for _, mark := range marks {
		if rest, found := strings.CutPrefix(strings.TrimLeft(e.rest, " "), mark); found {
			e.rest = rest
			return true
		}
	}
	return false
}

func (e *expression) sum() complex128 {
	value := e.product()
	for e.sees("+", "-") {
		value += e.product()
	}
	return value
}

func (e *expression) product() complex128 {
	value, divided := e.signed(), false
	for {
		switch {
		case e.takes("*", "×", "x"):
			value, divided = value*e.signed(), false
		case e.takes("/"):
			below := e.signed()
			if below == 0 {
				e.fail("“%s” divides by zero")
			}
			value, divided = value/below, true
		case e.sees("√", "π", "pi", "(") || e.isComplex && e.sees("i", "j"):
			if divided { // 1/2π
				e.twoReadings()
			}
			value *= e.signed()
		default:
			return value
		}
	}
}

func (e *expression) sign() complex128 {
	sign := 1 + 0i
	for {
		if e.takes("-") {
			sign = -sign
		} else if !e.takes("+") {
			return sign
		}
	}
}

func (e *expression) signed() complex128 {
	sign := e.sign()
	value := e.atom()
	if !e.takes("^") {
		return sign * value
	}
	exponent := e.sign() * e.atom()
	if e.sees("^") { // which MATLAB and Python group differently
		e.twoReadings()
	}
	if imag(value) != 0 || imag(exponent) != 0 {
		e.unreadable()
	}
	return sign * complex(math.Pow(real(value), real(exponent)), 0)
}

func (e *expression) atom() complex128 {
	switch {
	case e.takes("("):
		value := e.sum()
		if !e.takes(")") {
			e.unreadable()
		}
		return value
	case e.takes("√"):
		bracketed := e.sees("(")
		value := e.atom()
		if !bracketed && e.sees("π", "pi", "(") {
			e.twoReadings()
		}
		if imag(value) != 0 {
			e.unreadable()
		}
		return complex(math.Sqrt(real(value)), 0)
	case e.takes("π", "pi"):
		return math.Pi
	case e.isComplex && e.takes("i", "j"):
		if e.numberLength() > 0 { // j4
			return 1i * e.signed()
		}
		return 1i
	}
	length := e.numberLength()
	if length == 0 {
		e.unreadable()
		return 0
	}
	value, err := codec.ParseNumber(e.rest[:length])
	if e.rest = e.rest[length:]; err != nil && e.err == nil {
		e.err = err
	}
	return complex(value, 0)
}

// numberLength skips spaces, and measures the number that follows them.
func (e *expression) numberLength() int {
	e.rest = strings.TrimLeft(e.rest, " ")
	after := strings.TrimLeft(e.rest, digits+".,½⅓⅔¼¾⅕⅙⅛⅑")
	if exponent, found := strings.CutPrefix(after, "e"); found && after != e.rest {
		after = strings.TrimLeft(strings.TrimLeft(exponent, "+-"), digits)
	}
	return len(e.rest) - len(after)
}
