package problem

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestRandomIsSplitMix64(t *testing.T) {
	// The published first outputs for the seed 0.
	r := NewRandom("", 0)
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := r.next(); got != want {
			t.Errorf("got %#x, want %#x", got, want)
		}
	}
}

var readings = []struct {
	field Field
	texts []string
	want  []float64
}{
	{Decimal("", 2), []string{"0.5", "0,5", ".5", "1/2", "½", " H = 0.5 ", "1/(1+1) = 0.5", "≈ 0.5", "5e-1"}, []float64{0.5}},
	{Whole(""), []string{"-2", "−2", "– 2", "(-2)", "-2.0"}, []float64{-2}},
	{Whole(""), []string{"16777216", "16,777,216", "16 777 216", "16'777'216"}, []float64{16777216}},
	{Whole("").In("bytes"), []string{"4,096", "4096 Bytes"}, []float64{4096}},
	{Decimal("", 3), []string{"0,607"}, []float64{0.607}},
	{Decimal("", 1).In("°"), []string{"53.1°", "53,1 º", "53.1"}, []float64{53.1}},
	{Complex(""), []string{"3+4j", "3 + 4i", "4j+3", "j4 + 3", "(3+4J)", "3 + 4*i", "+3 + j·4", "3 - -4j", "3 + 4 j"}, []float64{3, 4}},
	{Complex(""), []string{"−3 − j", "-i-3", "-3 + (-1)j", "-3,0-1,0j"}, []float64{-3, -1}},
	{Complex(""), []string{"j", "1i", "0+j"}, []float64{0, 1}},
	{Complex(""), []string{"7", "7+0j"}, []float64{7, 0}},
	{List("", 3), []string{"1 -2 3", "1,-2,3", "1, −2, 3,", "[1; -2; 3]", "(1 , - 2 , 3)", "1\t-2\t3", "1,-2 3"}, []float64{1, -2, 3}},
	{List("", 2), []string{"200,300", "200 × 300", "200x300", "(u, v) = (200, 300)"}, []float64{200, 300}},
	{List("", 3).To(1).In("%"), []string{"0,5 1 2,5", "0,5; 1; 2,5", "0,5, 1, 2,5", "0.5,1,2.5", "1/2 1 5 / 2", "0.5% 1% 2.5%"}, []float64{0.5, 1, 2.5}},
	{Choice("", "low", "high"), []string{"high"}, []float64{1}},
}

func TestAnswersAreReadAsTyped(t *testing.T) {
	for _, c := range readings {
		for _, text := range c.texts {
			if got, err := c.field.Read(text); err != nil || !slices.Equal(got, c.want) {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, c.want)
			}
		}
	}
}

func TestUnreadableAnswersSayWhy(t *testing.T) {
	for _, c := range []struct {
		field      Field
		text, want string
	}{
		{Whole(""), " ", "fill this in"},
		{Whole(""), "seven", "“seven” is not a number"},
		{Whole(""), "1 2", "not a number"},
		{Whole(""), "NaN", "not a number"},
		{Whole(""), "1/0", "divides by zero"},
		{Whole(""), strings.Repeat("1", 501), "too long"},
		{Decimal("", 3), "1,250", "ambiguous"},
		{List("", 3), "1 2", "give 3 numbers"},
		{List("", 2), "1 b", "“b” is not a number"},
		{Complex(""), "3 + 4", "like 3 − 4j"},
		{Complex(""), "3 4j", "like 3 − 4j"},
		{Complex(""), "3 +", "like 3 − 4j"},
		{Choice("", "low", "high"), "", "choose"},
	} {
		if _, err := c.field.Read(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.text, err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range readings {
		f.Add(c.texts[len(c.texts)-1])
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, c := range readings {
			values, err := c.field.Read(text)
			if err == nil && (len(values) != c.field.Count || slices.ContainsFunc(values, math.IsNaN)) {
				t.Errorf("%q gave %v for %d numbers", text, values, c.field.Count)
			}
		}
	})
}

func example() Problem {
	p, _ := Generator{See: "lesson/figure", Make: func(*Random) Problem {
		return Problem{
			Fields: []Field{List("", 3), Decimal("", 2)},
			Answer: []float64{1, 2, 3, 2.0 / 3},
			Mistakes: []Mistake{
				{Says: "reversed", Answer: []float64{3, 2, 1, Same}},
				{Says: "inverted", Answer: []float64{Same, Same, Same, 1.5}},
				{Says: "reversed and negated", Answer: []float64{3, 2, 1, -2.0 / 3}},
			},
		}
	}}.Draw(0)
	return p
}

func TestMarking(t *testing.T) {
	for _, c := range []struct {
		list, number string
		want         Outcome
		remarks      string
	}{
		{"1 2 3", "0.67", Right, ""},
		{"1 2 3", "0.66", Right, ""},
		{"1 2 3", "2/3", Right, ""},
		{"1 2 3", "0.68", Wrong, "close: keep more digits as you work, and give the answer to 2 decimals"},
		{"1 2 3", "0.9", Wrong, ""},
		{"1 2 3.4", "0.67", Wrong, "check the 3rd number"},
		{"0 2 4", "0.67", Wrong, "check the 1st and 3rd numbers"},
		{"3 2 1", "0.9", Wrong, "reversed"},
		{"3 2 1", "1.5", Wrong, "reversed|inverted"},
		{"3 2 1", "-0.67", Wrong, "reversed and negated"},
		{"3 2 1", "", Unreadable, "fill this in"},
	} {
		verdict := example().Mark([]string{c.list, c.number})
		var remarks []string
		for _, m := range verdict.Mistakes {
			remarks = append(remarks, m.Says)
		}
		for _, field := range verdict.Fields {
			if field.Note != "" {
				remarks = append(remarks, field.Note)
			}
		}
		if verdict.Outcome != c.want || strings.Join(remarks, "|") != c.remarks {
			t.Errorf("%q, %q: got %s with %q, want %s with %q", c.list, c.number, verdict.Outcome, remarks, c.want, c.remarks)
		}
	}
}

func TestAnglesInRadiansAndTwoReadings(t *testing.T) {
	p := Problem{Fields: []Field{Whole(""), Decimal("", 1).In("°")}, Answer: []float64{3500, 22.62}}
	if v := p.Mark([]string{"3500", "0.3948"}); v.Outcome != Wrong || !strings.Contains(v.Fields[1].Note, "radians") {
		t.Errorf("radians: %+v", v)
	}
	if v := p.Mark([]string{"3500", "0.9"}); v.Fields[1].Note != "" {
		t.Errorf("another angle: %+v", v)
	}
	if v := p.Mark([]string{"3.500", "22.6"}); v.Outcome != Unreadable {
		t.Errorf("two readings counted as a try: %+v", v)
	}
}

func TestDrawsUntilMistakesDiffer(t *testing.T) {
	// Doubling, squaring and the number itself all differ only for 3.
	g := Generator{Make: func(r *Random) Problem {
		n := r.Whole(0, 3)
		return Problem{Fields: []Field{Whole("")}, Answer: []float64{n * n}, Mistakes: []Mistake{{Answer: []float64{2 * n}}, {Answer: []float64{n}}}}
	}}
	for seed := range uint32(50) {
		if p, _ := g.Draw(seed); p.Answer[0] != 9 {
			t.Fatalf("seed %d kept the ambiguous answer %v", seed, p.Answer)
		}
	}
}
