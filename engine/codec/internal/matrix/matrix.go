// Package matrix reads numbers and matrices as people type and paste them.
//
// Text is read in three steps: what surrounds the matrix is taken off
// (notation.go, with latex.go, printed.go and code.go), the rest is cut into cells (cells.go), and each cell is read
// as a number (number.go).
package matrix

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// maxText is the length, in bytes, of the longest text that is read.
const maxText = 16_000_000

// Parse reads a matrix.
func Parse(text string) ([][]float64, error) {
	if len(text) > maxText {
		return nil, fmt.Errorf("the text is over the limit of %d MB", maxText/1_000_000)
	}
	n, err := readNotation(text)
	if err != nil {
		return nil, err
	}
	rows, err := n.read()
	// Each line of a Markdown list starts with a hyphen too.
	if isList := strings.Count("\n"+text, "\n- ") > 1 && strings.Count("\n"+text, "\n- ") == len(splitLines(text, "\n")); err == nil && isList && len(rows[0]) > 1 {
		return nil, errors.New("each line starts with “- ”, which could be a minus sign or a list’s mark; remove it, or the space after it")
	}
	if err != nil || !n.transposed {
		return rows, err
	}
	return transpose(rows), nil
}

func (n *notation) read() ([][]float64, error) {
	split := splitPlain
	if n.bracketed {
		split = splitBracketed
	}
	cells, err := split(n.body)
	if err != nil {
		return nil, err
	}
	if n.bracketed && !n.transposed {
		if product := outerProduct(n.body); product != nil {
			cells = product
		}
	}
	if cells = trimEmpty(cells); len(cells) == 0 {
		return nil, errors.New("there are no numbers")
	}
	if n.shape != nil && len(cells) == 1 {
		if len(cells[0]) != n.shape[0]*n.shape[1] {
			return nil, fmt.Errorf("the matrix is said to be %d×%d, but has %s", n.shape[0], n.shape[1], countValues(len(cells[0])))
		}
		cells = slices.Collect(slices.Chunk(cells[0], n.shape[1]))
	}
	rows, err := readCells(cells, n.times, n.over)
	if err == nil {
		return rows, nil
	}
	if signed, ok := withSigns(cells); ok && !strings.ContainsAny(n.body, "\t,") { // which would mark the cells themselves
		if rows, signedErr := readCells(signed, n.times, n.over); signedErr == nil {
			return rows, nil
		}
	}
	return nil, err
}

func readCells(cells [][]string, times, over float64) ([][]float64, error) {
	decimalComma := showsDecimalComma(cells)
	rows := make([][]float64, len(cells))
	for x, row := range cells {
		rows[x] = make([]float64, len(row))
		for y, cell := range row {
			value, err := readCell(cell, decimalComma)
			if value = value * times / over; err == nil && math.IsInf(value, 0) {
				err = errors.New("the value is too large")
			}
			if err != nil {
				return nil, fmt.Errorf("row %d, column %d: %w", x+1, y+1, err)
			}
			if value != 0 { // which leaves out −0
				rows[x][y] = value
			}
		}
		if len(row) != len(cells[0]) {
			return nil, fmt.Errorf("row %d has %s, but row 1 has %d", x+1, countValues(len(row)), len(cells[0]))
		}
	}
	return rows, nil
}

func readCell(cell string, decimalComma bool) (float64, error) {
	switch {
	case cell == "" || cell == emptyCell:
		return 0, errors.New("the cell is empty; write 0 if that is meant")
	case cell == "..." || cell == "…":
		return 0, errors.New("the dots stand for values that were left out; print the whole matrix")
	case decimalComma && LooksGrouped(cell, "."):
		return 0, fmt.Errorf("%s is ambiguous among decimal commas: leave out the point, or make it a comma", Quote(cell))
	}
	return parseCell(cell, decimalComma)
}

// showsDecimalComma reports whether some cell's comma can only be a decimal mark.
func showsDecimalComma(cells [][]string) bool {
	for _, row := range cells {
		for _, cell := range row {
			if strings.Contains(cell, ",") && !LooksGrouped(cell, ",") {
				return true
			}
		}
	}
	return false
}

func countValues(n int) string {
	if n == 1 {
		return "1 value"
	}
	return fmt.Sprintf("%d values", n)
}

// trimEmpty drops empty rows, empty cells that end a row, and empty columns on
// the left, all of which a generous selection in a spreadsheet brings along.
func trimEmpty(cells [][]string) (kept [][]string) {
	margin := math.MaxInt
	for _, row := range cells {
		for len(row) > 0 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		for y, cell := range row {
			if cell != "" {
				kept, margin = append(kept, row), min(margin, y)
				break
			}
		}
	}
	for x := range kept {
		kept[x] = kept[x][margin:]
	}
	return kept
}

func transpose(rows [][]float64) [][]float64 {
	columns := make([][]float64, len(rows[0]))
	for _, row := range rows {
		for y, value := range row {
			columns[y] = append(columns[y], value)
		}
	}
	return columns
}
