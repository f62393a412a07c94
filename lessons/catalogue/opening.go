package main

import (
	"cmp"
	"errors"
	"fmt"
	"html"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
)

// opening is the "Open as a formula" link of a displayed formula. In its fence,
// after the TeX, it is written
//
//	::open FIGURE.PANEL shape=ideal D0:d0
//	the typed lines
//
// docs/writing-a-lesson.md describes the parts.
type opening struct {
	figure *figure.Figure
	// panel is the ID of the one that the lines give, or empty for the main one.
	panel string
	// held are the figure's settings that the formula assumes.
	held figure.Settings
	// link is the sheet's settings, with {NAME} for the figure's setting of that name.
	link figure.Settings
}

const (
	openingMark = "::open "
	// sheetLesson and sheetFigure are where the link leads.
	sheetLesson, sheetFigure = "formula", "sheet"
)

// The page fills a link in by the same two rules, in web/src/formula/opening.ts.
var (
	conditionalLine = regexp.MustCompile(`(?m)^\{([\w.-]+)=([^}\n]*)\} *(.*\n?)`)
	placeholder     = regexp.MustCompile(`\{([\w.-]+)\}`)
)

func readOpening(lesson *figure.Lesson, text string) (*opening, error) {
	head, source, _ := strings.Cut(text, "\n")
	words := strings.Fields(head)
	if len(words) == 0 || lesson == nil {
		return nil, errors.New("::open needs the ID of one of the lesson's figures")
	}
	id, panel, _ := strings.Cut(words[0], ".")
	at := slices.IndexFunc(lesson.Figures, func(f *figure.Figure) bool { return f.ID == id })
	if at < 0 {
		return nil, fmt.Errorf("::open names the figure %q, which the lesson lacks", id)
	}
	o := &opening{figure: lesson.Figures[at], panel: panel, held: figure.Settings{}, link: figure.Settings{"source": strings.TrimSpace(source)}}
	controlOf := map[string]string{}
	for _, word := range words[1:] {
		if key, value, holds := strings.Cut(word, "="); holds {
			o.held[key] = value
		} else {
			name, control, _ := strings.Cut(word, ":")
			controlOf[name] = control
		}
	}
	o.held = o.figure.Scoped(o.held)
	if _, notices := lesson.Settle(o.held); len(notices) > 0 {
		return nil, fmt.Errorf("::open %s: %s", head, notices[0])
	}
	if err := o.bind(controlOf); err != nil {
		return nil, fmt.Errorf("::open %s: %w", head, err)
	}
	return o, nil
}

// bind gives each free name the value of a control: the one that controlOf names,
// or else the one of its own name.
func (o *opening) bind(controlOf map[string]string) error {
	defaults := o.figure.Defaults()
	source := o.link["source"]
	for _, found := range slices.Concat(placeholder.FindAllStringSubmatch(source, -1), conditionalLine.FindAllStringSubmatch(source, -1)) {
		if _, known := defaults[found[1]]; !known {
			return fmt.Errorf("the figure has no control %q", found[1])
		}
	}
	everyLine := figure.Settings{"source": conditionalLine.ReplaceAllString(source, "$3")}
	program, err := ops.ParseFormula(fill(everyLine, defaults)["source"])
	if err != nil {
		return err
	}
	var values []string
	for _, free := range program.Free() {
		switch control := o.control(cmp.Or(controlOf[free.Name], free.Name)).(type) {
		case figure.Slider:
			values = append(values, free.Name+":{"+control.ID+"}"+figure.SpellRange(control))
		case figure.Picture:
			if err := o.carry(free.Name, control); err != nil {
				return err
			}
		default:
			return fmt.Errorf("the name %s is no slider or picture of the figure; write %[1]s:ID after the figure's ID", free.Name)
		}
	}
	if values != nil {
		o.link["values"] = strings.Join(values, ",")
	}
	if o.figure.View != (figure.View{}) {
		o.link[sheetFigure+".view"] = "{" + o.figure.ID + ".view}"
	}
	// What is held does not follow the figure.
	for key, text := range o.link {
		text = placeholder.ReplaceAllStringFunc(text, func(whole string) string { return cmp.Or(o.held[whole[1:len(whole)-1]], whole) })
		o.link[key] = conditionalLine.ReplaceAllStringFunc(text, func(line string) string {
			if _, isHeld := o.held[conditionalLine.FindStringSubmatch(line)[1]]; isHeld {
				return chosen(line, o.held)
			}
			return line
		})
	}
	return nil
}

// control returns the slider or picture with an ID. The main picture's is f.
func (o *opening) control(id string) figure.Control {
	for _, control := range o.figure.Controls {
		slider, _ := control.(figure.Slider)
		picture, isPicture := control.(figure.Picture)
		if slider.ID != "" && formula.Name(slider.ID) == formula.Name(id) || isPicture && cmp.Or(picture.ID, "f") == id {
			return control
		}
	}
	return nil
}

// carry has the sheet take a picture as the figure does.
func (o *opening) carry(name string, picture figure.Picture) error {
	setting := "{" + cmp.Or(picture.ID, o.figure.ID+".image") + "}"
	switch name {
	case "b":
		o.link["b"] = setting
	case "f":
		o.link["image"] = setting
		if picture.Channels != figure.Either {
			o.link["channels"] = cmp.Or(string(picture.Channels), "gray")
		}
		if picture.MaxSide > 0 {
			o.link["side"] = fmt.Sprint(picture.MaxSide)
		}
	default:
		return fmt.Errorf("a picture must be called f or b, not %s", name)
	}
	return nil
}

// chosen returns a conditional line without its condition, or "" if that fails.
func chosen(line string, settings figure.Settings) string {
	found := conditionalLine.FindStringSubmatch(line)
	if slices.Contains(strings.Split(found[2], "|"), settings[found[1]]) {
		return found[3]
	}
	return ""
}

// fill returns a link with a figure's settings put in.
func fill(link, settings figure.Settings) figure.Settings {
	filled := figure.Settings{}
	for key, text := range link {
		text = conditionalLine.ReplaceAllStringFunc(text, func(line string) string { return chosen(line, settings) })
		filled[key] = strings.TrimSpace(placeholder.ReplaceAllStringFunc(text, func(whole string) string { return settings[whole[1:len(whole)-1]] }))
	}
	return filled
}

// html returns the link, at the figure's defaults until the page follows its controls.
func (o *opening) html(name string) string {
	query := func(link figure.Settings) string {
		values := url.Values{}
		for key, text := range link {
			values.Set(key, text)
		}
		return html.EscapeString(values.Encode())
	}
	return fmt.Sprintf(`<p class="open-formula"><a href="#/%s?%s&amp;at=%s" data-opens="%s" data-link="%s">Open as a formula<span class="visually-hidden">: %s</span></a></p>`+"\n",
		sheetLesson, query(fill(o.link, o.figure.Defaults())), sheetFigure, o.figure.ID, query(o.link), html.EscapeString(name))
}
