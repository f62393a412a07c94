package vec

import "math"

// Bound moves each x into low..high.
func Bound(x []float64, low, high float64) {
	n := whole(len(x))
	boundSIMD(x[:n], low, high)
	boundPlain(x[n:], low, high)
}

func boundPlain(x []float64, low, high float64) {
	for i, value := range x {
		x[i] = min(max(value, low), high)
	}
}

// SinPi replaces x with sin πx, to eleven digits. It is exactly 0 at whole x.
func SinPi(x []float64) {
	n := whole(len(x))
	sinPiSIMD(x[:n])
	sinPiPlain(x[n:])
}

func sinPiPlain(x []float64) {
	for i, value := range x {
		n := math.RoundToEven(value)
		x[i] = math.Sin(math.Pi*(value-n)) * (1 - 2*(n-2*math.Floor(n/2)))
	}
}

// Planes says how the channels of a row lie in a slice: the first sample of each
// is a stride after that of the one before.
type Planes struct{ Channels, DstStride, SrcStride int }

// bilateralBlock is how many pixels the kernel keeps in registers.
const bilateralBlock = 8

// leastExponent keeps a weight clear of subnormal numbers, which are slow.
const leastExponent = -60

// Bilateral sets n pixels of dst to weighted means of a pixel of center, which
// has the weight 1, and the same pixel of each neighbour. A neighbour has the
// weight 2^(Weight − (scale·d)²), to five digits, where d is the sum over the
// channels of its distance from the centre.
func Bilateral(dst, center []float32, neighbors []Term, n int, scale float32, p Planes) {
	need(len(dst), (p.Channels-1)*p.DstStride+n)
	need(len(center), (p.Channels-1)*p.SrcStride+n)
	cover(neighbors, (p.Channels-1)*p.SrcStride+n)
	switch {
	case n >= bilateralBlock && p.Channels == 1:
		bilateralGraySIMD(dst[:n], neighbors, center, scale)
	case n >= bilateralBlock && p.Channels == 3:
		bilateralColorSIMD(dst[:n], neighbors, center, scale, p.DstStride, p.SrcStride)
	default:
		bilateralPlain(dst[:n], neighbors, center, scale, p)
	}
}

// bilateralPlain reaches the later channels through the capacity of dst.
func bilateralPlain(dst []float32, neighbors []Term, center []float32, scale float32, p Planes) {
	planes, pulls := dst[:cap(dst)], make([]float64, p.Channels)
	for y := range dst {
		total := 1.0
		clear(pulls)
		for _, neighbor := range neighbors {
			distance := 0.0
			for c := range pulls {
				distance += math.Abs(float64(neighbor.Samples[c*p.SrcStride+y]) - float64(center[c*p.SrcStride+y]))
			}
			distance *= float64(scale)
			weight := math.Exp2(max(neighbor.Weight-distance*distance, leastExponent))
			total += weight
			for c := range pulls {
				pulls[c] += weight * (float64(neighbor.Samples[c*p.SrcStride+y]) - float64(center[c*p.SrcStride+y]))
			}
		}
		for c, pull := range pulls {
			planes[c*p.DstStride+y] = center[c*p.SrcStride+y] + float32(pull/total)
		}
	}
}
