package transform

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

// middleNote stands under a spectrum that is shown only around DC.
const middleNote = "Only the middle is shown."

// inputPanel shows the picture that a figure starts from.
func inputPanel(f *raster.Image) figure.Panel { return show.Original("Image f", f).Named("input") }

// coefficient returns F(u, v) of f by direct summation. u and v need not be whole.
func coefficient(f *raster.Image, u, v float64) complex128 {
	across := make([]complex128, f.Cols)
	for y := range across {
		across[y] = cmplx.Rect(1, -2*math.Pi*v*float64(y)/float64(f.Cols))
	}
	var F complex128
	for x := range f.Rows {
		var re, im float64
		for y, sample := range f.Row(x) {
			re, im = re+float64(sample)*real(across[y]), im+float64(sample)*imag(across[y])
		}
		F += complex(re, im) * cmplx.Rect(1, -2*math.Pi*u*float64(x)/float64(f.Rows))
	}
	return tidy(F, 1e-13*f.Top()*float64(len(f.Pix)))
}

// tidy drops a part that is only rounding error, which would give an empty bin a phase.
func tidy(z complex128, noise float64) complex128 {
	re, im := real(z), imag(z)
	if math.Abs(re) <= noise {
		re = 0
	}
	if math.Abs(im) <= noise {
		im = 0
	}
	return complex(re, im)
}

// inverseAt returns the inverse transform of G at one pixel, by direct summation.
func inverseAt(G fourier.Spectrum, x, y int) complex128 {
	M, N := G.Re.Rows, G.Re.Cols
	u, v := float64(-x), float64(-y)
	return (coefficient(G.Re, u, v) + 1i*coefficient(G.Im, u, v)) / complex(float64(M*N), 0)
}

// explainWaveSum adds up the waves of G at one pixel, after some lines that say what G is.
func explainWaveSum(G fourier.Spectrum, at figure.Pixel, lines ...string) figure.Explanation {
	waves := len(G.Re.Pix)
	g, dc := real(inverseAt(G, at.X, at.Y)), real(G.At(0, 0))/float64(waves)
	return explain.Worked(g, append(lines,
		figure.Textf("Here DC gives %v, and the other %d bins add up to %v.", dc, waves-1, g-dc),
		figure.Textf("g = %s = **%v**", explain.Sum(dc, g-dc), g))...)
}

// signed returns the frequency of bin u of M, counting the upper half as negative.
func signed(u, M int) int {
	centered, _ := raster.Wrap.Index(u+M/2, M)
	return centered - M/2
}

// around returns the window of f's centred spectrum that lies within reach of DC.
func around(f *raster.Image, reach int) raster.Rect {
	return raster.Rect{X: f.Rows/2 - reach, Y: f.Cols/2 - reach, Rows: 2*reach + 1, Cols: 2*reach + 1}
}

// magnitudes returns |F| of f with DC at the centre.
func magnitudes(f *raster.Image) *raster.Image {
	return frequency.Prepare(f, frequency.None).Magnitude()
}

// logSpectrum shows magnitudes that come from f, with DC at the centre. Where
// DC towers over the rest it is let burn out, and the runner-up is white.
func logSpectrum(data, f *raster.Image) figure.Image {
	_, peak := data.Range()
	white := float32(peak / 10)
	for _, length := range data.Pix {
		if length > white && length < float32(peak) {
			white = length
		}
	}
	return spectra.LogSpectrum(data, f, float64(white))
}

// spectrumPanel shows |F| of f, centred. It is computed again only for another f.
func spectrumPanel(in *figure.Input, title string, f *raster.Image) figure.Panel {
	return figure.Panel{
		Title:   title,
		Content: figure.Memo(in, title, func() figure.Image { return logSpectrum(magnitudes(f), f) }, f),
		Explain: func(at figure.Pixel) figure.Explanation { return explainBin(f, at.X, at.Y) },
	}
}

func explainBin(f *raster.Image, u, v int) figure.Explanation {
	return spectra.ExplainMagnitude(coefficient(f, float64(u), float64(v)), u, v, f.Rows, f.Cols)
}

// withLines adds lines to the arithmetic that ends an explanation.
func withLines(explanation figure.Explanation, lines ...string) figure.Explanation {
	return explain.Then(explanation, explanation.Result, lines...)
}

// reframed returns an image panel with a change to how it is shown.
func reframed(panel figure.Panel, change func(im *figure.Image)) figure.Panel {
	im := panel.Content.(figure.Image)
	change(&im)
	panel.Content = im
	return panel
}

// closeUp returns a small window on f. Seen from further off, a checkerboard averages to flat grey.
func closeUp(f *raster.Image) raster.Rect {
	const span = 65
	rows, cols := min(span, f.Rows), min(span, f.Cols)
	return raster.Rect{X: (f.Rows - rows) * 28 / 100, Y: (f.Cols - cols) * 43 / 100, Rows: rows, Cols: cols}
}

// explainSign works out a value times the checkerboard.
func explainSign(value float64, at figure.Pixel) figure.Explanation {
	s, parity := sign(at.X, at.Y), "x + y = %d + %d = %d is even, so the sign stays."
	if s < 0 {
		parity = "x + y = %d + %d = %d is odd, so the sign changes."
	}
	return explain.Worked(s*value,
		figure.Textf(parity, at.X, at.Y, at.X+at.Y),
		figure.Textf("%v × (−1)^{%d} = %v × %s = **%v**", value, at.X+at.Y, value, explain.Operand(s), s*value),
	)
}

// lineSpectrum returns |F(u)| of a signal.
func lineSpectrum(f []float64) []float64 {
	F := lineDFT(f)
	lengths := make([]float64, len(F))
	for u := range F {
		lengths[u] = cmplx.Abs(F[u])
	}
	return lengths
}

func lineDFT(f []float64) []complex128 {
	row := make([]complex128, len(f))
	for x, sample := range f {
		row[x] = complex(sample, 0)
	}
	return fourier.DFT([][]complex128{row})[0]
}
