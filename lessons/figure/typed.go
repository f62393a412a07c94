package figure

import (
	"errors"
	"math"
	"strings"
	"unicode/utf16"

	"pixelwave/engine/formula"
	"pixelwave/engine/raster"
)

// Typed is what the editor of a [Source] shows beside the text.
type Typed struct {
	// Source is the text that the rest is about.
	Source string
	// Math is each line, typeset.
	Math    []formula.Math
	Problem Problem
	// Old says that the panels are those of the last text that had no problem.
	Old     bool
	Sliders []NamedSlider
	// Program is the formula with its sliders' values written in, for "Show as code".
	Program string
}

// Problem is a fault in a formula, or none if it has no Message.
type Problem struct {
	Message string
	Line    int
	// Start and End count UTF-16 units, as a text box does. Fix, if any, replaces that text.
	Start, End int
	Fix        string
}

// ProblemOf returns an error of the engine about a source.
func ProblemOf(source string, err error) Problem {
	fault, placed := errors.AsType[*formula.Error](err)
	if err == nil {
		return Problem{}
	} else if !placed {
		return Problem{Message: err.Error(), Line: 1}
	}
	units := func(end int) int { return len(utf16.Encode([]rune(source[:end]))) }
	return Problem{fault.Message, fault.Line, units(fault.Start), units(fault.End), fault.Fix}
}

// Values holds the numbers of a formula's free names. A link spells it as
// "k:1.5,D0:30:1:1000:1": each name and value, and its slider's ends and step
// if they are not the usual ones.
type Values struct {
	ID      string
	Default string
}

// NamedSlider sets one of the [Values]: its ID is the name, and its Default the value.
type NamedSlider struct {
	Slider Slider
	// Range is what follows the value in a link.
	Range string
}

// Slider returns the slider of a name, which is the usual one but for what the
// link says. Its track is lengthened to reach the value.
func (v Values) Slider(in *Input, usual Slider) NamedSlider {
	s := usual
	given := valueOf[map[string][]float64](in, v)[s.ID]
	if len(given) > 0 {
		s.Default = given[0]
	}
	if len(given) > 1 {
		s.Min, s.Max, s.Step = given[1], given[2], given[3]
	}
	if s.Default < s.Min || s.Default > s.Max {
		size := math.Abs(s.Default)
		unit := math.Pow(10, math.Floor(math.Log10(max(size, 1e-9))))
		end := math.Copysign(math.Ceil(1.5*size/unit)*unit, s.Default)
		if s.Default > s.Max {
			s.Max, s.Step = max(end, 0), max(s.Step, min(unit/10, 1))
		} else {
			s.Min = min(end, 0)
		}
	}
	named := NamedSlider{Slider: s}
	if s.Min != usual.Min || s.Max != usual.Max || s.Step != usual.Step {
		named.Range = SpellRange(s)
		named.Slider.Log = s.Min > 0 && s.Max >= 100*s.Min
	}
	return named
}

// SpellRange returns a slider's ends and step as they follow a value in [Values].
func SpellRange(s Slider) string {
	return ":" + spell(s.Min) + ":" + spell(s.Max) + ":" + spell(s.Step)
}

func (v Values) control()        {}
func (v Values) key() string     { return v.ID }
func (v Values) initial() string { return v.Default }

func (v Values) parse(text string) (any, string, error) {
	const anySize = 1e30
	values := map[string][]float64{}
	for entry := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		name, numbers, _ := strings.Cut(entry, ":")
		rows, err := parseRows(strings.ReplaceAll(numbers, ":", ","), -anySize, anySize)
		if err != nil || len(rows) != 1 || len(rows[0]) != 1 && (len(rows[0]) != 4 || rows[0][1] >= rows[0][2] || rows[0][3] <= 0) {
			return nil, "", errors.New("it must be names with their values, such as k:1.5,D0:30")
		}
		values[name] = rows[0]
	}
	return values, text, nil
}

// Fit returns a picture as this control would give it to a figure, and says what was done to it.
func (p Picture) Fit(f *raster.Image) (image *raster.Image, notices []string) {
	fit := p.fit(f)
	return fit.image, fit.notices
}
