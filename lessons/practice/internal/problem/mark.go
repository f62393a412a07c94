package problem

import (
	"fmt"
	"slices"
	"strings"
)

// Outcome is what became of an answer, or of one field of it.
type Outcome string

// The outcomes.
const (
	Right Outcome = "right"
	Wrong Outcome = "wrong"
	// Unreadable is not a failed try. While one field is, the others have no outcome.
	Unreadable Outcome = "unreadable"
)

// Remark is the marking of one field.
type Remark struct {
	Outcome Outcome
	// Note is a clause that says why the field could not be read, or where it is wrong.
	Note string
}

// Verdict is the marking of a whole answer.
type Verdict struct {
	Outcome Outcome
	Fields  []Remark
	// Mistakes are those that account for wrong fields.
	Mistakes []Mistake
}

// Mark marks what was typed in each field.
func (p Problem) Mark(texts []string) Verdict {
	v := Verdict{Outcome: Right, Fields: make([]Remark, len(p.Fields))}
	typed := make([][]float64, len(p.Fields))
	for i, field := range p.Fields {
		var err error
		if typed[i], err = field.Read(texts[i]); err != nil {
			v.Outcome, v.Fields[i] = Unreadable, Remark{Unreadable, err.Error()}
		}
	}
	if v.Outcome == Unreadable {
		return v
	}

	var explained []int
	v.Mistakes, explained = p.diagnose(typed)
	for i, right := range p.Split(p.Answer) {
		field := p.Fields[i]
		v.Fields[i].Outcome = Right
		if len(field.misses(typed[i], right)) > 0 {
			v.Outcome, v.Fields[i].Outcome = Wrong, Wrong
			if field.inRadians(typed[i][0], right[0]) {
				v.Fields[i].Note = "that is in radians; multiply by 180/π to give degrees"
			} else if !slices.Contains(explained, i) {
				v.Fields[i].Note = field.whereWrong(typed[i], right)
			}
		}
	}
	return v
}

// diagnose finds the mistakes that give what was typed in every field that they
// change. Where two account for one field, the one that accounts for more wins.
func (p Problem) diagnose(typed [][]float64) (found []Mistake, explained []int) {
	changed := func(m Mistake) []int { return p.differingFields(m.Answer, p.Answer) }
	mistakes := slices.Clone(p.Mistakes)
	slices.SortStableFunc(mistakes, func(a, b Mistake) int { return len(changed(b)) - len(changed(a)) })
	for _, m := range mistakes {
		fields, wrong := changed(m), p.Split(m.Answer)
		if !slices.ContainsFunc(fields, func(i int) bool {
			return slices.Contains(explained, i) || len(p.Fields[i].misses(typed[i], wrong[i])) > 0
		}) {
			found, explained = append(found, m), append(explained, fields...)
		}
	}
	return found, explained
}

// whereWrong narrows down an error that is none of the usual mistakes.
func (f Field) whereWrong(typed, right []float64) string {
	places := f.misses(typed, right)
	switch {
	case f.nearly(typed, right):
		return "close: keep more digits as you work, and give the answer " + f.rounding()
	case len(places) == f.Count:
		return ""
	case f.isComplex:
		return "check the " + [2]string{"real", "imaginary"}[places[0]] + " part"
	}
	names := make([]string, len(places))
	for i, place := range places {
		names[i] = ordinal(place + 1)
	}
	last := len(names) - 1
	if last == 0 {
		return "check the " + names[0] + " number"
	}
	return fmt.Sprintf("check the %s and %s numbers", strings.Join(names[:last], ", "), names[last])
}

// ordinal is right up to 20, which no list reaches.
func ordinal(n int) string {
	if n <= 3 {
		return [3]string{"1st", "2nd", "3rd"}[n-1]
	}
	return fmt.Sprintf("%dth", n)
}
