package transform

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

// bin returns the value of a centred spectrum at (u, v).
func bin(F *raster.Image, u, v int) float64 { return F.At(F.Rows/2+u, F.Cols/2+v) }

// cyclesIn counts the peaks of one period of a signal.
func cyclesIn(line []float64) (peaks int) {
	for i, value := range line {
		if value > line[(i+1)%len(line)]+1e-6 && value >= line[(i+len(line)-1)%len(line)] {
			peaks++
		}
	}
	return peaks
}

func TestWavesPrompts(t *testing.T) {
	lessontest.Prompts(t, wavesLesson, map[string]lessontest.Measure{
		"direction": func(_, after lessontest.Shown) any {
			across, down := cyclesIn(seriesOf(after.Panel("profiles"), 0)), cyclesIn(seriesOf(after.Panel("profiles"), 1))
			wantText(t, "the period", after.Readout("period"), "12.8 pixels")
			return []bool{down == 10 && across == 0, across == 10 && down == 0, after.Value("period") == 10}
		},
		"oblong": func(before, after lessontest.Shown) any {
			// A stripe is at right angles to the gradient, which is steepest a quarter of a cycle from a crest.
			tilt := func(shown lessontest.Shown) float64 {
				g := shown.Image("wave")
				return math.Atan((g.At(8, 1)-g.At(8, g.Cols-1))/(g.At(9, 0)-g.At(7, 0))) * 180 / math.Pi
			}
			lessontest.Near(t, "the tilt in the square", tilt(before), 45, 0.01)
			lessontest.Near(t, "the tilt in the oblong", tilt(after), 27, 0.5)
			return []bool{math.Abs(tilt(after)-45) < 1, tilt(after) > 46, tilt(after) < 44}
		},
		"missing": func(_, after lessontest.Shown) any {
			wantText(t, "the part in use", after.Readout("share"), "6.1%")
			f, g := after.Picture, after.Image("sum")
			detail := func(f *raster.Image) float64 { return raster.MSE(f, spatial.Gaussian(f, 1, 0, raster.Wrap)) }
			return []bool{detail(g) < detail(f)/2, raster.Mix(1, f, -1, g).ShareWithin(-30, 30) < 0.5, g.Mean() < f.Mean()/2}
		},
		"larger-disc": func(before, after lessontest.Shown) any {
			darkRing := func(shown lessontest.Shown) float64 {
				F, v := shown.Image("spectrum"), 0
				for bin(F, 0, v+1) < bin(F, 0, v) {
					v++
				}
				return float64(v)
			}
			ratio := darkRing(before) / darkRing(after)
			lessontest.Near(t, "the ratio of the rings", ratio, 5, 0.5)
			return []bool{ratio < 1, ratio > 1, ratio == 1}
		},
	})
}

func TestAWaveIsTwoMirroredBins(t *testing.T) {
	F := lessontest.Run(t, wavesLesson, "wave", wavesDirection.Set).Image("spectrum")
	const half = 100 * 128 * 128 / 2
	lessontest.Near(t, "the bin", bin(F, 0, 10), half, 1)
	lessontest.Near(t, "its mirror", bin(F, 0, -10), half, 1)
	lessontest.Near(t, "all bins together", F.Mean()*128*128, 2*half, 200)
}

func TestWavesRebuildThePicture(t *testing.T) {
	for _, image := range []string{"camera", "coins"} {
		all := lessontest.Run(t, wavesLesson, "rebuild", figure.Settings{"count": "32770", "image": image})
		lessontest.Near(t, "the error with every wave of "+image, farthest(all.Image("sum"), all.Picture), 0, 0.001)
	}
}

func TestDCDwarfsEveryOtherBin(t *testing.T) {
	shown := lessontest.Run(t, wavesLesson, "parts", nil)
	f, F := shown.Picture, shown.Image("linear").Clone()
	lessontest.Near(t, "the power at DC", shown.Value("power"), 100*f.Mean()*f.Mean()/raster.MSE(f, f.Blank()), 0.06)
	dc := bin(F, 0, 0)
	F.Set(F.Rows/2, F.Cols/2, 0)
	lessontest.Near(t, "the runner-up over DC", show.Largest(F)/dc, 0, 0.04)
}

func TestTheShapesFollowThePhase(t *testing.T) {
	shown := lessontest.Run(t, wavesLesson, "swap", nil)
	a, b, hybrid := shown.Image("a"), shown.Image("b"), shown.Image("phase-of-b")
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
	F := lessontest.Run(t, wavesLesson, "draw", figure.Settings{"drawing": "2,128,40,128,216"}).Image("spectrum")
	if down, across := bin(F, 20, 0), bin(F, 0, 20); down < 20*across {
		t.Errorf("a level line gives %v down the spectrum and %v across it", down, across)
	}
}
