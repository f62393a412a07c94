package formula

import (
	"math"

	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// work is about what a term takes at one sample, in the units of [MaxWork].
func (t *term) work() float64 {
	switch t.code {
	case power:
		if t.args[1].known {
			return 20
		}
		return 150
	case modulo, arctangent, logarithm2, logarithm10, sine, cosine, tangent, sampled:
		return 80
	case exponential, logarithm:
		return 12
	}
	return 2
}

// compute fills a step's row.
func (p *tape) compute(s *step, x, channel int) {
	row := s.row
	if s.uses&^(usesRow|usesSize) == 0 {
		row = row[:1] // it is the same all along the row
	}
	var in [3][]float64
	for i, operand := range s.operands {
		in[i] = p.steps[operand].row[:len(row)]
	}
	if s.copies {
		copy(row, in[0])
	}
	switch {
	case s.known:
		row[0] = s.value
	case s.source != nil:
		plane := *s.source
		plane.Pix = plane.Pix[min(channel, plane.Channels-1)*plane.Rows*plane.Cols:]
		p.read(row, s, &plane, x, in[1])
	case s.code == merged:
		if channel > 0 {
			copy(row, in[channel])
		}
	case s.code <= distance:
		p.locate(row, s.code, x)
	default:
		arithmetic(s.term, row, in[1], in[2], p.spare[:len(row)])
	}
	if len(row) < len(s.row) {
		vec64.Fill(s.row, row[0])
	}
}

func (p *tape) read(row []float64, s *step, plane *raster.Image, x int, columns []float64) {
	switch s.code {
	case shifted:
		plane.ReadRow(p.narrow, x+s.offset[0], p.left+s.offset[1], raster.Replicate)
		vec64.Widen(row, p.narrow)
	case sampled:
		for i := range row {
			row[i] = interpolate(plane, row[i], columns[i])
		}
	default:
		vec64.Widen(row, plane.Row(x)[p.left:])
	}
}

func (p *tape) locate(row []float64, c code, x int) {
	switch c {
	case rowIndex:
		row[0] = float64(x)
	case rowCount:
		row[0] = float64(p.grid.rows)
	case columnCount:
		row[0] = float64(p.grid.cols)
	case columnIndex:
		copy(row, p.columns)
	case distance:
		down := float64(x - p.grid.rows/2)
		vec64.SquaredDistance(row, p.columns, float64(p.grid.cols/2), down*down)
		vec64.Sqrt(row)
	}
}

// interpolate returns f(x, y) of the first plane: bilinear between samples, and
// replicated past the edge.
func interpolate(f *raster.Image, x, y float64) float64 {
	if math.IsNaN(x) || math.IsNaN(y) {
		return math.NaN()
	}
	x, y = min(max(x, 0), float64(f.Rows-1)), min(max(y, 0), float64(f.Cols-1))
	i, j := int(x), int(y)
	// A neighbour of weight 0 is not read: it may be past the edge, or infinite.
	along := func(i int) float64 {
		if t := y - float64(j); t > 0 {
			return (1-t)*f.At(i, j) + t*f.At(i, j+1)
		}
		return f.At(i, j)
	}
	if s := x - float64(i); s > 0 {
		return (1-s)*along(i) + s*along(i+1)
	}
	return along(i)
}

// fold returns the value of arithmetic on plain numbers.
func fold(t *term) float64 {
	var rows [4][1]float64
	for i, arg := range t.args {
		if arg != nil {
			rows[i][0] = arg.value
		}
	}
	if t.code == power {
		return math.Pow(rows[0][0], rows[1][0])
	}
	arithmetic(t, rows[0][:], rows[1][:], rows[2][:], rows[3][:])
	return rows[0][0]
}

// arithmetic replaces a with the term's function of a, b and c.
func arithmetic(t *term, a, b, c, spare []float64) {
	switch t.code {
	case add:
		vec64.Add(a, b)
	case subtract:
		vec64.Sub(a, b)
	case multiply:
		vec64.Mul(a, b)
	case divide:
		vec64.Div(a, b)
	case smaller:
		vec64.Min(a, b)
	case larger:
		vec64.Max(a, b)
	case equal:
		vec64.Equal(a, b)
	case less:
		vec64.Less(a, b)
	case atMost:
		vec64.AtMost(a, b)
	case pick:
		vec64.Pick(a, b, c)
	case absolute:
		vec64.Abs(a)
	case squareRoot:
		vec64.Sqrt(a)
	case floor:
		vec64.Floor(a)
	case exponential:
		exp(a, spare)
	case logarithm:
		log(a, spare)
	case power:
		raise(t, a, b, spare)
	case modulo:
		eachPair(a, b, remainder)
	case arctangent:
		eachPair(a, b, math.Atan2)
	case logarithm2:
		each(a, math.Log2)
	case logarithm10:
		each(a, log10)
	case sine:
		each(a, math.Sin)
	case cosine:
		each(a, math.Cos)
	case tangent:
		each(a, math.Tan)
	}
}

func each(a []float64, f func(float64) float64) {
	for i := range a {
		a[i] = f(a[i])
	}
}

func eachPair(a, b []float64, f func(a, b float64) float64) {
	for i := range a {
		a[i] = f(a[i], b[i])
	}
}

// exp gives 0 where the kernel stops at e^−700, so that 0^γ is 0.
func exp(a, spare []float64) {
	vec64.Exp(a)
	copy(spare, a)
	vec64.Within(spare, 1e-300)
	vec64.Affine(spare, -1, 1)
	vec64.Mul(a, spare)
}

// log adds √min(a, 0), which is NaN below 0, where the kernel is not defined.
func log(a, spare []float64) {
	clear(spare)
	vec64.Min(spare, a)
	vec64.Sqrt(spare)
	vec64.Log(a)
	vec64.Add(a, spare)
}

// log10 is exact at the powers of ten, which Go's is not.
func log10(a float64) float64 {
	n := math.Log10(a)
	if whole := math.Round(n); math.Abs(n-whole) < 1e-14 && math.Pow10(int(whole)) == a {
		return whole
	}
	return n
}

func raise(t *term, a, b, spare []float64) {
	const mostByMultiplying = 64
	switch n := b[0]; {
	case !t.args[1].known || math.IsInf(n, 0) || math.IsNaN(n):
		eachPair(a, b, pow)
	case n == 0.5:
		vec64.Sqrt(a)
	case n != math.Trunc(n):
		log(a, spare)
		vec64.Affine(a, n, 0)
		exp(a, spare)
	case n == 0 || math.Abs(n) > mostByMultiplying:
		eachPair(a, b, pow)
	default:
		vec64.Pow(a, math.Abs(n), spare)
		if n < 0 {
			vec64.Fill(spare, 1)
			vec64.Div(spare, a)
			copy(a, spare)
		}
	}
}

// pow is quick for (−1)^(x+y).
func pow(a, b float64) float64 {
	if whole := int32(b); a == -1 && float64(whole) == b {
		return float64(1 - 2*(whole&1))
	}
	return math.Pow(a, b)
}

// remainder has the sign of b, as in Python and in MATLAB's mod.
func remainder(a, b float64) float64 {
	if b == math.Trunc(b) && math.Abs(a) < 1e15 && math.Abs(b) < 1e15 {
		return a - b*math.Floor(a/b)
	}
	m := math.Mod(a, b)
	if m != 0 && (m < 0) != (b < 0) {
		m += b
	}
	return m
}
