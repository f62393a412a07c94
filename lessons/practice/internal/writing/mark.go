package writing

import (
	"errors"
	"math"
	"slices"
	"strings"

	"pixelwave/engine/check"
	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/practice/internal/problem"
)

// trial is one set of pictures and values, with the right result.
type trial struct {
	formula.Inputs
	want *raster.Image
}

// deepTrial has 16-bit pictures, and the last one 6-bit ones.
const deepTrial = 2

// trialsOf returns pictures of several sizes and depths, so that only a formula that holds in general passes.
func trialsOf(w *problem.Written) []trial {
	shapes := [problem.TrialCount][3]int{{48, 60, 255}, {37, 29, 255}, {28, 34, 65535}, {41, 36, 63}}
	trials := make([]trial, len(shapes))
	for i, shape := range shapes {
		rows, cols, channels := shape[0], shape[1], 1
		if w.Even {
			rows, cols = rows&^1, cols&^1
		}
		if w.Color {
			channels = 3
		}
		t := trial{Inputs: formula.Inputs{Images: map[string]*raster.Image{}, Numbers: values{}}}
		for _, name := range w.Names() {
			if name == "f" || name == "b" {
				t.Images[name] = picture(problem.NewRandom(name, uint32(i)), rows, cols, channels, shape[2])
			}
		}
		for _, free := range w.Values {
			t.Numbers[free.Name] = free.Values[i]
		}
		var err error
		if t.want, err = ops.Evaluate(w.Answer, t.Inputs); err != nil {
			panic(err)
		}
		trials[i] = t
	}
	return trials
}

// picture has a ramp, a block with sharp edges and noise, which gives it every
// frequency. It has one black pixel, and none that is white.
func picture(r *problem.Random, rows, cols, channels, top int) *raster.Image {
	f := raster.New(rows, cols, channels, top)
	for c := range channels {
		x0, y0, plane := r.Int(2, rows/2), r.Int(2, cols/2), f.Plane(c)
		for x := range rows {
			for y := range cols {
				share := 0.2*float64(x)/float64(rows) + 0.15*float64(y)/float64(cols) + r.Whole(0, 300)/1000
				if x >= x0 && x < x0+rows/3 && y >= y0 && y < y0+cols/2 {
					share += 0.3
				}
				plane.Set(x, y, math.Floor(share*float64(top)))
			}
		}
		plane.Set(1, 2, 0)
	}
	return f
}

// worst returns the index of the sample that is furthest out, or −1 if all are
// within twice the operations' tolerance. The images have one shape.
func worst(got, want *raster.Image) int {
	low, high := want.Range()
	scale := max(-low, high)
	// A result of small numbers, such as a logarithm, is held to its own size.
	at, most := -1, 8e-5*max(scale, min(want.Top(), 20*scale))
	for i := range want.Pix {
		if off := math.Abs(float64(got.Pix[i]) - float64(want.Pix[i])); off > most {
			at, most = i, off
		}
	}
	return at
}

func sameShape(a, b *raster.Image) bool {
	return a.Rows == b.Rows && a.Cols == b.Cols && a.Channels == b.Channels
}

func same(got, want *raster.Image) bool { return sameShape(got, want) && worst(got, want) < 0 }

// Mark runs a typed formula on several pictures and values. One that cannot be
// read, or that calls what is withheld, is not a try.
func Mark(w *problem.Written, see, source string) problem.Verdict {
	verdict := func(outcome problem.Outcome, note string, diagnoses ...string) problem.Verdict {
		v := problem.Verdict{Outcome: outcome, Fields: []problem.Remark{{Outcome: outcome, Note: note}}}
		for _, says := range diagnoses {
			v.Mistakes = append(v.Mistakes, problem.Mistake{Says: says, See: see})
		}
		return v
	}
	program, err := ops.ParseFormula(source)
	if err == nil {
		err = errors.Join(program.Without(func(name string, isOperation bool) bool {
			return isOperation && !slices.Contains(w.Allowed, name) || slices.Contains(w.Withheld, name)
		}), program.Needs(w.Names()...))
	}
	if err != nil {
		return verdict(problem.Unreadable, noteOf(source, err))
	}
	trials := trialsOf(w)
	results := make([]*raster.Image, len(trials))
	var failed []int
	for i, t := range trials {
		if results[i], err = program.Evaluate(t.Inputs); err != nil {
			return verdict(problem.Wrong, noteOf(source, err))
		}
		if !same(results[i], t.want) {
			failed = append(failed, i)
		}
	}
	if failed == nil {
		return verdict(problem.Right, "")
	}
	first := failed[0]
	return verdict(problem.Wrong, counterexample(w, trials[first], results[first]), diagnose(w, program, trials, results, failed)...)
}

func noteOf(source string, err error) string {
	fault := figure.ProblemOf(source, err)
	return figure.Textf("line %d: %s", fault.Line, strings.TrimSuffix(fault.Message, "."))
}

// counterexample says where one trial went wrong.
func counterexample(w *problem.Written, t trial, got *raster.Image) string {
	settings := []string{figure.Textf("top = %d", t.want.Max)}
	for _, free := range w.Values {
		settings = append(settings, figure.Textf("%s = %v", free.Name, t.Numbers[free.Name]))
	}
	with, want := strings.Join(settings, ", "), t.want
	if !sameShape(got, want) {
		return figure.Textf("on a test picture, your result is %d×%d×%d (rows × columns × channels), and it should be %d×%d×%d",
			got.Rows, got.Cols, got.Channels, want.Rows, want.Cols, want.Channels)
	}
	at := worst(got, want)
	return figure.Textf("on a test picture with %s, your formula gives %.6g at row %d, column %d, and it should give %.6g",
		with, got.Pix[at], at/want.Cols%want.Rows, at%want.Cols, want.Pix[at])
}

// diagnose names only what accounts for the student's results.
func diagnose(w *problem.Written, program *formula.Program, trials []trial, results []*raster.Image, failed []int) []string {
	for _, s := range w.Slips {
		fits := true
		for i := 0; fits && i < len(trials); i++ {
			g, err := ops.Evaluate(s.Source, trials[i].Inputs)
			fits = err == nil && same(results[i], g)
		}
		if fits {
			return []string{s.Says}
		}
	}
	for _, free := range w.Values {
		if !slices.ContainsFunc(program.Free(), func(used formula.Free) bool { return used.Name == free.Name }) {
			return []string{figure.Textf("Your formula does not use the name %s. It is tried with several values of %[1]s, so it must not have a number in its place.", free.Name)}
		}
	}
	if failed[0] >= deepTrial {
		return []string{"Your formula is right for the 8-bit test pictures, but not at another bit depth. White is the level top, which is not always 255."}
	}
	return findings(w, trials[failed[0]], results[failed[0]])
}

// findings asks "Check my result" what separates one result from the right one.
func findings(w *problem.Written, t trial, got *raster.Image) (texts []string) {
	report, err := check.Images(t.want, got)
	if w.Step != nil {
		report, err = check.Chain([]ops.Step{w.Step(t.Numbers)}, check.File{Image: t.Images["f"]}, check.File{Image: got, Unscaled: true}, nil)
	}
	if err != nil {
		return nil
	}
	for _, finding := range report.Findings {
		texts = append(texts, finding.Text)
	}
	return texts
}
