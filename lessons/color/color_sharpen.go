package color

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

func processingSharpen() *figure.Figure {
	picture := colorPicture("cat")
	slip := figure.Switch{ID: "as-blur", Label: "Treat ∇²f as a blurred image", Slip: true}
	return &figure.Figure{
		ID:       "sharpen",
		Title:    "Sharpen each channel",
		Controls: []figure.Control{picture, windows.Neighbors, slip},
		Aspect:   1.1,
		View:     figure.View{Zoom: 3, X: 0.38, Y: 0.38},
		Probe:    &figure.Probe{Panel: 2, X: 128, Y: 158},
		Tries: []figure.Try{{
			Do:  "Use ∇²f as the blur in unsharp masking",
			See: "The Laplacian is about 0 wherever the picture is smooth, so f − ∇²f is no mask: it is the whole picture. Adding it to f doubles the brightness.",
			Set: figure.Settings{"as-blur": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, count := picture.Get(in), windows.NeighborCount(in)
			laplacian := windows.Linear{F: f, Kernel: spatial.LaplacianKernel(count), Symbol: "∇²f"}
			detail, reach := laplacian.Apply(), f.Top()*float64(count)/8
			sharpened := func(title string, weight float64) figure.Panel {
				return figure.Panel{
					Title: title, Content: figure.Image{Data: raster.Mix(weight, f, -1, detail)},
					Explain: func(at figure.Pixel) figure.Explanation {
						e, r := laplacian.Explain(at), weight*explain.Sample(f, at)
						return explain.Then(e, r-e.Result, figure.Textf("In %s, g = %v − %s = **%v**",
							tones.RGB[at.Channel].Name, r, explain.Operand(e.Result), r-e.Result))
					},
				}
			}
			panels := []figure.Panel{
				windows.Input("Image f", f),
				{
					Title:   "The detail, ∇²f",
					Content: figure.Image{Data: detail, Display: figure.Signed, Low: -reach, High: reach},
					Explain: laplacian.Explain,
				},
				sharpened("Sharpened, f − ∇²f", 1),
			}
			panels[2].Main = true
			if slip.Get(in) {
				panels = append(panels, sharpened("f + (f − ∇²f)", 2))
				panels[3].Slip = true
			}
			return figure.Result{
				Panels: panels, Steps: []ops.Step{{Op: "laplacian-sharpen", Params: map[string]any{"neighbors": float64(count)}}},
			}
		},
	}
}
