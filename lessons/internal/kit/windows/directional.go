package windows

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// DirectionStrokes draw each spatial.Direction.
var DirectionStrokes = [4]string{"─", "│", "╲", "╱"}

// ExplainDirection compares the four lines of directional smoothing through one pixel.
func ExplainDirection(f *raster.Image, at figure.Pixel, size int, border raster.Border) figure.Explanation {
	f = f.Plane(at.Channel)
	chosen, means := spatial.DirectionAt(f, at.X, at.Y, size, border)
	r := f.At(at.X, at.Y)
	table := figure.Grid{RowLabels: []string{"mean", figure.Textf("distance from %v", r)}, Values: [][]float64{means[:], nil}}
	for d, mean := range means {
		table.ColLabels = append(table.ColLabels, DirectionStrokes[d])
		table.Values[1] = append(table.Values[1], math.Abs(mean-r))
	}
	dx, dy := chosen.Step()
	dx, dy = dx*(size/2), dy*(size/2)
	line := figure.Mark{
		Shape: figure.Segment, X: float64(at.X - dx), Y: float64(at.Y - dy),
		X2: float64(at.X + dx), Y2: float64(at.Y + dy), Ink: figure.Second,
	}
	return figure.Explanation{Result: means[chosen], Marks: map[string][]figure.Mark{InputID: {line}}, Parts: []figure.Panel{
		WindowPart("Window", spatial.Window(f, at.X, at.Y, size, size, border), f.Max),
		{Title: "Four lines through the pixel", Content: table, Marks: []figure.Mark{{Shape: figure.AtY, Y: float64(chosen)}}},
		explain.Lines(figure.Textf("The nearest mean is “%s”:", chosen.String()), figure.Textf("g = **%v**", means[chosen])),
	}}
}
