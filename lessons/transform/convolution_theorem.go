package transform

import (
	"math"
	"math/cmplx"
	"slices"
	"time"

	"pixelwave/engine/fourier"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/windows"
)

var theoremLesson = &figure.Lesson{
	ID:    "convolution-theorem",
	Title: "The convolution theorem",
	Goal:  "Convolve and correlate by multiplying spectra, and know when that is right and when it is faster.",
	Topic: "The 2-D discrete convolution theorem",
	Terms: []string{
		"FFT convolution", "fast convolution", "circular convolution", "linear convolution", "wraparound", "zero padding",
		"transfer function", "PSF", "OTF", "psf2otf", "speed", "timing", "product", "correlation theorem", "cross-correlation",
		"template matching", "normalized cross-correlation", "find a patch",
	},
	Figures: []*figure.Figure{theoremRoutes(), theoremWraparound(), theoremOrigin(), theoremConverse(), theoremCorrelation()},
	Cover:   figure.Cover{Figure: "routes", Name: "transfer"},
}

var (
	theoremPicture = figure.Picture{Default: "coins", MaxSide: 192}
	kernelShape    = figure.Choice{ID: "kernel", Label: "Kernel", Options: []figure.Option{
		{Value: "disc", Label: "Disc"}, {Value: "box", Label: "Box"}, {Value: "wedge", Label: "Wedge"},
	}}
	kernelSize = figure.Slider{ID: "size", Label: "Kernel size", Unit: "pixels", Min: 3, Max: 45, Step: 2, Default: 9}
)

// blurKernel returns equal weights inside a shape, which add up to 1. The wedge
// is lopsided, so that correlating with it would give another result.
func blurKernel(shape string, size int) spatial.Kernel {
	h, r := spatial.BoxKernel(size), size/2
	for s, row := range h {
		for t := range row {
			if shape == "disc" && (s-r)*(s-r)+(t-r)*(t-r) > r*r+r || shape == "wedge" && t > s {
				row[t] = 0
			}
		}
	}
	return h.Scaled(1 / h.Sum())
}

// gridSide returns the first length from n on whose only factors are 2, 3 and 5,
// at which the FFT is quickest.
func gridSide(n int) int {
	for ; ; n++ {
		rest := n
		for _, p := range []int{2, 3, 5} {
			for rest%p == 0 {
				rest /= p
			}
		}
		if rest == 1 {
			return n
		}
	}
}

// product is a convolution done by way of the spectrum.
type product struct {
	// padded and placed are the image and the kernel on one grid.
	padded, placed *raster.Image
	F, H, G        fourier.Spectrum
	// g is the part of the inverse that the image covers.
	inverse, g *raster.Image
}

// viaSpectrum convolves f with h, whose centre it puts at (origin, origin).
func viaSpectrum(f *raster.Image, h spatial.Kernel, origin int) product {
	size := h.Rows()
	P, Q := gridSide(f.Rows+size-1), gridSide(f.Cols+size-1)
	p := product{padded: f.Region(0, 0, P, Q, raster.Zero)}
	p.placed = raster.FromRows(h, 1).Region(0, 0, P, Q, raster.Zero).Region(size/2-origin, size/2-origin, P, Q, raster.Wrap)
	p.F, p.H = fourier.Transform(p.padded), fourier.Transform(p.placed)
	p.G = p.F.Times(p.H)
	p.inverse = p.G.Inverse().Re
	p.g = p.inverse.Region(0, 0, f.Rows, f.Cols, raster.Zero)
	return p
}

// moved gives the pictures, but not the spectra, of a kernel that lies further down and across.
func (p product) moved(by int) product {
	p.placed = p.placed.Region(-by, -by, p.placed.Rows, p.placed.Cols, raster.Wrap)
	p.g = p.inverse.Region(-by, -by, p.g.Rows, p.g.Cols, raster.Wrap)
	return p
}

func (p product) resultPanel(title string) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: p.g}, Explain: func(at figure.Pixel) figure.Explanation {
		return explainWaveSum(p.G, at,
			figure.Textf("g = (1/PQ) Σ H·F·e^{j2π(ux/P + vy/Q)}, on a grid of %d × %d", p.padded.Rows, p.padded.Cols))
	}}
}

// spectrumPanels show |F|, |H| and |H·F|.
func (p product) spectrumPanels() []figure.Panel {
	F, H := fourier.Shift(p.F.Magnitude()), fourier.Shift(p.H.Magnitude())
	before := logSpectrum(F, p.padded)
	after := before
	after.Data = raster.Multiply(nil, F, H)
	return []figure.Panel{
		{ID: "spectrum", Title: "Spectrum |F|", Content: before, Explain: func(at figure.Pixel) figure.Explanation {
			return explainBin(p.padded, at.X, at.Y)
		}},
		{
			ID: "transfer", Title: "Transfer function |H|",
			Content: figure.Image{Data: H, High: 0.3, Bins: true, Centered: true},
			Explain: func(at figure.Pixel) figure.Explanation {
				gain := coefficient(p.placed, float64(at.X), float64(at.Y))
				return explain.Worked(cmplx.Abs(gain), spectra.DescribeWave(at.X, at.Y, H.Rows, H.Cols),
					figure.Textf("H = Σ h(x, y)·e^{−j2π(ux/P + vy/Q)} = %v", gain),
					figure.Textf("The kernel scales this sinusoid by |H| = **%v**.", cmplx.Abs(gain)))
			},
		},
		{ID: "product", Title: "Product |H·F|", Content: after, Explain: func(at figure.Pixel) figure.Explanation {
			bin, gain := explainBin(p.padded, at.X, at.Y), cmplx.Abs(coefficient(p.placed, float64(at.X), float64(at.Y)))
			return explain.Then(bin, gain*bin.Result, figure.Textf("|H|·|F| = %v × %v = **%v**", gain, bin.Result, gain*bin.Result))
		}},
	}
}

// routes is one convolution done both ways, with the milliseconds that each took.
type routes struct {
	product
	direct               *raster.Image
	inSpace, inFrequency float64
}

func race(f *raster.Image, h spatial.Kernel) (r routes) {
	r.inSpace = milliseconds(func() { r.direct = spatial.Convolve(f, h, raster.Zero) })
	r.inFrequency = milliseconds(func() { r.product = viaSpectrum(f, h, 0) })
	return r
}

// milliseconds times a job. A browser's clock may tick only once a millisecond,
// so a quick job is repeated.
func milliseconds(job func()) float64 {
	const enough, mostRuns = 2 * time.Millisecond, 16
	start, runs := time.Now(), 0
	for runs == 0 || runs < mostRuns && time.Since(start) < enough {
		job()
		runs++
	}
	return time.Since(start).Seconds() * 1000 / float64(runs)
}

// timingCurves race the two routes at several sizes. They make two passes and
// keep the lesser times, since the first also pays for memory and compilation.
func timingCurves(f *raster.Image, shape string) (curves [2]figure.Series) {
	const points, passes = 4, 2
	for i, ink := range []figure.Ink{figure.Accent, figure.Second} {
		curves[i] = figure.Sampled("", ink, kernelSize.Min, kernelSize.Max, points, func(float64) float64 { return math.Inf(1) })
	}
	for range passes {
		for i, size := range curves[0].X {
			r := race(f, blurKernel(shape, int(size)))
			curves[0].Y[i], curves[1].Y[i] = math.Min(curves[0].Y[i], r.inSpace), math.Min(curves[1].Y[i], r.inFrequency)
		}
	}
	return curves
}

// timingPanel keeps the times inside the plot, which is never computed ahead of
// time, so that every one on show was measured on the student's machine.
func timingPanel(curves [2]figure.Series, size int, now routes, isRaced bool) figure.Panel {
	var series []figure.Series
	for i, took := range []float64{now.inSpace, now.inFrequency} {
		curve := curves[i]
		if !isRaced {
			curve.Label = []string{"in space", "by FFT"}[i]
			series = append(series, curve)
			continue
		}
		curve.Label = figure.Textf([]string{"in space: %s ms", "by FFT: %s ms"}[i], figure.Rounded(took, 1))
		series = append(series, curve, figure.Series{
			Style: figure.Dots, Ink: curve.Ink, X: []float64{float64(size)}, Y: []float64{took},
		})
	}
	return figure.Panel{
		ID: "time", Title: "Time taken on this device", Span: 2, Handles: []figure.Handle{figure.DragX(kernelSize)},
		Content: figure.Plot{
			X: figure.Axis{Label: "kernel size (pixels)", Max: kernelSize.Max + 2},
			Y: figure.Axis{Label: "milliseconds"}, Series: series,
		},
	}
}

// spaceWins shades the sizes at which the curve for space lies below the other.
func spaceWins(curves [2]figure.Series) []figure.Mark {
	sizes := curves[0].X
	lead := func(i int) float64 { return curves[1].Y[i] - curves[0].Y[i] }
	if lead(0) <= 0 {
		return nil
	}
	crossing := sizes[len(sizes)-1]
	for i := 1; i < len(sizes); i++ {
		if lead(i) <= 0 {
			crossing = sizes[i-1] + (sizes[i]-sizes[i-1])*lead(i-1)/(lead(i-1)-lead(i))
			break
		}
	}
	top := math.Max(slices.Max(curves[0].Y), slices.Max(curves[1].Y))
	return []figure.Mark{
		{Shape: figure.Box, X: sizes[0], Y: top, X2: crossing, Label: "the FFT is slower here", Ink: figure.Second},
	}
}

func theoremRoutes() *figure.Figure {
	always := figure.Switch{ID: "always", Label: "Assume that the FFT is always faster", Slip: true}
	return &figure.Figure{
		ID:       "routes",
		Title:    "One convolution, in the spatial and in the frequency domain",
		Controls: []figure.Control{kernelSize, kernelShape, theoremPicture, always},
		Columns:  5,
		Tries:    []figure.Try{theoremCost},
		Run: func(in *figure.Input) figure.Result {
			f, shape, size := theoremPicture.Get(in), kernelShape.Get(in), kernelSize.Int(in)
			curves := figure.Memo(in, "curves", func() [2]figure.Series { return timingCurves(f, shape) }, f, shape)
			h := blurKernel(shape, size)
			var r routes
			isRaced := !in.Hurried()
			if isRaced {
				r = race(f, h)
			} else {
				r.product = viaSpectrum(f, h, 0)
				r.direct = r.g
			}
			sliding := windows.Linear{F: f, Kernel: h, Border: raster.Zero, Convolve: true}
			inverse, difference := r.resultPanel("Inverse of H·F").Named("inverse"), raster.Mix(1, r.g, -1, r.direct)
			weights := raster.FromRows(h, 1).Region(-1, -1, size+2, size+2, raster.Zero)
			timing := timingPanel(curves, size, r, isRaced)
			if always.Get(in) {
				timing.Marks = spaceWins(curves)
			}
			panels := []figure.Panel{
				windows.Input("Image f", f),
				{
					ID: "kernel", Title: "Kernel h", Content: figure.Image{Data: weights, Display: figure.Rescaled, Centered: true},
					Explain: func(at figure.Pixel) figure.Explanation {
						return explainWeight(h, at.X+size/2, at.Y+size/2)
					},
				},
				{ID: "direct", Title: "In space: h ∗ f", Main: true, Content: figure.Image{Data: r.direct}, Explain: sliding.Explain},
				timing,
			}
			return figure.Result{
				Panels: append(append(panels, r.spectrumPanels()...), inverse, figure.Panel{
					ID: "difference", Title: "Difference of the results", Note: "This is rounding error.",
					Content: figure.Image{Data: difference, Display: figure.Signed},
					Explain: func(at figure.Pixel) figure.Explanation {
						byWaves, byWindow := inverse.Explain(at).Result, sliding.Explain(at).Result
						return explain.Worked(byWaves-byWindow,
							figure.Textf("The inverse DFT gives %s.", figure.Rounded(byWaves, 4)),
							figure.Textf("The sum over the window gives %s.", figure.Rounded(byWindow, 4)),
							figure.Textf("They differ by **%v**.", byWaves-byWindow))
					},
				}),
				Readouts: []figure.Readout{
					{ID: "weights", Label: "Weights that are not 0", Value: figure.Rounded(1/show.Largest(weights), 0)},
					{ID: "grid", Label: "Padded grid P × Q", Value: figure.Textf("%d × %d", r.padded.Rows, r.padded.Cols)},
					{ID: "difference", Label: "Largest difference", Value: figure.Rounded(show.Largest(difference), 6)},
				},
				Steps: convolving(h),
			}
		},
	}
}

func convolving(h spatial.Kernel) []ops.Step {
	return []ops.Step{{Op: "convolve", Params: map[string]any{"kernel": [][]float64(h), "border": string(raster.Zero)}}}
}

// explainWeight explains row s and column t of a blurKernel, which may lie outside it.
func explainWeight(h spatial.Kernel, s, t int) figure.Explanation {
	if s < 0 || s >= h.Rows() || t < 0 || t >= h.Cols() || h[s][t] == 0 {
		return explain.Worked(0, "This is outside the kernel’s shape, so its weight is **0**.")
	}
	inside := math.Round(1 / h[s][t])
	return explain.Worked(1/inside, figure.Textf("The shape covers %v pixels, whose equal weights add up to 1.", inside),
		figure.Textf("1 / %v = **%v**", inside, 1/inside))
}
