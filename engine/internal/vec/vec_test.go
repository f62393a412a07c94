package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// These tests hold each kernel to its plain twin. Run as WebAssembly, they test
// the assembly; natively, the splitting into vectors and a remainder.

// eachLength runs check at every length around the kernels' block sizes.
func eachLength(check func(r *rand.Rand, n int)) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := range 100 {
		check(r, n)
	}
}

// noise returns n samples around 0..255, a third of them whole or on a half, at
// any alignment.
func noise(r *rand.Rand, n int) []float32 {
	samples := make([]float32, n+lanes)[r.IntN(lanes):][:n]
	for i := range samples {
		samples[i] = 400*r.Float32() - 70
		if r.IntN(3) == 0 {
			samples[i] = float32(int(2*samples[i])) / 2
		}
	}
	return samples
}

// same gives both functions n results to write, and holds that they write the
// same ones and nothing on either side.
func same[E int | int32 | byte | float32 | float64](t *testing.T, name string, n int, kernel, plain func(dst []E)) {
	t.Helper()
	const margin = 64
	got, want := slices.Repeat([]E{77}, n+2*margin), slices.Repeat([]E{77}, n+2*margin)
	kernel(got[margin:][:n])
	plain(want[margin:][:n])
	for i := range got {
		if got[i] != want[i] {
			t.Fatalf("%s: result %d of %d is %v, want %v", name, i-margin, n, got[i], want[i])
		}
	}
}

func TestElementwise(t *testing.T) {
	for name, twins := range map[string][2]func(dst, a, b []float32){
		"Add": {Add, addPlain}, "Multiply": {Multiply, multiplyPlain},
		"Min": {Min, minPlain}, "Max": {Max, maxPlain},
		"AbsSum": {AbsSum, absSumPlain}, "Hypot": {Hypot, hypotPlain},
	} {
		eachLength(func(r *rand.Rand, n int) {
			a, b := noise(r, n), noise(r, n)
			plain := func(dst []float32) { twins[1](dst, a, b) }
			same(t, name, n, func(dst []float32) { twins[0](dst, a, b) }, plain)
			same(t, name+" in place", n, func(dst []float32) { copy(dst, a); twins[0](dst, dst, b) }, plain)
		})
	}
}

func TestShortInputPanicsBeforeTheAssemblyRuns(t *testing.T) {
	long, short := make([]float32, 64), make([]float32, 63)
	for name, call := range map[string]func(){
		"Add":         func() { Add(long, long, short) },
		"WeightedSum": func() { WeightedSum(long, []Term{{short, 1}}) },
		"Gray":        func() { Gray(make([]byte, 63), long, 0, 1) },
		"FoldMax":     func() { FoldMax(long[:32], short, 2) },
		"Transpose":   func() { Transpose(short, 8, long, 8, 8, 8) },
		"Median3x3":   func() { Median3x3(short, long, long, long) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if got := recover(); got != "vec: slice too short" {
					t.Errorf("recovered %v", got)
				}
			}()
			call()
		})
	}
}

func TestSums(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		terms := make([]Term, r.IntN(6))
		for i := range terms {
			terms[i] = Term{noise(r, n), r.NormFloat64()}
		}
		same(t, "WeightedSum", n, func(dst []float32) { WeightedSum(dst, terms) }, func(dst []float32) { weightedSumPlain(dst, terms) })
		same(t, "WideSum", n, func(dst []float64) { WideSum(dst, terms) }, func(dst []float64) { weightedSumPlain(dst, terms) })

		enter, leave := noise(r, n), noise(r, n)
		got, want := make([]float64, n), make([]float64, n)
		for range 3 {
			same(t, "SlideSum", n,
				func(dst []float32) { SlideSum(dst, got, enter, leave, 0.3) },
				func(dst []float32) { slideSumPlain(dst, want, enter, leave, 0.3) })
		}
	})
}

func TestRangeAndFinite(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		src := noise(r, n+1)
		if low, high := Range(src); low != slices.Min(src) || high != slices.Max(src) {
			t.Fatalf("Range(%v) = %v, %v", src, low, high)
		}
		src[r.IntN(len(src))] = -math.MaxFloat32
		if !Finite(src) {
			t.Fatalf("Finite(%v) is false", src)
		}
		src[r.IntN(len(src))] = float32([]float64{math.NaN(), math.Inf(1), math.Inf(-1)}[n%3])
		if Finite(src) {
			t.Fatalf("Finite(%v) is true", src)
		}
	})
}

func TestLevels(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		src := noise(r, n)
		copy(src, []float32{0.49999997, 0.5, -1e30, 1e30, 254.5})
		same(t, "Levels", n, func(dst []int32) { Levels(dst, src, 255) }, func(dst []int32) { levelsPlain(dst, src, 255) })

		levels, src := make([]int32, n+1), slices.Repeat([]float32{float32(n)}, n+1)
		if !Levels(levels, src, 255) {
			t.Fatalf("%v are not called exact", src)
		}
		src[r.IntN(len(src))] = []float32{-1, 256, 7.25}[n%3]
		if Levels(levels, src, 255) {
			t.Fatalf("%v are called exact", src)
		}
	})
}

func TestLog1p(t *testing.T) {
	src := []float32{0, -5, 1, math.MaxFloat32}
	for r := float32(1e-30); r < 1e38; r *= 1.01 {
		src = append(src, r)
	}
	got, want := make([]float32, len(src)), make([]float32, len(src))
	Log1p(got, src)
	log1pPlain(want, src)
	for i := range got {
		if !(math.Abs(float64(got[i]-want[i])) <= 1e-6*float64(want[i])) {
			t.Fatalf("Log1p(%v) = %v, want %v", src[i], got[i], want[i])
		}
	}
}

func TestGrayAndColor(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		red, green, blue := noise(r, n), noise(r, n), noise(r, n)
		copy(red, []float32{float32(math.NaN()), float32(math.Inf(1)), float32(math.Inf(-1))})
		low, scale := float32(r.IntN(20)), []float32{1, 0.7, -3}[n%3]
		same(t, "Gray", n, func(dst []byte) { Gray(dst, red, low, scale) }, func(dst []byte) { grayPlain(dst, red, low, scale) })
		same(t, "Color", 4*n,
			func(dst []byte) { Color(dst, red, green, blue, low, scale) },
			func(dst []byte) { colorPlain(dst, red, green, blue, low, scale) })
	})
}

func TestButterworth(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		src, scale, order := noise(r, n), []float32{0.004, 50}[n%2], 1+r.IntN(12)
		same(t, "Butterworth", n,
			func(dst []float32) { Butterworth(dst, src, 70, scale, 1, -2, order) },
			func(dst []float32) { butterworthPlain(dst, src, 70, scale, 1, -2, order) })
	})
}

func TestFoldsAndTranspose(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		run := 1 + r.IntN(20)
		src := noise(r, n*run)
		same(t, "FoldSum", n, func(dst []float32) { FoldSum(dst, src, run, 0.3) }, func(dst []float32) { foldSumPlain(dst, src, run, 0.3) })
		same(t, "FoldMax", n, func(dst []float32) { FoldMax(dst, src, run) }, func(dst []float32) { foldMaxPlain(dst, src, run) })

		rows, cols := n+1, run
		src = noise(r, rows*(cols+2))
		same(t, "Transpose", cols*(rows+3),
			func(dst []float32) { Transpose(dst, rows+3, src, cols+2, rows, cols) },
			func(dst []float32) { transposePlain(dst, rows+3, src, cols+2, rows, cols) })
	})
}

func TestOrderAndMedian3x3(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		a, b, c := noise(r, n+2), noise(r, n+2), noise(r, n+2)
		same(t, "Median3x3", n, func(dst []float32) { Median3x3(dst, a, b, c) }, func(dst []float32) { median3x3Plain(dst, a, b, c) })

		both := noise(r, 2*n)
		same(t, "Order", 2*n,
			func(dst []float32) { copy(dst, both); Order(dst[:n], dst[n:]) },
			func(dst []float32) { copy(dst, both); orderPlain(dst[:n], dst[n:]) })
	})
}

func TestNearest(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		sums, goals := make([]float64, 4*n), make([]float32, n)
		for i := range sums { // few values, so that there are ties
			sums[i], goals[i/4] = float64(r.IntN(9)), float32(r.IntN(3))
		}
		same(t, "Nearest", 2*n,
			func(dst []float32) { Nearest(dst[:n], dst[n:], sums, goals, 3) },
			func(dst []float32) { nearestPlain(dst[:n], dst[n:], sums, goals, 3, n) })
	})
}

func TestColumns(t *testing.T) {
	eachLength(func(r *rand.Rand, n int) {
		size, windows := 1+2*(n%20), 1+r.IntN(80)
		width := windows + size - 1
		row := func() []int32 { // a ramp under noise, so that groups are left and returned to
			levels := make([]int32, width)
			for y := range levels {
				levels[y] = int32(5*y+r.IntN(1+3*n)) % 256
			}
			return levels
		}
		columns, plain := NewColumns(size, width), make([]group, (coarse+1)*width)
		passing := row()
		columns.Add(passing)
		for range size {
			levels := row()
			columns.Add(levels)
			tallyPlain(plain, levels, adding)
		}
		columns.Remove(passing)
		if !slices.Equal(columns.groups, plain) {
			t.Fatalf("size %d, width %d: the counts differ", size, width)
		}
		same(t, "Medians", windows, columns.Medians, func(dst []float32) { mediansPlain(dst, plain, size, newWindowSums(size)) })
		same(t, "Ranks", windows,
			func(dst []int32) { columns.Ranks(dst, passing) },
			func(dst []int32) { ranksPlain(dst, plain, size, newWindowSums(size), passing) })
	})
}

func TestRankSet(t *testing.T) {
	var set, plain RankSet
	eachLength(func(r *rand.Rand, n int) {
		// Rows of three: a member that stays, one that leaves and one that enters.
		rows := 1 + n*n/8
		var numbers, members []int32
		for _, number := range r.Perm(3 * rows) {
			numbers = append(numbers, int32(number))
		}
		set.Reset(len(numbers))
		plain.Reset(len(numbers))
		for row := range slices.Chunk(numbers, 3) {
			set.Add(row[:2])
			plain.Add(row[:2])
			members = append(members, row[0], row[2])
		}
		set.Replace(numbers, 1, 2, 3, rows)
		replacePlain(&plain, numbers[1:], numbers[2:], 3)
		if !slices.Equal(set.words, plain.words) || !slices.Equal(set.blocks, plain.blocks) {
			t.Fatalf("%d rows: Replace differs from its twin", rows)
		}
		slices.Sort(members)
		for k, member := range members {
			if got, atMost := set.Select(k), set.AtMost(int(member)); got != int(member) || atMost != k+1 {
				t.Fatalf("member %d is %d, but Select gives %d and AtMost %d", k, member, got, atMost)
			}
		}
	})
}
