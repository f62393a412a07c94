package transform

import (
	"fmt"
	"math"
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func TestTheStepsAgreeWithDoingThemLiterally(t *testing.T) {
	shown := lessontest.Run(t, filteringStepsLesson, "steps", figure.Settings{"image": "coins"})
	literal := program{d0: 20}.filter(shown.Picture, program{}.transform(shown.Picture))
	wantText(t, "the grid", shown.Readout("grid"), "606 × 768")
	lessontest.Near(t, "H", farthest(shown.Image("transfer"), literal.H), 0, 0)
	lessontest.Near(t, "|H·F| over DC", farthest(shown.Image("filtered"), literal.G.Magnitude())/show.Largest(literal.G.Re), 0, 1e-5)
	lessontest.Near(t, "the inverse", farthest(shown.Image("inverse"), literal.G.Inverse().Re), 0, 0.01)
	lessontest.Near(t, "the result", farthest(shown.Image("result"), literal.g.Re), 0, 0.01)
}

func TestFilteringStepsPrompts(t *testing.T) {
	lessontest.Prompts(t, filteringStepsLesson, map[string]lessontest.Measure{
		"uncentered": func(before, after lessontest.Shown) any {
			blurred, g := before.Image("result"), after.Image("result")
			return []bool{farthest(g, blurred) < 10, farthest(g, fourier.Shift(blurred)) < 10, show.Largest(g) < 1}
		},
		"same-blur": func(before, _ lessontest.Shown) any {
			inner := func(shown lessontest.Shown) *raster.Image {
				return shown.Image("result").Region(128, 128, 256, 256, raster.Zero)
			}
			best, least := 0.0, math.Inf(1)
			for _, d0 := range []float64{5, 9, 10, 11, 20, 40} {
				unpadded := lessontest.Run(t, filteringStepsLesson, "steps", figure.Settings{"pad": "none", "d0": fmt.Sprint(d0)})
				if difference := raster.MSE(inner(before), inner(unpadded)); difference < least {
					best, least = d0, difference
				}
			}
			return best
		},
		"coarser": func(before, after lessontest.Shown) any {
			was, is := falseCentre(before.Image("sampled"), 6), falseCentre(after.Image("sampled"), 8)
			lessontest.Near(t, "the false centre at 6", was, 85, 3)
			lessontest.Near(t, "the false centre at 8", is, 64, 4)
			return []bool{is > was, is < was, is == was}
		},
		"odd-grid": func(_, after lessontest.Shown) any {
			imaginary, ofReal := after.Value("imaginary"), after.Value("imaginary")/show.Largest(after.Image("built"))
			return []bool{imaginary > 2 && imaginary < 20, imaginary < 0.01, ofReal > 0.5}
		},
	})
}

// falseCentre returns how far to the right of the scene's centre its samples are again most alike.
func falseCentre(g *raster.Image, spacing int) (distance float64) {
	least := math.Inf(1)
	column := func(y int) *raster.Image { return g.Region(0, y, g.Rows, 1, raster.Zero) }
	for y := (256 + 40) / spacing; y < (256+110)/spacing; y++ {
		if change := raster.MSE(column(y), column(y+1)); change < least {
			least, distance = change, (float64(y)+0.5)*float64(spacing)-256
		}
	}
	return distance
}

func TestTheNyquistLimitHoldsForEachAxis(t *testing.T) {
	const size, spacing = 120, 6
	strongest := func(u, v int) figure.Point {
		F := fourier.Transform(everyNth(cosine{u: u, v: v, M: size, N: size, amplitude: 1}.image(1), spacing)).Magnitude()
		return lessontest.Brightest(F.Region(0, 0, F.Rows/2+1, F.Cols/2+1, raster.Zero))
	}
	// The periods are 10 pixels along an axis, and 9.4 at 45°: between the two limits.
	if across, diagonal := strongest(0, 12), strongest(9, 9); across != (figure.Point{Y: 8}) || diagonal != (figure.Point{X: 9, Y: 9}) {
		t.Errorf("the samples show %v and %v", across, diagonal)
	}
	shown := lessontest.Run(t, filteringStepsLesson, "aliasing", nil)
	wantText(t, "the limits", shown.Readout("shortest")+", "+shown.Readout("diagonal"), "12 pixels, 8.5 pixels")
}

func TestPaddingStopsWraparound(t *testing.T) {
	shown := lessontest.Run(t, filteringStepsLesson, "wraparound", nil)
	lessontest.Near(t, "the black edge, unpadded", shown.Image("unpadded").At(256, 0), 125, 5)
	lessontest.Near(t, "the black edge, padded", shown.Image("padded").At(256, 0), 0, 5)
}

func TestAMisplacedFilterLeavesAnImaginaryPart(t *testing.T) {
	errors := func(fromOne, oddGrid string) (difference, imaginary float64) {
		shown := lessontest.Run(t, filteringStepsLesson, "slips", figure.Settings{"from-one": fromOne, "odd-grid": oddGrid})
		return show.Largest(shown.Image("difference")), show.Largest(shown.Image("imaginary"))
	}
	if difference, imaginary := errors("0", "0"); difference != 0 || imaginary > 1e-3 {
		t.Errorf("with no slip the errors are %v and %v", difference, imaginary)
	}
	wholeBin, wholeImaginary := errors("1", "0")
	halfBin, halfImaginary := errors("0", "1")
	if halfBin >= wholeBin || halfImaginary >= wholeImaginary || halfImaginary < 2 {
		t.Errorf("one bin gives %v and %v, half a bin %v and %v", wholeBin, wholeImaginary, halfBin, halfImaginary)
	}
}

func TestOnlyFilteringBeforeSamplingRemovesTheFalseRings(t *testing.T) {
	shown := lessontest.Run(t, filteringStepsLesson, "aliasing", nil)
	swing := func(id string) float64 {
		low, high := shown.Image(id).Region(36, 53, 14, 10, raster.Zero).Range()
		return high - low
	}
	if early, late := swing("early"), swing("slip"); early > 10 || late < 150 {
		t.Errorf("far from the centre the rings swing by %v and %v levels", early, late)
	}
}
