package lessons

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

func TestEveryLessonHasAGoalAndTwoToFourPrompts(t *testing.T) {
	for _, lesson := range taught.Lessons() {
		tries := 0
		for _, f := range lesson.Figures {
			tries += len(f.Tries)
		}
		if lesson.Goal == "" || lesson.Topic == "" || len(lesson.Terms) == 0 || tries < 2 || tries > 4 {
			t.Errorf("%s has the goal %q, the topic %q, %d search terms and %d prompts", lesson.ID, lesson.Goal, lesson.Topic, len(lesson.Terms), tries)
		}
	}
}

func TestEveryLessonsAnswersAreMeasured(t *testing.T) {
	for _, chapter := range taught.Chapters {
		files, _ := filepath.Glob(chapter.Folder + "/*_test.go")
		calls := 0
		for _, file := range files {
			source, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			calls += strings.Count(string(source), "lessontest.Prompts(t, ")
		}
		if calls != len(chapter.Lessons) {
			t.Errorf("%s has %d lessons, and tests the prompts of %d", chapter.Folder, len(chapter.Lessons), calls)
		}
	}
}

func TestTheRightChoiceHasNoUsualPlace(t *testing.T) {
	var places [3]int
	for _, lesson := range taught.Lessons() {
		for _, f := range lesson.Figures {
			for _, try := range f.Tries {
				if try.By == figure.ByChoice && len(try.Guesses) == len(places) {
					places[slices.IndexFunc(try.Guesses, func(g figure.Guess) bool { return g.Right })]++
				}
			}
		}
	}
	if 2*slices.Max(places[:]) > places[0]+places[1]+places[2] {
		t.Errorf("of three choices, the first, second and third are right %v times", places)
	}
}

// Each line of the file is a figure, and the panel that each number in an older link stands for.
func TestOlderLinksKeepTheirPanels(t *testing.T) {
	pinned, err := os.ReadFile("testdata/numbered-panels.txt")
	if err != nil {
		t.Fatal(err)
	}
	pictures := awkwardPictures()
	for line := range strings.Lines(string(pinned)) {
		words := strings.Fields(line)
		f, err := taught.Figure(words[0], words[1])
		if err != nil {
			t.Fatal(err)
		}
		session := figure.NewSession(f, func(string) (*raster.Image, error) { return pictures["colour"], nil })
		for _, word := range words[2:] {
			number, want, _ := strings.Cut(word, "=")
			out, err := session.Run(figure.Settings{f.ID + ".probe": number + ",0,0"})
			if err != nil || out.Probe == nil || out.Probe.Name != want {
				t.Errorf("%s/%s: panel %s is %v (%v), want %s", words[0], f.ID, number, out.Probe, err, want)
			}
		}
	}
}

// reserved are the names in a link that belong to the page.
var reserved = []string{"embed", "figure", "at", "problem", "assignment", "course", "view", "probe"}

func TestSharedControlsAgree(t *testing.T) {
	eachFigure(t, func(t *testing.T, lesson *figure.Lesson, f *figure.Figure) {
		for key, text := range f.Defaults() {
			if slices.Contains(reserved, key) {
				t.Errorf("%q cannot be a control's ID", key)
			}
			for _, other := range lesson.Figures {
				if theirs, shared := other.Defaults()[key]; shared && theirs != text {
					t.Errorf("%s starts at %q here and at %q in %s", key, text, theirs, other.ID)
				}
			}
		}
	})
}
