package segmentation

import (
	"math"

	"pixelwave/engine/internal/band"
	"pixelwave/engine/internal/connect"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// Direction says how non-maximum suppression follows the gradient.
type Direction string

// The directions.
const (
	Interpolated Direction = "interpolated" // exactly, between two neighbours, as Canny and scikit-image do
	Rounded      Direction = "rounded"      // to the nearest multiple of 45°, as the textbook and OpenCV do
)

// tan22 is tan 22.5°, where a direction is as near to a diagonal as to an axis.
const tan22 = math.Sqrt2 - 1

// Canny finds edges in four steps: [Smooth], the Sobel gradient, [Slope.Ridges]
// and [Hysteresis] (Canny, "A computational approach to edge detection", 1986).
// The thresholds apply to the Sobel magnitude, which is 8 on a ramp that rises by
// one level a pixel.
func Canny(f *raster.Image, sigma, low, high float64, direction Direction) *raster.Image {
	g := Smooth(f, sigma)
	for c := range g.Channels {
		plane := g.Plane(c)
		// Each step has read all of the last one's result before it writes.
		NewSlope(plane).ridges(plane, direction)
		hysteresis(plane, plane, low, high)
	}
	return g
}

// Smooth returns f blurred by a Gaussian, or a copy if σ is 0. Weights that fall
// outside the image are left out and the rest are scaled to sum to 1, so that the
// image's frame makes no edge.
func Smooth(f *raster.Image, sigma float64) *raster.Image {
	if sigma == 0 {
		return f.Clone()
	}
	g, weights := spatial.Gaussian(f, sigma, 0, raster.Zero), spatial.GaussianWeights(sigma, 0)
	down, across := makeUp(weights, f.Rows), makeUp(weights, f.Cols)
	for x := range f.Rows * f.Channels {
		row := g.Pix[x*f.Cols:][:f.Cols]
		vec.Multiply(row, row, across)
		if gain := down[x%f.Rows]; gain != 1 {
			for y := range row {
				row[y] *= gain
			}
		}
	}
	return g
}

// makeUp returns, for each of n places, 1 over the sum of the weights that fall inside.
func makeUp(weights []float64, n int) []float32 {
	gains, reach := make([]float32, n), len(weights)/2
	for i := range gains {
		sum := 0.0
		for _, weight := range weights[max(reach-i, 0):min(reach+n-i, len(weights))] {
			sum += weight
		}
		gains[i] = float32(1 / sum)
	}
	return gains
}

// Slope is the Sobel gradient of a grey image, with its edge replicated.
type Slope struct {
	Gx, Gy, Magnitude *raster.Image
	// Tie is the difference below which two magnitudes count as equal, since
	// rounding alone could cause it: 10⁻⁵ of the image's largest sample.
	Tie float64
}

// NewSlope returns the gradient of a grey image.
func NewSlope(f *raster.Image) Slope {
	low, high := f.Range()
	s := Slope{
		Gx: f.Blank(), Gy: f.Blank(), Magnitude: f.Blank(),
		Tie: 1e-5 * max(-low, high),
	}
	// Sobel's kernels are separable: a difference one way, and 1 2 1 the other.
	line, terms, x := make([]float32, f.Cols+2), make([]vec.Term, 3), 0
	difference := func(dst, from, to []float32) {
		terms[0], terms[1] = vec.Term{Samples: from, Weight: -1}, vec.Term{Samples: to, Weight: 1}
		vec.WeightedSum(dst, terms[:2])
	}
	smooth := func(dst, a, b, c []float32) {
		terms[0], terms[1], terms[2] = vec.Term{Samples: a, Weight: 1}, vec.Term{Samples: b, Weight: 2}, vec.Term{Samples: c, Weight: 1}
		vec.WeightedSum(dst, terms)
	}
	band.Each(s.Magnitude, f, band.Square(3), raster.Replicate, func(dst []float32, rows [][]float32) {
		difference(line, rows[0], rows[2])
		smooth(s.Gx.Row(x), line, line[1:], line[2:])
		smooth(line, rows[0], rows[1], rows[2])
		difference(s.Gy.Row(x), line, line[2:])
		vec.Hypot(dst, s.Gx.Row(x), s.Gy.Row(x))
		x++
	})
	return s
}

// Ridges is non-maximum suppression. It keeps the magnitude where that exceeds
// the earlier of the two [Slope.Sides] and is not below the later one, so that of
// two equal pixels the upper or the left one stays. The outermost pixels of the
// image lack a side, and are 0.
func (s Slope) Ridges(direction Direction) *raster.Image {
	g := s.Magnitude.Blank()
	s.ridges(g, direction)
	return g
}

func (s Slope) ridges(g *raster.Image, direction Direction) {
	clear(g.Pix)
	var snap float32
	if direction == Rounded {
		snap = tan22
	}
	for x, m := 1, s.Magnitude; x < g.Rows-1 && g.Cols > 2; x++ {
		rows := vec.Slope{Gx: s.Gx.Row(x)[1:], Gy: s.Gy.Row(x)[1:], Above: m.Row(x - 1), Middle: m.Row(x), Below: m.Row(x + 1)}
		vec.Ridge(g.Row(x)[1:g.Cols-1], rows, snap, float32(s.Tie))
	}
}

// Side is the magnitude one step from a pixel, along its gradient.
type Side struct {
	// S and T are the step in rows and columns. One of them is ±1.
	S, T      float64
	Magnitude float64
}

// Sides returns the two places that [Slope.Ridges] compares a pixel with, the
// earlier one first. The pixel must not be one of the outermost.
func (s Slope) Sides(x, y int, direction Direction) (sides [2]Side) {
	ds, dt := s.Gx.At(x, y), s.Gy.At(x, y)
	switch {
	case math.Abs(dt) > math.Abs(ds):
		ds, dt = ds/dt, 1
	case ds != 0:
		ds, dt = 1, dt/ds
	default:
		ds = 1
	}
	if direction == Rounded {
		snap := func(step float64) float64 { return math.Copysign(math.Ceil(math.Abs(step)-tan22), step) + 0 }
		ds, dt = snap(ds), snap(dt)
	}
	for i, sign := range []float64{-1, 1} {
		ds, dt := sign*ds, sign*dt
		straight := s.Magnitude.At(x+int(ds), y+int(dt))
		if math.Abs(ds) != math.Abs(dt) {
			corner := s.Magnitude.At(x+int(math.Copysign(1, ds)), y+int(math.Copysign(1, dt)))
			straight += min(math.Abs(ds), math.Abs(dt)) * (corner - straight)
		}
		sides[i] = Side{ds, dt, straight}
	}
	return sides
}

// Hysteresis returns white for the strong pixels of a grey image, which are at
// least high, and for the weak ones, which are at least low, if an 8-connected
// path of weak pixels joins them to a strong one. A sample of 0 is neither.
func Hysteresis(ridges *raster.Image, low, high float64) *raster.Image {
	g := ridges.Blank()
	hysteresis(g, ridges, low, high)
	return g
}

func hysteresis(g, ridges *raster.Image, low, high float64) {
	weak, strong := connect.Above(ridges, justBelow(min(low, high))), connect.Above(ridges, justBelow(high))
	clear(g.Pix)
	connect.Find(weak, 8).PaintSeeded(g, strong, g.Max, 0)
}

// Strengths returns white for the strong pixels of [Hysteresis], half of white
// for the weak ones, and black for the rest.
func Strengths(ridges *raster.Image, low, high float64) *raster.Image {
	g, strong, half := ridges.Blank(), make([]float32, ridges.Cols), float32(ridges.Max)/2
	for x := range g.Rows {
		vec.Step(g.Row(x), ridges.Row(x), justBelow(min(low, high)), 0, half)
		vec.Step(strong, ridges.Row(x), justBelow(high), 0, half)
		vec.Add(g.Row(x), g.Row(x), strong)
	}
	return g
}

// justBelow returns the sample that a magnitude must exceed to be positive and at least t.
func justBelow(t float64) float32 { return math.Nextafter32(float32(t), 0) }
