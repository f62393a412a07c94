package ops

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
)

// maxTiles bounds the work at 16 bits, where each tile's curve has 65,536 entries.
const maxTiles = 64

func claheOperations() []Operation {
	return []Operation{{
		ID: "clahe", Title: "CLAHE", jumps: true,
		Summary: "Equalizes tiles × tiles tiles, and blends the curves of the four nearest bilinearly. " +
			"Each histogram is first cut at limit times its mean count, and the excess is given evenly to all levels; a limit of 0 cuts nothing. " +
			"The tiles are OpenCV’s, but the curves and the result are not rounded.",
		Params: []Param{
			integer("tiles", "Tiles along a side", 8, 1, 16).within(1, maxTiles).optional(),
			number("limit", "Clip limit", 2, linear(0, 40, 0.1)).notNegative().optional(),
		},
		apply: func(f *raster.Image, a args) *raster.Image {
			return histogram.CLAHE(f, a.integer("tiles"), a.number("limit"))
		},
	}}
}
