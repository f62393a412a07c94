package frequency

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
)

var (
	shapes   = []Shape{Ideal, Butterworth, Gaussian}
	paddings = []Padding{Zero, Mirror, Reflect, Replicate, Wrap, None}
	// The sizes cover both parities, partial stripes and bands, every radix and
	// Bluestein's algorithm.
	sizes = [][2]int{{1, 1}, {1, 6}, {5, 1}, {2, 2}, {3, 4}, {8, 8}, {7, 17}, {12, 9}, {20, 15}, {3, 101}, {103, 2}}
)

func randomImage(rows, cols, channels, top int) *raster.Image {
	random := rand.New(rand.NewPCG(uint64(rows), uint64(cols)))
	return raster.New(rows, cols, channels, top).Map(func(float64) float64 { return float64(random.IntN(top + 1)) })
}

// transfers returns filters of every kind. Whole cutoffs put bins exactly on the
// ideal edge, and the notches reach the rows and columns that are their own mirrors.
func transfers() map[string]Transfer {
	all := map[string]Transfer{
		"laplacian":  Laplacian(),
		"sharpen":    Emphasis(1, -1, Laplacian()),
		"no notches": Notch(Gaussian, nil, 2, 2),
		"lopsided":   Custom(func(u, v float64) float64 { return math.Sin(u + 2*v + 1) }),
	}
	for _, shape := range shapes {
		for _, order := range []float64{2, 1.5} {
			name := fmt.Sprint(" ", shape, " ", order)
			all["lowpass"+name] = Lowpass(shape, 2.5*order, order)
			all["highpass"+name] = Highpass(shape, order, order+1)
			all["bandpass"+name] = Bandpass(shape, 4, order, order)
			all["bandreject"+name] = Bandreject(shape, order, 6, order)
			all["notch"+name] = Notch(shape, []Offset{{2, -3}, {6.5, 1.25}}, order, order)
		}
		all["point "+string(shape)] = Lowpass(shape, 0, 0.5)
		all["thin ring "+string(shape)] = Bandpass(shape, 5, 0, 2)
		all["pinhole "+string(shape)] = Notch(shape, []Offset{{1, 1}}, 0, 2)
	}
	return all
}

// filterDirectly is the definition: pad, DFT, multiply, inverse DFT, crop.
func filterDirectly(f *raster.Image, H Transfer, pad Padding) *raster.Image {
	P, Q := pad.Size(f.Rows, f.Cols)
	F := fourier.DFT(fourier.Matrix(pad.Pad(f)))
	for u := -P / 2; u < P-P/2; u++ {
		for v := -Q / 2; v < Q-Q/2; v++ {
			F[(u+P)%P][(v+Q)%Q] *= complex(H.At(float64(u), float64(v), P, Q), 0)
		}
	}
	g := fourier.InverseDFT(F)
	return raster.FromFunc(f.Rows, f.Cols, f.Max, func(x, y int) float64 { return real(g[x][y]) })
}

func checkClose(t *testing.T, name string, got, want *raster.Image, tolerance float64) {
	t.Helper()
	if got.Rows != want.Rows || got.Cols != want.Cols || got.Channels != want.Channels {
		t.Fatalf("%s: the size is %d×%d×%d", name, got.Rows, got.Cols, got.Channels)
	}
	for i := range want.Pix {
		if !(math.Abs(float64(got.Pix[i]-want.Pix[i])) <= tolerance) {
			t.Fatalf("%s, %d×%d: sample %d is %v, want %v", name, want.Rows, want.Cols, i, got.Pix[i], want.Pix[i])
		}
	}
}

func TestFilterAgreesWithItsDefinition(t *testing.T) {
	for name, H := range transfers() {
		for i, size := range sizes {
			f, pad := randomImage(size[0], size[1], 1, 65535), paddings[(i+len(name))%len(paddings)]
			checkClose(t, name+" "+string(pad), Filter(f, H, pad), filterDirectly(f, H, pad), 1e-5*f.Top())
		}
	}
}

func TestEveryPaddingChannelAndPreparedSpectrum(t *testing.T) {
	H := Notch(Butterworth, []Offset{{3, 2}}, 4, 2)
	for _, pad := range paddings {
		for _, size := range sizes {
			f := randomImage(size[0], size[1], 3, 255)
			want := raster.Stack(filterDirectly(f.Plane(0), H, pad), filterDirectly(f.Plane(1), H, pad), filterDirectly(f.Plane(2), H, pad))
			checkClose(t, "Filter "+string(pad), Filter(f, H, pad), want, 5e-4)
			p := Prepare(f, pad)
			got, _ := p.Apply(applied(p, Laplacian()), H)
			checkClose(t, "Apply "+string(pad), got, want, 5e-4)
		}
	}
}

func TestAnImageOfNaNDoesNotSpoilTheNext(t *testing.T) {
	f, H := randomImage(9, 11, 1, 255), Lowpass(Gaussian, 3, 0)
	p := Prepare(f, Zero)
	Filter(randomImage(30, 30, 1, 255).Map(func(float64) float64 { return math.NaN() }), H, Zero)
	checkClose(t, "after NaN", applied(p, H), filterDirectly(f, H, Zero), 5e-4)
}

func TestLowPlusHighIsTheOriginal(t *testing.T) {
	f := randomImage(233, 135, 1, 255)
	p := Prepare(f, Zero)
	for _, shape := range shapes {
		sum := raster.Mix(1, applied(p, Lowpass(shape, 30, 2)), 1, applied(p, Highpass(shape, 30, 2)))
		checkClose(t, string(shape), sum, f, 1e-3)
	}
}

func TestFilteringIsConvolutionWithTheImpulseResponse(t *testing.T) {
	f, H := randomImage(6, 7, 1, 255), Lowpass(Ideal, 3, 0)
	h := H.ImpulseResponse(12, 14)
	want := raster.FromFunc(6, 7, 255, func(x, y int) (sum float64) {
		for i, sample := range f.Pix {
			sum += float64(sample) * h.At(6+x-i/7, 7+y-i%7)
		}
		return sum
	})
	checkClose(t, "convolution", Filter(f, H, Zero), want, 5e-4)
}

func applied(p *Prepared, H Transfer) *raster.Image {
	g, _ := p.Apply(nil, H)
	return g
}

func TestGainAtTheCutoff(t *testing.T) {
	for shape, want := range map[Shape]float64{Ideal: 1, Butterworth: 0.5, Gaussian: 0.60653} {
		if got := Lowpass(shape, 5, 3).At(3, -4, 64, 64); math.Abs(got-want) > 1e-5 {
			t.Errorf("%s: H = %v at D0, want %v", shape, got, want)
		}
	}
}

func TestPictureAgreesWithAt(t *testing.T) {
	for name, H := range transfers() {
		for _, size := range sizes {
			P, Q := size[0], size[1]
			want := raster.FromFunc(P, Q, 1, func(x, y int) float64 { return H.At(float64(x-P/2), float64(y-Q/2), P, Q) })
			checkClose(t, name, H.Picture(P, Q), want, 2e-6)
			for _, area := range []raster.Rect{{X: P / 3, Y: Q / 2, Rows: P/4 + 1, Cols: Q/3 + 1}, {X: P - 1, Rows: 1, Cols: 1}} {
				got := Laplacian().Picture(P, Q)
				H.Paint(got, area)
				checkClose(t, name, got.Pool(nil, area, 1, raster.PoolMean), want.Pool(nil, area, 1, raster.PoolMean), 2e-6)
			}
		}
	}
}

func TestPreparedSpectrumIsThatOfThePaddedImage(t *testing.T) {
	for _, pad := range paddings {
		for _, size := range sizes {
			f := randomImage(size[0], size[1], 3, 255)
			p, F := Prepare(f, pad), fourier.Transform(pad.Pad(f))
			tolerance := 1e-6 * f.Top() * float64(len(F.Re.Pix))
			checkClose(t, "Magnitude", p.Magnitude(), fourier.Shift(F.Magnitude()), tolerance)
			last := fourier.Spectrum{Re: F.Re.Plane(2), Im: F.Im.Plane(2)}
			for _, bin := range [][2]int{{0, 0}, {1, -2}, {-1, 2}, {-size[0], -size[1]}, {500, -7}} {
				if got, want := p.At(2, bin[0], bin[1]), last.At(bin[0], bin[1]); !(cmplx.Abs(got-want) <= tolerance) {
					t.Fatalf("%v %s: F%v = %v, want %v", size, pad, bin, got, want)
				}
			}
		}
	}
}

// eachBin calls visit with every offset of the grid, H there, and F there.
func eachBin(p *Prepared, H Transfer, channel int, visit func(u, v int, h float64, F complex128)) {
	P, Q := p.Size()
	for u := -P / 2; u < P-P/2; u++ {
		for v := -Q / 2; v < Q-Q/2; v++ {
			visit(u, v, H.At(float64(u), float64(v), P, Q), p.At(channel, u, v))
		}
	}
}

func TestEffectAgreesWithAWalkOverAllBins(t *testing.T) {
	H := Lowpass(Butterworth, 3, 2)
	for _, pad := range []Padding{Zero, None} {
		for _, size := range sizes[1:] {
			p := Prepare(randomImage(size[0], size[1], 3, 255), pad)
			var kept, total, dc float64
			var gains, products []float64
			for c := range 3 {
				dc += math.Pow(real(p.At(c, 0, 0)), 2)
				eachBin(p, H, c, func(_, _ int, h float64, F complex128) {
					kept += math.Pow(h*cmplx.Abs(F), 2)
					total += math.Pow(cmplx.Abs(F), 2)
					gains, products = append(gains, h), append(products, h*cmplx.Abs(F))
				})
			}
			_, e := p.Apply(nil, H)
			for name, pair := range map[string][2]float64{
				"power": {e.PowerKept, kept / total}, "detail": {e.DetailKept, (kept - dc) / (total - dc)},
				"least H": {e.LeastGain, slices.Min(gains)}, "most H": {e.MostGain, slices.Max(gains)},
				"least H·F": {e.LeastProduct, slices.Min(products)}, "most H·F": {e.MostProduct, slices.Max(products)},
			} {
				if got, want := pair[0], pair[1]; !(math.Abs(got-want) <= 1e-5*max(want, 1)) {
					t.Errorf("%v %s: %s is %v, want %v", size, pad, name, got, want)
				}
			}
		}
	}
}

func TestPowerKeptIsOneWhereThereIsNone(t *testing.T) {
	for level, want := range map[float64]float64{0: 1, 200: 0} {
		f := raster.FromFunc(101, 30, 255, func(_, _ int) float64 { return level })
		if _, e := Prepare(f, Mirror).Apply(nil, Highpass(Ideal, 2, 0)); !(math.Abs(e.PowerKept-want) < 1e-9) || e.DetailKept != 1 {
			t.Errorf("level %v: got %+v", level, e)
		}
	}
}

func TestRingsSplitThePixelByDistance(t *testing.T) {
	radii := []float64{0, 1, 2.5, 5, 9}
	H := Notch(Gaussian, []Offset{{2, 3}}, 2, 0)
	for _, pad := range []Padding{Zero, None} {
		for _, size := range sizes {
			p := Prepare(randomImage(size[0], size[1], 3, 255), pad)
			x, y, want := size[0]/3, size[1]-1, make([]float64, len(radii)+1)
			eachBin(p, H, 1, func(u, v int, h float64, F complex128) {
				ring := 0
				for ring < len(radii) && distance(float64(u), float64(v)) > radii[ring] {
					ring++
				}
				want[ring] += h * real(F*fourier.Factor(-u*x, p.P)*fourier.Factor(-v*y, p.Q)) / float64(p.P*p.Q)
			})
			pixel := 0.0
			for i, got := range p.Rings(H, 1, x, y, radii) {
				if pixel += got; !(math.Abs(got-want[i]) < 1e-3) {
					t.Fatalf("%v %s: ring %d is %v, want %v", size, pad, i, got, want[i])
				}
			}
			if want := applied(p, H).Plane(1).At(x, y); math.Abs(pixel-want) > 1e-3 {
				t.Errorf("%v %s: the rings add up to %v, the pixel is %v", size, pad, pixel, want)
			}
		}
	}
}

func TestAFrameAllocatesNoBuffers(t *testing.T) {
	p, H := Prepare(randomImage(40, 101, 1, 255), Zero), Lowpass(Butterworth, 9, 3)
	result, picture := applied(p, H), H.Picture(80, 202)
	allocations := testing.AllocsPerRun(20, func() {
		p.Apply(result, H)
		H.Paint(picture, picture.Bounds())
	})
	if allocations > 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}
