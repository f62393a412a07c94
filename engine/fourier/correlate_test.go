//go:build !js

package fourier

import (
	"testing"

	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
)

func TestCorrelationAgreesWithPeers(t *testing.T) {
	// The rows below the tenth are constant, where the coefficient is taken as 0.
	f := raster.FromFunc(19, 23, 255, func(x, y int) float64 { return float64((x*x*7 + y*y*y*3 + x*y) % 256 * (1 - x/10)) })
	w := f.Region(2, 5, 4, 7, raster.Zero)
	want := peer.Run(t,
		peer.Call{F: f, Code: "import scipy.signal\nscipy.signal.correlate2d(f, f[2:6, 5:12], 'valid')"},
		peer.Call{F: f, Code: "import skimage.feature\nskimage.feature.match_template(f, f[2:6, 5:12])"},
	)
	for i, got := range []*raster.Image{Correlate(f, w), CorrelationCoefficient(f, w)} {
		if got.Bounds() != want[i].Bounds() {
			t.Fatalf("result %d is %v, want %v", i, got.Bounds(), want[i].Bounds())
		}
		_, peak := want[i].Range()
		if low, high := raster.Mix(1, got, -1, want[i]).Range(); !(max(-low, high) <= 1e-5*peak) {
			t.Errorf("result %d is off by %v to %v, of %v", i, low, high, peak)
		}
	}
}
