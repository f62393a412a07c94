package formula_test

import (
	"fmt"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

func Example() {
	f := raster.FromRows([][]float64{{10, 20, 40, 80}}, 255)
	g, _ := ops.Evaluate("g = k*(f[x, y+1] - f)", formula.Inputs{
		Images: map[string]*raster.Image{"f": f}, Numbers: map[string]float64{"k": 2},
	})
	fmt.Println(g.Pix)

	_, err := ops.ParseFormula("H = exp(-2D)")
	fmt.Println(err)
	// Output:
	// [20 40 80 0]
	// line 1, column 10: A multiplication needs its sign. Write 2*D in place of 2D.
}
