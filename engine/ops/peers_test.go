//go:build !js

package ops

import (
	"math"
	"testing"

	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
)

// peerCase is a step, and Python code that does the same with another library.
type peerCase struct {
	step Step
	f    *raster.Image
	code string
	// within is the largest difference allowed, in levels; 0 stands for the engine's accuracy.
	within float64
}

// agreeWithPeers runs all the cases' code in one process, as [peer.Call] describes.
func agreeWithPeers(t *testing.T, cases []peerCase) {
	t.Helper()
	t.Parallel()
	var calls []peer.Call
	for _, c := range cases {
		calls = append(calls, peer.Call{F: c.f, Code: c.code})
	}
	for i, g := range peer.Run(t, calls...) {
		want := expected{rows: g.Rows, cols: g.Cols, within: cases[i].within}
		for _, r := range g.Pix {
			want.samples = append(want.samples, float64(r))
		}
		if err := (job{[]Step{cases[i].step}, cases[i].f}).agrees(want); err != nil {
			t.Errorf("against %s: %v", cases[i].code, err)
		}
	}
}

func TestPeersOfTheNeighborhoodFilters(t *testing.T) {
	f := raster.FromFunc(9, 14, 255, func(x, y int) float64 { return math.Mod(float64(x*x*37+y*101+x*y*7), 256) })
	agreeWithPeers(t, []peerCase{
		{Step{"median", params{"size": 5}}, f, "cv2.medianBlur(np.uint8(f), 5)", 0},
		{Step{"box", params{"size": 3, "border": "wrap"}}, f, `ndimage.uniform_filter(f, 3, mode="wrap")`, 0},
		{Step{"gaussian", params{"sigma": 1}}, f, "skimage.filters.gaussian(f, 1, truncate=3, preserve_range=True)", 0},
	})
}
