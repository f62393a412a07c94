// Package problem says what an exercise is: how one is drawn from a seed, how
// a typed answer is read, and how it is marked.
//
// All text is plain, with the three marks of package figure.
package problem

import (
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Generator makes endless problems of one kind.
type Generator struct {
	// ID is kept in links and in students' progress, so it never changes.
	ID, Title string
	// See is the figure that teaches this, as "lesson/figure".
	See  string
	Make func(r *Random) Problem
}

// Problem is one question with its answer.
type Problem struct {
	// Question has the drawn values in bold.
	Question string
	Given    []figure.Panel
	// Pictures stand in place of Given in a visual problem.
	Pictures *Pictures
	Fields   []Field
	// Answer holds the numbers of all the fields, one after another.
	Answer   []float64
	Mistakes []Mistake
	// Written stands in place of Answer and Mistakes where the answer is a typed formula.
	Written *Written
	// Solution is the working, a step to a line, and Working any tables for it.
	Solution []string
	Working  []figure.Panel
	// Unfit asks for another draw, as when the numbers come out awkward.
	Unfit bool
}

// Pictures are drawn only when a problem is shown, since marking needs none.
type Pictures struct {
	// Sample names the picture that Draw is given, if it needs one.
	Sample  string
	Draw    func(sample *raster.Image) []figure.Panel
	Columns int
	// Descriptions say in words what the pictures show, for a screen reader.
	Descriptions []string
}

// Mistake is a usual wrong answer.
type Mistake struct {
	// Says names the mistake and puts it right.
	Says string
	// See replaces the generator's figure.
	See string
	// Answer is what the mistake leads to, with [Same] wherever it changes nothing.
	Answer []float64
}

// Same stands in a mistake's answer for the right number.
var Same = math.NaN()

// mostDraws is far more than any generator needs: a test holds them to a tenth of it.
const mostDraws = 5000

// Draw returns the problem of a seed. It draws until the right answer and all
// the mistakes can be told apart, so that a diagnosis is never a coincidence.
func (g Generator) Draw(seed uint32) (p Problem, draws int) {
	r := NewRandom(g.ID, seed)
	for draws = 1; draws <= mostDraws; draws++ {
		if p = g.Make(r); p.Unfit {
			continue
		}
		p.complete(g.See)
		if p.unambiguous() {
			return p, draws
		}
	}
	panic(fmt.Sprintf("the exercise %s has no unambiguous problem for the seed %d", g.ID, seed))
}

// complete fills in what the mistakes leave unsaid.
func (p *Problem) complete(see string) {
	for i, m := range p.Mistakes {
		if m.See == "" {
			m.See = see
		}
		m.Answer = slices.Clone(m.Answer)
		for j, v := range m.Answer {
			if math.IsNaN(v) {
				m.Answer[j] = p.Answer[j]
			}
		}
		p.Mistakes[i] = m
	}
}

func (p Problem) unambiguous() bool {
	answers := [][]float64{p.Answer}
	for _, m := range p.Mistakes {
		for _, other := range answers {
			if len(p.differingFields(m.Answer, other)) == 0 {
				return false
			}
		}
		answers = append(answers, m.Answer)
	}
	return true
}

// differingFields lists the fields where nothing typed could pass for both answers.
func (p Problem) differingFields(a, b []float64) (fields []int) {
	as, bs := p.Split(a), p.Split(b)
	for i, field := range p.Fields {
		if field.tellsApart(as[i], bs[i]) {
			fields = append(fields, i)
		}
	}
	return fields
}

// Split cuts a whole answer into the numbers of each field.
func (p Problem) Split(answer []float64) [][]float64 {
	parts := make([][]float64, len(p.Fields))
	for i, field := range p.Fields {
		parts[i], answer = answer[:field.Count], answer[field.Count:]
	}
	return parts
}

// Spell writes a whole answer as it should be typed, a text for each field.
func (p Problem) Spell(answer []float64) []string {
	if p.Written != nil {
		return []string{p.Written.Answer}
	}
	texts := make([]string, len(p.Fields))
	for i, values := range p.Split(answer) {
		texts[i] = p.Fields[i].spell(values)
	}
	return texts
}
