package shapes

import (
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

// addRow appends numbers to a table. The last ones can be filled in by hand, one for each blank.
func addRow(table *figure.Grid, label string, values []float64, blanks ...figure.Blank) {
	for i, blank := range blanks {
		blank.X, blank.Y = len(table.Values), len(values)-len(blanks)+i
		blank.Want = complex(values[blank.Y], 0)
		table.Blanks = append(table.Blanks, blank)
	}
	table.RowLabels, table.Values = append(table.RowLabels, label), append(table.Values, values)
}

func meanBlanks() []figure.Blank {
	return []figure.Blank{
		{Within: 0.02, Hint: "Add the levels of the pixels at or below the threshold, and divide by their number. Give two decimals."},
		{Within: 0.02, Hint: "Add the levels of the pixels above the threshold, and divide by their number. Give two decimals."},
	}
}

// explainMean works out the mean of class 1 or class 2.
func explainMean(s segmentation.Split, class int) figure.Explanation {
	n, mean, line := s.N1, s.M1, "Pixels at or below %v: %v. The sum of their levels is %v."
	if class == 2 {
		n, mean, line = s.N2, s.M2, "Pixels above %v: %v. The sum of their levels is %v."
	}
	if n == 0 {
		return explain.Worked(mean, figure.Textf("This class is empty, so the mean of the whole image is used: **%v**", mean))
	}
	return explain.Worked(mean, figure.Textf(line, s.T, n, n*mean), figure.Textf("m_{%d} = %v / %v = **%v**", class, n*mean, n, mean))
}

func thresholdingIterate() *figure.Figure {
	const top = 15
	image := figure.Matrix{ID: "levels", Label: "Image f, levels 0 to 15", Max: top, Whole: true, Default: [][]float64{
		{1, 2, 2, 3, 9}, {2, 3, 4, 10, 12}, {1, 3, 7, 11, 13}, {2, 5, 6, 12, 14},
	}}
	round, start := stepper("round", "Round", 2, 1, 8), whole("start", "First threshold", 2, 0, top)
	return &figure.Figure{
		ID:       "iterate",
		Title:    "Move the threshold to the middle of the two means",
		Controls: []figure.Control{round, start, image},
		Columns:  2,
		Aspect:   2.8,
		Probe:    &figure.Probe{Name: "table", Y: 1},
		Tries:    []figure.Try{thresholdingOtherStart},
		Run: func(in *figure.Input) figure.Result {
			f := raster.FromRows(image.Get(in), top)
			h := segmentation.NewHistogram(f)
			all := h.Iterate(start.Get(in))
			splits := all[:min(round.Int(in), len(all))]
			now := splits[len(splits)-1]

			table := figure.Grid{Corner: "round", ColLabels: []string{"T", "m_{1}", "m_{2}", "next T"}}
			for i, s := range splits {
				addRow(&table, figure.Textf("%d", i+1), []float64{s.T, s.M1, s.M2, (s.M1 + s.M2) / 2},
					append(meanBlanks(), figure.Blank{Within: 0.02, Hint: "Take the plain mean of m_{1} and m_{2}. Do not weight them by the sizes of the classes."})...)
			}
			rounds := figure.Panel{ID: "table", Title: "The rounds so far", Content: table, Explain: func(at figure.Pixel) figure.Explanation {
				s := splits[at.X]
				switch {
				case at.Y == 1 || at.Y == 2:
					return explainMean(s, at.Y)
				case at.Y == 3:
					return explain.Worked((s.M1+s.M2)/2, shapes.MidpointLine(s))
				case at.X == 0:
					return explain.Worked(s.T, figure.Textf("The first threshold is a guess: **%v**", s.T))
				}
				return explain.Worked(s.T, "This threshold comes from the round before:", shapes.MidpointLine(splits[at.X-1]))
			}}
			if len(splits) == len(all) {
				rounds.Note = "T has not changed, so the method has ended."
			}
			histogram := figure.Panel{
				ID: "histogram", Title: "Histogram with the class means",
				Content: figure.Plot{
					X: tones.HistogramAxis("level", top), Y: figure.Axis{Label: "pixels", Max: 1.3 * slices.Max(h.Counts)},
					Series: []figure.Series{{Style: figure.Bars, Ink: figure.Muted, Y: h.Counts}},
				},
				Marks: []figure.Mark{verticalAt(now.M1, "m_{1}", figure.Second), verticalAt(now.M2, "m_{2}", figure.Second), verticalAt(now.T, "T", figure.Accent)},
			}
			return figure.Result{
				Panels: []figure.Panel{
					{ID: "image", Title: image.Label, Content: figure.Editor{Control: image.ID}}, show.Main(histogram),
					{
						ID: "result", Title: figure.Textf("White above T = %v", now.T), Explain: shapes.Global(f, now.T),
						Content: tinted(board(segmentation.Above(f, now.T), 0), func(_, _ int, g float64) tint { return white * tint(g/top) }),
					},
					rounds,
				},
				Readouts: []figure.Readout{readout("t", "Threshold T", now.T), readout("white", "Pixels above T", now.N2)},
			}
		},
	}
}

func thresholdingTable() *figure.Figure {
	levels := []float64{0, 1, 2, 3, 4, 5, 6, 7}
	counts := figure.Matrix{
		ID: "counts", Label: "Pixels at each level i", Max: 1e6, Whole: true,
		Default: [][]float64{{790, 1023, 850, 656, 329, 245, 122, 81}}, ColLabels: []string{"0", "1", "2", "3", "4", "5", "6", "7"},
	}
	presets := figure.Presets{Label: "Histograms", Options: []figure.Preset{
		{Label: "Dark", Set: figure.Settings{"counts": figure.SpellMatrix(counts.Default)}},
		{Label: "Two peaks", Set: figure.Settings{"counts": "10,30,10,2,3,15,25,5"}},
	}}
	slip := figure.Switch{ID: "unweighted", Label: "Leave out P_{1}P_{2}", Slip: true}
	return &figure.Figure{
		ID:       "table",
		Title:    "Otsu’s method by hand",
		Controls: []figure.Control{counts, presets, slip},
		Columns:  2,
		Aspect:   2,
		Probe:    &figure.Probe{Name: "table", X: 2, Y: 3},
		Run: func(in *figure.Input) figure.Result {
			h := segmentation.Histogram{Levels: levels, Counts: counts.Get(in)[0]}
			var remarks []figure.Readout
			if slices.Max(h.Counts) == 0 {
				h.Counts, remarks = slices.Repeat([]float64{1}, len(levels)), []figure.Readout{{Label: "All the counts are 0, so each is taken as 1."}}
			}
			splits, best := h.Splits()[:len(levels)-1], h.Otsu()
			table := figure.Grid{Corner: "k", ColLabels: []string{"P_{1}", "m_{1}", "m_{2}", "σ_{B}^{2}"}}
			between, apart := figure.Series{Style: figure.Stems}, figure.Series{Style: figure.Stems}
			for k, s := range splits {
				addRow(&table, figure.Textf("%d", k), []float64{s.P1(), s.M1, s.M2, s.Between()}, slices.Concat(
					[]figure.Blank{{Within: 0.005, Hint: "Divide the number of pixels with levels 0 to k by the number of all the pixels."}}, meanBlanks(),
					[]figure.Blank{{Within: 0.04, Hint: "Multiply P_{1}, 1 − P_{1} and the square of m_{1} − m_{2}."}})...)
				between.Y, apart.Y = append(between.Y, s.Between()), append(apart.Y, (s.M1-s.M2)*(s.M1-s.M2))
			}
			panels := []figure.Panel{
				{
					ID: "table", Title: "The two classes at each k", Content: rounded(table, 3), Marks: []figure.Mark{{Shape: figure.AtX, X: best.T}},
					Explain: func(at figure.Pixel) figure.Explanation { return explainSplit(splits[at.X], at.Y) },
				},
				show.Main(stemsByThreshold("variance", "Between-class variance", between)),
				{ID: "counts", Title: counts.Label, Content: figure.Editor{Control: counts.ID}},
			}
			if slip.Get(in) {
				wrong := stemsByThreshold("slip", "(m_{1} − m_{2})^{2} alone", apart)
				wrong.Slip = true
				panels = append(panels, show.Noted(wrong, "Without the weights, a class of a few extreme pixels can score best."))
			}
			return figure.Result{Panels: panels, Readouts: append([]figure.Readout{
				readout("k", "Otsu’s threshold", best.T), {ID: "between", Label: "σ_{B}^{2} there", Value: figure.Rounded(best.Between(), 3)},
				{ID: "total", Label: "Global variance σ_{G}^{2}", Value: figure.Rounded(h.Variance(), 3)},
			}, remarks...)}
		},
	}
}

// explainSplit works out one column of Otsu's table.
func explainSplit(s segmentation.Split, column int) figure.Explanation {
	switch column {
	case 0:
		return explain.Worked(s.P1(), figure.Textf("Of the %v pixels, %v are at or below %v.", s.N1+s.N2, s.N1, s.T),
			figure.Textf("P_{1} = %v / %v = **%v**", s.N1, s.N1+s.N2, s.P1()))
	case 3:
		return explain.Worked(s.P1()*(1-s.P1())*(s.M1-s.M2)*(s.M1-s.M2), shapes.BetweenLine(s))
	}
	return explainMean(s, column)
}

// stemsByThreshold plots a score at each k, and names the first largest.
func stemsByThreshold(id, title string, scores figure.Series) figure.Panel {
	most := slices.Max(scores.Y)
	return figure.Panel{
		ID: id, Title: title,
		Content: figure.Plot{
			X: tones.HistogramAxis("threshold k", len(scores.Y)-1), Y: figure.Axis{Label: "squared levels", Max: 1.2 * most}, Series: []figure.Series{scores},
		},
		Marks: []figure.Mark{{Shape: figure.Dot, X: float64(slices.Index(scores.Y, most)), Y: most, Label: "largest", Ink: figure.Second}},
	}
}
