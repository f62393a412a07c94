package neighborhoods

import (
	"math"
	"math/cmplx"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var convolutionLesson = &figure.Lesson{
	ID:    "convolution",
	Title: "Correlation and convolution",
	Goal:  "Slide a kernel over an image by hand, and tell from its weights what it will do.",
	Topic: "Fundamentals of spatial filtering: spatial correlation and convolution",
	Terms: []string{
		"kernel", "mask", "window", "spatial filter", "linear filter", "flip", "impulse", "border", "padding", "zero",
		"replicate", "mirror", "reflect", "wrap", "frequency response", "emboss",
	},
	Figures: []*figure.Figure{convolutionSlide(), convolutionKernel(), convolutionBorders(), convolutionTaps()},
	Cover:   figure.Cover{Figure: "kernel", Name: "result"},
}

// slidingOperation chooses whether the kernel is flipped. Its values name the operations.
var slidingOperation = figure.Choice{ID: "operation", Label: "Operation", Options: []figure.Option{
	{Value: "correlate", Label: "Correlation"}, {Value: "convolve", Label: "Convolution"},
}}

func convolutionKernel() *figure.Figure {
	picture := figure.Picture{Default: "brick", Channels: figure.Either}
	kernel := figure.Matrix{
		ID: "kernel", Label: "Kernel w", Min: -1000, Max: 1000, MaxRows: 5, MaxCols: 5,
		Default: [][]float64{{-2, -1, 0}, {-1, 1, 1}, {0, 1, 2}},
	}
	normalize := figure.Switch{ID: "normalize", Label: "Divide by the sum of the weights", Default: true}
	presets := figure.Presets{Label: "Kernels"}
	for _, preset := range [][2]string{
		{"Identity", "0,0,0;0,1,0;0,0,0"}, {"Shift", "0,0,0,0,1"}, {"Blur", "1,1,1;1,1,1;1,1,1"},
		{"Sharpen", "0,-1,0;-1,5,-1;0,-1,0"}, {"Edges", "-1,0,1;-2,0,2;-1,0,1"}, {"Emboss", figure.SpellMatrix(kernel.Default)},
	} {
		presets.Options = append(presets.Options, figure.Preset{Label: preset[0], Set: figure.Settings{"kernel": preset[1]}})
	}
	return &figure.Figure{
		ID:       "kernel",
		Title:    "Type a kernel",
		Controls: []figure.Control{picture, kernel, presets, slidingOperation, normalize, windows.Border},
		Columns:  show.BesideColumns,
		Aspect:   1.1,
		View:     figure.View{Zoom: 3, X: 0.5, Y: 0.5},
		Tries:    []figure.Try{convolutionEmboss},
		Run: func(in *figure.Input) figure.Result {
			f, w, operation := picture.Get(in), spatial.Kernel(kernel.Get(in)), slidingOperation.Get(in)
			filter := windows.Linear{F: f, Kernel: w, Border: raster.Border(windows.Border.Get(in)), Convolve: operation == "convolve"}
			// Weights such as 0.1 + 0.2 − 0.3 cancel only to within rounding.
			cancels := math.Abs(w.Sum()) < 1e-6
			if normalize.Get(in) && !cancels {
				filter.Divisor = w.Sum()
			}
			result, weights := filtered("Result g", filter), filter.Weights()
			if cancels {
				result.Content = figure.Image{Data: result.Content.(figure.Image).Data, Display: figure.Signed}
			}
			return figure.Result{
				Panels: show.BeforeAndAfter(windows.Input("Image f", f), editor(kernel), responsePicture(weights), result.Named("result")),
				Readouts: []figure.Readout{
					{ID: "sum", Label: "Sum of the weights", Value: figure.Number(w.Sum())},
					{ID: "flat", Label: "Gain on a flat area", Value: figure.Number(weights.Sum())},
				},
				Steps: step(operation, params{"kernel": [][]float64(weights), "border": windows.Border.Get(in)}),
			}
		},
	}
}

// responsePicture shows |H| for every sinusoid, with zero frequency in the middle.
func responsePicture(w spatial.Kernel) figure.Panel {
	const half = 16
	response := func(u, v int) complex128 { return w.Response(math.Pi*float64(u)/half, math.Pi*float64(v)/half) }
	gains := raster.FromFunc(2*half+1, 2*half+1, 1, func(x, y int) float64 { return cmplx.Abs(response(x-half, y-half)) })
	_, peak := gains.Range()
	return figure.Panel{
		ID: "response", Title: "Gain |H| of the kernel",
		Content: figure.Image{Data: gains, High: math.Max(peak, 1), Bins: true, Centered: true, Unzoomed: true},
		Explain: func(at figure.Pixel) figure.Explanation {
			H := response(at.X, at.Y)
			return explain.Worked(cmplx.Abs(H),
				figure.Textf("This sinusoid has %dπ/%d radians per pixel down, and %dπ/%d across.", at.X, half, at.Y, half),
				figure.Textf("H is the sum of each weight times the sinusoid’s complex value at its place: %v", H),
				figure.Textf("The kernel multiplies its amplitude by |H| = **%v**.", cmplx.Abs(H)))
		},
	}
}

func convolutionBorders() *figure.Figure {
	picture, size := figure.Picture{Default: "camera", MaxSide: 256}, windowSize("size", 61, 101)
	return &figure.Figure{
		ID:       "borders",
		Title:    "Five ways to pad an image",
		Controls: []figure.Control{picture, size},
		Columns:  5,
		Probe:    &figure.Probe{Name: "zero-blurred", X: 10, Y: 10},
		Numbered: []string{
			"zero", "replicate", "mirror", "wrap", "zero-blurred", "replicate-blurred", "mirror-blurred", "wrap-blurred",
		},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), size.Int(in)
			d := in.Draft(f, 128).Averaged()
			var padded, blurred []figure.Panel
			for _, option := range windows.Border.Options {
				border := raster.Border(option.Value)
				padded = append(padded, paddedPanel(option.Label, f, n/2, border))
				blurred = append(blurred, computed(option.Label+", blurred",
					d.Whole(spatial.Box(d.Image, d.Size(n), border)), func(at figure.Pixel) figure.Explanation {
						e := windows.BoxMean(f, n, border).Explain(at)
						e.Marks = map[string][]figure.Mark{option.Value: windows.WindowMarks(at.X+n/2, at.Y+n/2, n, n)[windows.InputID]}
						return e
					}).Named(option.Value+"-blurred"))
			}
			figure.Find(blurred, "zero-blurred").Main = true
			return figure.Result{
				Panels:   append(padded, blurred...),
				Readouts: []figure.Readout{{ID: "reach", Label: "Padding on each side", Value: figure.Textf("%d px", n/2)}},
			}
		},
	}
}

// paddedPanel shows f, outlined, within reach pixels of its border.
func paddedPanel(title string, f *raster.Image, reach int, border raster.Border) figure.Panel {
	panel := computed(title,
		f.Region(-reach, -reach, f.Rows+2*reach, f.Cols+2*reach, border), func(at figure.Pixel) figure.Explanation {
			place := figure.Textf("Counted from the picture’s own corner, this is (%d, %d).", at.X-reach, at.Y-reach)
			x, hasRow := border.Index(at.X-reach, f.Rows)
			y, hasColumn := border.Index(at.Y-reach, f.Cols)
			if !hasRow || !hasColumn {
				return explain.Worked(0, place, "That is outside, so it counts as **0**.")
			}
			r := f.Plane(at.Channel).At(x, y)
			e := explain.Worked(r, place, figure.Textf("It takes the value f(%d, %d) = **%v**.", x, y, r))
			e.Marks = map[string][]figure.Mark{
				string(border): {{Shape: figure.Dot, X: float64(x + reach), Y: float64(y + reach), Ink: figure.Second}},
			}
			return e
		})
	panel.ID = string(border)
	panel.Marks = []figure.Mark{show.Box(raster.Rect{X: reach, Y: reach, Rows: f.Rows, Cols: f.Cols}, figure.Accent)}
	return panel
}

func convolutionTaps() *figure.Figure {
	picture := figure.Picture{Default: "chart"}
	left := figure.Slider{ID: "d", Label: "Left weight d", Min: -1, Max: 1, Step: 0.05, Default: 0.5}
	right := figure.Slider{ID: "e", Label: "Right weight e", Min: -1, Max: 1, Step: 0.05, Default: 0.5}
	return &figure.Figure{
		ID:       "taps",
		Title:    "The kernel [d 1 e]: low-pass or high-pass?",
		Controls: []figure.Control{picture, left, right},
		Columns:  show.BesideColumns,
		View:     figure.View{Zoom: 4, X: 0.22, Y: 0.17},
		Probe:    &figure.Probe{Name: "result", X: 140, Y: 34},
		Tries:    []figure.Try{convolutionHighpass, convolutionMidband},
		Run: func(in *figure.Input) figure.Result {
			f, d, e := picture.Get(in), left.Get(in), right.Get(in)
			filter := windows.Linear{F: f, Kernel: spatial.Kernel{{d, 1, e}}}
			result := figure.Panel{
				ID: "result", Title: "Result g",
				Content: figure.Image{Data: filter.Apply(), Display: figure.Rescaled}, Explain: filter.Explain,
			}
			plane := figure.Panel{
				ID: "weights", Title: "Drag (d, e)", Handles: []figure.Handle{figure.DragPoint(left, right)},
				Content: figure.Plot{
					X: figure.Axis{Label: "d", Min: -1, Max: 1}, Y: figure.Axis{Label: "e", Min: -1, Max: 1},
					Series: []figure.Series{
						// Between these two curves, |d + e| < −4de.
						figure.Sampled("", figure.Muted, -0.2, 1, 49, func(d float64) float64 { return -d / (1 + 4*d) }),
						figure.Sampled("", figure.Muted, -1, 0.2, 49, func(d float64) float64 { return -d / (1 - 4*d) }),
					},
				},
				Marks: []figure.Mark{
					{Shape: figure.Caption, X: 0.35, Y: 0.85, Label: "low-pass"},
					{Shape: figure.Caption, X: -0.35, Y: -0.85, Label: "high-pass"},
					{Shape: figure.Caption, X: 0.65, Y: -0.55, Label: "neither"},
					{Shape: figure.Caption, X: -0.65, Y: 0.55, Label: "neither"},
				},
			}
			gain := responsePlot("Frequency response", figure.Axis{Label: "gain |H|", Max: 3},
				responseCurve("", figure.Accent, filter.Kernel[0], cmplx.Abs))
			peak, omega := windows.Peak(filter.Kernel[0])
			return figure.Result{
				Panels: show.BeforeAndAfter(windows.Input("Image f", f), plane, gain, result),
				Readouts: []figure.Readout{
					{ID: "slow", Label: "H(0) = 1 + d + e", Value: figure.Number(real(filter.Kernel.Response(0, 0)))},
					{ID: "fast", Label: "H(π) = 1 − d − e", Value: figure.Number(real(filter.Kernel.Response(0, math.Pi)))},
					{ID: "peak", Label: "Largest gain", Value: figure.Rounded(peak, 2)},
					{ID: "peak-at", Label: "ω/π at the largest gain", Value: figure.Rounded(omega/math.Pi, 2)},
					{ID: "kind", Label: "Low-pass or high-pass?", Value: windows.PassKind(d, e)},
				},
				Steps: step("correlate", params{"kernel": [][]float64(filter.Kernel)}),
			}
		},
	}
}
