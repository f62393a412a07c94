package color

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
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
		Probe:    &figure.Probe{Name: "result", X: 128, Y: 158},
		Run: func(in *figure.Input) figure.Result {
			f, count := picture.Get(in), windows.NeighborCount(in)
			laplacian := windows.Linear{F: f, Kernel: spatial.LaplacianKernel(count), Symbol: "∇²f"}
			detail, reach := laplacian.Apply(), f.Top()*float64(count)/8
			sharpened := func(id, title string, weight float64) figure.Panel {
				return figure.Panel{
					ID: id, Title: title, Main: weight == 1, Slip: weight != 1, Content: figure.Image{Data: raster.Mix(weight, f, -1, detail)},
					Explain: func(at figure.Pixel) figure.Explanation {
						e, r := laplacian.Explain(at), weight*explain.Sample(f, at)
						return explain.Then(e, r-e.Result, figure.Textf("g_{%c} = %v − %s = **%v**",
							"RGB"[at.Channel], r, explain.Operand(e.Result), r-e.Result))
					},
				}
			}
			panels := []figure.Panel{
				windows.Input("Image f", f),
				{
					ID: "laplacian", Title: "Laplacian ∇²f",
					Content: figure.Image{Data: detail, Display: figure.Signed, Low: -reach, High: reach},
					Explain: laplacian.Explain,
				},
				sharpened("result", "Sharpened, f − ∇²f", 1),
			}
			if slip.Get(in) {
				panels = append(panels, sharpened("slip", "f + (f − ∇²f)", 2))
			}
			return figure.Result{
				Panels: panels, Steps: []ops.Step{{Op: "laplacian-sharpen", Params: map[string]any{"neighbors": float64(count)}}},
			}
		},
	}
}
