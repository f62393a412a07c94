package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var propertiesLesson = &figure.Lesson{
	ID:    "dft-properties",
	Title: "Properties of the DFT",
	Goal:  "Predict how translation, modulation and rotation change a spectrum, and use its periodicity and symmetry.",
	Topic: "Some properties of the 2-D DFT",
	Terms: []string{
		"sampling interval", "frequency resolution", "Nyquist", "translation", "shift theorem", "modulation", "rotation",
		"periodicity", "even", "odd", "conjugate symmetry", "Hermitian",
	},
	Figures: []*figure.Figure{
		propertySpacing(), propertyTranslation(), propertyModulation(), propertyRotation(),
		propertyPeriodicity(), propertyEvenOdd(), propertyConjugate(),
	},
	Cover: figure.Cover{Figure: "rotation", Name: "rotated-spectrum"},
}

// propertySide keeps two or three float64 transforms within a slider's frame.
const propertySide = 256

func propertySpacing() *figure.Figure {
	const lower, higher = 1, 1.25 // cycles per mm
	count := figure.Slider{ID: "m", Label: "Samples M", Min: 8, Max: 128, Step: 8, Default: 64}
	interval := figure.Slider{ID: "dt", Label: "Interval ΔT", Unit: "mm", Min: 0.1, Max: 0.4, Step: 0.005, Default: 0.25}
	signal := func(t float64) float64 { return math.Cos(2*math.Pi*lower*t) + math.Cos(2*math.Pi*higher*t) }
	return &figure.Figure{
		ID:       "spacing",
		Title:    "Samples of a signal, and the bins of their DFT",
		Controls: []figure.Control{count, interval},
		Columns:  2,
		Aspect:   1.8,
		Tries:    []figure.Try{propertyFewSamples},
		Run: func(in *figure.Input) figure.Result {
			M, dt := count.Int(in), interval.Get(in)
			length := float64(M) * dt
			taken := figure.Sampled("samples", figure.Accent, 0, length-dt, M, signal)
			F := lineSpectrum(taken.Y)
			bins := show.Discrete("bins", figure.Stems, figure.Accent, 0, M/2+1, func(u int) float64 { return F[u] })
			for u := range bins.X {
				bins.X[u] /= length
			}
			taken.Style = figure.Dots
			spectrum := show.Plot("Bins 0 to M/2 of the DFT", "frequency u·Δu (cycles per mm)", "|F|", bins, figure.Series{
				Label: "true frequencies", Style: figure.Dots, Ink: figure.Second, X: []float64{lower, higher}, Y: []float64{0, 0},
			})
			spectrum.ID, spectrum.Main = "spectrum", true
			return figure.Result{
				Panels: []figure.Panel{
					show.Plot("Two sinusoids, of 1 and 1.25 cycles per mm", "position (mm)", "f",
						figure.Sampled("signal", figure.Muted, 0, length, 8*M, signal), taken).Named("signal"),
					spectrum,
				},
				Readouts: []figure.Readout{
					{ID: "length", Label: "Length M·ΔT", Value: figure.Textf("%v mm", length)},
					{ID: "du", Label: "Bin spacing Δu", Value: figure.Textf("%v per mm", 1/length)},
					{ID: "highest", Label: "Nyquist frequency", Value: figure.Textf("%v per mm", 1/(2*dt))},
				},
			}
		},
	}
}

// phaseChange shows the angle of G·conj(F), centred.
func phaseChange(F, G fourier.Spectrum) figure.Image {
	angles := raster.New(F.Re.Rows, F.Re.Cols, 1, 180)
	for i := range angles.Pix {
		a, b, c, d := float64(G.Re.Pix[i]), float64(G.Im.Pix[i]), float64(F.Re.Pix[i]), float64(F.Im.Pix[i])
		angles.Pix[i] = float32(degreesOf(complex(a*c+b*d, b*c-a*d)))
	}
	return figure.Image{Data: fourier.Shift(angles), Display: figure.Signed, Low: -180, High: 180, Bins: true, Centered: true}
}

func propertyTranslation() *figure.Figure {
	picture := figure.Picture{Default: "coffee", MaxSide: propertySide}
	down := figure.Slider{ID: "x0", Label: "x_{0}", Unit: "pixels down", Max: propertySide - 1, Step: 1, Default: 12}
	across := figure.Slider{ID: "y0", Label: "y_{0}", Unit: "pixels across", Max: propertySide - 1, Step: 1, Default: 28}
	return &figure.Figure{
		ID:       "translation",
		Title:    "Translate the image",
		Controls: []figure.Control{down, across, picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "phase", X: 2, Y: 3},
		Tries:    []figure.Try{propertyPhaseShift},
		Run: func(in *figure.Input) figure.Result {
			f, x0, y0 := picture.Get(in), down.Int(in), across.Int(in)
			g := f.Region(-x0, -y0, f.Rows, f.Cols, raster.Wrap)
			F, G := figure.Memo(in, "F", func() fourier.Spectrum { return fourier.Transform(f) }, f), fourier.Transform(g)
			turn := phaseChange(F, G)
			turn.Window = around(f, 16)
			return figure.Result{Panels: []figure.Panel{
				{
					ID: "moved", Title: "Translated image g", Note: "Drag its corner.", Content: figure.Image{Data: g},
					Handles: []figure.Handle{figure.DragPoint(down, across)},
					Explain: func(at figure.Pixel) figure.Explanation { return explainCopy(f, at.X-x0, at.Y-y0) },
				},
				spectrumPanel(in, "|F|, before the translation", f).Named("before"),
				spectrumPanel(in, "|G|, after the translation", g).Named("after"),
				{
					ID: "phase", Title: "Phase change in degrees", Main: true, Note: middleNote, Content: turn,
					Explain: func(at figure.Pixel) figure.Explanation {
						before := coefficient(f, float64(at.X), float64(at.Y))
						after := coefficient(g, float64(at.X), float64(at.Y))
						if before == 0 {
							return explain.Worked(0, "This bin is empty, so it has no phase to change: **0**.")
						}
						angle := -360 * (float64(at.X*x0)/float64(f.Rows) + float64(at.Y*y0)/float64(f.Cols))
						change := degreesOf(cmplx.Rect(1, angle*math.Pi/180))
						return explain.Worked(change,
							figure.Textf("Before: magnitude %v, phase %v°.", cmplx.Abs(before), degreesOf(before)),
							figure.Textf("After: magnitude %v, phase %v°.", cmplx.Abs(after), degreesOf(after)),
							figure.Textf("−360° × (%d × %d/%d + %s × %d/%d) = %v°",
								at.X, x0, f.Rows, explain.Operand(float64(at.Y)), y0, f.Cols, angle),
							figure.Textf("Without whole turns of 360°, that is **%v°**.", change),
						)
					},
				},
			}}
		},
	}
}

// explainCopy finds the sample at (x, y) of f repeated in all directions.
func explainCopy(f *raster.Image, x, y int) figure.Explanation {
	row, _ := raster.Wrap.Index(x, f.Rows)
	col, _ := raster.Wrap.Index(y, f.Cols)
	if row == x && col == y {
		return explain.Worked(f.At(x, y), figure.Textf("This is f(%d, %d) = **%v**.", x, y, f.At(x, y)))
	}
	return explain.Worked(f.At(row, col),
		figure.Textf("The image repeats every %d rows and %d columns.", f.Rows, f.Cols),
		figure.Textf("So f(%d, %d) = f(%d, %d) = **%v**.", x, y, row, col, f.At(row, col)),
	)
}

func propertyModulation() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: propertySide}
	down, across := binSliders("u0", "v0", "_{0}", 100, -16, 40)
	unscaled := figure.Switch{ID: "unscaled", Label: "No /M and /N in the exponent", Slip: true}
	return &figure.Figure{
		ID:       "modulation",
		Title:    "Multiply the image by a complex sinusoid",
		Controls: []figure.Control{down, across, picture, unscaled},
		Columns:  4,
		Probe:    &figure.Probe{Name: "moved", X: -16, Y: 40},
		Tries:    []figure.Try{propertyNoDivisors},
		Run: func(in *figure.Input) figure.Result {
			f, u0, v0 := picture.Get(in), down.Int(in), across.Int(in)
			right := modulated(f, u0, v0)
			right[1].Note, right[1].Handles = "Drag DC.", []figure.Handle{figure.DragPoint(down, across)}
			right[1].Main = true
			panels := append([]figure.Panel{inputPanel(f), spectrumPanel(in, "Spectrum |F|", f).Named("spectrum")}, right...)
			if unscaled.Get(in) {
				panels = append(panels, figure.Memo(in, "slip", func() []figure.Panel { return unmodulated(f) }, f)...)
			}
			return figure.Result{Panels: panels}
		},
	}
}

// unmodulated shows the product with e^(j2π(u0·x + v0·y)), which for whole u0
// and v0 has the same samples as the sinusoid of frequency 0.
func unmodulated(f *raster.Image) []figure.Panel {
	reason := show.Titled("The factor without /M and /N", explain.Lines(
		"u_{0}x + v_{0}y is a whole number at every pixel.", "So e^{j2π(u₀x + v₀y)} = **1** at every pixel.",
	))
	reason.ID, reason.Span = "reason", 2
	wrong := modulated(f, 0, 0)
	product, spectrum := reframed(wrong[0], func(im *figure.Image) { im.Display = figure.Clipped }), wrong[1]
	product.ID, product.Title, product.Slip = "slip", "Product without /M and /N", true
	spectrum.ID, spectrum.Title, spectrum.Slip = "slip-spectrum", "Spectrum without /M and /N", true
	return []figure.Panel{reason, product, spectrum}
}

// modulated shows f·e^(j2π(u0·x/M + v0·y/N)) and its spectrum.
func modulated(f *raster.Image, u0, v0 int) []figure.Panel {
	re := cosine{u: u0, v: v0, M: f.Rows, N: f.Cols, amplitude: 1}
	im := re
	im.phase = -math.Pi / 2
	g := fourier.Spectrum{Re: raster.Multiply(nil, f, re.image(f.Max)), Im: raster.Multiply(nil, f, im.image(f.Max))}
	return []figure.Panel{
		{
			ID: "product", Title: "Product g, real part",
			Content: figure.Image{Data: g.Re, Display: figure.Signed},
			Explain: func(at figure.Pixel) figure.Explanation {
				return timesWave(f, re.explain(at), at)
			},
		},
		{
			ID: "moved", Title: "Spectrum |G| of the product", Content: logSpectrum(fourier.Shift(g.Forward().Magnitude()), f),
			Explain: func(at figure.Pixel) figure.Explanation {
				u, v := signed(at.X-u0, f.Rows), signed(at.Y-v0, f.Cols)
				return withLines(explainBin(f, u, v), figure.Textf("G(%d, %d) = F(%d − %s, %d − %s) = F(%d, %d)",
					at.X, at.Y, at.X, explain.Operand(float64(u0)), at.Y, explain.Operand(float64(v0)), u, v))
			},
		},
	}
}

// timesWave continues the explanation of a wave's value by multiplying f with it.
func timesWave(f *raster.Image, wave figure.Explanation, at figure.Pixel) figure.Explanation {
	product := f.At(at.X, at.Y) * wave.Result
	return explain.Then(wave, product,
		figure.Textf("Times f:  %v × %s = **%v**", f.At(at.X, at.Y), explain.Operand(wave.Result), product))
}

func propertyRotation() *figure.Figure {
	picture := figure.Picture{Default: "rectangle", MaxSide: propertySide}
	angle := figure.Slider{
		ID: "angle", Label: "Angle θ_{0}", Unit: "degrees", Min: -180, Max: 180, Step: 1, Default: 30, Play: true,
	}
	brick := figure.Presets{Label: "Example", Options: []figure.Preset{
		{Label: "Bricks at 45°", Set: figure.Settings{"image": "brick", "angle": "45"}},
	}}
	return &figure.Figure{
		ID:       "rotation",
		Title:    "Rotate the image",
		Controls: []figure.Control{angle, picture, brick},
		Columns:  4,
		Probe:    &figure.Probe{Name: "rotated", X: 128, Y: 137},
		Run: func(in *figure.Input) figure.Result {
			source, degrees := picture.Get(in), angle.Get(in)
			f := figure.Memo(in, "disc", func() *raster.Image { return fadedDisc(source) }, source)
			g := raster.Rotate(f, degrees, raster.Zero)
			nearDC := func(im *figure.Image) { im.Window = around(f, f.Rows/4) }
			rotated := reframed(spectrumPanel(in, "Spectrum of the rotated image", g), nearDC)
			rotated.ID, rotated.Main = "rotated-spectrum", true
			return figure.Result{Panels: []figure.Panel{
				show.Noted(inputPanel(f), "It is faded to hide the frame."),
				reframed(spectrumPanel(in, "Spectrum of f", f), nearDC).Named("spectrum"),
				{
					ID: "rotated", Title: "Rotated image", Content: figure.Image{Data: g},
					Explain: func(at figure.Pixel) figure.Explanation { return explainTurned(f, degrees, at) },
				},
				rotated,
			}}
		},
	}
}

// fadedDisc returns the middle square of f, fading to black towards its inscribed
// circle. The frame, which does not turn, then leaves no streaks of its own.
func fadedDisc(f *raster.Image) *raster.Image {
	square := adapt.MiddleSquare(f)
	middle, radius := float64(square.Rows-1)/2, float64(square.Rows)/2
	return raster.FromFunc(square.Rows, square.Cols, f.Max, func(x, y int) float64 {
		outwards := math.Hypot(float64(x)-middle, float64(y)-middle) / radius
		fade := math.Min(math.Max((outwards-0.6)/0.4, 0), 1)
		return square.At(x, y) * (1 + math.Cos(math.Pi*fade)) / 2
	})
}

func explainTurned(f *raster.Image, degrees float64, at figure.Pixel) figure.Explanation {
	middle := complex(float64(f.Rows-1)/2, float64(f.Cols-1)/2)
	from := middle + (complex(float64(at.X), float64(at.Y))-middle)*cmplx.Rect(1, -degrees*math.Pi/180)
	top, left := math.Floor(real(from)), math.Floor(imag(from))
	s, t := real(from)-top, imag(from)-left
	weights, four, value := [][]float64{{(1 - s) * (1 - t), (1 - s) * t}, {s * (1 - t), s * t}}, [][]float64{{0, 0}, {0, 0}}, 0.0
	for i, row := range weights {
		for j, weight := range row {
			four[i][j] = f.Sample(int(top)+i, int(left)+j, raster.Zero)
			value += weight * four[i][j]
		}
	}
	return figure.Explanation{Result: value, Parts: []figure.Panel{
		windows.WindowPart("Four pixels of f", four, f.Max), windows.WeightsPart("Weights", weights),
		explain.Lines(
			figure.Textf("Rotated back by %v° about the centre, this pixel lies at (%v, %v).", degrees, real(from), imag(from)),
			figure.Textf("Bilinear interpolation between the four pixels around that point gives **%v**.", value),
		),
	}}
}
