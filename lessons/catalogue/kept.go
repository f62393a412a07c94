package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
)

// listingsFile lets a later run list a lesson without rendering it again.
const listingsFile = "listings.json"

// listing is what the course's lists say of a lesson.
type listing struct {
	Entry       lessonEntry
	Formulas    []namedFormula
	Definitions []definition
}

// keptIn returns the lessons that an earlier run left in the folder out, less
// those named in only. With none named, none is kept.
func keptIn(out, only string) map[string]listing {
	var kept map[string]listing
	data, err := os.ReadFile(filepath.Join(out, listingsFile))
	if only == "" || err != nil || json.Unmarshal(data, &kept) != nil {
		return nil
	}
	for id := range strings.SplitSeq(only, ",") {
		delete(kept, id)
	}
	return kept
}
