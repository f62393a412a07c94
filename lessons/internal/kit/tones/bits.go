package tones

import (
	"strconv"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// BinaryDigits writes a level in binary, with the bits from high to low marked.
func BinaryDigits(level, depth, high, low int) figure.Panel {
	grid := figure.Grid{Corner: "weight", RowLabels: []string{"bit"}, Values: make([][]float64, 1)}
	for bit := depth - 1; bit >= 0; bit-- {
		grid.Values[0] = append(grid.Values[0], float64(level>>bit&1))
		grid.ColLabels = append(grid.ColLabels, strconv.Itoa(1<<bit))
	}
	return figure.Panel{
		Title: figure.Textf("%d in binary", level), Content: grid,
		Marks: []figure.Mark{{Shape: figure.Box, Y: float64(depth - 1 - high), Y2: float64(depth - 1 - low)}},
	}
}

// ExplainBit finds one bit of a level that has depth of them.
func ExplainBit(level, depth, bit int) figure.Explanation {
	quotient := level / (1 << bit)
	return figure.Explanation{Result: float64(quotient % 2), Parts: []figure.Panel{BinaryDigits(level, depth, bit, bit), explain.Lines(
		figure.Textf("%d / %d, rounded down, is %d.", level, 1<<bit, quotient),
		figure.Textf("That is %s, so bit %d is **%d**.", []string{"even", "odd"}[quotient%2], bit, quotient%2),
	)}}
}
