package figure

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Besides its controls, each figure has settings of its own, which a link
// prefixes with the figure's ID: "ringing.view=4,0.5,0.2". A control's ID with
// that prefix sets it for the one figure, apart from those that share it.
const (
	viewKey  = "view"
	probeKey = "probe"
)

// The zoom runs from where any [Image.Window] has opened to the whole image to
// where a few cells of the largest spectrum fill a panel.
const minZoom, maxZoom = 0.001, 1024

// Defaults returns every setting of the figure, under its name in a link. The
// main picture appears as "ID.image", which overrides the lesson's "image".
func (f *Figure) Defaults() Settings {
	defaults := Settings{}
	for key, s := range f.settings() {
		defaults[key] = s.initial()
	}
	return defaults
}

// Scoped returns a [Try]'s or [Preset]'s settings under their names in a link.
func (f *Figure) Scoped(set Settings) Settings {
	scoped := Settings{}
	for key, text := range set {
		scoped[f.linkName(key)] = text
	}
	return scoped
}

func (f *Figure) linkName(key string) string {
	if key == mainPicture || key == viewKey || key == probeKey {
		return f.ID + "." + key
	}
	return key
}

func (f *Figure) settings() map[string]setting {
	all := map[string]setting{f.linkName(viewKey): viewSetting(f.View), f.linkName(probeKey): probeSetting{f.Probe}}
	for _, control := range f.Controls {
		if s, ok := control.(setting); ok {
			all[f.linkName(s.key())] = s
		}
	}
	return all
}

// Check returns the usual spelling of one of the lesson's settings, or why the
// text cannot be its value.
func (l *Lesson) Check(key, text string) (string, error) {
	if key == mainPicture {
		_, canonical, err := Picture{}.parse(text)
		return canonical, err
	}
	for _, f := range l.Figures {
		settings := f.settings()
		if s := cmp.Or(settings[key], settings[strings.TrimPrefix(key, f.ID+".")]); s != nil {
			_, canonical, err := s.parse(text)
			return canonical, err
		}
	}
	return "", errors.New("this lesson has no such setting")
}

// Settle returns the settings of a link that the lesson can use, and a notice
// for each one that falls back to its default.
func (l *Lesson) Settle(link Settings) (usable Settings, notices []string) {
	usable = Settings{}
	for _, key := range slices.Sorted(maps.Keys(link)) {
		if canonical, err := l.Check(key, link[key]); err != nil {
			notices = append(notices,
				fmt.Sprintf("The link’s setting “%.40s=%.40s” was ignored: %.200s.", key, link[key], err.Error()))
		} else {
			usable[key] = canonical
		}
	}
	return usable, notices
}

type viewSetting View

func (v viewSetting) control()    {}
func (v viewSetting) key() string { return viewKey }

func (v viewSetting) initial() string {
	if v.Zoom == 0 {
		return "1,0.5,0.5"
	}
	return SpellMatrix([][]float64{{v.Zoom, v.X, v.Y}})
}

func (v viewSetting) parse(text string) (any, string, error) {
	rows, err := parseRows(text, 0, maxZoom)
	if err != nil || len(rows) != 1 || len(rows[0]) != 3 || rows[0][0] < minZoom || rows[0][1] > 1 || rows[0][2] > 1 {
		return nil, "", fmt.Errorf("it must be a zoom of up to %d and two fractions, such as 4,0.5,0.5", maxZoom)
	}
	return View{rows[0][0], rows[0][1], rows[0][2]}, SpellMatrix(rows), nil
}

type probeSetting struct{ *Probe }

func (p probeSetting) control()    {}
func (p probeSetting) key() string { return probeKey }

func (p probeSetting) initial() string {
	if p.Probe == nil {
		return ""
	}
	return fmt.Sprintf("%s,%d,%d", cmp.Or(p.Name, strconv.Itoa(p.Panel)), p.X, p.Y)
}

func (p probeSetting) parse(text string) (any, string, error) {
	if text == "" {
		return (*Probe)(nil), "", nil
	}
	name, numbers := "", text
	if first, rest, _ := strings.Cut(text, ","); isPanelName(first) {
		name, numbers = first, "0,"+rest
	}
	rows, err := parseRows(numbers, math.MinInt16, math.MaxInt16)
	if err != nil || len(rows) != 1 || len(rows[0]) != 3 || strings.ContainsAny(text, "./") {
		return nil, "", errors.New("it must be a panel, a row and a column, such as result,120,80")
	}
	at := &Probe{Name: name, Panel: int(rows[0][0]), X: int(rows[0][1]), Y: int(rows[0][2])}
	return at, probeSetting{at}.initial(), nil
}

func isPanelName(text string) bool {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	return strings.IndexAny(text, letters) == 0 && strings.Trim(strings.ToLower(text), letters+"0123456789-_") == ""
}
