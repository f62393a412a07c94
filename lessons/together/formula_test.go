package together

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
	"pixelwave/lessons/internal/samples"
)

func TestFormulaPrompts(t *testing.T) {
	lessontest.Prompts(t, formulaLesson, map[string]lessontest.Measure{
		"shift": func(_, after lessontest.Shown) any {
			f, g := after.Image("f"), after.Image("result")
			moved := func(down, right int) bool {
				return slices.Equal(g.Pix, f.Region(-down, -right, f.Rows, f.Cols, raster.Replicate).Pix)
			}
			return []bool{moved(60, 0), moved(0, 60), moved(-60, 0), moved(0, -60)}
		},
		"square": func(_, after lessontest.Shown) any {
			return float64(after.Image("result").Pix[slices.Index(after.Image("f").Pix, 102)])
		},
		"centring": func(before, after lessontest.Shown) any {
			if corner := lessontest.Brightest(before.Image("result")); corner != (figure.Point{}) {
				t.Errorf("DC starts at %v", corner)
			}
			return lessontest.Brightest(after.Image("result"))
		},
	})
}

// typing runs the sheet again and again, as the page does.
func typing(t *testing.T) func(source, values string) figure.Outcome {
	session := figure.NewSession(formulaLesson.Figures[0], samples.FromFolder("../samples"))
	return func(source, values string) figure.Outcome {
		t.Helper()
		out, err := session.Run(figure.Settings{"source": source, "values": values, "side": "32"})
		if err != nil {
			t.Fatal(err)
		}
		return out
	}
}

func imageOf(out figure.Outcome, id string) figure.Image {
	return figure.Find(out.Panels, id).Content.(figure.Image)
}

func TestEveryExampleRuns(t *testing.T) {
	run := typing(t)
	for _, control := range formulaLesson.Figures[0].Controls {
		presets, _ := control.(figure.Presets)
		for _, preset := range presets.Options {
			if problem := run(preset.Set["source"], "").Typed.Problem; problem.Message != "" {
				t.Errorf("%s: %s", preset.Label, problem.Message)
			}
		}
	}
}

func TestTheLastGoodPicturesStayAndAreMarkedOld(t *testing.T) {
	run := typing(t)
	if first := run("g = (", ""); first.Typed.Old || len(first.Panels) != 1 || first.Typed.Program != "" {
		t.Errorf("a link with a fault shows %d panels and %+v", len(first.Panels), first.Typed)
	}
	good := imageOf(run("g = k*f", "k:2"), "result").Data
	broken := run("𝜎 = 1\ng = k*2f", "k:2")
	want := figure.Problem{Message: broken.Typed.Problem.Message, Line: 2, Start: 13, End: 15, Fix: "2*f"}
	if result := figure.Find(broken.Panels, "result"); !broken.Typed.Old || !strings.HasPrefix(result.Title, "Old") ||
		imageOf(broken, "result").Data != good || broken.Typed.Problem != want || len(broken.Typed.Sliders) != 1 {
		t.Errorf("got %q and %+v", result.Title, broken.Typed)
	}
	if mended := run("g = k*f", "k:2"); mended.Typed.Old || figure.Find(mended.Panels, "result").Title != "g = k*f" {
		t.Errorf("got %+v", mended.Typed)
	}
}

func TestFreeNamesBecomeSliders(t *testing.T) {
	out := typing(t)("g = k*median(f, s) + T + c + b", "k:25,c:0.5:0:1:0.1,unused:3")
	var got []string
	for _, named := range out.Typed.Sliders {
		s := named.Slider
		got = append(got, figure.Textf("%s=%v in %v..%v by %v%s", s.ID, s.Default, s.Min, s.Max, s.Step, named.Range))
	}
	want := []string{"k=25 in 0..40 by 1:0:40:1", "s=3 in 1..31 by 2", "T=128 in 0..255 by 1", "c=0.5 in 0..1 by 0.1:0:1:0.1"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if code, err := ops.FormulaScript(out.Typed.Program, "python"); err != nil || !strings.Contains(code, "k = 25\n") || !strings.Contains(code, "process(f, top, b)") {
		t.Errorf("the code is %s (%v)", code, err)
	}
}

func TestEachLineIsShownAsSuitsIt(t *testing.T) {
	out := typing(t)("lap = laplacian(f)\nF = dft(f)\nH = D < 9\nw = [1 2]/4\nm = mean(w)\nbad = 1/x\nink = to_cmyk(merge(f, f, x))\ng = f - lap", "")
	for id, want := range map[string]figure.Display{"line-1": figure.Signed, "line-2": figure.Log, "result": figure.Clipped} {
		if got := imageOf(out, id).Display; got != want {
			t.Errorf("%s is shown %q, want %q", id, got, want)
		}
	}
	grid, number := figure.Find(out.Panels, "line-4").Content.(figure.Grid), figure.Find(out.Panels, "line-5").Content.(figure.Formula)
	if imageOf(out, "line-3").High != 1 || grid.Values[0][1] != 0.5 || number.Lines[0] != "m = mean(w) = **0.375**" ||
		imageOf(out, "line-6").Data.FirstNonFinite() >= 0 || imageOf(out, "line-7").Data.Rows != 4*32 {
		t.Errorf("got %v and %v", grid, number)
	}
	probed := figure.Find(out.Panels, "result").Explain(figure.Pixel{X: 3, Y: 4})
	if math.Abs(probed.Result-imageOf(out, "result").Data.At(3, 4)) > 1e-4 || len(probed.Marks["f"]) != 1 || len(probed.Marks["line-1"]) != 1 {
		t.Errorf("the probe gives %+v", probed)
	}
}
