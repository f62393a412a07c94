package chain

import (
	"pixelwave/engine/colorspace"
	"pixelwave/engine/halftone"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
)

func init() { families = append(families, explainPseudocolor) }

func explainPseudocolor(p probed) (figure.Explanation, bool) {
	switch p.Op {
	case "color-map":
		m := colorspace.ColorMap{Colors: colorspace.NamedColors(p.choice("map")), Slices: p.integer("slices")}
		if m.Colors == nil {
			m.Colors = p.Params["colors"].([][]float64)
		}
		r := colorspace.Gray(p.In.Region(p.X, p.Y, 1, 1, raster.Zero)).At(0, 0)
		return colors.ExplainMap(m, r, p.In.Max, p.Channel), true
	case "ordered-dither":
		return colors.ExplainDither(p.r, p.integer("n"), p.X, p.Y, p.In.Max), true
	case "error-diffusion":
		// No row below the pixel affects it.
		_, errors := halftone.Diffuse(p.f.Region(0, 0, p.X+1, p.f.Cols, raster.Zero))
		e, _ := colors.ExplainDiffusion(p.r, errors, p.X, p.Y)
		return e, true
	}
	return figure.Explanation{}, false
}
