package transform

import (
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// spike is a bin of a spectrum that is not empty.
type spike struct {
	u, v  int
	value complex128
}

// spikesOf lists the bins of K that are more than rounding error.
func spikesOf(K fourier.Spectrum) []spike {
	var spikes []spike
	lengths := K.Magnitude()
	floor := float32(1e-5 * show.Largest(lengths))
	for i, length := range lengths.Pix {
		if length > floor {
			u, v := signed(i/lengths.Cols, lengths.Rows), signed(i%lengths.Cols, lengths.Cols)
			spikes = append(spikes, spike{u, v, K.At(u, v)})
		}
	}
	return spikes
}

// convolveSpectra returns the circular convolution F ∗ K: a copy of F for each
// spike of K, moved there and scaled by it.
func convolveSpectra(F fourier.Spectrum, K []spike) fourier.Spectrum {
	G := fourier.Spectrum{Re: F.Re.Blank(), Im: F.Im.Blank()}
	for _, s := range K {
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
		Controls: []figure.Control{down, across, picture, unscaled},
		Columns:  4,
		Probe:    &figure.Probe{Name: "convolved", X: 12, Y: 28},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			MN := float64(len(f.Pix))
			wave := cosine{u: down.Int(in), v: across.Int(in), M: f.Rows, N: f.Cols, amplitude: 0.5}
			k := wave.image(1).Map(func(r float64) float64 { return r + 0.5 })
			explainStripes := func(at figure.Pixel) figure.Explanation {
				e := wave.explain(at)
				return explain.Then(e, 0.5+e.Result, figure.Textf("k = %s = **%v**", explain.Sum(0.5, e.Result), 0.5+e.Result))
			}
			g, spikes := raster.Multiply(nil, f, k), spikesOf(fourier.Transform(k))
			sum := fourier.Shift(convolveSpectra(fourier.Transform(f), spikes).Magnitude())
			K, direct := spectrumPanel(in, "Spectrum |K|", k), spectrumPanel(in, "|DFT of f·k|", g)
			K.ID, direct.ID = "spikes", "direct"
			K.Note, K.Handles = "Drag the bright point.", []figure.Handle{figure.DragPoint(down, across)}
			for _, s := range spikes {
				K.Marks = append(K.Marks, figure.Mark{Shape: figure.Dot, X: float64(s.u), Y: float64(s.v), Ink: figure.Third})
			}
			convolved := func(title string, divisor float64) figure.Panel {
				panel := reframed(show.Titled(title, direct), func(im *figure.Image) {
					im.Data = raster.Mix(1/divisor, sum, 0, sum)
				})
				panel.Explain = func(at figure.Pixel) figure.Explanation { return explainConvolved(f, spikes, at, divisor) }
				return panel
			}
			right, last := convolved("|F ∗ K| / MN", MN), show.Titled("DC, both ways", explain.Lines(
				figure.Textf("Sum of f·k: **%v million**", g.Mean()*MN/1e6),
				figure.Textf("F ∗ K at (0, 0): %v million", sum.At(f.Rows/2, f.Cols/2)/1e6),
				figure.Textf("÷ MN = %v: **%v million**", MN, sum.At(f.Rows/2, f.Cols/2)/MN/1e6),
			))
			right.ID, right.Main, last.ID = "convolved", true, "dc"
			if unscaled.Get(in) {
				last = convolved("|F ∗ K|", 1)
				last.ID, last.Slip, last.Note = "slip", true, figure.Textf("It is %v times too large.", MN)
			}
			return figure.Result{Panels: []figure.Panel{
				inputPanel(f), {ID: "stripes", Title: "Stripes k", Content: figure.Image{Data: k}, Explain: explainStripes},
				{ID: "product", Title: "Product f·k", Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
					return timesWave(f, explainStripes(at), at)
				}},
				direct, spectrumPanel(in, "Spectrum |F|", f).Named("spectrum"), K, right, last,
			}}
		},
	}
}

func explainConvolved(f *raster.Image, K []spike, at figure.Pixel, divisor float64) figure.Explanation {
	var sum complex128
	var lines []string
	for _, s := range K {
		u, v := at.X-s.u, at.Y-s.v
		F := coefficient(f, float64(u), float64(v))
		sum += s.value * F
		lines = append(lines, figure.Textf("K(%d, %d) × F(%d, %d) = %v × (%v)", s.u, s.v, u, v, real(s.value), F))
	}
	result := cmplx.Abs(sum) / divisor
	return explain.Worked(result, append(lines,
		figure.Textf("K is 0 elsewhere. The sum has the magnitude %s.", figure.Rounded(cmplx.Abs(sum), 0)),
		figure.Textf("Divided by %v, that is **%v**.", divisor, result))...)
}
