package filters

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestPaddingDoublesASpikesOffset(t *testing.T) {
	shown := lessontest.Run(t, notchLesson, "spikes", nil)
	spike := stripeAmplitude * float64(len(shown.Picture.Pix)) / 2
	for id, offset := range map[string]int{"none": 20, "zero": 40} {
		F := shown.Image(id)
		lessontest.Near(t, id, F.At(F.Rows/2+offset, F.Cols/2+offset)/spike, 1, 0.05)
	}
}

func TestEachNotchRemovesOneSetOfStripes(t *testing.T) {
	for centers, want := range map[string]float64{"": 0, "40,40": 3, "-40,-40": 3, "40,40;40,-40": 15, "20,20;20,-20": -0.5} {
		shown := lessontest.Run(t, notchLesson, "filter", figure.Settings{"centers": centers})
		lessontest.Near(t, "the gain with "+centers, gained(shown, "result"), want, 0.5)
	}
}

func TestSmoothNotchesNeedALargerRadius(t *testing.T) {
	psnr := func(d0, id string) float64 {
		shown := lessontest.Run(t, notchLesson, "shapes", figure.Settings{"d0": d0})
		return raster.PSNR(shown.Picture, shown.Image(id))
	}
	if narrow, wide := psnr("10", "butterworth"), psnr("22", "butterworth"); wide < narrow+4 {
		t.Errorf("Butterworth goes from %v to %v dB", narrow, wide)
	}
	if narrow, wide := psnr("10", "ideal"), psnr("22", "ideal"); wide > narrow-2 {
		t.Errorf("the ideal notch goes from %v to %v dB", narrow, wide)
	}
}

func TestWithoutMirrorsHalfOfTheStripesStay(t *testing.T) {
	shown := lessontest.Run(t, notchLesson, "mirror", figure.Settings{"lone": "1"})
	striped, _ := crossedStripes(shown.Picture)
	halfway := raster.Mix(0.5, striped, 0.5, shown.Image("result"))
	lessontest.Near(t, "the gap", largestDifference(shown.Image("slip"), halfway), 0, 0.01)
}

func TestFindPeaks(t *testing.T) {
	f := lessontest.Run(t, notchLesson, "filter", nil).Picture
	if found := findPeaks(f, 24); len(found) > 0 {
		t.Errorf("a clean photograph has peaks at %v", found)
	}
	// One wave lies on an axis, and one has no whole number of cycles.
	f = synth.PeriodicNoise(synth.PeriodicNoise(f, 0, -90, 20), -130.5, 61, 3)
	if found, want := findPeaks(f, 24), []figure.Point{{X: 0, Y: 180}, {X: 261, Y: -122}}; !slices.Equal(found, want) {
		t.Errorf("the peaks are %v, want %v", found, want)
	}
	if found := findPeaks(f, 1); len(found) != 1 {
		t.Errorf("with room for one, the peaks are %v", found)
	}
}

// steepness is the root mean square change from one pixel to the next.
func steepness(f *raster.Image, down, across int) float64 {
	return math.Sqrt(raster.MSE(f, f.Region(down, across, f.Rows, f.Cols, raster.Replicate)))
}

// jointsKept says how much of the horizontal and of the vertical joints a painted filter keeps.
func jointsKept(shown lessontest.Shown) (horizontal, vertical float64) {
	f, g := shown.Picture, shown.Image("result")
	return steepness(g, 1, 0) / steepness(f, 1, 0), steepness(g, 0, 1) / steepness(f, 0, 1)
}

func TestPaintingTheVerticalStreakFadesTheHorizontalJoints(t *testing.T) {
	if horizontal, vertical := jointsKept(lessontest.Run(t, notchLesson, "paint", nil)); horizontal > 0.6 || vertical < 0.9 {
		t.Errorf("%v of the horizontal joints and %v of the vertical ones are kept", horizontal, vertical)
	}
}

func TestNotchesFromHighpassesHaveTheRadiusD0(t *testing.T) {
	shown := lessontest.Run(t, notchLesson, "shapes", figure.Settings{"form": "highpass", "centers": "0,50"})
	// The plot has four points to a bin, so this is 10 bins short of the notch and 90 from its mirror.
	series := shown.Panel("profile").Content.(figure.Plot).Series
	lessontest.Near(t, "Butterworth at D0", series[1].Y[160], 0.5/(1+math.Pow(10.0/90, 4)), 1e-9)
	lessontest.Near(t, "the Gaussian at D0", series[2].Y[160], 1-math.Exp(-0.5), 1e-9)
}

func TestNotchPrompts(t *testing.T) {
	lessontest.Prompts(t, notchLesson, map[string]lessontest.Measure{
		"where": func(before, after lessontest.Shown) any {
			grown := raster.Mix(1, after.Image("zero"), -1, before.Image("zero"))
			at := lessontest.Brightest(grown)
			return figure.Point{X: at.X - float64(grown.Rows/2), Y: at.Y - float64(grown.Cols/2)}
		},
		"wide": func(before, after lessontest.Shown) any {
			kept := func(id string) float64 { return after.Image(id).Mean() / before.Image(id).Mean() }
			lessontest.Near(t, "the ideal notch's brightness", kept("ideal"), 1, 0.01)
			left := kept("butterworth")
			lessontest.Near(t, "Butterworth's brightness", left, 0.64, 0.02)
			return []bool{left > 0.95, math.Abs(left-2.0/3) < 0.05, left < 0.1}
		},
		"alone": func(_, after lessontest.Shown) any {
			f := after.Picture
			stripes := synth.PeriodicNoise(f.Affine(0, 0), stripeCycles, stripeCycles, 1)
			raster.Multiply(stripes, stripes, raster.Mix(1, after.Image("slip"), -1, f))
			return 2 * stripes.Mean()
		},
		"streak": func(_, after lessontest.Shown) any {
			horizontal, vertical := jointsKept(after)
			return []bool{vertical < 0.4 && horizontal > 0.9, horizontal < 0.6 && vertical > 0.9, max(horizontal, vertical) < 0.6}
		},
	})
}
