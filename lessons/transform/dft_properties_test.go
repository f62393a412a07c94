package transform

import (
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func TestAShortRecordHasWideBins(t *testing.T) {
	wantText(t, "Δu at 64 samples", lessontest.Run(t, propertiesLesson, "spacing", nil).Readout("du"), "0.0625 per mm")
	short := prompted(t, propertiesLesson, 0)
	wantText(t, "Δu at 16 samples", short.Readout("du"), "0.25 per mm")
	F := seriesOf(short.Panels[1], 0)
	lessontest.Near(t, "bin 4", F[4], 8, 1e-9)
	lessontest.Near(t, "bin 5", F[5], 8, 1e-9)
}

func TestTranslationKeepsTheMagnitude(t *testing.T) {
	shown := lessontest.Run(t, propertiesLesson, "translation", figure.Settings{"image": "camera", "x0": "32", "y0": "0"})
	before := shown.Image("|F| before the move")
	lessontest.Near(t, "the change over DC", farthest(before, shown.Image("|G| after it"))/show.Largest(before), 0, 1e-6)
	lessontest.Near(t, "the turn of F(1, 7)", bin(shown.Image("Phase change (°)"), 1, 7), -45, 1e-3)
}

func TestModulationMovesDCOnlyWithItsDivisors(t *testing.T) {
	shown := prompted(t, propertiesLesson, 2)
	sum := shown.Picture.Mean() * 256 * 256
	lessontest.Near(t, "the moved DC", bin(shown.Image("Its spectrum |G|"), -16, 40)/sum, 1, 1e-6)
	lessontest.Near(t, "the unmoved DC", bin(shown.Image("Its unmoved spectrum"), 0, 0)/sum, 1, 1e-6)
	lessontest.Near(t, "the change in the image", farthest(shown.Image("Without /M and /N"), shown.Picture), 0, 1e-3)
}

func TestTheSpectrumTurnsWithTheImage(t *testing.T) {
	// 36.87° takes (0, 5) to (−3, 4): anticlockwise, with rows counted downwards.
	shown := lessontest.Run(t, propertiesLesson, "rotation", figure.Settings{"angle": "37"})
	lessontest.Near(t, "the turned bin", bin(shown.Image("Its spectrum"), -6, 8)/bin(shown.Image("Spectrum of f"), 0, 10), 1, 0.02)
}

func TestHalfAPeriodCentresTheSpectrum(t *testing.T) {
	window := prompted(t, propertiesLesson, 4).Image("The window")
	lessontest.Near(t, "the middle bin", bin(window, 0, 0), show.Largest(window), 0)
}

func TestSymmetries(t *testing.T) {
	parts := lessontest.Run(t, propertiesLesson, "even-odd", nil)
	wantText(t, "the sum of the product", parts.Readout("sum"), "0")
	wantText(t, "its positive half", parts.Readout("above"), "796709968")

	pair := lessontest.Run(t, propertiesLesson, "conjugate", nil)
	wantText(t, "F(4, 1)", pair.Readout("bin"), "262348 − 355646j")
	wantText(t, "F(−4, −1)", pair.Readout("mirror"), "262348 + 355646j")
}
