//go:build !js

package ops

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
)

func init() {
	drawers["crop.x"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Rows + 1) }
	drawers["crop.y"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Cols + 1) }
	drawers["crop.rows"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(f.Rows) }
	drawers["crop.columns"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(f.Cols) }
	drawers["resize.rows"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(2*f.Rows+1) }
	drawers["resize.columns"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(2*f.Cols+1) }
	drawers["warp.matrix"] = func(rng *rand.Rand, _ *raster.Image) any {
		entry := func(size float64) float64 { return size * (2*rng.Float64() - 1) }
		rows := [][]float64{{pick(rng, 1, -0.7, 2), entry(0.5), entry(4)}, {entry(0.5), pick(rng, 1, 0.8, -1.5), pick(rng, 0.5, entry(4))}}
		return pick(rng, rows, append(rows, []float64{entry(0.002), entry(0.002), 1}))
	}
}

func TestPeersOfGeometry(t *testing.T) {
	var cases []peerCase
	for _, f := range []*raster.Image{imagetest.EightBit.Image(23, 37, 1), imagetest.SixteenBit.Image(12, 16, 3), imagetest.EightBit.Image(1, 1, 1)} {
		add := func(op string, p params, code string, values ...any) {
			cases = append(cases, peerCase{Step{op, p}, f, fmt.Sprintf(code, values...), 0})
		}
		for _, size := range [][2]int{{50, 61}, {7, 9}, {9, 64}, {1, 1}} {
			resize := func(method string, antialias bool, flag string) {
				add("resize", params{"rows": size[0], "columns": size[1], "method": method, "a": -0.75, "antialias": antialias},
					"cv2.resize(f, (%d, %d), interpolation=cv2.INTER_%s)", size[1], size[0], flag)
			}
			resize("bilinear", false, "LINEAR")
			resize("bicubic", false, "CUBIC")
			if size[1] <= f.Cols {
				resize("nearest", true, "AREA")
			}
			add("resize", params{"rows": size[0], "columns": size[1], "method": "nearest"},
				"ndimage.zoom(f, np.divide((%d, %d, 3)[:f.ndim], f.shape), order=0, mode='nearest', grid_mode=True)", size[0], size[1])
		}
		for _, degrees := range []float64{30, -100.5, 90, 405} {
			add("rotate", params{"degrees": degrees}, "ndimage.rotate(f, %v, reshape=False, order=1, mode='grid-constant')", degrees)
			add("rotate", params{"degrees": degrees, "expand": true, "border": "wrap"}, "ndimage.rotate(f, %v, order=1, mode='grid-wrap')", degrees)
		}
		add("rotate", params{"degrees": 17, "method": "nearest", "border": "replicate"}, "ndimage.rotate(f, 17, reshape=False, order=0, mode='nearest')")
		// scikit-image puts the column first.
		add("warp", params{"matrix": [][]float64{{1.1, 0.2, -2}, {-0.3, 0.9, 3}, {0.004, 0.002, 1}}, "method": "bicubic", "border": "replicate"},
			"import skimage.transform\nskimage.transform.warp(f, np.linalg.inv([[0.9, -0.3, 3], [0.2, 1.1, -2], [0.002, 0.004, 1]]), order=3, mode='edge', clip=False)")
		add("flip", params{"axis": "down"}, "cv2.flip(f, 0)")
		add("flip", params{"axis": "across"}, "cv2.flip(f, 1)")
		add("flip", params{"axis": "transpose"}, "cv2.transpose(f)")
	}
	agreeWithPeers(t, cases)
}

func TestLimitsOfGeometry(t *testing.T) {
	for words, step := range map[string]Step{
		"the result cannot be made":    {"resize", params{"rows": 60000, "columns": 60000, "method": "nearest"}},
		"the limit is 67108864":        {"rotate", params{"degrees": 45, "expand": true}},
		"the matrix has no inverse":    {"warp", params{"matrix": [][]float64{{1, 2, 0}, {2, 4, 0}}}},
		"matrix must have 2 or 3 rows": {"warp", params{"matrix": [][]float64{{1, 2, 0}}}},
	} {
		_, err := Run(step, raster.New(1, 60000, 1, 255))
		wantError(t, err, words)
	}
}

func TestFormulasFollowAChangeOfSize(t *testing.T) {
	f := imagetest.EightBit.Image(5, 8, 1)
	for _, source := range []string{
		`flip(f, "transpose") + 0*x`, `flip(rotate(f, 90, expand=true), "down") * (P == 8)`,
		`(flip(f, "transpose") + flip(resize(flip(f, "transpose"), N, M, "nearest"), "down")[P - 1 - x, y])/2`,
	} {
		g, err := Run(Step{"formula", params{"source": source}}, f)
		if err != nil || g.Rows != 8 || g.Cols != 5 || g.At(6, 1) != f.At(1, 6) {
			t.Errorf("%s gives %v, %v", source, g, err)
		}
	}
}
