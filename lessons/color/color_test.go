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
	checkPixel(t, shown.Grid("as-rgb").Shades, 1, 0, colorspace.RGB{G: 255, B: 255})
	checkPixel(t, shown.Grid("as-hsb").Shades, 1, 0, colorspace.RGB{R: 255})
	checkPixel(t, shown.Grid("as-hsb").Shades, 0, 2, colorspace.RGB{R: 255, G: 255, B: 255})
	if typed, converted := shown.Grid("as-hsb").Text[1][0], shown.Grid("to-rgb").Text[1][0]; typed != "0, 255, 255" || converted != "255, 0, 0" {
		t.Errorf("red reads %q in HSB and %q in RGB", typed, converted)
	}
	if got := shown.Grid("to-hsb").Text[0]; !slices.Equal(got, []string{"0, 255, 255", "85, 255, 255", "170, 255, 255"}) {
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
	const id, saucerX, saucerY = "hsb-as-hsb", 290, 150
	shown := lessontest.Run(t, spacesLesson, "convert", nil)
	lessontest.Near(t, "the error of the round trip", raster.MSE(shown.Picture, shown.Image(id)), 0, 1e-6)
	before := colorspace.At(shown.Picture, saucerX, saucerY).HSB(255)
	after := colorspace.At(lessontest.Run(t, spacesLesson, "convert", figure.Settings{"turn": "200"}).Image(id), saucerX, saucerY).HSB(255)
	lessontest.Near(t, "the saucer's angle", colors.Degrees(after.H, 255), 215, 15)
	lessontest.Near(t, "its saturation", after.S, before.S, 0.01)
}

func TestOnlyTheWeightedGreyOrdersTheBars(t *testing.T) {
	shown := lessontest.Run(t, spacesLesson, "gray", nil)
	bars := func(id string) (levels []float64) {
		for f, bar := shown.Image(id), 0; bar < 8; bar++ {
			levels = append(levels, -f.At(10, (2*bar+1)*f.Cols/16))
		}
		return levels
	}
	if weighted, mean := bars("weighted"), bars("mean"); !slices.IsSorted(weighted) || slices.IsSorted(mean) {
		t.Errorf("the bars are %v weighted and %v as a mean", weighted, mean)
	}
}

func TestTheFourCurves(t *testing.T) {
	for curve, want := range map[string]float64{"dim": 35.7, "square": 10.2, "root": 114.04, "negative": 204} {
		shown := lessontest.Run(t, processingLesson, "curves", figure.Settings{"curve": curve, "channel": "green"})
		i := slices.Index(shown.Picture.Plane(1).Pix, 51) // r = 0.2
		x, y := i/shown.Picture.Cols, i%shown.Picture.Cols
		p := colorspace.At(shown.Picture, x, y)
		checkPixel(t, shown.Image("result"), x, y, colorspace.RGB{R: p.R, G: want, B: p.B})
	}
}

func TestToneBrightensAndOnlyBrightnessKeepsTheSaturation(t *testing.T) {
	last := 255.0
	for _, gamma := range []string{"0.1", "0.3", "0.5", "0.7"} {
		shown := lessontest.Run(t, processingLesson, "tone", figure.Settings{"gamma": gamma})
		sky := func(id string) colorspace.HSB { return colorspace.At(shown.Image(id), 120, 400).HSB(255) }
		before, each, only := sky("input"), sky("result"), sky("brightness")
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
	lessontest.Near(t, "255 × 0.6^3.33", float64(shown.Image("result").Pix[i]), 46.54, 0.01)
	if mean := meanColor(shown.Image("result")); mean.G < mean.R || mean.G < mean.B {
		t.Errorf("the cat is %v, not green", mean)
	}

	f := processingBalance()
	session := figure.NewSession(f, samples.FromFolder("../samples"))
	if _, err := session.Run(nil); err != nil {
		t.Fatal(err)
	}
	set := session.Press(f.Controls[len(f.Controls)-1].(figure.Button))
	for _, mean := range colors.RGBValues(meanColor(lessontest.Run(t, processingLesson, "balance", set).Image("result"))) {
		lessontest.Near(t, "a channel's mean", mean, shown.Picture.Mean(), 1)
	}
}

func TestSlicingKeepsTheChosenObject(t *testing.T) {
	gray := colorspace.RGB{R: 127.5, G: 127.5, B: 127.5}
	shown := lessontest.Run(t, processingLesson, "slice", nil)
	checkPixel(t, shown.Image("result"), 150, 290, colorspace.At(shown.Picture, 150, 290))
	checkPixel(t, shown.Image("result"), 270, 125, gray)
	if limit := shown.Readout("limit"); limit != "26.5" {
		t.Errorf("0.06 × √3 × 255 is given as %s", limit)
	}
}

func TestTheLaplacianIsDetailAndNotABlur(t *testing.T) {
	shown := lessontest.Run(t, processingLesson, "sharpen", figure.Settings{"as-blur": "1"})
	for id, want := range map[string]float64{"laplacian": 0, "result": 1, "slip": 2} {
		lessontest.Near(t, id, shown.Image(id).Mean()/shown.Picture.Mean(), want, 1e-3)
	}
}
