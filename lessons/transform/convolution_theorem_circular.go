package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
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
		Title:    "Linear and circular convolution",
		Controls: []figure.Control{grid, length},
		Columns:  2,
		Tries:    []figure.Try{theoremWrappedValue, theoremLeastPadding},
		Run: func(in *figure.Input) figure.Result {
			B, P := length.Int(in), grid.Int(in)
			h, needed := spatial.BoxKernel(B).Scaled(float64(B))[0], A+B-1
			// Convolve centres the kernel on weight (B−1)/2, so f starts that much later.
			row := raster.FromRows([][]float64{f}, 255).Region(0, -(B-1)/2, 1, needed, raster.Zero)
			linear := show.RowSeries("", figure.Accent, spatial.Convolve(row, spatial.Kernel{h}, raster.Zero), 0).Y
			g := circular(f, h, P)
			stems := func(id, title string, top float64, values []float64, end int) figure.Panel {
				return figure.Panel{ID: id, Title: title, Content: figure.Plot{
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
				stems("input", figure.Textf("Signal f, of length A = %d", A), 7, f, P),
				stems("kernel", "Kernel h, the mean of B samples", 1.2*h[0], h, P),
				stems("linear", "Linear: sliding h along f", 7, linear, needed),
				show.Main(stems("circular", "Circular: the inverse DFT of H·F", 7, g, P)),
			}
			circular := figure.Find(panels, "circular")
			circular.Handles = []figure.Handle{figure.DragX(grid)}
			if spill := float64(needed - P); spill > 0 {
				figure.Find(panels, "linear").Marks = []figure.Mark{
					{
						Shape: figure.Box, X: float64(P) - 0.5, Y: 7,
						X2: float64(needed) - 0.5, Label: "does not fit", Ink: figure.Second,
					},
				}
				circular.Marks = []figure.Mark{
					{Shape: figure.Box, X: -0.5, Y: 7, X2: spill - 0.5, Label: "is added here", Ink: figure.Second},
				}
			}
			worst := 0.0
			for x := range min(P, needed) {
				worst = math.Max(worst, math.Abs(g[x]-linear[x]))
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "needed", Label: "Length of the linear result", Value: figure.Textf("%d", needed)},
				{ID: "error", Label: "Largest difference", Value: figure.Rounded(worst, 3)},
			}}
		},
	}
}

func theoremOrigin() *figure.Figure {
	size := kernelSize
	size.ID, size.Default = "blur", 17
	corner := figure.Switch{ID: "off-origin", Label: "Leave the kernel off the origin", Slip: true, Default: true}
	return &figure.Figure{
		ID:       "origin",
		Title:    "The centre of the kernel belongs at (0, 0)",
		Controls: []figure.Control{size, theoremPicture, corner},
		Columns:  3,
		Aspect:   1.25,
		Probe:    &figure.Probe{Name: "result", X: 90, Y: 60},
		Numbered: []string{"kernel", "result", "slip-kernel", "slip"},
		Run: func(in *figure.Input) figure.Result {
			f, h := theoremPicture.Get(in), blurKernel("disc", size.Int(in))
			original := inputPanel(f)
			original.Marks, original.Tall = crossHairs(f), corner.Get(in)
			p := viaSpectrum(f, h, 0)
			placed, result := placing(f, h, p, 0)
			placed.ID, placed.Title = "kernel", "h with its centre at (0, 0)"
			result.ID, result.Title, result.Main = "result", "The right result", true
			panels := []figure.Panel{original, placed, result}
			if corner.Get(in) {
				origin := h.Rows() / 2
				if in.Hurried() {
					p = p.moved(origin)
				} else {
					p = viaSpectrum(f, h, origin)
				}
				placed, result = placing(f, h, p, origin)
				placed.ID, placed.Title, placed.Slip = "slip-kernel", "h with its corner at (0, 0)", true
				result.ID, result.Title, result.Slip = "slip", "The shifted result", true
				result.Note = figure.Textf("It has moved %d down and %d across.", origin, origin)
				panels = append(panels, placed, result)
			}
			return figure.Result{Panels: panels, Steps: convolving(h)}
		},
	}
}

func crossHairs(f *raster.Image) []figure.Mark {
	return []figure.Mark{{Shape: figure.AtX, X: float64(f.Rows) * 0.41}, {Shape: figure.AtY, Y: float64(f.Cols) * 0.535}}
}

// placing shows h on the grid with its centre at (origin, origin), and the result of convolving with that.
func placing(f *raster.Image, h spatial.Kernel, p product, origin int) (placed, result figure.Panel) {
	first := h.Rows()/2 - origin
	result = p.resultPanel("")
	result.Marks = crossHairs(f)
	return figure.Panel{
		Content: figure.Image{Data: p.placed, Display: figure.Rescaled},
		Explain: func(at figure.Pixel) figure.Explanation {
			return explainWeight(h, (at.X+first)%p.placed.Rows, (at.Y+first)%p.placed.Cols)
		},
	}, result
}
