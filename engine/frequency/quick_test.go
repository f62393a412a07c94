package frequency

import (
	"math"
	"testing"
)

func TestQuickRowsAgreeWithTheFormulas(t *testing.T) {
	const P, Q = 90, 103
	var q quick
	columns, got := make([]float64, Q), make([]float32, Q)
	for i := range columns {
		columns[i] = offset(i, Q)
	}
	for _, shape := range shapes {
		for _, order := range []float64{1, 2, 7, 20} {
			notches := Notch(shape, []Offset{{12, 5}, {-3, 30}}, math.Sqrt(50), order)
			for i, H := range []Transfer{
				Lowpass(shape, 25, order), Highpass(shape, math.Sqrt(13), order), Bandpass(shape, 24, 2, order),
				Bandreject(shape, 7.5, 20, order), notches, Emphasis(1, -1, notches), Notch(shape, nil, 3, order),
			} {
				if !q.reset(H, columns) {
					t.Fatalf("%s filter %d of order %v is not quick", shape, i, order)
				}
				for u := -P / 2.0; u < P/2; u++ {
					q.row(got, u)
					for j, v := range columns {
						if want := H.At(u, v, P, Q); !(math.Abs(float64(got[j])-want) < 3e-6) {
							t.Fatalf("%s filter %d of order %v at (%v, %v) is %v, want %v", shape, i, order, u, v, got[j], want)
						}
					}
				}
			}
		}
	}
}
