//go:build !js

package ops

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

func init() {
	// The definitions build a whole curve for every tile, which is long at 16 bits.
	drawers["clahe.tiles"] = func(rng *rand.Rand, f *raster.Image) any {
		if f.Max > 255 {
			return pick(rng, 1, 2, 3)
		}
		return pick(rng, 1, 2, 3, 5, 8, 11)
	}
	drawers["color-map.colors"] = func(rng *rand.Rand, _ *raster.Image) any {
		colors := make([][]float64, 2+rng.IntN(5))
		for i := range colors {
			colors[i] = []float64{randomNumber(rng, 0, 255), randomNumber(rng, 0, 255), randomNumber(rng, 0, 255)}
		}
		return colors
	}
}

func TestPeersOfCLAHEAndColor(t *testing.T) {
	var cases []peerCase
	add := func(op string, p params, f *raster.Image, within float64, code string, values ...any) {
		cases = append(cases, peerCase{Step{op, p}, f, fmt.Sprintf(code, values...), within})
	}
	// Sides that the tiles divide both, one or neither of, and fewer pixels than tiles.
	for _, f := range []*raster.Image{
		synth.Sphere(128), synth.Sphere(101), imagetest.EightBit.Image(64, 45, 1), imagetest.EightBit.Image(5, 3, 1),
		imagetest.EightBit.Image(1, 1, 1), raster.New(40, 48, 1, 255).Affine(90, 1), imagetest.SixteenBit.Image(33, 40, 1),
	} {
		for tiles, limit := range map[int]float64{1: 3.5, 2: 0, 3: 40, 8: 2} {
			add("clahe", params{"tiles": tiles, "limit": limit}, f, 1,
				"cv2.createCLAHE(%v, (%d, %[2]d)).apply(f.astype(np.min_scalar_type(%d)))", limit, tiles, f.Max)
		}
	}
	color, ramp := imagetest.EightBit.Image(19, 21, 3), synth.Ramp(64)
	add("to-ycbcr", nil, color, 1, "cv2.cvtColor(np.uint8(f), cv2.COLOR_RGB2YCrCb)[:, :, [0, 2, 1]]")
	add("from-ycbcr", nil, color, 0.2, "255 * cv2.cvtColor(np.float32(f[:, :, [0, 2, 1]] - [0, 0.5, 0.5]) / 255, cv2.COLOR_YCrCb2RGB)")
	// Nine colours follow Matplotlib's 256 only roughly.
	for name, within := range map[string]float64{"viridis": 18, "hot": 11} {
		add("color-map", params{"map": name}, ramp, within, "import matplotlib\n255 * matplotlib.colormaps[%q](np.uint8(f))[:, :, :3]", name)
	}
	agreeWithPeers(t, cases)
}

func TestLimitsOfCLAHEAndColor(t *testing.T) {
	for words, step := range map[string]Step{
		"from 1 to 64":        {"clahe", params{"tiles": 65}},
		"at least two rows":   {"color-map", params{"map": "custom", "colors": [][]float64{{1, 2, 3}}}},
		"from 0 to 255":       {"color-map", params{"colors": [][]float64{{1, 2, 3}, {4, 5, 256}}}},
		"image of 3 channels": {"to-hsi", nil},
	} {
		_, err := Run(step, synth.Ramp(4))
		wantError(t, err, words)
	}
}
