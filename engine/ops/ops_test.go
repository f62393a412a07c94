package ops

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
)

type params = map[string]any

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got the error %v, want one with %q", err, words)
	}
}

func TestTable(t *testing.T) {
	if len(All())+len(Noises()) != len(table) {
		t.Errorf("All and Noises have %d operations, and the table %d", len(All())+len(Noises()), len(table))
	}
	seen := map[string]bool{}
	for _, op := range table {
		if seen[op.ID] {
			t.Errorf("%s is in the table twice", op.ID)
		}
		seen[op.ID] = true
		for _, p := range op.Params {
			if p.When == (Condition{}) {
				continue
			}
			if !slices.ContainsFunc(op.Params, func(q Param) bool { return q.Name == p.When.Param && slices.Contains(q.Choices, p.When.Is) }) {
				t.Errorf("%s: %s depends on %v, which cannot hold", op.ID, p.Name, p.When)
			}
		}
	}
}

// Run refuses a result with a NaN, so success shows that there was none.
func TestStartsAndSliderEndsRunOnConstantAndTinyImages(t *testing.T) {
	for _, top := range []int{1, 7, 255, 65535} {
		black := raster.New(3, 4, 3, top)
		images := []*raster.Image{black, black.Map(func(float64) float64 { return float64(top) }), raster.New(1, 1, 3, top)}
		for _, op := range table {
			for _, step := range startAndSliderEnds(t, op.For(top)) {
				for _, f := range images {
					if _, err := Run(step, f); err != nil && !strings.Contains(err.Error(), " must not exceed ") {
						t.Errorf("%v at max %d: %v", step.Op, top, err)
					}
				}
			}
		}
	}
}

func startAndSliderEnds(t *testing.T, op Operation) []Step {
	steps := []Step{op.Start()}
	for _, p := range op.Params {
		if p.Kind != Number && p.Kind != Integer {
			continue
		}
		if start, ok := p.Start.(float64); ok && (start < p.Slider.Min || start > p.Slider.Max) {
			t.Errorf("%s: %s starts at %v, off its slider %v", op.ID, p.Name, start, p.Slider)
		}
		for _, end := range []float64{p.Slider.Min, p.Slider.Max} {
			step := op.Start()
			step.Params[p.Name] = end
			steps = append(steps, step)
		}
	}
	return steps
}

func TestEndsOfTheRangesGiveAResultOrAReason(t *testing.T) {
	f := synth.ColorWheel(3)
	for _, op := range table {
		for _, p := range op.Params {
			if p.Kind != Number && p.Kind != Integer {
				continue
			}
			for _, end := range []float64{p.Min, p.Max} {
				step := op.Start()
				step.Params[p.Name] = end
				if _, err := Run(step, f); err != nil && !strings.Contains(strings.TrimPrefix(err.Error(), op.ID), p.Name) {
					t.Errorf("%s = %v: %v", p.Name, end, err)
				}
			}
		}
	}
}

func TestBadStepsAreRefused(t *testing.T) {
	for words, step := range map[string]Step{
		`unknown operation "blurr"; the operations are negative, threshold`: {"blurr", nil},
		`box: unknown parameter "radius"; its parameters are size, border`:  {"box", params{"radius": 3}},
		`unknown parameter "k"; it has no parameters`:                       {"negative", params{"k": 3}},

		"the required parameter d0 is missing":          {"lowpass", params{"shape": "ideal"}},
		`k must be a number, not "128"`:                 {"threshold", params{"k": "128"}},
		"k must be a number, not true":                  {"threshold", params{"k": true}},
		"k must be a number, not null":                  {"unsharp", params{"k": nil}},
		"k must be a number, not a list":                {"threshold", params{"k": []any{1.0}}},
		"k must be a number, not an object":             {"threshold", params{"k": params{}}},
		"k must be a finite number, not NaN":            {"threshold", params{"k": math.NaN()}},
		"k must be a finite number, not +Inf":           {"threshold", params{"k": math.Inf(1)}},
		"center must be true or false, not 1":           {"spectrum", params{"center": 1}},
		`wrap, not "'); system('x"`:                     {"box", params{"size": 3, "border": "'); system('x"}},
		"size must be an odd number from 1 to 1023":     {"median", params{"size": 4}},
		"1023, not 3.5":                                 {"median", params{"size": 3.5}},
		"1023, not -3":                                  {"box", params{"size": -3}},
		"1023, not 1025":                                {"minimum", params{"size": 1025}},
		"neighbors must be 4 or 8, not 6":               {"laplacian", params{"neighbors": 6}},
		"bits must be a whole number from 1 to 16":      {"quantize", params{"bits": 0}},
		"sigma must be positive, not 0":                 {"gaussian", params{"sigma": 0}},
		"sigma of 171 needs a window larger":            {"gaussian", params{"sigma": 171}},
		"sigma of 1e+20 needs a window larger":          {"unsharp", params{"blur": "gaussian", "sigma": 1e20}},
		"d0 must be positive for the shape gaussian":    {"lowpass", params{"shape": "gaussian", "d0": 0}},
		"d0 must be a number from 0":                    {"lowpass", params{"shape": "ideal", "d0": -1}},
		"r1 must not exceed r2":                         {"stretch", params{"r1": 9, "s1": 0, "r2": 8, "s2": 9}},
		"kernel is ragged: row 1 has length 1":          {"convolve", params{"kernel": [][]int{{1, 2}, {3}}}},
		"kernel is empty":                               {"convolve", params{"kernel": []any{}}},
		"kernel[0] is empty":                            {"convolve", params{"kernel": [][]int{{}}}},
		"kernel[0] must be a list of numbers":           {"convolve", params{"kernel": []int{1, 2}}},
		"kernel must be a list of rows":                 {"convolve", params{"kernel": "1 2"}},
		"kernel[0][1] must be a finite number":          {"convolve", params{"kernel": [][]float64{{1, math.NaN()}}}},
		"kernel[0][0] must be a number, not null":       {"convolve", params{"kernel": []any{[]any{nil}}}},
		"kernel has 256 rows; the limit is 255":         {"convolve", params{"kernel": make([][]int, 256)}},
		"kernel[0] has 256 numbers; the limit is 255":   {"convolve", params{"kernel": [][]int{make([]int, 256)}}},
		"centers[0] must have 2 numbers, not 3":         {"notch", params{"centers": [][]int{{1, 2, 3}}, "d0": 1}},
		"gammas must have 3 numbers, not 2":             {"balance", params{"gammas": []int{1, 2}}},
		"target needs at least one positive weight":     {"match", params{"target": []int{0, 0}}},
		"target[1] must be a number from 0":             {"match", params{"target": []int{2, -1}}},
		"density must be a number from 0 to 1, not 1.5": {"noise-salt-pepper", params{"density": 1.5}},
	} {
		_, err := Run(step, raster.New(2, 2, 3, 1))
		wantError(t, err, words)
		_, err = Script([]Step{{Op: "clip"}, step}, "python")
		wantError(t, err, words)
		wantError(t, err, "step 2: ")
	}
}

func TestBadImagesAreRefused(t *testing.T) {
	withNaN := raster.New(2, 3, 3, 255)
	withNaN.Plane(2).Set(1, 0, math.NaN())
	negative := Step{Op: "negative"}
	for words, j := range map[string]struct {
		step Step
		f    *raster.Image
	}{
		"there is no image":                       {negative, nil},
		"NaN at row 1, column 0, channel 2":       {negative, withNaN},
		"data has 5 samples, but":                 {negative, &raster.Image{Rows: 2, Cols: 3, Channels: 1, Max: 255, Pix: make([]float32, 5)}},
		"must be at least 1, not 3 and 0":         {negative, raster.New(0, 3, 1, 255)},
		"1, 3 or 4 channels, not 2":               {negative, raster.New(1, 1, 2, 255)},
		"max must be from 1 to 65535, not 0":      {negative, raster.New(1, 1, 1, 0)},
		"3 channels, and this one has 1":          {Step{Op: "to-hsb"}, raster.New(1, 1, 1, 255)},
		"3 channels, and this one has 4":          {Step{Op: "gray"}, raster.New(1, 1, 4, 255)},
		"target must have 8 weights":              {Step{"match", params{"target": []int{1, 1}}}, raster.New(1, 1, 1, 7)},
		"the result overflows at row 0, column 1": {Step{"gamma", params{"gamma": 200}}, raster.FromRows([][]float64{{1, 2}}, 1)},
	} {
		_, err := Run(j.step, j.f)
		wantError(t, err, words)
	}
}

func TestLimits(t *testing.T) {
	check(t, CheckShape(3000, 4000, 4, 65535))
	wantError(t, CheckShape(8192, 8193, 1, 255), "too large")
	wantError(t, CheckShape(1, 65536, 1, 255), "too large")
	wantError(t, CheckShape(math.MaxInt, math.MaxInt, 3, 255), "too large")

	photo := raster.New(3000, 4000, 3, 255)
	poster := &raster.Image{Rows: 6000, Cols: 6000, Channels: 1, Max: 255, Pix: photo.Pix}
	for _, op := range table {
		_, a, err := op.Start().resolve()
		check(t, err)
		if op.fits == nil {
			continue
		}
		check(t, op.fits(photo, a))
		if op.Group == "Frequency" || op.ID == "noise-ring" {
			wantError(t, op.fits(poster, a), "too large for a Fourier transform")
		}
	}
	for words, step := range map[string]Step{
		"too large for a window of size 1023": {"median", params{"size": 1023}},
		"too large for a kernel of 255×255":   {"correlate", params{"kernel": spatial.BoxKernel(255)}},
		"too large for 256 centers":           {"notch", params{"centers": make([][2]int, 256), "d0": 1}},
	} {
		_, err := Run(step, photo)
		wantError(t, err, words)
	}
}

func TestEngineTypesServeAsValues(t *testing.T) {
	f := synth.Star(8)
	for _, pair := range [][2]params{
		{
			{"kernel": spatial.Kernel{{1, 2}}, "border": raster.Wrap},
			{"kernel": []any{[]any{1.0, 2.0}}, "border": "wrap"},
		},
		{{"kernel": [][]uint8{{3}}, "border": frequency.Zero}, {"kernel": [][]float32{{3}}}},
	} {
		got, err := Run(Step{"convolve", pair[0]}, f)
		check(t, err)
		want, err := Run(Step{"convolve", pair[1]}, f)
		check(t, err)
		if !slices.Equal(got.Pix, want.Pix) {
			t.Errorf("%v and %v differ", pair[0], pair[1])
		}
	}
}

func TestNoTwoSnippetsShareAName(t *testing.T) {
	for _, language := range []string{"python", "matlab"} {
		seen := map[string]bool{}
		for _, s := range readSnippets(language) {
			if seen[s.name] {
				t.Errorf("%s has two snippets named %q", language, s.name)
			}
			seen[s.name] = true
		}
	}
}

func TestScriptHasOnlyWhatItNeeds(t *testing.T) {
	steps := []Step{{"lowpass", params{"shape": "ideal", "d0": 30}}, {"highpass", params{"shape": "gaussian", "d0": 9}}}
	for language, definition := range map[string]string{"python": "def apply_filter", "matlab": "function g = apply_filter"} {
		source, err := Script(steps, language)
		check(t, err)
		if strings.Count(source, definition) != 1 {
			t.Errorf("want apply_filter defined once in\n%s", source)
		}
		for _, unneeded := range []string{" order", "correlate", "scipy", "uniform"} {
			if strings.Contains(source, unneeded) {
				t.Errorf("want no %s in\n%s", unneeded, source)
			}
		}
	}
	_, err := Script(steps, "fortran")
	wantError(t, err, `unknown language "fortran"`)
}
