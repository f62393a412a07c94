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
	Goal:  "Show small details that global equalization misses, by using the histogram of each pixel’s neighbourhood.",
	Topic: "Local histogram processing; using histogram statistics for image enhancement",
	Terms: []string{
		"local equalization", "local equalisation", "adaptive histogram equalization", "AHE", "CLAHE", "sliding window", "tiles",
		"blocks", "checkerboard", "local statistics", "local mean", "local median", "hidden detail", "local variance",
		"contrast-limited", "clip limit", "adapthisteq", "createCLAHE",
	},
	Figures: []*figure.Figure{localWindow(), localSliding(), localTiles(), localCLAHE(), localStatistics(), localEnhancement()},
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
			{Title: "Normalized histogram", Marks: marked, Content: figure.Plot{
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

func slidingPanel(d figure.Draft, size int) figure.Panel {
	f := d.Image
	return figure.Panel{
		ID: "sliding", Title: figure.Textf("Sliding window, %d × %d", size, size),
		Content: figure.Image{Data: d.Whole(histogram.LocalEqualize(f, d.Size(size), localBorder))},
		Explain: func(at figure.Pixel) figure.Explanation {
			return windowAt(f, at, size).equalized("Window", f.At(at.X, at.Y))
		},
	}
}

func localWindow() *figure.Figure {
	picture := figure.Picture{Default: "hidden", MaxSide: localMaxSide}
	side := figure.Slider{ID: "size", Label: "Window side n", Unit: "pixels", Min: 3, Max: 101, Step: 2, Default: 41}
	return &figure.Figure{
		ID:       "window",
		Title:    "What is hidden in the dark squares?",
		Controls: []figure.Control{picture, side},
		Probe:    &figure.Probe{Name: "sliding", X: 256, Y: 240},
		Tries:    []figure.Try{localSmallWindow},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			global := figure.Memo(in, "global", func() figure.Panel {
				whole := newPatch(f, f.Bounds())
				return figure.Panel{
					ID: "global", Title: "Global equalization", Content: figure.Image{Data: histogram.Equalize(f)},
					Explain: func(at figure.Pixel) figure.Explanation { return whole.equalized("Image", f.At(at.X, at.Y)) },
				}
			}, f)
			local := slidingPanel(in.DraftInView(f, 256, size/2), size)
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
		Probe:    &figure.Probe{Name: "tiles", X: 125, Y: 200},
		Tries:    []figure.Try{localTiledRamp},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			tiles := figure.Panel{
				ID: "tiles", Title: figure.Textf("Tiles, %d × %d", size, size), Main: true,
				Content: figure.Image{Data: histogram.EqualizeTiles(f, size)},
				Explain: func(at figure.Pixel) figure.Explanation {
					x, y := at.X/size*size, at.Y/size*size
					tile := raster.Rect{X: x, Y: y, Rows: min(size, f.Rows-x), Cols: min(size, f.Cols-y)}
					return newPatch(f, tile).equalized("Tile", f.At(at.X, at.Y))
				},
			}
			count := ((f.Rows + size - 1) / size) * ((f.Cols + size - 1) / size)
			return figure.Result{
				Panels: []figure.Panel{windows.Input("Image f", f), tiles, slidingPanel(in.DraftInView(f, 256, size/2), size)},
				Readouts: []figure.Readout{
					{ID: "tiles", Label: "Histograms for the tiles", Value: figure.Textf("%d", count)},
					{ID: "windows", Label: "Histograms for the sliding window", Value: figure.Textf("%d", len(f.Pix))},
				},
			}
		},
	}
}

func localStatistics() *figure.Figure {
	picture := figure.Picture{Default: "text", MaxSide: localMaxSide}
	side := figure.Slider{ID: "statistics-size", Label: "Window side n", Unit: "pixels", Min: 3, Max: 51, Step: 2, Default: 15}
	return &figure.Figure{
		ID:       "statistics",
		Title:    "Describe each window by one number",
		Controls: []figure.Control{picture, side},
		Columns:  2,
		Aspect:   2.6,
		Probe:    &figure.Probe{Name: "median", X: 90, Y: 150},
		Run: func(in *figure.Input) figure.Result {
			f, size := picture.Get(in), side.Int(in)
			median := spatial.Median(f, size, localBorder)
			return figure.Result{Panels: []figure.Panel{
				windows.Input("Image f", f),
				{
					ID: "mean", Title: "Local mean", Content: figure.Image{Data: spatial.Box(f, size, localBorder)},
					Explain: func(at figure.Pixel) figure.Explanation { return windowAt(f, at, size).mean() },
				},
				{
					ID: "median", Title: "Local median", Main: true, Content: figure.Image{Data: median},
					Explain: func(at figure.Pixel) figure.Explanation { return windowAt(f, at, size).median() },
				},
				{
					ID: "difference", Title: "f − local median",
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
		figure.Textf("Add the levels of the %d pixels, and divide by their number.", n),
		figure.Textf("m = %v / %d = **%v**", mean*float64(n), n, mean))
}

func (p patch) median() figure.Explanation {
	n := len(p.samples.Pix)
	median := float64(slices.Sorted(slices.Values(p.samples.Pix))[n/2])
	level := raster.Level(median, p.samples.Max)
	return p.explanation("Window", tones.LevelMark("r", median), median,
		figure.Textf("In sorted order, the median is pixel number %d of %d.", n/2+1, n),
		figure.Textf("The count is %[2]d below level %[1]d, and %[3]d up to and including it.",
			level, tones.Total(p.counts[:level]), tones.Total(p.counts[:level+1])),
		figure.Textf("So the median is **%v**.", median))
}
