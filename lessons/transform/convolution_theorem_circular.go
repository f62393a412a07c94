package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// circular returns the inverse DFT of H·F, with f and h padded to P samples.
func circular(f, h []float64, P int) []float64 {
	padded := func(signal []float64) []complex128 {
		line := make([]float64, P)
		copy(line, signal)
		return lineDFT(line)
	}
	G, H := padded(f), padded(h)
	for u := range G {
		G[u] *= H[u]
	}
	g := make([]float64, P)
	for x, value := range fourier.InverseDFT([][]complex128{G})[0] {
		g[x] = real(value)
	}
	return g
}

func theoremWraparound() *figure.Figure {
	f := []float64{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 6, 6, 6, 6, 6}
	A := len(f)
	length := figure.Slider{ID: "b", Label: "Length of the kernel, B", Min: 1, Max: 12, Step: 1, Default: 6}
	grid := figure.Slider{
		ID: "p", Label: "Pad both to length P", Min: float64(A), Max: 32, Step: 1, Default: float64(A), Play: true,
	}
	return &figure.Figure{
		ID:       "wraparound",
		Title:    "What runs off the end comes back at the start",
		Controls: []figure.Control{length, grid},
		Columns:  2,
		Tries: []figure.Try{{
			Do:  "Pad to 21 samples",
			See: "That is A + B − 1 = 16 + 6 − 1. The tail now has room, and the two results agree. With one sample fewer, they do not.",
			Set: figure.Settings{"p": "21"},
		}},
		Run: func(in *figure.Input) figure.Result {
			B, P := length.Int(in), grid.Int(in)
			h, needed := spatial.BoxKernel(B).Scaled(float64(B))[0], A+B-1
			// Convolve centres the kernel on weight (B−1)/2, so f starts that much later.
			row := raster.FromRows([][]float64{f}, 255).Region(0, -(B-1)/2, 1, needed, raster.Zero)
			linear := show.RowSeries("", figure.Accent, spatial.Convolve(row, spatial.Kernel{h}, raster.Zero), 0).Y
			g := circular(f, h, P)
			stems := func(title string, top float64, values []float64, end int) figure.Panel {
				return figure.Panel{Title: title, Content: figure.Plot{
					X: figure.Axis{Label: "x", Min: -1, Max: grid.Max + 1}, Y: figure.Axis{Label: "value", Max: top},
					Series: []figure.Series{show.Discrete("", figure.Stems, figure.Third, 0, end, func(x int) float64 {
						if x < len(values) {
							return values[x]
						}
						return 0
					})},
				}}
			}
			panels := []figure.Panel{
				stems(figure.Textf("Signal f, of length A = %d", A), 7, f, P),
				stems("Kernel h, the mean of B samples", 1.2*h[0], h, P),
				stems("Linear: sliding h along f", 7, linear, needed), stems("Circular: the inverse DFT of H·F", 7, g, P),
			}
			panels[3].Main, panels[3].Handles = true, []figure.Handle{figure.DragX(grid)}
			if spill := float64(needed - P); spill > 0 {
				panels[2].Marks = []figure.Mark{
					{
						Shape: figure.Box, X: float64(P) - 0.5, Y: 7,
						X2: float64(needed) - 0.5, Label: "does not fit", Ink: figure.Second,
					},
				}
				panels[3].Marks = []figure.Mark{
					{Shape: figure.Box, X: -0.5, Y: 7, X2: spill - 0.5, Label: "lands here", Ink: figure.Second},
				}
			}
			worst := 0.0
			for x := range min(P, needed) {
				worst = math.Max(worst, math.Abs(g[x]-linear[x]))
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "needed", Label: "Length needed, A + B − 1", Value: figure.Textf("%d", needed)},
				{ID: "error", Label: "Largest difference", Value: figure.Rounded(worst, 3)},
			}}
		},
	}
}

// spike is a bin of a spectrum that is not empty.
type spike struct {
	u, v  int
	value complex128
}

// spikesOf lists the bins of H that are more than rounding error.
func spikesOf(H fourier.Spectrum) []spike {
	var spikes []spike
	lengths := H.Magnitude()
	floor := float32(1e-5 * show.Largest(lengths))
	for i, length := range lengths.Pix {
		if length > floor {
			u, v := signed(i/lengths.Cols, lengths.Rows), signed(i%lengths.Cols, lengths.Cols)
			spikes = append(spikes, spike{u, v, H.At(u, v)})
		}
	}
	return spikes
}

// convolveSpectra returns the circular convolution F ∗ H: a copy of F for each
// spike of H, moved there and scaled by it.
func convolveSpectra(F fourier.Spectrum, H []spike) fourier.Spectrum {
	G := fourier.Spectrum{Re: F.Re.Blank(), Im: F.Im.Blank()}
	for _, s := range H {
		re := F.Re.Region(-s.u, -s.v, F.Re.Rows, F.Re.Cols, raster.Wrap)
		im := F.Im.Region(-s.u, -s.v, F.Re.Rows, F.Re.Cols, raster.Wrap)
		G.Re = raster.Mix(1, G.Re, 1, raster.Mix(real(s.value), re, -imag(s.value), im))
		G.Im = raster.Mix(1, G.Im, 1, raster.Mix(real(s.value), im, imag(s.value), re))
	}
	return G
}

func theoremConverse() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 128}
	down, across := binSliders("u0", "v0", "_{0} of the stripes", 50, 12, 28)
	unscaled := figure.Switch{ID: "unscaled", Label: "No 1/MN", Slip: true}
	return &figure.Figure{
		ID:       "converse",
		Title:    "Multiplying images convolves their spectra",
		Controls: []figure.Control{picture, down, across, unscaled},
		Columns:  4,
		Probe:    &figure.Probe{Panel: 6, X: 12, Y: 28},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			MN := float64(len(f.Pix))
			wave := cosine{u: down.Int(in), v: across.Int(in), M: f.Rows, N: f.Cols, amplitude: 0.5}
			h := wave.image(1).Map(func(r float64) float64 { return r + 0.5 })
			explainStripes := func(at figure.Pixel) figure.Explanation {
				e := wave.explain(at)
				return explain.Then(e, 0.5+e.Result, figure.Textf("h = %s = **%v**", explain.Sum(0.5, e.Result), 0.5+e.Result))
			}
			g, spikes := raster.Multiply(nil, f, h), spikesOf(fourier.Transform(h))
			sum := fourier.Shift(convolveSpectra(fourier.Transform(f), spikes).Magnitude())
			H, direct := spectrumPanel(in, "Spectrum |H|", h), spectrumPanel(in, "|DFT of f·h|", g)
			H.Note, H.Handles = "Drag the spike.", []figure.Handle{figure.DragPoint(down, across)}
			for _, s := range spikes {
				H.Marks = append(H.Marks, figure.Mark{Shape: figure.Dot, X: float64(s.u), Y: float64(s.v), Ink: figure.Third})
			}
			convolved := func(title string, divisor float64) figure.Panel {
				panel := reframed(show.Titled(title, direct), func(im *figure.Image) {
					im.Data = raster.Mix(1/divisor, sum, 0, sum)
				})
				panel.Explain = func(at figure.Pixel) figure.Explanation { return explainConvolved(f, spikes, at, divisor) }
				return panel
			}
			right, last := convolved("|F ∗ H| / MN", MN), show.Titled("DC, both ways", explain.Lines(
				figure.Textf("Sum of f·h: **%v million**", g.Mean()*MN/1e6),
				figure.Textf("F ∗ H at (0, 0): %v million", sum.At(f.Rows/2, f.Cols/2)/1e6),
				figure.Textf("÷ MN = %v: **%v million**", MN, sum.At(f.Rows/2, f.Cols/2)/MN/1e6),
			))
			right.Main = true
			if unscaled.Get(in) {
				last = convolved("|F ∗ H|", 1)
				last.Slip, last.Note = true, figure.Textf("%v times too large", MN)
			}
			return figure.Result{Panels: []figure.Panel{
				show.Original("Image f", f), {Title: "Stripes h", Content: figure.Image{Data: h}, Explain: explainStripes},
				{Title: "Product f·h", Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
					return timesWave(f, explainStripes(at), at)
				}},
				direct, spectrumPanel(in, "Spectrum |F|", f), H, right, last,
			}}
		},
	}
}

func explainConvolved(f *raster.Image, H []spike, at figure.Pixel, divisor float64) figure.Explanation {
	var sum complex128
	var lines []string
	for _, s := range H {
		u, v := at.X-s.u, at.Y-s.v
		F := coefficient(f, float64(u), float64(v))
		sum += s.value * F
		lines = append(lines, figure.Textf("H(%d, %d) × F(%d, %d) = %v × (%v)", s.u, s.v, u, v, real(s.value), F))
	}
	result := cmplx.Abs(sum) / divisor
	return explain.Worked(result, append(lines,
		figure.Textf("H is 0 elsewhere. The sum has the length %s.", figure.Rounded(cmplx.Abs(sum), 0)),
		figure.Textf("Divided by %v, that is **%v**.", divisor, result))...)
}
