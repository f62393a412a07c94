package render

import (
	"fmt"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

type grid struct {
	Cells                [][]string
	Corner               string
	RowLabels, ColLabels []string
	// Fills are the cells' colours as "#rrggbb", row by row; empty if unshaded.
	Fills []string
	// Blanks are the cells that can be filled in by hand, as indexes row by row.
	Blanks []int
	Board  bool
}

type table figure.Table

func (grid) drawable()  {}
func (table) drawable() {}

func drawGrid(g figure.Grid) grid {
	drawn := grid{Cells: g.Text, Corner: g.Corner, RowLabels: g.RowLabels, ColLabels: g.ColLabels, Board: g.Board}
	if g.Text == nil {
		for _, row := range g.Values {
			cells := make([]string, len(row))
			for i, v := range row {
				cells[i] = figure.Number(v)
			}
			drawn.Cells = append(drawn.Cells, cells)
		}
	}
	for _, blank := range g.Blanks {
		drawn.Blanks = append(drawn.Blanks, blank.X*len(drawn.Cells[0])+blank.Y)
	}
	if g.Shades != nil {
		shades := raster.Tone{High: g.Shades.Top()}.Bytes(nil, g.Shades)
		for i := range g.Shades.Rows * g.Shades.Cols {
			rgb := []byte{shades[i], shades[i], shades[i]}
			if g.Shades.Channels == 3 {
				rgb = shades[4*i:][:3]
			}
			drawn.Fills = append(drawn.Fills, fmt.Sprintf("#%x", rgb))
		}
	}
	return drawn
}
