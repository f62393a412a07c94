package main

import (
	"slices"
	"strings"
)

type glossaryEntry struct {
	definition
	// Lessons are the IDs of those that define the term. The first one's words are shown.
	Lessons []string
}

// glossary is in alphabetical order.
type glossary []glossaryEntry

func (g *glossary) add(lesson string, definitions []definition) {
	for _, d := range definitions {
		i, found := slices.BinarySearchFunc(*g, d.Term, func(entry glossaryEntry, term string) int {
			return strings.Compare(strings.ToLower(entry.Term), strings.ToLower(term))
		})
		if !found {
			*g = slices.Insert(*g, i, glossaryEntry{definition: d})
		}
		(*g)[i].Lessons = append((*g)[i].Lessons, lesson)
	}
}
