package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var wavesLesson = &figure.Lesson{
	ID:    "waves",
	Title: "Images as waves",
	Goal:  "Describe an image as a sum of sinusoids, and read their frequencies and directions from its spectrum.",
	Topic: "The 2-D discrete Fourier transform and its inverse",
	Terms: []string{
		"Fourier transform", "DFT", "IDFT", "FFT", "spectrum", "sinusoid", "basis", "spatial frequency", "magnitude",
		"phase", "log display", "phase swap", "reconstruction", "draw", "Fourier spectrum", "phase angle",
	},
	Figures: []*figure.Figure{wavesSingle(), wavesRebuild(), wavesParts(), wavesSwap(), wavesDraw()},
	Cover:   figure.Cover{Figure: "rebuild", Name: "sum", Set: figure.Settings{"count": "12"}},
}

// cosine is the wave amplitude·cos(2π(ux/M + vy/N) + phase) on a grid of M×N.
type cosine struct {
	u, v, M, N       int
	amplitude, phase float64
}

func (c cosine) angle(x, y int) float64 {
	return 2*math.Pi*(float64(c.u*x)/float64(c.M)+float64(c.v*y)/float64(c.N)) + c.phase
}

func (c cosine) at(x, y int) float64 { return c.amplitude * math.Cos(c.angle(x, y)) }

// image draws the wave as a product of turns down and across, which spares a cosine for each pixel.
func (c cosine) image(top int) *raster.Image {
	wave, across := raster.New(c.M, c.N, 1, top), make([]complex128, c.N)
	for y := range across {
		across[y] = fourier.Factor(-c.v*y, c.N)
	}
	for x := range c.M {
		down, row := cmplx.Rect(c.amplitude, c.angle(x, 0)), wave.Row(x)
		for y := range row {
			row[y] = float32(real(down * across[y]))
		}
	}
	return wave
}

func (c cosine) explain(at figure.Pixel) figure.Explanation {
	const degrees = 180 / math.Pi
	angle, value := degrees*c.angle(at.X, at.Y), c.at(at.X, at.Y)
	return explain.Worked(value,
		spectra.DescribeWave(c.u, c.v, c.M, c.N),
		figure.Textf("Angle = 360° × (%d × %d/%d + %s × %d/%d) + %s° = %v°",
			c.u, at.X, c.M, explain.Operand(float64(c.v)), at.Y, c.N, explain.Operand(degrees*c.phase), angle),
		figure.Textf("%v × cos %v° = **%v**", c.amplitude, angle, value),
	)
}

// mirrorMark points out the bin opposite (u, v).
func mirrorMark(u, v int) figure.Mark {
	return figure.Mark{Shape: figure.Dot, X: float64(-u), Y: float64(-v), Label: "mirror", Ink: figure.Third}
}

// binSliders returns the two coordinates of a bin within reach of DC.
func binSliders(uID, vID, suffix string, reach, u, v float64) (down, across figure.Slider) {
	down = figure.Slider{ID: uID, Label: "u" + suffix, Unit: "cycles down", Min: -reach, Max: reach, Step: 1, Default: u}
	across = figure.Slider{ID: vID, Label: "v" + suffix, Unit: "cycles across", Min: -reach, Max: reach, Step: 1, Default: v}
	return down, across
}

func wavesSingle() *figure.Figure {
	const size, reach = 128, 12
	down, across := binSliders("u", "v", "", reach, 2, 5)
	phase := figure.Slider{ID: "phase", Label: "Phase φ", Unit: "degrees", Min: -180, Max: 180, Step: 5, Play: true}
	width := figure.Slider{ID: "n", Label: "Columns N", Min: size, Max: 2 * size, Step: size / 4, Default: size}
	return &figure.Figure{
		ID:       "wave",
		Title:    "One point of the spectrum is one sinusoid",
		Controls: []figure.Control{down, across, phase, width},
		Columns:  3,
		Probe:    &figure.Probe{Name: "wave", X: 40, Y: 30},
		Tries:    []figure.Try{wavesDirection, wavesOblong},
		Run: func(in *figure.Input) figure.Result {
			c := cosine{
				u: down.Int(in), v: across.Int(in), M: size, N: width.Int(in),
				amplitude: 100, phase: phase.Get(in) * math.Pi / 180,
			}
			wave := c.image(255)
			spectrum := reframed(spectrumPanel(in, "Spectrum |F|", wave), func(im *figure.Image) {
				im.Window = around(wave, reach)
			})
			spectrum.ID, spectrum.Note = "spectrum", "Drag the point. Its mirror point follows."
			spectrum.Handles = []figure.Handle{figure.DragPoint(down, across)}
			spectrum.Marks = []figure.Mark{
				{Shape: figure.AtX, Label: "u = 0", Ink: figure.Muted},
				{Shape: figure.AtY, Label: "v = 0", Ink: figure.Muted}, mirrorMark(c.u, c.v),
			}
			frequency, period := math.Hypot(float64(c.u)/float64(c.M), float64(c.v)/float64(c.N)), "none"
			if frequency > 0 {
				period = figure.Textf("%s pixels", figure.Rounded(1/frequency, 1))
			}
			return figure.Result{
				Panels: []figure.Panel{
					spectrum,
					{
						ID: "wave", Title: "The sinusoid", Main: true,
						Content: figure.Image{Data: wave, Display: figure.Signed, Low: -c.amplitude, High: c.amplitude},
						Explain: c.explain,
					},
					show.Plot("Profiles of the sinusoid", "position (pixels)", "value",
						show.Discrete("top row", figure.Line, figure.Accent,
							0, c.N, func(y int) float64 { return c.at(0, y) }),
						show.Discrete("left column", figure.Line, figure.Second,
							0, size, func(x int) float64 { return c.at(x, 0) })).Named("profiles"),
				},
				Readouts: []figure.Readout{
					{ID: "frequency", Label: "Cycles per pixel", Value: figure.Number(frequency)},
					{ID: "period", Label: "Period", Value: period},
				},
			}
		},
	}
}

// degreesOf returns the angle of z in (−180°, 180°]. An angle within rounding
// error of a half turn counts as +180°, and that of 0 as 0°.
func degreesOf(z complex128) float64 {
	if z == 0 {
		return 0
	}
	angle := cmplx.Phase(z) * 180 / math.Pi
	if angle < -179.999 {
		return 180
	}
	return angle
}

// phaseImage shows the angle of a complex value at every bin of f's spectrum, centred.
func phaseImage(f *raster.Image, value func(u, v int) complex128) figure.Image {
	angles := raster.FromFunc(f.Rows, f.Cols, 180, func(row, col int) float64 {
		return degreesOf(value(row-f.Rows/2, col-f.Cols/2))
	})
	return figure.Image{Data: angles, Display: figure.Signed, Low: -180, High: 180, Bins: true, Centered: true}
}

func wavesParts() *figure.Figure {
	picture := figure.Picture{Default: "brick", MaxSide: 512}
	white := figure.Slider{
		ID: "white", Label: "White on the linear scale", Unit: "% of DC", Min: 0.1, Max: 100, Step: 0.1, Default: 3, Log: true,
	}
	return &figure.Figure{
		ID:       "parts",
		Title:    "Three views of one spectrum",
		Controls: []figure.Control{white, picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "log", X: 0, Y: 14},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			middle := around(f, 80)
			logarithm := reframed(show.Noted(spectrumPanel(in, "|F|, log scale", f), middleNote),
				func(im *figure.Image) { im.Window = middle })
			dc := math.Abs(f.Mean()) * float64(len(f.Pix))
			linear := reframed(show.Titled("|F|, linear scale", logarithm), func(im *figure.Image) {
				im.Display, im.Low, im.High = figure.Clipped, 0, math.Ceil(dc*white.Get(in)/100)
			})
			linear.ID, logarithm.ID, logarithm.Main = "linear", "log", true
			spectrum := logarithm.Content.(figure.Image).Data
			power := figure.Memo(in, "power", func() float64 { return raster.MSE(spectrum, spectrum.Blank()) * float64(len(f.Pix)) }, f)
			phase := figure.Memo(in, "phase", func() figure.Image { return phaseImage(f, fourier.Transform(f).At) }, f)
			phase.Window = middle
			return figure.Result{
				Panels: []figure.Panel{inputPanel(f), linear, logarithm, {
					ID: "phase", Title: "Phase in degrees", Note: middleNote, Content: phase,
					Explain: func(at figure.Pixel) figure.Explanation {
						F := coefficient(f, float64(at.X), float64(at.Y))
						return explain.Then(explainBin(f, at.X, at.Y), degreesOf(F),
							figure.Textf("φ = atan2(%v, %v) = **%v°**", imag(F), real(F), degreesOf(F)))
					},
				}},
				Readouts: []figure.Readout{
					{ID: "dc", Label: "DC", Value: figure.Rounded(dc, 0)},
					{ID: "mean", Label: "Mean of |F|", Value: figure.Rounded(spectrum.Mean(), 0)},
					{ID: "power", Label: "Power at DC", Value: explain.Percent(dc * dc / math.Max(power, 1e-9))},
				},
				Steps: []ops.Step{{Op: "spectrum", Params: map[string]any{"part": "magnitude"}}},
			}
		},
	}
}

func wavesSwap() *figure.Figure {
	first := figure.Picture{Label: "Picture A", Default: "camera", MaxSide: 512}
	second := figure.Picture{ID: "other", Label: "Picture B", Default: "coins", MaxSide: 512}
	return &figure.Figure{
		ID:       "swap",
		Title:    "Swap the phases of two pictures",
		Controls: []figure.Control{first, second},
		Columns:  4,
		Run: func(in *figure.Input) figure.Result {
			a := first.Get(in)
			b := adapt.WithWhite(raster.Resize(second.Get(in), a.Rows, a.Cols), a.Max)
			A, B := fourier.Transform(a), fourier.Transform(b)
			panels := []figure.Panel{
				show.Original("Picture A", a).Named("a"), show.Original("Picture B, at the size of A", b).Named("b"),
				show.Main(hybridPanel("A", A, "B", B).Named("phase-of-b")), hybridPanel("B", B, "A", A).Named("phase-of-a"),
			}
			return figure.Result{Panels: panels}
		},
	}
}

// hybridPanel shows the picture whose waves have one spectrum's magnitudes and another's phases.
func hybridPanel(sizeName string, sizes fourier.Spectrum, phaseName string, phases fourier.Spectrum) figure.Panel {
	G, wanted, had := fourier.Spectrum{Re: sizes.Re.Blank(), Im: sizes.Re.Blank()}, sizes.Magnitude(), phases.Magnitude()
	for i, length := range wanted.Pix {
		G.Re.Pix[i] = length // an empty bin has the phase 0
		if had.Pix[i] > 0 {
			G.Re.Pix[i], G.Im.Pix[i] = length*phases.Re.Pix[i]/had.Pix[i], length*phases.Im.Pix[i]/had.Pix[i]
		}
	}
	return figure.Panel{
		Title:   figure.Textf("Magnitude of %s, phase of %s", sizeName, phaseName),
		Content: figure.Image{Data: G.Inverse().Re},
		Explain: func(at figure.Pixel) figure.Explanation {
			return explainWaveSum(G, at,
				figure.Textf("Each bin takes its magnitude from %s and its phase from %s.", sizeName, phaseName),
				figure.Textf("For example, G(0, 1) has the magnitude %v and the phase %v°.",
					cmplx.Abs(sizes.At(0, 1)), degreesOf(phases.At(0, 1))),
			)
		},
	}
}

const smallDisc, largeDisc = "4,128,128", "20,128,128"

func wavesDraw() *figure.Figure {
	const size = 256
	strokes := figure.Strokes{ID: "drawing", Label: "Drawing", Default: "5,160,80,96,176"}
	brush := figure.Slider{ID: "brush", Label: "Brush radius", Unit: "pixels", Min: 1, Max: 30, Step: 1, Default: 5}
	over := figure.Switch{ID: "over", Label: "Draw on a picture"}
	picture := figure.Picture{Default: "cell", When: over.Is(true)}
	drawing := func(label, spelled string) figure.Preset {
		return figure.Preset{Label: label, Set: figure.Settings{strokes.ID: spelled}}
	}
	presets := figure.Presets{Label: "Drawings to start from", Options: []figure.Preset{
		drawing("Dot", smallDisc), drawing("Disc", largeDisc), drawing("Two dots", "4,128,116;4,128,140"),
		drawing("Triangle", "3,180,60,180,196,62,128,180,60"),
	}}
	return &figure.Figure{
		ID:       "draw",
		Title:    "Draw, and watch the spectrum",
		Controls: []figure.Control{strokes, brush, presets, over, picture},
		Columns:  2,
		Probe:    &figure.Probe{Name: "spectrum", X: 18, Y: 12},
		Tries:    []figure.Try{wavesLargerDisc},
		Run: func(in *figure.Input) figure.Result {
			source, onPicture := picture.Get(in), over.Get(in)
			f := figure.Memo(in, "paper", func() *raster.Image {
				if onPicture {
					return raster.Resize(source, size, size)
				}
				return raster.New(size, size, 1, 255)
			}, source, onPicture).Clone()
			// A soft brush has no staircase along its edge, which would add streaks of its own.
			for i, ink := range spatial.Gaussian(strokes.Mask(in, size, size, false), 1, 0, raster.Replicate).Pix {
				f.Pix[i] += ink * (float32(f.Max) - f.Pix[i])
			}
			canvas, spectrum := show.Original("Your drawing", f).Named("drawing"), spectrumPanel(in, "Spectrum |F|", f).Named("spectrum")
			if onPicture && (source.Rows != size || source.Cols != size) {
				canvas.Note = figure.Textf("The picture is resized to %d × %d.", size, size)
			}
			canvas.Handles, canvas.Main = []figure.Handle{figure.Paint(strokes, brush)}, true
			return figure.Result{Panels: []figure.Panel{canvas, spectrum}}
		},
	}
}
