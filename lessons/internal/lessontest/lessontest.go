// Package lessontest runs figures for the chapters' tests.
package lessontest

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/samples"
)

// pictures are found from a chapter's folder, where its tests run.
var pictures = samples.FromFolder("../samples")

// Shown is what a figure shows.
type Shown struct {
	figure.Outcome
	t testing.TB
}

// Run runs one of a lesson's figures, and fails if a setting is not usable.
func Run(t testing.TB, lesson *figure.Lesson, id string, set figure.Settings) Shown {
	t.Helper()
	i := slices.IndexFunc(lesson.Figures, func(f *figure.Figure) bool { return f.ID == id })
	if i < 0 {
		t.Fatalf("%s has no figure %q", lesson.ID, id)
	}
	settings, notices := lesson.Settle(lesson.Figures[i].Scoped(set))
	if len(notices) > 0 {
		t.Fatal(notices)
	}
	out, err := figure.NewSession(lesson.Figures[i], pictures).Run(settings)
	if err != nil {
		t.Fatal(err)
	}
	return Shown{out, t}
}

// Panel returns the panel with an ID.
func (s Shown) Panel(id string) figure.Panel {
	s.t.Helper()
	panel := figure.Find(s.Panels, id)
	if panel == nil {
		s.t.Fatalf("there is no panel %q", id)
	}
	return *panel
}

// Image returns the data of the image panel with an ID.
func (s Shown) Image(id string) *raster.Image {
	s.t.Helper()
	return s.Panel(id).Content.(figure.Image).Whole()
}

// Grid returns the content of the grid panel with an ID.
func (s Shown) Grid(id string) figure.Grid {
	s.t.Helper()
	return s.Panel(id).Content.(figure.Grid)
}

// Readout returns the value of the readout with an ID.
func (s Shown) Readout(id string) string {
	s.t.Helper()
	i := slices.IndexFunc(s.Readouts, func(r figure.Readout) bool { return r.ID == id })
	if i < 0 {
		s.t.Fatalf("there is no readout %q", id)
	}
	return s.Readouts[i].Value
}

// Value returns the number that the readout with an ID starts with.
func (s Shown) Value(id string) float64 {
	s.t.Helper()
	return Number(s.t, s.Readout(id))
}

// Number reads the number that a shown text such as "−8.9%" or "31 dB" starts
// with. Texts must not be compared as strings, where "80%" is below "9%".
func Number(t testing.TB, text string) float64 {
	t.Helper()
	plain := strings.NewReplacer("−", "-", "×10^{", "e", "*", "").Replace(text)
	digits := plain[:len(plain)-len(strings.TrimLeft(plain, "+-.0123456789e"))]
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		t.Fatalf("%q does not start with a number", text)
	}
	return value
}

// Near fails unless got is within tolerance of want.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v ± %v", what, got, want, tolerance)
	}
}
