package transform

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/lessontest"
)

func TestPropertiesPrompts(t *testing.T) {
	lessontest.Prompts(t, propertiesLesson, map[string]lessontest.Measure{
		"few-samples": func(before, after lessontest.Shown) any {
			wantText(t, "Δu at 64 samples", before.Readout("du"), "0.0625 per mm")
			wantText(t, "Δu at 8 samples", after.Readout("du"), "0.5 per mm")
			peaks := func(shown lessontest.Shown) int { return cyclesIn(seriesOf(shown.Panel("spectrum"), 0)) }
			lessontest.Near(t, "the peaks at 64 samples", float64(peaks(before)), 2, 0)
			return []bool{peaks(after) == 2, peaks(after) == 1, after.Value("highest") < 1}
		},
		"phase-shift": func(_, after lessontest.Shown) any {
			F, change := after.Image("before"), after.Image("phase")
			lessontest.Near(t, "the change of |F| over DC", farthest(F, after.Image("after"))/show.Largest(F), 0, 1e-6)
			lessontest.Near(t, "the change at (2, 0)", bin(change, 2, 0), -90, 1e-3)
			return bin(change, 1, 0)
		},
		"no-divisors": func(_, after lessontest.Shown) any {
			f := after.Picture
			literal := cosine{u: -16 * f.Rows, v: 40 * f.Cols, M: f.Rows, N: f.Cols, amplitude: 1}.image(f.Max)
			lessontest.Near(t, "the product as written", farthest(after.Image("slip"), raster.Multiply(nil, f, literal)), 0, 1e-3)
			holdsDC := func(id string, u, v int) bool {
				return math.Abs(bin(after.Image(id), u, v)/(f.Mean()*256*256)-1) < 1e-6
			}
			if !holdsDC("moved", -16, 40) {
				t.Error("with the divisors, DC does not move to (u0, v0)")
			}
			return []bool{
				holdsDC("slip-spectrum", 0, 0), holdsDC("slip-spectrum", -16, 40),
				show.Largest(after.Image("slip-spectrum")) < show.Largest(after.Image("spectrum"))/2,
			}
		},
		"window": func(_, after lessontest.Shown) any { return lessontest.Brightest(after.Image("window")) },
	})
}

func TestTheSpectrumTurnsWithTheImage(t *testing.T) {
	// 36.87° takes (0, 5) to (−3, 4): anticlockwise, with rows counted downwards.
	shown := lessontest.Run(t, propertiesLesson, "rotation", figure.Settings{"angle": "37"})
	lessontest.Near(t, "the turned bin", bin(shown.Image("rotated-spectrum"), -6, 8)/bin(shown.Image("spectrum"), 0, 10), 1, 0.02)
}

func TestHalfAPeriodCentresTheSpectrum(t *testing.T) {
	window := lessontest.Run(t, propertiesLesson, "periodicity", figure.Settings{"top": "0.5", "left": "0.5"}).Image("window")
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
