package transform

import (
	"math"
	"math/cmplx"
	"slices"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// rankedWaves is a spectrum with its real waves in order of strength.
type rankedWaves struct {
	F    fourier.Spectrum
	M, N int
	// bins holds the index u·N + v of one bin of each conjugate pair.
	bins []int
}

func rank(f *raster.Image) *rankedWaves {
	r := &rankedWaves{F: fourier.Transform(f), M: f.Rows, N: f.Cols}
	for bin := range f.Pix {
		if bin <= r.mirror(bin) {
			r.bins = append(r.bins, bin)
		}
	}
	strength := r.F.Magnitude().Pix
	slices.SortFunc(r.bins, func(a, b int) int {
		switch {
		case strength[a] > strength[b]:
			return -1
		case strength[a] < strength[b]:
			return 1
		}
		return a - b
	})
	return r
}

func (r *rankedWaves) mirror(bin int) int { return (r.M-bin/r.N)%r.M*r.N + (r.N-bin%r.N)%r.N }

// wave returns what a bin and its mirror add to the image.
func (r *rankedWaves) wave(bin int) cosine {
	u, v := signed(bin/r.N, r.M), signed(bin%r.N, r.N)
	F := r.F.At(u, v)
	amplitude := cmplx.Abs(F) / float64(r.M*r.N)
	if bin != r.mirror(bin) {
		amplitude *= 2
	}
	return cosine{u: u, v: v, M: r.M, N: r.N, amplitude: amplitude, phase: cmplx.Phase(F)}
}

// strongest returns the spectrum with only its first count waves.
func (r *rankedWaves) strongest(count int) fourier.Spectrum {
	G := fourier.Spectrum{Re: r.F.Re.Blank(), Im: r.F.Im.Blank()}
	for _, bin := range r.bins[:count] {
		for _, i := range [2]int{bin, r.mirror(bin)} {
			G.Re.Pix[i], G.Im.Pix[i] = r.F.Re.Pix[i], r.F.Im.Pix[i]
		}
	}
	return G
}

// explainSum lists what the strongest few waves give at a pixel, and the others together.
func (r *rankedWaves) explainSum(count int, at figure.Pixel) figure.Explanation {
	const listed = 6
	table := figure.Grid{Corner: "(u, v)", RowLabels: []string{"amplitude", "value here"}}
	var amplitudes, values [listed + 1]float64
	total := 0.0
	for i, bin := range r.bins[:count] {
		c, column := r.wave(bin), min(i, listed)
		value := c.at(at.X, at.Y)
		amplitudes[column], values[column], total = amplitudes[column]+c.amplitude, values[column]+value, total+value
		if i < listed {
			table.ColLabels = append(table.ColLabels, figure.Textf("(%d, %d)", c.u, c.v))
		}
	}
	if count > listed {
		table.ColLabels = append(table.ColLabels, figure.Textf("%d more", count-listed))
	}
	shown := len(table.ColLabels)
	table.Values = [][]float64{amplitudes[:shown], values[:shown]}
	return figure.Explanation{Result: total, Parts: []figure.Panel{{Content: table}, explain.Lines(
		"Each sinusoid is amplitude × cos(2π(ux/M + vy/N) + φ).",
		figure.Textf("Their values here add up to **%v**.", total),
	)}}
}

func wavesRebuild() *figure.Figure {
	const largestSide = 256
	picture := figure.Picture{Default: "camera", MaxSide: largestSide}
	wanted := figure.Slider{
		ID: "count", Label: "Number of sinusoids", Min: 1, Max: largestSide*largestSide/2 + 2,
		Step: 1, Default: 150, Log: true, Play: true,
	}
	return &figure.Figure{
		ID:       "rebuild",
		Title:    "Rebuild a picture from its strongest sinusoids",
		Controls: []figure.Control{wanted, picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "sum", X: 100, Y: 210},
		Tries:    []figure.Try{wavesMissing},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			r := figure.Memo(in, "ranked", func() *rankedWaves { return rank(f) }, f)
			count := min(wanted.Int(in), len(r.bins))
			G, newest := r.strongest(count), r.wave(r.bins[count-1])
			g, used := G.Inverse().Re, fourier.Shift(G.Magnitude())
			spectrum := logSpectrum(used, f)
			spectrum.Window = around(f, 64)
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f),
					{
						ID: "used", Title: "The bins in use", Note: middleNote, Content: spectrum,
						Marks: []figure.Mark{{Shape: figure.Dot, X: float64(newest.u), Y: float64(newest.v)}},
						Explain: func(at figure.Pixel) figure.Explanation {
							explanation := explainBin(f, at.X, at.Y)
							if G.At(at.X, at.Y) == 0 {
								return explain.Then(explanation, 0,
									figure.Textf("That is not among the strongest %d, so it is left out: **0**.", count))
							}
							return explanation
						},
					},
					{
						ID: "sum", Title: "Sum of the sinusoids", Main: true, Content: figure.Image{Data: g},
						Explain: func(at figure.Pixel) figure.Explanation { return r.explainSum(count, at) },
					},
					{
						ID: "latest", Title: figure.Textf("Last one added: (%d, %d)", newest.u, newest.v), Explain: newest.explain,
						Content: figure.Image{Data: newest.image(f.Max), Display: figure.Signed},
					},
				},
				Readouts: []figure.Readout{
					{ID: "all", Label: "Sinusoids in the picture", Value: figure.Textf("%d", len(r.bins))},
					{ID: "share", Label: "In use", Value: explain.Percent(float64(count) / float64(len(r.bins)))},
					{ID: "error", Label: "RMS error, in levels", Value: figure.Rounded(math.Sqrt(raster.MSE(f, g)), 2)},
				},
			}
		},
	}
}
