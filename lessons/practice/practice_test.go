package practice

import (
	"flag"
	"fmt"
	"hash/crc32"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/samples"
	"pixelwave/lessons/internal/wire"
	"pixelwave/lessons/practice/internal/generators"
	"pixelwave/lessons/practice/internal/problem"
	"pixelwave/lessons/practice/internal/writing"
)

var update = flag.Bool("update", false, "rewrite testdata/pinned.txt")

var (
	sample    = samples.FromFolder("../samples")
	lessonIDs = slices.Compact(slices.Sorted(slices.Values(slices.AppendSeq(slices.Collect(maps.Keys(generators.ByLesson)), maps.Keys(writing.ByLesson)))))
)

func eachExercise(visit func(lesson string, g problem.Generator)) {
	for _, lesson := range lessonIDs {
		for _, g := range generatorsOf(lesson) {
			visit(lesson, g)
		}
	}
}

// Links and printed worksheets name problems by seed. This runs natively and as wasm.
func TestSeedsKeepTheirProblems(t *testing.T) {
	var lines []string
	eachExercise(func(_ string, g problem.Generator) {
		answers := make([]string, 10)
		for seed := range answers {
			p, _ := g.Draw(uint32(seed))
			answers[seed] = strings.Join(p.Spell(p.Answer), "; ")
		}
		lines = append(lines, fmt.Sprintf("%s.1 is %s (seeds 0 to 9: %08x)", g.ID, strings.ReplaceAll(answers[1], "\n", "; "), crc32.ChecksumIEEE(fmt.Append(nil, answers))))
	})
	sheet, err := Worksheet([]string{"median", "gradients", "lowpass"}, 4, 7)
	lines = append(lines, fmt.Sprintln("worksheet", sheet, err))

	const path = "testdata/pinned.txt"
	if *update {
		if err := os.WriteFile(path, []byte(strings.Join(lines, "\n")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	pinned, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range lines {
		if !strings.Contains(string(pinned), line) {
			t.Errorf("not as pinned (use -update only for a new exercise): %s", line)
		}
	}
}

func TestEveryExerciseIsPosedAndMarked(t *testing.T) {
	eachExercise(func(lesson string, g problem.Generator) {
		ref := Ref{lesson, g.ID, 1}
		shown, err := Pose(ref, sample)
		if err != nil {
			t.Fatal(err)
		}
		if json, _ := wire.Encode(shown); strings.Contains(string(json), "NaN") {
			t.Errorf("%s is posed with a NaN", g.ID)
		}
		var typed []string
		for _, f := range shown.(posed).Fields {
			typed = append(typed, f.Answer)
		}
		if verdict, err := Mark(ref, typed); err != nil || verdict.(marked).Outcome != problem.Right {
			t.Errorf("%s: the key's %q is marked %v, %v", g.ID, typed, verdict, err)
		}
	})
}

func TestPicturesOfOneProblemLookDifferent(t *testing.T) {
	const plainlyDifferent = 35 // dB
	eachExercise(func(_ string, g problem.Generator) {
		for seed := range uint32(4) {
			p, _ := g.Draw(seed)
			if p.Pictures == nil {
				return
			}
			panels, err := drawPictures(p.Pictures, sample)
			if err != nil {
				t.Fatal(err)
			}
			for i, a := range panels {
				for _, b := range panels[:i] {
					f, isImage := a.Content.(figure.Image)
					if h, _ := b.Content.(figure.Image); isImage && raster.PSNR(f.Data, h.Data) > plainlyDifferent {
						t.Errorf("%s.%d: %s and %s look alike", g.ID, seed, a.Title, b.Title)
					}
				}
			}
		}
	})
}

func TestWorksheetSpreadsItsProblems(t *testing.T) {
	sheet, err := Worksheet([]string{"averaging", "median"}, 41, 3)
	if err != nil || len(sheet) != 41 {
		t.Fatal(len(sheet), err)
	}
	counts, solutions := map[string]int{}, map[string]bool{}
	for _, ref := range sheet {
		_, p, err := ref.draw()
		if err != nil {
			t.Fatal(err)
		}
		counts[ref.Exercise]++
		solutions[fmt.Sprint(p.Solution)] = true
	}
	if got := slices.Sorted(maps.Values(counts)); !slices.Equal(got, []int{10, 10, 10, 11}) {
		t.Errorf("the exercises appear %v times", counts)
	}
	if len(solutions) != len(sheet) {
		t.Errorf("only %d of the problems differ", len(solutions))
	}
	if !slices.IsSortedFunc(sheet, func(a, b Ref) int { return strings.Compare(a.Lesson, b.Lesson) }) {
		t.Error("the lessons are out of order")
	}
}

func TestBadRequestsNameTheirCause(t *testing.T) {
	failure := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		`no exercise "sobel"`: failure(Pose(Ref{"median", "sobel", 1}, sample)),
		"from 0 to 999999":    failure(Pose(Ref{"median", "median", -1}, sample)),
		"1 answers, not 0":    failure(Mark(Ref{"median", "median", 1}, nil)),
		"at least one lesson": failure(Worksheet(nil, 1, 1)),
		`no lesson "x"`:       failure(Worksheet([]string{"x"}, 1, 1)),
		"listed twice":        failure(Worksheet([]string{"median", "median"}, 1, 1)),
		"1 to 60 problems":    failure(Worksheet([]string{"median"}, 61, 1)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
