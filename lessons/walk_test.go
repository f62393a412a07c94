package lessons

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
	"pixelwave/lessons/internal/samples"
	"pixelwave/lessons/internal/wire"
)

func eachFigure(t *testing.T, test func(t *testing.T, lesson *figure.Lesson, f *figure.Figure)) {
	for _, lesson := range taught.Pages() {
		for _, f := range lesson.Figures {
			t.Run(lesson.ID+"/"+f.ID, func(t *testing.T) {
				t.Parallel()
				test(t, lesson, f)
			})
		}
	}
}

// suggested returns the defaults, and each "Try this" and preset.
func suggested(f *figure.Figure) []figure.Settings {
	all := []figure.Settings{nil}
	for _, try := range f.Tries {
		all = append(all, f.Scoped(try.Set))
	}
	for _, control := range f.Controls {
		if presets, ok := control.(figure.Presets); ok {
			for _, preset := range presets.Options {
				all = append(all, f.Scoped(preset.Set))
			}
		}
	}
	return all
}

// distinct drops the settings that come to the same as an earlier one, such as a control's end that is its default.
func distinct(f *figure.Figure, all []figure.Settings) []figure.Settings {
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(settings figure.Settings) bool {
		whole := f.Defaults()
		maps.Copy(whole, settings)
		key := fmt.Sprint(whole)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

// ends returns the settings at the ends of one control, each enabled if it has a condition.
func ends(control figure.Control) []figure.Settings {
	var id string
	var values []string
	var when figure.Condition
	switch c := control.(type) {
	case figure.Slider:
		id, when, values = c.ID, c.When, []string{fmt.Sprint(c.Min), fmt.Sprint(c.Max)}
	case figure.Switch:
		id, when, values = c.ID, c.When, []string{"0", "1"}
	case figure.Choice:
		id, when = c.ID, c.When
		for _, option := range c.Options {
			values = append(values, option.Value)
		}
	case figure.Matrix:
		id, when = c.ID, c.When
		rows, cols := len(c.Default), len(c.Default[0])
		values = []string{filled(rows, cols, max(c.Min, 0)), filled(rows, cols, c.Min), filled(max(rows, c.MaxRows), max(cols, c.MaxCols), c.Max)}
		if c.MaxRows > 0 && c.MaxCols > 0 {
			values = append(values, filled(1, 1, c.Max), filled(min(2, c.MaxRows), min(2, c.MaxCols), c.Max))
		}
	case figure.Points:
		id, when, values = c.ID, c.When, []string{"", figure.SpellPoints([]figure.Point{c.Min, c.Max}[:min(2, c.Limit)])}
	case figure.Chain:
		id, when, values = c.ID, c.When, []string{"", "to-cmyk~to-hsb", "-log"}
	case figure.Strokes:
		id, when, values = c.ID, c.When, []string{"", "8000,0,0,-8000,8000"}
	}
	var all []figure.Settings
	for _, value := range values {
		settings := figure.Settings{id: value}
		if when.Control != "" {
			settings[when.Control] = when.Values[0]
		}
		all = append(all, settings)
	}
	return all
}

func filled(rows, cols int, value float64) string {
	return figure.SpellMatrix(slices.Repeat([][]float64{slices.Repeat([]float64{value}, cols)}, rows))
}

func awkwardPictures() map[string]*raster.Image {
	random := rand.New(rand.NewPCG(1, 2))
	noise := func(rows, cols, channels, top int) *raster.Image {
		return raster.New(rows, cols, channels, top).Map(func(float64) float64 { return float64(random.IntN(top + 1)) })
	}
	return map[string]*raster.Image{
		"grey":     noise(32, 32, 1, 255),
		"colour":   noise(20, 24, 3, 255),
		"16-bit":   noise(16, 20, 1, 65535),
		"3-bit":    noise(8, 8, 1, 7),
		"odd":      noise(19, 13, 1, 255),
		"one row":  noise(1, 5, 1, 255),
		"1×1":      noise(1, 1, 1, 255),
		"constant": raster.FromFunc(12, 12, 255, func(int, int) float64 { return 90 }),
		"black":    raster.New(6, 7, 1, 255),
	}
}

func TestEveryFigureOnItsOwnPictures(t *testing.T) {
	pictures := samples.FromFolder("samples")
	eachFigure(t, func(t *testing.T, lesson *figure.Lesson, f *figure.Figure) {
		session := figure.NewSession(f, pictures)
		for _, settings := range distinct(f, suggested(f)) {
			checkRun(t, lesson, f, session, settings)
		}
	})
}

func TestEveryFigureAtItsEndsOnAwkwardPictures(t *testing.T) {
	pictures := awkwardPictures()
	eachFigure(t, func(t *testing.T, lesson *figure.Lesson, f *figure.Figure) {
		all, names := suggested(f), []string{"grey"}
		for _, control := range f.Controls {
			all = append(all, ends(control)...)
			if _, ok := control.(figure.Picture); ok {
				names = slices.Sorted(maps.Keys(pictures))
			}
		}
		all = distinct(f, all)
		for _, name := range names {
			t.Run(name, func(t *testing.T) {
				session := figure.NewSession(f, func(string) (*raster.Image, error) { return pictures[name], nil })
				for _, settings := range all {
					checkRun(t, lesson, f, session, settings)
				}
			})
		}
	})
}

func checkRun(t *testing.T, lesson *figure.Lesson, f *figure.Figure, session *figure.Session, settings figure.Settings) {
	fail := func(format string, args ...any) { t.Fatalf("with %v: %s", settings, fmt.Sprintf(format, args...)) }
	if _, notices := lesson.Settle(settings); len(notices) > 0 {
		fail("%v", notices)
	}
	out, err := session.Run(settings)
	if err != nil {
		fail("%v", err)
	}
	frame := new(render.Renderer).Frame(out, render.Screen{Side: 64, Density: 1})
	frame.Probe = render.Explain(out, 0, 1)
	if found := notANumber(frame); found != "" {
		fail("the frame shows %s", found)
	}
	defaults := f.Defaults()
	for _, panel := range out.Panels {
		if err := cmp.Or(checkPanel(panel), checkBindings(panel, defaults)); err != nil {
			fail("panel %q: %v", panel.Title, err)
		}
	}
	if err := checkNames(f, out, settings); err != nil {
		fail("%v", err)
	}
	if err := checkSteps(out); err != nil {
		fail("show as code: %v", err)
	}
	for _, control := range f.Controls {
		if button, ok := control.(figure.Button); ok {
			if _, notices := lesson.Settle(session.Press(button)); len(notices) > 0 {
				fail("%q gives %v", button.Label, notices)
			}
		}
	}
}

var isName = regexp.MustCompile(`^[a-z][a-z0-9-]*$`).MatchString

// checkNames holds that each panel has a name of its own, and that nothing counts panels.
func checkNames(f *figure.Figure, out figure.Outcome, settings figure.Settings) error {
	seen := map[string]bool{}
	for _, panel := range out.Panels {
		if !isName(panel.ID) || seen[panel.ID] {
			return fmt.Errorf("the panel %q needs an ID of its own, not %q", panel.Title, panel.ID)
		}
		seen[panel.ID] = true
	}
	probe, isSet := settings[f.ID+".probe"]
	if name, _, _ := strings.Cut(probe, ","); isSet && !seen[name] {
		return fmt.Errorf("the probe %s names no panel", probe)
	}
	if len(settings) == 0 && f.Probe != nil && !seen[f.Probe.Name] {
		return fmt.Errorf("the figure's own probe names no panel")
	}
	return nil
}

// checkBindings holds that a panel's handles and editor name controls of its figure.
func checkBindings(panel figure.Panel, controls figure.Settings) error {
	var ids []string
	for _, h := range panel.Handles {
		ids = append(ids, h.X, h.Y, h.Radius, h.List)
	}
	if editor, ok := panel.Content.(figure.Editor); ok {
		ids = append(ids, editor.Control)
	}
	for _, id := range ids {
		if _, ok := controls[id]; id != "" && !ok {
			return fmt.Errorf("it is bound to %q, which is not among the controls", id)
		}
	}
	return nil
}

var optionalFields = strings.NewReplacer(`"probe":null`, "", `"score":null`, "", `"typed":null`, "")

// notANumber returns the surroundings of a NaN in text, of a fumbled format or
// of a number that was not finite, or "" if there is none.
func notANumber(drawn any) string {
	encoded, _ := wire.Encode(drawn)
	text := optionalFields.Replace(string(encoded))
	for _, bad := range []string{"NaN", "%!", ":null", ",null", "[null"} {
		if i := strings.Index(text, bad); i >= 0 {
			return text[max(i-80, 0):min(i+40, len(text))]
		}
	}
	return ""
}

// checkPanel holds that each explanation ends at the sample that it explains.
func checkPanel(panel figure.Panel) error {
	var values *raster.Image
	var x0, y0 int
	switch c := panel.Content.(type) {
	case figure.Image:
		values = c.Whole()
		x0, y0 = c.Origin()
		if values.FirstNonFinite() >= 0 {
			return fmt.Errorf("a sample is not finite")
		}
		if least, most := values.Range(); c.Deferred != nil &&
			!(math.Abs(c.Deferred.Least-least)+math.Abs(c.Deferred.Most-most) <= tolerance(values)) {
			return fmt.Errorf("it spans %v to %v, but says %v to %v", least, most, c.Deferred.Least, c.Deferred.Most)
		}
		if panel.Explain == nil && !c.Given {
			return fmt.Errorf("it has no explanation")
		}
	case figure.Grid:
		if panel.Explain != nil {
			values = raster.FromRows(c.Values, 1)
		}
	case figure.Plot:
		if c.X.Label == "" || c.Y.Label == "" {
			return fmt.Errorf("an axis has no label")
		}
	}
	if panel.Explain == nil {
		return nil
	}
	last, lastCol := values.Rows-1, values.Cols-1
	for i, at := range [][2]int{{0, 0}, {last, lastCol}, {values.Rows / 2, values.Cols / 2}, {last * 2 / 5, lastCol * 4 / 7}} {
		channel := i % values.Channels
		explanation := panel.Explain(figure.Pixel{X: at[0] - x0, Y: at[1] - y0, Channel: channel})
		if want := values.Plane(channel).At(at[0], at[1]); !(math.Abs(explanation.Result-want) <= tolerance(values)) {
			return fmt.Errorf("the sample at %v is %v, but its explanation ends at %v", at, want, explanation.Result)
		}
		if len(explanation.Parts) == 0 {
			return fmt.Errorf("the explanation at %v is empty", at)
		}
		if found := notANumber([]any{render.Panels(explanation.Parts, render.Screen{Side: 8, Density: 1}), explanation.Marks}); found != "" {
			return fmt.Errorf("the explanation at %v shows %s", at, found)
		}
	}
	return nil
}

// tolerance is that of every operation: 0.01 of a level at 8 bits.
func tolerance(f *raster.Image) float64 {
	low, high := f.Range()
	return 4e-5 * max(f.Top(), -low, high)
}

// checkSteps holds that the code which a figure offers makes its main panel.
func checkSteps(out figure.Outcome) error {
	if len(out.Steps) == 0 {
		return nil
	}
	got := cmp.Or(out.From, out.Picture)
	for _, step := range out.Steps {
		var err error
		if got, err = ops.Run(step, got); err != nil {
			return err
		}
	}
	for _, panel := range out.Panels {
		if im, ok := panel.Content.(figure.Image); ok && panel.Main {
			if len(got.Pix) != len(im.Data.Pix) {
				return fmt.Errorf("its result is not the size of %q", panel.Title)
			}
			if low, high := raster.Mix(1, got, -1, im.Data).Range(); max(-low, high) > tolerance(got) {
				return fmt.Errorf("its result differs from %q by %v", panel.Title, max(-low, high))
			}
			return nil
		}
	}
	return fmt.Errorf("the figure has no main image")
}
