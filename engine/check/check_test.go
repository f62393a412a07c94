package check

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

// parseChain reads "box size:3~negative".
func parseChain(text string) (steps []ops.Step) {
	for spelled := range strings.SplitSeq(text, "~") {
		words := strings.Fields(spelled)
		step := ops.Step{Op: words[0], Params: map[string]any{}}
		for _, word := range words[1:] {
			name, value, _ := strings.Cut(word, ":")
			step.Params[name] = value
			if v, err := strconv.ParseFloat(value, 64); err == nil {
				step.Params[name] = v
			} else if value == "true" {
				step.Params[name] = true
			} else if name == "kernel" {
				var w [][]float64
				for row := range strings.SplitSeq(value, ";") {
					w = append(w, nil)
					for cell := range strings.SplitSeq(row, ",") {
						v, _ := strconv.ParseFloat(cell, 64)
						w[len(w)-1] = append(w[len(w)-1], v)
					}
				}
				step.Params[name] = w
			}
		}
		steps = append(steps, step)
	}
	return steps
}

func asSaved(f *raster.Image) *raster.Image { return clipped.apply(rounded.apply(f)) }

func picture(side int) *raster.Image {
	return asSaved(synth.GaussianNoise(synth.ColorWheel(side), 12, 1))
}

func runAll(t testing.TB, steps []ops.Step, f *raster.Image) *raster.Image {
	t.Helper()
	for _, step := range steps {
		var err error
		if f, err = ops.Run(step, f); err != nil {
			t.Fatal(err)
		}
	}
	return f
}

func judged(t testing.TB, steps []ops.Step, f *raster.Image, output File) Report {
	t.Helper()
	report, err := Chain(steps, File{Image: f}, output, nil)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// Each operation's own result is right, and the search ends safely on one that has nothing to do with it.
func TestEveryOperationIsJudged(t *testing.T) {
	for _, f := range []*raster.Image{picture(24), picture(40).Plane(1), picture(1)} {
		for _, op := range ops.All() {
			steps := []ops.Step{op.Start()}
			g, err := ops.Run(steps[0], f)
			if err != nil || g.Channels == 4 || f.Cols == 24 && op.Channels == nil {
				continue
			}
			if r := judged(t, steps, f, File{Image: g, Unscaled: true}); r.Verdict != Right || len(r.Findings) > 0 {
				t.Errorf("%s on %d × %d: %s", op.ID, f.Rows, f.Cols, r.Text())
			}
			unrelated := asSaved(synth.GaussianNoise(g.Map(func(float64) float64 { return 128 }), 50, 7))
			if r := judged(t, steps, f, File{Image: unrelated}); len(g.Pix) > 100 && (r.Verdict == Right || len(r.Findings) > 0) {
				t.Errorf("%s explains noise: %s", op.ID, r.Text())
			}
		}
	}
}

func TestTheOfferedSettingMatchesTheProgram(t *testing.T) {
	f := picture(48)
	for chain, program := range map[string]string{
		"box size:5":                   "box size:5 border:reflect",
		"box size:3~gradient":          "box size:3 border:wrap~gradient border:wrap",
		"gaussian sigma:2":             "gaussian sigma:2 size:7",
		"threshold k:100":              "threshold k:101",
		"lowpass shape:gaussian d0:20": "lowpass shape:gaussian d0:10 pad:none",
		"median size:3":                "gray~median size:3",
		"gamma gamma:0.5":              "gamma gamma:0.52",
	} {
		output := File{Image: asSaved(runAll(t, parseChain(program), f))}
		first := judged(t, parseChain(chain), f, output)
		i := slices.IndexFunc(first.Findings, func(f Finding) bool { return f.Steps != nil })
		if i < 0 {
			t.Errorf("%s offers no setting for %s: %s", chain, program, first.Text())
		} else if then := judged(t, first.Findings[i].Steps, f, output); then.Headline != isRight {
			t.Errorf("%s, after %q: %s", chain, first.Findings[i].Setting, then.Text())
		}
	}
}

func TestTheTextGivesTheValueThatFits(t *testing.T) {
	f := picture(48).Plane(0)
	for _, c := range [][3]string{
		{"gamma gamma:0.5", "gamma gamma:0.52", "γ = 0.52,"},
		{"gamma gamma:2.2", "gamma gamma:0.4545", "γ = 0.45"},
		{"gaussian sigma:1", "gaussian sigma:3.5", "σ = 3.5,"},
		{"box size:3", "box size:15", "size = 15,"},
		{"highpass shape:butterworth d0:30", "highpass shape:butterworth d0:30 order:4", "n = 4,"},
		{"unsharp k:1", "unsharp k:2.5 size:7", "k = 2.5,"},
	} {
		r := judged(t, parseChain(c[0]), f, File{Image: asSaved(runAll(t, parseChain(c[1]), f))})
		if r.Verdict != Wrong || !strings.Contains(r.Text(), c[2]) {
			t.Errorf("%q: %s", c, r.Text())
		}
	}
}

func TestImagesAreJudgedWithoutAChain(t *testing.T) {
	want := runAll(t, parseChain("laplacian"), picture(32).Plane(0))
	for causes, got := range map[string]*raster.Image{
		"right":          want,
		"wrong gain":     scaled(want, 3, 255),
		"wrong absolute": absolute.apply(want),
		"wrong shifted":  want.Region(1, 0, 32, 32, raster.Zero),
		"wrong":          want.Map(func(r float64) float64 { return r + 0.3 }),
	} {
		r, err := Images(want, got)
		if said := strings.Join(append([]string{string(r.Verdict)}, r.Causes()...), " "); err != nil || said != causes {
			t.Errorf("want %s, got %s, %v: %s", causes, said, err, r.Text())
		}
	}
	if r, _ := Images(want, want.Map(math.Sqrt)); r.Verdict != Wrong || !strings.Contains(r.Text(), "not a number") {
		t.Errorf("NaN gets: %s", r.Text())
	}
}

func TestABadStepIsNamed(t *testing.T) {
	f := File{Image: picture(8).Plane(0)}
	for _, chain := range []string{"negative~box size:4", "negative~to-hsb"} {
		if _, err := Chain(parseChain(chain), f, f, nil); err == nil || !strings.HasPrefix(err.Error(), "step 2: ") {
			t.Errorf("%s: %v", chain, err)
		}
	}
}
