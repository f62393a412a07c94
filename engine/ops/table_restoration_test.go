//go:build !js

package ops

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

func init() {
	// The definitions sort every window at every size, so these stay small.
	drawers["adaptive-median.size"] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 1, 3, 5, 7, 11) }
	drawers["deblur.k"] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 0, 1e-8, 1e-4, 0.01, 0.3, 50) }
	drawers["alpha-trimmed.d"] = func(rng *rand.Rand, _ *raster.Image) any { return 2 * rng.IntN(14) }
	for _, name := range []string{"deblur.c", "turbulence-blur.c"} {
		drawers[name] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 0, 0.001, 0.02, 0.3, huge) }
	}
	workExamples = append(workExamples,
		workExample{"`bilateral` of size 101", bilateralWork(101)},
		workExample{"`alpha-trimmed` of size 31", sortWork(31)},
		workExample{"`adaptive-median` of size 31", adaptiveMedianWork(31)})
}

func TestPeersOfRestoration(t *testing.T) {
	var cases []peerCase
	add := func(op string, p params, f *raster.Image, within float64, code string, values ...any) {
		cases = append(cases, peerCase{Step{op, p}, f, fmt.Sprintf(code, values...), within})
	}
	for _, f := range []*raster.Image{imagetest.EightBit.Image(23, 37, 1), imagetest.EightBit.Image(19, 21, 3)} {
		for _, size := range []int{3, 5, 9} {
			for border, mode := range map[string]string{"replicate": "REPLICATE", "reflect": "REFLECT_101"} {
				add("bilateral", params{"size": size, "sigma": 2.5, "range": 10 * size, "border": border}, f, 1,
					"cv2.bilateralFilter(np.uint8(f), %d, %d, 2.5, borderType=cv2.BORDER_%s)", size, 10*size, mode)
			}
		}
	}
	const blur = "psf = np.array([[1, 2, 0], [1, 6, 2], [0, 1, 3]]) / 16\n"
	psf := spatial.Kernel{{1, 2, 0}, {1, 6, 2}, {0, 1, 3}}.Scaled(1.0 / 16)
	for _, f := range []*raster.Image{imagetest.EightBit.Image(23, 37, 1), imagetest.SixteenBit.Image(12, 16, 1)} {
		variance := f.Top() * f.Top() / 14
		add("adaptive-mean", params{"size": 5, "variance": variance, "border": "zero"}, f, 0, "import scipy.signal\nscipy.signal.wiener(f, 5, %v)", variance)
		const each = "import scipy.stats\nndimage.generic_filter(f, %s, 3, mode='nearest')"
		add("geometric-mean", params{"size": 3}, f, 0, each, "scipy.stats.gmean")
		add("harmonic-mean", params{"size": 3}, f, 0, each, "scipy.stats.hmean")
		add("alpha-trimmed", params{"size": 3, "d": 4}, f, 0, each, "lambda w: scipy.stats.trim_mean(w, 0.25)")
		add("contraharmonic", params{"size": 3, "q": 1.5}, f, 0, each, "lambda w: np.average(w, weights=w**1.5)")
		add("midpoint", params{"size": 3}, f, 0, "(cv2.erode(f, np.ones((3, 3))) + cv2.dilate(f, np.ones((3, 3)))) / 2")

		const restore = blur + "import skimage.restoration\nskimage.restoration.wiener(f, psf, %v, reg=%s, clip=False)"
		deblur := func(method string) params {
			return params{"model": "kernel", "kernel": psf, "method": method, "k": 0.03, "pad": "none"}
		}
		add("deblur", deblur("inverse"), f, 0, restore, 0, "None")
		add("deblur", deblur("wiener"), f, 0, restore, 0.03, "np.ones((1, 1))")
		add("deblur", deblur("least-squares"), f, 0, restore, 0.03, "None")
		add("motion-blur", params{"length": 4.5, "pad": "none"}, f, 0, "np.fft.ifft2(ndimage.fourier_uniform(np.fft.fft2(f), (1e-9, 4.5))).real")
		// A Gaussian of σ pixels is exp(−c·D²/D0²) for σ = √(2c)·n/(2π·D0).
		add("homomorphic", params{"d0": 3, "low": 0.6, "high": 1.3, "c": 2, "pad": "none"}, f, 0,
			"z = np.log1p(f)\nlow = np.fft.ifft2(ndimage.fourier_gaussian(np.fft.fft2(z), np.array(f.shape) / (3 * np.pi))).real\nnp.expm1(1.3 * z - 0.7 * low)")
	}
	agreeWithPeers(t, cases)
}

func TestLimitsOfRestoration(t *testing.T) {
	photo := &raster.Image{Rows: 3000, Cols: 4000, Channels: 1, Max: 255, Pix: make([]float32, 3000*4000)}
	for words, step := range map[string]Step{
		"too large for the model kernel":     {"deblur", params{"model": "kernel"}},
		"too large for a window of size 101": {"bilateral", params{"size": 101, "sigma": 9, "range": 9}},
		"d must be an even number":           {"alpha-trimmed", params{"size": 3, "d": 3}},
		"must not add up to more than 1":     {"noise-impulse", params{"salt": 0.6, "pepper": 0.6}},
	} {
		_, err := Run(step, photo)
		wantError(t, err, words)
	}
}
