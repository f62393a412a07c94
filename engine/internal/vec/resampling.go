package vec

// Taps say of which samples of a row, and with which weights, each of n results is made.
type Taps struct {
	n, count, reach int
	// Tap t of result i is at t·n + i. Offsets are in bytes.
	offsets []int32
	weights []float32
}

// LongSum is the number of terms from which float32 is too coarse to add them.
const LongSum = 256

// NewTaps returns count taps, of weight 0, for each of n results.
func NewTaps(n, count int) *Taps {
	return &Taps{n: n, count: count, reach: 1, offsets: make([]int32, n*count), weights: make([]float32, n*count)}
}

// Set points tap t of result i at a sample.
func (p *Taps) Set(i, t, sample int, weight float64) {
	need(sample, 0)
	p.offsets[t*p.n+i], p.weights[t*p.n+i], p.reach = int32(4*sample), float32(weight), max(p.reach, sample+1)
}

// Apply sets dst[i] = Σ weight·src[sample] over the taps of result i.
func (p *Taps) Apply(dst, src []float32) {
	need(len(dst), p.n)
	need(len(src), p.reach)
	k := 0
	if p.count < LongSum {
		k = whole(p.n)
		tapsSIMD(dst[:k], src, p.offsets, p.weights, p.n)
	}
	tapsPlain(dst[k:p.n], src, p.offsets[k:], p.weights[k:], p.n)
}

func tapsPlain(dst, src []float32, offsets []int32, weights []float32, stride int) {
	for i := range dst {
		sum := 0.0
		for at := i; at < len(offsets); at += stride {
			sum += float64(weights[at]) * float64(src[offsets[at]/4])
		}
		dst[i] = float32(sum)
	}
}

// One is a whole sample in the fixed-point positions of a [Path].
const One = 1 << 32

// Path runs through a plane whose rows are Cols long. Its point i is at row
// X + i·DX and column Y + i·DY, in units of 1/One.
type Path struct{ X, Y, DX, DY, Cols int64 }

// stays panics unless, at each of n points, side × side samples lie within the plane.
func (p Path) stays(n, side, length int) {
	if n == 0 {
		return
	}
	lastX, lastY := p.X+int64(n-1)*p.DX, p.Y+int64(n-1)*p.DY
	need(int(min(p.X, p.Y, lastX, lastY)>>32), 0)
	need(int(p.Cols), int(max(p.Y, lastY)>>32)+side)
	need(length, (int(max(p.X, lastX)>>32)+side)*int(p.Cols))
}

// at returns the index of the sample at or before point i, and the fractions past it.
func (p Path) at(i int) (index int, down, across float32) {
	x, y := p.X+int64(i)*p.DX, p.Y+int64(i)*p.DY
	return int(x>>32*p.Cols + y>>32), float32(uint32(x)) / One, float32(uint32(y)) / One
}

// Pick sets dst[i] to the sample at or before point i.
func Pick(dst, src []float32, p Path) {
	p.stays(len(dst), 1, len(src))
	pickSIMD(dst, src, p)
}

func pickPlain(dst, src []float32, p Path) {
	for i := range dst {
		k, _, _ := p.at(i)
		dst[i] = src[k]
	}
}

// Bilinear interpolates between the 2 × 2 samples around each point.
func Bilinear(dst, src []float32, p Path) {
	p.stays(len(dst), 2, len(src))
	bilinearSIMD(dst, src, p)
}

func bilinearPlain(dst, src []float32, p Path) {
	for i := range dst {
		k, down, across := p.at(i)
		a, b, c, d := src[k], src[k+1], src[k+int(p.Cols)], src[k+int(p.Cols)+1]
		above, below := a+(b-a)*across, c+(d-c)*across
		dst[i] = above + (below-above)*down
	}
}

// Cubics holds four polynomials in t, one to a column, with the factors of t³ first.
type Cubics [4][4]float32

func (c *Cubics) at(t float32) (w [4]float32) {
	for i := range w {
		w[i] = ((c[0][i]*t+c[1][i])*t+c[2][i])*t + c[3][i]
	}
	return w
}

// Bicubic weighs the 4 × 4 samples that start at or before each point, down and
// across, by the cubics of the point's fractions.
func Bicubic(dst, src []float32, p Path, c *Cubics) {
	p.stays(len(dst), 4, len(src))
	bicubicSIMD(dst, src, p, c)
}

func bicubicPlain(dst, src []float32, p Path, c *Cubics) {
	for i := range dst {
		k, down, across := p.at(i)
		u, v := c.at(down), c.at(across)
		var sum float32
		for s, weight := range u {
			row := src[k+s*int(p.Cols):][:4]
			sum += weight * (v[0]*row[0] + v[1]*row[1] + v[2]*row[2] + v[3]*row[3])
		}
		dst[i] = sum
	}
}
