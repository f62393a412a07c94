// Package blocks explains the pixels of block transforms and of JPEG.
package blocks

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pixelwave/engine/compression"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Around returns the block of f that holds a pixel.
func Around(f *raster.Image, side, x, y int) raster.Rect {
	x, y = x/side*side, y/side*side
	return raster.Rect{X: x, Y: y, Rows: min(side, f.Rows-x), Cols: min(side, f.Cols-y)}
}

// Cut returns an area of f.
func Cut(f *raster.Image, area raster.Rect) *raster.Image {
	return f.Region(area.X, area.Y, area.Rows, area.Cols, raster.Replicate)
}

// Sum works out output (i, j) of one block under the weights. It writes the
// largest terms as value × weight, and the others as their total.
func Sum(block *raster.Image, weights compression.Weights, i, j int) (total float64, text string) {
	const shown = 3
	across := make([]float64, block.Cols)
	for t := range across {
		across[t] = weights(j, t, block.Cols)
	}
	var terms [][2]float64
	for s := range block.Rows {
		down := weights(i, s, block.Rows)
		for t, r := range block.Row(s) {
			if r != 0 {
				terms = append(terms, [2]float64{float64(r), down * across[t]})
				total += float64(r) * down * across[t]
			}
		}
	}
	slices.SortStableFunc(terms, func(a, b [2]float64) int { return cmp.Compare(math.Abs(b[0]*b[1]), math.Abs(a[0]*a[1])) })
	var parts []string
	rest := total
	for _, term := range terms[:min(shown, len(terms))] {
		parts = append(parts, explain.Operand(term[0])+" × "+explain.Operand(term[1]))
		rest -= term[0] * term[1]
	}
	if len(terms) > shown {
		parts = append(parts, figure.Textf("%s from the other terms", explain.Operand(settled(rest))))
	}
	return settled(total), cmp.Or(strings.Join(parts, " + "), "0")
}

// settled drops what is only the rounding error of a sum that cancels.
func settled(sum float64) float64 {
	if math.Abs(sum) < 1e-9 {
		return 0
	}
	return sum
}

func place(area raster.Rect, symbols string, at figure.Pixel) string {
	return figure.Textf("In the %d × %d block that starts at (%d, %d), this is (%s) = (%d, %d).",
		area.Rows, area.Cols, area.X, area.Y, symbols, at.X-area.X, at.Y-area.Y)
}

// ExplainDCT works out one coefficient of a plane's DCT.
func ExplainDCT(f *raster.Image, side int, at figure.Pixel) figure.Explanation {
	area := Around(f, side, at.X, at.Y)
	u, v := at.X-area.X, at.Y-area.Y
	total, terms := Sum(Cut(f, area), compression.Cosine, u, v)
	return explain.Worked(total, place(area, "u, v", at),
		figure.Textf("Multiply each value of the block by the basis image (%d, %d), and add. The largest terms come first.", u, v),
		figure.Textf("T(%d, %d) = %s = **%v**", u, v, terms, total))
}

// ExplainInverse works out one pixel of a plane's inverse DCT.
func ExplainInverse(t *raster.Image, side int, at figure.Pixel) figure.Explanation {
	area := Around(t, side, at.X, at.Y)
	total, terms := Sum(Cut(t, area), compression.InverseCosine, at.X-area.X, at.Y-area.Y)
	return explain.Worked(total, place(area, "x, y", at),
		"Multiply each coefficient by its basis image at this pixel, and add. The largest terms come first.",
		figure.Textf("g = %s = **%v**", terms, total))
}

// ExplainDecoded works out pixel (x, y) of a JPEG block from its quantized
// coefficients, for a picture whose white is top.
func ExplainDecoded(quantized *raster.Image, steps compression.Steps, top, x, y int) figure.Explanation {
	kept := 0
	restored := raster.FromFunc(compression.Side, compression.Side, 255, func(u, v int) float64 {
		if quantized.At(u, v) != 0 {
			kept++
		}
		return quantized.At(u, v) * steps.At(u, v)
	})
	total, terms := Sum(restored, compression.InverseCosine, x, y)
	g := total + compression.LevelShift
	e := explain.Worked(g,
		figure.Textf("Coefficients of this block that are not 0: %d of 64. Each is multiplied by its step Q.", kept),
		figure.Textf("Inverse DCT at (%d, %d) of the block: %s = %v", x, y, terms, total),
		figure.Textf("g = %v + 128 = **%v**, which a decoder rounds and clips to %d.", total, g, raster.Level(g, 255)))
	if top != 255 {
		scaled := g * float64(top) / 255
		return explain.Then(e, scaled, figure.Textf("In this picture’s own levels: %v × %d/255 = **%v**", g, top, scaled))
	}
	return e
}

// ExplainJPEG takes the block around a pixel of one plane through JPEG.
func ExplainJPEG(f *raster.Image, quality int, at figure.Pixel) figure.Explanation {
	area, steps := Around(f, compression.Side, at.X, at.Y), compression.StepsAt(quality)
	return ExplainDecoded(compression.NewBlocks(Cut(f, area)).Quantized(steps), steps, f.Max, at.X-area.X, at.Y-area.Y)
}
