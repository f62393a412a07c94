package compression

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Side is the side of a JPEG block, and LevelShift what is subtracted from its pixels.
const Side, LevelShift = 8, 128

// Steps is a quantization table Q(u, v), row by row.
type Steps [Side * Side]int

// StepsAt returns the luminance table of ITU-T T.81, K.1, scaled to a quality
// from 1 to 100 as libjpeg does: by 50/quality below 50 and by 2 − quality/50
// from there on, in whole percent, with each step kept within 1..255.
func StepsAt(quality int) Steps {
	steps := Steps{
		16, 11, 10, 16, 24, 40, 51, 61,
		12, 12, 14, 19, 26, 58, 60, 55,
		14, 13, 16, 24, 40, 57, 69, 56,
		14, 17, 22, 29, 51, 87, 80, 62,
		18, 22, 37, 56, 68, 109, 103, 77,
		24, 35, 55, 64, 81, 104, 113, 92,
		49, 64, 78, 87, 103, 121, 120, 101,
		72, 92, 95, 98, 112, 100, 103, 99,
	}
	for i, step := range steps {
		steps[i] = min(max((step*ScaleAt(quality)+50)/100, 1), 255)
	}
	return steps
}

// ScaleAt returns the percentage by which [StepsAt] scales the table of quality 50.
func ScaleAt(quality int) int {
	if quality < 50 {
		return 5000 / quality
	}
	return 200 - 2*quality
}

// At returns the step of the coefficient in row x and column y of a picture of blocks.
func (s *Steps) At(x, y int) float64 { return float64(s[x%Side*Side+y%Side]) }

// tiled returns Side rows of a width, with the value of each column's step.
func (s *Steps) tiled(cols int, value func(step float64) float64) *raster.Image {
	block := raster.FromFunc(Side, Side, 255, func(u, v int) float64 { return value(s.At(u, v)) })
	return block.Region(0, 0, Side, cols, raster.Wrap)
}

// Quantize returns coefficient/step to the nearest whole number, halves away from zero.
func Quantize(coefficient, step float64) float64 {
	// The DC coefficient is a multiple of 1/8, so exact halves are common, and must not depend on the last bit.
	whole := math.Floor(math.Abs(coefficient)/step + 0.5 + 1e-9)
	if coefficient < 0 {
		return 0 - whole
	}
	return whole
}

// Blocks is a grey picture as baseline JPEG sees it (ITU-T T.81, A.3).
type Blocks struct {
	// Pixels has 8 bits, and its last row and column are repeated to fill whole blocks.
	Pixels *raster.Image
	// Coefficients is the DCT of Pixels − 128.
	Coefficients *raster.Image

	rows, cols, top int
}

// NewBlocks transforms one plane of any depth.
func NewBlocks(f *raster.Image) *Blocks {
	scaled := f
	if f.Max != 255 {
		scaled = f.Map(func(r float64) float64 { return float64(raster.Level(r*255/f.Top(), 255)) })
		scaled.Max = 255
	}
	whole := func(n int) int { return (n + Side - 1) / Side * Side }
	pixels := scaled.Region(0, 0, whole(f.Rows), whole(f.Cols), raster.Replicate)
	vec.Round(pixels.Pix, pixels.Pix, 255)
	return &Blocks{Pixels: pixels, Coefficients: DCT(pixels.Affine(-LevelShift, 1), Side), rows: f.Rows, cols: f.Cols, top: f.Max}
}

// Quantized returns [Quantize] of every coefficient.
func (b *Blocks) Quantized(steps Steps) *raster.Image {
	// The offset exceeds every coefficient. Float32 cannot tell the side of a half from nearer than doubt.
	const offset, doubt = 2048, 0.003
	quantized := b.Coefficients.Blank()
	inverses := steps.tiled(quantized.Cols, func(step float64) float64 { return 1 / step })
	ratio, rest := make([]float32, quantized.Cols), make([]float32, quantized.Cols)
	cosines := mixer{weights: Cosine, matrices: map[int][]float64{}}.matrix(Side)
	for x := range quantized.Rows {
		row := quantized.Row(x)
		vec.Multiply(ratio, b.Coefficients.Row(x), inverses.Row(x%Side))
		vec.Affine(row, ratio, offset, 1, 0)
		vec.Round(row, row, 2*offset)
		vec.Affine(row, row, -offset, 1, 0)
		vec.WeightedSum(rest, []vec.Term{{Samples: ratio, Weight: 1}, {Samples: row, Weight: -1}})
		if low, high := vec.Range(rest); low > doubt-0.5 && high < 0.5-doubt {
			continue
		}
		for y, r := range rest {
			if r <= doubt-0.5 || r >= 0.5-doubt {
				row[y] = float32(Quantize(b.precise(x, y, cosines), steps.At(x, y)))
			}
		}
	}
	return quantized
}

// precise works out one coefficient in float64.
func (b *Blocks) precise(x, y int, cosines []float64) (sum float64) {
	u, v := x%Side, y%Side
	for s := range Side {
		across := 0.0
		for t, r := range b.Pixels.Row(x - u + s)[y-v:][:Side] {
			across += float64(r-LevelShift) * cosines[v*Side+t]
		}
		sum += across * cosines[u*Side+s]
	}
	return sum
}

// Decode multiplies by the steps, takes the inverse DCT and adds 128. The result
// has the size and depth of the first picture, and is neither rounded nor clipped.
func (b *Blocks) Decode(quantized *raster.Image, steps Steps) *raster.Image {
	t, factors := quantized.Blank(), steps.tiled(quantized.Cols, func(step float64) float64 { return step })
	for x := range t.Rows {
		vec.Multiply(t.Row(x), quantized.Row(x), factors.Row(x%Side))
	}
	g := InverseDCT(t, Side)
	vec.Affine(g.Pix, g.Pix, LevelShift, float32(b.top)/255, 0)
	if g.Rows != b.rows || g.Cols != b.cols {
		g = g.Region(0, 0, b.rows, b.cols, raster.Zero)
	}
	g.Max = b.top
	return g
}

// JPEG returns what is left of each channel after it is stored as a grey JPEG.
func JPEG(f *raster.Image, quality int) *raster.Image {
	g, steps := f.Blank(), StepsAt(quality)
	for c := range f.Channels {
		b := NewBlocks(f.Plane(c))
		copy(g.Plane(c).Pix, b.Decode(b.Quantized(steps), steps).Pix)
	}
	return g
}
