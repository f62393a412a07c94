package segmentation

import (
	"math"
	"slices"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
)

func TestOtsuOnTheTextbookHistogram(t *testing.T) {
	h := Histogram{[]float64{0, 1, 2, 3, 4, 5, 6, 7}, []float64{790, 1023, 850, 656, 329, 245, 122, 81}}
	if best := h.Otsu(); best.T != 2 || math.Abs(best.Between()-2.089) > 5e-4 {
		t.Errorf("the best split is %+v, with %v", best, best.Between())
	}
}

func TestIterationRecoversFromAnEmptyClass(t *testing.T) {
	h := NewHistogram(raster.FromRows([][]float64{{1, 1, 2, 8}}, 15))
	for _, start := range []float64{-3, 0, 15} {
		var got []float64
		for _, s := range h.Iterate(start) {
			got = append(got, s.T)
		}
		if want := []float64{start, 3, (4.0/3 + 8) / 2}; !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestCannyMarksAStepOnceAndFlatImagesNever(t *testing.T) {
	step := raster.FromFunc(9, 70, 255, func(_, y int) float64 { return float64(200 * (y / 35)) })
	want := raster.FromFunc(9, 70, 255, func(x, y int) float64 {
		if y == 34 && 0 < x && x < 8 {
			return 255
		}
		return 0
	})
	flat := step.Map(func(float64) float64 { return 200.1 })
	for _, sigma := range []float64{0, 1, 2.7} {
		imagetest.Equal(t, "a step", Canny(step, sigma, 10, 50, Interpolated), want)
		imagetest.Equal(t, "a flat image", Canny(flat, sigma, 0, 0, Rounded), flat.Blank())
	}
}

func TestRidgesAreTheMaximaBetweenTheSides(t *testing.T) {
	s := NewSlope(imagetest.Real.Image(17, 23, 1))
	for _, direction := range []Direction{Interpolated, Rounded} {
		imagetest.Equal(t, string(direction), s.Ridges(direction), imagetest.PerPixel(s.Magnitude, func(m *raster.Image, x, y int) float64 {
			if x%16 == 0 || y%22 == 0 {
				return 0
			}
			if sides := s.Sides(x, y, direction); m.At(x, y) > max(sides[0].Magnitude, sides[1].Magnitude) {
				return m.At(x, y)
			}
			return 0
		}))
	}
}

func TestHysteresisFollowsDiagonals(t *testing.T) {
	ridges := raster.FromRows([][]float64{{9, 0, 0, 0, 5}, {0, 4, 0, 0, 5}, {0, 0, 4, 3, 8}}, 1)
	imagetest.Equal(t, "edges", Hysteresis(ridges, 4, 9), raster.FromRows([][]float64{{1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}}, 1))
}

func TestHoughFindsEachLineOnce(t *testing.T) {
	f := raster.New(80, 90, 1, 1)
	for i := range 80 {
		f.Set(i, 7, 1)
		f.Set(30, i+10, 1)
	}
	want := []Line{{Rho: 30, Theta: 0, Votes: 81}, {Rho: -7, Theta: -90, Votes: 80}}
	if got := Peaks(Hough(f), 5, 8); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestKMeansNeverRaisesItsError(t *testing.T) {
	f, last := imagetest.EightBit.Image(12, 13, 3), math.Inf(1)
	for rounds := 1; rounds < 12; rounds++ {
		c := KMeans(f, 5, rounds)
		if c.Error > last || rounds == 2 && c.Error == last {
			t.Fatalf("round %d takes the error from %v to %v", rounds, last, c.Error)
		}
		last = c.Error
	}
}
