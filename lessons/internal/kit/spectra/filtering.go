// Package spectra shows and explains spectra and each stage of a frequency filter.
package spectra

import (
	"math"
	"slices"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// Spectrum is a picture with its padded transform, kept while only H changes.
type Spectrum struct {
	Picture *raster.Image
	*frequency.Prepared
	// P and Q are the size of the padded grid.
	P, Q int

	pad       frequency.Padding
	in        *figure.Input
	name      string
	magnitude *raster.Image
	half      *half
	isExact   bool
}

// Transform returns the spectrum of f, which is computed again only when f or
// pad changes. A figure with several spectra gives each its own name.
func Transform(in *figure.Input, name string, f *raster.Image, pad frequency.Padding) *Spectrum {
	return figure.Memo(in, "spectrum "+name, func() *Spectrum {
		s := NewSpectrum(f, pad)
		s.in, s.name = in, name
		return s
	}, f, pad)
}

// NewSpectrum returns the spectrum of f outside any figure's run. It can explain pixels, but not make panels.
func NewSpectrum(f *raster.Image, pad frequency.Padding) *Spectrum {
	s := &Spectrum{Picture: f, Prepared: frequency.Prepare(f, pad), pad: pad}
	s.P, s.Q = s.Size()
	return s
}

// Filter applies H. radius is where H changes, in bins: explanations split
// their sum around it.
func (s *Spectrum) Filter(H frequency.Transfer, radius float64) *Filtering {
	f := s.Picture
	g, effect := s.Apply(s.in.Scratch(f.Rows, f.Cols, f.Channels, f.Max), H)
	return &Filtering{Spectrum: s, H: H, Radius: radius, Result: g, Effect: effect}
}

// Filtering is one frequency filter at work; its methods are the panels that
// show each stage.
type Filtering struct {
	*Spectrum
	H      frequency.Transfer
	Radius float64
	Result *raster.Image
	Effect frequency.Effect
	// Draft says that Result and Effect come from a picture of half the size.
	Draft bool
	// Formula writes out H at a bin, as in "1 / (1 + (30 / 20)^{4})". It may be nil.
	Formula func(u, v float64) string
	// Reach is how many bins from DC the spectra show before any zoom; 0 shows all.
	Reach int

	gains   *raster.Image
	painted raster.Rect
}

func (s *Spectrum) magnitudes() *raster.Image {
	if s.magnitude == nil {
		s.magnitude = s.Magnitude()
	}
	return s.magnitude
}

// transfer returns the picture of H, of which paintGains computes what is needed.
func (k *Filtering) transfer() *raster.Image {
	if k.gains == nil {
		k.gains = k.in.Scratch(k.P, k.Q, 1, 1)
	}
	return k.gains
}

func (k *Filtering) paintGains(area raster.Rect) {
	if area != k.painted {
		k.H.Paint(k.gains, area)
		k.painted = area
	}
}

// deferring computes an image of the grid only where it is looked at, and so takes its
// range from the filter's effect. That knows only the mean of H at a bin and at its mirror.
// For an even H, it is H itself but in the first row and column, which are their own mirrors.
func (k *Filtering) deferring(im figure.Image, samples figure.Deferred, at func(x, y int) float64) figure.Image {
	if !k.H.IsEven() {
		samples.Fill(im.Data.Bounds())
		return im
	}
	for i := 0; i < max(k.P, k.Q) && !k.H.IsSymmetric(); i++ {
		for _, value := range [...]float64{at(0, i%k.Q), at(i%k.P, 0)} {
			if value < samples.Least {
				samples.Least = value
			} else if value > samples.Most {
				samples.Most = value
			}
		}
	}
	im.Deferred = &samples
	return im
}

// gainAt returns H in row x and column y of the centred grid.
func (k *Filtering) gainAt(x, y int) float64 { return k.gain(float64(x-k.P/2), float64(y-k.Q/2)) }

// Middle returns the window of an image that lies within reach of its centre,
// or the whole of it if reach is 0.
func Middle(rows, cols, reach int) raster.Rect {
	return raster.Rect{X: rows/2 - reach, Y: cols/2 - reach, Rows: 2 * reach, Cols: 2 * reach}
}

func (k *Filtering) bins(data *raster.Image, display figure.Display) figure.Image {
	return figure.Image{Data: data, Display: display, Bins: true, Centered: true, Window: Middle(k.P, k.Q, k.Reach)}
}

// logBins shows magnitudes on the scale of the unfiltered spectrum, so that
// before and after compare.
func (k *Filtering) logBins(data *raster.Image) figure.Image {
	peak := figure.Memo(k.in, "peak "+k.name, func() float64 {
		_, peak := k.magnitudes().Range()
		return peak
	}, k.Spectrum)
	im := LogSpectrum(data, k.Picture, peak)
	im.Window = Middle(k.P, k.Q, k.Reach)
	return im
}

// SpectrumPanel shows |F|.
func (k *Filtering) SpectrumPanel(handles ...figure.Handle) figure.Panel {
	return figure.Panel{
		ID: "spectrum", Title: "Spectrum |F|", Content: k.logBins(k.magnitudes()), Handles: handles, Explain: k.explainBin,
	}
}

// TransferPanel shows H, with 0 black and 1 white unless it leaves that range.
func (k *Filtering) TransferPanel(handles ...figure.Handle) figure.Panel {
	im := k.deferring(k.bins(k.transfer(), figure.Clipped),
		figure.Deferred{Least: k.Effect.LeastGain, Most: k.Effect.MostGain, Fill: k.paintGains}, k.gainAt)
	im.Low, im.High = k.gainRange()
	return figure.Panel{ID: "transfer", Title: "Transfer function H", Content: im, Handles: handles, Explain: k.explainGain}
}

// gainRange is 0 to 1, widened to take in H at DC and at the highest frequency.
func (k *Filtering) gainRange() (low, high float64) {
	atDC, atCorner := k.gain(0, 0), k.gain(float64(k.P/2), float64(k.Q/2))
	return min(0, atDC, atCorner), max(1, atDC, atCorner)
}

func (k *Filtering) gain(u, v float64) float64 { return k.H.At(u, v, k.P, k.Q) }

// FilteredPanel shows |H·F| of a grey picture.
func (k *Filtering) FilteredPanel() figure.Panel {
	product, gains := k.in.Scratch(k.P, k.Q, 1, k.Picture.Max), k.transfer()
	fill := func(area raster.Rect) {
		k.paintGains(area)
		for x := area.X; x < area.X+area.Rows; x++ {
			out, F, H := partOfRow(product, x, area), partOfRow(k.magnitudes(), x, area), partOfRow(gains, x, area)
			if raster.Multiply(&out, &F, &H); k.Effect.LeastGain < 0 {
				copy(out.Pix, out.Map(math.Abs).Pix)
			}
		}
	}
	im := k.deferring(k.logBins(product), figure.Deferred{Least: k.Effect.LeastProduct, Most: k.Effect.MostProduct, Fill: fill},
		func(x, y int) float64 { return k.magnitudes().At(x, y) * math.Abs(k.gainAt(x, y)) })
	return figure.Panel{ID: "filtered", Title: "Filtered |H·F|", Content: im, Explain: k.explainProduct}
}

// partOfRow shares the samples of row x that lie in the area's columns.
func partOfRow(f *raster.Image, x int, area raster.Rect) raster.Image {
	return raster.Image{Rows: 1, Cols: area.Cols, Channels: 1, Max: f.Max, Pix: f.Row(x)[area.Y:][:area.Cols]}
}

// ResultPanel shows the filtered picture, under the ID "result".
func (k *Filtering) ResultPanel(title string, display figure.Display) figure.Panel {
	return figure.Panel{
		ID: "result", Title: title, Content: figure.Image{Data: k.Result, Display: display}, Explain: k.ExplainPixel,
	}
}

// extent is the distance from DC, in bins, that the profile and the surface cover.
func (k *Filtering) extent() float64 {
	if k.Reach > 0 && k.Radius < float64(k.Reach) {
		return float64(k.Reach)
	}
	return math.Max(float64(max(k.P, k.Q)/2), 1.1*k.Radius)
}

// Profile returns H along the v axis, from DC outwards.
func (k *Filtering) Profile(label string, ink figure.Ink) figure.Series {
	return figure.Sampled(label, ink, 0, k.extent(), 257, func(d float64) float64 { return k.gain(0, d) })
}

// ProfilePlot shows profiles of H against the distance from DC.
func ProfilePlot(profiles ...figure.Series) figure.Panel {
	y := figure.Axis{Label: "H", Min: -0.04, Max: 1.04}
	for _, profile := range profiles {
		for _, gain := range profile.Y {
			y.Min, y.Max = math.Min(y.Min, gain), math.Max(y.Max, 1.04*gain)
		}
	}
	return figure.Panel{
		ID: "profile", Title: "Profile of H", Content: figure.Plot{X: figure.Axis{Label: "D (bins)"}, Y: y, Series: profiles},
	}
}

// SurfacePanel shows H in 3-D.
func (k *Filtering) SurfacePanel() figure.Panel {
	const half = 24
	reach := math.Min(k.extent(), math.Max(3*k.Radius, k.extent()/2))
	heights := raster.FromFunc(2*half+1, 2*half+1, 1, func(x, y int) float64 {
		return k.gain(float64(x-half)*reach/half, float64(y-half)*reach/half)
	})
	low, high := k.gainRange()
	return figure.Panel{
		ID: "surface", Title: "H as a surface", Note: figure.Textf("u and v within ±%d", int(reach)),
		Content: figure.Surface{Heights: heights, Low: low, High: high, XLabel: "u", YLabel: "v", ZLabel: "H"},
	}
}

// Readouts give the grid, the radius in cycles per pixel and the power that H keeps.
func (k *Filtering) Readouts() []figure.Readout {
	grid := []figure.Readout{{ID: "grid", Label: "Grid P × Q", Value: figure.Textf("%d × %d", k.P, k.Q)}}
	return slices.Concat(grid, k.CyclesReadouts(k.Radius), k.PowerReadouts(), []figure.Readout{
		{ID: "d0", Value: figure.Number(k.Radius)},
		{ID: "period", Value: figure.Rounded(float64(k.P)/k.Radius, 1)},
	})
}

// CyclesReadouts turn a radius in bins into cycles per pixel.
func (s *Spectrum) CyclesReadouts(d0 float64) []figure.Readout {
	down := figure.Readout{ID: "cycles", Label: "D_{0} in cycles per pixel", Value: figure.Number(d0 / float64(s.P))}
	if s.P == s.Q {
		return []figure.Readout{down}
	}
	down.Label = "D_{0} in cycles per pixel, down"
	return []figure.Readout{down, {ID: "across", Label: "D_{0} in cycles per pixel, across", Value: figure.Number(d0 / float64(s.Q))}}
}

// PowerReadouts give the power that H keeps, with and without DC. Zero padding
// spreads the mean over other bins, so that leaving out DC would mislead there.
func (k *Filtering) PowerReadouts() []figure.Readout {
	power := figure.Readout{ID: "power", Label: "Power kept", Value: explain.Percent(k.Effect.PowerKept)}
	if k.pad == frequency.Zero {
		return []figure.Readout{power}
	}
	return []figure.Readout{power, {ID: "detail", Label: "Power kept, without DC", Value: explain.Percent(k.Effect.DetailKept)}}
}
