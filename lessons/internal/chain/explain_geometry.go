package chain

import (
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

func init() { families = append(families, explainGeometry) }

func explainGeometry(p probed) (figure.Explanation, bool) {
	if p.Op != "crop" {
		return figure.Explanation{}, false
	}
	x0, y0 := p.integer("x"), p.integer("y")
	g := p.f.Sample(p.X+x0, p.Y+y0, raster.Zero)
	return explain.Worked(g, figure.Textf("The result starts at row %d, column %d of its input f.", x0, y0),
		figure.Textf("g(%d, %d) = f(%d, %d) = **%v**", p.X, p.Y, p.X+x0, p.Y+y0, g)), true
}
