package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/spectra"
)

var bandLesson = &figure.Lesson{
	ID:    "band-filters",
	Title: "Band filters",
	Goal:  "Remove or keep the detail of one size by filtering a ring of frequencies.",
	Topic: "Selective filtering: bandreject and bandpass filters",
	Terms: []string{
		"band-reject", "bandreject", "band-stop", "band-pass", "bandpass", "BRF", "BPF", "ring", "interference", "bandwidth",
		"ideal", "Butterworth", "Gaussian", "periodic noise", "zone plate",
	},
	Figures: []*figure.Figure{bandReject(), bandShapes(), bandRemoved(), bandPass()},
	Cover:   figure.Cover{Figure: "pass", Name: "result"},
}

// bandControls set a ring: a cutoff's controls and a width.
type bandControls struct {
	spectra.Cutoff
	width figure.Slider
}

func newBandControls(cutoff spectra.Cutoff, widthID string, width float64) bandControls {
	cutoff.D0.Label = "Radius D_{0}"
	return bandControls{
		cutoff, figure.Slider{ID: widthID, Label: "Bandwidth W", Unit: "bins", Min: 1, Max: 400, Step: 1, Default: width, Log: true},
	}
}

func (c bandControls) get(in *figure.Input) band { return band{c.Get(in), c.width.Get(in)} }

var rejectControls = newBandControls(spectra.NewCutoff(frequency.Butterworth, 60), "width", 30)

// band is a ring of the spectrum.
type band struct {
	spectra.Radial
	width float64
}

func (b band) pass(s *spectra.Spectrum) *spectra.Filtering {
	k := s.FilterInBins(frequency.Bandpass(b.Shape, b.D0, b.width, b.Order), b.D0, b.D0+b.width/2)
	k.Formula = b.passFormula
	return k
}

func (b band) reject(s *spectra.Spectrum) *spectra.Filtering {
	k := s.FilterInBins(frequency.Bandreject(b.Shape, b.D0, b.width, b.Order), b.D0, b.D0+b.width/2)
	k.Formula = func(u, v float64) string { return "1 − " + b.passFormula(u, v) }
	return k
}

func (b band) passFormula(u, v float64) string {
	distance := math.Hypot(u, v)
	q := figure.Textf("((%v^{2} − %v^{2}) / (%v × %v))", distance, b.D0, distance, b.width)
	switch b.Shape {
	case frequency.Ideal:
		return figure.Textf("(1 if |%v − %v| ≤ %v / 2, else 0)", distance, b.D0, b.width)
	case frequency.Gaussian:
		return "exp(−" + q + "^{2} / 2)"
	default:
		return figure.Textf("1 / (1 + %s^{%v})", q, 2*b.Order)
	}
}

func (b band) params(pad frequency.Padding) map[string]any {
	params := b.Params(pad)
	params["width"] = b.width
	return params
}

// stages are those of any filter. On the spectrum the band is drawn and dragged
// by its edges, since a ring at D0 would hide what is to be removed.
func (b band) stages(k *spectra.Filtering, radius figure.Slider, display figure.Display) []figure.Panel {
	panels := stagePanels(k, radius, k.ResultPanel("Result g", display))
	outer := figure.DragRing(radius)
	outer.Margin = b.width / 2
	spectrum := figure.Find(panels, "spectrum")
	spectrum.Handles = []figure.Handle{outer}
	if inner := b.D0 - b.width/2; inner > 0 {
		spectrum.Marks = []figure.Mark{{Shape: figure.Ring, Radius: inner}}
	}
	return panels
}

func bandReject() *figure.Figure {
	picture, c := figure.Picture{Default: "cat"}, rejectControls
	return &figure.Figure{
		ID:       "reject",
		Title:    "Remove a ring of frequencies",
		Controls: []figure.Control{picture, c.D0, c.width, c.Shape, c.Order, interfere},
		Columns:  stageColumns,
		Tries:    []figure.Try{bandMiss},
		Run: func(in *figure.Input) figure.Result {
			f, b := spoil(in, picture, ringInterference), c.get(in)
			k := b.reject(spectra.Transform(in, "", f.Image, frequency.Zero))
			k.Reach = f.reach()
			return figure.Result{
				Panels:   b.stages(k, c.D0, figure.Clipped),
				Readouts: append(k.Readouts(), f.scores(in, k.Result)...),
				Steps:    f.then("bandreject", b.params(frequency.Zero)),
			}
		},
	}
}

func bandShapes() *figure.Figure {
	picture, c := figure.Picture{Default: "camera"}, rejectControls
	mode := figure.Choice{
		ID: "band", Label: "Filter",
		Options: []figure.Option{{Value: "reject", Label: "Band-reject"}, {Value: "pass", Label: "Band-pass"}},
	}
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes of one band",
		Controls: []figure.Control{picture, c.D0, c.width, always(c.Order), mode, interfere},
		Columns:  3,
		Aspect:   1.15,
		Run: func(in *figure.Input) figure.Result {
			f, filter, display := spoil(in, picture, ringInterference), band.reject, figure.Clipped
			if mode.Get(in) == "pass" {
				filter, display = band.pass, figure.Signed
			}
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			filters := eachShape(c.D0.Get(in), c.Order.Get(in), func(r spectra.Radial) *spectra.Filtering {
				return filter(band{r, c.width.Get(in)}, s)
			})
			panels := shapePanels(filters, c.D0, display)
			figure.Find(panels, "profile").Span = 3
			if mode.Get(in) == "reject" {
				f.noteScores(panels, filters)
			}
			ideal := band{idealAt(c.D0.Get(in)), c.width.Get(in)}
			return figure.Result{Panels: panels, Steps: f.then("band"+mode.Get(in), ideal.params(frequency.Zero))}
		},
	}
}

func bandRemoved() *figure.Figure {
	picture, c := figure.Picture{Default: "coins"}, rejectControls
	return &figure.Figure{
		ID:       "removed",
		Title:    "Look at what was removed",
		Controls: []figure.Control{picture, c.D0, c.width, c.Shape, c.Order, interfere},
		Aspect:   1.1,
		Tries:    []figure.Try{bandWide},
		Run: func(in *figure.Input) figure.Result {
			f, b := spoil(in, picture, ringInterference), c.get(in)
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			rejected := b.reject(s)
			removed := b.pass(s).ResultPanel("Removed: the band-pass result", figure.Signed).Named("removed")
			removed.Main = true
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f.Image), rejected.ResultPanel("Kept: the band-reject result", figure.Clipped).Named("kept"), removed,
				},
				Readouts: f.scores(in, rejected.Result),
				Steps:    f.then("bandpass", b.params(frequency.Zero)),
			}
		},
	}
}

func bandPass() *figure.Figure {
	picture := figure.Picture{Default: "zone-plate"}
	c := newBandControls(ownCutoff("pass", frequency.Gaussian, 100), "pass-width", 30)
	return &figure.Figure{
		ID:       "pass",
		Title:    "Keep the detail of one size",
		Controls: []figure.Control{picture, c.Shape, c.D0, c.width, c.Order},
		Columns:  stageColumns,
		View:     figure.View{Zoom: 2.5, X: 0.5, Y: 0.5},
		Tries:    []figure.Try{bandBars},
		Run: func(in *figure.Input) figure.Result {
			f, b := spoilt{Image: picture.Get(in)}, c.get(in)
			k := b.pass(spectra.Transform(in, "", f.Image, frequency.Mirror))
			k.Reach = max(k.P, k.Q) / 2
			return figure.Result{
				Panels: b.stages(k, c.D0, figure.Signed), Readouts: k.Readouts(),
				Steps: f.then("bandpass", b.params(frequency.Mirror)),
			}
		},
	}
}
