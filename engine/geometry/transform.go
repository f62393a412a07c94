package geometry

import (
	"math"

	"pixelwave/engine/raster"
)

// Transform takes the column (x, y, 1) to (x′·w, y′·w, w). It is affine if its
// last row is 0 0 1 (Gonzalez and Woods, "Geometric transformations").
type Transform [3][3]float64

// Point is a row and a column.
type Point struct{ X, Y float64 }

// FromRows reads three rows of three numbers, or the first two of an affine transform.
func FromRows(rows [][]float64) Transform {
	t := Translation(0, 0)
	for i, row := range rows {
		t[i] = [3]float64(row)
	}
	return t
}

// Rows returns the matrix as a list of rows.
func (t Transform) Rows() [][]float64 { return [][]float64{t[0][:], t[1][:], t[2][:]} }

// Translation moves by x rows down and y columns to the right.
func Translation(x, y float64) Transform { return Transform{{1, 0, x}, {0, 1, y}, {0, 0, 1}} }

// Rotation turns anticlockwise about the origin. It is exact at quarter turns.
func Rotation(degrees float64) Transform {
	degrees = math.Mod(degrees, 360)
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 {
		sin, cos = math.Round(sin), math.Round(cos)
	}
	return Transform{{cos, -sin, 0}, {sin, cos, 0}, {0, 0, 1}}
}

// Then returns the transform that applies t and then next: the product next·t.
func (t Transform) Then(next Transform) (product Transform) {
	for i := range 3 {
		for j := range 3 {
			product[i][j] = next[i][0]*t[0][j] + next[i][1]*t[1][j] + next[i][2]*t[2][j]
		}
	}
	return product
}

// Center is the middle of an image of rows × cols.
func Center(rows, cols int) Point { return Point{float64(rows-1) / 2, float64(cols-1) / 2} }

// About returns t with its origin at p.
func (t Transform) About(p Point) Transform {
	return Translation(-p.X, -p.Y).Then(t).Then(Translation(p.X, p.Y))
}

// Apply returns where t takes (x, y).
func (t Transform) Apply(x, y float64) (float64, float64) {
	w := t[2][0]*x + t[2][1]*y + t[2][2]
	return (t[0][0]*x + t[0][1]*y + t[0][2]) / w, (t[1][0]*x + t[1][1]*y + t[1][2]) / w
}

// IsAffine reports whether the last row is 0 0 1.
func (t Transform) IsAffine() bool { return t[2] == [3]float64{0, 0, 1} }

func (t Transform) cofactor(i, j int) float64 {
	a, b, c, d := (i+1)%3, (i+2)%3, (j+1)%3, (j+2)%3
	return t[a][c]*t[b][d] - t[a][d]*t[b][c]
}

// Determinant is, for an affine transform, the factor on areas. It is negative for a reflection.
func (t Transform) Determinant() float64 {
	return t[2][0]*t.cofactor(2, 0) + t[2][1]*t.cofactor(2, 1) + t[2][2]*t.cofactor(2, 2)
}

// leastDeterminant is what rounding may leave of a determinant of 0.
const leastDeterminant = 1e-9

// Inverse undoes t. It reports false if t flattens the plane into a line or a point.
func (t Transform) Inverse() (inverse Transform, ok bool) {
	determinant := t.Determinant()
	if !(math.Abs(determinant) >= leastDeterminant) {
		return inverse, false
	}
	for i := range 3 {
		for j := range 3 {
			inverse[i][j] = t.cofactor(j, i) / determinant
		}
	}
	return inverse, true
}

// Fit returns the affine transform that takes each point of from nearest to its
// partner in to, by least squares. It reports false unless from has three points
// that are not on one line. Both lists have the same length.
func Fit(from, to []Point) (Transform, bool) {
	if len(from) < 3 {
		return Transform{}, false
	}
	// About the means, the normal equations of the 2 × 2 part stand alone.
	p0, q0 := mean(from), mean(to)
	spread, cross := Transform{2: {0, 0, 1}}, Transform{2: {0, 0, 1}}
	for n := range from {
		p, q := [2]float64{from[n].X - p0.X, from[n].Y - p0.Y}, [2]float64{to[n].X - q0.X, to[n].Y - q0.Y}
		for i := range 2 {
			for j := range 2 {
				spread[i][j] += p[i] * p[j]
				cross[i][j] += q[i] * p[j]
			}
		}
	}
	inverse, ok := spread.Inverse()
	if !ok || spread.Determinant() < leastDeterminant*spread[0][0]*spread[1][1] {
		return Transform{}, false
	}
	return Translation(-p0.X, -p0.Y).Then(inverse).Then(cross).Then(Translation(q0.X, q0.Y)), true
}

func mean(points []Point) (m Point) {
	for _, p := range points {
		m.X, m.Y = m.X+p.X, m.Y+p.Y
	}
	return Point{m.X / float64(len(points)), m.Y / float64(len(points))}
}

// Turn returns the size of f once rotated about its centre, and the transform from
// the result back to f. With expand, the result is large enough for all of f.
func Turn(f *raster.Image, degrees float64, expand bool) (rows, cols int, back Transform) {
	rows, cols, back = f.Rows, f.Cols, Rotation(-degrees)
	if expand {
		M, N, cos, sin := float64(rows), float64(cols), math.Abs(back[0][0]), math.Abs(back[0][1])
		rows, cols = int(M*cos+N*sin+0.5), int(M*sin+N*cos+0.5)
	}
	from, to := Center(rows, cols), Center(f.Rows, f.Cols)
	return rows, cols, Translation(-from.X, -from.Y).Then(back).Then(Translation(to.X, to.Y))
}
