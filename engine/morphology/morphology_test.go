package morphology

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
)

// drawn reads rows of # and . that are separated by spaces.
func drawn(text string) *raster.Image {
	rows := strings.Fields(text)
	return raster.FromFunc(len(rows), len(rows[0]), 1, func(x, y int) float64 { return float64(strings.Count(rows[x][y:y+1], "#")) })
}

func speckled(r *rand.Rand, rows, cols int) *raster.Image {
	density := r.Float64()
	return raster.FromFunc(rows, cols, 1, func(int, int) float64 { return math.Floor(r.Float64() + density) })
}

func TestErosionAndDilationFollowTheirFormulas(t *testing.T) {
	elements := []Element{
		Square.Element(1), Square.Element(3), Square.Element(13), Cross.Element(5), Disk.Element(7),
		{{true, true, true}}, {{true}, {true}, {true}}, {{false, false, true}}, {{true, false, true}},
		{{false, true, false}, {false, true, true}, {false, false, false}},
	}
	for _, b := range elements {
		for _, f := range []*raster.Image{imagetest.Real.Image(9, 21, 3), imagetest.SixteenBit.Image(1, 1, 1)} {
			over := func(sign int, pick func(a, b float64) float64) *raster.Image {
				return imagetest.PerPixel(f, func(f *raster.Image, x, y int) float64 {
					best := math.Inf(sign)
					for _, m := range b.Members() {
						best = pick(best, f.Sample(x+sign*m.S, y+sign*m.T, raster.Replicate))
					}
					return best
				})
			}
			imagetest.Equal(t, "erosion", Erode(f, b), over(1, math.Min))
			imagetest.Equal(t, "dilation", Dilate(f, b), over(-1, math.Max))
		}
	}
}

func TestLabelAgreesWithTwoPassesByHand(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, cols := range []int{1, 5, 63, 64, 65, 128, 150} {
		for turn := range 12 {
			f, connectivity := speckled(r, 1+r.IntN(9), cols), 4+4*(turn%2)
			visits, final := TwoPass(f, connectivity)
			want := f.Blank()
			for _, v := range visits {
				want.Set(v.X, v.Y, float64(final[v.Label]))
			}
			imagetest.Equal(t, "labels", Label(f, connectivity), want)
		}
	}
}

func TestDistanceIsTheLeastOverTheBackground(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for turn := range 60 {
		f := raster.FromFunc(1+r.IntN(14), 1+r.IntN(14), 1, func(int, int) float64 { return float64(min(r.IntN(2+turn), 1)) })
		metric := []Metric{Euclidean, CityBlock, Chessboard}[turn%3]
		imagetest.Close(t, string(metric), Distance(f, metric), imagetest.PerPixel(f, func(f *raster.Image, x, y int) float64 {
			least := float64(f.Rows + f.Cols)
			for i, sample := range f.Pix {
				if sample == 0 {
					least = min(least, metric.Length(i/f.Cols-x, i%f.Cols-y))
				}
			}
			return least
		}))
	}
}

func TestThinningFollowsItsFormulaAndKeepsComponentsAndHoles(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	topology := func(f *raster.Image) [2]float64 {
		_, components := Label(f, 8).Range()
		_, backgrounds := Label(Complement(f.Region(-1, -1, f.Rows+2, f.Cols+2, raster.Zero)), 4).Range()
		return [2]float64{components, backgrounds}
	}
	for turn := range 40 {
		f := speckled(r, 12, []int{15, 63, 64, 140}[turn%4])
		g := Thin(f)
		if topology(g) != topology(f) {
			t.Fatalf("components and backgrounds were %v, and are %v", topology(f), topology(g))
		}
		want := f.Region(-1, -1, f.Rows+2, f.Cols+2, raster.Zero)
		for k, unchanged := 0, 0; unchanged < 8; k++ {
			matches := HitOrMiss(want, ThinningPattern(k%8))
			if want, unchanged = raster.Mix(1, want, -1, matches), unchanged+1; matches.Mean() > 0 {
				unchanged = 0
			}
		}
		imagetest.Equal(t, "the thinning", g, want.Region(1, 1, f.Rows, f.Cols, raster.Zero))
	}
}

func TestAHoleMayTouchTheOutsideAtACorner(t *testing.T) {
	imagetest.Equal(t, "filled", FillHoles(drawn(".#..## #.#.#. .#..##")), drawn(".#..## ###.#. .#..##"))
}

func TestMeasure(t *testing.T) {
	f := drawn("..#.# .##.. ###..")
	want := []Region{
		{Area: 6, X: 8.0 / 6, Y: 8.0 / 6, Box: raster.Rect{Rows: 3, Cols: 3}, Mean: 1},
		{Area: 1, X: 0, Y: 4, Box: raster.Rect{Y: 4, Rows: 1, Cols: 1}, Mean: 1},
	}
	if got := Measure(Label(f, 8), f); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPathsUnderEachAdjacency(t *testing.T) {
	f := drawn(".## .#. ..#")
	for adjacency, want := range map[Adjacency]int{Four: 0, Eight: 3, Mixed: 4} {
		if got := adjacency.Path(f, Pixel{0, 2}, func(p Pixel) bool { return p.X == 2 }); len(got) != want {
			t.Errorf("the %s-path is %v, want %d pixels", adjacency, got, want)
		}
	}
}
