package shapes

import (
	"math"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
)

// drawn reads a small picture whose rows are separated by spaces. A dot is 0, #
// is 1, @ is 2 and - is −1.
func drawn(text string) [][]float64 {
	var rows [][]float64
	for _, line := range strings.Fields(text) {
		row := make([]float64, len(line))
		for y, cell := range line {
			row[y] = float64(strings.IndexRune("-.#@", cell) - 1)
		}
		rows = append(rows, row)
	}
	return rows
}

// spelled returns such a picture as a setting.
func spelled(text string) string { return figure.SpellMatrix(drawn(text)) }

// drawing is a binary picture that the student edits on its board.
func drawing(id, label, text string) figure.Matrix {
	return figure.Matrix{ID: id, Label: label, Default: drawn(text), Max: 1, Whole: true}
}

func binaryImage(in *figure.Input, m figure.Matrix) *raster.Image {
	return raster.FromRows(m.Get(in), 1)
}

func preset(label string, m figure.Matrix, text string) figure.Preset {
	return figure.Preset{Label: label, Set: figure.Settings{m.ID: spelled(text)}}
}

// clearing is the button that sets all of a drawing to 0.
func clearing(m figure.Matrix) figure.Presets {
	empty := rowsOf(raster.New(len(m.Default), len(m.Default[0]), 1, 1))
	return figure.Presets{Label: m.Label, Options: []figure.Preset{
		{Label: "Example", Set: figure.Settings{m.ID: figure.SpellMatrix(m.Default)}},
		{Label: "Empty", Set: figure.Settings{m.ID: figure.SpellMatrix(empty)}},
	}}
}

func rowsOf(f *raster.Image) [][]float64 {
	return spatial.Window(f, (f.Rows-1)/2, (f.Cols-1)/2, f.Rows, f.Cols, raster.Zero)
}

// board shows a small image as shaded numbers, with its top left at (first, first).
func board(f *raster.Image, first int) figure.Grid {
	labels := func(n int) []string {
		texts := make([]string, n)
		for i := range texts {
			texts[i] = figure.Textf("%d", first+i)
		}
		return texts
	}
	return figure.Grid{Board: true, Values: rowsOf(f), Shades: f, Corner: `x \ y`, RowLabels: labels(f.Rows), ColLabels: labels(f.Cols)}
}

// written returns the board with a text in each cell in place of its value.
func written(g figure.Grid, text func(x, y int, value float64) string) figure.Grid {
	g.Text = make([][]string, len(g.Values))
	for x, row := range g.Values {
		for y, value := range row {
			g.Text[x] = append(g.Text[x], text(x, y, value))
		}
	}
	return g
}

// rounded returns the board with its values written to so many decimals.
func rounded(g figure.Grid, decimals int) figure.Grid {
	return written(g, func(_, _ int, value float64) string { return figure.Rounded(value, decimals) })
}

// editable shows a drawing on the board that edits it.
func editable(id string, m figure.Matrix, g figure.Grid) figure.Panel {
	return figure.Panel{
		ID: id, Title: m.Label, Note: "Click or drag to draw.", Content: g, Handles: []figure.Handle{figure.Toggle(m)},
	}
}

// tint is a colour as 0xrrggbb.
type tint int

const (
	black tint = 0x000000
	white tint = 0xffffff
	grey  tint = 0x999999
	red   tint = 0x8a1c34
	blue  tint = 0x9fd0ff
)

// labelTint gives neighbouring labels clearly different pale colours, and 0 black.
func labelTint(label int) tint {
	if label == 0 {
		return black
	}
	return [...]tint{0x9fd0ff, 0xffc48a, 0xa8e6b0, 0xf3b0d8, 0xf5ea8c, 0xc9b8ff, 0x8fe3df, 0xe0e0e0}[(label-1)%8]
}

// tinted returns the board with a colour for each cell.
func tinted(g figure.Grid, color func(x, y int, value float64) tint) figure.Grid {
	g.Shades = raster.New(len(g.Values), len(g.Values[0]), 3, 255)
	for x, row := range g.Values {
		for y, value := range row {
			for c := range 3 {
				g.Shades.Plane(c).Set(x, y, float64(color(x, y, value)>>(16-8*c)&255))
			}
		}
	}
	return g
}

// changes shows a binary result, and colours the pixels in which it differs from before.
func changes(g, before *raster.Image) figure.Grid {
	return tinted(board(g, 0), func(x, y int, value float64) tint {
		return [2][2]tint{{black, blue}, {red, white}}[int(before.At(x, y))][int(value)]
	})
}

const changesNote = "A blue 1 was added. A red 0 was removed."

// whitePixels counts the foreground of a binary image.
func whitePixels(f *raster.Image) float64 {
	return math.Round(f.Mean() / f.Top() * float64(len(f.Pix)))
}

func readout(id, label string, value float64) figure.Readout {
	return figure.Readout{ID: id, Label: label, Value: figure.Number(value)}
}

func spanning(columns int, p figure.Panel) figure.Panel {
	p.Span = columns
	return p
}

// whole is a slider over whole numbers.
func whole(id, label string, start, least, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Min: least, Max: most, Step: 1, Default: start}
}

// stepper is a slider with step and play buttons.
func stepper(id, label string, start, least, most float64) figure.Slider {
	s := whole(id, label, start, least, most)
	s.Play = true
	return s
}

// options pairs each value with the label after it.
func options(valuesAndLabels ...string) []figure.Option {
	var all []figure.Option
	for i := 0; i < len(valuesAndLabels); i += 2 {
		all = append(all, figure.Option{Value: valuesAndLabels[i], Label: valuesAndLabels[i+1]})
	}
	return all
}
