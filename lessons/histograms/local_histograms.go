package histograms

import (
	"slices"

	"pixelwave/engine/histogram"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

var localLesson = &figure.Lesson{
	ID:    "local-histograms",
	Title: "Local histograms",
	Goal:  "Bring out detail that is too small to matter to the whole picture’s histogram, by equalizing within a window.",
	Terms: []string{
		"local equalization", "local equalisation", "adaptive histogram equalization", "AHE", "CLAHE", "sliding window", "tiles",
		"blocks", "checkerboard", "local statistics", "local mean", "local median", "hidden detail",
	},
	Figures: []*figure.Figure{localWindow(), localSliding(), localTiles(), localStatistics()},
}

// localBorder keeps the windows at the edge as varied as any other.
const localBorder = raster.Mirror

// localMaxSide keeps the widest window quick.
const localMaxSide = 1024

// patch is a rectangle of a picture with its own histogram.
type patch struct {
	raster.Rect
	samples *raster.Image
	counts  []int
}

func newPatch(f *raster.Image, area raster.Rect) patch {
	samples := f.Region(area.X, area.Y, area.Rows, area.Cols, localBorder)
	return patch{area, samples, histogram.Counts(samples)}
}

func windowAt(f *raster.Image, at figure.Pixel, size int) patch {
	return newPatch(f, raster.Rect{X: at.X - size/2, Y: at.Y - size/2, Rows: size, Cols: size})
}

// explanation shows the patch and its histogram, over just the levels that it
// uses and with one of them marked, beside the lines of arithmetic.
func (p patch) explanation(name string, marked []figure.Mark, result float64, lines ...string) figure.Explanation {
	low, high := p.samples.Range()
	first, last := raster.Level(low-1, p.samples.Max), raster.Level(high+1, p.samples.Max)
	bars := tones.HistogramSeries("", figure.Accent, p.counts[first:last+1])
	for i := range bars.X {
		bars.X[i] += float64(first)
	}
	return figure.Explanation{
		Result: result, Marks: map[string][]figure.Mark{windows.InputID: {show.Box(p.Rect, figure.Second)}},
		Parts: []figure.Panel{
			{Title: name + ", rescaled", Content: figure.Image{Data: p.samples, Display: figure.Rescaled}},
			{Title: "Its histogram", Marks: marked, Content: figure.Plot{
				X: figure.Axis{Label: "level r"}, Y: figure.Axis{Label: "p(r)"}, Series: []figure.Series{bars},
			}},
			explain.Lines(lines...),
		},
	}
}

// equalized explains level r by the patch's own CDF.
func (p patch) equalized(name string, r float64) figure.Explanation {
	s, lines := tones.Equalizing(p.counts).Work(r)
	return p.explanation(name, tones.LevelMark("r", r), s, lines...)
}

func slidingPanel(f *raster.Image, size int) figure.Panel {
	return figure.Panel{
		Title:   figure.Textf("Sliding, %d × %d", size, size),
		Content: figure.Image{Data: histogram.LocalEqualize(f, size, localBorder)},
		Explain: func(at figure.Pixel) figure.Explanation {
			return windowAt(f, at, size).equalized("Window", f.At(at.X, at.Y))
		},
	}
}

func localWindow() *figure.Figure {
	picture := figure.Picture{Default: "hidden", MaxSide: localMaxSide}
	side := figure.Slider{ID: "size", Label: "Window side", Unit: "pixels", Min: 3, Max: 101, Step: 2, Default: 41}
	return &figure.Figure{
		ID:       "window",
		Title:    "What is hidden in the dark squares?",
		Controls: []figure.Control{picture, side},
		Probe:    &figure.Probe{Panel: 2, X: 256, Y: 240},
		Tries: []figure.Try{{
			Do:  "Shrink the window to 5 × 5",
			See: "Only outlines are left. A window that fits inside a shape sees nothing but noise, and stretches that instead.",
			Set: figure.Settings{"size": "5"},
		}, {
			Do:  "Use it on the photograph",
			See: "The black coat shows its folds, buttons and pocket. The smooth sky turns to grain, and large areas lose their own brightness.",
			Set: figure.Settings{"image": "camera", "size": "71"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			global := figure.Memo(in, "global", func() figure.Panel {
				whole := newPatch(f, f.Bounds())
				return figure.Panel{
					Title: "Global equalization", Content: figure.Image{Data: histogram.Equalize(f)},
					Explain: func(at figure.Pixel) figure.Explanation { return whole.equalized("Image", f.At(at.X, at.Y)) },
				}
			}, f)
			local := slidingPanel(f, size)
			local.Main = true
			return figure.Result{
				Panels: []figure.Panel{windows.Input("Image f", f), global, local},
				Steps: []ops.Step{
					{Op: "local-equalize", Params: map[string]any{"size": float64(size), "border": string(localBorder)}},
				},
			}
		},
	}
}

func localTiles() *figure.Figure {
	picture := figure.Picture{Default: "coins", MaxSide: localMaxSide}
	side := figure.Slider{ID: "tile", Label: "Tile side", Unit: "pixels", Min: 9, Max: 101, Step: 2, Default: 51}
	return &figure.Figure{
		ID:       "tiles",
		Title:    "One histogram for each tile",
		Controls: []figure.Control{picture, side},
		Aspect:   1.2,
		Probe:    &figure.Probe{Panel: 1, X: 125, Y: 200},
		Tries: []figure.Try{{
			Do:  "Tile a smooth ramp",
			See: "Every tile runs from black to white, so a picture with no edges gains one at each seam. Away from the border the sliding window gives plain grey: each pixel is in the middle of its own window’s levels.",
			Set: figure.Settings{"image": "ramp"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			tiles := figure.Panel{
				Title: figure.Textf("Tiles, %d × %d", size, size), Main: true,
				Content: figure.Image{Data: histogram.EqualizeTiles(f, size)},
				Explain: func(at figure.Pixel) figure.Explanation {
					x, y := at.X/size*size, at.Y/size*size
					tile := raster.Rect{X: x, Y: y, Rows: min(size, f.Rows-x), Cols: min(size, f.Cols-y)}
					return newPatch(f, tile).equalized("Tile", f.At(at.X, at.Y))
				},
			}
			count := ((f.Rows + size - 1) / size) * ((f.Cols + size - 1) / size)
			return figure.Result{
				Panels: []figure.Panel{windows.Input("Image f", f), tiles, slidingPanel(f, size)},
				Readouts: []figure.Readout{
					{ID: "tiles", Label: "Histograms, with tiles", Value: figure.Textf("%d", count)},
					{ID: "windows", Label: "Histograms, sliding", Value: figure.Textf("%d", len(f.Pix))},
				},
			}
		},
	}
}

func localStatistics() *figure.Figure {
	picture := figure.Picture{Default: "text", MaxSide: localMaxSide}
	side := figure.Slider{ID: "statistics-size", Label: "Window side", Unit: "pixels", Min: 3, Max: 51, Step: 2, Default: 15}
	return &figure.Figure{
		ID:       "statistics",
		Title:    "Sum up each window in one number",
		Controls: []figure.Control{picture, side},
		Columns:  2,
		Aspect:   2.6,
		Probe:    &figure.Probe{Panel: 2, X: 90, Y: 150},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			median := spatial.Median(f, size, localBorder)
			return figure.Result{Panels: []figure.Panel{
				windows.Input("Image f", f),
				{
					Title: "Local mean", Content: figure.Image{Data: spatial.Box(f, size, localBorder)},
					Explain: func(at figure.Pixel) figure.Explanation { return windowAt(f, at, size).mean() },
				},
				{
					Title: "Local median", Main: true, Content: figure.Image{Data: median},
					Explain: func(at figure.Pixel) figure.Explanation { return windowAt(f, at, size).median() },
				},
				{
					Title:   "f − local median",
					Content: figure.Image{Data: raster.Mix(1, f, -1, median), Display: figure.Rescaled},
					Explain: func(at figure.Pixel) figure.Explanation {
						e, r := windowAt(f, at, size).median(), f.At(at.X, at.Y)
						return explain.Then(e, r-e.Result, figure.Textf("f − median = %v − %v = **%v**", r, e.Result, r-e.Result))
					},
				},
			}, Steps: []ops.Step{{Op: "median", Params: map[string]any{"size": float64(size), "border": string(localBorder)}}}}
		},
	}
}

func (p patch) mean() figure.Explanation {
	n, mean := len(p.samples.Pix), p.samples.Mean()
	return p.explanation("Window", tones.LevelMark("m", mean), mean,
		"The mean is where the histogram balances.",
		figure.Textf("m = Σ r·n_{r} / %d = %v / %d = **%v**", n, mean*float64(n), n, mean))
}

func (p patch) median() figure.Explanation {
	n := len(p.samples.Pix)
	median := float64(slices.Sorted(slices.Values(p.samples.Pix))[n/2])
	level := raster.Level(median, p.samples.Max)
	return p.explanation("Window", tones.LevelMark("r", median), median,
		figure.Textf("Count up the bars to pixel number %d of %d.", n/2+1, n),
		figure.Textf("Below level %d there are %d; with it, %d.",
			level, tones.Total(p.counts[:level]), tones.Total(p.counts[:level+1])),
		figure.Textf("So the median is **%v**.", median))
}
