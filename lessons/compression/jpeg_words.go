package compression

import (
	"slices"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// repeatedRow spells a block whose rows are all the same.
func repeatedRow(row ...float64) string {
	return figure.SpellMatrix(slices.Repeat([][]float64{row}, side))
}

func flatBlock(level float64) string { return repeatedRow(slices.Repeat([]float64{level}, side)...) }

func jpegByHand() *figure.Figure {
	pixels := figure.Matrix{ID: "pixels", Label: "The block f", Max: 255, Whole: true, Default: [][]float64{
		{52, 55, 61, 66, 70, 61, 64, 73},
		{63, 59, 66, 90, 109, 85, 69, 72},
		{62, 59, 68, 113, 144, 104, 66, 73},
		{63, 58, 71, 122, 154, 106, 70, 69},
		{67, 61, 68, 104, 126, 88, 68, 70},
		{79, 65, 60, 70, 77, 68, 58, 75},
		{85, 71, 64, 59, 55, 61, 65, 83},
		{87, 79, 69, 68, 65, 76, 78, 94},
	}}
	quality := qualitySlider("hand-quality", 50)
	presets := figure.Presets{Label: "Block", Options: []figure.Preset{
		{Label: "Bright spot", Set: figure.Settings{"pixels": figure.SpellMatrix(pixels.Default)}},
		{Label: "Flat 100", Set: figure.Settings{"pixels": flatBlock(100)}},
		{Label: "Ramp", Set: figure.Settings{"pixels": repeatedRow(58, 78, 98, 118, 138, 158, 178, 198)}},
	}}
	return &figure.Figure{
		ID:       "words",
		Title:    "Code a block of your own",
		Controls: []figure.Control{presets, quality, pixels},
		Columns:  3,
		Aspect:   1.1,
		Probe:    &figure.Probe{Name: "dct"},
		Tries:    []figure.Try{jpegFlat, jpegEdge},
		Run: func(in *figure.Input) figure.Result {
			b := newCodedBlock(raster.FromRows(pixels.Get(in), 255), quality.Int(in))
			dct := b.dctPanel()
			dct.Main = true
			return figure.Result{Readouts: b.readouts(), Panels: []figure.Panel{
				{ID: "pixels", Title: pixels.Label, Content: figure.Editor{Control: pixels.ID}},
				dct, b.stepsPanel(), b.zigzagPanel(), b.wordsPanel(), b.decodedPanel(),
			}}
		},
	}
}

// wordsPanel lists the first few words of the block and its last one.
func (b codedBlock) wordsPanel() figure.Panel {
	const mostRows = 5
	table := figure.Table{Head: []string{"Zeros, value", "Code word", "Value bits"}}
	for i, w := range b.words {
		name := figure.Textf("%d, %d", w.Run, w.Value)
		switch {
		case i == 0:
			name = figure.Textf("DC %d", w.Value)
		case w.Run == 0 && w.Value == 0:
			name = "EOB"
		}
		table.Rows = append(table.Rows, []string{name, w.Code(), w.Digits()})
	}
	if n := len(table.Rows); n > mostRows {
		table.Rows = slices.Replace(table.Rows, mostRows-2, n-1, []string{"…", "…", "…"})
	}
	var values []string
	for _, value := range b.sequence() {
		values = append(values, figure.Number(value))
	}
	if len(values) < side*side {
		values = append(values, "EOB")
	}
	return figure.Panel{ID: "words", Title: "The bits that are stored", Content: table, Note: strings.Join(values, ", ")}
}
