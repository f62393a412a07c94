package compression

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

// usedPlaces returns 8u + v for each AC coefficient that is not 0.
func usedPlaces(shown lessontest.Shown) (places []int) {
	for place, value := range slices.Concat(shown.Grid("dct").Values...) {
		if place > 0 && math.Abs(value) > 1e-3 {
			places = append(places, place)
		}
	}
	return places
}

func TestJPEGPrompts(t *testing.T) {
	lessontest.Prompts(t, jpegLesson, map[string]lessontest.Measure{
		"flat": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the AC coefficients in use", float64(len(usedPlaces(after))), 0, 0)
			lessontest.Near(t, "the bits", after.Value("bits"), 11, 0)
			lessontest.Near(t, "the DC coefficient", after.Grid("dct").Values[0][0], -224, 1e-3)
			return after.Grid("dct").Values[0][0]
		},
		"edge": func(_, after lessontest.Shown) any {
			places := usedPlaces(after)
			return []bool{slices.Contains(places, side), slices.Equal(places, []int{1, 3, 5, 7}), len(places) == 1, len(places) > 2*side}
		},
		"best": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the PSNR", after.Value("psnr"), 59, 0.5)
			worst := show.Largest(raster.Mix(1, after.Image("result").Rounded(), -1, after.Picture))
			return []bool{worst == 0, worst > 3, worst == 1}
		},
	})
}

// The values are those of scipy.fft.dctn.
func TestTheFirstBlock(t *testing.T) {
	shown := lessontest.Run(t, jpegLesson, "words", nil)
	if got := shown.Grid("dct").Text[0]; !slices.Equal(got[:3], []string{"−414", "−29", "−62"}) {
		t.Errorf("the first row of T is %v", got)
	}
	if got, want := shown.Panel("words").Note, "−26, −3, 1, −3, −2, −6, 2, −4, 1, −3, 1, 1, 5, 0, 2, 0, 0, −1, 2, 0, 0, 0, 0, 0, 0, −1, EOB"; got != want {
		t.Errorf("the sequence is %s, want %s", got, want)
	}
}

func TestQualityBuysPSNRWithBits(t *testing.T) {
	shown := lessontest.Run(t, jpegLesson, "quality", figure.Settings{"quality": "50", "floor": "1"})
	for _, id := range []string{"rate", "psnr"} {
		curve := shown.Panel(id).Content.(figure.Plot).Series[0]
		if !slices.IsSorted(curve.Y) {
			t.Errorf("%s does not rise: %v", id, curve.Y)
		}
		lessontest.Near(t, id, curve.Y[slices.Index(curve.X, 50)], shown.Value(id), 0.06)
	}
	if ratio, wrong := shown.Value("ratio"), raster.PSNR(shown.Picture, shown.Image("slip")); ratio < 10 || wrong > 20 {
		t.Errorf("the ratio is %v, and rounding down leaves %v dB", ratio, wrong)
	}
}

func TestTheDCTBeatsTheDFTOnPhotographs(t *testing.T) {
	for _, image := range []string{"camera", "coins", "text"} {
		for _, n := range []string{"3", "5", "7"} {
			if shown := lessontest.Run(t, jpegLesson, "dft", figure.Settings{"image": image, "n": n}); shown.Value("dct") < shown.Value("dft")+0.5 {
				t.Errorf("on %s with n = %s: %v dB against %v", image, n, shown.Value("dct"), shown.Value("dft"))
			}
		}
	}
}
