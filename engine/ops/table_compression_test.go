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
	for _, name := range []string{"dct.block", "idct.block"} {
		drawers[name] = func(rng *rand.Rand, _ *raster.Image) any { return pick(rng, 1, 2, 3, 4, 8, 16, 512) }
	}
}

func TestPeersOfCompression(t *testing.T) {
	const code = `import scipy.fft
g, n = f.copy(), %d
for x in range(0, f.shape[0], n):
    for y in range(0, f.shape[1], n):
        g[x:x + n, y:y + n] = scipy.fft.%sn(f[x:x + n, y:y + n], axes=(0, 1), norm="ortho")
g`
	var cases []peerCase
	for _, f := range []*raster.Image{
		imagetest.EightBit.Image(16, 24, 3), imagetest.SixteenBit.Image(75, 37, 1), imagetest.EightBit.Image(1, 1, 1),
		raster.FromFunc(9, 11, 255, func(int, int) float64 { return 100 }),
	} {
		for _, op := range []string{"dct", "idct"} {
			cases = append(cases, peerCase{Step{op, nil}, f, fmt.Sprintf(code, 8, op), 0})
			for _, block := range []int{5, 512} {
				cases = append(cases, peerCase{Step{op, params{"block": block}}, f, fmt.Sprintf(code, block, op), 0})
			}
		}
	}
	agreeWithPeers(t, cases)
}
