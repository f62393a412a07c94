package check

import (
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/raster"
)

const (
	isRight       = "Your result is right."
	methodIsRight = "Your method is right."
	isWrong       = "Your result is wrong."
	isUnexplained = "Your result does not match the chain’s, and none of the causes that the lab knows explains it."
	cannotTell    = "The lab cannot tell from this file whether your method is right."
)

func (s *search) report() Report {
	r := Report{Verdict: Unknown, Headline: cannotTell, Result: s.result}
	got := s.output.Image
	if i := got.FirstNonFinite(); i >= 0 {
		r.Verdict, r.Headline = Wrong, isWrong
		r.Remarks = []string{fmt.Sprintf("Your image holds a value that is infinite or not a number, at row %d, column %d.", i/got.Cols%got.Rows, i%got.Cols)}
		return r
	}
	if s.result.Channels == 4 || got.Channels == 4 {
		r.Remarks = []string{"The lab compares grey and RGB images, and not those with four channels."}
		return r
	}
	if len(s.output.Quantization) != 64 {
		s.output.Quantization = nil
	}
	s.readings, s.overflows = readingsOf(s.output, s.result), overflowing(s.runner.results)
	nearest := s.explain()
	if s.found.exists {
		s.reportFound(&r)
	} else {
		s.reportNothing(&r, nearest)
	}
	return r
}

func (s *search) reportFound(r *Report) {
	found := s.found
	m, _ := found.candidate.build(s.base)
	var notes []note
	for _, c := range found.candidate {
		if c.slot == "window" {
			// σ may have been fitted since the window's note was written.
			c.note = cutChange(c.step, m[c.step], c.value, m[c.step].cut).note
		}
		notes = append(notes, c.note)
	}
	notes = append(notes, found.notes...)
	for _, kind := range []Kind{Mistake, Saving, Convention} {
		for _, n := range notes {
			f := n.finding()
			if n.kind != kind || slices.ContainsFunc(r.Findings, func(earlier Finding) bool { return earlier.Text == f.Text }) {
				continue
			}
			if slices.ContainsFunc(r.Findings, func(earlier Finding) bool { return earlier.Setting == f.Setting }) {
				f.Setting = ""
			}
			if f.Setting != "" {
				set, _ := found.candidate.only(func(c change) bool { return c.note.cause == n.cause }).build(s.base)
				f.Steps = set.steps()
			}
			r.Findings = append(r.Findings, f)
		}
	}
	shown, ok := s.judge(found.candidate.only(func(c change) bool { return c.note.kind != Mistake }), true)
	if ok {
		r.Expected, r.Actual = shown.images()
	}
	switch {
	case slices.ContainsFunc(notes, func(n note) bool { return n.hides && !isBinary(s.result) }), s.isBlank():
		r.Remarks = []string{"Too little of the result is left in this file. Save it again, and check the new file."}
	case hasMistake(notes):
		r.Verdict, r.Headline = Wrong, isWrong
	case ok && s.compressionHidesTheWork(shown):
		r.Remarks = []string{"This JPEG is so coarse that the unprocessed picture would fit it too."}
	case len(notes) == 0:
		r.Verdict, r.Headline = Right, isRight
		r.Remarks = []string{"Every pixel agrees with the chain’s result."}
	default:
		r.Verdict, r.Headline = Right, methodIsRight
	}
}

// isBlank reports whether the file is constant though the result is not, by more than rounding hides.
func (s *search) isBlank() bool {
	low, high := s.result.Range()
	r := s.readings[0]
	return r.low == r.high && high-low > r.level
}

func isBinary(f *raster.Image) bool {
	return !slices.ContainsFunc(f.Pix, func(r float32) bool { return r != 0 && r != float32(f.Max) })
}

func (s *search) compressionHidesTheWork(shown comparison) bool {
	f := s.runner.input
	if s.output.Quantization == nil || len(f.Pix) != len(s.result.Pix) || raster.MSE(f, s.result) == 0 {
		return false
	}
	v, ok := layout{}.place(f, s.output.Image)
	return ok && comparison{v, tone{scale: 1}, shown.reading}.compressesTo(s.output.Quantization, 0)
}

// reportNothing says what can be measured of an image that nothing reproduces.
func (s *search) reportNothing(r *Report, nearest candidate) {
	want, got := s.result, s.output.Image
	unknown := func(remark string) {
		r.Verdict, r.Headline = Unknown, cannotTell
		r.Remarks = slices.Insert(r.Remarks, 0, remark)
	}
	r.Verdict, r.Headline = Wrong, isUnexplained
	if got.Rows != want.Rows || got.Cols != want.Cols {
		r.Remarks = []string{fmt.Sprintf("Your image has %d rows and %d columns, and the chain’s result has %d and %d.", got.Rows, got.Cols, want.Rows, want.Cols)}
		keepsSize := want.Rows == s.runner.input.Rows && want.Cols == s.runner.input.Cols
		if showsPlot(got, want, keepsSize) {
			r.Verdict, r.Headline = Unknown, cannotTell
			r.Findings = []Finding{saving("plot", saveSamples, "Your file shows the picture drawn at another size, as savefig and screenshots do, so it no longer holds your values. Save the image itself.").finding()}
		} else if hasWhiteFrame(got) {
			unknown("Your file has a white margin all round, as a saved plot does. If it is one, save the image itself.")
		}
		return
	}
	var m measurements
	if shown, ok := s.judge(nil, true); ok {
		if shown.tone.strict || shown.tone.offset != 0 && !shown.tone.stretched {
			shown.tone = tone{scale: 1, end: clipped}
		}
		r.Expected, r.Actual = shown.images()
		m = measure(shown)
		r.Remarks = slices.Concat(s.describe(shown), m.remarks())
	}
	if near, ok := s.judge(nearest, true); ok && !near.tone.strict {
		m = measure(near)
	}
	has := func(test func(stage) bool) bool { return slices.ContainsFunc(s.base, test) }
	level := s.readings[0].level
	switch {
	case want.Channels == 1 && s.readings[0].image.Channels == 3 && isColormapped(want, got):
		r.Verdict, r.Headline, r.Remarks = Unknown, cannotTell, nil
		r.Findings = []Finding{saving("colormap", saveSamples, "Your image is in colour and the result is grey. It was saved through a colour map that the lab cannot undo.").finding()}
	case has(func(st stage) bool { return st.has("seed") }):
		unknown("The chain adds random noise, and your program’s random numbers are not the lab’s. Start both from the same noisy file.")
	case s.output.Quantization == nil && slices.Contains([]string{"GIF", "WebP", "JPEG", "AVIF", "HEIC"}, s.output.Format):
		unknown(fmt.Sprintf("The format %s may have changed your values. Save the image as PNG.", s.output.Format))
	case has(func(st stage) bool { return st.Op == "canny" }) && r.Expected != nil && sharesEdges(r.Expected, r.Actual):
		unknown("Most of your edges lie within a pixel of the chain’s. Libraries thin and link edges in different ways, so the rest proves nothing.")
	case m.count > 0 && m.depth < s.base.reach() && 4*s.base.reach() < min(got.Rows, got.Cols):
		unknown("Away from the edge your image is right. Near the edge it fits none of the borders that the lab knows.")
	case m.count > 0 && m.largest <= 8*level && m.rms() <= 0.8*level && math.Abs(m.mean()) <= 0.75*level && s.readings[0].unit >= 1:
		unknown("Your image is very near to the chain’s result, but it differs by more than the kinds of rounding that the lab knows.")
	}
}
