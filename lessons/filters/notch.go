package filters

import (
	"math"
	"slices"

	"pixelwave/engine/frequency"
	"pixelwave/engine/ops"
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
	Topic: "Selective filtering: notch filters",
	Terms: []string{
		"notch reject", "periodic noise", "stripes", "moiré", "halftone", "interference", "spikes", "peaks", "mirror",
		"conjugate symmetry", "mask", "paint", "ideal", "Butterworth", "Gaussian",
	},
	Figures: []*figure.Figure{notchSpikes(), notchFilter(), notchShapes(), notchMirror(), notchPaint()},
	Cover:   figure.Cover{Figure: "spikes", Name: "striped"},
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
		Title:    "Stripes make two spikes",
		Controls: []figure.Control{picture, down, across, amplitude},
		Probe:    &figure.Probe{Name: "none", X: 20, Y: 20},
		Tries:    []figure.Try{notchWhere},
		Run: func(in *figure.Input) figure.Result {
			clean, u, v := picture.Get(in), down.Get(in), across.Get(in)
			a := tones.LevelOf(in, amplitude, clean)
			f := synth.PeriodicNoise(clean, u, v, a)
			panels := []figure.Panel{
				{
					ID: "striped", Title: "Striped image f", Main: true, Content: figure.Image{Data: f},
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
				source := f
				// Half the picture has the same spikes, and once padded its grid still holds the bins in view.
				if pad == frequency.Zero && min(f.Rows, f.Cols) >= 2*nearInterference && in.Hurried() {
					source = f.Pool(nil, f.Bounds(), 2, raster.PoolMean)
				}
				k := &spectra.Filtering{Spectrum: spectra.Transform(in, string(pad), source, pad), Reach: nearInterference}
				scale := float64(i + 1)
				panel := k.SpectrumPanel(figure.DragPoint(down, across).Scaled(scale, scale))
				panel.ID, panel.Title = string(pad), []string{"Spectrum without padding", "Spectrum with padding"}[i]
				panel.Note = figure.Textf("spikes at ±(%v, %v)", scale*u, scale*v)
				panel.Marks = []figure.Mark{
					{Shape: figure.Ring, X: -scale * u, Y: -scale * v, Radius: 8, Label: "mirror", Ink: figure.Second},
				}
				panels = append(panels, panel)
			}
			steps := []ops.Step{{Op: "noise-periodic", Params: map[string]any{"u": u, "v": v, "amplitude": a}}}
			return figure.Result{Panels: panels, Steps: steps, Readouts: []figure.Readout{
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
		Controls: []figure.Control{picture, notchCenters, find, cutoff.D0, cutoff.Shape, cutoff.Order, interfere},
		Columns:  6,
		Run: func(in *figure.Input) figure.Result {
			f, n := spoil(in, picture, crossedStripes), notches{cutoff.Get(in), notchCenters.Get(in)}
			pairs := len(peaks(in, f.Image)) // before any draft, which would look for them again
			k := n.filter(spectra.Transform(in, "", f.Image, frequency.Zero))
			k.Reach = f.reach()
			spectrum, result := n.spectrumPanel(k), k.ResultPanel("Result g", figure.Clipped)
			spectrum.Span, spectrum.Tall = 2, true
			result.Span, result.Tall, result.Main = 2, true, true
			return figure.Result{
				Panels: []figure.Panel{
					inputPanel(f.Image), k.TransferPanel(), spectrum, result, k.FilteredPanel(), k.SurfacePanel(),
				},
				Readouts: slices.Concat(f.scores(in, k.Result), k.PowerReadouts(), k.CyclesReadouts(n.D0), []figure.Readout{
					{ID: "peaks", Label: "Pairs of peaks in the spectrum", Value: figure.Textf("%d", pairs)},
				}),
				Steps: f.then("notch", n.params(frequency.Zero)),
			}
		},
	}
}

func notchMirror() *figure.Figure {
	picture, radius := figure.Picture{Default: "coins"}, notchCutoff.D0
	slip := figure.Switch{ID: "lone", Label: "Leave out the mirrors", Slip: true}
	return &figure.Figure{
		ID:       "mirror",
		Title:    "Notches with and without their mirrors",
		Controls: []figure.Control{picture, slip, radius, notchCenters, interfere},
		Columns:  4,
		Numbered: []string{"filtered", "removed", "result", "slip-filtered", "slip-removed", "slip"},
		Tries:    []figure.Try{notchAlone},
		Run: func(in *figure.Input) figure.Result {
			f := spoil(in, picture, crossedStripes)
			n := notches{idealAt(radius.Get(in)), notchCenters.Get(in)}
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			paired := n.filter(s)
			strongest := math.Ceil(largestDifference(paired.Reduced(f.Image), paired.Reduced(paired.Result)))
			paired.Reach = f.reach()
			input, filtered := inputPanel(f.Image), paired.FilteredPanel()
			result := paired.ResultPanel("Result g, with the mirrors", figure.Clipped)
			input.Tall, filtered.Handles, result.Main = slip.Get(in), []figure.Handle{figure.DragPoints(notchCenters)}, true
			panels := []figure.Panel{input, filtered, removedPanel(paired, strongest), result}
			if slip.Get(in) {
				lone := s.Filter(frequency.Custom(n.withoutMirrors), paired.Radius)
				lone.Reach = f.reach()
				for _, panel := range []figure.Panel{
					show.Titled("|H·F|, no mirrors", lone.FilteredPanel()).Named("slip-filtered"),
					show.Titled("Removed, no mirrors", removedPanel(lone, strongest)).Named("slip-removed"),
					lone.ResultPanel("Result, no mirrors", figure.Clipped).Named("slip"),
				} {
					panel.Slip = true
					panels = append(panels, panel)
				}
			}
			return figure.Result{Panels: panels, Steps: f.then("notch", n.params(frequency.Zero))}
		},
	}
}
