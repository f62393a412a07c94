package ops

import (
	"fmt"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

var (
	border = choice("border", "Border", "replicate", "zero", "replicate", "mirror", "reflect", "wrap").optional()
	kernel = matrix("kernel", "Kernel", 1, maxKernel, 0, [][]float64{{-2, -1, 0}, {-1, 1, 1}, {0, 1, 2}})
	sigma  = number("sigma", "Standard deviation σ", 2, logarithmic(0.3, 30, 0.1)).positive()

	neighbors = Param{
		Name: "neighbors", Label: "Neighbours", Kind: Integer, Min: 4, Max: 8, Step: 4, Start: 4.0, Slider: linear(4, 8, 4),
	}.optional()

	maskWeight = number("k", "Mask weight k", 1, linear(0, 10, 0.1)).optional()
	boost      = number("a", "Boost A", 2.3, linear(1, 5, 0.1))

	// blurParams choose the blur that unsharp masking and high-boost subtract.
	blurParams = []Param{
		choice("blur", "Blur", "box", "box", "gaussian").optional(),
		window(3, 51).optional().when("blur", "box"),
		sigma.startingAt(1.0).optional().when("blur", "gaussian"),
		border,
	}
)

func neighborhoodOperations() []Operation {
	return []Operation{
		{
			ID: "correlate", Title: "Correlation",
			Summary: "g(x, y) = Σ w(s, t)·f(x + s, y + t). Along an even side, the kernel's centre is the earlier of its two middle weights.",
			Params:  []Param{kernel, border},
			fits:    fitsKernel,
			apply:   withKernel(spatial.Correlate),
		},
		{
			ID: "convolve", Title: "Convolution",
			Summary: "g(x, y) = Σ w(s, t)·f(x − s, y − t): correlation with the kernel flipped about its centre.",
			Params:  []Param{kernel, border},
			fits:    fitsKernel,
			apply:   withKernel(spatial.Convolve),
		},
		{
			ID: "box", Title: "Box blur", Summary: "The mean of each window.",
			Params: []Param{window(5, 51), border},
			apply:  inWindows(spatial.Box),
		},
		{
			ID: "gaussian", Title: "Gaussian blur",
			Summary: "Weights exp(−r²/2σ²), scaled to sum to 1. Without a size, the window is the next odd number from 6σ.",
			Params:  []Param{sigma, window(0, 101).automatic(), border},
			check:   func(a args) error { return checkGaussian(a.number("sigma"), a.integer("size")) },
			fits:    func(f *raster.Image, a args) error { return fitsGaussian(f, a.number("sigma"), a.integer("size")) },
			apply: func(f *raster.Image, a args) *raster.Image {
				return spatial.Gaussian(f, a.number("sigma"), a.integer("size"), a.border())
			},
		},
		{
			ID: "median", Title: "Median", Summary: "The middle sample of each window, once sorted.",
			Params: []Param{window(3, 31), border},
			fits:   fitsWindow(rankWork),
			apply:  inWindows(spatial.Median),
		},
		{
			ID: "minimum", Title: "Minimum", Summary: "The smallest sample of each window.",
			Params: []Param{window(3, 31), border},
			apply:  inWindows(spatial.Minimum),
		},
		{
			ID: "maximum", Title: "Maximum", Summary: "The largest sample of each window.",
			Params: []Param{window(3, 31), border},
			apply:  inWindows(spatial.Maximum),
		},
		{
			ID: "directional", Title: "Directional smoothing",
			Summary: "Of the means along four lines through a pixel, the one nearest to the pixel. Ties go to the first of across, down, diagonal, anti-diagonal.",
			Params:  []Param{window(5, 31), border},
			fits:    fitsWindow(directionalWork), jumps: true,
			apply: inWindows(spatial.Directional),
		},
		{
			ID: "gradient", Title: "Gradient magnitude", Summary: "√(gx² + gy²) with the norm l2, or |gx| + |gy| with l1.",
			Params: []Param{
				choice("operator", "Operator", "sobel", "difference", "roberts", "prewitt", "sobel").optional(),
				choice("norm", "Norm", "l2", "l1", "l2").optional(),
				border,
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				return spatial.Gradient(f, spatial.Operator(a.choice("operator")), spatial.Norm(a.choice("norm")), a.border())
			},
		},
		{
			ID: "laplacian", Title: "Laplacian", Summary: "∇²f over 4 or 8 neighbours, with a negative centre.",
			Params: []Param{neighbors, border},
			apply: func(f *raster.Image, a args) *raster.Image {
				return spatial.Laplacian(f, a.integer("neighbors"), a.border())
			},
		},
		{
			ID: "laplacian-sharpen", Title: "Laplacian sharpening", Summary: "g = f − ∇²f.",
			Params: []Param{neighbors, border},
			apply: func(f *raster.Image, a args) *raster.Image {
				return spatial.LaplacianSharpen(f, a.integer("neighbors"), a.border())
			},
		},
		{
			ID: "unsharp", Title: "Unsharp masking", Summary: "g = f + k·(f − blur).",
			Params: append([]Param{maskWeight}, blurParams...),
			check:  checkBlur, fits: fitsBlur,
			apply: unsharp,
		},
		{
			ID: "highboost", Title: "High-boost", Summary: "g = A·f − blur.",
			Params: append([]Param{boost}, blurParams...),
			check:  checkBlur, fits: fitsBlur,
			apply: func(f *raster.Image, a args) *raster.Image { return spatial.Highboost(f, blurred(f, a), a.number("a")) },
		},
	}
}

func inWindows(filter func(*raster.Image, int, raster.Border) *raster.Image) func(*raster.Image, args) *raster.Image {
	return func(f *raster.Image, a args) *raster.Image { return filter(f, a.integer("size"), a.border()) }
}

func withKernel(filter func(*raster.Image, spatial.Kernel, raster.Border) *raster.Image) func(*raster.Image, args) *raster.Image {
	return func(f *raster.Image, a args) *raster.Image { return filter(f, a.matrix("kernel"), a.border()) }
}

func blurred(f *raster.Image, a args) *raster.Image {
	if a.choice("blur") == "box" {
		return spatial.Box(f, a.integer("size"), a.border())
	}
	return spatial.Gaussian(f, a.number("sigma"), 0, a.border())
}

func checkBlur(a args) error {
	if a.choice("blur") == "box" {
		return nil
	}
	return checkGaussian(a.number("sigma"), 0)
}

func checkGaussian(sigma float64, size int) error {
	if size == 0 && 6*sigma > maxWindow {
		return fmt.Errorf("sigma of %s needs a window larger than the limit of %d", formatNumber(sigma), maxWindow)
	}
	return nil
}

func fitsBlur(f *raster.Image, a args) error {
	if a.choice("blur") == "box" {
		return nil
	}
	return fitsGaussian(f, a.number("sigma"), 0)
}

func fitsGaussian(f *raster.Image, sigma float64, size int) error {
	if size == 0 {
		size = spatial.GaussianSize(sigma)
	}
	return checkWork(f, 2*size, fmt.Sprintf("a window of size %d", size))
}

func fitsKernel(f *raster.Image, a args) error {
	w := spatial.Kernel(a.matrix("kernel"))
	return checkWork(f, w.Rows()*w.Cols(), fmt.Sprintf("a kernel of %d×%d", w.Rows(), w.Cols()))
}

// rankWork is for the slowest samples, which are not 8-bit levels.
func rankWork(size int) int { return 25 * size }

func directionalWork(size int) int { return 6 * size }
