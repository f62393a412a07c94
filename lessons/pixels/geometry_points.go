package pixels

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/show"
)

// percentPoints are set as percentages of the height and the width, so that a link suits any image.
func percentPoints(id, label string, limit int, start ...figure.Point) figure.Points {
	return figure.Points{
		ID: id, Label: label, XLabel: "x", YLabel: "y", Default: start, Max: figure.Point{X: 100, Y: 100}, Step: 0.2, Limit: limit,
	}
}

// fromPercent turns such percentages into the rows and columns of f.
func fromPercent(f *raster.Image) geometry.Transform {
	return geometry.Transform{{float64(max(f.Rows-1, 1)) / 100, 0, 0}, {0, float64(max(f.Cols-1, 1)) / 100, 0}, {0, 0, 1}}
}

func placesOn(f *raster.Image, points []figure.Point) []geometry.Point {
	places := make([]geometry.Point, len(points))
	for i, p := range points {
		places[i].X, places[i].Y = fromPercent(f).Apply(p.X, p.Y)
	}
	return places
}

// numbered writes 1, 2, … beside places of f, on the side that faces its centre.
func numbered(f *raster.Image, places []geometry.Point) (marks []figure.Mark) {
	c, gap := centerOf(f), 0.05*float64(max(f.Rows, f.Cols))
	for i, p := range places {
		marks = append(marks, figure.Mark{
			Shape: figure.Caption, X: p.X + math.Copysign(gap, c.X-p.X), Y: p.Y + math.Copysign(gap, c.Y-p.Y), Label: figure.Textf("%d", i+1),
		})
	}
	return marks
}

// withPoints lets the student drag the points on a panel that shows an image of f's size.
func withPoints(in *figure.Input, panel figure.Panel, f *raster.Image, points figure.Points) figure.Panel {
	scale := fromPercent(f)
	panel.Handles = []figure.Handle{figure.DragPoints(points).Scaled(scale[0][0], scale[1][1])}
	panel.Marks = numbered(f, placesOn(f, points.Get(in)))
	return panel
}

func geometryCorners() *figure.Figure {
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	corners := percentPoints("corners", "Corners, in % of the sides", 3, figure.Point{X: 22, Y: 8}, figure.Point{X: 8, Y: 72}, figure.Point{X: 90, Y: 26})
	original := []figure.Point{{}, {Y: 100}, {X: 100}}
	// The matrix has its origin at the centre. It is all zeros while a corner is missing.
	matrix := func(in *figure.Input) geometry.Transform {
		f, to := picture.Get(in), corners.Get(in)
		t, _ := geometry.Fit(placesOn(f, original[:len(to)]), placesOn(f, to))
		return t.About(geometry.Point{X: -centerOf(f).X, Y: -centerOf(f).Y})
	}
	return &figure.Figure{
		ID:    "corners",
		Title: "Drag three corners, and read the matrix",
		Controls: []figure.Control{picture, corners, figure.Button{Label: "Copy to the matrix above", Do: func(in *figure.Input) figure.Settings {
			return figure.Settings{typedTransform.ID: figure.SpellMatrix(rounded(matrix(in)))}
		}}},
		Columns: 3,
		Run: func(in *figure.Input) figure.Result {
			f, t := picture.Get(in), matrix(in)
			input := inputPanel(f)
			input.Marks = numbered(f, placesOn(f, original))
			result, steps := warped("result", "Result g: drag the corners", f, t, geometry.Bilinear.Kernel())
			if len(corners.Get(in)) < len(original) {
				result.Note = "Click on this image to add the next corner."
			}
			return figure.Result{
				Panels:   []figure.Panel{input, show.Main(withPoints(in, result, f, corners)), matrixPanel("matrix", "Matrix T", t)},
				Readouts: []figure.Readout{{ID: "determinant", Label: "Determinant", Value: figure.Number(t.Determinant())}},
				Steps:    steps,
			}
		},
	}
}

// secondView is the picture as another camera sees it. In percentages, (x, y) moves to (0.8x − 0.2y + 20, 0.2x + 0.8y).
func secondView(f *raster.Image) *raster.Image {
	toPercent, _ := fromPercent(f).Inverse()
	back, _ := toPercent.Then(geometry.Transform{{0.8, -0.2, 20}, {0.2, 0.8, 0}, {0, 0, 1}}).Then(fromPercent(f)).Inverse()
	return adapt.Stored(geometry.Warp(f, f.Rows, f.Cols, back, geometry.Bicubic.Kernel(), raster.Zero))
}

// The places of four features of the photographer in the reference, and in the second view.
const (
	threeMarks, threePartners = "28,62;24,82;90,48", "30,55.2;22.8,70.4;82.4,56.4"
	fourthMark, fourthPartner = ";41,35", ";45.8,36.2"
)

func geometryRegister() *figure.Figure {
	const mostPairs = 8
	picture := figure.Picture{Default: "camera", MaxSide: 1024}
	second := figure.Picture{ID: "second", Label: "Second image h", Default: "none", None: "Made from f", MaxSide: 1024}
	marks := percentPoints("marks", "Points in f, in % of the sides", mostPairs,
		[]figure.Point{{X: 28, Y: 62}, {X: 24, Y: 82}, {X: 90, Y: 48}, {X: 41, Y: 35}}...)
	partners := percentPoints("partners", "Points in h, in % of the sides", mostPairs,
		[]figure.Point{{X: 30, Y: 55.2}, {X: 22.8, Y: 70.4}, {X: 80, Y: 63}, {X: 45.8, Y: 36.2}}...)
	presets := figure.Presets{Label: "Exact pairs", Options: []figure.Preset{
		{Label: "Three", Set: figure.Settings{marks.ID: threeMarks, partners.ID: threePartners}},
		{Label: "Four", Set: figure.Settings{marks.ID: threeMarks + fourthMark, partners.ID: threePartners + fourthPartner}},
	}}
	return &figure.Figure{
		ID:       "register",
		Title:    "Align two images from pairs of points",
		Controls: []figure.Control{picture, second, presets, marks, partners},
		Columns:  4,
		Tries:    []figure.Try{geometryResidual},
		Run: func(in *figure.Input) figure.Result {
			f, given := picture.Get(in), second.Get(in)
			h := figure.Memo(in, "second", func() *raster.Image {
				if given == nil {
					return secondView(f)
				}
				return adapt.WithWhite(given, f.Max)
			}, f, given)
			from, to := placesOn(f, marks.Get(in)), placesOn(h, partners.Get(in))
			n := min(len(from), len(to))
			shown := figure.Result{From: h, Readouts: []figure.Readout{{ID: "pairs", Label: "Pairs", Value: figure.Textf("%d", n)}}}
			result := blackPanel(f, "Mark three pairs that are not on one line.")
			if back, ok := geometry.Fit(from[:n], to[:n]); ok {
				result = mappedBack(h, f.Rows, f.Cols, back, geometry.Bilinear.Kernel(), "second")
				shown.Readouts = append(shown.Readouts,
					figure.Readout{ID: "residual", Label: "RMS residual", Value: figure.Rounded(residual(back, from[:n], to[:n]), 1) + " pixels"})
				shown.Steps = registering(back, f, h)
			}
			g := result.Content.(figure.Image).Data
			shown.Readouts = append(shown.Readouts, errorReadout("error", "RMS of g − f", f, g))
			shown.Panels = []figure.Panel{
				withPoints(in, show.Titled("Reference image f", inputPanel(f)), f, marks),
				withPoints(in, show.Original("Second image h", h).Named("second"), h, partners),
				show.Main(show.Titled("Registered image g", result.Named("result"))), differencePanel("Difference g − f", g, f, f.Top()/2),
			}
			return shown
		},
	}
}

// residual is the root mean square of the distances from t(from) to their partners.
func residual(t geometry.Transform, from, to []geometry.Point) float64 {
	sum := 0.0
	for i, p := range from {
		x, y := t.Apply(p.X, p.Y)
		sum += (x-to[i].X)*(x-to[i].X) + (y-to[i].Y)*(y-to[i].Y)
	}
	return math.Sqrt(sum / float64(len(from)))
}

// registering gives the steps that lay h on f, unless back all but flattens the plane.
func registering(back geometry.Transform, f, h *raster.Image) []ops.Step {
	t, ok := back.Inverse()
	if !ok || math.Abs(back.Determinant()) < 0.01 {
		return nil
	}
	warp := ops.Step{Op: "warp", Params: map[string]any{"matrix": t.Rows()[:2]}}
	if f.Bounds() == h.Bounds() {
		return []ops.Step{warp}
	}
	frame := func(rows, cols int) ops.Step {
		return ops.Step{Op: "crop", Params: map[string]any{"rows": float64(rows), "columns": float64(cols)}}
	}
	return []ops.Step{frame(max(f.Rows, h.Rows), max(f.Cols, h.Cols)), warp, frame(f.Rows, f.Cols)}
}
