package histograms

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

// The worked tables are of a 3-bit picture.
const (
	tableLevels = 8
	tableTop    = tableLevels - 1
)

var (
	levelLabels = []string{"0", "1", "2", "3", "4", "5", "6", "7"}
	tableCounts = levelRow("counts", "Pixels at each level r", 790, 1023, 850, 656, 329, 245, 122, 81)
)

// levelRow is an editable whole number for each level.
func levelRow(id, label string, values ...float64) figure.Matrix {
	return figure.Matrix{ID: id, Label: label, Default: [][]float64{values}, Max: 1e6, Whole: true, ColLabels: levelLabels}
}

// readLevelRow returns a levelRow's numbers and its editor. A row of zeros has
// no histogram, so it counts as ones, and the editor says so.
func readLevelRow(in *figure.Input, row figure.Matrix) ([]int, figure.Panel) {
	editor := figure.Panel{ID: row.ID, Title: row.Label, Span: 3, Content: figure.Editor{Control: row.ID}}
	counts := make([]int, tableLevels)
	for r, n := range row.Get(in)[0] {
		counts[r] = int(n)
	}
	if tones.Total(counts) == 0 {
		counts, editor.Note = slices.Repeat([]int{1}, tableLevels), "At least one must be above 0. Until then, each counts as 1."
	}
	return counts, editor
}

// moved returns the counts after each level has gone through the table.
func moved(counts, table []int) []int {
	after := make([]int, len(counts))
	for r, n := range counts {
		after[table[r]] += n
	}
	return after
}

// barsPanel shows a histogram from its counts, with any guides over it.
func barsPanel(id, title, symbol string, counts []int, guides ...figure.Series) figure.Panel {
	return figure.Panel{ID: id, Title: title, Content: figure.Plot{
		X: tones.HistogramAxis("level "+symbol, len(counts)-1), Y: figure.Axis{Label: "probability p(" + symbol + ")"},
		Series: append([]figure.Series{tones.HistogramSeries("", figure.Accent, counts)}, guides...),
	}}
}

func flatLine(levels int) figure.Series {
	share := 1 / float64(levels)
	return figure.Series{
		Label: "perfectly flat", Ink: figure.Second, X: []float64{-0.5, float64(levels) - 0.5}, Y: []float64{share, share},
	}
}

var equalizationColumns = []string{"n", "p(r)", "CDF(r)", "7·CDF", "s"}

func equalizationTable() *figure.Figure {
	columns := float64(len(equalizationColumns))
	worked := figure.Slider{
		ID: "columns", Label: "Columns worked out", Min: 1, Max: columns, Step: 1, Default: columns, Play: true,
	}
	return &figure.Figure{
		ID:       "table",
		Title:    "Equalize a 3-bit picture by hand",
		Controls: []figure.Control{tableCounts, worked},
		Columns:  3,
		Probe:    &figure.Probe{Name: "table", X: 2, Y: 4},
		Tries:    []figure.Try{equalizationTwice},
		Run: func(in *figure.Input) figure.Result {
			counts, editor := readLevelRow(in, tableCounts)
			table := histogram.EqualizationTable(counts)
			return figure.Result{
				Panels: []figure.Panel{
					editor,
					{
						ID: "table", Title: "The table", Main: true, Content: equalizationGrid(counts, table, worked.Int(in)),
						Explain: func(at figure.Pixel) figure.Explanation {
							return explainCell(counts, at.X, at.Y, worked.Int(in))
						},
					},
					barsPanel("before", "Histogram before", "r", counts, flatLine(tableLevels)),
					barsPanel("after", "Histogram after", "s", moved(counts, table), flatLine(tableLevels)),
				},
				Readouts: []figure.Readout{{ID: "total", Label: "Pixels MN", Value: figure.Textf("%d", tones.Total(counts))}},
			}
		},
	}
}

// equalizationGrid hides all but the first few columns, for the student to work out.
func equalizationGrid(counts, table []int, shown int) figure.Grid {
	grid := figure.Grid{Corner: "r", RowLabels: levelLabels, ColLabels: equalizationColumns}
	total := float64(tones.Total(counts))
	for r, n := range counts {
		cdf := float64(tones.Total(counts[:r+1])) / total
		row := []float64{float64(n), float64(n) / total, cdf, tableTop * cdf, float64(table[r])}
		text := slices.Repeat([]string{"?"}, len(row))
		for i, decimals := range []int{0, 3, 3, 2, 0}[:shown] {
			text[i] = figure.Rounded(row[i], decimals)
		}
		for i, blank := range []figure.Blank{
			{Within: 0.005, Hint: "Divide the count n by the number of pixels MN. Give at least two decimals."},
			{Within: 0.01, Hint: "Add up p for this level and all the levels below it."},
			{Within: 0.07, Hint: "Multiply the CDF by L − 1 = 7, not by L = 8."},
			{Hint: "Round 7·CDF to the nearest whole number."},
		} {
			blank.X, blank.Y, blank.Want = r, i+1, complex(row[i+1], 0)
			grid.Blanks = append(grid.Blanks, blank)
		}
		grid.Values, grid.Text = append(grid.Values, row), append(grid.Text, text)
	}
	return grid
}

// explainCell works along row r as far as the probed column, but gives away no hidden one.
func explainCell(counts []int, r, column, shown int) figure.Explanation {
	count, total := tones.Total(counts[:r+1]), tones.Total(counts)
	p, cdf := float64(counts[r])/float64(total), float64(count)/float64(total)
	s, _ := tones.WorkShare("s", count, total, tableTop)
	lines := []string{
		figure.Textf("n = %d of the %d pixels have level %d.", counts[r], total, r),
		figure.Textf("p(%d) = %d / %d = %v", r, counts[r], total, p),
		figure.Textf("CDF(%d) = (%s) / %d = %v", r, explain.Sum(floats(counts[:r+1])...), total, cdf),
		figure.Textf("(L − 1)·CDF = 7 × %v = %v", cdf, tableTop*cdf),
		figure.Textf("s = round(%v) = **%v**", tableTop*cdf, s),
	}
	explanation := explain.Worked([]float64{float64(counts[r]), p, cdf, tableTop * cdf, s}[column], lines[:min(column+1, shown)]...)
	if column >= shown {
		return explain.Then(explanation, explanation.Result, "Work out the next column, and then go to the next step to check it.")
	}
	explanation.Marks = map[string][]figure.Mark{"before": tones.LevelMark("r", float64(r)), "after": tones.LevelMark("s", s)}
	if column >= 2 {
		explanation.Marks["table"] = []figure.Mark{{Shape: figure.Box, X2: float64(r), Ink: figure.Third}}
	}
	return explanation
}

var matchingHints = []string{
	"Add the counts up to this level, divide by MN, multiply by 7 and round.",
	"Add the weights up to this level, divide by their total, multiply by 7 and round.",
	"Find the G(z) that is nearest to this row’s s, and give its z. In a tie, take the lowest z.",
}

func matchingTable() *figure.Figure {
	weights := levelRow("weights", "Weight wanted at each level z", 0, 0, 0, 15, 20, 30, 20, 15)
	presets := figure.Presets{Label: "Target", Options: []figure.Preset{
		{Label: "Light", Set: figure.Settings{"weights": figure.SpellMatrix(weights.Default)}},
		{Label: "Flat", Set: figure.Settings{"weights": "1,1,1,1,1,1,1,1"}},
		{Label: "Mid-grey", Set: figure.Settings{"weights": "0,1,4,9,9,4,1,0"}},
	}}
	return &figure.Figure{
		ID:       "table",
		Title:    "Match a 3-bit picture by hand",
		Controls: []figure.Control{tableCounts, weights, presets},
		Columns:  6,
		Probe:    &figure.Probe{Name: "table", X: 1, Y: 2},
		Tries:    []figure.Try{matchingBlackAndWhite},
		Run: func(in *figure.Input) figure.Result {
			counts, countsEditor := readLevelRow(in, tableCounts)
			wanted, wantedEditor := readLevelRow(in, weights)
			m := tones.NewMatch(counts, floats(wanted))
			grid := figure.Grid{
				Corner: "r, z", RowLabels: levelLabels, ColLabels: []string{"1. s = T(r)", "2. G(z)", "3. r goes to"},
			}
			for r := range counts {
				grid.Values = append(grid.Values, floats([]int{m.T[r], m.G[r], m.Table[r]}))
				for column, hint := range matchingHints {
					want := complex(grid.Values[r][column], 0)
					grid.Blanks = append(grid.Blanks, figure.Blank{X: r, Y: column, Want: want, Hint: hint})
				}
			}
			explain := func(at figure.Pixel) figure.Explanation { return explainMatchCell(m, wanted, at.X, at.Y) }
			target := tones.HistogramSeries("target", figure.Second, wanted)
			target.Style = figure.Dots
			curves := figure.Plot{
				X: tones.LevelAxis("level r or z", tableTop), Y: tones.LevelAxis("level s", tableTop),
				Series: []figure.Series{
					{Label: "T(r)", Y: floats(m.T)}, {Style: figure.Dots, Y: floats(m.T)},
					{Label: "G(z)", Ink: figure.Third, Y: floats(m.G)}, {Style: figure.Dots, Ink: figure.Third, Y: floats(m.G)},
				},
			}
			panels := []figure.Panel{
				countsEditor, wantedEditor,
				{ID: "table", Title: "The table", Main: true, Span: 2, Content: grid, Explain: explain},
				{ID: "curves", Title: "Up to T, across to G, down to z", Span: 2, Content: curves},
				barsPanel("after", "Histogram after", "z", moved(counts, m.Table), target),
			}
			figure.Find(panels, "after").Span = 2
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "total", Label: "Pixels MN", Value: figure.Textf("%d", tones.Total(counts))},
				{ID: "weight", Label: "Sum of the weights", Value: figure.Textf("%d", tones.Total(wanted))},
			}}
		},
	}
}

func explainMatchCell(m tones.Match, wanted []int, level, column int) figure.Explanation {
	if column < 2 {
		counts, symbol := m.Counts, figure.Textf("T(%d)", level)
		if column == 1 {
			counts, symbol = wanted, figure.Textf("G(%d)", level)
		}
		count := tones.Total(counts[:level+1])
		s, line := tones.WorkShare(symbol, count, tones.Total(counts), tableTop)
		explanation := explain.Worked(s, figure.Textf("Up to level %d: %s = %d of %d",
			level, explain.Sum(floats(counts[:level+1])...), count, tones.Total(counts)), line)
		explanation.Marks = map[string][]figure.Mark{"curves": tones.Trace(float64(level), s)}
		return explanation
	}
	r, s := float64(level), float64(m.T[level])
	z, lines := m.Work(r)
	explanation := explain.Worked(z, lines...)
	explanation.Marks = map[string][]figure.Mark{
		"table":  {{Shape: figure.Dot, X: r, Ink: figure.Third}, {Shape: figure.Dot, X: z, Y: 1, Ink: figure.Third}},
		"curves": {arrow(r, 0, r, s), arrow(r, s, z, s), arrow(z, s, z, 0)},
		"after":  {{Shape: figure.AtX, X: z, Ink: figure.Second}},
	}
	return explanation
}
