package shapes

import (
	"math"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

const firstAngle = -segmentation.Angles / 2

func edgesVotes() *figure.Figure {
	const side, reach = 21, 29
	points := figure.Points{
		ID: "points", Label: "Edge pixels", XLabel: "x", YLabel: "y", Max: figure.Point{X: side - 1, Y: side - 1}, Step: 1, Limit: 6,
		Default: []figure.Point{{X: 2, Y: 12}, {X: 7, Y: 7}, {X: 11, Y: 3}, {X: 15, Y: 16}},
	}
	theta, rho := whole("theta", "Angle θ", 45, firstAngle, -firstAngle-1), whole("rho", "Distance ρ", 10, -reach, reach)
	theta.Unit, rho.Unit = "°", "px"
	return &figure.Figure{
		ID:       "votes",
		Title:    "Each pixel is a sinusoid, and each line is a point",
		Controls: []figure.Control{theta, rho, points},
		Columns:  3,
		Probe:    &figure.Probe{Name: windows.InputID, X: 2, Y: 12},
		Tries:    []figure.Try{edgesOneRow},
		Run: func(in *figure.Input) figure.Result {
			f, line := raster.New(side, side, 1, 1), segmentation.Line{Rho: rho.Int(in), Theta: theta.Int(in)}
			plot := figure.Plot{
				X: figure.Axis{Label: "θ in degrees", Min: firstAngle, Max: -firstAngle}, Y: figure.Axis{Label: "ρ in pixels", Min: -reach, Max: reach},
			}
			table, marks := figure.Grid{ColLabels: []string{"x", "y", "ρ"}}, []figure.Mark{shapes.LineMark(f, line, figure.Accent)}
			for i, p := range points.Get(in) {
				x, y, name, ink := int(p.X), int(p.Y), string(rune('A'+i)), figure.Muted
				if line.Holds(x, y) {
					ink = figure.Accent
					line.Votes++
				}
				f.Set(x, y, 1)
				plot.Series = append(plot.Series, figure.Sampled("", ink, firstAngle, -firstAngle, 61, func(theta float64) float64 { return segmentation.Rho(x, y, theta) }))
				addRow(&table, name, []float64{float64(x), float64(y), segmentation.Rho(x, y, theta.Get(in))},
					figure.Blank{Within: 0.05, Hint: "Work out x cos θ + y sin θ, with θ in degrees. Give one decimal or more."})
				marks = append(marks, figure.Mark{Shape: figure.Caption, X: p.X + math.Copysign(1.6, side/2-p.X), Y: p.Y, Label: name})
			}
			input := windows.Input("Edge pixels and the line", f)
			input.Marks, input.Handles, input.Note = marks, []figure.Handle{figure.DragPoints(points)}, "Drag a pixel, or click to add one."
			input.Explain = func(at figure.Pixel) figure.Explanation {
				if f.At(at.X, at.Y) == 0 {
					return explain.Worked(0, "This is not an edge pixel, so it does not vote.")
				}
				return explain.Worked(1, figure.Textf("At θ = %d°, this edge pixel votes for the whole number nearest to ρ = x cos θ + y sin θ:", line.Theta),
					shapes.RhoLine(at.X, at.Y, line.Theta))
			}
			sinusoids := figure.Panel{
				ID: "sinusoids", Title: "Parameter space", Main: true, Content: plot, Handles: []figure.Handle{figure.DragPoint(theta, rho)},
				Note: "Drag the point to choose the line.",
			}
			for i, s := range plot.Series {
				sinusoids.Marks = append(sinusoids.Marks, figure.Mark{Shape: figure.Caption, X: s.X[57], Y: s.Y[57], Label: table.RowLabels[i]})
			}
			third := figure.Panel{ID: "table", Title: figure.Textf("Each pixel’s ρ at θ = %d°", line.Theta), Content: table}
			if table.Values == nil {
				third.Content = figure.Formula{Lines: []string{"Click on the picture to add an edge pixel."}}
			}
			return figure.Result{Panels: []figure.Panel{input, sinusoids, third}, Readouts: []figure.Readout{readout("votes", "Votes for the line", float64(line.Votes))}}
		},
	}
}

// houghStages are a picture's edges, their votes, and the strongest lines.
type houghStages struct {
	edges, votes *raster.Image
	peaks        []segmentation.Line
	explainEdges shapes.Explainer
}

const mostLines, houghSigma = 12, 1.0

func newHoughStages(f *raster.Image, low, high float64) houghStages {
	c := newCannyStages(f, houghSigma, segmentation.Interpolated)
	h := houghStages{edges: segmentation.Hysteresis(c.Kept, low, high), explainEdges: c.Edges(low, high)}
	votes := segmentation.Hough(h.edges)
	// The accumulator is far taller than wide, so it is shown on its side.
	h.votes, h.peaks = raster.FromFunc(votes.Cols, votes.Rows, f.Max, func(x, y int) float64 { return votes.At(y, x) }), segmentation.Peaks(votes, mostLines, 7)
	return h
}

// trace adds to a pixel's explanation the sinusoid of the lines through it.
func (h houghStages) trace(e figure.Explanation, at figure.Pixel) figure.Explanation {
	var marks []figure.Mark
	const degrees = 12
	for theta := float64(firstAngle); theta < -firstAngle; theta += degrees {
		marks = append(marks, figure.Mark{
			Shape: figure.Segment, Ink: figure.Third,
			X: theta, Y: segmentation.Rho(at.X, at.Y, theta), X2: theta + degrees, Y2: segmentation.Rho(at.X, at.Y, theta+degrees),
		})
	}
	e.Marks = map[string][]figure.Mark{"votes": marks}
	if e.Result == 0 {
		return explain.Then(e, 0, figure.Textf("It is not an edge pixel, so it gives no votes along its sinusoid ρ = %d cos θ + %d sin θ.", at.X, at.Y))
	}
	return explain.Then(e, e.Result, figure.Textf("It votes along the sinusoid ρ = %d cos θ + %d sin θ.", at.X, at.Y))
}

func edgesLines() *figure.Figure {
	picture, count := figure.Picture{Default: "text", MaxSide: 256}, whole("lines", "Lines shown", 4, 0, mostLines)
	amount := figure.Choice{ID: "amount", Label: "Edges", Default: "some", Options: options("few", "Few", "some", "Some", "many", "Many")}
	return &figure.Figure{
		ID:       "lines",
		Title:    "Find the lines in a picture",
		Controls: []figure.Control{picture, count, amount},
		Columns:  2,
		Aspect:   2.2,
		Probe:    &figure.Probe{Name: "votes", X: -24, Y: 5},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			high := [...]float64{120, 50, 24}[amount.Index(in)] * f.Top() / 255
			h := figure.Memo(in, "hough", func() houghStages { return newHoughStages(f, high/2, high) }, f, high)
			found := show.Original("Image f with the strongest lines", f).Named("found")
			votes := figure.Panel{
				ID: "votes", Title: "Accumulator", Span: 2, Main: true,
				Note:    figure.Textf("θ runs down from −90° to 89°. ρ runs across from %d to %d.", -h.votes.Cols/2, h.votes.Cols/2),
				Content: figure.Image{Data: h.votes, Display: figure.Rescaled, Centered: true, Axes: "θ, ρ"},
				Explain: func(at figure.Pixel) figure.Explanation {
					return shapes.Votes(h.edges, segmentation.Line{Theta: at.X, Rho: at.Y})
				},
			}
			for _, peak := range h.peaks[:min(count.Int(in), len(h.peaks))] {
				found.Marks = append(found.Marks, shapes.LineMark(f, peak, figure.Accent))
				votes.Marks = append(votes.Marks, figure.Mark{Shape: figure.Ring, X: float64(peak.Theta), Y: float64(peak.Rho), Radius: 6})
			}
			out := figure.Result{
				Panels: []figure.Panel{
					found,
					computed(windows.InputID, "Canny edges", h.edges, func(at figure.Pixel) figure.Explanation { return h.trace(h.explainEdges(at), at) }),
					votes,
				},
				Steps: []ops.Step{
					step("canny", params{"sigma": houghSigma, "low": high / 2, "high": high}), step("hough", nil), step("flip", params{"axis": "transpose"}),
				},
			}
			if len(h.peaks) > 0 {
				out.Readouts = []figure.Readout{
					{ID: "best", Label: "Strongest line (θ, ρ)", Value: figure.Textf("(%d°, %d)", h.peaks[0].Theta, h.peaks[0].Rho)},
					readout("most", "Its votes", float64(h.peaks[0].Votes)),
				}
			}
			return out
		},
	}
}
