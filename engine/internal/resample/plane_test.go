package resample

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPlaneGivesTheVerySamplesThatItsRowsDo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][4]int{{0, 0, 2, 2}, {1, 1, 1, 1}, {1, 1, 5, 40}, {70, 3, 1, 1}, {33, 65, 50, 9}, {100, 131, 37, 45}, {512, 512, 256, 256}} {
		rows, cols, toRows, toCols := size[0], size[1], size[2], size[3]
		src := make([]float32, rows*cols)
		for i := range src {
			src[i] = 255 * random.Float32()
		}
		s := New(rows, cols, toRows, toCols)
		got, want := make([]float32, toRows*toCols), make([]float32, toRows*toCols)
		s.Plane(got, src)
		for x := range rows {
			s.Add(want, x, src[x*cols:][:cols])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%d × %d to %d × %d differs", rows, cols, toRows, toCols)
		}
	}
}
