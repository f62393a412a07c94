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
)

var geometryLesson = &figure.Lesson{
	ID:    "geometry",
	Title: "Geometric transformations",
	Goal:  "Move, scale, rotate and shear an image with one matrix, and align two images from pairs of points.",
	Topic: "Geometric transformations and image registration",
	Terms: []string{
		"affine", "warp", "rotation", "rotate", "translation", "scaling", "shear", "reflection", "flip", "homography", "perspective",
		"backward mapping", "tie points", "control points", "alignment", "least squares", "warpAffine", "imrotate",
	},
	Figures: []*figure.Figure{
		geometryMatrix(), geometryCorners(), geometryMapping(), geometryOrder(), geometryRepeat(), geometryRegister(),
	},
	Cover: figure.Cover{Figure: "matrix", Name: "result"},
}

// mostEntry bounds the numbers that may be typed into a transformation's matrix.
const mostEntry = 5000

var typedTransform = figure.Matrix{
	ID: "matrix", Label: "Matrix T", Min: -mostEntry, Max: mostEntry, Default: [][]float64{{0.6, -0.3, 0}, {0.3, 0.6, 60}, {0, 0, 1}},
	RowLabels: []string{"x′", "y′", "w"}, ColLabels: []string{"x", "y", "1"},
}

func centerOf(f *raster.Image) geometry.Point { return geometry.Center(f.Rows, f.Cols) }

// mappedBack shows the image of rows × cols whose pixels come from f at back(x, y).
// It traces them to the panel with the ID source.
func mappedBack(f *raster.Image, rows, cols int, back geometry.Transform, k geometry.Kernel, source string) figure.Panel {
	reader := sources.Reader{F: f, Kernel: k, Border: raster.Zero, On: source}
	return figure.Panel{
		Content: figure.Image{Data: geometry.Warp(f, rows, cols, back, k, raster.Zero)},
		Explain: func(at figure.Pixel) figure.Explanation { return reader.Warped(back, at) },
	}
}

// blackPanel stands for a result that cannot be made.
func blackPanel(f *raster.Image, why string) figure.Panel {
	return figure.Panel{
		Content: figure.Image{Data: f.Blank()}, Note: why,
		Explain: func(figure.Pixel) figure.Explanation { return explain.Worked(0, why, "Every pixel is left at **0**.") },
	}
}

// warped shows f moved by t, whose origin is the centre, and gives the step that does it, if there is one.
func warped(id, title string, f *raster.Image, t geometry.Transform, k geometry.Kernel) (figure.Panel, []ops.Step) {
	back, ok := t.Inverse()
	if !ok {
		return show.Titled(title, blackPanel(f, "The matrix has no inverse.").Named(id)), nil
	}
	panel := mappedBack(f, f.Rows, f.Cols, back.About(centerOf(f)), k, "input")
	return show.Titled(title, panel.Named(id)), []ops.Step{{Op: "warp", Params: map[string]any{"matrix": t.Rows(), "origin": "center", "method": string(k.Method)}}}
}

// axesOf draws the two axes from the centre of f, where t takes them.
func axesOf(f *raster.Image, t geometry.Transform) (marks []figure.Mark) {
	c, length := centerOf(f), float64(min(f.Rows, f.Cols))/4
	x0, y0 := t.Apply(0, 0)
	for i, label := range []string{"x", "y"} {
		x, y := t.Apply(length*float64(1-i), length*float64(i))
		if math.Abs(x0)+math.Abs(y0)+math.Abs(x)+math.Abs(y) < 100*length {
			marks = append(marks, figure.Mark{Shape: figure.Arrow, X: c.X + x0, Y: c.Y + y0, X2: c.X + x, Y2: c.Y + y, Label: label})
		}
	}
	return marks
}

func inputWithAxes(f *raster.Image) figure.Panel {
	panel := inputPanel(f)
	panel.Marks = axesOf(f, geometry.Translation(0, 0))
	return panel
}

// rounded drops the digits that nobody would type.
func rounded(t geometry.Transform) [][]float64 {
	rows := t.Rows()
	for _, row := range rows {
		for j, v := range row {
			row[j] = math.Round(1000*v) / 1000
		}
	}
	return rows
}

func matrixPanel(id, title string, t geometry.Transform) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Grid{Values: rounded(t)}}
}

func geometryMatrix() *figure.Figure {
	picture, method := figure.Picture{Default: "camera", MaxSide: 1024}, methodChoice("method", geometry.Bilinear)
	slip := figure.Switch{ID: "uninverted", Label: "Look up the source with T, not its inverse", Slip: true}
	presets := figure.Presets{Label: "Examples"}
	for _, example := range [][2]string{
		{"Identity", "1,0,0;0,1,0;0,0,1"}, {"Translate", "1,0,50;0,1,120;0,0,1"}, {"Scale", "0.5,0,0;0,1.5,0;0,0,1"},
		{"Rotate 30°", "0.866,-0.5,0;0.5,0.866,0;0,0,1"}, {"Shear", "1,0,0;0.4,1,0;0,0,1"}, {"Reflect", "1,0,0;0,-1,0;0,0,1"},
		{"Perspective", "0.7,0,0;0,0.7,0;-0.001,0,1"},
	} {
		presets.Options = append(presets.Options, figure.Preset{Label: example[0], Set: figure.Settings{typedTransform.ID: example[1]}})
	}
	return &figure.Figure{
		ID:       "matrix",
		Title:    "One matrix moves every pixel",
		Controls: []figure.Control{picture, typedTransform, presets, method, slip},
		Run: func(in *figure.Input) figure.Result {
			f, t, k := picture.Get(in), geometry.FromRows(typedTransform.Get(in)), kernelOf(in, method)
			result, steps := warped("result", "Transformed image g", f, t, k)
			result.Marks = axesOf(f, t)
			shown := figure.Result{Panels: []figure.Panel{inputWithAxes(f), show.Main(result)}, Steps: steps}
			if t.IsAffine() {
				shown.Readouts = []figure.Readout{{ID: "determinant", Label: "Determinant", Value: figure.Number(t.Determinant())}}
			}
			if slip.Get(in) {
				wrong := mappedBack(f, f.Rows, f.Cols, t.About(centerOf(f)), k, "input")
				wrong.ID, wrong.Title, wrong.Slip = "slip", "Looked up with T", true
				wrong.Explain = func(at figure.Pixel) figure.Explanation {
					x, y := t.About(centerOf(f)).Apply(float64(at.X), float64(at.Y))
					return sources.Reader{F: f, Kernel: k, Border: raster.Zero, On: "input"}.At(0, x, y, "The source is found with T itself.")
				}
				shown.Panels = append(shown.Panels, wrong)
			}
			return shown
		},
	}
}

func geometryMapping() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 96}
	angle := figure.Slider{ID: "turn", Label: "Angle θ", Unit: "°", Min: -180, Max: 180, Step: 1, Default: 30}
	scale := figure.Slider{ID: "scale", Label: "Scale", Min: 0.5, Max: 3, Step: 0.05, Default: 1}
	return &figure.Figure{
		ID:       "mapping",
		Title:    "Send each pixel, or fetch each pixel",
		Controls: []figure.Control{picture, angle, scale},
		Columns:  3,
		Tries:    []figure.Try{geometryHoles},
		Run: func(in *figure.Input) figure.Result {
			f, c := picture.Get(in), scale.Get(in)
			t := geometry.Transform{{c, 0, 0}, {0, c, 0}, {0, 0, 1}}.Then(geometry.Rotation(angle.Get(in)))
			fetched, steps := warped("result", "Inverse mapping", f, t, geometry.Bilinear.Kernel())
			sent, holes := scattered(f, t.About(centerOf(f)))
			return figure.Result{
				Panels:   []figure.Panel{inputPanel(f), sent, show.Main(fetched)},
				Readouts: []figure.Readout{{ID: "holes", Label: "Holes after forward mapping", Value: explain.Percent(holes)}},
				Steps:    steps,
			}
		},
	}
}

// scattered shows forward mapping, and returns the share of holes among the pixels that f should cover.
func scattered(f *raster.Image, t geometry.Transform) (figure.Panel, float64) {
	g, from := geometry.Scatter(f, t)
	back, _ := t.Inverse()
	covered, holes := 0, 0
	for i, source := range from {
		x, y := back.Apply(float64(i/f.Cols), float64(i%f.Cols))
		if x >= 0 && y >= 0 && x <= float64(f.Rows-1) && y <= float64(f.Cols-1) {
			if covered++; source < 0 {
				holes++
			}
		}
	}
	return figure.Panel{
		ID: "forward", Title: "Forward mapping", Content: figure.Image{Data: g},
		Explain: func(at figure.Pixel) figure.Explanation {
			source := int(from[at.X*f.Cols+at.Y])
			if source < 0 {
				return explain.Worked(0, "No pixel of f arrives here, so this pixel stays **0**.")
			}
			x, y := source/f.Cols, source%f.Cols
			p, q := t.Apply(float64(x), float64(y))
			e := explain.Worked(f.At(x, y), figure.Textf("The pixel (%d, %d) of f moves to (%v, %v).", x, y, p, q),
				figure.Textf("That rounds to (%d, %d), which gets its level, **%v**.", at.X, at.Y, f.At(x, y)))
			e.Marks = map[string][]figure.Mark{"input": {{Shape: figure.Dot, X: float64(x), Y: float64(y), Ink: figure.Second}}}
			return e
		},
	}, float64(holes) / float64(max(covered, 1))
}

func geometryOrder() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	angle := figure.Slider{ID: "angle", Label: "Rotation R by θ", Unit: "°", Min: -180, Max: 180, Step: 1, Default: 45}
	shift := figure.Slider{ID: "shift", Label: "Translation S to the right", Unit: "pixels", Min: -256, Max: 256, Step: 1, Default: 128}
	product := func(id, title string, t geometry.Transform, hint string) figure.Panel {
		grid := figure.Grid{Values: rounded(t)}
		for i := range 6 {
			blank := figure.Blank{X: i / 3, Y: i % 3, Want: complex(t[i/3][i%3], 0), Within: 0.01, Hint: hint}
			if blank.Y == 2 {
				blank.Within = 0.5
			}
			grid.Blanks = append(grid.Blanks, blank)
		}
		return figure.Panel{ID: id, Title: title, Content: grid}
	}
	return &figure.Figure{
		ID:       "order",
		Title:    "The same two steps in both orders",
		Controls: []figure.Control{picture, angle, shift},
		Columns:  3,
		Aspect:   1.4,
		Tries:    []figure.Try{geometryPlace},
		Run: func(in *figure.Input) figure.Result {
			f, k := picture.Get(in), geometry.Bilinear.Kernel()
			R, S := geometry.Rotation(angle.Get(in)), geometry.Translation(0, shift.Get(in))
			d := in.Draft(f, 256)
			drafted := geometry.Translation(0, d.Length(shift.Get(in)))
			first, _ := warped("rotated-first", "Rotate, then translate", d.Image, R.Then(drafted), k)
			second, steps := warped("result", "Translate, then rotate", d.Image, drafted.Then(R), k)
			return figure.Result{Steps: steps, Panels: d.Panels(
				inputWithAxes(f), first, show.Main(second),
				matrixPanel("rotation", "Rotation R", R),
				product("sr", "Product S·R", R.Then(S), "Multiply this row of S by this column of R, and add up the three products."),
				product("rs", "Product R·S", S.Then(R), "Multiply this row of R by this column of S, and add up the three products."),
			)}
		},
	}
}

func geometryRepeat() *figure.Figure {
	const degrees, most = 30, 12
	picture, method := figure.Picture{Default: "camera", MaxSide: 256}, methodChoice("each", geometry.Bilinear)
	count := figure.Slider{ID: "count", Label: "Rotations by 30°", Min: 1, Max: most, Step: 1, Default: 1, Play: true}
	return &figure.Figure{
		ID:       "repeat",
		Title:    "Many small rotations, or one large one",
		Controls: []figure.Control{picture, count, method},
		Columns:  3,
		Tries:    []figure.Try{geometryFullTurn},
		Run: func(in *figure.Input) figure.Result {
			f, n, k := picture.Get(in), count.Int(in), kernelOf(in, method)
			result, g, source := figure.Panel{}, f, "input"
			var steps []ops.Step
			for i := range n {
				result = figure.Memo(in, figure.Textf("rotation %d", i), func() figure.Panel {
					rows, cols, back := geometry.Turn(g, degrees, false)
					return mappedBack(g, rows, cols, back, k, source)
				}, g, k)
				g, source = result.Content.(figure.Image).Data, ""
				steps = append(steps, ops.Step{Op: "rotate", Params: map[string]any{"degrees": float64(degrees), "method": string(k.Method)}})
			}
			result.ID, result.Title = "result", figure.Textf("In steps: %d × 30°", n)
			once, _ := warped("once", figure.Textf("At once: %d°", degrees*n), f, geometry.Rotation(float64(degrees*n)), k)
			return figure.Result{
				Panels:   []figure.Panel{inputPanel(f), show.Main(result), once},
				Readouts: []figure.Readout{errorReadout("error", "RMS difference in the middle", middleOf(g), middleOf(once.Content.(figure.Image).Data))},
				Steps:    steps,
			}
		},
	}
}

// middleOf is a central square that no rotation takes out of the frame.
func middleOf(f *raster.Image) *raster.Image {
	side := (min(f.Rows, f.Cols) + 1) / 2
	return f.Region((f.Rows-side)/2, (f.Cols-side)/2, side, side, raster.Zero)
}
