package pixels

import (
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

// logic is an operation on two binary images. On 0 and 1 it equals one + a·A + b·B + both·A·B.
type logic struct {
	id, label, formula string
	one, a, b, both    float64
}

var logics = []logic{
	{"a", "A", "A", 0, 1, 0, 0},
	{"not", "NOT A", "not A", 1, -1, 0, 0},
	{"and", "A AND B", "A and B", 0, 0, 0, 1},
	{"or", "A OR B", "A or B", 0, 1, 1, -1},
	{"xor", "A XOR B", "A != B", 0, 1, 1, -2},
	{"minus", "A AND NOT B", "A and not B", 0, 1, 0, -1},
}

func (l logic) at(A, B float64) float64 { return l.one + l.a*A + l.b*B + l.both*A*B }

func (l logic) of(A, B *raster.Image) *raster.Image {
	return raster.Mix(1, raster.Mix(l.a, A, l.b, B), l.both, raster.Multiply(nil, A, B)).Affine(l.one, 1)
}

func (l logic) table() figure.Panel {
	grid := figure.Grid{Corner: `A \ B`, RowLabels: []string{"0", "1"}, ColLabels: []string{"0", "1"}}
	grid.Values = [][]float64{{l.at(0, 0), l.at(0, 1)}, {l.at(1, 0), l.at(1, 1)}}
	return figure.Panel{ID: "truth", Title: figure.Textf("Truth table of %s", l.label), Content: grid}
}

func arithmeticMask() *figure.Figure {
	picture := figure.Picture{Default: "coins", MaxSide: 1024}
	choice := figure.Choice{ID: "logic", Label: "Mask m", Default: "and"}
	for _, l := range logics {
		choice.Options = append(choice.Options, figure.Option{Value: l.id, Label: l.label})
	}
	level := tones.LevelSlider("level", "B: levels from k", 115)
	down := figure.Slider{ID: "down", Label: "Disc A", Unit: "% down", Max: 100, Step: 1, Default: 55}
	across := figure.Slider{ID: "across", Label: "Disc A", Unit: "% across", Max: 100, Step: 1, Default: 55}
	return &figure.Figure{
		ID:       "mask",
		Title:    "Build a mask, and multiply by it",
		Controls: []figure.Control{picture, choice, level, down, across},
		Columns:  3,
		Aspect:   1.4,
		Tries:    []figure.Try{arithmeticXOR},
		Run: func(in *figure.Input) figure.Result {
			f, l := picture.Get(in), logics[choice.Index(in)]
			k, radius := tones.LevelOf(in, level, f), min(f.Rows, f.Cols)/3
			x0, y0, handle := show.DragPercent(in, down, across, f.Rows-1, f.Cols-1)
			A := figure.Memo(in, "disc", func() *raster.Image { return discOf(f, x0, y0, radius) }, f, x0, y0)
			B := figure.Memo(in, "bright", func() *raster.Image {
				bright := point.Curve(func(r float64) float64 { return bit(r >= k) }).Apply(f)
				bright.Max = 1
				return bright
			}, f, k)
			m := l.of(A, B)
			disc := computed("disc", "Set A: drag the disc", A, func(x, y int) (float64, []string) {
				squared := (x-x0)*(x-x0) + (y-y0)*(y-y0)
				a := bit(squared <= radius*radius)
				return a, []string{
					figure.Textf("A is 1 where the squared distance from (%d, %d) is at most %d.", x0, y0, radius*radius),
					figure.Textf("Here it is %d, so A = **%v**.", squared, a),
				}
			})
			disc.Handles = []figure.Handle{handle}
			combine := func(x, y int) (float64, []string) {
				v := l.at(A.At(x, y), B.At(x, y))
				return v, oneLine("A = %v and B = %v, so m = %s = **%v**", A.At(x, y), B.At(x, y), l.label, v)
			}
			return figure.Result{
				Panels: []figure.Panel{
					disc,
					computed("bright", "Set B: the bright pixels", B, func(x, y int) (float64, []string) {
						b := bit(f.At(x, y) >= k)
						return b, oneLine("B is 1 where f ≥ %v. Here f = %v, so B = **%v**.", k, f.At(x, y), b)
					}, "input"),
					computed("mask", figure.Textf("Mask m = %s", l.label), m, combine, "disc", "bright"),
					l.table(), inputPanel(f),
					show.Main(computed("result", "Product g = f·m", raster.Multiply(nil, f, m), func(x, y int) (float64, []string) {
						v, lines := combine(x, y)
						return f.At(x, y) * v, append(lines, figure.Textf("g = f·m = %v × %v = **%v**", f.At(x, y), v, f.At(x, y)*v))
					}, "input", "mask")),
				},
				Readouts: []figure.Readout{{ID: "kept", Label: "Pixels in the mask", Value: explain.Percent(m.Mean())}},
				Steps:    typed("A = (x - %s)^2 + (y - %s)^2 <= %s^2\nB = f >= %s\ng = f * ("+l.formula+")", float64(x0), float64(y0), float64(radius), k),
			}
		},
	}
}

func bit(set bool) float64 {
	if set {
		return 1
	}
	return 0
}
