package compression

import (
	"math"

	"pixelwave/engine/compression"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/blocks"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

var jpegLesson = &figure.Lesson{
	ID:    "jpeg",
	Title: "The DCT and JPEG",
	Goal:  "Take one block through every step of JPEG, and explain what a lower quality saves and what it damages.",
	Topic: "Image compression: block transform coding",
	Terms: []string{
		"discrete cosine transform", "dct2", "jpg", "lossy", "basis images", "quantization table", "quantisation", "normalization array",
		"zigzag", "EOB", "blocking", "ringing", "artifacts", "energy compaction", "zonal coding", "rate", "fidelity",
	},
	Figures: []*figure.Figure{jpegBasis(), jpegTransform(), jpegBlock(), jpegByHand(), jpegQuality(), jpegAgainstDFT()},
	Cover:   figure.Cover{Figure: "basis", Name: "all"},
}

const side = compression.Side

var indices = []string{"0", "1", "2", "3", "4", "5", "6", "7"}

func basisAt(u, v, x, y int) float64 {
	return compression.Cosine(u, x, side) * compression.Cosine(v, y, side)
}

func explainBasis(u, v, x, y int) figure.Explanation {
	down, across := compression.Cosine(u, x, side), compression.Cosine(v, y, side)
	return explain.Worked(down*across,
		figure.Textf("This is pixel (x, y) = (%d, %d) of the basis image (u, v) = (%d, %d).", x, y, u, v),
		figure.Textf("Down: α(%d)·cos(%d × %dπ/16) = %v. Across: α(%d)·cos(%d × %dπ/16) = %v.", u, 2*x+1, u, down, v, 2*y+1, v, across),
		figure.Textf("s = %v × %s = **%v**", down, explain.Operand(across), down*across))
}

func jpegBasis() *figure.Figure {
	// White lines separate the basis images.
	const pitch, white = side + 2, 0.25
	down := figure.Slider{ID: "u", Label: "Frequency down, u", Max: side - 1, Step: 1, Default: 1}
	across := figure.Slider{ID: "v", Label: "Frequency across, v", Max: side - 1, Step: 1, Default: 2}
	return &figure.Figure{
		ID:       "basis",
		Title:    "The 64 basis images of the DCT",
		Controls: []figure.Control{down, across},
		Columns:  3,
		Probe:    &figure.Probe{Name: "one", X: 1, Y: 3},
		Run: func(in *figure.Input) figure.Result {
			u, v := down.Int(in), across.Int(in)
			all := figure.Memo(in, "all", func() *raster.Image {
				return raster.FromFunc(side*pitch-2, side*pitch-2, 1, func(x, y int) float64 {
					if x%pitch >= side || y%pitch >= side {
						return white
					}
					return basisAt(x/pitch, y/pitch, x%pitch, y%pitch)
				})
			})
			area := raster.Rect{X: u * pitch, Y: v * pitch, Rows: side, Cols: side}
			var cosines []figure.Series
			for i, frequency := range []int{u, v} {
				ink := []figure.Ink{figure.Accent, figure.Second}[i]
				samples := show.Discrete([]string{"down", "across"}[i], figure.Line, ink, 0, side, func(x int) float64 { return compression.Cosine(frequency, x, side) })
				cosines = append(cosines, samples, figure.Series{Style: figure.Dots, Ink: ink, Y: samples.Y})
			}
			return figure.Result{Panels: []figure.Panel{
				{
					ID: "all", Title: "All 64: u counts down, and v across", Marks: []figure.Mark{show.Box(area, figure.Second)},
					Content: figure.Image{Data: all, Display: figure.Signed, Low: -white, High: white},
					Explain: func(at figure.Pixel) figure.Explanation {
						if at.X%pitch >= side || at.Y%pitch >= side {
							return explain.Worked(white, "This is the white line between two basis images.")
						}
						return explainBasis(at.X/pitch, at.Y/pitch, at.X%pitch, at.Y%pitch)
					},
				},
				{
					ID: "one", Title: figure.Textf("The basis image (%d, %d)", u, v), Main: true,
					Content: figure.Image{Data: blocks.Cut(all, area), Display: figure.Signed, Low: -white, High: white, Unzoomed: true},
					Explain: func(at figure.Pixel) figure.Explanation { return explainBasis(u, v, at.X, at.Y) },
				},
				{ID: "cosines", Title: "The two cosines that are multiplied", Content: figure.Plot{
					X: figure.Axis{Label: "position x or y", Max: side - 1}, Y: figure.Axis{Label: "value", Min: -0.55, Max: 0.55}, Series: cosines,
				}},
			}}
		},
	}
}

func jpegTransform() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	return &figure.Figure{
		ID:       "transform",
		Title:    "Transform every block of a picture",
		Controls: []figure.Control{picture},
		Columns:  3,
		View:     figure.View{Zoom: 8, X: 0.25, Y: 0.5},
		Probe:    &figure.Probe{Name: "dct", X: 128, Y: 257},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			t, reach := compression.DCT(f, side), float64((f.Max+1)/4)
			sizes := meanSizes(t)
			return figure.Result{
				Steps: []ops.Step{{Op: "dct", Params: map[string]any{"block": float64(side)}}},
				Panels: []figure.Panel{
					show.Original("Image f", f).Named("input"),
					{
						ID: "dct", Title: "The DCT of each 8 × 8 block", Main: true, Note: "Each block starts with its DC coefficient.",
						Content: figure.Image{Data: t, Display: figure.Signed, Low: -reach, High: reach},
						Explain: func(at figure.Pixel) figure.Explanation {
							e, box := blocks.ExplainDCT(f, side, at), []figure.Mark{show.Box(blocks.Around(f, side, at.X, at.Y), figure.Third)}
							e.Marks = map[string][]figure.Mark{"input": box, "dct": box}
							return e
						},
					},
					{ID: "sizes", Title: "Mean of |T(u, v)| over all blocks", Content: coefficientGrid(sizes)},
				},
			}
		},
	}
}

// meanSizes returns the mean absolute value of each coefficient, over the blocks that have it.
func meanSizes(t *raster.Image) *raster.Image {
	return raster.FromFunc(side, side, t.Max, func(u, v int) float64 {
		sum, count := 0.0, 0.0
		for x := u; x < t.Rows; x += side {
			for y, row := v, t.Row(x); y < len(row); y += side {
				sum, count = sum+math.Abs(float64(row[y])), count+1
			}
		}
		return sum / max(count, 1)
	})
}
