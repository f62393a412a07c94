package transform

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

// prompted runs a figure as its first "Try this" sets it.
func prompted(t *testing.T, lesson *figure.Lesson, index int) lessontest.Shown {
	t.Helper()
	f := lesson.Figures[index]
	return lessontest.Run(t, lesson, f.ID, f.Tries[0].Set)
}

// bin returns the value of a centred spectrum at (u, v).
func bin(F *raster.Image, u, v int) float64 { return F.At(F.Rows/2+u, F.Cols/2+v) }

func TestAWaveIsTwoMirroredBins(t *testing.T) {
	shown := prompted(t, wavesLesson, 0)
	F, wave := shown.Image("Spectrum |F|"), shown.Image("Its wave")
	const half = 100 * 128 * 128 / 2
	lessontest.Near(t, "the bin", bin(F, 0, 10), half, 1)
	lessontest.Near(t, "its mirror", bin(F, 0, -10), half, 1)
	lessontest.Near(t, "all bins together", F.Mean()*128*128, 2*half, 200)
	lessontest.Near(t, "a stripe further down", wave.At(77, 5), wave.At(0, 5), 1e-4)
}

func TestWavesRebuildThePicture(t *testing.T) {
	wantText(t, "the share of 2000", prompted(t, wavesLesson, 1).Readout("share"), "6.1%")
	for _, image := range []string{"camera", "coins"} {
		all := lessontest.Run(t, wavesLesson, "rebuild", figure.Settings{"count": "32770", "image": image})
		lessontest.Near(t, "the error with every wave of "+image, farthest(all.Image("Their sum"), all.Picture), 0, 0.001)
	}
}

func TestDCDwarfsEveryOtherBin(t *testing.T) {
	F := prompted(t, wavesLesson, 2).Image("|F|, linear scale").Clone()
	dc := bin(F, 0, 0)
	F.Set(F.Rows/2, F.Cols/2, 0)
	lessontest.Near(t, "the runner-up over DC", show.Largest(F)/dc, 0, 0.04)
}

func TestTheShapesFollowThePhase(t *testing.T) {
	shown := lessontest.Run(t, wavesLesson, "swap", nil)
	a, b, hybrid := shown.Image("A"), shown.Image("B, at the size of A"), shown.Image("|A| with phase of B")
	lessontest.Near(t, "the change in magnitudes over DC", farthest(magnitudes(hybrid), magnitudes(a))/show.Largest(magnitudes(a)), 0, 1e-5)
	correlation := func(f, g *raster.Image) float64 {
		covariance := func(f, g *raster.Image) float64 { return raster.Multiply(nil, f, g).Mean() - f.Mean()*g.Mean() }
		return covariance(f, g) / math.Sqrt(covariance(f, f)*covariance(g, g))
	}
	if withA, withB := correlation(hybrid, a), correlation(hybrid, b); withB < 0.5 || math.Abs(withA) > withB/2 {
		t.Errorf("the hybrid correlates by %v with A and by %v with B", withA, withB)
	}
}

func TestALineMakesAStreakAtRightAngles(t *testing.T) {
	F := lessontest.Run(t, wavesLesson, "draw", figure.Settings{"drawing": "2,128,40,128,216"}).Image("Spectrum |F|")
	if down, across := bin(F, 20, 0), bin(F, 0, 20); down < 20*across {
		t.Errorf("a level line gives %v down the spectrum and %v across it", down, across)
	}
}
