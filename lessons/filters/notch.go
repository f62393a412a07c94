package filters

import (
	"math"
	"slices"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
	"pixelwave/lessons/internal/kit/tones"
)

var notchLesson = &figure.Lesson{
	ID:    "notch",
	Title: "Notch filters",
	Goal:  "Find periodic noise as spikes in the spectrum, and remove it without blurring the picture.",
	Terms: []string{
		"notch reject", "periodic noise", "stripes", "moiré", "halftone", "interference", "spikes", "peaks", "mirror",
		"conjugate symmetry", "mask", "paint", "ideal", "Butterworth", "Gaussian",
	},
	Figures: []*figure.Figure{notchSpikes(), notchFilter(), notchShapes(), notchMirror(), notchPaint()},
	Cover:   figure.Cover{Figure: "spikes", Panel: 0},
}

// farthestBin is the edge of the largest padded spectrum.
const farthestBin = 2048

var (
	notchCenters = figure.Points{
		ID: "centers", Label: "Notches", XLabel: "u", YLabel: "v", Default: []figure.Point{{X: 40, Y: 40}, {X: 40, Y: -40}},
		Min: figure.Point{X: -farthestBin, Y: -farthestBin},
		Max: figure.Point{X: farthestBin, Y: farthestBin}, Step: 1, Limit: 24,
	}
	notchCutoff = newNotchCutoff()
)

func newNotchCutoff() spectra.Cutoff {
	c := spectra.NewCutoff(frequency.Ideal, 10)
	c.D0.Label, c.D0.Max = "Radius D_{0}", 200
	return c
}

func notchSpikes() *figure.Figure {
	picture := figure.Picture{Default: "cat"}
	down := figure.Slider{ID: "u0", Label: "Cycles down, u_{0}", Min: -45, Max: 45, Step: 1, Default: 20}
	across := figure.Slider{ID: "v0", Label: "Cycles across, v_{0}", Min: -45, Max: 45, Step: 1, Default: 20}
	amplitude := figure.Slider{ID: "amplitude", Label: "Amplitude", Unit: "levels", Max: 100, Step: 1, Default: stripeAmplitude}
	return &figure.Figure{
		ID:       "spikes",
		Title:    "Stripes are two spikes",
		Controls: []figure.Control{picture, down, across, amplitude},
		Probe:    &figure.Probe{Panel: 1, X: 20, Y: 20},
		Run: func(in *figure.Input) figure.Result {
			clean, u, v := picture.Get(in), down.Get(in), across.Get(in)
			a := tones.LevelOf(in, amplitude, clean)
			f := synth.PeriodicNoise(clean, u, v, a)
			panels := []figure.Panel{
				{
					Title: "Striped image f", Main: true, Content: figure.Image{Data: f},
					Explain: func(at figure.Pixel) figure.Explanation {
						r := clean.At(at.X, at.Y)
						wave := a * math.Cos(2*math.Pi*(u*float64(at.X)/float64(f.Rows)+v*float64(at.Y)/float64(f.Cols)))
						return explain.Worked(r+wave,
							figure.Textf("stripe = %v × cos 2π(%v × %d/%d + %s × %d/%d) = %v",
								a, u, at.X, f.Rows, explain.Operand(v), at.Y, f.Cols, wave),
							figure.Textf("f = %s = **%v**", explain.Sum(r, wave), r+wave))
					},
				},
			}
			for i, pad := range []frequency.Padding{frequency.None, frequency.Zero} {
				k := &spectra.Filtering{Spectrum: spectra.Transform(in, string(pad), f, pad), Reach: nearInterference}
				scale := float64(i + 1)
				panel := k.SpectrumPanel(figure.DragPoint(down, across).Scaled(scale, scale))
				panel.ID, panel.Title = string(pad), []string{"Its spectrum, M × N", "Padded to 2M × 2N"}[i]
				panel.Note = figure.Textf("spikes at ±(%v, %v)", scale*u, scale*v)
				panel.Marks = []figure.Mark{
					{Shape: figure.Ring, X: -scale * u, Y: -scale * v, Radius: 8, Label: "mirror", Ink: figure.Second},
				}
				panels = append(panels, panel)
			}
			return figure.Result{Panels: panels, Readouts: []figure.Readout{
				{ID: "plain", Value: figure.Textf("(%v, %v)", u, v)}, {ID: "padded", Value: figure.Textf("(%v, %v)", 2*u, 2*v)},
			}}
		},
	}
}

func notchFilter() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, notchCutoff
	peaks := func(in *figure.Input, f *raster.Image) []figure.Point {
		return figure.Memo(in, "peaks", func() []figure.Point { return findPeaks(f, notchCenters.Limit) }, f)
	}
	find := figure.Button{Label: "Find the peaks", Do: func(in *figure.Input) figure.Settings {
		found := peaks(in, spoil(in, picture, crossedStripes).Image)
		if len(found) == 0 {
			return figure.Settings{}
		}
		return figure.Settings{notchCenters.ID: figure.SpellPoints(found), cutoff.Shape.ID: string(frequency.Ideal)}
	}}
	return &figure.Figure{
		ID:       "filter",
		Title:    "Put a notch on each spike",
		Controls: []figure.Control{picture, interfere, notchCenters, find, cutoff.Shape, cutoff.D0, cutoff.Order},
		Columns:  6,
		Tries: []figure.Try{{
			Do:  "Start with no notches",
			See: "Click one spike in the spectrum, and one set of stripes goes. Click a spike of the other pair, or press “Find the peaks”, to remove the rest.",
			Set: figure.Settings{"centers": ""},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, n := spoil(in, picture, crossedStripes), notches{cutoff.Get(in), notchCenters.Get(in)}
			k := n.filter(spectra.Transform(in, "", f.Image, frequency.Zero))
			k.Reach = f.reach()
			spectrum, result := n.spectrumPanel(k), k.ResultPanel("Result g", figure.Clipped)
			spectrum.Span, spectrum.Tall = 2, true
			result.Span, result.Tall, result.Main = 2, true, true
			return figure.Result{
				Panels: []figure.Panel{
					show.Original("Image f", f.Image), k.TransferPanel(), spectrum, result, k.FilteredPanel(), k.SurfacePanel(),
				},
				Readouts: slices.Concat(f.scores(in, k.Result), k.PowerReadouts(), k.CyclesReadouts(n.D0), []figure.Readout{
					{ID: "peaks", Label: "Pairs of peaks to find", Value: figure.Textf("%d", len(peaks(in, f.Image)))},
				}),
				Steps: f.then("notch", n.params(frequency.Zero)),
			}
		},
	}
}

func notchShapes() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, notchCutoff
	preset := figure.Presets{Options: []figure.Preset{
		{Label: "(40, ±40), radius 10, n = 2", Set: figure.Settings{"centers": "40,40;40,-40", "d0": "10", "order": "2"}},
	}}
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes of notch",
		Controls: []figure.Control{picture, interfere, notchCenters, cutoff.D0, always(cutoff.Order), preset},
		Columns:  3,
		Aspect:   1.15,
		Tries: []figure.Try{{
			Do:  "Widen D_{0} to 22",
			See: "The Butterworth notch is now wide enough to cover a spike, and its stripes fade. The ideal one has become too wide, and rings around the photographer.",
			Set: figure.Settings{"d0": "22"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f, centers := spoil(in, picture, crossedStripes), notchCenters.Get(in)
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			filters := eachShape(cutoff.D0.Get(in), cutoff.Order.Get(in), func(r spectra.Radial) *spectra.Filtering {
				return notches{r, centers}.filter(s)
			})
			panels := shapePanels(filters, cutoff.D0, figure.Clipped)[:len(filters)]
			f.noteScores(panels, filters)
			filters[0].Reach = f.reach()
			spectrum := notches{spectra.Radial{D0: cutoff.D0.Get(in)}, centers}.spectrumPanel(filters[0])
			return figure.Result{Panels: append(panels, spectrum, notchSection(filters, centers))}
		},
	}
}

// notchSection plots each filter along the line from DC through the first notch.
func notchSection(filters []*spectra.Filtering, centers []figure.Point) figure.Panel {
	toward := figure.Point{Y: nearInterference / 2}
	if len(centers) > 0 && centers[0] != (figure.Point{}) {
		toward = centers[0]
	}
	distance := math.Hypot(toward.X, toward.Y)
	var sections []figure.Series
	for i, k := range filters {
		gain := func(d float64) float64 { return k.H.At(toward.X*d/distance, toward.Y*d/distance, k.P, k.Q) }
		sections = append(sections, figure.Sampled(spectra.ShapeOptions[i].Label, shapeInks[i], 0, 2*distance, 401, gain))
	}
	plot := spectra.ProfilePlot(sections...)
	plot.Title, plot.Span = "H from DC through the first notch", 2
	return plot
}

func notchMirror() *figure.Figure {
	picture, radius := figure.Picture{Default: "coins"}, notchCutoff.D0
	slip := figure.Switch{ID: "lone", Label: "Leave out the mirrors", Slip: true}
	return &figure.Figure{
		ID:       "mirror",
		Title:    "Why notches come in pairs",
		Controls: []figure.Control{picture, interfere, notchCenters, radius, slip},
		Columns:  3,
		Aspect:   1.25,
		Tries: []figure.Try{{
			Do:  "Leave out the mirrors",
			See: "One spike of each pair is still in the filtered spectrum. The stripes stay, at half their strength.",
			Set: figure.Settings{"lone": "1"},
		}},
		Run: func(in *figure.Input) figure.Result {
			f := spoil(in, picture, crossedStripes)
			n := notches{spectra.Radial{Shape: frequency.Ideal, D0: radius.Get(in), Order: 2}, notchCenters.Get(in)}
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			paired := n.filter(s)
			strongest := math.Ceil(largestDifference(f.Image, paired.Result))
			row := func(k *spectra.Filtering, title string) []figure.Panel {
				k.Reach = f.reach()
				return []figure.Panel{k.FilteredPanel(), removedPanel(k, strongest), k.ResultPanel(title, figure.Clipped)}
			}
			panels := row(paired, "With the mirrors")
			panels[0].Handles, panels[2].Main = []figure.Handle{figure.DragPoints(notchCenters)}, true
			if slip.Get(in) {
				panels = append(panels, row(s.Filter(frequency.Custom(n.withoutMirrors), paired.Radius), "Without them")...)
				for i := 3; i < len(panels); i++ {
					panels[i].ID, panels[i].Slip = "", true
				}
			}
			return figure.Result{Panels: panels, Steps: f.then("notch", n.params(frequency.Zero))}
		},
	}
}
