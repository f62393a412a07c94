package halftone_test

import (
	"math"
	"testing"

	"pixelwave/engine/halftone"
	"pixelwave/engine/raster"
)

func TestBayersMatrix(t *testing.T) {
	for x, row := range [][]int{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}} {
		for y, want := range row {
			if got := halftone.Index(2, x+4, y+8); got != want {
				t.Errorf("the entry at (%d, %d) is %d, want %d", x, y, got, want)
			}
		}
	}
}

func TestAFlatAreaKeepsItsMean(t *testing.T) {
	for level := 0.0; level <= 255; level += 15 {
		f := raster.FromFunc(96, 96, 255, func(int, int) float64 { return level })
		if mean := halftone.Ordered(f, 2).Mean(); math.Abs(mean-level) > 255.0/32 {
			t.Errorf("ordered dither turns %v into %v", level, mean)
		}
		if g, _ := halftone.Diffuse(f); math.Abs(g.Mean()-level) > 1.5 {
			t.Errorf("error diffusion turns %v into %v", level, g.Mean())
		}
	}
}
