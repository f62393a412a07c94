package pixels

import (
	"math"
	"testing"

	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestThePatchIsLabelledWithItsPlaceInThePicture(t *testing.T) {
	shown := lessontest.Run(t, pixelsLesson, "matrix", figure.Settings{"down": "100", "across": "0"})
	grid := shown.Grid("numbers")
	if grid.RowLabels[12] != "511" || grid.ColLabels[0] != "0" || grid.Values[12][0] != shown.Picture.At(511, 0) {
		t.Errorf("the bottom left cell is (%s, %s) = %v", grid.RowLabels[12], grid.ColLabels[0], grid.Values[12][0])
	}
}

func TestAMaskAddsUpToItsArea(t *testing.T) {
	if area := lessontest.Run(t, pixelsLesson, "binary", nil).Readout("area"); area != "12" {
		t.Errorf("the area is %s", area)
	}
}

func TestAWindowHasSideTwoRPlusOne(t *testing.T) {
	shown := lessontest.Run(t, pixelsLesson, "operators", figure.Settings{"radius": "3"})
	if side, read := shown.Readout("side"), shown.Readout("read"); side != "7 × 7" || read != "49" {
		t.Errorf("radius 3 gives %s, and reads %s pixels", side, read)
	}
}

func TestClippingPilesUpAndRescalingFades(t *testing.T) {
	shown := lessontest.Run(t, pixelsLesson, "range", figure.Settings{"sigma": "80"})
	clipped, rescaled := histogram.Counts(shown.Image("clipped")), histogram.Counts(shown.Image("rescaled"))
	if clipped[0] < 10*clipped[128] || clipped[255] < 10*clipped[128] {
		t.Errorf("clipping leaves %d black, %d mid-grey and %d white", clipped[0], clipped[128], clipped[255])
	}
	if rescaled[0] == 0 || rescaled[255] == 0 || rescaled[0]+rescaled[255] > 20 {
		t.Errorf("rescaling leaves %d black and %d white", rescaled[0], rescaled[255])
	}
}

func TestColourCounts(t *testing.T) {
	for depth, want := range map[string]string{"1": "8", "3": "512", "8": "16,777,216"} {
		shown := lessontest.Run(t, bitDepthLesson, "color", figure.Settings{"red": depth, "green": depth, "blue": depth})
		if got := shown.Readout("colors"); got != want {
			t.Errorf("%s bits a channel give %s colours, want %s", depth, got, want)
		}
	}
}

func TestThreeBitsLeaveEightLevels(t *testing.T) {
	levels := 0
	for _, n := range histogram.Counts(lessontest.Run(t, bitDepthLesson, "levels", nil).Image("result")) {
		levels += min(n, 1)
	}
	if levels != 8 {
		t.Errorf("%d levels are in use", levels)
	}
}

func TestThePlanesAddUpToThePicture(t *testing.T) {
	shown := lessontest.Run(t, bitDepthLesson, "planes", figure.Settings{"planes": "5"})
	total := shown.Picture.Blank()
	for bit := range 8 {
		total = raster.Mix(1, total, math.Ldexp(1, bit), shown.Image(figure.Textf("bit-%d", bit)))
	}
	lessontest.Near(t, "the error of all eight planes", raster.MSE(total, shown.Picture), 0, 0)
	_, worst := raster.Mix(1, shown.Picture, -1, shown.Image("rebuilt")).Range()
	lessontest.Near(t, "the largest error of five planes", worst, 7, 0)
}
