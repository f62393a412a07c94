package ops

import (
	"fmt"
	"math/bits"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
)

// These filters keep a window's height of rows in float64, or sort each window whole.
const maxMeanWindow, maxSortedWindow = 101, 31

var (
	meanWindow = window(3, 31).within(1, maxMeanWindow)

	motionLength = number("length", "Length, in pixels", 15, linear(0, 100, 1)).within(0, maxSide)
	motionAngle  = number("angle", "Angle, in degrees", 0, linear(-90, 90, 1)).within(-360, 360).optional()
	turbulence   = number("c", "Turbulence c", 0.001, logarithmic(0.0001, 0.01, 0.0001)).notNegative()
	// A blur and its undoing start without padding, on which they match exactly.
	blurPad = pad.startingAt("none")
)

func restorationOperations() []Operation {
	return []Operation{
		{
			ID: "geometric-mean", Title: "Geometric mean", Summary: "(Π f)^(1/n) over the n samples of each window. Negative samples count as 0.",
			Params: []Param{meanWindow, border},
			fits:   fitsWindow(meanWork), jumps: true,
			apply: inWindows(restoration.GeometricMean),
		},
		{
			ID: "harmonic-mean", Title: "Harmonic mean",
			Summary: "n / Σ(1/f) over the n samples of each window. Negative samples count as 0, and one 0 makes the mean 0.",
			Params:  []Param{meanWindow, border},
			fits:    fitsWindow(meanWork),
			apply:   inWindows(restoration.HarmonicMean),
		},
		{
			ID: "contraharmonic", Title: "Contraharmonic mean",
			Summary: "Σf^(Q+1) / Σf^Q over each window. A positive Q removes pepper, and a negative Q salt. Negative samples count as 0, and where the formula divides by zero the result is 0.",
			Params: []Param{
				meanWindow, number("q", "Order Q", 1.5, linear(-5, 5, 0.1)).within(-restoration.MaxOrder, restoration.MaxOrder), border,
			},
			fits: fitsWindow(meanWork), jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image {
				return restoration.Contraharmonic(f, a.integer("size"), a.number("q"), a.border())
			},
		},
		{
			ID: "midpoint", Title: "Midpoint", Summary: "(min + max)/2 of each window.",
			Params: []Param{window(3, 31), border},
			apply:  inWindows(restoration.Midpoint),
		},
		{
			ID: "alpha-trimmed", Title: "Alpha-trimmed mean",
			Summary: "The mean of each window without its d/2 lowest and its d/2 highest samples. From d = size² − 1 on, it is the median.",
			Params:  []Param{window(3, 11).within(1, maxSortedWindow), trimmed(), border},
			fits:    fitsWindow(sortWork),
			apply: func(f *raster.Image, a args) *raster.Image {
				return restoration.AlphaTrimmed(f, a.integer("size"), a.integer("d"), a.border())
			},
		},
		{
			ID: "adaptive-mean", Title: "Adaptive mean",
			Summary: "g = f − min(1, variance/V)·(f − m), where m and V are the mean and the variance of the window.",
			Params:  []Param{meanWindow.startingAt(7.0), noiseVariance("variance", "Noise variance", 400, 2500).notNegative(), border},
			fits:    fitsWindow(meanWork),
			apply: func(f *raster.Image, a args) *raster.Image {
				return restoration.AdaptiveMean(f, a.integer("size"), a.number("variance"), a.border())
			},
		},
		{
			ID: "adaptive-median", Title: "Adaptive median",
			Summary: "The window grows from 3×3 until min < median < max. A pixel between min and max is then kept, and any other becomes the median. At the given size the window stops growing, and gives its median.",
			Params:  []Param{window(7, 15).within(1, maxSortedWindow), border},
			fits:    fitsWindow(adaptiveMedianWork), jumps: true,
			apply: inWindows(restoration.AdaptiveMedian),
		},
		{
			ID: "bilateral", Title: "Bilateral filter",
			Summary: "The mean over a disc of diameter size, with the weights exp(−r²/2σ²)·exp(−Δ²/2·range²) for a neighbour that is r pixels away and differs by Δ levels. In colour, Δ is the sum of the channels' absolute differences.",
			Params: []Param{
				meanWindow.startingAt(9.0), sigma, rangeSigma(), border,
			},
			fits: fitsWindow(bilateralWork),
			apply: func(f *raster.Image, a args) *raster.Image {
				return restoration.Bilateral(f, a.integer("size"), a.number("sigma"), a.number("range"), a.border())
			},
		},
		filter(Operation{
			ID: "motion-blur", Title: "Motion blur", Params: []Param{motionLength, motionAngle, blurPad},
			Summary: "H = sin(πw)/πw, with w = length·(v/Q·cos θ − u/P·sin θ) on a grid of P×Q. The motion is centred on the pixel, and its angle θ is anticlockwise from the horizontal.",
		}, func(a args) frequency.Transfer { return motion(a).Transfer() }),
		filter(Operation{
			ID: "turbulence-blur", Title: "Turbulence blur", Params: []Param{turbulence, blurPad},
			Summary: "H = exp(−c·D^(5/3)), the blur of the atmosphere.",
		}, func(a args) frequency.Transfer { return restoration.Turbulence(a.number("c")).Transfer() }),
		{
			ID: "deblur", Title: "Deblur",
			Summary: "Undoes the H of a convolution with a kernel, of motion blur or of turbulence blur. Inverse: G/H, and 0 beyond the radius. Wiener: H*·G/(|H|² + k). Least squares: H*·G/(|H|² + k·|L|²), with L the 4-neighbour Laplacian. Where the divisor, as |H|² or a sum, is at most 1e-12, the result is 0.",
			Params: []Param{
				choice("model", "Blur", "motion", "kernel", "motion", "turbulence"),
				kernel.startingAt([][]float64{{0.0625, 0.125, 0.0625}, {0.125, 0.25, 0.125}, {0.0625, 0.125, 0.0625}}).optional().when("model", "kernel"),
				motionLength.optional().when("model", "motion"), motionAngle.when("model", "motion"),
				turbulence.optional().when("model", "turbulence"),
				choice("method", "Method", "wiener", "inverse", "wiener", "least-squares").optional(),
				number("k", "Constant k, unless inverse", 0.01, logarithmic(0.00001, 1, 0.00001)).notNegative().optional(),
				number("radius", "Radius, or 0 for no limit", 0, linear(0, 500, 1)).notNegative().optional().when("method", "inverse"),
				blurPad,
			},
			fits: fitsDeblur,
			apply: func(f *raster.Image, a args) *raster.Image {
				blur, method := deblurring(a)
				return restoration.Deblur(f, blur, method, frequency.Padding(a.choice("pad")))
			},
		},
	}
}

func homomorphic() Operation {
	return Operation{
		ID: "homomorphic", Title: "Homomorphic filter",
		Summary: "Filters ln(1 + f) with H = (high − low)·(1 − exp(−c·D²/D0²)) + low, and returns exp of the result, less 1. Negative samples count as 0. A low under 1 darkens the image, so rescale it afterwards.",
		Params: []Param{
			cutoff.startingAt(20.0).positive(),
			number("low", "Low-frequency gain γL", 0.8, linear(0, 1, 0.05)).within(0, 10),
			number("high", "High-frequency gain γH", 1.5, linear(1, 3, 0.05)).within(0, 10),
			number("c", "Steepness c", 1, logarithmic(0.1, 10, 0.1)).positive().optional(),
			pad.startingAt("mirror"),
		},
		fits: fitsTransform,
		apply: func(f *raster.Image, a args) *raster.Image {
			H := frequency.Homomorphic(a.number("d0"), a.number("low"), a.number("high"), a.number("c"))
			s := frequency.Filter(frequency.Logarithm(f), H, frequency.Padding(a.choice("pad")))
			return frequency.Exponential(s, s)
		},
	}
}

// inUnits suits a parameter that is given for 8 bits to any depth. Its unit is a
// level, a level squared or the like, as scale says.
func inUnits(p Param, scale func(level float64) float64) Param {
	start, slider := p.Start.(float64), p.Slider
	p.adapt = func(p *Param, top int) {
		k := scale(float64(top) / 255)
		p.Start, p.Slider = k*start, Slider{k * slider.Min, k * slider.Max, min(k, 1) * slider.Step, slider.Log}
	}
	return p
}

func rangeSigma() Param {
	return inUnits(number("range", "Range σ, in levels", 40, linear(1, 150, 1)).positive(), func(level float64) float64 { return level })
}

func noiseVariance(name, label string, start, end float64) Param {
	return inUnits(number(name, label, start, linear(0, end, 1)), func(level float64) float64 { return level * level })
}

func trimmed() Param {
	p := integer("d", "Samples dropped, d", 4, 0, maxSortedWindow*maxSortedWindow-1)
	p.Step, p.Slider = 2, linear(0, 48, 2)
	return p
}

func motion(a args) restoration.Model {
	return restoration.Motion(a.number("length"), a.number("angle"))
}

// Deblurring returns the blur that a step undoes and its method, or false if it
// is not a valid step of deblur.
func Deblurring(step Step) (restoration.Blur, restoration.Method, bool) {
	op, a, err := step.resolve()
	if err != nil || op.ID != "deblur" {
		return nil, restoration.Method{}, false
	}
	blur, method := deblurring(a)
	return blur, method, true
}

func deblurring(a args) (blur restoration.Blur, method restoration.Method) {
	switch a.choice("model") {
	case "kernel":
		blur = restoration.Kernel(a.matrix("kernel"))
	case "motion":
		blur = motion(a)
	default:
		blur = restoration.Turbulence(a.number("c"))
	}
	switch a.choice("method") {
	case "inverse":
		method.Radius = a.number("radius")
	case "wiener":
		method.K = a.number("k")
	default:
		method.Gamma = a.number("k")
	}
	return blur, method
}

func fitsDeblur(f *raster.Image, a args) error {
	if err := fitsTransform(f, a); err != nil || a.choice("model") != "kernel" {
		return err
	}
	if P, Q := frequency.Padding(a.choice("pad")).Size(f.Rows, f.Cols); P*Q > restoration.MostPreciseBins {
		return fmt.Errorf("the image is too large for the model kernel: padded, it has %d pixels, and the limit is %d",
			P*Q, restoration.MostPreciseBins)
	}
	return nil
}

func meanWork(size int) int { return 30 + 4*size }

func bilateralWork(size int) int { return size * size }

// sortWork follows Batcher's network, which has about n·log₂²n/4 comparators.
func sortWork(size int) int {
	n := size * size
	return n * bits.Len(uint(n)) * bits.Len(uint(n)) / 4
}

// adaptiveMedianWork is for an image on which every window grows to the limit.
func adaptiveMedianWork(size int) int { return rankWork(size) * (size + 1) / 4 }
