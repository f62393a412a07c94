package check

import "math"

// A JPEG stores each block's DCT coefficients to the nearest multiple of their
// steps (ITU-T T.81, A.3.4). So the student's image can have come from an expected
// one only if their coefficients differ by at most half a step.

type block [64]float64

// What rounding to whole levels, before and after, adds to a coefficient. The
// first coefficient is 8 times the block's mean.
const (
	coefficientSlack = 3
	meanSlack        = 1.5
)

// compressesTo reports whether JPEG with these steps turns the expected image into
// the student's. The expected values are uncertain by the given root mean square.
func (c comparison) compressesTo(steps []int, uncertainty float64) bool {
	f, basis := c.reading.image, dctBasis()
	toByte := 255 / f.Top()
	var want, got [3][8][]float32
	for channel := range want {
		for i := range want[channel] {
			want[channel][i] = make([]float32, f.Cols)
		}
	}
	allowed := (f.Rows / 8) * (f.Cols / 8) / 500
	var brightness moments
	for x0 := 0; x0 < f.Rows; x0 += 8 {
		for channel := range 3 {
			for i := range 8 {
				x := min(x0+i, f.Rows-1)
				c.expected(want[channel][i], channel, x)
				got[channel][i] = rowOf(f, channel, x)
			}
		}
		for y0 := 0; y0 < f.Cols; y0 += 8 {
			var luma, difference block
			var blue, red moments
			// Clipping after decoding, and a block cut by the edge, change the coefficients.
			isAltered := x0+8 > f.Rows || y0+8 > f.Cols
			for i := range luma {
				y := min(y0+i%8, f.Cols-1)
				var w, d [3]float64
				for channel := range 3 {
					g := got[channel][i/8][y]
					w[channel] = toByte * float64(want[channel][i/8][y])
					d[channel] = toByte*float64(g) - w[channel]
					isAltered = isAltered || g <= 0 || g >= c.top()
				}
				luma[i], difference[i] = 0.299*w[0]+0.587*w[1]+0.114*w[2]-128, 0.299*d[0]+0.587*d[1]+0.114*d[2]
				b, r := 0.564*(d[2]-difference[i]), 0.713*(d[0]-difference[i])
				blue, red = moments{64, blue.sum + b, blue.squares + b*b}, moments{64, red.sum + r, red.squares + r*r}
				brightness.count, brightness.sum = brightness.count+1, brightness.sum+difference[i]
			}
			// Colour is stored more coarsely, and mostly at half the size, so only its mean is held to account.
			colorError := max(blue.deviation(), red.deviation())
			fits := max(math.Abs(blue.mean()), math.Abs(red.mean())) <= 4+float64(steps[0])/2+colorError+uncertainty
			if isAltered {
				fits = fits && difference.rms() <= 1.5*luma.transformed(&basis).loss(steps)+meanSlack+colorError+2*uncertainty
			} else {
				fits = fits && difference.transformed(&basis).withinHalf(steps, uncertainty)
			}
			if !fits {
				if allowed--; allowed < 0 {
					return false
				}
			}
		}
	}
	return math.Abs(brightness.mean()+0.25) <= 0.75+float64(steps[0])/32+uncertainty
}

// dctBasis holds the orthonormal cosines, one frequency to a row.
func dctBasis() (basis block) {
	for i := range basis {
		basis[i] = math.Cos(float64((2*(i%8)+1)*(i/8))*math.Pi/16) / 2
		if i < 8 {
			basis[i] /= math.Sqrt2
		}
	}
	return basis
}

// transformed is the 2-D DCT. Each pass transforms the rows and writes them as columns.
func (b *block) transformed(basis *block) *block {
	var passes [2]block
	src := b
	for pass := range passes {
		for i := range 64 {
			c, r := (*[8]float64)(basis[i&^7:]), (*[8]float64)(src[i%8*8:])
			passes[pass][i] = c[0]*r[0] + c[1]*r[1] + c[2]*r[2] + c[3]*r[3] + c[4]*r[4] + c[5]*r[5] + c[6]*r[6] + c[7]*r[7]
		}
		src = &passes[pass]
	}
	*b = passes[1]
	return b
}

func (b *block) rms() float64 {
	sum := 0.0
	for _, v := range b {
		sum += v * v
	}
	return math.Sqrt(sum / 64)
}

// loss is the root mean square of what rounding to the steps takes from the coefficients.
func (b *block) loss(steps []int) float64 {
	for i, v := range b {
		step := float64(max(steps[i], 1))
		b[i] = v - step*math.Floor(v/step+0.5)
	}
	return b.rms()
}

func (b *block) withinHalf(steps []int, uncertainty float64) bool {
	for i, v := range b {
		limit := float64(steps[i])/2 + coefficientSlack + 4*uncertainty
		if i == 0 {
			limit += 8*meanSlack - coefficientSlack
		}
		if math.Abs(v) > limit {
			return false
		}
	}
	return true
}
