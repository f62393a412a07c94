package main

import (
	"fmt"
	"slices"
	"strings"

	"pixelwave/lessons"
	"pixelwave/lessons/internal/course"
	"pixelwave/lessons/internal/home"
)

var taught = course.Course{Home: home.Page, Chapters: lessons.Chapters()}

// groups are the chapters, by folder, that share a part of the engine: the
// smaller program with which a first visit starts. "home" is the home page and
// "practice" the exercises. A chapter that is not named gets a part of its own.
// web/tests/budgets.spec.ts says when a group has grown too large.
var groups = []string{
	"home pixels intensity histograms",
	"neighborhoods color",
	"transform filters restoration",
	"practice",
}

// addParts writes parts.json, which names the part for each page, and for each
// part what "go build -overlay" needs to put its list in place of lessons/chapters.go.
// A part's name, split at the hyphens, is also its build tags.
func (b *builder) addParts() {
	pages := map[string][]string{"home": {home.Page.ID}, "practice": {"worksheet", "practice"}}
	all := slices.Clone(groups)
	for _, chapter := range taught.Chapters {
		for _, lesson := range chapter.Lessons {
			pages[chapter.Folder] = append(pages[chapter.Folder], lesson.ID)
		}
		if !slices.Contains(strings.Fields(strings.Join(groups, " ")), chapter.Folder) {
			all = append(all, chapter.Folder)
		}
	}
	partOf := map[string]string{}
	for _, group := range all {
		members := strings.Fields(group)
		name := strings.Join(members, "-")
		for _, member := range members {
			for _, page := range pages[member] {
				partOf[page] = name
			}
		}
		b.files["parts/"+name+"/chapters.go.txt"] = listOf(members)
		b.files["parts/"+name+"/overlay.json"] = fmt.Appendf(nil,
			`{"Replace": {"lessons/chapters.go": ".build/content/parts/%s/chapters.go.txt"}}`, name)
	}
	b.addJSON("parts.json", partOf)
}

// listOf returns lessons/chapters.go for one group.
func listOf(members []string) []byte {
	var imports, chapters []string
	first := "nil"
	for _, member := range members {
		switch member {
		case "practice":
		case "home":
			imports, first = append(imports, `"pixelwave/lessons/internal/home"`), "home.Page"
		default:
			imports, chapters = append(imports, `"pixelwave/lessons/`+member+`"`), append(chapters, member+".Chapter")
		}
	}
	return fmt.Appendf(nil, `package lessons

import ("pixelwave/lessons/figure"; "pixelwave/lessons/internal/course"; %s)

var taught = course.Course{Home: %s, Chapters: []figure.Chapter{%s}}
`, strings.Join(imports, "; "), first, strings.Join(chapters, ", "))
}
