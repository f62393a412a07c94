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

var gradientsLesson = &figure.Lesson{
	ID:    "gradients",
	Title: "Gradients and edges",
	Goal:  "Measure how steeply, and in which direction, the brightness changes at each pixel.",
	Topic: "Sharpening spatial filters: the first derivative and the gradient",
	Terms: []string{
		"Sobel", "Prewitt", "Roberts", "cross", "edge detection", "first derivative", "difference", "magnitude",
		"direction", "orientation", "gx", "gy", "z1", "noise",
	},
	Figures: []*figure.Figure{gradientsPatch(), gradientsEdges(), gradientsSmoothing(), gradientsNoise()},
	Cover:   figure.Cover{Figure: "edges", Name: "direction", Set: figure.Settings{"view": "2,0.75,0.75"}},
}

var (
	gradientOperator = figure.Choice{ID: "operator", Label: "Operator", Default: string(spatial.Sobel), Options: []figure.Option{
		{Value: string(spatial.Difference), Label: "Plain"},
		{Value: string(spatial.Roberts), Label: "Roberts"},
		{Value: string(spatial.Prewitt), Label: "Prewitt"},
		{Value: string(spatial.Sobel), Label: "Sobel"},
	}}
	gradientNorm = figure.Choice{ID: "norm", Label: "Magnitude", Options: []figure.Option{
		{Value: string(spatial.L2), Label: "Exact"}, {Value: string(spatial.L1), Label: "|g_{x}| + |g_{y}|"},
	}}
	// slope is a plane that climbs twice as fast across as down.
	slope = patch([][]float64{{10, 20, 30}, {15, 25, 35}, {20, 30, 40}})
)

func gradientsPatch() *figure.Figure {
	return &figure.Figure{
		ID:       "patch",
		Title:    "The gradient of one window",
		Controls: []figure.Control{slope, gradientOperator},
		Columns:  4,
		Aspect:   1.25,
		Run: func(in *figure.Input) figure.Result {
			g := newGradient(raster.FromRows(slope.Get(in), 255), spatial.Operator(gradientOperator.Get(in)))
			gx, gy := g.at(patchCenter)
			names := figure.Grid{Values: slope.Get(in), Text: make([][]string, 3)}
			for i := range 9 {
				names.Text[i/3] = append(names.Text[i/3], figure.Textf("z_{%d}", i+1))
			}
			used := []figure.Mark{{Shape: figure.Dot, X: 1, Y: 1}}
			if g.X.Kernel.Rows() == 2 {
				used = []figure.Mark{{Shape: figure.Box, X: 1, Y: 1, X2: 2, Y2: 2}}
			}
			down, across := g.OnImageAxes(gx, gy)
			return figure.Result{
				Panels: []figure.Panel{
					editor(slope), {ID: "names", Title: "Names of the pixels", Content: names, Marks: used},
					numbers("Kernel for "+g.xTitle, g.X.Kernel).Named("down"), numbers("Kernel for "+g.yTitle, g.Y.Kernel).Named("across"),
					show.Main(spanning(2, show.Titled("Worked out", explain.Lines(
						inNames(g.X)+figure.Textf(" = **%v**", gx), inNames(g.Y)+figure.Textf(" = **%v**", gy),
						windows.MagnitudeLine(spatial.L2, gx, gy),
						windows.MagnitudeLine(spatial.L1, gx, gy), windows.DirectionLine(down, across),
					)))).Named("working"),
					arrowPlot(down, across), gradientResults(gx, gy),
				},
				Readouts: []figure.Readout{
					{ID: "gx", Label: g.xTitle, Value: figure.Number(gx)},
					{ID: "gy", Label: g.yTitle, Value: figure.Number(gy)},
					{ID: "magnitude", Label: "Magnitude", Value: figure.Number(windows.Length(spatial.L2, gx, gy))},
				},
			}
		},
	}
}

// gradientResults lists what an exam asks for, to be filled in by hand.
func gradientResults(gx, gy float64) figure.Panel {
	hints := []string{
		"Multiply the window by the kernel for g_{x}, and add.", "Multiply the window by the kernel for g_{y}, and add.",
		"Take √(g_{x}^{2} + g_{y}^{2}), with at least one decimal.", "Add the absolute values of g_{x} and g_{y}.",
	}
	return byHand(figure.Panel{ID: "results", Title: "Results", Content: figure.Grid{
		RowLabels: []string{"g_{x}", "g_{y}", "M", "|g_{x}| + |g_{y}|"}, ColLabels: []string{"value"},
		Values: [][]float64{{gx}, {gy}, {windows.Length(spatial.L2, gx, gy)}, {windows.Length(spatial.L1, gx, gy)}},
	}}, 0.051, func(x, _ int) string { return hints[x] })
}

// inNames writes a component on a patch as the pixels that are added less those
// that are subtracted, first by name and then as the two totals.
func inNames(l windows.Linear) string {
	var names [2]string
	var totals [2]float64
	corner := 3 - l.Kernel.Rows()
	for s, row := range l.Kernel {
		for t, weight := range row {
			if weight == 0 {
				continue
			}
			side, x, y := 0, corner+s, corner+t
			if weight < 0 {
				side, weight = 1, -weight
			}
			if names[side] != "" {
				names[side] += " + "
			}
			if weight != 1 {
				names[side] += figure.Number(weight)
			}
			names[side] += figure.Textf("z_{%d}", 3*x+y+1)
			totals[side] += weight * l.F.At(x, y)
		}
	}
	if corner == 0 {
		names = [2]string{"(" + names[0] + ")", "(" + names[1] + ")"}
	}
	return figure.Textf("%s = %s − %s = %v − %v", l.Symbol, names[0], names[1], totals[0], totals[1])
}

// arrowPlot draws a gradient as it lies on the picture, with x pointing down.
func arrowPlot(down, across float64) figure.Panel {
	reach := math.Max(1.15*math.Hypot(down, across), 1)
	return figure.Panel{ID: "arrow", Title: "The gradient vector", Content: figure.Plot{
		Square: true,
		X:      figure.Axis{Label: "across", Min: -reach, Max: reach},
		Y: figure.Axis{Label: "down", Min: -reach, Max: reach, Ticks: []figure.Tick{
			{At: -down, Label: figure.Rounded(down, 1)},
		}},
		Series: []figure.Series{
			{Ink: figure.Muted, X: []float64{0, across, across}, Y: []float64{0, 0, -down}},
			{Style: figure.Arrows, X: []float64{0, across}, Y: []float64{0, -down}},
		},
	}}
}

func gradientsEdges() *figure.Figure {
	picture := figure.Picture{Default: "coins"}
	signSlip := figure.Switch{
		ID: "top-row", Label: "Write Sobel’s top row as −1 2 −1", Slip: true, When: gradientOperator.Is(string(spatial.Sobel)),
	}
	minusSlip := figure.Switch{ID: "subtract", Label: "Take |g_{x}| − |g_{y}|", Slip: true}
	return &figure.Figure{
		ID:       "edges",
		Title:    "The gradient at every pixel",
		Controls: []figure.Control{picture, gradientOperator, gradientNorm, signSlip, minusSlip},
		Columns:  3,
		Aspect:   1.27,
		Probe:    &figure.Probe{Name: "magnitude", X: 165, Y: 324},
		Tries:    []figure.Try{gradientsLostSign, gradientsSubtracted},
		Run: func(in *figure.Input) figure.Result {
			f, operator, norm := picture.Get(in), spatial.Operator(gradientOperator.Get(in)), spatial.Norm(gradientNorm.Get(in))
			g := newGradient(f, operator)
			gx, gy := g.X.Apply(), g.Y.Apply()
			magnitude := show.Main(g.magnitudePanel("Magnitude", gx, gy, norm)).Named("magnitude")
			result := figure.Result{Steps: step("gradient", params{"operator": string(operator), "norm": string(norm)})}

			if lostSign := signSlip.Get(in) && operator == spatial.Sobel; lostSign || minusSlip.Get(in) {
				wrong := g.slipped(norm, lostSign, minusSlip.Get(in))
				result.Panels = []figure.Panel{wrong.Named("slip"), magnitude, windows.Input("Image f", f)}
				return result
			}
			result.Panels = []figure.Panel{
				windows.Input("Image f", f), signed(g.xTitle, gx, g.brightShare(), g.X.Explain).Named("down"), magnitude,
				figure.Memo(in, "direction", func() figure.Panel { return g.directionPanel(gx, gy) }, f, operator),
				signed(g.yTitle, gy, g.brightShare(), g.Y.Explain).Named("across"), figure.Memo(in, "legend", hueLegend),
			}
			return result
		},
	}
}

func gradientsSmoothing() *figure.Figure {
	const side, gray, swing, stepsToPi = 24, 128, 100, 24
	frequency := figure.Slider{ID: "omega", Label: "Frequency ω", Unit: "× π/24", Max: stepsToPi, Step: 1, Default: 6}
	return &figure.Figure{
		ID:       "smoothing",
		Title:    "An edge whose height varies as a sinusoid",
		Controls: []figure.Control{frequency},
		Columns:  4,
		Probe:    &figure.Probe{Name: "sobel", X: 8, Y: side / 2},
		Tries:    []figure.Try{gradientsPrewittZero},
		Run: func(in *figure.Input) figure.Result {
			omega := math.Pi * frequency.Get(in) / stepsToPi
			f := raster.FromFunc(side+2, side+2, 255, func(x, y int) float64 {
				if y <= side/2 {
					return gray
				}
				return gray + swing*math.Cos(omega*float64(x))
			})
			// The outermost pixels are kept out of view, as the border breaks the stripes' rhythm.
			inside := raster.Rect{X: 1, Y: 1, Rows: side, Cols: side}
			result := figure.Result{
				Panels: []figure.Panel{
					{ID: windows.InputID, Title: "Image f", Content: figure.Image{Data: f, Given: true, Window: inside}},
				},
			}
			var curves []figure.Series
			for i, operator := range []spatial.Operator{spatial.Sobel, spatial.Prewitt} {
				g, name := newGradient(f, operator), [2]string{"Sobel", "Prewitt"}[i]
				weights := g.X.Kernel[2]
				curves = append(curves, responseCurve(name, [2]figure.Ink{figure.Accent, figure.Second}[i], weights, cmplx.Abs))
				result.Panels = append(result.Panels, figure.Panel{
					ID: string(operator), Title: name + "’s g_{y}", Main: i == 0, Explain: g.Y.Explain,
					Content: figure.Image{
						Data: g.Y.Apply(), Display: figure.Signed, Low: -3 * swing, High: 3 * swing, Window: inside,
					},
				})
				result.Readouts = append(result.Readouts, figure.Readout{
					ID: string(operator), Label: name + "’s gain",
					Value: figure.Rounded(cmplx.Abs(spatial.Kernel{weights}.Response(0, omega)), 2),
				})
			}
			gains := responsePlot("Smoothing along the edge", figure.Axis{Label: "gain |H|", Max: 4}, curves...)
			gains.Handles = []figure.Handle{figure.DragX(frequency).Scaled(1.0/stepsToPi, 1)}
			result.Panels = append(result.Panels, gains)
			return result
		},
	}
}

func gradientsNoise() *figure.Figure {
	picture, sigma := figure.Picture{Default: "shapes"}, noiseSlider("sigma", 20, 60)
	return &figure.Figure{
		ID:       "noise",
		Title:    "Four operators on one noisy picture",
		Controls: []figure.Control{picture, sigma},
		Columns:  4,
		View:     figure.View{Zoom: 3, X: 0.3, Y: 0.5},
		Probe:    &figure.Probe{Name: "sobel", X: 153, Y: 223},
		Run: func(in *figure.Input) figure.Result {
			noisy := windows.AddNoise(in, "", picture.Get(in), windows.Noise{Sigma: sigma.Get(in)})
			d := in.DraftInView(noisy.Image, 256, 1)
			var result figure.Result
			for _, option := range gradientOperator.Options {
				g := newGradient(d.Image, spatial.Operator(option.Value))
				panel := g.magnitudePanel(option.Label, g.X.Apply(), g.Y.Apply(), spatial.L2)
				panel.ID, panel.Main = option.Value, g.Operator == spatial.Sobel
				result.Panels = append(result.Panels, d.Panels(panel)...)
				result.Readouts = append(result.Readouts, figure.Readout{
					ID: option.Value, Label: option.Label + ": equal step",
					Value: figure.Rounded(g.noiseGain()/g.stepGain, 2) + "σ",
				})
			}
			return result
		},
	}
}
