// Package explain writes out arithmetic for the probe.
package explain

import (
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Lines is a panel of arithmetic, most often a part of an explanation.
func Lines(lines ...string) figure.Panel {
	return figure.Panel{Content: figure.Formula{Lines: lines}}
}

// Worked is the explanation that lines of arithmetic give on their own.
func Worked(result float64, lines ...string) figure.Explanation {
	return figure.Explanation{Result: result, Parts: []figure.Panel{Lines(lines...)}}
}

// Operand formats a number that follows an operator, in brackets if negative.
func Operand(v float64) string {
	if v < 0 && figure.Number(v) != "0" {
		return "(" + figure.Number(v) + ")"
	}
	return figure.Number(v)
}

// Sum formats terms as "3 − 4 + 5".
func Sum(terms ...float64) string {
	text := figure.Number(terms[0])
	for _, term := range terms[1:] {
		if term < 0 {
			text += " − " + figure.Number(-term)
		} else {
			text += " + " + figure.Number(term)
		}
	}
	return text
}

// Percent formats a share from 0 to 1.
func Percent(share float64) string { return figure.Rounded(100*share, 1) + "%" }

// Sample returns f at the probed pixel.
func Sample(f *raster.Image, at figure.Pixel) float64 { return f.Plane(at.Channel).At(at.X, at.Y) }

// Decibels formats a PSNR.
func Decibels(psnr float64) string { return figure.Rounded(psnr, 1) + " dB" }

// Then continues an explanation with further lines of arithmetic, which end at result.
func Then(e figure.Explanation, result float64, lines ...string) figure.Explanation {
	last := &e.Parts[len(e.Parts)-1]
	if formula, ok := last.Content.(figure.Formula); ok {
		last.Content = figure.Formula{Lines: append(formula.Lines, lines...)}
	} else {
		e.Parts = append(e.Parts, Lines(lines...))
	}
	e.Result = result
	return e
}

// AbridgedSum is [Sum], with only the first, middle and last of many terms.
func AbridgedSum(terms []float64) string {
	const mostTerms = 5
	if len(terms) <= mostTerms {
		return Sum(terms...)
	}
	return figure.Textf("%v + … + %s + … + %s", terms[0], Operand(terms[len(terms)/2]), Operand(terms[len(terms)-1]))
}
