package ops

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
)

var threeChannels = []int{3}

func colorOperations() []Operation {
	return []Operation{
		{
			ID: "gray", Title: "Convert to grey", Summary: "0.299·R + 0.587·G + 0.114·B. A grey image is returned as it is.",
			Channels: []int{1, 3},
			apply:    withoutParams(colorspace.Gray),
		},
		{
			ID: "to-hsb", Title: "RGB to HSB", Summary: "Hue, saturation and brightness, each scaled to 0..max. Grey has hue 0.",
			Channels: threeChannels, jumps: true,
			apply: withoutParams(colorspace.ToHSB),
		},
		{
			ID: "from-hsb", Title: "HSB to RGB", Summary: "Reads the three channels as hue, saturation and brightness, and converts them to RGB.",
			Channels: threeChannels,
			apply:    withoutParams(colorspace.FromHSB),
		},
		{
			ID: "to-cmyk", Title: "RGB to CMYK",
			Summary:  "Four channels. With V the largest of R, G and B: K = max − V and C = max·(V − R)/V, likewise M and Y.",
			Channels: threeChannels,
			apply:    withoutParams(colorspace.ToCMYK),
		},
		{
			ID: "color-slice", Title: "Colour slice",
			Summary:  "Turns mid-grey every pixel that lies radius·√3·max or further from the colour.",
			Params:   []Param{sliceColor(), number("radius", "Radius", 0.25, linear(0, 1, 0.01)).notNegative()},
			Channels: threeChannels, jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image {
				c := a.list("color")
				return colorspace.Slice(f, colorspace.RGB{R: c[0], G: c[1], B: c[2]}, a.number("radius"))
			},
		},
		{
			ID: "balance", Title: "Colour balance",
			Summary: "s = max·(r/max)^γ, with one γ for each channel. Negative samples count as 0.",
			Params: []Param{
				list("gammas", "Exponents (R, G, B)", 3, []float64{0.8, 1, 1.25}, logarithmic(0.1, 10, 0.01)).positive(),
			},
			Channels: threeChannels,
			apply: func(f *raster.Image, a args) *raster.Image {
				return colorspace.Balance(f, [3]float64(a.list("gammas")))
			},
		},
	}
}

func withoutParams(convert func(*raster.Image) *raster.Image) func(*raster.Image, args) *raster.Image {
	return func(f *raster.Image, _ args) *raster.Image { return convert(f) }
}

// sliceColor starts as a red.
func sliceColor() Param {
	p := list("color", "Colour (R, G, B)", 3, nil, Slider{})
	p.adapt = func(p *Param, top int) {
		p.Start = []float64{scaleLevel(200, top), scaleLevel(60, top), scaleLevel(50, top)}
		p.Slider = linear(0, float64(top), 1)
	}
	p.adapt(&p, 255)
	return p
}
