package windows

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
)

func TestWindowsExplainEverySampleAtEveryBorder(t *testing.T) {
	f := adapt.Stored(synth.GaussianNoise(raster.New(5, 6, 3, 255), 120, 1))
	even := spatial.Kernel{{1, -2, 3, 4}, {5, 6, -7, 8}}
	type filter interface {
		Apply() *raster.Image
		Explain(at figure.Pixel) figure.Explanation
	}
	for _, option := range Border.Options {
		border := raster.Border(option.Value)
		for i, filter := range []filter{
			Linear{F: f, Kernel: even, Border: border}, Linear{F: f, Kernel: even, Border: border, Convolve: true, Divisor: 4},
			BoxMean(f, 7, border), Rank{f, 3, Minimum, border}, Rank{f, 5, Maximum, border}, Rank{f, 7, Median, border},
		} {
			for j, want := range filter.Apply().Pix {
				at := figure.Pixel{X: j / f.Cols % f.Rows, Y: j % f.Cols, Channel: j / (f.Rows * f.Cols)}
				if got := filter.Explain(at).Result; math.Abs(got-float64(want)) > 0.01 {
					t.Fatalf("filter %d, %s border: %v is %v, but is explained as %v", i, border, at, want, got)
				}
			}
		}
	}
}
