package together

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func compareChains() *figure.Figure {
	first := benchChain
	second := figure.Chain{
		ID: "other", Label: "Chain B", Default: "noise-salt-pepper density:0.1~box size:3~unsharp k:1.5 size:5",
	}
	first.Label = "Chain A"
	duplicate := figure.Button{Label: "Copy A to B", Do: func(in *figure.Input) figure.Settings {
		return figure.Settings{second.ID: figure.SpellChain(first.Get(in))}
	}}
	homework := figure.Presets{Label: "Spatial (A) and frequency domain (B)"}
	for _, method := range sharpeners {
		homework.Options = append(homework.Options, figure.Preset{
			Label: method.name, Set: figure.Settings{first.ID: method.space, second.ID: method.frequency},
		})
	}
	return &figure.Figure{
		ID:       "compare",
		Title:    "Compare two chains",
		Controls: []figure.Control{benchPicture, homework, duplicate, benchDisplay, first, second},
		Columns:  3,
		Tries:    []figure.Try{workbenchTwoDomains},
		Run: func(in *figure.Input) figure.Result {
			f, display := benchPicture.Get(in), chosenDisplay(in)
			a, b := chain.Apply(in, "A", f, first.Get(in)), chain.Apply(in, "B", f, second.Get(in))
			panelA, panelB := a.Panel("Result A", display).Named("a"), b.Panel("Result B", display).Named("b")
			panelA.Main, panelA.Note, panelB.Note = true, a.Describe(), b.Describe()
			g, h := panelA.Content.(figure.Image).Data, panelB.Content.(figure.Image).Data
			difference, readouts := explain.Lines("Only one of the two is CMYK, so they cannot be subtracted."), []figure.Readout(nil)
			if p, q := a.Result(), b.Result(); p.Bounds() != q.Bounds() {
				difference = explain.Lines(figure.Textf("A has %d rows and %d columns.", p.Rows, p.Cols),
					figure.Textf("B has %d rows and %d columns.", q.Rows, q.Cols), "Images of different sizes cannot be subtracted.")
			} else if g.Rows == h.Rows {
				difference, readouts = differencePanel("A", g, "B", h)
			}
			return figure.Result{
				Panels: []figure.Panel{
					panelA, panelB, difference.Named("difference"),
					{ID: "chain-a", Content: figure.Editor{Control: first.ID}}, {ID: "chain-b", Content: figure.Editor{Control: second.ID}},
				},
				Readouts: slices.Concat(problems(a), problems(b), readouts, []figure.Readout{
					psnrReadout("psnr-a", "PSNR, A against the picture", f, a.Result()),
					psnrReadout("psnr-b", "PSNR, B against the picture", f, b.Result()),
				}),
				Steps: a.Steps(),
				Sheet: true,
			}
		},
	}
}

// differencePanel shows g − h for two equally sized images, and measures it.
// A grey image is compared with each channel of a colour one.
func differencePanel(nameG string, g *raster.Image, nameH string, h *raster.Image) (figure.Panel, []figure.Readout) {
	g, h = withChannels(g, h.Channels), withChannels(h, g.Channels)
	difference := raster.Mix(1, g, -1, h)
	panel := figure.Panel{
		ID: "difference", Title: nameG + " − " + nameH, Content: figure.Image{Data: difference, Display: figure.Signed},
		Explain: func(at figure.Pixel) figure.Explanation {
			a, b := explain.Sample(g, at), explain.Sample(h, at)
			return explain.Worked(a-b, figure.Textf("%s − %s = %v − %s = **%v**", nameG, nameH, a, explain.Operand(b), a-b),
				"Mid-grey means that they agree.")
		},
	}
	return panel, []figure.Readout{
		{ID: "largest", Label: "Largest difference", Value: figure.Number(show.Largest(difference))},
		{ID: "rms", Label: "Root mean square", Value: figure.Number(math.Sqrt(raster.MSE(g, h)))},
		psnrReadout("psnr-between", "PSNR between them", g, h),
	}
}

func withChannels(f *raster.Image, channels int) *raster.Image {
	if f.Channels == 1 && channels == 3 {
		return raster.Stack(f, f, f)
	}
	return f
}
