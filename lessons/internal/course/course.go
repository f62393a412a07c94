// Package course finds lessons and figures among the chapters that the top of
// the program hands it. It knows none of them by name.
package course

import (
	"errors"
	"fmt"
	"slices"

	"pixelwave/lessons/figure"
)

// Course is chapters in teaching order, and the page with which the site opens.
type Course struct {
	// Home is nil in a part of the engine that leaves it out.
	Home     *figure.Lesson
	Chapters []figure.Chapter
}

// Lessons returns every lesson in teaching order.
func (c Course) Lessons() []*figure.Lesson {
	var all []*figure.Lesson
	for _, chapter := range c.Chapters {
		all = append(all, chapter.Lessons...)
	}
	return all
}

// Pages returns all that has figures: the lessons and the home page.
func (c Course) Pages() []*figure.Lesson {
	if c.Home == nil {
		return c.Lessons()
	}
	return append(c.Lessons(), c.Home)
}

// Absent is the error for what another part of the engine may have. It counts
// as [errors.ErrUnsupported].
type Absent string

func (a Absent) Error() string { return string(a) }

// Is serves [errors.Is].
func (Absent) Is(target error) bool { return target == errors.ErrUnsupported }

// Page returns the lesson or home page with an ID.
func (c Course) Page(id string) (*figure.Lesson, error) {
	pages := c.Pages()
	i := slices.IndexFunc(pages, func(l *figure.Lesson) bool { return l.ID == id })
	if i < 0 {
		return nil, Absent(fmt.Sprintf("there is no lesson %q", id))
	}
	return pages[i], nil
}

// Figure returns one figure of a page.
func (c Course) Figure(pageID, id string) (*figure.Figure, error) {
	page, err := c.Page(pageID)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(page.Figures, func(f *figure.Figure) bool { return f.ID == id })
	if i < 0 {
		return nil, fmt.Errorf("the lesson %q has no figure %q", pageID, id)
	}
	return page.Figures[i], nil
}
