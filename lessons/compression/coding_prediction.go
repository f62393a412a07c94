package compression

import (
	"pixelwave/engine/compression"
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

func codingPrediction() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	predictors := []compression.Predictor{{Left: 1}, {Above: 1}, {Left: 1, Above: 1, AboveLeft: -1}}
	predictor := figure.Choice{ID: "predictor", Label: "Predict from the pixel", Options: []figure.Option{
		{Value: "left", Label: "Left"}, {Value: "above", Label: "Above"}, {Value: "plane", Label: "Left + above − above left"},
	}}
	shuffle := figure.Switch{ID: "mixed", Label: "Put the pixels in a random order"}
	slip := figure.Switch{ID: "unsigned", Label: "Store the errors as unsigned numbers, clipped at 0", Slip: true}
	return &figure.Figure{
		ID:       "prediction",
		Title:    "Store only what the neighbours do not predict",
		Controls: []figure.Control{picture, predictor, shuffle, slip},
		Columns:  3,
		Aspect:   1.15,
		Probe:    &figure.Probe{Name: "errors", X: 150, Y: 260},
		Tries:    []figure.Try{codingPredictShuffled},
		Run: func(in *figure.Input) figure.Result {
			f, p := arranged(in, picture.Get(in), shuffle), predictors[predictor.Index(in)]
			e := p.Errors(f)
			before, after := histogram.Counts(f), compression.ErrorCounts(e)
			reach := float64((f.Max + 1) / 4)
			panels := []figure.Panel{
				show.Original("Image f", f).Named("input"),
				{
					ID: "errors", Title: "Prediction error e", Main: true,
					Content: figure.Image{Data: e, Display: figure.Signed, Low: -reach, High: reach},
					Explain: func(at figure.Pixel) figure.Explanation { return explainError(p, f, at) },
				},
				decodedPanel("decoded", "Decoded from e", p, e),
				tones.Histogram("before", "Histogram of f", "r", f),
				errorHistogram(after, e),
			}
			if slip.Get(in) {
				wrong := decodedPanel("slip", "Decoded without the negative errors", p, e.Clipped())
				wrong.Slip = true
				panels = append(panels, wrong)
			} else {
				figure.Find(panels, "after").Span = 2
			}
			return figure.Result{
				Panels: panels, From: f,
				Steps: []ops.Step{{Op: "correlate", Params: map[string]any{"kernel": [][]float64(p.Kernel()), "border": "zero"}}},
				Readouts: []figure.Readout{
					{ID: "before", Label: "Entropy of f", Value: perPixel(histogram.Entropy(before))},
					{ID: "after", Label: "Entropy of e", Value: perPixel(histogram.Entropy(after))},
					{ID: "ratio", Label: "Ratio C, with a Huffman code for e", Value: figure.Number(float64(depthOf(f)) / huffmanLength(after))},
				},
			}
		},
	}
}

// errorHistogram has bars as wide as those of the picture's own histogram, where that has at most 256.
func errorHistogram(counts []int, e *raster.Image) figure.Panel {
	width := max((e.Max+1)/256, 1)
	reach := max(int(show.Largest(e)), 1)/width + 1
	bars := show.Discrete("", figure.Bars, figure.Accent, -reach, reach+1, func(i int) float64 {
		first := 2*e.Max + i*width - width/2
		within := func(i int) int { return min(max(i, 0), len(counts)) }
		return float64(tones.Total(counts[within(first):within(first+width)])) / float64(len(e.Pix)*width)
	})
	for i := range bars.X {
		bars.X[i] *= float64(width)
	}
	return show.Plot("Histogram of e", "error e", "probability p(e)", bars).Named("after")
}

// workPrediction writes out the prediction of a pixel, and marks the neighbours that it uses.
func workPrediction(p compression.Predictor, f *raster.Image, at figure.Pixel) (float64, string, []figure.Mark) {
	var terms []float64
	var marks []figure.Mark
	for i, weight := range []float64{p.Left, p.Above, p.AboveLeft} {
		if x, y := at.X-[]int{0, 1, 1}[i], at.Y-[]int{1, 0, 1}[i]; weight != 0 {
			terms = append(terms, weight*f.Sample(x, y, raster.Zero))
			marks = append(marks, show.Box(raster.Rect{X: x, Y: y, Rows: 1, Cols: 1}, figure.Third))
		}
	}
	prediction := p.Predict(f, at.X, at.Y)
	if len(terms) == 1 {
		return prediction, figure.Textf("The prediction is the neighbour’s level, %v.", prediction), marks
	}
	return prediction, figure.Textf("The prediction is %s = %v.", explain.Sum(terms...), prediction), marks
}

func explainError(p compression.Predictor, f *raster.Image, at figure.Pixel) figure.Explanation {
	prediction, line, marks := workPrediction(p, f, at)
	r := f.At(at.X, at.Y)
	e := explain.Worked(r-prediction, figure.Textf("This pixel has the level %v.", r), line,
		figure.Textf("e = %v − %s = **%v**", r, explain.Operand(prediction), r-prediction))
	e.Marks = map[string][]figure.Mark{"input": marks, "before": tones.LevelMark("r", r), "after": tones.LevelMark("e", r-prediction)}
	return e
}

func decodedPanel(id, title string, p compression.Predictor, stored *raster.Image) figure.Panel {
	g := p.Decode(stored)
	return figure.Panel{ID: id, Title: title, Content: figure.Image{Data: g}, Explain: func(at figure.Pixel) figure.Explanation {
		prediction, line, marks := workPrediction(p, g, at)
		e := stored.At(at.X, at.Y)
		explanation := explain.Worked(prediction+e, "The decoder predicts from the pixels that it has already decoded.", line,
			figure.Textf("It adds the stored error: %s = **%v**", explain.Sum(prediction, e), prediction+e))
		explanation.Marks = map[string][]figure.Mark{id: marks}
		return explanation
	}}
}
