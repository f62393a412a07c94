package filters

import (
	"cmp"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

const (
	// stageColumns is the grid that stagePanels fills.
	stageColumns = 5
	// nearDC is how many bins the spectra show at first, so that a usual cutoff is large enough to drag.
	nearDC = 200
)

// shapeInks tell the curves of spectra.ShapeOptions apart.
var shapeInks = []figure.Ink{figure.Second, figure.Accent, figure.Third}

func inputPanel(f *raster.Image) figure.Panel { return show.Original("Image f", f).Named("input") }

// idealAt is the first filter of eachShape, whose result is the main panel.
func idealAt(d0 float64) spectra.Radial {
	return spectra.Radial{Shape: frequency.Ideal, D0: d0, Order: 2}
}

// stagePanels lays out every stage of a filter around its result, with the
// radius draggable on the spectrum, on H and on the profile.
func stagePanels(k *spectra.Filtering, radius figure.Slider, result figure.Panel) []figure.Panel {
	k.Reach = cmp.Or(k.Reach, nearDC)
	ring, profile := figure.DragRing(radius), spectra.ProfilePlot(k.Profile("", figure.Accent))
	profile.Handles = []figure.Handle{figure.DragX(radius)}
	result.Main, result.Span, result.Tall = true, 2, true
	return []figure.Panel{
		inputPanel(k.Picture), k.SpectrumPanel(ring), k.TransferPanel(ring), result,
		k.FilteredPanel(), profile, k.SurfacePanel(),
	}
}

// eachShape returns one filter for each of spectra.ShapeOptions.
func eachShape(d0, order float64, filter func(spectra.Radial) *spectra.Filtering) []*spectra.Filtering {
	var filters []*spectra.Filtering
	for _, option := range spectra.ShapeOptions {
		filters = append(filters, filter(spectra.Radial{Shape: frequency.Shape(option.Value), D0: d0, Order: order}))
	}
	return filters
}

// shapePanels shows the results of eachShape, and then their profiles in one plot.
func shapePanels(filters []*spectra.Filtering, radius figure.Slider, display figure.Display) []figure.Panel {
	var panels []figure.Panel
	var profiles []figure.Series
	for i, k := range filters {
		k.Reach = nearDC
		name := spectra.ShapeOptions[i].Label
		panels = append(panels, k.ResultPanel(name, display).Named(spectra.ShapeOptions[i].Value))
		profiles = append(profiles, k.Profile(name, shapeInks[i]))
	}
	figure.Find(panels, string(frequency.Ideal)).Main = true
	plot := spectra.ProfilePlot(profiles...)
	plot.Handles = []figure.Handle{figure.DragX(radius)}
	return append(panels, plot)
}

// always returns a slider without its condition, for a figure that shows every shape.
func always(slider figure.Slider) figure.Slider {
	slider.When = figure.Condition{}
	return slider
}

// pixelOf adds up the filtered sinusoids at one pixel.
func pixelOf(k *spectra.Filtering, at figure.Pixel) float64 {
	return k.Rings(k.H, at.Channel, at.X, at.Y, nil)[0]
}

func largestDifference(f, g *raster.Image) float64 { return show.Largest(raster.Mix(1, f, -1, g)) }

// shapeRows plots row x of each result of eachShape.
func shapeRows(filters []*spectra.Filtering, x int) figure.Panel {
	var rows []figure.Series
	for i, k := range filters {
		rows = append(rows, show.RowSeries(spectra.ShapeOptions[i].Label, shapeInks[i], k.Result, x))
	}
	return show.RowPlot(x, rows...)
}

// ownCutoff returns controls that a figure does not share with the rest of its lesson.
func ownCutoff(prefix string, shape frequency.Shape, d0 float64) spectra.Cutoff {
	c := spectra.NewCutoff(shape, d0)
	c.Shape.ID, c.D0.ID, c.Order.ID = prefix+"-shape", prefix+"-d0", prefix+"-order"
	c.Order.When.Control = c.Shape.ID
	return c
}
