package restoration

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/restoring"
	"pixelwave/lessons/internal/kit/show"
)

var denoisingLesson = &figure.Lesson{
	ID:    "denoising",
	Title: "Removing noise",
	Goal:  "Choose a mean, order-statistic or adaptive filter to suit the noise, and work it out by hand.",
	Topic: "Restoration in the presence of noise only: spatial filtering",
	Terms: []string{
		"denoise", "arithmetic mean", "geometric mean", "harmonic mean", "contraharmonic", "midpoint", "alpha-trimmed",
		"order-statistic", "adaptive mean", "local noise reduction", "Lee filter", "wiener2", "adaptive median", "bilateral", "edge preserving",
	},
	Figures: []*figure.Figure{
		denoisingWindow(), denoisingOrder(), denoisingCompare(), denoisingAdaptiveMean(), denoisingAdaptiveMedian(), denoisingBilateral(),
	},
	Cover: figure.Cover{Figure: "adaptive-median", Name: "input"},
}

// filterOf returns a filter of a picture, whose border is replicated.
func filterOf(g *raster.Image, kind restoring.Kind, size int) restoring.Filter {
	return restoring.Filter{Picture: g, Kind: kind, Size: size, Border: raster.Replicate}
}

func windowSlider(id string, start, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Window size", Min: 3, Max: most, Step: 2, Default: start}
}

// bench is a noisy picture under some filters, of which a drag computes only a draft.
type bench struct {
	*noisy
	in    *figure.Input
	draft figure.Draft
}

// newBench makes a draft of at most side × side pixels, for windows of the given size.
func newBench(in *figure.Input, n *noisy, side, size int) bench {
	return bench{n, in, in.DraftInView(n.g, side, size/2)}
}

func (b bench) isDraft() bool { return b.draft.Image != b.g }

// scored notes under a picture how near it is to the clean one.
func (b bench) scored(p figure.Panel) figure.Panel {
	if b.isDraft() {
		return show.Noted(p, "PSNR …")
	}
	return show.Noted(p, "PSNR "+explain.Decibels(raster.PSNR(b.f, p.Content.(figure.Image).Data)))
}

func (b bench) input() figure.Panel { return b.scored(b.panel()) }

// drafted returns the filter that does to the draft what k does to the picture.
func (b bench) drafted(k restoring.Filter) restoring.Filter {
	samples := k.Size * k.Size
	k.Picture, k.Size, k.Sigma = b.draft.Image, b.draft.Size(k.Size), b.draft.Length(k.Sigma)
	k.D = k.D * k.Size * k.Size / samples &^ 1
	return k
}

func (b bench) filtered(id, title string, k restoring.Filter) figure.Panel {
	quick := b.drafted(k)
	return b.scored(k.Panel(title, b.draft.Whole(figure.Memo(b.in, id, quick.Apply, quick)))).Named(id)
}

// result offers as code the filter that made the main panel.
func (b bench) result(k restoring.Filter, panels ...figure.Panel) figure.Result {
	return figure.Result{Panels: panels, Steps: []ops.Step{k.Step()}, From: b.g}
}

func denoisingWindow() *figure.Figure {
	window := figure.Matrix{ID: "patch", Label: "Window (edit it)", Max: 255, Default: [][]float64{{4, 100, 150}, {25, 78, 16}, {4, 3, 160}}}
	q := figure.Slider{ID: "q", Label: "Contraharmonic order Q", Min: -5, Max: 5, Step: 0.1, Default: 1.5}
	d := figure.Slider{ID: "d", Label: "Levels trimmed, d", Max: 8, Step: 2, Default: 4}
	presets := figure.Presets{Label: "Windows", Options: []figure.Preset{
		{Label: "Mixed", Set: figure.Settings{"patch": figure.SpellMatrix(window.Default)}},
		{Label: "Salt", Set: figure.Settings{"patch": "50,52,49;51,255,50;48,53,47"}},
		{Label: "Pepper", Set: figure.Settings{"patch": pepperedWindow}},
	}}
	rows := []struct {
		kind        restoring.Kind
		label, hint string
	}{
		{restoring.Arithmetic, "Arithmetic mean", "Add the 9 levels, and divide by 9."},
		{restoring.Geometric, "Geometric mean", "Multiply the 9 levels, and take the ninth root."},
		{restoring.Harmonic, "Harmonic mean", "Divide 9 by the sum of the reciprocals. One level of 0 makes the mean 0."},
		{restoring.Contraharmonic, "Contraharmonic mean", "Divide the sum of the levels to the power Q + 1 by their sum to the power Q."},
		{restoring.Midpoint, "Midpoint", "Take the mean of the smallest and the largest level."},
		{restoring.AlphaTrimmed, "Alpha-trimmed mean", "Sort the levels, drop d/2 at each end, and take the mean of the rest."},
		{restoring.Median, "Median", "Sort the levels, and take the fifth."},
	}
	return &figure.Figure{
		ID:       "window",
		Title:    "Seven filters on one window",
		Controls: []figure.Control{window, q, d, presets},
		Columns:  2,
		Aspect:   1.6,
		Probe:    &figure.Probe{Name: "means", X: 3},
		Tries:    []figure.Try{denoisingOneZero},
		Run: func(in *figure.Input) figure.Result {
			k := filterOf(raster.FromRows(window.Get(in), 255), "", 3)
			k.Q, k.D = q.Get(in), d.Int(in)
			grid := figure.Grid{Corner: "filter", ColLabels: []string{"result"}}
			for x, row := range rows {
				k.Kind = row.kind
				value := k.Apply().At(1, 1)
				grid.RowLabels, grid.Values = append(grid.RowLabels, row.label), append(grid.Values, []float64{value})
				grid.Blanks = append(grid.Blanks, figure.Blank{X: x, Want: complex(value, 0), Within: 0.1, Hint: row.hint})
			}
			return figure.Result{Panels: []figure.Panel{
				{ID: "window", Title: window.Label, Content: figure.Editor{Control: window.ID}},
				{ID: "means", Title: "What the centre becomes", Main: true, Content: grid, Explain: func(at figure.Pixel) figure.Explanation {
					k.Kind = rows[at.X].kind
					e := k.Explain(figure.Pixel{X: 1, Y: 1})
					e.Marks = nil
					return e
				}},
			}}
		},
	}
}

func denoisingOrder() *figure.Figure {
	picture := figure.Picture{Default: "coins", MaxSide: largestSide}
	impulse := figure.Choice{ID: "impulse", Label: "Noise", Options: []figure.Option{{Value: "pepper", Label: "Pepper"}, {Value: "salt", Label: "Salt"}}}
	order := figure.Slider{ID: "order", Label: "Size of the order, |Q|", Max: 5, Step: 0.1, Default: 1.5}
	chance, size := probabilitySlider("struck", "Probability of an impulse", 0.1, 0.5), windowSlider("order-size", 3, 9)
	slip := figure.Switch{ID: "wrong-sign", Label: "Give Q the wrong sign", Slip: true}
	return &figure.Figure{
		ID:       "order",
		Title:    "The contraharmonic mean against salt or pepper",
		Controls: []figure.Control{order, impulse, chance, size, slip, picture},
		Columns:  3,
		Aspect:   1.25,
		View:     figure.View{Zoom: 2, X: 0.3, Y: 0.7},
		Tries:    []figure.Try{denoisingWrongSign},
		Run: func(in *figure.Input) figure.Result {
			noise, q := damage{pepper: chance.Get(in)}, order.Get(in)
			if impulse.Get(in) == "salt" {
				noise, q = damage{salt: chance.Get(in)}, -q
			}
			b := newBench(in, noise.on(in, picture.Get(in)), 200, size.Int(in))
			k := filterOf(b.g, restoring.Contraharmonic, size.Int(in))
			k.Q = q
			result := b.result(k, b.input(), show.Main(b.filtered("result", figure.Textf("Order Q = %v", q), k)))
			if k.Q = -q; slip.Get(in) {
				wrong := b.filtered("wrong", figure.Textf("Wrong sign: Q = %v", -q), k)
				wrong.Slip = true
				result.Panels = append(result.Panels, wrong)
			} else {
				result.Panels = append(result.Panels, b.filtered("mean", "Arithmetic mean (Q = 0)", filterOf(b.g, restoring.Arithmetic, k.Size)))
			}
			return result
		},
	}
}

// rivals are the filters that the comparison ranks.
var rivals = []struct {
	id, label string
	kind      restoring.Kind
	q         float64
}{
	{"arithmetic", "Arithmetic mean", restoring.Arithmetic, 0},
	{"geometric", "Geometric mean", restoring.Geometric, 0},
	{"harmonic", "Harmonic mean", restoring.Harmonic, 0},
	{"positive", "Contraharmonic, Q = 1.5", restoring.Contraharmonic, 1.5},
	{"negative", "Contraharmonic, Q = −3", restoring.Contraharmonic, -3},
	{"midpoint", "Midpoint", restoring.Midpoint, 0},
	{"trimmed", "Alpha-trimmed mean", restoring.AlphaTrimmed, 0},
	{"median", "Median", restoring.Median, 0},
}

// rival returns one of the rivals. The alpha-trimmed mean keeps just over half of its window.
func rival(i int, g *raster.Image, size int) restoring.Filter {
	k := filterOf(g, rivals[i].kind, size)
	k.Q, k.D = rivals[i].q, size*size/2
	return k
}

func denoisingCompare() *figure.Figure {
	picture := figure.Picture{Default: "cat", MaxSide: largestSide}
	noise := figure.Choice{ID: "noise", Label: "Noise", Default: "mixed", Options: []figure.Option{
		{Value: "gaussian", Label: "Gaussian"}, {Value: "uniform", Label: "Uniform"}, {Value: "salt", Label: "Salt"},
		{Value: "pepper", Label: "Pepper"}, {Value: "both", Label: "Salt and pepper"}, {Value: "mixed", Label: "Gaussian, salt and pepper"},
	}}
	filter := figure.Choice{ID: "filter", Label: "Filter", Default: "trimmed"}
	for _, r := range rivals {
		filter.Options = append(filter.Options, figure.Option{Value: r.id, Label: r.label})
	}
	sigma, chance, size := sigmaSlider("sigma", 20, 1, 50), probabilitySlider("chance", "Probability of an impulse", 0.1, 0.5), windowSlider("size", 3, 7)
	sigma.When, chance.When = noise.Is("gaussian", "uniform", "mixed"), noise.Is("salt", "pepper", "both", "mixed")
	return &figure.Figure{
		ID:       "compare",
		Title:    "Which filter suits which noise?",
		Controls: []figure.Control{noise, filter, sigma, chance, size, picture},
		Columns:  3,
		Aspect:   1.25,
		View:     figure.View{Zoom: 2, X: 0.5, Y: 0.5},
		Run: func(in *figure.Input) figure.Result {
			s, p, n := sigma.Get(in), chance.Get(in), size.Int(in)
			damages := []damage{
				{kind: restoration.Gaussian, sigma: s}, {kind: restoration.Uniform, sigma: s}, {salt: p}, {pepper: p},
				{salt: p / 2, pepper: p / 2}, {kind: restoration.Gaussian, sigma: s, salt: p / 2, pepper: p / 2},
			}
			b := newBench(in, damages[noise.Index(in)].on(in, picture.Get(in)), 128, n)
			i := filter.Index(in)
			k := rival(i, b.g, n)
			return b.result(k, b.input(), show.Main(b.filtered("result", rivals[i].label, k)), figure.Panel{
				ID: "scores", Title: "PSNR of every filter", Content: figure.Memo(in, "scores", func() figure.Table { return b.scores(n) }, b.noisy, n),
			})
		},
	}
}

// scores lists each rival's PSNR, with the best in bold.
func (b bench) scores(size int) figure.Table {
	table, best, highest := figure.Table{Head: []string{"Filter", "dB"}}, -1, 0.0
	for i, r := range rivals {
		score := "…"
		if !b.isDraft() {
			psnr := raster.PSNR(b.f, rival(i, b.g, size).Apply())
			if score = figure.Rounded(psnr, 1); psnr > highest {
				best, highest = i, psnr
			}
		}
		table.Rows = append(table.Rows, []string{r.label, score})
	}
	if best >= 0 {
		table.Rows[best][1] = "**" + table.Rows[best][1] + "**"
	}
	return table
}
