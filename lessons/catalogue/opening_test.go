package main

import (
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/samples"
)

type pictures = func(name string) (*raster.Image, error)

// reduced gives each sample at a small, odd size.
func reduced(whole pictures) pictures {
	kept := map[string]*raster.Image{}
	return func(name string) (*raster.Image, error) {
		f, err := whole(name)
		if err == nil && kept[name] == nil {
			kept[name] = adapt.Stored(adapt.Shrunk(f, 45))
		}
		return kept[name], err
	}
}

// Each link must give its figure's picture: at the defaults in full size, and on
// small pictures with each control moved that the formula does not hold still.
func TestEachFormulaGivesItsFiguresResult(t *testing.T) {
	fence := regexp.MustCompile("(?s)```formula ([^\n]*)\n[^`]*?\n" + openingMark + "(.*?)```")
	whole := samples.FromFolder("../samples")
	small, found := reduced(whole), 0
	for _, chapter := range taught.Chapters {
		for _, lesson := range chapter.Lessons {
			text, err := os.ReadFile(filepath.Join("..", chapter.Folder, lesson.ID+".md"))
			if err != nil {
				t.Fatal(err)
			}
			for _, match := range fence.FindAllStringSubmatch(string(text), -1) {
				found++
				t.Run(lesson.ID+"/"+match[1], func(t *testing.T) {
					o, err := readOpening(lesson, match[2])
					if err == nil {
						err = o.check(whole, []figure.Settings{nil})
					}
					if err == nil {
						err = o.check(small, o.moves())
					}
					if err != nil {
						t.Error(err)
					}
				})
			}
		}
	}
	if found == 0 {
		t.Error("no lesson opens a formula")
	}
}

// moves returns other values for each control, one at a time. A slip stays off.
func (o *opening) moves() (all []figure.Settings) {
	for _, control := range o.figure.Controls {
		switch c := control.(type) {
		case figure.Slider:
			for _, towards := range []float64{c.Min, c.Max} {
				steps := math.Round((c.Default + (towards-c.Default)/3 - c.Min) / c.Step)
				all = append(all, enabled(c.ID, fmt.Sprintf("%.6g", c.Min+steps*c.Step), c.When))
			}
		case figure.Choice:
			for _, option := range c.Options {
				all = append(all, enabled(c.ID, option.Value, c.When))
			}
		case figure.Switch:
			if !c.Slip {
				all = append(all, enabled(c.ID, "0", c.When), enabled(c.ID, "1", c.When))
			}
		case figure.Presets:
			for _, preset := range c.Options {
				all = append(all, o.figure.Scoped(preset.Set))
			}
		case figure.Picture:
			if c.ID == "" {
				all = append(all, o.figure.Scoped(figure.Settings{"image": "coffee"}))
			}
		}
	}
	return all
}

func enabled(id, value string, when figure.Condition) figure.Settings {
	if when.Control == "" {
		return figure.Settings{id: value}
	}
	return figure.Settings{id: value, when.Control: when.Values[0]}
}

func (o *opening) check(pictures pictures, moves []figure.Settings) error {
	lesson, err := taught.Page(sheetLesson)
	if err != nil {
		return err
	}
	session, sheet := figure.NewSession(o.figure, pictures), figure.NewSession(lesson.Figures[0], pictures)
	for _, move := range moves {
		settings := o.figure.Defaults()
		maps.Copy(settings, move)
		maps.Copy(settings, o.held)
		link, notices := lesson.Settle(fill(o.link, settings))
		shown, err := session.Run(settings)
		if err != nil {
			return err
		}
		typed, err := sheet.Run(link)
		if err != nil {
			return err
		}
		if problem := typed.Typed.Problem; problem.Message != "" || len(notices) > 0 {
			return fmt.Errorf("with %v: line %d: %s %v", move, problem.Line, problem.Message, notices)
		}
		if err := sameValues(valuesOf(typed.Panels, ""), valuesOf(shown.Panels, o.panel)); err != nil {
			return fmt.Errorf("with %v: %w, from\n%s\n%s", move, err, link["source"], link["values"])
		}
	}
	return nil
}

// valuesOf returns the samples of a panel, or of the main one, and nil if it has none.
func valuesOf(panels []figure.Panel, id string) *raster.Image {
	at := slices.IndexFunc(panels, func(p figure.Panel) bool { return id == "" && p.Main || id != "" && p.ID == id })
	if at < 0 {
		return nil
	}
	switch content := panels[at].Content.(type) {
	case figure.Image:
		return content.Whole()
	case figure.Grid:
		return raster.FromRows(content.Values, 1)
	}
	return nil
}

// sameValues holds two images to twice the operations' tolerance, since each may be off by that.
func sameValues(got, want *raster.Image) error {
	switch {
	case got == nil || want == nil:
		return fmt.Errorf("the last line and the panel must each be an image or a grid")
	case got.Rows != want.Rows || len(got.Pix) != len(want.Pix):
		return fmt.Errorf("the formula gives %d×%d×%d, and the figure %d×%d×%d", got.Rows, got.Cols, got.Channels, want.Rows, want.Cols, want.Channels)
	}
	least, most := want.Range()
	if low, high := raster.Mix(1, got, -1, want).Range(); max(-low, high) > 8e-5*max(want.Top(), -least, most) {
		return fmt.Errorf("the formula differs from the figure by %.4g to %.4g", low, high)
	}
	return nil
}

func TestAnOpeningThatIsWrongIsFoundOut(t *testing.T) {
	lesson, _ := taught.Page("lowpass")
	small := reduced(samples.FromFolder("../samples"))
	const gaussian = "\nfilter(f, exp(-D^2/(2*d0^2)), pad=\"{pad}\")"
	for text, words := range map[string]string{
		"filter" + gaussian: "differs",
		"filter shape=gaussian" + strings.Replace(gaussian, "{pad}", "zero", 1): "with map[pad:mirror]",
		"filter shape=square" + gaussian:                                        "ignored",
		"filter\nk*f":                                                           "the name k",
		"filter\n{form=ideal} f":                                                `no control "form"`,
		"sieve" + gaussian:                                                      "lacks",
		"filter\n{shape=ideal} H = D <= d0\n{shape=gaussian|butterworth} H = exp(-D^2/(2*d0^2))\nfilter(f, H, '{pad}')": "differs",
	} {
		o, err := readOpening(lesson, text)
		if err == nil {
			err = o.check(small, o.moves())
		}
		if err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%s: got %v, want %q", text, err, words)
		}
	}
}
