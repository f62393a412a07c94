package color

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/lessontest"
)

func TestSpacesPrompts(t *testing.T) {
	lessontest.Prompts(t, spacesLesson, map[string]lessontest.Measure{
		"new-triple": func(_, after lessontest.Shown) any {
			is := func(p colorspace.RGB) bool { return colorspace.At(after.Grid("as-hsb").Shades, 0, 0).Distance(p) < 1 }
			return []bool{is(colorspace.RGB{R: 170, B: 255}), is(colorspace.RGB{B: 255}), is(colorspace.RGB{R: 255, G: 255, B: 255}), is(colorspace.RGB{})}
		},
		"yellow": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the brightness", after.Grid("table").Values[2][0], 1, 1e-9)
			return after.Grid("table").Values[2][1]
		},
		"wheel": func(_, after lessontest.Shown) any {
			at := func(degrees float64) float64 {
				sin, cos := math.Sincos(degrees * math.Pi / 180)
				return after.Image("hue").At(int(256-180*sin), int(256+180*cos))
			}
			var edges []float64
			for degrees := 0.0; degrees < 360; degrees += 4 {
				if math.Abs(at(degrees+2)-at(degrees-2)) > 20 {
					edges = append(edges, degrees)
				}
			}
			return []bool{edges == nil, slices.Equal(edges, []float64{0}), len(edges) == 3}
		},
		"large-blocks": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the samples left with less chroma", after.Value("chroma"), 34.4, 0.1)
			lessontest.Near(t, "the samples left with less luma", after.Value("luma"), 67.2, 0.1)
			ratio := raster.MSE(after.Picture, after.Image("luma")) / raster.MSE(after.Picture, after.Image("chroma"))
			return []bool{ratio > 4, ratio < 0.5, 0.5 <= ratio && ratio <= 2}
		},
	})
}

func TestProcessingPrompts(t *testing.T) {
	lessontest.Prompts(t, processingLesson, map[string]lessontest.Measure{
		"strong-gamma": func(before, after lessontest.Shown) any {
			ratio := colorspace.At(after.Image("result"), 120, 400).HSB(255).S / colorspace.At(before.Image("result"), 120, 400).HSB(255).S
			return []bool{math.Abs(ratio-1) < 0.1, ratio > 1.1, ratio < 0.25}
		},
		"saucer": func(_, after lessontest.Shown) any {
			kept := func(x, y int) bool {
				return colorspace.At(after.Image("result"), x, y) == colorspace.At(after.Picture, x, y)
			}
			lit, shadow := kept(310, 150), kept(320, 290) // both outside the region
			return []bool{lit && shadow, lit && !shadow, !lit && !shadow}
		},
		"each-channel": func(_, after lessontest.Shown) any {
			was, is := meanColor(after.Picture).HSB(255), meanColor(after.Image("slip")).HSB(255)
			lessontest.Near(t, "the mean level", is.B, 128, 3)
			lessontest.Near(t, "the hue with only the intensity equalized", meanColor(after.Image("result")).HSB(255).H, was.H, 2)
			return []bool{is.S < 5, math.Abs(is.S-was.S) < 20, is.S > was.S+20}
		},
		"smoothed-hue": func(_, after lessontest.Shown) any {
			p := colorspace.At(after.Image("slip"), 256, 440).HSI(255)
			return []bool{math.Abs(colors.Degrees(p.H, 255)-180) > 150, p.S < 30, p.S > 100 && math.Abs(colors.Degrees(p.H, 255)-180) < 20}
		},
	})
}

func TestTheWorkedHSIPixel(t *testing.T) {
	table := lessontest.Run(t, spacesLesson, "hsi", nil).Grid("table").Values
	for c, want := range [][2]float64{{210, 210}, {0.5, 0.333}, {0.784, 0.588}} {
		lessontest.Near(t, "HSB", table[c][0], want[0], 0.0005)
		lessontest.Near(t, "HSI", table[c][1], want[1], 0.0005)
	}
}

func TestTheTwoHuesDifferByLittleMoreThanADegree(t *testing.T) {
	largest := 0.0
	for hue := 0.0; hue < 3600; hue++ {
		largest = max(largest, math.Abs(colorspace.HSB{H: hue, S: 3600, B: 3600}.RGB(3600).HSI(3600).H-hue)/10)
	}
	lessontest.Near(t, "the largest difference", largest, 1.12, 0.01)
}

func TestAYellowCastIsRemovedByRaisingBlue(t *testing.T) {
	yellowish := raster.Stack(raster.FromRows([][]float64{{153}}, 255), raster.FromRows([][]float64{{153}}, 255), raster.FromRows([][]float64{{102}}, 255))
	checkPixel(t, colorspace.Balance(yellowish, [3]float64{1, 1, 0.5575}), 0, 0, colorspace.RGB{R: 153, G: 153, B: 153})
}

func TestSmoothingTheIntensityAloneIsNotTheSame(t *testing.T) {
	shown := lessontest.Run(t, processingLesson, "smooth", figure.Settings{"image": "color-bars"})
	// Yellow and cyan have one intensity, and meet at column 128.
	if sharp, soft := shown.Image("intensity").At(50, 127), shown.Image("result").At(50, 127); sharp < 254 || soft > 140 {
		t.Errorf("beside the cyan bar, red is %v with the intensity smoothed and %v with all channels", sharp, soft)
	}
}
