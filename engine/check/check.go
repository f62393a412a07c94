// Package check judges a student's output against a chain of operations.
//
// It searches for the simplest explanation that reproduces the student's image.
// An explanation has four parts: a method, which is the chain with some changes;
// a layout, which places its result on the image; a tone, which turns its values
// into the file's; and a tolerance, for the way they were rounded. Candidates
// are scored on a few thousand samples, and one is accepted only after it has
// been compared with the whole image.
package check

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

// File is an image, with what its file says about its precision.
type File struct {
	Image *raster.Image
	// Unscaled is set where the samples are the program's own numbers, which may
	// have fractions and any range, as in a floating-point file.
	Unscaled bool
	// Format is the file's format as people write it, such as "JPEG", if it is known.
	Format string
	// Quantization holds a JPEG's 64 steps for brightness, row by row.
	Quantization []int
}

// Verdict says whether the work is right.
type Verdict string

// The verdicts.
const (
	Right   Verdict = "right"   // the method is right, under the conventions found
	Wrong   Verdict = "wrong"   // the mistakes found reproduce the image, or nothing does
	Unknown Verdict = "unknown" // the file cannot be judged
)

// Report is the answer of a check. Its texts are plain sentences.
type Report struct {
	Verdict Verdict
	// Headline says the verdict in one sentence.
	Headline string
	// Findings together reproduce the student's image. Mistakes come first.
	Findings []Finding
	// Remarks say what was measured, where there is no explanation.
	Remarks []string
	// Result is the chain's own result.
	Result *raster.Image
	// Expected is what the student's image would hold without its mistakes, and
	// Actual what it does hold, in the same shape and units. Both are nil where
	// the two cannot be laid over one another.
	Expected, Actual *raster.Image
}

// Finding is one way in which the student's program differs from the chain.
type Finding struct {
	// Cause is one of the names that docs/checking.md lists, such as "border".
	Cause string
	Kind  Kind
	Text  string
	// Python and MATLAB show the fix, where there is something to fix.
	Python, MATLAB string
	// Steps, unless nil, is the chain with the setting that matches the student's
	// program, and Setting is a label for the button that applies it.
	Steps   []ops.Step
	Setting string
}

// Kind says how much a finding matters.
type Kind string

// The kinds of finding.
const (
	Mistake    Kind = "mistake"
	Saving     Kind = "saving"     // how a file was read or saved
	Convention Kind = "convention" // another tool's, and as good as the lab's
)

// Causes lists the findings' causes, each once.
func (r Report) Causes() []string {
	causes := []string{}
	for _, f := range r.Findings {
		if !slices.Contains(causes, f.Cause) {
			causes = append(causes, f.Cause)
		}
	}
	return causes
}

// Text returns the whole report as lines of plain text.
func (r Report) Text() string {
	lines := []string{r.Headline}
	for _, f := range r.Findings {
		lines = append(lines, f.Text)
		if f.Python != "" {
			lines = append(lines, "Python: "+f.Python, "MATLAB: "+f.MATLAB)
		}
	}
	return strings.Join(append(lines, r.Remarks...), "\n")
}

// Chain judges output as the result of steps on input. Progress, unless it is
// nil, hears values that rise from 0 towards 1. The error is that of a step
// that cannot run, or of an image past the operations' limits.
func Chain(steps []ops.Step, input, output File, progress func(done float64)) (Report, error) {
	for _, file := range []File{input, output} {
		f := file.Image
		if f == nil {
			return Report{}, errors.New("there is no image")
		}
		if err := ops.CheckShape(f.Rows, f.Cols, f.Channels, f.Max); err != nil {
			return Report{}, err
		}
	}
	s := &search{input: input, output: output, runner: runner{input: input.Levels(), progress: progress}}
	var err error
	if s.base, err = newMethod(steps); err != nil {
		return Report{}, err
	}
	if s.result, err = s.runner.run(s.base); err != nil {
		return Report{}, err
	}
	return s.report(), nil
}

// Images judges got, whose values are neither rounded nor clipped, against want.
// With no chain to vary, it finds only what can be told from the two images, such
// as a gain, a shift or an absolute value. Where the chain is known, [Chain]
// with an Unscaled output finds more.
func Images(want, got *raster.Image) (Report, error) {
	return Chain(nil, File{Image: want}, File{Image: got, Unscaled: true}, nil)
}

// Levels returns the image as the input of a chain. Unscaled samples keep their
// values, under the least usual white that holds them; 0..1 becomes 0..255.
func (f File) Levels() *raster.Image {
	if !f.Unscaled {
		return f.Image
	}
	switch _, high := f.Image.Range(); {
	case high <= 1:
		return scaled(f.Image, 255, 255)
	case high < 256:
		return scaled(f.Image, 1, 255)
	}
	return scaled(f.Image, 1, 65535)
}

// scaled returns f times factor, with top as its white. It may share f's samples.
func scaled(f *raster.Image, factor float64, top int) *raster.Image {
	g := *f
	if factor != 1 {
		g = *raster.Mix(factor, f, 0, f)
	}
	g.Max = top
	return &g
}

// number writes a measured value for a sentence.
func number(v float64) string {
	format := "%.4g"
	if v >= 1000 || v <= -1000 {
		format = "%.0f"
	}
	return strings.Replace(fmt.Sprintf(format, v+0), "-", "−", 1)
}
