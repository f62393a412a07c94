// Package table reads an image from CSV and other tables of numbers, in the
// encodings and with the separators and headings that spreadsheets save.
package table

import (
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/codec/internal/array"
	"pixelwave/engine/codec/internal/matrix"
	"pixelwave/engine/codec/internal/picture"
)

// maxCells is where a line is no longer cut up, since it is beyond the limit.
const maxCells = picture.MaxSide + 1

// table gathers the numbers line by line.
type table struct {
	separator byte
	// model is a line well below any heading, which shows what a row of numbers is like.
	model []string
	// heading is the last line above the numbers.
	heading []string
	// margin counts the empty cells that start each row, and labels the label after them.
	margin, labels  int
	firstLine, cols int
	values          []float64
	// blocks counts the rows in each run between empty lines.
	blocks  []int
	inBlock bool
	marks
}

// Read opens a table. Three equal blocks of rows are red, green and blue.
func Read(data []byte) (*picture.Picture, error) {
	text := unixLines(toUTF8(data))
	t := newTable(text)
	var cells []string
	line := 0
	for content := range strings.Lines(text) {
		if line++; isComment(content) {
			continue
		}
		switch cells = split(cells, content, t.separator); {
		case len(cells) == 0:
			t.inBlock = false
		case t.values == nil && t.isHeading(cells):
			t.heading = slices.Clone(cells)
		default:
			if t.values == nil {
				t.start(cells, line, len(text))
			}
			if err := t.add(cells, line); err != nil {
				return nil, err
			}
		}
	}
	return t.picture()
}

func isComment(line string) bool {
	line = strings.TrimLeft(line, ` "`)
	return strings.HasPrefix(line, "sep=") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "```") ||
		strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "#N") && !strings.Contains(line, "!") // not #N/A or #DIV/0!
}

func newTable(text string) *table {
	const pastHeadings = 10
	t, model, rows := new(table), "", 0
	for line := range strings.Lines(text) {
		if _, hint, found := strings.Cut(line, "sep="); found && rows == 0 && strings.IndexAny(hint, ",;|:\t ") == 0 {
			t.separator = hint[0]
		} else if !isComment(line) && hasNumbers(line) {
			model, rows = line, rows+1
		}
		if rows == pastHeadings {
			break
		}
	}
	if t.separator == 0 {
		t.separator = separatorOf(model)
	}
	t.model = split(nil, model, t.separator)
	return t
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}

// isCount reports whether at gives 0, 1, 2… or 1, 2, 3…
func isCount(n int, at func(i int) string) bool {
	for i := range n {
		if at(i) != strconv.Itoa(i) && at(0) == "0" || at(i) != strconv.Itoa(i+1) && at(0) != "0" {
			return false
		}
	}
	return n >= 2
}

func margin(cells []string) int {
	return max(slices.IndexFunc(cells, func(cell string) bool { return cell != "" }), 0)
}

// isHeading tells a title or the columns' names from a row with a bad cell.
func (t *table) isHeading(cells []string) bool {
	if countNumbers(cells) == 0 || len(cells) != len(t.model) && !isNumber(cells[margin(cells)]) {
		return true
	}
	// pandas numbers the columns, and leaves the corner above the rows' labels empty.
	corner := margin(t.model)
	if corner >= len(cells) || isNumber(cells[corner]) || cells[corner] != "" && !isNumber(t.model[corner]) {
		return false
	}
	return isCount(len(cells)-corner-1, func(i int) string { return cells[corner+1+i] })
}

// start learns from the first row which cells hold the numbers.
func (t *table) start(cells []string, line, length int) {
	t.firstLine, t.margin = line, min(margin(cells), margin(t.model))
	named := len(t.heading) == len(cells) && (t.heading[t.margin] == "" || !isNumber(t.heading[t.margin]) && countNumbers(t.heading) > 0)
	if len(cells) > t.margin+1 && len(t.model) > t.margin && (named || !isNumber(cells[t.margin]) && !isNumber(t.model[t.margin])) {
		t.labels = 1
	}
	t.cols = len(cells) - t.margin - t.labels
	// Room for rows as long as this one spares most of the copying.
	t.values = make([]float64, 0, min(length/(len(strings.Join(cells, ","))+1)*t.cols, picture.MaxPixels))
}

func (t *table) add(cells []string, line int) error {
	skipped := t.margin + t.labels
	if margin(cells) < t.margin || len(cells) != skipped+t.cols {
		return refuse("the rows of this table differ in length: line %d has %d cells, and line %d has %d",
			line, len(cells)-min(margin(cells), t.margin), t.firstLine, t.cols+t.labels)
	}
	if err := picture.CheckSize(len(t.values)/t.cols+1, t.cols); err != nil {
		return err
	}
	for i, cell := range cells[skipped:] {
		value, ok := number(cell)
		if cell == "" {
			return refuse("in line %d, column %d is empty; write 0 if that is meant", line, skipped+i+1)
		} else if !ok && isNumber(strings.NewReplacer(",", "", ".", "", " ", "", "\u00a0", "", "\u202f", "", "'", "").Replace(cell)) {
			return refuse("in line %d, column %d, %s has several marks or spaces; save the numbers without thousands separators", line, skipped+i+1, matrix.Quote(cell))
		} else if !ok {
			return refuse("in line %d, column %d, %s is not a number", line, skipped+i+1, matrix.Quote(cell))
		}
		t.see(cell, line)
		t.values = append(t.values, value)
	}
	if !t.inBlock {
		t.blocks, t.inBlock = append(t.blocks, 0), true
	}
	t.blocks[len(t.blocks)-1]++
	return nil
}

func (t *table) picture() (*picture.Picture, error) {
	if len(t.values) < 2 {
		return nil, refuse("this text holds no table of numbers, and is not an image in a known format")
	}
	doubt, err := t.check(t.separator)
	if err != nil {
		return nil, err
	}
	rows, channels := len(t.values)/t.cols, 1
	if rows > 3 && slices.Equal(t.blocks, []int{rows / 3, rows / 3, rows / 3}) {
		rows, channels = rows/3, 3
	}
	axes := array.Axes([]int{channels, rows, t.cols}, false)
	p, err := array.Array{Rows: axes[1], Cols: axes[2], Channels: axes[0], At: func(i int) float64 { return t.values[i] }}.Picture()
	if err != nil {
		return nil, err
	}
	counts := func(n, first, step int) bool {
		return n > 2 && isCount(n, func(i int) string { return strconv.FormatFloat(t.values[first+i*step], 'f', -1, 64) })
	}
	for _, notice := range []struct {
		applies bool
		text    string
	}{
		{channels == 3, "The table’s three blocks were taken as red, green and blue."},
		{channels == 1 && len(t.blocks) > 1, "Empty lines between the rows were skipped."},
		{t.heading != nil, "The heading above the numbers was left out."},
		{t.labels > 0, "The first column was taken as the rows’ labels, and left out."},
		{t.heading == nil && rows > 1 && counts(t.cols, 0, 1) && !counts(t.cols, t.cols, 1),
			"The first row counts upwards, and was kept as pixels. If it numbers the columns, save the table without it (in pandas, header=False)."},
		{t.heading != nil && t.labels == 0 && counts(rows, 0, t.cols),
			"The first column counts upwards, and was kept as pixels. If it numbers the rows, save the table without it."},
		{doubt != "", doubt},
	} {
		if notice.applies {
			p.Notices = append(p.Notices, notice.text)
		}
	}
	return p, nil
}
