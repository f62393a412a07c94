package together

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

var solutions = map[string]string{
	"specks":  "median size:3",
	"gloom":   "gamma gamma:0.45",
	"snow":    "gaussian sigma:3",
	"hum":     "notch centers:32,-56 d0:2 pad:none",
	"soft":    "unsharp k:3 blur:gaussian sigma:1",
	"ripples": "bandreject shape:butterworth d0:140 width:10",
	"wreck":   "median size:3~notch centers:64,64 d0:2 pad:none~stretch r1:70 s1:0 r2:190 s2:255",
}

func TestEachTargetIsReachedByItsSolutionAndNotByAPlainBlur(t *testing.T) {
	for _, c := range challengeList {
		for solution, want := range map[string]bool{solutions[c.id]: true, "box size:3": false} {
			score := lessontest.Run(t, choosingLesson, "challenges", figure.Settings{"challenge": c.id, c.id: solution}).Score
			t.Log(c.id, solution, score.PSNR)
			if score.Passed != want || score.Challenge != c.id {
				t.Errorf("%s scores %+v against a target of %v with %q", c.id, score, c.target, solution)
			}
		}
		untouched := lessontest.Run(t, choosingLesson, "challenges", figure.Settings{"challenge": c.id})
		before := untouched.Value("psnr")
		if untouched.Score != nil || before > c.target-3 || solutions[c.id] == "" {
			t.Errorf("%s starts at %v dB with the score %v, and its solution is %q", c.id, before, untouched.Score, solutions[c.id])
		}
	}
}

func TestEachRemedyBringsItsPictureNearerTheOriginal(t *testing.T) {
	isRemark := func(r figure.Readout) bool { return r.Value == "" }
	for _, symptom := range symptoms {
		set := figure.Settings{"symptom": symptom.id, "image": symptom.picture}
		shown := lessontest.Run(t, choosingLesson, "remedy", set)
		before, after := raster.PSNR(shown.Picture, shown.Image("before")), raster.PSNR(shown.Picture, shown.Image("after"))
		// The log is meant to show more than the original does, and erosion to count.
		restores := symptom.damage != "" && symptom.id != "faint" && symptom.id != "touching"
		if len(shown.Steps) == 0 || slices.ContainsFunc(shown.Readouts, isRemark) || (restores && after < before+2) {
			t.Errorf("%s goes from %.1f to %.1f dB, with the remarks %v", symptom.id, before, after, shown.Readouts)
		}
	}
}

func TestBothWaysOfTheRipplesHintReachTheTarget(t *testing.T) {
	for repair, want := range map[string]bool{"d0:140 width:10": true, "d0:70 width:5 pad:none": true, "d0:70 width:5": false} {
		set := figure.Settings{"challenge": "ripples", "ripples": "bandreject shape:butterworth " + repair}
		if score := lessontest.Run(t, choosingLesson, "challenges", set).Score; score.Passed != want {
			t.Errorf("%s scores %+v", repair, score)
		}
	}
}

func TestTheSpikesOfTheStripesAreCircled(t *testing.T) {
	shown := lessontest.Run(t, choosingLesson, "challenges", figure.Settings{"challenge": "hum"})
	F, marks := shown.Image("spectrum"), shown.Panel("spectrum").Marks
	if len(marks) != 2 {
		t.Fatalf("the marks are %v", marks)
	}
	for _, mark := range marks {
		amplitude := 2 * F.At(F.Rows/2+int(mark.X), F.Cols/2+int(mark.Y)) / float64(len(F.Pix))
		lessontest.Near(t, "the amplitude in the circle", amplitude, 25, 2)
	}
}

func TestChoosingPrompts(t *testing.T) {
	// sharpness is the mean square of the Laplacian, away from the border.
	sharpness := func(f *raster.Image) float64 {
		L := spatial.Correlate(f, spatial.LaplacianKernel(4), raster.Replicate).Region(40, 40, f.Rows-80, f.Cols-80, raster.Zero)
		return raster.MSE(L, L.Affine(0, 0))
	}
	lessontest.Prompts(t, choosingLesson, map[string]lessontest.Measure{
		"blur-specks": func(before, after lessontest.Shown) any {
			clean := lessontest.Run(t, choosingLesson, "remedy", figure.Settings{"symptom": "impulse", "image": "coins"}).Picture
			noisy, median := raster.PSNR(clean, before.Image("before")), raster.PSNR(clean, before.Image("after"))
			blurred := raster.PSNR(clean, after.Image("after"))
			return []bool{blurred > median-1, noisy+3 < blurred && blurred < median-2, blurred < noisy+1}
		},
		"lowpass-stripes": func(before, after lessontest.Shown) any {
			g, stripes := after.Image("after"), raster.Mix(1, before.Image("before"), -1, before.Image("after"))
			strength := raster.MSE(stripes, stripes.Affine(0, 0))
			raster.Multiply(stripes, stripes, g)
			gone, kept := stripes.Mean() < 0.1*strength, sharpness(g)/sharpness(before.Image("after"))
			return []bool{gone && kept < 0.1, gone && kept > 0.8, !gone}
		},
		"erode-more": func(before, after lessontest.Shown) any {
			if joined, apart := before.Value("before"), before.Value("after"); joined > 16 || apart != 24 {
				t.Errorf("erosion turns %v objects into %v", joined, apart)
			}
			return after.Value("after")
		},
	})
}
