package formula_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

func runSheet(t *testing.T, sheet *formula.Sheet, source string, in formula.Inputs) []formula.Line {
	t.Helper()
	program, err := ops.ParseFormula(source)
	if err != nil {
		t.Fatal(err)
	}
	lines, err := sheet.Run(program, in)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return lines
}

func TestASheetRedoesOnlyWhatChanged(t *testing.T) {
	var sheet formula.Sheet
	in := on(noise(8, 8, 1, 1))
	in.Numbers = map[string]float64{"k": 1}
	const source = "blur = box(f, 3)\nmask = f - blur\ng = f + k*mask"
	first := runSheet(t, &sheet, source, in)

	in.Numbers["k"] = 2
	second := runSheet(t, &sheet, "# renamed\n"+strings.ReplaceAll(source, "mask", "detail"), in)
	if second[0].Re != first[0].Re || second[1].Re != first[1].Re || second[1].Row != 3 {
		t.Error("lines that did not change were computed again")
	}
	agree(t, "after the change", second[2].Re, evaluate(t, source, in))

	broken, _ := ops.ParseFormula("f/0")
	if _, err := sheet.Run(broken, in); err == nil || runSheet(t, &sheet, source, in)[2].Re != second[2].Re {
		t.Errorf("a mistake (%v) cost the sheet its images", err)
	}
	in.Images["f"] = noise(8, 8, 1, 2)
	agree(t, "with another picture", runSheet(t, &sheet, source, in)[2].Re, evaluate(t, source, in))
}

func TestLinesOfEachKind(t *testing.T) {
	lines := runSheet(t, new(formula.Sheet), "c = P/2\nH = D < c\nF = dft(f)\nw = [1 2]/3\nbad = 1/x\nfilter(f, H)", on(noise(4, 6, 1, 1)))
	c, H, F, w, bad := lines[0], lines[1], lines[2], lines[3], lines[4]
	if c.Re != nil || c.Number != 4 || H.Re.Rows != 8 || !H.Bins || F.Im == nil || !F.Bins || !w.Matrix || bad.Fault == nil || lines[5].Bins {
		t.Errorf("got %+v", lines)
	}
}

func TestTrace(t *testing.T) {
	in := on(raster.FromRows([][]float64{{1, 2, 3}, {4, 5, 6}, {7, 8, 20}}, 255))
	in.Numbers = map[string]float64{"k": -2}
	for source, want := range map[string]string{
		"blur = box(f, 3); f + k*(f - blur)": "f[1, 1] + k·(f[1, 1] − blur[1, 1]) = 5 + (-2)·(5 − 6.22) = 5 + (-2)·(-1.22) = 5 + 2.44 = 7.44",
		"f[x+1, y] - f[x, y - 0.5]":          "f[2, 1] − f[1, 0.5] = 8 − 4.5 = 3.5",
		"where(f > mean(f), top, -x^2)":      "where(f[1, 1] > mean(f), top, −x^2) = where(5 > 6.22, 255, −1^2) = where(0, 255, −1) = where(0, 255, -1) = -1",
		"median(f, 3)":                       "median(f, 3)[1, 1] = 5",
	} {
		lines := runSheet(t, new(formula.Sheet), source, in)
		format := func(z complex128) string { return fmt.Sprintf("%.3g", real(z)) }
		trace := lines[len(lines)-1].Trace(1, 1, 0, format)
		if got := strings.Join(append(trace.Steps, format(trace.Value)), " = "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		if (trace.Operation != nil) != strings.HasPrefix(source, "median") {
			t.Errorf("%s: the operation is %v", source, trace.Operation)
		}
	}
}

// checkTraces holds the trace of each line's last sample to that sample.
func checkTraces(t *testing.T, lines []formula.Line) {
	t.Helper()
	for _, line := range lines {
		if g := line.Re; g != nil && line.Fault == nil {
			trace := line.Trace(g.Rows-1, g.Cols-1, g.Channels-1, func(z complex128) string { return fmt.Sprint(z) })
			if want := float64(g.Pix[len(g.Pix)-1]); math.Abs(real(trace.Value)-want) > 1e-5*max(1, math.Abs(want)) {
				t.Errorf("%s is %v, but its trace ends at %v", line.Text, want, trace.Value)
			}
		}
	}
}

func flatten(m formula.Math) string {
	var parts []string
	for _, child := range m.Children {
		parts = append(parts, flatten(child))
	}
	if m.Tag == "mrow" || parts == nil {
		return m.Text + strings.Join(parts, "")
	}
	return m.Tag + "{" + strings.Join(parts, "|") + "}"
}

func TestTypeset(t *testing.T) {
	for source, want := range map[string]string{
		"H = 1/(1 + (D/D0)^(2*n))":      "H=mfrac{1|1+msup{(mfrac{D|msub{D|0}})|2·n}}",
		"(-1)^(x+y)*f[x-1, y]":          "msup{(−1)|x+y}·f(x−1,y)",
		"a - (b - c) - ((d))*(a + b)":   "a−(b−c)−d·(a+b)",
		"sqrt(abs(f))^gamma":            "msup{msqrt{|f|}|γ}",
		"box(f, size=3, border='zero')": "box(f,size=3,border=“zero”)",
	} {
		program, err := ops.ParseFormula(source)
		if err != nil {
			t.Fatal(err)
		}
		if got := flatten(program.Typeset()[0]); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFreeNames(t *testing.T) {
	program, _ := ops.ParseFormula("a = gaussian(f, s); k*a + b + top + k")
	var got []string
	for _, free := range program.Free() {
		got = append(got, free.Name+free.Op+free.Param)
	}
	if !slices.Equal(got, []string{"f", "sgaussiansigma", "k", "b"}) {
		t.Errorf("got %v", got)
	}
	if err := program.Without(func(_ string, isOperation bool) bool { return isOperation }); err == nil {
		t.Error("gaussian was not withheld")
	}
}
