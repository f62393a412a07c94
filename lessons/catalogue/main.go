// Command catalogue writes what the page shows of the course before the engine
// has loaded: the list of lessons, their prose and figure outlines, their
// covers and the sample photographs. Run it from the repository's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/home"
	"pixelwave/lessons/internal/samples"
	"pixelwave/lessons/internal/wire"
)

func main() {
	out := flag.String("out", "", "the folder to write")
	only := flag.String("only", "", "the lessons to render, with commas between; the rest are kept if the folder has them")
	flag.Parse()
	log.SetFlags(0)
	if *out == "" {
		log.Fatal("catalogue: give the folder to write with -out")
	}
	files, err := build("lessons", keptIn(*out, *only))
	if err == nil {
		err = write(*out, files)
	}
	if err != nil {
		log.Fatal("catalogue: ", err)
	}
}

type catalogue struct {
	Chapters []chapterEntry
	Samples  []samples.Sample
}

type chapterEntry struct {
	Title   string
	Lessons []lessonEntry
}

type lessonEntry struct {
	ID, Title, Goal string
	Terms           []string
	// Figures are its figures' titles, by ID.
	Figures map[string]string
}

type formulaGroup struct {
	Chapter, Lesson, Title string
	Formulas               []namedFormula
}

type builder struct {
	root     string
	pictures func(id string) (*raster.Image, error)
	files    map[string][]byte
	// sessions are those of the page in hand, whose cover reuses what its outlines computed.
	sessions map[*figure.Figure]*figure.Session
}

// build returns the files to write, by path, from the lessons under root. Of
// those that are kept it writes only the entries in the lists.
func build(root string, kept map[string]listing) (map[string][]byte, error) {
	b := builder{root: root, pictures: samples.FromFolder(filepath.Join(root, "samples")), files: map[string][]byte{}}
	var chapters []chapterEntry
	var formulas []formulaGroup
	var terms glossary
	listings := map[string]listing{}
	for _, chapter := range taught.Chapters {
		entry := chapterEntry{Title: chapter.Title}
		for _, lesson := range chapter.Lessons {
			listed, ok := kept[lesson.ID]
			if !ok {
				var err error
				if listed, err = b.addLesson(chapter, lesson); err != nil {
					return nil, fmt.Errorf("%s: %w", lesson.ID, err)
				}
			}
			listings[lesson.ID] = listed
			terms.add(lesson.ID, listed.Definitions)
			entry.Lessons = append(entry.Lessons, listed.Entry)
			if len(listed.Formulas) > 0 {
				formulas = append(formulas, formulaGroup{chapter.Title, lesson.ID, lesson.Title, listed.Formulas})
			}
		}
		chapters = append(chapters, entry)
	}
	if _, err := b.addPage(home.Page, "::figure "+home.Page.Figures[0].ID); err != nil {
		return nil, fmt.Errorf("the home page: %w", err)
	}
	b.addJSON("assets/lessons/formulas.json", formulas)
	b.addJSON("assets/lessons/glossary.json", terms)
	b.addJSON(listingsFile, listings)
	b.addParts()
	b.addJSON("syllabus.json", newSyllabus())
	b.addJSON("catalogue.json", catalogue{chapters, samples.All})
	return b.files, b.addSamples()
}

func (b *builder) addLesson(chapter figure.Chapter, lesson *figure.Lesson) (listing, error) {
	source, err := os.ReadFile(filepath.Join(b.root, chapter.Folder, lesson.ID+".md"))
	if err != nil {
		return listing{}, err
	}
	text, err := b.addPage(lesson, string(source))
	if err != nil {
		return listing{}, err
	}
	entry := lessonEntry{lesson.ID, lesson.Title, lesson.Goal, append([]string(nil), lesson.Terms...), map[string]string{}}
	for _, f := range lesson.Figures {
		entry.Figures[f.ID] = f.Title
	}
	for _, formula := range text.formulas {
		entry.Terms = append(entry.Terms, formula.Name)
	}
	for _, defined := range text.definitions {
		entry.Terms = append(entry.Terms, defined.Term)
	}
	b.files["assets/thumbnails/"+lesson.ID+".jpg"], err = b.cover(lesson)
	return listing{entry, text.formulas, text.definitions}, err
}

func (b *builder) addSamples() (err error) {
	for _, sample := range samples.All {
		if sample.File == "" {
			continue
		}
		if b.files["assets/samples/"+sample.File], err = os.ReadFile(filepath.Join(b.root, "samples", sample.File)); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) addJSON(path string, value any) { b.files[path], _ = wire.Encode(value) }

func write(out string, files map[string][]byte) error {
	for path, data := range files {
		path = filepath.Join(out, filepath.FromSlash(path))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}
