package vec

import (
	"math"
	"testing"
)

func TestSamplingAlongAPathMatchesThePlainTwins(t *testing.T) {
	const rows, cols = 19, 23
	src := make([]float32, rows*cols)
	for i := range src {
		src[i] = float32(i * i % 251)
	}
	cubics := &Cubics{{-0.5, 1.5, -1.5, 0.5}, {1, -2.5, 2, -0.5}, {-0.5, 0, 0.5, 0}, {0, 1, 0, 0}}
	path := Path{X: One / 3, Y: 17*One + One/7, DX: One * 9 / 10, DY: -One * 6 / 5, Cols: cols}
	for name, twins := range map[string][2]func(dst, src []float32, p Path){
		"pick":     {Pick, pickPlain},
		"bilinear": {Bilinear, bilinearPlain},
		"bicubic": {
			func(dst, src []float32, p Path) { Bicubic(dst, src, p, cubics) },
			func(dst, src []float32, p Path) { bicubicPlain(dst, src, p, cubics) },
		},
	} {
		for n := range 14 {
			got, want := make([]float32, n), make([]float32, n)
			twins[0](got, src, path)
			twins[1](want, src, path)
			for i := range got {
				if !(math.Abs(float64(got[i]-want[i])) <= 1e-3) {
					t.Errorf("%s: point %d of %d is %v, want %v", name, i, n, got[i], want[i])
				}
			}
		}
	}
}
