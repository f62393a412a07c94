package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var centeringLesson = &figure.Lesson{
	ID:    "centering",
	Title: "Centring the spectrum",
	Goal:  "Move DC from the corner of a spectrum to its middle, and know when the checkerboard method fails.",
	Topic: "Some properties of the 2-D DFT: periodicity",
	Terms: []string{
		"centering", "fftshift", "ifftshift", "checkerboard", "DC", "shift", "quadrants", "negative frequency", "odd size",
	},
	Figures: []*figure.Figure{centeringLine(), centeringMatrix(), centeringPhoto(), centeringOdd()},
	Cover:   figure.Cover{Figure: "photo", Name: "product"},
}

func centeringLine() *figure.Figure {
	length := figure.Slider{ID: "m", Label: "Samples M", Min: 8, Max: 32, Step: 1, Default: 16}
	width := figure.Slider{ID: "width", Label: "Width of the pulse", Unit: "samples", Min: 1, Max: 8, Step: 0.1, Default: 3}
	return &figure.Figure{
		ID:       "line",
		Title:    "In one dimension: change the sign of every second sample",
		Controls: []figure.Control{length, width},
		Columns:  2,
		Tries:    []figure.Try{centeringPeak},
		Run: func(in *figure.Input) figure.Result {
			M, sigma := length.Int(in), width.Get(in)/2.355 // the width is taken at half height
			bump := func(x int) float64 { return 1 + 9*math.Exp(-math.Pow(float64(x-M/2)/sigma, 2)/2) }
			f := show.Discrete("", figure.Stems, figure.Accent, 0, M, bump)
			flipped := show.Discrete("", figure.Stems, figure.Accent, 0, M, func(x int) float64 { return sign(x, 0) * bump(x) })
			plain, centered := lineSpectrum(f.Y), lineSpectrum(flipped.Y)
			moved := periodsPanel("Spectrum of f(x)·(−1)^{x}", centered, float64(M)/2, plain[0]).Named("centered")
			moved.Main = true
			return figure.Result{
				Panels: []figure.Panel{
					show.Plot("Signal f(x)", "x", "f", f).Named("input"),
					periodsPanel("Spectrum of f(x)", plain, 0, plain[0]).Named("plain"),
					show.Plot("Signal f(x)·(−1)^{x}", "x", "f·(−1)^{x}", flipped).Named("product"), moved,
				},
				Readouts: []figure.Readout{
					{ID: "sum", Label: "Sum of f", Value: figure.Number(plain[0])},
					{ID: "half", Label: "DC moves to", Value: figure.Number(float64(M) / 2)},
					{ID: "middle", Label: figure.Textf("Bin %d then holds", M/2), Value: figure.Number(centered[M/2])},
				},
			}
		},
	}
}

// periodsPanel shows the M bins that a DFT returns, between their repeats.
func periodsPanel(title string, F []float64, dcAt, dc float64) figure.Panel {
	M := len(F)
	periodic := func(u int) float64 { return F[(u+M)%M] }
	var ticks []figure.Tick
	for _, u := range []int{-M / 2, 0, M / 2, M, M + M/2} {
		ticks = append(ticks, figure.Tick{At: float64(u), Label: figure.Textf("%d", u)})
	}
	return figure.Panel{
		Title: title,
		Content: figure.Plot{
			X: figure.Axis{Label: "u", Ticks: ticks}, Y: figure.Axis{Label: "|F|", Max: 1.2 * dc},
			Series: []figure.Series{
				show.Discrete("other periods", figure.Stems, figure.Muted, -M/2, M+M/2+1, periodic),
				show.Discrete("the M bins of the DFT", figure.Stems, figure.Accent, 0, M, periodic),
			},
		},
		Marks: []figure.Mark{
			{Shape: figure.Box, X: -0.5, X2: float64(M) - 0.5, Y2: 1.2 * dc},
			{Shape: figure.Caption, X: dcAt, Y: 1.11 * dc, Label: "DC", Ink: figure.Second},
		},
	}
}

func centeringMatrix() *figure.Figure {
	return &figure.Figure{
		ID:       "matrix",
		Title:    "On the 4×4 matrix: multiply by a checkerboard",
		Controls: []figure.Control{workedMatrix, workedPresets},
		Columns:  6,
		Probe:    &figure.Probe{Name: "spectrum-centered", X: 2, Y: 2},
		Tries:    []figure.Try{centeringConstant},
		Run: func(in *figure.Input) figure.Result {
			plain := work(workedMatrix.Get(in))
			centered := plain.centered()
			panels := []figure.Panel{
				workedEditor,
				{
					ID: "signs", Title: "Checkerboard (−1)^{x+y}", Content: shaded(realGrid(pixelAxes, sign), -1, 1),
					Explain: func(at figure.Pixel) figure.Explanation { return explainSign(1, at) },
				},
				{
					ID: "product", Title: "f times the checkerboard",
					Content: withRealBlanks(realGrid(pixelAxes, func(x, y int) float64 { return centered.f[x][y] }), sumWithin,
						"Keep the sign of f(x, y) where x + y is even, and change it where x + y is odd."),
					Explain: func(at figure.Pixel) figure.Explanation { return explainSign(plain.f[at.X][at.Y], at) },
				},
				show.Noted(plain.complexTable(), "This is the DFT of f."),
				show.Main(show.Noted(centered.complexTable(), "This is the DFT of f times the checkerboard.")),
			}
			for i, span := range []int{2, 2, 2, 3, 3} {
				panels[i].Span = span
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "corner", Label: "Plain, at (0, 0)", Value: figure.Complex(plain.F[0][0])},
				{ID: "middle", Label: "Centred, at (2, 2)", Value: figure.Complex(centered.F[2][2])},
			}}
		},
	}
}

// cornerSpectrum shows the DFT of f as it comes, with bin (0, 0) at the top left.
func cornerSpectrum(title string, f *raster.Image, explain func(at figure.Pixel) figure.Explanation) figure.Panel {
	im := logSpectrum(fourier.Transform(f).Magnitude(), f)
	im.Centered = false
	return figure.Panel{Title: title, Content: im, Explain: explain}
}

// checkerboardSpectrum shows the DFT of f·(−1)^(x+y), and explains it from f itself.
func checkerboardSpectrum(title string, f *raster.Image) figure.Panel {
	return cornerSpectrum(title, fourier.Checkerboard(f), func(at figure.Pixel) figure.Explanation {
		halfM, halfN := float64(f.Rows)/2, float64(f.Cols)/2
		u, v := float64(at.X)-halfM, float64(at.Y)-halfN
		moved := figure.Textf("This bin holds F(%d − %v, %d − %v) = F(%v, %v).", at.X, halfM, at.Y, halfN, u, v)
		if f.Rows%2 == 0 && f.Cols%2 == 0 {
			return withLines(explainBin(f, int(u), int(v)), moved)
		}
		F := coefficient(f, u, v)
		return explain.Worked(cmplx.Abs(F), moved,
			"That lies between the bins of F. Its sinusoid has no whole number of cycles, so the mean of f adds to it.",
			figure.Textf("F = Σ f(x, y)·e^{−j2π(%v·x/%d + %s·y/%d)} = %v", u, f.Rows, explain.Operand(v), f.Cols, F),
			spectra.ModulusLine(F),
		)
	})
}

// quadrants names the four quarters of f, in reading order.
func quadrants(f *raster.Image, names string) []figure.Mark {
	M, N := float64(f.Rows), float64(f.Cols)
	var marks []figure.Mark
	for i, name := range names {
		marks = append(marks, figure.Mark{
			Shape: figure.Caption, X: M * float64(1+i/2*2) / 4,
			Y: N * float64(1+i%2*2) / 4, Label: string(name), Ink: figure.Second,
		})
	}
	return marks
}

func centeringPhoto() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	return &figure.Figure{
		ID:       "photo",
		Title:    "On a photograph: the four corners meet",
		Controls: []figure.Control{picture},
		Columns:  5,
		Probe:    &figure.Probe{Name: "plain", X: 500, Y: 24},
		Tries:    []figure.Try{centeringBin},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			original := inputPanel(f)
			original.Marks = []figure.Mark{show.Box(closeUp(f), figure.Accent)}
			plain := cornerSpectrum("Spectrum of f", f, func(at figure.Pixel) figure.Explanation {
				u, v := signed(at.X, f.Rows), signed(at.Y, f.Cols)
				to := figure.Mark{
					Shape: figure.Dot, X: float64(u) + float64(f.Rows)/2, Y: float64(v) + float64(f.Cols)/2, Label: "moves here",
				}
				explanation := withLines(explainBin(f, u, v),
					figure.Textf("This bin is F(%d, %d), which centring takes to (%v, %v).", u, v, to.X, to.Y))
				explanation.Marks = map[string][]figure.Mark{"centered": {to}}
				return explanation
			})
			centered := checkerboardSpectrum("Spectrum of f·(−1)^{x+y}", f)
			plain.Span, plain.Tall, plain.Marks = 2, true, quadrants(f, "ABCD")
			plain.ID, centered.ID = "plain", "centered"
			centered.Span, centered.Tall, centered.Marks, centered.Main = 2, true, quadrants(f, "DCBA"), true
			var steps []ops.Step
			if f.Rows%2 == 0 && f.Cols%2 == 0 {
				steps = []ops.Step{{Op: "spectrum", Params: map[string]any{"part": "magnitude"}}}
			}
			return figure.Result{
				Steps: steps,
				Panels: []figure.Panel{original, plain, centered, {
					ID: "product", Title: "f·(−1)^{x+y}, close-up", Note: "Negative pixels show as black.",
					Content: figure.Image{Data: fourier.Checkerboard(f), Window: closeUp(f)},
					Explain: func(at figure.Pixel) figure.Explanation { return explainSign(f.At(at.X, at.Y), at) },
				}},
				Readouts: []figure.Readout{
					{ID: "size", Label: "Size M × N", Value: figure.Textf("%d × %d", f.Rows, f.Cols)},
					{ID: "middle", Label: "DC moves to", Value: figure.Textf("(%v, %v)", float64(f.Rows)/2, float64(f.Cols)/2)},
				},
			}
		},
	}
}

func centeringOdd() *figure.Figure {
	picture := figure.Picture{Default: "coins"}
	size := figure.Slider{ID: "size", Label: "Size M = N", Unit: "pixels", Min: 16, Max: 64, Step: 1, Default: 41, Play: true}
	return &figure.Figure{
		ID:       "odd",
		Title:    "Two ways to centre, at even and odd sizes",
		Controls: []figure.Control{size, picture},
		Columns:  4,
		Tries:    []figure.Try{centeringOddSize},
		Run: func(in *figure.Input) figure.Result {
			M := size.Int(in)
			f := raster.Resize(picture.Get(in), M, M)
			im := logSpectrum(fourier.Shift(fourier.Transform(f).Magnitude()), f)
			im.Centered = false
			byIndex := figure.Panel{
				ID: "indices", Title: "Centred by index", Content: im,
				Explain: func(at figure.Pixel) figure.Explanation {
					u, v := at.X-M/2, at.Y-M/2
					return withLines(explainBin(f, u, v),
						figure.Textf("This bin holds F(%d − %d, %d − %d) = F(%d, %d).", at.X, M/2, at.Y, M/2, u, v))
				},
			}
			var smeared *raster.Image
			byChecker := reframed(checkerboardSpectrum("Centred by the checkerboard", f), func(own *figure.Image) {
				own.Low, own.High, smeared = im.Low, im.High, own.Data
			})
			byChecker.ID, byChecker.Main = "checkerboard", true
			nearDC := func(label string, style figure.Style, ink figure.Ink, F *raster.Image) figure.Series {
				return show.Discrete(label, style, ink, M/2-5, M/2+7, func(v int) float64 { return F.At(M/2, v) })
			}
			return figure.Result{
				Panels: []figure.Panel{
					show.Original(figure.Textf("Image f, %d × %d", M, M), f).Named("input"), byChecker, byIndex,
					show.Plot(figure.Textf("Both spectra along row %d", M/2), "v", "|F|",
						nearDC("indices", figure.Stems, figure.Accent, im.Data),
						nearDC("checkerboard", figure.Dots, figure.Second, smeared)).Named("row"),
				},
				Readouts: []figure.Readout{
					{ID: "half", Label: "The checkerboard shifts by", Value: figure.Number(float64(M) / 2)},
					{ID: "whole", Label: "The indices shift by", Value: figure.Textf("%d", M/2)},
					{
						ID: "peak", Label: "Checkerboard: middle bin / DC",
						Value: explain.Percent(smeared.At(M/2, M/2) / math.Max(im.Data.At(M/2, M/2), 1e-9)),
					},
				},
			}
		},
	}
}
