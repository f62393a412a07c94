package neighborhoods

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

type (
	shown    = lessontest.Shown
	measures = map[string]lessontest.Measure
)

func minus(a, b *raster.Image) *raster.Image { return raster.Mix(1, a, -1, b) }

func rms(f *raster.Image) float64 { return math.Sqrt(raster.MSE(f, f.Blank())) }

// gain is the factor by which g holds the pattern f, by least squares, means aside.
func gain(f, g *raster.Image) float64 {
	var shared, own float64
	mean := f.Mean()
	for i, r := range f.Pix {
		shared += (float64(r) - mean) * float64(g.Pix[i])
		own += math.Pow(float64(r)-mean, 2)
	}
	return shared / own
}

// finest keeps mostly the highest frequencies.
func finest(f *raster.Image) *raster.Image {
	for range 3 {
		f = spatial.Correlate(f, spatial.LaplacianKernel(4), edge)
	}
	return f
}

func series(s shown, id string, i int) figure.Series {
	return s.Panel(id).Content.(figure.Plot).Series[i]
}

func TestConvolutionPrompts(t *testing.T) {
	lessontest.Prompts(t, convolutionLesson, measures{
		"symmetric": func(_, after shown) any {
			a, b := series(after, "correlation", 0).Y, series(after, "convolution", 0).Y
			return []bool{slices.Equal(a, b), a[3] == -b[3], slices.Equal(a[1:], b[:7]) || slices.Equal(a[:7], b[1:])}
		},
		"emboss": func(before, after shown) any {
			was, is := before.Image("result"), after.Image("result")
			lessontest.Near(t, "the change of |H|", rms(minus(before.Image("response"), after.Image("response"))), 0, 1e-6)
			lines := gain(minus(was, after.Picture), minus(is, after.Picture))
			return []bool{lines > 0.9, lines < -0.9, math.Abs(is.Mean()+was.Mean()-255) < 1}
		},
		"high-pass": func(_, after shown) any { return after.Value("slow") },
		"mid-band": func(_, after shown) any {
			curve := series(after, "response", 0)
			lessontest.Near(t, "the peak", after.Value("peak"), 2.15, 0)
			at := curve.X[slices.Index(curve.Y, slices.Max(curve.Y))]
			return []bool{at == 0, at == 1, math.Abs(at-0.5) < 0.05}
		},
	})
}

func TestSmoothingPrompts(t *testing.T) {
	lessontest.Prompts(t, smoothingLesson, measures{
		"reversal": func(_, after shown) any {
			same(t, "the matching σ", after.Readout("match"), "3.2")
			// Here the spokes are nearly level, and repeat every 7.5 rows.
			reverses := func(id string) bool {
				return gain(after.Picture.Region(248, 299, 15, 1, edge), after.Image(id).Region(248, 299, 15, 1, edge)) < 0
			}
			return []bool{reverses("large"), reverses("gaussian"), !reverses("large") && !reverses("gaussian")}
		},
		"fit": func(_, after shown) any {
			middle := after.Grid("gaussian").Values[1][1]
			lessontest.Near(t, "the middle weight", middle, 3.3, 0.05)
			return []bool{math.Abs(middle-4) < 0.05, middle < 3.95, middle > 4.05}
		},
		"no-two": func(_, after shown) any {
			weights, variance := series(after, "weights", 1), 0.0
			for i, offset := range weights.X {
				variance += weights.Y[i] * offset * offset
			}
			return math.Sqrt(variance)
		},
	})
}

func TestMedianPrompts(t *testing.T) {
	lessontest.Prompts(t, medianLesson, measures{
		"gaussian-noise": func(_, after shown) any {
			lead := raster.PSNR(after.Picture, after.Image("mean")) - raster.PSNR(after.Picture, after.Image("median"))
			return []bool{lead > 0, lead < 0}
		},
		"larger-window": func(before, after shown) any {
			was, is := before.Value("left"), after.Value("left")
			lessontest.Near(t, "the impulses left by 3×3", was, 10, 0.5)
			return []bool{is > was+1, math.Abs(is-was) <= 1, is < was/20}
		},
		"maximum": func(_, after shown) any {
			ink := func(f *raster.Image) float64 { return f.ShareWithin(0, 80) }
			widens := func(id string) bool { return ink(after.Image(id)) > ink(after.Picture) }
			return []bool{widens("maximum"), widens("minimum"), widens("median")}
		},
	})
}

func TestAveragingPrompts(t *testing.T) {
	lessontest.Prompts(t, averagingLesson, measures{
		"four-times": func(before, after shown) any {
			lessontest.Near(t, "the noise of 16 frames", math.Sqrt(before.Value("measured")), 10, 0.1)
			return math.Sqrt(after.Value("measured"))
		},
		"fixed-noise": func(_, after shown) any { return after.Value("error") },
	})
}

func TestGradientsPrompts(t *testing.T) {
	lessontest.Prompts(t, gradientsLesson, measures{
		"lost-sign": func(shown, shown) any {
			flat := raster.FromFunc(3, 3, 255, func(int, int) float64 { return 100 })
			return newGradient(flat, spatial.Sobel).slipped(spatial.L2, true, false).Content.(figure.Image).Data.At(1, 1)
		},
		"subtracted": func(_, after shown) any {
			// The large coin of the third row has its centre at (186, 347), and a radius of 31.
			wrong := after.Image("slip")
			isBright := func(x, y int) bool {
				_, most := wrong.Region(x-3, y-3, 7, 7, edge).Range()
				return most > 200
			}
			return []bool{isBright(186, 316), isBright(156, 347)}
		},
		"prewitt-zero": func(_, after shown) any {
			isZero := func(id string) bool { return math.Abs(after.Image(id).At(9, 12)) < 1e-3 }
			return []bool{isZero("sobel"), !isZero("sobel") && !isZero("prewitt"), isZero("prewitt")}
		},
	})
}

func TestLaplacianPrompts(t *testing.T) {
	lessontest.Prompts(t, laplacianLesson, measures{
		"peak": func(_, after shown) any { return after.Value("value") },
		"noise": func(_, after shown) any {
			return []bool{after.Value("crossings") == 1, after.Value("crossings") >= 24}
		},
		"eight": func(before, after shown) any {
			ratio := rms(after.Image("laplacian")) / rms(before.Image("laplacian"))
			lessontest.Near(t, "the ratio on the picture", ratio, 2.3, 0.05)
			noise := synth.GaussianNoise(raster.New(200, 200, 1, 255), 1, 1)
			onNoise := func(n int) float64 { return rms(spatial.Correlate(noise, spatial.LaplacianKernel(n), edge)) }
			lessontest.Near(t, "the ratio on noise", onNoise(8)/onNoise(4), 1.9, 0.05)
			return []bool{ratio < 0.8, 0.8 <= ratio && ratio < 1.5, 1.5 <= ratio && ratio < 2.5}
		},
		"wrong-sign": func(_, after shown) any {
			factor := gain(finest(after.Picture), finest(after.Image("slip")))
			return []bool{math.Abs(factor) < 1, factor < -1, factor > 1}
		},
	})
}

func TestUnsharpPrompts(t *testing.T) {
	lessontest.Prompts(t, unsharpLesson, measures{
		"wide-blur": func(before, after shown) any {
			hairs := gain(finest(after.Picture), finest(after.Image("mask"))) > 0.95
			shapes := func(s shown) float64 { return rms(spatial.Gaussian(s.Image("mask"), 5, 0, edge)) }
			large := shapes(after) > 5*shapes(before)
			return []bool{large && !hairs, hairs && !large, hairs && large}
		},
		"halo": func(_, after shown) any {
			f, g := series(after, "sum", 0).Y, series(after, "sum", 1).Y
			lastOfSky := slices.IndexFunc(f, func(level float64) bool { return level < 190 }) - 2
			return []bool{g[lastOfSky] > 255, g[lastOfSky] < f[lastOfSky]}
		},
		"only-mask": func(_, after shown) any { return 100 * after.Value("gain") },
		"onto-blur": func(_, after shown) any {
			detail := gain(finest(after.Picture), finest(after.Image("slip")))
			return []bool{detail < 0.9, rms(minus(after.Image("slip"), after.Picture)) < 1e-3, detail > 1.1}
		},
	})
}

func TestAMaskIsAScaledLaplacian(t *testing.T) {
	f := synth.GaussianNoise(raster.New(9, 9, 1, 255), 50, 1)
	mask := minus(f, spatial.Box(f, 3, edge))
	lessontest.Near(t, "mask + ∇²f/9", rms(raster.Mix(1, mask, 1.0/9, spatial.Correlate(f, spatial.LaplacianKernel(8), edge))), 0, 1e-4)
}
