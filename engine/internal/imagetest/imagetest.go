// Package imagetest makes seeded images for the engine's tests and benchmarks,
// and compares results.
package imagetest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"pixelwave/engine/raster"
)

// Borders lists every border.
var Borders = []raster.Border{raster.Zero, raster.Replicate, raster.Mirror, raster.Reflect, raster.Wrap}

// Kind is a family of samples.
type Kind struct {
	Name   string
	Max    int
	Sample func(r *rand.Rand) float64
}

// The kinds that benchmarks use.
var (
	EightBit   = Kind{"8-bit", 255, func(r *rand.Rand) float64 { return float64(r.IntN(256)) }}
	SixteenBit = Kind{"16-bit", 65535, func(r *rand.Rand) float64 { return float64(r.IntN(65536)) }}
	Real       = Kind{"real", 255, func(r *rand.Rand) float64 { return 400*r.Float64() - 100 }}
)

// Kinds lists families that between them take every path of a filter.
var Kinds = []Kind{
	EightBit, SixteenBit, Real,
	{"3-bit", 7, func(r *rand.Rand) float64 { return float64(r.IntN(8)) }},
	{"halves", 1000, func(r *rand.Rand) float64 { return float64(r.IntN(9)-3) / 2 }},
	{"black and white", 255, func(r *rand.Rand) float64 { return float64(255 * r.IntN(2)) }},
	{"constant", 255, func(*rand.Rand) float64 { return 200.1 }},
}

// Image returns an image of this kind, always the same for one shape.
func (k Kind) Image(rows, cols, channels int) *raster.Image {
	r := rand.New(rand.NewPCG(uint64(rows), uint64(cols)))
	return raster.New(rows, cols, channels, k.Max).Map(func(float64) float64 { return k.Sample(r) })
}

// Each runs check on every kind of image in several shapes, with every border,
// and holds that it leaves the image untouched.
func Each(t *testing.T, check func(t *testing.T, f *raster.Image, border raster.Border)) {
	for _, kind := range Kinds {
		for _, shape := range [][3]int{{1, 1, 1}, {1, 6, 1}, {7, 1, 1}, {4, 5, 3}, {9, 37, 1}} {
			for _, border := range Borders {
				t.Run(fmt.Sprint(kind.Name, shape, border), func(t *testing.T) {
					f := kind.Image(shape[0], shape[1], shape[2])
					before := f.Clone()
					check(t, f, border)
					Equal(t, "the input afterwards", f, before)
				})
			}
		}
	}
}

// PerPixel returns the image of f's shape that value defines plane by plane.
func PerPixel(f *raster.Image, value func(plane *raster.Image, x, y int) float64) *raster.Image {
	planes := make([]*raster.Image, f.Channels)
	for c := range planes {
		planes[c] = raster.FromFunc(f.Rows, f.Cols, f.Max, func(x, y int) float64 { return value(f.Plane(c), x, y) })
	}
	return raster.Stack(planes...)
}

// Equal fails the test unless the images have one shape and the same samples.
func Equal(t *testing.T, name string, got, want *raster.Image) {
	t.Helper()
	within(t, name, got, want, 0)
}

// Close is [Equal] within the engine's accuracy: 4e-5 of white, or of the
// largest magnitude wanted if that is more.
func Close(t *testing.T, name string, got, want *raster.Image) {
	t.Helper()
	low, high := want.Range()
	within(t, name, got, want, 4e-5*max(want.Top(), -low, high))
}

func within(t *testing.T, name string, got, want *raster.Image, tolerance float64) {
	t.Helper()
	shape := func(f *raster.Image) [5]int { return [...]int{f.Rows, f.Cols, f.Channels, f.Max, len(f.Pix)} }
	if shape(got) != shape(want) {
		t.Fatalf("%s: rows, columns, channels, max and samples are %v, want %v", name, shape(got), shape(want))
	}
	for i, r := range got.Pix {
		if !(math.Abs(float64(r)-float64(want.Pix[i])) <= tolerance) {
			t.Fatalf("%s: row %d, column %d is %v, want %v", name, i/got.Cols, i%got.Cols, r, want.Pix[i])
		}
	}
}
