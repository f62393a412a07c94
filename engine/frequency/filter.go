package frequency

import (
	"pixelwave/engine/internal/fft"
	"pixelwave/engine/raster"
)

// unseenGain is the share of H's largest gain below which a band adds less to the
// result than float32's rounding does. A Gaussian's outer bands lie below it.
const unseenGain = 0x1p-26

// Filter pads f, transforms it, multiplies by H, transforms back, and returns
// the real part cropped to the size of f. It never holds the whole spectrum,
// and needs twice the memory of one plane to work in.
func Filter(f *raster.Image, H Transfer, pad Padding) *raster.Image {
	g := f.Blank()
	w := newGrid(f, pad).acquire()
	defer w.release()
	w.gains.reset(H, w.P, w.Q)
	for c := range f.Channels {
		w.transformColumns(f.Plane(c).Pix)
		var strongest float32
		for b := range w.bands() {
			least, most := w.gains.load(b)
			if strongest = max(strongest, -least, most); max(-least, most) < unseenGain*strongest {
				least, most = 0, 0
			}
			if least == most {
				w.scaleBand(b, w.band(b), most)
				continue
			}
			w.multiplyBand(w.transformBand(b))
			w.invertBand(b)
		}
		w.invertColumns(g.Plane(c).Pix)
	}
	return g
}

// Prepared is the spectrum of a padded image, kept so that filtering it again
// costs only H and the inverse transform.
type Prepared struct {
	grid
	channels, top int
	spectrum      []fft.Quad32 // channel by channel, band by band
	// halfway is the spectrum before the transform of its rows, and surveys has each
	// band's figures. They are all that a band needs over which H is constant.
	halfway []fft.Quad32
	surveys []survey
	whole   survey
}

// Prepare pads and transforms f.
func Prepare(f *raster.Image, pad Padding) *Prepared {
	p := &Prepared{grid: newGrid(f, pad), channels: f.Channels, top: f.Max, whole: newSurvey()}
	p.spectrum = make([]fft.Quad32, p.channels*p.bands()*p.Q)
	p.halfway = make([]fft.Quad32, p.channels*p.bands()*p.N)
	w := p.acquire()
	defer w.release()
	for c := range p.channels {
		w.transformColumns(f.Plane(c).Pix)
		for b := range p.bands() {
			copy(p.band(c, b), w.transformBand(b))
			copy(p.halfwayBand(c, b), w.band(b))
			s := newSurvey()
			s.addBins(p.grid, b, p.band(c, b))
			p.surveys = append(p.surveys, s)
			p.whole.addScaled(s, 1)
		}
	}
	return p
}

func (p *Prepared) band(channel, b int) []fft.Quad32 {
	return p.spectrum[(channel*p.bands()+b)*p.Q:][:p.Q]
}

func (p *Prepared) halfwayBand(channel, b int) []fft.Quad32 {
	return p.halfway[(channel*p.bands()+b)*p.N:][:p.N]
}

// Size returns the size of the padded grid.
func (p *Prepared) Size() (P, Q int) { return p.P, p.Q }

// Apply returns what [Filter] does, and the filter's effect on the spectrum. It
// reuses dst if that has the image's shape, and allocates otherwise.
func (p *Prepared) Apply(dst *raster.Image, H Transfer) (*raster.Image, Effect) {
	dst = reuse(dst, p.M, p.N, p.channels, p.top)
	w := p.acquire()
	defer w.release()
	w.gains.reset(H, p.P, p.Q)
	kept := newSurvey()
	for c := range p.channels {
		for b := range p.bands() {
			least, most := w.gains.load(b)
			kept.leastGain, kept.mostGain = min(kept.leastGain, least), max(kept.mostGain, most)
			if least == most {
				kept.addScaled(p.surveys[c*p.bands()+b], most)
				w.scaleBand(b, p.halfwayBand(c, b), most)
				continue
			}
			kept.addBins(p.grid, b, w.multiplyBand(p.band(c, b)))
			w.invertBand(b)
		}
		w.invertColumns(dst.Plane(c).Pix)
	}
	return dst, kept.effectOn(p.whole)
}
