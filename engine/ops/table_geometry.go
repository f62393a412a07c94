package ops

import "pixelwave/engine/raster"

func geometryOperations() []Operation {
	place := func(name, label string) Param {
		return integer(name, label, 0, 0, 512).within(0, maxSide-1).optional()
	}
	side := func(name, label string) Param { return integer(name, label, 128, 1, 512).within(1, maxSide) }
	return []Operation{{
		ID: "crop", Title: "Crop",
		Summary: "The rows × columns samples whose top left is (x, y). Any that lie past the image's edge are 0.",
		Params:  []Param{place("x", "First row x"), place("y", "First column y"), side("rows", "Rows"), side("columns", "Columns")},
		fits: func(f *raster.Image, a args) error {
			return CheckShape(a.integer("rows"), a.integer("columns"), f.Channels, f.Max)
		},
		apply: func(f *raster.Image, a args) *raster.Image {
			return f.Region(a.integer("x"), a.integer("y"), a.integer("rows"), a.integer("columns"), raster.Zero)
		},
	}}
}
