package color

import (
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/colors"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

const equalizeIntensity = `hsi = to_hsi(f)
g = from_hsi(merge(channel(hsi, 0), channel(hsi, 1), equalize(channel(hsi, 2))))`

func processingEqualize() *figure.Figure {
	picture := colorPicture("cat")
	slip := figure.Switch{ID: "separately", Label: "Equalize R, G and B separately", Slip: true}
	return &figure.Figure{
		ID:       "equalize",
		Title:    "Equalize a colour picture",
		Controls: []figure.Control{picture, slip},
		Columns:  6,
		Aspect:   0.8,
		Probe:    &figure.Probe{Name: "result", X: 80, Y: 230},
		Tries:    []figure.Try{processingEachChannel},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			split := splitIntensity(in, f)
			curve := tones.Equalizing(histogram.Counts(split.intensity()))
			result := split.panel("result", "Intensity equalized", histogram.Equalize(split.intensity()),
				func(at figure.Pixel) (float64, []string) { return curve.Work(explain.Sample(split.intensity(), at)) })
			result.Main = true
			pictures := []figure.Panel{windows.Input("Image f", f), result}
			plots := []figure.Panel{
				tones.Histogram("before", "Histograms of f", "r", f),
				tones.Histogram("after", "Histograms, intensity equalized", "s", result.Content.(figure.Image).Data),
			}
			if slip.Get(in) {
				wrong := eachChannelEqualized(f)
				plot := tones.Histogram("slip-histogram", "Histograms, channels equalized", "s", wrong.Content.(figure.Image).Data)
				plot.Slip = true
				pictures, plots = append(pictures, wrong), append(plots, plot)
			}
			var histograms []*figure.Panel
			for i := range plots {
				histograms = append(histograms, &plots[i])
			}
			shareScale(histograms...)
			panels := slices.Concat(pictures, plots)
			for i := range panels {
				panels[i].Span = 6 / len(plots)
			}
			return figure.Result{Panels: panels, Steps: []ops.Step{{Op: "formula", Params: map[string]any{"source": equalizeIntensity}}}}
		},
	}
}

func eachChannelEqualized(f *raster.Image) figure.Panel {
	curves := make([]tones.Curve, f.Channels)
	for c := range curves {
		curves[c] = tones.Equalizing(histogram.Counts(f.Plane(c)))
	}
	return figure.Panel{
		ID: "slip", Title: "Each channel equalized", Slip: true, Content: figure.Image{Data: histogram.Equalize(f)},
		Explain: func(at figure.Pixel) figure.Explanation {
			p := colorspace.At(f, at.X, at.Y)
			after := colorspace.RGB{R: curves[0].T(p.R), G: curves[1].T(p.G), B: curves[2].T(p.B)}
			s, lines := curves[at.Channel].Work(explain.Sample(f, at))
			return figure.Explanation{Result: s, Parts: []figure.Panel{
				colors.RGBSwatch("Before", p, f.Max), explain.Lines(lines...), colors.RGBSwatch("After", after, f.Max),
			}}
		},
	}
}

func processingSmooth() *figure.Figure {
	picture := colorPicture("coffee")
	side := figure.Slider{ID: "window", Label: "Window side n", Unit: "pixels", Min: 3, Max: 41, Step: 2, Default: 15}
	slip := figure.Switch{ID: "hue", Label: "Smooth H, S and I as three grey images", Slip: true}
	return &figure.Figure{
		ID:       "smooth",
		Title:    "Smooth a colour picture",
		Controls: []figure.Control{picture, side, slip},
		Columns:  2,
		Aspect:   1.5,
		View:     figure.View{Zoom: 2, X: 0.5, Y: 0.55},
		Probe:    &figure.Probe{Name: "result", X: 200, Y: 340},
		Tries:    []figure.Try{processingSmoothedHue},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			split := splitIntensity(in, f)
			// smoothed applies finish to the box mean, which in a drag is a draft's.
			smoothed := func(g *raster.Image, finish func(*raster.Image) *raster.Image) *raster.Image {
				d := in.DraftInView(g, 192, size/2)
				return d.Whole(finish(spatial.Box(d.Image, d.Size(size), raster.Replicate)))
			}
			asItIs := func(g *raster.Image) *raster.Image { return g }
			mean := func(channel int, at figure.Pixel) float64 {
				return split.hsi.Plane(channel).Region(at.X-size/2, at.Y-size/2, size, size, raster.Replicate).Mean()
			}
			panels := []figure.Panel{
				windows.Input("Image f", f),
				{
					ID: "result", Title: "R, G and B smoothed", Main: true,
					Content: figure.Image{Data: smoothed(f, asItIs)}, Explain: windows.BoxMean(f, size, raster.Replicate).Explain,
				},
				split.panel("intensity", "Only the intensity smoothed", smoothed(split.intensity(), asItIs), func(at figure.Pixel) (float64, []string) {
					return mean(2, at), []string{
						figure.Textf("The mean of I in the %d × %d window is **%v**.", size, size, mean(2, at)), "H and S are kept.",
					}
				}),
			}
			if slip.Get(in) {
				panels = append(panels, figure.Panel{
					ID: "slip", Title: "H, S and I smoothed", Slip: true, Content: figure.Image{Data: smoothed(split.hsi, colorspace.FromHSI)},
					Explain: func(at figure.Pixel) figure.Explanation {
						e := colors.ExplainFromHSI(colorspace.HSI{H: mean(0, at), S: mean(1, at), I: mean(2, at)}, f.Max, at.Channel)
						e.Parts[0].Title, e.Marks = "Means in the window", windows.WindowMarks(at.X, at.Y, size, size)
						return e
					},
				})
			}
			return figure.Result{Panels: panels, Steps: []ops.Step{{Op: "box", Params: map[string]any{"size": float64(size)}}}}
		},
	}
}
