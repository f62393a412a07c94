package filters

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/spectra"
)

func notchShapes() *figure.Figure {
	picture, cutoff := figure.Picture{Default: "camera"}, notchCutoff
	form := figure.Choice{ID: "form", Label: "Form of the smooth notches", Options: []figure.Option{
		{Value: "distances", Label: "D₁ · D₂"}, {Value: "highpass", Label: "Two high-pass filters"},
	}}
	preset := figure.Presets{Options: []figure.Preset{
		{Label: "(40, ±40), radius 10, n = 2", Set: figure.Settings{"centers": "40,40;40,-40", "d0": "10", "order": "2"}},
	}}
	return &figure.Figure{
		ID:       "shapes",
		Title:    "Three shapes of notch",
		Controls: []figure.Control{picture, cutoff.D0, always(cutoff.Order), form, notchCenters, interfere, preset},
		Columns:  3,
		Aspect:   1.15,
		Tries:    []figure.Try{notchWide},
		Run: func(in *figure.Input) figure.Result {
			f, centers := spoil(in, picture, crossedStripes), notchCenters.Get(in)
			s := spectra.Transform(in, "", f.Image, frequency.Zero)
			filters := eachShape(cutoff.D0.Get(in), cutoff.Order.Get(in), func(r spectra.Radial) *spectra.Filtering {
				if form.Get(in) == "distances" || r.Shape == frequency.Ideal {
					return notches{r, centers}.filter(s)
				}
				return notches{r, centers}.filterByHighpasses(in, s)
			})
			panels := shapePanels(filters, cutoff.D0, figure.Clipped)[:len(filters)]
			f.noteScores(panels, filters)
			for i, k := range filters {
				if panels[i].Note != "" {
					panels[i].Note += ", "
				}
				panels[i].Note += "gain at DC " + figure.Rounded(k.H.At(0, 0, k.P, k.Q), 2)
			}
			filters[0].Reach = f.reach()
			ideal := notches{idealAt(cutoff.D0.Get(in)), centers}
			return figure.Result{
				Panels: append(panels, ideal.spectrumPanel(filters[0]), notchSection(filters, centers)),
				Steps:  f.then("notch", ideal.params(frequency.Zero)),
			}
		},
	}
}

// filterByHighpasses uses the later editions' form, H = Π H_HP(D1)·H_HP(D2)
// (Gonzalez and Woods, "Selective filtering").
func (n notches) filterByHighpasses(in *figure.Input, s *spectra.Spectrum) *spectra.Filtering {
	highpass := frequency.Highpass(n.Shape, n.D0, n.Order)
	H := frequency.Custom(func(u, v float64) float64 {
		gain := 1.0
		for _, c := range n.centers {
			gain *= highpass.At(u-c.X, v-c.Y, 1, 1) * highpass.At(u+c.X, v+c.Y, 1, 1)
		}
		return gain
	})
	// Such an H is worked out bin by bin. Skipping pixels leaves each spike in its bin.
	d := in.Draft(s.Picture, 64)
	if d.Step == 1 {
		return s.Filter(H, n.reach(s))
	}
	k := spectra.Transform(in, "draft", d.Image, frequency.Zero).Filter(H, n.D0)
	k.Result = d.Whole(k.Result)
	return k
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
	plot.Title, plot.Span = "H along the line from DC to the first notch", 2
	return plot
}
