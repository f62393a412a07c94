package color

import (
	"slices"
	"testing"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/lessontest"
	"pixelwave/lessons/internal/samples"
)

func checkPixel(t *testing.T, f *raster.Image, x, y int, want colorspace.RGB) {
	t.Helper()
	if got := colorspace.At(f, x, y); got.Distance(want) > 0.1 {
		t.Errorf("the pixel at (%d, %d) is %v, want %v", x, y, got, want)
	}
}

func TestTheTriplesInBothSpaces(t *testing.T) {
	shown := lessontest.Run(t, spacesLesson, "triples", nil)
	checkPixel(t, shown.Image("Read as R, G, B"), 1, 0, colorspace.RGB{G: 255, B: 255})
	checkPixel(t, shown.Image("Read as H, S, B"), 1, 0, colorspace.RGB{R: 255})
	checkPixel(t, shown.Image("Read as H, S, B"), 0, 2, colorspace.RGB{R: 255, G: 255, B: 255})
	if got := shown.Grid("Those colours converted to H, S, B").Text[0]; !slices.Equal(got, []string{"0, 255, 255", "85, 255, 255", "170, 255, 255"}) {
		t.Errorf("red, green and blue convert to %q", got)
	}
}

func TestTheWorkedHueIsRightAllRoundTheCircle(t *testing.T) {
	for hue := 0.0; hue <= 255; hue += 5 {
		p := colorspace.HSB{H: hue, S: 180, B: 220}
		for c, want := range colors.RGBValues(p.RGB(255)) {
			lessontest.Near(t, figure.Textf("channel %d at hue %v", c, hue), colors.ExplainFromHSB(p, 255, c).Result, want, 1e-9)
		}
	}
}

func TestConvertingKeepsTheColourAndTurningChangesOnlyTheHue(t *testing.T) {
	const title, saucerX, saucerY = "HSB read as HSB", 290, 150
	shown := lessontest.Run(t, spacesLesson, "convert", nil)
	lessontest.Near(t, "the error of the round trip", raster.MSE(shown.Picture, shown.Image(title)), 0, 1e-6)
	before := colorspace.At(shown.Picture, saucerX, saucerY).HSB(255)
	after := colorspace.At(lessontest.Run(t, spacesLesson, "convert", figure.Settings{"turn": "200"}).Image(title), saucerX, saucerY).HSB(255)
	lessontest.Near(t, "the saucer's angle", colors.Degrees(after.H, 255), 215, 15)
	lessontest.Near(t, "its saturation", after.S, before.S, 0.01)
}

func TestOnlyTheWeightedGreyOrdersTheBars(t *testing.T) {
	shown := lessontest.Run(t, spacesLesson, "gray", nil)
	bars := func(title string) (levels []float64) {
		for f, bar := shown.Image(title), 0; bar < 8; bar++ {
			levels = append(levels, -f.At(10, (2*bar+1)*f.Cols/16))
		}
		return levels
	}
	if weighted, mean := bars("Weighted"), bars("Plain mean"); !slices.IsSorted(weighted) || slices.IsSorted(mean) {
		t.Errorf("the bars are %v weighted and %v as a mean", weighted, mean)
	}
}

func TestTheFourCurves(t *testing.T) {
	for curve, want := range map[string]float64{"dim": 35.7, "square": 10.2, "root": 114.04, "negative": 204} {
		shown := lessontest.Run(t, processingLesson, "curves", figure.Settings{"curve": curve, "channel": "green"})
		i := slices.Index(shown.Picture.Plane(1).Pix, 51) // r = 0.2
		x, y := i/shown.Picture.Cols, i%shown.Picture.Cols
		p := colorspace.At(shown.Picture, x, y)
		checkPixel(t, shown.Image("Result g"), x, y, colorspace.RGB{R: p.R, G: want, B: p.B})
	}
}

func TestToneBrightensAndOnlyBrightnessKeepsTheSaturation(t *testing.T) {
	last := 255.0
	for _, gamma := range []string{"0.1", "0.3", "0.5", "0.7"} {
		shown := lessontest.Run(t, processingLesson, "tone", figure.Settings{"gamma": gamma})
		sky := func(title string) colorspace.HSB { return colorspace.At(shown.Image(title), 120, 400).HSB(255) }
		before, each, only := sky("Image f"), sky("γ on R, G and B"), sky("γ on brightness only")
		if each.B >= last || each.B <= before.B || each.S >= before.S {
			t.Errorf("γ = %s takes the sky from %v to %v", gamma, before, each)
		}
		lessontest.Near(t, "the kept saturation", only.S, before.S, 0.01)
		last = each.B
	}
}

func TestBalance(t *testing.T) {
	shown := lessontest.Run(t, processingLesson, "balance", nil)
	i := slices.Index(shown.Picture.Pix, 153) // r = 0.6
	lessontest.Near(t, "255 × 0.6^3.33", float64(shown.Image("Result g").Pix[i]), 46.54, 0.01)
	if mean := meanColor(shown.Image("Result g")); mean.G < mean.R || mean.G < mean.B {
		t.Errorf("the cat is %v, not green", mean)
	}

	f := processingBalance()
	session := figure.NewSession(f, samples.FromFolder("../samples"))
	if _, err := session.Run(nil); err != nil {
		t.Fatal(err)
	}
	set := session.Press(f.Controls[len(f.Controls)-1].(figure.Button))
	for _, mean := range colors.RGBValues(meanColor(lessontest.Run(t, processingLesson, "balance", set).Image("Result g"))) {
		lessontest.Near(t, "a channel's mean", mean, shown.Picture.Mean(), 1)
	}
}

func TestSlicingKeepsTheChosenObject(t *testing.T) {
	gray := colorspace.RGB{R: 127.5, G: 127.5, B: 127.5}
	shown := lessontest.Run(t, processingLesson, "slice", nil)
	checkPixel(t, shown.Image("Result g"), 150, 290, colorspace.At(shown.Picture, 150, 290))
	checkPixel(t, shown.Image("Result g"), 270, 125, gray)
	if limit := shown.Readout("limit"); limit != "26.5" {
		t.Errorf("0.06 × √3 × 255 is given as %s", limit)
	}
	saucer := lessontest.Run(t, processingLesson, "slice", processingSlice().Tries[0].Set).Image("Result g")
	checkPixel(t, saucer, 270, 125, colorspace.At(shown.Picture, 270, 125))
	checkPixel(t, saucer, 320, 290, gray)
}

func TestTheLaplacianIsDetailAndNotABlur(t *testing.T) {
	shown := lessontest.Run(t, processingLesson, "sharpen", figure.Settings{"as-blur": "1"})
	for title, want := range map[string]float64{"The detail, ∇²f": 0, "Sharpened, f − ∇²f": 1, "f + (f − ∇²f)": 2} {
		lessontest.Near(t, title, shown.Image(title).Mean()/shown.Picture.Mean(), want, 1e-3)
	}
}
