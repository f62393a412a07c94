package lessons

import (
	"fmt"

	"pixelwave/engine/codec"
	"pixelwave/lessons/figure"
)

type settleRequest struct {
	Lesson   string
	Settings figure.Settings
}

type settled struct {
	Settings figure.Settings
	Notices  []string
}

// settle checks the settings of a link.
func (l *Lab) settle(request settleRequest) (settled, error) {
	page, err := taught.Page(request.Lesson)
	if err != nil {
		return settled{}, err
	}
	settings, notices := page.Settle(request.Settings)
	return settled{settings, notices}, nil
}

type checkRequest struct {
	Lesson, Control, Text string
}

// check returns the usual spelling of one setting, or why it cannot be used.
func (l *Lab) check(request checkRequest) (string, error) {
	page, err := taught.Page(request.Lesson)
	if err != nil {
		return "", err
	}
	return page.Check(request.Control, request.Text)
}

// matrixRequest holds a matrix as pasted Text, as typed Cells, or both.
type matrixRequest struct {
	// Lesson and Control name the setting that the matrix must suit, if any.
	Lesson, Control string
	Text            string
	Cells           [][]string
	// Row and Col are the cell that Text was pasted into. It is in Cells already.
	Row, Col int
}

// readMatrix returns what the student entered as a link spells it.
func (l *Lab) readMatrix(request matrixRequest) (string, error) {
	values, err := request.values()
	if err != nil {
		return "", err
	}
	if request.Control == "" {
		return figure.SpellMatrix(values), nil
	}
	return l.check(checkRequest{request.Lesson, request.Control, figure.SpellMatrix(values)})
}

func (r matrixRequest) values() ([][]float64, error) {
	if r.Cells == nil {
		return codec.ParseMatrix(r.Text)
	}
	if r.Text != "" && r.Row >= 0 && r.Row < len(r.Cells) && r.Col >= 0 && r.Col < len(r.Cells[r.Row]) {
		// One number, or the rest of one such as /9, belongs in the cell.
		pasted, err := codec.ParseMatrix(r.Text)
		number, notNumber := codec.ParseNumber(r.Text)
		_, badCell := codec.ParseNumber(r.Cells[r.Row][r.Col])
		if notNumber != nil && err == nil && len(pasted) == 1 && len(pasted[0]) == 1 {
			number, notNumber = pasted[0][0], nil
		}
		switch {
		case notNumber == nil && badCell != nil:
			r.Cells[r.Row][r.Col] = figure.SpellMatrix([][]float64{{number}})
		case notNumber != nil && (err == nil || badCell != nil):
			return pasted, err
		}
	}
	values := make([][]float64, len(r.Cells))
	for i, row := range r.Cells {
		for j, cell := range row {
			v, err := codec.ParseNumber(cell)
			if err != nil {
				return nil, fmt.Errorf("row %d, column %d: %w", i+1, j+1, err)
			}
			values[i] = append(values[i], v)
		}
	}
	return values, nil
}
