//go:build !js

package ops

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/colorspace"
	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/internal/peer"
	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

func init() {
	drawers["hit-or-miss.pattern"] = func(rng *rand.Rand, _ *raster.Image) any {
		pattern, cols := make([][]float64, pick(rng, 1, 3, 5)), pick(rng, 1, 3)
		for s := range pattern {
			for range cols {
				pattern[s] = append(pattern[s], pick(rng, -1.0, 0, 0, 0, 1))
			}
		}
		return pattern
	}
	drawers["remove-small.area"] = func(rng *rand.Rand, _ *raster.Image) any { return 1 + rng.IntN(6) }
	drawers["grow-region.x"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Rows + 1) }
	drawers["grow-region.y"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Cols + 1) }
	drawers["k-means.k"] = func(rng *rand.Rand, _ *raster.Image) any { return 1 + rng.IntN(6) }
	drawers["k-means.rounds"] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 1, 2, 20) }
	drawers["canny.sigma"] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 0, 0.6, 1, 2.5) }
	drawers["canny.low"] = func(rng *rand.Rand, f *raster.Image) any { return f.Top() * pick(rng, 0, 0.3*rng.Float64()) }
	workExamples = append(workExamples,
		workExample{"`erode`, `open` and the like with a disk or a cross of size 501", elementWork(501)},
		workExample{"`k-means` with 16 clusters and 30 rounds", clusterWork(16, 30)})
}

func TestPeersOfMorphologyAndSegmentation(t *testing.T) {
	// Blobs of many sizes, in rows that take more than one word of 64 bits.
	blobs := spatial.Box(imagetest.EightBit.Image(31, 131, 1), 3, raster.Wrap)
	deep := imagetest.SixteenBit.Image(19, 64, 1)
	var cases []peerCase
	for _, f := range []*raster.Image{blobs, deep} {
		add := func(op string, p params, code string) { cases = append(cases, peerCase{Step{op, p}, f, code, 0}) }
		for element, footprint := range map[string]string{
			"square": "np.ones((%d,) * 2)", "disk": "skimage.morphology.disk(%d // 2)",
			"cross": "np.multiply(*(np.indices((%[1]d,) * 2) - %[1]d // 2)) == 0",
		} {
			for op, name := range map[string]string{
				"erode": "grey_erosion", "dilate": "grey_dilation", "open": "grey_opening", "close": "grey_closing",
				"top-hat": "white_tophat", "bottom-hat": "black_tophat", "morphological-gradient": "morphological_gradient",
			} {
				for _, size := range []int{3, 13} {
					add(op, params{"element": element, "size": size},
						fmt.Sprintf(`ndimage.%s(f, footprint=%s, mode="nearest")`, name, fmt.Sprintf(footprint, size)))
				}
			}
		}
		add("label", params{"connectivity": 4}, "ndimage.label(f > top / 2)[0]")
		add("label", params{"connectivity": 8}, "ndimage.label(f > top / 2, np.ones((3, 3)))[0]")
		add("distance", params{"metric": "euclidean"}, "ndimage.distance_transform_edt(f > top / 2)")
		add("distance", params{"metric": "city-block"}, `ndimage.distance_transform_cdt(f > top / 2, "taxicab")`)
		add("distance", params{"metric": "chessboard"}, `ndimage.distance_transform_cdt(f > top / 2, "chessboard")`)
		add("fill-holes", nil, "top * ndimage.binary_fill_holes(f > top / 2)")
		add("remove-small", params{"area": 9}, "top * skimage.morphology.remove_small_objects(f > top / 2, 9)")
		add("hit-or-miss", params{"pattern": [][]float64{{0, -1, 0}, {-1, 1, 1}, {0, 1, 0}}},
			"top / 255 * cv2.morphologyEx(np.uint8(255 * (f > top / 2)), cv2.MORPH_HITMISS, np.array([[0, -1, 0], [-1, 1, 1], [0, 1, 0]]), borderType=cv2.BORDER_REPLICATE)")
		add("local-threshold", params{"size": 7, "offset": 2.51},
			`top * (f > skimage.filters.threshold_local(f, 7, "mean", 2.51, mode="nearest"))`)
		add("grow-region", params{"x": 9, "y": 40, "tolerance": f.Top() / 8, "connectivity": 8},
			"top * skimage.segmentation.flood(f, (9, 40), tolerance=top / 8)")
	}
	agreeWithPeers(t, append(cases,
		peerCase{Step{"otsu", nil}, blobs, "top * (f > skimage.filters.threshold_otsu(f))", 0},
		peerCase{Step{"otsu", nil}, deep, "top * (f > skimage.filters.threshold_otsu(np.uint16(f)))", 0},
		peerCase{Step{"otsu", nil}, photograph(t, "coins.png"), "top * (f > skimage.filters.threshold_otsu(np.uint8(f)))", 0},
	))
}

// photograph returns a part of one of the lessons' pictures, in grey.
func photograph(t *testing.T, name string) *raster.Image {
	t.Helper()
	data, err := os.ReadFile("../../lessons/samples/" + name)
	check(t, err)
	decoded, err := codec.Decode(data, codec.Options{})
	check(t, err)
	return colorspace.Gray(decoded.Image.Region(60, 140, 100, 131, raster.Zero))
}

func TestCannyIsNearScikitImage(t *testing.T) {
	t.Parallel()
	var calls []peer.Call
	var ours []*raster.Image
	for _, f := range []*raster.Image{photograph(t, "camera.png"), photograph(t, "cat.jpg"), imagetest.SixteenBit.Image(48, 61, 1)} {
		for _, p := range [][3]float64{{1, 20, 120}, {1.4, 25, 50}, {3, 5, 12}} {
			low, high := p[1]*f.Top()/255, p[2]*f.Top()/255
			g, err := Run(Step{"canny", params{"sigma": p[0], "low": low, "high": high}}, f)
			check(t, err)
			ours = append(ours, g)
			calls = append(calls, peer.Call{F: f, Code: fmt.Sprintf("top * skimage.feature.canny(f, %v, %v, %v)", p[0], low, high)})
		}
	}
	// near is the fraction of a's edge pixels that lie within one pixel of b's.
	near := func(a, b *raster.Image) float64 {
		return raster.Multiply(nil, a, morphology.Dilate(b, morphology.Square.Element(3))).Mean() / a.Top() / a.Mean()
	}
	for i, theirs := range peer.Run(t, calls...) {
		if a, b := near(ours[i], theirs), near(theirs, ours[i]); !(min(a, b) >= 0.9) {
			t.Errorf("case %d, %s: %.2f of our edge pixels are near theirs, and %.2f of theirs near ours", i, calls[i].Code, a, b)
		}
	}
}

func TestShapesRefuseWhatTheyCannotDo(t *testing.T) {
	for want, j := range map[string]job{
		"low must not exceed high": {[]Step{{"canny", params{"sigma": 1, "low": 9, "high": 8}}}, raster.New(3, 3, 1, 255)},
		"must be odd":              {[]Step{{"hit-or-miss", params{"pattern": [][]float64{{1, 1}}}}}, raster.New(3, 3, 1, 255)},
		"1, 0 or -1":               {[]Step{{"hit-or-miss", params{"pattern": [][]float64{{0.5}}}}}, raster.New(3, 3, 1, 255)},
		"its diagonal is 39999":    {[]Step{{"hough", nil}}, raster.New(1, 40000, 1, 255)},
	} {
		if _, err := j.run(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
