package pixels

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/sources"
	"pixelwave/lessons/internal/kit/tones"
)

var resamplingLesson = &figure.Lesson{
	ID:    "resampling",
	Title: "Resizing and interpolation",
	Goal:  "Enlarge and shrink an image, work out a value between its samples, and avoid moiré patterns.",
	Topic: "Spatial and intensity resolution; image interpolation",
	Terms: []string{
		"resize", "zoom", "zooming and shrinking", "upsampling", "downsampling", "subsampling", "decimation", "pixel replication",
		"nearest neighbor", "bilinear", "bicubic", "cubic convolution", "moire", "aliasing", "antialiasing", "dpi", "imresize", "align corners",
	},
	Figures: []*figure.Figure{
		resamplingResolution(), resamplingEnlarge(), resamplingBetween(), resamplingAlign(), resamplingAgain(), resamplingMoire(),
	},
	Cover: figure.Cover{Figure: "resolution", Name: "result", Set: figure.Settings{"block": "16"}},
}

func methodChoice(id string, start geometry.Method) figure.Choice {
	return figure.Choice{ID: id, Label: "Interpolation", Default: string(start), Options: []figure.Option{
		{Value: "nearest", Label: "Nearest"}, {Value: "bilinear", Label: "Bilinear"}, {Value: "bicubic", Label: "Bicubic"},
	}}
}

func kernelOf(in *figure.Input, method figure.Choice) geometry.Kernel {
	return geometry.Method(method.Get(in)).Kernel()
}

func inputPanel(f *raster.Image) figure.Panel { return show.Original("Image f", f).Named("input") }

// resizing is a change of size, with its result.
type resizing struct {
	f, g         *raster.Image
	down, across geometry.Scaling
	kernel       geometry.Kernel
}

func resized(f *raster.Image, rows, cols int, k geometry.Kernel, how geometry.Scaling) resizing {
	down, across := how, how
	down.From, down.To, across.From, across.To = f.Rows, rows, f.Cols, cols
	return resizing{f, geometry.Scale(f, down, across, k), down, across, k}
}

// shrunk divides each side of f by n.
func shrunk(f *raster.Image, n float64, k geometry.Kernel, prefilter bool) resizing {
	side := func(length int) int { return max(int(float64(length)/n+0.5), 1) }
	return resized(f, side(f.Rows), side(f.Cols), k, geometry.Scaling{Antialias: prefilter})
}

// panel shows the result, and traces its pixels to the panel with the ID source.
func (r resizing) panel(id, title, source string) figure.Panel {
	reader := sources.Reader{F: r.f, Kernel: r.kernel, Border: raster.Replicate, On: source}
	return figure.Panel{
		ID: id, Title: title, Content: figure.Image{Data: r.g}, Note: figure.Textf("%d rows, %d columns", r.g.Rows, r.g.Cols),
		Explain: func(at figure.Pixel) figure.Explanation { return reader.Scaled(r.down, r.across, at) },
	}
}

func (r resizing) step() ops.Step {
	return ops.Step{Op: "resize", Params: map[string]any{
		"rows": float64(r.g.Rows), "columns": float64(r.g.Cols), "method": string(r.kernel.Method), "antialias": r.down.Antialias,
	}}
}

// differencePanel shows g − f, with zero as mid-grey and ±limit as white and black.
func differencePanel(title string, g, f *raster.Image, limit float64) figure.Panel {
	return figure.Panel{
		ID: "difference", Title: title, Note: "Mid-grey means no difference.",
		Content: figure.Image{Data: raster.Mix(1, g, -1, f), Display: figure.Signed, Low: -limit, High: limit},
		Explain: func(at figure.Pixel) figure.Explanation {
			a, b := explain.Sample(g, at), explain.Sample(f, at)
			return explain.Worked(a-b, figure.Textf("%v − %s = **%v**", a, explain.Operand(b), a-b))
		},
	}
}

func errorReadout(id, label string, f, g *raster.Image) figure.Readout {
	return figure.Readout{ID: id, Label: label, Value: figure.Rounded(math.Sqrt(raster.MSE(f, g)), 1) + " levels"}
}

func resamplingResolution() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	block := figure.Slider{ID: "block", Label: "Divide each side by n", Min: 1, Max: 32, Step: 1, Default: 8}
	depth := depthSlider("bits", "Bits per pixel k", 2)
	return &figure.Figure{
		ID:       "resolution",
		Title:    "Fewer pixels, or fewer levels",
		Controls: []figure.Control{picture, block, depth},
		Columns:  3,
		Probe:    &figure.Probe{Name: "result", X: 25, Y: 21},
		Tries:    []figure.Try{resamplingBytes},
		Run: func(in *figure.Input) figure.Result {
			f, k := picture.Get(in), depth.Int(in)
			small := figure.Memo(in, "small", func() resizing { return shrunk(f, block.Get(in), geometry.Nearest.Kernel(), true) }, f, block.Get(in))
			coarse := figure.Memo(in, "coarse", func() *tones.Mapping { return tones.NewMapping(f, tones.Quantizing(f.Max, k)) }, f, k)
			whole := int(math.Ceil(math.Log2(f.Top() + 1)))
			bytes := func(id, label string, g *raster.Image, bits int) figure.Readout {
				return figure.Readout{ID: id, Label: label, Value: sizeReadout(g, bits).Value}
			}
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f), show.Main(small.panel("result", "With fewer pixels", "input")),
					show.Noted(coarse.After("With fewer levels").Named("coarse"), figure.Textf("%d levels", 1<<k)),
				},
				Readouts: []figure.Readout{
					bytes("whole", "Bytes of f", f, whole), bytes("small", "Bytes with fewer pixels", small.g, whole), bytes("coarse", "Bytes with fewer levels", f, k),
				},
				Steps: []ops.Step{small.step()},
			}
		},
	}
}

func resamplingAgain() *figure.Figure {
	picture, method := figure.Picture{Default: "camera"}, methodChoice("back", geometry.Bilinear)
	factor := figure.Slider{ID: "shrink", Label: "Divide each side by n", Min: 1, Max: 16, Step: 1, Default: 4}
	return &figure.Figure{
		ID:       "again",
		Title:    "Shrink, and enlarge again",
		Controls: []figure.Control{picture, factor, method},
		Columns:  3,
		View:     figure.View{Zoom: 2.5, X: 0.3, Y: 0.48},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			small := shrunk(f, factor.Get(in), geometry.Nearest.Kernel(), true)
			back := resized(small.g, f.Rows, f.Cols, kernelOf(in, method), geometry.Scaling{})
			result := show.Noted(back.panel("result", "Enlarged again, g", ""), figure.Textf("From %d rows, %d columns", small.g.Rows, small.g.Cols))
			return figure.Result{
				Panels:   []figure.Panel{inputPanel(f), show.Main(result), differencePanel("Error g − f", back.g, f, f.Top()/4)},
				Readouts: []figure.Readout{errorReadout("error", "RMS error", f, back.g)},
				Steps:    []ops.Step{small.step(), back.step()},
			}
		},
	}
}

func resamplingMoire() *figure.Figure {
	picture, method := figure.Picture{Default: "zone-plate"}, methodChoice("reduce", geometry.Bilinear)
	factor := figure.Slider{ID: "factor", Label: "Divide each side by n", Min: 1, Max: 8, Step: 0.1, Default: 1}
	return &figure.Figure{
		ID:       "moire",
		Title:    "Shrink a fine pattern",
		Controls: []figure.Control{picture, factor, method},
		Columns:  3,
		View:     figure.View{Zoom: 2, X: 0.5, Y: 0.68},
		Tries:    []figure.Try{resamplingRings},
		Run: func(in *figure.Input) figure.Result {
			f, n, k := picture.Get(in), factor.Get(in), kernelOf(in, method)
			plain := shrunk(f, n, k, false)
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f), show.Main(plain.panel("result", "Shrunk without a prefilter", "input")),
					shrunk(f, n, k, true).panel("filtered", "Shrunk with a prefilter", "input"),
				},
				Steps: []ops.Step{plain.step()},
			}
		},
	}
}
