package geometry

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pixelwave/engine/raster"
)

var methods = []Method{Nearest, Bilinear, Bicubic}

func noise(r *rand.Rand, rows, cols int) *raster.Image {
	return raster.New(rows, cols, 3, 255).Map(func(float64) float64 { return float64(r.IntN(256)) })
}

func wantSame(t *testing.T, what any, got, want *raster.Image) {
	t.Helper()
	if low, high := raster.Mix(1, got, -1, want).Range(); !(max(-low, high) < 0.002) {
		t.Fatalf("%v is off by %v to %v", what, low, high)
	}
}

// As wasm, this also holds the vector kernels to the plain arithmetic.
func TestTheQuickRoutesAgreeWithRemap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	borders := []raster.Border{raster.Zero, raster.Zero, raster.Replicate, raster.Mirror, raster.Reflect, raster.Wrap}
	for i := range 300 {
		f, rows, cols := noise(r, 1+r.IntN(20), 1+r.IntN(20)), 1+r.IntN(40), 1+r.IntN(40)
		k, border := Kernel{methods[i%3], -r.Float64()}, borders[r.IntN(len(borders))]
		entry := func(size float64) float64 { return size * (2*r.Float64() - 1) }
		back := Transform{{entry(1), entry(1), entry(12)}, {entry(1), entry(1), entry(12)}, {0, 0, 1}}
		if i%4 == 0 {
			_, _, back = Turn(f, float64(15*r.IntN(24)), false)
		}
		wantSame(t, []any{back, k, border}, Warp(f, rows, cols, back, k, border), Remap(f, rows, cols, k, border, back.Apply))

		down, across := Scaling{From: f.Rows, To: rows}, Scaling{From: f.Cols, To: cols}
		source := func(x, y float64) (float64, float64) { return down.Source(int(x)), across.Source(int(y)) }
		wantSame(t, []any{down, across, k}, Resize(f, rows, cols, k, false), Remap(f, rows, cols, k, raster.Replicate, source))
	}
}

func TestShrinkingALongLineKeepsItsLevel(t *testing.T) {
	flat := func(rows, cols int) *raster.Image {
		return raster.FromFunc(rows, cols, 255, func(int, int) float64 { return 201.3 })
	}
	for _, method := range methods {
		wantSame(t, method, Resize(flat(1, 60000), 1, 4, method.Kernel(), true), flat(1, 4))
		wantSame(t, method, Resize(flat(60000, 1), 4, 1, method.Kernel(), true), flat(4, 1))
	}
}

func TestQuarterTurnsOnlyMoveSamples(t *testing.T) {
	f := noise(rand.New(rand.NewPCG(3, 4)), 7, 10)
	for _, method := range methods {
		if g := Rotate(f, 90, method.Kernel(), raster.Zero, true); !slices.Equal(g.Pix, Flip(Flip(f, Transpose), Down).Pix) {
			t.Errorf("%s changes samples", method)
		}
	}
}

func TestFit(t *testing.T) {
	want := Transform{{1.1, -0.3, 20}, {0.4, 0.8, -7}, {0, 0, 1}}
	from := []Point{{0, 0}, {100, 0}, {0, 100}, {100, 100}}
	var to []Point
	for i, p := range from {
		// Errors with these signs are at right angles to every affine transform.
		x, y := want.Apply(p.X, p.Y)
		to = append(to, Point{x + []float64{3, -3, -3, 3}[i], y})
	}
	got, ok := Fit(from, to)
	for i := range 9 {
		if !ok || math.Abs(got[i/3][i%3]-want[i/3][i%3]) > 1e-9 {
			t.Fatalf("got %v, %v", got, ok)
		}
	}
	for _, few := range [][]Point{nil, from[:2], {{0.1, 0.3}, {100.1, 300.3}, {700.1, 2100.3}}} {
		if _, ok := Fit(few, to[:len(few)]); ok {
			t.Errorf("%v fixed a transform", few)
		}
	}
}

func TestScatterLeavesHoles(t *testing.T) {
	g, sources := Scatter(raster.FromRows([][]float64{{5, 6, 7, 8}}, 255), Transform{{1, 0, 0}, {0, 2, 0}, {0, 0, 1}})
	if !slices.Equal(g.Pix, []float32{5, 0, 6, 0}) || !slices.Equal(sources, []int32{0, -1, 1, -1}) {
		t.Errorf("got %v from %v", g.Pix, sources)
	}
}
