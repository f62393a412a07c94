//go:build !js

package ops

import (
	"math/rand/v2"

	"pixelwave/engine/raster"
)

func init() {
	drawers["crop.x"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Rows + 1) }
	drawers["crop.y"] = func(rng *rand.Rand, f *raster.Image) any { return rng.IntN(f.Cols + 1) }
	drawers["crop.rows"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(f.Rows) }
	drawers["crop.columns"] = func(rng *rand.Rand, f *raster.Image) any { return 1 + rng.IntN(f.Cols) }
}
