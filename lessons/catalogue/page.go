package main

import (
	"fmt"
	"slices"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
)

type page struct {
	ID, Title, Goal, Topic string
	Blocks                 []block
	Figures                []figureEntry
}

type figureEntry struct {
	ID, Title string
	Controls  []figure.Control
	Tries     []figure.Try
	Defaults  figure.Settings
	Columns   int
	Aspect    float64
	// Outline is the frame at the defaults, without its pictures.
	Outline render.Frame
	// Chains are the steps of its default chains, by their text.
	Chains map[string][]figure.EditedStep
}

// addPage writes the page of a lesson whose Markdown is source.
func (b *builder) addPage(lesson *figure.Lesson, source string) (prose, error) {
	entry := page{ID: lesson.ID, Title: lesson.Title, Goal: lesson.Goal, Topic: lesson.Topic}
	readouts := map[string]string{}
	b.sessions = map[*figure.Figure]*figure.Session{}
	for _, f := range lesson.Figures {
		described, err := b.describe(f)
		if err != nil {
			return prose{}, fmt.Errorf("figure %s: %w", f.ID, err)
		}
		for _, readout := range described.Outline.Readouts {
			readouts[f.ID+"."+readout.ID] = readout.Value
		}
		entry.Figures = append(entry.Figures, described)
	}
	text, err := renderProse(lesson, source, readouts)
	if err != nil {
		return prose{}, err
	}
	if err := checkPlacement(lesson, text.blocks); err != nil {
		return prose{}, err
	}
	entry.Blocks = text.blocks
	b.addJSON("assets/lessons/"+lesson.ID+".json", entry)
	return text, b.addPosters(lesson)
}

func (b *builder) describe(f *figure.Figure) (figureEntry, error) {
	b.sessions[f] = figure.NewSession(f, b.pictures)
	out, err := b.sessions[f].Run(nil)
	if err != nil {
		return figureEntry{}, err
	}
	entry := figureEntry{
		ID: f.ID, Title: f.Title, Defaults: f.Defaults(), Columns: f.Columns, Aspect: f.Aspect,
		Outline: new(render.Renderer).Frame(out, render.Screen{Side: 16, Density: 1}).Outline(),
		Chains:  map[string][]figure.EditedStep{},
	}
	for _, control := range f.Controls {
		if presets, ok := control.(figure.Presets); ok {
			presets.Options = slices.Clone(presets.Options)
			for i, preset := range presets.Options {
				presets.Options[i].Set = f.Scoped(preset.Set)
			}
			control = presets
		}
		if chain, ok := control.(figure.Chain); ok {
			if entry.Chains[chain.Default], err = figure.ReadChain(chain.Default); err != nil {
				return figureEntry{}, err
			}
		}
		entry.Controls = append(entry.Controls, control)
	}
	for _, try := range f.Tries {
		try.From, try.Set = f.Scoped(try.From), f.Scoped(try.Set)
		entry.Tries = append(entry.Tries, try)
	}
	return entry, nil
}

func checkPlacement(lesson *figure.Lesson, blocks []block) error {
	var placed, declared []string
	for _, b := range blocks {
		if b.Figure != "" {
			placed = append(placed, b.Figure)
		}
	}
	for _, f := range lesson.Figures {
		declared = append(declared, f.ID)
	}
	if !slices.Equal(placed, declared) {
		return fmt.Errorf("the text places the figures %q, but the lesson declares %q", placed, declared)
	}
	return nil
}
