package shapes

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/shapes"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

var thresholdingLesson = &figure.Lesson{
	ID:    "thresholding",
	Title: "Thresholds and regions",
	Goal:  "Let the histogram choose a threshold, and know what to use when one threshold is not enough.",
	Topic: "Image segmentation: thresholding, region growing and clustering",
	Terms: []string{
		"segmentation", "global threshold", "iterative threshold", "isodata", "Otsu", "graythresh", "between-class variance", "separability",
		"bimodal", "adaptive threshold", "local threshold", "uneven illumination", "region growing", "seed", "k-means", "clustering",
	},
	Figures: []*figure.Figure{
		thresholdingIterate(), thresholdingTable(), thresholdingOtsu(), thresholdingLocal(), thresholdingGrow(), thresholdingClusters(),
	},
	Cover: figure.Cover{Figure: "k-means", Name: "result"},
}

func verticalAt(x float64, label string, ink figure.Ink) figure.Mark {
	return figure.Mark{Shape: figure.AtX, X: x, Label: label, Ink: ink}
}

// splitPlots are a picture's histogram, and its between-class variance at each threshold.
func splitPlots(h segmentation.Histogram, top int) (histogram, variance figure.Panel) {
	bars, curve := figure.Series{Style: figure.Bars, Ink: figure.Muted}, figure.Series{}
	splits, counted := h.Splits(), 0.0
	// A deep picture's levels share 256 points.
	for i, every := 0, (len(splits)+255)/256; i < len(splits); i += every {
		s := splits[min(i+every, len(splits))-1]
		bars.X, bars.Y = append(bars.X, s.T), append(bars.Y, s.P1()-counted)
		curve.X, curve.Y, counted = bars.X, append(curve.Y, s.Between()), s.P1()
	}
	plot := func(id, title, x, y string, series figure.Series) figure.Panel {
		return figure.Panel{ID: id, Title: title, Content: figure.Plot{
			X: tones.HistogramAxis(x, top), Y: figure.Axis{Label: y}, Series: []figure.Series{series},
		}}
	}
	return plot("histogram", "Normalized histogram", "level i", "probability", bars),
		plot("variance", "Between-class variance", "threshold k", "variance", curve)
}

func thresholdingOtsu() *figure.Figure {
	picture := sample("cell")
	own, noise := levelSlider("own", "Your threshold", 60, 255), levelSlider("noise", "Noise, standard deviation", 0, 60)
	return &figure.Figure{
		ID:       "otsu",
		Title:    "Otsu’s threshold and your own",
		Controls: []figure.Control{picture, own, noise},
		Columns:  6,
		Aspect:   0.7,
		Tries:    []figure.Try{thresholdingNoise},
		Run: func(in *figure.Input) figure.Result {
			d := in.Draft(picture.Get(in), 256)
			noisy := windows.AddNoise(in, "", d.Image, windows.Noise{Sigma: noise.Get(in)})
			f := noisy.Image
			out := figure.Memo(in, "otsu", func() figure.Result {
				h := segmentation.NewHistogram(f)
				best, separability := h.Otsu(), 0.0
				if best.Between() > 0 {
					separability = best.Between() / h.Variance()
				}
				histogram, variance := splitPlots(h, f.Max)
				histogram.Marks = []figure.Mark{verticalAt(best.T, "Otsu", figure.Second)}
				variance.Marks = histogram.Marks
				histogram.Handles = []figure.Handle{figure.DragX(own).Scaled(f.Top()/255, 1)}
				variance.Handles = histogram.Handles
				return figure.Result{
					Panels: []figure.Panel{computed("result", "Otsu’s threshold", segmentation.Above(f, best.T), shapes.Otsu(f)), histogram, variance},
					Readouts: []figure.Readout{
						readout("k", "Otsu’s threshold", best.T), readout("iterative", "Iterative threshold", h.Iterative().T),
						{ID: "separability", Label: "Separability η", Value: figure.Rounded(separability, 2)},
					},
					Steps: noisy.Steps(step("otsu", nil)),
				}
			}, f)
			t := inLevels(in, own, f)
			named := func(id string) figure.Panel { return *figure.Find(out.Panels, id) }
			out.Panels = []figure.Panel{
				spanning(2, enlarged(d, noisy.Panel("Image f"))), spanning(2, show.Main(enlarged(d, named("result")))),
				spanning(2, enlarged(d, computed("own", "Your threshold", segmentation.Above(f, t), shapes.Global(f, t)))),
				spanning(3, named("histogram")), spanning(3, named("variance")),
			}
			return out
		},
	}
}

// enlarged brings a panel that shows a draft back to the size of the picture.
func enlarged(d figure.Draft, p figure.Panel) figure.Panel {
	image := p.Content.(figure.Image)
	image.Data = d.Whole(image.Data)
	p.Content = image
	return p
}

func thresholdingLocal() *figure.Figure {
	picture := sample("text")
	size, offset := oddSlider("window", "Window size", 25, 151), levelSlider("offset", "Offset c", 8, 40)
	offset.Min = -40
	shadow := figure.Slider{ID: "shadow", Label: "Light lost at the right edge", Unit: "%", Max: 90, Step: 1, Default: 50}
	return &figure.Figure{
		ID:       "local",
		Title:    "One threshold for each pixel",
		Controls: []figure.Control{picture, size, offset, shadow},
		Columns:  2,
		Aspect:   2.4,
		Tries:    []figure.Try{thresholdingNoOffset},
		Run: func(in *figure.Input) figure.Result {
			clean, lost, n, c := picture.Get(in), shadow.Get(in)/100, size.Int(in), inLevels(in, offset, picture.Get(in))
			d := in.Draft(clean, 300)
			light := func(y int) float64 { return 1 - lost*float64(y)/float64(max(d.Image.Cols-1, 1)) }
			stages := figure.Memo(in, "lit", func() [2]*raster.Image {
				row := raster.FromFunc(1, d.Image.Cols, 1, func(_, y int) float64 { return light(y) })
				f := raster.Multiply(nil, d.Image, row.Region(0, 0, d.Image.Rows, row.Cols, raster.Replicate)).Rounded()
				return [2]*raster.Image{f, segmentation.Otsu(f)}
			}, d.Image, lost)
			f := stages[0]
			mean := windows.BoxMean(f, n, raster.Replicate)
			mean.Symbol = "m"
			g := segmentation.Local(f, d.Size(n), c)
			return figure.Result{
				Panels: []figure.Panel{
					computed(windows.InputID, "Unevenly lit image f", d.Whole(f), func(at figure.Pixel) figure.Explanation {
						r, gain := clean.At(at.X, at.Y), float64(float32(light(at.Y)))
						level := float64(raster.Level(float64(float32(r*gain)), f.Max))
						return explain.Worked(level, figure.Textf("The picture has %v here, and this column gets %s of the light.", r, explain.Percent(gain)),
							figure.Textf("%v × %v = %v, which is stored as **%v**.", r, gain, r*gain, level))
					}),
					computed("global", "Otsu’s global threshold", d.Whole(stages[1]), shapes.Otsu(f)),
					computed("mean", "Local mean m", d.Whole(spatial.Box(f, d.Size(n), raster.Replicate)), mean.Explain),
					show.Main(computed("result", "Local threshold m − c", d.Whole(g), shapes.Local(f, n, c))),
				},
				Readouts: []figure.Readout{{ID: "black", Label: "Black pixels in the result", Value: explain.Percent(1 - g.Mean()/g.Top())}},
				From:     f,
				Steps:    []ops.Step{step("local-threshold", params{"size": float64(n), "offset": c})},
			}
		},
	}
}

func thresholdingGrow() *figure.Figure {
	picture, tolerance := sample("camera"), levelSlider("tolerance", "Tolerance", 25, 128)
	down := figure.Slider{ID: "seed-x", Label: "Seed", Unit: "% down", Max: 100, Step: 0.1, Default: 55}
	across := figure.Slider{ID: "seed-y", Label: "Seed", Unit: "% across", Max: 100, Step: 0.1, Default: 20}
	connectivity := connectivityChoice("connectivity", "8")
	return &figure.Figure{
		ID:       "grow",
		Title:    "Grow a region from a seed",
		Controls: []figure.Control{picture, tolerance, connectivity, down, across},
		Run: func(in *figure.Input) figure.Result {
			f, neighbors := picture.Get(in), connectivityOf(in, connectivity)
			x, y, handle := show.DragPercent(in, down, across, f.Rows-1, f.Cols-1)
			seed, t := f.At(x, y), inLevels(in, tolerance, f)
			input := windows.Input("Image f with the seed", f)
			input.Handles = []figure.Handle{handle}
			g := segmentation.Grow(f, x, y, t, neighbors)
			return figure.Result{
				Panels: []figure.Panel{
					input,
					computed("similar", "All similar pixels", segmentation.Similar(f, seed, t), func(at figure.Pixel) figure.Explanation {
						return shapes.Similar(f.At(at.X, at.Y), seed, t, f.Max)
					}),
					show.Main(computed("result", "The grown region", g, shapes.Grow(f, x, y, t, neighbors))),
				},
				Readouts: []figure.Readout{readout("seed", "Level of the seed", seed), readout("area", "Pixels in the region", whitePixels(g))},
				Steps:    []ops.Step{step("grow-region", params{"x": float64(x), "y": float64(y), "tolerance": t, "connectivity": float64(neighbors)})},
			}
		},
	}
}

func thresholdingClusters() *figure.Figure {
	const mostRounds, mostDots = 20, 250
	picture := figure.Picture{Default: "coffee", Channels: figure.Color, MaxSide: 240}
	k, round := whole("clusters", "Clusters K", 4, 2, 10), stepper("k-round", "Round", 8, 1, mostRounds)
	return &figure.Figure{
		ID:       "k-means",
		Title:    "Group the pixels by colour",
		Controls: []figure.Control{picture, k, round},
		Aspect:   1.2,
		Run: func(in *figure.Input) figure.Result {
			d := in.Draft(picture.Get(in), 48)
			f := d.Image
			rounds := figure.Memo(in, "rounds", func() *[]segmentation.Clusters {
				return &[]segmentation.Clusters{segmentation.KMeans(f, k.Int(in), 1)}
			}, f, k.Int(in))
			for len(*rounds) < round.Int(in) {
				*rounds = append(*rounds, segmentation.Cluster(f, (*rounds)[len(*rounds)-1].Means))
			}
			c := (*rounds)[round.Int(in)-1]
			pixels := figure.Series{Label: "some pixels", Style: figure.Dots, Ink: figure.Muted}
			for i := 0; i < len(c.Members); i += len(c.Members)/mostDots | 1 {
				color := segmentation.ColorAt(f, i)
				pixels.X, pixels.Y = append(pixels.X, color[0]), append(pixels.Y, color[2])
			}
			plot := figure.Panel{ID: "colors", Title: "Colours and cluster means", Content: figure.Plot{
				X: tones.LevelAxis("red", f.Max), Y: tones.LevelAxis("blue", f.Max), Series: []figure.Series{pixels},
			}}
			for j, mean := range c.Means {
				plot.Marks = append(plot.Marks, figure.Mark{Shape: figure.Dot, X: mean[0], Y: mean[2], Label: figure.Textf("%d", j+1), Ink: figure.Second})
			}
			return figure.Result{
				Panels: []figure.Panel{
					windows.Input("Image f", picture.Get(in)),
					show.Main(computed("result", "Each pixel in its cluster’s mean", d.Whole(c.Paint(f)), shapes.Clusters(f, c))), plot,
				},
				Readouts: []figure.Readout{{ID: "error", Label: "Mean squared distance", Value: figure.Rounded(c.Error, 0)}},
				Steps:    []ops.Step{step("k-means", params{"k": k.Get(in), "rounds": round.Get(in)})},
			}
		},
	}
}
