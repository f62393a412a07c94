//go:build !js

package check

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/internal/peer"
)

func TestProgramsWrittenWithRealLibraries(t *testing.T) {
	dir := t.TempDir()
	octave, err := exec.LookPath("octave-cli")
	if err != nil {
		peer.Missing(t, "octave-cli")
	}
	python := peer.Python(t, "cv2", "skimage", "matplotlib", "PIL")
	judgeAll(t, dir, execute(t, dir, python, fromHere(t, "testdata/programs.py"), fromHere(t, "../../lessons/samples")))
	judgeAll(t, dir, execute(t, dir, octave, fromHere(t, "testdata/programs.m")))
}

// Outputs that were once misjudged. They are not part of the repository.
func TestCollectedOutputs(t *testing.T) {
	dir := "../../../shared/inputs/check"
	if _, err := os.Stat(dir); err != nil {
		t.Skip("the collected outputs are absent")
	}
	list, err := os.ReadFile("testdata/collected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	judgeAll(t, dir, string(list))
}

// judgeAll checks each line of a list in the form that testdata/programs.py describes.
func judgeAll(t *testing.T, dir, list string) {
	t.Helper()
	count := 0
	for line := range strings.Lines(list) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if len(fields) != 6 {
			t.Fatalf("the line %q does not have six fields", line)
		}
		report, err := Chain(parseChain(fields[3]), open(t, dir, fields[1]), open(t, dir, fields[2]), nil)
		if err != nil {
			t.Fatal(err)
		}
		if count++; report.Verdict != Verdict(fields[4]) || !causesAgree(report.Causes(), strings.Fields(fields[5])) {
			t.Errorf("%q is %s %v:\n%s", fields, report.Verdict, report.Causes(), report.Text())
		}
	}
	if t.Logf("judged %d outputs", count); count == 0 {
		t.Error("the list is empty")
	}
}

func causesAgree(found, listed []string) bool {
	isUnlisted := func(c string) bool {
		return c != "rounding" && !slices.Contains(listed, c) && !slices.Contains(listed, c+"?")
	}
	isMissing := func(c string) bool { return !strings.HasSuffix(c, "?") && !slices.Contains(found, c) }
	return !slices.ContainsFunc(found, isUnlisted) && !slices.ContainsFunc(listed, isMissing)
}

func open(t *testing.T, dir, name string) File {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := codec.Decode(data, codec.Options{KeepValues: true})
	if err != nil {
		t.Fatal(err)
	}
	return File{decoded.Image, decoded.Unbounded, decoded.Format, codec.Quantization(data)}
}

func fromHere(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func execute(t *testing.T, dir, program string, arguments ...string) string {
	t.Helper()
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, arguments...)
	cmd.Dir, cmd.Stderr = dir, &messages
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &messages)
	}
	return string(output)
}
