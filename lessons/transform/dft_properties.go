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
	Goal:  "Predict what moving, turning or mirroring an image does to its spectrum.",
	Terms: []string{
		"sampling interval", "frequency resolution", "Nyquist", "translation", "shift theorem", "modulation", "rotation",
		"periodicity", "even", "odd", "conjugate symmetry", "Hermitian",
	},
	Figures: []*figure.Figure{
		propertySpacing(), propertyTranslation(), propertyModulation(), propertyRotation(),
		propertyPeriodicity(), propertyEvenOdd(), propertyConjugate(),
	},
	Cover: figure.Cover{Figure: "rotation", Panel: 3},
}

// propertySide keeps two or three float64 transforms within a slider's frame.
const propertySide = 256

func propertySpacing() *figure.Figure {
	const slow, fast = 1, 1.25 // cycles per mm
	count := figure.Slider{ID: "m", Label: "Samples M", Min: 8, Max: 128, Step: 8, Default: 64}
	interval := figure.Slider{ID: "dt", Label: "Interval ΔT", Unit: "mm", Min: 0.1, Max: 0.4, Step: 0.005, Default: 0.25}
	signal := func(t float64) float64 { return math.Cos(2*math.Pi*slow*t) + math.Cos(2*math.Pi*fast*t) }
	return &figure.Figure{
		ID:       "spacing",
		Title:    "The length of the record sets the spacing of the bins",
		Controls: []figure.Control{count, interval},
		Columns:  2,
		Aspect:   1.8,
		Tries: []figure.Try{{
			Do:  "Take only 16 samples",
			See: "The record is 4 mm long, so the bins are 0.25 cycles per mm apart. The two waves fall in neighbouring bins, with no gap left to tell them apart.",
			Set: figure.Settings{"m": "16"},
		}},
		Run: func(in *figure.Input) figure.Result {
			M, dt := count.Int(in), interval.Get(in)
			length := float64(M) * dt
			taken := figure.Sampled("samples", figure.Accent, 0, length-dt, M, signal)
			F := lineSpectrum(taken.Y)
			bins := show.Discrete("", figure.Stems, figure.Accent, 0, M/2+1, func(u int) float64 { return F[u] })
			for u := range bins.X {
				bins.X[u] /= length
			}
			taken.Style = figure.Dots
			return figure.Result{
				Panels: []figure.Panel{
					show.Plot("Two waves, of 1 and 1.25 cycles per mm", "position (mm)", "f",
						figure.Sampled("signal", figure.Muted, 0, length, 8*M, signal), taken),
					show.Plot("Bins 0 to M/2 of the DFT", "frequency u·Δu (cycles per mm)", "|F|", bins),
				},
				Readouts: []figure.Readout{
					{ID: "length", Label: "Length M·ΔT", Value: figure.Textf("%v mm", length)},
					{ID: "du", Label: "Δu = 1/(M·ΔT)", Value: figure.Textf("%v per mm", 1/length)},
					{ID: "highest", Label: "Highest, 1/(2ΔT)", Value: figure.Textf("%v per mm", 1/(2*dt))},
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
		Title:    "Moving the image changes only the phase",
		Controls: []figure.Control{picture, down, across},
		Columns:  4,
		Probe:    &figure.Probe{Panel: 3, X: 2, Y: 3},
		Run: func(in *figure.Input) figure.Result {
			f, x0, y0 := picture.Get(in), down.Int(in), across.Int(in)
			g := f.Region(-x0, -y0, f.Rows, f.Cols, raster.Wrap)
			F, G := figure.Memo(in, "F", func() fourier.Spectrum { return fourier.Transform(f) }, f), fourier.Transform(g)
			turn := phaseChange(F, G)
			turn.Window = around(f, 16)
			return figure.Result{Panels: []figure.Panel{
				{
					Title: "Moved image g", Note: "Drag its corner.", Content: figure.Image{Data: g},
					Handles: []figure.Handle{figure.DragPoint(down, across)},
					Explain: func(at figure.Pixel) figure.Explanation { return explainCopy(f, at.X-x0, at.Y-y0) },
				},
				spectrumPanel(in, "|F| before the move", f), spectrumPanel(in, "|G| after it", g),
				{
					Title: "Phase change (°)", Note: "the middle of the spectrum", Content: turn,
					Explain: func(at figure.Pixel) figure.Explanation {
						before := coefficient(f, float64(at.X), float64(at.Y))
						after := coefficient(g, float64(at.X), float64(at.Y))
						if before == 0 {
							return explain.Worked(0, "This bin is empty, so it has no phase to change: **0**.")
						}
						angle := -360 * (float64(at.X*x0)/float64(f.Rows) + float64(at.Y*y0)/float64(f.Cols))
						change := degreesOf(cmplx.Rect(1, angle*math.Pi/180))
						return explain.Worked(change,
							figure.Textf("Before: length %v at %v°.", cmplx.Abs(before), degreesOf(before)),
							figure.Textf("After: length %v at %v°.", cmplx.Abs(after), degreesOf(after)),
							figure.Textf("−360° × (%d × %d/%d + %s × %d/%d) = %v°",
								at.X, x0, f.Rows, explain.Operand(float64(at.Y)), y0, f.Cols, angle),
							figure.Textf("Leaving out whole turns, that is **%v°**.", change),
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
		Title:    "Multiplying by a wave moves the spectrum",
		Controls: []figure.Control{picture, down, across, unscaled},
		Columns:  4,
		Probe:    &figure.Probe{Panel: 3, X: -16, Y: 40},
		Tries: []figure.Try{{
			Do:  "Leave out /M and /N",
			See: "The exponent is then a whole number of turns at every pixel, so the “wave” is 1 everywhere and nothing moves.",
			Set: figure.Settings{"unscaled": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, u0, v0 := picture.Get(in), down.Int(in), across.Int(in)
			right := modulated(f, u0, v0)
			right[1].Note, right[1].Handles = "Drag DC.", []figure.Handle{figure.DragPoint(down, across)}
			before := []figure.Panel{show.Original("Image f", f), spectrumPanel(in, "Spectrum |F|", f)}
			if !unscaled.Get(in) {
				return figure.Result{Panels: append(before, right...)}
			}
			// e^(j2π(u0·x + v0·y)) is the wave of u0·M cycles down and v0·N across.
			wrong := modulated(f, u0*f.Rows, v0*f.Cols)
			wrong[0].Title, wrong[1].Title, wrong[0].Slip, wrong[1].Slip = "Without /M and /N", "Its unmoved spectrum", true, true
			return figure.Result{Panels: append(wrong, right...)}
		},
	}
}

// modulated shows f·e^(j2π(u0·x/M + v0·y/N)) and its spectrum.
func modulated(f *raster.Image, u0, v0 int) []figure.Panel {
	re := cosine{u: u0, v: v0, M: f.Rows, N: f.Cols, amplitude: 1}
	im := re
	im.phase = -math.Pi / 2
	g := fourier.Spectrum{Re: raster.Multiply(nil, f, re.image(f.Max)), Im: raster.Multiply(nil, f, im.image(f.Max))}
	return []figure.Panel{
		{
			Title: "f × wave, real part", Content: figure.Image{Data: g.Re, Display: figure.Signed},
			Explain: func(at figure.Pixel) figure.Explanation {
				return timesWave(f, re.explain(at), at)
			},
		},
		{
			Title: "Its spectrum |G|", Content: logSpectrum(fourier.Shift(g.Forward().Magnitude()), f),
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
	return &figure.Figure{
		ID:       "rotation",
		Title:    "Turning the image turns the spectrum",
		Controls: []figure.Control{picture, angle},
		Columns:  4,
		Probe:    &figure.Probe{Panel: 2, X: 128, Y: 137},
		Tries: []figure.Try{{
			Do:  "Turn the bricks by 45°",
			See: "The fan of streaks from the mortar lines turns by 45° too, and in the same direction.",
			Set: figure.Settings{"image": "brick", "angle": "45"},
		}},
		Run: func(in *figure.Input) figure.Result {
			source, degrees := picture.Get(in), angle.Get(in)
			f := figure.Memo(in, "disc", func() *raster.Image { return fadedDisc(source) }, source)
			g := raster.Rotate(f, degrees, raster.Zero)
			nearDC := func(im *figure.Image) { im.Window = around(f, f.Rows/4) }
			return figure.Result{Panels: []figure.Panel{
				show.Noted(show.Original("Image f", f), "faded at the rim, to hide the frame"),
				reframed(spectrumPanel(in, "Spectrum of f", f), nearDC),
				{Title: "Turned image", Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
					return explainTurned(f, degrees, at)
				}},
				reframed(spectrumPanel(in, "Its spectrum", g), nearDC),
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
			figure.Textf("Turned back by %v° about the centre, this pixel lies at (%v, %v).", degrees, real(from), imag(from)),
			figure.Textf("The four pixels around that, weighted by nearness, give **%v**.", value),
		),
	}}
}
