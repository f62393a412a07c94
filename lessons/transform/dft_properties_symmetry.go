package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func propertyPeriodicity() *figure.Figure {
	const tileSide, tiles = 128, 3
	picture := figure.Picture{Default: "cell", MaxSide: tileSide}
	top := figure.Slider{ID: "top", Label: "Top of the window", Unit: "periods", Max: tiles - 1, Step: 0.01, Default: 1}
	left := figure.Slider{ID: "left", Label: "Left of the window", Unit: "periods", Max: tiles - 1, Step: 0.01, Default: 1}
	return &figure.Figure{
		ID:       "periodicity",
		Title:    "The image and its spectrum are periodic",
		Controls: []figure.Control{top, left, picture},
		Columns:  3,
		Probe:    &figure.Probe{Name: "spectra", X: 262, Y: 10},
		Tries:    []figure.Try{propertyWindow},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			M, N := f.Rows, f.Cols
			F := figure.Memo(in, "F", func() *raster.Image { return fourier.Transform(f).Magnitude() }, f)
			spectrum := func(title string, r raster.Rect) figure.Panel {
				im := logSpectrum(F.Region(r.X, r.Y, r.Rows, r.Cols, raster.Wrap), f)
				im.Centered = false
				return figure.Panel{Title: title, Content: im, Explain: func(at figure.Pixel) figure.Explanation {
					u, v := r.X+at.X, r.Y+at.Y
					return withLines(explainBin(f, signed(u, M), signed(v, N)),
						figure.Textf("The periods are %d and %d, so F(%d, %d) = F(%d, %d).",
							M, N, u, v, signed(u, M), signed(v, N)))
				}}
			}
			cut := raster.Rect{
				X: int(math.Round(top.Get(in) * float64(M))), Y: int(math.Round(left.Get(in) * float64(N))), Rows: M, Cols: N,
			}
			floor, window := spectrum("|F|, repeated", raster.Rect{Rows: tiles * M, Cols: tiles * N}), spectrum("|F| in the window", cut)
			floor.Marks = []figure.Mark{show.Box(cut, figure.Accent)}
			floor.Handles = []figure.Handle{figure.DragPoint(top, left).Scaled(float64(M), float64(N))}
			floor.ID, floor.Main, window.ID = "spectra", true, "window"
			return figure.Result{Panels: []figure.Panel{{
				ID: "tiles", Title: "f, repeated", Content: figure.Image{Data: f.Region(0, 0, tiles*M, tiles*N, raster.Wrap)},
				Explain: func(at figure.Pixel) figure.Explanation { return explainCopy(f, at.X, at.Y) },
			}, floor, window}}
		},
	}
}

func propertyEvenOdd() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	return &figure.Figure{
		ID:       "even-odd",
		Title:    "Every image is an even part plus an odd part",
		Controls: []figure.Control{picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "product", X: 120, Y: 140},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			opposite := raster.FromFunc(f.Rows, f.Cols, f.Max, func(x, y int) float64 { return f.Sample(-x, -y, raster.Wrap) })
			even, odd := raster.Mix(0.5, f, 0.5, opposite), raster.Mix(0.5, f, -0.5, opposite)
			product := raster.Multiply(nil, even, odd)
			var above, below float64
			for _, value := range product.Pix {
				if value > 0 {
					above += float64(value)
				} else {
					below += float64(value)
				}
			}
			part := func(id, title string, stage int, data *raster.Image, display figure.Display) figure.Panel {
				return figure.Panel{
					ID: id, Title: title, Main: id == "product", Content: figure.Image{Data: data, Display: display},
					Explain: func(at figure.Pixel) figure.Explanation { return explainParts(f, at, stage) },
				}
			}
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f), part("even", "Even part f_{e}", 0, even, figure.Clipped),
					part("odd", "Odd part f_{o}", 1, odd, figure.Signed), part("product", "Product f_{e}·f_{o}", 2, product, figure.Signed),
				},
				Readouts: []figure.Readout{
					{ID: "above", Label: "Positive products", Value: figure.Rounded(above, 0)},
					{ID: "below", Label: "Negative products", Value: figure.Rounded(below, 0)},
					{ID: "sum", Label: "Sum", Value: figure.Rounded(above+below, 0)},
				},
			}
		},
	}
}

// explainParts works out the even part, the odd part or their product, by stage.
func explainParts(f *raster.Image, at figure.Pixel, stage int) figure.Explanation {
	x, y := (f.Rows-at.X)%f.Rows, (f.Cols-at.Y)%f.Cols
	here, there := f.At(at.X, at.Y), f.At(x, y)
	even, odd := (here+there)/2, (here-there)/2
	lines := []string{
		figure.Textf("f(%d, %d) = %v, and opposite it f(%d, %d) = %v.", at.X, at.Y, here, x, y, there),
		figure.Textf("f_{e} = (%s) / 2 = **%v**", explain.Sum(here, there), even),
		figure.Textf("f_{o} = (%v − %s) / 2 = **%v**", here, explain.Operand(there), odd),
		figure.Textf("f_{e}·f_{o} = **%v**, and the opposite pixel cancels it with %v.", even*odd, -even*odd),
	}
	explanation := explain.Worked([]float64{even, odd, even * odd}[stage], lines[:stage+2]...)
	opposite := []figure.Mark{{Shape: figure.Dot, X: float64(x), Y: float64(y), Label: "opposite", Ink: figure.Third}}
	explanation.Marks = map[string][]figure.Mark{"input": opposite, "even": opposite, "odd": opposite, "product": opposite}
	return explanation
}

func propertyConjugate() *figure.Figure {
	const reach = 8
	picture := figure.Picture{Default: "coins", MaxSide: 512}
	down, across := binSliders("u", "v", "", reach, 4, 1)
	return &figure.Figure{
		ID:       "conjugate",
		Title:    "A bin and its mirror bin, for a real image",
		Controls: []figure.Control{down, across, picture},
		Columns:  3,
		Probe:    &figure.Probe{Name: "imaginary", X: -4, Y: -1},
		Run: func(in *figure.Input) figure.Result {
			f, u, v := picture.Get(in), down.Int(in), across.Int(in)
			F := figure.Memo(in, "F", func() fourier.Spectrum { return fourier.Transform(f).Shift() }, f)
			// DC would leave all else grey, so the scale is a twentieth of it.
			limit := math.Ceil(show.Largest(F.Re) / 20)
			part := func(id, title string, data *raster.Image, of func(complex128) float64) figure.Panel {
				return figure.Panel{
					ID: id, Title: title, Main: id == "imaginary", Note: middleNote,
					Content: figure.Image{
						Data: data, Display: figure.Signed, Low: -limit, High: limit,
						Bins: true, Centered: true, Window: around(f, reach),
					},
					Handles: []figure.Handle{figure.DragPoint(down, across)}, Marks: []figure.Mark{mirrorMark(u, v)},
					Explain: func(at figure.Pixel) figure.Explanation {
						here := coefficient(f, float64(at.X), float64(at.Y))
						return explain.Worked(of(here),
							figure.Textf("F(%d, %d) = Σ f(x, y)·e^{−j2π(ux/M + vy/N)} = %v", at.X, at.Y, here),
							figure.Textf("In F(%d, %d) every exponent has the opposite sign, which gives %v.",
								-at.X, -at.Y, coefficient(f, float64(-at.X), float64(-at.Y))),
							figure.Textf("This panel shows **%v**.", of(here)),
						)
					},
				}
			}
			bin := func(id string, u, v int) figure.Readout {
				z := F.At(f.Rows/2+u, f.Cols/2+v)
				return figure.Readout{
					ID: id, Label: figure.Textf("F(%d, %d)", u, v),
					Value: figure.Complex(complex(math.Round(real(z)), math.Round(imag(z)))),
				}
			}
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f),
					part("real", "Real part of F", F.Re, func(z complex128) float64 { return real(z) }),
					part("imaginary", "Imaginary part of F", F.Im, func(z complex128) float64 { return imag(z) }),
				},
				Readouts: []figure.Readout{bin("bin", u, v), bin("mirror", -u, -v)},
				Steps:    []ops.Step{{Op: "spectrum", Params: map[string]any{"part": "imaginary"}}},
			}
		},
	}
}
