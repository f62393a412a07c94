package transform

import (
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

const stepsResult = "7. Crop: result g"

func TestTheStepsAgreeWithDoingThemLiterally(t *testing.T) {
	shown := lessontest.Run(t, filteringStepsLesson, "steps", figure.Settings{"image": "coins"})
	literal := program{d0: 20}.run(shown.Picture)
	wantText(t, "the grid", shown.Readout("grid"), "606 × 768")
	lessontest.Near(t, "H", farthest(shown.Image("4. Build H"), literal.H), 0, 0)
	lessontest.Near(t, "|H·F| over DC", farthest(shown.Image("5. Multiply: |H·F|"), literal.G.Magnitude())/show.Largest(literal.G.Re), 0, 1e-5)
	lessontest.Near(t, "the inverse", farthest(shown.Image("6a. Invert"), literal.G.Inverse().Re), 0, 0.01)
	lessontest.Near(t, "the result", farthest(shown.Image(stepsResult), literal.g.Re), 0, 0.01)
}

func TestLeavingOutAStep(t *testing.T) {
	tries := filteringStepsLesson.Figures[0].Tries
	uncentered := lessontest.Run(t, filteringStepsLesson, "steps", tries[0].Set)
	lessontest.Near(t, "what is left without centring", show.Largest(uncentered.Image(stepsResult)), 0, 1)

	unpadded := lessontest.Run(t, filteringStepsLesson, "steps", tries[1].Set)
	if coat, leaked := unpadded.Picture.At(511, 20), unpadded.Image(stepsResult).At(511, 20); leaked < coat+50 {
		t.Errorf("the coat at the bottom edge goes from %v to only %v", coat, leaked)
	}
}

func TestPaddingStopsWraparound(t *testing.T) {
	shown := lessontest.Run(t, filteringStepsLesson, "wraparound", nil)
	lessontest.Near(t, "the black edge, unpadded", shown.Image("Blurred, unpadded").At(256, 0), 125, 5)
	lessontest.Near(t, "the black edge, padded", shown.Image("Blurred, padded").At(256, 0), 0, 5)
}

func TestAMisplacedFilterLeavesAnImaginaryPart(t *testing.T) {
	errors := func(fromOne, oddGrid string) (difference, imaginary float64) {
		shown := lessontest.Run(t, filteringStepsLesson, "slips", figure.Settings{"from-one": fromOne, "odd-grid": oddGrid})
		return show.Largest(shown.Image("Difference between the results")), show.Largest(shown.Image("Its imaginary part"))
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
	swing := func(title string) float64 {
		low, high := shown.Image(title).Region(36, 53, 14, 10, raster.Zero).Range()
		return high - low
	}
	if early, late := swing("Filtered, then sampled"), swing("Sampled, padded, filtered"); early > 10 || late < 150 {
		t.Errorf("far from the centre the rings swing by %v and %v levels", early, late)
	}
}
