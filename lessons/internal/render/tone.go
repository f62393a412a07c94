package render

import (
	"math"
	"sync/atomic"
	"time"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// facts are what is measured once for each image that is shown.
type facts struct {
	serial    int64
	low, high float64
}

// Serial numbers start from the clock, so that a restarted worker does not reuse
// the keys of tiles that the page still holds.
var (
	firstSerial = time.Now().UnixMicro()
	serialsUsed atomic.Int64
)

func (r *Renderer) facts(im figure.Image) facts {
	f := im.Data
	known, ok := r.shown[f]
	if !ok {
		known, ok = r.shownBefore[f]
	}
	if !ok {
		known.serial = firstSerial + serialsUsed.Add(1)
		if im.Deferred != nil {
			known.low, known.high = im.Deferred.Least, im.Deferred.Most
		} else {
			known.low, known.high = f.Range()
		}
	}
	if r.shown == nil {
		r.shown = map[*raster.Image]facts{}
	}
	r.shown[f] = known
	return known
}

// stretched describes the display of a sliver.
const stretched = "Stretched, as the range is narrow"

// sliver reports whether an image uses so little of its range that it would
// look flat. An 8-bit image must be flatter, since dull ones are a lesson's subject.
func (r *Renderer) sliver(im figure.Image) bool {
	f, known, share := im.Data, r.facts(im), 8.0
	if f.Max <= 255 {
		share = 16
	}
	return known.high > known.low && known.high-known.low <= f.Top()/share
}

// tone returns how an image's values become grey levels, and says so in a few words.
func (r *Renderer) tone(im figure.Image) (raster.Tone, string) {
	known := r.facts(im)
	low, high, fixed := known.low, known.high, im.Low != im.High
	if fixed {
		low, high = im.Low, im.High
	}
	switch im.Display {
	case figure.Log:
		return raster.Tone{Low: math.Log1p(math.Max(im.Low, 0)), High: math.Log1p(math.Max(high, 0)), Log: true}, "Shown on a log scale"
	case figure.Signed:
		reach := math.Max(math.Max(-low, high), roundingNoise(im.Data))
		if fixed {
			return raster.Tone{Low: -reach, High: reach}, figure.Textf("Grey is 0, white is %v", reach)
		}
		return raster.Tone{Low: -reach, High: reach}, "Grey is 0, darker is negative"
	case figure.Rescaled:
		if !fixed {
			return raster.Tone{Low: low, High: high}, "Rescaled from black to white"
		}
	}
	switch {
	case fixed:
		return raster.Tone{Low: low, High: high}, figure.Textf("Black is %v, white is %v", low, high)
	case r.picture != nil && r.sliver(figure.Image{Data: r.picture}) && r.sliver(im):
		return raster.Tone{Low: math.Max(low, 0), High: math.Max(high, 0)}, stretched
	case low < -0.5 || high > im.Data.Top()+0.5:
		return raster.Tone{High: im.Data.Top()}, figure.Textf("Clipped to the range 0 to %d", im.Data.Max)
	}
	return raster.Tone{High: im.Data.Top()}, figure.Textf("Black is 0, white is %d", im.Data.Max)
}

// roundingNoise is the size below which float32 error would be all that a
// signed display amplifies.
func roundingNoise(f *raster.Image) float64 { return 4e-5 * f.Top() }
