// Package geometry moves an image's samples: it resizes, flips, rotates and
// warps, and fits a transformation to pairs of points.
//
// A position is a row x and a column y, and pixel centres lie at whole numbers.
package geometry

import (
	"math"

	"pixelwave/engine/raster"
)

// Method is a way to find a value between samples.
type Method string

// The methods.
const (
	Nearest  Method = "nearest"
	Bilinear Method = "bilinear"
	Bicubic  Method = "bicubic"
)

// UsualA is the a with which bicubic interpolation reproduces a parabola.
const UsualA = -0.5

// tie sends a position half-way between two samples to the later one, even if rounding left it just short.
const tie = 1e-6

// Kernel is a method with the parameter A, which only [Bicubic] uses.
type Kernel struct {
	Method Method
	A      float64
}

// Kernel returns the method with [UsualA].
func (m Method) Kernel() Kernel { return Kernel{m, UsualA} }

// Side is the number of samples that the kernel reads along a row or a column.
func (k Kernel) Side() int {
	switch k.Method {
	case Nearest:
		return 1
	case Bilinear:
		return 2
	}
	return 4
}

// Weight is that of a sample at the distance d. For [Bicubic] it is
// (a + 2)|d|³ − (a + 3)|d|² + 1 up to 1, and a(|d| − 1)(|d| − 2)² up to 2
// (Keys, "Cubic convolution interpolation for digital image processing", 1981).
func (k Kernel) Weight(d float64) float64 {
	switch d = math.Abs(d); {
	case 2*d > float64(k.Side()):
		return 0
	case k.Method == Nearest:
		return 1
	case k.Method == Bilinear:
		return 1 - d
	case d <= 1:
		return ((k.A+2)*d-(k.A+3))*d*d + 1
	}
	return k.A * (d - 1) * (d - 2) * (d - 2)
}

// first is the index of the first sample that the kernel reads for position p.
func (k Kernel) first(p float64) int {
	if k.Method == Nearest {
		return int(math.Floor(p + 0.5 + tie))
	}
	return int(math.Floor(p)) + 1 - k.Side()/2
}

// Weights returns the index of the first sample that makes the value at position
// p, and appends the weights of that and the next ones to dst[:0]. They add up to 1.
//
// A stretch above 1 widens the kernel by that factor, so that it averages. [Nearest]
// then weighs each pixel by its area under a box of that width.
func (k Kernel) Weights(dst []float64, p, stretch float64) (first int, weights []float64) {
	weights = dst[:0]
	if stretch <= 1 {
		first = k.first(p)
		if k.Method == Nearest {
			return first, append(weights, 1)
		}
		for i := range k.Side() {
			weights = append(weights, k.Weight(p-float64(first+i)))
		}
		return first, weights
	}
	reach, sum := stretch*float64(k.Side())/2, 0.0
	if k.Method == Nearest {
		reach += 0.5
	}
	first = int(math.Floor(p-reach)) + 1
	for j := float64(first); j < p+reach; j++ {
		weight := k.Weight((p - j) / stretch)
		if k.Method == Nearest {
			weight = math.Min(reach-math.Abs(p-j), 1)
		}
		weights, sum = append(weights, weight), sum+weight
	}
	for i := range weights {
		weights[i] /= sum
	}
	return first, weights
}

// Farthest is the largest coordinate at which an image has a value. Beyond it, every border gives 0.
const Farthest = 1e9

// At interpolates the first plane of f at (x, y).
func (k Kernel) At(f *raster.Image, x, y float64, border raster.Border) float64 {
	if !(math.Abs(x) <= Farthest && math.Abs(y) <= Farthest) {
		return 0
	}
	var buffers [2][4]float64
	x0, down := k.Weights(buffers[0][:], x, 1)
	y0, across := k.Weights(buffers[1][:], y, 1)
	sum := 0.0
	for s, u := range down {
		if i, ok := border.Index(x0+s, f.Rows); ok {
			row := f.Row(i)
			for t, v := range across {
				if j, ok := border.Index(y0+t, f.Cols); ok {
					sum += u * v * float64(row[j])
				}
			}
		}
	}
	return sum
}

// Remap returns the rows × cols image whose pixel (x, y) is f at source(x, y).
// It takes any mapping, and is much slower than [Warp] is for an affine one.
func Remap(f *raster.Image, rows, cols int, k Kernel, border raster.Border, source func(x, y float64) (float64, float64)) *raster.Image {
	g := raster.New(rows, cols, f.Channels, f.Max)
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		for x := range rows {
			for y := range cols {
				p, q := source(float64(x), float64(y))
				dst.Set(x, y, k.At(src, p, q, border))
			}
		}
	}
	return g
}
