package figure

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"pixelwave/engine/raster"
)

func TestNumbersReadAsInATextbook(t *testing.T) {
	for got, want := range map[string]string{
		Number(11153.9229): "11153.92", Number(-0.60653): "−0.607", Number(3e-15): "0", Number(2020534.38): "2020534",
		Number(-7.6e-5): "−7.6×10^{−5}", Number(math.Inf(1)): "∞", Rounded(-0.001, 2) + "!": "0!",
		Complex(-6430 + 9114i): "−6430 + 9114j", Complex(-1i): "−j", Complex(5 + 1e-14i): "5", Complex(2 - 1i): "2 − j",
		Textf("%d, %v", -3, 1.0/3): "−3, 0.333",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

var (
	size   = Slider{ID: "size", Min: 1, Max: 9, Step: 2, Default: 3}
	lesson = &Lesson{Figures: []*Figure{{ID: "a", Controls: []Control{
		Picture{Default: "camera"}, size,
		Slider{ID: "k", Max: 1, Step: 0.1},
		Choice{ID: "shape", Options: []Option{{Value: "box"}, {Value: "disc"}}},
		Switch{ID: "on"},
		Matrix{ID: "w", Default: [][]float64{{1, 2}}, Min: -9, Max: 9, MaxRows: 2},
		Points{ID: "spots", Max: Point{5, 9}, Limit: 2},
		Strokes{ID: "ink"},
		Chain{ID: "chain"},
		Sweep{ID: "sweep"},
	}}}}
)

// Links are stored by teachers and students, so each of these must stay readable.
func TestLinksAreRead(t *testing.T) {
	for _, c := range []struct{ key, text, want string }{
		{"size", "5.0", "5"},
		{"k", "0.25", "0.25"},
		{"on", "true", "1"},
		{"w", "1/9,-2;0.5,3", "1/9,-2;0.5,3"},
		{"spots", "5,9;0,0", "5,9;0,0"},
		{"spots", "", ""},
		{"ink", "3,0,0,4,-4", "3,0,0,4,-4"},
		{"chain", "-box border:replicate size:5~notch d0:2 centers:1,2;3,4", "-box size:5~notch centers:1,2;3,4 d0:2"},
		{"sweep", "2 d0:5,30", "2 d0:5,30"},
		{"image", "images/moon.tif", "images/moon.tif"},
		{"a.image", "own", "own"},
		{"a.view", "4,0.3,0.6", "4,0.3,0.6"},
		{"a.probe", "1,-20,80", "1,-20,80"},
		{"a.probe", "result-2,-20,80", "result-2,-20,80"},
		{"a.size", "5.0", "5"},
	} {
		if got, err := lesson.Check(c.key, c.text); got != c.want || err != nil {
			t.Errorf("%s=%s reads as %q (%v), want %q", c.key, c.text, got, err, c.want)
		}
	}
}

func TestBadSettingsAreRefusedWithTheirCause(t *testing.T) {
	for _, c := range []struct{ key, text, cause string }{
		{"size", "4", "one of 1, 3, … 9"},
		{"k", "2", "not between 0 and 1"},
		{"k", "NaN", "NaN"},
		{"shape", "star", "box, disc"},
		{"on", "2", "0 or 1"},
		{"w", "1,2;3", "row 2 has 1 numbers"},
		{"w", "1,2,3", "columns must be 2"},
		{"w", "", "rows must be from 1 to 2"},
		{"spots", "6,1", "point 1 is out of range"},
		{"ink", "3,0", "stroke 1"},
		{"chain", "log~box", "step 2: box needs a value for size"},
		{"chain", "box sise:3", `no parameter "sise"`},
		{"chain", strings.Repeat("log~", 17), "at most 16"},
		{"sweep", "d0:5", "a step"},
		{"image", "https://example.com/a.png", "relative"},
		{"image", "none", "no sample"},
		{"a.view", "0,0,0", "zoom"},
		{"a.probe", "<b>,1,1", "a panel"},
		{"a.size", "4", "one of 1, 3, … 9"},
		{"b.view", "1,0,0", "no such setting"},
	} {
		if _, err := lesson.Check(c.key, c.text); err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s=%s gives %v, want %q", c.key, c.text, err, c.cause)
		}
	}
}

func TestASessionRedoesOnlyWhatChanged(t *testing.T) {
	picture, runs, stages := Picture{Default: "camera"}, 0, 0
	pictures := map[string]*raster.Image{"camera": raster.New(1, 1, 1, 1), "coins": raster.New(2, 2, 1, 1)}
	session := NewSession(&Figure{ID: "a", Controls: []Control{picture, size}, Run: func(in *Input) Result {
		runs++
		size.Get(in)
		Memo(in, "stage", func() int { stages++; return 0 }, picture.Get(in))
		return Result{}
	}}, func(name string) (*raster.Image, error) { return pictures[name], nil })

	for _, c := range []struct {
		link         Settings
		runs, stages int
	}{
		{nil, 1, 1},
		{Settings{"size": "4", "a.view": "2,0.5,0.5"}, 1, 1},
		{Settings{"size": "5"}, 2, 1},
		{Settings{"size": "5", "image": "coins", "a.image": "camera"}, 2, 1},
		{Settings{"size": "5", "image": "coins"}, 3, 2},
	} {
		if _, err := session.Run(c.link); err != nil || runs != c.runs || stages != c.stages {
			t.Errorf("after %v: %d runs and %d stages (%v)", c.link, runs, stages, err)
		}
	}
}

func TestAProbeFindsItsPanelByNameOrByItsReleasedNumber(t *testing.T) {
	f := &Figure{ID: "a", Numbered: []string{"input", "result"}, Run: func(*Input) Result {
		return Result{Panels: []Panel{{ID: "input"}, {ID: "added"}, {ID: "result"}, {}}}
	}}
	for link, want := range map[string]*Probe{
		"added,4,5": {1, 4, 5, "added"}, "1,4,5": {2, 4, 5, "result"}, "3,4,5": {3, 4, 5, "3"}, "gone,4,5": nil, "9,4,5": nil,
	} {
		if out, _ := NewSession(f, nil).Run(Settings{"a.probe": link}); !reflect.DeepEqual(out.Probe, want) {
			t.Errorf("%s probes %v, want %v", link, out.Probe, want)
		}
	}
}

func TestAFiguresOwnValueOverridesTheSharedOne(t *testing.T) {
	got := 0
	f := &Figure{ID: "a", Controls: []Control{size}, Run: func(in *Input) Result { got = size.Int(in); return Result{} }}
	if _, err := NewSession(f, nil).Run(Settings{"size": "5", "a.size": "7", "b.size": "9"}); err != nil || got != 7 {
		t.Errorf("the size is %d (%v)", got, err)
	}
}

func TestASampleThatIsMissingEndsTheRunWithItsError(t *testing.T) {
	missing := errors.New("missing")
	f := &Figure{Run: func(in *Input) Result { return Result{From: in.Sample("coins")} }}
	if _, err := NewSession(f, func(string) (*raster.Image, error) { return nil, missing }).Run(nil); !errors.Is(err, missing) {
		t.Errorf("got %v", err)
	}
}
