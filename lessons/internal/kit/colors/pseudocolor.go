package colors

import (
	"math"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/halftone"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

// ExplainMap takes the level r along a colour map, and ends at one channel of its colour.
func ExplainMap(m colorspace.ColorMap, r float64, top, channel int) figure.Explanation {
	r = min(max(r, 0), float64(top))
	position := r / float64(top)
	lines := []string{figure.Textf("The position along the map is %v / %d = %v.", r, top, position)}
	if m.Slices > 0 {
		k, last := math.Floor(float64(m.Slices)*r/float64(top+1)), max(m.Slices-1, 1)
		position = k / float64(last)
		lines = []string{figure.Textf("Slice k = ⌊%d × %v / %d⌋ = %v, at %v / %d along the map.", m.Slices, r, top+1, k, k, last)}
	}
	i, weight := m.Between(position)
	lines = append(lines, figure.Textf("That is %s of the way from the map’s colour %d to its colour %d.", explain.Percent(weight), i+1, i+2))
	var levels [3]float64
	for c := range levels {
		from, to := m.Colors[i][c]*float64(top)/255, m.Colors[i+1][c]*float64(top)/255
		levels[c] = from + weight*(to-from)
		lines = append(lines, figure.Textf("%c = %v + %v × (%v − %v) = **%v**", "RGB"[c], from, weight, to, from, levels[c]))
	}
	return figure.Explanation{Result: levels[channel], Parts: []figure.Panel{
		tones.Swatches(top, []string{"level r"}, r), explain.Lines(lines...),
		RGBSwatch("Colour", colorspace.RGB{R: levels[0], G: levels[1], B: levels[2]}, top),
	}}
}

// MatrixID is the panel on which [ExplainDither] marks the pixel's entry of Bayer's matrix.
const MatrixID = "matrix"

// ExplainDither holds the sample r at (x, y) against its threshold in a matrix of side 2^n.
func ExplainDither(r float64, n, x, y, top int) figure.Explanation {
	side, threshold := 1<<n, halftone.Threshold(n, x, y, top)
	g, verdict := 0.0, figure.Textf("%v is not above %v, so the pixel is black: **0**.", r, threshold)
	if r > threshold {
		g, verdict = float64(top), figure.Textf("%v is above %v, so the pixel is white: **%d**.", r, threshold, top)
	}
	return figure.Explanation{
		Result: g,
		Marks:  map[string][]figure.Mark{MatrixID: {show.Box(raster.Rect{X: x % side, Y: y % side, Rows: 1, Cols: 1}, figure.Second)}},
		Parts: []figure.Panel{tones.Swatches(top, []string{"level", "threshold", "result"}, r, threshold, g), explain.Lines(
			figure.Textf("The pixel (%d, %d) meets the entry (%d, %d) of the matrix, which is %d.", x, y, x%side, y%side, halftone.Index(n, x, y)),
			figure.Textf("threshold = %d × (%d + ½) / %d = %v", top, halftone.Index(n, x, y), side*side, threshold),
			verdict,
		)},
	}
}

// Sender is a neighbour, at an offset, that passes a part of its error to a pixel.
type Sender struct {
	Down, Across int
	Weight       float64
}

// Senders are a pixel's four, in the order in which they are visited.
func Senders() []Sender {
	return []Sender{{-1, -1, halftone.ToBelowRight}, {-1, 0, halftone.ToBelow}, {-1, 1, halftone.ToBelowLeft}, {0, -1, halftone.ToRight}}
}

// ExplainDiffusion adds up the errors that the sample r at (x, y) receives, given
// the errors of its plane. It ends at black or white, and also returns the corrected level.
func ExplainDiffusion(r float64, errors *raster.Image, x, y int) (e figure.Explanation, corrected float64) {
	top := errors.Top()
	terms := []float64{min(max(r, 0), top)}
	received := figure.Grid{
		ColLabels: []string{"above left", "above", "above right", "left"}, RowLabels: []string{"error", "weight", "product"},
		Values: make([][]float64, 3), Text: make([][]string, 3),
	}
	corrected = terms[0]
	for _, s := range Senders() {
		sent := errors.Sample(x+s.Down, y+s.Across, raster.Zero)
		terms, corrected = append(terms, s.Weight*sent), corrected+s.Weight*sent
		for i, text := range []string{figure.Number(sent), figure.Textf("%v/16", 16*s.Weight), figure.Number(s.Weight * sent)} {
			received.Values[i] = append(received.Values[i], []float64{sent, s.Weight, s.Weight * sent}[i])
			received.Text[i] = append(received.Text[i], text)
		}
	}
	g, verdict := 0.0, figure.Textf("v is below %v, so the pixel is black: g = **0**.", top/2)
	if corrected >= top/2 {
		g, verdict = top, figure.Textf("v is at least %v, so the pixel is white: g = **%v**.", top/2, top)
	}
	return figure.Explanation{Result: g, Parts: []figure.Panel{{Content: received}, explain.Lines(
		figure.Textf("Add the products to the pixel’s level, %v.", terms[0]),
		figure.Textf("v = %s = %v", explain.Sum(terms...), corrected),
		verdict,
		figure.Textf("It passes on the error e = %v − %v = %v.", corrected, g, corrected-g),
	)}}, corrected
}
