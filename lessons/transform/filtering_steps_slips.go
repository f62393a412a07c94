package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// program is the seven steps with an ideal low-pass, done literally, so that
// they can be done slightly wrong.
type program struct {
	d0 float64
	// extra is added to 2M and 2N, and offset to both coordinates of H's centre.
	extra, offset int

	H    *raster.Image
	G, g fourier.Spectrum
}

// transform does the steps that come before H.
func (p program) transform(f *raster.Image) fourier.Spectrum {
	return fourier.Transform(fourier.Checkerboard(f.Region(0, 0, 2*f.Rows+p.extra, 2*f.Cols+p.extra, raster.Zero)))
}

func (p program) run(in *figure.Input, f *raster.Image) program {
	return p.filter(f, figure.Memo(in, figure.Textf("F %d", p.extra), func() fourier.Spectrum { return p.transform(f) }, f))
}

func (p program) filter(f *raster.Image, F fourier.Spectrum) program {
	P, Q := F.Re.Rows, F.Re.Cols
	reach := int(p.d0) + 2 // H is 0 beyond it, even when off centre
	disc := raster.FromFunc(2*reach+1, 2*reach+1, 1, func(u, v int) float64 { return p.gain(u-reach, v-reach) })
	p.H = disc.Region(reach-P/2, reach-Q/2, P, Q, raster.Zero)
	p.G = fourier.Spectrum{Re: raster.Multiply(nil, F.Re, p.H), Im: raster.Multiply(nil, F.Im, p.H)}
	inverse := p.G.Inverse()
	finish := func(part *raster.Image) *raster.Image {
		return fourier.Checkerboard(part.Region(0, 0, f.Rows, f.Cols, raster.Zero))
	}
	p.g = fourier.Spectrum{Re: finish(inverse.Re), Im: finish(inverse.Im)}
	return p
}

// gain is H at an offset from the middle bin.
func (p program) gain(u, v int) float64 {
	if u, v = u-p.offset, v-p.offset; float64(u*u+v*v) <= p.d0*p.d0 {
		return 1
	}
	return 0
}

// pixel returns the complex result at one pixel, and the lines that lead to it.
func (p program) pixel(at figure.Pixel) (complex128, []string) {
	sum := inverseAt(p.G, at.X, at.Y)
	g := sum * complex(sign(at.X, at.Y), 0)
	waves := math.Round(p.H.Mean() * float64(len(p.H.Pix)))
	return g, []string{
		figure.Textf("H keeps %v bins: (1/PQ) Σ H·F·e^{j2π(ux/P + vy/Q)} = %v",
			waves, complex(real(sum), math.Round(100*imag(sum))/100)),
		figure.Textf("Un-centring multiplies that by (−1)^{%d + %d} = %v.", at.X, at.Y, sign(at.X, at.Y)),
	}
}

func (p program) resultPanel(title string) figure.Panel {
	return figure.Panel{Title: title, Content: figure.Image{Data: p.g.Re}, Explain: func(at figure.Pixel) figure.Explanation {
		g, lines := p.pixel(at)
		return explain.Worked(real(g), append(lines, figure.Textf("The real part is **%v**.", real(g)))...)
	}}
}

func (p program) imaginaryPanel() figure.Panel {
	return figure.Panel{
		ID: "imaginary", Title: "Imaginary part, as built", Content: figure.Image{Data: p.g.Im, Display: figure.Signed},
		Explain: func(at figure.Pixel) figure.Explanation {
			g, lines := p.pixel(at)
			return explain.Worked(imag(g),
				append(lines, figure.Textf("The imaginary part is **%v**. It is 0 when H is symmetric about DC.", imag(g)))...)
		},
	}
}

func (p program) transferPanel(title string, radius figure.Slider) figure.Panel {
	reach, dc := int(radius.Max)+3, float64(p.extra)/2
	return figure.Panel{
		Title:   title,
		Content: figure.Image{Data: p.H, Bins: true, Centered: true, Window: around(p.H, reach)},
		Marks:   []figure.Mark{{Shape: figure.AtX, X: dc, Label: "DC"}, {Shape: figure.AtY, Y: dc}},
		Explain: func(at figure.Pixel) figure.Explanation {
			u, v, middle := p.H.Rows/2+at.X, p.H.Cols/2+at.Y, [2]int{p.H.Rows/2 + p.offset, p.H.Cols/2 + p.offset}
			distance := math.Hypot(float64(u-middle[0]), float64(v-middle[1]))
			return explain.Worked(p.gain(at.X, at.Y),
				figure.Textf("DC is at (%v, %v), and H is centred on (%d, %d).",
					float64(p.H.Rows)/2, float64(p.H.Cols)/2, middle[0], middle[1]),
				figure.Textf("D = √((%d − %d)^{2} + (%d − %d)^{2}) = %v", u, middle[0], v, middle[1], distance),
				figure.Textf("H = (1 if %v ≤ %v, else 0) = **%v**", distance, p.d0, p.gain(at.X, at.Y)),
			)
		},
	}
}

func stepsSlips() *figure.Figure {
	picture := figure.Picture{Default: "shapes", MaxSide: 96}
	radius := figure.Slider{ID: "radius", Label: "Ideal cutoff D_{0}", Unit: "bins", Min: 1, Max: 16, Step: 1, Default: 12}
	fromOne := figure.Switch{ID: "from-one", Label: "Count from 1, centre H on P/2", Slip: true, Default: true}
	oddGrid := figure.Switch{ID: "odd-grid", Label: "Pad to 2M + 1", Slip: true}
	return &figure.Figure{
		ID:       "slips",
		Title:    "A filter whose centre is not on DC",
		Controls: []figure.Control{radius, picture, fromOne, oddGrid},
		Columns:  4,
		Numbered: []string{"transfer", "result", "difference", "built-transfer", "built", "imaginary"},
		Tries:    []figure.Try{stepsOddGrid},
		Run: func(in *figure.Input) figure.Result {
			f, yours := picture.Get(in), program{d0: radius.Get(in)}
			right := yours.run(in, f)
			if fromOne.Get(in) {
				yours.offset = -1
			}
			if oddGrid.Get(in) {
				yours.extra = 1
			}
			yours = yours.run(in, f)
			difference := raster.Mix(1, yours.g.Re, -1, right.g.Re)
			input, transfer := inputPanel(f), right.transferPanel("H, centred on DC", radius).Named("transfer")
			input.Tall, transfer.Handles = true, []figure.Handle{figure.DragRing(radius)}
			panels := []figure.Panel{
				input, transfer,
				right.resultPanel("The right result").Named("result"),
				{
					ID: "difference", Title: "Difference of the results",
					Content: figure.Image{Data: difference, Display: figure.Signed},
					Explain: func(at figure.Pixel) figure.Explanation {
						got, _ := yours.pixel(at)
						want, _ := right.pixel(at)
						return explain.Worked(real(got-want), figure.Textf("As built − right = %v − %s = **%v**",
							real(got), explain.Operand(real(want)), real(got-want)))
					},
				},
			}
			for _, built := range []figure.Panel{
				yours.transferPanel("H as built", radius).Named("built-transfer"),
				show.Main(yours.resultPanel("Result, as built").Named("built")), yours.imaginaryPanel(),
			} {
				built.Slip = fromOne.Get(in) || oddGrid.Get(in)
				panels = append(panels, built)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "error", Label: "Largest difference", Value: figure.Rounded(show.Largest(difference), 2)},
				{ID: "imaginary", Label: "Largest imaginary part", Value: figure.Rounded(show.Largest(yours.g.Im), 2)},
			}}
		},
	}
}
