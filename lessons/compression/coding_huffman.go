package compression

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"

	"pixelwave/engine/compression"
	"pixelwave/engine/histogram"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

const mostSymbols = 8

var symbolNames = []string{"a_{1}", "a_{2}", "a_{3}", "a_{4}", "a_{5}", "a_{6}", "a_{7}", "a_{8}"}

// huffmanSteps is a tree of which the first few merges have been made.
type huffmanSteps struct {
	compression.Tree
	merges int
}

func (h huffmanSteps) finished() bool { return h.merges == h.Symbols-1 }

func codingHuffman() *figure.Figure {
	weights := figure.Matrix{
		ID: "p", Label: "Probability or count of each symbol", Default: [][]float64{{0.4, 0.3, 0.1, 0.1, 0.06, 0.04}},
		Max: 1e6, MaxCols: mostSymbols, ColLabels: symbolNames,
	}
	merges := figure.Slider{ID: "merges", Label: "Merges made", Max: mostSymbols - 1, Step: 1, Default: 5, Play: true}
	ties := figure.Choice{ID: "ties", Label: "In a tie, first take", Options: []figure.Option{
		{Value: "merged", Label: "The merged node"}, {Value: "symbol", Label: "The symbol"},
	}}
	presets := figure.Presets{Label: "Source", Options: []figure.Preset{
		{Label: "Textbook", Set: figure.Settings{"p": figure.SpellMatrix(weights.Default), "merges": "5"}},
		{Label: "Powers of ½", Set: figure.Settings{"p": "0.5,0.25,0.125,0.125", "merges": "3"}},
		{Label: "All equal", Set: figure.Settings{"p": "1,1,1,1,1,1,1,1", "merges": "7"}},
	}}
	return &figure.Figure{
		ID:       "huffman",
		Title:    "Build a Huffman code",
		Controls: []figure.Control{merges, weights, presets, ties},
		Columns:  2,
		Aspect:   1.35,
		Probe:    &figure.Probe{Name: "table", X: 1, Y: 1},
		Tries:    []figure.Try{codingOneCommonSymbol},
		Run: func(in *figure.Input) figure.Result {
			editor := figure.Panel{ID: "source", Title: weights.Label, Content: figure.Editor{Control: weights.ID}}
			row := weights.Get(in)[0]
			if len(row) == 1 {
				row, editor.Note = []float64{row[0], 0}, "A code needs two symbols, so a second one with the probability 0 is added."
			}
			if slices.Max(row) == 0 {
				row, editor.Note = slices.Repeat([]float64{1}, len(row)), "At least one must be above 0. Until then, each counts as 1."
			}
			h := huffmanSteps{compression.Huffman(row, ties.Get(in) == "symbol"), min(merges.Int(in), len(row)-1)}
			entropy, fixed := histogram.Entropy(row), float64(bits.Len(uint(len(row)-1)))
			onceFinished := func(value string) string {
				if h.finished() {
					return value
				}
				return "?"
			}
			return figure.Result{
				Panels: []figure.Panel{
					editor,
					{ID: "step", Title: "This step", Content: figure.Formula{Lines: h.describe()}},
					h.drawing(),
					{ID: "table", Title: "Entropy and average length", Content: h.grid(), Explain: h.explainCell},
				},
				Readouts: []figure.Readout{
					{ID: "entropy", Label: "Entropy H", Value: inBits(figure.Rounded(entropy, 2))},
					{ID: "length", Label: "Average length L_{avg}", Value: onceFinished(inBits(figure.Rounded(h.AverageLength(), 2)))},
					{ID: "efficiency", Label: "Efficiency H/L_{avg}", Value: onceFinished(explain.Percent(entropy / h.AverageLength()))},
					{ID: "fixed", Label: "Fixed-length code", Value: inBits(figure.Number(fixed))},
					{ID: "ratio", Label: "Compression ratio C", Value: onceFinished(figure.Number(fixed / h.AverageLength()))},
				},
			}
		},
	}
}

// leaves returns the symbols under a node, with those of each branch 0 first.
func (h huffmanSteps) leaves(node int) []int {
	if node < h.Symbols {
		return []int{node}
	}
	return append(h.leaves(h.Nodes[node].Branches[0]), h.leaves(h.Nodes[node].Branches[1])...)
}

// name spells a node as its symbols and their probability.
func (h huffmanSteps) name(node int) string {
	letters := ""
	for _, symbol := range slices.Sorted(slices.Values(h.leaves(node))) {
		letters += symbolNames[symbol]
	}
	return figure.Textf("%s (%v)", letters, h.Nodes[node].Probability)
}

// describe says what the last merge did, and lists the nodes that are left.
func (h huffmanSteps) describe() []string {
	made, used := h.Symbols+h.merges, map[int]bool{}
	var left []int
	for node := made - 1; node >= 0; node-- {
		if !used[node] {
			left = append([]int{node}, left...)
		}
		if node >= h.Symbols {
			used[h.Nodes[node].Branches[0]], used[h.Nodes[node].Branches[1]] = true, true
		}
	}
	slices.SortStableFunc(left, func(a, b int) int { return cmp.Compare(h.Nodes[b].Probability, h.Nodes[a].Probability) })
	var names []string
	for _, node := range left {
		names = append(names, h.name(node))
	}
	lines := []string{"Nothing is merged yet. Find the two smallest probabilities."}
	if h.merges > 0 {
		branches := h.Nodes[made-1].Branches
		lines[0] = figure.Textf("Merge %d: %s gets the bit **0**, and %s gets the bit **1**.", h.merges, h.name(branches[0]), h.name(branches[1]))
	}
	if h.finished() {
		return append(lines, "The tree is complete. Read each code word from the root at the right to its symbol.")
	}
	return append(lines, "Still to merge: "+strings.Join(names, ", "))
}

// drawing shows the tree growing to the right, with the symbols in an order in which no branches cross.
func (h huffmanSteps) drawing() figure.Panel {
	last := float64(h.Symbols - 1)
	plot := figure.Plot{
		X: figure.Axis{Label: "merge", Min: -0.1, Max: last + 0.5},
		Y: figure.Axis{Label: "symbol and code word", Min: 0.5, Max: last + 1.7},
	}
	var marks []figure.Mark
	places, words := make([]figure.Point, len(h.Nodes)), h.Words(h.merges)
	addNode := func(node int, at figure.Point) {
		places[node] = at
		marks = append(marks, figure.Mark{Shape: figure.Dot, X: at.X, Y: at.Y}, figure.Mark{
			Shape: figure.Caption, X: at.X + 0.07*last, Y: at.Y + 0.05*(last+1), Label: figure.Number(h.Nodes[node].Probability),
		})
	}
	for i, symbol := range h.leaves(len(h.Nodes) - 1) {
		addNode(symbol, figure.Point{Y: float64(h.Symbols - i)})
		label := symbolNames[symbol] + " = " + words[symbol]
		if !h.finished() {
			label = symbolNames[symbol] + " = …" + words[symbol]
		}
		plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{At: places[symbol].Y, Label: label})
	}
	for merge := 1; merge < h.Symbols; merge++ {
		x, node := float64(merge), h.Symbols+merge-1
		plot.X.Ticks = append(plot.X.Ticks, figure.Tick{At: x, Label: figure.Number(x)})
		if merge > h.merges {
			continue
		}
		a, b := places[h.Nodes[node].Branches[0]], places[h.Nodes[node].Branches[1]]
		plot.Series = append(plot.Series, figure.Series{X: []float64{a.X, x, x, b.X}, Y: []float64{a.Y, a.Y, b.Y, b.Y}})
		addNode(node, figure.Point{X: x, Y: (a.Y + b.Y) / 2})
		for bit, y := range []float64{a.Y, b.Y} {
			marks = append(marks, figure.Mark{Shape: figure.Caption, X: x - 0.2, Y: y, Label: figure.Textf("%d", bit), Ink: figure.Second})
		}
	}
	return figure.Panel{ID: "tree", Title: "The Huffman tree", Main: true, Content: plot, Marks: marks}
}

// The columns of the table.
const (
	probabilityColumn = iota
	entropyColumn
	lengthColumn
	costColumn
)

// rows returns the table's numbers: a row for each symbol, and then their sums.
func (h huffmanSteps) rows() [][]float64 {
	var rows [][]float64
	sums := make([]float64, 4)
	for i, word := range h.Words(h.Symbols - 1) {
		p, length := h.Nodes[i].Probability, float64(len(word))
		row := []float64{p, 0, length, p * length}
		if p > 0 {
			row[entropyColumn] = p * math.Log2(1/p)
		}
		for column, value := range row {
			sums[column] += value
		}
		rows = append(rows, row)
	}
	sums[lengthColumn] = 0
	return append(rows, sums)
}

func (h huffmanSteps) grid() figure.Grid {
	grid := figure.Grid{
		Values: h.rows(), RowLabels: append(slices.Clone(symbolNames[:h.Symbols]), "Sum"),
		ColLabels: []string{"p", "−p·log_{2}p", "length l", "p·l"},
	}
	for x, row := range grid.Values {
		text := make([]string, len(row))
		for y, value := range row {
			if text[y] = figure.Rounded(value, 3); y >= lengthColumn && !h.finished() {
				text[y] = "?"
			}
		}
		blanks := []figure.Blank{
			{Y: entropyColumn, Within: 0.006, Hint: "Use log_{2}p = ln p / ln 2, and give at least two decimals."},
			{Y: lengthColumn, Hint: "Count the merges between this symbol and the root. In a tie, follow the chosen rule, and take the later of two symbols first."},
			{Y: costColumn, Within: 0.006, Hint: "Multiply the probability by the length of the code word."},
		}
		if x == h.Symbols {
			text[lengthColumn] = " "
			blanks = []figure.Blank{
				{Y: entropyColumn, Within: 0.025, Hint: "The entropy H is the sum of this column."},
				{Y: costColumn, Within: 0.025, Hint: "The average length is the sum of this column."},
			}
		}
		for _, blank := range blanks {
			blank.X, blank.Want = x, complex(row[blank.Y], 0)
			grid.Blanks = append(grid.Blanks, blank)
		}
		grid.Text = append(grid.Text, text)
	}
	return grid
}

func (h huffmanSteps) explainCell(at figure.Pixel) figure.Explanation {
	rows := h.rows()
	row := rows[at.X]
	switch {
	case at.Y >= lengthColumn && !h.finished():
		return explain.Worked(row[at.Y], "The lengths are known only when the tree is complete. Go to the next merge.")
	case at.X == h.Symbols && at.Y == lengthColumn:
		return explain.Worked(0, "The lengths are not added directly. Each is first multiplied by its probability.")
	case at.X == h.Symbols:
		var terms []float64
		for _, above := range rows[:at.X] {
			terms = append(terms, above[at.Y])
		}
		return explain.Worked(row[at.Y], figure.Textf("%s = %s = **%v**", []string{"Σp", "H", "", "L_{avg}"}[at.Y], explain.Sum(terms...), row[at.Y]))
	}
	p, name := row[probabilityColumn], symbolNames[at.X]
	lines := []string{figure.Textf("The symbol %s has p = %v, which is its number divided by the sum of all the numbers.", name, p)}
	switch {
	case at.Y == entropyColumn && p == 0:
		lines = append(lines, "A symbol that never occurs adds **0** to the entropy.")
	case at.Y == entropyColumn:
		lines = append(lines, figure.Textf("Its information is −log_{2} %v = %s.", p, inBits(figure.Number(math.Log2(1/p)))),
			figure.Textf("It adds %v × %v = **%v** bits to the entropy.", p, math.Log2(1/p), row[at.Y]))
	case at.Y >= lengthColumn:
		lines = append(lines, figure.Textf("From the root to %s, the branches read %s. The length is l = **%v**.", name, h.Words(h.merges)[at.X], row[lengthColumn]),
			figure.Textf("p·l = %v × %v = **%v**", p, row[lengthColumn], row[costColumn]))
	}
	return explain.Worked(row[at.Y], lines...)
}

func inBits(number string) string {
	if number == "1" {
		return "1 bit"
	}
	return number + " bits"
}
