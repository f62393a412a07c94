package ops

import (
	"fmt"

	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
)

func segmentationOperations() []Operation {
	return []Operation{
		{
			ID: "otsu", Title: "Otsu’s threshold", jumps: true,
			Summary: "White above the lowest threshold that has the largest between-class variance. Whole levels in 0..max each have a bin of the histogram; other samples are counted in 256 bins over their range.",
			apply:   func(f *raster.Image, _ args) *raster.Image { return segmentation.Otsu(f) },
		},
		{
			ID: "iterative-threshold", Title: "Iterative threshold", jumps: true,
			Summary: "White above T. T starts at the mean, and moves to halfway between the means of the two classes until it stays the same. The histogram is that of otsu.",
			apply:   func(f *raster.Image, _ args) *raster.Image { return segmentation.Iterative(f) },
		},
		{
			ID: "local-threshold", Title: "Local threshold", jumps: true,
			Summary: "White where f > m − offset, for the mean m of the window, with the edge replicated.",
			Params:  []Param{window(31, 201), level("offset", "Offset", 10, 60)},
			apply: func(f *raster.Image, a args) *raster.Image {
				return segmentation.Local(f, a.integer("size"), a.number("offset"))
			},
		},
		{
			ID: "grow-region", Title: "Region growing", jumps: true,
			Summary: "White for the pixels that are joined to the seed (x, y) through samples within the tolerance of the seed’s. A seed beyond the image moves to the nearest pixel.",
			Params: []Param{
				integer("x", "Seed row x", 20, 0, 1023).within(0, maxSide-1), integer("y", "Seed column y", 20, 0, 1023).within(0, maxSide-1),
				level("tolerance", "Tolerance", 20, 128).notNegative(), connectivity(),
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				x, y := min(a.integer("x"), f.Rows-1), min(a.integer("y"), f.Cols-1)
				return segmentation.Grow(f, x, y, a.number("tolerance"), a.integer("connectivity"))
			},
		},
		{
			ID: "k-means", Title: "k-means clustering", jumps: true,
			Summary: "Gives each pixel the mean colour of its cluster. The first centre is the image’s mean, and each next one is the pixel farthest from those so far. A round gives each pixel to its nearest centre, and moves each centre to the mean of its pixels.",
			Params:  []Param{integer("k", "Clusters k", 4, 1, 16).within(1, 64), integer("rounds", "Rounds", 10, 1, 30).within(1, 100).optional()},
			fits: func(f *raster.Image, a args) error {
				k, rounds := a.integer("k"), a.integer("rounds")
				return checkWork(f, clusterWork(k, rounds), fmt.Sprintf("%d clusters and %d rounds", k, rounds))
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				return segmentation.KMeans(f, a.integer("k"), a.integer("rounds")).Paint(f)
			},
		},
		{
			ID: "laplacian-of-gaussian", Title: "Laplacian of Gaussian",
			Summary: "A Gaussian blur and then ∇² over 4 neighbours, with the edge replicated.",
			Params:  []Param{sigma},
			check:   checkSigma, fits: fitsSigma,
			apply: func(f *raster.Image, a args) *raster.Image {
				return segmentation.LaplacianOfGaussian(f, a.number("sigma"))
			},
		},
		{
			ID: "zero-crossings", Title: "Zero crossings", jumps: true,
			Summary: "White where two opposite neighbours of a pixel have opposite signs and differ by more than the threshold. The outermost pixels are black.",
			Params:  []Param{number("threshold", "Threshold", 1, linear(0, 20, 0.1)).notNegative()},
			apply: func(f *raster.Image, a args) *raster.Image {
				return segmentation.ZeroCrossings(f, a.number("threshold"))
			},
		},
		{
			ID: "canny", Title: "Canny edges", jumps: true,
			Summary: "Gaussian smoothing over the samples inside the image (none for σ = 0), the Sobel gradient, non-maximum suppression and 8-connected hysteresis. " +
				"The thresholds apply to the Sobel magnitude, in levels. The gradient’s direction is followed exactly, as in scikit-image, or rounded to 45°, as in the textbook and OpenCV. " +
				"Of two equal maxima the upper or left one is kept, and the outermost pixels are black.",
			Params: []Param{
				number("sigma", "Standard deviation σ", 2, linear(0, 10, 0.1)).notNegative(),
				level("low", "Low threshold", 20, 400).notNegative(), level("high", "High threshold", 50, 400).notNegative(),
				choice("direction", "Direction", "interpolated", "interpolated", "rounded").optional(),
			},
			check: checkCanny, fits: fitsSigma,
			apply: func(f *raster.Image, a args) *raster.Image {
				return segmentation.Canny(f, a.number("sigma"), a.number("low"), a.number("high"), segmentation.Direction(a.choice("direction")))
			},
		},
		{
			ID: "hough", Title: "Hough transform", jumps: true,
			Summary: "The votes for the lines x·cos θ + y·sin θ = ρ, with ρ rounded halves up. The 180 columns are θ = −90° to 89°. The rows are ρ = −D to D, for the image’s diagonal D rounded up, which may be at most 32,767." + foreground,
			fits: func(f *raster.Image, _ args) error {
				if reach := segmentation.Reach(f.Rows, f.Cols); reach > maxSide/2 {
					return fmt.Errorf("the image is too large: its diagonal is %d pixels, and the limit is %d", reach, maxSide/2)
				}
				return nil
			},
			apply: func(f *raster.Image, _ args) *raster.Image { return segmentation.Hough(f) },
		},
	}
}

func clusterWork(k, rounds int) int { return 12 * (k + 2) * (rounds + 2) }

func checkSigma(a args) error { return checkGaussian(a.number("sigma"), 0) }

func fitsSigma(f *raster.Image, a args) error { return fitsGaussian(f, a.number("sigma"), 0) }

func checkCanny(a args) error {
	if low, high := a.number("low"), a.number("high"); low > high {
		return fmt.Errorf("low must not exceed high, but low is %s and high is %s", formatNumber(low), formatNumber(high))
	}
	return checkSigma(a)
}
