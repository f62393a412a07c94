package ops

import (
	"fmt"
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
)

var (
	shape  = choice("shape", "Shape", "butterworth", "ideal", "butterworth", "gaussian")
	cutoff = number("d0", "Cutoff D0", 50, logarithmic(1, 500, 1)).notNegative()
	order  = number("order", "Order n", 2, linear(1, 20, 1)).positive().optional().when("shape", "butterworth")
	pad    = choice("pad", "Padding", "zero", "zero", "replicate", "mirror", "reflect", "wrap", "none").optional()

	// gentleShape is for sharpening, where the ringing of the others would show.
	gentleShape = shape.startingAt("gaussian").optional()

	passParams = []Param{shape, cutoff, order, pad}
	bandParams = []Param{
		shape,
		number("d0", "Radius D0", 60, logarithmic(1, 500, 1)).notNegative(),
		number("width", "Width W", 30, logarithmic(1, 200, 1)).notNegative(),
		order, pad,
	}
)

func frequencyOperations() []Operation {
	return []Operation{
		{
			ID: "spectrum", Title: "Spectrum",
			Summary: "One part of the DFT of the image, unpadded. The part log is ln(1 + |F|), and phase is in radians. Centring moves DC to row M/2 and column N/2, rounded down.",
			Params: []Param{
				choice("part", "Part", "magnitude", "magnitude", "log", "phase", "real", "imaginary").optional().startingAt("log"),
				boolean("center", "Centre DC", true).optional(),
			},
			fits:  fitsTransform,
			apply: spectrum,
		},
		filter(Operation{
			ID: "lowpass", Title: "Low-pass filter", Params: passParams,
			Summary: "Ideal: H = 1 where D ≤ D0. Butterworth: H = 1/(1 + (D/D0)^2n). Gaussian: H = exp(−D²/2D0²).",
		}, func(a args) frequency.Transfer {
			return frequency.Lowpass(a.shape(), a.number("d0"), a.number("order"))
		}),
		filter(Operation{
			ID: "highpass", Title: "High-pass filter", Summary: "H = 1 − low-pass.", Params: passParams,
		}, highpass),
		filter(Operation{
			ID: "bandpass", Title: "Band-pass filter", Params: bandParams,
			Summary: "Ideal: H = 1 where |D − D0| ≤ W/2. With q = (D² − D0²)/(D·W), Butterworth: H = 1/(1 + q^2n). Gaussian: H = exp(−q²/2).",
		}, band(frequency.Bandpass)),
		filter(Operation{
			ID: "bandreject", Title: "Band-reject filter", Summary: "H = 1 − band-pass.", Params: bandParams,
		}, band(frequency.Bandreject)),
		filter(Operation{
			ID: "notch", Title: "Notch filter",
			Summary: "Removes each centre (u, v) and its mirror (−u, −v), at distances D1 and D2. Ideal: H = 0 where either is at most D0. Butterworth: H = 1/(1 + (D0²/(D1·D2))^n). Gaussian: H = 1 − exp(−D1·D2/2D0²).",
			Params: []Param{
				matrix("centers", "Centres (u, v)", 0, maxNotches, 2, [][]float64{{40, 40}, {40, -40}}),
				number("d0", "Radius D0", 10, logarithmic(1, 100, 1)).notNegative(),
				shape.optional(), order, pad,
			},
		}, notch),
		filter(Operation{
			ID: "frequency-laplacian", Title: "Laplacian in frequency", Params: []Param{pad},
			Summary: "H = −4π²((u/P)² + (v/Q)²) on a grid of P×Q.",
		}, func(args) frequency.Transfer { return frequency.Laplacian() }),
		filter(Operation{
			ID: "frequency-laplacian-sharpen", Title: "Laplacian sharpening in frequency", Params: []Param{pad},
			Summary: "H = 1 + 4π²((u/P)² + (v/Q)²), which gives f − ∇²f.",
		}, func(args) frequency.Transfer { return frequency.Emphasis(1, -1, frequency.Laplacian()) }),
		filter(Operation{
			ID: "emphasis", Title: "High-frequency emphasis", Summary: "H = k1 + k2·high-pass.",
			Params: []Param{
				cutoff.startingAt(70.0),
				number("k1", "Offset k1", 0.5, linear(0, 2, 0.05)), number("k2", "Gain k2", 0.75, linear(0, 5, 0.05)),
				gentleShape, order, pad,
			},
		}, func(a args) frequency.Transfer {
			return frequency.Emphasis(a.number("k1"), a.number("k2"), highpass(a))
		}),
		filter(Operation{
			ID: "frequency-unsharp", Title: "Unsharp masking in frequency", Summary: "H = 1 + k·high-pass.",
			Params: []Param{cutoff, maskWeight, gentleShape, order, pad},
		}, func(a args) frequency.Transfer { return frequency.Emphasis(1, a.number("k"), highpass(a)) }),
		filter(Operation{
			ID: "frequency-highboost", Title: "High-boost in frequency",
			Summary: "H = (A − 1) + high-pass, which gives A·f − low-pass.",
			Params:  []Param{cutoff, boost, gentleShape, order, pad},
		}, func(a args) frequency.Transfer { return frequency.Emphasis(a.number("a")-1, 1, highpass(a)) }),
		homomorphic(),
	}
}

func (a args) shape() frequency.Shape { return frequency.Shape(a.choice("shape")) }

// filter completes an operation that multiplies the spectrum by H.
func filter(op Operation, H func(a args) frequency.Transfer) Operation {
	op.check, op.fits, op.transfer = checkRadii, fitsFilter, H
	op.apply = func(f *raster.Image, a args) *raster.Image {
		return filterWith(f, H(a), frequency.Padding(a.choice("pad")))
	}
	return op
}

// checkRadii refuses a zero that the formula would divide by.
func checkRadii(a args) error {
	for _, name := range []string{"d0", "width"} {
		if _, has := a[name]; has && a.number(name) < tiny && a.shape() != frequency.Ideal {
			return mustBe(name, "positive for the shape "+a.choice("shape"), a[name])
		}
	}
	return nil
}

func fitsFilter(f *raster.Image, a args) error {
	if err := fitsTransform(f, a); err != nil {
		return err
	}
	notches := len(a.matrix("centers"))
	return checkWork(f, notchWork*notches, fmt.Sprintf("%d centers", notches))
}

// notchWork is the work per sample for each centre.
const notchWork = 80

func highpass(a args) frequency.Transfer {
	return frequency.Highpass(a.shape(), a.number("d0"), a.number("order"))
}

func band(H func(shape frequency.Shape, d0, width, order float64) frequency.Transfer) func(args) frequency.Transfer {
	return func(a args) frequency.Transfer {
		return H(a.shape(), a.number("d0"), a.number("width"), a.number("order"))
	}
}

func notch(a args) frequency.Transfer {
	var centers []frequency.Offset
	for _, c := range a.matrix("centers") {
		centers = append(centers, frequency.Offset{U: c[0], V: c[1]})
	}
	return frequency.Notch(a.shape(), centers, a.number("d0"), a.number("order"))
}

func spectrum(f *raster.Image, a args) *raster.Image {
	var g *raster.Image
	switch F := fourier.Transform(f); a.choice("part") {
	case "real":
		g = F.Re
	case "imaginary":
		g = F.Im
	case "phase":
		g = F.Phase()
	case "log":
		g = F.Magnitude().Map(math.Log1p)
	default:
		g = F.Magnitude()
	}
	if a.boolean("center") {
		return fourier.Shift(g)
	}
	return g
}
