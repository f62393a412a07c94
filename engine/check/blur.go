package check

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// A blurStyle is the arithmetic by which a library blurs whole numbers.
type blurStyle int

const (
	exactBlur blurStyle = iota
	// roundedBlur rounds the result, and truncatedBlur cuts off its fraction.
	roundedBlur
	truncatedBlur
	// openCVBlur rounds a Gaussian's weights to 256ths.
	openCVBlur
	// sciPyBlur cuts off the fraction after each of its two passes.
	sciPyBlur
	// pillowBlur rounds after each pass, and builds a Gaussian from three boxes.
	pillowBlur
	// binomialBlur is OpenCV's table of weights for a small window with σ given as 0.
	binomialBlur
)

// The windows at which libraries cut a Gaussian.
func openCVCut(sigma float64) int      { return int(math.RoundToEven(6*sigma+1)) | 1 }
func openCVFloatCut(sigma float64) int { return int(math.RoundToEven(8*sigma+1)) | 1 }
func sciPyCut(sigma float64) int       { return 2*int(4*sigma+0.5) + 1 }
func matlabCut(sigma float64) int      { return 2*int(math.Ceil(2*sigma)) + 1 }
func textbookCut(sigma float64) int    { return 2*int(math.Ceil(3*sigma)) + 1 }

func (s stage) isGaussian() bool { return s.Op == "gaussian" || s.choice("blur") == "gaussian" }

func (s stage) blurs() bool { return s.isGaussian() || s.Op == "box" || s.choice("blur") == "box" }

// window is the side of the stage's window.
func (s stage) window() int {
	switch {
	case s.isGaussian() && s.cut != nil:
		return s.cut(s.number("sigma"))
	case s.isGaussian() && (s.Op != "gaussian" || s.number("size") == 0):
		return spatial.GaussianSize(s.number("sigma"))
	}
	return int(s.number("size"))
}

// binomialWeights returns OpenCV's table for the window that has this σ, if there is one.
func binomialWeights(sigma float64) []float64 {
	switch math.Round(100 * sigma) {
	case 80:
		return []float64{0.25, 0.5, 0.25}
	case 110:
		return []float64{0.0625, 0.25, 0.375, 0.25, 0.0625}
	case 140:
		return []float64{0.03125, 0.109375, 0.21875, 0.28125, 0.21875, 0.109375, 0.03125}
	}
	return nil
}

func (s stage) blurred(f *raster.Image) *raster.Image {
	size, sigma := s.window(), s.number("sigma")
	weights, passes := slices.Repeat([]float64{1 / float64(size)}, size), 1
	switch {
	case !s.isGaussian():
	case s.blur == openCVBlur:
		weights = in256ths(spatial.GaussianWeights(sigma, size))
	case s.blur == pillowBlur:
		weights, passes = extendedBox(sigma*sigma/3), 3
	case s.blur == binomialBlur && binomialWeights(sigma) != nil:
		weights = binomialWeights(sigma)
	default:
		weights = spatial.GaussianWeights(sigma, size)
	}
	across := spatial.Kernel{weights}
	kernels, between, end := []spatial.Kernel{transposedKernel(across), across}, kept, rounded
	switch s.blur {
	case exactBlur:
		end = kept
	case truncatedBlur:
		end = truncated
	case sciPyBlur:
		between, end = truncated, truncated
	case pillowBlur:
		between = rounded
		slices.Reverse(kernels)
	}
	for _, w := range kernels {
		for range passes {
			f = spatial.Correlate(f, w, s.border())
			between.change(f.Pix, 0)
		}
	}
	if end != between {
		end.change(f.Pix, 0)
	}
	return f
}

// in256ths rounds symmetric weights from the ends inwards, carrying each error
// on to the next. The middle one makes their sum 1.
func in256ths(weights []float64) []float64 {
	carried, middle := 0.0, 1.0
	for i := range len(weights) / 2 {
		exact := 256*weights[i] + carried
		whole := math.RoundToEven(exact)
		weights[i], weights[len(weights)-1-i] = whole/256, whole/256
		carried, middle = exact-whole, middle-whole/128
	}
	weights[len(weights)/2] = middle
	return weights
}

// extendedBox returns the box of a given variance, whose two end weights are a
// fraction of the rest (Gwosdek et al., "Theoretical foundations of Gaussian
// convolution by extended box filtering", 2011).
func extendedBox(variance float64) []float64 {
	l := math.Floor((math.Sqrt(12*variance+1) - 1) / 2)
	end := (2*l + 1) * (l*(l+1) - 3*variance) / (6 * (variance - (l+1)*(l+1)))
	total := 2*l + 1 + 2*end
	weights := slices.Repeat([]float64{1 / total}, int(2*l+3))
	weights[0], weights[len(weights)-1] = end/total, end/total
	return weights
}

func transposedKernel(w spatial.Kernel) spatial.Kernel {
	turned := make(spatial.Kernel, w.Cols())
	for _, row := range w {
		for t, weight := range row {
			turned[t] = append(turned[t], weight)
		}
	}
	return turned
}
