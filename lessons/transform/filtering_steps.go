package transform

import (
	"math/cmplx"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var filteringStepsLesson = &figure.Lesson{
	ID:    "filtering-steps",
	Title: "Filtering in seven steps",
	Goal:  "Filter an image in the frequency domain step by step, and know what goes wrong when a step is left out.",
	Topic: "Summary of steps for filtering in the frequency domain",
	Terms: []string{
		"recipe", "pipeline", "zero padding", "wraparound", "transfer function", "crop", "centring", "centering",
		"off by one", "aliasing", "ideal low-pass", "real part",
	},
	Figures: []*figure.Figure{stepsAll(), stepsWraparound(), stepsAliasing(), stepsSlips()},
	Cover:   figure.Cover{Figure: "steps", Name: "restored"},
}

var stepsCutoff = spectra.NewCutoff(frequency.Ideal, 20)

// stepsReach is how many bins from the middle the spectra show, so that the ring can be dragged.
const stepsReach = 80

func stepsAll() *figure.Figure {
	picture, cutoff, pad := figure.Picture{Default: "camera", MaxSide: 1024}, stepsCutoff, spectra.Padding
	pad.Label = "Step 1: padding"
	center := figure.Switch{ID: "center", Label: "Steps 2 and 6b: centring", Default: true}
	return &figure.Figure{
		ID:       "steps",
		Title:    "Every step, with its picture",
		Controls: []figure.Control{cutoff.D0, pad, center, cutoff.Shape, cutoff.Order, picture},
		Columns:  5,
		Tries:    []figure.Try{stepsUncentered, stepsSameBlur},
		Run: func(in *figure.Input) figure.Result {
			radial := cutoff.Get(in)
			r := follow(in, picture.Get(in), frequency.Padding(pad.Get(in)), center.Get(in), radial)
			result := figure.Result{
				Panels: append(append(r.forwardPanels(), r.spectrumPanels(figure.DragRing(cutoff.D0))...), r.backPanels()...),
				Readouts: []figure.Readout{
					{ID: "size", Label: "Image M × N", Value: figure.Textf("%d × %d", r.f.Rows, r.f.Cols)},
					{ID: "grid", Label: "Grid P × Q", Value: figure.Textf("%d × %d", r.P, r.Q)},
					{ID: "middle", Label: "Centre of H", Value: figure.Textf("(%d, %d)", r.P/2, r.Q/2)},
				},
			}
			if r.centered && !r.evened() {
				result.Steps = []ops.Step{{Op: "lowpass", Params: radial.Params(r.pad)}}
			}
			return result
		},
	}
}

// recipe holds the picture after each step.
type recipe struct {
	*spectra.Filtering
	pad      frequency.Padding
	centered bool

	f, padded, flipped, inverse, restored, cropped *raster.Image
}

// follow runs the steps. The engine's filters centre by index, which on an even
// grid is the same as the checkerboard, so giving them the flipped image takes
// the centring away again.
func follow(in *figure.Input, f *raster.Image, pad frequency.Padding, centered bool, radial spectra.Radial) *recipe {
	r := &recipe{f: f, pad: pad, centered: centered}
	r.padded = figure.Memo(in, "padded", func() *raster.Image {
		if pad == frequency.None {
			return f.Region(0, 0, f.Rows+f.Rows%2, f.Cols+f.Cols%2, raster.Replicate)
		}
		return pad.Pad(f)
	}, f, pad)
	P, Q := r.padded.Rows, r.padded.Cols
	signs := figure.Memo(in, "signs", func() *raster.Image { return raster.FromFunc(P, Q, 1, sign) }, P, Q)
	r.flipped = figure.Memo(in, "flipped", func() *raster.Image { return fourier.Checkerboard(r.padded) }, r.padded)

	source := r.padded
	if !centered {
		source = r.flipped
	}
	spectrum := spectra.Transform(in, "", source, frequency.None)
	if !centered {
		spectrum = spectrum.Exact()
	}
	r.Filtering = radial.Lowpass(spectrum)
	r.inverse = raster.Multiply(in.Scratch(P, Q, 1, f.Max), r.Result, signs)
	r.restored = r.Result
	if !centered {
		r.restored = r.inverse
	}
	r.cropped = r.Derived(r.restored.Pool(in.Scratch(f.Rows, f.Cols, 1, f.Max), f.Bounds(), 1, raster.PoolMean))
	return r
}

// evened reports whether an unpadded image gained a row or column to make its size even.
func (r *recipe) evened() bool {
	return r.pad == frequency.None && (r.P != r.f.Rows || r.Q != r.f.Cols)
}

func (r *recipe) forwardPanels() []figure.Panel {
	padded := figure.Panel{
		ID: "padded", Title: "1. Pad", Note: "to 2M × 2N", Content: figure.Image{Data: r.padded}, Explain: r.explainPadded,
	}
	if r.pad == frequency.None {
		padded.Title, padded.Note = "1. Not padded", "left at M × N"
	}
	if r.evened() {
		padded.Note = "only made even in size"
	}
	flipped := figure.Panel{Title: "2. Not centred", Note: "left as it was", Content: padded.Content, Explain: r.explainPadded}
	if r.centered {
		padded.Marks = []figure.Mark{show.Box(closeUp(r.f), figure.Accent)}
		flipped = figure.Panel{
			Title: "2. Centre", Note: "× (−1)^{x+y}; close-up of the box",
			Content: figure.Image{Data: r.flipped, Window: closeUp(r.f)},
			Explain: func(at figure.Pixel) figure.Explanation { return explainSign(r.padded.At(at.X, at.Y), at) },
		}
	}
	return []figure.Panel{inputPanel(r.f), padded, flipped.Named("centered")}
}

func (r *recipe) explainPadded(at figure.Pixel) figure.Explanation {
	f, border := r.f, raster.Border(r.pad)
	if r.pad == frequency.None {
		border = raster.Replicate
	}
	if at.X < f.Rows && at.Y < f.Cols {
		return explain.Worked(f.At(at.X, at.Y),
			figure.Textf("This is inside the image, so it is f(%d, %d) = **%v**.", at.X, at.Y, f.At(at.X, at.Y)))
	}
	outside := figure.Textf("The image ends at row %d and column %d, so this is padding.", f.Rows-1, f.Cols-1)
	if border == raster.Zero {
		return explain.Worked(0, outside, "It is filled with **0**.")
	}
	x, _ := border.Index(at.X, f.Rows)
	y, _ := border.Index(at.Y, f.Cols)
	return explain.Worked(f.At(x, y), outside, figure.Textf("It is a copy of f(%d, %d) = **%v**.", x, y, f.At(x, y)))
}

func (r *recipe) spectrumPanels(ring figure.Handle) []figure.Panel {
	note := "DC is in the corners"
	if r.centered {
		r.Reach, note = stepsReach, "the middle of the spectrum"
	}
	panels := []figure.Panel{
		show.Noted(show.Titled("3. Transform: |F|", r.SpectrumPanel(ring)), note),
		show.Noted(show.Titled("4. Build H", r.TransferPanel(ring)), "centred on (P/2, Q/2)"),
		show.Noted(show.Titled("5. Multiply: |H·F|", r.FilteredPanel()), "bin by bin"),
	}
	if !r.centered {
		for i := range panels {
			panels[i].Handles = nil // at this scale the ring's knob would hide the disc
			panels[i].Explain = func(at figure.Pixel) figure.Explanation { return r.explainUncentered(at, i) }
		}
	}
	return panels
}

// explainUncentered follows a bin, given by its offset from the middle, up to
// one of the three stages F, H and H·F.
func (r *recipe) explainUncentered(at figure.Pixel, stage int) figure.Explanation {
	row, col := r.P/2+at.X, r.Q/2+at.Y
	u, v := signed(row, r.P), signed(col, r.Q)
	F, gain := coefficient(r.padded, float64(u), float64(v)), r.H.At(float64(at.X), float64(at.Y), r.P, r.Q)
	lines := []string{
		figure.Textf("Without centring, row %d and column %d hold F(%d, %d). %s",
			row, col, u, v, spectra.DescribeWave(u, v, r.P, r.Q)),
		spectra.ModulusLine(F),
		figure.Textf("H still measures from the middle: H = %s = **%v**", r.Formula(float64(at.X), float64(at.Y)), gain),
		figure.Textf("|H·F| = %v × %v = **%v**", gain, cmplx.Abs(F), gain*cmplx.Abs(F)),
	}
	return figure.Explanation{
		Result: []float64{cmplx.Abs(F), gain, gain * cmplx.Abs(F)}[stage],
		Parts:  []figure.Panel{spectra.Wave(u, v, r.P, r.Q, cmplx.Phase(F)), explain.Lines(lines[:stage+2]...)},
	}
}

func (r *recipe) backPanels() []figure.Panel {
	inverse := figure.Panel{
		ID: "inverse", Title: "6a. Invert", Note: "real part; close-up of the box", Explain: r.explainInverse,
		Content: figure.Image{Data: r.inverse, Window: closeUp(r.f)},
	}
	restored := figure.Panel{
		ID: "restored", Title: "6b. Un-centre", Note: "× (−1)^{x+y} again", Content: figure.Image{Data: r.restored},
		Marks:   []figure.Mark{show.Box(closeUp(r.f), figure.Accent)},
		Explain: func(at figure.Pixel) figure.Explanation { return explainSign(r.explainInverse(at).Result, at) },
	}
	cropped := figure.Panel{
		ID: "result", Title: "7. Crop: result g", Note: "the top left M × N", Main: true,
		Content: figure.Image{Data: r.cropped}, Explain: r.ExplainPixel,
	}
	if !r.centered {
		restored.Title, restored.Note = "6b. Not un-centred", "left as it was"
		restored.Explain, cropped.Explain = r.explainInverse, r.explainInverse
		inverse = reframed(show.Noted(inverse, "the box, with its contrast raised"), func(im *figure.Image) {
			im.Display = figure.Signed
		})
	}
	y := r.f.Cols * 9 / 10
	column := func(label string, ink figure.Ink, f *raster.Image) figure.Series {
		return show.Discrete(label, figure.Line, ink, 0, f.Rows, func(x int) float64 { return f.At(x, y) })
	}
	cropped.Marks = []figure.Mark{{Shape: figure.AtY, Y: float64(y)}}
	return []figure.Panel{inverse, restored, cropped,
		show.Plot(figure.Textf("f and g down column %d", y), "row x", "level",
			column("f", figure.Muted, r.f), column("g", figure.Accent, r.cropped)).Named("column"),
	}
}

func (r *recipe) explainInverse(at figure.Pixel) figure.Explanation {
	rings := r.ExplainPixel(at)
	if !r.centered {
		rings.Parts[0].Content.(figure.Grid).ColLabels[0] = "0" // the middle bin is not DC
	}
	s := sign(at.X, at.Y)
	return figure.Explanation{Result: s * rings.Result, Parts: []figure.Panel{rings.Parts[0], explain.Lines(
		"A bin near the middle of the grid stands for a low frequency times (−1)^{x+y}.",
		figure.Textf("Ring by ring, these low frequencies add up to %v.", rings.Result),
		figure.Textf("%v × (−1)^{%d + %d} = **%v**", rings.Result, at.X, at.Y, s*rings.Result),
	)}}
}

func stepsWraparound() *figure.Figure {
	picture, d0, line := figure.Picture{Default: "ramp"}, stepsCutoff.D0, show.NewScanLine(50)
	d0.ID, d0.Default = "blur-d0", 8
	return &figure.Figure{
		ID:       "wraparound",
		Title:    "Padding separates the image from its repeats",
		Controls: []figure.Control{d0, line.Slider, picture},
		Columns:  4,
		Probe:    &figure.Probe{Name: "unpadded", X: 128, Y: 0},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			x := line.Row(in, f)
			var panels []figure.Panel
			rows := []figure.Series{show.RowSeries("f", figure.Muted, f, x)}
			names := []string{"unpadded", "padded"}
			var transforms [2]*spectra.Spectrum // these are kept before any draft, which would make them again
			var tiles [2]figure.Panel
			for i, pad := range []frequency.Padding{frequency.None, frequency.Zero} {
				transforms[i] = spectra.Transform(in, names[i], f, pad)
				tiles[i] = figure.Memo(in, names[i], func() figure.Panel {
					return show.Titled([]string{"f repeated, unpadded", "f repeated, padded"}[i], floorPanel(f, pad)).Named(names[i] + "-tiles")
				}, f)
			}
			for i, name := range names {
				radial := spectra.Radial{Shape: frequency.Gaussian, D0: d0.Get(in) * float64(i+1) / 2}
				k := radial.Lowpass(transforms[i])
				result := k.ResultPanel([]string{"Blurred, unpadded", "Blurred, padded"}[i], figure.Clipped).Named(name)
				result.Note = figure.Textf("Gaussian, D_{0} = %v, P = %d", radial.D0, k.P)
				result.Handles, result.Main = line.Handles(f), i == 0
				panels = append(panels, tiles[i], result)
				rows = append(rows, show.RowSeries(name, []figure.Ink{figure.Second, figure.Accent}[i], k.Result, x))
			}
			scan := show.RowPlot(x, rows...)
			scan.Span = 4
			steps := []ops.Step{{Op: "lowpass", Params: map[string]any{
				"shape": string(frequency.Gaussian), "d0": d0.Get(in) / 2, "pad": string(frequency.None),
			}}}
			return figure.Result{Panels: append(panels, scan), Steps: steps, Readouts: []figure.Readout{
				{ID: "edge", Label: "Left edge of f", Value: figure.Rounded(rows[0].Y[0], 1)},
				{ID: "unpadded", Label: "Blurred, unpadded", Value: figure.Rounded(rows[1].Y[0], 1)},
				{ID: "padded", Label: "Blurred, padded", Value: figure.Rounded(rows[2].Y[0], 1)},
			}}
		},
	}
}

// floorPanel shows a small copy of f, padded, among its repeats.
func floorPanel(f *raster.Image, pad frequency.Padding) figure.Panel {
	tile := adapt.Shrunk(f, 96)
	own := raster.Rect{X: tile.Rows * 3 / 2, Y: tile.Cols * 3 / 2, Rows: tile.Rows, Cols: tile.Cols}
	floor := show.Original("", pad.Pad(tile).Region(-own.X, -own.Y, 4*own.Rows, 4*own.Cols, raster.Wrap))
	floor.Marks = []figure.Mark{show.Box(own, figure.Accent)}
	if len(tile.Pix) < len(f.Pix) {
		floor.Note = figure.Textf("Each tile is reduced to %d × %d.", tile.Cols, tile.Rows)
	}
	return floor
}
