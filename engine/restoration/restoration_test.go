package restoration

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pixelwave/engine/frequency"
	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

func TestTheMeansOfOneWindow(t *testing.T) {
	g := raster.FromRows([][]float64{{4, 100, 150}, {25, 78, 16}, {4, 3, 160}}, 255)
	for want, result := range map[float64]*raster.Image{
		60: Contraharmonic(g, 3, 0, raster.Zero), 24.84: GeometricMean(g, 3, raster.Zero),
		9.26: HarmonicMean(g, 3, raster.Zero), 131.48: Contraharmonic(g, 3, 1.5, raster.Zero),
		81.5: Midpoint(g, 3, raster.Zero), 44.6: AlphaTrimmed(g, 3, 4, raster.Zero), 25: AlphaTrimmed(g, 3, 50, raster.Zero),
	} {
		if got := result.At(1, 1); !(math.Abs(got-want) <= 0.005) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

// Run as WebAssembly, this holds the vector kernels to the formulas.
func TestWindowFiltersFollowTheirFormulas(t *testing.T) {
	imagetest.Each(t, func(t *testing.T, g *raster.Image, border raster.Border) {
		check := func(name string, got *raster.Image, formula func(w []float64) float64) {
			imagetest.Close(t, name, got, imagetest.PerPixel(g, func(plane *raster.Image, x, y int) float64 {
				return formula(slices.Concat(spatial.Window(plane, x, y, 3, 3, border)...))
			}))
		}
		powers := func(w []float64, q float64) (sum float64) {
			for _, r := range w {
				sum += math.Pow(max(r, 0), q)
			}
			return sum
		}
		for _, q := range []float64{-MaxOrder, -0.1, 0, 0.1, MaxOrder} {
			check(fmt.Sprint("order ", q), Contraharmonic(g, 3, q, border), func(w []float64) float64 {
				if mean := powers(w, q+1) / powers(w, q); !math.IsNaN(mean) {
					return mean
				}
				return 0
			})
		}
		check("geometric", GeometricMean(g, 3, border), func(w []float64) float64 {
			product := 1.0
			for _, r := range w {
				product *= max(r, 0)
			}
			return math.Pow(product, 1.0/9)
		})
		check("trimmed", AlphaTrimmed(g, 3, 6, border), func(w []float64) float64 {
			slices.Sort(w)
			return (w[3] + w[4] + w[5]) / 3
		})
		imagetest.Close(t, "adaptive mean of no noise", AdaptiveMean(g, 3, 0, border), g)
		imagetest.Close(t, "adaptive mean of all noise", AdaptiveMean(g, 3, 1e30, border), spatial.Box(g, 3, border))
		imagetest.Close(t, "bilateral of no range", Bilateral(g, 5, 2, 1e-30, border), g)
		cross := spatial.Kernel{{0, 1, 0}, {1, 1, 1}, {0, 1, 0}}.Scaled(0.2)
		imagetest.Close(t, "bilateral of all range", Bilateral(g, 3, 1e30, 1e30, border), spatial.Correlate(g, cross, border))
	})
}

// With a few impulses the larger windows are sorted one by one, and with many they are filtered.
func TestTheAdaptiveMedianGrowsEachWindowUntilItIsTrusted(t *testing.T) {
	const side, largest = 100, 7
	for _, patch := range []int{4, 40} {
		g := imagetest.EightBit.Image(side, side+10, 1)
		for x := range patch {
			clear(g.Row(x)[:patch])
			clear(g.Row(side - 1 - x)[g.Cols-patch:])
		}
		for _, border := range imagetest.Borders {
			wantSizes := g.Blank()
			want := imagetest.PerPixel(g, func(_ *raster.Image, x, y int) float64 {
				for size := 3; ; size += 2 {
					w := slices.Sorted(slices.Values(slices.Concat(spatial.Window(g, x, y, size, size, border)...)))
					low, median, high := w[0], w[len(w)/2], w[len(w)-1]
					trusted := low < median && median < high
					wantSizes.Row(x)[y] = float32(size)
					if sample := g.At(x, y); trusted && low < sample && sample < high {
						return sample
					}
					if trusted || size == largest {
						return median
					}
				}
			})
			got, sizes := AdaptiveMedianSizes(g, largest, border)
			imagetest.Close(t, fmt.Sprint(patch, " ", border), got, want)
			imagetest.Close(t, fmt.Sprint("sizes, ", patch, " ", border), sizes, wantSizes)
		}
	}
}

func TestTheInverseFilterUndoesABlurWithoutZeros(t *testing.T) {
	f := imagetest.EightBit.Image(21, 32, 3)
	for _, model := range []Model{Motion(1.2, 30), Turbulence(0.01), Turbulence(0.025)} {
		g := frequency.Filter(f, model.Transfer(), frequency.None)
		imagetest.Close(t, "a model", Deblur(g, model, Method{}, frequency.None), f)
	}
	w := spatial.Kernel{{0.1, 0.6, 0.05, 0.05}, {0, 0.1, 0.1, 0}}
	imagetest.Close(t, "a kernel", Deblur(spatial.Convolve(f, w, raster.Wrap), Kernel(w), Method{}, frequency.None), f)
}

func TestMotionRunsAnticlockwiseFromTheHorizontal(t *testing.T) {
	h := Motion(20, 45).Transfer().ImpulseResponse(64, 64)
	if upRight, downRight := h.At(28, 36), h.At(36, 36); upRight < 0.03 || math.Abs(downRight) > 0.003 {
		t.Errorf("h is %v above and %v below the horizontal", upRight, downRight)
	}
}

func TestNoisesAgreeWithSciPy(t *testing.T) {
	noises := []Noise{{Gaussian, 5, 12}, {Uniform, -20, 30}, {Rayleigh, -10, 800}, {Erlang, 0.2, 4}, {Exponential, 0.08, 0}}
	z := raster.FromFunc(1, 40, 1, func(_, y int) float64 { return 2.5*float64(y) - 29 })
	var calls []peer.Call
	for _, name := range []string{"norm(5, 12)", "uniform(-20, 50)", "rayleigh(-10, 20)", "erlang(4, scale=5)", "expon(scale=12.5)"} {
		calls = append(calls, peer.Call{F: z, Code: "import scipy.stats\nd = scipy.stats." + name + "\n[100 * d.pdf(f[0]), d.cdf(f[0]), np.resize(d.stats(), 40) / 100]"})
	}
	for i, want := range peer.Run(t, calls...) {
		mean, variance := noises[i].Moments()
		imagetest.Close(t, string(noises[i].Kind), raster.FromFunc(3, 40, 1, func(x, y int) float64 {
			return []float64{100 * noises[i].Density(z.At(0, y)), noises[i].CDF(z.At(0, y)), []float64{mean, variance}[y%2] / 100}[x]
		}), want)
	}
}

func TestAFlatPatchGivesAwayItsNoise(t *testing.T) {
	kinds := []Kind{Gaussian, Uniform, Rayleigh, Erlang, Exponential}
	for _, side := range []int{100, 300} { // with and without a table of draws
		flat := raster.FromFunc(side, side, 255, func(int, int) float64 { return 80 })
		for _, kind := range kinds {
			patch := Measure(WithDeviation(kind, 12, 3).Add(flat, 1))
			best := patch.Fit(kind, 3)
			if math.Abs(best.Level-80) > 0.6 || math.Abs(math.Sqrt(patch.Variance)-12) > 0.4 || best.Distance > 0.02 {
				t.Errorf("%s: the fit is %+v, with the variance %v", kind, best, patch.Variance)
			}
			for _, other := range kinds {
				if patch.Fit(other, 3).Distance < best.Distance {
					t.Errorf("%s noise looks %s", kind, other)
				}
			}
		}
	}
}

func BenchmarkFilters(b *testing.B) {
	g := imagetest.EightBit.Image(512, 512, 1)
	for name, filter := range map[string]func(){
		"geometric":       func() { GeometricMean(g, 3, raster.Replicate) },
		"contraharmonic":  func() { Contraharmonic(g, 3, 1.5, raster.Replicate) },
		"trimmed":         func() { AlphaTrimmed(g, 5, 6, raster.Replicate) },
		"adaptive mean":   func() { AdaptiveMean(g, 7, 400, raster.Replicate) },
		"adaptive median": func() { AdaptiveMedian(g, 7, raster.Replicate) },
		"bilateral":       func() { Bilateral(g, 9, 2, 40, raster.Replicate) },
		"wiener":          func() { Deblur(g, Motion(15, 30), Method{K: 0.01}, frequency.None) },
		"inverse":         func() { Deblur(g, Motion(15, 30), Method{}, frequency.None) },
		"kernel":          func() { Deblur(g, Kernel{{0.5, 0.5}}, Method{K: 0.01}, frequency.None) },
		"erlang":          func() { Noise{Erlang, 0.1, 3}.Add(g, 1) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				filter()
			}
		})
	}
}
