package pixels

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

var arithmeticLesson = &figure.Lesson{
	ID:    "arithmetic",
	Title: "Image arithmetic",
	Goal:  "Add, subtract, multiply and divide images without overflow, combine masks, and describe an image by its mean, variance and entropy.",
	Topic: "Arithmetic, set and logical operations; intensity statistics",
	Terms: []string{
		"blend", "alpha blending", "addition", "subtraction", "change detection", "masking", "ROI", "flat field", "shading correction",
		"AND", "OR", "XOR", "NOT", "union", "intersection", "complement", "uint8", "overflow", "standard deviation", "entropy",
	},
	Figures: []*figure.Figure{
		arithmeticBlend(), arithmeticChange(), arithmeticOverflow(), arithmeticMask(), arithmeticShading(), arithmeticStatistics(), arithmeticTable(),
	},
	Cover: figure.Cover{Figure: "blend", Name: "result"},
}

var secondPicture = figure.Picture{ID: "second", Label: "Second image h", Default: "coins"}

// fittedTo returns h at the size and the depth of f.
func fittedTo(in *figure.Input, f, h *raster.Image) *raster.Image {
	return figure.Memo(in, "fitted", func() *raster.Image {
		return geometry.Resize(adapt.WithWhite(h, f.Max), f.Rows, f.Cols, geometry.Bilinear.Kernel(), false)
	}, f, h)
}

func secondPanel(h *raster.Image) figure.Panel {
	return show.Original("Second image h", h).Named("second")
}

// computed shows g, each of whose pixels work explains. It marks that pixel on the panels of the operands.
func computed(id, title string, g *raster.Image, work func(x, y int) (float64, []string), operands ...string) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
		value, lines := work(at.X, at.Y)
		e := explain.Worked(value, lines...)
		e.Marks = map[string][]figure.Mark{}
		for _, operand := range operands {
			e.Marks[operand] = []figure.Mark{{Shape: figure.Dot, X: float64(at.X), Y: float64(at.Y), Ink: figure.Second}}
		}
		return e
	}}
}

func oneLine(format string, values ...any) []string { return []string{figure.Textf(format, values...)} }

// typed is a formula as a step. Its numbers are written exactly.
func typed(format string, numbers ...float64) []ops.Step {
	texts := make([]any, len(numbers))
	for i, v := range numbers {
		texts[i] = figure.SpellMatrix([][]float64{{v}})
	}
	return []ops.Step{{Op: "formula", Params: map[string]any{"source": figure.Textf(format, texts...)}}}
}

func arithmeticBlend() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	alpha := figure.Slider{ID: "alpha", Label: "Weight α of h", Max: 1, Step: 0.01, Default: 0.4}
	return &figure.Figure{
		ID:       "blend",
		Title:    "Add two images",
		Controls: []figure.Control{picture, alpha, secondPicture},
		Columns:  3,
		Run: func(in *figure.Input) figure.Result {
			f, a := picture.Get(in), alpha.Get(in)
			h := fittedTo(in, f, secondPicture.Get(in))
			result := computed("result", "Blend g", raster.Mix(1-a, f, a, h), func(x, y int) (float64, []string) {
				g := (1-a)*f.At(x, y) + a*h.At(x, y)
				return g, []string{"g = (1 − α)·f + α·h", figure.Textf("g = %v × %v + %v × %v = **%v**", 1-a, f.At(x, y), a, h.At(x, y), g)}
			}, "input", "second")
			return figure.Result{Panels: []figure.Panel{inputPanel(f), secondPanel(h), show.Main(result)}}
		},
	}
}

// discOf returns a binary image of f's size that is 1 within a radius of (x0, y0).
func discOf(f *raster.Image, x0, y0, radius int) *raster.Image {
	disc := raster.New(f.Rows, f.Cols, 1, 1)
	for x := max(x0-radius, 0); x <= min(x0+radius, f.Rows-1); x++ {
		half := int(math.Sqrt(float64(radius*radius - (x-x0)*(x-x0))))
		run := disc.Row(x)[max(y0-half, 0):min(y0+half+1, f.Cols)]
		for y := range run {
			run[y] = 1
		}
	}
	return disc
}

func arithmeticChange() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	later := figure.Picture{ID: "later", Label: "Later image h", Default: "none", None: "Made from f", MaxSide: 1024}
	made := figure.Condition{Control: later.ID, Values: []string{"none"}}
	amount := tones.LevelSlider("amount", "Size of the change", 6)
	amount.Max, amount.When = 40, made
	shift := figure.Slider{ID: "shift", Label: "The camera moves", Unit: "pixels", Max: 4, Step: 1, When: made}
	return &figure.Figure{
		ID:       "change",
		Title:    "Subtract to find what has changed",
		Controls: []figure.Control{picture, amount, shift, later},
		Columns:  3,
		Run: func(in *figure.Input) figure.Result {
			f, h := picture.Get(in), later.Get(in)
			var steps []ops.Step
			if h == nil {
				x0, y0, radius, level := f.Rows*4/5, f.Cols*5/6, min(f.Rows, f.Cols)/12, tones.LevelOf(in, amount, f)
				disc := figure.Memo(in, "disc", func() *raster.Image { return discOf(f, x0, y0, radius) }, f)
				h = raster.Mix(1, f.Region(0, -shift.Int(in), f.Rows, f.Cols, raster.Replicate), level, disc)
				steps = typed("h = f[x, y - %s] + %s*((x - %s)^2 + (y - %s)^2 <= %s^2)\ng = h - f", shift.Get(in), level, float64(x0), float64(y0), float64(radius))
			} else {
				h = fittedTo(in, f, h)
			}
			g := raster.Mix(1, h, -1, f)
			result := computed("result", "Difference g = h − f", g, func(x, y int) (float64, []string) {
				return h.At(x, y) - f.At(x, y), oneLine("g = h − f = %v − %v = **%v**", h.At(x, y), f.At(x, y), h.At(x, y)-f.At(x, y))
			}, "input", "second")
			limit := max(min(show.Largest(g), f.Top()/8), f.Top()/32)
			result.Content, result.Note = figure.Image{Data: g, Display: figure.Signed, Low: -limit, High: limit}, "Mid-grey means no change."
			return figure.Result{
				Panels:   []figure.Panel{show.Titled("Earlier image f", inputPanel(f)), show.Titled("Later image h", secondPanel(h)), show.Main(result)},
				Readouts: []figure.Readout{{ID: "largest", Label: "Largest difference", Value: figure.Number(show.Largest(g))}},
				Steps:    steps,
			}
		},
	}
}

func arithmeticOverflow() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	operation := figure.Choice{ID: "compute", Label: "Compute", Options: []figure.Option{
		{Value: "mean", Label: "(f + h)/2"}, {Value: "difference", Label: "|f − h|"},
	}}
	slip := figure.Switch{ID: "unsigned", Label: "Calculate in unsigned integers", Slip: true}
	return &figure.Figure{
		ID:       "overflow",
		Title:    "When a result does not fit into its bits",
		Controls: []figure.Control{picture, slip, operation, secondPicture},
		Tries:    []figure.Try{arithmeticWrap},
		Run: func(in *figure.Input) figure.Result {
			f, L := picture.Get(in), picture.Get(in).Top()+1
			fitted := fittedTo(in, f, secondPicture.Get(in))
			h := figure.Memo(in, "stored", fitted.Rounded, fitted)
			// Each result is a first step, which can overflow, and then a last one.
			sign, first, last, finish := 1.0, "f + h = %v + %v = %v", "%v/2 = **%v**", func(v float64) float64 { return v / 2 }
			if operation.Get(in) == "difference" {
				sign, first, last, finish = -1, "f − h = %v − %v = %v", "|%v| = **%v**", math.Abs
			}
			exact := raster.Mix(1, f, sign, h)
			panel := func(id, title string, store func(float64) float64) figure.Panel {
				return computed(id, title, exact.Map(func(v float64) float64 { return finish(store(v)) }), func(x, y int) (float64, []string) {
					v := f.At(x, y) + sign*h.At(x, y)
					lines, stored := oneLine(first, f.At(x, y), h.At(x, y), v), store(v)
					if stored != v {
						lines = append(lines, figure.Textf("That is outside 0 to %v, and is stored as %s = %v.", L-1, explain.Sum(v, stored-v), stored))
					}
					return finish(stored), append(lines, figure.Textf(last, stored, finish(stored)))
				}, "input", "second")
			}
			shown := figure.Result{
				Panels:   []figure.Panel{inputPanel(f), secondPanel(h), show.Main(panel("result", "In floating point", func(v float64) float64 { return v }))},
				Readouts: []figure.Readout{{ID: "outside", Label: "Pixels that overflow", Value: explain.Percent(1 - exact.ShareWithin(0, L-1))}},
			}
			if slip.Get(in) {
				wrong := panel("slip", "In unsigned integers", func(v float64) float64 { return v - L*math.Floor(v/L) })
				wrong.Slip = true
				shown.Panels = append(shown.Panels, wrong)
			}
			return shown
		},
	}
}

func arithmeticShading() *figure.Figure {
	picture := figure.Picture{Default: "brick", MaxSide: 1024}
	loss := figure.Slider{ID: "loss", Label: "Light lost at the right", Max: 0.9, Step: 0.01, Default: 0.8}
	slip := figure.Switch{ID: "subtract", Label: "Subtract the shading", Slip: true}
	return &figure.Figure{
		ID:       "shading",
		Title:    "Correct uneven light",
		Controls: []figure.Control{picture, loss, slip},
		Columns:  3,
		Aspect:   1.4,
		Tries:    []figure.Try{arithmeticSubtract},
		Run: func(in *figure.Input) figure.Result {
			f, lost := picture.Get(in), loss.Get(in)
			light := func(y int) float64 { return 1 - lost*float64(y)/float64(f.Cols) }
			down := func(value func(y int) float64) *raster.Image {
				return raster.FromFunc(1, f.Cols, 1, func(_, y int) float64 { return value(y) }).Region(0, 0, f.Rows, f.Cols, raster.Replicate)
			}
			s := down(light)
			h := raster.Multiply(nil, f, s)
			g := raster.Multiply(nil, h, down(func(y int) float64 { return 1 / light(y) }))
			row := f.Rows / 2
			series := []figure.Series{show.RowSeries("h", figure.Muted, h, row), show.RowSeries("h/s", figure.Accent, g, row)}
			panels := []figure.Panel{
				show.Titled("Scene f", inputPanel(f)),
				computed("shading", "Shading s", s, func(_, y int) (float64, []string) {
					return light(y), oneLine("s = 1 − %v × %d/%d = **%v**", lost, y, f.Cols, light(y))
				}),
				computed("shaded", "Photograph h = f·s", h, func(x, y int) (float64, []string) {
					return f.At(x, y) * light(y), oneLine("h = f·s = %v × %v = **%v**", f.At(x, y), light(y), f.At(x, y)*light(y))
				}, "input", "shading"),
				show.Main(computed("result", "Corrected, g = h/s", g, func(x, y int) (float64, []string) {
					return h.At(x, y) / light(y), oneLine("g = h/s = %v/%v = **%v**", h.At(x, y), light(y), h.At(x, y)/light(y))
				}, "shaded", "shading")),
			}
			if slip.Get(in) {
				// Adding the mean back keeps the result in range, which is the best that a subtraction can do.
				mean := f.Mean()
				subtracted := raster.Mix(1, h, -mean, s).Affine(mean, 1)
				wrong := computed("slip", "Shading subtracted", subtracted, func(x, y int) (float64, []string) {
					v := h.At(x, y) - mean*light(y) + mean
					return v, []string{
						figure.Textf("Under this light, the scene’s mean level %v appears as %v.", mean, mean*light(y)),
						figure.Textf("Subtract that, and add the mean: %s = **%v**", explain.Sum(h.At(x, y), -mean*light(y), mean), v),
					}
				}, "shaded", "shading")
				wrong.Slip = true
				panels = append(panels, wrong)
				series = []figure.Series{show.RowSeries("h/s", figure.Muted, g, row), show.RowSeries("subtracted", figure.Accent, subtracted, row)}
			}
			return figure.Result{Panels: append(panels, show.RowPlot(row, series...)), From: h, Steps: typed("s = 1 - %s*y/N\ng = f/s", lost)}
		},
	}
}
