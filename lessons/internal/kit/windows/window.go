// Package windows shows and explains the filters that slide a window over a picture.
package windows

import (
	"cmp"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// Border chooses what a window finds beyond the edge. Its values are those of [raster.Border].
var Border = figure.Choice{ID: "border", Label: "Border", Default: string(raster.Replicate), Options: []figure.Option{
	{Value: string(raster.Zero), Label: "Zero"},
	{Value: string(raster.Replicate), Label: "Replicate"},
	{Value: string(raster.Mirror), Label: "Mirror"},
	{Value: string(raster.Reflect), Label: "Reflect"},
	{Value: string(raster.Wrap), Label: "Wrap"},
}}

// InputID is the ID of the panel on which an explanation draws its window.
const InputID = "input"

// Input shows the picture that a window slides over.
func Input(title string, f *raster.Image) figure.Panel {
	panel := show.Original(title, f)
	panel.ID = InputID
	return panel
}

// mostCells is the longest side of a window whose numbers fit the probe's strip.
const mostCells = 5

// WindowMarks outline, on the [Input] panel, the rows × cols window that
// [spatial.Window] takes around (x, y).
func WindowMarks(x, y, rows, cols int) map[string][]figure.Mark {
	area := raster.Rect{X: x - (rows-1)/2, Y: y - (cols-1)/2, Rows: rows, Cols: cols}
	return map[string][]figure.Mark{InputID: {show.Box(area, figure.Second)}}
}

// WindowPart shows samples whose white is top: as shaded numbers, or as a
// picture if they are too many.
func WindowPart(title string, samples [][]float64, top int) figure.Panel {
	if isLongLine(samples) {
		return linePart(title, "level", samples)
	}
	shades := raster.FromRows(samples, top)
	if !legible(samples) {
		return figure.Panel{Title: title, Content: figure.Image{Data: shades}}
	}
	return figure.Panel{Title: title, Content: figure.Grid{Values: samples, Shades: shades}}
}

// WeightsPart shows a kernel or its products: as numbers, or as a picture if they are too many.
func WeightsPart(title string, weights [][]float64) figure.Panel {
	if legible(weights) {
		return figure.Panel{Title: title, Content: figure.Grid{Values: weights}}
	}
	picture := figure.Image{Data: raster.FromRows(weights, 1), Display: figure.Signed}
	low, high := picture.Data.Range()
	if low == high {
		return figure.Panel{Title: title, Content: figure.Formula{Lines: []string{
			figure.Textf("%d × %d,", len(weights), len(weights[0])), figure.Textf("all %v", weights[0][0]),
		}}}
	}
	if isLongLine(weights) {
		return linePart(title, "value", weights)
	}
	if low >= 0 {
		picture.Display, picture.High = figure.Clipped, high
	}
	return figure.Panel{Title: title, Content: picture}
}

func legible(cells [][]float64) bool { return max(len(cells), len(cells[0])) <= mostCells }

func isLongLine(cells [][]float64) bool {
	return !legible(cells) && min(len(cells), len(cells[0])) == 1
}

// linePart plots a single row or column, which as a picture would be too thin to see.
func linePart(title, label string, cells [][]float64) figure.Panel {
	s := figure.Series{Style: figure.Bars, Y: slices.Concat(cells...)}
	for i := range s.Y {
		s.X = append(s.X, float64(i-(len(s.Y)-1)/2))
	}
	return figure.Panel{
		Title:   title,
		Content: figure.Plot{X: figure.Axis{Label: "offset"}, Y: figure.Axis{Label: label}, Series: []figure.Series{s}},
	}
}

// Linear is a kernel sliding over a picture.
type Linear struct {
	F      *raster.Image
	Kernel spatial.Kernel
	// Divisor divides the sum, so that a kernel can keep whole weights; 0 means 1.
	Divisor float64
	// Border is [raster.Replicate] if empty.
	Border raster.Border
	// Convolve flips the kernel first.
	Convolve bool
	// Symbol names the result; it is "g" if empty.
	Symbol string
}

// BoxMean is the mean of each size × size window, worked as a sum and one division.
func BoxMean(f *raster.Image, size int, border raster.Border) Linear {
	ones := slices.Repeat([]float64{1}, size)
	return Linear{F: f, Kernel: spatial.Separable(ones, ones), Divisor: float64(size * size), Border: border}
}

// Weights returns the kernel with its divisor taken in.
func (l Linear) Weights() spatial.Kernel { return l.Kernel.Scaled(1 / cmp.Or(l.Divisor, 1)) }

// Apply filters the whole picture, at a cost of one product per weight and pixel.
func (l Linear) Apply() *raster.Image {
	if l.Convolve {
		return spatial.Convolve(l.F, l.Weights(), cmp.Or(l.Border, raster.Replicate))
	}
	return spatial.Correlate(l.F, l.Weights(), cmp.Or(l.Border, raster.Replicate))
}

// Explain writes out window × kernel = products, and their sum. Its parts are
// those three and then the lines of arithmetic.
func (l Linear) Explain(at figure.Pixel) figure.Explanation {
	w, title, x, y := l.Kernel, "× kernel", at.X, at.Y
	rows, cols := w.Rows(), w.Cols()
	if l.Convolve {
		// Along an even side, flipping moves the extra sample to before the pixel.
		w, title, x, y = w.Flipped(), "× flipped kernel", x-(rows+1)%2, y-(cols+1)%2
	}
	window := spatial.Window(l.F.Plane(at.Channel), x, y, rows, cols, cmp.Or(l.Border, raster.Replicate))
	products, rowSums, sum := make([][]float64, rows), make([]float64, rows), 0.0
	for s, weights := range w {
		products[s] = make([]float64, cols)
		for t, weight := range weights {
			products[s][t] = weight * window[s][t]
			rowSums[s] += products[s][t]
		}
		sum += rowSums[s]
	}
	result, symbol := sum/cmp.Or(l.Divisor, 1), cmp.Or(l.Symbol, "g")
	lines := []string{figure.Textf("Add the %d products, row by row:", rows*cols), explain.AbridgedSum(rowSums)}
	if rows == 1 || cols == 1 {
		lines = []string{"Add the products:", explain.AbridgedSum(slices.Concat(products...))}
	}
	if l.Divisor == 0 || l.Divisor == 1 {
		lines = append(lines, figure.Textf("%s = **%v**", symbol, result))
	} else {
		lines = append(lines, figure.Textf("%s = %v / %s = **%v**", symbol, sum, explain.Operand(l.Divisor), result))
	}
	return figure.Explanation{Result: result, Marks: WindowMarks(x, y, rows, cols), Parts: []figure.Panel{
		WindowPart("Window", window, l.F.Max), WeightsPart(title, w), WeightsPart("= products", products), explain.Lines(lines...),
	}}
}
