package compression

import (
	"math"

	"pixelwave/engine/compression"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/blocks"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// mostDecibels stands in a plot for the infinite PSNR of an exact result.
const mostDecibels = 70

func jpegQuality() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	quality := qualitySlider("quality", 10)
	slip := figure.Switch{ID: "floor", Label: "Round T/Q down, not to the nearest", Slip: true}
	return &figure.Figure{
		ID:       "quality",
		Title:    "Quality against size",
		Controls: []figure.Control{picture, quality, slip},
		Columns:  6,
		Aspect:   1.1,
		View:     figure.View{Zoom: 4, X: 0.27, Y: 0.52},
		Probe:    &figure.Probe{Name: "result", X: 110, Y: 275},
		Tries:    []figure.Try{jpegBest},
		Run: func(in *figure.Input) figure.Result {
			f, q := picture.Get(in), quality.Int(in)
			plots := figure.Memo(in, "plots", func() []figure.Panel { return qualityPlots(f, quality) }, f)
			d, steps := in.DraftInView(f, 256, side), compression.StepsAt(q)
			b := figure.Memo(in, "blocks", func() *compression.Blocks { return compression.NewBlocks(d.Image) }, d.Image)
			quantized := b.Quantized(steps)
			decoded := b.Decode(quantized, steps)
			g, bits := d.Whole(decoded), float64(compression.CodedBits(quantized))
			result := figure.Panel{
				ID: "result", Title: "Decoded picture g", Main: true, Content: figure.Image{Data: g},
				Explain: func(at figure.Pixel) figure.Explanation {
					e := blocks.ExplainJPEG(f, q, at)
					e.Marks = blockMarks(f, at, "input", "result", "error")
					return e
				},
			}
			reach := float64((f.Max + 1) / 8)
			third := figure.Panel{
				ID: "error", Title: "Error g − f",
				Content: figure.Image{Data: d.Whole(raster.Mix(1, decoded, -1, d.Image)), Display: figure.Signed, Low: -reach, High: reach},
				Explain: func(at figure.Pixel) figure.Explanation {
					e, r := result.Explain(at), f.At(at.X, at.Y)
					return explain.Then(e, e.Result-r, figure.Textf("g − f = %v − %v = **%v**", e.Result, r, e.Result-r))
				},
			}
			if slip.Get(in) {
				third = roundedDownPanel(d, b, steps)
			}
			panels := []figure.Panel{show.Original("Image f", f).Named("input"), result, third}
			for i := range panels {
				panels[i] = show.Large(panels[i])
			}
			return figure.Result{
				Panels: append(panels, plots...),
				Steps:  []ops.Step{{Op: "jpeg", Params: map[string]any{"quality": float64(q)}}},
				Readouts: []figure.Readout{
					{ID: "bytes", Label: "Coded size", Value: figure.Textf("%v bytes", math.Ceil(bits/8))},
					{ID: "rate", Label: "Bit rate", Value: perPixel(bits / float64(len(f.Pix)))},
					{ID: "ratio", Label: "Compression ratio", Value: figure.Rounded(float64(depthOf(f)*len(f.Pix))/bits, 1)},
					{ID: "psnr", Label: "PSNR", Value: explain.Decibels(raster.PSNR(d.Image, decoded.Rounded()))},
				},
			}
		},
	}
}

// blockMarks outlines the probed pixel's block in some panels.
func blockMarks(f *raster.Image, at figure.Pixel, ids ...string) map[string][]figure.Mark {
	marks := map[string][]figure.Mark{}
	for _, id := range ids {
		marks[id] = []figure.Mark{show.Box(blocks.Around(f, side, at.X, at.Y), figure.Third)}
	}
	return marks
}

func roundedDownPanel(d figure.Draft, b *compression.Blocks, steps compression.Steps) figure.Panel {
	quantized := b.Coefficients.Blank()
	for x := range quantized.Rows {
		row := quantized.Row(x)
		for y, t := range b.Coefficients.Row(x) {
			// A coefficient that is 0 but for float32's rounding must stay 0.
			row[y] = float32(math.Floor((float64(t) + 1e-3) / steps.At(x, y)))
		}
	}
	return figure.Panel{
		ID: "slip", Title: "Rounded down", Slip: true, Note: "Every small negative T becomes −Q in place of 0.",
		Content: figure.Image{Data: d.Whole(b.Decode(quantized, steps))},
		Explain: func(at figure.Pixel) figure.Explanation {
			block := blocks.Cut(quantized, blocks.Around(quantized, side, at.X, at.Y))
			return blocks.ExplainDecoded(block, steps, d.Image.Max, at.X%side, at.Y%side)
		},
	}
}

// qualityPlots measures the bit rate and the PSNR at a few qualities.
func qualityPlots(f *raster.Image, quality figure.Slider) []figure.Panel {
	b, qualities := compression.NewBlocks(f), []float64{1, 5, 10, 20, 35, 50, 65, 80, 90, 95, 100}
	var rates, decibels []float64
	for _, q := range qualities {
		steps := compression.StepsAt(int(q))
		quantized := b.Quantized(steps)
		rates = append(rates, float64(compression.CodedBits(quantized))/float64(len(f.Pix)))
		decibels = append(decibels, min(raster.PSNR(f, b.Decode(quantized, steps).Rounded()), mostDecibels))
	}
	plot := func(id, title, label string, values []float64) figure.Panel {
		panel := show.Plot(title, "quality", label, figure.Series{X: qualities, Y: values}, figure.Series{Style: figure.Dots, X: qualities, Y: values})
		panel.ID, panel.Span, panel.Handles = id, 3, []figure.Handle{figure.DragX(quality)}
		return panel
	}
	return []figure.Panel{plot("rate", "Bit rate against quality", "bits/pixel", rates), plot("psnr", "PSNR against quality", "dB", decibels)}
}

func jpegAgainstDFT() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	kept := figure.Slider{ID: "n", Label: "Kept per axis, n", Min: 1, Max: 7, Step: 2, Default: 3}
	return &figure.Figure{
		ID:       "dft",
		Title:    "Keep n × n numbers of each block: DCT and DFT",
		Controls: []figure.Control{picture, kept},
		Columns:  6,
		Aspect:   1.1,
		View:     figure.View{Zoom: 4, X: 0.27, Y: 0.52},
		Probe:    &figure.Probe{Name: "dct", X: 128, Y: 256},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), kept.Int(in)
			d := in.DraftInView(f, 256, side)
			var result figure.Result
			var plots []figure.Panel
			result.Panels = []figure.Panel{show.Large(show.Original("Image f", f).Named("input"))}
			for i, weights := range []compression.Weights{compression.LowestCosines(n), compression.LowestSinusoids(n)} {
				id, name, g := []string{"dct", "dft"}[i], []string{"DCT", "DFT"}[i], compression.InBlocks(d.Image, side, weights)
				result.Panels = append(result.Panels, show.Large(figure.Panel{
					ID: id, Title: figure.Textf("%s, %d of 64 kept", name, n*n), Main: i == 0, Content: figure.Image{Data: d.Whole(g)},
					Explain: func(at figure.Pixel) figure.Explanation { return explainKept(f, weights, id, at) },
				}))
				plots = append(plots, rampPlot(id+"-ramp", weights, i == 0))
				result.Readouts = append(result.Readouts, figure.Readout{
					ID: id, Label: "PSNR with the " + name, Value: explain.Decibels(raster.PSNR(d.Image, g)),
				})
			}
			result.Panels = append(result.Panels, plots...)
			return result
		},
	}
}

func explainKept(f *raster.Image, weights compression.Weights, id string, at figure.Pixel) figure.Explanation {
	area := blocks.Around(f, side, at.X, at.Y)
	total, terms := blocks.Sum(blocks.Cut(f, area), weights, at.X-area.X, at.Y-area.Y)
	e := explain.Worked(total, "Transforming, dropping coefficients and transforming back is linear.",
		"So g is a weighted sum of the pixels of its block. The largest terms come first.",
		figure.Textf("g = %s = **%v**, where f = %v", terms, total, f.At(at.X, at.Y)))
	e.Marks = blockMarks(f, at, "input", id)
	return e
}

// rampPlot shows a ramp of one block as a transform continues it, and what the weights leave of it.
func rampPlot(id string, weights compression.Weights, mirrored bool) figure.Panel {
	title, border := "The DFT repeats a ramp, with jumps", raster.Wrap
	if mirrored {
		title, border = "The DCT mirrors a ramp, without jumps", raster.Mirror
	}
	ramp := raster.FromFunc(1, side, 255, func(_, y int) float64 { return float64(58 + 20*y) })
	rebuilt := compression.InBlocks(ramp, side, weights)
	continued := func(label string, style figure.Style, ink figure.Ink, f *raster.Image) figure.Series {
		return show.Discrete(label, style, ink, -side, 2*side, func(y int) float64 { return f.Sample(0, y, border) })
	}
	return figure.Panel{
		ID: id, Title: title, Span: 3, Marks: []figure.Mark{{Shape: figure.Box, X: -0.5, Y: 30, X2: side - 0.5, Y2: 226, Ink: figure.Third}},
		Content: figure.Plot{
			X: figure.Axis{Label: "column y (the block is shaded)"}, Y: figure.Axis{Label: "level", Min: 30, Max: 226},
			Series: []figure.Series{continued("ramp", figure.Dots, figure.Muted, ramp), continued("from n numbers", figure.Line, figure.Accent, rebuilt)},
		},
	}
}
