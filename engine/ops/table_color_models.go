package ops

import (
	"errors"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/halftone"
	"pixelwave/engine/raster"
)

func colorModelOperations() []Operation {
	return []Operation{
		{
			ID: "to-hsi", Title: "RGB to HSI",
			Summary: "I = (R + G + B)/3 and S = 1 − min(R, G, B)/I. H = arccos(½(2R − G − B)/√((R − G)² + (R − B)(G − B))), or 360° minus that where B > G. " +
				"Each is scaled to 0..max. Grey has hue 0, and S is 0 unless I is positive.",
			Channels: threeChannels, jumps: true,
			apply: withoutParams(colorspace.ToHSI),
		},
		{
			ID: "from-hsi", Title: "HSI to RGB",
			Summary:  "Reads the three channels as hue, saturation and intensity, and converts them to RGB. A colour that is both bright and saturated can exceed max.",
			Channels: threeChannels,
			apply:    withoutParams(colorspace.FromHSI),
		},
		{
			ID: "to-ycbcr", Title: "RGB to YCbCr",
			Summary:  "As in JPEG: Y = 0.299·R + 0.587·G + 0.114·B, Cb = h + (B − Y)/1.772 and Cr = h + (R − Y)/1.402, where h = (max + 1)/2.",
			Channels: threeChannels,
			apply:    withoutParams(colorspace.ToYCbCr),
		},
		{
			ID: "from-ycbcr", Title: "YCbCr to RGB", Summary: "Reads the three channels as JPEG’s Y, Cb and Cr, and converts them to RGB.",
			Channels: threeChannels,
			apply:    withoutParams(colorspace.FromYCbCr),
		},
	}
}

func pseudocolorOperations() []Operation {
	const mostColors = 256
	return []Operation{
		{
			ID: "color-map", Title: "Colour map",
			Summary: "Gives each level, clipped to 0..max, a colour. The map’s colours lie evenly from black to white and are joined by straight lines; a named map has nine, so viridis is only within 18 levels of Matplotlib’s, and hot within 11. " +
				"Unless slices is 0, the levels are cut into that many equal intervals of one colour each. A colour image is made grey first.",
			Params: []Param{
				choice("map", "Map", "viridis", "viridis", "hot", "rainbow", "custom").optional(),
				matrix("colors", "Colours (R, G, B from 0 to 255)", 1, mostColors, 3, [][]float64{{0, 0, 90}, {230, 90, 30}, {255, 255, 200}}).
					within(0, 255).optional().when("map", "custom"),
				integer("slices", "Slices", 0, 0, 32).within(0, mostColors).optional(),
			},
			Channels: []int{1, 3}, jumps: true,
			check: func(a args) error {
				if len(a.matrix("colors")) < 2 {
					return errors.New("colors needs at least two rows, one for black and one for white")
				}
				return nil
			},
			apply: func(f *raster.Image, a args) *raster.Image {
				colors := colorspace.NamedColors(a.choice("map"))
				if colors == nil {
					colors = a.matrix("colors")
				}
				return colorspace.ColorMap{Colors: colors, Slices: a.integer("slices")}.Apply(f)
			},
		},
		{
			ID: "ordered-dither", Title: "Ordered dither", jumps: true,
			Summary: "White where f > max·(B + ½)/4^n, and black elsewhere. B is Bayer’s matrix of side 2^n, repeated from the top left.",
			Params:  []Param{integer("n", "Matrix side 2^n", 2, 0, 4).optional()},
			apply:   func(f *raster.Image, a args) *raster.Image { return halftone.Ordered(f, a.integer("n")) },
		},
		{
			ID: "error-diffusion", Title: "Error diffusion", jumps: true,
			Summary: "Floyd and Steinberg’s halftone. Row by row from the left, a clipped sample plus the errors that it has received turns white from max/2 upwards, and black below. " +
				"Its error goes 7/16 to the right, and 3/16, 5/16 and 1/16 to the three pixels below.",
			apply: func(f *raster.Image, _ args) *raster.Image {
				g, _ := halftone.Diffuse(f)
				return g
			},
		},
	}
}
