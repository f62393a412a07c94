package table

import (
	"fmt"
	"strconv"
	"strings"

	"pixelwave/engine/codec/internal/matrix"
	"pixelwave/engine/codec/internal/picture"
)

// number reads a cell, with a point or a comma as its decimal mark. NaN and Inf count.
func number(cell string) (float64, bool) {
	if strings.ContainsAny(cell, "xX_") { // which strconv would take
		return 0, false
	}
	cell = strings.Replace(cell, ",", ".", 1)
	value, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		value, err = strconv.ParseFloat(matrix.Plain(cell), 64)
	}
	return value, err == nil
}

func countNumbers(cells []string) (count int) {
	for _, cell := range cells {
		if _, ok := number(cell); ok {
			count++
		}
	}
	return count
}

// mark is what the cells have shown about the point, or about the comma.
type mark struct {
	// cell is the first one with the mark, and line its line.
	cell string
	line int
	// isDecimal says that in some cell the mark cannot separate thousands.
	isDecimal bool
}

// marks watches for a table in which 1,234 or 1.234 has two readings.
type marks struct {
	point, comma mark
	unmarked     bool
}

func (m *marks) see(cell string, line int) {
	at := strings.IndexAny(cell, ".,")
	if at < 0 {
		m.unmarked = true
		return
	}
	seen := &m.point
	if cell[at] == ',' {
		seen = &m.comma
	}
	if seen.cell == "" {
		seen.cell, seen.line = cell, line
	}
	seen.isDecimal = seen.isDecimal || !matrix.LooksGrouped(cell, cell[at:at+1])
}

// check returns an error if a mark may separate thousands, or a notice if it is
// only unlikely to. Semicolons come from places where the point does that.
func (m *marks) check(separator byte) (notice string, err error) {
	doubted := m.comma
	if doubted.cell == "" && separator == ';' {
		doubted = m.point
	}
	switch {
	case m.point.cell != "" && m.comma.cell != "":
		return "", refuse("line %d has %s and line %d has %s, so the decimal mark is unclear; save the numbers without thousands separators",
			m.point.line, matrix.Quote(m.point.cell), m.comma.line, matrix.Quote(m.comma.cell))
	case doubted.cell == "" || doubted.isDecimal:
		return "", nil
	case m.unmarked:
		return "", refuse("in line %d, %s has two readings, since its mark may separate thousands; save the numbers without thousands separators, or with more decimals",
			doubted.line, matrix.Quote(doubted.cell))
	}
	return fmt.Sprintf("Numbers such as %s were read as decimals, not as thousands.", matrix.Quote(doubted.cell)), nil
}

func refuse(format string, args ...any) error { return picture.Refusal(fmt.Sprintf(format, args...)) }
