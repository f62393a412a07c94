package chain

import (
	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/sources"
)

func init() { families = append(families, explainGeometry) }

func explainGeometry(p probed) (figure.Explanation, bool) {
	reader := sources.Reader{F: p.In, Kernel: geometry.Method(p.choice("method")).Kernel(), Border: p.border()}
	switch p.Op {
	case "resize":
		reader.Kernel.A, reader.Border = p.number("a"), raster.Replicate
		antialias := p.Params["antialias"] == true
		return reader.Scaled(geometry.Scaling{From: p.f.Rows, To: p.Out.Rows, Antialias: antialias},
			geometry.Scaling{From: p.f.Cols, To: p.Out.Cols, Antialias: antialias}, p.Pixel), true
	case "rotate":
		_, _, back := geometry.Turn(p.f, p.number("degrees"), p.Params["expand"] == true)
		return reader.Warped(back, p.Pixel), true
	case "warp":
		back, _ := geometry.FromRows(p.Params["matrix"].([][]float64)).Inverse()
		if p.choice("origin") == "center" {
			back = back.About(geometry.Center(p.f.Rows, p.f.Cols))
		}
		return reader.Warped(back, p.Pixel), true
	case "flip":
		switch geometry.Axis(p.choice("axis")) {
		case geometry.Down:
			return p.copied(p.f.Rows-1-p.X, p.Y, "The rows are in reverse order: g(x, y) = f(M − 1 − x, y)."), true
		case geometry.Across:
			return p.copied(p.X, p.f.Cols-1-p.Y, "The columns are in reverse order: g(x, y) = f(x, N − 1 − y)."), true
		}
		return p.copied(p.Y, p.X, "Rows and columns are exchanged: g(x, y) = f(y, x)."), true
	case "crop":
		x0, y0 := p.integer("x"), p.integer("y")
		return p.copied(p.X+x0, p.Y+y0, figure.Textf("The result starts at row %d, column %d of its input f.", x0, y0)), true
	}
	return figure.Explanation{}, false
}

// copied explains a sample that is the input's at (x, y).
func (p probed) copied(x, y int, why string) figure.Explanation {
	g := p.f.Sample(x, y, raster.Zero)
	return explain.Worked(g, why, figure.Textf("g(%d, %d) = f(%d, %d) = **%v**", p.X, p.Y, x, y, g))
}
