package morphology

import (
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Metric is a way to measure the distance between two pixels.
type Metric string

// The metrics, for pixels that are s rows and t columns apart.
const (
	Euclidean  Metric = "euclidean"  // √(s² + t²)
	CityBlock  Metric = "city-block" // D₄ = |s| + |t|
	Chessboard Metric = "chessboard" // D₈ = max(|s|, |t|)
)

// Length returns the distance between two pixels that are s rows and t columns apart.
func (m Metric) Length(s, t int) float64 {
	switch m {
	case CityBlock:
		return float64(abs(s) + abs(t))
	case Chessboard:
		return float64(max(abs(s), abs(t)))
	}
	return math.Sqrt(float64(s*s + t*t))
}

// Distance returns each pixel's distance to the nearest background pixel of the
// image, in a time that is linear in the number of pixels. A channel with no
// background gets Rows + Cols, which is more than any distance inside it.
func Distance(f *raster.Image, metric Metric) *raster.Image {
	g := twoLevels(f, 0, float32(f.Rows+f.Cols))
	for c := range g.Channels {
		d := g.Plane(c)
		if least, _ := d.Range(); least > 0 {
			continue
		}
		switch metric {
		case Euclidean:
			sweepDownAndUp(d, false)
			lowestParabolas(d)
		case CityBlock:
			sweepDownAndUp(d, false)
			sweepAlongRows(d)
		case Chessboard:
			sweepAlongRows(d)
			sweepDownAndUp(d, true)
		}
	}
	return g
}

// sweepDownAndUp lowers each distance to 1 more than that of the pixel above,
// or with diagonals of the three above, and then likewise from below (Rosenfeld
// and Pfaltz, "Sequential operations in digital picture processing", 1966).
func sweepDownAndUp(d *raster.Image, diagonals bool) {
	ones, next := slices.Repeat([]float32{1}, d.Cols), make([]float32, d.Cols)
	step := func(row, from []float32) {
		vec.Add(next, from, ones)
		vec.Min(row, row, next)
		if diagonals {
			vec.Min(row[1:], row[1:], next)
			vec.Min(row[:len(row)-1], row, next[1:])
		}
	}
	for x := 1; x < d.Rows; x++ {
		step(d.Row(x), d.Row(x-1))
	}
	for x := d.Rows - 2; x >= 0; x-- {
		step(d.Row(x), d.Row(x+1))
	}
}

// sweepAlongRows does the same from the left and the right. Vectors can only
// carry work down the columns, so it transposes.
func sweepAlongRows(d *raster.Image) {
	turned := raster.New(d.Cols, d.Rows, 1, d.Max)
	vec.Transpose(turned.Pix, d.Rows, d.Pix, d.Cols, d.Rows, d.Cols)
	sweepDownAndUp(turned, false)
	vec.Transpose(d.Pix, d.Cols, turned.Pix, d.Rows, d.Cols, d.Rows)
}

// lowestParabolas turns the distances g down the columns into Euclidean ones:
// d(y)² = min (y − i)² + g(i)² over the columns i of a row. Each parabola is the
// lowest over at most one stretch (Meijster, Roerdink and Hesselink, "A general
// algorithm for computing distance transforms in linear time", 2000).
func lowestParabolas(d *raster.Image) {
	// A parabola has its vertex at (column, height), and is the lowest from start on.
	type parabola struct{ column, height, start float64 }
	stack := make([]parabola, d.Cols)
	for x := range d.Rows {
		row, n := d.Row(x), 0
		for y, g := range row {
			p := parabola{column: float64(y), height: float64(g) * float64(g), start: math.Inf(-1)}
			for ; n > 0; n-- {
				last := stack[n-1]
				p.start = ((p.height-last.height)/(p.column-last.column) + p.column + last.column) / 2
				if p.start > last.start {
					break
				}
			}
			stack[n] = p
			n++
		}
		for y := len(row) - 1; y >= 0; y-- {
			for stack[n-1].start > float64(y) {
				n--
			}
			across := float64(y) - stack[n-1].column
			row[y] = float32(math.Sqrt(across*across + stack[n-1].height))
		}
	}
}
